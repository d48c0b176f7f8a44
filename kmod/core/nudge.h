/* SPDX-License-Identifier: GPL-2.0-only */
/* Keeps a slot that interrupted another softirq from being left to ksoftirqd. */
#ifndef UTRA_CORE_NUDGE_H
#define UTRA_CORE_NUDGE_H

#include <linux/preempt.h>

void utra_nudge_init(void);
void utra_nudge_exit(void);
void utra_nudge_arm(void);

/* Call it after scheduling the slot. A threaded handler runs the softirq itself. */
static inline void utra_nudge(void)
{
	if (unlikely(in_serving_softirq()) && in_hardirq())
		utra_nudge_arm();
}

#endif /* UTRA_CORE_NUDGE_H */
