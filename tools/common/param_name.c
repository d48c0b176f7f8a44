// SPDX-License-Identifier: GPL-2.0-only
/* Finding sections, keys and terms by name. */
#include <ctype.h>
#include <stdio.h>

#include "common/param.h"
#include "common/word.h"

const struct utra_section *section_find(const char *name)
{
	const struct utra_section *section;

	for (section = utra_sections; section->name; section++)
		if (word_equal(name, section->name))
			return section;
	return NULL;
}

static int unknown_section(const char *text, const char *name, struct diag *diag)
{
	struct suggestion suggestion = { .word = name };
	const struct utra_section *section;

	for (section = utra_sections; section->name; section++)
		suggestion_offer(&suggestion, section->name);
	return diag_set(diag, "unknown section '%.40s'%s", text, suggestion_text(&suggestion));
}

int section_parse(const char *text, const struct utra_section **section, u32 *index,
		  struct diag *diag)
{
	size_t length = strlen(text);
	char name[SECTION_NAME_SIZE];
	const char *digits;

	*index = 0;
	*section = section_find(text);
	if (*section && (*section)->count > 1)
		return diag_set(diag, "%s needs an index: %s.0 to %s.%u", text, (*section)->name,
				(*section)->name, (*section)->count - 1);
	if (*section)
		return 0;

	/* "link.1", and also "link 1" and "link1" */
	while (length && isdigit((unsigned char)text[length - 1]))
		length--;
	digits = text + length;
	while (*digits && length && strchr(". \t", text[length - 1]))
		length--;
	snprintf(name, sizeof(name), "%.*s", (int)min_t(size_t, length, sizeof(name) - 1), text);

	*section = section_find(name);
	if (!*section)
		return unknown_section(text, name, diag);
	if ((*section)->count == 1 || strtoul(digits, NULL, 10) >= (*section)->count)
		return diag_set(diag, "%.40s: %s", text, (*section)->bad_index);
	*index = strtoul(digits, NULL, 10);
	return 0;
}

char *section_format(char buffer[SECTION_NAME_SIZE], const struct utra_section *section, u32 index)
{
	if (section->count > 1)
		snprintf(buffer, SECTION_NAME_SIZE, "%s.%u", section->name, index);
	else
		snprintf(buffer, SECTION_NAME_SIZE, "%s", section->name);
	return buffer;
}

const struct utra_param *param_find(const struct utra_param *table, const char *name)
{
	for (; table->name; table++)
		if (word_equal(name, table->name))
			return table;
	return NULL;
}

const struct utra_param *param_lookup(const struct utra_section *section, const char *name,
				      struct diag *diag)
{
	const struct utra_param *key = param_find(section->params, name);
	struct suggestion suggestion = { .word = name };
	const struct utra_section *other;

	if (key)
		return key;

	for (key = section->params; key->name; key++)
		suggestion_offer(&suggestion, key->name);
	diag_set(diag, "unknown key '%.40s' in %s%s", name, section->name,
		 suggestion_text(&suggestion));

	for (other = utra_sections; other->name && !suggestion.best; other++) {
		if (param_find(other->params, name)) {
			diag_set(diag, "%s; %s has such a key", diag->text, other->name);
			break;
		}
	}
	return NULL;
}

const struct utra_term *term_find(const struct utra_term *table, const char *name)
{
	for (; table->name; table++)
		if (word_equal(name, table->name))
			return table;
	return NULL;
}

const struct utra_term *term_by_id(const struct utra_term *table, u32 id)
{
	for (; table->name; table++)
		if (table->id == id)
			return table;
	return NULL;
}
