// SPDX-License-Identifier: LGPL-2.1-or-later
/*
 * A minimal RRC client. It does for layer 1 what an RRC Connection Setup asks:
 * configures a dedicated channel, starts, and waits to hear how it went.
 */
#include <errno.h>
#include <stdio.h>
#include <string.h>

#include <utra.h>

#define TIMEOUT_MS	5000

static const char *const setup[][3] = {
	{ "dpch", "power-offset", "-102" },
	{ "link.0", "scrambling-code", "100" },
	{ "link.0", "frame-offset", "6144" },
	{ "tfc.0", "beta-c", "8" },
	{ "tfc.0", "beta-d", "15" },
};

static int configure(struct utra *utra, uint32_t device)
{
	struct utra_config *config = utra_config_new();
	int err = config ? 0 : -1;
	size_t i;

	for (i = 0; !err && i < sizeof(setup) / sizeof(setup[0]); i++)
		err = utra_config_set_text(config, setup[i][0], setup[i][1], setup[i][2]);
	if (!err)
		err = utra_config_apply(utra, device, config, UTRA_APPLY_REPLACE, UTRA_APPLY_NOW,
					NULL);
	utra_config_free(config);
	return err;
}

/* Returns 0 once the status says that the channel is established. */
static int await_channel(struct utra *utra, uint32_t device, struct utra_monitor *monitor)
{
	int64_t channel = UTRA_STATUS_CHANNEL_ESTABLISHING;

	while (channel == UTRA_STATUS_CHANNEL_ESTABLISHING) {
		struct utra_values *status;

		if (!utra_monitor_next(monitor, TIMEOUT_MS) && errno != ENOBUFS)
			return -1;
		status = utra_status_read(utra, device);
		if (!status)
			return -1;
		if (utra_values_get(status, UTRA_A_STATUS_CHANNEL, &channel))
			channel = UTRA_STATUS_CHANNEL_FAILED;
		utra_values_free(status);
	}
	errno = ENOLINK;
	return channel == UTRA_STATUS_CHANNEL_ESTABLISHED ? 0 : -1;
}

int main(int argc, char **argv)
{
	struct utra_monitor *monitor = NULL;
	struct utra *utra = utra_open();
	uint32_t device;
	int failed;

	/* Subscribe before starting, so that no event is missed. */
	if (utra && !utra_device_find(utra, argc > 1 ? argv[1] : NULL, &device))
		monitor = utra_monitor_open(device);
	failed = !monitor || configure(utra, device) || utra_device_start(utra, device, 0, 0, 0) ||
		 await_channel(utra, device, monitor);

	if (failed)
		fprintf(stderr, "no connection: %s\n",
			utra && *utra_error_message(utra) ? utra_error_message(utra) :
				strerror(errno));
	else
		puts("established");
	utra_monitor_close(monitor);
	utra_close(utra);
	return failed;
}
