// SPDX-License-Identifier: GPL-2.0-only
/* The text reader, numbers and words. */
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include <string.h>

#include "common/number.h"
#include "common/text.h"
#include "common/word.h"

#define COUNT(array)	(sizeof(array) / sizeof((array)[0]))
#define BYTES(literal)	{ literal, sizeof(literal) - 1 }

static struct diag diag;

static void every_encoding_gives_the_same_lines(void **state)
{
	static const struct {
		const char *data;
		size_t size;
	} files[] = {
		BYTES("x -1\n\ny"),
		BYTES("x -1\r\n\r\ny\r\n\x1a"),
		BYTES("x -1\r\ry\r"),
		BYTES("\ufeffx\u00a0\u22121\n\n\u200by\n"),
		BYTES("x\240\2261\n\ny"),
		BYTES("\xff\xfex\0 \0\x12\x22\x31\0\r\0\n\0\n\0y\0"),
		BYTES("x\0 \0-\0\x31\0\n\0\n\0y\0"),
		BYTES("\xfe\xff\0x\0 \0-\0\x31\0\n\0\n\0y"),
		BYTES("\xff\xfe\0\0x\0\0\0 \0\0\0-\0\0\0\x31\0\0\0\n\0\0\0\n\0\0\0y\0\0\0"),
	};
	struct text text;

	for (size_t i = 0; i < COUNT(files); i++) {
		assert_int_equal(text_decode(&text, "f", files[i].data, files[i].size, &diag), 0);
		assert_string_equal(text_next_line(&text), "x -1");
		assert_string_equal(text_next_line(&text), "");
		assert_string_equal(text_next_line(&text), "y");
		assert_null(text_next_line(&text));
		assert_int_equal(text.line, 3);
		text_close(&text);
	}
}

static void other_characters_become_utf8(void **state)
{
	struct text text;

	assert_int_equal(text_decode(&text, "f", "\xff\xfe\xe9\0\x3d\xd8\x00\xde", 8, &diag), 0);
	assert_string_equal(text.data, "\u00e9\U0001f600");
	text_close(&text);
}

static void binary_and_endless_input_is_refused(void **state)
{
	struct text text;

	assert_int_equal(text_decode(&text, "f", "ab\ncd\0", 6, &diag), -1);
	assert_string_equal(diag.text, "f:2: not a text file: it holds the byte 0");
	assert_int_equal(text_decode(&text, "f", "\xff\xfex", 3, &diag), -1);
	assert_int_equal(text_open(&text, "/dev/zero", MIB(1), &diag), -1);
	assert_string_equal(diag.text, "/dev/zero: larger than the limit of 1 MiB");
}

static const struct number_spec decibels = { -20000, 20000, 1, "dB" };

static void numbers_are_read_exactly(void **state)
{
	static const struct {
		const char *text;
		int64_t value;
	} cases[] = {
		{ "12", 120 }, { "+1.5", 15 }, { "-1,5", -15 }, { "\u22123", -30 }, { ".5", 5 },
		{ "7.", 70 }, { "010", 100 }, { "0x1F", 310 }, { "1.5e2", 1500 }, { "25E-1", 25 },
		{ " 3dB ", 30 }, { "3 DB", 30 }, { "2.500", 25 }, { "2,500", 25 },
		{ "1.000000000000000000000000", 10 },
	};
	int64_t value;

	for (size_t i = 0; i < COUNT(cases); i++) {
		assert_int_equal(number_parse(cases[i].text, &decibels, &value, &diag), 0);
		assert_int_equal(value, cases[i].value);
	}
}

static void bad_numbers_get_their_cause(void **state)
{
	static const char *const cases[][2] = {
		{ "", "is not a number" }, { "-", "is not a number" }, { "nan", "is not a number" },
		{ "1 2", "is not a number" }, { "1.2.3", "is not a number" },
		{ "3 dBm", "must be in dB" }, { "1.25", "must be a multiple of 0.1" },
		{ "1.000000000000000000000001", "must be a multiple of 0.1" },
		{ "2000.1", "must be -2000 to 2000 dB" },
		{ "1e99999999999999999999", "must be -2000" },
		{ "18446744073709551617", "must be -2000" },
		{ "0x10000000000000001", "must be -2000" },
		{ "1,500", "is ambiguous: write 1500 or 1.5" },
	};
	int64_t value;

	for (size_t i = 0; i < COUNT(cases); i++) {
		assert_int_equal(number_parse(cases[i][0], &decibels, &value, &diag), -1);
		if (!strstr(diag.text, cases[i][1]))
			fail_msg("%s", diag.text);
	}
}

static void numbers_are_rounded_and_printed(void **state)
{
	struct number_spec rounding = { -1000, 1000, 2, .round = true };
	char buffer[NUMBER_SIZE];
	int64_t value;
	double real;

	assert_int_equal(number_parse("-1.2350", &rounding, &value, &diag), 0);
	assert_int_equal(value, -124);
	assert_int_equal(number_parse_real("0,25 s", 0, 10, "s", &real, &diag), 0);
	assert_true(real == 0.25);
	assert_int_equal(number_round(-1235, 1), -124);
	assert_string_equal(number_format(buffer, -50, 3), "-0.050");
	assert_string_equal(number_format(buffer, INT64_MIN, 0), "-9223372036854775808");
	assert_string_equal(number_format_short(buffer, 20000, 3), "20");
}

static void the_closest_name_is_suggested(void **state)
{
	struct suggestion near = { .word = "Cylce_2" }, far = { .word = "banana" };

	suggestion_offer(&near, "cycle-1");
	suggestion_offer(&near, "cycle-2");
	suggestion_offer(&far, "cycle-1");
	assert_string_equal(suggestion_text(&near), "; did you mean 'cycle-2'?");
	assert_string_equal(suggestion_text(&far), "");
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(every_encoding_gives_the_same_lines),
		cmocka_unit_test(other_characters_become_utf8),
		cmocka_unit_test(binary_and_endless_input_is_refused),
		cmocka_unit_test(numbers_are_read_exactly),
		cmocka_unit_test(bad_numbers_get_their_cause),
		cmocka_unit_test(numbers_are_rounded_and_printed),
		cmocka_unit_test(the_closest_name_is_suggested),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
