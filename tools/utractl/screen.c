// SPDX-License-Identifier: GPL-2.0-only
/* A screen of headings and cells, on a VT100 terminal or as plain text. */
#include <errno.h>
#include <limits.h>
#include <poll.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "utractl/screen.h"

#define ENTER		"\033[?1049h\033[?25l"	/* the alternate screen, with no cursor */
#define LEAVE		"\033[?25h\033[?1049l"
#define HOME		"\033[H"
#define CLEAR_LINE	"\033[K"
#define CLEAR_REST	"\033[J"
#define REVERSE		"\033[7m"
#define NORMAL		"\033[m"

static volatile sig_atomic_t quit;

static void on_signal(int number)
{
	if (number != SIGWINCH)
		quit = 1;
}

void screen_open(struct screen *screen)
{
	*screen = (struct screen){ .interactive = isatty(STDOUT_FILENO) };
	if (!screen->interactive)
		return;

	signal(SIGINT, on_signal);
	signal(SIGTERM, on_signal);
	signal(SIGQUIT, on_signal);
	signal(SIGWINCH, on_signal);
	screen->keyboard = !tcgetattr(STDIN_FILENO, &screen->saved);
	if (screen->keyboard) {
		struct termios keys = screen->saved;

		keys.c_lflag &= ~(ICANON | ECHO);
		keys.c_cc[VMIN] = 1;
		/* Suspended, we would leave the shell on our screen. */
		keys.c_cc[VSUSP] = _POSIX_VDISABLE;
		tcsetattr(STDIN_FILENO, TCSANOW, &keys);
	}
	fputs(ENTER, stdout);
}

void screen_close(struct screen *screen)
{
	int saved = errno;

	if (screen->keyboard)
		tcsetattr(STDIN_FILENO, TCSANOW, &screen->saved);
	if (screen->interactive)
		fputs(LEAVE, stdout);
	fflush(stdout);
	errno = saved;
}

void screen_begin(struct screen *screen)
{
	struct winsize size = { };

	/* A serial console does not know its size. */
	ioctl(STDOUT_FILENO, TIOCGWINSZ, &size);
	screen->width = size.ws_col ?: 80;
	screen->height = screen->interactive ? size.ws_row ?: 24 : INT_MAX;
	screen->column = 0;
	screen->line = 0;
	if (screen->interactive)
		fputs(HOME CLEAR_LINE, stdout);
}

static void end_line(struct screen *screen)
{
	if (screen->column && ++screen->line < screen->height)
		fputs(screen->interactive ? "\n" CLEAR_LINE : "\n", stdout);
	screen->column = 0;
}

void screen_end(struct screen *screen)
{
	end_line(screen);
	if (screen->line < screen->height)
		fputs(screen->interactive ? CLEAR_REST : "\n", stdout);
	fflush(stdout);
}

void screen_heading(struct screen *screen, const char *format, ...)
{
	char text[256];
	va_list args;

	va_start(args, format);
	vsnprintf(text, sizeof(text), format, args);
	va_end(args);

	end_line(screen);
	if (!screen->interactive)
		fputs(text, stdout);
	else if (screen->line < screen->height)
		printf(REVERSE "%-*.*s" NORMAL, screen->width, screen->width, text);
	screen->column = screen->width;
}

void screen_cell(struct screen *screen, int width, const char *format, ...)
{
	char text[256];
	va_list args;

	va_start(args, format);
	vsnprintf(text, sizeof(text), format, args);
	va_end(args);

	width *= strlen(text) / width + 1;
	if (width > screen->width)
		width = screen->width;
	if (screen->column + width > screen->width)
		end_line(screen);
	if (screen->line < screen->height)
		printf("%-*.*s", width - 1, width - 1, text);
	screen->column += width;
	if (screen->line < screen->height && screen->column < screen->width)
		putchar(' ');
}

bool screen_wait(struct screen *screen, int ms)
{
	struct pollfd keyboard = { .fd = STDIN_FILENO, .events = POLLIN };
	char key;

	if (poll(&keyboard, screen->keyboard, ms) > 0 &&
	    (read(STDIN_FILENO, &key, 1) != 1 || key == 'q' || key == 'Q'))
		return false;
	return !quit && !ferror(stdout);
}
