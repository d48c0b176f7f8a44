/* SPDX-License-Identifier: GPL-2.0-only */
/* A screen of headings and cells, on a VT100 terminal or as plain text. It needs no terminfo. */
#ifndef UTRACTL_SCREEN_H
#define UTRACTL_SCREEN_H

#include <stdbool.h>
#include <termios.h>

#include "common/diag.h"

/**
 * struct screen - the output
 * @interactive: it is a terminal
 * @keyboard: so is the input, whose settings are in @saved
 * @saved: see @keyboard
 * @width: columns
 * @height: lines
 * @column: used in the present line
 * @line: the present one
 */
struct screen {
	bool interactive;
	bool keyboard;
	struct termios saved;
	int width;
	int height;
	int column;
	int line;
};

void screen_open(struct screen *screen);
/* Leaves the terminal as it was, and errno too. */
void screen_close(struct screen *screen);

/* Between these two, what does not fit the screen is left out. */
void screen_begin(struct screen *screen);
void screen_end(struct screen *screen);

__printf(2, 3) void screen_heading(struct screen *screen, const char *format, ...);
/* Cells fill a line from the left, and take whole multiples of @width. */
__printf(3, 4) void screen_cell(struct screen *screen, int width, const char *format, ...);

/* Returns false if the user wants to quit. It returns early when the window changes size. */
bool screen_wait(struct screen *screen, int ms);

#endif /* UTRACTL_SCREEN_H */
