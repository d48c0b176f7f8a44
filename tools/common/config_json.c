// SPDX-License-Identifier: GPL-2.0-only
/* A configuration as JSON, under the names that its file has. */
#include <json.h>

#include "common/config.h"
#include "common/number.h"

struct json_object *number_to_json(s64 value, unsigned int decimals)
{
	char digits[NUMBER_SIZE];

	if (!decimals)
		return must_have(json_object_new_int64(value));
	number_format_short(digits, value, decimals);
	return must_have(json_object_new_double_s(strtod(digits, NULL), digits));
}

static struct json_object *item_to_json(const struct utra_param *key, s32 value)
{
	const char *name = param_value_name(key, value);

	if (key->flags & UTRA_PARAM_BOOL)
		return must_have(json_object_new_boolean(value));
	if (name)
		return must_have(json_object_new_string(name));
	return number_to_json(value, key->decimals);
}

struct json_object *param_to_json(const struct utra_param *key, const s32 *values,
				  unsigned int count)
{
	struct json_object *list;
	unsigned int i;

	if (!key->items)
		return item_to_json(key, values[0]);

	list = must_have(json_object_new_array());
	for (i = 0; i < count; i++) {
		struct json_object *item = item_to_json(key, values[i]);

		if (key->flags & UTRA_PARAM_PAIRS) {
			struct json_object *pair = must_have(json_object_new_array());

			json_object_array_add(pair, item);
			json_object_array_add(pair, number_to_json(values[++i], 0));
			item = pair;
		}
		json_object_array_add(list, item);
	}
	return list;
}

static struct json_object *section_to_json(const struct utra_params *params,
					   const struct utra_section *section, u32 index)
{
	struct json_object *object = must_have(json_object_new_object());
	const struct utra_param *key;

	for (key = section->params; key->name; key++) {
		s32 values[UTRA_PARAM_MAX_ITEMS];
		unsigned int count = utra_params_get(params, section, index, key, values);

		if (count)
			json_object_object_add(object, key->name,
					       param_to_json(key, values, count));
	}
	return object;
}

struct json_object *config_to_json(const struct utra_params *params)
{
	struct json_object *object = must_have(json_object_new_object());
	const struct utra_section *section;
	char name[SECTION_NAME_SIZE];
	u32 index;

	for (section = utra_sections; section->name; section++)
		for (index = 0; index < section->count; index++)
			if (utra_params_in_force(params, section, index))
				json_object_object_add(object, section_format(name, section, index),
						       section_to_json(params, section, index));
	return object;
}
