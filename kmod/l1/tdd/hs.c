// SPDX-License-Identifier: GPL-2.0-only
/* Multi-frequency HS-DSCH: HS-SCCH monitoring and the HS-SICH (TS 25.224 5.9, 5.1.2.6). */
#include "l1/engine.h"

#define CARRIER_SPACING	8	/* 1.6 MHz, in the UARFCN's 200 kHz */
#define MAX_UARFCN	16383
#define MAX_SCCHS	4
#define HCSNS		8U

unsigned int utra_tdd_hs_uarfcn(const struct utra_params *params, unsigned int carrier)
{
	s16 uarfcn = params->hs_carrier[carrier].uarfcn;

	return utra_given(uarfcn) ? uarfcn : params->ue.uarfcn + CARRIER_SPACING * carrier;
}

int utra_tdd_hs_build(struct utra_plan *plan, struct utra_refusal *why)
{
	const struct utra_params *params = &plan->params;
	s8 step = params->hs_control.sync_step;
	unsigned int i, other;

	for (i = 0; i < UTRA_MAX_HS_CARRIERS; i++) {
		unsigned int before = plan->tdd.carriers, uarfcn = utra_tdd_hs_uarfcn(params, i);

		if (!params->hs_carrier[i].present)
			continue;
		if (!utra_tdd_is_uplink(params, params->hs_carrier[i].sich_timeslot))
			return utra_refuse(why, HS_CARRIER, i, SICH_TIMESLOT,
					   "hs-carrier.sich-timeslot must not be above tdd-cell.uplink-timeslots");
		if (uarfcn > MAX_UARFCN)
			return utra_refuse(why, HS_CARRIER, i, UARFCN,
					   "hs-carrier.uarfcn must be given with so high a ue.uarfcn");
		utra_tdd_each(other, before)
			if (utra_tdd_hs_uarfcn(params, other) == uarfcn)
				return utra_refuse(why, HS_CARRIER, i, UARFCN,
						   "hs-carrier.uarfcn must differ between carriers");
		plan->tdd.carriers |= BIT(i);
	}
	plan->tdd.sich_step = utra_given(step) ? step : params->ul_sync.step;
	return 0;
}

static bool carrier_survives(const struct utra_params *now, const struct utra_params *was,
			     unsigned int i)
{
	return now->hs_carrier[i].present && was->hs_carrier[i].present &&
	       now->hs_carrier[i].scchs == was->hs_carrier[i].scchs &&
	       now->hs_control.h_rnti == was->hs_control.h_rnti &&
	       utra_tdd_hs_uarfcn(now, i) == utra_tdd_hs_uarfcn(was, i);
}

void utra_tdd_hs_activate(struct utra_l1 *l1, const struct utra_plan *old, bool new_channel)
{
	const struct utra_params *params = &l1->plan->params;
	const struct utra_hs_control_params *control = &params->hs_control;
	unsigned int i;

	l1->tdd.hs.active = 0;
	for (i = 0; i < UTRA_MAX_HS_CARRIERS; i++) {
		struct utra_tdd_carrier *carrier = &l1->tdd.hs.carrier[i];
		bool fresh = new_channel || !carrier_survives(params, &old->params, i);
		u8 all = BIT(params->hs_carrier[i].scchs) - 1;

		/* A call in progress has been monitoring, and has lost count of the HCSN. */
		if (fresh)
			*carrier = (struct utra_tdd_carrier){
				.monitor = l1->start.mid_call ? all : 0,
				.counting = !l1->start.mid_call,
			};
		if (fresh || control->sir_target != old->params.hs_control.sir_target)
			carrier->target = control->sir_target * UTRA_DECI_DB;
	}
}

void utra_tdd_hs_detect(struct utra_l1 *l1, const struct utra_hw_tdd_hs_rx *rx)
{
	unsigned int i, set = l1->plan->tdd.carriers;
	struct utra_tdd_hs *hs = &l1->tdd.hs;

	hs->active = 0;
	utra_tdd_each(i, set) {
		const struct utra_hw_tdd_scch *scch = &rx->carrier[i];

		if (!(scch->flags & UTRA_HW_TDD_HS_SCCH))
			continue;
		if (scch->scch < MAX_SCCHS && hs->carrier[i].monitor & BIT(scch->scch))
			hs->active |= BIT(i);
		else
			l1->counters.scch_discarded++;
	}
}

static s32 sich_power(struct utra_l1 *l1, struct utra_tdd_loop *loop,
		      const struct utra_tdd_answer *answer)
{
	const struct utra_hs_control_params *params = &l1->plan->params.hs_control;
	s32 path_loss = utra_tdd_path_loss(l1), step = params->tpc_step * UTRA_DB;

	if (!loop->closed ||
	    (utra_given(params->power_control_gap) && answer->gap >= params->power_control_gap)) {
		loop->power = path_loss + params->prx_des * UTRA_DB;
	} else {
		if (answer->tpc)
			loop->power += answer->tpc > 0 ? step : -step;
		if (answer->gap && params->path_loss_compensation)
			loop->power += path_loss - loop->path_loss;
	}
	loop->power = utra_tdd_in_range(l1, loop->power);
	loop->path_loss = path_loss;
	loop->closed = true;

	if (answer->flags & UTRA_HW_BURST_ACK)
		return utra_tdd_in_range(l1, loop->power + params->ack_offset * UTRA_DB);
	return loop->power;
}

static void send_sich(struct utra_l1 *l1, unsigned int i, struct utra_hw_tdd_sich *tx)
{
	struct utra_tdd_carrier *carrier = &l1->tdd.hs.carrier[i];
	const struct utra_tdd_answer *answer = &carrier->decoded;

	if (!answer->flags || !utra_tdd_sync_sends(&l1->tdd.sync) || l1->rscp == UTRA_HW_NO_LEVEL)
		return;

	tx->burst = utra_tdd_burst(sich_power(l1, &carrier->loop, answer),
				   l1->tdd.timing.clock[UTRA_TDD_SICH_CLOCK].advance,
				   l1->plan->params.hs_carrier[i].sich_timeslot, answer->flags);
	tx->cqi = carrier->cqi;
	tx->scch = answer->scch;
	l1->tdd.hs.sent |= BIT(i);
	l1->counters.cqi_reports++;
	if (answer->flags & UTRA_HW_BURST_ACK)
		l1->counters.acks++;
	else
		l1->counters.nacks++;
}

static void take_block(struct utra_tdd_carrier *carrier, const struct utra_hw_tdd_scch *rx)
{
	carrier->decoded = carrier->announced;
	carrier->announced.flags = 0;
	if (!carrier->decoded.flags)
		return;
	if (rx->flags & UTRA_HW_TDD_HS_CRC_GOOD)
		carrier->decoded.flags |= UTRA_HW_BURST_ACK;
	if (rx->flags & UTRA_HW_TDD_HS_CQI)
		carrier->cqi = rx->cqi & UTRA_HW_TDD_CQI_MASK;
}

/* 5.1.2.6: a leap in the HCSN tells how many HS-SCCHs were missed. */
static void take_scch(struct utra_l1 *l1, struct utra_tdd_carrier *carrier,
		      const struct utra_hw_tdd_scch *rx)
{
	unsigned int missed = carrier->counting ? (rx->hcsn - carrier->hcsn) % HCSNS : 0;

	carrier->hcsn = (rx->hcsn + 1) % HCSNS;
	carrier->counting = true;
	carrier->target = utra_tdd_outer_loop(carrier->target, 1, missed,
					      l1->plan->params.hs_control.bler_target);
	l1->counters.scch_missed += missed;

	carrier->announced = (struct utra_tdd_answer){
		UTRA_HW_BURST_SEND, rx->scch, rx->tpc, carrier->gap,
	};
	if (utra_level(rx->sir) <= carrier->target / UTRA_CENTI_DB)
		carrier->announced.flags |= UTRA_HW_BURST_TPC_UP;
	carrier->gap = 0;
}

void utra_tdd_hs_step(struct utra_l1 *l1, const struct utra_hw_tdd_hs_rx *rx,
		      struct utra_hw_tdd_hs_tx *tx)
{
	const struct utra_params *params = &l1->plan->params;
	s8 most = params->hs_control.multi_carrier_number;
	unsigned int i, set = l1->plan->tdd.carriers;
	struct utra_tdd_hs *hs = &l1->tdd.hs;
	bool full = utra_given(most) && (int)hweight32(hs->active) >= most;

	memset(tx, 0, sizeof(*tx));
	utra_tdd_each(i, set) {
		struct utra_tdd_carrier *carrier = &hs->carrier[i];
		struct utra_hw_tdd_sich *sich = &tx->carrier[i];

		send_sich(l1, i, sich);
		take_block(carrier, &rx->carrier[i]);
		if (hs->active & BIT(i)) {
			take_scch(l1, carrier, &rx->carrier[i]);
			carrier->monitor = BIT(rx->carrier[i].scch);
			sich->receive = 1;
		} else {
			carrier->gap += carrier->gap < U8_MAX;
			carrier->monitor = full ? 0 : BIT(params->hs_carrier[i].scchs) - 1;
		}
		sich->monitor = carrier->monitor;
		sich->sir_target = cpu_to_le16(carrier->target / UTRA_CENTI_DB);
	}
}
