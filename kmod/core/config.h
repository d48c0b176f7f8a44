/* SPDX-License-Identifier: GPL-2.0-only */
/* A device's plans, and the transactions that replace them. */
#ifndef UTRA_CORE_CONFIG_H
#define UTRA_CORE_CONFIG_H

#include "core/device.h"

int utra_config_init(struct utra_device *dev);
void utra_config_free(struct utra_device *dev);

/* All that follow need the device's lock. */

/*
 * A transaction: begin, change the draft's params and activation CFN, build,
 * and then either commit or abort, all without letting go of the lock.
 */
struct utra_plan *utra_config_begin(struct utra_device *dev, bool replace);
void utra_config_commit(struct utra_device *dev, struct utra_plan *draft);
void utra_config_abort(struct utra_plan *draft);

/* For start and stop */
int utra_config_check(struct utra_device *dev, struct utra_refusal *why);
void utra_config_load(struct utra_device *dev);
void utra_config_settle(struct utra_device *dev);

#endif /* UTRA_CORE_CONFIG_H */
