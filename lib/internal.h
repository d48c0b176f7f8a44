/* SPDX-License-Identifier: LGPL-2.1-or-later */
/* What the library's files share. None of it is exported. */
#ifndef LIBUTRA_INTERNAL_H
#define LIBUTRA_INTERNAL_H

#include <errno.h>
#include <libmnl/libmnl.h>
#include <linux/genetlink.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include <utra.h>
#include <utra_hw_rach.h>
#include <utra_schema.h>

/* The largest message that netlink puts in a dump */
#define LIBUTRA_BUFFER_SIZE	32768

/**
 * struct utra - a connection
 * @socket: bound
 * @family: the module's generic netlink family
 * @group: its multicast group for events
 * @seq: of the last request
 * @has_key: @key is valid
 * @key: section, index and key of the last refusal
 * @message: why the last call failed
 * @buffer: holds a small request, and then each answer
 */
struct utra {
	struct mnl_socket *socket;
	uint16_t family;
	uint32_t group;
	uint32_t seq;
	bool has_key;
	uint32_t key[3];
	char message[512];
	char buffer[LIBUTRA_BUFFER_SIZE] __attribute__((__aligned__(8)));
};

/* Takes one message of an answer. Returns 0, or -1 and errno. */
typedef int libutra_reply_fn(const struct nlmsghdr *nlh, void *data);

/* Begins a request in @buffer, about @device unless that is UTRA_ALL_DEVICES. */
struct nlmsghdr *libutra_begin(struct utra *utra, void *buffer, uint8_t command, uint16_t flags,
			       uint32_t device);
/* Sends it and reads the whole answer. @reply may be NULL. */
int libutra_talk(struct utra *utra, struct nlmsghdr *nlh, libutra_reply_fn *reply, void *data);
/* Records a failure, with @message or else the error's own text, and returns -1. */
int libutra_fail(struct utra *utra, int error, const char *message);
/* Asks for a socket buffer: past the system's limit if the caller may. */
void libutra_grow_buffer(struct utra *utra, int forced_option, int option, int size);

/* An unsigned attribute of 1, 2, 4 or 8 bytes; 0 for any other */
uint64_t libutra_attr_uint(const struct nlattr *attr);

/* Unlike libmnl's macros, these compile without warnings and stop at a broken attribute. */
#define libutra_for_each_in(attr, start, end) \
	for (const struct nlattr *attr = (start); \
	     mnl_attr_ok(attr, (const char *)(end) - (const char *)attr); \
	     attr = mnl_attr_next(attr))
#define libutra_for_each(attr, nlh) \
	libutra_for_each_in(attr, mnl_nlmsg_get_payload_offset(nlh, GENL_HDRLEN), \
			    mnl_nlmsg_get_payload_tail(nlh))
#define libutra_for_each_nested(attr, nest) \
	libutra_for_each_in(attr, mnl_attr_get_payload(nest), \
			    (const char *)(nest) + mnl_attr_get_len(nest))

static inline int libutra_error(int error)
{
	errno = error;
	return -1;
}

static inline void libutra_free(void *memory)
{
	int saved = errno;

	free(memory);
	errno = saved;
}

/* Makes room for one more after @count elements. Returns the array, or NULL and leaves it. */
static inline void *libutra_extend(void *array, size_t count, size_t size)
{
	/* An array is full only when its length is a power of two. */
	return count & (count - 1) ? array : reallocarray(array, count ? 2 * count : 1, size);
}

static inline int64_t libutra_now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

/* Of an event or a request. They are numbers, so newer ones can be passed on too. */
#define LIBUTRA_ATTRIBUTES	32

struct utra_notice {
	uint32_t device;
	uint32_t lost;
	int64_t value[LIBUTRA_ATTRIBUTES];
};

/* Bit n of @given says that @value[n] is to be sent; @block has @block_size bytes. */
struct utra_mac_request {
	uint32_t given;
	uint32_t value[LIBUTRA_ATTRIBUTES];
	size_t block_size;
	uint8_t block[UTRA_HW_RACH_BLOCK_MAX];
};

enum libutra_entry_kind {
	LIBUTRA_SECTION,
	LIBUTRA_DELETED,	/* a section to remove */
	LIBUTRA_RENEWED,	/* a section to remove, and then to add */
	LIBUTRA_NUMBER,
	LIBUTRA_LIST,
	LIBUTRA_UNSET,
};

/* A section, whose @key is 0, or a key with its @count values */
struct libutra_entry {
	uint32_t section;
	uint32_t index;
	uint32_t key;
	enum libutra_entry_kind kind;
	unsigned int count;
	int32_t values[UTRA_PARAM_MAX_ITEMS];
};

/* @entries is sorted by section, index and key, so a section comes just before its keys. */
struct utra_config {
	struct libutra_entry *entries;
	size_t count;
	uint32_t generation;
};

/* Stores a key, and adds its section. */
int libutra_config_put(struct utra_config *config, const struct libutra_entry *entry);

/* NULL for a key that this release does not know */
const struct utra_param *libutra_key_by_id(uint32_t section, uint32_t key);

#endif /* LIBUTRA_INTERNAL_H */
