/* SPDX-License-Identifier: GPL-2.0-only */
/* The chips that the terminal receives: each cell's SCH and P-CPICH, and noise. */
#ifndef SIM_SEARCH_AIR_H
#define SIM_SEARCH_AIR_H

#include "codes.h"
#include "sim/net/maths.h"

#define SIM_AIR_CELLS	8
/* Each of the P-SCH and the S-SCH over the P-CPICH, as in the tests of TS 25.101 annex C */
#define SIM_SCH_DB	(-5)

/**
 * struct sim_air_cell - a cell as it arrives
 * @code: primary scrambling code
 * @timing: chips from the start of the terminal's frame to that of the cell's
 * @pilot: P-CPICH power in mW; 0 for no cell
 * @sch: power of each of the two SCH codes while they are sent, mW
 */
struct sim_air_cell {
	unsigned int code;
	unsigned int timing;
	double pilot;
	double sch;
};

/**
 * struct sim_air - the carrier; its user may change all but @random between slots
 * @cell: the cells
 * @noise: mW, white and Gaussian; it stands for all other channels too
 * @random: of the noise and the carrier phases
 */
struct sim_air {
	struct sim_air_cell cell[SIM_AIR_CELLS];
	double noise;
	struct net_random random;
};

/* One complex sample a chip, scaled to a mean power of 1; @io is what that was in mW */
struct sim_samples {
	float i[SIM_SLOT_CHIPS + SIM_LANES];
	float q[SIM_SLOT_CHIPS + SIM_LANES];
	double io;
};

/*
 * Receives @count chips, whole symbols up to a slot, from @chip of the terminal's frame on.
 * Each call draws new noise, and a new carrier phase for each cell.
 */
void sim_air_receive(struct sim_air *air, unsigned int chip, unsigned int count,
		     struct sim_samples *samples);

static inline float sim_lane_sum(sim_chips lanes)
{
	return lanes[0] + lanes[1] + lanes[2] + lanes[3];
}

#endif /* SIM_SEARCH_AIR_H */
