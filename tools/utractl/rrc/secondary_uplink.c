// SPDX-License-Identifier: GPL-2.0-only
/* The secondary uplink frequency and its active set: TS 25.331 8.6.6.49. */
#include "rule.h"

#define CELL	"primaryCPICH-Info/primaryScramblingCode"

/* TS 25.101 table 5.2: how far the uplink's UARFCN is below the downlink's */
static const struct {
	int first;
	int last;
	int distance;
} duplex[] = {
	{ 712, 763, 400 },	/* band XIX */
	{ 1162, 4458, 225 },	/* III to VIII, X to XIV */
	{ 9237, 9387, 475 },	/* IX */
	{ 9662, 9938, 400 },	/* II */
	{ 10562, 10838, 950 },	/* I */
	{}
};

static void use_default_duplex(struct rrc_import *import, struct ie *downlink)
{
	unsigned int i;

	for (i = 0; duplex[i].first; i++)
		if (downlink->value >= duplex[i].first && downlink->value <= duplex[i].last)
			import->params->secondary_uplink.uarfcn = downlink->value - duplex[i].distance;
}

static const struct rrc_rule frequency_rules[] = {
	CALL("frequencyInfo/uarfcn-DL", use_default_duplex),
	VALUE("frequencyInfo/uarfcn-UL", SECONDARY_UPLINK, UARFCN),
	VALUE("scramblingCodeNumber", SECONDARY_UPLINK, SCRAMBLING_CODE),
	VALUE("dpcchPowerOffset-SecondaryULFrequency", SECONDARY_UPLINK, BACKOFF),
	VALUE("pc-Preamble", SECONDARY_UPLINK, PREAMBLE),
	HIGHER_LAYER("ms2-SchedTransmGrantHARQAlloc"),
	HIGHER_LAYER("servingGrant"),
	HIGHER_LAYER("e-DCH-minimumSet-E-TFCI"),
	{}
};

static const struct rrc_rule fractional_dpch_rules[] = {
	UNLESS_ZERO("pCPICH-UsageForChannelEst"),
	SCALED("fdpch-FrameOffset", SECONDARY_LINK, FRAME_OFFSET, 256, 0),
	RESET("", SECONDARY_LINK, F_DPCH_FORMAT),
	VALUE("fdpch-SlotFormat", SECONDARY_LINK, F_DPCH_FORMAT),
	VALUE("dl-ChannelisationCode", SECONDARY_LINK, CODE),
	VALUE("tpc-CombinationIndex", SECONDARY_LINK, SET),
	{}
};

static const struct rrc_rule e_rgch_rules[] = {
	VALUE("e-RGCH-Information/signatureSequence", SECONDARY_LINK, E_RGCH_SIGNATURE),
	VALUE("e-RGCH-Information/rg-CombinationIndex", SECONDARY_LINK, RG_COMBINATION),
	RESET("releaseIndicator", SECONDARY_LINK, E_RGCH_SIGNATURE),
	RESET("releaseIndicator", SECONDARY_LINK, RG_COMBINATION),
	{}
};

static const struct rrc_rule link_rules[] = {
	VALUE(CELL, SECONDARY_LINK, SCRAMBLING_CODE),
	TABLE("dl-FDPCHInfoPerRL-SecULFreq", fractional_dpch_rules),
	TABLE("dl-FDPCH-InfoPerRL", fractional_dpch_rules),
	VALUE("e-AGCH-Information/e-AGCH-ChannelisationCode", SECONDARY_UPLINK, E_AGCH_CODE),
	VALUE("e-HICH-Information/channelisationCode", SECONDARY_LINK, E_HICH_CODE),
	VALUE("e-HICH-Information/signatureSequence", SECONDARY_LINK, E_HICH_SIGNATURE),
	TABLE("", e_rgch_rules),
	TABLE("e-RGCH-Info", e_rgch_rules),
	HIGHER_LAYER("cell-id"),
	{}
};

static int link_of(struct rrc_import *import, struct ie *info)
{
	return rrc_find_secondary_link(import->params, ie_value(info, CELL, RRC_NONE));
}

static void change(struct rrc_import *import, struct ie *info, int link)
{
	if (link == RRC_NONE)
		return;
	import->index = link;
	rrc_apply_rules(import, link_rules, info);
}

static void add_link(struct rrc_import *import, struct ie *info)
{
	int i, link = link_of(import, info);

	for (i = 0; i < UTRA_MAX_SECONDARY_LINKS && link == RRC_NONE; i++)
		if (!import->params->secondary_link[i].present)
			link = i;
	if (link == RRC_NONE)
		rrc_refuse(import, "the secondary active set would have over %d links",
			   UTRA_MAX_SECONDARY_LINKS);
	change(import, info, link);
}

static void remove_link(struct rrc_import *import, struct ie *cell)
{
	int link = rrc_find_secondary_link(import->params, cell->value);

	if (link != RRC_NONE)
		rrc_remove_instance(import->params, UTRA_A_SECTION_SECONDARY_LINK, link);
}

/* As on the primary frequency, a list with a new cell in it replaces the set. */
static void read_link_list(struct rrc_import *import, struct ie *list)
{
	struct ie *info;

	ie_for_each(info, list)
		if (link_of(import, info) == RRC_NONE)
			rrc_remove_section(import->params, UTRA_A_SECTION_SECONDARY_LINK);
	ie_for_each(info, list)
		add_link(import, info);
}

static void change_link(struct rrc_import *import, struct ie *info)
{
	change(import, info, link_of(import, info));
}

/* It names no cell: that is the secondary serving HS-DSCH cell. */
static void change_serving_link(struct rrc_import *import, struct ie *info)
{
	const struct utra_params *params = import->params;

	change(import, info, rrc_find_secondary_link(params, params->cell[1].scrambling_code));
}

static const struct rrc_rule configuration_rules[] = {
	RESET("secondaryServingEDCHCell-Info", SECONDARY_UPLINK, PRIMARY_E_RNTI),
	RESET("secondaryServingEDCHCell-Info", SECONDARY_UPLINK, SECONDARY_E_RNTI),
	VALUE("secondaryServingEDCHCell-Info/primary-E-RNTI", SECONDARY_UPLINK, PRIMARY_E_RNTI),
	VALUE("secondaryServingEDCHCell-Info/secondary-E-RNTI", SECONDARY_UPLINK, SECONDARY_E_RNTI),
	TABLE("secondaryEDCH-Info-Common", frequency_rules),
	CALL("dl-InformationPerSecondaryRL-List", read_link_list),
	{}
};

static const struct rrc_rule update_rules[] = {
	CALL("e-DCH-RL-InfoNewSecServingCell", change_serving_link),
	CALL("e-DCH-RL-InfoOtherCellList-SecULFreq/*", change_link),
	{}
};

static void end_unless_named(struct rrc_import *import, struct ie *message)
{
	if (ie_find(message, "ul-SecondaryCellInfoFDD/continue") &&
	    !import->params->secondary_uplink.present)
		import->note = "the secondary uplink continues, but its configuration is unknown";
	if (ie_find(message, "ul-SecondaryCellInfoFDD"))
		return;
	rrc_remove_section(import->params, UTRA_A_SECTION_SECONDARY_UPLINK);
	rrc_remove_section(import->params, UTRA_A_SECTION_SECONDARY_LINK);
}

const struct rrc_rule rrc_secondary_uplink_rules[] = {
	TABLE("ul-SecondaryCellInfoFDD/newConfiguration", configuration_rules),
	CALL("rl-RemovalInformationList-SecULFreq/*/primaryScramblingCode", remove_link),
	CALL("rl-AdditionInformationList-SecULFreq/*", add_link),
	TABLE("e-dch-ReconfigurationInfo-SecULFrequency", update_rules),
	CALL("", end_unless_named),
	{}
};
