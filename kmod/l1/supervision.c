// SPDX-License-Identifier: GPL-2.0-only
/* Establishment and radio link failure (TS 25.331 8.5.4 and 8.5.6). */
#include "l1/engine.h"

void utra_supervision_enter(const struct utra_l1 *l1, struct utra_supervision *link, u8 state)
{
	*link = (struct utra_supervision){
		.state = state,
		.index = link->index,
		.last = state == UTRA_STATUS_CHANNEL_ESTABLISHED ? UTRA_IN_SYNC : UTRA_NO_PRIMITIVE,
		.timer = l1->plan->params.sync.t312 * UTRA_SECOND_FRAMES,
	};
}

static void report(struct utra_l1 *l1, struct utra_supervision *link,
		   enum utra_primitive primitive, u8 cause)
{
	bool in_sync = primitive == UTRA_IN_SYNC;

	if (in_sync)
		l1->counters.in_sync++;
	else
		l1->counters.out_of_sync++;
	if (primitive != link->last ||
	    l1->plan->params.sync.indications == UTRA_SYNC_INDICATIONS_ALL)
		utra_emit(l1, in_sync ? UTRA_EVENT_IN_SYNC : UTRA_EVENT_OUT_OF_SYNC, cause,
			  link->index, 0);

	if (primitive != link->last)
		link->run = 0;
	link->run += link->run < U16_MAX;
	link->last = primitive;
}

void utra_supervision_fail(struct utra_l1 *l1, struct utra_supervision *link, u8 event, u8 cause)
{
	link->state = UTRA_STATUS_CHANNEL_FAILED;
	link->t313_running = false;
	l1->counters.link_failures++;
	utra_emit(l1, event, cause, link->index, 0);
}

static void establish(struct utra_l1 *l1, struct utra_supervision *link, bool in_sync)
{
	link->in_syncs += in_sync;
	if (link->in_syncs >= l1->plan->params.sync.n312) {
		link->state = UTRA_STATUS_CHANNEL_ESTABLISHED;
		utra_emit(l1, UTRA_EVENT_ESTABLISHED, UTRA_CAUSE_N312, link->index, 0);
	} else if (!--link->timer) {
		utra_supervision_fail(l1, link, UTRA_EVENT_ESTABLISHMENT_FAILURE, UTRA_CAUSE_T312);
	}
}

static void monitor(struct utra_l1 *l1, struct utra_supervision *link)
{
	const struct utra_sync_params *params = &l1->plan->params.sync;

	if (link->t313_running) {
		link->timer--;
		if (link->last == UTRA_IN_SYNC && link->run >= params->n315)
			link->t313_running = false;
	} else if (link->last == UTRA_OUT_OF_SYNC && link->run >= params->n313) {
		link->t313_running = true;
		link->timer = params->t313 * UTRA_SECOND_FRAMES;
	}
	if (link->t313_running && !link->timer)
		utra_supervision_fail(l1, link, UTRA_EVENT_RADIO_LINK_FAILURE, UTRA_CAUSE_T313);
}

void utra_supervision_frame(struct utra_l1 *l1, struct utra_supervision *link,
			    enum utra_primitive primitive, u8 cause)
{
	/* A frame with no primitive breaks no run. */
	if (primitive != UTRA_NO_PRIMITIVE)
		report(l1, link, primitive, cause);

	if (link->state == UTRA_STATUS_CHANNEL_ESTABLISHING)
		establish(l1, link, primitive == UTRA_IN_SYNC);
	else if (link->state == UTRA_STATUS_CHANNEL_ESTABLISHED)
		monitor(l1, link);
}

void utra_supervision_snapshot(const struct utra_supervision *link, struct utra_snapshot *snapshot)
{
	snapshot->channel = link->state;
	if (link->state != UTRA_STATUS_CHANNEL_IDLE)
		snapshot->in_sync = link->last == UTRA_IN_SYNC;
	if (link->t313_running)
		snapshot->t313_left = link->timer;
}
