/* SPDX-License-Identifier: GPL-2.0-only */
/* E-HICH, E-RGCH and E-AGCH (6B, 6C.3). */
#ifndef UTRA_L1_FDD_EDCH_CONTROL_H
#define UTRA_L1_FDD_EDCH_CONTROL_H

#include "l1/procedure.h"

#define UTRA_EDCH_CELLS		UTRA_HW_EDCH_CELLS
/* The E-HICHs, three non-serving E-RGCHs and the E-AGCH may all differ in time. */
#define UTRA_EDCH_WINDOWS	8
/* Subframes ahead for which results are held; divides UTRA_CFN_SUBFRAMES */
#define UTRA_EDCH_PENDING	16

/* A set of cells is also the set of their E-HICHs. */
#define UTRA_EDCH_HICHS		0x0f
#define utra_edch_rgchs(cells)	((cells) << UTRA_HW_E_RGCH(0))

/**
 * struct utra_edch_cells - an E-DCH active set; sets of cells have a bit for each
 * @channels: a bit for each control channel that exists
 * @serving_set: the serving E-DCH radio link set
 * @serving: the serving cell
 * @n_sets: number of radio link sets
 * @set: the cells of each that have an E-HICH; the first holds the serving cell
 * @frame_offset: of each cell, units
 * @threshold: of a reliable soft value, from the serving set and from others
 */
struct utra_edch_cells {
	u16 channels;
	u8 serving_set;
	u8 serving;
	u8 n_sets;
	u8 set[UTRA_EDCH_CELLS];
	u8 frame_offset[UTRA_EDCH_CELLS];
	u8 threshold[2];
};

/**
 * struct utra_edch_window - control channels that start and end together
 * @fields: their bits in a report
 * @answers: the transmission that its E-HICHs answer, as in a receiver's sent
 * @with_hich: likewise those whose E-HICH it overlaps
 * @with_scch: timeline of the HS-SCCH subframes that start during it
 * @channels: a bit for each
 * @start: units from the start of the TTI that it is for; negative
 * @slots: its length
 * @offset: units from the start of the slot in which it starts
 * @ahead: subframes from that slot to the TTI
 * @reported_ahead: and from the slot of its report
 */
struct utra_edch_window {
	u64 fields;
	u32 answers;
	u32 with_hich;
	u16 with_scch;
	u16 channels;
	s16 start;
	u8 slots;
	u8 offset;
	u8 ahead;
	u8 reported_ahead;
};

/**
 * struct utra_edch_schedule - what happens in each slot of a frame
 * @cells: that it is made for
 * @round_trip: subframes until a HARQ process comes round again
 * @results_ahead: subframes from a TTI's results to that TTI
 * @results: a bit for each slot that gives results
 * @starts: for each slot, a bit for each window that starts in it
 * @reported: and for each that its report holds
 * @window: those in use come first
 */
struct utra_edch_schedule {
	struct utra_edch_cells cells;
	u8 round_trip;
	u8 results_ahead;
	u16 results;
	u8 starts[UTRA_FRAME_SLOTS];
	u8 reported[UTRA_FRAME_SLOTS];
	struct utra_edch_window window[UTRA_EDCH_WINDOWS];
};

/**
 * struct utra_edch_receiver - the control channels of one frequency
 * @fields: what was reported for each TTI to come, by its first subframe
 * @heard: the channels that were received for it
 * @sent: bit n is set if a TTI began n subframes ago
 * @scheduled: of those, the ones with scheduled data
 * @awake: the subframes of grant monitoring after them
 * @grant: the last absolute grant, or 0
 */
struct utra_edch_receiver {
	u64 fields[UTRA_EDCH_PENDING];
	u16 heard[UTRA_EDCH_PENDING];
	u32 sent;
	u32 scheduled;
	struct utra_timer awake;
	u8 grant;
};

/* Outside CELL_DCH only the cells of @schedule are known before a resource is. */
struct utra_edch_control_plan {
	struct utra_hw_edch_set setup;
	struct utra_edch_schedule schedule;
};

/**
 * struct utra_edch_control - E-DCH control on the primary frequency
 * @buffered: the MAC has scheduled data
 * @host_mac: the last E-DCH request came by netlink
 * @announce: the next command names the common E-DCH resource's E-HICH
 * @receiver: results on their way
 * @common: the schedule of that resource
 */
struct utra_edch_control {
	bool buffered;
	bool host_mac;
	bool announce;
	struct utra_edch_receiver receiver;
	struct utra_edch_schedule common;
};

/* A channel's bits in a report */
static inline u64 utra_edch_field(unsigned int channel)
{
	unsigned int bits = UTRA_HW_EDCH_SOFT_BITS + (channel == UTRA_HW_E_AGCH);

	return (u64)utra_run(0, bits) << UTRA_HW_EDCH_SHIFT(channel);
}

/* Works out @cells from @setup, in which each cell has a radio link @set and an @rg index. */
void utra_edch_cells_build(const struct utra_params *params, struct utra_hw_edch_set *setup,
			   const u8 *set, const u8 *rg, struct utra_edch_cells *cells);
void utra_edch_identities(struct utra_hw_edch_set *setup, s32 primary, s32 secondary);

/* Fills in a @schedule that has its cells, for a @tti in subframes. */
void utra_edch_schedule(struct utra_edch_schedule *schedule, unsigned int tti);

/* Adds what DRX needs. */
void utra_edch_schedule_drx(struct utra_edch_schedule *schedule, const struct utra_plan *plan);

int utra_edch_control_build(struct utra_plan *plan, struct utra_refusal *why);
void utra_edch_control_slot(struct utra_l1 *l1, const struct utra_input *in,
			    struct utra_output *out);

/* Forgets what has been received from the cells that differ between two sets. */
void utra_edch_change_cells(struct utra_edch_receiver *rx, const struct utra_hw_edch_set *set,
			    const struct utra_hw_edch_set *old);

/* Begins a subframe, with which a TTI is @sent or not; @flags are its request's. */
void utra_edch_subframe(const struct utra_l1 *l1, struct utra_edch_receiver *rx, bool sent,
			u8 flags);

/* Runs one slot of a @frequency, 0 or 1, and returns the command's UTRA_HW_EDCH_* bits. */
u32 utra_edch_receive(struct utra_l1 *l1, struct utra_edch_receiver *rx,
		      const struct utra_edch_schedule *schedule, u64 report, u8 frequency);

/* The results in @fields of the channels @heard, as UTRA_HW_EDCH_* bits (6B.1, 6B.2) */
u32 utra_edch_detect(const struct utra_edch_cells *cells, u64 fields, unsigned int heard);

#endif /* UTRA_L1_FDD_EDCH_CONTROL_H */
