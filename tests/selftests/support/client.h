/* SPDX-License-Identifier: GPL-2.0-only */
/* A netlink client on libnl, which shares nothing with libutra but the uapi header. */
#ifndef SELFTESTS_CLIENT_H
#define SELFTESTS_CLIENT_H

#include <netlink/attr.h>
#include <netlink/genl/genl.h>
#include <stdbool.h>
#include <utra_netlink.h>

/* For an attribute that is not there; no attribute has this value. */
#define ABSENT		INT64_MIN
#define MAX_REPLIES	64

/**
 * struct client - a socket, and the outcome of its last call
 * @socket: libnl's
 * @family: the family's number
 * @group: the event group's number
 * @reply: the messages that answered
 * @replies: how many
 * @message: the extack's text, or ""
 * @bad_attr: type of the attribute that the extack points at, or 0
 * @cookie: section, index and key of a refusal, or zeros
 */
struct client {
	struct nl_sock *socket;
	int family;
	int group;
	struct nl_msg *reply[MAX_REPLIES];
	unsigned int replies;
	char message[256];
	int bad_attr;
	uint32_t cookie[3];
};

struct event {
	int64_t device, seq, type, frame, slot, cause, index, value;
};

/* Ends with an id of 0 */
struct key {
	int id;
	int32_t value;
};

#define KEYS(...)	((const struct key[]){ __VA_ARGS__, {} })
#define NO_KEYS		((const struct key[]){ {} })

/* All functions that return int give 0 or a negative errno. */
bool client_open(struct client *client);
void client_close(struct client *client);

/* A request for device @id, or for none if that is negative. Its call frees it. */
struct nl_msg *client_message(const struct client *client, int cmd, int id);
int client_call(struct client *client, struct nl_msg *msg);
int client_dump(struct client *client, struct nl_msg *msg);
int client_command(struct client *client, int cmd, int id);

void put_keys(struct nl_msg *msg, int nest, const struct key *keys);
void put_section(struct nl_msg *msg, int section, int index, const struct key *keys);

/* Looks into a reply or a nest. Numbers of 4 bytes come back signed. */
struct nlattr *reply_attr(const struct client *client, unsigned int reply, int type);
struct nlattr *nested_attr(const struct nlattr *nest, int type);
int64_t attr_value(const struct nlattr *attr);
int64_t reply_value(const struct client *client, int type);

/* Each of these makes a call, and gives ABSENT if that fails. */
int64_t client_device_at(struct client *client, const char *address);
int64_t client_state(struct client *client, int id, int type);
int64_t client_status(struct client *client, int id, int field);
int64_t client_counter(struct client *client, int id, int counter);
int64_t client_key(struct client *client, int id, int section, int index, int key);

/* The keys of a section in the replies to config-get, or NULL */
struct nlattr *dumped_section(const struct client *client, int section, int index);

/* A client that has joined the event group makes no calls. */
int client_join(struct client *client);
/* Takes the next event that has already arrived: -EAGAIN if none, -ENOBUFS after a loss. */
int client_event(struct client *client, struct event *event);
/* Waits for an event of @type, and drops those before it. */
int client_await(struct client *client, int type, struct event *event);

#endif /* SELFTESTS_CLIENT_H */
