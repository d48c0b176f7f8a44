// SPDX-License-Identifier: GPL-2.0-only
/* The RNC: it gives the terminal and the Node Bs a new configuration for the same frame. */
#include "common/config.h"
#include "common/word.h"
#include "core.h"
#include "rach.h"

/* Each is kept whole for the length of the call. */
#define MAX_CONFIGURATIONS	1000

struct rnc {
	unsigned int configurations;
	u32 last_row;
	int state;
	u32 counted;
	u32 rows_in[UTRA_UE_STATE_CELL_DCH + 1];
};

static const struct {
	const char *name;
	const char *key;
} states[] = {
	[UTRA_UE_STATE_IDLE] = { "idle", "idle_s" },
	[UTRA_UE_STATE_CELL_FACH] = { "cell-fach", "cell_fach_s" },
	[UTRA_UE_STATE_CELL_PCH] = { "cell-pch", "cell_pch_s" },
	[UTRA_UE_STATE_URA_PCH] = { "ura-pch", "ura_pch_s" },
	[UTRA_UE_STATE_CELL_DCH] = { "cell-dch", "cell_dch_s" },
};

static const struct net_feature rnc_feature;

int net_rrc_state(const struct utra_params *params)
{
	if (utra_given(params->ue.state))
		return params->ue.state;
	for (int l = 0; l < UTRA_MAX_LINKS; l++) {
		if (params->link[l].present)
			return UTRA_UE_STATE_CELL_DCH;
	}
	return UTRA_UE_STATE_IDLE;
}

static int take(struct net *net, const struct net_cue *cue)
{
	struct rnc *rnc = net_state(net, &rnc_feature);
	const struct utra_params *params = cue->data;

	if (rnc->configurations && rnc->last_row == cue->row)
		return net_refuse(net, "this frame has a new configuration already: join the two");
	if (++rnc->configurations > MAX_CONFIGURATIONS)
		return net_refuse(net, "a call has at most %d reconfigurations", MAX_CONFIGURATIONS);
	if (params->ue.mode != net->params->ue.mode)
		return net_refuse(net, "ue.mode cannot change during a call");
	rnc->last_row = cue->row;
	net->params = params;
	return net_check(net);
}

static int parse_load(struct net *net, struct net_cue *cue, char **words)
{
	cue->data = net_config_load(net, words[0]);
	return cue->data ? take(net, cue) : -1;
}

static int read_patch(struct config_patch *patch, char **words, struct diag *diag)
{
	for (; *words; words++) {
		bool remove = word_equal(*words, "delete") && words[1];
		char *word = remove ? *++words : *words;
		size_t last = strlen(word) - 1;
		int err;

		if (word[0] == '[' && word[last] == ']') {
			word[last] = '\0';
			err = config_patch_section(patch, word + 1, remove, 0, diag);
		} else if (remove) {
			err = diag_set(diag, "delete takes a [section], not '%.40s'", word);
		} else if (!words[1]) {
			err = diag_set(diag, "'%.40s' needs a value", word);
		} else {
			err = config_patch_key(patch, word, *++words, 0, diag);
		}
		if (err)
			return -1;
	}
	return 0;
}

static int parse_configure(struct net *net, struct net_cue *cue, char **words)
{
	struct utra_params *params = xcalloc(1, sizeof(*params));
	struct config_patch patch = { };
	struct diag diag;
	int err;

	cue->data = params;
	*params = *net->params;
	err = read_patch(&patch, words, &diag);
	if (!err) {
		config_patch_apply(&patch, params);
		err = config_validate(params, NULL, &diag);
	}
	config_patch_free(&patch);
	return err ? net_refuse(net, "%s", diag.text) : take(net, cue);
}

static int run(struct net *net, void *state, const struct net_cue *cue)
{
	struct sim_backend *backend = net->session->backend;

	if (backend->ops->configure(backend, cue->data, UTRA_NEXT_FRAME))
		return -1;
	/* The radio's time stood still meanwhile, so pacing starts afresh. */
	net->session->epoch = 0;
	net_common_reconfigure(net, cue->data);
	return 0;
}

static void configure(struct net *net, void *state, const struct utra_params *old)
{
	struct rnc *rnc = state;

	if (net->params->ue.mode != UTRA_UE_MODE_FDD)
		return;
	rnc->rows_in[rnc->state] += net->row - rnc->counted;
	rnc->counted = net->row;
	rnc->state = net_rrc_state(net->params);
	if (old && net_rrc_state(old) != rnc->state)
		net_event(net, states[rnc->state].name, NULL, 0);
}

static void summary(struct net *net, void *state, struct net_summary *s)
{
	const struct rnc *rnc = state;

	for (int i = 0; i < ARRAY_SIZE(states); i++) {
		u32 rows = rnc->rows_in[i] + (i == rnc->state ? net->row - rnc->counted : 0);

		if (!rows || rows == net->row)
			continue;
		net_summary_group(s, "rrc", "RRC states", NET_NONE);
		net_summary_number(s, states[i].key, states[i].name, net_seconds(net, rows), 2, "s");
	}
}

static const struct net_action actions[] = {
	{ "configure", "[SECTION] KEY VALUE... delete [SECTION]...", 1, U8_MAX, true,
	  parse_configure, run },
	{ "load", "FILE", 1, 1, true, parse_load, run },
	{ }
};

static const struct net_feature rnc_feature = {
	.name = "rnc",
	.mode = UTRA_ANY_MODE,
	.size = sizeof(struct rnc),
	.actions = actions,
	.configure = configure,
	.summary = summary,
};
NET_FEATURE(rnc_feature);
