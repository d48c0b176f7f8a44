// SPDX-License-Identifier: GPL-2.0-only
/* A stimulus is read, or refused with a reason. */
#include "sim/stimulus.h"
#include "support/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	struct sim_stimulus stimulus;
	struct diag diag = { };

	fuzz_stdin(data, size);
	sim_stimulus_init(&stimulus);
	fuzz_assert(!sim_stimulus_load(&stimulus, "-", &diag) || *diag.text);
	sim_stimulus_free(&stimulus);
	return 0;
}
