/* SPDX-License-Identifier: GPL-2.0-only */
/* The options of every subcommand that runs a session. */
#ifndef SIM_OPTIONS_H
#define SIM_OPTIONS_H

#include "l1/engine.h"

#define SIM_MAX_ROWS		100000000
/* In place of a row: after the last */
#define SIM_END			U32_MAX

enum sim_action_type {
	SIM_RECONFIGURE,
	SIM_SHELL,
	SIM_LOSE,
};

/**
 * struct sim_action - something to do before a row
 * @type: what
 * @row: when, or SIM_END
 * @last: SIM_LOSE: the last row whose interrupt is lost
 * @cfn: SIM_RECONFIGURE: the activation CFN, or UTRA_NEXT_FRAME
 * @text: the configuration file, or the command line
 */
struct sim_action {
	enum sim_action_type type;
	u32 row;
	u32 last;
	int cfn;
	char *text;
};

/**
 * struct sim_options - the common options
 * @via: the backend
 * @start: --seed and --power
 * @seed_given: --seed was given, so that a file's own seed gives way
 * @slots_given: the same for --slots
 * @slots: rows to run
 * @cfn: the frame of row 0
 * @paced: keep to the wall clock
 * @timeout: seconds to wait for each answer of a guest
 * @record: the file for a recording, or NULL
 * @kernel: the guest's, or NULL
 * @configure: a guest command that configures the device, or NULL
 * @guest_output: the file for what guest commands print, or NULL for stderr
 * @vm_args: more arguments for utra-vm
 * @n_vm_args: length of @vm_args
 * @actions: by row, and within a row as given
 * @n_actions: length of @actions
 * @program: see sim_command.wraps; ended by NULL, or NULL
 */
struct sim_options {
	const struct sim_backend_ops *via;
	struct utra_start start;
	bool seed_given;
	bool slots_given;
	u32 slots;
	u32 cfn;
	bool paced;
	unsigned int timeout;
	const char *record;
	const char *kernel;
	const char *configure;
	const char *guest_output;
	const char **vm_args;
	size_t n_vm_args;
	struct sim_action *actions;
	size_t n_actions;
	char **program;
};

/**
 * struct sim_option - a long option
 * @name: without the dashes
 * @arg: the name of its argument, or NULL if it takes none
 * @help: one phrase
 * @set: takes it; returns -1 after saying what is wrong with @arg. A
 *	subcommand keeps its own options in static variables.
 */
struct sim_option {
	const char *name;
	const char *arg;
	const char *help;
	int (*set)(struct sim_options *options, const char *arg);
};

extern const struct sim_option sim_session_options[];

/* Two of those, for subcommands that take only some */
int sim_option_cfn(struct sim_options *o, const char *arg);
int sim_option_paced(struct sim_options *o, const char *arg);

void sim_options_init(struct sim_options *options);
void sim_options_free(struct sim_options *options);

/* Refuses options that do not go together. */
int sim_options_check(const struct sim_options *options);

/* Reads the argument of --@name, scaled by 10^@decimals; says what is wrong with it. */
int sim_option_number(const char *name, const char *arg, unsigned int decimals, s64 min, s64 max,
		      s64 *value);

/* The same for a whole number that is not negative */
int sim_option_count(const char *name, const char *arg, u32 min, u32 max, u32 *count);

#endif /* SIM_OPTIONS_H */
