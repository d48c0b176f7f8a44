// SPDX-License-Identifier: GPL-2.0-only
/* Synchronisation primitives and out-of-sync handling (TS 25.224 5.3.2, 5.2.4.1). */
#include "l1/engine.h"

#define FIRST_FRAMES	4	/* 40 ms */
#define STRONG_BEACON	10	/* dB over the handover level */
/* A sub-frame with no burst to measure is as good as a guess. */
#define GUESS		(UTRA_HW_ERROR_SCALE / 2)

void utra_tdd_sync_begin(struct utra_l1 *l1, bool mid_call)
{
	struct utra_tdd_sync *sync = &l1->tdd.sync;

	*sync = (struct utra_tdd_sync){ .since_crc = U8_MAX, .since_special = U8_MAX };
	if (mid_call) {
		sync->frames = UTRA_TDD_LONG_FRAMES;
		sync->established = UTRA_TDD_SYNC_FRAMES;
		utra_supervision_enter(l1, &sync->link, UTRA_STATUS_CHANNEL_ESTABLISHED);
		return;
	}

	utra_supervision_enter(l1, &sync->link, UTRA_STATUS_CHANNEL_ESTABLISHING);
	utra_emit(l1, UTRA_EVENT_SYNC_START, 0, 0, 1);
	sync->untimed = l1->plan->params.ul_sync.procedure;
	if (!sync->untimed)
		utra_emit(l1, UTRA_EVENT_TX_ON, 0, 0, 0);
}

void utra_tdd_sync_release(struct utra_l1 *l1)
{
	struct utra_tdd_sync *sync = &l1->tdd.sync;

	if (utra_tdd_sync_sends(sync))
		utra_emit(l1, UTRA_EVENT_TX_OFF, UTRA_CAUSE_RELEASED, 0, 0);
	utra_supervision_enter(l1, &sync->link, UTRA_STATUS_CHANNEL_IDLE);
}

void utra_tdd_sync_timed(struct utra_l1 *l1)
{
	struct utra_tdd_sync *sync = &l1->tdd.sync;

	if (!sync->untimed)
		return;
	sync->untimed = false;
	if (utra_tdd_sync_sends(sync))
		utra_emit(l1, UTRA_EVENT_TX_ON, 0, 0, 0);
}

void utra_tdd_sync_fail(struct utra_l1 *l1, u8 cause)
{
	if (utra_tdd_sync_has_channel(&l1->tdd.sync))
		utra_supervision_fail(l1, &l1->tdd.sync.link, UTRA_EVENT_ESTABLISHMENT_FAILURE,
				      cause);
}

/* @threshold is in 0.1 %. */
static int level(int threshold)
{
	return threshold * (UTRA_HW_ERROR_SCALE / 1000);
}

/* Positive if the last @frames were worse than @threshold, negative if better; 0 if too few */
static int compare(const struct utra_tdd_sync *sync, unsigned int frames, int threshold)
{
	int sum = -level(threshold) * (int)frames * UTRA_TDD_FRAME_SUBFRAMES;

	if (sync->frames < frames)
		return 0;
	while (frames--)
		sum += sync->errors[(sync->next - frames) % UTRA_TDD_LONG_FRAMES];
	return sum;
}

static unsigned int window(const struct utra_l1 *l1)
{
	s8 handover = l1->plan->params.tdd_cell.handover_level;

	if (utra_given(handover) && l1->rscp >= (handover + STRONG_BEACON) * 100)
		return UTRA_TDD_LONG_FRAMES;
	return UTRA_TDD_SYNC_FRAMES;
}

static void shut_off(struct utra_l1 *l1, bool off, u8 cause)
{
	struct utra_tdd_sync *sync = &l1->tdd.sync;

	if (sync->shut_off == off)
		return;
	sync->shut_off = off;
	if (!sync->untimed)
		utra_emit(l1, off ? UTRA_EVENT_TX_OFF : UTRA_EVENT_TX_ON, cause, 0, 0);
	if (off)
		utra_tdd_access_abort(l1, cause);
}

static void judge_frame(struct utra_l1 *l1)
{
	const struct utra_sync_params *params = &l1->plan->params.sync;
	struct utra_tdd_sync *sync = &l1->tdd.sync;
	bool settled = sync->established == UTRA_TDD_SYNC_FRAMES;
	bool good = compare(sync, settled ? UTRA_TDD_SYNC_FRAMES : FIRST_FRAMES, params->qin) < 0;
	unsigned int frames = window(l1);
	bool bad = settled && sync->since_special >= frames &&
		   compare(sync, frames, params->qout) > 0;
	enum utra_primitive primitive = UTRA_NO_PRIMITIVE;
	u8 cause = good || !sync->special ? UTRA_CAUSE_QUALITY : UTRA_CAUSE_SPECIAL_BURST;
	bool sent;

	if (good || sync->special || bad)
		shut_off(l1, !good && !sync->special, cause);

	if (good || sync->special) {
		primitive = UTRA_IN_SYNC;
	} else if (sync->crc) {
		primitive = UTRA_IN_SYNC;
		cause = UTRA_CAUSE_GOOD_CRC;
	} else if (bad && sync->since_crc >= frames) {
		primitive = UTRA_OUT_OF_SYNC;
	}

	sent = utra_tdd_sync_sends(sync);
	if (sync->link.state == UTRA_STATUS_CHANNEL_ESTABLISHED)
		sync->established += !settled;
	utra_supervision_frame(l1, &sync->link, primitive, cause);
	if (sent && !utra_tdd_sync_sends(sync))
		utra_emit(l1, UTRA_EVENT_TX_OFF, UTRA_CAUSE_LINK_FAILURE, 0, 0);
}

static void measure(struct utra_l1 *l1, const struct utra_hw_report *report,
		    const struct utra_hw_tdd_rx *rx)
{
	const struct utra_sync_params *params = &l1->plan->params.sync;
	int error = min_t(u16, le16_to_cpu(report->tpc_error), GUESS);
	unsigned int i, set = l1->plan->tdd.supervised;
	struct utra_tdd_sync *sync = &l1->tdd.sync;

	sync->errors[sync->next] += error;
	utra_tdd_each(i, set) {
		if (rx->downlink[i].crc_good) {
			sync->crc = true;
			sync->since_crc = 0;
		}
		if (rx->downlink[i].flags & UTRA_HW_TDD_RX_SPECIAL && error < level(params->qout)) {
			sync->special |= error < level(params->qin);
			sync->since_special = 0;
		}
	}
}

void utra_tdd_sync_finish(struct utra_l1 *l1, const struct utra_hw_report *report,
			  const struct utra_hw_tdd_rx *rx)
{
	struct utra_tdd_sync *sync = &l1->tdd.sync;

	measure(l1, report, rx);
	if (l1->slot < UTRA_TDD_FRAME_SUBFRAMES - 1)
		return;

	sync->frames += sync->frames < UTRA_TDD_LONG_FRAMES;
	judge_frame(l1);

	sync->next = (sync->next + 1) % UTRA_TDD_LONG_FRAMES;
	sync->errors[sync->next] = 0;
	sync->crc = false;
	sync->special = false;
	sync->since_crc += sync->since_crc < U8_MAX;
	sync->since_special += sync->since_special < U8_MAX;
}
