/* SPDX-License-Identifier: GPL-2.0-only */
/* What the programs in the guest share. Any failure ends the program. */
#ifndef BENCH_RIG_H
#define BENCH_RIG_H

#include <err.h>
#include <utra.h>

#include "../kmod/api.h"
#include "tape.h"

/**
 * struct rig - accelerators of utra_bench.ko. Attached, they are utra0 and those after it.
 * @tape: what they play
 * @setup: how
 * @fd: /dev/utra_bench
 * @utra: the connection to the module
 */
struct rig {
	struct tape tape;
	struct bench_setup setup;
	int fd;
	struct utra *utra;
};

/* The tape and the mode, devices, stride and CPU of the setup have been filled in. */
void rig_open(struct rig *rig);
void rig_call(const struct rig *rig, unsigned long command, unsigned long argument);

struct utra_config *rig_config(const struct utra_params *params);
struct utra_config *rig_load_config(const char *path);
/* These two act on every device. */
void rig_commit(const struct rig *rig, const struct utra_config *config, int cfn);
void rig_start(const struct rig *rig);

/* Under instruction counting, a nanosecond is an instruction. */
u64 rig_ticks(u64 ns);
u64 rig_ns(u64 ticks);

static inline u64 rig_now(void)
{
	u64 ticks;

	asm volatile("isb; mrs %0, cntvct_el0" : "=r"(ticks) : : "memory");
	return ticks;
}

/* A line of the results */
void rig_print(const char *key, u64 value);

#endif /* BENCH_RIG_H */
