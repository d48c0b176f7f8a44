/* SPDX-License-Identifier: GPL-2.0-only */
/* A decoded RRC message, as a tree of information elements. */
#ifndef UTRACTL_RRC_IE_H
#define UTRACTL_RRC_IE_H

#include <stdbool.h>

#define IE_NAME_SIZE	80
#define IE_LABEL_SIZE	48

/**
 * struct ie - an information element
 * @name: as in the ASN.1 of TS 25.331, less any release suffix
 * @label: the name of an enumeration's value
 * @value: an integer, a boolean, the index of an enumeration's value, or a
 *	string of up to 24 bits, padded on the right to whole octets
 * @suffixed: the name had a release suffix
 * @seen: the importer has looked at it; that says nothing of its children
 * @dismissed: nothing in it is to be reported as not handled
 * @parent: NULL at the root
 * @child: the first of the elements in it
 * @last: the last of them, while the tree is being built
 * @next: its next sibling
 */
struct ie {
	char name[IE_NAME_SIZE];
	char label[IE_LABEL_SIZE];
	int value;
	bool suffixed;
	bool seen;
	bool dismissed;
	struct ie *parent;
	struct ie *child;
	struct ie *last;
	struct ie *next;
};

#define ie_for_each(item, list) \
	for ((item) = ie_visit((list)->child); (item); (item) = ie_visit((item)->next))

/* Appends an element with the name of a tshark field, less "rrc.". NULL if out of memory. */
struct ie *ie_add(struct ie *parent, const char *field);
void ie_free_children(struct ie *parent);

/*
 * Dissolves what only wraps a message's content (release branches, extensions,
 * the choice of FDD), so that an element has one path in every release.
 */
void ie_unwrap(struct ie *message);

/*
 * Whether @ie has the first name in @path. Letter case and hyphens do not
 * count, since the releases differ in them, and "*" is any name.
 */
bool ie_is(const struct ie *ie, const char *path);

/* Marks @ie as seen and returns it. It may be NULL. */
struct ie *ie_visit(struct ie *ie);

/* The first element at @path, such as "timing/newTiming", marked as seen. @scope may be NULL. */
struct ie *ie_find(struct ie *scope, const char *path);
int ie_value(struct ie *scope, const char *path, int absent);

/* The element after @ie in a depth-first walk of @scope, which enters @ie only if @descend */
struct ie *ie_walk(const struct ie *scope, const struct ie *ie, bool descend);

/* The first element named @name at any depth. It marks nothing. */
struct ie *ie_search(const struct ie *scope, const char *name);

/* The first number in @text, as 20 in "sub-frames-20", or -1. A spare value has none. */
int ie_number_in(const char *text);

#endif /* UTRACTL_RRC_IE_H */
