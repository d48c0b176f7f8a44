/* SPDX-License-Identifier: GPL-2.0-only */
/* The downlink channel of a cell that sends from two antennas. */
#ifndef NET_CHANNEL_H
#define NET_CHANNEL_H

#include <complex.h>

#include "net.h"

#define CHANNEL_MAX_PATHS	4

/**
 * struct channel_taps - the impulse responses in the present slot
 * @h: by antenna and path; each antenna's powers add up to a mean of 1
 * @count: of paths
 * @power: of the P-CPICH, which the antennas share: half the sum of all |h|^2
 */
struct channel_taps {
	double complex h[2][CHANNEL_MAX_PATHS];
	unsigned int count;
	double power;
};

/* The cells whose links have closed-loop transmit diversity */
u8 channel_two_antennas(const struct net *net);

/* For one of those cells */
const struct channel_taps *channel_taps(const struct net *net, unsigned int cell);

static inline double channel_power(double complex h)
{
	return creal(h) * creal(h) + cimag(h) * cimag(h);
}

#endif /* NET_CHANNEL_H */
