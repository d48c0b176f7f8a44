/* SPDX-License-Identifier: GPL-2.0-only */
/* Reads a recording, on any host and from any release. */
#ifndef SIM_REPLAY_RECORDING_H
#define SIM_REPLAY_RECORDING_H

#include <stdio.h>

#include "common/diag.h"
#include "l1/record.h"

/**
 * struct recording - a file being read
 * @file: at the next record
 * @offset: in the file, of the record last read
 * @next: and of the one after it
 * @type: of the record last read
 * @length: of @data
 * @data: its content
 */
struct recording {
	FILE *file;
	u64 offset;
	u64 next;
	u16 type;
	u32 length;
	void *data;
};

int recording_open(struct recording *r, FILE *file, struct diag *diag);
/* Returns 1 for a record, 0 where the file stops, or -1. */
int recording_next(struct recording *r, struct diag *diag);
void recording_close(struct recording *r);

/* These decode the record last read. */
int recording_config(const struct recording *r, struct utra_plan *plan, struct diag *diag);
/* @slot gets the head; what @in and @out do not get is zeroed. */
int recording_slot(const struct recording *r, struct utra_record_slot *slot, struct utra_input *in,
		   struct utra_output *out, struct diag *diag);

/* The members of a state, as a layout record lists them */
struct state_layout {
	struct utra_record_field *fields;
	size_t count;
};

int state_layout_read(struct state_layout *layout, const void *data, size_t length,
		      struct diag *diag);

/*
 * Sets the engine's state from @bytes, member by member and by name, whatever
 * their places, widths and byte order. What @layout lacks is zeroed.
 */
int state_load(struct utra_l1 *l1, const struct state_layout *layout, const u8 *bytes,
	       size_t length, struct diag *diag);

#endif /* SIM_REPLAY_RECORDING_H */
