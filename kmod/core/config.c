// SPDX-License-Identifier: GPL-2.0-only
/*
 * A device's plans, and the transactions that replace them.
 *
 * A device keeps two plans at most, the latest and the previous one, and the
 * engine runs on one of them. A plan that it has left is freed by the next
 * transaction or stop, so that the slot path has nothing to free.
 */
#include <linux/vmalloc.h>

#include "core/config.h"
#include "core/mailbox.h"
#include "core/trace.h"

/* Not from kmalloc(), which would round a plan's size up to a power of two. */
static struct utra_plan *plan_create(const struct utra_params *params, u32 generation)
{
	struct utra_plan *plan = vzalloc(sizeof(*plan));

	if (!plan)
		return NULL;
	if (params)
		memcpy(&plan->params, params, sizeof(*params));
	else
		utra_params_init(&plan->params);
	plan->generation = generation;
	plan->activation_cfn = UTRA_NEXT_FRAME;
	return plan;
}

/* Generation 0 is the empty configuration. */
int utra_config_init(struct utra_device *dev)
{
	dev->latest = plan_create(NULL, 0);
	return dev->latest ? 0 : -ENOMEM;
}

void utra_config_free(struct utra_device *dev)
{
	vfree(dev->previous);
	vfree(dev->latest);
}

/* The engine's plan, once the slot in progress is over */
static const struct utra_plan *plan_in_force(struct utra_device *dev)
{
	utra_bh_sync(&dev->bh);
	return READ_ONCE(dev->in_force);
}

static void drop_previous(struct utra_device *dev)
{
	vfree(dev->previous);
	dev->previous = NULL;
}

/*
 * Returns a draft that holds the last configuration, or with @replace an empty
 * one. Fails with -EBUSY if the last is needed and waits for its activation CFN.
 */
struct utra_plan *utra_config_begin(struct utra_device *dev, bool replace)
{
	const struct utra_plan *last = dev->latest;

	lockdep_assert_held(&dev->lock);

	/* So a draft is a third plan only while another waits. */
	if (!dev->running || plan_in_force(dev) == last)
		drop_previous(dev);
	else if (!replace && last->activation_cfn != UTRA_NEXT_FRAME)
		return ERR_PTR(-EBUSY);
	return plan_create(replace ? NULL : &last->params, last->generation + 1) ?:
	       ERR_PTR(-ENOMEM);
}

void utra_config_abort(struct utra_plan *draft)
{
	vfree(draft);
}

/* Hands @plan to the running engine, and returns the plan that has become unused. */
static struct utra_plan *stage(struct utra_device *dev, struct utra_plan *plan)
{
	struct utra_plan *unused = dev->latest;

	/*
	 * A plan that waits holds the idle bank, and could take effect at any
	 * moment. Withdraw it, and only then look which plan the engine has.
	 */
	WRITE_ONCE(dev->wanted, NULL);
	if (plan_in_force(dev) == dev->latest)
		swap(unused, dev->previous);

	plan->bank = !dev->previous->bank;
	utra_mailbox_write_setup(&dev->backend, plan);
	/* Pairs with the acquire in answer_slot(). */
	smp_store_release(&dev->wanted, plan);
	return unused;
}

/* Takes over a draft that utra_plan_build() has passed. The very next slot sees it. */
void utra_config_commit(struct utra_device *dev, struct utra_plan *draft)
{
	lockdep_assert_held(&dev->lock);

	utra_recorder_keep_config(dev, draft);
	trace_utra_commit(dev->id, draft->generation, draft->activation_cfn);
	vfree(dev->running ? stage(dev, draft) : dev->latest);
	dev->latest = draft;
}

/* No transaction has built generation 0, and it need not suit the board. */
int utra_config_check(struct utra_device *dev, struct utra_refusal *why)
{
	return dev->latest->generation ? 0 : utra_plan_build(dev->latest, &dev->board, why);
}

/* Puts the last configuration in force in a device that is about to run. */
void utra_config_load(struct utra_device *dev)
{
	dev->latest->bank = 0;
	utra_mailbox_write_setup(&dev->backend, dev->latest);
	dev->wanted = dev->latest;
	dev->in_force = dev->latest;
}

/* In a device that has stopped, no configuration waits. */
void utra_config_settle(struct utra_device *dev)
{
	dev->wanted = NULL;
	dev->in_force = NULL;
	drop_previous(dev);
}
