// SPDX-License-Identifier: GPL-2.0-only
/* `utra-sim plot` and `vcd` draw a trace or refuse it. They are the only commands linked in. */
#include "common/diag.h"
#include "sim/command.h"
#include "support/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	fuzz_assert(sim_registry_size(sim_commands) == 2);
	for (size_t i = 0; i < sim_registry_size(sim_commands); i++) {
		struct sim_options options = { };
		int status;

		fuzz_stdin(data, size);
		status = sim_registry_entry(sim_commands, i)->run(&options, (char *[]){ "-", NULL });
		fuzz_assert(status == EXIT_SUCCESS || status == EXIT_FAILURE);
	}
	return 0;
}
