// SPDX-License-Identifier: GPL-2.0-only
/* What the secondary uplink frequency sends: its E-DCH, DTX and power loop (5.1.2, 6C.2). */
#include "l1/engine.h"

/* Far outside anything that a transmitter can do; it only keeps sums in range. */
#define POWER_BOUND		(200 * UTRA_DB)

/* Requests come before the slot's other work, so whichever is first moves the timelines on. */
static void catch_up(struct utra_l1 *l1)
{
	struct utra_secondary *secondary = &l1->fdd.secondary;

	if (secondary->subframe == l1->fdd.subframe)
		return;
	secondary->subframe = l1->fdd.subframe;
	secondary->edch.requested >>= 1;
	secondary->edch.sending >>= 1;
	utra_timer_shift(&secondary->active);
}

static struct utra_edch_block *block_at(struct utra_secondary *secondary, unsigned int ahead)
{
	return &secondary->edch.queue[(secondary->subframe + ahead) % UTRA_EDCH_QUEUE];
}

/* Slots of DPCCH that go before a TTI at timeline bit @bit, less those that there is time for */
static int preamble_excess(const struct utra_l1 *l1, unsigned int bit)
{
	int slots = l1->fdd.secondary.active.line & BIT(bit) ? l1->plan->params.dtx.short_preamble :
							       l1->plan->fdd.dtx.long_preamble;

	return slots + l1->fdd.phase - (int)(bit - UTRA_NOW) * UTRA_SUBFRAME_SLOTS;
}

u8 utra_secondary_request(struct utra_l1 *l1, const struct utra_hw_request *request)
{
	struct utra_secondary *secondary = &l1->fdd.secondary;
	struct utra_edch_block block;
	unsigned int ahead;
	u8 cause;

	if (!l1->plan->fdd.secondary.links.count)
		return UTRA_CAUSE_NOT_CONFIGURED;
	if (secondary->state == UTRA_STATUS_SECONDARY_UPLINK_INACTIVE)
		return UTRA_CAUSE_WRONG_STATE;
	cause = utra_edch_read_request(l1, request, &block, &ahead);
	if (cause)
		return cause;

	catch_up(l1);
	if (secondary->edch.requested & BIT(UTRA_NOW + ahead))
		return UTRA_CAUSE_BUSY;
	if (l1->fdd.dtx.on && preamble_excess(l1, UTRA_NOW + ahead) > secondary->sent_run)
		return UTRA_CAUSE_LATE;

	*block_at(secondary, ahead) = block;
	secondary->edch.requested |= BIT(UTRA_NOW + ahead);
	secondary->edch.sending |= BIT(UTRA_NOW + ahead);
	utra_timer_set(&secondary->active, UTRA_NOW + ahead + 1, l1->plan->fdd.dtx.inactivity);
	return 0;
}

void utra_secondary_flush(struct utra_l1 *l1, u8 cause)
{
	struct utra_secondary *secondary = &l1->fdd.secondary;
	unsigned int rest;

	for (rest = secondary->edch.requested >> UTRA_NOW; rest; rest &= rest - 1)
		utra_request_refused(l1, UTRA_REQUEST_SECONDARY_EDCH,
				     block_at(secondary, __ffs(rest))->tag, cause);
	secondary->edch.sending &= ~secondary->edch.requested;
	secondary->edch.requested = 0;
}

/* It takes its first power from the primary frequency, and is silent while that is off. */
static bool may_send(const struct utra_fdd *fdd)
{
	return fdd->secondary.state > UTRA_STATUS_SECONDARY_UPLINK_OFF && fdd->power.known &&
	       fdd->sync.transmitter != UTRA_STATUS_TRANSMITTER_OFF;
}

/* Returns 0, or the cause for which the TTI that starts now is not sent. */
static u8 tti_obstacle(const struct utra_l1 *l1, const struct utra_edch_block *block)
{
	const struct utra_fdd *fdd = &l1->fdd;

	if (!may_send(fdd) || fdd->secondary.state != UTRA_STATUS_SECONDARY_UPLINK_ON)
		return UTRA_CAUSE_WRONG_STATE;
	if (utra_gap_in_subframe(fdd->gap.uplink, l1->slot))
		return UTRA_CAUSE_GAP;
	return utra_edch_plan(l1)->etfc[block->etfci].den ? 0 : UTRA_CAUSE_RECONFIGURED;
}

static void begin_subframe(struct utra_l1 *l1, struct utra_hw_command *own)
{
	const struct utra_edch_block *block = block_at(&l1->fdd.secondary, 0);
	struct utra_edch *edch = &l1->fdd.secondary.edch;
	u8 cause;

	edch->active = false;
	if (!(edch->requested & BIT(UTRA_NOW)))
		return;
	edch->requested &= ~BIT(UTRA_NOW);
	cause = tti_obstacle(l1, block);
	if (cause) {
		edch->sending &= ~BIT(UTRA_NOW);
		utra_request_refused(l1, UTRA_REQUEST_SECONDARY_EDCH, block->tag, cause);
		return;
	}
	edch->active = true;
	edch->etfci = block->etfci;
	edch->flags = block->flags;
	edch->gains = utra_edch_gains(l1, block, 0);
	utra_command_flag(own, UTRA_HW_CMD_EDCH_START);
	l1->counters.secondary_edch_ttis++;
}

/* 6C.2: the primary frequency's patterns, with the cycle that this one's E-DCH calls for */
static bool dtx_lets_send(const struct utra_l1 *l1)
{
	const struct utra_secondary *secondary = &l1->fdd.secondary;
	const struct utra_dtx *dtx = &l1->fdd.dtx;
	u32 bursts = (dtx->cycle_1 & secondary->active.line) |
		     (dtx->cycle_2 & ~secondary->active.line);
	u32 line = bursts | secondary->edch.sending, later = U32_MAX << (UTRA_NOW + 1);
	u32 next_tti = secondary->edch.sending & later;
	int reach = (l1->fdd.phase + l1->plan->params.dtx.short_preamble) / UTRA_SUBFRAME_SLOTS;

	if (!dtx->on || !secondary->started || secondary->preamble_left)
		return true;
	return line & utra_run(UTRA_NOW, 1 + reach) ||
	       (!l1->fdd.phase && line & BIT(UTRA_NOW - 1)) ||
	       (next_tti && preamble_excess(l1, __ffs(next_tti)) >= 0);
}

/* 5.1.2.3, modes 0: of a gap only the first command counts, and the slot after it takes none. */
static u8 links_obeyed(const struct utra_l1 *l1)
{
	const struct utra_gap *gap = &l1->fdd.gap;

	if (gap->any && (utra_gap_in(gap->uplink | gap->downlink, l1->slot - 1) ||
			 (utra_gap_in(gap->uplink, l1->slot) && l1->fdd.dtx.enabled &&
			  !l1->plan->params.dtx.gap_tpc)))
		return 0;
	return l1->fdd.secondary.heard;
}

static void derive_step(struct utra_l1 *l1, const s8 *soft)
{
	const struct utra_links_plan *links = &l1->plan->fdd.secondary.links;
	const struct utra_power_params *params = &l1->plan->params.power;
	struct utra_secondary *secondary = &l1->fdd.secondary;
	int step;

	if (params->algorithm == 2 && !l1->fdd.dtx.enabled && !secondary->preamble_left)
		step = utra_tpc_algorithm_2(&secondary->tpc, links, soft, links_obeyed(l1),
					    l1->slot);
	else
		step = utra_tpc_algorithm_1(links, soft, links_obeyed(l1),
					    l1->plan->fdd.power.reliable);
	secondary->pending = utra_clamp(secondary->pending + step * l1->plan->fdd.power.step,
					-POWER_BOUND, POWER_BOUND);
}

static void apply_steps(struct utra_l1 *l1, struct utra_hw_command *own)
{
	struct utra_secondary *secondary = &l1->fdd.secondary;
	s32 pilot_offset = utra_format(l1)->power_offset;

	if (secondary->total == S32_MIN) {
		secondary->dpcch = l1->fdd.power.dpcch -
				   l1->plan->params.secondary_uplink.backoff * UTRA_DB;
		secondary->pilot_offset = l1->fdd.power.pilot_offset;
		secondary->total = l1->plan->min_power;
		own->why_step = UTRA_HW_STEP_OPEN_LOOP;
	}
	if (secondary->pending)
		own->why_step |= UTRA_HW_STEP_TPC;
	if (pilot_offset != secondary->pilot_offset)
		own->why_step |= UTRA_HW_STEP_PILOT;
	secondary->dpcch += secondary->pending + pilot_offset - secondary->pilot_offset;
	secondary->pilot_offset = pilot_offset;
	secondary->pending = 0;
	secondary->fresh = false;
}

static void fill_channels(struct utra_l1 *l1, struct utra_hw_command *own)
{
	const struct utra_secondary *secondary = &l1->fdd.secondary;
	const struct utra_edch *edch = &secondary->edch;

	utra_command_flag(own, UTRA_HW_CMD_DPCCH | (secondary->tpc_up ? UTRA_HW_CMD_TPC_UP : 0));
	own->slot_format = utra_format(l1)->slot_format;
	if (!edch->active)
		return;
	own->etfci = edch->etfci;
	own->edch_codes = edch->gains.codes;
	own->a_ec = cpu_to_le32(edch->gains.a_ec);
	own->a_ed[0] = cpu_to_le16(edch->gains.a_ed[0]);
	own->a_ed[1] = cpu_to_le16(edch->gains.a_ed[1]);
}

static void set_powers(struct utra_l1 *l1, struct utra_hw_command *own,
		       struct utra_hw_command *primary)
{
	struct utra_secondary *secondary = &l1->fdd.secondary;
	struct utra_power *power = &l1->fdd.power;
	struct utra_carrier first = { primary, &power->limit, &power->dpcch, &power->total };
	struct utra_carrier second = { own, &secondary->limit, &secondary->dpcch,
				       &secondary->total };
	s32 both;

	secondary->total = utra_limit_apply(l1, &secondary->limit, own, &secondary->dpcch,
					    min_t(s32, l1->plan->min_power, secondary->total));
	both = secondary->total;
	if (l1->fdd.uplink) {
		both = utra_limit_share(l1, &first, &second);
		power->scaled |= !!(primary->why_step & UTRA_HW_STEP_MAX_POWER);
		primary->dpcch_power = cpu_to_le32(utra_milli_db(power->dpcch));
	}
	primary->total_power = cpu_to_le32(utra_milli_db(both));
	own->dpcch_power = cpu_to_le32(utra_milli_db(secondary->dpcch));
	own->total_power = cpu_to_le32(utra_milli_db(secondary->total));
}

void utra_secondary_transmit(struct utra_l1 *l1, const struct utra_hw_secondary_report *report,
			     struct utra_hw_command *own, struct utra_hw_command *primary)
{
	struct utra_secondary *secondary = &l1->fdd.secondary;
	const struct utra_gap *gap = &l1->fdd.gap;
	bool awake;

	catch_up(l1);
	if (!l1->fdd.phase)
		begin_subframe(l1, own);
	awake = dtx_lets_send(l1);
	secondary->heard = utra_links_heard(l1, &l1->plan->fdd.secondary.links,
					    secondary->silenced);
	secondary->silenced = secondary->silenced << 1 | (awake ? 0 : 1);
	if (awake && utra_gap_has_tpc(gap, l1->slot + 1))
		utra_command_flag(own, UTRA_HW_CMD_RX_DPCH);
	if (secondary->heard & BIT(l1->plan->fdd.secondary.links.serving))
		secondary->tpc_up = utra_level(report->sir) <= utra_level(primary->sir_target);
	if (may_send(&l1->fdd) && !secondary->fresh)
		derive_step(l1, report->tpc);
	else
		secondary->pending = 0;

	if (!awake || !may_send(&l1->fdd) || utra_gap_in(gap->uplink, l1->slot)) {
		secondary->sent_run = 0;
		return;
	}
	secondary->sent_run += secondary->sent_run < U8_MAX;
	l1->counters.secondary_dpcch_slots++;
	fill_channels(l1, own);
	apply_steps(l1, own);
	set_powers(l1, own, primary);
}
