// SPDX-License-Identifier: GPL-2.0-only
/* The order in which the TDD procedures run. */
#include "l1/engine.h"

#define MAX_REQUEST_LEAD	20	/* sub-frames */
#define CFN_SUBFRAMES		(UTRA_CFNS * UTRA_TDD_FRAME_SUBFRAMES)

#define NO_MEASUREMENT		{ .iscp = cpu_to_le16((u16)UTRA_HW_NO_LEVEL) }

static const struct utra_hw_tdd_rx no_rx = {
	.downlink = { NO_MEASUREMENT, NO_MEASUREMENT, NO_MEASUREMENT, NO_MEASUREMENT },
};

static const struct utra_hw_tdd_hs_rx no_hs_rx;

unsigned int utra_tdd_subframe(const struct utra_l1 *l1)
{
	return l1->number % UTRA_TDD_SUBFRAMES;
}

static void begin_channel(struct utra_l1 *l1, bool mid_call)
{
	struct utra_tdd *tdd = &l1->tdd;
	unsigned int i;

	utra_tdd_sync_begin(l1, mid_call);
	utra_tdd_dl_power_activate(l1, NULL, true);
	utra_tdd_hs_activate(l1, NULL, true);
	memset(tdd->uplink, 0, sizeof(tdd->uplink));
	if (!mid_call) {
		utra_tdd_dtx_restart(l1);
		return;
	}

	tdd->dtx.offered = l1->plan->tdd.cctrchs;
	tdd->dtx.data = tdd->dtx.offered;
	for (i = 0; i < UTRA_MAX_UL_CHANNELS; i++)
		tdd->uplink[i] = (struct utra_tdd_loop){
			.power = clamp_t(s32, l1->start.power, -100000, 100000) * UTRA_MILLI_DB,
			.closed = true,
			.sent = true,
		};
}

void utra_tdd_start(struct utra_l1 *l1)
{
	struct utra_tdd *tdd = &l1->tdd;
	/* A jump in time ends an access, but not the call or what the MAC has to send. */
	bool by_default = tdd->by_default || (l1->start.mid_call && !l1->plan->tdd.dedicated);
	s16 advance = utra_tdd_advance(l1);
	u8 offered = tdd->dtx.offered;

	utra_tdd_access_abort(l1, UTRA_CAUSE_MISSED_SLOT);
	memset(tdd, 0, sizeof(*tdd));
	tdd->by_default = by_default;
	tdd->total_power = UTRA_ABSENT;
	tdd->dtx.offered = offered;
	utra_tdd_timing_set(l1, advance);
	if (by_default || l1->plan->tdd.dedicated)
		begin_channel(l1, l1->start.mid_call);
}

/* A channel that is new or has moved starts in open loop. Returns whether any has, or is gone. */
static bool renew_uplink(struct utra_l1 *l1, const struct utra_plan *old)
{
	bool changed = l1->plan->tdd.uplink != old->tdd.uplink;
	unsigned int i, set = l1->plan->tdd.uplink;

	utra_tdd_each(i, set) {
		const struct utra_ul_channel_params *now = &l1->plan->params.ul_channel[i];
		const struct utra_ul_channel_params *was = &old->params.ul_channel[i];

		if (old->tdd.uplink & BIT(i) && now->type == was->type &&
		    now->cctrch == was->cctrch && now->timeslot == was->timeslot)
			continue;
		l1->tdd.uplink[i] = (struct utra_tdd_loop){ };
		changed = true;
	}
	return changed;
}

void utra_tdd_activate(struct utra_l1 *l1, const struct utra_plan *old)
{
	const struct utra_params *now = &l1->plan->params, *was = &old->params;
	bool new_cell = now->tdd_cell.id != was->tdd_cell.id || now->ue.uarfcn != was->ue.uarfcn;
	struct utra_tdd *tdd = &l1->tdd;
	bool had_channel = utra_tdd_sync_has_channel(&tdd->sync), wanted;

	tdd->by_default &= !l1->plan->tdd.dedicated;
	wanted = tdd->by_default || l1->plan->tdd.dedicated;
	utra_tdd_access_activate(l1, old, new_cell);
	utra_tdd_timing_activate(l1, old, new_cell && had_channel && wanted);
	/* What the last cell's FPACH said is of no use in this one. */
	if (new_cell && !(had_channel && wanted))
		utra_tdd_timing_set(l1, 0);

	if (!wanted) {
		utra_tdd_sync_release(l1);
	} else if (new_cell || !had_channel) {
		if (!had_channel)
			memset(&tdd->dtx, 0, sizeof(tdd->dtx));
		begin_channel(l1, false);
	} else {
		if (renew_uplink(l1, old))
			utra_tdd_dtx_restart(l1);
		utra_tdd_dl_power_activate(l1, old, false);
		utra_tdd_hs_activate(l1, old, false);
	}
}

/* Finds how many sub-frames @ahead a request is for. Returns 0, or the cause of its refusal. */
static u8 request_lead(const struct utra_l1 *l1, const struct utra_hw_request *request,
		       unsigned int *ahead)
{
	*ahead = 0;
	if (request->flags & UTRA_HW_REQ_EARLIEST)
		return 0;
	if (request->subframe >= UTRA_TDD_FRAME_SUBFRAMES)
		return UTRA_CAUSE_BAD_TIME;

	*ahead = (request->cfn * UTRA_TDD_FRAME_SUBFRAMES + request->subframe -
		  utra_tdd_subframe(l1)) % CFN_SUBFRAMES;
	if (*ahead >= CFN_SUBFRAMES / 2)
		return UTRA_CAUSE_LATE;
	return *ahead > MAX_REQUEST_LEAD ? UTRA_CAUSE_TOO_EARLY : 0;
}

u8 utra_tdd_request(struct utra_l1 *l1, const struct utra_hw_request *request)
{
	unsigned int ahead;
	u8 cause = request_lead(l1, request, &ahead);

	switch (request->type) {
	case UTRA_REQUEST_RACH:
	case UTRA_REQUEST_E_RUCCH:
		return cause ?: utra_tdd_access_request(l1, request, ahead);
	case UTRA_REQUEST_RACH_CANCEL:
		return utra_tdd_access_cancel(l1, request->tag);
	case UTRA_REQUEST_UL_DATA:
		return cause ?: utra_tdd_dtx_request(l1, request, ahead);
	default:
		return UTRA_CAUSE_NOT_CONFIGURED;
	}
}

static const struct utra_hw_tdd_rx *received(const struct utra_input *in)
{
	return in->report.ext & cpu_to_le16(UTRA_HW_EXT_TDD_RX) ? &in->tdd_rx : &no_rx;
}

static void run_access(struct utra_l1 *l1, const struct utra_input *in, struct utra_hw_tdd_tx *tx)
{
	const struct utra_tdd *tdd = &l1->tdd;
	bool untimed = utra_tdd_sync_has_channel(&tdd->sync) && tdd->sync.untimed;

	if (tdd->access.stage == UTRA_STATUS_SYNC_UL_IDLE) {
		if (!untimed || tdd->sync.shut_off || l1->rscp == UTRA_HW_NO_LEVEL)
			return;
		utra_tdd_access_synchronise(l1);
	} else if (tdd->access.type == UTRA_TDD_TIMING_ONLY && !untimed) {
		utra_tdd_access_abort(l1, UTRA_CAUSE_RELEASED);
	}
	utra_tdd_access_step(l1, &received(in)->fpach, le32_to_cpu(in->report.slot) != l1->number,
			     tx);
}

static void run_channel(struct utra_l1 *l1, const struct utra_input *in, struct utra_output *out)
{
	bool has_hs = in->report.ext & cpu_to_le16(UTRA_HW_EXT_TDD_HS_RX);
	const struct utra_hw_tdd_hs_rx *hs = has_hs ? &in->tdd_hs_rx : &no_hs_rx;
	const struct utra_hw_tdd_rx *rx = received(in);

	utra_tdd_hs_detect(l1, hs);
	if (utra_tdd_sync_sends(&l1->tdd.sync))
		utra_tdd_timing_step(l1, rx, hs);
	utra_tdd_dtx_step(l1);
	utra_tdd_power_step(l1, in->report.tpc, &out->tdd_tx);
	utra_tdd_dl_power_step(l1, rx, &out->tdd_tx);
	utra_command_flag(&out->command, UTRA_HW_CMD_RX_DPCH);

	if (l1->plan->tdd.carriers) {
		utra_tdd_hs_step(l1, hs, &out->tdd_hs_tx);
		out->command.ext |= cpu_to_le16(UTRA_HW_EXT_TDD_HS_TX);
	}
}

void utra_tdd_answer(struct utra_l1 *l1, const struct utra_input *in, struct utra_output *out)
{
	struct utra_hw_command *cmd = &out->command;
	struct utra_hw_tdd_tx *tx = &out->tdd_tx;
	struct utra_tdd *tdd = &l1->tdd;
	s32 total;

	*tx = (struct utra_hw_tdd_tx){ .fpach = UTRA_HW_NO_FPACH };
	cmd->ext |= cpu_to_le16(UTRA_HW_EXT_TDD_TX);
	tdd->sent = 0;
	tdd->hs.sent = 0;

	run_access(l1, in, tx);
	if (utra_tdd_sync_has_channel(&tdd->sync))
		run_channel(l1, in, out);
	tx->advance = cpu_to_le16(utra_tdd_advance(l1));

	total = utra_tdd_limit(l1, out);
	if (total == UTRA_ABSENT)
		return;
	tdd->total_power = total;
	cmd->total_power = cpu_to_le32(utra_milli_db(total));
	if (tdd->sent) {
		utra_command_flag(cmd, UTRA_HW_CMD_DPCCH);
		cmd->dpcch_power = tx->uplink[__ffs(tdd->sent)].power;
	}
}

void utra_tdd_finish(struct utra_l1 *l1, const struct utra_input *in)
{
	l1->counters.dpcch_slots += !!l1->tdd.sent;
	if (!utra_tdd_sync_has_channel(&l1->tdd.sync))
		return;
	utra_tdd_dl_power_finish(l1, received(in));
	utra_tdd_sync_finish(l1, &in->report, received(in));
}

void utra_tdd_snapshot(const struct utra_l1 *l1, struct utra_snapshot *snapshot)
{
	const struct utra_tdd *tdd = &l1->tdd;
	const struct utra_tdd_loop *first = &tdd->uplink[__ffs(l1->plan->tdd.uplink)];

	utra_supervision_snapshot(&tdd->sync.link, snapshot);
	snapshot->sync_ul = tdd->access.stage;
	snapshot->advance = utra_tdd_advance(l1);
	snapshot->dpcch = !!tdd->sent;
	snapshot->transmitter = utra_tdd_sync_sends(&tdd->sync) ? UTRA_STATUS_TRANSMITTER_ON :
								  UTRA_STATUS_TRANSMITTER_OFF;
	if (l1->rscp != UTRA_HW_NO_LEVEL)
		snapshot->path_loss = utra_tdd_path_loss(l1) / UTRA_CENTI_DB;
	if (tdd->total_power != UTRA_ABSENT)
		snapshot->total_power = utra_milli_db(tdd->total_power);
	if (!utra_tdd_sync_has_channel(&tdd->sync))
		return;

	if (first->sent || first->closed)
		snapshot->dpcch_power = utra_milli_db(first->power);
	snapshot->sir_target = tdd->downlink[0].target / UTRA_CENTI_DB;
	if (tdd->downlink[0].measured)
		snapshot->sir = tdd->downlink[0].sir;
	if (l1->plan->tdd.carriers)
		snapshot->active_scchs = hweight32(tdd->hs.active);
}
