/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A topic is one file in topics/: the stimulus columns of a group of procedures,
 * what the accelerator makes of them, and the trace columns that show the result.
 */
#ifndef SIM_TOPIC_H
#define SIM_TOPIC_H

#include "registry.h"
#include "series.h"
#include "trace.h"

/**
 * struct sim_input - a stimulus column; lists of them end with a NULL name
 * @name: in the header
 * @help: one phrase
 * @unit: may follow a number; or NULL
 * @words: that stand for values, ended by a NULL name; or NULL
 * @min: least number, scaled by 10^@decimals
 * @max: greatest number; if it equals @min, there are only @words
 * @decimals: more digits are rounded
 */
struct sim_input {
	const char *name;
	const char *help;
	const char *unit;
	const struct utra_name *words;
	s32 min;
	s32 max;
	unsigned int decimals;
};

/* Columns PREFIX0 to PREFIX7, from position @first of a list on */
#define SIM_LINK_INPUTS(first, prefix, ...) \
	[first] = { prefix "0", __VA_ARGS__ }, { prefix "1", __VA_ARGS__ }, \
	{ prefix "2", __VA_ARGS__ }, { prefix "3", __VA_ARGS__ }, { prefix "4", __VA_ARGS__ }, \
	{ prefix "5", __VA_ARGS__ }, { prefix "6", __VA_ARGS__ }, { prefix "7", __VA_ARGS__ }

/* For a level: `none` is UTRA_HW_NO_LEVEL. */
extern const struct utra_name sim_level_words[];

/**
 * struct sim_play - what a topic's hooks work on
 * @row: row number
 * @number: its slot, as the mailbox counts
 * @setup: the bank named by @out
 * @in: for @report, this row's report
 * @out: for @report the previous row's command, for @command this row's. It is
 *	zero before the first row, and if the slot was muted.
 * @series: the cells of the topic's columns, in the order of its @inputs
 * @state: the topic's own, zeroed at the start
 */
struct sim_play {
	u32 row;
	u32 number;
	const struct utra_hw_setup *setup;
	struct utra_input *in;
	const struct utra_output *out;
	struct sim_series *series;
	void *state;
};

/**
 * struct sim_topic - a topic; all but @name, @order and @mode are optional
 * @name: unique
 * @order: of the hooks and of the trace columns; leave gaps
 * @mode: the enum utra_ue_mode in which it runs, or UTRA_ANY_MODE
 * @rows_per_frame: set by one topic of each mode; mailbox slots in 10 ms
 * @inputs: its stimulus columns. Topics that list the same name each get the cells.
 * @check: called as each row is read; returns why its cells are wrong, or NULL
 * @state_size: of sim_play.state
 * @report: adds to the row's report, and flags the extensions that it fills
 * @command: sees the row's command
 * @columns: its trace columns. Topics that list the same name write to the same
 *	cell. The columns that scripts rely on have fixed places; the rest follow.
 */
struct sim_topic {
	const char *name;
	int order;
	int mode;
	unsigned int rows_per_frame;
	const struct sim_input *inputs;
	const char *(*check)(const struct sim_series *series, u32 row);
	size_t state_size;
	void (*report)(const struct sim_play *play);
	void (*command)(const struct sim_play *play);
	const struct sim_trace_column *columns;
};

#define SIM_TOPIC(topic)	SIM_REGISTER(sim_topics, struct sim_topic, topic)
SIM_REGISTRY(sim_topics, struct sim_topic);

/* All topics in order, ended by NULL */
const struct sim_topic *const *sim_topic_list(void);

static inline bool sim_topic_runs(const struct sim_topic *topic, const struct utra_hw_setup *setup)
{
	return topic->mode == UTRA_ANY_MODE || topic->mode == setup->mode;
}

/* A bit for each enum utra_ue_mode that @mode stands for */
static inline unsigned int sim_mode_set(int mode)
{
	if (mode == UTRA_ANY_MODE)
		return BIT(UTRA_UE_MODE_FDD) | BIT(UTRA_UE_MODE_LCR_TDD);
	return BIT(mode);
}

/* As ue.mode has it */
const char *sim_mode_name(int mode);

unsigned int sim_rows_per_frame(const struct utra_hw_setup *setup);

/* The mailbox's number for the slot @ahead rows after slot @number */
static inline u32 sim_slot_after(u32 number, u32 ahead)
{
	return ((u64)number + ahead) % UTRA_HW_SLOT_PERIOD;
}

#endif /* SIM_TOPIC_H */
