/* SPDX-License-Identifier: GPL-2.0-only */
/* Uplink DPCCH slot formats (TS 25.211 5.2.1.1), and what follows from their pilots. */
#ifndef UTRA_L1_FDD_FORMAT_H
#define UTRA_L1_FDD_FORMAT_H

#include "l1/procedure.h"

/* A frame loses at most this many slots, and has a format for each number lost. */
#define UTRA_MAX_IDLE_SLOTS	7
#define UTRA_FORMATS		(UTRA_MAX_IDLE_SLOTS + 1)

/**
 * struct utra_format - the DPCCH of a frame
 * @slot_format: as in a command
 * @pilots: pilot bits a slot
 * @slots: slots sent
 * @power_offset: 10 log10(N_pilot,N / N_pilot), micro-dB
 * @slot_scale: sqrt(N_pilot / N_pilot,N) / 15, in 2^-32
 * @frame_scale: that, times sqrt(15 / @slots)
 */
struct utra_format {
	u8 slot_format;
	u8 pilots;
	u8 slots;
	s32 power_offset;
	u32 slot_scale;
	u32 frame_scale;
};

int utra_format_build(struct utra_plan *plan, struct utra_refusal *why);

/* From fifteenths to a command's amplitude, by one of a format's scales */
static inline u32 utra_amplitude(unsigned int fifteenths, u32 scale)
{
	return ((u64)fifteenths * scale + (1 << 15)) >> 16;
}

/* The format of the present frame */
#define utra_format(l1) (&(l1)->plan->fdd.format[(l1)->fdd.gap.idle_slots])

#endif /* UTRA_L1_FDD_FORMAT_H */
