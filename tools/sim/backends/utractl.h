/* SPDX-License-Identifier: GPL-2.0-only */
/* The operations that all backends with a guest share: each runs utractl there. */
#ifndef SIM_BACKENDS_UTRACTL_H
#define SIM_BACKENDS_UTRACTL_H

#include "sim/backend.h"
#include "sim/guest.h"

/* The head of such a backend's state */
struct sim_guest_backend {
	struct sim_backend backend;
	struct sim_guest guest;
};

int sim_utractl_configure(struct sim_backend *be, const struct utra_params *params, int cfn);
int sim_utractl_start(struct sim_backend *be, const struct utra_start *start);
int sim_utractl_request(struct sim_backend *be, const struct utra_hw_request *request);
int sim_utractl_counters(struct sim_backend *be, struct utra_counters *counters);
int sim_utractl_shell(struct sim_backend *be, const char *command, FILE *out);

#endif /* SIM_BACKENDS_UTRACTL_H */
