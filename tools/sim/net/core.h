/* SPDX-License-Identifier: GPL-2.0-only */
/* What the network's core, the scenario reader and the timeline share. */
#ifndef NET_CORE_H
#define NET_CORE_H

#include "feature.h"

#define NET_MAX_FEATURES	96
#define NET_MAX_SECONDS		65000

struct net_part {
	const struct net_feature *feature;
	void *state;
};

struct net_call {
	net_hook *hook;
	void *state;
};

struct net_entry {
	struct net_cue cue;
	const struct net_action *action;
	void *state;
};

/**
 * struct net_core - the private part of a struct net
 * @part: every feature, in order, and then a NULL one
 * @downlink: the transmit hooks, then the receive hooks, then NULL
 * @uplink: the uplink hooks, then NULL
 * @columns: the cells' trace columns, with their names
 * @n_columns: length of @columns
 * @first_params: the configuration at the start
 * @timeline: in order of time
 * @n_entries: length of @timeline
 * @next_entry: the first that has not run
 * @lag: slots by which the uplink's count is behind the mailbox's
 * @path: the scenario's
 * @line: that is being read, or 0
 */
struct net_core {
	struct net_part part[NET_MAX_FEATURES + 1];
	struct net_call downlink[2 * NET_MAX_FEATURES + 1];
	struct net_call uplink[NET_MAX_FEATURES + 1];
	struct sim_trace_column *columns;
	size_t n_columns;
	struct utra_params *first_params;
	struct net_entry *timeline;
	size_t n_entries;
	size_t next_entry;
	unsigned int lag;
	const char *path;
	unsigned int line;
};

#define net_for_each_part(p, net) \
	for (const struct net_part *p = (net)->core->part; p->feature; p++)

/* Run the hooks of those names. */
int net_check(struct net *net);
void net_tune(struct net *net);
void net_configure(struct net *net, const struct utra_params *params);

/* Moves the clock to the frames of a common E-DCH, or with 0 back to the mailbox's. */
void net_set_lag(struct net *net, unsigned int slots);

/* Reads a scenario and its configurations. Returns -1 after a message. */
int net_scenario_load(struct net *net, const char *path);

/* Reads a configuration file named by the scenario; to be freed, or NULL after a message. */
struct utra_params *net_config_load(struct net *net, const char *name);

/* Takes one line of the timeline, and cuts @text up. */
int net_timeline_add(struct net *net, const char *time, char *text);

/* Takes back what reading the timeline did to the keys and to net->params. */
void net_timeline_rewind(struct net *net);

/* Runs the cues of the present row. Returns -1 after a message. */
int net_timeline_run(struct net *net);

/* Takes a section's header, and adds the cell that it names, if any. */
int net_section_add(struct net *net, const char *section);

/* Where a key's value is kept, or NULL after net_refuse() */
double *net_key_find(struct net *net, const char *section, const char *name,
		     const struct net_key **key);

void net_keys_init(const struct net_part *part);

#endif /* NET_CORE_H */
