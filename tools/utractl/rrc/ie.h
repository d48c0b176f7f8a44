/* SPDX-License-Identifier: GPL-2.0-only */
/* A decoded RRC message, as a tree of information elements. */
#ifndef UTRACTL_RRC_IE_H
#define UTRACTL_RRC_IE_H

#include <stdbool.h>
#include <stdint.h>

#define IE_NAME_SIZE	80
#define IE_LABEL_SIZE	48
/* The longest segment of system information has 226 bits. */
#define IE_STRING_SIZE	29

/**
 * struct ie - an information element
 * @name: as in the ASN.1 of TS 25.331, less any release suffix
 * @label: the name of an enumeration's value
 * @value: an integer, a boolean, the index of an enumeration's value, or the
 *	first 24 bits of a string as a number
 * @string: the start of a bit string, from the top bit of the first octet
 * @bits: how many bits that is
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
	uint8_t string[IE_STRING_SIZE];
	uint8_t bits;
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

/* False if @message, not yet unwrapped, ends in a critical extension that has no definition */
bool ie_branch_known(const struct ie *message);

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

/* A hash of all that @scope holds, never 0. It marks nothing. */
uint64_t ie_hash(const struct ie *scope);

static inline bool ie_bit(const struct ie *ie, unsigned int bit)
{
	return ie->string[bit / 8] >> (7 - bit % 8) & 1;
}

/* The first number in @text, as 20 in "sub-frames-20", or -1. A spare value has none. */
int ie_number_in(const char *text);

#endif /* UTRACTL_RRC_IE_H */
