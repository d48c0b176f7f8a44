/* SPDX-License-Identifier: LGPL-2.1-or-later */
/* libutra: bringing a board up, and recovering it. The conventions are those of utra.h. */
#ifndef LIBUTRA_BOARD_H
#define LIBUTRA_BOARD_H

#include <utra.h>

#ifdef __cplusplus
extern "C" {
#endif

/*
 * Reads a number of the device's description, such as UTRA_A_IRQ, UTRA_A_GAIN_OFFSET
 * or UTRA_A_MAX_SILENCE. Fails with ENOENT if the device does not have it.
 */
int utra_device_read(struct utra *utra, uint32_t device, uint32_t attribute, int64_t *value);

/*
 * Resets the accelerator, and keeps the configuration. A device that was started,
 * and not stopped by command, starts afresh. Needs CAP_NET_ADMIN.
 */
int utra_device_reset(struct utra *utra, uint32_t device);

/*
 * Runs a stopped device's slots for @ms, 10 to 10000, with the transmitter off.
 * @results has @count entries, indexed by UTRA_A_SELFTEST_*; those that the module
 * does not know become 0. Needs CAP_NET_ADMIN.
 */
int utra_device_selftest(struct utra *utra, uint32_t device, uint32_t ms, uint32_t *results,
			 size_t count);

#ifdef __cplusplus
}
#endif

#endif /* LIBUTRA_BOARD_H */
