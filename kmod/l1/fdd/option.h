/* SPDX-License-Identifier: GPL-2.0-only */
/* The FDD procedures that most slots do without. One that is not running costs nothing. */
#ifndef UTRA_L1_FDD_OPTION_H
#define UTRA_L1_FDD_OPTION_H

#include "l1/fdd/diversity.h"
#include "l1/fdd/edch_control.h"
#include "l1/fdd/ipdl.h"
#include "l1/fdd/rach.h"
#include "l1/fdd/sccpch.h"
#include "l1/fdd/search.h"
#include "l1/fdd/secondary.h"
#include "l1/fdd/ssdt.h"

/* In the order in which they run, after the dedicated channel has made its command */
#define UTRA_OPTIONS(X)			\
	X(SECONDARY, secondary)		\
	X(EDCH_CONTROL, edch_control)	\
	X(SSDT, ssdt)			\
	X(DIVERSITY, diversity)		\
	X(RACH, rach)			\
	X(SEARCH, search)		\
	X(SCCPCH, sccpch)		\
	X(IPDL, ipdl)

#define UTRA_OPTION_ID(NAME, name)	UTRA_OPTION_##NAME,
#define UTRA_OPTION_PLAN(NAME, name)	struct utra_##name##_plan name;
#define UTRA_OPTION_STATE(NAME, name)	struct utra_##name name;
#define UTRA_OPTION_EXTERN(NAME, name)	extern const struct utra_option utra_##name##_option;

enum utra_option_id {
	UTRA_OPTIONS(UTRA_OPTION_ID)
	UTRA_N_OPTIONS
};

/**
 * struct utra_option - an optional procedure; any member may be left out
 * @build: runs after the dedicated channel's
 * @setup: fills in its part of a setup bank
 * @activate: follows a start (no @old), a new plan, or a common E-DCH resource
 *	taken or given up (@old is the plan in force). With @new_channel the
 *	uplink or the RRC state is new, and the slot need not be slot 0.
 * @requests: a bit for each enum utra_request_type that it takes
 * @request: 0, or the enum utra_cause of its refusal
 * @slot: adds to the command, while it runs
 * @finish: after the doorbell, while it runs
 * @snapshot: fills in its status fields, running or not
 */
struct utra_option {
	int (*build)(struct utra_plan *plan, struct utra_refusal *why);
	void (*setup)(const struct utra_plan *plan, struct utra_hw_setup *setup);
	void (*activate)(struct utra_l1 *l1, const struct utra_plan *old, bool new_channel);
	u32 requests;
	u8 (*request)(struct utra_l1 *l1, const struct utra_hw_request *request);
	void (*slot)(struct utra_l1 *l1, const struct utra_input *in, struct utra_output *out);
	void (*finish)(struct utra_l1 *l1, const struct utra_input *in);
	void (*snapshot)(const struct utra_l1 *l1, struct utra_snapshot *snapshot);
};

UTRA_OPTIONS(UTRA_OPTION_EXTERN)

/* Says whether an option's slot and finish are to be called. */
void utra_option_run(struct utra_l1 *l1, enum utra_option_id id, bool run);

int utra_options_build(struct utra_plan *plan, struct utra_refusal *why);
void utra_options_setup(const struct utra_plan *plan, struct utra_hw_setup *setup);
void utra_options_activate(struct utra_l1 *l1, const struct utra_plan *old, bool new_channel);
u8 utra_options_request(struct utra_l1 *l1, const struct utra_hw_request *request);
void utra_options_slot(struct utra_l1 *l1, const struct utra_input *in, struct utra_output *out);
void utra_options_finish(struct utra_l1 *l1, const struct utra_input *in);
void utra_options_snapshot(const struct utra_l1 *l1, struct utra_snapshot *snapshot);

#endif /* UTRA_L1_FDD_OPTION_H */
