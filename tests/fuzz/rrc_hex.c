// SPDX-License-Identifier: GPL-2.0-only
/* A log of RRC messages in hex becomes a capture, or is refused with a reason. */
#include <unistd.h>

#include "support/fuzz.h"
#include "utractl/rrc/capture.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	struct diag diag = { };
	uint32_t magic;
	int capture;

	fuzz_stdin(data, size);
	capture = capture_open("-", &diag);
	if (capture < 0) {
		fuzz_assert(*diag.text);
		return 0;
	}
	fuzz_assert(read(capture, &magic, sizeof(magic)) == sizeof(magic));
	close(capture);
	return 0;
}
