// SPDX-License-Identifier: GPL-2.0-only
/* Counts the slot path's accesses, in a second copy of the driver's own code. */
#include <linux/device.h>
#include <linux/io.h>
#include <linux/iopoll.h>

#include "bench.h"

enum { READS, WRITES };

static u32 count[2];

#undef __raw_readq
#undef __raw_writeq
#undef readl
#undef readl_relaxed
#undef writel
#define __raw_readq(from)	(count[READS]++, *(const u64 __force *)(from))
#define __raw_writeq(word, to)	(count[WRITES]++, *(u64 __force *)(to) = (word))
#define readl(from)		({ count[READS]++; *(const u32 __force *)(from); })
#define readl_relaxed(from)	readl(from)
#define writel(word, to)	(count[WRITES]++, *(u32 __force *)(to) = (word))

/* Any other accessor would escape the count, so it must not compile. */
#undef readq
#undef readq_relaxed
#undef writeq
#undef writeq_relaxed
#undef writel_relaxed
#undef memcpy_fromio
#undef memcpy_toio
#pragma GCC poison readq readq_relaxed writeq writeq_relaxed writel_relaxed
#pragma GCC poison memcpy_fromio memcpy_toio

/* This module has no engine, and writes no setup. */
#define utra_plan_setup(plan, setup)	BUILD_BUG_ON(false)

#include "core/mailbox.c"

static void count_doorbell(void *unused)
{
	count[WRITES]++;
}

void accesses_count(const struct run *run, void *mailbox, struct bench_accesses *accesses)
{
	static const struct utra_backend_ops ops = { .doorbell = count_doorbell };
	const struct utra_backend backend = { &ops, .mailbox = (void __force __iomem *)mailbox };
	static struct utra_input in;
	unsigned int n, way;

	for (n = 0; n < run->setup.slots; n++) {
		bool ordinary = !run->in[n].report.ext && !run->out[n].command.ext;

		accelerator_post(mailbox, &run->in[n]);
		memset(count, 0, sizeof(count));
		WARN_ON_ONCE(!utra_mailbox_read_report(&backend, &in));
		utra_mailbox_send_command(&backend, &run->out[n]);

		accesses->ordinary_slots += ordinary;
		for (way = READS; way <= WRITES; way++) {
			if (ordinary)
				accesses->ordinary[way] = max(accesses->ordinary[way], count[way]);
			accesses->most[way] = max(accesses->most[way], count[way]);
			accesses->total[way] += count[way];
		}
	}
	accelerator_post(mailbox, run->in);
}
