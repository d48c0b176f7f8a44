// SPDX-License-Identifier: GPL-2.0-only
/* Synchronisation of the dedicated channel (4.3.1, 4.3.2, 5.1.2.2.1.1). */
#include "l1/engine.h"

#define BAD_BLOCKS		20

int utra_sync_build(struct utra_plan *plan, struct utra_refusal *why)
{
	const struct utra_sync_params *params = &plan->params.sync;

	if (utra_given(params->freeze_frames) &&
	    (!utra_given(params->off_frames) || params->freeze_frames > params->off_frames))
		return utra_refuse(why, SYNC, 0, FREEZE_FRAMES,
				   "sync.freeze-frames needs a sync.off-frames at least as large");
	return 0;
}

static void turn_on(struct utra_l1 *l1, u8 cause)
{
	struct utra_sync *sync = &l1->fdd.sync;

	if (!sync->started)
		sync->preamble_left = l1->plan->params.dpch.preamble;
	sync->started = true;
	sync->transmitter = sync->preamble_left ? UTRA_STATUS_TRANSMITTER_PREAMBLE :
						  UTRA_STATUS_TRANSMITTER_ON;
	/* 5.1.2.2.1.1: at the power at which it was shut off */
	l1->fdd.power.fresh = true;
	utra_emit(l1, UTRA_EVENT_TX_ON, cause, 0, 0);
}

static void turn_off(struct utra_l1 *l1, u8 cause)
{
	struct utra_sync *sync = &l1->fdd.sync;

	if (sync->transmitter != UTRA_STATUS_TRANSMITTER_OFF)
		utra_emit(l1, UTRA_EVENT_TX_OFF, cause, 0, 0);
	sync->transmitter = UTRA_STATUS_TRANSMITTER_OFF;
	sync->preamble_left = 0;
}

static void enter(struct utra_l1 *l1, u8 state)
{
	struct utra_sync *sync = &l1->fdd.sync;

	memset(sync, 0, offsetof(struct utra_sync, quality));
	utra_supervision_enter(l1, &sync->link, state);
	utra_quality_reset(&sync->quality, state == UTRA_STATUS_CHANNEL_ESTABLISHED);
}

static void begin_in_mid_call(struct utra_l1 *l1)
{
	struct utra_sync *sync = &l1->fdd.sync;

	enter(l1, UTRA_STATUS_CHANNEL_ESTABLISHED);
	sync->transmitter = UTRA_STATUS_TRANSMITTER_ON;
	sync->started = true;
	sync->age = UTRA_FIRST_PHASE_SLOTS;
	sync->settled = UTRA_SETTLING_FRAMES;
	utra_power_assume(&l1->fdd.power,
			  clamp_t(s32, l1->start.power, -200 * 1000, 200 * 1000) * UTRA_MILLI_DB);
}

static void begin_procedure_a(struct utra_l1 *l1)
{
	const struct utra_sync_params *params = &l1->plan->params.sync;
	bool revert = params->handover == UTRA_SYNC_HANDOVER_REVERT && l1->fdd.power.had_handover;
	u8 cause = revert ? UTRA_CAUSE_REVERT : UTRA_CAUSE_PROCEDURE_A;

	turn_off(l1, cause);
	enter(l1, UTRA_STATUS_CHANNEL_ESTABLISHING);
	utra_power_restart(&l1->fdd.power, revert);
	utra_emit(l1, UTRA_EVENT_SYNC_START, cause, 0, l1->plan->fdd.links.count);
	if (params->post_verification) {
		l1->fdd.sync.verifying = true;
		turn_on(l1, UTRA_CAUSE_POST_VERIFICATION);
	}
}

/* 4.3.2.1. Where the channel goes on, this reports the links that join it. */
static bool needs_establishment(struct utra_l1 *l1, const struct utra_plan *old)
{
	const struct utra_links_plan *links = &l1->plan->fdd.links;
	u8 kept;

	if (!old || !utra_sync_has_channel(&l1->fdd.sync))
		return true;

	kept = utra_links_kept(links, &old->fdd.links);
	if (!kept && l1->plan->params.sync.handover != UTRA_SYNC_HANDOVER_TIMING_MAINTAINED)
		return true;
	if (kept != links->present)
		utra_emit(l1, UTRA_EVENT_SYNC_START,
			  kept ? UTRA_CAUSE_PROCEDURE_B : UTRA_CAUSE_TIMING_MAINTAINED, 0,
			  hweight32(links->present & ~kept));
	return false;
}

/* 4.3.2.3A: the channel counts as established at once, and is verified afterwards. */
void utra_sync_procedure_aa(struct utra_l1 *l1, s32 power)
{
	struct utra_sync *sync = &l1->fdd.sync;

	enter(l1, UTRA_STATUS_CHANNEL_ESTABLISHING);
	sync->link.state = UTRA_STATUS_CHANNEL_ESTABLISHED;
	sync->verifying = true;
	sync->started = true;
	sync->transmitter = UTRA_STATUS_TRANSMITTER_PREAMBLE;
	utra_power_assume(&l1->fdd.power, power);
	l1->fdd.power.fresh = true;
	utra_emit(l1, UTRA_EVENT_SYNC_START, UTRA_CAUSE_PROCEDURE_AA, 0, 1);
	utra_emit(l1, UTRA_EVENT_TX_ON, UTRA_CAUSE_PROCEDURE_AA, 0, 0);
}

void utra_sync_release(struct utra_l1 *l1)
{
	turn_off(l1, UTRA_CAUSE_RELEASED);
	enter(l1, UTRA_STATUS_CHANNEL_IDLE);
	l1->fdd.power = (struct utra_power){ };
}

bool utra_sync_activate(struct utra_l1 *l1, const struct utra_plan *old)
{
	if (!l1->plan->fdd.links.count) {
		if (old && !old->fdd.links.count)
			return false;
		utra_sync_release(l1);
	} else if (l1->start.mid_call) {
		begin_in_mid_call(l1);
	} else if (needs_establishment(l1, old)) {
		begin_procedure_a(l1);
	} else {
		return false;
	}
	return true;
}

static void first_phase(struct utra_l1 *l1)
{
	struct utra_sync *sync = &l1->fdd.sync;
	bool good = false;

	if (sync->link.state == UTRA_STATUS_CHANNEL_ESTABLISHED)
		sync->settled++;
	if (sync->age == UTRA_FIRST_PHASE_SLOTS) {
		struct utra_errors errors = utra_quality_recent(&sync->quality,
								UTRA_FIRST_PHASE_FRAMES);

		good = utra_errors_below(errors, l1->plan->params.sync.qin);
		if (sync->verifying && !good) {
			turn_off(l1, UTRA_CAUSE_POST_VERIFICATION);
			sync->started = false;
			if (l1->plan->fdd.links.common) {
				utra_supervision_fail(l1, &sync->link, UTRA_EVENT_ESTABLISHMENT_FAILURE,
						      UTRA_CAUSE_POST_VERIFICATION);
				return;
			}
		}
		sync->verifying = false;
	}

	good &= !!utra_quality_recent(&sync->quality, 1).slots;
	utra_supervision_frame(l1, &sync->link, good ? UTRA_IN_SYNC : UTRA_NO_PRIMITIVE,
			       UTRA_CAUSE_QUALITY);
	if (sync->link.state == UTRA_STATUS_CHANNEL_ESTABLISHED && !sync->started)
		turn_on(l1, UTRA_CAUSE_N312);
}

/* R99 5.1.2.2.1.1: frames are judged one by one. */
static void count_bad_frames(struct utra_l1 *l1, struct utra_errors frame)
{
	const struct utra_sync_params *params = &l1->plan->params.sync;
	struct utra_sync *sync = &l1->fdd.sync;

	if (!utra_errors_above(frame, params->qout)) {
		sync->bad_frames = 0;
		if (sync->transmitter == UTRA_STATUS_TRANSMITTER_FROZEN)
			turn_on(l1, UTRA_CAUSE_FRAME_COUNT);
		return;
	}

	sync->bad_frames += sync->bad_frames < U8_MAX;
	if (sync->bad_frames >= params->off_frames) {
		turn_off(l1, UTRA_CAUSE_FRAME_COUNT);
	} else if (utra_given(params->freeze_frames) && sync->bad_frames >= params->freeze_frames &&
		   sync->transmitter == UTRA_STATUS_TRANSMITTER_ON) {
		sync->transmitter = UTRA_STATUS_TRANSMITTER_FROZEN;
		utra_emit(l1, UTRA_EVENT_TX_FROZEN, UTRA_CAUSE_FRAME_COUNT, 0, 0);
	}
}

static void control_transmitter(struct utra_l1 *l1, struct utra_errors frame, bool good, bool bad)
{
	struct utra_sync *sync = &l1->fdd.sync;

	if (utra_given(l1->plan->params.sync.off_frames)) {
		count_bad_frames(l1, frame);
	} else {
		sync->bad_frames = 0;
		if (bad)
			turn_off(l1, UTRA_CAUSE_QUALITY);
	}
	if (good && !sync->bad_frames && !utra_sync_follows_tpc(sync))
		turn_on(l1, UTRA_CAUSE_QUALITY);
}

static struct utra_errors window(const struct utra_fdd *fdd)
{
	return fdd->dtx.on ? fdd->sync.quality.slots : fdd->sync.quality.frames;
}

static void second_phase(struct utra_l1 *l1)
{
	const struct utra_sync_params *params = &l1->plan->params.sync;
	struct utra_sync *sync = &l1->fdd.sync;
	struct utra_errors frame = utra_quality_recent(&sync->quality, 1);
	bool good = utra_errors_below(window(&l1->fdd), params->qin);
	bool bad = utra_errors_above(window(&l1->fdd), params->qout);
	bool crc_bad = sync->any_crc && !sync->good_crc && sync->bad_blocks >= BAD_BLOCKS;
	bool crc_good = sync->any_crc & 1 ? sync->good_crc & 1 : sync->good_crc || !sync->any_crc;
	enum utra_primitive primitive = UTRA_NO_PRIMITIVE;

	/* Under DTX a frame with no F-DPCH slot says nothing. */
	if (frame.slots) {
		if (bad || crc_bad)
			primitive = UTRA_OUT_OF_SYNC;
		else if (good && crc_good)
			primitive = UTRA_IN_SYNC;
	}
	utra_supervision_frame(l1, &sync->link, primitive,
			       crc_bad && !bad ? UTRA_CAUSE_CRC : UTRA_CAUSE_QUALITY);
	if (frame.slots && utra_sync_has_channel(sync))
		control_transmitter(l1, frame, good, bad);
}

static noinline void end_frame(struct utra_l1 *l1)
{
	struct utra_sync *sync = &l1->fdd.sync;
	bool second = sync->settled == UTRA_SETTLING_FRAMES;

	utra_quality_end_frame(&sync->quality);
	if (sync->preamble_left && !--sync->preamble_left)
		utra_sync_end_preamble(sync);

	if (second)
		second_phase(l1);
	else
		first_phase(l1);
	if (sync->link.state == UTRA_STATUS_CHANNEL_FAILED)
		turn_off(l1, second ? UTRA_CAUSE_T313 : UTRA_CAUSE_T312);

	sync->good_crc <<= 1;
	sync->any_crc <<= 1;
}

static void count_blocks(struct utra_sync *sync, const struct utra_hw_report *report)
{
	sync->any_crc |= 1;
	if (report->crc_good) {
		sync->good_crc |= 1;
		sync->bad_blocks = 0;
	} else {
		sync->bad_blocks = min_t(int, sync->bad_blocks + report->crc_bad, BAD_BLOCKS);
	}
}

void utra_sync_finish(struct utra_l1 *l1, const struct utra_hw_report *report)
{
	struct utra_sync *sync = &l1->fdd.sync;

	if (unlikely(sync->age < UTRA_FIRST_PHASE_SLOTS))
		sync->age++;
	if (l1->fdd.serving_heard)
		utra_quality_add(&sync->quality, le16_to_cpu(report->tpc_error));
	if ((report->crc_good | report->crc_bad) && !l1->plan->fdd.links.fractional)
		count_blocks(sync, report);
	if (l1->slot == UTRA_FRAME_SLOTS - 1)
		end_frame(l1);
}

void utra_sync_snapshot(const struct utra_l1 *l1, struct utra_snapshot *snapshot)
{
	const struct utra_sync *sync = &l1->fdd.sync;
	struct utra_errors errors = window(&l1->fdd);

	utra_supervision_snapshot(&sync->link, snapshot);
	snapshot->transmitter = sync->transmitter;
	if (errors.slots)
		snapshot->tpc_error = errors.sum / errors.slots;
}
