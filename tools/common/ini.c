// SPDX-License-Identifier: GPL-2.0-only
/* The syntax of INI files. */
#include <stdio.h>
#include <string.h>

#include "common/ini.h"
#include "common/param.h"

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

/* Within a quoted value, such as a file's name, ';' and '#' are text. */
static char *find_comment(char *line)
{
	char *at = line + strcspn(line, ";#=:"), *close;

	if (*at == '=' || *at == ':') {
		at += 1 + strspn(at + 1, " \t");
		close = *at == '"' || *at == '\'' ? strchr(at + 1, *at) : NULL;
		if (close)
			at = close;
	}
	return at + strcspn(at, ";#");
}

/* Whether @line is free text, and cannot be a key or a header that has lost some of its syntax */
static bool is_title(const char *line)
{
	size_t length = strcspn(line, ";#\n"), first = strcspn(line, " \t:.;#\n");
	const char *second = line + first + strspn(line + first, " \t:.");
	bool number_follows = *second && strchr("-0123456789", *second);
	char word[SECTION_NAME_SIZE];
	bool known;

	if (strcspn(line, "=[]") < length)
		return false;
	snprintf(word, sizeof(word), "%.*s", (int)min_t(size_t, first, sizeof(word) - 1), line);
	known = section_find(word);
	if (known && (second >= line + length || number_follows))
		return false;

	for (const struct utra_section *section = utra_sections; section->name; section++)
		known |= !!param_find(section->params, word);
	if (known && (number_follows || line[first] == ':'))
		return false;
	/* "Exported: 2026-12-21" is a title, and "duration: 12" is not. */
	return !number_follows || line[first] != ':' ||
	       second + 1 + strspn(second + 1, "0123456789., \t") < line + length;
}

/* Passes over lines of title, if the first header follows them. */
static void skip_title(struct text *text)
{
	unsigned int lines = 0, titles = 0;

	for (const char *line = text->next; line; line = strchr(line, '\n'), lines++) {
		line += lines > 0;
		line += strspn(line, " \t");
		if (*line == '[') {
			while (lines--)
				text_next_line(text);
			return;
		}
		if (!strchr(";#\n", *line) && (++titles > TEXT_MAX_TITLE || !is_title(line)))
			return;
	}
}

int ini_next(struct text *text, struct ini_entry *entry, struct diag *diag)
{
	char *line;

	if (!text->line)
		skip_title(text);
	while ((line = text_next_line(text))) {
		char *comment = find_comment(line);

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
