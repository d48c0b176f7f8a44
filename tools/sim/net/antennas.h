/* SPDX-License-Identifier: GPL-2.0-only */
/* The terminal's receiver of links that are sent from two antennas. */
#ifndef NET_ANTENNAS_H
#define NET_ANTENNAS_H

#include "beam.h"
#include "channel.h"

/**
 * struct antennas_link - a link as it arrives
 * @taps: its channel
 * @level: P-CPICH at the terminal without fading
 * @sinr: the P-CPICH's chip SINR at that level
 * @pilot: the last slot's dedicated pilots over the P-CPICH; 0 if there were none
 * @weight: of those pilots, and of this slot's data
 */
struct antennas_link {
	const struct channel_taps *taps;
	double level;
	double sinr;
	double pilot;
	struct beam_weight weight;
};

/* Estimates the channels of the @links, which are by link number. */
void antennas_estimate(struct utra_hw_antennas *report, const struct antennas_link *link, u8 links,
		       bool verify, struct net_random *random);

/*
 * The power that a rake gathers when it combines for the weight @assumed, and
 * the cell has @sent. One antenna's mean is 1.
 */
double antennas_gather(const struct channel_taps *taps, struct beam_weight sent,
		       struct beam_weight assumed);

#endif /* NET_ANTENNAS_H */
