// SPDX-License-Identifier: GPL-2.0-only
/*
 * The terminal's MAC outside CELL_DCH (TS 25.321 11.2.2): it asks for random access,
 * tries again after a pause, and gives a common E-DCH resource back when it is idle.
 */
#include "common/word.h"
#include "feature.h"
#include "rach.h"
#include "sim/mailbox.h"

/* Frames for which waiting data causes no access after one has failed */
#define REST_FRAMES	100

struct rach_mac {
	double cycles;
	double backoff;
	double release_after;
	double tti;

	struct utra_hw_request request;
	unsigned int cycles_left;
	bool asked;
	u32 resume_row;
	u32 first_row;
	u32 busy_row;
	struct net_mean delay;
	u64 failures;
};

static const struct net_key keys[] = {
	NET_KEY("rach", "cycles", rach_mac, cycles, 4, 1, 32, NULL, NET_KEY_WHOLE),
	NET_KEY("rach", "backoff", rach_mac, backoff, 2, 0, 50, "frames", NET_KEY_WHOLE),
	NET_KEY("rach", "release-after", rach_mac, release_after, 120, 60, 10000, "ms"),
	NET_CHOICE("rach", "tti", rach_mac, tti, "10", "2"),
	{ }
};

static void want_access(const struct net *net, struct rach_mac *mac, unsigned int asc, u8 flags)
{
	if (mac->cycles_left)
		return;
	if (mac->tti && net->params->common_edch.n_reference_2ms && flags != UTRA_HW_REQ_FALLBACK)
		flags |= UTRA_HW_REQ_2MS;
	mac->request = (struct utra_hw_request){
		.type = UTRA_REQUEST_RACH,
		.flags = flags | UTRA_HW_REQ_EARLIEST,
		.value = cpu_to_le16(asc),
		.arg = UTRA_HW_REQ_NO_ARG,
	};
	mac->cycles_left = mac->cycles;
	mac->first_row = net->row;
	mac->resume_row = net->row;
}

static bool may_access(const struct utra_params *params)
{
	int state = net_rrc_state(params);

	return params->prach.present &&
	       (state == UTRA_UE_STATE_IDLE || state == UTRA_UE_STATE_CELL_FACH);
}

static void release_if_idle(struct net *net, struct rach_mac *mac)
{
	struct utra_hw_request release = { .type = UTRA_REQUEST_EDCH_RELEASE };
	bool hs_dpcch = net->params->common_edch.hs_dpcch;

	if (net->uplink.waiting || net->command->a_ec || (hs_dpcch && net->downlink.waiting))
		mac->busy_row = net->row;
	else if (net_seconds(net, net->row - mac->busy_row) * 1000 >= mac->release_after)
		sim_report_request(&net->session->in, &release);
}

static void receive(struct net *net, void *state)
{
	struct rach_mac *mac = state;

	if (net_common_held(net)) {
		release_if_idle(net, mac);
		return;
	}
	if (!may_access(net->params)) {
		mac->cycles_left = 0;
		return;
	}
	if (mac->asked || net->row < mac->resume_row)
		return;
	if (net->uplink.waiting && net_rrc_state(net->params) == UTRA_UE_STATE_CELL_FACH)
		want_access(net, mac, 0, 0);
	if (mac->cycles_left)
		mac->asked = sim_report_request(&net->session->in, &mac->request);
}

static void try_again(struct net *net, struct rach_mac *mac)
{
	unsigned int frames = mac->backoff;

	if (mac->cycles_left && !--mac->cycles_left) {
		net_event(net, "access-failure", NULL, 0);
		mac->failures++;
		frames = REST_FRAMES;
	}
	mac->resume_row = net->row + frames * NET_FRAME_SLOTS;
	mac->asked = false;
}

static void follow_event(struct net *net, struct rach_mac *mac, const struct utra_hw_event *event)
{
	switch (event->type) {
	case UTRA_EVENT_RACH_TRANSMITTED:
	case UTRA_EVENT_RACH_GRANTED:
		net_mean_add(&mac->delay, net_seconds(net, net->row - mac->first_row));
		mac->busy_row = net->row;
		mac->cycles_left = 0;
		mac->asked = false;
		break;
	case UTRA_EVENT_HS_DPCCH_ORDER:
		if (!net_common_held(net))
			want_access(net, mac, 0, UTRA_HW_REQ_TRIGGERED);
		break;
	case UTRA_EVENT_REQUEST_REFUSED:
		if (event->index == UTRA_REQUEST_RACH)
			try_again(net, mac);
		break;
	case UTRA_EVENT_RACH_NACK:
	case UTRA_EVENT_RACH_NO_ACK:
	case UTRA_EVENT_RACH_ABORTED:
		try_again(net, mac);
		break;
	}
}

static void uplink(struct net *net, void *state)
{
	const struct utra_hw_event *event = net->session->out.events.event;

	if (!(le16_to_cpu(net->command->ext) & UTRA_HW_EXT_EVENTS))
		return;
	for (int i = 0; i < UTRA_HW_EVENTS && event[i].type; i++)
		follow_event(net, state, &event[i]);
}

static int parse_access(struct net *net, struct net_cue *cue, char **words)
{
	static const struct net_key asc = {
		.name = "ASC", .max = UTRA_MAX_ASCS - 1, .flags = NET_KEY_WHOLE
	};
	const struct utra_common_edch_params *common = &net->params->common_edch;

	if (!may_access(net->params))
		return net_refuse(net, "an access needs [prach], and the state idle or cell-fach");
	if (net_parse_value(net, &asc, words[0], &cue->value[0]))
		return -1;
	if (!words[1])
		return 0;

	if (word_equal(words[1], "fallback") && common->fallback)
		cue->value[1] = UTRA_HW_REQ_FALLBACK;
	else if (word_equal(words[1], "triggered") && common->node_b_trigger)
		cue->value[1] = UTRA_HW_REQ_TRIGGERED;
	else
		return net_refuse(net, "the ASC may be followed by fallback or triggered, where [common-edch] allows it");
	return 0;
}

static int run_access(struct net *net, void *state, const struct net_cue *cue)
{
	want_access(net, state, cue->value[0], cue->value[1]);
	return 0;
}

static void summary(struct net *net, void *state, struct net_summary *s)
{
	const struct rach_mac *mac = state;

	if (!mac->delay.count && !mac->failures)
		return;
	net_summary_group(s, "rach", "Random access", NET_NONE);
	net_summary_count(s, "accesses", "successful accesses", mac->delay.count);
	net_summary_number(s, "delay_ms", "time to the outcome", 1000 * net_mean(&mac->delay), 1, "ms");
	net_summary_count(s, "failures", "accesses given up", mac->failures);
}

static const struct net_action actions[] = {
	{ "access", "ASC [fallback|triggered]", 1, 2, false, parse_access, run_access },
	{ }
};

static const struct net_feature rach_mac_feature = {
	.name = "rach-mac",
	.order = NET_ORDER_MAC + 20,
	.size = sizeof(struct rach_mac),
	.keys = keys,
	.actions = actions,
	.receive = receive,
	.uplink = uplink,
	.summary = summary,
};
NET_FEATURE(rach_mac_feature);
