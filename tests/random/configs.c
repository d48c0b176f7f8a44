// SPDX-License-Identifier: GPL-2.0-only
/* Random configurations. */
#include <glob.h>
#include <limits.h>

#include "common/config.h"
#include "configs.h"

#define MOST_CHANGES	4
#define MOST_REPAIRS	16
#define MOST_SUSPECTS	8
#define NAME_CHARACTERS	"abcdefghijklmnopqrstuvwxyz0123456789-"

/* A key, or with no @key a section's instance */
struct place {
	const struct utra_section *section;
	u32 index;
	const struct utra_param *key;
};

static struct utra_params *examples;
static size_t n_examples;

bool random_config_load(const char *directory)
{
	char pattern[PATH_MAX];
	struct diag diag;
	glob_t found;
	int err = 0;

	snprintf(pattern, sizeof(pattern), "%s/*.ini", directory);
	if (glob(pattern, 0, NULL, &found)) {
		message("there is no %s", pattern);
		return false;
	}
	n_examples = found.gl_pathc + 1;
	examples = xreallocarray(examples, n_examples, sizeof(*examples));
	utra_params_init(&examples[found.gl_pathc]);
	for (size_t i = 0; i < found.gl_pathc && !err; i++)
		err = config_load(&examples[i], found.gl_pathv[i], &diag);
	globfree(&found);
	if (err)
		message("%s", diag.text);
	return !err;
}

void random_config_pick(struct dice *dice, struct utra_params *params)
{
	memcpy(params, &examples[dice_below(dice, n_examples)], sizeof(*params));
}

/* The ends of a range, and the numbers near its start, come up as often as all the rest. */
static u32 any_up_to(struct dice *dice, u32 last)
{
	switch (dice_below(dice, 6)) {
	case 0:
		return 0;
	case 1:
		return last;
	case 2:
		return dice_below(dice, min_t(u32, last, 7) + 1);
	default:
		return dice_below(dice, last + 1);
	}
}

static s32 any_number(struct dice *dice, const struct utra_param *key)
{
	if (key->n_names && (key->flags & UTRA_PARAM_NAMES_ONLY || dice_one_in(dice, 4)))
		return key->names[dice_below(dice, key->n_names)].value;
	if (key->n_values)
		return key->values[dice_below(dice, key->n_values)];
	return key->min + key->step * (s32)any_up_to(dice, (key->max - key->min) / key->step);
}

/* Sorts every @stride-th number among its own kind. */
static void sort_columns(s32 *values, unsigned int count, unsigned int stride)
{
	for (unsigned int i = stride; i < count; i++) {
		s32 value = values[i];
		unsigned int to = i;

		for (; to >= stride && values[to - stride] > value; to -= stride)
			values[to] = values[to - stride];
		values[to] = value;
	}
}

static void set_key(struct dice *dice, struct utra_params *params, struct place at)
{
	unsigned int stride = at.key->flags & UTRA_PARAM_PAIRS ? 2 : 1;
	s32 values[UTRA_PARAM_MAX_ITEMS];
	unsigned int count = utra_params_get(params, at.section, at.index, at.key, values);
	struct utra_refusal why;

	/* A list often has to be as long as another. */
	if (!count || dice_one_in(dice, 3))
		count = stride * (1 + any_up_to(dice, (at.key->items ?: 1) / stride - 1));
	for (unsigned int i = 0; i < count; i++)
		values[i] = i % stride ? any_up_to(dice, at.key->pair_max) : any_number(dice, at.key);
	if (count > stride && !dice_one_in(dice, 4))
		sort_columns(values, count, stride);
	utra_params_put(params, at.section, at.index, at.key, values, count, &why);
}

static bool in_mode(const struct utra_params *params, int mode)
{
	return mode == UTRA_ANY_MODE || mode == params->ue.mode;
}

static void add_section(struct dice *dice, struct utra_params *params, struct place at)
{
	struct utra_refusal why;

	utra_params_add(params, at.section, at.index, &why);
	for (at.key = at.section->params; at.key->name; at.key++)
		if (in_mode(params, at.key->mode) &&
		    (at.key->flags & UTRA_PARAM_REQUIRED || dice_one_in(dice, 8)))
			set_key(dice, params, at);
}

static void take_away(struct utra_params *params, struct place at)
{
	struct utra_refusal why;

	if (at.key)
		utra_params_put(params, at.section, at.index, at.key, NULL, 0, &why);
	else
		utra_params_remove(params, at.section, at.index, &why);
}

static void change(struct dice *dice, struct utra_params *params, struct place at)
{
	if (!utra_params_in_force(params, at.section, at.index))
		add_section(dice, params, at);
	else if (!at.key || dice_one_in(dice, 6))
		take_away(params, at);
	else
		set_key(dice, params, at);
}

/* Mostly an instance that is there, or the one after those */
static u32 any_index(struct dice *dice, const struct utra_params *params,
		     const struct utra_section *section)
{
	u32 last = section->count - 1, first_free = 0;

	while (first_free < last && utra_params_present(params, section, first_free))
		first_free++;
	return dice_below(dice, (dice_one_in(dice, 16) ? last : first_free) + 1);
}

static struct place any_place(struct dice *dice, const struct utra_params *params)
{
	bool in_force = !dice_one_in(dice, 3);
	struct place at = { };
	u32 sections = 0, n;

	while (utra_sections[sections].name)
		sections++;
	for (n = dice_below(dice, sections); ; n = (n + 1) % sections) {
		at.section = &utra_sections[n];
		if (in_mode(params, at.section->mode) &&
		    (!in_force || utra_params_in_force(params, at.section, 0)))
			break;
	}
	at.index = any_index(dice, params, at.section);
	n = dice_below(dice, at.section->n_params + 1);
	if (n < at.section->n_params && in_mode(params, at.section->params[n].mode))
		at.key = &at.section->params[n];
	return at;
}

static bool starts_with_name(const char *text, const char *name)
{
	size_t length = strspn(text, NAME_CHARACTERS);

	return *text == *name && strlen(name) == length && !memcmp(text, name, length);
}

/* Reads "section" or "section.key". */
static bool read_place(const char *word, struct place *at)
{
	for (at->section = utra_sections; at->section->name; at->section++) {
		if (!starts_with_name(word, at->section->name))
			continue;
		word += strlen(at->section->name);
		at->key = NULL;
		for (const struct utra_param *key = at->section->params; key->name; key++)
			if (*word == '.' && starts_with_name(word + 1, key->name))
				at->key = key;
		return true;
	}
	return false;
}

/* Changes what a refusal points at, or something else that its sentence names. */
static void repair(struct dice *dice, struct utra_params *params, const struct utra_refusal *why)
{
	const struct utra_section *section = utra_section_by_id(why->section);
	struct place suspect[MOST_SUSPECTS] = {
		{ section, why->index, utra_param_by_id(section, why->key) },
	};
	unsigned int count = 1;

	if (why->rule == (suspect->key ? suspect->key->wrong_mode : section->wrong_mode)) {
		take_away(params, *suspect);
		return;
	}
	for (const char *word = why->rule; *word && count < MOST_SUSPECTS;
	     word += strcspn(word, " ["), word += strspn(word, " [")) {
		struct place *at = &suspect[count];

		if (!read_place(word, at))
			continue;
		at->index = at->section == section ? why->index : 0;
		count++;
	}
	change(dice, params, suspect[dice_below(dice, count)]);
}

bool random_config_change(struct dice *dice, struct utra_plan *plan,
			  const struct utra_board *board)
{
	struct utra_refusal why;
	struct dice repairs;

	for (u32 n = 1 + dice_below(dice, MOST_CHANGES); n; n--)
		change(dice, &plan->params, any_place(dice, &plan->params));

	repairs = dice_fork(dice);
	for (u32 n = 0; n < MOST_REPAIRS; n++) {
		if (!utra_plan_build(plan, board, &why))
			return true;
		repair(&repairs, &plan->params, &why);
	}
	return false;
}
