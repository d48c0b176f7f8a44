// SPDX-License-Identifier: GPL-2.0-only
/* A scenario, beside the shipped configurations, is refused or describes a call. */
#include <fcntl.h>
#include <unistd.h>

#include "common/text.h"
#include "sim/net/core.h"
#include "support/fuzz.h"

/* A scenario names files, and must not lead us to any but ours. */
static bool may_leave_directory(const uint8_t *data, size_t size)
{
	struct text text;
	struct diag diag;
	bool slash;

	if (text_decode(&text, "input", data, size, &diag))
		return false;
	slash = strchr(text.data, '/');
	text_close(&text);
	return slash;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	struct net *net;
	int top;

	if (may_leave_directory(data, size))
		return 0;
	fuzz_stdin(data, size);
	top = open(".", O_PATH);
	fuzz_assert(!chdir(SCENARIOS));

	net = net_create();
	if (!net_scenario_load(net, "-"))
		fuzz_assert(net->params && net->cells && net->rows);
	net_destroy(net);

	fuzz_assert(!fchdir(top));
	close(top);
	return 0;
}
