// SPDX-License-Identifier: GPL-2.0-only
/* utractl report: what a bug report needs, as far as it can be read. */
#include <ctype.h>
#include <sys/klog.h>
#include <sys/utsname.h>

#include "utractl/output.h"
#include "utractl/status.h"
#include "utractl/target.h"

/* syslog(2) */
#define READ_ALL	3
#define LOG_SIZE	(1 << 20)

/* Other programs' text: it must neither steer a terminal nor break the JSON's encoding. */
static void put_line(char *line)
{
	char *c;

	line[strcspn(line, "\n")] = '\0';
	for (c = line; *c; c++)
		if (!isprint((unsigned char)*c))
			*c = *c == '\t' ? ' ' : '?';
	output_string(NULL, line);
}

static void put_lines(const char *name, FILE *file, const char *containing)
{
	char *line = NULL;
	size_t size = 0;

	if (!file) {
		output_string(name, strerror(errno));
		return;
	}
	output_open(name, OUTPUT_LIST);
	while (getline(&line, &size, file) > 0)
		if (strstr(line, containing))
			put_line(line);
	output_close();
	free(line);
	fclose(file);
}

static void put_kernel_log(void)
{
	char *log = xcalloc(LOG_SIZE, 1);
	int length = klogctl(READ_ALL, log, LOG_SIZE - 1);

	put_lines("kernel-log", length < 0 ? NULL : fmemopen(log, length + 1, "r"), "utra");
	free(log);
}

static void put_system(void)
{
	struct utsname system;

	output_string("utractl", UTRA_VERSION);
	if (!uname(&system)) {
		output_string("kernel", system.release);
		output_string("kernel-build", system.version);
		output_string("machine", system.machine);
	}
	put_lines("tainted", fopen("/proc/sys/kernel/tainted", "r"), "");
	put_lines("cpus", fopen("/sys/devices/system/cpu/online", "r"), "");
	put_lines("modules", fopen("/proc/modules", "r"), "utra");
	put_lines("interrupts", fopen("/proc/interrupts", "r"), "utra");
	put_lines("softirqs", fopen("/proc/softirqs", "r"), "");
	put_kernel_log();
}

static void put_values(const char *name, const struct target *target, struct utra_values *values,
		       void (*print)(const struct utra_values *))
{
	if (!values) {
		output_string(name, utra_error_message(target->utra));
		return;
	}
	output_open(name, OUTPUT_BLOCK);
	print(values);
	output_close();
	utra_values_free(values);
}

static void put_device(struct target *target, const struct utra_device_info *info)
{
	struct utra_params *params = xcalloc(1, sizeof(*params));

	target->id = utra_device_info_id(info);
	snprintf(target->name, sizeof(target->name), "%s", utra_device_info_name(info));
	output_open(NULL, OUTPUT_BLOCK);
	output_title("dev", target->name);
	output_string("bus", utra_device_info_bus(info));
	output_string("address", utra_device_info_address(info));
	output_uint("capabilities", utra_device_info_capabilities(info));
	output_number("max-power", utra_device_info_max_power(info), 3, "dBm");
	put_values("status", target, utra_status_read(target->utra, target->id), print_status);
	put_values("stats", target, utra_stats_read(target->utra, target->id), print_stats);
	if (!target_read_params(target, params))
		output_params("config", params);
	output_close();
	free(params);
}

static void put_devices(struct target *target)
{
	struct utra_device_list *list = utra_device_list_read(target->utra);
	u32 wanted = target->id;
	size_t i;

	if (!list) {
		output_string("devices", utra_error_message(target->utra));
		return;
	}
	output_open("devices", OUTPUT_LIST);
	for (i = 0; i < utra_device_list_count(list); i++) {
		const struct utra_device_info *info = utra_device_list_get(list, i);

		if (wanted == UTRA_ALL_DEVICES || wanted == utra_device_info_id(info))
			put_device(target, info);
	}
	output_close();
	utra_device_list_free(list);
}

static int cmd_report(int argc, char **argv)
{
	struct target target;

	if (keywords_parse(argc, argv, NO_KEYWORDS, NULL))
		return EXIT_USAGE;

	/* A module that does not load is worth a report too. */
	output_open(NULL, OUTPUT_BLOCK);
	put_system();
	if (target_open_any(&target)) {
		output_string("devices", "none could be read");
	} else {
		put_devices(&target);
		target_close(&target);
	}
	output_close();
	return EXIT_SUCCESS;
}

COMMAND(report,
	.summary = "Gather what a bug report needs",
	.usage = "utractl report\n",
	.help = "Prints versions, interrupts, the module's kernel messages, and each device's\n"
		"state, counters and configuration. The configuration holds the terminal's\n"
		"radio identities: read it before you post it. Add a recording to it.\n"
		"\nExample:\n"
		"  utractl report > report.txt; utractl record save failure.rec\n",
	.run = cmd_report);
