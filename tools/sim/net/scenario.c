// SPDX-License-Identifier: GPL-2.0-only
/* Reads a scenario file (Documentation/scenarios.md). */
#include <unistd.h>

#include "common/ini.h"
#include "common/word.h"
#include "core.h"
#include "sim/alloc.h"

#define SIZE_LIMIT	MIB(1)

struct call {
	double duration;
	double seed;
};

static const struct net_key keys[] = {
	NET_KEY("call", "duration", call, duration, 10, 0.01, NET_MAX_SECONDS, "s", NET_KEY_FIXED),
	NET_KEY("call", "seed", call, seed, 1, 0, U32_MAX, NULL, NET_KEY_WHOLE | NET_KEY_FIXED),
	{ }
};

static const struct net_feature call_feature = {
	.name = "call",
	.mode = UTRA_ANY_MODE,
	.size = sizeof(struct call),
	.keys = keys,
};
NET_FEATURE(call_feature);

struct given {
	const double *value;
	const char *section;
	struct ini_entry entry;
};

/**
 * struct reader - a scenario being read
 * @net: which it describes
 * @section: the last header, or NULL
 * @config: the entry that names the configuration file
 * @timeline: its entries, which wait until all else is known
 * @n_timeline: length of @timeline
 * @given: the values that have been set
 * @n_given: length of @given
 */
struct reader {
	struct net *net;
	const char *section;
	struct ini_entry config;
	struct ini_entry *timeline;
	size_t n_timeline;
	struct given *given;
	size_t n_given;
};

struct utra_params *net_config_load(struct net *net, const char *name)
{
	const char *scenario = net->core->path, *slash = strrchr(scenario, '/');
	struct utra_params *params = NULL;
	char *path;

	/* A relative name starts from the scenario's directory. */
	if (name[0] == '/')
		path = xstrdup(name);
	else if (slash)
		path = sim_format("%.*s/%s", (int)(slash - scenario), scenario, name);
	else
		path = sim_format("./%s", name);

	if (access(path, R_OK))
		net_refuse(net, "%s: %s", path, strerror(errno));
	else
		params = sim_config_load(path);
	free(path);
	return params;
}

static int read_key(struct reader *r, const struct ini_entry *entry)
{
	const struct net_key *key;
	double *value;

	if (word_equal(r->section, "call") && word_equal(entry->key, "config")) {
		if (r->config.key || !*entry->value)
			return net_refuse(r->net, "call.config must name one file, once");
		r->config = *entry;
		return 0;
	}

	value = net_key_find(r->net, r->section, entry->key, &key);
	if (!value)
		return -1;
	for (size_t i = 0; i < r->n_given; i++) {
		if (r->given[i].value == value)
			return net_refuse(r->net, "%s.%s is given twice", r->section, key->name);
	}
	r->given = sim_grow(r->given, r->n_given, sizeof(*r->given));
	r->given[r->n_given++] = (struct given){ value, r->section, *entry };
	return net_parse_value(r->net, key, entry->value, value);
}

static int read_entry(struct reader *r, const struct ini_entry *entry)
{
	r->net->core->line = entry->line;
	if (entry->section) {
		r->section = entry->section;
		return word_equal(r->section, "timeline") ? 0 : net_section_add(r->net, r->section);
	}
	if (!r->section)
		return net_refuse(r->net, "'%.40s' stands before any [section]", entry->key);
	if (!word_equal(r->section, "timeline"))
		return read_key(r, entry);

	r->timeline = sim_grow(r->timeline, r->n_timeline, sizeof(*entry));
	r->timeline[r->n_timeline++] = *entry;
	return 0;
}

static int read_entries(struct reader *r, struct text *text)
{
	struct ini_entry entry;
	struct diag diag;
	int found;

	while ((found = ini_next(text, &entry, &diag)) > 0) {
		if (read_entry(r, &entry))
			return -1;
	}
	if (found)
		message("%s", diag.text);
	return found;
}

/* The mode is known only after the keys were read, so they are looked up once more. */
static int check_modes(const struct reader *r)
{
	for (size_t i = 0; i < r->n_given; i++) {
		const struct given *given = &r->given[i];
		const struct net_key *key;

		r->net->core->line = given->entry.line;
		if (!net_key_find(r->net, given->section, given->entry.key, &key))
			return -1;
	}
	return 0;
}

static int read_call(struct reader *r)
{
	const struct call *call = net_state(r->net, &call_feature);
	struct net *net = r->net;

	net->core->line = r->config.line;
	if (!r->config.key)
		return net_refuse(net, "call.config is missing: it names the configuration file");
	net->core->first_params = net_config_load(net, r->config.value);
	net->params = net->core->first_params;
	if (!net->params || check_modes(r))
		return -1;

	net->core->line = 0;
	if (!net->cells)
		return net_refuse(net, "there is no cell: add [cell.0]");
	if (net_check(net))
		return -1;
	net->seed = call->seed;
	net->rows = lround(call->duration * 100 * net->rows_per_frame);
	return 0;
}

static int read_timeline(struct reader *r)
{
	for (size_t i = 0; i < r->n_timeline; i++) {
		r->net->core->line = r->timeline[i].line;
		if (net_timeline_add(r->net, r->timeline[i].key, r->timeline[i].value))
			return -1;
	}
	net_timeline_rewind(r->net);
	return 0;
}

int net_scenario_load(struct net *net, const char *path)
{
	struct reader r = { .net = net };
	struct text text;
	struct diag diag;
	int err;

	if (text_open(&text, path, SIZE_LIMIT, &diag)) {
		message("%s", diag.text);
		return -1;
	}
	net->core->path = file_name(path);

	err = read_entries(&r, &text) ?: read_call(&r) ?: read_timeline(&r);
	free(r.timeline);
	free(r.given);
	text_close(&text);
	return err;
}
