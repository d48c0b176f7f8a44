/* SPDX-License-Identifier: GPL-2.0-only */
/* What the topics of 1.28 Mcps TDD share. */
#ifndef SIM_TOPICS_TDD_H
#define SIM_TOPICS_TDD_H

#include "sim/topic.h"

/* Their trace columns follow those of FDD. */
#define TDD_ORDER	5000
#define TDD_NO_CELL	S32_MIN

extern const struct utra_name tdd_ss_words[];
extern const struct utra_name tdd_tpc_words[];

/* A TPC cell, 0 or 1, as the mailbox has it; @otherwise if it is empty */
static inline s8 tdd_tpc_cell(const struct sim_play *p, unsigned int column, s8 otherwise)
{
	s32 cell = sim_series_value(&p->series[column], p->row, TDD_NO_CELL);

	return cell == TDD_NO_CELL ? otherwise : cell ? S8_MAX : -S8_MAX;
}

/* Both are all zero if the command has no such extension. */
const struct utra_hw_tdd_tx *tdd_tx(const struct utra_output *out);
const struct utra_hw_tdd_hs_tx *tdd_hs_tx(const struct utra_output *out);

/* Adds a request for this very sub-frame. */
void tdd_request(const struct sim_play *p, u8 type, u16 value, u8 arg);

/* These leave the cell empty if the burst is not sent. */
void tdd_cell_power(struct sim_trace *t, const struct utra_hw_burst *burst);
void tdd_cell_advance(struct sim_trace *t, const struct utra_hw_burst *burst);

#endif /* SIM_TOPICS_TDD_H */
