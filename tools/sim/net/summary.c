// SPDX-License-Identifier: GPL-2.0-only
/* What a call prints at its end: groups of figures, as text or as JSON. */
#include <json.h>
#include <math.h>

#include "common/config.h"
#include "common/number.h"
#include "sim/alloc.h"
#include "summary.h"

#define LABEL_WIDTH	30
#define VALUE_WIDTH	10

struct group {
	char *key;
	char *title;
	struct json_object *members;
	FILE *stream;
	char *text;
	size_t length;
	struct group *next;
};

struct net_summary {
	struct group *first;
	struct group *current;
};

struct net_summary *net_summary_create(void)
{
	return xcalloc(1, sizeof(struct net_summary));
}

void net_summary_group(struct net_summary *s, const char *key, const char *title, int index)
{
	char *full = index < 0 ? xstrdup(key) : sim_format("%s%d", key, index);
	struct group **place = &s->first, *g;

	while (*place && strcmp((*place)->key, full))
		place = &(*place)->next;
	s->current = *place;
	if (s->current) {
		free(full);
		return;
	}

	g = xcalloc(1, sizeof(*g));
	g->key = full;
	g->title = index < 0 ? xstrdup(title) : sim_format("%s %d", title, index);
	g->members = must_have(json_object_new_object());
	g->stream = must_have(open_memstream(&g->text, &g->length));
	*place = g;
	s->current = g;
}

void net_summary_json(struct net_summary *s, const char *key, struct json_object *value)
{
	json_object_object_add(s->current->members, key, must_have(value));
}

FILE *net_summary_text(struct net_summary *s)
{
	return s->current->stream;
}

struct json_object *net_json_number(double value, int decimals)
{
	return number_to_json(llround(value * pow(10, decimals)), decimals);
}

static void print_line(struct net_summary *s, const char *label, const char *value,
		       const char *unit)
{
	fprintf(net_summary_text(s), "  %-*s %*s%s%s\n", LABEL_WIDTH, label, VALUE_WIDTH, value,
		unit ? " " : "", unit ?: "");
}

void net_summary_number(struct net_summary *s, const char *key, const char *label, double value,
			int decimals, const char *unit)
{
	char text[NUMBER_SIZE];

	if (!isfinite(value))
		return;
	net_summary_json(s, key, net_json_number(value, decimals));
	print_line(s, label, number_format(text, llround(value * pow(10, decimals)), decimals), unit);
}

void net_summary_word(struct net_summary *s, const char *key, const char *label, const char *word)
{
	net_summary_json(s, key, json_object_new_string(word));
	print_line(s, label, word, NULL);
}

void net_summary_print(struct net_summary *s, FILE *out, bool json)
{
	struct json_object *all = must_have(json_object_new_object());
	struct group *next;

	for (struct group *g = s->first; g; g = next) {
		next = g->next;
		fclose(g->stream);
		if (!json && g->length)
			fprintf(out, "%s\n%s", g->title, g->text);
		if (json_object_object_length(g->members))
			json_object_object_add(all, g->key, g->members);
		else
			json_object_put(g->members);
		free(g->text);
		free(g->title);
		free(g->key);
		free(g);
	}

	if (json)
		fprintf(out, "%s\n", json_object_to_json_string_ext(all, JSON_C_TO_STRING_PRETTY |
								    JSON_C_TO_STRING_SPACED));
	json_object_put(all);
	free(s);
}
