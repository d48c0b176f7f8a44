/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A guest under utra-vm, with a shell that takes commands from us. Functions that
 * return int give 0, or say on stderr what went wrong and give -1.
 */
#ifndef SIM_GUEST_H
#define SIM_GUEST_H

#include <stdio.h>
#include <sys/types.h>

#include "options.h"

/**
 * struct sim_guest - a guest; zero it to begin
 * @pid: of utra-vm, or 0
 * @socket: its stdin and stdout; it hangs up when the guest has gone
 * @timeout: seconds
 * @hung: it missed a time-out, and will not be asked to end
 */
struct sim_guest {
	pid_t pid;
	int socket;
	unsigned int timeout;
	bool hung;
};

/* Starts utra-vm, with the backend's own @vm_args (ended by NULL), and does not wait. */
int sim_guest_boot(struct sim_guest *g, const struct sim_options *options,
		   const char *const *vm_args);

/* Starts a shell on this machine in place of a guest. Its utractl is about device @id. */
int sim_guest_local(struct sim_guest *g, const struct sim_options *options, unsigned int id);

/* Runs a shell command, copies its output to @out, and returns its exit status; or -1. */
int sim_guest_run(struct sim_guest *g, const char *command, FILE *out);

/* Ends the guest, if there is one. Fails unless utra-vm was content with it. */
int sim_guest_end(struct sim_guest *g);

#endif /* SIM_GUEST_H */
