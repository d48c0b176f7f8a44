// SPDX-License-Identifier: GPL-2.0-only
/* From a stimulus to the reports that it makes, and from commands to the trace. */
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include "sim/mailbox.h"
#include "sim/stimulus.h"

/* Last, since it defines fail(). */
#include <cmocka.h>

#define ROWS	64

static const struct utra_hw_setup setup;
static struct utra_input in[ROWS];
static struct diag diag;

/* Plays @csv from frame @cfn into in[]. Returns its rows, or -1. */
static int play(const char *csv, u32 cfn)
{
	static const struct utra_output out;
	struct sim_stimulus stimulus;
	struct text text;
	int rows;

	assert_int_equal(text_decode(&text, "s.csv", csv, strlen(csv), &diag), 0);
	sim_stimulus_init(&stimulus);
	rows = sim_stimulus_parse(&stimulus, &text, &diag) ?: (int)stimulus.rows;
	for (u32 row = 0; rows >= 0 && row < ROWS; row++) {
		struct sim_play p = { row, 15 * cfn + row, &setup, &in[row], &out };

		sim_report_init(p.in, p.number);
		sim_stimulus_report(&stimulus, &p);
		sim_stimulus_command(&stimulus, &p);
	}
	sim_stimulus_free(&stimulus);
	text_close(&text);
	return rows;
}

static void files_as_people_save_them(void **state)
{
	static const char *const files[] = {
		"n,tpc0,rscp\n0,1,\n2,0,-90.5\n",
		"Notes\ntpc0,rscp,Remarks\n1,,\"up, at last\"\n,\n0,-90.5",
		"\xef\xbb\xbfN ; TPC0 ; RSCP (dBm)\r\n0;1;\r\n;;\r\n\r\n2;0;\u221290,5\r\n",
		"Drive test, hs\n\nrscp\tn\ttpc0\n\t0\tup\n-90.5 dBm\t2\tDOWN\n",
		"n,tpc0,rscp\n-,,[dBm]\n0,1,\n2,0,-90.5\n",
		"tpc0;rscp\n;dBm\n1;\n;\n0;-90,5\n",
		"sep=,\n\"n\",\"tpc0\",\"rscp\",\n# start\n0,1.0\n\"2\",\"0\",\"-90,5\",\n",
	};

	for (size_t i = 0; i < ARRAY_SIZE(files); i++) {
		assert_int_equal(play(files[i], 0), 3);
		assert_int_equal(in[0].report.tpc[0], 127);
		assert_int_equal(in[1].report.tpc[0], 0);
		assert_int_equal(in[2].report.tpc[0], -127);
		assert_int_equal(in[3].report.tpc[0], 0);
		assert_int_equal(utra_level(in[1].report.rscp), -8000);
		assert_int_equal(utra_level(in[ROWS - 1].report.rscp), -9050);
	}
}

static void a_blank_line_is_a_row_of_a_lone_column(void **state)
{
	assert_int_equal(play("llr1\n1.3\n\n-0,4\n\n\n", 0), 3);
	assert_int_equal(in[0].report.tpc[1], 5);
	assert_int_equal(in[2].report.tpc[1], -2);
}

static void bad_input_is_placed_and_named(void **state)
{
	static const char *const cases[][2] = {
		{ "", "s.csv: there is no header" },
		{ "Title\nn,tcp0\n0,1\n", "s.csv:2: unknown column 'tcp0'; did you mean 'tpc0'?" },
		{ "hs,HS\n", "s.csv:1: column hs is there twice" },
		{ "rscp (mW)\n", "s.csv:1: column rscp cannot be in 'mW'" },
		{ "n,hs\n0,yes\n", "s.csv:2: hs: 'yes' must be ack, nack, " },
		{ "n,hs\n0,0\n", "s.csv:2: hs: '0' must be ack, nack, " },
		{ "tpc0,rscp\n,mW\n", "s.csv:2: rscp: 'mW'" },
		{ "tpc0,rscp\n1,dBm\n", "s.csv:2: rscp: 'dBm'" },
		{ "n,tpc0\n0,2\n", "s.csv:2: tpc0: '2'" },
		{ "n,tpc0\n5,1\n5,1\n", "s.csv:3: row 5 comes after row 5" },
		{ "sir\n#N/A\n", "s.csv:2: sir: '#N/A'" },
		{ "n,tpc0\n,1\n", "s.csv:2: n is empty" },
		{ "n,tpc0\n100000000,1\n", "s.csv:2: n: '100000000'" },
		{ "n,rscp\n0,-90,5\n", "s.csv:2: cell 3, '5', has no column" },
		{ "n,hs\n0,\"ack\n", "s.csv:2: a quote is not closed" },
		{ "n,etfci\n4,1\n", "s.csv:2: etfci is in a row with which no TTI starts" },
		{ "n,retx\n3,1\n", "need an etfci" },
		{ "hs,order\nack,dtx\n", "both hs and an order" },
		{ "order,hs_codes\ndtx,5\n", "need an hs" },
		{ "tpc3,llr3\n1,2\n", "both a tpc and an llr" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		assert_int_equal(play(cases[i][0], 0), -1);
		if (!strstr(diag.text, cases[i][1]))
			fail_msg("\"%s\" lacks \"%s\"", diag.text, cases[i][1]);
	}
}

static void assert_request(const struct utra_hw_request *r, u8 type, u8 cfn, u8 subframe, u16 value)
{
	assert_int_equal(r->type, type);
	assert_int_equal(r->cfn, cfn);
	assert_int_equal(r->subframe, subframe);
	assert_int_equal(le16_to_cpu(r->value), value);
}

static void the_mac_announces_in_time(void **state)
{
	assert_int_equal(play("n,etfci,tfc,retx\n0,1,,\n1,,6,\n14,,7,\n30,2,,\n51,3,,1\n", 255), 52);
	assert_request(&in[0].report.request, UTRA_REQUEST_EDCH, 255, 0, 1);
	assert_request(&in[0].requests.request[0], UTRA_REQUEST_EDCH, 1, 0, 2);
	assert_request(&in[15].report.request, UTRA_REQUEST_TFC, 0, 0, 7);
	assert_request(&in[21].report.request, UTRA_REQUEST_EDCH, 2, 2, 3);
	assert_int_equal(in[21].report.request.flags, UTRA_HW_REQ_RETRANSMISSION);
	assert_int_equal(in[1].report.request.type, 0);
}

static void numbers_round_away_from_zero_and_zero_has_no_sign(void **state)
{
	const struct utra_output out = { .command = {
		.flags = cpu_to_le16(UTRA_HW_CMD_DPCCH),
		.dpcch_power = cpu_to_le32(-4),
		.total_power = cpu_to_le32(-12345),
		.beta_c = 15,
		.a_hs = { cpu_to_le32(21845), cpu_to_le32(131072) },
		.a_ed = { cpu_to_le16(19) },
	} };
	struct sim_row row = { 7, 22, false, &setup, in, &out, &out.command };
	struct sim_trace *trace;
	size_t size;
	char *text;
	FILE *file;

	file = open_memstream(&text, &size);
	trace = sim_trace_open(file);
	assert_int_equal(sim_trace_write(trace, &row), 0);
	assert_int_equal(sim_trace_close(trace), 0);
	fclose(file);
	assert_non_null(strstr(text, "\n7,1,7,1,0.00,-12.35,15,0,2.0000,0.0000,1.2667,,,0,0,,"));
	free(text);
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(files_as_people_save_them),
		cmocka_unit_test(a_blank_line_is_a_row_of_a_lone_column),
		cmocka_unit_test(bad_input_is_placed_and_named),
		cmocka_unit_test(the_mac_announces_in_time),
		cmocka_unit_test(numbers_round_away_from_zero_and_zero_has_no_sign),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
