/* SPDX-License-Identifier: GPL-2.0-only */
/* What a subcommand is, and how it reads its words. */
#ifndef UTRACTL_COMMAND_H
#define UTRACTL_COMMAND_H

#include <stdio.h>

#include "common/number.h"

/**
 * struct command - a subcommand
 * @name: its word
 * @summary: one phrase for the list of commands
 * @usage: lines of the form "utractl NAME ...\n"
 * @help: what it does, and examples
 * @run: gets the words after @name, less the global options and "dev NAME",
 *	and returns the exit status
 */
struct command {
	const char *name;
	const char *summary;
	const char *usage;
	const char *help;
	int (*run)(int argc, char **argv);
};

/*
 * Registers a subcommand from any file under tools/utractl:
 *
 *	COMMAND(stop, .summary = "...", .usage = "...", .help = "...", .run = cmd_stop);
 */
#define COMMAND(word, ...) \
	static const struct command *const registered_##word \
	__attribute__((__used__, __section__("utractl_commands"))) = \
		&(const struct command){ .name = #word, __VA_ARGS__ }

/* The linker's bounds of what COMMAND() has registered */
extern const struct command *const __start_utractl_commands[] __attribute__((__weak__));
extern const struct command *const __stop_utractl_commands[] __attribute__((__weak__));

/* Runs the words after the program's name, and returns the exit status. */
int command_main(int argc, char **argv);

/* NULL if there is no such command */
const struct command *command_find(const char *name);
/* Walks through the commands by name, from NULL to NULL. */
const struct command *command_next(const struct command *previous);
/* Prints the help of @command, or with NULL the list of all. */
void command_help(FILE *out, const struct command *command);

/* Says what is wrong and where help is, and returns EXIT_USAGE. */
__printf(1, 2) int usage_error(const char *format, ...);

enum keyword_kind {
	KEYWORD_FLAG,
	KEYWORD_NUMBER,
	KEYWORD_WORD,
};

/**
 * struct keyword - an argument written "NAME VALUE", "--NAME VALUE" or "--NAME=VALUE"
 * @name: without dashes
 * @kind: what follows it
 * @spec: for a number
 * @given: result
 * @number: result; left as it was unless given
 * @word: result; left as it was unless given
 */
struct keyword {
	const char *name;
	enum keyword_kind kind;
	struct number_spec spec;
	bool given;
	int64_t number;
	const char *word;
};

/*
 * Reads all words by @keywords, a list that ends with NULL. If @operand is not
 * NULL it gets the one word that is no keyword, such as a file, or NULL.
 * Returns 0, or EXIT_USAGE having said why.
 */
int keywords_parse(int argc, char **argv, struct keyword *const *keywords, const char **operand);

/* Reads one keyword. Returns the words used, 0 if @argv[0] is none, or -1 having said why. */
int keyword_take(int argc, char **argv, struct keyword *const *keywords);

#define KEYWORDS(...)	((struct keyword *const []){ __VA_ARGS__, NULL })
#define NO_KEYWORDS	((struct keyword *const []){ NULL })

#endif /* UTRACTL_COMMAND_H */
