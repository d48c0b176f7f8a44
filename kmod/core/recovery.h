/* SPDX-License-Identifier: GPL-2.0-only */
/* Losing control of an accelerator, and getting it back. */
#ifndef UTRA_CORE_RECOVERY_H
#define UTRA_CORE_RECOVERY_H

#include <linux/workqueue.h>

struct utra_device;

/**
 * struct utra_recovery - all under the device's lock
 * @outages: a bit for each enum utra_outage; with any, the accelerator is left alone
 * @started: user space wants the device to run, so a recovery starts it
 * @max_silence: the watchdog's patience, ms; 0 for no end
 * @watchdog: looks for progress every @max_silence
 * @due: its next look, jiffies
 * @slots: the low bits of that counter at its last look
 * @interrupts: likewise
 */
struct utra_recovery {
	unsigned int outages;
	bool started;
	unsigned int max_silence;
	struct delayed_work watchdog;
	unsigned long due;
	u32 slots;
	u32 interrupts;
};

void utra_recovery_init(struct utra_recovery *recovery, unsigned int max_silence);

/* These need the device's lock. */
void utra_watchdog_start(struct utra_device *dev);
void utra_device_halt(struct utra_device *dev, u8 cause);
int utra_device_reset(struct utra_device *dev);

#endif /* UTRA_CORE_RECOVERY_H */
