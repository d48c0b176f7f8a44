/* SPDX-License-Identifier: GPL-2.0-only */
/* Growing arrays and strings. Like xcalloc(), these end the program when memory runs out. */
#ifndef SIM_ALLOC_H
#define SIM_ALLOC_H

#include "common/diag.h"

/* Makes room for element @count of an array that only ever grew through this. */
static inline void *sim_grow(void *array, size_t count, size_t size)
{
	/* The capacity is the next power of two. */
	return count & (count - 1) ? array : xreallocarray(array, 2 * count, size);
}

__printf(1, 2) char *sim_format(const char *format, ...);

#endif /* SIM_ALLOC_H */
