/* SPDX-License-Identifier: GPL-2.0-only */
/* The plan and state of the FDD procedures (TS 25.214). */
#ifndef UTRA_L1_FDD_FDD_H
#define UTRA_L1_FDD_FDD_H

#include "l1/fdd/common.h"
#include "l1/fdd/cqi.h"
#include "l1/fdd/dl_power.h"
#include "l1/fdd/dtx.h"
#include "l1/fdd/edch.h"
#include "l1/fdd/format.h"
#include "l1/fdd/gain.h"
#include "l1/fdd/gap.h"
#include "l1/fdd/hsdpa.h"
#include "l1/fdd/links.h"
#include "l1/fdd/option.h"
#include "l1/fdd/power.h"
#include "l1/fdd/sync.h"
#include "l1/fdd/timing.h"

/* The frame offset with which an uplink frame would start with the P-CCPCH's */
#define UTRA_P_CCPCH_OFFSET	(UTRA_FRAME_UNITS - UTRA_T0_UNITS)

struct utra_fdd_plan {
	struct utra_links_plan links;
	struct utra_power_plan power;
	struct utra_hs_plan hs;
	struct utra_dtx_plan dtx;
	struct utra_cqi_plan cqi;
	struct utra_format format[UTRA_FORMATS];
	struct utra_gap_plan gap;

	UTRA_OPTIONS(UTRA_OPTION_PLAN)

	/* The second is the 2 ms TTI that a common E-DCH may offer beside one of 10 ms. */
	struct utra_edch_plan edch[2];
	struct utra_gain_plan gain;
};

/**
 * struct utra_fdd - the state of the FDD procedures
 * @subframe: the uplink subframe, 5 CFN + S
 * @phase: the slot within it
 * @uplink: the UTRA_HW_ON_* reasons for which this slot is sent; 0 if it is not
 * @sent_run: slots in a row sent before this one, up to 255
 * @heard: the links whose TPC field is known to be present in this report
 * @serving_heard: the serving link is one of them
 * @frame_offset: of the serving cell's downlink frame, units. On the P-CCPCH's
 *	slots it is UTRA_P_CCPCH_OFFSET.
 * @options: a bit for each enum utra_option_id that runs before the doorbell
 * @finishing: and after it
 *
 * The other members are each one procedure's.
 */
struct utra_fdd {
	u16 subframe;
	u8 phase;
	u8 uplink;
	u8 sent_run;
	u8 heard;
	bool serving_heard;
	u8 frame_offset;
	u8 options;
	u8 finishing;
	struct utra_common common;
	struct utra_gap gap;
	struct utra_dtx dtx;
	struct utra_hs hs;
	struct utra_cqi cqi;
	struct utra_gain gain;
	struct utra_power power;
	struct utra_dl_power dl_power;
	struct utra_timing timing;
	struct utra_edch edch;
	struct utra_sync sync;

	UTRA_OPTIONS(UTRA_OPTION_STATE)
};

int utra_fdd_build(struct utra_plan *plan, struct utra_refusal *why);
void utra_fdd_setup(const struct utra_plan *plan, struct utra_hw_setup *setup);

/* Begins at the clock's slot, which utra_fdd_tick() then moves on from. */
void utra_fdd_start(struct utra_l1 *l1);
void utra_fdd_set_time(struct utra_l1 *l1, unsigned int frame, unsigned int slot);
void utra_fdd_tick(struct utra_l1 *l1);
void utra_fdd_activate(struct utra_l1 *l1, const struct utra_plan *old);
u8 utra_fdd_request(struct utra_l1 *l1, const struct utra_hw_request *request);
void utra_fdd_answer(struct utra_l1 *l1, const struct utra_input *in, struct utra_output *out);
void utra_fdd_finish(struct utra_l1 *l1, const struct utra_input *in);
void utra_fdd_snapshot(const struct utra_l1 *l1, struct utra_snapshot *snapshot);

#endif /* UTRA_L1_FDD_FDD_H */
