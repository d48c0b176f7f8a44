// SPDX-License-Identifier: GPL-2.0-only
/* utractl set, unset and delete: changes to a configuration, written as words. */
#include <ctype.h>

#include "utractl/target.h"

enum edit {
	EDIT_SET,
	EDIT_UNSET,
	EDIT_DELETE,
};

/* The words not yet read, and what has been made of the others */
struct edit_line {
	int argc;
	char **argv;
	struct config_patch patch;
	struct transaction how;
};

static const char *next_word(struct edit_line *line)
{
	line->argc--;
	return *line->argv++;
}

/* The section whose keys may come next, or NULL */
static const struct utra_section *open_section(const struct edit_line *line)
{
	const struct config_patch *patch = &line->patch;

	if (!patch->count || patch->changes[patch->count - 1].remove)
		return NULL;
	return patch->changes[patch->count - 1].section;
}

/* A value goes on over the further items of a list, and over its unit. */
static bool continues(const struct utra_section *section, const struct utra_param *key,
		      const char *word)
{
	if (key->items && (isdigit((unsigned char)word[*word == '-']) || *word == ','))
		return true;
	return number_is_unit(word, key->unit) && !param_find(section->params, word);
}

static int take_key(struct edit_line *line, const struct utra_param *key, enum edit edit)
{
	const struct utra_section *section = open_section(line);
	char *value = NULL;
	struct diag diag;
	size_t length;
	FILE *words;
	int err;

	next_word(line);
	if (edit == EDIT_SET && !line->argc)
		return usage_error("%s.%s needs a value", section->name, key->name);

	words = must_have(open_memstream(&value, &length));
	fputs(edit == EDIT_SET ? next_word(line) : "default", words);
	while (edit == EDIT_SET && line->argc && continues(section, key, line->argv[0]))
		fprintf(words, " %s", next_word(line));
	fclose(words);

	err = config_patch_key(&line->patch, key->name, must_have(value), 0, &diag);
	free(value);
	return err ? fail("%s", diag.text) : 0;
}

static int take_section(struct edit_line *line, bool remove, bool may_be_key)
{
	const struct utra_section *section = open_section(line);
	struct diag diag;
	const char *word;

	if (!line->argc)
		return usage_error("name a section");
	word = next_word(line);
	if (!config_patch_section(&line->patch, word, remove, 0, &diag))
		return 0;

	/* What is neither a key nor a section was most likely meant as a key. */
	if (may_be_key && section && !section_find(word) && !strchr(word, '.'))
		param_lookup(section, word, &diag);
	return usage_error("%s", diag.text);
}

static int take_words(struct edit_line *line, enum edit edit)
{
	const struct utra_section *section = open_section(line);
	const char *word = line->argv[0];
	const struct utra_param *key = section ? param_find(section->params, word) : NULL;
	int used;

	if (key)
		return take_key(line, key, edit);

	used = keyword_take(line->argc, line->argv, KEYWORDS(&line->how.at, &line->how.dry_run));
	if (used < 0)
		return EXIT_USAGE;
	line->argc -= used;
	line->argv += used;
	if (used)
		return 0;

	if (strcmp(word, "delete") && strcmp(word, "and"))
		return take_section(line, edit == EDIT_DELETE, true);
	next_word(line);
	if (!strcmp(word, "and") && line->argc && !strcmp(line->argv[0], "delete"))
		return 0;
	return take_section(line, edit == EDIT_DELETE || !strcmp(word, "delete"), false);
}

static int check_unset_keys(const struct config_patch *patch)
{
	size_t i;

	for (i = 0; i < patch->count; i++)
		if (!patch->changes[i].key && !patch->changes[i].remove &&
		    (i + 1 == patch->count || !patch->changes[i + 1].key))
			return usage_error("name a key of %s; 'utractl delete' removes a section",
					   patch->changes[i].section->name);
	return 0;
}

/* Unsetting a key adds its section, and must not switch a feature on that way. */
static int check_in_force(const struct config_patch *patch)
{
	static struct utra_params params;
	char name[SECTION_NAME_SIZE];
	struct target target;
	int status = target_open(&target);
	size_t i;

	if (status)
		return status;
	status = target_read_params(&target, &params);
	for (i = 0; !status && i < patch->count; i++) {
		const struct config_change *c = &patch->changes[i];

		if (c->key && !utra_params_in_force(&params, c->section, c->index))
			status = fail("%s has no section %s", target.name,
				      section_format(name, c->section, c->index));
	}
	target_close(&target);
	return status;
}

static int run_edit(int argc, char **argv, enum edit edit)
{
	struct edit_line line = { .argc = argc, .argv = argv, .how = TRANSACTION_INIT };
	int status = 0;

	while (!status && line.argc)
		status = take_words(&line, edit);
	if (!status && !line.patch.count)
		status = usage_error("name a section");
	if (!status && edit == EDIT_UNSET)
		status = check_unset_keys(&line.patch) ?: check_in_force(&line.patch);
	if (!status)
		status = transaction_patch(&line.how, &line.patch, false);
	config_patch_free(&line.patch);
	return status;
}

static int cmd_set(int argc, char **argv)
{
	return run_edit(argc, argv, EDIT_SET);
}

static int cmd_unset(int argc, char **argv)
{
	return run_edit(argc, argv, EDIT_UNSET);
}

static int cmd_delete(int argc, char **argv)
{
	return run_edit(argc, argv, EDIT_DELETE);
}

COMMAND(set,
	.summary = "Change keys, and add sections",
	.usage = "utractl set {SECTION [KEY VALUE]... | delete SECTION}... [at CFN] [dry-run]\n",
	.help = "The whole line is one transaction. It takes effect at the next frame boundary,\n"
		"or at the next start of frame CFN; dry-run only validates. The value 'default'\n"
		"unsets a key. Put 'and' before a section whose name is also a key of the section\n"
		"before it. 'utractl help SECTION' describes the keys.\n"
		"\nExamples:\n"
		"  utractl set dtx cycle-1 10 cycle-2 20\n"
		"  utractl set dpch power-offset -96 rate-matching 256 256\n"
		"  utractl set link.1 frame-offset 512 set 1 hsdpa serving-link 1 at 64\n"
		"  utractl set edch reference 3:11 53:24 delete drx dry-run\n",
	.run = cmd_set);

COMMAND(unset,
	.summary = "Return keys to their defaults",
	.usage = "utractl unset {SECTION KEY...}... [at CFN] [dry-run]\n",
	.help = "A key that has no default is left without a value.\n"
		"\nExample:\n"
		"  utractl unset dtx offset burst-1\n",
	.run = cmd_unset);

COMMAND(delete,
	.summary = "Remove sections, which switches their features off",
	.usage = "utractl delete SECTION... [at CFN] [dry-run]\n",
	.help = "Deleting a section that is not there is no error.\n"
		"\nExamples:\n"
		"  utractl delete drx dtx\n"
		"  utractl delete link.1 at 200\n",
	.run = cmd_delete);
