// SPDX-License-Identifier: LGPL-2.1-or-later
/* Configurations to and from the module. */
#include <limits.h>
#include <sys/socket.h>

#include "internal.h"

/* Upper bounds: a request without its sections, and what one entry adds to it */
#define REQUEST_SIZE	128
#define ENTRY_SIZE	(MNL_ATTR_HDRLEN + UTRA_PARAM_MAX_ITEMS * sizeof(uint16_t))

static void put_value(struct nlmsghdr *nlh, const struct libutra_entry *entry)
{
	uint16_t items[UTRA_PARAM_MAX_ITEMS];
	unsigned int i;

	if (entry->kind == LIBUTRA_NUMBER) {
		mnl_attr_put_u32(nlh, entry->key, entry->values[0]);
	} else if (entry->kind == LIBUTRA_LIST) {
		for (i = 0; i < entry->count; i++)
			items[i] = entry->values[i];
		mnl_attr_put(nlh, entry->key, entry->count * sizeof(*items), items);
	}
}

/* Puts the section at @head, with the @keys entries after it. */
static void put_section(struct nlmsghdr *nlh, const struct libutra_entry *head, size_t keys,
			bool remove)
{
	struct nlattr *outer = mnl_attr_nest_start(nlh, UTRA_A_SECTION);
	struct nlattr *inner;
	size_t i;

	if (head->index)
		mnl_attr_put_u32(nlh, UTRA_A_SECTION_INDEX, head->index);
	if (remove)
		mnl_attr_put(nlh, UTRA_A_SECTION_DELETE, 0, "");
	for (i = 1; i <= keys; i++)
		if (head[i].kind == LIBUTRA_UNSET)
			mnl_attr_put_u32(nlh, UTRA_A_SECTION_UNSET, head[i].key);

	inner = mnl_attr_nest_start(nlh, head->section);
	for (i = 1; i <= keys; i++)
		put_value(nlh, &head[i]);
	mnl_attr_nest_end(nlh, inner);
	mnl_attr_nest_end(nlh, outer);
}

static int put_sections(struct nlmsghdr *nlh, const struct utra_config *config)
{
	size_t at, keys;

	for (at = 0; at < config->count; at += 1 + keys) {
		const struct libutra_entry *head = &config->entries[at];

		for (keys = 0; at + 1 + keys < config->count && head[1 + keys].key; keys++)
			;
		/* A nest has a length of 16 bits. */
		if ((1 + keys) * ENTRY_SIZE > UINT16_MAX)
			return -1;
		if (head->kind != LIBUTRA_SECTION)
			put_section(nlh, head, 0, true);
		if (head->kind != LIBUTRA_DELETED)
			put_section(nlh, head, keys, false);
	}
	return 0;
}

static int read_generation(const struct nlmsghdr *nlh, void *data)
{
	uint32_t *generation = data;

	libutra_for_each(attr, nlh)
		if (generation && mnl_attr_get_type(attr) == UTRA_A_GENERATION)
			*generation = libutra_attr_uint(attr);
	return 0;
}

int utra_config_apply(struct utra *utra, uint32_t device, const struct utra_config *config,
		      unsigned int flags, int cfn, uint32_t *generation)
{
	struct nlmsghdr *nlh;
	void *buffer;
	int result;

	if (flags & ~(UTRA_APPLY_REPLACE | UTRA_APPLY_DRY_RUN))
		return libutra_fail(utra, EINVAL, "unknown flag");
	if (cfn < UTRA_APPLY_NOW || cfn > UINT8_MAX)
		return libutra_fail(utra, EINVAL, "the activation CFN must be 0 to 255");
	buffer = calloc(1, REQUEST_SIZE + config->count * ENTRY_SIZE);
	if (!buffer)
		return libutra_fail(utra, ENOMEM, NULL);

	nlh = libutra_begin(utra, buffer, UTRA_CMD_CONFIG_SET, 0, device);
	if (flags & UTRA_APPLY_REPLACE)
		mnl_attr_put(nlh, UTRA_A_REPLACE, 0, "");
	if (flags & UTRA_APPLY_DRY_RUN)
		mnl_attr_put(nlh, UTRA_A_DRY_RUN, 0, "");
	if (cfn != UTRA_APPLY_NOW)
		mnl_attr_put_u32(nlh, UTRA_A_ACTIVATION_CFN, cfn);

	if (put_sections(nlh, config) || nlh->nlmsg_len > INT_MAX / 2) {
		result = libutra_fail(utra, EMSGSIZE, NULL);
	} else {
		/* A transaction is one message, which must fit the socket's buffer. */
		if (nlh->nlmsg_len > LIBUTRA_BUFFER_SIZE)
			libutra_grow_buffer(utra, SO_SNDBUFFORCE, SO_SNDBUF, nlh->nlmsg_len);
		result = libutra_talk(utra, nlh, read_generation, generation);
	}
	libutra_free(buffer);
	return result;
}

/* Four bytes under an unknown key pass for a number, and so go back as they came. */
static int read_key(struct utra_config *config, uint32_t section, uint32_t index,
		    const struct nlattr *attr)
{
	uint32_t key = mnl_attr_get_type(attr);
	const struct utra_param *known = libutra_key_by_id(section, key);
	size_t length = mnl_attr_get_payload_len(attr);

	if (length == sizeof(int32_t) && !(known && known->items))
		return utra_config_set_number(config, section, index, key, mnl_attr_get_u32(attr));
	return utra_config_set_list(config, section, index, key, mnl_attr_get_payload(attr),
				    length / sizeof(uint16_t));
}

static int read_section(struct utra_config *config, const struct nlattr *nest)
{
	const struct nlattr *keys = NULL;
	uint32_t index = 0;

	libutra_for_each_nested(attr, nest) {
		if (mnl_attr_get_type(attr) == UTRA_A_SECTION_INDEX)
			index = libutra_attr_uint(attr);
		else if (attr->nla_type & NLA_F_NESTED)
			keys = attr;
	}
	if (!keys)
		return libutra_error(EPROTO);

	if (utra_config_add_section(config, mnl_attr_get_type(keys), index))
		return -1;
	libutra_for_each_nested(attr, keys)
		if (read_key(config, mnl_attr_get_type(keys), index, attr))
			return -1;
	return 0;
}

static int read_sections(const struct nlmsghdr *nlh, void *data)
{
	struct utra_config *config = data;

	libutra_for_each(attr, nlh)
		if (mnl_attr_get_type(attr) == UTRA_A_SECTION && read_section(config, attr))
			return -1;
	return read_generation(nlh, &config->generation);
}

struct utra_config *utra_config_read(struct utra *utra, uint32_t device)
{
	struct utra_config *config = utra_config_new();
	struct nlmsghdr *nlh;

	if (!config) {
		libutra_fail(utra, ENOMEM, NULL);
		return NULL;
	}
	nlh = libutra_begin(utra, utra->buffer, UTRA_CMD_CONFIG_GET, NLM_F_DUMP, device);
	if (!libutra_talk(utra, nlh, read_sections, config))
		return config;
	utra_config_free(config);
	return NULL;
}
