// SPDX-License-Identifier: GPL-2.0-only
/* An engine on the bench: configured from text, and stepped one report at a time. */
#include "common/config.h"

#include "rig.h"

int rig_plan(struct utra_plan *plan, const char *settings, struct utra_refusal *why)
{
	char *copy = strdup(settings), *rest = copy, *line;

	utra_params_init(&plan->params);
	while ((line = strsep(&rest, ";"))) {
		char *section, *key;
		struct diag diag;

		line += strspn(line, " ");
		section = strsep(&line, " ");
		key = strsep(&line, " ");
		if (*section && config_set(&plan->params, section, key, line, &diag))
			fail_msg("cannot set %s %s", section, key);
	}
	free(copy);
	plan->activation_cfn = UTRA_NEXT_FRAME;
	return utra_plan_build(plan, &config_any_board, why);
}

static void blank_report(struct rig *rig, u32 slot)
{
	rig->in = (struct utra_input){
		.report = { .slot = cpu_to_le32(slot), .rscp = cpu_to_le16((u16)-8000) },
	};
}

struct rig *rig_start(const char *settings, u32 first)
{
	static struct rig rig;
	struct utra_refusal why;

	memset(&rig, 0, sizeof(rig));
	if (rig_plan(&rig.plan, settings, &why))
		fail_msg("%s", why.rule);
	utra_l1_start(&rig.l1, &rig.plan, &(struct utra_start){ .power = -10000, .mid_call = true });
	blank_report(&rig, first);
	return &rig;
}

bool rig_step(struct rig *rig)
{
	bool answered = utra_l1_answer(&rig->l1, &rig->in, &rig->out);

	if (answered)
		utra_l1_finish(&rig->l1, &rig->in);
	blank_report(rig, (rig->l1.number + 1) % UTRA_HW_SLOT_PERIOD);
	return answered;
}

void rig_run(struct rig *rig, unsigned int slots)
{
	while (slots--)
		assert_true(rig_step(rig));
}

const struct utra_hw_event *rig_event(const struct rig *rig, u8 type)
{
	unsigned int i;

	if (!(le16_to_cpu(rig->out.command.ext) & UTRA_HW_EXT_EVENTS))
		return NULL;
	for (i = 0; i < UTRA_HW_EVENTS; i++)
		if (rig->out.events.event[i].type == type)
			return &rig->out.events.event[i];
	return NULL;
}
