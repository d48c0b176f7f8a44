/* SPDX-License-Identifier: GPL-2.0-only */
/* Decibels, running means and seeded random numbers. */
#ifndef NET_MATHS_H
#define NET_MATHS_H

#include <math.h>

#include "l1/types.h"

static inline double net_linear(double db)
{
	return exp(db * (M_LN10 / 10));
}

/* No power at all is -200 dB. */
static inline double net_db(double ratio)
{
	return ratio > 1e-20 ? log(ratio) * (10 / M_LN10) : -200;
}

static inline double net_clamp(double value, double least, double most)
{
	return value < least ? least : value > most ? most : value;
}

/* The chance that antipodal signalling fails at an energy of @snr over the noise density */
static inline double net_bit_error(double snr)
{
	return erfc(sqrt(snr)) / 2;
}

/* The waterfall of a block code: @rate at a margin of 0, and odds that fall e-fold per @slope */
static inline double net_block_error(double margin_db, double rate, double slope_db)
{
	return rate / (rate + (1 - rate) * exp(margin_db / slope_db));
}

/* NAN if there is no whole */
static inline double net_percent(double part, double whole)
{
	return whole ? 100 * part / whole : NAN;
}

struct net_mean {
	double sum;
	double squares;
	u64 count;
};

static inline void net_mean_add(struct net_mean *m, double value)
{
	m->sum += value;
	m->squares += value * value;
	m->count++;
}

/* These two give NAN before the first value. */
static inline double net_mean(const struct net_mean *m)
{
	return m->count ? m->sum / m->count : NAN;
}

static inline double net_deviation(const struct net_mean *m)
{
	double mean = net_mean(m);

	return m->count ? sqrt(fmax(m->squares / m->count - mean * mean, 0)) : NAN;
}

struct net_random {
	u64 state;
	double spare;
	bool has_spare;
};

/* Each user has its own @stream, so that one's draws never shift another's. */
void net_random_init(struct net_random *r, u32 seed, const char *stream, unsigned int index);

/* Strictly between 0 and 1 */
double net_uniform(struct net_random *r);

/* Mean 0, variance 1 */
double net_gauss(struct net_random *r);

static inline bool net_chance(struct net_random *r, double probability)
{
	return net_uniform(r) < probability;
}

/* The log-likelihood ratio, in nats, of @bit received at an energy of @snr over the noise */
static inline double net_soft_bit(struct net_random *r, bool bit, double snr)
{
	return (bit ? 4 : -4) * snr + sqrt(8 * snr) * net_gauss(r);
}

#endif /* NET_MATHS_H */
