/* SPDX-License-Identifier: GPL-2.0-only */
/* Numbers as people write them, to and from integers scaled by a power of ten. */
#ifndef UTRA_COMMON_NUMBER_H
#define UTRA_COMMON_NUMBER_H

#include <stdbool.h>
#include <stdint.h>

#include "common/diag.h"

/**
 * struct number_spec - what a number may be
 * @min: least value, scaled
 * @max: greatest value, scaled
 * @decimals: the result is the number times 10^@decimals; at most 9
 * @unit: may follow the number, in any letter case; NULL if none may
 * @round: round finer digits off, instead of refusing them
 */
struct number_spec {
	int64_t min;
	int64_t max;
	unsigned int decimals;
	const char *unit;
	bool round;
};

/*
 * Takes a sign, a decimal point or comma, an exponent, 0x hex and the unit.
 * "1,000" and "1.000" are refused as ambiguous if a thousand is in range. The
 * cause quotes the text, as in "'7 ms' must be in dB": put the name before it.
 * errno is ERANGE for a number that @spec does not allow, and otherwise EINVAL.
 */
int number_parse(const char *text, const struct number_spec *spec, int64_t *value,
		 struct diag *diag);

/* The same for a real number from @min to @max, which lie within 10^9 of 0; to nine decimals. */
int number_parse_real(const char *text, double min, double max, const char *unit, double *value,
		      struct diag *diag);

/* Whether @word is @unit, in any letter case, singular or plural */
bool number_is_unit(const char *word, const char *unit);

#define NUMBER_SIZE	32

/* Both return @buffer. -1050 with 3 decimals is "-1.050", or in short "-1.05". */
char *number_format(char buffer[NUMBER_SIZE], int64_t value, unsigned int decimals);
char *number_format_short(char buffer[NUMBER_SIZE], int64_t value, unsigned int decimals);

/* Drops @digits decimals, rounding halves away from zero. */
int64_t number_round(int64_t value, unsigned int digits);

#endif /* UTRA_COMMON_NUMBER_H */
