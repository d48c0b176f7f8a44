// SPDX-License-Identifier: GPL-2.0-only
/* The syntax of INI files. */
#include <string.h>

#include "common/ini.h"

static int read_header(struct text *text, char *line, struct ini_entry *entry, struct diag *diag)
{
	char *end = strchr(line, ']');

	if (!end)
		return text_error(text, diag, "']' is missing after '%.40s'", line);
	if (end[1])
		return text_error(text, diag, "'%.40s' must be on a line of its own",
				  text_trim(end + 1));
	*end = '\0';
	entry->section = text_trim(line + 1);
	return 1;
}

static int read_key(struct text *text, char *line, struct ini_entry *entry, struct diag *diag)
{
	/* A colon separates as well, but not the one within a pair such as 3:11. */
	char *separator = strchr(line, '=') ?: strchr(line, ':');

	if (!separator || separator == line ||
	    (*separator == ':' && separator[1] != ' ' && line + strcspn(line, " \t") < separator))
		return text_error(text, diag, "expected [section] or key = value, not '%.40s'",
				  line);
	*separator = '\0';
	entry->key = text_trim(line);
	entry->value = text_unquote(separator + 1);
	return 1;
}

int ini_next(struct text *text, struct ini_entry *entry, struct diag *diag)
{
	char *line;

	while ((line = text_next_line(text))) {
		char *comment = line + strcspn(line, ";#");

		*entry = (struct ini_entry){ .comment = "", .line = text->line };
		if (*comment == ';')
			entry->comment = text_trim(comment + 1);
		*comment = '\0';

		line = text_trim(line);
		if (*line == '[')
			return read_header(text, line, entry, diag);
		if (*line)
			return read_key(text, line, entry, diag);
	}
	return 0;
}
