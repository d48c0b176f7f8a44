/* SPDX-License-Identifier: GPL-2.0-only */
/* Puts system information blocks together from their segments: TS 25.331 8.1.1.1.4. */
#ifndef UTRACTL_RRC_SEGMENT_H
#define UTRACTL_RRC_SEGMENT_H

#include "ie.h"

#define SIB_TYPES	32
#define SIB_SEGMENTS	16

/**
 * struct sib_assembly - a block whose first segments have come
 * @octets: what they hold
 * @bits: its length
 * @name: as in "SIB5"
 * @messages: the number of the message of each segment
 * @count: segments so far
 * @total: segments in all
 */
struct sib_assembly {
	uint8_t octets[SIB_SEGMENTS * IE_STRING_SIZE];
	unsigned int bits;
	char name[IE_LABEL_SIZE];
	unsigned int messages[SIB_SEGMENTS];
	int count;
	int total;
};

/* All zeros to begin with. @decoded is a tsearch() tree, since a cell repeats its blocks. */
struct sib_segments {
	struct sib_assembly assembly[SIB_TYPES];
	void *decoded;
};

bool sib_is_segment(const struct ie *ie);

/*
 * Takes a segment from message @number, and names those that will complete no
 * block. Returns the root of a block for layer 1 that is now whole, or NULL.
 */
struct ie *sib_add_segment(struct sib_segments *segments, struct ie *segment, unsigned int number);

/* Names the segments that are left over, and frees the decoded blocks. */
void sib_finish(struct sib_segments *segments);

#endif /* UTRACTL_RRC_SEGMENT_H */
