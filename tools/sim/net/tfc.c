// SPDX-License-Identifier: GPL-2.0-only
/* The terminal's MAC names the TFC that the timeline asks for. */
#include "common/diag.h"
#include "feature.h"
#include "sim/mailbox.h"

static int parse_tfc(struct net *net, struct net_cue *cue, char **words)
{
	static const struct net_key tfc = {
		.name = "tfc", .max = UTRA_MAX_TFCS - 1, .flags = NET_KEY_WHOLE
	};

	if (net_parse_value(net, &tfc, words[0], &cue->value[0]))
		return -1;
	if (!net->params->tfc[(int)cue->value[0]].present)
		return net_refuse(net, "the configuration has no [tfc.%d]", (int)cue->value[0]);
	return 0;
}

static int run_tfc(struct net *net, void *state, const struct net_cue *cue)
{
	struct utra_hw_request request = {
		.type = UTRA_REQUEST_TFC,
		.flags = UTRA_HW_REQ_EARLIEST,
		.value = cpu_to_le16((u16)cue->value[0]),
		.arg = UTRA_HW_REQ_NO_ARG,
	};

	if (sim_report_request(&net->session->in, &request))
		return 0;
	message("row %u has more MAC requests than a report holds", net->row);
	return -1;
}

static const struct net_action actions[] = {
	{ "tfc", "NUMBER", 1, 1, true, parse_tfc, run_tfc },
	{ }
};

static const struct net_feature tfc_feature = {
	.name = "tfc",
	.order = NET_ORDER_MAC + 10,
	.actions = actions,
};
NET_FEATURE(tfc_feature);
