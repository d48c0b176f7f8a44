// SPDX-License-Identifier: GPL-2.0-only
/* Follows a log, message by message, to the configuration that it leaves in force. */
#include <search.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "common/config.h"

#include "capture.h"
#include "import.h"
#include "rule.h"
#include "segment.h"

/**
 * struct log - the progress through a log
 * @state: after the last good message
 * @draft: what the present message works on
 * @fallback: the state before the last order that can fail
 * @failure: the name of that order's failure message, or NULL
 * @transaction: its transaction identifier
 * @last_order: a hash of the last order, or 0 if the terminal has sent something since
 * @last_number: its number
 * @segments: system information that is not whole yet
 * @before: for @step
 * @after: for @step
 * @step: told of each message that was taken, or NULL
 * @reported: a tsearch() tree of the elements reported as not handled
 * @upto: most messages to read
 * @number: of the present message
 * @packets: packets so far, with or without RRC
 * @taken: messages that were applied
 * @foreign: messages that do not concern layer 1
 */
struct log {
	struct rrc_state state;
	struct rrc_state draft;
	struct rrc_state fallback;
	const char *failure;
	int transaction;
	u64 last_order;
	unsigned int last_number;
	struct sib_segments segments;
	struct utra_params before;
	struct utra_params after;
	void (*step)(const struct rrc_step *step);
	void *reported;
	unsigned int upto;
	unsigned int number;
	unsigned int packets;
	unsigned int taken;
	unsigned int foreign;
};

static int compare_names(const void *a, const void *b)
{
	return strcmp(a, b);
}

/* Names each element once in a log, with the one around it. */
static void report_element(struct log *log, const struct ie *top, const struct ie *ie)
{
	const struct ie *around = ie->parent;
	char path[2 * IE_NAME_SIZE];

	snprintf(path, sizeof(path), "%s%s%s", around == top ? "" : around->name,
		 around == top ? "" : "/", ie->name);
	if (tfind(path, &log->reported, compare_names))
		return;
	must_have(tsearch(xstrdup(path), &log->reported, compare_names));
	message("message %u (%s): not handled: %s", log->number, top->name, path);
}

static void report_unhandled(struct log *log, const struct ie *top)
{
	const struct ie *ie = top->dismissed ? NULL : top->child;

	for (; ie; ie = ie_walk(top, ie, ie->seen && !ie->dismissed))
		if (!ie->seen)
			report_element(log, top, ie);
}

static int transaction_of(struct ie *top)
{
	return ie_value(top, "rrc-TransactionIdentifier", RRC_NONE);
}

static void take_failure(struct log *log, struct rrc_import *import)
{
	int transaction = transaction_of(import->message);

	if (!log->failure || !ie_is(import->message, log->failure) ||
	    (transaction != RRC_NONE && transaction != log->transaction)) {
		rrc_refuse(import, "the order that failed is not the last one taken");
		return;
	}
	rrc_state_revert(import->state, &log->fallback);
}

/* Called before the state moves on. A measurement that changes no gap has nothing to undo. */
static void remember(struct log *log, struct ie *top, const struct rrc_message *type, u64 hash)
{
	if (type->role == RRC_BROADCAST)
		return;
	log->last_order = type->role == RRC_ORDER ? hash : 0;
	log->last_number = log->number;
	if (log->failure && ie_is(top, "measurementControl") &&
	    !ie_find(top, "dpch-CompressedModeStatusInfo"))
		return;
	log->failure = type->failure;
	log->transaction = transaction_of(top);
	if (type->failure)
		log->fallback = log->state;
}

static void report_step(struct log *log, const struct ie *top)
{
	struct diag diag;

	log->before = log->after;
	rrc_state_params(&log->state, &log->after, NULL);
	log->step(&(struct rrc_step){ log->number, top->name, &log->before, &log->after });
	if (config_validate(&log->after, NULL, &diag))
		message("message %u (%s) leaves a configuration that is not valid: %s", log->number,
			top->name, diag.text);
}

static void take_message(struct log *log, struct ie *top, const struct rrc_message *type)
{
	struct rrc_import import = {
		.state = &log->draft,
		.old = &log->state,
		.params = &log->draft.stored,
		.tfcs = log->draft.transport.tfc,
		.message = top,
	};
	u64 hash = ie_hash(top);

	log->draft = log->state;
	if (!ie_branch_known(top))
		rrc_refuse(&import, "it is of a later release than tshark knows");
	ie_unwrap(top);
	if (type->role == RRC_FAILURE)
		take_failure(log, &import);
	else if (hash == log->last_order)
		rrc_refuse(&import, "it repeats message %u", log->last_number);
	rrc_apply_rules(&import, type->rules, top);
	if (*import.error) {
		message("message %u (%s) is skipped: %s", log->number, top->name, import.error);
		return;
	}
	if (import.note)
		message("message %u (%s): %s", log->number, top->name, import.note);
	report_unhandled(log, top);
	remember(log, top, type, hash);
	log->state = log->draft;
	log->taken++;
	if (log->step)
		report_step(log, top);
}

/*
 * Returns whether @root held anything for layer 1. A broadcast packet may hold
 * several blocks. A name with no content only refers to one.
 */
static bool take_all(struct log *log, struct ie *root)
{
	const struct rrc_message *type = NULL;
	bool found = false;
	struct ie *ie;

	for (ie = root ? root->child : NULL; ie; ie = ie_walk(root, ie, !type)) {
		type = ie->child ? rrc_message_of(ie) : NULL;
		if (type) {
			take_message(log, ie, type);
			found = true;
		} else if (sib_is_segment(ie)) {
			found |= take_all(log, sib_add_segment(&log->segments, ie, log->number));
		}
	}
	return found;
}

static bool take_packet(struct rrc_packet *packet, void *arg)
{
	struct log *log = arg;

	if (log->number == log->upto)
		return false;
	log->packets++;
	if (!packet->has_rrc)
		return true;
	log->number++;
	if (!packet->malformed)
		log->foreign += !take_all(log, &packet->root);
	else if (log->packets == log->number)
		message("message %u is skipped: it is truncated or malformed", log->number);
	else
		message("message %u is skipped: it is truncated or malformed (packet %u)",
			log->number, log->packets);
	return log->number < log->upto;
}

static void remark(const char *text)
{
	message("%s", text);
}

static int conclude(const struct log *log, const char *name, struct utra_params *params,
		    struct diag *diag)
{
	if (log->packets > log->number)
		message("%u of %u packets hold no UMTS RRC message, and have no number",
			log->packets - log->number, log->packets);
	if (log->foreign)
		message("%u of %u messages do not configure layer 1", log->foreign, log->number);
	if (!log->taken && log->number < log->upto)
		return diag_set(diag, "%s: no usable RRC message that configures layer 1", name);

	rrc_state_params(&log->state, params, remark);
	if (config_validate(params, NULL, diag))
		return diag_set(diag, "%s: the configuration after message %u is not valid: %s",
				name, log->number, diag->text);
	return 0;
}

int rrc_import_log(const char *path, unsigned int upto, void (*step)(const struct rrc_step *),
		   struct utra_params *params, struct diag *diag)
{
	int capture = capture_open(path, diag);
	struct log *log;
	int err;

	if (capture < 0)
		return -1;
	log = xcalloc(1, sizeof(*log));
	log->upto = upto;
	log->step = step;
	rrc_state_init(&log->state);
	rrc_state_params(&log->state, &log->after, NULL);

	err = tshark_decode(capture, file_name(path), take_packet, log, diag);
	sib_finish(&log->segments);
	err = err ?: conclude(log, file_name(path), params, diag);
	tdestroy(log->reported, free);
	free(log);
	close(capture);
	return err;
}
