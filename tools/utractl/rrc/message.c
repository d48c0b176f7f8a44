// SPDX-License-Identifier: GPL-2.0-only
/* The messages that bear on layer 1, and the tables that apply to each. */
#include "rule.h"

#define CELL_DCH	0
#define URA_PCH		3

static const struct rrc_rule higher_layer_rules[] = {
	HIGHER_LAYER("rrc-TransactionIdentifier"),
	HIGHER_LAYER("activationTime"),
	HIGHER_LAYER("delayRestrictionFlag"),
	HIGHER_LAYER("initialUE-Identity"),
	HIGHER_LAYER("u-RNTI"),
	HIGHER_LAYER("new-U-RNTI"),
	HIGHER_LAYER("new-C-RNTI"),
	HIGHER_LAYER("integrityProtectionModeInfo"),
	HIGHER_LAYER("cipheringModeInfo"),
	HIGHER_LAYER("cipheringAlgorithm"),
	HIGHER_LAYER("utran-DRX-CycleLengthCoeff"),
	HIGHER_LAYER("capabilityUpdateRequirement"),
	HIGHER_LAYER("systemSpecificCapUpdateReq"),
	HIGHER_LAYER("supportForChangeOfUE-Capability"),
	HIGHER_LAYER("responseToChangeOfUE-Capability"),
	HIGHER_LAYER("cn-InformationInfo"),
	HIGHER_LAYER("primary-plmn-Identity"),
	HIGHER_LAYER("ura-Identity"),
	HIGHER_LAYER("waitTime"),
	HIGHER_LAYER("signallingConnectionRelIndication"),
	HIGHER_LAYER("rlc-Re-establishIndicatorRb2-3or4"),
	HIGHER_LAYER("rlc-Re-establishIndicatorRb5orAbove"),
	HIGHER_LAYER("srb-InformationSetupList"),
	HIGHER_LAYER("rab-InformationSetup"),
	HIGHER_LAYER("rab-InformationSetupList"),
	HIGHER_LAYER("rab-InformationSetupListExt"),
	HIGHER_LAYER("rab-InformationReconfigList"),
	HIGHER_LAYER("rb-InformationReconfigList"),
	HIGHER_LAYER("rb-InformationAffectedList"),
	HIGHER_LAYER("rb-InformationChangedList"),
	HIGHER_LAYER("rb-PDCPContextRelocationList"),
	HIGHER_LAYER("pdcp-ROHC-TargetMode"),
	HIGHER_LAYER("dl-CounterSynchronisationInfo"),
	{}
};

static void enter_dedicated(struct rrc_import *import, struct ie *ie)
{
	import->state->dedicated = true;
}

/* The indicator is mandatory: without it the message is of a release that tshark does not know. */
static void change_state(struct rrc_import *import, struct ie *message)
{
	if (rrc_need(import, message, "rrc-StateIndicator", CELL_DCH, URA_PCH) == CELL_DCH)
		enter_dedicated(import, message);
	else
		rrc_state_leave_dedicated(import->state);
}

static void refuse_tdd(struct rrc_import *import, struct ie *ie)
{
	rrc_refuse(import, "it is for TDD");
}

static const struct rrc_rule channel_rules[] = {
	TABLE("", rrc_addressee_rules),
	CALL("dl-InformationPerRL-List/*/tdd", refuse_tdd),
	TABLE("", rrc_transport_rules),
	TABLE("", rrc_dpch_rules),
	TABLE("", rrc_link_rules),
	TABLE("", rrc_hspa_rules),
	TABLE("", rrc_cpc_rules),
	TABLE("", rrc_gap_rules),
	TABLE("", higher_layer_rules),
	{}
};

static const struct rrc_rule reconfiguration_rules[] = {
	CALL("", change_state),
	TABLE("", channel_rules),
	{}
};

static void release(struct rrc_import *import, struct ie *message)
{
	rrc_state_release(import->state);
}

/* A stored or default configuration leaves as much unknown as a late start does. */
static void start_connection(struct rrc_import *import, struct ie *message)
{
	rrc_state_release(import->state);
	import->state->from_start = !ie_search(message, "preconfiguration");
}

static const struct rrc_rule setup_rules[] = {
	CALL("", start_connection),
	TABLE("", reconfiguration_rules),
	{}
};

static const struct rrc_rule handover_rules[] = {
	CALL("", start_connection),
	CALL("", enter_dedicated),
	TABLE("", channel_rules),
	{}
};

static const struct rrc_rule update_rules[] = {
	CALL("", enter_dedicated),
	TABLE("", channel_rules),
	{}
};

static const struct rrc_rule release_rules[] = {
	TABLE("", rrc_addressee_rules),
	CALL("", release),
	HIGHER_LAYER(""),
	{}
};

static const struct rrc_rule ura_rules[] = {
	TABLE("", rrc_addressee_rules),
	CALL("", change_state),
	HIGHER_LAYER(""),
	{}
};

static const struct rrc_rule measurement_rules[] = {
	TABLE("", rrc_gap_rules),
	HIGHER_LAYER(""),
	{}
};

/* An extension repeats the element with wider ranges, so all resets come first. */
static const struct rrc_rule timer_rules[] = {
	TABLE("", rrc_addressee_rules),
	RESET("ue-ConnTimersAndConstants", SYNC, T312),
	RESET("ue-ConnTimersAndConstants", SYNC, N312),
	RESET("ue-ConnTimersAndConstants", SYNC, T313),
	RESET("ue-ConnTimersAndConstants", SYNC, N313),
	RESET("ue-ConnTimersAndConstants", SYNC, N315),
	VALUE("ue-ConnTimersAndConstants/t-312", SYNC, T312),
	NAMED("ue-ConnTimersAndConstants/n-312", SYNC, N312),
	VALUE("ue-ConnTimersAndConstants/t-313", SYNC, T313),
	NAMED("ue-ConnTimersAndConstants/n-313", SYNC, N313),
	NAMED("ue-ConnTimersAndConstants/n-315", SYNC, N315),
	HIGHER_LAYER(""),
	{}
};

static const struct rrc_rule common_channel_rules[] = {
	HIGHER_LAYER("sib6indicator"),
	HIGHER_LAYER("cbs-DRX-Level1Information"),
	HIGHER_LAYER("frequencyBandIndicator"),
	HIGHER_LAYER("frequencyBandIndicator2"),
	HIGHER_LAYER("hsdpa-CellIndicator"),
	HIGHER_LAYER("edch-CellIndicator"),
	HIGHER_LAYER("prach-Information-SIB5-List"),
	HIGHER_LAYER("prach-Information-SIB6-List"),
	HIGHER_LAYER("expirationTimeFactor"),
	{}
};

static const struct {
	const char *name;
	const struct rrc_rule *rules;
} messages[] = {
	{ "rrcConnectionSetup", setup_rules },
	{ "handoverToUTRANCommand", handover_rules },
	{ "radioBearerSetup", reconfiguration_rules },
	{ "radioBearerReconfiguration", reconfiguration_rules },
	{ "radioBearerRelease", reconfiguration_rules },
	{ "transportChannelReconfiguration", reconfiguration_rules },
	{ "physicalChannelReconfiguration", reconfiguration_rules },
	{ "cellUpdateConfirm", reconfiguration_rules },
	{ "activeSetUpdate", update_rules },
	{ "measurementControl", measurement_rules },
	{ "utranMobilityInformation", timer_rules },
	{ "rrcConnectionRelease", release_rules },
	{ "uraUpdateConfirm", ura_rules },
	{ "rrcConnectionRequest", rrc_sender_rules },
	{ "cellUpdate", rrc_sender_rules },
	{ "SysInfoType1", timer_rules },
	{ "SysInfoType5", common_channel_rules },
	{ "SysInfoType5bis", common_channel_rules },
	{ "SysInfoType7", common_channel_rules },
	{}
};

const struct rrc_rule *rrc_message_rules(const struct ie *ie)
{
	unsigned int i;

	for (i = 0; messages[i].name; i++)
		if (ie_is(ie, messages[i].name))
			return messages[i].rules;
	return NULL;
}
