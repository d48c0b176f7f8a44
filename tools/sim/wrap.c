// SPDX-License-Identifier: GPL-2.0-only
/* Working for as long as another program runs. */
#include <signal.h>
#include <stdlib.h>
#include <sys/signalfd.h>
#include <unistd.h>

#include "process.h"
#include "wrap.h"

int sim_wrap(char **program, int signals, int (*work)(void *data, int signals), void *data)
{
	pid_t child = program ? sim_spawn((const char *const *)program, -1) : 0;
	struct signalfd_siginfo info = { };
	int err;

	if (child < 0)
		return EXIT_FAILURE;

	do {
		err = work(data, signals) || read(signals, &info, sizeof(info)) != sizeof(info);
	} while (!err && info.ssi_signo == SIGCHLD &&
		 (info.ssi_pid != child || info.ssi_code == CLD_STOPPED ||
		  info.ssi_code == CLD_CONTINUED));

	if (!child)
		return err;
	if (err || info.ssi_signo != SIGCHLD)
		kill(child, SIGTERM);
	return sim_reap(child) ?: err;
}
