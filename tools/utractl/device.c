// SPDX-License-Identifier: GPL-2.0-only
/* utractl devices, start and stop. */
#include <utra_hw.h>

#include "utractl/output.h"
#include "utractl/target.h"

static void print_capabilities(u32 bits)
{
	char other[NUMBER_SIZE];

	output_open("capabilities", OUTPUT_LIST);
	if (bits & UTRA_HW_CAP_FDD)
		output_string(NULL, "fdd");
	if (bits & UTRA_HW_CAP_LCR_TDD)
		output_string(NULL, "lcr-tdd");
	bits &= ~(UTRA_HW_CAP_FDD | UTRA_HW_CAP_LCR_TDD);
	if (bits) {
		snprintf(other, sizeof(other), "%#x", bits);
		output_string(NULL, other);
	}
	output_close();
}

static void print_device(const struct utra_device_info *info)
{
	output_open(NULL, OUTPUT_LINE);
	output_title("dev", utra_device_info_name(info));
	output_string("bus", utra_device_info_bus(info));
	output_string("address", utra_device_info_address(info));
	output_bool("running", utra_device_info_running(info));
	output_number("max-power", utra_device_info_max_power(info), 3, "dBm");
	print_capabilities(utra_device_info_capabilities(info));
	output_close();
}

static int cmd_devices(int argc, char **argv)
{
	struct keyword show = { .name = "show" };
	struct utra_device_list *list;
	struct target target;
	int status = keywords_parse(argc, argv, KEYWORDS(&show), NULL) ?: target_open_any(&target);
	size_t i;

	if (status)
		return status;
	list = utra_device_list_read(target.utra);
	if (list) {
		output_open(NULL, OUTPUT_LIST);
		for (i = 0; i < utra_device_list_count(list); i++) {
			const struct utra_device_info *info = utra_device_list_get(list, i);

			if (target.id == UTRA_ALL_DEVICES || target.id == utra_device_info_id(info))
				print_device(info);
		}
		output_close();
	} else {
		status = target_fail(&target, "list the devices");
	}
	utra_device_list_free(list);
	target_close(&target);
	return status;
}

static int cmd_start(int argc, char **argv)
{
	struct keyword power = { "power", KEYWORD_NUMBER, { -120000, 33000, 3, "dBm" } };
	struct keyword seed = { "seed", KEYWORD_NUMBER, { .max = U32_MAX } };
	struct target target;
	int status = keywords_parse(argc, argv, KEYWORDS(&power, &seed), NULL) ?:
		     target_open(&target);
	unsigned int flags = (power.given ? UTRA_START_POWER : 0) |
			     (seed.given ? UTRA_START_SEED : 0);

	if (status)
		return status;
	if (utra_device_start(target.utra, target.id, flags, power.number, seed.number))
		status = target_fail(&target, "start");
	target_close(&target);
	return status;
}

static int cmd_stop(int argc, char **argv)
{
	struct target target;
	int status = keywords_parse(argc, argv, NO_KEYWORDS, NULL) ?: target_open(&target);

	if (status)
		return status;
	if (utra_device_stop(target.utra, target.id))
		status = target_fail(&target, "stop");
	target_close(&target);
	return status;
}

COMMAND(devices,
	.summary = "List the devices",
	.usage = "utractl devices\n",
	.help = "max-power is the board's limit, which no configuration can raise.\n"
		"\nExample:\n"
		"  utractl -j devices\n",
	.run = cmd_devices);

COMMAND(start,
	.summary = "Start the slot clock and the procedures",
	.usage = "utractl start [power DBM] [seed N]\n",
	.help = "power begins in mid-call: in sync, the preamble over, at that DPCCH power.\n"
		"seed makes the engine's random choices repeatable.\n"
		"\nExamples:\n"
		"  utractl start\n"
		"  utractl dev utra1 start power -20.5 seed 7\n",
	.run = cmd_start);

COMMAND(stop,
	.summary = "Turn the transmitter off and stop the slot clock",
	.usage = "utractl stop\n",
	.help = "The configuration and the counters stay.\n"
		"\nExample:\n"
		"  utractl stop dev utra0\n",
	.run = cmd_stop);
