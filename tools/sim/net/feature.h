/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A part of the simulated network. It is one file that ends with NET_FEATURE(),
 * and brings its own state, scenario keys, timeline actions, trace columns and
 * summary lines. Each row runs, for all features in their order:
 *
 *	transmit	the Node Bs settle what they send in downlink slot n
 *	receive		the terminal's receiver and MAC fill in report n
 *			(the terminal answers, and the trace row is written)
 *	uplink		the Node Bs take in uplink slot n, as command n describes it
 */
#ifndef NET_FEATURE_H
#define NET_FEATURE_H

#include "net.h"
#include "summary.h"

/* Features run from low to high, and by name where equal. There is room between. */
enum net_order {
	NET_ORDER_TIMELINE	= 0,
	NET_ORDER_CELLS		= 100,	/* links, and what follows from time and configuration */
	NET_ORDER_CHANNEL	= 200,	/* receive: path gains */
	NET_ORDER_INTERFERENCE	= 300,	/* receive: SINR; uplink: SIR */
	NET_ORDER_SYNC		= 400,
	NET_ORDER_POWER		= 500,
	NET_ORDER_RECEIVER	= 600,
	NET_ORDER_TRANSPORT	= 700,
	NET_ORDER_MAC		= 800,
	NET_ORDER_REPORTS	= 900,
};

enum net_key_flags {
	NET_KEY_WHOLE		= 1 << 0,
	NET_KEY_FIXED		= 1 << 1,	/* the timeline cannot change it */
	NET_KEY_OPTIONAL	= 1 << 2,	/* it may be "off", which is NAN */
};

/**
 * struct net_key - a scenario key; lists of them end with a NULL name
 * @section: any name; "cell" stands for [cell.0] to [cell.7]
 * @name: as written
 * @offset: in the feature's state, of a double; of NET_CELLS doubles for a cell's key
 * @value: the default
 * @min: least value
 * @max: greatest value
 * @unit: or NULL
 * @flags: enum net_key_flags
 * @names: for a choice, its words and then NULL; the value is the position
 */
struct net_key {
	const char *section;
	const char *name;
	size_t offset;
	double value;
	double min;
	double max;
	const char *unit;
	unsigned int flags;
	const char *const *names;
};

/* After the state's type and member: the default, least, greatest, unit and flags */
#define NET_KEY(section, name, type, member, ...) \
	{ section, name, offsetof(struct type, member), __VA_ARGS__ }
/* The default is the first of the words. */
#define NET_CHOICE(section, name, type, member, ...) \
	{ section, name, offsetof(struct type, member), .flags = NET_KEY_WHOLE, \
	  .names = (const char *const[]){ __VA_ARGS__, NULL } }

/**
 * struct net_cue - a line of the timeline
 * @row: before which it runs
 * @value: for the action
 * @data: for the action; it is passed to free() at the end
 */
struct net_cue {
	u32 row;
	double value[2];
	void *data;
};

/**
 * struct net_action - a verb of the timeline; lists of them end with a NULL name
 * @name: as written
 * @usage: the words that follow it
 * @min_words: fewer are refused
 * @max_words: so are more
 * @at_frame: it waits for the start of a frame
 * @parse: fills in the cue from @words, which ends with NULL, or returns net_refuse().
 *	net->params is the configuration that will be in force by then.
 * @run: returns 0, or -1 after a message
 */
struct net_action {
	const char *name;
	const char *usage;
	unsigned int min_words;
	unsigned int max_words;
	bool at_frame;
	int (*parse)(struct net *net, struct net_cue *cue, char **words);
	int (*run)(struct net *net, void *state, const struct net_cue *cue);
};

typedef void net_hook(struct net *net, void *state);

/**
 * struct net_feature - a part of the network; all but @name may be left out
 * @name: unique
 * @order: enum net_order
 * @mode: the enum utra_ue_mode in which its hooks run, FDD if left out; or UTRA_ANY_MODE
 * @size: of its state, which starts as zeros and the defaults of @keys
 * @keys: of the scenario
 * @actions: of the timeline
 * @columns: of the trace; their context is the struct net
 * @cell_columns: the same for each cell, whose number ends the name and is the argument
 * @check: returns net_refuse() unless the keys and net->params suit it. It is called for
 *	each configuration of the call, and after each change of a key, before the call begins.
 * @start: once, before the first row
 * @tune: after @start, and whenever the timeline has changed a key
 * @configure: after the first @tune, and whenever net->params has changed; @old is NULL at first
 * @transmit: see above
 * @receive: see above
 * @uplink: see above
 * @summary: adds its lines
 */
struct net_feature {
	const char *name;
	int order;
	int mode;
	size_t size;
	const struct net_key *keys;
	const struct net_action *actions;
	const struct sim_trace_column *columns;
	const struct sim_trace_column *cell_columns;
	int (*check)(struct net *net, void *state);
	net_hook *start;
	net_hook *tune;
	void (*configure)(struct net *net, void *state, const struct utra_params *old);
	net_hook *transmit;
	net_hook *receive;
	net_hook *uplink;
	void (*summary)(struct net *net, void *state, struct net_summary *summary);
};

#define NET_FEATURE(feature)	SIM_REGISTER(net_features, struct net_feature, feature)

static inline bool net_in_mode(const struct net *net, const struct net_feature *feature)
{
	return feature->mode == UTRA_ANY_MODE || feature->mode == net->params->ue.mode;
}

/* A feature's state, for the functions that it offers to others */
void *net_state(const struct net *net, const struct net_feature *feature);

/* Says what is wrong with the scenario, and at which line; returns -1. */
int net_refuse(struct net *net, const char *format, ...) __attribute__((__format__(printf, 2, 3)));

/* Reads a word of the timeline as a value of @key, whose section and offset do not matter. */
int net_parse_value(struct net *net, const struct net_key *key, const char *word, double *value);

/* Records something that the network did, to the @subject numbered @index; or to NULL. */
void net_event(struct net *net, const char *name, const char *subject, int index);

/* A trace cell with two decimals */
static inline void net_trace_level(struct sim_trace *t, double level)
{
	sim_cell_fixed(t, lround(level * 100), 100, 2);
}

#endif /* NET_FEATURE_H */
