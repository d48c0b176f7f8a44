// SPDX-License-Identifier: GPL-2.0-only
/* Seeded random numbers: SplitMix64, and Marsaglia's polar method. */
#include "maths.h"

static u64 next(struct net_random *r)
{
	u64 z = r->state += 0x9e3779b97f4a7c15ULL;

	z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9ULL;
	z = (z ^ z >> 27) * 0x94d049bb133111ebULL;
	return z ^ z >> 31;
}

void net_random_init(struct net_random *r, u32 seed, const char *stream, unsigned int index)
{
	*r = (struct net_random){ .state = (u64)index << 32 | seed };
	for (; *stream; stream++)
		r->state = next(r) + (u8)*stream;
}

double net_uniform(struct net_random *r)
{
	return ((s64)(next(r) >> 12) + 0.5) * 0x1p-52;
}

double net_gauss(struct net_random *r)
{
	double x, y, radius, scale;

	if (r->has_spare) {
		r->has_spare = false;
		return r->spare;
	}

	do {
		x = 2 * net_uniform(r) - 1;
		y = 2 * net_uniform(r) - 1;
		radius = x * x + y * y;
	} while (radius >= 1);

	scale = sqrt(-2 * log(radius) / radius);
	r->spare = y * scale;
	r->has_spare = true;
	return x * scale;
}
