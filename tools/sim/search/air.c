// SPDX-License-Identifier: GPL-2.0-only
/* The chips that the terminal receives: each cell's SCH and P-CPICH, and noise. */
#include "air.h"

/* Noise is drawn from a table of Gaussian values, with 16 random bits for each draw. */
#define GAUSSIANS	4096
/* The front end's unit of power, -80 dBm, which keeps floats in the middle of their range */
#define UNIT_MW		1e-8

/* A complex factor */
struct gain {
	float i;
	float q;
};

static const float *gaussians(void)
{
	static float table[GAUSSIANS];
	struct net_random random;

	if (table[0])
		return table;

	net_random_init(&random, 0, "gaussians", 0);
	for (int n = 0; n < GAUSSIANS; n += 2) {
		table[n] = net_gauss(&random);
		table[n + 1] = -table[n];
	}
	return table;
}

static void fill_noise(struct sim_air *air, unsigned int count, struct sim_samples *s)
{
	float deviation = sqrt(air->noise / UNIT_MW / 2);
	u64 bits = (u64)(net_uniform(&air->random) * 0x1p63) | 1;
	const float *table = gaussians();

	for (unsigned int n = 0; n < count; n += 2) {
		/* Marsaglia's xorshift */
		bits ^= bits << 13;
		bits ^= bits >> 7;
		bits ^= bits << 17;
		s->i[n] = deviation * table[bits % GAUSSIANS];
		s->q[n] = deviation * table[(bits >> 16) % GAUSSIANS];
		s->i[n + 1] = deviation * table[(bits >> 32) % GAUSSIANS];
		s->q[n + 1] = deviation * table[(bits >> 48) % GAUSSIANS];
	}
}

static struct gain gain_of(double power, double phase)
{
	double amplitude = sqrt(power / UNIT_MW);
	struct gain gain = { amplitude * cos(phase), amplitude * sin(phase) };

	return gain;
}

/* Adds @count chips, from @chip of the cell's frame on and within it, at sample @at. */
static void add_pilot(const struct sim_air_cell *cell, struct gain g, unsigned int chip,
		      unsigned int count, struct sim_samples *s, unsigned int at)
{
	const struct sim_codes *codes = sim_codes();

	for (unsigned int n = 0; n < count; n += SIM_LANES) {
		sim_chips i = sim_scrambling(codes, cell->code, 0, chip + n);
		sim_chips q = sim_scrambling(codes, cell->code, 1, chip + n);

		for (unsigned int lane = count - n; lane < SIM_LANES; lane++) {
			i[lane] = 0;
			q[lane] = 0;
		}
		SIM_AT(&s->i[at + n]) += g.i * i - g.q * q;
		SIM_AT(&s->q[at + n]) += g.i * q + g.q * i;
	}
}

/* The same, within one slot */
static void add_sch(const struct sim_air_cell *cell, struct gain g, unsigned int chip,
		    unsigned int count, struct sim_samples *s, unsigned int at)
{
	const u8 *group = utra_ssc_allocation[cell->code / UTRA_HW_GROUP_CODES];
	unsigned int k = group[chip / SIM_SLOT_CHIPS];
	const struct sim_sync_code *primary = &sim_codes()->primary;
	const struct sim_sync_code *secondary = &sim_codes()->secondary[k - 1];

	for (unsigned int n = chip % SIM_SLOT_CHIPS; n < SIM_SYMBOL_CHIPS && count; n++, count--) {
		float value = primary->outer[n / SIM_BLOCK] * primary->inner[n % SIM_BLOCK] +
			      secondary->outer[n / SIM_BLOCK] * secondary->inner[n % SIM_BLOCK];

		s->i[at] += g.i * value;
		s->q[at++] += g.q * value;
	}
}

/* The factor 1 + j, which the SCH and the CPICH's symbols share, is part of the phase. */
static void add_cell(const struct sim_air_cell *cell, double phase, unsigned int from,
		     unsigned int count, struct sim_samples *s)
{
	/* A scrambling chip has a power of 2. Without STTD the SCH is inverted. */
	struct gain pilot = gain_of(cell->pilot / 2, phase), sch = gain_of(cell->sch, phase + M_PI);
	unsigned int length;

	for (unsigned int at = 0; at < count; at += length) {
		unsigned int chip = (from + at + SIM_FRAME_CHIPS - cell->timing) % SIM_FRAME_CHIPS;

		length = min_t(unsigned int, count - at, SIM_SLOT_CHIPS - chip % SIM_SLOT_CHIPS);
		add_pilot(cell, pilot, chip, length, s, at);
		add_sch(cell, sch, chip, length, s, at);
	}
}

static void normalise(struct sim_samples *s, unsigned int count)
{
	sim_chips energy = { };
	float power, scale;

	for (unsigned int n = 0; n < count; n += SIM_LANES)
		energy += SIM_AT(&s->i[n]) * SIM_AT(&s->i[n]) + SIM_AT(&s->q[n]) * SIM_AT(&s->q[n]);
	power = sim_lane_sum(energy) / count;
	scale = power ? 1 / sqrtf(power) : 0;
	for (unsigned int n = 0; n < count; n += SIM_LANES) {
		SIM_AT(&s->i[n]) *= scale;
		SIM_AT(&s->q[n]) *= scale;
	}
	s->io = power * UNIT_MW;
}

void sim_air_receive(struct sim_air *air, unsigned int chip, unsigned int count,
		     struct sim_samples *samples)
{
	fill_noise(air, count, samples);
	SIM_AT(&samples->i[count]) = (sim_chips){ };
	SIM_AT(&samples->q[count]) = (sim_chips){ };
	for (int c = 0; c < SIM_AIR_CELLS; c++)
		if (air->cell[c].pilot)
			add_cell(&air->cell[c], 2 * M_PI * net_uniform(&air->random), chip, count,
				 samples);
	normalise(samples, count);
}
