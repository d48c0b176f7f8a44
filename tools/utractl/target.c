// SPDX-License-Identifier: GPL-2.0-only
/* Reaching the module and picking a device. */
#include "utractl/target.h"

const char *target_wanted;

int target_fail(const struct target *target, const char *action)
{
	const char *cause = *utra_error_message(target->utra) ? utra_error_message(target->utra) :
								strerror(errno);

	if (errno == EPERM || errno == EACCES)
		cause = "this needs CAP_NET_ADMIN; run it as root";
	return fail("cannot %s%s%s: %s", action, *target->name ? " " : "", target->name, cause);
}

static int pick_device(struct target *target)
{
	if (!utra_device_find(target->utra, target_wanted, &target->id)) {
		snprintf(target->name, sizeof(target->name), "utra%u", target->id);
		return EXIT_SUCCESS;
	}
	if (errno == ENOTUNIQ) {
		message("there are several devices: add 'dev NAME'; 'utractl devices' lists them");
		return EXIT_USAGE;
	}
	if (errno != ENODEV)
		return target_fail(target, "list the devices");
	if (target_wanted)
		return fail("there is no device '%.40s'; 'utractl devices' lists them",
			    target_wanted);
	return fail("the utra module has found no accelerator; 'dmesg' may say why");
}

static int open_target(struct target *target, bool pick)
{
	int status;

	*target = (struct target){ .utra = utra_open(), .id = UTRA_ALL_DEVICES };
	if (!target->utra && errno == ENOENT)
		return fail("the utra module is not loaded; load it with 'modprobe utra'");
	if (!target->utra)
		return fail("cannot reach the kernel by generic netlink: %s", strerror(errno));

	status = pick ? pick_device(target) : EXIT_SUCCESS;
	if (status)
		target_close(target);
	return status;
}

int target_open(struct target *target)
{
	return open_target(target, true);
}

int target_open_any(struct target *target)
{
	return open_target(target, target_wanted);
}

void target_close(struct target *target)
{
	utra_close(target->utra);
	target->utra = NULL;
}
