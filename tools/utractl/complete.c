// SPDX-License-Identifier: GPL-2.0-only
/* utractl complete: the words that may come next, from the usage lines and the schema. */
#include <ctype.h>

#include "utractl/target.h"

#define MAX_WORDS	256
/* A range with more values is not worth listing. */
#define MAX_LISTED	32
/* Asks the shell for the name of a file */
#define FILE_WANTED	"FILE"
#define USAGE_SEPARATORS	"\n []{}|."

struct words {
	char *word[MAX_WORDS];
	int count;
};

/* The word that is being typed */
static const char *typed;

static void offer(const char *word)
{
	if (!strncmp(word, typed, strlen(typed)))
		puts(word);
}

/* Cuts @text up in place. */
static void split(struct words *words, char *text, const char *separators)
{
	char *word;

	words->count = 0;
	while (words->count < MAX_WORDS && (word = strsep(&text, separators)))
		if (*word)
			words->word[words->count++] = word;
}

static const char *last_word(const struct words *words)
{
	return words->count ? words->word[words->count - 1] : "";
}

static void offer_devices(void)
{
	struct utra *utra = utra_open();
	struct utra_device_list *list = utra ? utra_device_list_read(utra) : NULL;

	for (size_t i = 0; list && i < utra_device_list_count(list); i++)
		offer(utra_device_info_name(utra_device_list_get(list, i)));
	utra_device_list_free(list);
	utra_close(utra);
}

static void offer_commands(void)
{
	for (const struct command *c = command_next(NULL); c; c = command_next(c))
		offer(c->name);
}

static void offer_terms(const struct utra_term *term)
{
	for (; term->name; term++)
		offer(term->name);
}

/* Until a dot is typed two instances stand for all, since tfc alone has 1024. */
static void offer_sections(bool instances)
{
	char name[SECTION_NAME_SIZE];

	for (const struct utra_section *section = utra_sections; section->name; section++) {
		u32 count = strchr(typed, '.') ? section->count : min_t(u32, section->count, 2);

		for (u32 index = 0; instances && index < count; index++)
			offer(section_format(name, section, index));
		if (!instances)
			offer(section->name);
	}
}

static void offer_keys(const struct utra_section *section)
{
	for (const struct utra_param *key = section->params; key->name; key++)
		offer(key->name);
}

static void offer_values(const struct utra_param *key)
{
	bool few = !key->n_values && !(key->flags & UTRA_PARAM_NAMES_ONLY) &&
		   (key->max - key->min) / key->step < MAX_LISTED;
	char text[NUMBER_SIZE];

	if (key->flags & UTRA_PARAM_PAIRS)
		return;
	for (int i = 0; i < key->n_names; i++)
		offer(key->names[i].name);
	for (int i = 0; i < key->n_values; i++)
		offer(number_format_short(text, key->values[i], key->decimals));
	for (s32 value = key->min; few && value <= key->max; value += key->step)
		offer(number_format_short(text, value, key->decimals));
}

/* The words of set, unset and delete, read as set.c reads them */
static void complete_edit(const struct words *line)
{
	bool setting = !strcmp(line->word[0], "set"), deleting = !strcmp(line->word[0], "delete");
	const struct utra_section *section = NULL, *named;
	const struct utra_param *key = NULL;
	const char *last = last_word(line);
	struct diag diag;
	u32 index;

	for (int i = 1; i < line->count; i++) {
		const char *word = line->word[i];

		if (key)
			key = NULL;
		else if (section && param_find(section->params, word))
			key = setting ? param_find(section->params, word) : NULL;
		else if (!strcmp(word, "and") || !strcmp(word, "delete"))
			section = NULL;
		else if (!section_parse(word, &named, &index, &diag))
			section = deleting || !strcmp(line->word[i - 1], "delete") ? NULL : named;
	}

	if (key) {
		offer_values(key);
		return;
	}
	if (!strcmp(last, "at"))
		return;
	if (section)
		offer_keys(section);
	/* A bare TAB after a section shows its keys alone. */
	if (section && !*typed)
		return;
	offer_sections(true);
	if (line->count == 1 || !strcmp(last, "and") || !strcmp(last, "delete"))
		return;
	offer("at");
	offer("dry-run");
	if (setting)
		offer("delete");
}

static bool has_word(const struct words *line, const char *word)
{
	for (int i = 1; i < line->count; i++)
		if (!strcmp(line->word[i], word))
			return true;
	return false;
}

/* @form is one usage line from the command's name on, such as: config apply FILE merge at CFN */
static void complete_form(const struct words *line, const struct words *form, bool subcommand)
{
	const char *last = last_word(line);
	int i;

	if (subcommand && line->count == 1)
		offer(form->word[1]);
	if (subcommand && (line->count == 1 || strcmp(line->word[1], form->word[1])))
		return;

	for (i = 0; i + 1 < form->count; i++)
		if (!strcmp(last, form->word[i]) && !strcmp(form->word[i + 1], FILE_WANTED)) {
			puts(FILE_WANTED);
			return;
		}
	for (i = 1 + subcommand; i < form->count; i++)
		if ((islower((unsigned char)*form->word[i]) || *form->word[i] == '-') &&
		    !has_word(line, form->word[i]))
			offer(form->word[i]);
}

/* If the last word is a keyword with a value, offers those that @usage lists, as in "tti 2|10". */
static bool complete_value(const char *last, const char *usage)
{
	bool found = false;
	struct words all;
	char *text;

	if (isdigit((unsigned char)*last))
		return false;
	text = xstrdup(usage);
	split(&all, text, USAGE_SEPARATORS);
	for (int i = 1; !found && i + 1 < all.count; i++) {
		const char *next = all.word[i + 1];

		found = !strcmp(all.word[i], last) && strcmp(all.word[i - 1], "utractl") &&
			strcmp(next, FILE_WANTED) && !islower((unsigned char)*next) && *next != '-';
		while (found && ++i < all.count && isdigit((unsigned char)*all.word[i]))
			offer(all.word[i]);
	}
	free(text);
	return found;
}

static void complete_usage(const struct words *line, const char *usage)
{
	const char *start = strstr(usage, "utractl "), *end;
	struct words form;

	if (complete_value(last_word(line), usage))
		return;
	for (; start; start = end) {
		char *text;
		bool subcommand;

		start += strlen("utractl ");
		end = strstr(start, "utractl ");
		text = must_have(strndup(start, end ? end - start : strlen(start)));
		subcommand = islower((unsigned char)text[strcspn(text, "\n ") + 1]);
		split(&form, text, USAGE_SEPARATORS);
		complete_form(line, &form, subcommand);
		free(text);
	}
}

static void complete_help(const struct words *line, const char *usage)
{
	const struct utra_section *section = section_find(last_word(line));
	char *topics = xstrdup(strstr(usage, "sections"));
	struct words topic;

	split(&topic, topics, " |\n");
	if (line->count == 1) {
		offer_commands();
		offer_sections(false);
		for (int i = 0; i < topic.count; i++)
			offer(topic.word[i]);
	} else if (line->count == 2 && section) {
		offer_keys(section);
	}
	free(topics);
}

static void complete_command(const struct words *line)
{
	const struct command *command = command_find(line->word[0]);
	const char *name = line->word[0];

	if (!command)
		return;
	if (!strcmp(name, "set") || !strcmp(name, "unset") || !strcmp(name, "delete"))
		complete_edit(line);
	else if (!strcmp(name, "help"))
		complete_help(line, command->usage);
	else if (!strcmp(name, "request") && line->count == 1)
		offer_terms(utra_request_terms);
	else if (!strcmp(last_word(line), "event"))
		offer_terms(utra_event_terms);
	else
		complete_usage(line, command->usage);
}

/* Drops the program's name, the global options and "dev NAME". */
static void drop_globals(struct words *line)
{
	static const char *const options[] = { "-j", "-p", "-jp", "-pj", "--json", "--pretty" };
	int kept = 0;

	for (int i = 1; i < line->count; i++) {
		bool global = !strcmp(line->word[i], "dev") || !strcmp(line->word[i - 1], "dev");

		for (size_t k = 0; k < ARRAY_SIZE(options); k++)
			global |= !strcmp(line->word[i], options[k]);
		if (!global)
			line->word[kept++] = line->word[i];
	}
	line->count = kept;
}

static int cmd_complete(int argc, char **argv)
{
	struct words line;
	char *space;

	if (argc != 1)
		return usage_error("give the line as one word");
	space = strrchr(argv[0], ' ');
	if (!space)
		return EXIT_SUCCESS;
	*space = '\0';
	typed = space + 1;
	split(&line, argv[0], " \t");

	if (!strcmp(last_word(&line), "dev")) {
		offer_devices();
		return EXIT_SUCCESS;
	}
	drop_globals(&line);
	if (line.count) {
		complete_command(&line);
	} else {
		offer_commands();
		offer("dev");
	}
	if (*typed == '-') {
		offer("--help");
		offer("--json");
		offer("--pretty");
		offer("--version");
	}
	return EXIT_SUCCESS;
}

COMMAND(complete,
	.summary = "List the words that may come next, for a shell",
	.usage = "utractl complete LINE\n",
	.help = "LINE is the command line up to the cursor. Prints each word that would\n"
		"complete it; FILE stands for the name of a file.\n"
		"\nExample:\n"
		"  utractl complete 'utractl set dtx cyc'\n",
	.run = cmd_complete);
