// SPDX-License-Identifier: GPL-2.0-only
/* A netlink client on libnl. */
#include <errno.h>
#include <netlink/genl/ctrl.h>
#include <poll.h>
#include <string.h>
#include <sys/socket.h>

#include "client.h"

#define LARGEST_REQUEST		(160 * 1024)
#define LARGEST_REPLY		(32 * 1024)
#define PATIENCE_MS		20000

bool client_open(struct client *client)
{
	const int on = 1;
	int fd;

	*client = (struct client){ .socket = nl_socket_alloc() };
	if (!client->socket || genl_connect(client->socket))
		return false;
	client->family = genl_ctrl_resolve(client->socket, UTRA_FAMILY_NAME);
	client->group = genl_ctrl_resolve_grp(client->socket, UTRA_FAMILY_NAME, UTRA_MCGRP_EVENTS);
	nl_socket_set_msg_buf_size(client->socket, LARGEST_REPLY);
	fd = nl_socket_get_fd(client->socket);
	return client->family > 0 && client->group > 0 &&
	       !nl_socket_set_buffer_size(client->socket, LARGEST_REQUEST, LARGEST_REQUEST) &&
	       !setsockopt(fd, SOL_NETLINK, NETLINK_EXT_ACK, &on, sizeof(on)) &&
	       !setsockopt(fd, SOL_NETLINK, NETLINK_CAP_ACK, &on, sizeof(on));
}

static void forget_outcome(struct client *client)
{
	while (client->replies)
		nlmsg_free(client->reply[--client->replies]);
	*client->message = '\0';
	client->bad_attr = 0;
	memset(client->cookie, 0, sizeof(client->cookie));
}

void client_close(struct client *client)
{
	forget_outcome(client);
	nl_socket_free(client->socket);
}

struct nl_msg *client_message(const struct client *client, int cmd, int id)
{
	struct nl_msg *msg = nlmsg_alloc_size(LARGEST_REQUEST);

	genlmsg_put(msg, NL_AUTO_PORT, NL_AUTO_SEQ, client->family, 0, 0, cmd, UTRA_FAMILY_VERSION);
	if (id >= 0)
		nla_put_u32(msg, UTRA_A_DEV_ID, id);
	return msg;
}

/* Reads an acknowledgement or the end of a dump, and returns its error. */
static int read_verdict(struct client *client, struct nlmsghdr *verdict, struct nl_msg *request)
{
	int fixed = verdict->nlmsg_type == NLMSG_DONE ? sizeof(int) : sizeof(struct nlmsgerr);
	struct nlattr *attr = nlmsg_find_attr(verdict, fixed, NLMSGERR_ATTR_MSG);

	if (attr)
		nla_strlcpy(client->message, attr, sizeof(client->message));
	attr = nlmsg_find_attr(verdict, fixed, NLMSGERR_ATTR_COOKIE);
	if (attr)
		nla_memcpy(client->cookie, attr, sizeof(client->cookie));
	attr = nlmsg_find_attr(verdict, fixed, NLMSGERR_ATTR_OFFS);
	if (attr)
		client->bad_attr = nla_type((void *)((char *)nlmsg_hdr(request) + nla_get_u32(attr)));
	return *(int *)nlmsg_data(verdict);
}

/* Returns 1 while the verdict is still to come. */
static int receive(struct client *client, struct nl_msg *request)
{
	struct sockaddr_nl sender;
	unsigned char *buffer;
	struct nlmsghdr *nlh;
	int length, result = 1;

	length = nl_recv(client->socket, &sender, &buffer, NULL);
	if (length <= 0)
		return -EIO;
	for (nlh = (void *)buffer; nlmsg_ok(nlh, length); nlh = nlmsg_next(nlh, &length)) {
		if (nlh->nlmsg_type == NLMSG_ERROR || nlh->nlmsg_type == NLMSG_DONE)
			result = read_verdict(client, nlh, request);
		else if (client->replies < MAX_REPLIES)
			client->reply[client->replies++] = nlmsg_convert(nlh);
	}
	free(buffer);
	return result;
}

int client_call(struct client *client, struct nl_msg *msg)
{
	int result = nl_send_auto(client->socket, msg) < 0 ? -EIO : 1;

	forget_outcome(client);
	while (result > 0)
		result = receive(client, msg);
	nlmsg_free(msg);
	return result;
}

int client_dump(struct client *client, struct nl_msg *msg)
{
	nlmsg_hdr(msg)->nlmsg_flags |= NLM_F_DUMP;
	return client_call(client, msg);
}

int client_command(struct client *client, int cmd, int id)
{
	return client_call(client, client_message(client, cmd, id));
}

/* Not nla_nest_start(), which drops a nest that stays empty. */
void put_keys(struct nl_msg *msg, int nest, const struct key *keys)
{
	struct nl_msg *inner = nlmsg_alloc();

	for (; keys->id; keys++)
		nla_put_s32(inner, keys->id, keys->value);
	nla_put_nested(msg, nest | NLA_F_NESTED, inner);
	nlmsg_free(inner);
}

void put_section(struct nl_msg *msg, int section, int index, const struct key *keys)
{
	struct nlattr *nest = nla_nest_start(msg, UTRA_A_SECTION | NLA_F_NESTED);

	nla_put_u32(msg, UTRA_A_SECTION_INDEX, index);
	put_keys(msg, section, keys);
	nla_nest_end(msg, nest);
}

struct nlattr *reply_attr(const struct client *client, unsigned int reply, int type)
{
	if (reply >= client->replies)
		return NULL;
	return nlmsg_find_attr(nlmsg_hdr(client->reply[reply]), GENL_HDRLEN, type);
}

struct nlattr *nested_attr(const struct nlattr *nest, int type)
{
	return nest ? nla_find(nla_data(nest), nla_len(nest), type) : NULL;
}

int64_t attr_value(const struct nlattr *attr)
{
	switch (attr ? nla_len(attr) : 0) {
	case 1:
		return nla_get_u8(attr);
	case 4:
		return nla_get_s32(attr);
	case 8:
		return nla_get_u64(attr);
	default:
		return ABSENT;
	}
}

int64_t reply_value(const struct client *client, int type)
{
	return attr_value(reply_attr(client, 0, type));
}

int64_t client_device_at(struct client *client, const char *address)
{
	client_dump(client, client_message(client, UTRA_CMD_DEV_GET, -1));
	for (unsigned int i = 0; i < client->replies; i++)
		if (!nla_strcmp(reply_attr(client, i, UTRA_A_ADDRESS), address))
			return attr_value(reply_attr(client, i, UTRA_A_DEV_ID));
	return ABSENT;
}

int64_t client_state(struct client *client, int id, int type)
{
	client_command(client, UTRA_CMD_STATUS_GET, id);
	return reply_value(client, type);
}

int64_t client_status(struct client *client, int id, int field)
{
	client_command(client, UTRA_CMD_STATUS_GET, id);
	return attr_value(nested_attr(reply_attr(client, 0, UTRA_A_STATUS), field));
}

int64_t client_counter(struct client *client, int id, int counter)
{
	client_command(client, UTRA_CMD_STATS_GET, id);
	return attr_value(nested_attr(reply_attr(client, 0, UTRA_A_COUNTERS), counter));
}

struct nlattr *dumped_section(const struct client *client, int section, int index)
{
	struct nlattr *nest;
	int rem;

	for (unsigned int i = 0; i < client->replies; i++)
		nlmsg_for_each_attr(nest, nlmsg_hdr(client->reply[i]), GENL_HDRLEN, rem)
			if (nla_type(nest) == UTRA_A_SECTION &&
			    attr_value(nested_attr(nest, UTRA_A_SECTION_INDEX)) == index &&
			    nested_attr(nest, section))
				return nested_attr(nest, section);
	return NULL;
}

int64_t client_key(struct client *client, int id, int section, int index, int key)
{
	client_dump(client, client_message(client, UTRA_CMD_CONFIG_GET, id));
	return attr_value(nested_attr(dumped_section(client, section, index), key));
}

int client_join(struct client *client)
{
	return setsockopt(nl_socket_get_fd(client->socket), SOL_NETLINK, NETLINK_ADD_MEMBERSHIP,
			  &client->group, sizeof(client->group)) ? -errno : 0;
}

int client_event(struct client *client, struct event *event)
{
	struct nlmsghdr buffer[32];
	struct nlattr *nest;

	if (recv(nl_socket_get_fd(client->socket), buffer, sizeof(buffer), MSG_DONTWAIT) < 0)
		return -errno;
	if (genlmsg_hdr(buffer)->cmd != UTRA_CMD_EVENT_NTF)
		return -EPROTO;

	nest = nlmsg_find_attr(buffer, GENL_HDRLEN, UTRA_A_EVENT);
	*event = (struct event){
		.device = attr_value(nlmsg_find_attr(buffer, GENL_HDRLEN, UTRA_A_DEV_ID)),
		.seq = attr_value(nested_attr(nest, UTRA_A_EVENT_SEQ)),
		.type = attr_value(nested_attr(nest, UTRA_A_EVENT_TYPE)),
		.frame = attr_value(nested_attr(nest, UTRA_A_EVENT_FRAME)),
		.slot = attr_value(nested_attr(nest, UTRA_A_EVENT_SLOT)),
		.cause = attr_value(nested_attr(nest, UTRA_A_EVENT_CAUSE)),
		.index = attr_value(nested_attr(nest, UTRA_A_EVENT_INDEX)),
		.value = attr_value(nested_attr(nest, UTRA_A_EVENT_VALUE)),
	};
	return 0;
}

int client_await(struct client *client, int type, struct event *event)
{
	struct pollfd socket = { .fd = nl_socket_get_fd(client->socket), .events = POLLIN };
	int err;

	do {
		if (poll(&socket, 1, PATIENCE_MS) != 1)
			return -ETIMEDOUT;
		err = client_event(client, event);
	} while (!err && event->type != type);
	return err;
}
