/* SPDX-License-Identifier: GPL-2.0-only */
/* The subcommands of utra-sim. */
#ifndef SIM_COMMAND_H
#define SIM_COMMAND_H

#include "options.h"
#include "registry.h"

#define SIM_EXIT_USAGE	2

/**
 * struct sim_command - a subcommand
 * @name: as typed
 * @operands: for the usage line, such as "CONFIG STIMULUS"
 * @help: one phrase
 * @example: a whole command line
 * @min_operands: fewer are wrong usage
 * @max_operands: so are more
 * @session: it takes the common options, those of struct sim_options
 * @wraps: the words after "--" are a program to run, and go to sim_options.program
 * @options: its own, ended by a NULL name; or NULL
 * @run: does the job, and returns the exit status; @operands ends with NULL
 */
struct sim_command {
	const char *name;
	const char *operands;
	const char *help;
	const char *example;
	int min_operands;
	int max_operands;
	bool session;
	bool wraps;
	const struct sim_option *options;
	int (*run)(struct sim_options *options, char **operands);
};

#define SIM_COMMAND(command)	SIM_REGISTER(sim_commands, struct sim_command, command)
SIM_REGISTRY(sim_commands, struct sim_command);

#endif /* SIM_COMMAND_H */
