// SPDX-License-Identifier: GPL-2.0-only
/* The FDD procedures that most slots do without. */
#include "l1/engine.h"

#define OPTION_ADDRESS(NAME, name) &utra_##name##_option,

static const struct utra_option *const options[] = {
	UTRA_OPTIONS(OPTION_ADDRESS)
};

void utra_option_run(struct utra_l1 *l1, enum utra_option_id id, bool run)
{
	if (run) {
		l1->fdd.options |= !!options[id]->slot << id;
		l1->fdd.finishing |= !!options[id]->finish << id;
	} else {
		l1->fdd.options &= ~BIT(id);
		l1->fdd.finishing &= ~BIT(id);
	}
}

int utra_options_build(struct utra_plan *plan, struct utra_refusal *why)
{
	unsigned int i;
	int err = 0;

	for (i = 0; !err && i < UTRA_N_OPTIONS; i++)
		if (options[i]->build)
			err = options[i]->build(plan, why);
	return err;
}

void utra_options_setup(const struct utra_plan *plan, struct utra_hw_setup *setup)
{
	unsigned int i;

	for (i = 0; i < UTRA_N_OPTIONS; i++)
		if (options[i]->setup)
			options[i]->setup(plan, setup);
}

void utra_options_activate(struct utra_l1 *l1, const struct utra_plan *old, bool new_channel)
{
	unsigned int i;

	for (i = 0; i < UTRA_N_OPTIONS; i++)
		if (options[i]->activate)
			options[i]->activate(l1, old, new_channel);
}

noinline u8 utra_options_request(struct utra_l1 *l1, const struct utra_hw_request *request)
{
	unsigned int i;

	for (i = 0; request->type < 32 && i < UTRA_N_OPTIONS; i++)
		if (options[i]->requests & 1U << request->type)
			return options[i]->request(l1, request);
	return UTRA_CAUSE_NOT_CONFIGURED;
}

void utra_options_slot(struct utra_l1 *l1, const struct utra_input *in, struct utra_output *out)
{
	unsigned int rest;

	/* The usual one in a call is worth a direct call. */
	if (likely(l1->fdd.options == BIT(UTRA_OPTION_EDCH_CONTROL))) {
		utra_edch_control_slot(l1, in, out);
		return;
	}
	for (rest = l1->fdd.options; rest; rest &= rest - 1)
		options[__ffs(rest)]->slot(l1, in, out);
}

void utra_options_finish(struct utra_l1 *l1, const struct utra_input *in)
{
	unsigned int rest;

	for (rest = l1->fdd.finishing; rest; rest &= rest - 1)
		options[__ffs(rest)]->finish(l1, in);
}

void utra_options_snapshot(const struct utra_l1 *l1, struct utra_snapshot *snapshot)
{
	unsigned int i;

	for (i = 0; i < UTRA_N_OPTIONS; i++)
		if (options[i]->snapshot)
			options[i]->snapshot(l1, snapshot);
}
