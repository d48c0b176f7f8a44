/* SPDX-License-Identifier: GPL-2.0-only */
/* The TPC commands of a Node B that does not have the uplink (5.1.2.2.1.2, B.3). */
#ifndef NET_TPC_PATTERN_H
#define NET_TPC_PATTERN_H

#include "l1/types.h"

/* The command in a downlink slot: @pairs times 0 1 and then 1, afresh every fourth frame */
static inline bool tpc_pattern(unsigned int pairs, u32 frame, unsigned int slot)
{
	unsigned int position = (frame % 4 * 15 + slot) % (2 * pairs + 1);

	return position % 2 || position == 2 * pairs;
}

/*
 * How many pairs a set uses of the @count that is configured. Only the @first set
 * starts with any. One that has @lost the uplink sends no 0 while there are other
 * @sets, or it would drag down a terminal that those still serve.
 */
static inline unsigned int tpc_pattern_pairs(unsigned int count, bool first, bool lost,
					     unsigned int sets)
{
	return (lost ? sets == 1 : first) ? count : 0;
}

#endif /* NET_TPC_PATTERN_H */
