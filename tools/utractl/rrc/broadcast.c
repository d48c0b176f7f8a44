// SPDX-License-Identifier: GPL-2.0-only
/* SIB5 and SIB7: the cell's common channels, TS 25.331 8.1.1.6.5 and 8.1.1.6.7. */
#include <string.h>

#include "rule.h"

#define MAX_RESOURCES	32
#define S_OFFSETS	10
/* TS 25.211 table 2: no TFCI and no FBI */
#define COMMON_EDCH_SLOT_FORMAT	1

static void read_common_h_rnti(struct rrc_import *import, struct ie *identity)
{
	struct rrc_cell *cell = &import->state->cell;

	if (cell->n_h_rntis < RRC_MAX_CHOICES)
		cell->h_rnti[cell->n_h_rntis++] = identity->value;
}

static const struct rrc_rule reception_rules[] = {
	LIST("hs-scch-SystemInfo/hS-SCCHChannelisationCodeInfo", HSDPA, SCCH_CODES),
	TABLE("harq-SystemInfo", rrc_harq_rules),
	CALL("common-H-RNTI-information/*", read_common_h_rnti),
	VALUE("bcchSpecific-H-RNTI", HSDPA, BCCH_H_RNTI),
	HIGHER_LAYER("ccch-MappingInfo"),
	HIGHER_LAYER("srb1-MappingInfo"),
	HIGHER_LAYER("common-MAC-ehs-ReorderingQueueList"),
	{}
};

static void read_pich(struct rrc_import *import, struct ie *item)
{
	struct ie *info = ie_find(item, "hsdpa-AssociatedPichInfo");
	struct rrc_cell *cell = &import->state->cell;

	if (cell->n_pichs == RRC_MAX_CHOICES)
		return;
	cell->pich[cell->n_pichs++] = (struct rrc_pich){
		.code = rrc_need(import, info, "channelisationCode256", 0, 255),
		.indicators = 18 << rrc_need(import, info, "pi-CountPerFrame", 0, 3),
		.pdsch_code = rrc_need(import, item, "hs-pdschChannelisationCode", 1, 15),
	};
}

static const struct rrc_rule paging_rules[] = {
	CALL("pich-ForHSDPASupportedPagingList/*", read_pich),
	UNLESS_ZERO("pich-ForHSDPASupportedPagingList/*/*/sttd-Indicator"),
	VALUE("numberOfPcchTransmissions", HS_PAGING, TRANSMISSIONS),
	LIST("transportBlockSizeList", HS_PAGING, SIZES),
	{}
};

static void read_resources(struct rrc_import *import, struct ie *list)
{
	struct utra_common_e_hich_params *hich = &import->params->common_e_hich;
	struct utra_common_edch_params *common = &import->params->common_edch;
	bool complete = true;
	unsigned int n = 0;
	struct ie *item;

	ie_for_each(item, list) {
		int code = ie_value(item, "e-hich-Info/channelisationCode", RRC_NONE);
		int signature = ie_value(item, "e-hich-Info/signatureSequence", RRC_NONE);

		if (n == MAX_RESOURCES)
			break;
		common->s_offsets[n] = ie_value(item, "s-offset", n % S_OFFSETS);
		hich->codes[n] = code;
		hich->signatures[n] = signature;
		complete &= code != RRC_NONE && signature != RRC_NONE;
		n++;
	}
	common->resources = n;
	common->n_s_offsets = n;
	hich->n_codes = n;
	hich->n_signatures = n;
	hich->present = true;
	if (!complete) {
		import->note = "an E-HICH is not given in full, so [common-e-hich] is left out";
		rrc_remove_section(import->params, UTRA_A_SECTION_COMMON_E_HICH);
	}
}

static void read_edch_interference(struct rrc_import *import, struct ie *ie)
{
	import->state->cell.edch_interference = ie->value;
}

static const struct rrc_rule common_edch_rules[] = {
	SET("", DPCH, TYPE, UTRA_DPCH_TYPE_F_DPCH),
	SET("", DPCH, SLOT_FORMAT, COMMON_EDCH_SLOT_FORMAT),
	CALL("ul-InterferenceForCommonEDCH", read_edch_interference),
	TABLE("prach-PreambleForEnhancedUplink", rrc_edch_preamble_rules),
	NAMED("e-dch-TTI", EDCH, TTI),
	VALUE("e-agch-Information/e-AGCH-ChannelisationCode", EDCH, E_AGCH_CODE),
	TABLE("ul-DPCHpowerControlInfoForCommonEDCH", rrc_power_control_rules),
	TABLE("e-dpcch-Info", rrc_e_dpcch_rules),
	TABLE("e-dpdch-Info", rrc_e_dpdch_rules),
	SCALED("dl-FDPCH-TPCcommandErrorRate", POWER, TPC_ERROR_TARGET, 10, 0),
	VALUE("additional-E-DCH-TransmitBackoff", COMMON_EDCH, DPCCH_ONLY),
	VALUE("ack-nack-support-on-HS-DPCCH", COMMON_EDCH, HS_DPCCH),
	SET("", HSDPA, CQI_CYCLE, 0),
	TABLE("measurement-Feedback-Info", rrc_feedback_rules),
	CALL("common-E-DCH-ResourceInfoList", read_resources),
	HIGHER_LAYER("common-E-DCH-MAC-d-FlowList"),
	HIGHER_LAYER("initialServingGrantValue"),
	HIGHER_LAYER("harq-Info"),
	HIGHER_LAYER("max-CCCH-ResourceAllocation"),
	HIGHER_LAYER("max-PeriodForCollisionResolution"),
	HIGHER_LAYER("e-dch-TransmitContinuationOffset"),
	{}
};

/* Each block replaces all that the one before it said. */
static void start_cell(struct rrc_import *import, struct ie *block)
{
	struct rrc_cell *cell = &import->state->cell;

	memset(cell, 0, sizeof(*cell));
	utra_params_init(&cell->params);
	import->params = &cell->params;
	import->tfcs = cell->tfc;
}

/* A terminal draws one of several PRACHs. Here it is the first, and the others are reported. */
static void read_first_prach(struct rrc_import *import, struct ie *list)
{
	if (list->child)
		rrc_apply_rules(import, rrc_prach_rules, ie_visit(list->child));
}

static void read_first_ccch_format(struct rrc_import *import, struct ie *list)
{
	if (list->child)
		rrc_apply_rules(import, rrc_ccch_format_rules, ie_visit(list->child));
}

const struct rrc_rule rrc_sib5_rules[] = {
	CALL("tdd", rrc_refuse_tdd),
	CALL("", start_cell),
	CALL("prach-SystemInformationList", read_first_prach),
	CALL("additionalPRACH-TF-and-TFCS-CCCH-List", read_first_ccch_format),
	TABLE("hs-dsch-CommonSystemInformation", reception_rules),
	TABLE("hs-dsch-PagingSystemInformation", paging_rules),
	TABLE("commonEDCHSystemInfoFDD", common_edch_rules),
	UNLESS_ZERO("primaryCCPCH-Info/tx-DiversityIndicator"),
	UNLESS_ZERO("sib6indicator"),
	HIGHER_LAYER("cbs-DRX-Level1Information"),
	HIGHER_LAYER("cbs-DRX-Level1Information-extension"),
	HIGHER_LAYER("frequencyBandIndicator"),
	HIGHER_LAYER("frequencyBandIndicator2"),
	HIGHER_LAYER("frequencyBandIndicator3"),
	HIGHER_LAYER("frequencyBandsIndicatorSupport"),
	HIGHER_LAYER("multipleFrequencyBandIndicatorListFDD"),
	HIGHER_LAYER("hsdpa-CellIndicator"),
	HIGHER_LAYER("edch-CellIndicator"),
	HIGHER_LAYER("tresetUsageIndicator"),
	{}
};

static void read_interference(struct rrc_import *import, struct ie *block)
{
	import->state->interference = rrc_need(import, block, "ul-Interference", -110, -70);
}

/* Its persistence levels are for the MAC. */
const struct rrc_rule rrc_sib7_rules[] = {
	CALL("tdd", rrc_refuse_tdd),
	CALL("", read_interference),
	HIGHER_LAYER(""),
	{}
};
