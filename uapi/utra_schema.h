/* SPDX-License-Identifier: ((GPL-2.0 WITH Linux-syscall-note) OR BSD-3-Clause) */
/*
 * Descriptions of the parameters, status fields, counters and events. The
 * tables, in utra_schema_tables.h, are generated from uapi/schema/.
 */
#ifndef _UTRA_SCHEMA_H
#define _UTRA_SCHEMA_H

#include <linux/types.h>

/* Most numbers in one value. A pair counts as two. */
#define UTRA_PARAM_MAX_ITEMS	32

/* In place of an enum utra_ue_mode: belongs to every mode. */
#define UTRA_ANY_MODE		(-1)

enum utra_param_flags {
	UTRA_PARAM_REQUIRED	= 1 << 0,	/* no default, and must be given */
	UTRA_PARAM_OPTIONAL	= 1 << 1,	/* no default, and may be left out */
	UTRA_PARAM_NAMES_ONLY	= 1 << 2,	/* an enumeration */
	UTRA_PARAM_BOOL		= 1 << 3,	/* the enumeration off, on */
	UTRA_PARAM_PAIRS	= 1 << 4,	/* a list of A:B */
};

struct utra_name {
	__s32 value;
	const char *name;
};

/**
 * struct utra_param - a key of a section, a status field or a counter
 * @name: as written in files and on the command line
 * @unit: NULL for a plain number
 * @doc: one phrase; NULL in the kernel
 * @clause: of TS 25.214 unless it names another document; NULL in the kernel
 * @rule: the refusal of a bad value, such as "dtx.offset must be 0 to 159 subframes"
 * @missing: the refusal of a required key that was left out
 * @wrong_mode: the refusal of a key that belongs to another mode
 * @names: words that stand for values, which are valid whatever the range
 * @values: the valid numbers, if not a range
 * @defaults: the default, of @n_defaults numbers
 * @min: least number, scaled by 10^@decimals like all others here
 * @max: greatest number
 * @step: numbers are @min plus a multiple of this
 * @pair_max: greatest second number of a pair; the least is 0
 * @id: netlink attribute
 * @ordinal: position among all keys of all sections, for tables beside this one
 * @n_names: length of @names
 * @n_values: length of @values
 * @n_defaults: length of @defaults
 * @items: most numbers in a list, which travels as an array of u16; 0 for a scalar
 * @decimals: digits after the point in the value that people write
 * @flags: enum utra_param_flags
 * @mode: enum utra_ue_mode to which the key belongs, or UTRA_ANY_MODE
 */
struct utra_param {
	const char *name;
	const char *unit;
	const char *doc;
	const char *clause;
	const char *rule;
	const char *missing;
	const char *wrong_mode;
	const struct utra_name *names;
	const __s32 *values;
	const __s32 *defaults;
	__s32 min;
	__s32 max;
	__s32 step;
	__s32 pair_max;
	__u16 id;
	__u16 ordinal;
	__u8 n_names;
	__u8 n_values;
	__u8 n_defaults;
	__u8 items;
	__u8 decimals;
	__u8 flags;
	__s8 mode;
};

/**
 * struct utra_section - a group of keys
 * @name: as written in files and on the command line
 * @doc: one phrase; NULL in the kernel
 * @bad_index: the refusal of an index past @count
 * @wrong_mode: the refusal of a section that belongs to another mode
 * @params: the keys
 * @id: netlink attribute, UTRA_A_SECTION_*
 * @n_params: length of @params
 * @count: instances; above 1 they are written NAME.INDEX
 * @implied: its defaults apply even when the section is left out
 * @mode: enum utra_ue_mode to which the section belongs, or UTRA_ANY_MODE
 */
struct utra_section {
	const char *name;
	const char *doc;
	const char *bad_index;
	const char *wrong_mode;
	const struct utra_param *params;
	__u16 id;
	__u16 n_params;
	__u16 count;
	__u8 implied;
	__s8 mode;
};

/**
 * struct utra_term - an event, a cause or a request
 * @name: as printed
 * @doc: one phrase; NULL in the kernel
 * @index: what an event's index is, or NULL if it has none
 * @value: what an event's value is, or NULL if it has none
 * @id: its number
 */
struct utra_term {
	const char *name;
	const char *doc;
	const char *index;
	const char *value;
	__u16 id;
};

/* Every table ends with an entry whose name is NULL. */
extern const struct utra_section utra_sections[];
extern const struct utra_param utra_status_fields[];
extern const struct utra_param utra_counter_fields[];
extern const struct utra_term utra_event_terms[];
extern const struct utra_term utra_cause_terms[];
extern const struct utra_term utra_request_terms[];

#endif /* _UTRA_SCHEMA_H */
