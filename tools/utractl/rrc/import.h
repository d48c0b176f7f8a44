/* SPDX-License-Identifier: GPL-2.0-only */
/* Follows a log, message by message, to the configuration that it leaves in force. */
#ifndef UTRACTL_RRC_IMPORT_H
#define UTRACTL_RRC_IMPORT_H

#include "common/diag.h"
#include "l1/params.h"

/**
 * struct rrc_step - what one message did
 * @number: its place among the log's RRC messages, from 1
 * @name: its ASN.1 name
 * @before: the configuration in force before it
 * @after: and after it, not validated
 */
struct rrc_step {
	unsigned int number;
	const char *name;
	const struct utra_params *before;
	const struct utra_params *after;
};

/*
 * Fills @params with the valid configuration after the first @upto messages of
 * @path. What it skips or does not handle goes to stderr. @step may be NULL.
 */
int rrc_import_log(const char *path, unsigned int upto, void (*step)(const struct rrc_step *),
		   struct utra_params *params, struct diag *diag);

/* A step function that lists the sections and keys that changed */
void rrc_output_changes(const struct rrc_step *step);

#endif /* UTRACTL_RRC_IMPORT_H */
