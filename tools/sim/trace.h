/* SPDX-License-Identifier: GPL-2.0-only */
/* The CSV trace. A cell that nothing is written to stays empty. */
#ifndef SIM_TRACE_H
#define SIM_TRACE_H

#include <stdio.h>

#include "l1/engine.h"

struct sim_trace;

/**
 * struct sim_row - what a trace row is made from
 * @n: row number
 * @number: the slot, as the mailbox counts
 * @muted: there was no command
 * @setup: the bank in force
 * @in: the report
 * @out: the command and its extensions
 * @cmd: &@out->command
 * @context: as given to sim_trace_add(); NULL for a topic's column
 */
struct sim_row {
	u32 n;
	u32 number;
	bool muted;
	const struct utra_hw_setup *setup;
	const struct utra_input *in;
	const struct utra_output *out;
	const struct utra_hw_command *cmd;
	void *context;
};

/**
 * struct sim_trace_column - a column; lists of them end with a NULL name
 * @name: in the header
 * @write: fills the cell with the sim_cell_*() functions, or leaves it empty
 * @arg: passed to @write, for columns that share it
 */
struct sim_trace_column {
	const char *name;
	void (*write)(struct sim_trace *t, const struct sim_row *row, int arg);
	int arg;
};

static inline bool sim_row_flag(const struct sim_row *row, u16 flag)
{
	return le16_to_cpu(row->cmd->flags) & flag;
}

/* Whether the uplink DPCCH is sent */
static inline bool sim_row_sends(const struct sim_row *row)
{
	return sim_row_flag(row, UTRA_HW_CMD_DPCCH);
}

/* Has the columns of its mode's topics. Nothing is written before the first row, or the end. */
struct sim_trace *sim_trace_open(FILE *file);

/* Appends columns, before the first row. */
void sim_trace_add(struct sim_trace *t, const struct sim_trace_column *columns, void *context);

/* These return -1, after a message, if the file cannot be written. It stays open. */
int sim_trace_write(struct sim_trace *t, struct sim_row *row);
int sim_trace_close(struct sim_trace *t);

void sim_cell_int(struct sim_trace *t, s64 value);

/* @value / @scale, rounded half away from zero to @decimals; never "-0.00" */
void sim_cell_fixed(struct sim_trace *t, s64 value, u32 scale, unsigned int decimals);

/* Appends @text, which has no comma, quote or line break. */
void sim_cell_text(struct sim_trace *t, const char *text);

/* The same, after a space unless the cell is empty */
void sim_cell_word(struct sim_trace *t, const char *word);

/* A word for each bit that is set, from the @count of @names */
void sim_cell_bits(struct sim_trace *t, u32 bits, const char *const *names, size_t count);

/* A level of the mailbox, in 0.01 dB; nothing if it was not measured */
void sim_cell_level(struct sim_trace *t, __le16 level);

/* An amplitude of the mailbox, relative to the DPCCH's */
void sim_cell_amplitude(struct sim_trace *t, u32 amplitude);

/* A column's @write: 1 if the command has the flag UTRA_HW_CMD_* in @arg, else 0 */
void sim_write_flag(struct sim_trace *t, const struct sim_row *row, int arg);

#endif /* SIM_TRACE_H */
