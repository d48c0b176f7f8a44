// SPDX-License-Identifier: GPL-2.0-only
/* Names as people type them. */
#include <ctype.h>
#include <stdio.h>
#include <string.h>
#include <sys/param.h>

#include "common/word.h"

/* Longer words get no suggestion. */
#define WORD_MAX	40

static int fold(char c)
{
	return c == '_' || c == ' ' ? '-' : tolower((unsigned char)c);
}

bool word_equal(const char *a, const char *b)
{
	for (; fold(*a) == fold(*b); a++, b++)
		if (!*a)
			return true;
	return false;
}

int word_to_bool(const char *word)
{
	static const char *const words[] = { "off", "on", "false", "true", "no", "yes", "0", "1" };
	unsigned int i;

	for (i = 0; i < sizeof(words) / sizeof(words[0]); i++)
		if (word_equal(word, words[i]))
			return i % 2;
	return -1;
}

/* Letters inserted, dropped, changed or swapped with their neighbour */
static unsigned int edit_distance(const char *a, size_t n, const char *b, size_t m)
{
	unsigned int d[WORD_MAX + 1][WORD_MAX + 1] = { { 0 } };
	size_t i, j;

	for (i = 0; i <= n; i++) {
		for (j = 0; j <= m; j++) {
			if (!i || !j) {
				d[i][j] = i + j;
				continue;
			}
			d[i][j] = MIN(MIN(d[i - 1][j], d[i][j - 1]) + 1,
				      d[i - 1][j - 1] + (fold(a[i - 1]) != fold(b[j - 1])));
			if (i > 1 && j > 1 && fold(a[i - 1]) == fold(b[j - 2]) &&
			    fold(a[i - 2]) == fold(b[j - 1]))
				d[i][j] = MIN(d[i][j], d[i - 2][j - 2] + 1);
		}
	}
	return d[n][m];
}

void suggestion_offer(struct suggestion *suggestion, const char *name)
{
	size_t n = strlen(suggestion->word), m = strlen(name);
	unsigned int distance, furthest;

	if (!n || n > WORD_MAX || m > WORD_MAX)
		return;
	/* A word that is far off still counts if it is a part of the name. */
	furthest = n >= 3 && strcasestr(name, suggestion->word) ? m : MAX(n, m) / 3;
	/* The lengths alone rule out most names. */
	if (MAX(n, m) - MIN(n, m) > furthest)
		return;

	distance = edit_distance(suggestion->word, n, name, m);
	if (distance <= furthest && (!suggestion->best || distance < suggestion->distance)) {
		suggestion->best = name;
		suggestion->distance = distance;
	}
}

const char *suggestion_text(struct suggestion *suggestion)
{
	if (!suggestion->best)
		return "";
	snprintf(suggestion->text, sizeof(suggestion->text), "; did you mean '%s'?",
		 suggestion->best);
	return suggestion->text;
}
