// SPDX-License-Identifier: GPL-2.0-only
/* Activation and synchronisation of the secondary uplink frequency (6B, 4.3.1.2). */
#include "l1/engine.h"

static const struct utra_hw_secondary_report no_report = {
	.sir = cpu_to_le16((u16)UTRA_HW_NO_LEVEL),
	.tpc_error = cpu_to_le16(UTRA_HW_NO_ERROR_RATE),
};

static const struct utra_hw_secondary_report *report_of(const struct utra_input *in)
{
	return in->report.ext & cpu_to_le16(UTRA_HW_EXT_SECONDARY_REPORT) ? &in->secondary_report :
									    &no_report;
}

static void turn_on(struct utra_l1 *l1, u8 cause)
{
	struct utra_secondary *secondary = &l1->fdd.secondary;

	if (!secondary->started)
		secondary->preamble_left = l1->plan->params.secondary_uplink.preamble;
	secondary->started = true;
	secondary->fresh = true;
	secondary->state = secondary->preamble_left ? UTRA_STATUS_SECONDARY_UPLINK_PREAMBLE :
						      UTRA_STATUS_SECONDARY_UPLINK_ON;
	utra_emit(l1, UTRA_EVENT_TX_ON, cause, UTRA_SECONDARY, 0);
}

static void turn_off(struct utra_l1 *l1, u8 state, u8 cause)
{
	struct utra_secondary *secondary = &l1->fdd.secondary;

	if (secondary->state > UTRA_STATUS_SECONDARY_UPLINK_OFF)
		utra_emit(l1, UTRA_EVENT_TX_OFF, cause, UTRA_SECONDARY, 0);
	secondary->state = state;
}

static void begin(struct utra_l1 *l1)
{
	struct utra_secondary *secondary = &l1->fdd.secondary;

	memset(secondary, 0, offsetof(struct utra_secondary, quality));
	secondary->state = UTRA_STATUS_SECONDARY_UPLINK_ESTABLISHING;
	secondary->subframe = l1->fdd.subframe;
	secondary->total = S32_MIN;
	secondary->tpc_up = true;
	secondary->link.index = UTRA_SECONDARY;
	utra_supervision_enter(l1, &secondary->link, UTRA_STATUS_CHANNEL_ESTABLISHING);
	utra_quality_reset(&secondary->quality, false);
	utra_emit(l1, UTRA_EVENT_SYNC_START, UTRA_CAUSE_PROCEDURE_A, UTRA_SECONDARY,
		  l1->plan->fdd.secondary.links.count);
}

static void end(struct utra_l1 *l1, u8 cause)
{
	utra_secondary_flush(l1, cause);
	turn_off(l1, UTRA_STATUS_SECONDARY_UPLINK_INACTIVE, cause);
}

static void secondary_activate(struct utra_l1 *l1, const struct utra_plan *old, bool new_channel)
{
	const struct utra_secondary_plan *plan = &l1->plan->fdd.secondary;
	struct utra_secondary *secondary = &l1->fdd.secondary;

	utra_option_run(l1, UTRA_OPTION_SECONDARY, plan->links.count);
	if (secondary->state == UTRA_STATUS_SECONDARY_UPLINK_INACTIVE)
		return;

	if (new_channel || !l1->fdd.hs.secondary_uplink ||
	    l1->plan->params.secondary_uplink.uarfcn != old->params.secondary_uplink.uarfcn ||
	    !utra_links_kept(&plan->links, &old->fdd.secondary.links)) {
		end(l1, UTRA_CAUSE_RECONFIGURED);
		return;
	}
	if (l1->plan->params.edch.table != old->params.edch.table)
		utra_secondary_flush(l1, UTRA_CAUSE_RECONFIGURED);
	utra_edch_change_cells(&secondary->receiver, &plan->control.setup,
			       &old->fdd.secondary.control.setup);
}

/* Returns true if the frequency is active in this slot. */
static bool follow_orders(struct utra_l1 *l1)
{
	bool active = l1->fdd.secondary.state != UTRA_STATUS_SECONDARY_UPLINK_INACTIVE;
	bool has_primary = utra_sync_has_channel(&l1->fdd.sync);
	bool wanted = l1->fdd.hs.secondary_uplink && has_primary;

	if (wanted && !active)
		begin(l1);
	else if (active && !wanted)
		end(l1, has_primary ? UTRA_CAUSE_ORDER : UTRA_CAUSE_LINK_FAILURE);
	return wanted;
}

static void secondary_slot(struct utra_l1 *l1, const struct utra_input *in, struct utra_output *out)
{
	const struct utra_edch_schedule *schedule = &l1->plan->fdd.secondary.control.schedule;
	const struct utra_hw_secondary_report *report = report_of(in);
	struct utra_secondary *secondary = &l1->fdd.secondary;
	struct utra_hw_command own = { };
	u32 control;

	if (!follow_orders(l1))
		return;
	utra_secondary_transmit(l1, report, &own, &out->command);
	if (!l1->fdd.phase)
		utra_edch_subframe(l1, &secondary->receiver, secondary->edch.active,
				   secondary->edch.flags);
	control = utra_edch_receive(l1, &secondary->receiver, schedule,
				    __le64_to_cpu(report->edch.channels), UTRA_SECONDARY);

	out->command.ext |= cpu_to_le16(UTRA_HW_EXT_SECONDARY);
	out->secondary = (struct utra_hw_secondary){
		.flags = own.flags,
		.etfci = own.etfci,
		.edch_codes = own.edch_codes,
		.dpcch_power = own.dpcch_power,
		.total_power = own.total_power,
		.a_ec = own.a_ec,
		.a_ed = { own.a_ed[0], own.a_ed[1] },
		.edch.flags = cpu_to_le32(control),
		.slot_format = own.slot_format,
		.why_step = own.why_step,
	};
}

static enum utra_primitive judge_frame(struct utra_l1 *l1)
{
	const struct utra_sync_params *params = &l1->plan->params.sync;
	struct utra_secondary *secondary = &l1->fdd.secondary;
	const struct utra_quality *quality = &secondary->quality;
	struct utra_errors window = l1->fdd.dtx.on ? quality->slots : quality->frames;
	bool first_phase = secondary->settled < UTRA_SETTLING_FRAMES;

	if (first_phase) {
		secondary->settled += secondary->started;
		window = utra_quality_recent(quality, UTRA_FIRST_PHASE_FRAMES);
	}
	if (secondary->age < UTRA_FIRST_PHASE_SLOTS || !utra_quality_recent(quality, 1).slots)
		return UTRA_NO_PRIMITIVE;
	if (!first_phase && utra_errors_above(window, params->qout))
		return UTRA_OUT_OF_SYNC;
	return utra_errors_below(window, params->qin) ? UTRA_IN_SYNC : UTRA_NO_PRIMITIVE;
}

static void end_frame(struct utra_l1 *l1)
{
	struct utra_secondary *secondary = &l1->fdd.secondary;
	enum utra_primitive primitive;

	utra_quality_end_frame(&secondary->quality);
	if (secondary->preamble_left && !--secondary->preamble_left)
		secondary->state = UTRA_STATUS_SECONDARY_UPLINK_ON;
	primitive = judge_frame(l1);
	utra_supervision_frame(l1, &secondary->link, primitive, UTRA_CAUSE_QUALITY);

	if (secondary->link.state == UTRA_STATUS_CHANNEL_FAILED) {
		/* TS 25.331 8.5.6: the call goes on, and another order may try again. */
		l1->fdd.hs.secondary_uplink = false;
		end(l1, UTRA_CAUSE_LINK_FAILURE);
	} else if (primitive == UTRA_OUT_OF_SYNC) {
		turn_off(l1, UTRA_STATUS_SECONDARY_UPLINK_OFF, UTRA_CAUSE_QUALITY);
	} else if (primitive == UTRA_IN_SYNC &&
		   secondary->state <= UTRA_STATUS_SECONDARY_UPLINK_OFF &&
		   secondary->link.state == UTRA_STATUS_CHANNEL_ESTABLISHED) {
		turn_on(l1, secondary->started ? UTRA_CAUSE_QUALITY : UTRA_CAUSE_N312);
	}
}

static void secondary_finish(struct utra_l1 *l1, const struct utra_input *in)
{
	struct utra_secondary *secondary = &l1->fdd.secondary;

	if (secondary->state == UTRA_STATUS_SECONDARY_UPLINK_INACTIVE)
		return;
	secondary->age += secondary->age < UTRA_FIRST_PHASE_SLOTS;
	if (secondary->heard & BIT(l1->plan->fdd.secondary.links.serving))
		utra_quality_add(&secondary->quality, le16_to_cpu(report_of(in)->tpc_error));
	if (l1->slot == UTRA_FRAME_SLOTS - 1)
		end_frame(l1);
}

static void secondary_snapshot(const struct utra_l1 *l1, struct utra_snapshot *snapshot)
{
	const struct utra_secondary *secondary = &l1->fdd.secondary;

	if (!l1->plan->fdd.secondary.links.count)
		return;
	snapshot->secondary_uplink = secondary->state;
	if (secondary->state != UTRA_STATUS_SECONDARY_UPLINK_INACTIVE &&
	    secondary->total != S32_MIN)
		snapshot->secondary_dpcch_power = utra_milli_db(secondary->dpcch);
}

const struct utra_option utra_secondary_option = {
	.build = utra_secondary_build,
	.setup = utra_secondary_setup,
	.activate = secondary_activate,
	.requests = BIT(UTRA_REQUEST_SECONDARY_EDCH),
	.request = utra_secondary_request,
	.slot = secondary_slot,
	.finish = secondary_finish,
	.snapshot = secondary_snapshot,
};
