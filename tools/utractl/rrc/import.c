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

/**
 * struct log - the progress through a log
 * @state: after the last good message
 * @draft: what the present message works on
 * @before: for @step
 * @after: for @step
 * @step: told of each message that was taken, or NULL
 * @reported: a tsearch() tree of the elements reported as not handled
 * @upto: most messages to read
 * @number: of the present message
 * @taken: messages that were applied
 * @foreign: messages that do not concern layer 1
 */
struct log {
	struct rrc_state state;
	struct rrc_state draft;
	struct utra_params before;
	struct utra_params after;
	void (*step)(const struct rrc_step *step);
	void *reported;
	unsigned int upto;
	unsigned int number;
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

static void take_message(struct log *log, struct ie *top, const struct rrc_rule *rules)
{
	struct rrc_import import = { .state = &log->draft, .message = top };

	log->draft = log->state;
	ie_unwrap(top);
	rrc_apply_rules(&import, rules, top);
	if (*import.error) {
		message("message %u (%s) is skipped: %s", log->number, top->name, import.error);
		return;
	}
	report_unhandled(log, top);
	log->state = log->draft;
	log->taken++;

	if (log->step) {
		log->before = log->after;
		rrc_state_params(&log->state, &log->after, NULL);
		log->step(&(struct rrc_step){ log->number, top->name, &log->before, &log->after });
	}
}

/* Segments are not put together, so those of a block that would be used are named. */
static void report_segment(const struct log *log, const struct ie *ie)
{
	int block;

	if (!ie_is(ie, "sib-Type") || !strstr(ie->parent->name, "Segment"))
		return;
	block = ie_number_in(ie->label);
	if (!strncmp(ie->label, "systemInformation", 17) && (block == 1 || block == 5 || block == 7))
		message("message %u has a segment of SIB%d, which is skipped", log->number, block);
}

/* A broadcast packet may hold several blocks. A name with no content only refers to one. */
static bool take_packet(struct rrc_packet *packet, void *arg)
{
	const struct rrc_rule *rules = NULL;
	struct ie *root = &packet->root;
	struct log *log = arg;
	bool foreign = true;
	struct ie *ie;

	if (log->number == log->upto)
		return false;
	log->number++;
	if (packet->malformed) {
		message("message %u is skipped: it is truncated or malformed", log->number);
		return true;
	}
	for (ie = root->child; ie; ie = ie_walk(root, ie, !rules)) {
		report_segment(log, ie);
		rules = ie->child ? rrc_message_rules(ie) : NULL;
		if (rules) {
			take_message(log, ie, rules);
			foreign = false;
		}
	}
	log->foreign += foreign;
	return log->number < log->upto;
}

static void remark(const char *text)
{
	message("%s", text);
}

static int conclude(const struct log *log, const char *name, struct utra_params *params,
		    struct diag *diag)
{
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

	err = tshark_decode(capture, file_name(path), take_packet, log, diag) ?:
	      conclude(log, file_name(path), params, diag);
	tdestroy(log->reported, free);
	free(log);
	close(capture);
	return err;
}
