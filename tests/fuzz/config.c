// SPDX-License-Identifier: GPL-2.0-only
/* A configuration file is refused with a reason, or prints as a file that means the same. */
#include <json-c/json.h>

#include "common/config.h"
#include "support/fuzz.h"

static char *printed(const struct utra_params *params)
{
	char *text;
	size_t size;
	FILE *out = open_memstream(&text, &size);

	config_print(out, params);
	fclose(out);
	return text;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	static struct utra_params params;
	struct diag diag = { };
	char *first, *second;

	fuzz_stdin(data, size);
	if (config_load(&params, "-", &diag)) {
		fuzz_assert(*diag.text);
		return 0;
	}
	json_object_put(config_to_json(&params));

	first = printed(&params);
	fuzz_stdin(first, strlen(first));
	if (config_load(&params, "-", &diag))
		fuzz_fail(diag.text);
	second = printed(&params);
	fuzz_assert(!strcmp(first, second));
	free(first);
	free(second);
	return 0;
}
