/* SPDX-License-Identifier: GPL-2.0-only */
/* A log, from its file to decoded packets. */
#ifndef UTRACTL_RRC_CAPTURE_H
#define UTRACTL_RRC_CAPTURE_H

#include "common/text.h"

#include "pdml.h"

#define CAPTURE_SIZE_LIMIT	MIB(256)

/* Returns the descriptor of a capture that holds the log at @path ("-" is stdin), or -1. */
int capture_open(const char *path, struct diag *diag);

/* The same for a log in memory */
int capture_make(const char *name, const void *data, size_t size, struct diag *diag);

/* Runs tshark once over a capture, and calls @fn for each packet. Returns 0 or -1. */
int tshark_decode(int capture, const char *name, rrc_packet_fn fn, void *arg, struct diag *diag);

#endif /* UTRACTL_RRC_CAPTURE_H */
