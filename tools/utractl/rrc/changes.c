// SPDX-License-Identifier: GPL-2.0-only
/* Lists what a message changed, as text or as one JSON object a message. */
#include <stdio.h>
#include <string.h>

#include "common/param.h"
#include "utractl/output.h"

#include "import.h"

static void output_change(const char *section, const char *key, const char *from, const char *to)
{
	if (!output_is_json()) {
		if (key)
			printf("  %s %s: %s -> %s\n", section, key, from, to);
		else
			printf("  %s %s\n", section, to);
		return;
	}
	output_open("change", OUTPUT_LINE);
	output_string("section", section);
	if (key) {
		output_string("key", key);
		output_string("from", from);
	}
	output_string("to", to);
	output_close();
}

static const char *value_text(char buffer[PARAM_TEXT_SIZE], const struct utra_params *params,
			      const struct utra_section *section, u32 index,
			      const struct utra_param *key)
{
	s32 values[UTRA_PARAM_MAX_ITEMS];
	unsigned int count = utra_params_get(params, section, index, key, values);

	return count ? param_format(buffer, key, values, count) : "unset";
}

/* The keys of a section that is added are compared with their defaults. */
static void output_section(const struct rrc_step *step, const struct utra_section *section,
			   u32 index)
{
	bool was = utra_params_in_force(step->before, section, index);
	bool is = utra_params_in_force(step->after, section, index);
	char name[SECTION_NAME_SIZE], old[PARAM_TEXT_SIZE], new[PARAM_TEXT_SIZE];
	const struct utra_param *key;

	if (was != is)
		output_change(section_format(name, section, index), NULL, NULL,
			      is ? "added" : "removed");
	for (key = section->params; is && key->name; key++) {
		const char *from = value_text(old, step->before, section, index, key);
		const char *to = value_text(new, step->after, section, index, key);

		if (strcmp(from, to))
			output_change(section_format(name, section, index), key->name, from, to);
	}
}

void rrc_output_changes(const struct rrc_step *step)
{
	const struct utra_section *section;
	u32 index;

	if (output_is_json()) {
		output_open(NULL, OUTPUT_BLOCK);
		output_uint("message", step->number);
		output_string("name", step->name);
		output_open("changes", OUTPUT_LIST);
	} else {
		printf("message %u: %s\n", step->number, step->name);
	}
	for (section = utra_sections; section->name; section++)
		for (index = 0; index < section->count; index++)
			output_section(step, section, index);
	if (output_is_json()) {
		output_close();
		output_close();
	}
}
