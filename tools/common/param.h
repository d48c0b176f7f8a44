/* SPDX-License-Identifier: GPL-2.0-only */
/* Sections, keys and their values as text, by the descriptions of utra_schema.h. */
#ifndef UTRA_COMMON_PARAM_H
#define UTRA_COMMON_PARAM_H

#include "common/diag.h"
#include "l1/params.h"

/* Room for "link.7" and the like, and for any value */
#define SECTION_NAME_SIZE	48
#define PARAM_TEXT_SIZE		(UTRA_PARAM_MAX_ITEMS * 24)

/* Finds a section by its bare name, such as "link"; or NULL. */
const struct utra_section *section_find(const char *name);
/* Reads "dtx" or "link.1". A misspelt name gets a suggestion. */
int section_parse(const char *text, const struct utra_section **section, u32 *index,
		  struct diag *diag);
char *section_format(char buffer[SECTION_NAME_SIZE], const struct utra_section *section, u32 index);

/* Finds a key, status field or counter in its table; or NULL. */
const struct utra_param *param_find(const struct utra_param *table, const char *name);
/* The same for a key, with a suggestion in @diag if the result is NULL. */
const struct utra_param *param_lookup(const struct utra_section *section, const char *name,
				      struct diag *diag);

/*
 * Reads up to UTRA_PARAM_MAX_ITEMS numbers and returns how many, 0 for the word
 * "default", or -1 for a value that the key does not take.
 */
int param_parse(const struct utra_section *section, const struct utra_param *key, const char *text,
		s32 *values, struct diag *diag);
/* Writes what param_parse() reads, without the unit, and returns @buffer. */
char *param_format(char buffer[PARAM_TEXT_SIZE], const struct utra_param *key, const s32 *values,
		   unsigned int count);
/* The word that stands for @value, or NULL */
const char *param_value_name(const struct utra_param *key, s64 value);

/* Find an event, cause or request in its table; or NULL. */
const struct utra_term *term_find(const struct utra_term *table, const char *name);
const struct utra_term *term_by_id(const struct utra_term *table, u32 id);

#endif /* UTRA_COMMON_PARAM_H */
