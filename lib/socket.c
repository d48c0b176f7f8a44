// SPDX-License-Identifier: LGPL-2.1-or-later
/* The connection: requests, answers and the kernel's account of a refusal. */
#include <stdio.h>
#include <sys/socket.h>

#include "internal.h"

const char *utra_version(void)
{
	return UTRA_VERSION;
}

const char *utra_error_message(const struct utra *utra)
{
	return utra->message;
}

bool utra_error_key(const struct utra *utra, uint32_t *section, uint32_t *index, uint32_t *key)
{
	if (!utra->has_key)
		return false;
	*section = utra->key[0];
	*index = utra->key[1];
	*key = utra->key[2];
	return true;
}

int libutra_fail(struct utra *utra, int error, const char *message)
{
	snprintf(utra->message, sizeof(utra->message), "%s", message ?: strerror(error));
	utra->has_key = false;
	return libutra_error(error);
}

uint64_t libutra_attr_uint(const struct nlattr *attr)
{
	switch (mnl_attr_get_payload_len(attr)) {
	case sizeof(uint8_t):
		return mnl_attr_get_u8(attr);
	case sizeof(uint16_t):
		return mnl_attr_get_u16(attr);
	case sizeof(uint32_t):
		return mnl_attr_get_u32(attr);
	case sizeof(uint64_t):
		return mnl_attr_get_u64(attr);
	default:
		return 0;
	}
}

void libutra_grow_buffer(struct utra *utra, int forced_option, int option, int size)
{
	int fd = mnl_socket_get_fd(utra->socket);

	if (setsockopt(fd, SOL_SOCKET, forced_option, &size, sizeof(size)))
		setsockopt(fd, SOL_SOCKET, option, &size, sizeof(size));
}

struct nlmsghdr *libutra_begin(struct utra *utra, void *buffer, uint8_t command, uint16_t flags,
			       uint32_t device)
{
	struct nlmsghdr *nlh = mnl_nlmsg_put_header(buffer);
	struct genlmsghdr *genl = mnl_nlmsg_put_extra_header(nlh, sizeof(*genl));

	nlh->nlmsg_type = utra->family;
	nlh->nlmsg_flags = NLM_F_REQUEST | flags;
	genl->cmd = command;
	genl->version = UTRA_FAMILY_VERSION;
	if (device != UTRA_ALL_DEVICES)
		mnl_attr_put_u32(nlh, UTRA_A_DEV_ID, device);
	return nlh;
}

static void read_extack(struct utra *utra, const struct nlmsghdr *nlh)
{
	/* With NETLINK_CAP_ACK an error does not repeat the request's payload. */
	size_t offset = nlh->nlmsg_type == NLMSG_ERROR ? sizeof(struct nlmsgerr) : sizeof(int);

	libutra_for_each_in(attr, mnl_nlmsg_get_payload_offset(nlh, offset),
			    mnl_nlmsg_get_payload_tail(nlh)) {
		const char *payload = mnl_attr_get_payload(attr);
		int length = mnl_attr_get_payload_len(attr);

		if (mnl_attr_get_type(attr) == NLMSGERR_ATTR_MSG) {
			snprintf(utra->message, sizeof(utra->message), "%.*s", length, payload);
		} else if (mnl_attr_get_type(attr) == NLMSGERR_ATTR_COOKIE &&
			   length >= sizeof(utra->key)) {
			memcpy(utra->key, payload, sizeof(utra->key));
			utra->has_key = true;
		}
	}
}

/* An acknowledgement and the end of a dump both begin with the result. */
static int read_result(struct utra *utra, const struct nlmsghdr *nlh)
{
	int error;

	if (mnl_nlmsg_get_payload_len(nlh) < sizeof(error))
		return libutra_fail(utra, EPROTO, NULL);
	memcpy(&error, mnl_nlmsg_get_payload(nlh), sizeof(error));
	if (error >= 0)
		return 0;

	libutra_fail(utra, -error, NULL);
	if (nlh->nlmsg_flags & NLM_F_ACK_TLVS)
		read_extack(utra, nlh);
	return libutra_error(-error);
}

int libutra_talk(struct utra *utra, struct nlmsghdr *nlh, libutra_reply_fn *reply, void *data)
{
	int error = 0;

	utra->message[0] = '\0';
	utra->has_key = false;
	nlh->nlmsg_seq = ++utra->seq;
	/* Only an acknowledgement or the end of a dump ends the wait below. */
	if (!(nlh->nlmsg_flags & NLM_F_DUMP))
		nlh->nlmsg_flags |= NLM_F_ACK;
	if (mnl_socket_sendto(utra->socket, nlh, nlh->nlmsg_len) < 0)
		return libutra_fail(utra, errno, NULL);

	/* Read to the end even after a failure: a dump left open would block the next. */
	for (;;) {
		int left = mnl_socket_recvfrom(utra->socket, utra->buffer, sizeof(utra->buffer));
		const struct nlmsghdr *msg = (const struct nlmsghdr *)utra->buffer;

		if (left < 0 && errno != EINTR)
			return libutra_fail(utra, errno, NULL);
		for (; mnl_nlmsg_ok(msg, left); msg = mnl_nlmsg_next(msg, &left)) {
			if (msg->nlmsg_seq != utra->seq)
				continue;
			if (msg->nlmsg_type == NLMSG_ERROR || msg->nlmsg_type == NLMSG_DONE)
				return error ? libutra_fail(utra, error, NULL) :
					       read_result(utra, msg);
			if (reply && !error && reply(msg, data))
				error = errno;
		}
	}
}

static void read_group(struct utra *utra, const struct nlattr *group)
{
	bool ours = false;
	uint32_t id = 0;

	libutra_for_each_nested(attr, group) {
		if (mnl_attr_get_type(attr) == CTRL_ATTR_MCAST_GRP_ID)
			id = libutra_attr_uint(attr);
		else if (mnl_attr_get_type(attr) == CTRL_ATTR_MCAST_GRP_NAME)
			ours = !strcmp(mnl_attr_get_str(attr), UTRA_MCGRP_EVENTS);
	}
	if (ours)
		utra->group = id;
}

static int read_family(const struct nlmsghdr *nlh, void *data)
{
	struct utra *utra = data;

	libutra_for_each(attr, nlh) {
		if (mnl_attr_get_type(attr) == CTRL_ATTR_FAMILY_ID) {
			utra->family = libutra_attr_uint(attr);
		} else if (mnl_attr_get_type(attr) == CTRL_ATTR_MCAST_GROUPS) {
			libutra_for_each_nested(group, attr)
				read_group(utra, group);
		}
	}
	return 0;
}

static int connect_family(struct utra *utra)
{
	struct nlmsghdr *nlh;
	int on = 1;

	utra->socket = mnl_socket_open2(NETLINK_GENERIC, SOCK_CLOEXEC);
	if (!utra->socket || mnl_socket_bind(utra->socket, 0, MNL_SOCKET_AUTOPID) ||
	    mnl_socket_setsockopt(utra->socket, NETLINK_CAP_ACK, &on, sizeof(on)))
		return -1;
	/* Without this, refusals merely lose their words. */
	mnl_socket_setsockopt(utra->socket, NETLINK_EXT_ACK, &on, sizeof(on));

	utra->family = GENL_ID_CTRL;
	nlh = libutra_begin(utra, utra->buffer, CTRL_CMD_GETFAMILY, 0, UTRA_ALL_DEVICES);
	mnl_attr_put_strz(nlh, CTRL_ATTR_FAMILY_NAME, UTRA_FAMILY_NAME);
	return libutra_talk(utra, nlh, read_family, utra);
}

struct utra *utra_open(void)
{
	struct utra *utra = calloc(1, sizeof(*utra));

	if (!utra || !connect_family(utra))
		return utra;

	/* Where there is no generic netlink, there is no module either. */
	if (errno == EPROTONOSUPPORT || errno == EAFNOSUPPORT)
		errno = ENOENT;
	utra_close(utra);
	return NULL;
}

void utra_close(struct utra *utra)
{
	int saved = errno;

	if (utra && utra->socket)
		mnl_socket_close(utra->socket);
	free(utra);
	errno = saved;
}
