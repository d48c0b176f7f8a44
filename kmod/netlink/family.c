// SPDX-License-Identifier: GPL-2.0-only
/* The family's tables, and what its commands share. */
#include <linux/module.h>

#include "netlink/family.h"
#include "netlink/policy.h"

/* In an operation's internal_flags: run it under the device's lock */
#define LOCKED		BIT(0)

/* Bytes that hold them, with their attribute headers */
#define FEW_NUMBERS	256

struct utra_device *utra_nl_get_device(struct nlattr **attrs, struct netlink_ext_ack *extack)
{
	struct nlattr *id = attrs[UTRA_A_DEV_ID];
	struct utra_device *dev;

	if (!id) {
		NL_SET_ERR_MSG(extack, "dev-id is missing");
		NL_SET_ERR_ATTR_MISS(extack, NULL, UTRA_A_DEV_ID);
		return ERR_PTR(-EINVAL);
	}
	dev = utra_device_get(nla_get_u32(id));
	if (!dev) {
		NL_SET_ERR_MSG_ATTR(extack, id, "no device has this dev-id");
		return ERR_PTR(-ENODEV);
	}
	return dev;
}

static int utra_nl_pre_doit(const struct utra_genl_ops *ops, struct sk_buff *skb,
			    struct genl_info *info)
{
	struct utra_device *dev = utra_nl_get_device(info->attrs, info->extack);
	int err;

	if (IS_ERR(dev))
		return PTR_ERR(dev);

	err = ops->internal_flags & LOCKED ? utra_device_lock(dev) : 0;
	if (err)
		utra_device_put(dev);
	else
		info->user_ptr[0] = dev;
	return err;
}

static void utra_nl_post_doit(const struct utra_genl_ops *ops, struct sk_buff *skb,
			      struct genl_info *info)
{
	struct utra_device *dev = utra_nl_device(info);

	if (ops->internal_flags & LOCKED)
		utra_device_unlock(dev);
	utra_device_put(dev);
}

/* Returns NULL, having freed it, if the message has no room. */
static struct sk_buff *fill_message(struct sk_buff *msg, void *header, struct utra_device *dev,
				    utra_nl_fill_t *fill, const void *data)
{
	if (!header || nla_put_u32(msg, UTRA_A_DEV_ID, dev->id) || fill(msg, dev, data)) {
		nlmsg_free(msg);
		return NULL;
	}
	genlmsg_end(msg, header);
	return msg;
}

static struct sk_buff *make_answer(struct genl_info *info, size_t size, utra_nl_fill_t *fill,
				   const void *data)
{
	struct sk_buff *msg = genlmsg_new(size, GFP_KERNEL);
	void *header;

	if (!msg)
		return ERR_PTR(-ENOMEM);
	header = genlmsg_put_reply(msg, info, &utra_nl_family, 0, info->genlhdr->cmd);
	return fill_message(msg, header, utra_nl_device(info), fill, data) ?: ERR_PTR(-EMSGSIZE);
}

/* Makes the answer to a command, to be sent with genlmsg_reply(), or an ERR_PTR(). */
struct sk_buff *utra_nl_answer(struct genl_info *info, utra_nl_fill_t *fill, const void *data)
{
	return make_answer(info, GENLMSG_DEFAULT_SIZE, fill, data);
}

/* For an answer of a few numbers and @extra bytes more */
int utra_nl_reply_large(struct genl_info *info, size_t extra, utra_nl_fill_t *fill,
			const void *data)
{
	struct sk_buff *msg = make_answer(info, extra + FEW_NUMBERS, fill, data);

	return IS_ERR(msg) ? PTR_ERR(msg) : genlmsg_reply(msg, info);
}

int utra_nl_reply(struct genl_info *info, utra_nl_fill_t *fill, const void *data)
{
	struct sk_buff *msg = utra_nl_answer(info, fill, data);

	return IS_ERR(msg) ? PTR_ERR(msg) : genlmsg_reply(msg, info);
}

/* Opens a dump's message about device @id. Returns its header, or NULL if there is no room. */
void *utra_nl_dump_put(struct sk_buff *msg, struct netlink_callback *cb, u8 cmd, u32 id)
{
	void *header = genlmsg_put(msg, NETLINK_CB(cb->skb).portid, cb->nlh->nlmsg_seq,
				   &utra_nl_family, NLM_F_MULTI, cmd);

	if (header && nla_put_u32(msg, UTRA_A_DEV_ID, id)) {
		genlmsg_cancel(msg, header);
		return NULL;
	}
	return header;
}

/* The cookie serves where the key at fault was set earlier, and is not in the request. */
void utra_nl_refuse(struct netlink_ext_ack *extack, const struct utra_refusal *why)
{
	const u32 cookie[] = { why->section, why->index, why->key };

	BUILD_BUG_ON(sizeof(cookie) > sizeof(extack->cookie));
	extack->_msg = why->rule;
	memcpy(extack->cookie, cookie, sizeof(cookie));
	extack->cookie_len = sizeof(cookie);
}

static int put_event(struct sk_buff *msg, struct utra_device *dev, const void *data)
{
	struct nlattr *nest = nla_nest_start(msg, UTRA_A_EVENT);
	const struct utra_event *event = data;
	const struct utra_hw_event *what = &event->what;

	if (!nest || nla_put_u32(msg, UTRA_A_EVENT_SEQ, event->seq) ||
	    nla_put_u32(msg, UTRA_A_EVENT_TYPE, what->type) ||
	    nla_put_u32(msg, UTRA_A_EVENT_FRAME, le16_to_cpu(what->frame)) ||
	    nla_put_u32(msg, UTRA_A_EVENT_SLOT, what->slot) ||
	    (what->cause && nla_put_u32(msg, UTRA_A_EVENT_CAUSE, what->cause)) ||
	    nla_put_u32(msg, UTRA_A_EVENT_INDEX, what->index) ||
	    nla_put_s32(msg, UTRA_A_EVENT_VALUE, (s16)le16_to_cpu(what->value)))
		return -EMSGSIZE;
	nla_nest_end(msg, nest);
	return 0;
}

/*
 * Multicasts an event, and fails only if nobody could get it. A listener whose
 * socket is full hears of that from netlink itself.
 */
int utra_nl_notify(struct utra_device *dev, const struct utra_event *event)
{
	/* The device, the nest and its members */
	size_t size = (2 + UTRA_A_EVENT__MAX) * nla_total_size(sizeof(u32));
	struct sk_buff *msg;
	void *header;

	if (!genl_has_listeners(&utra_nl_family, &init_net, 0))
		return 0;

	msg = genlmsg_new(size, GFP_KERNEL);
	if (!msg)
		return -ENOMEM;
	header = genlmsg_put(msg, 0, 0, &utra_nl_family, 0, UTRA_CMD_EVENT_NTF);
	if (!fill_message(msg, header, dev, put_event, event))
		return -EMSGSIZE;
	genlmsg_multicast(&utra_nl_family, msg, 0, 0, GFP_KERNEL);
	return 0;
}

#define COMMAND(NAME, name) \
	.cmd = UTRA_CMD_##NAME, .policy = utra_cmd_##name##_policy, .maxattr = UTRA_A__MAX

static const struct genl_ops utra_nl_ops[] = {
	{
		COMMAND(DEV_GET, dev_get),
		.doit = utra_nl_dev_get,
		.dumpit = utra_nl_dev_dump,
	}, {
		COMMAND(CONFIG_GET, config_get),
		.start = utra_nl_config_dump_start,
		.dumpit = utra_nl_config_dump,
		.done = utra_nl_config_dump_done,
		.flags = GENL_ADMIN_PERM,
	}, {
		COMMAND(CONFIG_SET, config_set),
		.doit = utra_nl_config_set,
		.flags = GENL_ADMIN_PERM,
		.internal_flags = LOCKED,
	}, {
		COMMAND(START, start),
		.doit = utra_nl_start,
		.flags = GENL_ADMIN_PERM,
		.internal_flags = LOCKED,
	}, {
		COMMAND(STOP, stop),
		.doit = utra_nl_stop,
		.flags = GENL_ADMIN_PERM,
		.internal_flags = LOCKED,
	}, {
		COMMAND(RESET, reset),
		.doit = utra_nl_reset,
		.flags = GENL_ADMIN_PERM,
		.internal_flags = LOCKED,
	}, {
		COMMAND(SELFTEST, selftest),
		.doit = utra_nl_selftest,
		.flags = GENL_ADMIN_PERM,
		.internal_flags = LOCKED,
	}, {
		COMMAND(REQUEST, request),
		.doit = utra_nl_request,
		.flags = GENL_ADMIN_PERM,
	}, {
		COMMAND(RECORD_GET, record_get),
		.doit = utra_nl_record_get,
		.flags = GENL_ADMIN_PERM,
		.internal_flags = LOCKED,
	}, {
		COMMAND(RECORD_REARM, record_rearm),
		.doit = utra_nl_record_rearm,
		.flags = GENL_ADMIN_PERM,
		.internal_flags = LOCKED,
	}, {
		COMMAND(STATUS_GET, status_get),
		.doit = utra_nl_status_get,
		.internal_flags = LOCKED,
	}, {
		COMMAND(STATS_GET, stats_get),
		.doit = utra_nl_stats_get,
		.internal_flags = LOCKED,
	},
};

static const struct genl_multicast_group utra_nl_groups[] = {
	{ .name = UTRA_MCGRP_EVENTS, .flags = UTRA_MCAST_ADMIN },
};

/*
 * The group's flag asks for the capability over the socket's network namespace.
 * Without .netnsok that is the initial one, as GENL_ADMIN_PERM has it too.
 */
struct genl_family utra_nl_family __ro_after_init = {
	.name = UTRA_FAMILY_NAME,
	.version = UTRA_FAMILY_VERSION,
	.module = THIS_MODULE,
	.parallel_ops = true,
	.pre_doit = utra_nl_pre_doit,
	.post_doit = utra_nl_post_doit,
	.ops = utra_nl_ops,
	.n_ops = ARRAY_SIZE(utra_nl_ops),
	.mcgrps = utra_nl_groups,
	.n_mcgrps = ARRAY_SIZE(utra_nl_groups),
};

int __init utra_nl_register(void)
{
	return genl_register_family(&utra_nl_family);
}

void utra_nl_unregister(void)
{
	genl_unregister_family(&utra_nl_family);
}
