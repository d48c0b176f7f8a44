// SPDX-License-Identifier: GPL-2.0-only
/* utractl monitor: events as they come. */
#include <limits.h>

#include "common/clock.h"
#include "utractl/output.h"
#include "utractl/target.h"

/* What to wait for; @type is NULL for any event, and @timeout is in ms */
struct watch {
	struct keyword count;
	struct keyword timeout;
	const struct utra_term *type;
};

static void print_term(const char *name, const struct utra_term *term, u32 id)
{
	if (term)
		output_string(name, term->name);
	else
		output_uint(name, id);
}

static void open_event(const struct utra_notice *notice)
{
	char name[NUMBER_SIZE];

	snprintf(name, sizeof(name), "utra%u", utra_notice_device(notice));
	output_open(NULL, OUTPUT_LINE);
	output_title("dev", name);
}

static void print_loss(const struct utra_notice *notice)
{
	open_event(notice);
	output_uint("lost", utra_notice_lost(notice));
	output_close();
}

static void print_event(const struct utra_notice *notice)
{
	u32 type = utra_notice_get(notice, UTRA_A_EVENT_TYPE);
	u32 cause = utra_notice_get(notice, UTRA_A_EVENT_CAUSE);
	u32 frame = utra_notice_get(notice, UTRA_A_EVENT_FRAME);
	const struct utra_term *term = term_by_id(utra_event_terms, type);

	open_event(notice);
	output_uint("seq", utra_notice_get(notice, UTRA_A_EVENT_SEQ));
	output_uint("frame", frame);
	output_uint("cfn", frame % 256);
	output_uint("slot", utra_notice_get(notice, UTRA_A_EVENT_SLOT));
	print_term("event", term, type);
	if (cause)
		print_term("cause", term_by_id(utra_cause_terms, cause), cause);
	if (!term || term->index)
		output_uint(term ? term->index : "index",
			    utra_notice_get(notice, UTRA_A_EVENT_INDEX));
	if (!term || term->value)
		output_number(term ? term->value : "value",
			      utra_notice_get(notice, UTRA_A_EVENT_VALUE), 0, NULL);
	output_close();
}

static int follow(struct utra_monitor *monitor, const struct watch *watch)
{
	s64 deadline = clock_ms() + watch->timeout.number, seen = 0;

	while ((!watch->count.given || seen < watch->count.number) && !ferror(stdout)) {
		s64 left = watch->timeout.given ? deadline - clock_ms() : INT_MAX;
		const struct utra_notice *notice;

		if (left <= 0 && watch->count.given)
			return fail("%lld of %lld events came before the timeout", (long long)seen,
				    (long long)watch->count.number);
		if (left <= 0)
			break;

		notice = utra_monitor_next(monitor, left);
		if (!notice) {
			if (errno == ENOENT)
				return fail("the utra module was unloaded");
			if (errno == ENOBUFS)
				message("events were read too slowly, and some are lost");
			else if (errno != EAGAIN && errno != EINTR)
				return fail("cannot read events: %s", strerror(errno));
			continue;
		}
		if (utra_notice_lost(notice))
			print_loss(notice);
		if (!watch->type || watch->type->id == utra_notice_get(notice, UTRA_A_EVENT_TYPE)) {
			print_event(notice);
			seen++;
		}
	}
	return EXIT_SUCCESS;
}

static int cmd_monitor(int argc, char **argv)
{
	struct watch watch = {
		.count = { "count", KEYWORD_NUMBER, { 1, INT_MAX } },
		.timeout = { "timeout", KEYWORD_NUMBER, { 1, 1000000000, 3, "s" } },
	};
	struct keyword event = { "event", KEYWORD_WORD };
	struct utra_monitor *monitor;
	struct target target;
	int status;

	if (keywords_parse(argc, argv, KEYWORDS(&event, &watch.count, &watch.timeout), NULL))
		return EXIT_USAGE;
	if (event.given) {
		watch.type = term_find(utra_event_terms, event.word);
		if (!watch.type)
			return usage_error("unknown event '%.40s'; try 'utractl help events'",
					   event.word);
	}
	status = target_open_any(&target);
	if (status)
		return status;

	monitor = utra_monitor_open(target.id);
	status = monitor ? follow(monitor, &watch) : target_fail(&target, "monitor");
	utra_monitor_close(monitor);
	target_close(&target);
	return status;
}

COMMAND(monitor,
	.summary = "Print events as they come",
	.usage = "utractl monitor [event NAME] [count N] [timeout SECONDS]\n",
	.help = "Follows every device unless one is named, with a line for each event.\n"
		"It ends after N events or at the timeout, and fails if N have not come.\n"
		"A 'lost' line counts missed events. 'utractl help events' lists the names.\n"
		"\nExamples:\n"
		"  utractl monitor\n"
		"  utractl -j monitor event config-active count 1 timeout 3\n",
	.run = cmd_monitor);
