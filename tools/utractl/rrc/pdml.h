/* SPDX-License-Identifier: GPL-2.0-only */
/* Reads tshark's PDML as a stream, one packet's tree at a time. */
#ifndef UTRACTL_RRC_PDML_H
#define UTRACTL_RRC_PDML_H

#include "ie.h"

/**
 * struct rrc_packet - a packet of a capture
 * @root: its children are the decoded PDUs
 * @has_rrc: it holds an RRC message
 * @malformed: the decoder could not read it to its end
 */
struct rrc_packet {
	struct ie root;
	bool has_rrc;
	bool malformed;
};

/* Returns whether to go on. The tree lives until then. */
typedef bool (*rrc_packet_fn)(struct rrc_packet *packet, void *arg);

/*
 * Calls @fn for each packet. Returns 0 at the end of the document,
 * 1 if @fn stopped it, -EBADMSG for broken XML, or another -errno.
 */
int pdml_read(int fd, rrc_packet_fn fn, void *arg);

#endif /* UTRACTL_RRC_PDML_H */
