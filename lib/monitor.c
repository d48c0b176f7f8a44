// SPDX-License-Identifier: LGPL-2.1-or-later
/* Events. */
#include <fcntl.h>
#include <poll.h>
#include <sys/socket.h>

#include "internal.h"

/* Some seconds of an event in every frame */
#define RECEIVE_BUFFER	(1 << 20)

/* The sequence number that a device's next event should have */
struct expectation {
	uint32_t device;
	uint32_t seq;
};

/**
 * struct utra_monitor - a subscription
 * @utra: its own connection, which does not block
 * @device: the one wanted, or UTRA_ALL_DEVICES
 * @unloaded: the module has gone
 * @expected: for each device heard so far
 * @devices: length of @expected
 * @notice: the last event
 */
struct utra_monitor {
	struct utra *utra;
	uint32_t device;
	bool unloaded;
	struct expectation *expected;
	size_t devices;
	struct utra_notice notice;
};

static int join(struct utra *utra, uint32_t group)
{
	return mnl_socket_setsockopt(utra->socket, NETLINK_ADD_MEMBERSHIP, &group, sizeof(group));
}

struct utra_monitor *utra_monitor_open(uint32_t device)
{
	struct utra_monitor *monitor = calloc(1, sizeof(*monitor));

	if (!monitor)
		return NULL;
	monitor->device = device;
	monitor->utra = utra_open();

	/* The controller's group, which has its family's number, tells of an unload. */
	if (!monitor->utra || join(monitor->utra, GENL_ID_CTRL) ||
	    join(monitor->utra, monitor->utra->group) ||
	    fcntl(utra_monitor_fd(monitor), F_SETFL, O_NONBLOCK)) {
		utra_monitor_close(monitor);
		return NULL;
	}
	libutra_grow_buffer(monitor->utra, SO_RCVBUFFORCE, SO_RCVBUF, RECEIVE_BUFFER);
	return monitor;
}

void utra_monitor_close(struct utra_monitor *monitor)
{
	if (!monitor)
		return;
	utra_close(monitor->utra);
	libutra_free(monitor->expected);
	libutra_free(monitor);
}

int utra_monitor_fd(const struct utra_monitor *monitor)
{
	return mnl_socket_get_fd(monitor->utra->socket);
}

static int count_lost(struct utra_monitor *monitor, struct utra_notice *notice)
{
	uint32_t seq = notice->value[UTRA_A_EVENT_SEQ];
	struct expectation *expected = monitor->expected;
	size_t i = 0;

	while (i < monitor->devices && expected[i].device != notice->device)
		i++;
	if (i == monitor->devices) {
		expected = libutra_extend(expected, monitor->devices, sizeof(*expected));
		if (!expected)
			return -1;
		monitor->expected = expected;
		expected[monitor->devices++] = (struct expectation){ notice->device, seq };
	}

	/* A step back is a new device with the old one's number. */
	if ((int32_t)(seq - expected[i].seq) > 0)
		notice->lost = seq - expected[i].seq;
	expected[i].seq = seq + 1;
	return 0;
}

static void read_event(struct utra_notice *notice, const struct nlattr *nest)
{
	libutra_for_each_nested(attr, nest) {
		uint16_t type = mnl_attr_get_type(attr);

		if (type == UTRA_A_EVENT_VALUE)
			notice->value[type] = (int32_t)libutra_attr_uint(attr);
		else if (type < LIBUTRA_ATTRIBUTES)
			notice->value[type] = libutra_attr_uint(attr);
	}
}

static bool tells_of_unload(const struct utra *utra, const struct nlmsghdr *nlh)
{
	libutra_for_each(attr, nlh)
		if (mnl_attr_get_type(attr) == CTRL_ATTR_FAMILY_ID)
			return libutra_attr_uint(attr) == utra->family;
	return false;
}

/* Returns 1 for an event that is wanted, 0 for any other message, or -1. */
static int receive(struct utra_monitor *monitor)
{
	struct utra *utra = monitor->utra;
	const struct nlmsghdr *nlh = (const struct nlmsghdr *)utra->buffer;
	const struct genlmsghdr *genl = mnl_nlmsg_get_payload(nlh);
	struct utra_notice *notice = &monitor->notice;
	int length;

	if (monitor->unloaded)
		return libutra_error(ENOENT);

	/* A notification is a datagram of its own. */
	length = mnl_socket_recvfrom(utra->socket, utra->buffer, sizeof(utra->buffer));
	if (length < 0)
		return -1;
	if (!mnl_nlmsg_ok(nlh, length) || mnl_nlmsg_get_payload_len(nlh) < GENL_HDRLEN)
		return 0;
	if (nlh->nlmsg_type == GENL_ID_CTRL && genl->cmd == CTRL_CMD_DELFAMILY)
		monitor->unloaded = tells_of_unload(utra, nlh);
	if (nlh->nlmsg_type != utra->family || genl->cmd != UTRA_CMD_EVENT_NTF)
		return 0;

	memset(notice, 0, sizeof(*notice));
	libutra_for_each(attr, nlh) {
		if (mnl_attr_get_type(attr) == UTRA_A_DEV_ID)
			notice->device = libutra_attr_uint(attr);
		else if (mnl_attr_get_type(attr) == UTRA_A_EVENT)
			read_event(notice, attr);
	}
	if (monitor->device != UTRA_ALL_DEVICES && monitor->device != notice->device)
		return 0;
	return count_lost(monitor, notice) ?: 1;
}

const struct utra_notice *utra_monitor_next(struct utra_monitor *monitor, int timeout_ms)
{
	struct pollfd wait = { .fd = utra_monitor_fd(monitor), .events = POLLIN };
	int64_t deadline = libutra_now_ms() + timeout_ms;

	for (;;) {
		int got = receive(monitor);
		int64_t left;

		if (got > 0)
			return &monitor->notice;
		if (!got)
			continue;
		if (errno != EAGAIN)
			return NULL;

		left = deadline - libutra_now_ms();
		if (timeout_ms >= 0 && left <= 0)
			return NULL;
		if (poll(&wait, 1, timeout_ms < 0 ? -1 : left) < 0)
			return NULL;
	}
}

void utra_notice_free(struct utra_notice *notice)
{
	libutra_free(notice);
}

uint32_t utra_notice_device(const struct utra_notice *notice)
{
	return notice->device;
}

int64_t utra_notice_get(const struct utra_notice *notice, uint32_t attribute)
{
	return attribute < LIBUTRA_ATTRIBUTES ? notice->value[attribute] : 0;
}

uint32_t utra_notice_lost(const struct utra_notice *notice)
{
	return notice->lost;
}
