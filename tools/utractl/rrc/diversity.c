// SPDX-License-Identifier: GPL-2.0-only
/*
 * Closed-loop transmit diversity and SSDT: TS 25.331 8.6.6.24 and 8.6.6.25.
 * Release 5 dropped SSDT and mode 2, so the ASN.1 now calls their elements dummies.
 */
#include "rule.h"

enum { NO_DIVERSITY, STTD, CLOSED_LOOP_1, CLOSED_LOOP_2 };

#define SSDT_OFF	3

/* No parameter stands for STTD, so that is reported. */
static void read_mode(struct rrc_import *import, struct ie *mode)
{
	rrc_remove_section(import->params, UTRA_A_SECTION_TX_DIVERSITY);
	mode->seen = mode->value != STTD;
	if (mode->value != CLOSED_LOOP_1 && mode->value != CLOSED_LOOP_2)
		return;
	import->params->tx_diversity.present = true;
	import->params->tx_diversity.mode = mode->value == CLOSED_LOOP_1 ? 1 : 2;
}

static const struct rrc_rule ssdt_rules[] = {
	SCALED("s-Field", SSDT, S_FIELD, 1, 1),
	VALUE("codeWordSet", SSDT, CODE_LENGTH),
	SET("", SSDT, CODE_SET, UTRA_SSDT_CODE_SET_FINAL),
	UNLESS_ZERO("ssdt-UL"),
	{}
};

static void read_ssdt(struct rrc_import *import, struct ie *code_set)
{
	if (code_set->value != SSDT_OFF) {
		rrc_apply_rules(import, ssdt_rules, code_set->parent);
		return;
	}
	rrc_remove_section(import->params, UTRA_A_SECTION_SSDT);
	code_set->parent->dismissed = true;
}

const struct rrc_rule rrc_link_diversity_rules[] = {
	SET("", LINK, CLOSED_LOOP, false),
	SET("closedLoopTimingAdjMode", LINK, CLOSED_LOOP, true),
	SCALED("closedLoopTimingAdjMode", LINK, CLOSED_LOOP_TIMING, 1, 1),
	VALUE("dummy", LINK, SSDT_ID),
	{}
};

const struct rrc_rule rrc_diversity_rules[] = {
	CALL("dl-CommonInformation/tx-DiversityMode", read_mode),
	CALL("dl-CommonInformation/dummy/codeWordSet", read_ssdt),
	/* In an active set update */
	CALL("tx-DiversityMode", read_mode),
	CALL("dummy4/codeWordSet", read_ssdt),
	{}
};
