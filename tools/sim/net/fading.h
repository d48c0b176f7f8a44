/* SPDX-License-Identifier: GPL-2.0-only */
/* Rayleigh fading with Clarke's Doppler spectrum, as a sum of rotating waves. */
#ifndef NET_FADING_H
#define NET_FADING_H

#include "maths.h"

#define FADING_WAVES	16

/**
 * struct fading - one path; its mean power is 1
 * @cosine: of each wave's angle of arrival
 * @re: each wave's phasor
 * @im: see @re
 * @turn_re: by which a step multiplies each phasor
 * @turn_im: see @turn_re
 * @gain_re: the path's complex gain, as of the last step
 * @gain_im: see @gain_re
 */
struct fading {
	double cosine[FADING_WAVES];
	double re[FADING_WAVES];
	double im[FADING_WAVES];
	double turn_re[FADING_WAVES];
	double turn_im[FADING_WAVES];
	double gain_re;
	double gain_im;
};

void fading_init(struct fading *f, struct net_random *random);

/* @cycles is the greatest Doppler shift times the length of a step. The phases carry on. */
void fading_set_doppler(struct fading *f, double cycles);

/* Moves on by one step, and returns the power gain. */
double fading_step(struct fading *f);

#endif /* NET_FADING_H */
