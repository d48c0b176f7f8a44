/* SPDX-License-Identifier: GPL-2.0-only */
/* The generic netlink family. */
#ifndef UTRA_NETLINK_FAMILY_H
#define UTRA_NETLINK_FAMILY_H

#include <net/genetlink.h>

#include "core/compat.h"
#include "core/device.h"
#include "netlink/entry.h"

extern struct genl_family utra_nl_family;

/* The device that a command names. Its lock is held if the command asks for that. */
static inline struct utra_device *utra_nl_device(const struct genl_info *info)
{
	return info->user_ptr[0];
}

/* Returns a reference to the device that @attrs name, or an ERR_PTR(). */
struct utra_device *utra_nl_get_device(struct nlattr **attrs, struct netlink_ext_ack *extack);

/* Adds to a message that already names its device. Returns 0 or -EMSGSIZE. */
typedef int utra_nl_fill_t(struct sk_buff *msg, struct utra_device *dev, const void *data);

struct sk_buff *utra_nl_answer(struct genl_info *info, utra_nl_fill_t *fill, const void *data);
int utra_nl_reply(struct genl_info *info, utra_nl_fill_t *fill, const void *data);
int utra_nl_reply_large(struct genl_info *info, size_t extra, utra_nl_fill_t *fill,
			const void *data);
void *utra_nl_dump_put(struct sk_buff *msg, struct netlink_callback *cb, u8 cmd, u32 id);
void utra_nl_refuse(struct netlink_ext_ack *extack, const struct utra_refusal *why);

int utra_nl_dev_get(struct sk_buff *skb, struct genl_info *info);
int utra_nl_dev_dump(struct sk_buff *msg, struct netlink_callback *cb);
int utra_nl_start(struct sk_buff *skb, struct genl_info *info);
int utra_nl_stop(struct sk_buff *skb, struct genl_info *info);
int utra_nl_reset(struct sk_buff *skb, struct genl_info *info);
int utra_nl_selftest(struct sk_buff *skb, struct genl_info *info);
int utra_nl_config_dump_start(struct netlink_callback *cb);
int utra_nl_config_dump(struct sk_buff *msg, struct netlink_callback *cb);
int utra_nl_config_dump_done(struct netlink_callback *cb);
int utra_nl_config_set(struct sk_buff *skb, struct genl_info *info);
int utra_nl_request(struct sk_buff *skb, struct genl_info *info);
int utra_nl_status_get(struct sk_buff *skb, struct genl_info *info);
int utra_nl_stats_get(struct sk_buff *skb, struct genl_info *info);
int utra_nl_record_get(struct sk_buff *skb, struct genl_info *info);
int utra_nl_record_rearm(struct sk_buff *skb, struct genl_info *info);

#endif /* UTRA_NETLINK_FAMILY_H */
