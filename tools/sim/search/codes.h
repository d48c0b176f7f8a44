/* SPDX-License-Identifier: GPL-2.0-only */
/* The synchronisation and scrambling codes of TS 25.213 5.2, as chips of +1 and -1. */
#ifndef SIM_SEARCH_CODES_H
#define SIM_SEARCH_CODES_H

#include "l1/engine.h"

#define SIM_SYMBOL_CHIPS	256
#define SIM_SLOT_CHIPS		2560
#define SIM_FRAME_CHIPS		38400
#define SIM_PRIMARY_CODES	512
/* Primary code p is Gold code 16 p. */
#define SIM_CODE_SPACING	16
/* A synchronisation code is this many blocks of this many chips. */
#define SIM_BLOCK		16

/* A type of four chips, for arithmetic on all at once */
#define SIM_LANES		4
#define sim_chips		float __attribute__((__vector_size__(SIM_LANES * sizeof(float))))

struct sim_unaligned {
	sim_chips lanes;
} __attribute__((__packed__, __may_alias__));

/* The four chips from any address on */
#define SIM_AT(chips)		(((struct sim_unaligned *)(chips))->lanes)

/* Chip 16 i + j of the code is @outer[i] times @inner[j]. */
struct sim_sync_code {
	float inner[SIM_BLOCK];
	float outer[SIM_BLOCK];
};

/**
 * struct sim_codes - all codes
 * @primary: the P-SCH's
 * @secondary: the S-SCH's, counted from 0; they have the same inner code
 * @x: the first sequence of the Gold codes, for the I and the Q branch
 * @y: the second. Both run on past the frame by a word of padding.
 */
struct sim_codes {
	struct sim_sync_code primary;
	struct sim_sync_code secondary[UTRA_HW_SECONDARY_CODES];
	float x[2][SIM_FRAME_CHIPS + SIM_PRIMARY_CODES * SIM_CODE_SPACING];
	float y[2][SIM_FRAME_CHIPS + SIM_LANES];
};

/* They are worked out at the first call. */
const struct sim_codes *sim_codes(void);

/* Four chips of a primary scrambling code's I (0) or Q (1) @branch, from @chip of the frame on */
static inline sim_chips sim_scrambling(const struct sim_codes *codes, unsigned int code,
				       unsigned int branch, unsigned int chip)
{
	return SIM_AT(&codes->x[branch][chip + code * SIM_CODE_SPACING]) *
	       SIM_AT(&codes->y[branch][chip]);
}

#endif /* SIM_SEARCH_CODES_H */
