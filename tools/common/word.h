/* SPDX-License-Identifier: GPL-2.0-only */
/* Names as people type them. */
#ifndef UTRA_COMMON_WORD_H
#define UTRA_COMMON_WORD_H

#include <stdbool.h>

/* Compares without regard to letter case, and takes '-', '_' and ' ' for the same. */
bool word_equal(const char *a, const char *b);

/* 1 for on, true, yes or 1; 0 for off, false, no or 0; otherwise -1 */
int word_to_bool(const char *word);

/* Finds what a misspelt word meant: set @word, zero the rest, and offer every valid name. */
struct suggestion {
	const char *word;
	const char *best;
	unsigned int distance;
	char text[96];
};

void suggestion_offer(struct suggestion *suggestion, const char *name);
/* "; did you mean 'NAME'?", or "" if nothing came close */
const char *suggestion_text(struct suggestion *suggestion);

#endif /* UTRA_COMMON_WORD_H */
