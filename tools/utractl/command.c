// SPDX-License-Identifier: GPL-2.0-only
/* The global options, and the table of subcommands. */
#include <stdarg.h>
#include <stdio.h>

#include "common/word.h"
#include "utractl/output.h"
#include "utractl/target.h"

struct options {
	bool json;
	bool pretty;
	bool help;
	bool version;
};

static const struct command *running;

int usage_error(const char *format, ...)
{
	char text[sizeof(struct diag)];
	va_list args;

	va_start(args, format);
	vsnprintf(text, sizeof(text), format, args);
	va_end(args);
	message("%s (see 'utractl help%s%s')", text, running ? " " : "",
		running ? running->name : "");
	return EXIT_USAGE;
}

const struct command *command_next(const struct command *previous)
{
	const struct command *const *entry, *next = NULL;

	for (entry = __start_utractl_commands; entry != __stop_utractl_commands; entry++)
		if ((!previous || strcmp((*entry)->name, previous->name) > 0) &&
		    (!next || strcmp((*entry)->name, next->name) < 0))
			next = *entry;
	return next;
}

const struct command *command_find(const char *name)
{
	const struct command *command = command_next(NULL);

	while (command && strcmp(command->name, name))
		command = command_next(command);
	return command;
}

static int unknown_command(const char *name)
{
	struct suggestion suggestion = { .word = name };
	const struct command *command = NULL;

	while ((command = command_next(command)))
		suggestion_offer(&suggestion, command->name);
	return usage_error("unknown %s '%.40s'%s", *name == '-' ? "option" : "command", name,
			   *name == '-' ? "" : suggestion_text(&suggestion));
}

/* As in iproute2, a long option may have one dash or two. */
static bool is_option(const char *word, char letter, const char *name)
{
	return word[0] == '-' && ((word[1] == letter && !word[2]) ||
				  !strcmp(word + 1 + (word[1] == '-'), name));
}

static bool take_option(const char *word, struct options *options)
{
	if (is_option(word, 'j', "json"))
		options->json = true;
	else if (is_option(word, 'p', "pretty") || !strcmp(word, "-jp") || !strcmp(word, "-pj"))
		options->pretty = true;
	else if (is_option(word, 'h', "help"))
		options->help = true;
	else if (is_option(word, 'V', "version"))
		options->version = true;
	else
		return false;
	return true;
}

/* Takes the options and "dev NAME" out, wherever they stand. Returns the words left, or -1. */
static int take_globals(int argc, char **argv, struct options *options)
{
	int left = 0, i;

	for (i = 0; i < argc; i++) {
		if (take_option(argv[i], options))
			continue;
		if (strcmp(argv[i], "dev")) {
			argv[left++] = argv[i];
			continue;
		}
		if (target_wanted || i + 1 == argc) {
			usage_error(target_wanted ? "'dev' is given twice" :
				    "'dev' needs a name; 'utractl devices' lists them");
			return -1;
		}
		target_wanted = argv[++i];
	}
	argv[left] = NULL;
	return left;
}

int command_main(int argc, char **argv)
{
	struct options options = { 0 };

	argc = argc > 0 ? take_globals(argc, argv, &options) : 0;
	if (argc < 0)
		return EXIT_USAGE;
	output_select(options.json || options.pretty, options.pretty);

	if (options.version) {
		puts("utractl " UTRA_VERSION);
		return EXIT_SUCCESS;
	}
	if (!argc) {
		command_help(options.help ? stdout : stderr, NULL);
		return options.help ? EXIT_SUCCESS : EXIT_USAGE;
	}

	running = command_find(argv[0]);
	if (!running)
		return unknown_command(argv[0]);
	if (options.help || (argc == 2 && !strcmp(argv[1], "help"))) {
		command_help(stdout, running);
		return EXIT_SUCCESS;
	}
	return running->run(argc - 1, argv + 1);
}
