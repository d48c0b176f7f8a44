/* SPDX-License-Identifier: GPL-2.0-only */
/* Cell search (4.1, annex C). */
#ifndef UTRA_L1_FDD_SEARCH_H
#define UTRA_L1_FDD_SEARCH_H

#include "l1/procedure.h"

#define UTRA_CODE_GROUPS	64
#define UTRA_SEARCH_PEAKS	16
/* Code groups that may be tried at one slot timing */
#define UTRA_SEARCH_GUESSES	4
/* Step 2 keeps two frames of sums for each code, so that no shift has to wrap. */
#define UTRA_SEARCH_ROW		32

/* TS 25.213 table 4: the secondary code, 1 to 16, of each group in each slot */
extern const u8 utra_ssc_allocation[UTRA_CODE_GROUPS][UTRA_FRAME_SLOTS];

/**
 * struct utra_search_plan - how to search
 * @primary_slots: results that step 1 sums
 * @secondary_slots: results that step 2 sums
 * @peaks: most slot timings to try
 * @max_cells: the search ends with this many
 * @least_peak: a sum of step 1 must be above this
 * @least_pilot: a sum of step 3 must reach this
 * @wanted: for each group, a bit for each code that is sought
 */
struct utra_search_plan {
	u8 primary_slots;
	u8 secondary_slots;
	u8 peaks;
	u8 max_cells;
	u16 least_peak;
	u32 least_pilot;
	u8 wanted[UTRA_CODE_GROUPS];
};

/* Each step gathers the accelerator's results, and then judges their sums. */
enum utra_search_stage {
	UTRA_SEARCH_IDLE,
	UTRA_SEARCH_PRIMARY,
	UTRA_SEARCH_PICK_PEAKS,
	UTRA_SEARCH_SECONDARY,
	UTRA_SEARCH_PICK_GROUPS,
	UTRA_SEARCH_PILOT,
	UTRA_SEARCH_PICK_CODES,
};

/* An entry of a list that is sorted by falling @score; one of 0 is empty. */
struct utra_search_rank {
	u16 score;
	u16 what;
};

/**
 * struct utra_search - a search
 * @plan: as it was at the request; codes that are found leave its wanted set
 * @stage: enum utra_search_stage
 * @tag: of the request
 * @age: slots since the stage began, up to the latency of a job
 * @heard: results that it has summed
 * @silence: slots since the last
 * @cells: found so far
 * @peak_at: the entry of @peak that is being tried
 * @guess_at: the entry of @guess that is being tried
 * @group: the next to be scored
 * @confirmed: that guess has given a cell
 * @chip: in the slot, of step 1's window or of the peak
 * @peak: slot timings, as chips
 * @guess: as 15 times the group, plus the slot in which the cell's frame starts
 * @io: sum over step 3, 0.01 dBm
 * @pilot: step 3's sum for each code
 * @sum: step 1's for each chip of the window; step 2's for each code and slot
 */
struct utra_search {
	struct utra_search_plan plan;
	u8 stage;
	u8 tag;
	u8 age;
	u8 heard;
	u8 silence;
	u8 cells;
	u8 peak_at;
	u8 guess_at;
	u8 group;
	bool confirmed;
	u16 chip;
	struct utra_search_rank peak[UTRA_SEARCH_PEAKS];
	struct utra_search_rank guess[UTRA_SEARCH_GUESSES];
	s32 io;
	u32 pilot[UTRA_HW_GROUP_CODES];
	u16 sum[UTRA_HW_SECONDARY_CODES * UTRA_SEARCH_ROW];
};

/* search_sums.c: the arithmetic. Each call is one slot's share of the work. */
void utra_search_limits(struct utra_search_plan *plan, s32 min_ec_io_db);
void utra_search_add_primary(struct utra_search *search, const struct utra_hw_primary_sch *result);
void utra_search_add_secondary(struct utra_search *search,
			       const struct utra_hw_secondary_sch *result, unsigned int slot);
void utra_search_add_pilots(struct utra_search *search, const struct utra_hw_pilots *result);

/* Moves the window's highest sum to the peaks. Returns false if it is too low for that. */
bool utra_search_pick_peak(struct utra_search *search);

/* Scores some more groups for the guesses. Returns false when none is left. */
bool utra_search_score_groups(struct utra_search *search);

/* The CPICH Ec/Io, in 0.01 dB, for a sum of step 3 that reaches the plan's least */
s16 utra_search_ec_io(u32 pilot);

#endif /* UTRA_L1_FDD_SEARCH_H */
