// SPDX-License-Identifier: GPL-2.0-only
/* A configuration's values, read and written through their descriptions. */
#include "l1/params.h"

/* Where a section lies in struct utra_params, or a key in its section */
struct utra_place {
	u32 offset;
	u32 size;
};

#define SECTION_PLACE(name) \
	{ offsetof(struct utra_params, name), sizeof(struct utra_##name##_params) }
#define KEY_PLACE(section, key) \
	{ offsetof(struct utra_##section##_params, key), \
	  sizeof(((struct utra_##section##_params *)0)->key) }

#include "l1/layout.h"

const struct utra_section *utra_section_by_id(u32 id)
{
	const struct utra_section *section;

	for (section = utra_sections; section->name; section++)
		if (section->id == id)
			return section;
	return NULL;
}

const struct utra_param *utra_param_by_id(const struct utra_section *section, u32 id)
{
	const struct utra_param *key;

	for (key = section->params; key->name; key++)
		if (key->id == id)
			return key;
	return NULL;
}

/* Every section's structure starts with its presence. */
static bool *instance(const struct utra_params *params, const struct utra_section *section,
		      u32 index)
{
	const struct utra_place *place = &section_places[section - utra_sections];

	return (bool *)((u8 *)params + place->offset + index * place->size);
}

static void *member(bool *base, const struct utra_param *key)
{
	return (u8 *)base + key_places[key->ordinal].offset;
}

/* A list is its length followed by its numbers. */
static void store(bool *base, const struct utra_param *key, const s32 *values, unsigned int count)
{
	u32 size = key_places[key->ordinal].size;
	void *to = member(base, key);

	if (key->items) {
		u16 *list = to;
		unsigned int i;

		list[0] = count;
		for (i = 0; i < key->items; i++)
			list[1 + i] = i < count ? values[i] : 0;
	} else if (size == sizeof(s8)) {
		*(s8 *)to = count ? *values : S8_MIN;
	} else if (size == sizeof(s16)) {
		*(s16 *)to = count ? *values : S16_MIN;
	} else {
		*(s32 *)to = count ? *values : S32_MIN;
	}
}

static unsigned int load(bool *base, const struct utra_param *key, s32 *values)
{
	u32 size = key_places[key->ordinal].size;
	const void *from = member(base, key);

	if (key->items) {
		const u16 *list = from;
		unsigned int i;

		for (i = 0; i < list[0]; i++)
			values[i] = list[1 + i];
		return list[0];
	}
	if (size == sizeof(s8)) {
		*values = *(const s8 *)from;
		return *values != S8_MIN;
	}
	if (size == sizeof(s16)) {
		*values = *(const s16 *)from;
		return *values != S16_MIN;
	}
	*values = *(const s32 *)from;
	return *values != S32_MIN;
}

static void reset(struct utra_params *params, const struct utra_section *section, u32 index)
{
	bool *base = instance(params, section, index);
	const struct utra_param *key;

	*base = false;
	for (key = section->params; key->name; key++)
		store(base, key, key->defaults, key->n_defaults);
}

void utra_params_init(struct utra_params *params)
{
	const struct utra_section *section;
	u32 index;

	/* Padding too, so that sections can be compared as bytes. */
	memset(params, 0, sizeof(*params));
	for (section = utra_sections; section->name; section++)
		for (index = 0; index < section->count; index++)
			reset(params, section, index);
}

static int check_index(const struct utra_section *section, u32 index, struct utra_refusal *why)
{
	if (index >= section->count)
		return utra_refusal_set(why, section->id, index, 0, section->bad_index);
	return 0;
}

int utra_params_add(struct utra_params *params, const struct utra_section *section, u32 index,
		    struct utra_refusal *why)
{
	int err = check_index(section, index, why);

	if (!err)
		*instance(params, section, index) = true;
	return err;
}

int utra_params_remove(struct utra_params *params, const struct utra_section *section, u32 index,
		       struct utra_refusal *why)
{
	int err = check_index(section, index, why);

	if (!err)
		reset(params, section, index);
	return err;
}

static bool number_valid(const struct utra_param *key, s32 value)
{
	unsigned int i;

	for (i = 0; i < key->n_names; i++)
		if (key->names[i].value == value)
			return true;
	for (i = 0; i < key->n_values; i++)
		if (key->values[i] == value)
			return true;
	return !key->n_values && value >= key->min && value <= key->max &&
	       (value - key->min) % key->step == 0;
}

static bool value_valid(const struct utra_param *key, const s32 *values, unsigned int count)
{
	bool pairs = key->flags & UTRA_PARAM_PAIRS;
	unsigned int i;

	if (count > (key->items ?: 1U) || (pairs && count % 2))
		return false;
	for (i = 0; i < count; i++) {
		if (pairs && i % 2) {
			if (values[i] < 0 || values[i] > key->pair_max)
				return false;
		} else if (!number_valid(key, values[i])) {
			return false;
		}
	}
	return true;
}

int utra_params_put(struct utra_params *params, const struct utra_section *section, u32 index,
		    const struct utra_param *key, const s32 *values, unsigned int count,
		    struct utra_refusal *why)
{
	int err;

	if (!value_valid(key, values, count))
		return utra_refusal_set(why, section->id, index, key->id, key->rule);
	err = utra_params_add(params, section, index, why);
	if (err)
		return err;

	if (count)
		store(instance(params, section, index), key, values, count);
	else
		store(instance(params, section, index), key, key->defaults, key->n_defaults);
	return 0;
}

static bool in_mode(const struct utra_params *params, int mode)
{
	return mode == UTRA_ANY_MODE || mode == params->ue.mode;
}

bool utra_params_present(const struct utra_params *params, const struct utra_section *section,
			 u32 index)
{
	return index < section->count && *instance(params, section, index);
}

bool utra_params_in_force(const struct utra_params *params, const struct utra_section *section,
			  u32 index)
{
	return utra_params_present(params, section, index) ||
	       (section->implied && !index && in_mode(params, section->mode));
}

unsigned int utra_params_get(const struct utra_params *params, const struct utra_section *section,
			     u32 index, const struct utra_param *key, s32 *values)
{
	if (!in_mode(params, key->mode))
		return 0;
	return load(instance(params, section, index), key, values);
}

static int check_instance(const struct utra_params *params, const struct utra_section *section,
			  u32 index, struct utra_refusal *why)
{
	const struct utra_param *key;

	if (!in_mode(params, section->mode))
		return utra_refusal_set(why, section->id, index, 0, section->wrong_mode);

	for (key = section->params; key->name; key++) {
		s32 values[UTRA_PARAM_MAX_ITEMS];
		unsigned int count = load(instance(params, section, index), key, values);

		if (in_mode(params, key->mode)) {
			if (!count && (key->flags & UTRA_PARAM_REQUIRED))
				return utra_refusal_set(why, section->id, index, key->id,
							key->missing);
		} else if (count != key->n_defaults ||
			   (count && memcmp(values, key->defaults, count * sizeof(*values)))) {
			return utra_refusal_set(why, section->id, index, key->id, key->wrong_mode);
		}
	}
	return 0;
}

int utra_params_check(const struct utra_params *params, struct utra_refusal *why)
{
	const struct utra_section *section;
	u32 index;

	for (section = utra_sections; section->name; section++) {
		for (index = 0; index < section->count; index++) {
			int err;

			if (!utra_params_present(params, section, index))
				continue;
			err = check_instance(params, section, index, why);
			if (err)
				return err;
		}
	}
	return 0;
}
