// SPDX-License-Identifier: GPL-2.0-only
/* The terminal's receiver of links that are sent from two antennas. */
#include "antennas.h"

/* Chips over which each estimate is made: a slot of the CPICH, and 8 pilot bits of 40 */
#define CPICH_CHIPS	2560
#define PILOT_CHIPS	512

struct estimate {
	double complex cross;
	double complex pilot;
	double power[2];
};

static double complex second_weight(struct beam_weight weight)
{
	return sqrt(weight.percent / 100.0) * cexp(I * weight.degrees * M_PI / 180);
}

static double complex noise(struct net_random *random, double variance)
{
	double re = net_gauss(random), im = net_gauss(random);

	return sqrt(variance / 2) * (re + I * im);
}

/* Mode 1's w2 has parts of +-1/2, so the pilots' matched filter gives the ratios of A.1. */
static struct estimate estimate(const struct antennas_link *link, bool verify,
				struct net_random *random)
{
	double cpich_noise = 2 / (CPICH_CHIPS * link->sinr);
	double pilot_snr = PILOT_CHIPS * link->sinr * link->pilot;
	double complex w2 = second_weight(link->weight);
	struct estimate sum = { };

	for (unsigned int i = 0; i < link->taps->count; i++) {
		double complex h1 = link->taps->h[0][i] + noise(random, cpich_noise);
		double complex h2 = link->taps->h[1][i] + noise(random, cpich_noise);

		sum.power[0] += link->level * channel_power(h1);
		sum.power[1] += link->level * channel_power(h2);
		sum.cross += link->level * h1 * conj(h2);
		if (verify && pilot_snr)
			sum.pilot += 2 * pilot_snr * conj(h2) *
				     (w2 * link->taps->h[1][i] + noise(random, 1 / pilot_snr));
	}
	return sum;
}

static s8 soft_value(double nats)
{
	return lrint(net_clamp(nats * UTRA_HW_LLR_PER_NAT, -S8_MAX, S8_MAX));
}

void antennas_estimate(struct utra_hw_antennas *report, const struct antennas_link *link, u8 links,
		       bool verify, struct net_random *random)
{
	struct estimate found[UTRA_HW_LINKS] = { };
	double top = 0;

	memset(report, 0, sizeof(*report));
	net_for_each(l, links) {
		found[l] = estimate(&link[l], verify, random);
		top = fmax(top, fmax(found[l].power[0], found[l].power[1]));
	}
	net_for_each(l, links) {
		double scale = S16_MAX / top;

		report->link[l] = (struct utra_hw_antenna_pair){
			.power = { cpu_to_le16(lrint(scale * found[l].power[0])),
				   cpu_to_le16(lrint(scale * found[l].power[1])) },
			.cross_re = cpu_to_le16(lrint(scale * creal(found[l].cross))),
			.cross_im = cpu_to_le16(lrint(scale * cimag(found[l].cross))),
		};
		report->pilot[l][0] = soft_value(creal(found[l].pilot));
		report->pilot[l][1] = soft_value(cimag(found[l].pilot));
	}
}

/* Only the part in phase with the rake's reference counts, and none that is against it. */
double antennas_gather(const struct channel_taps *taps, struct beam_weight sent,
		       struct beam_weight assumed)
{
	double w1 = sqrt(1 - sent.percent / 100.0), v1 = sqrt(1 - assumed.percent / 100.0);
	double complex w2 = second_weight(sent), v2 = second_weight(assumed);
	double in_phase = 0, reference = 0;

	for (unsigned int i = 0; i < taps->count; i++) {
		double complex actual = w1 * taps->h[0][i] + w2 * taps->h[1][i];
		double complex expected = v1 * taps->h[0][i] + v2 * taps->h[1][i];

		in_phase += creal(actual * conj(expected));
		reference += channel_power(expected);
	}
	return in_phase > 0 ? in_phase * in_phase / reference : 0;
}
