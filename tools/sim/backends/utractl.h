/* SPDX-License-Identifier: GPL-2.0-only */
/* The operations that all backends with a guest share: each runs utractl there. */
#ifndef SIM_BACKENDS_UTRACTL_H
#define SIM_BACKENDS_UTRACTL_H

#include "sim/backend.h"
#include "sim/guest.h"
#include "sim/wire.h"

/* The head of such a backend's state. @wire is for those that have the mailbox at hand. */
struct sim_guest_backend {
	struct sim_backend backend;
	struct sim_guest guest;
	struct sim_wire wire;
};

int sim_utractl_configure(struct sim_backend *be, const struct utra_params *params, int cfn);
int sim_utractl_start(struct sim_backend *be, const struct utra_start *start);
int sim_utractl_request(struct sim_backend *be, const struct utra_hw_request *request);
int sim_utractl_counters(struct sim_backend *be, struct utra_counters *counters);
int sim_utractl_shell(struct sim_backend *be, const char *command, FILE *out);

/* After a start: checks that it has reached @mailbox, and tells with which bank. */
int sim_utractl_started(const void *mailbox, unsigned int *bank);

int sim_wired_start(struct sim_backend *be, const struct utra_start *start, unsigned int *bank);
enum sim_answer sim_wired_exchange(struct sim_backend *be, const struct utra_input *in,
				   struct utra_output *out, u64 deadline);
const struct utra_hw_setup *sim_wired_setup(struct sim_backend *be, unsigned int bank);

/* All operations but open and close, for a backend with a wire */
#define SIM_WIRED_OPS				\
	.configure = sim_utractl_configure,	\
	.start = sim_wired_start,		\
	.request = sim_utractl_request,		\
	.exchange = sim_wired_exchange,		\
	.setup = sim_wired_setup,		\
	.counters = sim_utractl_counters,	\
	.shell = sim_utractl_shell

#endif /* SIM_BACKENDS_UTRACTL_H */
