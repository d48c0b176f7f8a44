/* SPDX-License-Identifier: GPL-2.0-only */
/* Writes a recording of the engine in this process, as `utractl record` does of a device. */
#ifndef SIM_REPLAY_WRITER_H
#define SIM_REPLAY_WRITER_H

#include "l1/engine.h"

struct recording_writer;

/* Says what is wrong, and returns NULL, if @path cannot be written. Both arguments outlive it. */
struct recording_writer *recording_writer_open(const char *path, const struct utra_board *board);

/* Call it after utra_l1_start(). */
void recording_write_start(struct recording_writer *w, const struct utra_l1 *l1);

/* @waiting is the plan that was staged when the slot began, or NULL. */
void recording_write_slot(struct recording_writer *w, const struct utra_plan *waiting,
			  const struct utra_input *in, const struct utra_output *out);

/* Returns 0, or says that the file is not whole and returns -1. */
int recording_writer_close(struct recording_writer *w);

#endif /* SIM_REPLAY_WRITER_H */
