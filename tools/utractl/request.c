// SPDX-License-Identifier: GPL-2.0-only
/* utractl request: what the MAC would ask. */
#include <utra_hw.h>

#include "utractl/target.h"

static struct {
	u32 attribute;
	struct keyword keyword;
} numbers[] = {
	{ UTRA_A_REQUEST_VALUE, { "value", KEYWORD_NUMBER, { .max = U16_MAX } } },
	{ UTRA_A_REQUEST_ARG, { "arg", KEYWORD_NUMBER, { .max = UTRA_HW_REQ_NO_ARG - 1 } } },
	{ UTRA_A_REQUEST_CFN, { "at", KEYWORD_NUMBER, { .max = 255 } } },
	{ UTRA_A_REQUEST_SUBFRAME, { "subframe", KEYWORD_NUMBER, { .max = 4 } } },
	{ UTRA_A_REQUEST_TAG, { "tag", KEYWORD_NUMBER, { .max = U8_MAX } } },
};

static struct {
	u32 bit;
	struct keyword keyword;
} flags[] = {
	{ UTRA_HW_REQ_RETRANSMISSION, { "retransmission" } },
	{ UTRA_HW_REQ_UNSCHEDULED, { "unscheduled" } },
};

static int parse_words(int argc, char **argv)
{
	struct keyword *keywords[ARRAY_SIZE(numbers) + ARRAY_SIZE(flags) + 1] = { NULL };
	const char *value;
	size_t i;

	for (i = 0; i < ARRAY_SIZE(numbers); i++)
		keywords[i] = &numbers[i].keyword;
	for (i = 0; i < ARRAY_SIZE(flags); i++)
		keywords[ARRAY_SIZE(numbers) + i] = &flags[i].keyword;
	if (keywords_parse(argc, argv, keywords, &value))
		return EXIT_USAGE;

	/* A bare number is the value. */
	return value ? keywords_parse(2, (char *[]){ "value", (char *)value }, keywords, NULL) : 0;
}

static struct utra_mac_request *build_request(const struct utra_term *type)
{
	struct utra_mac_request *request = must_have(utra_mac_request_new(type->id));
	u32 bits = 0;
	size_t i;

	for (i = 0; i < ARRAY_SIZE(numbers); i++)
		if (numbers[i].keyword.given)
			utra_mac_request_set(request, numbers[i].attribute,
					     numbers[i].keyword.number);
	for (i = 0; i < ARRAY_SIZE(flags); i++)
		if (flags[i].keyword.given)
			bits |= flags[i].bit;
	utra_mac_request_set(request, UTRA_A_REQUEST_FLAGS, bits);
	return request;
}

static int cmd_request(int argc, char **argv)
{
	const struct utra_term *type = argc ? term_find(utra_request_terms, argv[0]) : NULL;
	struct utra_mac_request *request;
	struct target target;
	int status;

	if (!type)
		return usage_error("name a request; 'utractl help requests' lists them");
	status = parse_words(argc - 1, argv + 1) ?: target_open(&target);
	if (status)
		return status;

	request = build_request(type);
	if (utra_mac_request_send(target.utra, target.id, request))
		status = target_fail(&target, "send the request to");
	utra_mac_request_free(request);
	target_close(&target);
	return status;
}

COMMAND(request,
	.summary = "Make a request as the MAC would",
	.usage = "utractl request TYPE [[value] N] [arg N] [at CFN [subframe N]] [tag N]\n"
		 "                [retransmission] [unscheduled]\n",
	.help = "Queues the request, for the earliest frame possible unless CFN is given. If the\n"
		"engine cannot carry it out, a request-refused event brings the tag back.\n"
		"'utractl help requests' lists the types.\n"
		"\nExamples:\n"
		"  utractl request tfc 1\n"
		"  utractl request edch 53 at 40 subframe 2 tag 7\n",
	.run = cmd_request);
