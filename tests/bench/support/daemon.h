/* SPDX-License-Identifier: GPL-2.0-only */
/* The rival: the same engine in a process. */
#ifndef BENCH_DAEMON_H
#define BENCH_DAEMON_H

#include "rig.h"

/* Starts the clock, and answers the whole tape. */
void daemon_run(const struct rig *rig);

#endif /* BENCH_DAEMON_H */
