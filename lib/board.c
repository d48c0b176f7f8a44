// SPDX-License-Identifier: LGPL-2.1-or-later
/* Bringing a board up, and recovering it. */
#include <utra_board.h>

#include "internal.h"

struct search {
	uint32_t attribute;
	bool found;
	int64_t value;
};

static bool is_number(const struct nlattr *attr)
{
	uint16_t type = mnl_attr_get_type(attr);

	return type != UTRA_A_DEV_NAME && type != UTRA_A_BUS && type != UTRA_A_ADDRESS;
}

static int find_attribute(const struct nlmsghdr *nlh, void *data)
{
	struct search *search = data;
	bool is_signed = search->attribute == UTRA_A_BOARD_MAX_POWER ||
			 search->attribute == UTRA_A_GAIN_OFFSET;

	libutra_for_each(attr, nlh) {
		if (mnl_attr_get_type(attr) != search->attribute || !is_number(attr))
			continue;
		search->found = true;
		search->value = libutra_attr_uint(attr);
		if (is_signed)
			search->value = (int32_t)search->value;
	}
	return 0;
}

int utra_device_read(struct utra *utra, uint32_t device, uint32_t attribute, int64_t *value)
{
	struct nlmsghdr *nlh = libutra_begin(utra, utra->buffer, UTRA_CMD_DEV_GET, 0,
					     device);
	struct search search = { attribute };

	if (libutra_talk(utra, nlh, find_attribute, &search))
		return -1;
	if (!search.found)
		return libutra_fail(utra, ENOENT, "the device's description has no such number");
	*value = search.value;
	return 0;
}

int utra_device_reset(struct utra *utra, uint32_t device)
{
	struct nlmsghdr *nlh = libutra_begin(utra, utra->buffer, UTRA_CMD_RESET, 0, device);

	return libutra_talk(utra, nlh, NULL, NULL);
}

struct results {
	uint32_t *value;
	size_t count;
};

static int read_results(const struct nlmsghdr *nlh, void *data)
{
	struct results *results = data;

	libutra_for_each(nest, nlh) {
		if (mnl_attr_get_type(nest) != UTRA_A_SELFTEST)
			continue;
		libutra_for_each_nested(attr, nest)
			if (mnl_attr_get_type(attr) < results->count)
				results->value[mnl_attr_get_type(attr)] = libutra_attr_uint(attr);
	}
	return 0;
}

int utra_device_selftest(struct utra *utra, uint32_t device, uint32_t ms, uint32_t *results,
			 size_t count)
{
	struct nlmsghdr *nlh = libutra_begin(utra, utra->buffer, UTRA_CMD_SELFTEST, 0,
					     device);

	memset(results, 0, count * sizeof(*results));
	mnl_attr_put_u32(nlh, UTRA_A_DURATION, ms);
	return libutra_talk(utra, nlh, read_results, &(struct results){ results, count });
}
