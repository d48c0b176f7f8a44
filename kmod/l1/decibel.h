/* SPDX-License-Identifier: GPL-2.0-only */
/* Powers in integers. */
#ifndef UTRA_L1_DECIBEL_H
#define UTRA_L1_DECIBEL_H

#include "l1/types.h"

/* Powers and steps are kept in millionths of a dB, so that rounding never adds up. */
#define UTRA_DB		1000000
#define UTRA_MILLI_DB	(UTRA_DB / 1000)
#define UTRA_CENTI_DB	(UTRA_DB / 100)
#define UTRA_DECI_DB	(UTRA_DB / 10)

/* 10 log10(@x) for @x above 0, by a table look-up good to 0.00004 dB */
s32 utra_to_db(u32 x);

/* The largest number that utra_to_db() puts at or below @db; 0 below 0 dB */
u32 utra_from_db(s32 db);

/* Rounds down. For staging, not for a slot. */
u32 utra_sqrt(u64 x);

static inline s32 utra_floor_div(s32 a, s32 b)
{
	return (a < 0 ? a - b + 1 : a) / b;
}

/* clamp(), with one comparison for a @value that is in range */
static inline s32 utra_clamp(s32 value, s32 least, s32 most)
{
	if (likely((u32)value - least <= (u32)most - least))
		return value;
	return value < least ? least : most;
}

/* From -2000 dB on. Rounds down, so that a power at the limit is never commanded above it. */
static inline s32 utra_milli_db(s32 db)
{
	const u32 bias = 2000 * UTRA_DB;

	return (db + bias) / UTRA_MILLI_DB - bias / UTRA_MILLI_DB;
}

#endif /* UTRA_L1_DECIBEL_H */
