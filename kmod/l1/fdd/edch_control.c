// SPDX-License-Identifier: GPL-2.0-only
/* E-HICH, E-RGCH and E-AGCH on the primary frequency, dedicated or common (6B). */
#include "l1/engine.h"

static void control_setup(const struct utra_plan *plan, struct utra_hw_setup *setup)
{
	if (plan->fdd.edch_control.schedule.cells.channels)
		setup->edch.set[0] = plan->fdd.edch_control.setup;
}

/* A common E-DCH's timing is known only with its resource. */
static void schedule_common(struct utra_l1 *l1)
{
	struct utra_edch_schedule *schedule = &l1->fdd.edch_control.common;
	u8 *offset = schedule->cells.frame_offset;
	unsigned int i;

	*schedule = l1->plan->fdd.edch_control.schedule;
	for (i = 0; i < UTRA_EDCH_CELLS; i++)
		offset[i] = (offset[i] + l1->fdd.frame_offset) % UTRA_FRAME_UNITS;
	utra_edch_schedule(schedule, utra_edch_plan(l1)->tti);
}

static void control_activate(struct utra_l1 *l1, const struct utra_plan *old, bool new_channel)
{
	const struct utra_edch_control_plan *plan = &l1->plan->fdd.edch_control;
	struct utra_edch_control *control = &l1->fdd.edch_control;
	bool run = plan->schedule.cells.channels && utra_sync_has_channel(&l1->fdd.sync);

	utra_option_run(l1, UTRA_OPTION_EDCH_CONTROL, run);
	control->announce = run && l1->plan->fdd.links.common;
	if (!run)
		return;

	if (new_channel || !old->fdd.edch_control.schedule.cells.channels ||
	    old->params.edch.tti != l1->plan->params.edch.tti)
		memset(&control->receiver, 0, sizeof(control->receiver));
	else
		utra_edch_change_cells(&control->receiver, &plan->setup,
				       &old->fdd.edch_control.setup);
	if (control->announce)
		schedule_common(l1);
}

static u8 control_request(struct utra_l1 *l1, const struct utra_hw_request *request)
{
	if (!l1->plan->params.edch.present)
		return UTRA_CAUSE_NOT_CONFIGURED;
	if (le16_to_cpu(request->value) > 1)
		return UTRA_CAUSE_BAD_VALUE;
	l1->fdd.edch_control.buffered = le16_to_cpu(request->value);
	return 0;
}

static noinline void announce(struct utra_l1 *l1, struct utra_output *out)
{
	const struct utra_common_e_hich_params *params = &l1->plan->params.common_e_hich;
	unsigned int resource = l1->fdd.common.resource;

	l1->fdd.edch_control.announce = false;
	out->command.ext |= cpu_to_le16(UTRA_HW_EXT_COMMON_HICH);
	out->common_hich = (struct utra_hw_common_hich){
		.frame_offset = l1->fdd.frame_offset,
		.code = params->n_codes ? params->codes[resource] : 0,
		.signature = params->n_signatures ? params->signatures[resource] : resource,
		.short_tti = utra_edch_plan(l1)->tti == 1,
	};
}

static bool asks_for_edch(const struct utra_hw_request *request)
{
	return request->type == UTRA_REQUEST_EDCH || request->type == UTRA_REQUEST_SECONDARY_EDCH;
}

static noinline void find_mac(struct utra_edch_control *control, const struct utra_input *in)
{
	unsigned int i;

	if (asks_for_edch(&in->report.request))
		control->host_mac = false;
	for (i = 0; i < UTRA_HOST_REQUESTS && in->host_request[i].type; i++)
		control->host_mac |= asks_for_edch(&in->host_request[i]);
}

void utra_edch_control_slot(struct utra_l1 *l1, const struct utra_input *in,
			    struct utra_output *out)
{
	const struct utra_edch_schedule *schedule = &l1->plan->fdd.edch_control.schedule;
	struct utra_edch_control *control = &l1->fdd.edch_control;
	u64 report = __le64_to_cpu(in->report.edch.channels);
	struct utra_hw_command *cmd = &out->command;

	if (unlikely(!utra_sync_has_channel(&l1->fdd.sync)))
		return;
	if (unlikely(l1->plan->fdd.links.common)) {
		schedule = &control->common;
		if (control->announce)
			announce(l1, out);
	}
	if (unlikely(control->host_mac || in->host_request[0].type))
		find_mac(control, in);
	if (!l1->fdd.phase)
		utra_edch_subframe(l1, &control->receiver,
				   le16_to_cpu(cmd->flags) & UTRA_HW_CMD_EDCH_START,
				   l1->fdd.edch.flags);
	cmd->edch.flags = cpu_to_le32(utra_edch_receive(l1, &control->receiver, schedule, report,
							0));
}

static void control_snapshot(const struct utra_l1 *l1, struct utra_snapshot *snapshot)
{
	unsigned int channels = l1->plan->fdd.edch_control.schedule.cells.channels;
	u8 grant = l1->fdd.edch_control.receiver.grant;

	if (!channels || !utra_sync_has_channel(&l1->fdd.sync))
		return;
	snapshot->edch_links = hweight32((channels | channels >> UTRA_HW_E_RGCH(0)) &
					 UTRA_EDCH_HICHS);
	if (grant)
		snapshot->absolute_grant = grant & UTRA_HW_GRANT_VALUE;
}

const struct utra_option utra_edch_control_option = {
	.build = utra_edch_control_build,
	.setup = control_setup,
	.activate = control_activate,
	.requests = BIT(UTRA_REQUEST_EDCH_BUFFER),
	.request = control_request,
	.slot = utra_edch_control_slot,
	.snapshot = control_snapshot,
};
