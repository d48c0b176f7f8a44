// SPDX-License-Identifier: GPL-2.0-only
/* Text in SVG. */
#include "svg.h"

#include <math.h>
#include <stdint.h>
#include <string.h>

#define REPLACEMENT	0xfffd

/* Takes one UTF-8 character from @text, or one byte that is none. */
static unsigned int take_character(const unsigned char **text, const unsigned char *end)
{
	static const unsigned int least[] = { 0, 0x80, 0x800, 0x10000 };
	const unsigned char *next = *text;
	unsigned int code = *next++, more = code >= 0xf0 ? 3 : code >= 0xe0 ? 2 : code >= 0xc0, i;

	*text = next;
	if (!more)
		return code < 0x80 ? code : REPLACEMENT;
	code &= 0x3f >> more;
	for (i = 0; i < more; i++) {
		if (next == end || (*next & 0xc0) != 0x80)
			return REPLACEMENT;
		code = code << 6 | (*next++ & 0x3f);
	}
	*text = next;
	return code < least[more] ? REPLACEMENT : code;
}

void svg_escape(FILE *out, const char *text, size_t length)
{
	const unsigned char *next = (const unsigned char *)text, *end = next + strnlen(text, length);

	while (next < end) {
		unsigned int code = take_character(&next, end);

		/* XML has no way to write these. */
		if (code < ' ' || (code >= 0xd800 && code < 0xe000) || (code | 1) == 0xffff ||
		    code > 0x10ffff)
			code = REPLACEMENT;
		if (code < 0x7f && !strchr("<>&\"", code))
			fputc(code, out);
		else
			fprintf(out, "&#%u;", code);
	}
}

void svg_text(FILE *out, double x, double y, const char *style, const char *text)
{
	fprintf(out, "<text x=\"%.1f\" y=\"%.1f\" %s>", x, y, style);
	svg_escape(out, text, SIZE_MAX);
	fputs("</text>\n", out);
}

double svg_tick_step(double span, unsigned int most)
{
	double least = span / most, decade = pow(10, floor(log10(least)));

	return decade * (least <= decade ? 1 : least <= 2 * decade ? 2 : least <= 5 * decade ? 5 : 10);
}
