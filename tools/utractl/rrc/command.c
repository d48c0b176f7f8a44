// SPDX-License-Identifier: GPL-2.0-only
/* utractl rrc: the configuration that a log of RRC messages asks for. */
#include <limits.h>
#include <string.h>

#include "utractl/output.h"
#include "utractl/target.h"

#include "import.h"

#define UPTO_INIT \
	{ .name = "upto", .kind = KEYWORD_NUMBER, .spec = { .max = INT_MAX }, .number = INT_MAX }

static struct utra_params params;

static int import(const char *path, const struct keyword *upto,
		  void (*step)(const struct rrc_step *))
{
	struct diag diag;

	if (!path)
		return usage_error("name a file of RRC messages, or - for stdin");
	if (rrc_import_log(path, upto->number, step, &params, &diag))
		return fail("%s", diag.text);
	return EXIT_SUCCESS;
}

static int show(int argc, char **argv)
{
	struct keyword upto = UPTO_INIT, changes = { .name = "changes" };
	const char *path = NULL;
	int status;

	status = keywords_parse(argc, argv, KEYWORDS(&upto, &changes), &path) ?:
		 import(path, &upto, changes.given ? rrc_output_changes : NULL);
	if (!status && !changes.given)
		output_params(NULL, &params);
	return status;
}

static int apply(int argc, char **argv)
{
	struct transaction how = TRANSACTION_INIT;
	struct keyword upto = UPTO_INIT;
	const char *path = NULL;

	return keywords_parse(argc, argv, KEYWORDS(&upto, &how.at, &how.dry_run), &path) ?:
	       import(path, &upto, NULL) ?: transaction_replace(&how, &params);
}

static int cmd_rrc(int argc, char **argv)
{
	if (argc && !strcmp(argv[0], "show"))
		return show(argc - 1, argv + 1);
	if (argc && !strcmp(argv[0], "apply"))
		return apply(argc - 1, argv + 1);
	return usage_error("rrc must be followed by show or apply");
}

COMMAND(rrc,
	.summary = "show or apply the configuration that RRC messages ask for",
	.usage = "utractl rrc show FILE [--upto N] [--changes]\n"
		 "utractl rrc apply FILE [--upto N] [at CFN] [dry-run]\n",
	.help = "FILE has a line 'CHANNEL HEX' for each message, or is a pcap or pcapng capture;\n"
		"- is stdin. The result is the configuration in force after all the messages,\n"
		"or after the first N. --changes lists what each message changed instead.\n"
		"'apply' replaces the device's whole configuration. Both need tshark.\n"
		"\n"
		"  utractl rrc show call.hex --upto 4\n"
		"  utractl rrc apply capture.pcap\n",
	.run = cmd_rrc);
