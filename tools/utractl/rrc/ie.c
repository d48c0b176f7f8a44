// SPDX-License-Identifier: GPL-2.0-only
/* A decoded RRC message, as a tree of information elements. */
#include <ctype.h>
#include <fnmatch.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "ie.h"

/* Letters of a message's name by which its body is known; some have typing errors later on. */
#define MESSAGE_STEM	8
#define FNV_BASIS	0xcbf29ce484222325
#define FNV_PRIME	0x100000001b3

static const char *const release_suffixes[] = {
	"-r[0-9]", "-r1[0-9]", "-r[0-9]bis", "-r[0-9]-ext*", "-r1[0-9]-IEs",
	"-r[0-9]-add-ext*", "-r1[0-9]-add-ext*", "-v[0-9a-f]??ext*",
	NULL
};

static const char *const wrappers[] = {
	"r[0-9]", "r1[0-9]", "later-than", "*[cC]riticalExten*", "modeSpecific*", "fdd",
	"specificationMode", "ul-ChannelRequirement", "dpdchPresence", "dl-dpchInfo",
	"dl-dpchInfoCommon", "dch-usch",
	NULL
};

static bool matches_any(const char *const *patterns, const char *text)
{
	for (; *patterns; patterns++)
		if (!fnmatch(*patterns, text, 0))
			return true;
	return false;
}

static void set_name(struct ie *ie, const char *field)
{
	char *at;

	snprintf(ie->name, sizeof(ie->name), "%s", field);
	at = strstr(ie->name, "_element");
	if (at)
		*at = '\0';
	while ((at = strchr(ie->name, '_')))
		*at = '-';

	for (at = strchr(ie->name, '-'); at; at = strchr(at + 1, '-')) {
		if ((at[1] == 'r' || at[1] == 'v') && matches_any(release_suffixes, at)) {
			*at = '\0';
			ie->suffixed = true;
			break;
		}
	}
}

struct ie *ie_add(struct ie *parent, const char *field)
{
	struct ie *ie = calloc(1, sizeof(*ie));

	if (!ie)
		return NULL;
	set_name(ie, field);
	ie->parent = parent;
	if (parent->last)
		parent->last->next = ie;
	else
		parent->child = ie;
	parent->last = ie;
	return ie;
}

void ie_free_children(struct ie *parent)
{
	while (parent->child) {
		struct ie *ie = parent->child;

		parent->child = ie->next;
		ie_free_children(ie);
		free(ie);
	}
	parent->last = NULL;
}

bool ie_branch_known(const struct ie *message)
{
	const struct ie *ie;

	for (ie = message->child; ie; ie = ie_walk(message, ie, true))
		if (!ie->child && ie_is(ie, "criticalExtensions"))
			return false;
	return true;
}

static bool is_wrapper(const struct ie *ie, const struct ie *message)
{
	if (matches_any(wrappers, ie->name))
		return true;
	if (ie->parent != message)
		return false;
	return !strcmp(ie->name, "complete") ||
	       (ie->suffixed && !strncasecmp(ie->name, message->name, MESSAGE_STEM));
}

/* Puts the children of the element at @link in its place. */
static void dissolve(struct ie **link)
{
	struct ie *wrapper = *link;

	for (*link = wrapper->child; *link; link = &(*link)->next)
		(*link)->parent = wrapper->parent;
	*link = wrapper->next;
	free(wrapper);
}

static void unwrap(struct ie *scope, const struct ie *message)
{
	struct ie **link = &scope->child;

	scope->last = NULL;
	while (*link) {
		if (is_wrapper(*link, message)) {
			dissolve(link);
		} else {
			unwrap(*link, message);
			link = &(*link)->next;
		}
	}
}

void ie_unwrap(struct ie *message)
{
	unwrap(message, message);
}

bool ie_is(const struct ie *ie, const char *path)
{
	const char *name = ie->name;

	if (*path == '*')
		return true;
	for (;; name++, path++) {
		name += *name == '-';
		path += *path == '-';
		if (!*path || *path == '/')
			return !*name;
		if (tolower((unsigned char)*name) != tolower((unsigned char)*path))
			return false;
	}
}

struct ie *ie_visit(struct ie *ie)
{
	struct ie *up;

	for (up = ie; up && !up->seen; up = up->parent)
		up->seen = true;
	return ie;
}

struct ie *ie_find(struct ie *scope, const char *path)
{
	const char *rest = strchr(path, '/');
	struct ie *ie;

	for (ie = scope ? scope->child : NULL; ie; ie = ie->next) {
		struct ie *found;

		if (!ie_is(ie, path))
			continue;
		found = rest ? ie_find(ie, rest + 1) : ie_visit(ie);
		if (found)
			return found;
	}
	return NULL;
}

int ie_value(struct ie *scope, const char *path, int absent)
{
	const struct ie *ie = ie_find(scope, path);

	return ie ? ie->value : absent;
}

struct ie *ie_walk(const struct ie *scope, const struct ie *ie, bool descend)
{
	if (descend && ie->child)
		return ie->child;
	for (; ie != scope; ie = ie->parent)
		if (ie->next)
			return ie->next;
	return NULL;
}

static uint64_t hash_text(uint64_t hash, const char *text)
{
	do
		hash = (hash ^ (uint8_t)*text) * FNV_PRIME;
	while (*text++);
	return hash;
}

uint64_t ie_hash(const struct ie *scope)
{
	uint64_t hash = FNV_BASIS;
	const struct ie *ie;

	for (ie = scope->child; ie; ie = ie_walk(scope, ie, true))
		hash = hash_text(hash_text(hash, ie->name), ie->label);
	return hash | 1;
}

int ie_number_in(const char *text)
{
	const char *digits = strpbrk(text, "0123456789");

	if (!digits || !strncmp(text, "spare", 5) || !strncmp(text, "dummy", 5))
		return -1;
	return strtol(digits, NULL, 10);
}
