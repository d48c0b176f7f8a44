/* SPDX-License-Identifier: GPL-2.0-only */
/* Every difference between the kernels that the module builds for. */
#ifndef UTRA_CORE_COMPAT_H
#define UTRA_CORE_COMPAT_H

#include <linux/hrtimer.h>
#include <linux/interrupt.h>
#include <linux/version.h>
#include <linux/workqueue.h>

/*
 * A function that runs in the HI softirq, on one CPU at a time.
 *
 * utra_bh_schedule(): from any context. Two calls before a run give one run.
 * utra_bh_sync(): sleeps until a run in progress is over. Later runs see all
 *	that the caller wrote before.
 * utra_bh_cancel(): sleeps until no run is in progress or pending.
 */
#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 9, 0)

#define utra_bh		work_struct

static inline void utra_bh_init(struct utra_bh *bh, void (*run)(struct utra_bh *bh))
{
	INIT_WORK(bh, run);
}

static inline void utra_bh_schedule(struct utra_bh *bh)
{
	queue_work(system_bh_highpri_wq, bh);
}

static inline void utra_bh_sync(struct utra_bh *bh)
{
	/* Pairs with the barrier by which the workqueue clears the pending bit. */
	smp_mb();
	flush_work(bh);
}

static inline void utra_bh_cancel(struct utra_bh *bh)
{
	cancel_work_sync(bh);
}

#else

#define utra_bh		tasklet_struct

static inline void utra_bh_init(struct utra_bh *bh, void (*run)(struct utra_bh *bh))
{
	tasklet_setup(bh, run);
}

static inline void utra_bh_schedule(struct utra_bh *bh)
{
	tasklet_hi_schedule(bh);
}

static inline void utra_bh_sync(struct utra_bh *bh)
{
	/* Pairs with the test_and_set_bit() by which a tasklet starts to run. */
	smp_mb();
	tasklet_unlock_wait(bh);
}

static inline void utra_bh_cancel(struct utra_bh *bh)
{
	tasklet_kill(bh);
}

#endif

static inline void utra_hrtimer_setup(struct hrtimer *timer,
				      enum hrtimer_restart (*expire)(struct hrtimer *timer),
				      enum hrtimer_mode mode)
{
#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 13, 0)
	hrtimer_setup(timer, expire, CLOCK_MONOTONIC, mode);
#else
	hrtimer_init(timer, CLOCK_MONOTONIC, mode);
	timer->function = expire;
#endif
}

/* Without it, x86 leaves a change of affinity to the chip's next acknowledgement. */
#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 14, 0)
#define UTRA_IRQ_MOVES_AT_ONCE	0
#else
#define UTRA_IRQ_MOVES_AT_ONCE	IRQ_MOVE_PCNTXT
#endif

#endif /* UTRA_CORE_COMPAT_H */

/* The rest is for files that have included <net/genetlink.h>, which takes long to compile. */
#if defined(__NET_GENERIC_NETLINK_H) && !defined(UTRA_CORE_COMPAT_NETLINK)
#define UTRA_CORE_COMPAT_NETLINK

/* The first argument of pre_doit and post_doit */
#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 2, 0)
#define utra_genl_ops	genl_split_ops
#else
#define utra_genl_ops	genl_ops
#endif

static inline struct nlattr **utra_dump_attrs(struct netlink_callback *cb)
{
#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 6, 0)
	return genl_info_dump(cb)->attrs;
#else
	return genl_dumpit_info(cb)->attrs;
#endif
}

/*
 * The new flag was backported, and a kernel that has it ignores the old one,
 * which would open the group to everyone. The version therefore cannot decide.
 */
#ifdef GENL_MCAST_CAP_NET_ADMIN
#define UTRA_MCAST_ADMIN	GENL_MCAST_CAP_NET_ADMIN
#else
#define UTRA_MCAST_ADMIN	GENL_UNS_ADMIN_PERM
#endif

#endif /* UTRA_CORE_COMPAT_NETLINK */
