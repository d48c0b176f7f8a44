// SPDX-License-Identifier: GPL-2.0-only
#include <string.h>

#include "common/text.h"
#include "csv.h"

char sim_csv_separator(const char *line)
{
	bool quoted = false;
	char found = '\0';

	for (; *line; line++) {
		if (*line == '"')
			quoted = !quoted;
		else if (!quoted && (*line == ',' || *line == ';'))
			return *line;
		else if (!quoted && *line == '\t')
			found = *line;
	}
	return found;
}

/* Drops the cell's quotes and ends it. Returns the next cell, or NULL after the last. */
static char *cut_cell(char *from, char separator, bool *quoted)
{
	char *to = from, *next;

	for (; *from && (*quoted || *from != separator); from++) {
		if (*from != '"')
			*to++ = *from;
		else if (*quoted && from[1] == '"')
			*to++ = *from++;
		else
			*quoted = !*quoted;
	}
	next = *from ? from + 1 : NULL;
	*to = '\0';
	return next;
}

int sim_csv_split(char *line, char separator, char **cell, int max, const char **why)
{
	bool quoted = false;
	int count = 0;

	for (int i = 0; line; i++) {
		char *text = line;

		line = cut_cell(line, separator, &quoted);
		if (*text)
			text = text_trim(text);
		if (*text)
			count = i + 1;
		if (count > max) {
			*why = "there are too many columns";
			return -1;
		}
		if (i < max)
			cell[i] = text;
	}
	if (quoted) {
		*why = "a quote is not closed";
		return -1;
	}
	return count;
}
