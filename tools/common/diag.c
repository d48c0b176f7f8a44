// SPDX-License-Identifier: GPL-2.0-only
/* Messages for people. */
#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "common/diag.h"

int diag_set(struct diag *diag, const char *format, ...)
{
	struct diag fresh;
	va_list args;

	va_start(args, format);
	vsnprintf(fresh.text, sizeof(fresh.text), format, args);
	va_end(args);
	*diag = fresh;
	return -1;
}

int diag_locate(struct diag *diag, const char *file, unsigned int line)
{
	if (!file)
		return -1;
	if (!line)
		return diag_set(diag, "%s: %s", file, diag->text);
	return diag_set(diag, "%s:%u: %s", file, line, diag->text);
}

int diag_at(struct diag *diag, const char *file, unsigned int line, const char *format, ...)
{
	struct diag cause;
	va_list args;

	va_start(args, format);
	vsnprintf(cause.text, sizeof(cause.text), format, args);
	va_end(args);
	*diag = cause;
	return diag_locate(diag, file, line);
}

/* The bytes of the UTF-8 character at @p; 0 for a control character, or one that is cut short */
static int printable_length(const unsigned char *p)
{
	int length = *p >= 0xf0 ? 4 : *p >= 0xe0 ? 3 : *p >= 0xc2 ? 2 : *p < 0x7f;

	if (*p < ' ' || *p > 0xf4 || (*p == 0xc2 && p[1] < 0xa0))
		return 0;
	for (int i = 1; i < length; i++)
		if ((p[i] & 0xc0) != 0x80)
			return 0;
	return length;
}

/* Messages quote input, which may be cut anywhere and must not be able to drive the terminal. */
static __printf(1, 0) void vmessage(const char *format, va_list args)
{
	char text[2 * sizeof(struct diag)];
	int length;

	vsnprintf(text, sizeof(text), format, args);
	for (char *p = text; *p; p += length ?: 1) {
		length = printable_length((const unsigned char *)p);
		if (!length)
			*p = *p == '\t' ? ' ' : '?';
	}
	fflush(stdout);
	fprintf(stderr, "%s: %s\n", program_invocation_short_name, text);
}

void message(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	vmessage(format, args);
	va_end(args);
}

int fail(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	vmessage(format, args);
	va_end(args);
	return EXIT_FAILURE;
}

int finish_stdout(int status)
{
	if (fflush(stdout))
		return fail("cannot write the output: %s", strerror(errno));
	if (ferror(stdout))
		return fail("cannot write the output");
	return status;
}

void *must_have(void *allocated)
{
	if (!allocated)
		exit(fail("out of memory"));
	return allocated;
}
