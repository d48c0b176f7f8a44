/* SPDX-License-Identifier: GPL-2.0-only */
/* The active set. */
#ifndef UTRA_L1_FDD_LINKS_H
#define UTRA_L1_FDD_LINKS_H

#include "l1/procedure.h"

#define UTRA_LINK_SETS		6

/**
 * struct utra_links_plan - the active set
 * @state: enum utra_ue_state
 * @common: outside CELL_DCH a common E-DCH can be had, whose one link is link 0
 * @fractional: the links have an F-DPCH
 * @present: a bit for each link
 * @delayed: the links whose TPC field ends too late for the next uplink slot
 * @count: number of links in CELL_DCH
 * @serving: the link of the serving HS-DSCH cell, or else the first
 * @n_sets: number of radio link sets
 * @set: the links of each
 * @cell: what tells each link's cell from all others
 */
struct utra_links_plan {
	u8 state;
	bool common;
	bool fractional;
	u8 present;
	u8 delayed;
	u8 count;
	u8 serving;
	u8 n_sets;
	u8 set[UTRA_LINK_SETS];
	u32 cell[UTRA_MAX_LINKS];
};

int utra_links_build(struct utra_plan *plan, struct utra_refusal *why);
void utra_links_setup(const struct utra_plan *plan, struct utra_hw_setup *setup);

/* The links of @links whose cells are in @old too */
u8 utra_links_kept(const struct utra_links_plan *links, const struct utra_links_plan *old);

/* The value for struct utra_fdd's frame_offset */
u8 utra_links_frame_offset(const struct utra_l1 *l1);

bool utra_links_new_serving_cell(const struct utra_plan *plan, const struct utra_plan *old);

/* F-DPCH formats 1 to 8 have N_OFF1 above 2 (TS 25.211 5.3.2.6). */
static inline bool utra_tpc_is_delayed(int f_dpch_format)
{
	return f_dpch_format >= 1 && f_dpch_format <= 8;
}

/*
 * Those @links whose TPC field for this slot is known to be present (5.1.2.2.1).
 * Bit n of @silenced is set if DTX left out the slot n + 1 before this.
 */
u8 utra_links_heard(const struct utra_l1 *l1, const struct utra_links_plan *links, u8 silenced);

#endif /* UTRA_L1_FDD_LINKS_H */
