// SPDX-License-Identifier: GPL-2.0-only
/* utra-sim: finds the subcommand, and reads its options. */
#include <getopt.h>
#include <unistd.h>

#include "alloc.h"
#include "backend.h"
#include "command.h"
#include "common/word.h"
#include "layout.h"

#define HELP_COLUMN	30
#define MAX_OPTIONS	64
#define SCENARIOS	"tools/sim/scenarios"

/* A subcommand's options, in our form and in getopt's */
struct option_table {
	const struct sim_option *ours[MAX_OPTIONS];
	struct option getopt[MAX_OPTIONS + 2];
	int count;
};

static void print_entry(FILE *out, const char *prefix, const char *name, const char *arg,
			const char *help)
{
	int width = fprintf(out, "  %s%s%s%s", prefix, name, arg ? " " : "", arg ?: "");

	if (width > HELP_COLUMN) {
		fputc('\n', out);
		width = 0;
	}
	fprintf(out, "%*s  %s\n", HELP_COLUMN - width, "", help);
}

/* Names the shipped scenarios by a path that works from here. */
static void print_example(FILE *out, const char *example)
{
	const char *at = strstr(example, SCENARIOS);
	char *scenarios;

	if (!at || !access(SCENARIOS, F_OK)) {
		fprintf(out, "  %s\n", example);
		return;
	}
	scenarios = sim_shipped_path(SCENARIOS);
	fprintf(out, "  %.*s%s%s\n", (int)(at - example), example, scenarios, at + strlen(SCENARIOS));
	free(scenarios);
}

/* Walks through the commands by name, from NULL to NULL. */
static const struct sim_command *next_command(const struct sim_command *previous)
{
	const struct sim_command *next = NULL;

	for (size_t i = 0; i < sim_registry_size(sim_commands); i++) {
		const struct sim_command *c = sim_registry_entry(sim_commands, i);

		if ((!previous || strcmp(c->name, previous->name) > 0) &&
		    (!next || strcmp(c->name, next->name) < 0))
			next = c;
	}
	return next;
}

static void print_commands(FILE *out)
{
	fputs("Usage: utra-sim COMMAND [OPTION]...\n"
	      "Emulates a UMTS baseband accelerator for the utra layer 1.\n\nCommands:\n", out);
	for (const struct sim_command *c = next_command(NULL); c; c = next_command(c))
		print_entry(out, "", c->name, c->operands, c->help);
	fputs("\nExamples:\n", out);
	print_example(out, "utra-sim call " SCENARIOS "/soft-handover.scn --trace call.csv");
	print_example(out, "utra-sim plot call.csv > call.svg");
	fputs("\n'utra-sim COMMAND --help' lists a command's options.\n"
	      "Exit status: 0 done, 1 refused or failed, 2 wrong usage.\n", out);
}

/* The options come before any "-- PROGRAM". */
static char *usage(const struct sim_command *c)
{
	return sim_format("utra-sim %s [OPTION]...%s%s", c->name, c->operands ? " " : "",
			  c->operands ?: "");
}

static void print_help(const struct sim_command *c, const struct option_table *table)
{
	char *line = usage(c);

	printf("Usage: %s\n  %s\n\nOptions:\n", line, c->help);
	free(line);
	for (int i = 0; i < table->count; i++)
		print_entry(stdout, "--", table->ours[i]->name, table->ours[i]->arg,
			    table->ours[i]->help);
	print_entry(stdout, "--", "help", NULL, "print this");

	if (c->session)
		puts("\nBackends:");
	for (size_t i = 0; c->session && i < sim_registry_size(sim_backends); i++)
		print_entry(stdout, "", sim_registry_entry(sim_backends, i)->name, NULL,
			    sim_registry_entry(sim_backends, i)->help);
	if (c->example) {
		puts("\nExample:");
		print_example(stdout, c->example);
	}
}

static void add_options(struct option_table *table, const struct sim_option *o)
{
	for (; o && o->name && table->count < MAX_OPTIONS; o++, table->count++) {
		table->ours[table->count] = o;
		table->getopt[table->count] = (struct option){
			o->name, o->arg ? required_argument : no_argument,
			/* With equal values, getopt would take an ambiguous abbreviation. */
			.val = U8_MAX + 1 + table->count,
		};
	}
	table->getopt[table->count] = (struct option){ "help", .val = 'h' };
}

static int find_option(const struct option_table *table, const char *name)
{
	for (int i = 0; i < table->count; i++)
		if (!strcmp(table->ours[i]->name, name))
			return i;
	return -1;
}

static int wrong_usage(const struct sim_command *c)
{
	char *line = usage(c);

	message("usage: %s; --help says more", line);
	free(line);
	return SIM_EXIT_USAGE;
}

/* Returns how many words come before "--". */
static int cut_program(int argc, char **argv, struct sim_options *options)
{
	for (int i = 1; i + 1 < argc; i++) {
		if (!strcmp(argv[i], "--")) {
			argv[i] = NULL;
			options->program = argv + i + 1;
			return i;
		}
	}
	return argc;
}

static int run_command(const struct sim_command *c, struct sim_options *options, int argc,
		       char **argv)
{
	struct option_table table = { };
	int found, index = 0;

	add_options(&table, c->session ? sim_session_options : NULL);
	add_options(&table, c->options);
	if (c->wraps)
		argc = cut_program(argc, argv, options);

	while ((found = getopt_long(argc, argv, "hj", table.getopt, &index)) != -1) {
		if (found == 'h') {
			print_help(c, &table);
			return EXIT_SUCCESS;
		}
		if (found == 'j')
			index = find_option(&table, "json");
		if (found == '?' || index < 0)
			return wrong_usage(c);
		if (table.ours[index]->set(options, optarg))
			return SIM_EXIT_USAGE;
	}

	if (argc - optind < c->min_operands || argc - optind > c->max_operands)
		return wrong_usage(c);
	if (sim_options_check(options))
		return SIM_EXIT_USAGE;
	return c->run(options, argv + optind);
}

static const struct sim_command *find_command(const char *name)
{
	struct suggestion suggestion = { .word = name };

	for (size_t i = 0; i < sim_registry_size(sim_commands); i++) {
		const struct sim_command *c = sim_registry_entry(sim_commands, i);

		if (!strcmp(name, c->name))
			return c;
		suggestion_offer(&suggestion, c->name);
	}
	message("unknown command '%s'%s", name,
		*suggestion_text(&suggestion) ? suggestion.text : "; --help lists them");
	return NULL;
}

int main(int argc, char **argv)
{
	const struct sim_command *command;
	struct sim_options options;
	int status;

	if (argc < 2) {
		print_commands(stderr);
		return SIM_EXIT_USAGE;
	}
	if (argc == 3 && !strcmp(argv[1], "help")) {
		argv[1] = argv[2];
		argv[2] = "--help";
	}
	if (!strcmp(argv[1], "--help") || !strcmp(argv[1], "-h") || !strcmp(argv[1], "help")) {
		print_commands(stdout);
		return finish_stdout(EXIT_SUCCESS);
	}
	if (!strcmp(argv[1], "--version") || !strcmp(argv[1], "-V")) {
		puts("utra-sim " UTRA_VERSION);
		return finish_stdout(EXIT_SUCCESS);
	}

	command = find_command(argv[1]);
	if (!command)
		return SIM_EXIT_USAGE;

	/* getopt begins its messages with this. */
	argv[1] = program_invocation_short_name;
	sim_options_init(&options);
	status = run_command(command, &options, argc - 1, argv + 1);
	sim_options_free(&options);
	return status ?: finish_stdout(EXIT_SUCCESS);
}
