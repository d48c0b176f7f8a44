/* SPDX-License-Identifier: LGPL-2.1-or-later */
/*
 * libutra: a device's flight recorder, copied into a file that `utra-sim replay`
 * reads. All of it needs CAP_NET_ADMIN. Failures are as in utra.h.
 */
#ifndef UTRA_RECORDING_H
#define UTRA_RECORDING_H

#include <stdio.h>
#include <utra.h>

#ifdef __cplusplus
extern "C" {
#endif

struct utra_recording;

/* Begins a recording of @device in @file, which stays the caller's, as does @utra. */
struct utra_recording *utra_recording_open(struct utra *utra, uint32_t device, FILE *file);

/*
 * Appends what the recorder holds and the file does not: at first the last
 * seconds, later what has come since. To lose nothing, call it every second.
 */
int utra_recording_update(struct utra_recording *recording);

/* Slots written so far, and slots missing between them */
uint64_t utra_recording_slots(const struct utra_recording *recording);
uint64_t utra_recording_lost(const struct utra_recording *recording);

/* Whether, at the last update, a radio link failure had stopped the recorder */
int utra_recording_frozen(const struct utra_recording *recording);

/* Marks the file as whole and flushes it. It frees @recording even if that fails. */
int utra_recording_close(struct utra_recording *recording);

/* Lets a frozen recorder go on. */
int utra_recorder_rearm(struct utra *utra, uint32_t device);

#ifdef __cplusplus
}
#endif

#endif /* UTRA_RECORDING_H */
