// SPDX-License-Identifier: GPL-2.0-only
/* Whatever tshark prints, the importer gives a valid configuration or a reason. */
#include <limits.h>
#include <unistd.h>

#include "common/config.h"
#include "support/fuzz.h"
#include "utractl/rrc/capture.h"
#include "utractl/rrc/import.h"

/* Linked in place of the one that runs tshark: the input is its output. */
int tshark_decode(int capture, const char *name, rrc_packet_fn fn, void *arg, struct diag *diag)
{
	return pdml_read(STDIN_FILENO, fn, arg) < 0 ? diag_set(diag, "broken XML") : 0;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	static struct utra_params params;
	struct diag diag = { };

	fuzz_stdin(data, size);
	if (rrc_import_log("/dev/null", UINT_MAX, NULL, &params, &diag))
		fuzz_assert(*diag.text);
	else
		fuzz_assert(!config_validate(&params, NULL, &diag));
	return 0;
}
