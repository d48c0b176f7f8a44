// SPDX-License-Identifier: GPL-2.0-only
/* utractl scan: runs a cell search, and lists what it finds. */
#include <unistd.h>

#include "utractl/output.h"
#include "utractl/target.h"

#define MAX_CELLS	32
#define SLOT_CHIPS	2560
#define GROUP_CODES	8
#define GO_ON		(-1)

/* Levels are in 0.01 dB and dBm. */
struct cell {
	s64 code;
	s64 timing;
	s64 ec_io;
	s64 rscp;
};

/* @tag tells this search's events from others; @cell[@count] is being filled in. */
struct scan {
	struct target target;
	u8 tag;
	bool started;
	size_t count;
	struct cell cell[MAX_CELLS + 1];
};

static int send_request(struct scan *scan, enum utra_request_type type, u32 value)
{
	struct utra_mac_request *request = must_have(utra_mac_request_new(type));
	int status = 0;

	utra_mac_request_set(request, UTRA_A_REQUEST_VALUE, value);
	utra_mac_request_set(request, UTRA_A_REQUEST_TAG, scan->tag);
	if (utra_mac_request_send(scan->target.utra, scan->target.id, request))
		status = target_fail(&scan->target, "search with");
	utra_mac_request_free(request);
	return status;
}

static int cut_short(const struct scan *scan, const char *cause)
{
	return fail("the search on %s was cut short: %s", scan->target.name, cause);
}

static const char *cause_of(const struct utra_notice *notice)
{
	u32 cause = utra_notice_get(notice, UTRA_A_EVENT_CAUSE);

	return utra_event_cause_name(cause) ?: "unknown cause";
}

/* These two return GO_ON or the exit status. */
static int await_start(struct scan *scan, const struct utra_notice *notice)
{
	s64 type = utra_notice_get(notice, UTRA_A_EVENT_TYPE);
	s64 index = utra_notice_get(notice, UTRA_A_EVENT_INDEX);

	if (type == UTRA_EVENT_REQUEST_REFUSED &&
	    (index == UTRA_REQUEST_SEARCH || index == UTRA_REQUEST_SEARCH_CODE) &&
	    utra_notice_get(notice, UTRA_A_EVENT_VALUE) == scan->tag)
		return fail("%s refuses the search: %s", scan->target.name, cause_of(notice));
	scan->started = type == UTRA_EVENT_SEARCH_START && index == scan->tag;
	return GO_ON;
}

static int take_result(struct scan *scan, const struct utra_notice *notice)
{
	s64 value = utra_notice_get(notice, UTRA_A_EVENT_VALUE);
	struct cell *cell = &scan->cell[scan->count];

	if (utra_notice_lost(notice))
		return cut_short(scan, "events were lost");

	switch (utra_notice_get(notice, UTRA_A_EVENT_TYPE)) {
	case UTRA_EVENT_CELL_FOUND:
		cell->code = value;
		break;
	case UTRA_EVENT_CELL_TIMING:
		cell->timing = utra_notice_get(notice, UTRA_A_EVENT_INDEX) * SLOT_CHIPS + value;
		break;
	case UTRA_EVENT_CELL_EC_IO:
		cell->ec_io = value;
		break;
	case UTRA_EVENT_CELL_RSCP:
		cell->rscp = value;
		scan->count += scan->count < MAX_CELLS;
		break;
	case UTRA_EVENT_TIME_JUMP:
		return cut_short(scan, "slot timing was lost");
	case UTRA_EVENT_SEARCH_DONE:
		if (utra_notice_get(notice, UTRA_A_EVENT_CAUSE))
			return cut_short(scan, cause_of(notice));
		return value == scan->count ? EXIT_SUCCESS : cut_short(scan, "events were lost");
	}
	return GO_ON;
}

static int follow(struct scan *scan, struct utra_monitor *monitor, int timeout_ms)
{
	int status = GO_ON;

	while (status == GO_ON) {
		const struct utra_notice *notice = utra_monitor_next(monitor, timeout_ms);

		if (notice) {
			status = (scan->started ? take_result : await_start)(scan, notice);
		} else if (errno == EAGAIN) {
			status = cut_short(scan, "no event came before the timeout");
			if (scan->started)
				send_request(scan, UTRA_REQUEST_SEARCH_STOP, 0);
		} else if (errno != EINTR) {
			status = cut_short(scan, errno == ENOENT ? "the utra module was unloaded" :
								   strerror(errno));
		}
	}
	return status;
}

static int strongest_first(const void *a, const void *b)
{
	const struct cell *x = a, *y = b;

	return x->ec_io != y->ec_io ? y->ec_io - x->ec_io : x->code - y->code;
}

static void print_cells(struct scan *scan)
{
	qsort(scan->cell, scan->count, sizeof(scan->cell[0]), strongest_first);
	output_open(NULL, OUTPUT_LIST);
	for (const struct cell *cell = scan->cell; cell < scan->cell + scan->count; cell++) {
		output_open(NULL, OUTPUT_LINE);
		output_uint("code", cell->code);
		output_uint("group", cell->code / GROUP_CODES);
		output_number("timing", cell->timing, 0, "chips");
		output_number("ec-io", cell->ec_io, 2, "dB");
		output_number("rscp", cell->rscp, 2, "dBm");
		output_close();
	}
	output_close();
	if (!scan->count && !output_is_json())
		message("no cell was found");
}

static int cmd_scan(int argc, char **argv)
{
	struct keyword code = { "code", KEYWORD_NUMBER, { .max = 511 } };
	struct keyword timeout = {
		"timeout", KEYWORD_NUMBER, { 1, 1000000000, 3, "s" }, .number = 10000,
	};
	struct scan scan = { .tag = getpid() % U8_MAX + 1 };
	struct utra_monitor *monitor;
	int status;

	if (keywords_parse(argc, argv, KEYWORDS(&code, &timeout), NULL))
		return EXIT_USAGE;
	status = target_open(&scan.target);
	if (status)
		return status;

	monitor = utra_monitor_open(scan.target.id);
	if (!monitor)
		status = target_fail(&scan.target, "monitor");
	else
		status = send_request(&scan, code.given ? UTRA_REQUEST_SEARCH_CODE :
				      UTRA_REQUEST_SEARCH, code.number) ?:
			 follow(&scan, monitor, timeout.number);
	if (!status)
		print_cells(&scan);
	utra_monitor_close(monitor);
	target_close(&scan.target);
	return status;
}

COMMAND(scan,
	.summary = "Search for cells, and list them",
	.usage = "utractl scan [code N] [timeout SECONDS]\n",
	.help = "Runs a cell search on a started device, as its search section says, or for one\n"
		"primary scrambling code. Lists the cells, strongest first. A cell's timing is\n"
		"the start of its frame after the terminal's. It fails if the device sends no\n"
		"event for the timeout, by default 10 s.\n"
		"\nExamples:\n"
		"  utractl scan\n"
		"  utractl -j scan code 257\n",
	.run = cmd_scan);
