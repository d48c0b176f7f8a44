// SPDX-License-Identifier: GPL-2.0-only
/* From a configuration file, or a command line, to a list of changes. */
#include <ctype.h>

#include "common/config.h"

#define DELETE_PREFIX	"delete "

static void append(struct config_patch *patch, const struct config_change *change)
{
	/* The array is full whenever its length is a power of two. */
	if (!(patch->count & (patch->count - 1)))
		patch->changes = xreallocarray(patch->changes, 2 * patch->count, sizeof(*change));
	patch->changes[patch->count++] = *change;
}

static int repeated(const struct config_change *first, struct diag *diag)
{
	char name[SECTION_NAME_SIZE];

	diag_set(diag, "%s%s%s is given twice", section_format(name, first->section, first->index),
		 first->key ? "." : "", first->key ? first->key->name : "");
	if (first->line)
		diag_set(diag, "%s; first on line %u", diag->text, first->line);
	return -1;
}

int config_patch_section(struct config_patch *patch, const char *name, bool remove,
			 unsigned int line, struct diag *diag)
{
	struct config_change change = { .line = line, .remove = remove };
	size_t i;

	if (section_parse(name, &change.section, &change.index, diag))
		return -1;

	/* Deleting a section and then giving it starts it afresh; any other repeat is a slip. */
	for (i = 0; i < patch->count; i++) {
		const struct config_change *old = &patch->changes[i];

		if (old->section == change.section && old->index == change.index &&
		    (remove || !old->remove))
			return repeated(old, diag);
	}
	append(patch, &change);
	return 0;
}

int config_patch_key(struct config_patch *patch, const char *name, const char *value,
		     unsigned int line, struct diag *diag)
{
	struct config_change change = { .line = line };
	const struct config_change *last;
	char instance[SECTION_NAME_SIZE];
	int count;

	if (!patch->count)
		return diag_set(diag, "'%.40s' stands before any [section]", name);
	last = &patch->changes[patch->count - 1];
	change.section = last->section;
	change.index = last->index;
	section_format(instance, change.section, change.index);
	if (last->remove)
		return diag_set(diag, "%s is being deleted, and takes no keys", instance);

	change.key = param_lookup(change.section, name, diag);
	if (!change.key)
		return -1;
	for (; last->key; last--)
		if (last->key == change.key)
			return repeated(last, diag);

	count = param_parse(change.section, change.key, value, change.values, diag);
	if (count < 0 && change.section->count > 1)
		return diag_set(diag, "%s: %s", instance, diag->text);
	if (count < 0)
		return -1;
	change.count = count;
	append(patch, &change);
	return 0;
}

/* "bits = 402; 90" would lose the 90 without a word. */
static int check_comment(const struct config_change *change, const char *comment,
			 struct diag *diag)
{
	if (!change->key->items || !isdigit((unsigned char)*comment) ||
	    comment[strspn(comment, "0123456789;:, \t")])
		return 0;
	return diag_set(diag, "%s.%s: '; %.40s' is ambiguous: %s", change->section->name,
			change->key->name, comment,
			"separate a list by spaces or commas, or start the comment with '#'");
}

int config_patch_feed(struct config_patch *patch, const struct ini_entry *entry, struct diag *diag)
{
	int err;

	if (entry->section) {
		bool remove = !strncasecmp(entry->section, DELETE_PREFIX, strlen(DELETE_PREFIX));
		const char *name = entry->section + (remove ? strlen(DELETE_PREFIX) : 0);

		err = config_patch_section(patch, name + strspn(name, " \t"), remove, entry->line,
					   diag);
	} else {
		err = config_patch_key(patch, entry->key, entry->value, entry->line, diag) ?:
		      check_comment(&patch->changes[patch->count - 1], entry->comment, diag);
	}
	return err ? diag_locate(diag, patch->file, entry->line) : 0;
}

int config_patch_parse(struct config_patch *patch, struct text *text, struct diag *diag)
{
	struct ini_entry entry;
	int got;

	patch->file = text->name;
	while ((got = ini_next(text, &entry, diag)) > 0)
		if (config_patch_feed(patch, &entry, diag))
			return -1;
	return got;
}

int config_patch_read(struct config_patch *patch, const char *path, struct diag *diag)
{
	struct text text;
	int err;

	if (text_open(&text, path, CONFIG_SIZE_LIMIT, diag))
		return -1;
	err = config_patch_parse(patch, &text, diag);
	text_close(&text);
	return err;
}

/* Indices and values were checked as they were read, so the store refuses none. */
void config_patch_apply(const struct config_patch *patch, struct utra_params *params)
{
	struct utra_refusal why;
	size_t i;

	for (i = 0; i < patch->count; i++) {
		const struct config_change *c = &patch->changes[i];

		if (c->key)
			utra_params_put(params, c->section, c->index, c->key, c->values, c->count,
					&why);
		else if (c->remove)
			utra_params_remove(params, c->section, c->index, &why);
		else
			utra_params_add(params, c->section, c->index, &why);
	}
}

void config_patch_free(struct config_patch *patch)
{
	free(patch->changes);
	patch->changes = NULL;
	patch->count = 0;
}

int config_set(struct utra_params *params, const char *section, const char *key, const char *value,
	       struct diag *diag)
{
	struct config_patch patch = { 0 };
	int err = config_patch_section(&patch, section, false, 0, diag);

	if (!err && key)
		err = config_patch_key(&patch, key, value, 0, diag);
	if (!err)
		config_patch_apply(&patch, params);
	config_patch_free(&patch);
	return err;
}

/* The key's line or, if it was left out, its section's; 0 if neither is in the patch */
static unsigned int refused_line(const struct utra_refusal *why, const struct config_patch *patch)
{
	unsigned int line = 0;
	size_t i;

	for (i = 0; i < patch->count; i++) {
		const struct config_change *c = &patch->changes[i];

		if (c->section->id == why->section && c->index == why->index &&
		    (!c->key || c->key->id == why->key))
			line = c->line;
	}
	return line;
}

int config_explain(const struct utra_refusal *why, const struct config_patch *patch,
		   struct diag *diag)
{
	const struct utra_section *section = utra_section_by_id(why->section);
	char name[SECTION_NAME_SIZE];

	if (section && section->count > 1)
		diag_set(diag, "%s: %s", section_format(name, section, why->index), why->rule);
	else
		diag_set(diag, "%s", why->rule);
	return patch ? diag_locate(diag, patch->file, refused_line(why, patch)) : -1;
}
