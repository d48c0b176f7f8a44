/* SPDX-License-Identifier: GPL-2.0-only */
/* The device that a command is about. Functions return an exit status, having said why. */
#ifndef UTRACTL_TARGET_H
#define UTRACTL_TARGET_H

#include <utra.h>

#include "common/config.h"
#include "utractl/command.h"

/**
 * struct target - a connection and a device
 * @utra: the connection
 * @id: the device's number
 * @name: the device's name
 */
struct target {
	struct utra *utra;
	uint32_t id;
	char name[32];
};

/* The NAME of "dev NAME" on the command line, or NULL */
extern const char *target_wanted;

/* Connects and picks the device named, or the only one. After a failure nothing is open. */
int target_open(struct target *target);
/* The same, but with no device named the id is UTRA_ALL_DEVICES. */
int target_open_any(struct target *target);
void target_close(struct target *target);

/* Says why the last library call failed, as "cannot ACTION utra0: cause". */
int target_fail(const struct target *target, const char *action);

/* The words of every transaction: pass &at and &dry_run to keywords_parse(). */
struct transaction {
	struct keyword at;
	struct keyword dry_run;
};

#define TRANSACTION_INIT { \
	.at = { .name = "at", .kind = KEYWORD_NUMBER, .spec = { .max = 255 } }, \
	.dry_run = { .name = "dry-run" }, \
}

/* Both open the device, commit, print the result if JSON is wanted, and close it. */
int transaction_replace(const struct transaction *how, const struct utra_params *params);
int transaction_patch(const struct transaction *how, const struct config_patch *patch,
		      bool replace);

/* Reads the configuration last committed. */
int target_read_params(const struct target *target, struct utra_params *params);

#endif /* UTRACTL_TARGET_H */
