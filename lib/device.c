// SPDX-License-Identifier: LGPL-2.1-or-later
/* Listing, starting and stopping devices. */
#include <stdio.h>

#include "internal.h"

struct utra_device_info {
	uint32_t id;
	uint32_t capabilities;
	int32_t max_power;
	bool running;
	char name[32];
	char bus[32];
	char address[128];
};

struct utra_device_list {
	struct utra_device_info *devices;
	size_t count;
};

static void copy_string(char *to, size_t size, const struct nlattr *attr)
{
	snprintf(to, size, "%.*s", mnl_attr_get_payload_len(attr), mnl_attr_get_str(attr));
}

static int read_device(const struct nlmsghdr *nlh, void *data)
{
	struct utra_device_list *list = data;
	struct utra_device_info *info = libutra_extend(list->devices, list->count, sizeof(*info));

	if (!info)
		return -1;
	list->devices = info;
	info = memset(info + list->count++, 0, sizeof(*info));

	libutra_for_each(attr, nlh) {
		switch (mnl_attr_get_type(attr)) {
		case UTRA_A_DEV_ID:
			info->id = libutra_attr_uint(attr);
			break;
		case UTRA_A_DEV_NAME:
			copy_string(info->name, sizeof(info->name), attr);
			break;
		case UTRA_A_BUS:
			copy_string(info->bus, sizeof(info->bus), attr);
			break;
		case UTRA_A_ADDRESS:
			copy_string(info->address, sizeof(info->address), attr);
			break;
		case UTRA_A_CAPABILITIES:
			info->capabilities = libutra_attr_uint(attr);
			break;
		case UTRA_A_BOARD_MAX_POWER:
			info->max_power = (int32_t)libutra_attr_uint(attr);
			break;
		case UTRA_A_RUNNING:
			info->running = libutra_attr_uint(attr);
			break;
		}
	}
	return 0;
}

struct utra_device_list *utra_device_list_read(struct utra *utra)
{
	struct utra_device_list *list = calloc(1, sizeof(*list));
	struct nlmsghdr *nlh;

	if (!list) {
		libutra_fail(utra, ENOMEM, NULL);
		return NULL;
	}
	nlh = libutra_begin(utra, utra->buffer, UTRA_CMD_DEV_GET, NLM_F_DUMP, UTRA_ALL_DEVICES);
	if (!libutra_talk(utra, nlh, read_device, list))
		return list;
	utra_device_list_free(list);
	return NULL;
}

void utra_device_list_free(struct utra_device_list *list)
{
	if (list)
		libutra_free(list->devices);
	libutra_free(list);
}

size_t utra_device_list_count(const struct utra_device_list *list)
{
	return list->count;
}

const struct utra_device_info *utra_device_list_get(const struct utra_device_list *list,
						    size_t position)
{
	if (position < list->count)
		return &list->devices[position];
	errno = ERANGE;
	return NULL;
}

uint32_t utra_device_info_id(const struct utra_device_info *info)
{
	return info->id;
}

const char *utra_device_info_name(const struct utra_device_info *info)
{
	return info->name;
}

const char *utra_device_info_bus(const struct utra_device_info *info)
{
	return info->bus;
}

const char *utra_device_info_address(const struct utra_device_info *info)
{
	return info->address;
}

uint32_t utra_device_info_capabilities(const struct utra_device_info *info)
{
	return info->capabilities;
}

int32_t utra_device_info_max_power(const struct utra_device_info *info)
{
	return info->max_power;
}

bool utra_device_info_running(const struct utra_device_info *info)
{
	return info->running;
}

int utra_device_find(struct utra *utra, const char *name, uint32_t *device)
{
	struct utra_device_list *list = utra_device_list_read(utra);
	size_t found = 0, i;
	uint32_t id = 0;

	if (!list)
		return -1;
	for (i = 0; i < list->count; i++) {
		if (!name || !strcmp(name, list->devices[i].name)) {
			id = list->devices[i].id;
			found++;
		}
	}
	utra_device_list_free(list);

	if (!found)
		return libutra_fail(utra, ENODEV, name ? "no device has this name" :
							 "there is no device");
	if (found > 1)
		return libutra_fail(utra, ENOTUNIQ, "there are several devices");
	*device = id;
	return 0;
}

int utra_device_start(struct utra *utra, uint32_t device, unsigned int flags, int32_t power,
		      uint32_t seed)
{
	struct nlmsghdr *nlh = libutra_begin(utra, utra->buffer, UTRA_CMD_START, 0, device);

	if (flags & ~(UTRA_START_POWER | UTRA_START_SEED))
		return libutra_fail(utra, EINVAL, "unknown flag");
	if (flags & UTRA_START_POWER)
		mnl_attr_put_u32(nlh, UTRA_A_POWER, power);
	if (flags & UTRA_START_SEED)
		mnl_attr_put_u32(nlh, UTRA_A_SEED, seed);
	return libutra_talk(utra, nlh, NULL, NULL);
}

int utra_device_stop(struct utra *utra, uint32_t device)
{
	struct nlmsghdr *nlh = libutra_begin(utra, utra->buffer, UTRA_CMD_STOP, 0, device);

	return libutra_talk(utra, nlh, NULL, NULL);
}
