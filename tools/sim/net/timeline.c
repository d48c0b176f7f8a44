// SPDX-License-Identifier: GPL-2.0-only
/* The timeline: its lines, and the action `set`, which changes a key at once or along a ramp. */
#include "common/word.h"
#include "core.h"
#include "sim/alloc.h"
#include "sim/topic.h"

#define MAX_WORDS	64
#define MAX_RAMPS	(NET_CELLS * 32)

struct change {
	double *value;
	double before;
};

struct ramp {
	double *value;
	double from;
	double to;
	u32 start;
	u32 rows;
};

struct timeline {
	double last_time;
	struct ramp ramp[MAX_RAMPS];
	unsigned int n_ramps;
};

static const struct net_key time_key = { .name = "time", .max = NET_MAX_SECONDS, .unit = "s" };
static const struct net_feature timeline_feature;

static u32 rows_in(const struct net *net, double seconds)
{
	return lround(seconds * 100 * net->rows_per_frame);
}

static int parse_set(struct net *net, struct net_cue *cue, char **words)
{
	const struct net_key *key;
	double *value = net_key_find(net, words[0], words[1], &key);
	struct change *change;

	if (!value)
		return -1;
	if (key->flags & NET_KEY_FIXED)
		return net_refuse(net, "%s cannot change during a call", key->name);
	if (net_parse_value(net, key, words[2], &cue->value[0]))
		return -1;

	if (words[3]) {
		if (!word_equal(words[3], "over") || !words[4])
			return net_refuse(net, "only 'over SECONDS' may follow the value");
		if (net_parse_value(net, &time_key, words[4], &cue->value[1]))
			return -1;
		if (key->flags & NET_KEY_WHOLE || isnan(*value) || isnan(cue->value[0]))
			return net_refuse(net, "%s cannot change gradually here", key->name);
	}

	/* The key keeps this value while the rest of the timeline is checked. */
	change = xcalloc(1, sizeof(*change));
	*change = (struct change){ value, *value };
	cue->data = change;
	*value = cue->value[0];
	return net_check(net);
}

static int run_set(struct net *net, void *state, const struct net_cue *cue)
{
	const struct change *change = cue->data;
	u32 rows = rows_in(net, cue->value[1]);
	struct timeline *t = state;

	for (unsigned int i = t->n_ramps; i--;) {
		if (t->ramp[i].value == change->value)
			t->ramp[i] = t->ramp[--t->n_ramps];
	}

	if (!rows) {
		*change->value = cue->value[0];
		net_tune(net);
		return 0;
	}
	if (t->n_ramps == MAX_RAMPS) {
		message("more than %d keys are changing at once", MAX_RAMPS);
		return -1;
	}
	t->ramp[t->n_ramps++] = (struct ramp){
		change->value, *change->value, cue->value[0], net->row, rows
	};
	return 0;
}

/* Ramps move once a frame. */
static void transmit(struct net *net, void *state)
{
	struct timeline *t = state;

	if (net->slot || !t->n_ramps)
		return;

	for (unsigned int i = t->n_ramps; i--;) {
		struct ramp *r = &t->ramp[i];
		double part = (double)(net->row - r->start) / r->rows;

		*r->value = part < 1 ? r->from + (r->to - r->from) * part : r->to;
		if (part >= 1)
			*r = t->ramp[--t->n_ramps];
	}
	net_tune(net);
}

static int check_mode(struct net *net, const struct net_feature *feature, const char *verb)
{
	if (net_in_mode(net, feature))
		return 0;
	return net_refuse(net, "%s needs ue.mode %s", verb, sim_mode_name(feature->mode));
}

static int find_action(struct net *net, const char *verb, struct net_entry *entry)
{
	struct suggestion suggestion = { .word = verb };

	net_for_each_part(part, net) {
		for (const struct net_action *a = part->feature->actions; a && a->name; a++) {
			*entry = (struct net_entry){ .action = a, .state = part->state };
			if (word_equal(verb, a->name))
				return check_mode(net, part->feature, a->name);
			suggestion_offer(&suggestion, a->name);
		}
	}
	return net_refuse(net, "unknown action '%.40s'%s", verb, suggestion_text(&suggestion));
}

/* After the cues of earlier rows and of its own */
static struct net_entry *insert(struct net_core *core, const struct net_entry *entry)
{
	size_t i = core->n_entries;

	core->timeline = sim_grow(core->timeline, core->n_entries++, sizeof(*entry));
	for (; i && core->timeline[i - 1].cue.row > entry->cue.row; i--)
		core->timeline[i] = core->timeline[i - 1];
	core->timeline[i] = *entry;
	return &core->timeline[i];
}

int net_timeline_add(struct net *net, const char *time, char *text)
{
	struct timeline *t = net_state(net, &timeline_feature);
	char *words[MAX_WORDS + 2] = { }, *rest;
	unsigned int count = 0;
	struct net_entry entry;
	double seconds;

	if (net_parse_value(net, &time_key, time, &seconds))
		return -1;
	if (seconds < t->last_time)
		return net_refuse(net, "%g s comes after %g s: the timeline must be in order",
				  seconds, t->last_time);
	if (rows_in(net, seconds) >= net->rows)
		return net_refuse(net, "%g s is not before the call's end, at %g s", seconds,
				  net_seconds(net, net->rows));
	t->last_time = seconds;

	for (char *word = strtok_r(text, " \t", &rest); word && count <= MAX_WORDS;
	     word = strtok_r(NULL, " \t", &rest))
		words[count++] = word;
	if (!count || count > MAX_WORDS)
		return net_refuse(net, "an action has 1 to %d words", MAX_WORDS);
	if (find_action(net, words[0], &entry))
		return -1;
	if (count - 1 < entry.action->min_words || count - 1 > entry.action->max_words)
		return net_refuse(net, "expected '%s %s'", entry.action->name, entry.action->usage);

	entry.cue.row = rows_in(net, seconds);
	if (entry.action->at_frame)
		entry.cue.row = DIV_ROUND_UP(entry.cue.row, net->rows_per_frame) * net->rows_per_frame;
	return entry.action->parse(net, &insert(net->core, &entry)->cue, words + 1);
}

void net_timeline_rewind(struct net *net)
{
	struct net_core *core = net->core;

	for (size_t i = core->n_entries; i--;) {
		const struct change *change = core->timeline[i].cue.data;

		if (core->timeline[i].action->run == run_set)
			*change->value = change->before;
	}
	net->params = core->first_params;
}

int net_timeline_run(struct net *net)
{
	struct net_core *core = net->core;

	for (; core->next_entry < core->n_entries; core->next_entry++) {
		const struct net_entry *entry = &core->timeline[core->next_entry];

		if (entry->cue.row > net->row)
			break;
		if (entry->action->run(net, entry->state, &entry->cue))
			return -1;
	}
	return 0;
}

static const struct net_action actions[] = {
	{ "set", "SECTION KEY VALUE [over SECONDS]", 3, 5, false, parse_set, run_set },
	{ }
};

static const struct net_feature timeline_feature = {
	.name = "timeline",
	.order = NET_ORDER_TIMELINE,
	.mode = UTRA_ANY_MODE,
	.size = sizeof(struct timeline),
	.actions = actions,
	.transmit = transmit,
};
NET_FEATURE(timeline_feature);
