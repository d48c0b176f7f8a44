/* SPDX-License-Identifier: GPL-2.0-only */
/* The accelerator's side of a mailbox: UTRA_HW_SIZE bytes that a driver shares. */
#ifndef SIM_MAILBOX_H
#define SIM_MAILBOX_H

#include "l1/engine.h"

/* Clears the mailbox and writes an identity in lockstep; @max_power is in 0.001 dBm. */
void sim_mailbox_init(void *mailbox, u32 capabilities, s32 max_power);

/* Leaves lockstep: from the next start the driver's watchdog allows @ms, or with 0 its default. */
void sim_mailbox_max_silence(void *mailbox, u16 ms);

/* Whether the driver has set UTRA_HW_CONTROL_RUN */
bool sim_mailbox_running(const void *mailbox);

/* The bank that the driver asked to start with */
unsigned int sim_mailbox_first_bank(const void *mailbox);

const struct utra_hw_setup *sim_mailbox_setup(const void *mailbox, unsigned int bank);

/* Writes a report and its flagged extensions, first word last. The interrupt is to follow. */
void sim_mailbox_post(void *mailbox, const struct utra_input *in);

/* Reads the command and its flagged extensions, if it is the one for slot @number. */
bool sim_mailbox_fetch(const void *mailbox, u32 number, struct utra_output *out);

/*
 * Makes a report for slot @number in which nothing was received, measured or
 * requested. @in is zeroed or an earlier report: only its flagged extensions are cleared.
 */
void sim_report_init(struct utra_input *in, u32 number);

/* Adds a MAC request, in the extension if need be. Returns false if there is no room. */
bool sim_report_request(struct utra_input *in, const struct utra_hw_request *request);

#endif /* SIM_MAILBOX_H */
