// SPDX-License-Identifier: GPL-2.0-only
/*
 * Draws a timeline. Rows are gathered into at most BINS columns: a curve shows
 * each one's mean and range, and a strip the share of its rows that are set.
 */
#include "timeline.h"

#include <math.h>

#include "l1/types.h"
#include "svg.h"

#define LEFT		150
#define WIDTH		960
#define RIGHT		30
#define TOP		46
#define BOTTOM		44
#define BINS		480
#define LEGEND		20
#define STRIP		13
#define SPACE		5
#define EVENT_LINES	3
#define LETTER		6.2	/* mean width */

#define RIGHT_ALIGNED	"text-anchor=\"end\""
#define CENTRED		"text-anchor=\"middle\""

/* Okabe and Ito's colours, which stay apart for colour-blind readers */
#define BLUE		"#0072b2"
#define SKY		"#56b4e9"
#define GREEN		"#009e73"
#define ORANGE		"#e69f00"
#define RED		"#d55e00"
#define PURPLE		"#cc79a7"
#define GREY		"#555555"

enum manner {
	CURVE = 1,
	DOTS,
	STRIP_OF_SLOTS,
	STRIP_OF_NEXT_SLOTS,	/* a row speaks of the slot after it */
	STRIP_OF_SUBFRAMES,	/* a row starts three slots */
};

struct part {
	enum timeline_series series;
	enum manner manner;
	const char *colour;
	const char *label;
};

#define PARTS	4

/* A panel of @height pixels with a scale, or with no @height a strip for each part */
static const struct panel {
	const char *label;
	int height;
	struct part part[PARTS];
} panels[] = {
	{ "Power, dBm", 170, {
		{ SERIES_TOTAL, CURVE, ORANGE, "total" },
		{ SERIES_DPCCH, CURVE, BLUE, "DPCCH" },
		{ SERIES_PREAMBLE, DOTS, RED, "preamble" },
	} },
	{ "SIR, dB", 120, {
		{ SERIES_UPLINK_SIR, CURVE, SKY, "uplink" },
		{ SERIES_UPLINK_TARGET, CURVE, BLUE, "uplink target" },
		{ SERIES_SIR, CURVE, GREEN, "downlink" },
		{ SERIES_SIR_TARGET, CURVE, GREY, "downlink target" },
	} },
	{ "Advance, 1/8 chip", 80, { { SERIES_ADVANCE, CURVE, PURPLE, "timing advance" } } },
	{ .part = {
		{ SERIES_UPLINK_GAP, STRIP_OF_SLOTS, GREY, "Uplink gap" },
		{ SERIES_DOWNLINK_GAP, STRIP_OF_NEXT_SLOTS, GREY, "Downlink gap" },
		{ SERIES_SENT, STRIP_OF_SLOTS, BLUE, "DPCCH sent" },
		{ SERIES_EDCH, STRIP_OF_SLOTS, ORANGE, "E-DCH sent" },
	} },
	{ .part = {
		{ SERIES_RX_DPCH, STRIP_OF_NEXT_SLOTS, GREEN, "(F-)DPCH received" },
		{ SERIES_MONITOR, STRIP_OF_SUBFRAMES, GREEN, "HS-SCCH monitored" },
	} },
	{ .part = {
		{ SERIES_ACK, STRIP_OF_SLOTS, BLUE, "ACK" },
		{ SERIES_NACK, STRIP_OF_SLOTS, RED, "NACK" },
		{ SERIES_AMBLE, STRIP_OF_SLOTS, GREY, "PRE, POST" },
	} },
	{ "CQI", 70, { { SERIES_CQI, DOTS, PURPLE, "reported" } } },
};

struct bin {
	float least;
	float most;
	double sum;
	size_t count;
};

/**
 * struct canvas - a drawing in progress
 * @out: or NULL, to find the height
 * @timeline: what is drawn
 * @first: n at the left edge
 * @span: rows from there to the right edge
 * @bin_rows: rows in a bin
 * @bins: how many are in use
 * @y: how far down the drawing has come
 * @low: the value at the bottom of the present panel
 * @scale: its pixels per unit
 * @bin: one series, gathered
 */
struct canvas {
	FILE *out;
	const struct timeline *timeline;
	double first;
	double span;
	double bin_rows;
	size_t bins;
	double y;
	double low;
	double scale;
	struct bin bin[BINS];
};

static double x_of(const struct canvas *c, double n)
{
	return LEFT + fmin(n - c->first, c->span) / c->span * WIDTH;
}

static double x_of_bin(const struct canvas *c, double bin)
{
	return x_of(c, c->first + bin * c->bin_rows);
}

static double y_of(const struct canvas *c, double value)
{
	return c->y - (value - c->low) * c->scale;
}

static void add(struct canvas *c, double n, float value)
{
	struct bin *bin;

	if (n - c->first >= c->span)
		return;
	bin = &c->bin[(size_t)((n - c->first) / c->bin_rows)];
	bin->least = bin->count ? fminf(bin->least, value) : value;
	bin->most = bin->count ? fmaxf(bin->most, value) : value;
	bin->sum += value;
	bin->count++;
}

/* Fills the bins, and returns whether there is anything to draw. */
static bool gather(struct canvas *c, const struct part *part)
{
	int slots = part->manner == STRIP_OF_SUBFRAMES ? 3 : 1, i;
	const struct timeline_row *row = c->timeline->rows;
	bool any = false;

	memset(c->bin, 0, sizeof(c->bin));
	for (; part->manner && row < c->timeline->rows + c->timeline->count; row++) {
		float value = row->value[part->series];

		if (isnan(value) || (part->manner > DOTS && !value))
			continue;
		for (i = 0; i < slots; i++)
			add(c, row->n + i + (part->manner == STRIP_OF_NEXT_SLOTS), value);
		any = true;
	}
	return any;
}

static void draw_ranges(const struct canvas *c, const struct part *part)
{
	size_t i;

	fprintf(c->out, "<path stroke=\"%s\" stroke-width=\"%.2f\" opacity=\".25\" d=\"", part->colour,
		c->bin_rows / c->span * WIDTH);
	for (i = 0; i < c->bins; i++)
		if (c->bin[i].most > c->bin[i].least)
			fprintf(c->out, "M%.1f %.1fV%.1f", x_of_bin(c, i + 0.5),
				y_of(c, c->bin[i].least), y_of(c, c->bin[i].most));
	fputs("\"/>\n", c->out);
}

static void draw_means(const struct canvas *c, const struct part *part)
{
	size_t i;

	fprintf(c->out, "<path fill=\"none\" stroke=\"%s\" stroke-width=\"%g\" stroke-linecap=\"round\" d=\"",
		part->colour, part->manner == CURVE ? 1.3 : c->bin_rows > 1 ? 2.5 : 5);
	for (i = 0; i < c->bins; i++) {
		double y;

		if (!c->bin[i].count)
			continue;
		y = y_of(c, c->bin[i].sum / c->bin[i].count);
		if (part->manner == DOTS)
			fprintf(c->out, "M%.1f %.1fh.1", x_of_bin(c, i + 0.5), y);
		else if (i && c->bin[i - 1].count)
			fprintf(c->out, "V%.1fH%.1f", y, x_of_bin(c, i + 1));
		else
			fprintf(c->out, "M%.1f %.1fH%.1f", x_of_bin(c, i), y, x_of_bin(c, i + 1));
	}
	fputs("\"/>\n", c->out);
}

static void draw_frame(const struct canvas *c, double height)
{
	fprintf(c->out, "<rect x=\"%d\" y=\"%.1f\" width=\"%d\" height=\"%.1f\" fill=\"#000\" opacity=\".04\"/>\n",
		LEFT, c->y - height, WIDTH, height);
}

static void draw_scale(struct canvas *c, const struct panel *panel, double least, double most)
{
	double step = svg_tick_step(fmax(most - least, 4), panel->height / 28);
	double low = floor(least / step - 0.05), ticks = ceil(most / step + 0.05) - low;
	char label[32];
	int i;

	c->low = low * step;
	c->scale = panel->height / (ticks * step);
	draw_frame(c, panel->height);
	for (i = 0; i <= ticks; i++) {
		double value = (low + i) * step;

		fprintf(c->out, "<path stroke=\"#ddd\" d=\"M%d %.1fh%d\"/>\n", LEFT, y_of(c, value), WIDTH);
		snprintf(label, sizeof(label), "%g", value + 0.0);
		svg_text(c->out, LEFT - 6, y_of(c, value) + 4, RIGHT_ALIGNED " fill=\"#555\"", label);
	}
	svg_text(c->out, 10, c->y - panel->height - 7, "font-weight=\"bold\"", panel->label);
}

static void draw_panel(struct canvas *c, const struct panel *panel)
{
	double least = INFINITY, most = -INFINITY, x = LEFT;
	const struct part *part;
	size_t i;

	for (part = panel->part; part < panel->part + PARTS; part++) {
		gather(c, part);
		for (i = 0; i < c->bins; i++) {
			least = c->bin[i].count ? fmin(least, c->bin[i].least) : least;
			most = c->bin[i].count ? fmax(most, c->bin[i].most) : most;
		}
	}
	if (least > most)
		return;

	c->y += LEGEND + panel->height;
	if (c->out)
		draw_scale(c, panel, least, most);
	for (part = panel->part; c->out && part < panel->part + PARTS; part++) {
		if (!gather(c, part))
			continue;
		draw_ranges(c, part);
		draw_means(c, part);
		fprintf(c->out, "<path stroke=\"%s\" stroke-width=\"3\" d=\"M%.1f %.1fh14\"/>\n",
			part->colour, x, c->y - panel->height - 11);
		svg_text(c->out, x + 18, c->y - panel->height - 7, "", part->label);
		x += 40 + LETTER * strlen(part->label);
	}
	c->y += 2 * SPACE;
}

static void draw_strip(struct canvas *c, const struct part *part)
{
	size_t i, end;

	if (!gather(c, part))
		return;
	c->y += STRIP + SPACE;
	if (!c->out)
		return;

	draw_frame(c, STRIP);
	svg_text(c->out, LEFT - 6, c->y - 2, RIGHT_ALIGNED, part->label);
	fprintf(c->out, "<path fill=\"%s\" d=\"", part->colour);
	for (i = 0; i < c->bins; i = end) {
		for (end = i + 1; end < c->bins && c->bin[end].count == c->bin[i].count; end++)
			;
		/* Even one row in a thousand stays in sight. */
		if (c->bin[i].count)
			fprintf(c->out, "M%.1f %.1fv-%.1fH%.1fV%.1fz", x_of_bin(c, i), c->y,
				fmax(STRIP * fmin(c->bin[i].count / c->bin_rows, 1), 1.5),
				x_of_bin(c, end), c->y);
	}
	fputs("\"/>\n", c->out);
}

/* A row's events get a mark, and the last of them a label if one of the lines has room. */
static void draw_event(const struct canvas *c, const struct timeline_row *row, double *free_from)
{
	const char *space = strrchr(row->event, ' '), *name = space ? space + 1 : row->event;
	size_t length = strcspn(name, ":");
	double x = x_of(c, row->n), width = LETTER * length + 8;
	int line = 0;

	while (line < EVENT_LINES && free_from[line] > x)
		line++;
	if (line == EVENT_LINES || x + width > LEFT + WIDTH + RIGHT) {
		fprintf(c->out, "<path stroke=\"#999\" d=\"M%.1f %.1fv4\"/>\n", x, c->y);
		return;
	}
	free_from[line] = x + width;
	fprintf(c->out, "<path stroke=\"#999\" d=\"M%.1f %.1fv%d\"/><text x=\"%.1f\" y=\"%.1f\">", x,
		c->y, (line + 1) * STRIP + 4, x + 3, c->y + (line + 1) * STRIP + 2);
	svg_escape(c->out, name, length);
	fputs("</text>\n", c->out);
}

static void draw_events(struct canvas *c)
{
	const struct timeline_row *row = c->timeline->rows;
	double free_from[EVENT_LINES] = { }, last = -INFINITY;

	for (; row < c->timeline->rows + c->timeline->count; row++) {
		/* One for each bin is all that can be seen. */
		if (!*row->event || row->n - last < c->bin_rows)
			continue;
		last = row->n;
		if (c->out)
			draw_event(c, row, free_from);
	}
	if (isinf(last))
		return;
	if (c->out)
		svg_text(c->out, 10, c->y + STRIP + 2, "font-weight=\"bold\"", "Events");
	c->y += EVENT_LINES * STRIP + 2 * SPACE;
}

static void draw_body(struct canvas *c)
{
	const struct panel *panel;
	unsigned int i;

	c->y = TOP;
	for (panel = panels; panel < panels + ARRAY_SIZE(panels); panel++) {
		if (panel->height)
			draw_panel(c, panel);
		for (i = 0; !panel->height && i < PARTS; i++)
			draw_strip(c, &panel->part[i]);
		c->y += panel->height ? 0 : SPACE;
	}
	draw_events(c);
}

/* Each tick has its row, and under that its time. */
static void draw_axis(const struct canvas *c)
{
	double frame = round(0.01 / c->timeline->row_time), n;
	double step = c->span < 3 * frame ? 1 : frame * fmax(svg_tick_step(c->span / frame, 12), 1);
	char label[32];

	if (step == 1 && c->span > 15)
		step = 3;
	svg_text(c->out, LEFT - 24, c->y + 14, RIGHT_ALIGNED, "row");
	svg_text(c->out, LEFT - 24, c->y + 28, RIGHT_ALIGNED " fill=\"#555\"", "seconds");
	for (n = ceil(c->first / step) * step; n <= c->first + c->span; n += step) {
		fprintf(c->out, "<path stroke=\"#e4e4e4\" d=\"M%.1f %dV%.1f\"/>\n", x_of(c, n),
			TOP + LEGEND, c->y + 2);
		snprintf(label, sizeof(label), "%.0f", n);
		svg_text(c->out, x_of(c, n), c->y + 14, CENTRED, label);
		snprintf(label, sizeof(label), "%.10g", round(n * c->timeline->row_time * 1e4) / 1e4);
		svg_text(c->out, x_of(c, n), c->y + 28, CENTRED " fill=\"#555\"", label);
	}
}

void timeline_draw(const struct timeline *timeline, FILE *out)
{
	struct canvas c = { .timeline = timeline, .first = timeline->rows[0].n };
	char note[128];

	c.span = timeline->rows[timeline->count - 1].n + 1 - c.first;
	c.bin_rows = ceil(c.span / BINS);
	c.bins = ceil(c.span / c.bin_rows);
	draw_body(&c);

	c.out = out;
	fprintf(out, "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%.0f\" viewBox=\"0 0 %d %.0f\"",
		LEFT + WIDTH + RIGHT, c.y + BOTTOM, LEFT + WIDTH + RIGHT, c.y + BOTTOM);
	fputs(" font-family=\"sans-serif\" font-size=\"11\">\n", out);
	fputs("<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n", out);
	svg_text(out, 10, 22, "font-size=\"15\" font-weight=\"bold\"", timeline->title);
	snprintf(note, sizeof(note),
		 "Each column is %.0f rows: curves show their mean and range, strips their share",
		 c.bin_rows);
	if (c.bin_rows > 1)
		svg_text(out, LEFT + WIDTH, 40, RIGHT_ALIGNED " fill=\"#555\"", note);
	draw_axis(&c);
	draw_body(&c);
	fputs("</svg>\n", out);
}
