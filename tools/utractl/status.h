/* SPDX-License-Identifier: GPL-2.0-only */
/* A device's state and counters, for every command that shows them. */
#ifndef UTRACTL_STATUS_H
#define UTRACTL_STATUS_H

#include <utra.h>

/* Both print into the output group that is open. */
void print_status(const struct utra_values *status);
void print_stats(const struct utra_values *stats);

#endif /* UTRACTL_STATUS_H */
