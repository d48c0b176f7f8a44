/* SPDX-License-Identifier: GPL-2.0-only */
/* What a call prints at its end: groups of figures, as text or as JSON. */
#ifndef NET_SUMMARY_H
#define NET_SUMMARY_H

#include <stdio.h>

#include "l1/types.h"

struct json_object;
struct net_summary;

struct net_summary *net_summary_create(void);

/* Prints it, and frees it. */
void net_summary_print(struct net_summary *s, FILE *out, bool json);

/*
 * Chooses the group that lines go to, and makes it if it is new. @key names it
 * in JSON and @title for people; an @index of 0 or more is added to both.
 */
void net_summary_group(struct net_summary *s, const char *key, const char *title, int index);

/* NAN stands for a figure that was never measured, and leaves the line out. */
void net_summary_number(struct net_summary *s, const char *key, const char *label, double value,
			int decimals, const char *unit);
void net_summary_word(struct net_summary *s, const char *key, const char *label, const char *word);

static inline void net_summary_count(struct net_summary *s, const char *key, const char *label,
				     u64 count)
{
	net_summary_number(s, key, label, count, 0, NULL);
}

/* For what has no such form: a member for JSON alone, which it takes over, and the group's text */
void net_summary_json(struct net_summary *s, const char *key, struct json_object *value);
FILE *net_summary_text(struct net_summary *s);

struct json_object *net_json_number(double value, int decimals);

#endif /* NET_SUMMARY_H */
