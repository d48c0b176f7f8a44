// SPDX-License-Identifier: GPL-2.0-only
/* The layer-1 configuration that follows from what RRC remembers. */
#include "state.h"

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
	unsigned int i;

	for (i = 0; i < UTRA_MAX_GAPS; i++) {
		if (!params->gap[i].present || utra_given(params->gap[i].tgsn))
			continue;
		if (params->gap[i].active)
			remark("an active gap sequence has an unknown pattern, so it is left out");
		rrc_remove_instance(params, UTRA_A_SECTION_GAP, i);
	}
}

static bool ssdt_ids_differ(const struct utra_params *params)
{
	unsigned int i, used = 0;

	for (i = 0; i < UTRA_MAX_LINKS; i++) {
		const struct utra_link_params *link = &params->link[i];

		if (!link->present)
			continue;
		if (!utra_given(link->ssdt_id) || used & 1U << link->ssdt_id)
			return false;
		used |= 1U << link->ssdt_id;
	}
	return true;
}

/* Both need a DPCH, and room in the FBI field (TS 25.211 5.2.1.1). */
static void derive_diversity(const struct rrc_state *state, struct utra_params *params,
			     rrc_remark_fn remark)
{
	bool has_fbi = params->dpch.type == UTRA_DPCH_TYPE_DPCH && !state->uplink.four_tpc_bits;
	int room = has_fbi ? state->uplink.fbi_bits : 0;
	unsigned int i;

	if (params->tx_diversity.present && room-- < 1) {
		remark("no FBI bit is known for the closed loop, so [tx-diversity] is left out");
		rrc_remove_section(params, UTRA_A_SECTION_TX_DIVERSITY);
	}
	if (params->ssdt.present && (room < params->ssdt.s_field || !ssdt_ids_differ(params))) {
		remark("SSDT lacks FBI bits or an identity for each link, so [ssdt] is left out");
		rrc_remove_section(params, UTRA_A_SECTION_SSDT);
	}
	for (i = 0; i < UTRA_MAX_LINKS; i++) {
		if (!params->tx_diversity.present)
			params->link[i].closed_loop = true;
		if (!params->ssdt.present)
			params->link[i].ssdt_id = S8_MIN;
	}
}

static void derive_dedicated(const struct rrc_state *state, struct utra_params *params,
			     rrc_remark_fn remark)
{
	if (!state->from_start)
		remark("the log starts in mid-connection, or from a stored configuration; "
		       "keys that it never sets have defaults");

	if (state->uplink.known)
		params->dpch.slot_format = slot_format(&state->uplink);
	rrc_hspa_params(state, params, remark);
	derive_diversity(state, params, remark);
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

void rrc_state_params(const struct rrc_state *state, struct utra_params *params,
		      rrc_remark_fn remark)
{
	remark = remark ?: no_remark;
	*params = state->stored;
	params->ue.present = true;
	params->ue.state = state->rrc;
	if (state->rrc == UTRA_UE_STATE_CELL_DCH && !has_links(params)) {
		remark("the radio links are unknown, so the terminal is shown as idle");
		params->ue.state = UTRA_UE_STATE_IDLE;
	}
	if (params->ue.state == UTRA_UE_STATE_CELL_DCH)
		derive_dedicated(state, params, remark);
	else
		rrc_remove_connection(params);
	rrc_common_params(state, params, remark);
}
