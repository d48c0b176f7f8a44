/* SPDX-License-Identifier: GPL-2.0-only */
/* An engine on the bench: configured from text, and stepped one report at a time. */
#ifndef UTRA_TESTS_RIG_H
#define UTRA_TESTS_RIG_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "l1/l1.h"

/* Tests change @in between steps; a step leaves it holding a good, empty report. */
struct rig {
	struct utra_plan plan;
	struct utra_l1 l1;
	struct utra_input in;
	struct utra_output out;
};

/* Sets keys from lines of "SECTION [KEY VALUE]", separated by ';', and builds the plan. */
int rig_plan(struct utra_plan *plan, const char *settings, struct utra_refusal *why);

/* Starts in mid-call at -10 dBm, with the first report for slot @first. */
struct rig *rig_start(const char *settings, u32 first);
bool rig_step(struct rig *rig);
void rig_run(struct rig *rig, unsigned int slots);

/* The last command's first event of this type, or NULL */
const struct utra_hw_event *rig_event(const struct rig *rig, u8 type);

static inline bool rig_sends(const struct rig *rig)
{
	return le16_to_cpu(rig->out.command.flags) & UTRA_HW_CMD_DPCCH;
}

#endif /* UTRA_TESTS_RIG_H */
