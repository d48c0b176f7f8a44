// SPDX-License-Identifier: GPL-2.0-only
/* The dedicated physical channel and its power control: TS 25.331 8.6.6. */
#include "rule.h"

const struct rrc_rule rrc_power_control_rules[] = {
	VALUE("pc-Preamble", DPCH, PREAMBLE),
	HIGHER_LAYER("sRB-delay"),
	SET("powerControlAlgorithm/algorithm1", POWER, ALGORITHM, 1),
	SCALED("powerControlAlgorithm/algorithm1", POWER, STEP, 1, 1),
	SET("powerControlAlgorithm/algorithm2", POWER, ALGORITHM, 2),
	SET("powerControlAlgorithm/algorithm2", POWER, STEP, 1),
	VALUE("deltaACK", HSDPA, DELTA_ACK),
	VALUE("deltaNACK", HSDPA, DELTA_NACK),
	VALUE("ack-NACK-repetition-factor", HSDPA, ACK_REPEAT),
	RESET("", HSDPA, HARQ_PREAMBLE),
	VALUE("harq-Preamble-Mode", HSDPA, HARQ_PREAMBLE),
	{}
};

/* Before Release 6 there is always a DPDCH, and no choice around its elements. */
static void read_uplink_format(struct rrc_import *import, struct ie *code)
{
	struct rrc_uplink *uplink = &import->state->uplink;
	struct ie *absent = ie_find(code->parent, "notPresent");
	struct ie *info = absent ?: ie_find(code->parent, "present") ?: code->parent;

	uplink->known = true;
	uplink->dpdch = !absent;
	uplink->tfci = ie_value(info, "tfci-Existence", false);
	uplink->fbi_bits = ie_value(info, "numberOfFBI-Bits", 0);
	uplink->four_tpc_bits = ie_find(info, "numberOfTPC-Bits");
	uplink->max_codes = ie_value(info, "numberOfDPDCH", 1);
	uplink->puncture_limit = 40 + 4 * ie_value(info, "puncturingLimit", 15);
	/* The least spreading factor only bounds the TFCS, which is given in full. */
	ie_find(info, "spreadingFactor");
}

static const struct rrc_rule uplink_rules[] = {
	TABLE("ul-DPCH-PowerControlInfo", rrc_power_control_rules),
	/* shortSC, longSC */
	SCALED("scramblingCodeType", DPCH, SCRAMBLING_TYPE, -1, UTRA_DPCH_SCRAMBLING_TYPE_SHORT),
	VALUE("scramblingCode", DPCH, SCRAMBLING_CODE),
	CALL("scramblingCode", read_uplink_format),
	VALUE("reducedScramblingCodeNumber", DPCH, SCRAMBLING_CODE),
	{}
};

/* TS 25.331 8.6.6.15: with new timing only the gap sequences that the message activates run. */
static void initialise_timing(struct rrc_import *import, struct ie *ie)
{
	import->hard_handover = true;
	rrc_state_stop_gaps(import->state);
}

static void read_frequency(struct rrc_import *import, struct ie *uarfcn)
{
	int old = import->state->stored.ue.uarfcn;

	if (old && old != uarfcn->value)
		import->hard_handover = true;
}

static const struct rrc_rule cfn_rules[] = {
	CALL("initialise", initialise_timing),
	HIGHER_LAYER("initialise"),
	SET("maintain", SYNC, HANDOVER, UTRA_SYNC_HANDOVER_NORMAL),
	SET("maintain/timingMaintainedSynchInd", SYNC, HANDOVER,
	    UTRA_SYNC_HANDOVER_TIMING_MAINTAINED),
	{}
};

static const struct rrc_rule downlink_dpch_rules[] = {
	SET("", DPCH, TYPE, UTRA_DPCH_TYPE_DPCH),
	TABLE("cfnHandling", cfn_rules),
	VALUE("dl-DPCH-PowerControlInfo/dpc-Mode", POWER, DPC_MODE),
	NAMED("spreadingFactorAndPilot", DPCH, DL_SF),
	HIGHER_LAYER("spreadingFactorAndPilot"),
	HIGHER_LAYER("mac-d-HFN-initial-value"),
	{}
};

static const struct rrc_rule fractional_dpch_rules[] = {
	SET("", DPCH, TYPE, UTRA_DPCH_TYPE_F_DPCH),
	SET("", DPCH, DL_SF, 256),
	TABLE("cfnHandling", cfn_rules),
	VALUE("dl-FDPCH-PowerControlInfo/dpc-Mode", POWER, DPC_MODE),
	SCALED("dl-FDPCH-TPCcommandErrorRate", POWER, TPC_ERROR_TARGET, 10, 0),
	{}
};

static const struct rrc_rule downlink_rules[] = {
	TABLE("dl-DPCH-InfoCommon", downlink_dpch_rules),
	TABLE("dl-FDPCH-InfoCommon", fractional_dpch_rules),
	SCALED("defaultDPCH-OffsetValue", DPCH, DOFF, 512, 0),
	SET("postVerificationPeriod", SYNC, POST_VERIFICATION, true),
	HIGHER_LAYER("mac-hsResetIndicator"),
	{}
};

/* A handover to a stored configuration has short forms of these. */
const struct rrc_rule rrc_preconfigured_dpch_rules[] = {
	VALUE("frequencyInfo/uarfcn-DL", UE, UARFCN),
	SCALED("ul-DPCH-Info/ul-DPCH-PowerControlInfo/dpcch-PowerOffset", DPCH, POWER_OFFSET, 4, 2),
	TABLE("ul-DPCH-Info", uplink_rules),
	TABLE("dl-CommonInformationPost", downlink_rules),
	NAMED("dl-InformationPerRL-List/*/*/dl-ChannelisationCode/sf-AndCodeNumber", DPCH, DL_SF),
	{}
};

const struct rrc_rule rrc_dpch_rules[] = {
	/* How to synchronise holds only for the message that says it. */
	RESET("", SYNC, HANDOVER),
	RESET("", SYNC, POST_VERIFICATION),
	CALL("frequencyInfo/uarfcn-DL", read_frequency),
	VALUE("frequencyInfo/uarfcn-DL", UE, UARFCN),
	VALUE("maxAllowedUL-TX-Power", UE, MAX_POWER),
	SCALED("ul-DPCH-Info/ul-DPCH-PowerControlInfo/dpcch-PowerOffset", DPCH, POWER_OFFSET, 2, 0),
	TABLE("ul-DPCH-Info", uplink_rules),
	TABLE("dl-CommonInformation", downlink_rules),
	/* An active set update has these at its top, as have extensions of early releases. */
	VALUE("dpc-Mode", POWER, DPC_MODE),
	VALUE("harq-Preamble-Mode", HSDPA, HARQ_PREAMBLE),
	SET("postVerificationPeriod", SYNC, POST_VERIFICATION, true),
	SET("timingMaintainedSynchInd", SYNC, HANDOVER, UTRA_SYNC_HANDOVER_TIMING_MAINTAINED),
	{}
};
