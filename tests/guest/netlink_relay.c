// SPDX-License-Identifier: GPL-2.0-only
/*
 * Makes netlink socket calls for a process outside the guest (harness/netlink.py).
 * A call comes on stdin and its result goes to stdout, each followed by its data.
 */
#include <errno.h>
#include <linux/netlink.h>
#include <stdint.h>
#include <stdio.h>
#include <sys/socket.h>
#include <unistd.h>

enum operation { SOCKET, CLOSE, BIND, SETSOCKOPT, SEND, RECV };

struct call {
	int32_t operation;
	int32_t fd;
	int32_t arg[2];
	uint32_t length;
};

static char data[1 << 20];

static int32_t perform(const struct call *call)
{
	struct sockaddr_nl any = { .nl_family = AF_NETLINK };

	switch (call->operation) {
	case SOCKET:
		return socket(AF_NETLINK, SOCK_RAW, call->arg[0]);
	case CLOSE:
		return close(call->fd);
	case BIND:
		return bind(call->fd, (struct sockaddr *)&any, sizeof(any));
	case SETSOCKOPT:
		return setsockopt(call->fd, call->arg[0], call->arg[1], data, call->length);
	case SEND:
		return send(call->fd, data, call->length, call->arg[0]);
	case RECV:
		if ((uint32_t)call->arg[0] <= sizeof(data))
			return recv(call->fd, data, call->arg[0], call->arg[1]);
	}
	errno = EINVAL;
	return -1;
}

int main(void)
{
	struct call call;

	while (fread(&call, sizeof(call), 1, stdin)) {
		int32_t result;

		if (call.length > sizeof(data) || fread(data, 1, call.length, stdin) != call.length)
			return 1;
		result = perform(&call);
		if (result < 0)
			result = -errno;
		fwrite(&result, sizeof(result), 1, stdout);
		if (call.operation == RECV && result > 0)
			fwrite(data, 1, result, stdout);
		fflush(stdout);
	}
	return 0;
}
