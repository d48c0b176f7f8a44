/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Text files as people save them. Every tool reads its text through here, and
 * gets UTF-8 lines whatever the file had: a byte-order mark, UTF-16, UTF-32,
 * Windows-1252, CRLF or CR. Typeset minus signs and dashes become '-', typeset
 * quotes and spaces become plain ones, and invisible characters are dropped.
 */
#ifndef UTRA_COMMON_TEXT_H
#define UTRA_COMMON_TEXT_H

#include <stdbool.h>

#include "common/diag.h"

#define MIB(n)	((size_t)(n) << 20)

/* Lines of title that may stand above a file's first header */
#define TEXT_MAX_TITLE	20

/**
 * struct text - a file's decoded content
 * @name: for messages; points to the caller's string, or is "stdin"
 * @data: all of it, terminated; text_next_line() cuts it up in place
 * @next: the first line not yet read
 * @line: number of the line last read, from 1
 */
struct text {
	const char *name;
	char *data;
	char *next;
	unsigned int line;
};

/* The name under which messages speak of @path */
const char *file_name(const char *path);

/* Reads all bytes of @path, or of stdin for "-", unless there are over @limit. Free *@data. */
int file_read(const char *path, size_t limit, void **data, size_t *size, struct diag *diag);

/* file_read() and text_decode() in one. After a failure there is nothing to close. */
int text_open(struct text *text, const char *path, size_t limit, struct diag *diag);
/* Decodes a copy of @data. Binary data is refused. */
int text_decode(struct text *text, const char *name, const void *data, size_t size,
		struct diag *diag);
void text_close(struct text *text);

/* The next line, blank ones too, untrimmed; NULL at the end. Writable, and valid until closing. */
char *text_next_line(struct text *text);

/* Fills @diag with "FILE:LINE: cause" for the line last read, and evaluates to -1. */
#define text_error(text, diag, ...) diag_at(diag, (text)->name, (text)->line, __VA_ARGS__)

/* Both work in place: they cut white space, or that and a pair of quotes, off both ends. */
char *text_trim(char *string);
char *text_unquote(char *string);

#endif /* UTRA_COMMON_TEXT_H */
