// SPDX-License-Identifier: GPL-2.0-only
/* utractl rach: one random access, from the request to its outcome. */
#include <signal.h>
#include <utra_hw.h>

#include "utractl/output.h"
#include "utractl/target.h"

/* ms; longer than the longest run of persistence draws and preambles */
#define DEFAULT_TIMEOUT		60000

struct words {
	struct keyword asc;
	struct keyword format;
	struct keyword data;
	struct keyword tti;
	struct keyword fallback;
	struct keyword triggered;
	struct keyword at;
	struct keyword timeout;
};

static int set_block(struct utra_mac_request *request, const char *hex)
{
	size_t digits = strlen(hex);
	u8 block[UTRA_HW_RACH_BLOCK_MAX];

	if (!digits || digits % 2 || strspn(hex, "0123456789abcdefABCDEF") != digits)
		return usage_error("data takes bytes of two hexadecimal digits each");
	if (digits / 2 > sizeof(block))
		return usage_error("data has %zu bytes, and a block at most %zu", digits / 2,
				   sizeof(block));

	for (size_t i = 0; i < digits / 2; i++)
		block[i] = strtoul((char []){ hex[2 * i], hex[2 * i + 1], '\0' }, NULL, 16);
	return utra_mac_request_set_block(request, block, digits / 2);
}

static int fill_request(struct utra_mac_request *request, const struct words *w)
{
	if (w->tti.given && w->tti.number != 2 && w->tti.number != 10)
		return usage_error("tti must be 2 or 10 ms");
	if (w->fallback.given && (w->tti.given || w->triggered.given))
		return usage_error("fallback excludes tti and triggered");

	utra_mac_request_set(request, UTRA_A_REQUEST_VALUE, w->asc.number);
	utra_mac_request_set(request, UTRA_A_REQUEST_FLAGS,
			     (w->tti.number == 2 ? UTRA_HW_REQ_2MS : 0) |
			     (w->fallback.given ? UTRA_HW_REQ_FALLBACK : 0) |
			     (w->triggered.given ? UTRA_HW_REQ_TRIGGERED : 0));
	if (w->format.given)
		utra_mac_request_set(request, UTRA_A_REQUEST_ARG, w->format.number);
	if (w->at.given)
		utra_mac_request_set(request, UTRA_A_REQUEST_CFN, w->at.number);
	return w->data.given ? set_block(request, w->data.word) : 0;
}

static int print_outcome(const struct target *target, const struct utra_notice *outcome)
{
	u32 type = utra_notice_get(outcome, UTRA_A_EVENT_TYPE);
	const struct utra_term *event = term_by_id(utra_event_terms, type);
	const struct utra_term *cause = term_by_id(utra_cause_terms,
						   utra_notice_get(outcome, UTRA_A_EVENT_CAUSE));

	if (type == UTRA_EVENT_REQUEST_REFUSED)
		return cause ? fail("%s refused the access: %s (%s)", target->name, cause->name,
				    cause->doc) : fail("%s refused the access", target->name);

	output_open(NULL, OUTPUT_LINE);
	output_title("dev", target->name);
	output_string("outcome", event->name);
	if (cause)
		output_string("cause", cause->name);
	output_uint(event->value, utra_notice_get(outcome, UTRA_A_EVENT_VALUE));
	output_uint("frame", utra_notice_get(outcome, UTRA_A_EVENT_FRAME));
	output_uint("slot", utra_notice_get(outcome, UTRA_A_EVENT_SLOT));
	output_close();
	if (type == UTRA_EVENT_RACH_TRANSMITTED || type == UTRA_EVENT_RACH_GRANTED)
		return EXIT_SUCCESS;
	return fail("%s", event->doc);
}

/* A signal only has to end the wait, after which the library cancels the access. */
static void interrupt(int signal)
{
}

static int run_access(const struct utra_mac_request *request, int timeout_ms)
{
	struct sigaction once = { .sa_handler = interrupt, .sa_flags = SA_RESETHAND };
	struct utra_notice *outcome;
	struct target target;
	int status = target_open(&target);

	if (status)
		return status;
	sigaction(SIGINT, &once, NULL);
	sigaction(SIGTERM, &once, NULL);

	outcome = utra_random_access(target.utra, target.id, request, timeout_ms);
	status = outcome ? print_outcome(&target, outcome) :
			   target_fail(&target, "make a random access on");
	utra_notice_free(outcome);
	target_close(&target);
	return status;
}

static int cmd_rach(int argc, char **argv)
{
	struct words w = {
		.asc = { "asc", KEYWORD_NUMBER, { .max = UTRA_MAX_ASCS - 1 } },
		.format = { "format", KEYWORD_NUMBER, { .max = UTRA_MAX_PRACH_TFS - 1 } },
		.data = { "data", KEYWORD_WORD },
		.tti = { "tti", KEYWORD_NUMBER, { 2, 10, 0, "ms" } },
		.fallback = { "fallback" },
		.triggered = { "triggered" },
		.at = { "at", KEYWORD_NUMBER, { .max = 255 } },
		.timeout = { "timeout", KEYWORD_NUMBER, { 1, 1000000000, 3, "s" },
			     .number = DEFAULT_TIMEOUT },
	};
	struct utra_mac_request *request;
	const char *asc;
	int status;

	if (keywords_parse(argc, argv, KEYWORDS(&w.asc, &w.format, &w.data, &w.tti, &w.fallback,
						&w.triggered, &w.at, &w.timeout), &asc))
		return EXIT_USAGE;
	/* A bare number is the ASC. */
	if (asc && keywords_parse(2, (char *[]){ "asc", (char *)asc }, KEYWORDS(&w.asc), NULL))
		return EXIT_USAGE;

	request = must_have(utra_mac_request_new(UTRA_REQUEST_RACH));
	status = fill_request(request, &w) ?: run_access(request, w.timeout.number);
	utra_mac_request_free(request);
	return status;
}

COMMAND(rach,
	.summary = "Make a random access and wait for its outcome",
	.usage = "utractl rach [[asc] N] [format N] [data HEX] [fallback] [at CFN]\n"
		 "             [timeout SECONDS]\n"
		 "utractl rach [[asc] N] [tti 2|10] [triggered] [at CFN] [timeout SECONDS]\n",
	.help = "Sends a message with the transport block HEX, in the format named or the first\n"
		"that suits it. Where the cell has a common E-DCH it asks for a resource instead,\n"
		"unless told to fall back. The ASC is 0 unless given. It succeeds if the message\n"
		"was sent or a resource granted. At the timeout (60 s) or a signal it cancels\n"
		"the access.\n"
		"\nExamples:\n"
		"  utractl rach 2 data 3c0f5a\n"
		"  utractl -j rach tti 2\n",
	.run = cmd_rach);
