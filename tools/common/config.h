/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The configuration file (Documentation/configuration.md), to and from struct
 * utra_params. That structure is large: keep it off small stacks.
 */
#ifndef UTRA_COMMON_CONFIG_H
#define UTRA_COMMON_CONFIG_H

#include <stdio.h>

#include "common/ini.h"
#include "common/param.h"

#define CONFIG_SIZE_LIMIT	MIB(4)

struct json_object;
struct utra_board;

/**
 * struct config_change - a section header, or a key with its value
 * @section: its description
 * @key: NULL for the section as a whole
 * @index: the section's instance
 * @line: where it stands, or 0
 * @remove: the section is to be deleted
 * @count: length of @values; 0 returns the key to its default
 * @values: as the key stores them
 */
struct config_change {
	const struct utra_section *section;
	const struct utra_param *key;
	u32 index;
	unsigned int line;
	bool remove;
	unsigned int count;
	s32 values[UTRA_PARAM_MAX_ITEMS];
};

/**
 * struct config_patch - what a file or a command line says, in its order
 * @file: for messages, or NULL; points to the caller's string
 * @changes: each value is one that its key takes
 * @count: length of @changes
 *
 * Start from a zeroed one, and end with config_patch_free() even after a failure.
 */
struct config_patch {
	const char *file;
	struct config_change *changes;
	size_t count;
};

/* Reads a whole configuration from @path, or from stdin for "-", and validates it. */
int config_load(struct utra_params *params, const char *path, struct diag *diag);

/* Sets one key, as in ("link.1", "frame-offset", "512"). With no @key it adds the section. */
int config_set(struct utra_params *params, const char *section, const char *key, const char *value,
	       struct diag *diag);

/* Add a file, the rest of a text, or one entry of a file that holds other things too. */
int config_patch_read(struct config_patch *patch, const char *path, struct diag *diag);
int config_patch_parse(struct config_patch *patch, struct text *text, struct diag *diag);
int config_patch_feed(struct config_patch *patch, const struct ini_entry *entry, struct diag *diag);

/* Add a section, or a key to the section added last. The cause comes without file and line. */
int config_patch_section(struct config_patch *patch, const char *name, bool remove,
			 unsigned int line, struct diag *diag);
int config_patch_key(struct config_patch *patch, const char *name, const char *value,
		     unsigned int line, struct diag *diag);

/* Changes what @patch names and leaves the rest. The result has yet to be validated. */
void config_patch_apply(const struct config_patch *patch, struct utra_params *params);
void config_patch_free(struct config_patch *patch);

/* The board of a host that has none: 33 dBm and every capability */
extern const struct utra_board config_any_board;

/* Validates as the module would on config_any_board. @patch, if not NULL, places a refusal. */
int config_validate(const struct utra_params *params, const struct config_patch *patch,
		    struct diag *diag);
/* Words a refusal with its instance and, if @patch is not NULL, its file and line. Returns -1. */
int config_explain(const struct utra_refusal *why, const struct config_patch *patch,
		   struct diag *diag);

/* Both give every key that has a value, of every section in force. Release the object. */
void config_print(FILE *out, const struct utra_params *params);
struct json_object *config_to_json(const struct utra_params *params);

/* A value as JSON: a number, a boolean, a word, or an array of numbers or of pairs */
struct json_object *param_to_json(const struct utra_param *key, const s32 *values,
				  unsigned int count);
/* A JSON number with exactly the digits of a scaled integer */
struct json_object *number_to_json(s64 value, unsigned int decimals);

#endif /* UTRA_COMMON_CONFIG_H */
