// SPDX-License-Identifier: GPL-2.0-only
/* Discontinuous transmission and reception: TS 25.331 8.5.34, 8.6.6.38 and 8.6.6.39. */
#include "rule.h"

static const struct rrc_rule cycle_rules[] = {
	NAMED("ue-dtx-Cycle1-2ms", DTX, CYCLE_1),
	NAMED("ue-dtx-Cycle2-2ms", DTX, CYCLE_2),
	NAMED("mac-dtx-Cycle-2ms", DTX, MAC_CYCLE),
	NAMED("ue-dtx-Cycle1-10ms", DTX, CYCLE_1),
	NAMED("ue-dtx-Cycle2-10ms", DTX, CYCLE_2),
	NAMED("mac-dtx-Cycle-10ms", DTX, MAC_CYCLE),
	{}
};

/* A log that starts late may have missed the E-DCH's own TTI. */
static void read_tti(struct rrc_import *import, struct ie *cycles)
{
	if (!import->state->from_start)
		import->params->edch.tti = ie_number_in(cycles->name);
}

static const struct rrc_rule dtx_rules[] = {
	CALL("e-dch-TTI-Length/*", read_tti),
	TABLE("e-dch-TTI-Length/*", cycle_rules),
	NAMED("ue-dtx-cycle2InactivityThreshold", DTX, INACTIVITY),
	RESET("", DTX, LONG_PREAMBLE),
	NAMED("ue-dtx-long-preamble-length", DTX, LONG_PREAMBLE),
	NAMED("cqi-dtx-Timer", DTX, CQI_TIMER),
	NAMED("ue-dpcch-Burst1", DTX, BURST_1),
	NAMED("ue-dpcch-Burst2", DTX, BURST_2),
	HIGHER_LAYER("ue-dtx-cycle2DefaultSG"),
	HIGHER_LAYER("mac-InactivityThreshold"),
	{}
};

static const struct rrc_rule drx_rules[] = {
	NAMED("ue-drx-Cycle", DRX, CYCLE),
	NAMED("ue-drx-Cycle-InactivityThreshold", DRX, INACTIVITY),
	NAMED("ue-GrantMonitoring-InactivityThreshold", DRX, GRANT_INACTIVITY),
	VALUE("ue-drx-GrantMonitoring", DRX, GRANT_MONITORING),
	{}
};

/* The information replaces what was stored, so a half that it omits is off. */
static void replace_patterns(struct rrc_import *import, struct ie *info)
{
	const struct ie *format = ie_find(info, "uplink-DPCCHSlotFormatInformation");
	struct rrc_state *state = import->state;

	rrc_remove_section(&state->stored, UTRA_A_SECTION_DRX);
	if (!ie_find(info, "dtx-Info"))
		rrc_remove_section(&state->stored, UTRA_A_SECTION_DTX);

	state->uplink.dtx_slot_format = format ? ie_number_in(format->label) : 1;
	if (state->uplink.dtx_slot_format < 0)
		rrc_refuse(import, "the uplink DPCCH slot format is a spare value");
}

static void count_timing(struct rrc_import *import, struct ie *timing)
{
	import->state->timings++;
}

static const struct rrc_rule timing_rules[] = {
	CALL("newTiming", count_timing),
	NAMED("newTiming/enablingDelay", DTX, ENABLING_DELAY),
	VALUE("newTiming/ue-dtx-drx-Offset", DTX, OFFSET),
	/* This only marks the section as signalled: the identifier is set with the result. */
	SET("continue", DTX, TIMING_ID, 0),
	{}
};

static void end_without_timing(struct rrc_import *import, struct ie *message)
{
	if (ie_find(message, "dtx-drx-TimingInfo"))
		return;
	rrc_remove_section(&import->state->stored, UTRA_A_SECTION_DTX);
	rrc_remove_section(&import->state->stored, UTRA_A_SECTION_DRX);
}

const struct rrc_rule rrc_cpc_rules[] = {
	CALL("dtx-drx-Info", replace_patterns),
	TABLE("dtx-drx-Info/dtx-Info", dtx_rules),
	TABLE("dtx-drx-Info/drx-Info", drx_rules),
	TABLE("dtx-drx-TimingInfo/timing", timing_rules),
	CALL("", end_without_timing),
	{}
};
