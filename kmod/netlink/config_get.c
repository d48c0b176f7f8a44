// SPDX-License-Identifier: GPL-2.0-only
/* config-get. */
#include <linux/mm.h>

#include "netlink/family.h"

/**
 * struct config_dump - a dump in progress
 * @id: the device
 * @generation: of @params
 * @section: where to go on
 * @index: the instance of @section with which to go on
 * @over: the last message has been written
 * @params: a copy, so that commits neither wait for the reader nor interrupt it
 */
struct config_dump {
	u32 id;
	u32 generation;
	const struct utra_section *section;
	u32 index;
	bool over;
	struct utra_params params;
};

static int copy_config(struct utra_device *dev, struct config_dump *dump)
{
	int err = utra_device_lock(dev);

	if (err)
		return err;
	dump->id = dev->id;
	dump->generation = dev->latest->generation;
	dump->section = utra_sections;
	memcpy(&dump->params, &dev->latest->params, sizeof(dump->params));
	utra_device_unlock(dev);
	return 0;
}

int utra_nl_config_dump_start(struct netlink_callback *cb)
{
	struct utra_device *dev = utra_nl_get_device(utra_dump_attrs(cb), cb->extack);
	struct config_dump *dump;
	int err;

	if (IS_ERR(dev))
		return PTR_ERR(dev);

	dump = kvzalloc(sizeof(*dump), GFP_KERNEL_ACCOUNT);
	err = dump ? copy_config(dev, dump) : -ENOMEM;
	utra_device_put(dev);
	if (err)
		kvfree(dump);
	else
		cb->args[0] = (long)dump;
	return err;
}

int utra_nl_config_dump_done(struct netlink_callback *cb)
{
	kvfree((void *)cb->args[0]);
	return 0;
}

static int put_key(struct sk_buff *msg, const struct config_dump *dump,
		   const struct utra_param *key)
{
	s32 values[UTRA_PARAM_MAX_ITEMS];
	u16 list[UTRA_PARAM_MAX_ITEMS];
	unsigned int count, i;

	count = utra_params_get(&dump->params, dump->section, dump->index, key, values);
	if (!count)
		return 0;
	if (!key->items)
		return nla_put_s32(msg, key->id, values[0]);

	for (i = 0; i < count; i++)
		list[i] = values[i];
	return nla_put(msg, key->id, count * sizeof(*list), list);
}

static int put_keys(struct sk_buff *msg, const struct config_dump *dump)
{
	struct nlattr *nest = nla_nest_start(msg, dump->section->id);
	const struct utra_param *key;

	if (!nest)
		return -EMSGSIZE;
	for (key = dump->section->params; key->name; key++)
		if (put_key(msg, dump, key))
			return -EMSGSIZE;
	nla_nest_end(msg, nest);
	return 0;
}

static int put_section(struct sk_buff *msg, const struct config_dump *dump)
{
	struct nlattr *nest = nla_nest_start(msg, UTRA_A_SECTION);

	if (!nest)
		return -EMSGSIZE;
	if (nla_put_u32(msg, UTRA_A_SECTION_INDEX, dump->index) || put_keys(msg, dump)) {
		nla_nest_cancel(msg, nest);
		return -EMSGSIZE;
	}
	nla_nest_end(msg, nest);
	return 0;
}

/* Returns true if the last section has fitted. */
static bool put_sections(struct sk_buff *msg, struct config_dump *dump)
{
	for (; dump->section->name; dump->section++, dump->index = 0)
		for (; dump->index < dump->section->count; dump->index++)
			if (utra_params_present(&dump->params, dump->section, dump->index) &&
			    put_section(msg, dump))
				return false;
	return true;
}

/* An empty configuration still gets one message, for its generation. */
int utra_nl_config_dump(struct sk_buff *msg, struct netlink_callback *cb)
{
	struct config_dump *dump = (struct config_dump *)cb->args[0];
	void *header;

	if (dump->over)
		return 0;

	header = utra_nl_dump_put(msg, cb, UTRA_CMD_CONFIG_GET, dump->id);
	if (!header || nla_put_u32(msg, UTRA_A_GENERATION, dump->generation)) {
		genlmsg_cancel(msg, header);
		return -EMSGSIZE;
	}
	dump->over = put_sections(msg, dump);
	genlmsg_end(msg, header);
	return msg->len;
}
