// SPDX-License-Identifier: LGPL-2.1-or-later
/*
 * Names and values in their one printed form. Files as people write them are
 * the tools' business.
 */
#include <ctype.h>

#include "internal.h"

static bool name_is(const char *name, const char *text, size_t length)
{
	return !strncmp(name, text, length) && !name[length];
}

const struct utra_param *libutra_key_by_id(uint32_t section, uint32_t key)
{
	const struct utra_section *s;
	const struct utra_param *k;

	for (s = utra_sections; s->name; s++)
		for (k = s->params; s->id == section && k->name; k++)
			if (k->id == key)
				return k;
	return NULL;
}

static const char *term_name(const struct utra_term *term, uint32_t id)
{
	while (term->name && term->id != id)
		term++;
	return term->name;
}

const char *utra_event_type_name(uint32_t type)
{
	return term_name(utra_event_terms, type);
}

const char *utra_event_cause_name(uint32_t cause)
{
	return term_name(utra_cause_terms, cause);
}

/* Reads a decimal number of @length characters, scaled by 10^@decimals. */
static bool parse_number(const char *text, size_t length, unsigned int decimals, int32_t *value)
{
	const char *end = text + length, *first = text + (*text == '-'), *p;
	int64_t magnitude = 0;
	bool point = false;

	for (p = first; p < end && magnitude <= INT32_MAX; p++) {
		if (*p == '.' && !point && p > first && p + 1 < end) {
			point = true;
		} else if (isdigit((unsigned char)*p) && (!point || decimals)) {
			magnitude = magnitude * 10 + (*p - '0');
			decimals -= point;
		} else if (*p != '0') {
			return false;
		}
	}
	for (; decimals && magnitude <= INT32_MAX; decimals--)
		magnitude *= 10;
	if (first >= end || magnitude > INT32_MAX)
		return false;
	*value = first > text ? -magnitude : magnitude;
	return true;
}

int utra_config_resolve(const char *section_name, const char *key_name, uint32_t *section,
			uint32_t *index, uint32_t *key)
{
	const char *dot = strchrnul(section_name, '.');
	const struct utra_section *s = utra_sections;
	const struct utra_param *k;
	int32_t number = 0;

	while (s->name && !name_is(s->name, section_name, dot - section_name))
		s++;
	if (!s->name || (s->count > 1) != (*dot == '.'))
		return libutra_error(ENOENT);
	if (*dot && (!parse_number(dot + 1, strlen(dot + 1), 0, &number) || number < 0 ||
		     number >= s->count))
		return libutra_error(ENOENT);

	for (k = s->params; key_name && k->name && strcmp(k->name, key_name); k++)
		;
	if (key_name && !k->name)
		return libutra_error(ENOENT);

	*section = s->id;
	*index = number;
	if (key)
		*key = key_name ? k->id : 0;
	return 0;
}

static bool parse_item(const struct utra_param *key, const char *text, size_t length,
		       int32_t *value)
{
	unsigned int i;

	for (i = 0; i < key->n_names; i++) {
		if (name_is(key->names[i].name, text, length)) {
			*value = key->names[i].value;
			return true;
		}
	}
	return !(key->flags & UTRA_PARAM_NAMES_ONLY) &&
	       parse_number(text, length, key->decimals, value) &&
	       (!key->items || (*value >= 0 && *value <= UINT16_MAX));
}

static bool parse_value(const struct utra_param *key, const char *text, struct libutra_entry *entry)
{
	entry->kind = key->items ? LIBUTRA_LIST : LIBUTRA_NUMBER;
	for (;;) {
		bool opens_pair = (key->flags & UTRA_PARAM_PAIRS) && entry->count % 2 == 0;
		size_t length = strcspn(text, " :");

		if (entry->count == (key->items ?: 1) || (text[length] == ':') != opens_pair ||
		    !parse_item(key, text, length, &entry->values[entry->count++]))
			return false;
		if (!text[length])
			return true;
		text += length + 1;
	}
}

int utra_config_set_text(struct utra_config *config, const char *section, const char *key,
			 const char *value)
{
	struct libutra_entry entry = { .kind = LIBUTRA_UNSET };

	if (utra_config_resolve(section, key, &entry.section, &entry.index, &entry.key))
		return -1;
	if (!key)
		return utra_config_add_section(config, entry.section, entry.index);
	if (value && !parse_value(libutra_key_by_id(entry.section, entry.key), value, &entry))
		return libutra_error(EINVAL);
	return libutra_config_put(config, &entry);
}
