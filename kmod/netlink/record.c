// SPDX-License-Identifier: GPL-2.0-only
/* record-get and record-rearm. */
#include <linux/sizes.h>
#include <linux/slab.h>

#include "netlink/family.h"

/* Room for the largest record of the ring, within the 32 KiB that clients read at once */
#define EXCERPT_SIZE	(SZ_16K - SZ_1K)

static_assert(UTRA_MAX_STATE_RECORD <= EXCERPT_SIZE && UTRA_MAX_SLOT_RECORD <= EXCERPT_SIZE);

static int read_excerpt(struct genl_info *info, struct utra_excerpt *excerpt)
{
	const struct utra_recorder *rec = &utra_nl_device(info)->recorder;
	struct nlattr **attrs = info->attrs;
	int err;

	if (attrs[UTRA_A_POSITION])
		excerpt->position = nla_get_u32(attrs[UTRA_A_POSITION]);

	if (attrs[UTRA_A_LAYOUT])
		err = utra_recorder_read_layout(excerpt);
	else if (attrs[UTRA_A_GENERATION])
		err = utra_recorder_read_config(rec, nla_get_u32(attrs[UTRA_A_GENERATION]), excerpt);
	else
		err = utra_recorder_read_ring(rec, !attrs[UTRA_A_POSITION], excerpt);

	if (err == -ENODATA)
		NL_SET_ERR_MSG_ATTR(info->extack, attrs[UTRA_A_GENERATION],
				    "the recorder does not have this generation");
	else if (err == -EOPNOTSUPP)
		NL_SET_ERR_MSG(info->extack, "the module was loaded with record_kib=0");
	return err;
}

static int put_excerpt(struct sk_buff *msg, struct utra_device *dev, const void *data)
{
	const struct utra_excerpt *excerpt = data;

	if (nla_put_u32(msg, UTRA_A_POSITION, excerpt->position) ||
	    nla_put_u32(msg, UTRA_A_END, excerpt->end) ||
	    nla_put(msg, UTRA_A_DATA, excerpt->length, excerpt->data) ||
	    (excerpt->frozen && nla_put_flag(msg, UTRA_A_FROZEN)))
		return -EMSGSIZE;
	return 0;
}

int utra_nl_record_get(struct sk_buff *skb, struct genl_info *info)
{
	struct utra_excerpt excerpt = {
		.data = kmalloc(EXCERPT_SIZE, GFP_KERNEL),
		.length = EXCERPT_SIZE,
		/* Read first: if it is set, the ring will not grow any more. */
		.frozen = utra_recorder_frozen(&utra_nl_device(info)->recorder),
	};
	int err;

	if (!excerpt.data)
		return -ENOMEM;
	err = read_excerpt(info, &excerpt) ?:
	      utra_nl_reply_large(info, excerpt.length, put_excerpt, &excerpt);
	kfree(excerpt.data);
	return err;
}

int utra_nl_record_rearm(struct sk_buff *skb, struct genl_info *info)
{
	utra_recorder_rearm(&utra_nl_device(info)->recorder);
	return 0;
}
