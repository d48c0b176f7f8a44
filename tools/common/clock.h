/* SPDX-License-Identifier: GPL-2.0-only */
/* The wall clock, for time-outs and rates. */
#ifndef UTRA_COMMON_CLOCK_H
#define UTRA_COMMON_CLOCK_H

#include <time.h>

static inline long long clock_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

#endif /* UTRA_COMMON_CLOCK_H */
