// SPDX-License-Identifier: GPL-2.0-only
/* An engine that is reconfigured at random. A plan is freed as early as the module frees it. */
#include "common/diag.h"
#include "terminal.h"

static void commit(struct terminal *terminal, struct utra_plan *plan)
{
	if (terminal->l1.plan == terminal->latest) {
		free(terminal->previous);
		terminal->previous = terminal->latest;
	} else {
		free(terminal->latest);
	}
	terminal->latest = plan;
	plan->bank = terminal->previous && !terminal->previous->bank;
	utra_l1_stage(&terminal->l1, plan);
}

bool terminal_reconfigure(struct terminal *terminal, struct dice *dice)
{
	struct utra_plan *draft = xcalloc(1, sizeof(*draft));
	const struct utra_plan *latest = terminal->latest;
	bool running = terminal->l1.plan;
	struct utra_refusal why;

	draft->generation = latest ? latest->generation + 1 : 1;
	draft->activation_cfn = UTRA_NEXT_FRAME;
	if (dice_one_in(dice, 4))
		draft->activation_cfn = (terminal->l1.frame + dice_below(dice, 8)) % UTRA_CFNS;

	do {
		if (!running || dice_one_in(dice, 12))
			random_config_pick(dice, &draft->params);
		else
			memcpy(&draft->params, &latest->params, sizeof(draft->params));
		if (random_config_change(dice, draft, &terminal->board) &&
		    !(running && utra_plan_may_follow(draft, latest, &why))) {
			commit(terminal, draft);
			return true;
		}
	} while (!running);
	free(draft);
	return false;
}

void terminal_start(struct terminal *terminal, struct dice *dice)
{
	struct utra_start start = { .seed = dice_below(dice, U8_MAX + 1) };

	start.mid_call = !dice_one_in(dice, 3);
	if (start.mid_call)
		start.power = 1000 * (33 - (s32)dice_below(dice, dice_one_in(dice, 4) ? 154 : 40));
	terminal->latest->bank = 0;
	utra_l1_start(&terminal->l1, terminal->latest, &start);
}

void terminal_stop(struct terminal *terminal)
{
	if (terminal->l1.plan)
		utra_l1_halt(&terminal->l1, UTRA_CAUSE_REQUESTED);
	terminal->l1.plan = NULL;
	free(terminal->previous);
	terminal->previous = NULL;
}

bool terminal_slot(struct terminal *terminal, const struct utra_input *in)
{
	if (!utra_l1_answer(&terminal->l1, in, &terminal->out))
		return false;
	utra_l1_finish(&terminal->l1, in);
	return true;
}

u32 random_next_slot(struct dice *dice, u32 number, u32 mean_gap)
{
	static const u32 spans[] = { 1, 3, 30, 150, UTRA_HW_SLOT_PERIOD - 2 };
	u64 next = (u64)number + 1;

	if (dice_one_in(dice, mean_gap))
		next += 1 + (u64)dice_below(dice, spans[dice_below(dice, ARRAY_SIZE(spans))]);
	return next % UTRA_HW_SLOT_PERIOD;
}

void terminal_free(struct terminal *terminal)
{
	free(terminal->previous);
	free(terminal->latest);
}
