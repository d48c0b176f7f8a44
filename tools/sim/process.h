/* SPDX-License-Identifier: GPL-2.0-only */
/* Child processes that do not outlive us, and signals that wait until we have tidied up. */
#ifndef SIM_PROCESS_H
#define SIM_PROCESS_H

#include <sys/types.h>

/* Runs @argv, with @stdio as its stdin and stdout unless that is -1. Returns its pid, or -1. */
pid_t sim_spawn(const char *const *argv, int stdio);

/* Waits for it, and returns its exit status as a shell would. */
int sim_reap(pid_t pid);

/*
 * Holds back SIGHUP, SIGINT, SIGTERM and SIGCHLD, and returns a signalfd that is
 * readable while one is pending; or -1 after a message.
 */
int sim_signals_hold(void);

/* Closes that descriptor. A signal that was not read from it then takes its course. */
void sim_signals_release(int fd);

#endif /* SIM_PROCESS_H */
