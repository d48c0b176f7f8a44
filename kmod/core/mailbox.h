/* SPDX-License-Identifier: GPL-2.0-only */
/* The driver's side of the mailbox protocol. */
#ifndef UTRA_CORE_MAILBOX_H
#define UTRA_CORE_MAILBOX_H

#include "core/backend.h"
#include "l1/l1.h"

/**
 * struct utra_identity - an accelerator on its board
 * @board: what it can do there
 * @max_silence: the watchdog's patience, ms; 0 for no end
 */
struct utra_identity {
	struct utra_board board;
	unsigned int max_silence;
};

/* Process context; the slot path's part is in mailbox_io.h. */
void utra_mailbox_await(const struct utra_backend *backend);
int utra_mailbox_identify(const struct utra_backend *backend, struct device *parent,
			  struct utra_identity *result);
unsigned int utra_mailbox_test(const struct utra_backend *backend);
void utra_mailbox_write_bank(const struct utra_backend *backend, u8 bank,
			     const struct utra_hw_setup *setup);
void utra_mailbox_write_setup(const struct utra_backend *backend, const struct utra_plan *plan);
void utra_mailbox_run(const struct utra_backend *backend, u8 bank);
void utra_mailbox_halt(const struct utra_backend *backend);

#endif /* UTRA_CORE_MAILBOX_H */
