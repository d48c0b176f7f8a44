// SPDX-License-Identifier: GPL-2.0-only
/* The simulated channel's statistics against theory. */
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "sim/net/fading.h"

#define SAMPLES	200000

static void fading_is_rayleigh_with_clarkes_crossing_rate(void **state)
{
	const double doppler = 0.01;
	double sum = 0, last = 1;
	int deep = 0, crossings = 0;
	struct net_random random;
	struct fading f;

	net_random_init(&random, 1, "test", 0);
	fading_init(&f, &random);
	fading_set_doppler(&f, doppler);
	for (int i = 0; i < SAMPLES; i++) {
		double power = fading_step(&f);

		sum += power;
		deep += power < 0.1;
		crossings += last < 1 && power >= 1;
		last = power;
	}
	assert_true(fabs(sum / SAMPLES - 1) < 0.03);
	assert_true(fabs((double)deep / SAMPLES - (1 - exp(-0.1))) < 0.01);
	assert_true(fabs(crossings / (SAMPLES * doppler * sqrt(2 * M_PI) / M_E) - 1) < 0.1);
}

/* Of the bits with a ratio near L, one in 1 + e^L is wrong; at 0 dB, 7.86 % of all are. */
static void soft_bits_are_true_likelihood_ratios(void **state)
{
	int errors = 0, near = 0, near_errors = 0;
	struct net_random random;

	net_random_init(&random, 2, "test", 0);
	for (int i = 0; i < SAMPLES; i++) {
		double llr = net_soft_bit(&random, i % 2, 1);
		bool wrong = (llr > 0) != i % 2;

		errors += wrong;
		if (fabs(fabs(llr) - 2) < 0.2) {
			near++;
			near_errors += wrong;
		}
	}
	assert_true(fabs((double)errors / SAMPLES - 0.0786) < 0.002);
	assert_true(fabs(net_bit_error(1) - 0.0786) < 0.0001);
	assert_true(fabs((double)near_errors / near - 1 / (1 + exp(2))) < 0.01);
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(fading_is_rayleigh_with_clarkes_crossing_rate),
		cmocka_unit_test(soft_bits_are_true_likelihood_ratios),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
