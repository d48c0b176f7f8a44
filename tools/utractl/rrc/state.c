// SPDX-License-Identifier: GPL-2.0-only
/* What a terminal's RRC remembers, and what it forgets when its state changes. */
#include <string.h>

#include "state.h"

/* What lasts only while there is a dedicated channel */
static const u32 dedicated_sections[] = {
	UTRA_A_SECTION_LINK, UTRA_A_SECTION_DTX, UTRA_A_SECTION_DRX, UTRA_A_SECTION_CELL,
	UTRA_A_SECTION_SCCH_LESS, UTRA_A_SECTION_SECONDARY_UPLINK, UTRA_A_SECTION_SECONDARY_LINK,
	UTRA_A_SECTION_TX_DIVERSITY, UTRA_A_SECTION_SSDT, 0
};

/* What lasts for the whole connection */
static const u32 connection_sections[] = {
	UTRA_A_SECTION_DPCH, UTRA_A_SECTION_POWER, UTRA_A_SECTION_HSDPA, UTRA_A_SECTION_EDCH,
	UTRA_A_SECTION_GAP, 0
};

void rrc_remove_instance(struct utra_params *params, u32 section, u32 index)
{
	struct utra_refusal why;

	utra_params_remove(params, utra_section_by_id(section), index, &why);
}

void rrc_remove_section(struct utra_params *params, u32 section)
{
	u32 index;

	for (index = 0; index < utra_section_by_id(section)->count; index++)
		rrc_remove_instance(params, section, index);
}

static void remove_sections(struct utra_params *params, const u32 *sections)
{
	for (; *sections; sections++)
		rrc_remove_section(params, *sections);
}

void rrc_remove_connection(struct utra_params *params)
{
	remove_sections(params, dedicated_sections);
	remove_sections(params, connection_sections);
}

int rrc_find_link(const struct utra_params *params, int cell)
{
	int i;

	for (i = 0; i < UTRA_MAX_LINKS; i++)
		if (params->link[i].present && params->link[i].scrambling_code == cell)
			return i;
	return RRC_NONE;
}

int rrc_find_secondary_link(const struct utra_params *params, int cell)
{
	const struct utra_secondary_link_params *links = params->secondary_link;
	int i;

	for (i = 0; i < UTRA_MAX_SECONDARY_LINKS; i++)
		if (links[i].present && links[i].scrambling_code == cell)
			return i;
	return RRC_NONE;
}

void rrc_state_init(struct rrc_state *state)
{
	memset(state, 0, sizeof(*state));
	utra_params_init(&state->stored);
	utra_params_init(&state->cell.params);
	state->u_rnti = RRC_NONE;
	rrc_state_release(state);
}

void rrc_state_stop_gaps(struct rrc_state *state)
{
	unsigned int i;

	for (i = 0; i < UTRA_MAX_GAPS; i++)
		if (state->stored.gap[i].present)
			state->stored.gap[i].active = false;
}

void rrc_state_enter(struct rrc_state *state, int rrc)
{
	struct utra_params *stored = &state->stored;
	bool was_dedicated = state->rrc == UTRA_UE_STATE_CELL_DCH;

	state->rrc = rrc;
	if (rrc == UTRA_UE_STATE_CELL_DCH)
		return;
	if (was_dedicated || rrc == UTRA_UE_STATE_URA_PCH) {
		stored->hsdpa.h_rnti = S32_MIN;
		stored->edch.primary_e_rnti = S32_MIN;
		stored->edch.secondary_e_rnti = S32_MIN;
	}
	state->hs_link = RRC_NONE;
	state->edch_link = RRC_NONE;
	remove_sections(stored, dedicated_sections);
	stored->hsdpa.mimo = false;
	stored->sync.post_verification = false;
	stored->sync.handover = UTRA_SYNC_HANDOVER_NORMAL;
	rrc_state_stop_gaps(state);
}

void rrc_state_release(struct rrc_state *state)
{
	rrc_state_enter(state, UTRA_UE_STATE_IDLE);
	rrc_remove_connection(&state->stored);
	rrc_remove_section(&state->stored, UTRA_A_SECTION_UE);
	memset(&state->transport, 0, sizeof(state->transport));
	memset(&state->uplink, 0, sizeof(state->uplink));
	state->paging_cycle = 0;
	state->subscriber = 0;
	state->in_use = false;
	state->from_start = false;
}

static bool keeps_a_link(const struct utra_params *now, const struct utra_params *old)
{
	unsigned int i;

	for (i = 0; i < UTRA_MAX_LINKS && now->ue.uarfcn == old->ue.uarfcn; i++)
		if (old->link[i].present &&
		    rrc_find_link(now, old->link[i].scrambling_code) != RRC_NONE)
			return true;
	return false;
}

/* TS 25.331 8.2.2.7 and 8.3.7.5. What has been broadcast since still holds. */
void rrc_state_revert(struct rrc_state *state, const struct rrc_state *old)
{
	bool handover = old->rrc == UTRA_UE_STATE_CELL_DCH &&
			!keeps_a_link(&state->stored, &old->stored);

	state->stored = old->stored;
	state->transport = old->transport;
	state->uplink = old->uplink;
	state->subscriber = old->subscriber;
	state->in_use = old->in_use;
	state->u_rnti = old->u_rnti;
	state->from_start = old->from_start;
	state->rrc = old->rrc;
	state->paging_cycle = old->paging_cycle;
	state->hs_link = old->hs_link;
	state->edch_link = old->edch_link;
	state->timings = old->timings;
	if (handover) {
		state->stored.sync.present = true;
		state->stored.sync.handover = UTRA_SYNC_HANDOVER_REVERT;
	}
}
