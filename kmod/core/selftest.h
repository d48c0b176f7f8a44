/* SPDX-License-Identifier: GPL-2.0-only */
/* The bring-up test: the whole slot path but the engine, with the transmitter off. */
#ifndef UTRA_CORE_SELFTEST_H
#define UTRA_CORE_SELFTEST_H

#include "core/device.h"

/**
 * struct utra_selftest - one run; zero it to begin
 * @result: by UTRA_A_SELFTEST_*
 * @number: of the last slot answered
 * @late: the accelerator's count in that slot
 * @first_time: when the first slot was answered, ns
 * @last_time: and the last
 */
struct utra_selftest {
	u32 result[UTRA_A_SELFTEST__MAX + 1];
	u32 number;
	u8 late;
	u64 first_time;
	u64 last_time;
};

int utra_selftest_run(struct utra_device *dev, unsigned int ms, struct utra_selftest *test);
void utra_selftest_slot(struct utra_device *dev);

#endif /* UTRA_CORE_SELFTEST_H */
