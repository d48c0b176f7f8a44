/* SPDX-License-Identifier: GPL-2.0-only */
/* Results on stdout: the same calls give text, or JSON with -j. */
#ifndef UTRACTL_OUTPUT_H
#define UTRACTL_OUTPUT_H

#include "l1/params.h"

enum output_shape {
	OUTPUT_LIST,	/* an array; its members' names are ignored */
	OUTPUT_BLOCK,	/* an object; as text, a line for each member */
	OUTPUT_LINE,	/* an object; as text, "name value" pairs on one line */
};

void output_select(bool json, bool pretty);
bool output_is_json(void);

/* Groups nest. Closing the outermost, whose name is NULL, prints and flushes it. */
void output_open(const char *name, enum output_shape shape);
void output_close(void);

/* A string that text shows without its name, such as the device that a line is about */
void output_title(const char *name, const char *value);
void output_string(const char *name, const char *value);
void output_bool(const char *name, bool value);
void output_uint(const char *name, u64 value);
/* @value is scaled by 10^@decimals. Only text shows @unit, which may be NULL. */
void output_number(const char *name, s64 value, unsigned int decimals, const char *unit);
/* A status field or scalar key, by its description */
void output_field(const struct utra_param *field, s32 value);

/* A whole configuration, as its file or as an object; on its own, or in a group under @name */
void output_params(const char *name, const struct utra_params *params);

#endif /* UTRACTL_OUTPUT_H */
