// SPDX-License-Identifier: GPL-2.0-only
/* utractl top: a device's state, counters and latest events, redrawn as they change. */
#include <limits.h>

#include "common/clock.h"
#include "utractl/output.h"
#include "utractl/screen.h"
#include "utractl/target.h"

#define KEPT_EVENTS	32
#define CELL		40
#define TEXT_SIZE	96

/**
 * struct top - what is shown
 * @target: the device
 * @monitor: or NULL without the permission
 * @status: as last read
 * @stats: as last read
 * @before: the counters before that, or NULL
 * @seconds: from those to these
 * @read_at: ms
 * @n_events: seen so far
 * @event: the latest of them
 */
struct top {
	struct target target;
	struct utra_monitor *monitor;
	struct utra_values *status;
	struct utra_values *stats;
	struct utra_values *before;
	double seconds;
	s64 read_at;
	unsigned int n_events;
	char event[KEPT_EVENTS][TEXT_SIZE];
};

static void describe_event(char *text, const struct utra_notice *notice)
{
	const struct utra_term *type, *cause;
	int used;

	type = term_by_id(utra_event_terms, utra_notice_get(notice, UTRA_A_EVENT_TYPE));
	cause = term_by_id(utra_cause_terms, utra_notice_get(notice, UTRA_A_EVENT_CAUSE));
	used = snprintf(text, TEXT_SIZE, "%4d.%-2d %.24s%s%.20s",
			(int)utra_notice_get(notice, UTRA_A_EVENT_FRAME),
			(int)utra_notice_get(notice, UTRA_A_EVENT_SLOT), type ? type->name : "unknown",
			cause ? ": " : "", cause ? cause->name : "");
	if (type && type->value)
		snprintf(text + used, TEXT_SIZE - used, ", %s %d", type->value,
			 (int)utra_notice_get(notice, UTRA_A_EVENT_VALUE));
}

static void take_events(struct top *top)
{
	const struct utra_notice *notice;

	while (top->monitor && ((notice = utra_monitor_next(top->monitor, 0)) || errno == ENOBUFS)) {
		if (notice && utra_notice_lost(notice))
			snprintf(top->event[top->n_events++ % KEPT_EVENTS], TEXT_SIZE,
				 "        %u events lost", utra_notice_lost(notice));
		if (notice)
			describe_event(top->event[top->n_events++ % KEPT_EVENTS], notice);
	}
}

static int refresh(struct top *top)
{
	s64 now = clock_ms();

	utra_values_free(top->status);
	utra_values_free(top->before);
	top->before = top->stats;
	top->status = utra_status_read(top->target.utra, top->target.id);
	top->stats = top->status ? utra_stats_read(top->target.utra, top->target.id) : NULL;
	if (!top->stats)
		return -1;
	top->seconds = max_t(s64, now - top->read_at, 1) / 1000.0;
	top->read_at = now;
	take_events(top);
	return 0;
}

static void draw_status(struct screen *screen, const struct top *top)
{
	const struct utra_param *field;

	for (field = utra_status_fields; field->name; field++) {
		char text[PARAM_TEXT_SIZE];
		int64_t value;

		if (utra_values_get(top->status, field->id, &value))
			continue;
		screen_cell(screen, CELL, "%-20s %s %s", field->name,
			    param_value_name(field, value) ?:
			    number_format_short(text, value, field->decimals), field->unit ?: "");
	}
}

/* Counters that are still 0 are left out. */
static void draw_counters(struct screen *screen, const struct top *top)
{
	const struct utra_param *field;

	for (field = utra_counter_fields; field->name; field++) {
		char rate[NUMBER_SIZE] = "";
		int64_t value, before;

		if (utra_values_get(top->stats, field->id, &value) || !value)
			continue;
		if (top->before && !utra_values_get(top->before, field->id, &before) && value != before)
			snprintf(rate, sizeof(rate), "%.0f/s", (value - before) / top->seconds);
		screen_cell(screen, CELL, "%-20s %9lld %7s", field->name, (long long)value, rate);
	}
}

static void draw(struct screen *screen, const struct top *top)
{
	unsigned int i, shown = min_t(unsigned int, top->n_events, KEPT_EVENTS);
	u32 running = 0, generation = 0;

	utra_values_get_header(top->status, UTRA_A_RUNNING, &running);
	utra_values_get_header(top->status, UTRA_A_GENERATION, &generation);
	screen_begin(screen);
	screen_heading(screen, "%s  %s  generation %u%s", top->target.name,
		       running ? "running" : "stopped", generation,
		       screen->interactive ? "  (q quits)" : "");
	draw_status(screen, top);
	screen_heading(screen, "Counters");
	draw_counters(screen, top);
	screen_heading(screen, top->monitor ? "Events, latest first (frame.slot)" :
					      "Events need CAP_NET_ADMIN");
	for (i = 1; i <= shown; i++)
		screen_cell(screen, CELL, "%s", top->event[(top->n_events - i) % KEPT_EVENTS]);
	screen_end(screen);
}

static int watch(struct top *top, int interval_ms, const struct keyword *count)
{
	s64 left = count->given ? count->number : -1;
	struct screen screen;
	int err;

	screen_open(&screen);
	do {
		err = refresh(top);
		if (!err)
			draw(&screen, top);
	} while (!err && --left && screen_wait(&screen, interval_ms));
	screen_close(&screen);
	return err ? target_fail(&top->target, "read") : EXIT_SUCCESS;
}

static int cmd_top(int argc, char **argv)
{
	struct keyword interval = { "interval", KEYWORD_NUMBER, { 50, 3600000, 3, "s" }, .number = 1000 };
	struct keyword count = { "count", KEYWORD_NUMBER, { 1, INT_MAX } };
	struct top top = { };
	int status;

	if (keywords_parse(argc, argv, KEYWORDS(&interval, &count), NULL))
		return EXIT_USAGE;
	if (output_is_json())
		return usage_error("top has no JSON form; status, stats and monitor do");
	status = target_open(&top.target);
	if (status)
		return status;

	top.monitor = utra_monitor_open(top.target.id);
	status = watch(&top, interval.number, &count);
	utra_values_free(top.status);
	utra_values_free(top.stats);
	utra_values_free(top.before);
	utra_monitor_close(top.monitor);
	target_close(&top.target);
	return status;
}

COMMAND(top,
	.summary = "Watch the state, counters and events live",
	.usage = "utractl top [interval SECONDS] [count N]\n",
	.help = "Redraws every second until q is pressed, or N times. Counters that move show\n"
		"their rate. Into a pipe or file, the views follow each other.\n"
		"\nExample:\n"
		"  utractl top interval 0.2\n",
	.run = cmd_top);
