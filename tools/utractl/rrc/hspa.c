// SPDX-License-Identifier: GPL-2.0-only
/* HS-DSCH reception and E-DCH transmission: TS 25.331 8.6.6.32 to 8.6.6.37. */
#include "rule.h"

#define MAX_PROCESSES	8

const struct rrc_rule rrc_feedback_rules[] = {
	SCALED("measurementPowerOffset", HSDPA, POWER_OFFSET, 5, 0),
	NAMED("feedback-cycle", HSDPA, CQI_CYCLE),
	VALUE("cqi-RepetitionFactor", HSDPA, CQI_REPEAT),
	VALUE("deltaCQI", HSDPA, DELTA_CQI),
	{}
};

/* With MIMO the element counts the processes of both streams. */
static void read_processes(struct rrc_import *import, struct ie *number)
{
	int count = ie_number_in(number->label);
	bool mimo = ie_find(import->message, "mimoParameters/mimoOperation");

	if (count > MAX_PROCESSES || mimo)
		count /= 2;
	if (count < 1 || count > MAX_PROCESSES) {
		rrc_refuse(import, "numberOfProcesses is %s", number->label);
		return;
	}
	import->params->hsdpa.harq_processes = count;
}

const struct rrc_rule rrc_harq_rules[] = {
	CALL("numberOfProcesses", read_processes),
	UNLESS_ZERO("memoryPartitioning"),
	{}
};

static const struct rrc_rule hs_pdsch_rules[] = {
	LIST("hs-scch-Info/hS-SCCHChannelisationCodeInfo", HSDPA, SCCH_CODES),
	UNLESS_ZERO("hs-scch-Info/dl-ScramblingCode"),
	TABLE("measurement-feedback-Info", rrc_feedback_rules),
	SET("dl-64QAM-Configured", HSDPA, QAM64, true),
	HIGHER_LAYER("hs-DSCH-TBSizeTable"),
	{}
};

static const struct rrc_rule serving_hs_cell_rules[] = {
	VALUE("deltaACK", HSDPA, DELTA_ACK),
	VALUE("deltaNACK", HSDPA, DELTA_NACK),
	VALUE("harq-Preamble-Mode", HSDPA, HARQ_PREAMBLE),
	RESET("dl-HSPDSCH-Information", HSDPA, QAM64),
	TABLE("dl-HSPDSCH-Information", hs_pdsch_rules),
	TABLE("harqInfo", rrc_harq_rules),
	HIGHER_LAYER("mac-hsResetIndicator"),
	{}
};

/* These stand in the E-DPCCH and E-DPDCH information, and in several parts of an update. */
static const struct rrc_rule edch_power_rules[] = {
	VALUE("e-DPCCH-DPCCH-PowerOffset", EDCH, DELTA_EC),
	VALUE("e-TFC-Boost-Info/e-TFCI-Boost", EDCH, BOOST_ETFCI),
	VALUE("e-TFC-Boost-Info/delta-T2TP", EDCH, DELTA_T2TP),
	VALUE("e-DPDCH-PowerInterpolation", EDCH, INTERPOLATION),
	LIST("reference-E-TFCIs", EDCH, REFERENCE),
	HIGHER_LAYER("servingGrant"),
	HIGHER_LAYER("powerOffsetForSchedInfo"),
	HIGHER_LAYER("threeIndexStepThreshold"),
	HIGHER_LAYER("twoIndexStepThreshold"),
	{}
};

const struct rrc_rule rrc_e_dpcch_rules[] = {
	RESET("", EDCH, BOOST_ETFCI),
	RESET("", EDCH, DELTA_T2TP),
	RESET("", EDCH, INTERPOLATION),
	TABLE("", edch_power_rules),
	HIGHER_LAYER("happyBit-DelayCondition"),
	{}
};

const struct rrc_rule rrc_e_dpdch_rules[] = {
	VALUE("e-TFCI-TableIndex", EDCH, TABLE),
	TABLE("", edch_power_rules),
	RESET("", EDCH, MIN_GAIN),
	NAMED("minReduced-E-DPDCH-GainFactor", EDCH, MIN_GAIN),
	VALUE("maxChannelisationCodes", EDCH, MAX_CODES),
	SCALED("pl-NonMax", EDCH, PUNCTURE_LIMIT, 4, 0),
	HIGHER_LAYER("e-DCH-MinimumSet-E-TFCI"),
	HIGHER_LAYER("schedulingInfoConfiguration"),
	{}
};

static const struct rrc_rule edch_rules[] = {
	TABLE("e-DPCCH-Info", rrc_e_dpcch_rules),
	TABLE("e-DPDCH-Info", rrc_e_dpdch_rules),
	HIGHER_LAYER("schedulingTransmConfiguration"),
	HIGHER_LAYER("mac-es-e-resetIndicator"),
	{}
};

/* TS 25.331 8.5.25 and 8.5.28: with its last flow a channel loses its serving link. */
static void end_unused_channels(struct rrc_import *import, struct ie *message)
{
	struct rrc_state *state = import->state;

	if (!state->from_start)
		return;
	if (!state->transport.hs_flows &&
	    ie_find(message, "dl-DeletedTransChInfoList/*/dl-TransportChannelType/hsdsch"))
		state->hs_link = RRC_NONE;
	if (!state->transport.edch_flows && ie_find(message, "ul-deletedTransChInfoList/*/e-dch"))
		state->edch_link = RRC_NONE;
}

static int serving_edch_cell(const struct rrc_state *state)
{
	if (state->edch_link == RRC_NONE)
		return RRC_NONE;
	return state->stored.link[state->edch_link].scrambling_code;
}

/* TS 25.331 8.6.6.4: the identities of the old serving cell do not stay beside new ones. */
static void forget_e_rntis(struct rrc_import *import, struct ie *identity)
{
	if (serving_edch_cell(import->state) == serving_edch_cell(import->old))
		return;
	import->params->edch.primary_e_rnti = S32_MIN;
	import->params->edch.secondary_e_rnti = S32_MIN;
}

static const struct rrc_rule identity_rules[] = {
	VALUE("new-H-RNTI", HSDPA, H_RNTI),
	CALL("newPrimary-E-RNTI", forget_e_rntis),
	CALL("newSecondary-E-RNTI", forget_e_rntis),
	VALUE("newPrimary-E-RNTI", EDCH, PRIMARY_E_RNTI),
	VALUE("newSecondary-E-RNTI", EDCH, SECONDARY_E_RNTI),
	{}
};

const struct rrc_rule rrc_hspa_rules[] = {
	TABLE("", identity_rules),
	TABLE("ue-hspa-identities", identity_rules),
	TABLE("harqInfo", rrc_harq_rules),
	HIGHER_LAYER("hs-DSCH-TBSizeTable"),
	/* Extensions repeat the element, so its reset comes before all of them. */
	RESET("dl-HSPDSCH-Information", HSDPA, QAM64),
	TABLE("dl-HSPDSCH-Information", hs_pdsch_rules),
	TABLE("serving-HSDSCH-CellInformation", serving_hs_cell_rules),
	TABLE("ul-EDCH-Information", edch_rules),
	TABLE("e-dch-ReconfigurationInfo/e-DCH-RL-InfoNewServingCell", edch_power_rules),
	TABLE("e-dch-ReconfInfoSameCell", edch_power_rules),
	TABLE("", edch_power_rules),
	CALL("", end_unused_channels),
	{}
};
