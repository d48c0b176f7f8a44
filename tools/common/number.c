// SPDX-License-Identifier: GPL-2.0-only
/* Numbers as people write them. Nothing here goes through floating point or the locale. */
#include <ctype.h>
#include <errno.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "common/number.h"

#define MANTISSA_MAX	((uint64_t)INT64_MAX)
#define EXPONENT_MAX	1000
#define REAL_DECIMALS	9

/**
 * struct decimal - a number as written
 * @mantissa: its leading digits
 * @exponent: the power of ten that multiplies them
 * @negative: its sign
 * @inexact: digits other than 0 did not fit
 * @grouped: its separator could also be one of thousands, as in 1,000
 */
struct decimal {
	uint64_t mantissa;
	long exponent;
	bool negative;
	bool inexact;
	bool grouped;
};

static uint64_t power_of_ten(unsigned int n)
{
	uint64_t power = 1;

	while (n--)
		power *= 10;
	return power;
}

static const char *scan_digits(const char *p, struct decimal *d, bool fraction)
{
	for (; isdigit((unsigned char)*p); p++) {
		unsigned int digit = *p - '0';

		if (!d->inexact && d->mantissa <= (MANTISSA_MAX - digit) / 10) {
			d->mantissa = d->mantissa * 10 + digit;
			d->exponent -= fraction;
		} else {
			d->inexact |= digit != 0;
			d->exponent += !fraction;
		}
	}
	return p;
}

static const char *scan_exponent(const char *p, struct decimal *d)
{
	long exponent;
	char *end;

	if (tolower((unsigned char)*p) != 'e' ||
	    !isdigit((unsigned char)p[1 + (p[1] == '-' || p[1] == '+')]))
		return p;
	exponent = strtol(p + 1, &end, 10);
	if (exponent > EXPONENT_MAX || exponent < -EXPONENT_MAX)
		exponent = exponent > 0 ? EXPONENT_MAX : -EXPONENT_MAX;
	d->exponent += exponent;
	d->grouped = false;
	return end;
}

static const char *scan_sign(const char *p, struct decimal *d)
{
	/* A command line does not pass the text reader: take U+2212 and U+2013 here too. */
	if (!strncmp(p, "\u2212", 3) || !strncmp(p, "\u2013", 3)) {
		d->negative = true;
		return p + 3;
	}
	d->negative = *p == '-';
	return p + (*p == '-' || *p == '+');
}

/* Returns what follows the number, or NULL if there is none. */
static const char *scan(const char *text, struct decimal *d)
{
	const char *start = scan_sign(text + strspn(text, " \t"), d);
	const char *p;

	if (!strncasecmp(start, "0x", 2) && isxdigit((unsigned char)start[2])) {
		char *end;

		d->mantissa = strtoull(start, &end, 16);
		return end;
	}

	p = scan_digits(start, d, false);
	if ((*p == '.' || *p == ',') && isdigit((unsigned char)p[1])) {
		const char *point = p;

		p = scan_digits(point + 1, d, true);
		d->grouped = p - point == 4 && point > start && point - start <= 3 && *start != '0';
	} else if (*p == '.' && p > start) {
		p++;
	}
	return p > start ? scan_exponent(p, d) : NULL;
}

/* Returns 0, -ERANGE, or -EDOM for digits that are too fine. */
static int scale(const struct decimal *d, const struct number_spec *spec, int64_t *value)
{
	long shift = d->exponent + spec->decimals;
	uint64_t magnitude = d->mantissa;
	bool inexact = d->inexact;
	unsigned int dropped = 0;

	if (magnitude > MANTISSA_MAX)
		return -ERANGE;
	for (; shift > 0 && magnitude; shift--) {
		if (magnitude > MANTISSA_MAX / 10)
			return -ERANGE;
		magnitude *= 10;
	}
	for (; shift < 0; shift++) {
		dropped = magnitude % 10;
		inexact |= dropped != 0;
		magnitude /= 10;
	}
	magnitude += dropped >= 5;

	*value = d->negative ? -(int64_t)magnitude : (int64_t)magnitude;
	if (*value < spec->min || *value > spec->max)
		return -ERANGE;
	return inexact && !spec->round ? -EDOM : 0;
}

static size_t singular_length(const char *unit)
{
	size_t length = strlen(unit);

	while (length && isspace((unsigned char)unit[length - 1]))
		length--;
	/* Neither "ms" nor "s" is a plural. */
	return length - (length > 3 && tolower((unsigned char)unit[length - 1]) == 's');
}

bool number_is_unit(const char *word, const char *unit)
{
	size_t length = singular_length(word);

	return unit && length == singular_length(unit) && !strncasecmp(word, unit, length);
}

static int check_suffix(const char *text, const char *suffix, const char *unit, struct diag *diag)
{
	if (suffix) {
		suffix += strspn(suffix, " \t");
		if (!*suffix || number_is_unit(suffix, unit))
			return 0;
	}
	if (!suffix || (!isalpha((unsigned char)*suffix) && *suffix != '%'))
		return diag_set(diag, "'%.40s' is not a number", text);
	if (unit)
		return diag_set(diag, "'%.40s' must be in %s", text, unit);
	return diag_set(diag, "'%.40s' must be a plain number, without a unit", text);
}

static int refuse_value(int err, const char *text, const struct number_spec *spec,
			struct diag *diag)
{
	char min[NUMBER_SIZE], max[NUMBER_SIZE];

	if (err == -ERANGE)
		diag_set(diag, "'%.40s' must be %s to %s%s%s", text,
			 number_format_short(min, spec->min, spec->decimals),
			 number_format_short(max, spec->max, spec->decimals),
			 spec->unit ? " " : "", spec->unit ?: "");
	else if (spec->decimals)
		diag_set(diag, "'%.40s' must be a multiple of %s", text,
			 number_format(min, 1, spec->decimals));
	else
		diag_set(diag, "'%.40s' must be a whole number", text);
	errno = ERANGE;
	return -1;
}

int number_parse(const char *text, const struct number_spec *spec, int64_t *value,
		 struct diag *diag)
{
	struct decimal d = { 0 };
	const char *suffix = scan(text, &d);
	int64_t result;
	int err;

	if (check_suffix(text, suffix, spec->unit, diag)) {
		errno = EINVAL;
		return -1;
	}

	/* Where fractions are usual, a point is a decimal point. */
	if (d.grouped && (!spec->decimals || strchr(text, ','))) {
		struct decimal thousands = { .mantissa = d.mantissa, .negative = d.negative };
		char whole[NUMBER_SIZE], part[NUMBER_SIZE];

		if (!scale(&thousands, spec, &result)) {
			result = d.negative ? -(int64_t)d.mantissa : (int64_t)d.mantissa;
			diag_set(diag, "'%.40s' is ambiguous: write %s or %s", text,
				 number_format(whole, result, 0),
				 number_format_short(part, result, 3));
			errno = EINVAL;
			return -1;
		}
	}

	err = scale(&d, spec, &result);
	if (err)
		return refuse_value(err, text, spec, diag);
	*value = result;
	return 0;
}

int number_parse_real(const char *text, double min, double max, const char *unit, double *value,
		      struct diag *diag)
{
	double one = power_of_ten(REAL_DECIMALS);
	struct number_spec spec = {
		.min = llround(fmax(min, -one) * one),
		.max = llround(fmin(max, one) * one),
		.decimals = REAL_DECIMALS,
		.unit = unit,
		.round = true,
	};
	int64_t scaled;

	if (number_parse(text, &spec, &scaled, diag))
		return -1;
	*value = scaled / one;
	return 0;
}

char *number_format(char buffer[NUMBER_SIZE], int64_t value, unsigned int decimals)
{
	uint64_t magnitude = value < 0 ? -(uint64_t)value : (uint64_t)value;
	char digits[NUMBER_SIZE], *p = digits + sizeof(digits);
	unsigned int n;

	*--p = '\0';
	for (n = 0; magnitude || n <= decimals; n++) {
		if (n && n == decimals)
			*--p = '.';
		*--p = '0' + magnitude % 10;
		magnitude /= 10;
	}
	if (value < 0)
		*--p = '-';
	return memcpy(buffer, p, digits + sizeof(digits) - p);
}

char *number_format_short(char buffer[NUMBER_SIZE], int64_t value, unsigned int decimals)
{
	for (; decimals && value % 10 == 0; decimals--)
		value /= 10;
	return number_format(buffer, value, decimals);
}

int64_t number_round(int64_t value, unsigned int digits)
{
	int64_t unit = power_of_ten(digits);

	return (value + (value < 0 ? -unit : unit) / 2) / unit;
}
