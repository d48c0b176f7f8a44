/* SPDX-License-Identifier: ((GPL-2.0 WITH Linux-syscall-note) OR BSD-3-Clause) */
/*
 * Virtual accelerators. Each open file of /dev/utra_hwsim is one, and it goes away
 * with the file's last descriptor and mapping. Opening needs CAP_NET_ADMIN.
 *
 *	mmap	the mailbox, UTRA_HW_SIZE bytes; shared
 *	ioctl	UTRA_HWSIM_ATTACH, once the identity has been written
 *	write	8 bytes of any value: raises the interrupt
 *	read	8 bytes: doorbells since the last read, as from an eventfd
 *	poll	readable after a doorbell
 */
#ifndef _UTRA_HWSIM_H
#define _UTRA_HWSIM_H

#include <linux/ioctl.h>
#include <linux/types.h>

#define UTRA_HWSIM_NAME		"utra_hwsim"

#define UTRA_HWSIM_MIN_PERIOD	100000
#define UTRA_HWSIM_MAX_PERIOD	1000000000
#define UTRA_HWSIM_MAX_TAPE	(64 << 20)
/* What each extension takes up on a tape */
#define UTRA_HWSIM_EXT_SIZE	256

/**
 * struct utra_hwsim_attach - makes the accelerator a device of the driver
 * @dev_id: result; N in utraN
 * @flags: zero
 * @period: 0, and the simulator posts each report itself. Otherwise a timer does, every
 *	so many ns for as long as the device runs, and all that follow apply.
 * @phase: slots begin this many ns after multiples of @period on CLOCK_MONOTONIC
 * @deadline: a command later than this many ns counts as late
 * @tape_size: bytes at @tape
 * @tape: reports, each followed by the extensions that it flags, lowest bit first.
 *	They are played in a loop from each start, with the timer's own slot and late.
 */
struct utra_hwsim_attach {
	__u32 dev_id;
	__u32 flags;
	__u32 period;
	__u32 phase;
	__u32 deadline;
	__u32 tape_size;
	__aligned_u64 tape;
};

#define UTRA_HWSIM_ATTACH	_IOWR('u', 0xa0, struct utra_hwsim_attach)

#endif /* _UTRA_HWSIM_H */
