// SPDX-License-Identifier: GPL-2.0-only
/* Which control channels one frequency receives, and what the MAC is told (6B, 6B.4.2, 6C.3). */
#include "l1/engine.h"

void utra_edch_change_cells(struct utra_edch_receiver *rx, const struct utra_hw_edch_set *set,
			    const struct utra_hw_edch_set *old)
{
	unsigned int i, rest, changed = 0;
	u64 fields = 0;

	if (!memcmp(set, old, sizeof(*set)))
		return;
	for (i = 0; i < UTRA_EDCH_CELLS; i++)
		if (memcmp(&set->cell[i], &old->cell[i], sizeof(set->cell[i])))
			changed |= BIT(UTRA_HW_E_HICH(i)) | BIT(UTRA_HW_E_RGCH(i));
	if (set->serving != old->serving || set->identities != old->identities ||
	    changed & BIT(set->serving))
		changed |= BIT(UTRA_HW_E_AGCH);
	if (!changed)
		return;

	for (rest = changed; rest; rest &= rest - 1)
		fields |= utra_edch_field(__ffs(rest));
	for (i = 0; i < UTRA_EDCH_PENDING; i++) {
		rx->heard[i] &= ~changed;
		rx->fields[i] &= ~fields;
	}
}

void utra_edch_subframe(const struct utra_l1 *l1, struct utra_edch_receiver *rx, bool sent,
			u8 flags)
{
	bool scheduled = sent && !(flags & UTRA_HW_REQ_UNSCHEDULED);
	unsigned int tti;

	rx->sent = rx->sent << 1 | sent;
	rx->scheduled = rx->scheduled << 1 | scheduled;
	utra_timer_shift(&rx->awake);
	if (!scheduled || !l1->plan->params.drx.grant_inactivity)
		return;
	tti = utra_edch_plan(l1)->tti;
	utra_timer_set(&rx->awake, UTRA_NOW + tti, l1->plan->params.drx.grant_inactivity * tti);
}

static bool monitors_all_grants(const struct utra_l1 *l1, const struct utra_edch_receiver *rx)
{
	const struct utra_fdd *fdd = &l1->fdd;

	return fdd->edch_control.buffered || !fdd->dtx.on || rx->awake.line & BIT(UTRA_NOW) ||
	       fdd->dtx.drx.off || !l1->plan->params.drx.present;
}

/* 6C.3, cases 5 to 7: the grant channels that DRX does not leave out */
static unsigned int grants_under_drx(const struct utra_l1 *l1, const struct utra_edch_receiver *rx,
				     const struct utra_edch_cells *cells,
				     const struct utra_edch_window *window)
{
	bool any = l1->plan->params.edch.grant_overlap == UTRA_EDCH_GRANT_OVERLAP_ANY;

	if ((any ? rx->sent : rx->scheduled) & window->with_hich)
		return ~UTRA_EDCH_HICHS;
	if (window->with_scch &&
	    utra_pattern_line(&l1->plan->fdd.dtx.reception, l1->fdd.subframe) & window->with_scch)
		return utra_edch_rgchs(cells->serving_set) | BIT(UTRA_HW_E_AGCH);
	return 0;
}

/* 6B.4.2: one slot that overlaps no gap is enough to decode from. */
static bool lost_to_gap(const struct utra_l1 *l1, const struct utra_edch_window *window)
{
	int start = l1->slot * UTRA_SLOT_UNITS + window->offset;
	unsigned int i;

	for (i = 0; i < window->slots; i++, start += UTRA_SLOT_UNITS)
		if (!utra_gap_touches_downlink(&l1->fdd.gap, start, UTRA_SLOT_UNITS))
			return false;
	return true;
}

/* The channels of a @window that DRX and gaps leave to be received */
static noinline unsigned int receivable(const struct utra_l1 *l1, const struct utra_edch_receiver *rx,
					const struct utra_edch_cells *cells,
					const struct utra_edch_window *window)
{
	if (l1->fdd.gap.near && lost_to_gap(l1, window))
		return 0;
	if (monitors_all_grants(l1, rx))
		return window->channels;
	return window->channels & (UTRA_EDCH_HICHS | grants_under_drx(l1, rx, cells, window));
}

static u32 start_windows(const struct utra_l1 *l1, struct utra_edch_receiver *rx,
			 const struct utra_edch_schedule *schedule, unsigned int windows)
{
	bool everything = !l1->fdd.gap.near && monitors_all_grants(l1, rx);
	unsigned int now = l1->fdd.subframe;
	u32 listen = 0;

	for (; windows; windows &= windows - 1) {
		const struct utra_edch_window *window = &schedule->window[__ffs(windows)];
		unsigned int channels = likely(everything) ? window->channels :
					receivable(l1, rx, &schedule->cells, window);

		if (!(rx->sent & window->answers))
			channels &= ~UTRA_EDCH_HICHS;
		rx->heard[(now + window->ahead) % UTRA_EDCH_PENDING] |= channels;
		listen |= channels;
	}
	return listen;
}

static void take_windows(const struct utra_l1 *l1, struct utra_edch_receiver *rx,
			 const struct utra_edch_schedule *schedule, unsigned int windows,
			 u64 report)
{
	for (; windows; windows &= windows - 1) {
		const struct utra_edch_window *window = &schedule->window[__ffs(windows)];

		rx->fields[(l1->fdd.subframe + window->reported_ahead) % UTRA_EDCH_PENDING] |=
			report & window->fields;
	}
}

static noinline void indicate(struct utra_l1 *l1, u32 results, u8 frequency, unsigned int tti,
			      unsigned int round_trip)
{
	if (results & UTRA_HW_EDCH_ANSWER)
		utra_emit(l1, UTRA_EVENT_E_HICH,
			  results & UTRA_HW_EDCH_SERVING_ACK ? UTRA_CAUSE_SERVING_ACK :
			  results & UTRA_HW_EDCH_ACKS ? UTRA_CAUSE_NON_SERVING_ACK :
							UTRA_CAUSE_HARQ_NACK,
			  frequency, (tti + UTRA_CFN_SUBFRAMES - round_trip) % UTRA_CFN_SUBFRAMES);
	if (results & UTRA_HW_EDCH_UP)
		utra_emit(l1, UTRA_EVENT_E_RGCH, UTRA_CAUSE_SERVING_UP, frequency, tti);
	if (results & UTRA_HW_EDCH_DOWN)
		utra_emit(l1, UTRA_EVENT_E_RGCH, UTRA_CAUSE_SERVING_DOWN, frequency, tti);
	if (results & UTRA_HW_EDCH_OVERLOADS)
		utra_emit(l1, UTRA_EVENT_E_RGCH, UTRA_CAUSE_NON_SERVING_DOWN, frequency, tti);
}

static bool indicates_all(const struct utra_l1 *l1)
{
	int indications = l1->plan->params.edch.indications;

	return indications == UTRA_EDCH_INDICATIONS_AUTO ? l1->fdd.edch_control.host_mac :
							   indications == UTRA_EDCH_INDICATIONS_ALL;
}

/* A MAC on the host needs a grant before it has asked for anything, so new ones are events. */
static noinline void take_grant(struct utra_l1 *l1, struct utra_edch_receiver *rx, u8 grant, u8 frequency,
				unsigned int tti)
{
	if (indicates_all(l1) ||
	    (grant != rx->grant && l1->plan->params.edch.indications == UTRA_EDCH_INDICATIONS_AUTO))
		utra_emit(l1, frequency ? UTRA_EVENT_SECONDARY_E_AGCH : UTRA_EVENT_E_AGCH,
			  grant & UTRA_HW_GRANT_SECONDARY ? UTRA_CAUSE_SECONDARY_E_RNTI :
							    UTRA_CAUSE_PRIMARY_E_RNTI,
			  grant & (UTRA_HW_GRANT_VALUE | UTRA_HW_GRANT_ONE_PROCESS),
			  tti % UTRA_CFN_SUBFRAMES);
	rx->grant = grant;
	l1->counters.absolute_grants++;
}

static u32 give_results(struct utra_l1 *l1, struct utra_edch_receiver *rx,
			const struct utra_edch_schedule *schedule, u8 frequency)
{
	unsigned int tti = l1->fdd.subframe + schedule->results_ahead, i = tti % UTRA_EDCH_PENDING;
	u32 results = UTRA_HW_EDCH_RESULTS;

	if (rx->heard[i])
		results |= utra_edch_detect(&schedule->cells, rx->fields[i], rx->heard[i]);
	rx->fields[i] = 0;
	rx->heard[i] = 0;

	if (rx->sent << schedule->results_ahead & BIT(schedule->round_trip)) {
		results |= UTRA_HW_EDCH_ANSWER;
		if (results & UTRA_HW_EDCH_ACKS)
			l1->counters.edch_acks++;
		else
			l1->counters.edch_nacks++;
	}
	if (results & (UTRA_HW_EDCH_UP | UTRA_HW_EDCH_DOWN))
		l1->counters.relative_grants++;
	if (results & UTRA_HW_EDCH_OVERLOADS)
		l1->counters.overload_grants++;
	if (indicates_all(l1))
		indicate(l1, results, frequency, tti % UTRA_CFN_SUBFRAMES, schedule->round_trip);
	if (results >> UTRA_HW_EDCH_GRANT_SHIFT)
		take_grant(l1, rx, results >> UTRA_HW_EDCH_GRANT_SHIFT, frequency, tti);
	return results;
}

u32 utra_edch_receive(struct utra_l1 *l1, struct utra_edch_receiver *rx,
		      const struct utra_edch_schedule *schedule, u64 report, u8 frequency)
{
	u32 flags = 0;

	if (report)
		take_windows(l1, rx, schedule, schedule->reported[l1->slot], report);
	if (schedule->starts[l1->slot])
		flags = start_windows(l1, rx, schedule, schedule->starts[l1->slot]);
	if (schedule->results & BIT(l1->slot))
		flags |= give_results(l1, rx, schedule, frequency);
	return flags;
}
