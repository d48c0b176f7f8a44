/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A way to reach the engine: in this process, or in a guest's kernel. Functions
 * that return int give 0, or say on stderr what went wrong and give -1.
 */
#ifndef SIM_BACKEND_H
#define SIM_BACKEND_H

#include <stdio.h>

#include "l1/engine.h"
#include "options.h"
#include "registry.h"

/* The emulated board's limit, 0.001 dBm */
#define SIM_BOARD_POWER		33000
#define SIM_BOARD_CAPS		(UTRA_HW_CAP_FDD | UTRA_HW_CAP_LCR_TDD)

enum sim_answer {
	SIM_FAILED = -1,
	SIM_ANSWERED,
	SIM_MUTED,	/* there is no command, so nothing is sent or received */
	SIM_LATE,	/* it missed its deadline; a session gives SIM_MUTED for this too */
};

/* The head of each backend's own state */
struct sim_backend {
	const struct sim_backend_ops *ops;
};

/**
 * struct sim_backend_ops - a backend, chosen by --via
 * @name: the argument of --via
 * @help: one phrase
 * @open: returns a stopped device, or NULL; @options outlives it
 * @configure: replaces the whole configuration, as `utractl config apply` does: at
 *	once while stopped, else at @cfn, which may be UTRA_NEXT_FRAME
 * @start: starts the configured device, and tells with which setup bank
 * @request: hands in a MAC request by the host's path, with the next slot
 * @exchange: interrupts with @in, whose host requests it ignores, and collects the
 *	command. @deadline is a sim_now() after which it is late, or 0 for lockstep.
 *	It writes @out only for SIM_ANSWERED.
 * @setup: a setup bank, valid until the next @configure or @shell
 * @counters: reads the device's statistics
 * @shell: runs a command line in the guest, copies its output to @out, and fails
 *	if it does; NULL for a backend with no guest
 * @close: stops the device and frees all; fails if the guest's kernel warned
 *
 * All but @exchange are called between slots.
 */
struct sim_backend_ops {
	const char *name;
	const char *help;
	struct sim_backend *(*open)(const struct sim_options *options);
	int (*configure)(struct sim_backend *be, const struct utra_params *params, int cfn);
	int (*start)(struct sim_backend *be, const struct utra_start *start, unsigned int *bank);
	int (*request)(struct sim_backend *be, const struct utra_hw_request *request);
	enum sim_answer (*exchange)(struct sim_backend *be, const struct utra_input *in,
				    struct utra_output *out, u64 deadline);
	const struct utra_hw_setup *(*setup)(struct sim_backend *be, unsigned int bank);
	int (*counters)(struct sim_backend *be, struct utra_counters *counters);
	int (*shell)(struct sim_backend *be, const char *command, FILE *out);
	int (*close)(struct sim_backend *be);
};

#define SIM_BACKEND(ops)	SIM_REGISTER(sim_backends, struct sim_backend_ops, ops)
SIM_REGISTRY(sim_backends, struct sim_backend_ops);

#endif /* SIM_BACKEND_H */
