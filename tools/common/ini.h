/* SPDX-License-Identifier: GPL-2.0-only */
/* The syntax of INI files, whatever their sections and keys mean. */
#ifndef UTRA_COMMON_INI_H
#define UTRA_COMMON_INI_H

#include "common/text.h"

/**
 * struct ini_entry - a line that says something; its strings are trimmed and lie in the text
 * @section: what stands between the brackets of a header, or NULL for a key
 * @key: NULL for a header
 * @value: without quotes; may be empty
 * @comment: what follows a ';' on the line, or ""
 * @line: its number
 */
struct ini_entry {
	char *section;
	char *key;
	char *value;
	const char *comment;
	unsigned int line;
};

/* Returns 1 and the next entry, 0 at the end, or -1. */
int ini_next(struct text *text, struct ini_entry *entry, struct diag *diag);

#endif /* UTRA_COMMON_INI_H */
