// SPDX-License-Identifier: GPL-2.0-only
/* dev-get, start, stop, reset and selftest. */
#include <linux/device.h>
#include <linux/random.h>

#include "core/selftest.h"
#include "netlink/family.h"

/* Of the power attribute, 0.001 dBm; too wide for the policy's own bounds */
#define START_POWER_MIN		(-120000)
#define START_POWER_MAX		33000

#define SELFTEST_MS		1000

static int put_description(struct sk_buff *msg, struct utra_device *dev, const void *unused)
{
	char name[sizeof("utra4294967295")];

	snprintf(name, sizeof(name), "utra%u", dev->id);
	if (nla_put_string(msg, UTRA_A_DEV_NAME, name) ||
	    nla_put_string(msg, UTRA_A_BUS, dev->bus) ||
	    nla_put_string(msg, UTRA_A_ADDRESS, dev_name(dev->parent)) ||
	    nla_put_u32(msg, UTRA_A_CAPABILITIES, dev->board.capabilities) ||
	    nla_put_s32(msg, UTRA_A_BOARD_MAX_POWER, dev->board.max_power) ||
	    nla_put_s32(msg, UTRA_A_GAIN_OFFSET, dev->gain_offset) ||
	    nla_put_u32(msg, UTRA_A_MAX_SILENCE, READ_ONCE(dev->recovery.max_silence)) ||
	    (dev->irq && nla_put_u32(msg, UTRA_A_IRQ, dev->irq)) ||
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

/* Says why the accelerator failed with @err, if it did, and returns that. */
static int blame_accelerator(struct genl_info *info, int err)
{
	if (err == -EHOSTDOWN)
		NL_SET_ERR_MSG(info->extack, "the accelerator is asleep, shut down or off its bus");
	else if (err == -EIO)
		NL_SET_ERR_MSG(info->extack, "the accelerator's identity is gone or has changed");
	else if (err && err != -EINTR)
		NL_SET_ERR_MSG(info->extack, "the accelerator did not start");
	return err;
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
	if (err && why.rule) {
		utra_nl_refuse(info->extack, &why);
		return err;
	}
	if (!err)
		dev->recovery.started = true;
	return blame_accelerator(info, err);
}

int utra_nl_stop(struct sk_buff *skb, struct genl_info *info)
{
	struct utra_device *dev = utra_nl_device(info);

	dev->recovery.started = false;
	utra_device_stop(dev);
	return 0;
}

int utra_nl_reset(struct sk_buff *skb, struct genl_info *info)
{
	return blame_accelerator(info, utra_device_reset(utra_nl_device(info)));
}

static int put_selftest(struct sk_buff *msg, struct utra_device *dev, const void *data)
{
	struct nlattr *nest = nla_nest_start(msg, UTRA_A_SELFTEST);
	const struct utra_selftest *test = data;
	int type;

	if (!nest)
		return -EMSGSIZE;
	for (type = 1; type < ARRAY_SIZE(test->result); type++)
		if (nla_put_u32(msg, type, test->result[type]))
			return -EMSGSIZE;
	nla_nest_end(msg, nest);
	return 0;
}

int utra_nl_selftest(struct sk_buff *skb, struct genl_info *info)
{
	struct nlattr *duration = info->attrs[UTRA_A_DURATION];
	struct utra_device *dev = utra_nl_device(info);
	struct utra_selftest test = {};
	int err;

	if (dev->running) {
		NL_SET_ERR_MSG(info->extack, "the device is running; stop it first");
		return -EBUSY;
	}
	err = utra_selftest_run(dev, duration ? nla_get_u32(duration) : SELFTEST_MS, &test);
	return blame_accelerator(info, err) ?: utra_nl_reply(info, put_selftest, &test);
}
