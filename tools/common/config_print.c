// SPDX-License-Identifier: GPL-2.0-only
/* A configuration as the file that would give it. */
#include "common/config.h"

static void print_section(FILE *out, const struct utra_params *params,
			  const struct utra_section *section, u32 index)
{
	char name[SECTION_NAME_SIZE];
	const struct utra_param *key;

	fprintf(out, "[%s]\n", section_format(name, section, index));
	for (key = section->params; key->name; key++) {
		s32 values[UTRA_PARAM_MAX_ITEMS];
		unsigned int count = utra_params_get(params, section, index, key, values);
		char text[PARAM_TEXT_SIZE];

		/* No unit in a comment: INI readers that know no inline comments read this too. */
		if (count)
			fprintf(out, "%s = %s\n", key->name,
				param_format(text, key, values, count));
	}
}

void config_print(FILE *out, const struct utra_params *params)
{
	const struct utra_section *section;
	const char *gap = "";
	u32 index;

	for (section = utra_sections; section->name; section++) {
		for (index = 0; index < section->count; index++) {
			if (!utra_params_in_force(params, section, index))
				continue;
			fputs(gap, out);
			print_section(out, params, section, index);
			gap = "\n";
		}
	}
}
