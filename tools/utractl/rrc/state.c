// SPDX-License-Identifier: GPL-2.0-only
/* What a terminal's RRC remembers, and the layer-1 configuration that follows from it. */
#include <string.h>

#include "state.h"

/* Downlink messages do not name the category. This one is the default's equal with 64QAM. */
#define QAM64_CATEGORY	14

static const u32 connection_sections[] = {
	UTRA_A_SECTION_DPCH, UTRA_A_SECTION_POWER, UTRA_A_SECTION_LINK,
	UTRA_A_SECTION_HSDPA, UTRA_A_SECTION_EDCH, UTRA_A_SECTION_DTX, UTRA_A_SECTION_DRX,
	UTRA_A_SECTION_GAP, 0
};

void rrc_remove_section(struct utra_params *params, u32 id)
{
	const struct utra_section *section = utra_section_by_id(id);
	struct utra_refusal why;
	u32 index;

	for (index = 0; index < section->count; index++)
		utra_params_remove(params, section, index, &why);
}

/* Removes all but the terminal's and the cell's sections. */
static void remove_connection(struct utra_params *params)
{
	const u32 *id;

	for (id = connection_sections; *id; id++)
		rrc_remove_section(params, *id);
}

void rrc_state_init(struct rrc_state *state)
{
	memset(state, 0, sizeof(*state));
	utra_params_init(&state->stored);
	rrc_state_release(state);
}

void rrc_state_leave_dedicated(struct rrc_state *state)
{
	struct utra_params *stored = &state->stored;
	unsigned int i;

	state->dedicated = false;
	state->hs_link = RRC_NONE;
	state->edch_link = RRC_NONE;
	rrc_remove_section(stored, UTRA_A_SECTION_LINK);
	rrc_remove_section(stored, UTRA_A_SECTION_DTX);
	rrc_remove_section(stored, UTRA_A_SECTION_DRX);
	stored->sync.post_verification = false;
	stored->sync.handover = UTRA_SYNC_HANDOVER_NORMAL;
	for (i = 0; i < UTRA_MAX_GAPS; i++)
		if (stored->gap[i].present)
			stored->gap[i].active = false;
}

void rrc_state_release(struct rrc_state *state)
{
	rrc_state_leave_dedicated(state);
	remove_connection(&state->stored);
	rrc_remove_section(&state->stored, UTRA_A_SECTION_UE);
	memset(&state->transport, 0, sizeof(state->transport));
	memset(&state->uplink, 0, sizeof(state->uplink));
	state->from_start = false;
}

static void no_remark(const char *text)
{
}

static bool has_links(const struct utra_params *params)
{
	unsigned int i;

	for (i = 0; i < UTRA_MAX_LINKS; i++)
		if (params->link[i].present)
			return true;
	return false;
}

/* TS 25.331 8.5.25 and 8.5.28: each needs a serving link. */
static void derive_hspa(const struct rrc_state *state, struct utra_params *params,
			rrc_remark_fn remark)
{
	if (state->hs_link == RRC_NONE) {
		rrc_remove_section(params, UTRA_A_SECTION_HSDPA);
	} else {
		params->hsdpa.present = true;
		params->hsdpa.serving_link = state->hs_link;
		if (params->hsdpa.qam64)
			params->ue.hs_category = QAM64_CATEGORY;
	}

	if (state->edch_link != RRC_NONE && !params->edch.n_reference)
		remark("the reference E-TFCIs are unknown, so [edch] is left out");
	if (state->edch_link == RRC_NONE || !params->edch.n_reference)
		rrc_remove_section(params, UTRA_A_SECTION_EDCH);
}

/* TS 25.331 8.5.34 */
static void derive_cpc(const struct rrc_state *state, struct utra_params *params,
		       rrc_remark_fn remark)
{
	bool possible = params->hsdpa.present && params->edch.present &&
			params->dpch.type == UTRA_DPCH_TYPE_F_DPCH && !state->uplink.dpdch;

	if (possible && utra_given(params->dtx.cycle_1)) {
		params->dtx.timing_id = state->timings;
		params->dpch.slot_format = state->uplink.dtx_slot_format;
		return;
	}
	if (params->dtx.present && !state->from_start)
		remark("DTX is signalled but not all that it needs is known, so it is left out");
	rrc_remove_section(params, UTRA_A_SECTION_DTX);
	rrc_remove_section(params, UTRA_A_SECTION_DRX);
}

/* TS 25.211 table 2 */
static int slot_format(const struct rrc_uplink *uplink)
{
	if (uplink->four_tpc_bits)
		return 4;
	if (uplink->fbi_bits == 2)
		return uplink->tfci ? 5 : 4;
	return 2 * uplink->fbi_bits + !uplink->tfci;
}

/* One outer loop serves all downlink DCHs, so the strictest target counts. */
static void derive_quality_target(const struct rrc_state *state, struct utra_params *params)
{
	struct utra_power_params *power = &params->power;
	unsigned int id;

	if (params->dpch.type == UTRA_DPCH_TYPE_F_DPCH)
		return;
	power->tpc_error_target = S8_MIN;
	for (id = 1; id < RRC_IDENTITIES; id++) {
		s32 bler = state->transport.bler[id];

		if (bler && (!utra_given(power->bler_target) || bler < power->bler_target))
			power->bler_target = bler;
	}
}

static void derive_gaps(struct utra_params *params, rrc_remark_fn remark)
{
	const struct utra_section *section = utra_section_by_id(UTRA_A_SECTION_GAP);
	struct utra_refusal why;
	unsigned int i;

	for (i = 0; i < UTRA_MAX_GAPS; i++) {
		if (!params->gap[i].present || utra_given(params->gap[i].tgsn))
			continue;
		if (params->gap[i].active)
			remark("an active gap sequence has an unknown pattern, so it is left out");
		utra_params_remove(params, section, i, &why);
	}
}

void rrc_state_params(const struct rrc_state *state, struct utra_params *params,
		      rrc_remark_fn remark)
{
	remark = remark ?: no_remark;
	*params = state->stored;
	if (!state->dedicated || !has_links(params)) {
		if (state->dedicated)
			remark("the radio links are unknown, so the terminal is shown as idle");
		remove_connection(params);
		return;
	}
	if (!state->from_start)
		remark("the log starts in mid-connection; keys that it never sets have defaults");

	if (state->uplink.known)
		params->dpch.slot_format = slot_format(&state->uplink);
	derive_hspa(state, params, remark);
	derive_cpc(state, params, remark);
	derive_quality_target(state, params);
	derive_gaps(params, remark);
	if (state->uplink.dpdch || !state->uplink.known) {
		const char *problem = rrc_tfc_params(state, params, remark);

		if (problem) {
			remark(problem);
			rrc_remove_section(params, UTRA_A_SECTION_TFC);
			params->dpch.n_rate_matching = 0;
		}
	}
}
