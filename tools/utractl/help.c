// SPDX-License-Identifier: GPL-2.0-only
/* utractl help: the commands, and all that the schema describes. */
#include "common/word.h"
#include "utractl/output.h"
#include "utractl/target.h"

static const struct topic {
	const char *name;
	const struct utra_param *fields;
	const struct utra_term *terms;
} topics[] = {
	{ "sections" },
	{ "fields", .fields = utra_status_fields },
	{ "counters", .fields = utra_counter_fields },
	{ "events", .terms = utra_event_terms },
	{ "causes", .terms = utra_cause_terms },
	{ "requests", .terms = utra_request_terms },
};

void command_help(FILE *out, const struct command *command)
{
	const char *line;

	if (command) {
		for (line = command->usage; *line; line += *line == '\n') {
			int length = strcspn(line, "\n");

			fprintf(out, "%-7s%.*s\n", line == command->usage ? "Usage:" : "", length,
				line);
			line += length;
		}
		fprintf(out, "\n%s.\n\n%s", command->summary, command->help ?: "");
		return;
	}

	fputs("Usage: utractl [-j] [-p] [dev NAME] COMMAND [ARGUMENT]...\n\nCommands:\n", out);
	while ((command = command_next(command)))
		fprintf(out, "  %-10s %s\n", command->name, command->summary);
	fputs("\nOptions:\n"
	      "  -j, --json     Print JSON\n"
	      "  -p, --pretty   Print indented JSON\n"
	      "  -h, --help     Describe the command\n"
	      "  -V, --version  Print the release\n"
	      "  dev NAME       The device; needed only if there are several\n"
	      "\nExamples:\n"
	      "  utractl config apply call.conf && utractl start\n"
	      "  utractl set dtx cycle-1 10 cycle-2 20\n"
	      "  utractl -j status\n"
	      "  utractl help dtx cycle-1\n"
	      "\nExit status: 0 done, 1 refused or failed, 2 wrong usage.\n", out);
}

static void describe_key(const struct utra_section *section, const struct utra_param *key)
{
	const char *range = strstr(key->rule, " must be ");
	char text[PARAM_TEXT_SIZE];

	snprintf(text, sizeof(text), "%s.%s", section->name, key->name);
	output_open(NULL, OUTPUT_BLOCK);
	output_title("key", text);
	output_string("meaning", key->doc);
	output_string("values", range ? range + strlen(" must be ") : key->rule);
	if (key->unit)
		output_string("unit", key->unit);
	if (key->n_defaults)
		output_string("default", param_format(text, key, key->defaults, key->n_defaults));
	else
		output_bool("required", key->flags & UTRA_PARAM_REQUIRED);
	if (key->mode != UTRA_ANY_MODE)
		output_string("mode",
			      param_value_name(param_find(section_find("ue")->params, "mode"),
						       key->mode));
	if (key->clause)
		output_string("clause", key->clause);
	output_close();
}

/* An entry of a list: as text, one line */
static void describe_briefly(const char *name, const char *doc, const char *unit)
{
	if (!output_is_json()) {
		printf("%-22s %s%s%s%s\n", name, doc, unit ? " (" : "", unit ?: "",
		       unit ? ")" : "");
		return;
	}
	output_open(NULL, OUTPUT_LINE);
	output_string("name", name);
	output_string("meaning", doc);
	if (unit)
		output_string("unit", unit);
	output_close();
}

/* An event also says what its index and value are. */
static void describe_term(const struct utra_term *term)
{
	struct diag text;

	diag_set(&text, "%s", term->doc);
	if (term->index)
		diag_set(&text, "%s. Index: %s", text.text, term->index);
	if (term->value)
		diag_set(&text, "%s. Value: %s", text.text, term->value);
	describe_briefly(term->name, text.text, NULL);
}

static int help_topic(const struct topic *topic)
{
	const struct utra_section *section = utra_sections;
	const struct utra_param *field = topic->fields;
	const struct utra_term *term = topic->terms;
	char name[SECTION_NAME_SIZE];

	output_open(NULL, OUTPUT_LIST);
	for (; field && field->name; field++)
		describe_briefly(field->name, field->doc, field->unit);
	for (; term && term->name; term++)
		describe_term(term);
	for (; !field && !term && section->name; section++) {
		snprintf(name, sizeof(name), "%s%s", section->name, section->count > 1 ? ".N" : "");
		describe_briefly(name, section->doc, NULL);
	}
	output_close();
	return EXIT_SUCCESS;
}

static int help_keys(const struct utra_section *section, const char *name)
{
	const struct utra_param *key;
	struct diag diag;

	if (name) {
		key = param_lookup(section, name, &diag);
		if (!key)
			return usage_error("%s", diag.text);
		describe_key(section, key);
		return EXIT_SUCCESS;
	}

	if (!output_is_json() && section->count > 1)
		printf("[%s.0] to [%s.%u]: %s.\n\n", section->name, section->name,
		       section->count - 1, section->doc);
	else if (!output_is_json())
		printf("[%s]: %s.\n\n", section->name, section->doc);
	output_open(NULL, OUTPUT_LIST);
	for (key = section->params; key->name; key++)
		describe_key(section, key);
	output_close();
	return EXIT_SUCCESS;
}

/* A bare key, which several sections may have */
static int help_bare_key(const char *word)
{
	struct suggestion suggestion = { .word = word };
	const struct utra_section *section;
	const struct command *command = NULL;
	const struct utra_param *key;
	bool found = false;
	size_t i;

	for (section = utra_sections; section->name; section++) {
		suggestion_offer(&suggestion, section->name);
		for (key = section->params; key->name; key++) {
			suggestion_offer(&suggestion, key->name);
			if (!word_equal(word, key->name))
				continue;
			if (!found)
				output_open(NULL, OUTPUT_LIST);
			found = true;
			describe_key(section, key);
		}
	}
	if (found) {
		output_close();
		return EXIT_SUCCESS;
	}

	while ((command = command_next(command)))
		suggestion_offer(&suggestion, command->name);
	for (i = 0; i < ARRAY_SIZE(topics); i++)
		suggestion_offer(&suggestion, topics[i].name);
	return usage_error("no help on '%.40s'%s", word, suggestion_text(&suggestion));
}

/* "dtx", "dtx cycle-1", "dtx.cycle-1" or "link.1.set" */
static int help_parameter(const char *word, const char *key)
{
	const char *dot = strrchr(word, '.');
	const struct utra_section *section;
	char name[SECTION_NAME_SIZE];

	snprintf(name, sizeof(name), "%.*s", (int)strcspn(word, "."), word);
	section = section_find(name);
	if (!section)
		return help_bare_key(word);
	if (!key && dot && dot[1 + strspn(dot + 1, "0123456789N")])
		key = dot + 1;
	return help_keys(section, key);
}

static int cmd_help(int argc, char **argv)
{
	const struct command *command = argc ? command_find(argv[0]) : NULL;
	size_t i;

	if (argc > 2)
		return usage_error("unexpected '%.40s'", argv[2]);
	if (command && section_find(argv[0])) {
		/* One word is both a command and a section. */
		if (argc == 1 && !output_is_json())
			command_help(stdout, command);
	} else if (command || !argc) {
		command_help(stdout, command);
		return EXIT_SUCCESS;
	}

	for (i = 0; i < ARRAY_SIZE(topics); i++)
		if (word_equal(argv[0], topics[i].name))
			return help_topic(&topics[i]);
	return help_parameter(argv[0], argc > 1 ? argv[1] : NULL);
}

COMMAND(help,
	.summary = "Describe a command, a section or a key",
	.usage = "utractl help [COMMAND | SECTION [KEY] | KEY]\n"
		 "utractl help sections | fields | counters | events | causes | requests\n",
	.help = "A key is shown with its values, unit, default and clause, which is one of\n"
		"TS 25.214 unless it names another document.\n"
		"\nExamples:\n"
		"  utractl help set\n"
		"  utractl help dtx cycle-1\n"
		"  utractl -j help hsdpa\n",
	.run = cmd_help);
