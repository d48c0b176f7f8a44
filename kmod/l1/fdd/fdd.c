// SPDX-License-Identifier: GPL-2.0-only
/* The order in which the FDD procedures run. */
#include "l1/engine.h"

void utra_fdd_set_time(struct utra_l1 *l1, unsigned int frame, unsigned int slot)
{
	l1->frame = frame;
	l1->slot = slot;
	l1->fdd.subframe = frame % UTRA_CFNS * UTRA_FRAME_SUBFRAMES + slot / UTRA_SUBFRAME_SLOTS;
	l1->fdd.phase = slot % UTRA_SUBFRAME_SLOTS;
}

void utra_fdd_start(struct utra_l1 *l1)
{
	struct utra_fdd *fdd = &l1->fdd;
	/* After a jump in time the accelerator may still hold a resource. */
	bool had_resource = fdd->common.stage != UTRA_COMMON_NONE;

	utra_rach_halt(l1, UTRA_CAUSE_MISSED_SLOT);
	memset(fdd, 0, sizeof(*fdd));
	fdd->common.announce = had_resource;
	utra_fdd_set_time(l1, l1->frame, l1->slot);
	if (l1->start.mid_call)
		fdd->sent_run = U8_MAX;
	utra_fdd_activate(l1, NULL);
}

static noinline void follow(struct utra_l1 *l1, const struct utra_plan *old, bool new_channel)
{
	bool new_gaps;

	l1->fdd.frame_offset = utra_links_frame_offset(l1);
	utra_dl_power_activate(l1, old, new_channel);
	utra_timing_activate(l1, new_channel);
	new_gaps = utra_gap_activate(l1, old);
	utra_gain_activate(l1);
	utra_edch_activate(l1, old, new_channel);
	utra_dtx_activate(l1, old, new_channel);
	utra_hs_activate(l1, old, new_channel, new_gaps);
	utra_cqi_activate(l1, old, new_channel);
	utra_options_activate(l1, old, new_channel);

	/* A beginning within a frame has missed the work of slot 0. */
	if (l1->slot)
		utra_gain_frame(l1);
}

void utra_fdd_tick(struct utra_l1 *l1)
{
	struct utra_fdd *fdd = &l1->fdd;

	if (unlikely(fdd->common.stage != UTRA_COMMON_NONE) && utra_common_advance(l1)) {
		follow(l1, l1->plan, true);
		return;
	}
	if (++fdd->phase < UTRA_SUBFRAME_SLOTS)
		return;
	fdd->phase = 0;
	if (++fdd->subframe == UTRA_CFN_SUBFRAMES)
		fdd->subframe = 0;

	if (!l1->slot)
		utra_gap_next_frame(l1);
	utra_dtx_shift(l1);
	utra_hs_shift(l1);
	utra_cqi_shift(l1);
	utra_edch_shift(l1);
}

void utra_fdd_activate(struct utra_l1 *l1, const struct utra_plan *old)
{
	bool dropped = old && l1->fdd.common.stage != UTRA_COMMON_NONE &&
		       !utra_common_survives(l1->plan, old);
	bool new_state = !old || l1->plan->fdd.links.state != old->fdd.links.state;

	if (dropped)
		utra_common_drop(l1, UTRA_CAUSE_RECONFIGURED);
	follow(l1, old, utra_sync_activate(l1, old) || dropped || new_state);
}

static noinline u8 release_resource(struct utra_l1 *l1)
{
	if (l1->fdd.common.stage == UTRA_COMMON_NONE)
		return UTRA_CAUSE_WRONG_STATE;
	utra_common_drop(l1, UTRA_CAUSE_REQUESTED);
	follow(l1, l1->plan, true);
	return 0;
}

u8 utra_fdd_request(struct utra_l1 *l1, const struct utra_hw_request *request)
{
	switch (request->type) {
	case UTRA_REQUEST_TFC:
		return utra_gain_request(l1, request);
	case UTRA_REQUEST_EDCH:
		return utra_edch_request(l1, request);
	case UTRA_REQUEST_EDCH_RELEASE:
		return release_resource(l1);
	default:
		return utra_options_request(l1, request);
	}
}

/* Decides whether the DPCCH goes out, and tells the receiver what to expect. */
static void schedule_dpcch(struct utra_l1 *l1, struct utra_hw_command *cmd)
{
	struct utra_fdd *fdd = &l1->fdd;
	u8 reasons = utra_dtx_slot(l1);

	if (reasons && utra_gap_has_tpc(&fdd->gap, l1->slot + 1))
		utra_command_flag(cmd, UTRA_HW_CMD_RX_DPCH);
	if (unlikely(fdd->gap.near)) {
		if (utra_gap_in(fdd->gap.downlink, l1->slot + 1))
			utra_command_flag(cmd, UTRA_HW_CMD_DL_GAP);
		if (utra_gap_in(fdd->gap.uplink, l1->slot)) {
			utra_command_flag(cmd, UTRA_HW_CMD_UL_GAP);
			l1->counters.gap_slots++;
			reasons = 0;
		}
	}
	fdd->uplink = fdd->sync.transmitter == UTRA_STATUS_TRANSMITTER_OFF ? 0 : reasons;
}

static void dedicated_slot(struct utra_l1 *l1, const struct utra_input *in,
			   struct utra_output *out)
{
	struct utra_hw_command *cmd = &out->command;
	struct utra_fdd *fdd = &l1->fdd;

	fdd->heard = utra_links_heard(l1, &l1->plan->fdd.links, fdd->dtx.silenced);
	fdd->serving_heard = fdd->heard >> l1->plan->fdd.links.serving & 1;
	schedule_dpcch(l1, cmd);

	if (l1->plan->params.hsdpa.present)
		utra_hs_transmit(l1, in, out);
	utra_edch_slot(l1, cmd);
	utra_dl_power_slot(l1, &in->report, cmd);
	utra_timing_slot(l1, cmd);
	utra_power_step(l1, in->report.tpc);
	if (!fdd->uplink)
		return;

	utra_command_flag(cmd, UTRA_HW_CMD_DPCCH);
	cmd->why_on = fdd->uplink;
	cmd->slot_format = utra_format(l1)->slot_format;
	utra_gain_slot(l1, cmd);
	utra_power_send(l1, cmd);
}

void utra_fdd_answer(struct utra_l1 *l1, const struct utra_input *in, struct utra_output *out)
{
	struct utra_fdd *fdd = &l1->fdd;

	if (!l1->slot) {
		utra_gap_frame_events(l1);
		utra_gain_frame(l1);
	}
	utra_gap_look(&fdd->gap, l1->slot);
	if (l1->plan->params.hsdpa.present)
		utra_hs_receive(l1, in, out);

	if (likely(utra_sync_has_channel(&fdd->sync))) {
		dedicated_slot(l1, in, out);
	} else {
		fdd->uplink = 0;
		fdd->heard = 0;
		fdd->serving_heard = false;
		utra_edch_slot(l1, &out->command);
	}
	if (fdd->options)
		utra_options_slot(l1, in, out);
	if (unlikely(fdd->common.announce))
		utra_common_announce(l1, out);
}

void utra_fdd_finish(struct utra_l1 *l1, const struct utra_input *in)
{
	struct utra_fdd *fdd = &l1->fdd;

	if (fdd->uplink) {
		if (fdd->sent_run < U8_MAX)
			fdd->sent_run++;
		l1->counters.dpcch_slots++;
	} else {
		fdd->sent_run = 0;
	}
	if (unlikely(fdd->finishing))
		utra_options_finish(l1, in);
	if (l1->plan->params.hsdpa.present)
		utra_cqi_finish(l1, in);
	if (unlikely(!utra_sync_has_channel(&fdd->sync)))
		return;

	utra_power_finish(l1);
	utra_dl_power_finish(l1, &in->report);
	utra_timing_finish(l1, in);
	utra_sync_finish(l1, &in->report);
}

void utra_fdd_snapshot(const struct utra_l1 *l1, struct utra_snapshot *snapshot)
{
	const struct utra_fdd *fdd = &l1->fdd;

	snapshot->links = l1->plan->fdd.links.count;
	snapshot->dpcch = !!fdd->uplink;
	snapshot->rrc_state = l1->plan->fdd.links.state;
	utra_sync_snapshot(l1, snapshot);
	utra_common_snapshot(l1, snapshot);
	utra_cqi_snapshot(l1, snapshot);
	utra_options_snapshot(l1, snapshot);
	if (!utra_sync_has_channel(&fdd->sync))
		return;

	utra_power_snapshot(l1, snapshot);
	utra_gain_snapshot(l1, snapshot);
	utra_dl_power_snapshot(l1, snapshot);
	utra_timing_snapshot(l1, snapshot);
	utra_gap_snapshot(l1, snapshot);
	utra_edch_snapshot(l1, snapshot);
	utra_dtx_snapshot(l1, snapshot);
}
