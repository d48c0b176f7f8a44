// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <signal.h>
#include <sys/prctl.h>
#include <sys/signalfd.h>
#include <sys/wait.h>
#include <unistd.h>

#include "common/diag.h"
#include "process.h"

#define CANNOT_RUN	127
#define SIGNALLED	128

static sigset_t held_signals(void)
{
	static const int ending[] = { SIGHUP, SIGINT, SIGTERM, 0 };
	struct sigaction action;
	sigset_t set;

	sigemptyset(&set);
	sigaddset(&set, SIGCHLD);
	/* One that is ignored, as under nohup, would be queued if it were blocked. */
	for (const int *number = ending; *number; number++)
		if (!sigaction(*number, NULL, &action) && action.sa_handler != SIG_IGN)
			sigaddset(&set, *number);
	return set;
}

int sim_signals_hold(void)
{
	sigset_t set = held_signals();
	int fd = signalfd(-1, &set, SFD_CLOEXEC);

	if (fd < 0)
		message("cannot watch for signals: %m");
	else
		sigprocmask(SIG_BLOCK, &set, NULL);
	return fd;
}

static void unblock(void)
{
	sigset_t set = held_signals();

	sigprocmask(SIG_UNBLOCK, &set, NULL);
}

void sim_signals_release(int fd)
{
	close(fd);
	unblock();
}

pid_t sim_spawn(const char *const *argv, int stdio)
{
	pid_t parent = getpid(), pid;

	/* If we inherited it ignored, there would be no exit status to wait for. */
	signal(SIGCHLD, SIG_DFL);
	pid = fork();
	if (pid < 0)
		message("cannot run %s: %m", argv[0]);
	if (pid)
		return pid;

	signal(SIGTERM, SIG_DFL);
	unblock();
	if (prctl(PR_SET_PDEATHSIG, SIGTERM) || getppid() != parent)
		_exit(CANNOT_RUN);
	if (stdio < 0 || (dup2(stdio, STDIN_FILENO) >= 0 && dup2(stdio, STDOUT_FILENO) >= 0))
		execvp(argv[0], (char *const *)argv);
	message("cannot run %s: %m", argv[0]);
	_exit(CANNOT_RUN);
}

int sim_reap(pid_t pid)
{
	int status;

	while (waitpid(pid, &status, 0) < 0)
		if (errno != EINTR)
			return CANNOT_RUN;
	return WIFEXITED(status) ? WEXITSTATUS(status) : SIGNALLED + WTERMSIG(status);
}
