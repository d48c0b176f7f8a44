// SPDX-License-Identifier: GPL-2.0-only
/* The call's story: the terminal's events, and what the network did. */
#include <json.h>

#include "common/diag.h"
#include "common/param.h"
#include "feature.h"

#define MAX_KEPT	1000
#define MAX_PRINTED	30
#define MAX_KINDS	256

/* The names are static; @subject says what @index is, and @measure what @value is. */
struct event {
	u32 row;
	const char *source;
	const char *name;
	const char *cause;
	const char *subject;
	const char *measure;
	int index;
	int value;
};

struct events {
	struct event kept[MAX_KEPT];
	u64 total;
	struct {
		const char *name;
		u64 count;
	} kind[MAX_KINDS];
};

static const struct net_feature events_feature;

static void record(struct events *events, const struct event *event)
{
	if (events->total < MAX_KEPT)
		events->kept[events->total] = *event;
	events->total++;

	for (int i = 0; i < MAX_KINDS; i++) {
		if (!events->kind[i].name || !strcmp(events->kind[i].name, event->name)) {
			events->kind[i].name = event->name;
			events->kind[i].count++;
			break;
		}
	}
}

void net_event(struct net *net, const char *name, const char *subject, int index)
{
	struct event event = { net->row, "network", name, .subject = subject, .index = index };

	record(net_state(net, &events_feature), &event);
}

static void uplink(struct net *net, void *state)
{
	const struct utra_hw_event *e = net->session->out.events.event;

	if (!(le16_to_cpu(net->command->ext) & UTRA_HW_EXT_EVENTS))
		return;

	for (int i = 0; i < UTRA_HW_EVENTS && e[i].type; i++) {
		const struct utra_term *type = term_by_id(utra_event_terms, e[i].type);
		const struct utra_term *cause = term_by_id(utra_cause_terms, e[i].cause);
		struct event event = {
			.row = net->row,
			.source = "terminal",
			.name = type ? type->name : "unknown",
			.cause = cause ? cause->name : NULL,
			.subject = type ? type->index : NULL,
			.measure = type ? type->value : NULL,
			.index = e[i].index,
			.value = (s16)le16_to_cpu(e[i].value),
		};

		record(state, &event);
	}
}

static void print_event(const struct net *net, FILE *out, const struct event *e)
{
	fprintf(out, "  %8.3f s  %-8s  %s", net_seconds(net, e->row), e->source, e->name);
	if (e->cause)
		fprintf(out, " (%s)", e->cause);
	if (e->subject)
		fprintf(out, ", %s %d", e->subject, e->index);
	if (e->measure)
		fprintf(out, ", %s %d", e->measure, e->value);
	fputc('\n', out);
}

static struct json_object *event_json(const struct net *net, const struct event *e)
{
	struct json_object *o = must_have(json_object_new_object());

	json_object_object_add(o, "n", json_object_new_int64(e->row));
	json_object_object_add(o, "time_s", net_json_number(net_seconds(net, e->row), 4));
	json_object_object_add(o, "source", json_object_new_string(e->source));
	json_object_object_add(o, "event", json_object_new_string(e->name));
	if (e->cause)
		json_object_object_add(o, "cause", json_object_new_string(e->cause));
	if (e->subject)
		json_object_object_add(o, "index", json_object_new_int(e->index));
	if (e->measure)
		json_object_object_add(o, "value", json_object_new_int(e->value));
	return o;
}

static void summary(struct net *net, void *state, struct net_summary *s)
{
	struct json_object *list = must_have(json_object_new_array());
	struct json_object *counts = must_have(json_object_new_object());
	const struct events *events = state;
	FILE *out;

	net_summary_group(s, "events", "Events", NET_NONE);
	out = net_summary_text(s);
	for (u64 i = 0; i < events->total && i < MAX_KEPT; i++) {
		json_object_array_add(list, event_json(net, &events->kept[i]));
		if (i < MAX_PRINTED)
			print_event(net, out, &events->kept[i]);
	}

	if (events->total > MAX_PRINTED)
		fprintf(out, "  and %llu more; in all:\n", events->total - MAX_PRINTED);
	for (int i = 0; i < MAX_KINDS && events->kind[i].name; i++) {
		json_object_object_add(counts, events->kind[i].name,
				       json_object_new_int64(events->kind[i].count));
		if (events->total > MAX_PRINTED)
			fprintf(out, "  %10llu  %s\n", events->kind[i].count, events->kind[i].name);
	}
	net_summary_json(s, "counts", counts);
	net_summary_json(s, "first", list);
}

static const struct net_feature events_feature = {
	.name = "events",
	.order = NET_ORDER_REPORTS,
	.mode = UTRA_ANY_MODE,
	.size = sizeof(struct events),
	.uplink = uplink,
	.summary = summary,
};
NET_FEATURE(events_feature);
