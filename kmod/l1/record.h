/* SPDX-License-Identifier: GPL-2.0-only */
/* Makes the records of uapi/utra_record.h. Each function returns the bytes that it wrote. */
#ifndef UTRA_L1_RECORD_H
#define UTRA_L1_RECORD_H

#include <utra_record.h>

#include "l1/engine.h"

/* The part of struct utra_l1 that a recording carries */
#define UTRA_STATE_START	offsetof(struct utra_l1, number)
#define UTRA_STATE_SIZE		(sizeof(struct utra_l1) - UTRA_STATE_START)

/* No more than this is written for a state, and for a slot with all 33 of its parts. */
#define UTRA_MAX_STATE_RECORD	(sizeof(struct utra_record) + sizeof(struct utra_record_state) + \
				 UTRA_STATE_SIZE + 7)
#define UTRA_MAX_SLOT_RECORD	(35 * sizeof(struct utra_record) + sizeof(struct utra_input) + \
				 sizeof(struct utra_output))

/* @to is aligned to 8 bytes. With NULL for it, these two only measure. */
size_t utra_record_layout(void *to);
size_t utra_record_config(void *to, const struct utra_plan *plan, const struct utra_board *board);

size_t utra_record_state(void *to, const struct utra_l1 *l1, u32 serial);
size_t utra_record_slot(void *to, const struct utra_input *in, const struct utra_output *out,
			u32 serial, u32 waiting);

#endif /* UTRA_L1_RECORD_H */
