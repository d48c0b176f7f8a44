// SPDX-License-Identifier: GPL-2.0-only
/* A guest under utra-vm, with a shell that takes commands from us. */
#include <libgen.h>
#include <signal.h>
#include <sys/socket.h>
#include <unistd.h>

#include "alloc.h"
#include "clock.h"
#include "guest.h"
#include "layout.h"
#include "process.h"

/* Follows each command's output, with three digits of exit status. */
#define MARK		"\036utra-sim-status:"
#define MARK_LENGTH	(sizeof(MARK) - 1)
#define TRAILER_LENGTH	(MARK_LENGTH + 3)
#define CHUNK		4096

struct words {
	const char **word;
	size_t count;
};

static void add_word(struct words *words, const char *word)
{
	words->word = sim_grow(words->word, words->count, sizeof(*words->word));
	words->word[words->count++] = word;
}

static int start_shell(struct sim_guest *g, const struct sim_options *options,
		       const char *const *argv)
{
	int pair[2];
	pid_t pid;

	if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, pair)) {
		message("cannot make a socket for the guest: %m");
		return -1;
	}

	pid = sim_spawn(argv, pair[1]);
	close(pair[1]);
	if (pid < 0) {
		close(pair[0]);
		return -1;
	}
	*g = (struct sim_guest){ .pid = pid, .socket = pair[0], .timeout = options->timeout };
	return 0;
}

int sim_guest_boot(struct sim_guest *g, const struct sim_options *options,
		   const char *const *vm_args)
{
	char *runner = sim_runner_path();
	struct words argv = { };
	int err;

	add_word(&argv, runner);
	/* A run may take any time; it is each answer that we limit. */
	add_word(&argv, "--timeout=0");
	if (options->kernel) {
		add_word(&argv, "--kernel");
		add_word(&argv, options->kernel);
	}
	while (*vm_args)
		add_word(&argv, *vm_args++);
	for (size_t i = 0; i < options->n_vm_args; i++)
		add_word(&argv, options->vm_args[i]);
	add_word(&argv, "--");
	add_word(&argv, "sh");
	add_word(&argv, NULL);

	err = start_shell(g, options, argv.word);
	free(argv.word);
	free(runner);
	return err;
}

int sim_guest_local(struct sim_guest *g, const struct sim_options *options, unsigned int id)
{
	char *self = realpath("/proc/self/exe", NULL);
	int err = start_shell(g, options, (const char *const[]){
		"sh", "-s", self ? dirname(self) : "/usr/bin", NULL,
	});

	/* The utractl beside us comes first. */
	if (!err)
		dprintf(g->socket, "PATH=$1:$PATH; utractl() { command utractl dev utra%u \"$@\"; }\n",
			id);
	free(self);
	return err;
}

/* In a subshell, so that no syntax error, exit or read of stdin can upset the dialogue */
static char *wrap(const char *command)
{
	char *text;
	size_t size;
	FILE *script = must_have(open_memstream(&text, &size));

	fputs("(eval '", script);
	for (; *command; command++) {
		if (*command == '\'')
			fputs("'\\'", script);
		fputc(*command, script);
	}
	fprintf(script, "') </dev/null; printf '%s%%03d' $?\n", MARK);
	fclose(script);
	return must_have(text);
}

/* One command on its way. @held is output that may be the start of the trailer. */
struct dialogue {
	const char *unsent;
	char held[TRAILER_LENGTH + CHUNK];
	size_t n_held;
	int status;
};

static int send_some(int socket, struct dialogue *d)
{
	ssize_t sent = send(socket, d->unsent, strlen(d->unsent), MSG_NOSIGNAL | MSG_DONTWAIT);

	if (sent < 0)
		return errno == EAGAIN ? 0 : -1;
	d->unsent += sent;
	return 0;
}

static int receive_some(int socket, struct dialogue *d, FILE *out)
{
	ssize_t got = recv(socket, d->held + d->n_held, CHUNK, 0);
	size_t output;
	char *mark;

	if (got <= 0)
		return -1;

	d->n_held += got;
	mark = memmem(d->held, d->n_held, MARK, MARK_LENGTH);
	output = mark ? mark - d->held : d->n_held - min_t(size_t, d->n_held, MARK_LENGTH);
	fwrite(d->held, 1, output, out);
	d->n_held -= output;
	memmove(d->held, d->held + output, d->n_held);

	if (mark && d->n_held >= TRAILER_LENGTH) {
		/* What jobs in the background wrote meanwhile */
		fwrite(d->held + TRAILER_LENGTH, 1, d->n_held - TRAILER_LENGTH, out);
		d->held[TRAILER_LENGTH] = '\0';
		d->status = strtoul(d->held + MARK_LENGTH, NULL, 10);
	}
	return 0;
}

static int converse(struct sim_guest *g, struct dialogue *d, FILE *out)
{
	while (d->status < 0) {
		struct pollfd fd = { g->socket, POLLIN | (*d->unsent ? POLLOUT : 0) };

		if (!sim_poll_until(&fd, 1, sim_now() + g->timeout * SIM_SECOND)) {
			message("the guest was silent for %u s; --timeout allows more", g->timeout);
			g->hung = true;
			return -1;
		}
		if ((fd.revents & ~POLLOUT && receive_some(g->socket, d, out)) ||
		    (fd.revents & POLLOUT && send_some(g->socket, d))) {
			message("the guest has stopped");
			return -1;
		}
	}
	return d->status;
}

int sim_guest_run(struct sim_guest *g, const char *command, FILE *out)
{
	char *script = wrap(command);
	struct dialogue d = { .unsent = script, .status = -1 };
	int status = converse(g, &d, out);

	fflush(out);
	free(script);
	return status;
}

/* Ends the shell's input, and waits until the runner has closed its end. */
static bool hang_up(const struct sim_guest *g)
{
	u64 deadline = sim_now() + g->timeout * SIM_SECOND;
	struct pollfd fd = { g->socket, POLLIN };
	char rest[CHUNK];

	shutdown(g->socket, SHUT_WR);
	while (sim_poll_until(&fd, 1, deadline) > 0)
		if (recv(g->socket, rest, sizeof(rest), 0) <= 0)
			return true;

	message("the guest did not end within %u s", g->timeout);
	return false;
}

int sim_guest_end(struct sim_guest *g)
{
	bool killed;
	int status;

	if (!g->pid)
		return 0;

	killed = g->hung || !hang_up(g);
	if (killed)
		kill(g->pid, SIGTERM);
	status = sim_reap(g->pid);
	close(g->socket);
	g->pid = 0;

	if (status && !killed)
		message("utra-vm failed with status %d", status);
	return status || killed ? -1 : 0;
}
