// SPDX-License-Identifier: GPL-2.0-only
/*
 * In the guest: keeps the kernel busy until it is killed.
 *
 *	load forks	forks, and reads what each child writes to a pipe
 *	load netlink	reads all that utra0 offers, and validates its configuration again
 *	load tcp	streams over the loopback interface
 */
#include <err.h>
#include <netinet/in.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>
#include <utra.h>

#define PIPE_BYTES	16384
#define TCP_BYTES	65536

static void forks(void)
{
	static char data[PIPE_BYTES];

	for (;;) {
		int ends[2];
		pid_t child = pipe(ends) ? -1 : fork();

		if (child < 0)
			err(EXIT_FAILURE, "fork");
		if (!child)
			_exit(write(ends[1], data, sizeof(data)) < 0 ? EXIT_FAILURE : EXIT_SUCCESS);
		close(ends[1]);
		while (read(ends[0], data, sizeof(data)) > 0)
			;
		close(ends[0]);
		waitpid(child, NULL, 0);
	}
}

/* None of it changes the device, whose commands must stay the tape's. */
static int ask_everything(struct utra *utra)
{
	struct utra_device_list *list = utra_device_list_read(utra);
	struct utra_values *status = list ? utra_status_read(utra, 0) : NULL;
	struct utra_values *stats = status ? utra_stats_read(utra, 0) : NULL;
	struct utra_config *config = stats ? utra_config_read(utra, 0) : NULL;
	int err = !config || utra_config_apply(utra, 0, config, UTRA_APPLY_REPLACE |
					       UTRA_APPLY_DRY_RUN, UTRA_APPLY_NOW, NULL);

	utra_config_free(config);
	utra_values_free(stats);
	utra_values_free(status);
	utra_device_list_free(list);
	return err;
}

static void netlink(void)
{
	struct utra *utra = utra_open();

	if (!utra)
		err(EXIT_FAILURE, "cannot reach the module");
	while (!ask_everything(utra))
		;
	errx(EXIT_FAILURE, "%s", utra_error_message(utra));
}

static void *drain(void *listener)
{
	int fd = accept(*(int *)listener, NULL, NULL);
	static char data[TCP_BYTES];

	while (read(fd, data, sizeof(data)) > 0)
		;
	err(EXIT_FAILURE, "the stream has ended");
}

static void tcp(void)
{
	struct sockaddr_in address = { AF_INET, .sin_addr.s_addr = htonl(INADDR_LOOPBACK) };
	int listener = socket(AF_INET, SOCK_STREAM, 0), fd = socket(AF_INET, SOCK_STREAM, 0);
	socklen_t size = sizeof(address);
	static char data[TCP_BYTES];
	pthread_t reader;

	if (bind(listener, (struct sockaddr *)&address, size) || listen(listener, 1) ||
	    getsockname(listener, (struct sockaddr *)&address, &size) ||
	    connect(fd, (struct sockaddr *)&address, size) ||
	    pthread_create(&reader, NULL, drain, &listener))
		err(EXIT_FAILURE, "cannot connect");
	while (write(fd, data, sizeof(data)) > 0)
		;
	err(EXIT_FAILURE, "the stream has ended");
}

int main(int argc, char **argv)
{
	if (argc == 2 && !strcmp(argv[1], "forks"))
		forks();
	if (argc == 2 && !strcmp(argv[1], "netlink"))
		netlink();
	if (argc == 2 && !strcmp(argv[1], "tcp"))
		tcp();
	errx(2, "usage: load forks|netlink|tcp");
}
