// SPDX-License-Identifier: GPL-2.0-only
/*
 * MIMO, HS-SCCH-less operation and secondary cells: TS 25.331 8.6.6.40, 8.6.6.41 and 8.6.6.45.
 * Each ends with a message that neither configures it nor says that it continues.
 */
#include "rule.h"

/* The ratios are 1/2 to 9/10, and then this. */
#define RATIO_ONE	9
#define FIRST_OF_LIST	2
#define FIRST_OF_LIST_2	4

static void read_ratio(struct rrc_import *import, struct ie *ratio)
{
	int index = rrc_need(import, ratio->parent, "mimoN-M-Ratio", 0, RATIO_ONE);

	import->params->hsdpa.mimo_n = index == RATIO_ONE ? 1 : index + 1;
	import->params->hsdpa.mimo_m = index == RATIO_ONE ? 1 : index + 2;
}

static void start_mimo(struct rrc_import *import, struct ie *operation)
{
	if (operation->value)
		return;
	import->params->hsdpa.mimo_n = 1;
	import->params->hsdpa.mimo_m = 1;
}

static const struct rrc_rule mimo_rules[] = {
	SET("mimoOperation", HSDPA, MIMO, true),
	CALL("mimoOperation", start_mimo),
	CALL("mimoN-M-Ratio", read_ratio),
	{}
};

static void read_scch_less_formats(struct rrc_import *import, struct ie *list)
{
	struct utra_scch_less_params *less = &import->params->scch_less;
	unsigned int count = 0;
	struct ie *item;

	ie_for_each(item, list) {
		if (count == sizeof(less->sizes) / sizeof(*less->sizes))
			break;
		less->sizes[count] = rrc_need(import, item, "hs-scch-LessTFSI", 1, 90);
		less->second_code[count++] = !!ie_value(item, "hs-scch-LessSecondCodeSupport", 0);
	}
	less->n_sizes = count;
	less->n_second_code = count;
}

static const struct rrc_rule scch_less_rules[] = {
	VALUE("hs-pdsch-CodeIndex", SCCH_LESS, CODE),
	CALL("hs-scch-LessTFS", read_scch_less_formats),
	{}
};

static void continue_scch_less(struct rrc_import *import, struct ie *ie)
{
	import->params->scch_less = import->old->stored.scch_less;
	if (!import->params->scch_less.present)
		import->note = "HS-SCCH-less operation continues, but its configuration is unknown";
}

static void continue_cell(struct rrc_import *import, struct ie *ie)
{
	struct utra_cell_params *cell = &import->params->cell[import->index];

	*cell = import->old->stored.cell[import->index];
	cell->mimo = false;
	if (!cell->present)
		import->note = "a secondary cell continues, but its configuration is unknown";
}

static const struct rrc_rule new_cell_rules[] = {
	VALUE("new-H-RNTI", CELL, H_RNTI),
	SET("dl-64QAM-Configured", CELL, QAM64, true),
	VALUE("primaryCPICH-Info/primaryScramblingCode", CELL, SCRAMBLING_CODE),
	LIST("hS-SCCHChannelisationCodeInfo", CELL, SCCH_CODES),
	SCALED("measurementPowerOffset", CELL, POWER_OFFSET, 5, 0),
	VALUE("uarfcn-DL", CELL, UARFCN),
	HIGHER_LAYER("hs-DSCH-TBSizeTable"),
	{}
};

static void use_mimo(struct rrc_import *import, struct ie *operation)
{
	struct utra_cell_params *cell = &import->params->cell[import->index];

	cell->mimo = cell->present;
}

/* One ratio serves all cells, and the serving cell's goes first. */
static void read_cell_ratio(struct rrc_import *import, struct ie *ratio)
{
	if (!import->params->hsdpa.mimo)
		read_ratio(import, ratio);
}

/* From Release 9 the choice is one level down, beside that for MIMO. */
static const struct rrc_rule cell_rules[] = {
	CALL("continue", continue_cell),
	TABLE("newConfiguration", new_cell_rules),
	CALL("configurationInfo/continue", continue_cell),
	TABLE("configurationInfo/newConfiguration", new_cell_rules),
	CALL("secondaryCellMIMOparameters/*", use_mimo),
	CALL("secondaryCellMIMOparameters/newConfiguration/mimoN-M-Ratio", read_cell_ratio),
	{}
};

static void read_first_cell(struct rrc_import *import, struct ie *info)
{
	import->index = 1;
	rrc_apply_rules(import, cell_rules, info);
}

static const struct rrc_rule listed_cell_rules[] = {
	TABLE("dl-SecondaryCellInfoFDD", cell_rules),
	{}
};

static void read_cell_list(struct rrc_import *import, struct ie *list)
{
	struct ie *item;

	import->index = ie_is(list, "additionalDLSecCellInfoListFDD2") ? FIRST_OF_LIST_2 :
									 FIRST_OF_LIST;
	for (item = list->child; item && import->index < UTRA_MAX_CELLS; item = item->next) {
		rrc_apply_rules(import, listed_cell_rules, ie_visit(item));
		import->index++;
	}
}

static void end_all(struct rrc_import *import, struct ie *message)
{
	import->params->hsdpa.mimo = false;
	rrc_remove_section(import->params, UTRA_A_SECTION_SCCH_LESS);
	rrc_remove_section(import->params, UTRA_A_SECTION_CELL);
}

const struct rrc_rule rrc_multicell_rules[] = {
	CALL("", end_all),
	TABLE("mimoParameters", mimo_rules),
	CALL("hs-scch-LessInfo/hs-scchLessOperation/continue", continue_scch_less),
	TABLE("hs-scch-LessInfo/hs-scchLessOperation/newOperation", scch_less_rules),
	CALL("dl-SecondaryCellInfoFDD", read_first_cell),
	CALL("additionalDLSecCellInfoListFDD", read_cell_list),
	CALL("additionalDLSecCellInfoHandoverToUtranListFDD", read_cell_list),
	CALL("additionalDLSecCellInfoListFDD2", read_cell_list),
	{}
};
