// SPDX-License-Identifier: GPL-2.0-only
/* Rayleigh fading with Clarke's Doppler spectrum, as a sum of rotating waves. */
#include "fading.h"

void fading_init(struct fading *f, struct net_random *random)
{
	/* Off the axis of motion, so that no two waves have the same shift. */
	double skew = 0.15 + 0.2 * net_uniform(random);

	for (int i = 0; i < FADING_WAVES; i++) {
		double phase = 2 * M_PI * net_uniform(random);

		f->cosine[i] = cos(2 * M_PI * (i + skew) / FADING_WAVES);
		f->re[i] = cos(phase) / sqrt(FADING_WAVES);
		f->im[i] = sin(phase) / sqrt(FADING_WAVES);
	}
	fading_set_doppler(f, 0);
}

void fading_set_doppler(struct fading *f, double cycles)
{
	for (int i = 0; i < FADING_WAVES; i++) {
		double angle = 2 * M_PI * cycles * f->cosine[i];

		f->turn_re[i] = cos(angle);
		f->turn_im[i] = sin(angle);
	}
}

double fading_step(struct fading *f)
{
	double sum_re = 0, sum_im = 0;

	for (int i = 0; i < FADING_WAVES; i++) {
		double re = f->re[i] * f->turn_re[i] - f->im[i] * f->turn_im[i];
		double im = f->re[i] * f->turn_im[i] + f->im[i] * f->turn_re[i];

		f->re[i] = re;
		f->im[i] = im;
		sum_re += re;
		sum_im += im;
	}
	f->gain_re = sum_re;
	f->gain_im = sum_im;
	return sum_re * sum_re + sum_im * sum_im;
}
