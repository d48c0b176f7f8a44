// SPDX-License-Identifier: GPL-2.0-only
/* dev-get, start and stop. */
#include <linux/device.h>
#include <linux/random.h>

#include "netlink/family.h"

/* Of the power attribute, 0.001 dBm; too wide for the policy's own bounds */
#define START_POWER_MIN		(-120000)
#define START_POWER_MAX		33000

static int put_description(struct sk_buff *msg, struct utra_device *dev, const void *unused)
{
	char name[sizeof("utra4294967295")];

	snprintf(name, sizeof(name), "utra%u", dev->id);
	if (nla_put_string(msg, UTRA_A_DEV_NAME, name) ||
	    nla_put_string(msg, UTRA_A_BUS, dev->bus) ||
	    nla_put_string(msg, UTRA_A_ADDRESS, dev_name(dev->parent)) ||
	    nla_put_u32(msg, UTRA_A_CAPABILITIES, dev->board.capabilities) ||
	    nla_put_s32(msg, UTRA_A_BOARD_MAX_POWER, dev->board.max_power) ||
	    nla_put_u8(msg, UTRA_A_RUNNING, READ_ONCE(dev->running)))
		return -EMSGSIZE;
	return 0;
}

int utra_nl_dev_get(struct sk_buff *skb, struct genl_info *info)
{
	return utra_nl_reply(info, put_description, NULL);
}

static int dump_device(struct sk_buff *msg, struct netlink_callback *cb, struct utra_device *dev)
{
	void *header = utra_nl_dump_put(msg, cb, UTRA_CMD_DEV_GET, dev->id);

	if (!header || put_description(msg, dev, NULL)) {
		genlmsg_cancel(msg, header);
		return -EMSGSIZE;
	}
	genlmsg_end(msg, header);
	return 0;
}

/* In the order of the ids, so a device that is there throughout is listed once. */
int utra_nl_dev_dump(struct sk_buff *msg, struct netlink_callback *cb)
{
	struct nlattr **attrs = utra_dump_attrs(cb);
	struct utra_device *dev;
	int err = 0;

	if (attrs[UTRA_A_DEV_ID]) {
		NL_SET_ERR_MSG(cb->extack, "a dump of the devices takes no dev-id");
		return -EINVAL;
	}

	while (!err && (dev = utra_device_get_from(cb->args[0]))) {
		err = dump_device(msg, cb, dev);
		if (!err)
			cb->args[0] = dev->id + 1UL;
		utra_device_put(dev);
	}
	return msg->len ?: err;
}

int utra_nl_start(struct sk_buff *skb, struct genl_info *info)
{
	struct nlattr *power = info->attrs[UTRA_A_POWER];
	struct nlattr *seed = info->attrs[UTRA_A_SEED];
	struct utra_device *dev = utra_nl_device(info);
	struct utra_start start = {
		/* Terminals that shared a seed would collide in every random access. */
		.seed = seed ? nla_get_u32(seed) : get_random_u32(),
		.power = power ? nla_get_s32(power) : 0,
		.mid_call = power,
	};
	struct utra_refusal why = {};
	int err;

	if (start.power < START_POWER_MIN || start.power > START_POWER_MAX) {
		NL_SET_ERR_MSG_ATTR(info->extack, power, "power must be -120 to 33 dBm");
		return -ERANGE;
	}
	if (dev->running) {
		NL_SET_ERR_MSG(info->extack, "the device is already running");
		return -EBUSY;
	}

	err = utra_device_start(dev, &start, &why);
	if (err && why.rule)
		utra_nl_refuse(info->extack, &why);
	else if (err)
		NL_SET_ERR_MSG(info->extack, "the accelerator did not start");
	return err;
}

int utra_nl_stop(struct sk_buff *skb, struct genl_info *info)
{
	utra_device_stop(utra_nl_device(info));
	return 0;
}
