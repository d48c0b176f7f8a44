// SPDX-License-Identifier: GPL-2.0-only
/* Results as text or as JSON. */
#include <assert.h>
#include <inttypes.h>
#include <json.h>

#include "common/config.h"
#include "common/number.h"
#include "utractl/output.h"

#define MAX_DEPTH	8
#define NAME_WIDTH	22

/**
 * struct group - an open group
 * @shape: as given
 * @json: its object or array, if JSON is wanted
 * @indent: of its lines
 * @in_line: it is a line, or lies within one
 */
struct group {
	enum output_shape shape;
	struct json_object *json;
	int indent;
	bool in_line;
};

static struct group groups[MAX_DEPTH];
static unsigned int depth;
static bool want_json, want_pretty, line_begun;

void output_select(bool json, bool pretty)
{
	want_json = json;
	want_pretty = pretty;
}

bool output_is_json(void)
{
	return want_json;
}

static void print_json(struct json_object *value)
{
	int flags = want_pretty ? JSON_C_TO_STRING_PRETTY | JSON_C_TO_STRING_SPACED : 0;

	puts(json_object_to_json_string_ext(value, flags | JSON_C_TO_STRING_NOSLASHESCAPE));
	json_object_put(value);
}

static void put_json(const char *name, struct json_object *value)
{
	must_have(value);
	if (!depth)
		print_json(value);
	else if (groups[depth - 1].shape == OUTPUT_LIST)
		json_object_array_add(groups[depth - 1].json, value);
	else
		json_object_object_add(groups[depth - 1].json, name, value);
}

static void put_word(const char *word)
{
	printf("%*s%s", line_begun ? 1 : groups[depth - 1].indent, "", word);
	line_begun = true;
}

static void end_line(void)
{
	if (line_begun)
		putchar('\n');
	line_begun = false;
}

static void put_text(const char *name, const char *value, const char *unit)
{
	const struct group *group;

	assert(depth);
	group = &groups[depth - 1];
	if (name && group->shape != OUTPUT_LIST) {
		put_word(name);
		if (!group->in_line && strlen(name) < NAME_WIDTH)
			printf("%*s", (int)(NAME_WIDTH - strlen(name)), "");
	}
	put_word(value);
	if (unit)
		put_word(unit);
	if (!group->in_line)
		end_line();
}

void output_open(const char *name, enum output_shape shape)
{
	struct group group = { .shape = shape, .in_line = shape == OUTPUT_LINE };
	const struct group *parent = depth ? &groups[depth - 1] : NULL;

	assert(depth < MAX_DEPTH);
	if (want_json) {
		group.json = must_have(shape == OUTPUT_LIST ? json_object_new_array() :
							      json_object_new_object());
		if (parent)
			put_json(name, group.json);
	} else if (parent) {
		group.indent = parent->indent;
		group.in_line |= parent->in_line;
		if (name && parent->shape != OUTPUT_LIST)
			put_word(name);
		if (!group.in_line && line_begun) {
			putchar(':');
			end_line();
			group.indent += 2;
		}
	}
	groups[depth++] = group;
}

void output_close(void)
{
	assert(depth);
	depth--;
	if (!depth || !groups[depth - 1].in_line)
		end_line();
	if (depth)
		return;
	if (want_json)
		print_json(groups[0].json);
	fflush(stdout);
}

void output_title(const char *name, const char *value)
{
	if (want_json) {
		output_string(name, value);
	} else if (groups[depth - 1].in_line) {
		put_word(value);
	} else {
		put_word(value);
		putchar(':');
		end_line();
		groups[depth - 1].indent += 2;
	}
}

void output_string(const char *name, const char *value)
{
	if (want_json)
		put_json(name, json_object_new_string(value));
	else
		put_text(name, value, NULL);
}

void output_bool(const char *name, bool value)
{
	if (want_json)
		put_json(name, json_object_new_boolean(value));
	else
		put_text(name, value ? "yes" : "no", NULL);
}

void output_uint(const char *name, u64 value)
{
	char digits[NUMBER_SIZE];

	snprintf(digits, sizeof(digits), "%" PRIu64, (uint64_t)value);
	if (want_json)
		put_json(name, json_object_new_uint64(value));
	else
		put_text(name, digits, NULL);
}

void output_number(const char *name, s64 value, unsigned int decimals, const char *unit)
{
	char digits[NUMBER_SIZE];

	if (want_json)
		put_json(name, number_to_json(value, decimals));
	else
		put_text(name, number_format_short(digits, value, decimals), unit);
}

void output_field(const struct utra_param *field, s32 value)
{
	const char *word = param_value_name(field, value);

	if (field->flags & UTRA_PARAM_BOOL)
		output_bool(field->name, value);
	else if (word)
		output_string(field->name, word);
	else
		output_number(field->name, value, field->decimals, field->unit);
}

void output_params(const char *name, const struct utra_params *params)
{
	if (want_json)
		put_json(name, config_to_json(params));
	else
		config_print(stdout, params);
}
