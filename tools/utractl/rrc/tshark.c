// SPDX-License-Identifier: GPL-2.0-only
/* Runs tshark, which has the ASN.1 of TS 25.331, and reads what it decodes. */
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <spawn.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include "capture.h"

/* Returns 0 or an errno. */
static int spawn(pid_t *pid, int input, int output, int errors)
{
	static char *const argv[] = { "tshark", "-n", "-r", "-", "-T", "pdml", NULL };
	posix_spawn_file_actions_t actions;
	int err = posix_spawn_file_actions_init(&actions);

	if (err)
		return err;
	err = posix_spawn_file_actions_adddup2(&actions, input, STDIN_FILENO) ?:
	      posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO) ?:
	      posix_spawn_file_actions_adddup2(&actions, errors, STDERR_FILENO) ?:
	      posix_spawnp(pid, argv[0], &actions, NULL, argv, environ);
	posix_spawn_file_actions_destroy(&actions);
	return err;
}

/* Of all that tshark says, its complaint starts with its name. A cut-off end is no failure. */
static int explain_failure(int errors, const char *name, struct diag *diag)
{
	char said[4096] = "";
	const char *complaint = NULL;

	if (pread(errors, said, sizeof(said) - 1, 0) > 0)
		complaint = strstr(said, "tshark: ");
	complaint = complaint ?: "tshark failed";
	if (strstr(complaint, "cut short in the middle of a packet")) {
		message("%s ends in the middle of a packet, which is skipped", name);
		return 0;
	}
	return diag_set(diag, "%s: %.*s", name, (int)strcspn(complaint, "\n"), complaint);
}

static int collect(pid_t pid, int result, int errors, const char *name, struct diag *diag)
{
	bool stopped = result && result != -EBADMSG;
	int status = 0;

	if (stopped)
		kill(pid, SIGKILL);
	waitpid(pid, &status, 0);
	if (!stopped && status)
		return explain_failure(errors, name, diag);
	if (result < 0)
		return diag_set(diag, "cannot read the output of tshark: %s", strerror(-result));
	return 0;
}

static int decode_with(int capture, int errors, const char *name, rrc_packet_fn fn, void *arg,
		       struct diag *diag)
{
	int pdml[2], err, result;
	pid_t pid;

	if (pipe2(pdml, O_CLOEXEC))
		return diag_set(diag, "cannot make a pipe: %s", strerror(errno));
	err = spawn(&pid, capture, pdml[1], errors);
	close(pdml[1]);
	result = err ? 0 : pdml_read(pdml[0], fn, arg);
	close(pdml[0]);

	if (err == ENOENT)
		return diag_set(diag, "RRC messages are decoded by tshark, which is not in PATH; "
				"install the package tshark");
	if (err)
		return diag_set(diag, "cannot run tshark: %s", strerror(err));
	return collect(pid, result, errors, name, diag);
}

int tshark_decode(int capture, const char *name, rrc_packet_fn fn, void *arg, struct diag *diag)
{
	int errors = memfd_create("tshark", MFD_CLOEXEC);
	int err;

	if (errors < 0)
		return diag_set(diag, "cannot make a temporary file: %s", strerror(errno));
	err = decode_with(capture, errors, name, fn, arg, diag);
	close(errors);
	return err;
}
