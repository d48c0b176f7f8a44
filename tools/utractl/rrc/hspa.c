// SPDX-License-Identifier: GPL-2.0-only
/* HS-DSCH reception and E-DCH transmission: TS 25.331 8.6.6.32 to 8.6.6.37. */
#include "rule.h"

static const struct rrc_rule feedback_rules[] = {
	SCALED("measurementPowerOffset", HSDPA, POWER_OFFSET, 5, 0),
	NAMED("feedback-cycle", HSDPA, CQI_CYCLE),
	VALUE("cqi-RepetitionFactor", HSDPA, CQI_REPEAT),
	VALUE("deltaCQI", HSDPA, DELTA_CQI),
	{}
};

static const struct rrc_rule hs_pdsch_rules[] = {
	LIST("hs-scch-Info/hS-SCCHChannelisationCodeInfo", HSDPA, SCCH_CODES),
	UNLESS_ZERO("hs-scch-Info/dl-ScramblingCode"),
	TABLE("measurement-feedback-Info", feedback_rules),
	RESET("", HSDPA, QAM64),
	SET("dl-64QAM-Configured", HSDPA, QAM64, true),
	{}
};

static const struct rrc_rule serving_hs_cell_rules[] = {
	VALUE("deltaACK", HSDPA, DELTA_ACK),
	VALUE("deltaNACK", HSDPA, DELTA_NACK),
	VALUE("harq-Preamble-Mode", HSDPA, HARQ_PREAMBLE),
	TABLE("dl-HSPDSCH-Information", hs_pdsch_rules),
	NAMED("harqInfo/numberOfProcesses", HSDPA, HARQ_PROCESSES),
	UNLESS_ZERO("harqInfo/memoryPartitioning"),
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

static const struct rrc_rule e_dpcch_rules[] = {
	RESET("", EDCH, BOOST_ETFCI),
	RESET("", EDCH, DELTA_T2TP),
	RESET("", EDCH, INTERPOLATION),
	TABLE("", edch_power_rules),
	HIGHER_LAYER("happyBit-DelayCondition"),
	{}
};

static const struct rrc_rule e_dpdch_rules[] = {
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
	TABLE("e-DPCCH-Info", e_dpcch_rules),
	TABLE("e-DPDCH-Info", e_dpdch_rules),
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

const struct rrc_rule rrc_hspa_rules[] = {
	VALUE("new-H-RNTI", HSDPA, H_RNTI),
	TABLE("dl-HSPDSCH-Information", hs_pdsch_rules),
	TABLE("serving-HSDSCH-CellInformation", serving_hs_cell_rules),
	TABLE("ul-EDCH-Information", edch_rules),
	TABLE("e-dch-ReconfigurationInfo/e-DCH-RL-InfoNewServingCell", edch_power_rules),
	TABLE("e-dch-ReconfInfoSameCell", edch_power_rules),
	TABLE("", edch_power_rules),
	CALL("", end_unused_channels),
	{}
};
