/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * /dev/utra_bench: accelerators on a hardware timer, which play a tape and time the answers.
 * It is for the benchmark's arm64 guest alone. Times are in ticks of the architected counter.
 */
#ifndef BENCH_API_H
#define BENCH_API_H

#include <linux/ioctl.h>
#include <linux/types.h>

#define BENCH_NAME		"utra_bench"
#define BENCH_MAX_DEVICES	1024

/* Who answers the interrupt */
enum bench_mode {
	BENCH_FLOOR,	/* an empty softirq */
	BENCH_MODULE,	/* utra.ko */
	BENCH_DAEMON,	/* a process in BENCH_SLEEP, which has mapped the mailbox */
	BENCH_STACK,	/* utra.ko, on a painted stack */
	BENCH_MODES,
};

/**
 * struct bench_setup - a run
 * @in: address of an array of struct utra_input, the reports
 * @out: address of an array of struct utra_output, the commands that they must get
 * @slots: length of both
 * @devices: how many accelerators, evenly staggered
 * @mode: enum bench_mode
 * @period: of a slot
 * @stride: unless 0, an answer brings the next interrupt forward to a multiple of this
 * @deadline: an answer that takes longer is late
 * @cpu: takes the interrupts
 * @reserved: zero
 */
struct bench_setup {
	__u64 in;
	__u64 out;
	__u32 slots;
	__u32 devices;
	__u32 mode;
	__u32 period;
	__u32 stride;
	__u32 deadline;
	__u32 cpu;
	__u32 reserved;
};

/**
 * struct bench_results - of all accelerators
 * @latencies: address of a __u32 for each slot: the first one's times from interrupt to doorbell
 * @worst: the longest such time
 * @late: answers
 * @wrong: commands that were not the tape's
 * @stack: BENCH_STACK: the most bytes that the module used
 * @whole_stack: the same, with the kernel's frames beneath it
 * @reserved: zero
 */
struct bench_results {
	__u64 latencies;
	__u32 worst;
	__u32 late;
	__u32 wrong;
	__u32 stack;
	__u32 whole_stack;
	__u32 reserved;
};

/**
 * struct bench_accesses - to the mailbox and the doorbell; reads first, then writes
 * @ordinary_slots: those with no extension
 * @ordinary: the most in one of them
 * @most: in any slot
 * @total: over the tape
 */
struct bench_accesses {
	__u32 ordinary_slots;
	__u32 ordinary[2];
	__u32 most[2];
	__u32 total[2];
};

#define BENCH_SETUP	_IOW('u', 0xe0, struct bench_setup)
/* Gives each accelerator to utra.ko, whoever gets its interrupts. */
#define BENCH_ATTACH	_IO('u', 0xe1)
#define BENCH_START	_IO('u', 0xe2)
/* Sleeps until every accelerator has had as many answers as the argument. */
#define BENCH_AWAIT	_IO('u', 0xe3)
/* Takes the time of the daemon's last doorbell, or 0, and sleeps until an interrupt. */
#define BENCH_SLEEP	_IO('u', 0xe4)
#define BENCH_RESULTS	_IOWR('u', 0xe5, struct bench_results)
#define BENCH_COUNT	_IOR('u', 0xe6, struct bench_accesses)

#endif /* BENCH_API_H */
