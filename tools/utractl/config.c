// SPDX-License-Identifier: GPL-2.0-only
/* utractl config: whole configurations. */
#include "utractl/output.h"
#include "utractl/target.h"

static struct utra_params params;

static int config_show(int argc, char **argv)
{
	struct target target;
	int status = keywords_parse(argc, argv, NO_KEYWORDS, NULL) ?: target_open(&target);

	if (status)
		return status;
	status = target_read_params(&target, &params);
	if (!status)
		output_params(NULL, &params);
	target_close(&target);
	return status;
}

static int parse_with_file(int argc, char **argv, struct keyword *const *keywords,
			   const char **path)
{
	if (keywords_parse(argc, argv, keywords, path))
		return EXIT_USAGE;
	return *path ? 0 : usage_error("name a file, or - for stdin");
}

static bool is_empty(const struct utra_params *loaded)
{
	static struct utra_params empty;

	utra_params_init(&empty);
	return !memcmp(loaded, &empty, sizeof(empty));
}

static int config_check(int argc, char **argv)
{
	struct diag diag;
	const char *path;

	if (parse_with_file(argc, argv, NO_KEYWORDS, &path))
		return EXIT_USAGE;
	if (config_load(&params, path, &diag))
		return fail("%s", diag.text);
	if (is_empty(&params))
		message("%s has no section, so these are the defaults", file_name(path));
	output_params(NULL, &params);
	return EXIT_SUCCESS;
}

static int config_apply(int argc, char **argv)
{
	struct transaction how = TRANSACTION_INIT;
	struct keyword merge = { .name = "merge" };
	struct config_patch patch = { 0 };
	struct diag diag;
	const char *path;
	int status;

	if (parse_with_file(argc, argv, KEYWORDS(&how.at, &how.dry_run, &merge), &path))
		return EXIT_USAGE;

	/* An empty input is most likely a pipe whose writer failed: do not drop the call for it. */
	if (config_patch_read(&patch, path, &diag))
		status = fail("%s", diag.text);
	else if (!patch.count)
		status = fail("%s: no section to apply; [ue] alone clears the configuration",
			      patch.file);
	else
		status = transaction_patch(&how, &patch, !merge.given);
	config_patch_free(&patch);
	return status;
}

static int cmd_config(int argc, char **argv)
{
	if (!argc)
		return config_show(argc, argv);
	if (!strcmp(argv[0], "show"))
		return config_show(argc - 1, argv + 1);
	if (!strcmp(argv[0], "check"))
		return config_check(argc - 1, argv + 1);
	if (!strcmp(argv[0], "apply"))
		return config_apply(argc - 1, argv + 1);
	return usage_error("expected show, check or apply, not '%.40s'", argv[0]);
}

COMMAND(config,
	.summary = "Show, check or apply a whole configuration",
	.usage = "utractl config show\n"
		 "utractl config check FILE\n"
		 "utractl config apply FILE [merge] [at CFN] [dry-run]\n",
	.help = "show prints the configuration last committed, as a file that apply reads.\n"
		"check validates FILE and prints it in full; it needs no module.\n"
		"apply replaces the configuration, or with merge changes only what FILE names.\n"
		"FILE is at most 4 MiB; - is stdin.\n"
		"\nExamples:\n"
		"  utractl config check call.conf\n"
		"  utractl config apply call.conf at 128\n"
		"  utractl config show > saved.conf\n",
	.run = cmd_config);
