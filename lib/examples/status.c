// SPDX-License-Identifier: LGPL-2.1-or-later
/* Prints each device's DPCCH power and slot count. */
#include <inttypes.h>
#include <stdio.h>

#include <utra.h>

static int show(struct utra *utra, const struct utra_device_info *info)
{
	uint32_t device = utra_device_info_id(info);
	struct utra_values *status = utra_status_read(utra, device);
	struct utra_values *stats = status ? utra_stats_read(utra, device) : NULL;
	int64_t slots, power;
	int failed = !stats || utra_values_get_by_name(stats, "slots", &slots);

	if (failed)
		fprintf(stderr, "%s: %s\n", utra_device_info_name(info), utra_error_message(utra));
	else if (utra_values_get(status, UTRA_A_STATUS_DPCCH_POWER, &power))
		printf("%s: %" PRId64 " slots, silent\n", utra_device_info_name(info), slots);
	else
		printf("%s: %" PRId64 " slots, DPCCH at %.2f dBm\n", utra_device_info_name(info),
		       slots, power / 1000.0);

	utra_values_free(stats);
	utra_values_free(status);
	return failed;
}

int main(void)
{
	struct utra *utra = utra_open();
	struct utra_device_list *list = utra ? utra_device_list_read(utra) : NULL;
	int failed = !list;
	size_t i;

	if (!list)
		perror("cannot reach the utra module");
	for (i = 0; list && i < utra_device_list_count(list); i++)
		failed |= show(utra, utra_device_list_get(list, i));

	utra_device_list_free(list);
	utra_close(utra);
	return failed;
}
