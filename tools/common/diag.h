/* SPDX-License-Identifier: GPL-2.0-only */
/* Messages for people, and allocation that ends the program when it fails. */
#ifndef UTRA_COMMON_DIAG_H
#define UTRA_COMMON_DIAG_H

#include <stddef.h>
#include <stdlib.h>

/* Beside EXIT_SUCCESS, and EXIT_FAILURE for what is refused or fails */
#define EXIT_USAGE	2

#ifndef __printf
#define __printf(string, first)	__attribute__((__format__(printf, string, first)))
#endif

/* Why a call failed: one line. Functions that take one return 0, or -1 having filled it. */
struct diag {
	char text[1024];
};

/* These three return -1. Their arguments may include @diag->text. */
__printf(2, 3) int diag_set(struct diag *diag, const char *format, ...);
/* Writes "FILE:LINE: cause", without the line if that is 0. */
__printf(4, 5) int diag_at(struct diag *diag, const char *file, unsigned int line,
			   const char *format, ...);
/* Puts "FILE:LINE: " before the cause that is there. */
int diag_locate(struct diag *diag, const char *file, unsigned int line);

/* Writes "PROGRAM: text" and a newline to stderr, with control characters made harmless. */
__printf(1, 2) void message(const char *format, ...);
/* The same, and returns EXIT_FAILURE. The parentheses keep cmocka's macro of this name away. */
__printf(1, 2) int (fail)(const char *format, ...);

/* Flushes stdout. Returns @status, or EXIT_FAILURE with a message if output was lost. */
int finish_stdout(int status);

void *must_have(void *allocated);
#define xcalloc(count, size)		must_have(calloc((count) ?: 1, size))
#define xreallocarray(old, count, size)	must_have(reallocarray(old, (count) ?: 1, size))
#define xstrdup(string)			((char *)must_have(strdup(string)))

#endif /* UTRA_COMMON_DIAG_H */
