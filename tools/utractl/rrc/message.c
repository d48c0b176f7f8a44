// SPDX-License-Identifier: GPL-2.0-only
/* The messages that bear on layer 1, and the tables that apply to each. */
#include <string.h>

#include "rule.h"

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
	HIGHER_LAYER("new-DSCH-RNTI"),
	HIGHER_LAYER("ueMobilityStateIndicator"),
	HIGHER_LAYER("sr-vcc-Info"),
	HIGHER_LAYER("mbms-PL-ServiceRestrictInfo"),
	HIGHER_LAYER("mbms-RB-ListReleasedToChangeTransferMode"),
	HIGHER_LAYER("rab-InformationMBMSPtpList"),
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
	HIGHER_LAYER("umRlc-ReEstablishmentRBList"),
	HIGHER_LAYER("pdcp-ROHC-TargetMode"),
	HIGHER_LAYER("dl-CounterSynchronisationInfo"),
	{}
};

static void enter_dedicated(struct rrc_import *import, struct ie *ie)
{
	rrc_state_enter(import->state, UTRA_UE_STATE_CELL_DCH);
}

/* From Release 7 the coefficient is the first of several. */
static void read_paging_cycle(struct rrc_import *import, struct ie *ie)
{
	int coefficient = (ie->child ?: ie)->value;

	if (coefficient >= 3 && coefficient <= 9)
		import->state->paging_cycle = 1 << coefficient;
}

static void change_state(struct rrc_import *import, struct ie *message)
{
	static const int states[] = {
		UTRA_UE_STATE_CELL_DCH, UTRA_UE_STATE_CELL_FACH, UTRA_UE_STATE_CELL_PCH,
		UTRA_UE_STATE_URA_PCH,
	};
	struct ie *cycle = ie_find(message, "utran-DRX-CycleLengthCoeff");
	int indicator = rrc_need(import, message, "rrc-StateIndicator", 0, 3);

	rrc_state_enter(import->state, states[indicator]);
	if (cycle)
		read_paging_cycle(import, cycle);
}

/* A stored or default configuration leaves as much unknown as a late start does. */
static void forget_transport(struct rrc_import *import, struct ie *configuration)
{
	memset(&import->state->transport, 0, sizeof(import->state->transport));
	import->state->from_start = false;
}

static const struct rrc_rule channel_rules[] = {
	TABLE("", rrc_addressee_rules),
	CALL("preconfiguration", forget_transport),
	CALL("dl-InformationPerRL-List/*/tdd", rrc_refuse_tdd),
	TABLE("", rrc_transport_rules),
	TABLE("", rrc_dpch_rules),
	TABLE("", rrc_link_rules),
	TABLE("", rrc_diversity_rules),
	TABLE("", rrc_hspa_rules),
	TABLE("", rrc_multicell_rules),
	TABLE("", rrc_secondary_uplink_rules),
	TABLE("", rrc_cpc_rules),
	TABLE("", rrc_gap_rules),
	TABLE("", higher_layer_rules),
	{}
};

static void mark_in_use(struct rrc_import *import, struct ie *message)
{
	import->state->in_use = true;
}

static const struct rrc_rule reconfiguration_rules[] = {
	CALL("", mark_in_use),
	CALL("", change_state),
	TABLE("", channel_rules),
	{}
};

static void release(struct rrc_import *import, struct ie *message)
{
	rrc_state_release(import->state);
}

static void start_connection(struct rrc_import *import, struct ie *message)
{
	rrc_state_release(import->state);
	import->state->from_start = true;
}

static const struct rrc_rule setup_rules[] = {
	CALL("", start_connection),
	CALL("", change_state),
	TABLE("", channel_rules),
	{}
};

/* TS 25.331 8.3.6.3: beside a stored configuration the offset follows from the S-RNTI. */
static void set_default_offset(struct rrc_import *import, struct ie *configuration)
{
	struct utra_params *params = import->params;
	unsigned int i;

	params->dpch.doff = ie_value(import->message, "new-U-RNTI/s-RNTI-2", 0) % 600 * 512;
	for (i = 0; i < UTRA_MAX_LINKS; i++)
		if (params->link[i].present)
			params->link[i].frame_offset = params->dpch.doff % RRC_FRAME_CHIPS;
}

static const struct rrc_rule handover_rules[] = {
	CALL("", start_connection),
	CALL("", enter_dedicated),
	CALL("preconfiguration/tdd", rrc_refuse_tdd),
	CALL("preconfiguration", forget_transport),
	TABLE("preconfiguration", rrc_preconfigured_dpch_rules),
	TABLE("preconfiguration", rrc_link_rules),
	CALL("preconfiguration", set_default_offset),
	HIGHER_LAYER("preconfiguration/rab-Info"),
	TABLE("", channel_rules),
	{}
};

static const struct rrc_rule update_rules[] = {
	CALL("", mark_in_use),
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
	CALL("", mark_in_use),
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

/* Whatever the log has missed, a terminal that asks for a connection has none. */
static const struct rrc_rule request_rules[] = {
	CALL("", release),
	TABLE("", rrc_sender_rules),
	{}
};

static void enter_fach(struct rrc_import *import, struct ie *message)
{
	rrc_state_enter(import->state, UTRA_UE_STATE_CELL_FACH);
}

/* TS 25.331 8.3.1.2: these are sent in CELL_FACH, also after a radio link failure. */
static const struct rrc_rule cell_update_rules[] = {
	CALL("", enter_fach),
	TABLE("", rrc_sender_rules),
	{}
};

static const struct rrc_rule failure_rules[] = {
	HIGHER_LAYER(""),
	{}
};

#define ANSWERED(name, rules) \
	{ name, rules, RRC_ORDER, name "Failure" }, { name "Failure", failure_rules, RRC_FAILURE }
#define LEAVING(system) \
	{ "handoverFromUTRANCommand-" system, release_rules, RRC_ORDER, "handoverFromUTRANFailure" }

static const struct rrc_message messages[] = {
	{ "rrcConnectionSetup", setup_rules },
	{ "handoverToUTRANCommand", handover_rules },
	ANSWERED("radioBearerSetup", reconfiguration_rules),
	ANSWERED("radioBearerReconfiguration", reconfiguration_rules),
	ANSWERED("radioBearerRelease", reconfiguration_rules),
	ANSWERED("transportChannelReconfiguration", reconfiguration_rules),
	ANSWERED("physicalChannelReconfiguration", reconfiguration_rules),
	ANSWERED("activeSetUpdate", update_rules),
	ANSWERED("measurementControl", measurement_rules),
	ANSWERED("cellChangeOrderFromUTRAN", release_rules),
	LEAVING("GSM"),
	LEAVING("GERANIu"),
	LEAVING("CDMA2000"),
	LEAVING("EUTRA"),
	{ "handoverFromUTRANFailure", failure_rules, RRC_FAILURE },
	{ "cellUpdateConfirm", reconfiguration_rules },
	{ "utranMobilityInformation", timer_rules },
	{ "rrcConnectionRelease", release_rules },
	{ "uraUpdateConfirm", ura_rules },
	{ "rrcConnectionRequest", request_rules, RRC_UPLINK },
	{ "cellUpdate", cell_update_rules, RRC_UPLINK },
	{ "uraUpdate", cell_update_rules, RRC_UPLINK },
	{ "SysInfoType1", timer_rules, RRC_BROADCAST },
	{ "SysInfoType5", rrc_sib5_rules, RRC_BROADCAST },
	{ "SysInfoType5bis", rrc_sib5_rules, RRC_BROADCAST },
	{ "SysInfoType7", rrc_sib7_rules, RRC_BROADCAST },
	{}
};

const struct rrc_message *rrc_message_of(const struct ie *ie)
{
	const struct rrc_message *message;

	for (message = messages; message->name; message++)
		if (ie_is(ie, message->name))
			return message;
	return NULL;
}
