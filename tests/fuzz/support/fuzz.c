// SPDX-License-Identifier: GPL-2.0-only
/* What the libFuzzer targets share. */
#include <sanitizer/common_interface_defs.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

#include "fuzz.h"

void fuzz_fail(const char *finding)
{
	__sanitizer_report_error_summary(finding);
	abort();
}

void fuzz_stdin(const void *data, size_t size)
{
	int fd = memfd_create("input", 0);

	fuzz_assert(fd > STDIN_FILENO && pwrite(fd, data, size, 0) == size);
	fuzz_assert(dup2(fd, STDIN_FILENO) == STDIN_FILENO);
	close(fd);
}
