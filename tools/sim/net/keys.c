// SPDX-License-Identifier: GPL-2.0-only
/* The features' state, and the scenario's keys that lie in it. */
#include <stdarg.h>

#include "common/number.h"
#include "common/word.h"
#include "core.h"
#include "sim/topic.h"

#define CELL_SECTION	"cell"

#define for_each_key(key, part) \
	for (const struct net_key *key = (part)->feature->keys; key && key->name; key++)

int net_refuse(struct net *net, const char *format, ...)
{
	struct diag diag;
	va_list args;

	va_start(args, format);
	vsnprintf(diag.text, sizeof(diag.text), format, args);
	va_end(args);
	diag_locate(&diag, net->core->path, net->core->line);
	message("%s", diag.text);
	return -1;
}

void *net_state(const struct net *net, const struct net_feature *feature)
{
	const struct net_part *part = net->core->part;

	while (part->feature != feature)
		part++;
	return part->state;
}

static double *values_of(const struct net_part *part, const struct net_key *key)
{
	return (double *)part->state + key->offset / sizeof(double);
}

void net_keys_init(const struct net_part *part)
{
	for_each_key(key, part) {
		int count = strcmp(key->section, CELL_SECTION) ? 1 : NET_CELLS;

		for (int i = 0; i < count; i++)
			values_of(part, key)[i] = key->value;
	}
}

/* Returns the name under which the section's keys are listed, or NULL after a message. */
static const char *find_section(struct net *net, const char *section, int *cell)
{
	struct suggestion suggestion = { .word = section };
	const char *number = section + strlen(CELL_SECTION);

	*cell = NET_NONE;
	if (!strncasecmp(section, CELL_SECTION, strlen(CELL_SECTION))) {
		if (number[0] == '.' && number[1] >= '0' && number[1] < '0' + NET_CELLS &&
		    !number[2]) {
			*cell = number[1] - '0';
			return CELL_SECTION;
		}
		net_refuse(net, "'%.40s' must be one of cell.0 to cell.%d", section, NET_CELLS - 1);
		return NULL;
	}

	suggestion_offer(&suggestion, "timeline");
	net_for_each_part(part, net) {
		for_each_key(key, part) {
			if (word_equal(section, key->section))
				return key->section;
			suggestion_offer(&suggestion, key->section);
		}
	}
	net_refuse(net, "unknown section '%.40s'%s", section, suggestion_text(&suggestion));
	return NULL;
}

int net_section_add(struct net *net, const char *section)
{
	int cell;

	if (!find_section(net, section, &cell))
		return -1;
	if (cell != NET_NONE)
		net->cells |= BIT(cell);
	return 0;
}

static double *refuse_mode(struct net *net, const struct net_key *key, int mode)
{
	net_refuse(net, "%s.%s needs ue.mode %s", key->section, key->name, sim_mode_name(mode));
	return NULL;
}

double *net_key_find(struct net *net, const char *section, const char *name,
		     const struct net_key **found)
{
	struct suggestion suggestion = { .word = name };
	int cell;

	section = find_section(net, section, &cell);
	if (!section)
		return NULL;
	if (cell != NET_NONE && !(net->cells & BIT(cell))) {
		net_refuse(net, "the scenario has no [cell.%d]", cell);
		return NULL;
	}

	net_for_each_part(part, net) {
		for_each_key(key, part) {
			if (strcmp(key->section, section))
				continue;
			*found = key;
			if (!word_equal(name, key->name))
				suggestion_offer(&suggestion, key->name);
			else if (!net->params || net_in_mode(net, part->feature))
				return values_of(part, key) + (cell == NET_NONE ? 0 : cell);
			else
				return refuse_mode(net, key, part->feature->mode);
		}
	}
	net_refuse(net, "[%s] has no key '%.40s'%s", section, name, suggestion_text(&suggestion));
	return NULL;
}

static int parse_choice(struct net *net, const struct net_key *key, const char *word, double *value)
{
	struct diag words = { "" };

	for (int i = 0; key->names[i]; i++) {
		if (word_equal(word, key->names[i])) {
			*value = i;
			return 0;
		}
		diag_set(&words, "%s%s%s", words.text, !i ? "" : key->names[i + 1] ? ", " : " or ",
			 key->names[i]);
	}
	return net_refuse(net, "%s must be %s, not '%.40s'", key->name, words.text, word);
}

int net_parse_value(struct net *net, const struct net_key *key, const char *word, double *value)
{
	struct number_spec whole = { key->min, key->max, .unit = key->unit };
	struct diag diag;
	int64_t number;

	if (key->names)
		return parse_choice(net, key, word, value);

	if (key->flags & NET_KEY_OPTIONAL && word_equal(word, "off")) {
		*value = NAN;
		return 0;
	}
	if (!(key->flags & NET_KEY_WHOLE)) {
		if (!number_parse_real(word, key->min, key->max, key->unit, value, &diag))
			return 0;
	} else if (!number_parse(word, &whole, &number, &diag)) {
		*value = number;
		return 0;
	}
	return net_refuse(net, "%s: %s", key->name, diag.text);
}
