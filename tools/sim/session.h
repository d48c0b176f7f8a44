/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * One run of one device, whatever the backend: its clock, the trace, pacing, and
 * what the common options ask for at given rows.
 *
 *	s = sim_session_open(options, params, stdout);
 *	while (s->row < rows) {
 *		fill in s->in, for slot s->number;
 *		if (sim_session_step(s) == SIM_FAILED)
 *			break;
 *		act on s->out;
 *	}
 *	sim_session_close(s);
 */
#ifndef SIM_SESSION_H
#define SIM_SESSION_H

#include "backend.h"
#include "trace.h"

/**
 * struct sim_session - a run
 * @options: as given
 * @backend: for reconfigurations, requests and counters between steps
 * @trace: or NULL; sim_trace_add() takes more columns before the first step
 * @setup: the bank named by the last command, or the one to start with
 * @row: of the next step
 * @number: its slot, as the mailbox counts
 * @late: commands that missed their deadline
 * @in: the next report; each step leaves it empty, with no level measured
 * @out: the last step's command; all zero but its slot and bank if that was muted
 *
 * The rest is private.
 */
struct sim_session {
	const struct sim_options *options;
	struct sim_backend *backend;
	struct sim_trace *trace;
	const struct utra_hw_setup *setup;
	u32 row;
	u32 number;
	u32 late;
	struct utra_input in;
	struct utra_output out;

	struct utra_params **reconfigurations;
	FILE *guest_output;
	size_t next_action;
	u32 lost_until;
	unsigned int bank;
	unsigned int rows_per_frame;
	u64 epoch;
	bool failed;
};

/*
 * Opens the backend, configures it with @params (unless --configure does) and
 * starts it. The trace goes to @trace, if not NULL. Returns NULL after a message.
 */
struct sim_session *sim_session_open(const struct sim_options *options,
				     const struct utra_params *params, FILE *trace);

/* Runs the row's actions, exchanges the slot, writes its trace row, and moves on. */
enum sim_answer sim_session_step(struct sim_session *s);

/* Runs the actions of the end, and frees @s. Returns -1 if these or any step failed. */
int sim_session_close(struct sim_session *s);

/* Reads and validates a configuration file. Returns it, to be freed; or NULL after a message. */
struct utra_params *sim_config_load(const char *path);

#endif /* SIM_SESSION_H */
