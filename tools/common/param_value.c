// SPDX-License-Identifier: GPL-2.0-only
/* A key's value, to and from text. */
#include <ctype.h>
#include <stdio.h>

#include "common/number.h"
#include "common/param.h"
#include "common/text.h"
#include "common/word.h"

#define BLANKS	" \t"

/* A value being read: @text is all of it, as messages quote it */
struct reading {
	const struct utra_section *section;
	const struct utra_param *key;
	const char *text;
	struct diag *diag;
};

static int break_rule(const struct reading *r)
{
	return diag_set(r->diag, "%s, not '%.60s'", r->key->rule, r->text);
}

static int blame_key(const struct reading *r)
{
	return diag_set(r->diag, "%s.%s: %s", r->section->name, r->key->name, r->diag->text);
}

static bool find_name(const struct utra_param *key, const char *word, s32 *value)
{
	unsigned int i;

	if (key->flags & UTRA_PARAM_BOOL) {
		*value = word_to_bool(word);
		return *value >= 0;
	}
	for (i = 0; i < key->n_names; i++) {
		if (word_equal(word, key->names[i].name)) {
			*value = key->names[i].value;
			return true;
		}
	}
	return false;
}

/* The narrowest range that holds every number of the key */
static struct number_spec key_spec(const struct utra_param *key)
{
	struct number_spec spec = { key->min, key->max, key->decimals, key->unit };
	unsigned int i;

	for (i = 0; i < key->n_values + key->n_names; i++) {
		s32 value = i < key->n_values ? key->values[i] :
			key->names[i - key->n_values].value;

		spec.min = min_t(s64, spec.min, value);
		spec.max = max_t(s64, spec.max, value);
	}
	return spec;
}

static int read_item(const struct reading *r, const char *word, bool second, s32 *value)
{
	struct number_spec spec = { .max = r->key->pair_max };
	int64_t number;

	if (!second) {
		if (find_name(r->key, word, value))
			return 0;
		if (r->key->flags & (UTRA_PARAM_NAMES_ONLY | UTRA_PARAM_BOOL))
			return break_rule(r);
		spec = key_spec(r->key);
	}
	if (number_parse(word, &spec, &number, r->diag))
		return errno == ERANGE || isalpha((unsigned char)*word) ? break_rule(r) :
									  blame_key(r);
	*value = number;
	return 0;
}

/* In "1,024" the comma is hardly between two numbers. */
static bool has_grouping_comma(const char *list)
{
	for (; (list = strchr(list, ',')); list++)
		if (list[1] == '0' && strspn(list + 1, "0123456789") == 3)
			return true;
	return false;
}

static int read_list(const struct reading *r, char *p, s32 *values)
{
	bool pairs = r->key->flags & UTRA_PARAM_PAIRS;
	unsigned int count = 0;

	if (has_grouping_comma(p)) {
		diag_set(r->diag, "'%.60s' is ambiguous: write no commas within a number", r->text);
		return blame_key(r);
	}
	if (*p == '[' && p[strlen(p) - 1] == ']') {
		p[strlen(p) - 1] = '\0';
		p = text_trim(p + 1);
	}

	while (*p) {
		char *word = p, *end = p + strcspn(p, BLANKS ",:");
		bool second = pairs && count % 2;
		char separator;

		p = end + strspn(end, BLANKS);
		separator = *p;
		if (separator == ',' || separator == ':')
			p += 1 + strspn(p + 1, BLANKS);
		*end = '\0';

		if (count && number_is_unit(word, r->key->unit))
			continue;
		if (!*word || count == r->key->items || (separator == ':') != (pairs && !second))
			return break_rule(r);
		if (read_item(r, word, second, &values[count++]))
			return -1;
	}
	return count ?: break_rule(r);
}

/* The store is the one judge of values, so offer them to one that nobody reads. */
static bool key_takes(const struct reading *r, const s32 *values, unsigned int count)
{
	static struct utra_params scratch;
	struct utra_refusal why;

	return !utra_params_put(&scratch, r->section, 0, r->key, values, count, &why);
}

int param_parse(const struct utra_section *section, const struct utra_param *key, const char *text,
		s32 *values, struct diag *diag)
{
	struct reading r = { section, key, text, diag };
	char *copy = xstrdup(text);
	char *value = text_trim(copy);
	int count;

	if (!*value)
		count = diag_set(diag, "%s.%s has no value; give one, or write 'default'",
				 section->name, key->name);
	else if (word_equal(value, "default") && !find_name(key, value, values))
		count = 0;
	else if (key->items)
		count = read_list(&r, value, values);
	else
		count = read_item(&r, value, false, values) ?: 1;
	free(copy);

	return count > 0 && !key_takes(&r, values, count) ? break_rule(&r) : count;
}

const char *param_value_name(const struct utra_param *key, s64 value)
{
	unsigned int i;

	for (i = 0; i < key->n_names; i++)
		if (key->names[i].value == value)
			return key->names[i].name;
	return NULL;
}

char *param_format(char buffer[PARAM_TEXT_SIZE], const struct utra_param *key, const s32 *values,
		   unsigned int count)
{
	size_t used = 0;
	unsigned int i;

	buffer[0] = '\0';
	for (i = 0; i < count && used < PARAM_TEXT_SIZE; i++) {
		bool second = (key->flags & UTRA_PARAM_PAIRS) && i % 2;
		const char *word = second ? NULL : param_value_name(key, values[i]);
		char number[NUMBER_SIZE];

		if (!word)
			word = number_format_short(number, values[i], second ? 0 : key->decimals);
		used += snprintf(buffer + used, PARAM_TEXT_SIZE - used, "%s%s",
				 second ? ":" : i ? " " : "", word);
	}
	return buffer;
}
