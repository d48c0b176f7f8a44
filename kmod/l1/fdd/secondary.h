/* SPDX-License-Identifier: GPL-2.0-only */
/* The secondary uplink frequency (6B). */
#ifndef UTRA_L1_FDD_SECONDARY_H
#define UTRA_L1_FDD_SECONDARY_H

#include "l1/fdd/edch.h"
#include "l1/fdd/edch_control.h"
#include "l1/fdd/limit.h"
#include "l1/fdd/quality.h"
#include "l1/fdd/tpc.h"
#include "l1/supervision.h"

/* The index of its events */
#define UTRA_SECONDARY		1

struct utra_secondary_plan {
	struct utra_links_plan links;
	struct utra_edch_control_plan control;
};

/**
 * struct utra_secondary - the secondary uplink frequency; powers are in micro-dB
 * @state: enum utra_status_secondary_uplink
 * @started: the transmitter has been on since the activation
 * @fresh: the next slot sent takes no step
 * @age: slots since the activation, until 40 ms have passed
 * @settled: frames since establishment, until the second phase begins
 * @preamble_left: frames of the power control preamble
 * @heard: the links whose TPC field is known to be present in this report
 * @silenced: a bit for each slot that DTX left out; bit 0 is the latest
 * @sent_run: slots in a row sent before this one, up to 255
 * @tpc_up: the last downlink TPC command
 * @subframe: the one that the timelines stand at
 * @dpcch: its power when last sent
 * @total: likewise, or S32_MIN
 * @pending: steps derived since then
 * @pilot_offset: the part of @dpcch that makes up for fewer pilot bits
 * @active: timeline of the subframes to which DTX cycle 1 applies
 * @link: establishment and failure
 * @tpc: algorithm 2
 * @limit: 5.1.2.6
 * @edch: its transmissions
 * @receiver: their control channels
 * @quality: of its serving F-DPCH
 */
struct utra_secondary {
	u8 state;
	bool started;
	bool fresh;
	u8 age;
	u8 settled;
	u8 preamble_left;
	u8 heard;
	u8 silenced;
	u8 sent_run;
	bool tpc_up;
	u16 subframe;
	s32 dpcch;
	s32 total;
	s32 pending;
	s32 pilot_offset;
	struct utra_timer active;
	struct utra_supervision link;
	struct utra_tpc tpc;
	struct utra_limit limit;
	struct utra_edch edch;
	struct utra_edch_receiver receiver;
	struct utra_quality quality;
};

int utra_secondary_build(struct utra_plan *plan, struct utra_refusal *why);
void utra_secondary_setup(const struct utra_plan *plan, struct utra_hw_setup *setup);
u8 utra_secondary_request(struct utra_l1 *l1, const struct utra_hw_request *request);

/* Refuses the TTIs that have been asked for and have not begun. */
void utra_secondary_flush(struct utra_l1 *l1, u8 cause);

/* Makes the frequency's command in @own, and shares the power limit with @primary. */
void utra_secondary_transmit(struct utra_l1 *l1, const struct utra_hw_secondary_report *report,
			     struct utra_hw_command *own, struct utra_hw_command *primary);

#endif /* UTRA_L1_FDD_SECONDARY_H */
