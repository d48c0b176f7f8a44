// SPDX-License-Identifier: GPL-2.0-only
/* Puts system information blocks together from their segments: TS 25.331 8.1.1.1.4. */
#include <search.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "capture.h"
#include "segment.h"

#define TYPE_PREFIX	"systemInformationBlockType"

/* @line is the block as a line of a hex file. @root is empty if that is malformed. */
struct block {
	char line[IE_LABEL_SIZE + 8 + 2 * SIB_SEGMENTS * IE_STRING_SIZE];
	struct ie root;
};

/* tshark decodes a short complete block by itself, but not one of fixed length. */
bool sib_is_segment(const struct ie *ie)
{
	return ie->child && ie_is(ie->child, "sib-Type") &&
	       (strstr(ie->name, "Segment") || ie_is(ie, "completeSIB"));
}

static void name_lone(unsigned int number, const char *name)
{
	message("message %u has a segment of %s without the others, so it is skipped", number, name);
}

static void abandon(struct sib_assembly *assembly)
{
	int i;

	for (i = 0; i < assembly->count; i++)
		name_lone(assembly->messages[i], assembly->name);
	assembly->count = 0;
}

static void start(struct sib_assembly *assembly, const struct ie *type, int total)
{
	bool numbered = !strncmp(type->label, TYPE_PREFIX, strlen(TYPE_PREFIX));

	abandon(assembly);
	*assembly = (struct sib_assembly){ .total = total };
	snprintf(assembly->name, sizeof(assembly->name), "%s%.40s", numbered ? "SIB" : "",
		 type->label + (numbered ? strlen(TYPE_PREFIX) : 0));
}

static void append(struct sib_assembly *assembly, const struct ie *data, unsigned int number)
{
	unsigned int i;

	for (i = 0; i < data->bits; i++, assembly->bits++)
		assembly->octets[assembly->bits / 8] |= ie_bit(data, i) << (7 - assembly->bits % 8);
	assembly->messages[assembly->count++] = number;
}

static bool keep_tree(struct rrc_packet *packet, void *arg)
{
	struct ie *root = arg, *ie;

	if (packet->malformed)
		return false;
	root->child = packet->root.child;
	packet->root.child = NULL;
	for (ie = root->child; ie; ie = ie->next)
		ie->parent = root;
	return false;
}

static void decode(struct block *block)
{
	struct diag diag;
	int capture = capture_make("a block", block->line, strlen(block->line), &diag);

	if (capture < 0 || tshark_decode(capture, "a block", keep_tree, &block->root, &diag))
		message("%s", diag.text);
	if (capture >= 0)
		close(capture);
}

static int compare_lines(const void *a, const void *b)
{
	return strcmp(((const struct block *)a)->line, ((const struct block *)b)->line);
}

static struct block *find_block(struct sib_segments *segments, const struct sib_assembly *assembly)
{
	struct block *block = xcalloc(1, sizeof(*block)), **known;
	char *at = block->line + sprintf(block->line, "si.%s ", assembly->name);
	unsigned int i;

	for (i = 0; 8 * i < assembly->bits; i++)
		at += sprintf(at, "%02x", assembly->octets[i]);
	known = must_have(tsearch(block, &segments->decoded, compare_lines));
	if (*known == block)
		decode(block);
	else
		free(block);
	return *known;
}

static bool is_for_layer_1(const char *name)
{
	return !strcmp(name, "SIB1") || !strcmp(name, "SIB5") || !strcmp(name, "SIB5bis") ||
	       !strcmp(name, "SIB7");
}

struct ie *sib_add_segment(struct sib_segments *segments, struct ie *segment, unsigned int number)
{
	const struct ie *data = ie_find(segment, "sib-Data-fixed") ?:
				ie_find(segment, "sib-Data-variable");
	const struct ie *type = segment->child;
	struct sib_assembly *assembly = &segments->assembly[(unsigned int)type->value % SIB_TYPES];
	int index = ie_value(segment, "segmentIndex", 0);
	struct block *block;

	if (index && index == assembly->count - 1)
		return NULL;
	if (!index || index != assembly->count)
		start(assembly, type, ie_value(segment, "seg-Count", 1));
	if (!data || index != assembly->count || index >= SIB_SEGMENTS) {
		name_lone(number, assembly->name);
		return NULL;
	}
	append(assembly, data, number);
	if (assembly->count < assembly->total)
		return NULL;

	assembly->count = 0;
	if (!is_for_layer_1(assembly->name))
		return NULL;
	block = find_block(segments, assembly);
	if (!block->root.child)
		message("message %u is skipped: the %s that it ends is malformed", number,
			assembly->name);
	return &block->root;
}

static void free_block(void *arg)
{
	struct block *block = arg;

	ie_free_children(&block->root);
	free(block);
}

void sib_finish(struct sib_segments *segments)
{
	unsigned int type;

	for (type = 0; type < SIB_TYPES; type++)
		abandon(&segments->assembly[type]);
	tdestroy(segments->decoded, free_block);
	segments->decoded = NULL;
}
