// SPDX-License-Identifier: GPL-2.0-only
/*
 * Decoding text files. This is done here because iconv() loads its converters
 * at run time, and a board's or a guest's small root file system lacks them.
 */
#include <ctype.h>
#include <stdint.h>
#include <string.h>

#include "common/text.h"

#define REPLACEMENT	0xfffd
#define DROPPED		UINT32_MAX
#define DOS_EOF		0x1a

/* Encoded input: units of @width bytes, from @at to @end */
struct decoder {
	const uint8_t *at;
	const uint8_t *end;
	unsigned int width;
	bool big_endian;
};

/* With or without a byte-order mark: our files begin with ASCII, so zero bytes tell. */
static void detect_encoding(struct decoder *in)
{
	size_t size = in->end - in->at;
	const uint8_t *b = in->at;

	in->width = 1;
	if (size < 2)
		return;
	if (size >= 4 && !b[0] && !b[1] && b[3]) {
		in->width = 4;
		in->big_endian = true;
	} else if (size >= 4 && b[0] && !b[2] && !b[3]) {
		in->width = 4;
	} else if ((b[0] == 0xfe && b[1] == 0xff) || (!b[0] && b[1])) {
		in->width = 2;
		in->big_endian = true;
	} else if ((b[0] == 0xff && b[1] == 0xfe) || (b[0] && !b[1])) {
		in->width = 2;
	}
}

/* A byte that is not UTF-8 is taken for Windows-1252, of which only punctuation matters. */
static uint32_t from_code_page(uint8_t byte)
{
	switch (byte) {
	case 0x91 ... 0x92:
		return '\'';
	case 0x93 ... 0x94:
		return '"';
	case 0x96 ... 0x97:
		return '-';
	default:
		return byte < 0xa0 ? REPLACEMENT : byte;
	}
}

static uint32_t next_utf8(struct decoder *in)
{
	static const uint32_t least[] = { 0, 0x80, 0x800, 0x10000 };
	uint8_t lead = *in->at++;
	unsigned int more, i;
	uint32_t c;

	if (lead < 0x80)
		return lead;
	more = lead >= 0xf0 ? 3 : lead >= 0xe0 ? 2 : 1;
	if (lead < 0xc2 || lead > 0xf4 || in->end - in->at < more)
		return from_code_page(lead);

	c = lead & (0x3f >> more);
	for (i = 0; i < more; i++) {
		if ((in->at[i] & 0xc0) != 0x80)
			return from_code_page(lead);
		c = c << 6 | (in->at[i] & 0x3f);
	}
	if (c < least[more])
		return from_code_page(lead);
	in->at += more;
	return c;
}

static uint32_t next_unit(struct decoder *in)
{
	uint32_t unit = 0;
	unsigned int i;

	for (i = 0; i < in->width; i++)
		unit = unit << 8 | in->at[in->big_endian ? i : in->width - 1 - i];
	in->at += in->width;
	return unit;
}

static uint32_t next_character(struct decoder *in)
{
	uint32_t c = in->width == 1 ? next_utf8(in) : next_unit(in);

	if (in->width == 2 && (c & 0xfc00) == 0xd800 && in->at < in->end) {
		struct decoder ahead = *in;
		uint32_t low = next_unit(&ahead);

		if ((low & 0xfc00) == 0xdc00) {
			*in = ahead;
			return 0x10000 + ((c & 0x3ff) << 10 | (low & 0x3ff));
		}
	}
	return c > 0x10ffff || (c >= 0xd800 && c <= 0xdfff) ? REPLACEMENT : c;
}

/* Undoes what word processors and PDF viewers do to plain text. */
static uint32_t plain(uint32_t c)
{
	switch (c) {
	case 0x2010 ... 0x2015:
	case 0x2212:
	case 0xfe63:
		return '-';
	case '\f':
	case '\v':
	case 0xa0:
	case 0x2000 ... 0x200a:
	case 0x202f:
	case 0x205f:
	case 0x3000:
		return ' ';
	case 0x85:
	case 0x2028 ... 0x2029:
		return '\n';
	case 0x2018 ... 0x201b:
		return '\'';
	case 0x201c ... 0x201f:
		return '"';
	case 0xd7:
		return 'x';
	case 0xff01 ... 0xff5e:		/* full-width ASCII */
		return c - 0xff01 + '!';
	case 0xad:
	case 0x200b ... 0x200f:
	case 0x202a ... 0x202e:
	case 0x2060:
	case 0xfeff:
		return DROPPED;
	default:
		return c;
	}
}

static char *put_utf8(char *out, uint32_t c)
{
	unsigned int more = c >= 0x10000 ? 3 : c >= 0x800 ? 2 : c >= 0x80;

	*out++ = more ? (0xff80 >> more & 0xff) | c >> 6 * more : c;
	while (more--)
		*out++ = 0x80 | (c >> 6 * more & 0x3f);
	return out;
}

int text_decode(struct text *text, const char *name, const void *data, size_t size,
		struct diag *diag)
{
	struct decoder in = { .at = data, .end = (const uint8_t *)data + size };
	unsigned int line = 1;
	uint32_t last = 0;
	char *start, *out;

	detect_encoding(&in);
	if (size % in.width)
		return diag_at(diag, name, 0, "not a text file, or cut off within a character");

	/* No byte becomes more than three. */
	start = xreallocarray(NULL, size + 1, 3);
	for (out = start; in.at < in.end;) {
		uint32_t c = plain(next_character(&in));
		bool second_half = last == '\r' && c == '\n';

		last = c;
		if (c == DROPPED || second_half || (c == DOS_EOF && in.at == in.end))
			continue;
		if (c == '\r' || c == '\n') {
			c = '\n';
			line++;
		} else if (c < '\a') {
			free(start);
			return diag_at(diag, name, line, "not a text file: it holds the byte %u",
				       c);
		}
		out = put_utf8(out, c);
	}
	*out = '\0';
	*text = (struct text){ .name = name, .data = start, .next = start };
	return 0;
}

int text_open(struct text *text, const char *path, size_t limit, struct diag *diag)
{
	size_t size;
	void *data;
	int err;

	if (file_read(path, limit, &data, &size, diag))
		return -1;
	err = text_decode(text, file_name(path), data, size, diag);
	free(data);
	return err;
}

void text_close(struct text *text)
{
	free(text->data);
	text->data = NULL;
	text->next = NULL;
}

char *text_next_line(struct text *text)
{
	char *line = text->next;

	if (!line || !*line)
		return NULL;
	text->line++;
	return strsep(&text->next, "\n");
}

char *text_trim(char *string)
{
	char *end;

	while (isspace((unsigned char)*string))
		string++;
	end = string + strlen(string);
	while (end > string && isspace((unsigned char)end[-1]))
		end--;
	*end = '\0';
	return string;
}

char *text_unquote(char *string)
{
	size_t length;

	string = text_trim(string);
	length = strlen(string);
	if (length < 2 || !strchr("\"'", string[0]) || string[length - 1] != string[0])
		return string;
	string[length - 1] = '\0';
	return text_trim(string + 1);
}
