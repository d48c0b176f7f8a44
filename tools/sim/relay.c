// SPDX-License-Identifier: GPL-2.0-only
/* utra-sim relay: holds a utra_hwsim accelerator for a simulator outside the guest. */
#include <fcntl.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <unistd.h>

#include "clock.h"
#include "command.h"
#include "common/diag.h"
#include "hwsim.h"
#include "relay.h"

int sim_relay_receive(int fd, void *data, size_t size, unsigned int timeout)
{
	for (ssize_t done = 0, got; done < size; done += got) {
		struct pollfd wait = { fd, POLLIN };

		if (timeout && !sim_poll_until(&wait, 1, sim_now() + timeout * SIM_SECOND)) {
			errno = ETIMEDOUT;
			return -1;
		}
		got = read(fd, (char *)data + done, size - done);
		if (!got)
			errno = EPIPE;
		if (got <= 0)
			return -1;
	}
	return 0;
}

int sim_relay_send(int fd, const void *data, size_t size)
{
	for (ssize_t done = 0, sent; done < size; done += sent) {
		const char *rest = (const char *)data + done;

		sent = send(fd, rest, size - done, MSG_NOSIGNAL);
		if (sent < 0 && errno == ENOTSOCK)
			sent = write(fd, rest, size - done);
		if (sent < 0)
			return -1;
	}
	return 0;
}

static int answer_call(int port, const struct sim_wire *wire, const struct sim_relay_call *call)
{
	static struct sim_relay_answer reply;

	if (!call->exchange)
		return sim_relay_send(port, wire->mailbox, SIM_MIRROR_SIZE);
	reply.answer = sim_wire_exchange(wire, &call->in, &reply.out,
					 call->deadline ? sim_now() + call->deadline : 0,
					 call->timeout);
	return sim_relay_send(port, &reply, sizeof(reply));
}

static int relay_calls(int port)
{
	struct utra_hwsim_attach how = { };
	struct sim_relay_call call = { };
	struct sim_wire wire;
	int status;

	if (sim_hwsim_open(&wire, &how, UTRA_HW_LOCKSTEP))
		return EXIT_FAILURE;
	while (!answer_call(port, &wire, &call) && !sim_relay_receive(port, &call, sizeof(call), 0))
		;
	status = errno == EPIPE ? EXIT_SUCCESS : fail("cannot relay: %m");
	sim_hwsim_close(&wire);
	return status;
}

static int relay(struct sim_options *options, char **operands)
{
	int port = open(operands[0], O_RDWR | O_CLOEXEC), status;
	struct stat file;

	if (port < 0)
		return fail("%s: %m", operands[0]);
	if (fstat(port, &file) || !S_ISCHR(file.st_mode))
		status = fail("%s is not a serial port", operands[0]);
	else
		status = relay_calls(port);
	close(port);
	return status;
}

static const struct sim_command relay_command = {
	.name = "relay",
	.operands = "PORT",
	.help = "the half of --via hwsim that runs in the guest",
	.example = "utra-sim relay /dev/vport1p1",
	.min_operands = 1,
	.max_operands = 1,
	.run = relay,
};
SIM_COMMAND(relay_command);
