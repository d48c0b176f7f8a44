// SPDX-License-Identifier: GPL-2.0-only
/* utra-sim columns: what a stimulus may hold. */
#include "command.h"
#include "common/number.h"
#include "topic.h"

#define NAME_FORMAT	"%-16s"

static void print_input(const struct sim_input *input)
{
	char min[NUMBER_SIZE], max[NUMBER_SIZE];
	const char *separator = "";

	printf(NAME_FORMAT " %s (", input->name, input->help);
	if (input->min < input->max) {
		printf("%s to %s", number_format_short(min, input->min, input->decimals),
		       number_format_short(max, input->max, input->decimals));
		if (input->unit)
			printf(" %s", input->unit);
		separator = ", ";
	}
	for (const struct utra_name *word = input->words; word && word->name; word++) {
		printf("%s%s", separator, word->name);
		separator = ", ";
	}
	puts(")");
}

static int list_columns(struct sim_options *options, char **operands)
{
	printf(NAME_FORMAT " row number; rows may be left out\n", "n");
	for (const struct sim_topic *const *topic = sim_topic_list(); *topic; topic++)
		for (const struct sim_input *in = (*topic)->inputs; in && in->name; in++)
			print_input(in);
	return EXIT_SUCCESS;
}

static const struct sim_command columns_command = {
	.name = "columns",
	.help = "list the columns of a stimulus",
	.example = "utra-sim columns | grep tpc",
	.run = list_columns,
};
SIM_COMMAND(columns_command);
