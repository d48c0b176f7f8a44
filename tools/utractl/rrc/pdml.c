// SPDX-License-Identifier: GPL-2.0-only
/* Reads tshark's PDML as a stream, one packet's tree at a time. */
#include <errno.h>
#include <expat.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "pdml.h"

#define MAX_DEPTH	256
#define FIELD_PREFIX	"rrc."
#define BIT_LENGTH	"[bit length "
#define VALUE_BITS	24

/*
 * @scope holds, for each open XML element, the innermost IE at or around it.
 * @quoted is for the ICMP error that repeats a GSMTAP packet sent to a closed port.
 */
struct reader {
	XML_Parser parser;
	rrc_packet_fn fn;
	void *arg;
	struct rrc_packet packet;
	struct ie *scope[MAX_DEPTH];
	unsigned int depth;
	bool quoted;
	int result;
};

static const char *attribute(const XML_Char **attributes, const char *name)
{
	for (; *attributes; attributes += 2)
		if (!strcmp(*attributes, name))
			return attributes[1];
	return "";
}

static void stop(struct reader *reader, int result)
{
	reader->result = result;
	XML_StopParser(reader->parser, XML_FALSE);
}

/* @show has octets, as in "33:48". */
static void read_string(struct ie *ie, const char *show, unsigned long bits)
{
	unsigned int i;
	char *end;

	for (i = 0; *show && i < IE_STRING_SIZE; i++) {
		ie->string[i] = strtoul(show, &end, 16);
		show = end + (*end == ':');
	}
	ie->bits = bits < 8 * i ? bits : 8 * i;
	for (i = 0; i < ie->bits && i < VALUE_BITS; i++)
		ie->value = ie->value << 1 | ie_bit(ie, i);
}

/* Only showname, as in "tti: tti10 (1)", has the name of an enumeration's value. */
static void fill(struct ie *ie, const XML_Char **attributes)
{
	const char *showname = attribute(attributes, "showname");
	const char *length = strstr(showname, BIT_LENGTH);
	const char *show = attribute(attributes, "show");
	const char *label = strstr(showname, ": ");

	if (length)
		read_string(ie, show, strtoul(length + strlen(BIT_LENGTH), NULL, 10));
	else /* Later versions spell booleans out. */
		ie->value = !strcmp(show, "True") ? 1 : strtol(show, NULL, 10);
	if (label)
		snprintf(ie->label, sizeof(ie->label), "%.*s", (int)strcspn(label + 2, " "),
			 label + 2);
}

/* Under a bit string tshark spells its bits out, and after a U-RNTI it adds summaries. */
static bool is_element(const char *name, const XML_Char **attributes, const struct ie *around)
{
	if (strncmp(name, FIELD_PREFIX, strlen(FIELD_PREFIX)) || *attribute(attributes, "hide"))
		return false;
	name += strlen(FIELD_PREFIX);
	return strncmp(name, "urnti", 5) && !(around->bits && strchr(name, '.'));
}

static bool reports_damage(const char *name)
{
	return !strcmp(name, "_ws.malformed") || !strcmp(name, "_ws.short") ||
	       !strcmp(name, "_ws.unreassembled");
}

static void XMLCALL start_element(void *data, const XML_Char *tag, const XML_Char **attributes)
{
	const char *name = attribute(attributes, "name");
	struct reader *reader = data;
	struct ie *ie;

	if (reader->result)
		return;
	if (reader->depth + 1 == MAX_DEPTH) {
		stop(reader, -EBADMSG);
		return;
	}

	ie = reader->scope[reader->depth];
	if (reports_damage(name)) {
		reader->packet.malformed = true;
	} else if (!strcmp(tag, "proto")) {
		reader->packet.has_rrc |= !strcmp(name, "rrc");
		reader->quoted |= !strcmp(name, "icmp") || !strcmp(name, "icmpv6");
	} else if (is_element(name, attributes, ie)) {
		ie = ie_add(ie, name + strlen(FIELD_PREFIX));
		if (!ie) {
			stop(reader, -ENOMEM);
			return;
		}
		fill(ie, attributes);
	}
	reader->scope[++reader->depth] = ie;
}

static void XMLCALL end_element(void *data, const XML_Char *tag)
{
	struct reader *reader = data;
	struct rrc_packet *packet = &reader->packet;

	if (reader->result)
		return;
	reader->depth--;
	if (strcmp(tag, "packet"))
		return;

	packet->has_rrc = (packet->has_rrc || packet->root.child) && !reader->quoted;
	if (!reader->fn(packet, reader->arg))
		stop(reader, 1);
	ie_free_children(&packet->root);
	packet->malformed = false;
	packet->has_rrc = false;
	reader->quoted = false;
}

static int parse(struct reader *reader, int fd)
{
	char buffer[65536];
	ssize_t length;

	do {
		length = read(fd, buffer, sizeof(buffer));
		if (length < 0)
			return -errno;
		if (XML_Parse(reader->parser, buffer, length, !length) != XML_STATUS_OK)
			return reader->result ?: -EBADMSG;
	} while (length);
	return 0;
}

int pdml_read(int fd, rrc_packet_fn fn, void *arg)
{
	struct reader reader = { .parser = XML_ParserCreate(NULL), .fn = fn, .arg = arg };
	int result;

	if (!reader.parser)
		return -ENOMEM;
	reader.scope[0] = &reader.packet.root;
	XML_SetUserData(reader.parser, &reader);
	XML_SetElementHandler(reader.parser, start_element, end_element);
	result = parse(&reader, fd);
	ie_free_children(&reader.packet.root);
	XML_ParserFree(reader.parser);
	return result;
}
