/* SPDX-License-Identifier: GPL-2.0-only */
/* Text in SVG. */
#ifndef SIM_VIEW_SVG_H
#define SIM_VIEW_SVG_H

#include <stdio.h>

/* Writes up to @length bytes of any text, so that it stays text in well-formed XML. */
void svg_escape(FILE *out, const char *text, size_t length);

/* @style is more attributes, and is trusted. */
void svg_text(FILE *out, double x, double y, const char *style, const char *text);

/* The least of 1, 2 or 5 times a power of ten that cuts @span into at most @most parts */
double svg_tick_step(double span, unsigned int most);

#endif /* SIM_VIEW_SVG_H */
