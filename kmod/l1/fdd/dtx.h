/* SPDX-License-Identifier: GPL-2.0-only */
/* Discontinuous transmission and reception (6C). */
#ifndef UTRA_L1_FDD_DTX_H
#define UTRA_L1_FDD_DTX_H

#include "l1/procedure.h"

/**
 * struct utra_dtx_window - for one slot, what keeps it on
 * @during: the HS-DPCCH fields that overlap the slot
 * @before: that have the slot as their postamble
 * @after: that have it in their preamble in cycle 1
 * @long_after: likewise in cycle 2
 * @preamble: timeline of the uplink subframes whose short preamble holds the slot
 * @long_preamble: and whose long one does
 *
 * The first four each hold two timelines, joined by utra_dtx_fields().
 */
struct utra_dtx_window {
	u32 during;
	u32 before;
	u32 after;
	u32 long_after;
	u32 preamble;
	u32 long_preamble;
};

static inline u32 utra_dtx_fields(u16 harq, u16 cqi)
{
	return (u32)cqi << 16 | harq;
}

/**
 * struct utra_dtx_plan - the patterns
 * @cycle_1: uplink bursts while the E-DCH is active
 * @cycle_2: uplink bursts after it has been inactive
 * @reception: HS-SCCH subframes monitored
 * @inactivity: subframes that lead to cycle 2
 * @long_preamble: slots; no shorter than the short one
 * @cqi_first: the first uplink subframe that a CQI overlaps, from the one before its number
 * @cqi_last: and the last
 * @cycle_lag: 1 if an HS-DPCCH subframe starts in the uplink subframe before its number
 * @horizon: timeline of the subframes that can keep the present slot on
 * @window: by the slot of the uplink subframe
 */
struct utra_dtx_plan {
	struct utra_pattern cycle_1;
	struct utra_pattern cycle_2;
	struct utra_pattern reception;
	u16 inactivity;
	u8 long_preamble;
	u8 cqi_first;
	u8 cqi_last;
	u8 cycle_lag;
	u32 horizon;
	struct utra_dtx_window window[UTRA_SUBFRAME_SLOTS];
};

/**
 * struct utra_switch - something that HS-SCCH orders turn off and on
 * @ordered: timeline of the subframes at which an order acts
 * @to_off: of those, the ones that turn it off
 * @off: its state
 */
struct utra_switch {
	u32 ordered;
	u32 to_off;
	bool off;
};

/**
 * struct utra_dtx - DTX and DRX
 * @enabled: DTX_DRX_mode: the enabling delay is over
 * @on: UL_DTX_mode
 * @delay: frames left of the enabling delay
 * @silenced: a bit for each slot that DTX left out; bit 0 is the latest decided
 * @cycle_1: timeline of that pattern's bursts
 * @cycle_2: likewise
 * @active: timeline of the subframes to which cycle 1 applies
 * @awake: timeline of the HS-SCCH subframes monitored after data
 * @dtx: orders for DTX, by uplink subframe
 * @drx: orders for DRX, by HS-SCCH subframe
 */
struct utra_dtx {
	bool enabled;
	bool on;
	u8 delay;
	u8 silenced;
	u32 cycle_1;
	u32 cycle_2;
	struct utra_timer active;
	struct utra_timer awake;
	struct utra_switch dtx;
	struct utra_switch drx;
};

int utra_dtx_build(struct utra_plan *plan, struct utra_refusal *why);

/* Whether the timing is new, so that the enabling delay restarts */
bool utra_dtx_starts_over(const struct utra_plan *plan, const struct utra_plan *old);
void utra_dtx_activate(struct utra_l1 *l1, const struct utra_plan *old, bool new_channel);
void utra_dtx_shift(struct utra_l1 *l1);
void utra_dtx_snapshot(const struct utra_l1 *l1, struct utra_snapshot *snapshot);

/* Takes UTRA_HW_ORDER_* bits that came in the HS-SCCH subframe at timeline bit @bit. */
void utra_dtx_order(struct utra_l1 *l1, unsigned int bit, u8 order);

/* An E-DCH TTI ends where the subframe at timeline bit @bit starts. */
void utra_dtx_edch_ends(struct utra_l1 *l1, unsigned int bit);

/* The hooks of DRX, for the HS-SCCH subframe at timeline bit @bit */
void utra_drx_stay_awake(struct utra_l1 *l1, unsigned int bit);
void utra_drx_take_order(struct utra_l1 *l1, unsigned int bit);
bool utra_drx_listens(const struct utra_l1 *l1, unsigned int bit);

/* Subframes of notice that always leave time for an E-DCH TTI's preamble */
unsigned int utra_dtx_lead(const struct utra_l1 *l1);

/* Whether a TTI that starts @ahead subframes from now can still have its whole preamble */
bool utra_dtx_preamble_fits(const struct utra_l1 *l1, unsigned int ahead);

/* Timeline of the HS-DPCCH subframes whose CQI overlaps a burst of the pattern */
u32 utra_dtx_cqi_in_bursts(const struct utra_l1 *l1);

/* Decides this slot: the UTRA_HW_ON_* reasons to send the DPCCH, or 0. */
u8 utra_dtx_slot(struct utra_l1 *l1);

#endif /* UTRA_L1_FDD_DTX_H */
