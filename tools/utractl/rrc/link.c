// SPDX-License-Identifier: GPL-2.0-only
/* The active set and its serving cells: TS 25.331 8.3.4 and 8.6.6.4. */
#include "rule.h"

#define CELL	"primaryCPICH-Info/primaryScramblingCode"

static const struct rrc_rule dpch_rules[] = {
	UNLESS_ZERO("pCPICH-UsageForChannelEst"),
	SCALED("dpch-FrameOffset", LINK, FRAME_OFFSET, 256, 0),
	RESET("", LINK, F_DPCH_FORMAT),
	VALUE("tpc-CombinationIndex", LINK, SET),
	{}
};

static const struct rrc_rule fractional_dpch_rules[] = {
	SET("", DPCH, TYPE, UTRA_DPCH_TYPE_F_DPCH),
	TABLE("", dpch_rules),
	SCALED("fdpch-FrameOffset", LINK, FRAME_OFFSET, 256, 0),
	VALUE("fdpch-SlotFormat", LINK, F_DPCH_FORMAT),
	VALUE("dl-ChannelisationCode", LINK, CODE),
	{}
};

/* The first code carries the DPCCH; any others are reported as not handled. */
static void read_first_code(struct rrc_import *import, struct ie *list)
{
	import->state->stored.link[import->index].code =
		rrc_need(import, list, "*/sf-AndCodeNumber/*", 0, 511);
}

static void set_serving(int *serving, int link, bool serves)
{
	if (serves)
		*serving = link;
	else if (*serving == link)
		*serving = RRC_NONE;
}

static void read_hs_indicator(struct rrc_import *import, struct ie *ie)
{
	set_serving(&import->state->hs_link, import->index, ie->value);
}

static void read_edch_indicator(struct rrc_import *import, struct ie *ie)
{
	set_serving(&import->state->edch_link, import->index, ie->value);
}

static const struct rrc_rule e_hich_rules[] = {
	VALUE("e-HICH-Information/channelisationCode", LINK, E_HICH_CODE),
	VALUE("e-HICH-Information/signatureSequence", LINK, E_HICH_SIGNATURE),
	RESET("releaseIndicator", LINK, E_HICH_SIGNATURE),
	RESET("releaseIndicator", LINK, E_RGCH_SIGNATURE),
	RESET("releaseIndicator", LINK, RG_COMBINATION),
	{}
};

static const struct rrc_rule e_rgch_rules[] = {
	VALUE("e-RGCH-Information/signatureSequence", LINK, E_RGCH_SIGNATURE),
	VALUE("e-RGCH-Information/rg-CombinationIndex", LINK, RG_COMBINATION),
	RESET("releaseIndicator", LINK, E_RGCH_SIGNATURE),
	RESET("releaseIndicator", LINK, RG_COMBINATION),
	{}
};

/* Where a channel can also be released, it is inside a choice. */
static const struct rrc_rule edch_control_rules[] = {
	VALUE("e-AGCH-Information/e-AGCH-ChannelisationCode", EDCH, E_AGCH_CODE),
	TABLE("", e_hich_rules),
	TABLE("e-HICH-Info", e_hich_rules),
	TABLE("", e_rgch_rules),
	TABLE("e-RGCH-Info", e_rgch_rules),
	{}
};

static const struct rrc_rule link_rules[] = {
	VALUE(CELL, LINK, SCRAMBLING_CODE),
	TABLE("dl-DPCH-InfoPerRL", dpch_rules),
	CALL("dl-DPCH-InfoPerRL/dl-ChannelisationCodeList", read_first_code),
	VALUE("dl-DPCH-InfoPerRL/dl-ChannelisationCode/sf-AndCodeNumber/*", LINK, CODE),
	TABLE("dl-DPCH-InfoPerRL", rrc_link_diversity_rules),
	TABLE("dl-FDPCH-InfoPerRL", fractional_dpch_rules),
	TABLE("", edch_control_rules),
	CALL("servingHSDSCH-RL-indicator", read_hs_indicator),
	CALL("servingEDCH-RL-indicator", read_edch_indicator),
	HIGHER_LAYER("cell-id"),
	{}
};

/* The link of the cell that @info names */
static int link_of(const struct rrc_state *state, struct ie *info)
{
	return rrc_find_link(&state->stored, ie_value(info, CELL, RRC_NONE));
}

static int free_link(const struct rrc_state *state)
{
	int i;

	for (i = 0; i < UTRA_MAX_LINKS; i++)
		if (!state->stored.link[i].present)
			return i;
	return RRC_NONE;
}

static void remove_link(struct rrc_state *state, int link)
{
	rrc_remove_instance(&state->stored, UTRA_A_SECTION_LINK, link);
	set_serving(&state->hs_link, link, false);
	set_serving(&state->edch_link, link, false);
}

static bool has_channel(struct ie *info)
{
	return ie_find(info, "dl-DPCH-InfoPerRL") || ie_find(info, "dl-FDPCH-InfoPerRL");
}

static void read_link(struct rrc_import *import, struct ie *info)
{
	struct rrc_state *state = import->state;
	int link = link_of(state, info);

	/* An extension lists further elements by position, with no cell. */
	if (!ie_find(info, CELL))
		return;
	/* Release 99 cannot leave the list out of a bearer reconfiguration, and names any cell. */
	if (!info->child->next)
		return;
	if (link == RRC_NONE && !has_channel(info) && state->from_start) {
		rrc_refuse(import, "cell %d is not in the active set", ie_value(info, CELL, 0));
		return;
	}
	if (link == RRC_NONE)
		link = free_link(state);
	if (link == RRC_NONE) {
		rrc_refuse(import, "the active set would have over %d links", UTRA_MAX_LINKS);
		return;
	}
	import->index = link;
	rrc_apply_rules(import, link_rules, info);
}

/* TS 25.331 8.3.5.1.2: an F-DPCH may start 256 chips after DOFF, which then follows it. */
static void adjust_doff(struct rrc_import *import, struct ie *first)
{
	struct utra_dpch_params *dpch = &import->state->stored.dpch;
	int offset = 256 * ie_value(first, "dl-FDPCH-InfoPerRL/fdpch-FrameOffset", RRC_NONE);

	if (ie_find(import->message, "dl-CommonInformation/defaultDPCH-OffsetValue") &&
	    offset == (dpch->doff + 256) % RRC_FRAME_CHIPS)
		dpch->doff += 256;
}

/* A list with a new cell in it is a hard handover. Any other leaves the links that it omits. */
static void read_link_list(struct rrc_import *import, struct ie *list)
{
	struct rrc_state *state = import->state;
	bool listed[UTRA_MAX_LINKS] = {};
	struct ie *info;
	int link;

	/* Outside CELL_DCH it names the cell to select. */
	if (state->rrc != UTRA_UE_STATE_CELL_DCH) {
		list->dismissed = true;
		return;
	}
	if (!ie_find(list, "*/" CELL))
		return;

	ie_for_each(info, list) {
		link = link_of(state, info);
		if (link != RRC_NONE)
			listed[link] = true;
		else if (has_channel(info))
			import->hard_handover = true;
	}
	for (link = 0; link < UTRA_MAX_LINKS && import->hard_handover; link++)
		if (!listed[link])
			remove_link(state, link);
	ie_for_each(info, list)
		read_link(import, info);
	adjust_doff(import, list->child);
}

static void remove_links(struct rrc_import *import, struct ie *list)
{
	struct ie *info;

	ie_for_each(info, list) {
		int cell = rrc_need(import, info, "primaryScramblingCode", 0, 511);
		int link = rrc_find_link(import->params, cell);

		if (link != RRC_NONE)
			remove_link(import->state, link);
	}
}

/* A new link does not take the index of one that leaves with it, unless the set is full. */
static void add_link(struct rrc_import *import, struct ie *info)
{
	struct ie *leaving = ie_find(import->message, "rl-RemovalInformationList");

	if (leaving && free_link(import->state) == RRC_NONE)
		remove_links(import, leaving);
	read_link(import, info);
}

static void change_serving(struct rrc_import *import, struct ie *info, int *serving)
{
	int link = link_of(import->state, info);

	if (!ie_find(info, CELL))
		return;
	if (link == RRC_NONE && import->state->from_start)
		rrc_refuse(import, "serving cell %d is not in the active set",
			   ie_value(info, CELL, 0));
	*serving = link;
}

static void change_hs_cell(struct rrc_import *import, struct ie *info)
{
	change_serving(import, info, &import->state->hs_link);
}

static void change_edch_control(struct rrc_import *import, struct ie *info)
{
	int link = link_of(import->state, info);

	if (link == RRC_NONE)
		return;
	import->index = link;
	rrc_apply_rules(import, edch_control_rules, info);
}

static void change_edch_cell(struct rrc_import *import, struct ie *info)
{
	change_serving(import, info, &import->state->edch_link);
	change_edch_control(import, info);
}

const struct rrc_rule rrc_link_rules[] = {
	CALL("dl-InformationPerRL-List", read_link_list),
	CALL("rl-AdditionInformationList/*", add_link),
	/* Once the TFCI combining indicator */
	UNLESS_ZERO("rl-AdditionInformationList/*/dummy"),
	CALL("rl-RemovalInformationList", remove_links),
	CALL("serving-HSDSCH-CellInformation", change_hs_cell),
	CALL("e-dch-ReconfigurationInfo/e-DCH-RL-InfoNewServingCell", change_edch_cell),
	CALL("e-dch-ReconfigurationInfo/e-DCH-RL-InfoOtherCellList/*", change_edch_control),
	HIGHER_LAYER("cell-id-PerRL-List"),
	{}
};
