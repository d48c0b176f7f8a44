/* SPDX-License-Identifier: GPL-2.0-only */
/* The wall clock, for pacing and time-outs. Times are nanoseconds. */
#ifndef SIM_CLOCK_H
#define SIM_CLOCK_H

#include <poll.h>
#include <time.h>

#include "l1/types.h"

#define SIM_SECOND	1000000000ULL
#define SIM_FRAME	(SIM_SECOND / 100)

static inline u64 sim_now(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * SIM_SECOND + now.tv_nsec;
}

/* poll(2), but until the time @deadline */
static inline int sim_poll_until(struct pollfd *fds, nfds_t count, u64 deadline)
{
	u64 now = sim_now(), left = deadline > now ? deadline - now : 0;
	struct timespec wait = { left / SIM_SECOND, left % SIM_SECOND };

	return ppoll(fds, count, &wait, NULL);
}

#endif /* SIM_CLOCK_H */
