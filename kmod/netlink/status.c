// SPDX-License-Identifier: GPL-2.0-only
/* status-get and stats-get. */
#include <linux/slab.h>

#include "core/slot.h"
#include "netlink/family.h"

static int put_fields(struct sk_buff *msg, const struct utra_l1 *l1)
{
	struct utra_snapshot snapshot;
	unsigned int i;

	utra_l1_snapshot(l1, &snapshot);
	for (i = 0; i < ARRAY_SIZE(snapshot.field); i++)
		if (snapshot.field[i] != UTRA_ABSENT &&
		    nla_put_s32(msg, utra_status_fields[i].id, snapshot.field[i]))
			return -EMSGSIZE;
	return 0;
}

static int put_status(struct sk_buff *msg, struct utra_device *dev, const void *data)
{
	const struct utra_view *view = data;
	const struct utra_plan *plan = dev->running ? view->l1.plan : dev->latest;
	struct nlattr *nest;

	if (nla_put_u8(msg, UTRA_A_RUNNING, dev->running) ||
	    nla_put_u32(msg, UTRA_A_GENERATION, plan->generation) ||
	    nla_put_u32(msg, UTRA_A_NEXT_EVENT, view->event_seq))
		return -EMSGSIZE;
	if (plan != dev->latest &&
	    nla_put_u32(msg, UTRA_A_PENDING_GENERATION, dev->latest->generation))
		return -EMSGSIZE;

	nest = nla_nest_start(msg, UTRA_A_STATUS);
	if (!nest || (dev->running && put_fields(msg, &view->l1)))
		return -EMSGSIZE;
	nla_nest_end(msg, nest);
	return 0;
}

static int put_counters(struct sk_buff *msg, const struct utra_counters *counters)
{
	struct nlattr *nest = nla_nest_start(msg, UTRA_A_COUNTERS);
	unsigned int i;

	if (!nest)
		return -EMSGSIZE;
	for (i = 0; i < ARRAY_SIZE(counters->field); i++)
		if (nla_put_u64_64bit(msg, utra_counter_fields[i].id, counters->field[i],
				      UTRA_A_COUNTER_PAD))
			return -EMSGSIZE;
	nla_nest_end(msg, nest);
	return 0;
}

static int put_bucket(struct sk_buff *msg, const struct utra_latency *latency, unsigned int n)
{
	struct nlattr *nest = nla_nest_start(msg, UTRA_A_BUCKET);

	if (!nest || nla_put_u32(msg, UTRA_A_BUCKET_FROM, BIT(n) / 2 * NSEC_PER_USEC) ||
	    nla_put_u64_64bit(msg, UTRA_A_BUCKET_WAKE_UPS, latency->wake_ups[n], UTRA_A_BUCKET_PAD) ||
	    nla_put_u64_64bit(msg, UTRA_A_BUCKET_RUNS, latency->runs[n], UTRA_A_BUCKET_PAD))
		return -EMSGSIZE;
	nla_nest_end(msg, nest);
	return 0;
}

static int put_stats(struct sk_buff *msg, struct utra_device *dev, const void *data)
{
	const struct utra_view *view = data;
	const struct utra_slot_times *worst = &view->latency.worst;
	int err = put_counters(msg, &view->l1.counters);
	unsigned int n;

	for (n = 0; !err && n < UTRA_LATENCY_BUCKETS; n++)
		err = put_bucket(msg, &view->latency, n);
	if (err || !view->latency.has_worst)
		return err;
	return nla_put_u32(msg, UTRA_A_WORST_SLOT, worst->number) ?:
	       nla_put_u32(msg, UTRA_A_WORST_CPU, worst->cpu) ?:
	       nla_put_u32(msg, UTRA_A_WORST_WAKE_UP, worst->wake_up) ?:
	       nla_put_u32(msg, UTRA_A_WORST_RUN, worst->run);
}

static int reply_with_view(struct genl_info *info, utra_nl_fill_t *fill)
{
	struct utra_view *view = kmalloc(sizeof(*view), GFP_KERNEL);
	int err;

	if (!view)
		return -ENOMEM;
	err = utra_slot_view(utra_nl_device(info), view);
	if (err)
		NL_SET_ERR_MSG(info->extack, "interrupts leave no pause in which to read the state");
	else
		err = utra_nl_reply(info, fill, view);
	kfree(view);
	return err;
}

int utra_nl_status_get(struct sk_buff *skb, struct genl_info *info)
{
	return reply_with_view(info, put_status);
}

int utra_nl_stats_get(struct sk_buff *skb, struct genl_info *info)
{
	return reply_with_view(info, put_stats);
}
