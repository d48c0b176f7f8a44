// SPDX-License-Identifier: GPL-2.0-only
/* Monitoring and reception of the HS-SCCH in each active cell (6A.1.1, 6A.1.1A, 6A.3). */
#include "l1/fdd/hs_mailbox.h"

#define MAX_CRC_DELAY		6
#define MAX_ORDERS		2
/* From the start of an HS-SCCH subframe to the end of its HS-PDSCH */
#define TRANSMISSION_UNITS	(5 * UTRA_SLOT_UNITS)
/* In a cell's watching: no HS-SCCH, but the HS-PDSCH of the PCCH */
#define WATCHING_PCCH		0x80

static bool detected(const struct utra_hs_cell *cell, const struct utra_hw_hs_rx *rx)
{
	if (rx->scch != UTRA_HW_SCCH_PART1 || rx->channel >= UTRA_HW_SCCHS)
		return false;
	if (unlikely(rx->flags & UTRA_HW_RX_BCCH))
		return !rx->channel && cell->watching & UTRA_HW_MONITOR_BCCH;
	return cell->watching & BIT(rx->channel);
}

static bool consistent(const struct utra_hs_plan *plan, unsigned int n,
		       const struct utra_hw_hs_rx *rx)
{
	u8 highest = plan->qam64 & BIT(n) ? UTRA_HW_64QAM :
		     plan->category.qam16 ? UTRA_HW_16QAM : UTRA_HW_QPSK;

	if (!rx->codes)
		return !(rx->flags & UTRA_HW_RX_BCCH);
	return rx->codes <= plan->category.codes && rx->modulation <= highest &&
	       (!(rx->flags & UTRA_HW_RX_TWO_BLOCKS) || plan->two_blocks & BIT(n));
}

static enum utra_hs_found announced(const struct utra_hw_hs_rx *rx)
{
	if (!rx->codes)
		return UTRA_HS_ORDER;
	if (rx->flags & UTRA_HW_RX_BCCH)
		return UTRA_HS_BROADCAST;
	return rx->flags & UTRA_HW_RX_TWO_BLOCKS ? UTRA_HS_TWO_BLOCKS : UTRA_HS_BLOCK;
}

/* Outside CELL_DCH neither the BCCH nor an order is acknowledged. */
static bool is_answered(const struct utra_l1 *l1, enum utra_hs_found found)
{
	if (likely(l1->plan->fdd.hs.mode == UTRA_HS_DCH))
		return true;
	return l1->fdd.hs.feedback && found == UTRA_HS_BLOCK;
}

/*
 * Part 1 comes just in time to decide how the next subframe is monitored.
 * Returns whether it announces a block.
 */
static bool take_part1(struct utra_l1 *l1, unsigned int n, const struct utra_hw_hs_rx *rx,
		       struct utra_output *out)
{
	const struct utra_hsdpa_params *params = &l1->plan->params.hsdpa;
	const struct utra_hs_plan *plan = &l1->plan->fdd.hs;
	struct utra_hs *hs = &l1->fdd.hs;
	struct utra_hs_cell *cell = &hs->cell[n];

	if (!consistent(plan, n, rx)) {
		l1->counters.scch_discarded++;
		return false;
	}

	hs->found |= BIT(n);
	cell->found = announced(rx);
	cell->channel = rx->channel;
	if (!(plan->qam64 & BIT(n)) && !params->any_scch && plan->set[n] & BIT(cell->channel) &&
	    cell->found != UTRA_HS_BROADCAST)
		hs->follow |= BIT(n);
	if (params->ack_repeat > 1 && is_answered(l1, cell->found))
		hs->deaf |= BIT(hs->timing.part1.bit + 1);
	if (cell->found == UTRA_HS_ORDER)
		return false;
	utra_hs_command(out, n)->flags |= UTRA_HW_HS_PDSCH;
	return true;
}

static bool tries_blindly(const struct utra_l1 *l1)
{
	const struct utra_hs *hs = &l1->fdd.hs;

	if (likely(!l1->plan->fdd.hs.scch_less))
		return hs->cell[0].watching & WATCHING_PCCH;
	return !hs->scch_less_off && hs->cell[0].watching & UTRA_HW_MONITOR_SET &&
	       !(hs->found & UTRA_HS_SERVING);
}

static void take_first_parts(struct utra_l1 *l1, const struct utra_input *in,
			     struct utra_output *out)
{
	struct utra_hs *hs = &l1->fdd.hs;
	bool blocks = false;
	unsigned int rest;

	hs->found = 0;
	hs->follow = 0;
	for (rest = hs->active; rest; rest &= rest - 1) {
		unsigned int n = __ffs(rest);

		if (detected(&hs->cell[n], utra_hs_rx(in, n)))
			blocks |= take_part1(l1, n, utra_hs_rx(in, n), out);
	}
	if (blocks)
		utra_drx_stay_awake(l1, hs->timing.part1.bit + 1);
	if (unlikely(tries_blindly(l1))) {
		hs->blind |= BIT(hs->timing.part1.bit);
		out->command.hs.cell[0].flags |= UTRA_HW_HS_BLIND;
	}
}

/* An HS-SCCH-less retransmission points at the earlier subframe, and names no process. */
static bool has_process(const struct utra_plan *plan, unsigned int n,
			const struct utra_hw_hs_rx *rx)
{
	return rx->process < plan->params.hsdpa.harq_processes ||
	       (rx->flags & UTRA_HW_RX_TYPE_2 && !n && plan->fdd.hs.scch_less);
}

/**
 * struct second_parts - what all cells' second parts of one subframe come to
 * @message: the answer that they need
 * @orders: taken so far
 * @blocks: there was one for a block, accepted or not
 */
struct second_parts {
	struct utra_hs_answer message;
	unsigned int orders;
	bool blocks;
};

static void take_part2(struct utra_l1 *l1, unsigned int n, const struct utra_hw_hs_rx *rx,
		       struct second_parts *parts)
{
	struct utra_hs *hs = &l1->fdd.hs;
	unsigned int bit = hs->timing.part2.bit;
	enum utra_hs_found found = hs->cell[n].found;
	bool accepted = rx->scch == UTRA_HW_SCCH_PART2;

	/* A block without an HS-SCCH may have claimed this subframe's field since it began. */
	if (unlikely(l1->plan->fdd.hs.scch_less) && hs->deaf & BIT(bit))
		accepted = false;
	if (unlikely(found == UTRA_HS_ORDER)) {
		accepted = accepted && parts->orders < MAX_ORDERS && utra_hs_order(l1, rx, bit);
		parts->orders += accepted;
	} else {
		parts->blocks = true;
		accepted = accepted && has_process(l1->plan, n, rx);
	}
	if (!accepted) {
		l1->counters.scch_discarded++;
		return;
	}
	if (!is_answered(l1, found)) {
		l1->counters.unanswered_blocks += found != UTRA_HS_ORDER;
		return;
	}

	/* A block is a NACK until its CRC is known to hold. */
	parts->message.sent |= BIT(n);
	if (unlikely(found == UTRA_HS_ORDER))
		parts->message.ack |= BIT(n);
	if (unlikely(found == UTRA_HS_TWO_BLOCKS))
		parts->message.second |= BIT(n);
}

static void take_second_parts(struct utra_l1 *l1, const struct utra_input *in)
{
	unsigned int bit = l1->fdd.hs.timing.part2.bit, rest;
	struct second_parts parts = { };
	struct utra_hs_answer *message;

	for (rest = l1->fdd.hs.found; rest; rest &= rest - 1)
		take_part2(l1, __ffs(rest), utra_hs_rx(in, __ffs(rest)), &parts);
	l1->fdd.hs.found = 0;

	if (parts.blocks)
		utra_cqi_give_priority(l1, bit + UTRA_HS_ANSWER_DELAY);
	if (!parts.message.sent)
		return;
	message = utra_hs_answer(l1, bit, true);
	message->sent |= parts.message.sent;
	message->ack |= parts.message.ack;
	message->second |= parts.message.second;
}

/* A block without an HS-SCCH is known only by its CRC, so it never gets a NACK. */
static noinline void take_blind_block(struct utra_l1 *l1, unsigned int bit)
{
	struct utra_hs *hs = &l1->fdd.hs;

	hs->blind &= ~BIT(bit);
	if (hs->deaf & BIT(bit))
		return;
	l1->counters.blind_blocks++;
	if (!hs->feedback)
		return;
	utra_hs_answer(l1, bit, false)->sent |= UTRA_HS_SERVING;
	utra_cqi_give_priority(l1, bit + UTRA_HS_ANSWER_DELAY);
	utra_drx_stay_awake(l1, bit + 1);
}

static void take_crc(struct utra_l1 *l1, unsigned int n, const struct utra_hw_hs_rx *rx)
{
	struct utra_hs *hs = &l1->fdd.hs;
	int slots = l1->fdd.phase - hs->timing.crc_slot - rx->crc_delay;
	unsigned int bit = UTRA_NOW + slots / UTRA_SUBFRAME_SLOTS;
	bool good = rx->crc == UTRA_HW_CRC_GOOD;
	struct utra_hs_answer *message;

	if (rx->crc_delay > MAX_CRC_DELAY || slots % UTRA_SUBFRAME_SLOTS)
		return;
	if (unlikely(hs->blind & BIT(bit)) && !n && good)
		take_blind_block(l1, bit);

	bit += UTRA_HS_ANSWER_DELAY;
	if (!(hs->first & BIT(bit)))
		return;
	message = &hs->message[utra_hs_ring(l1->fdd.subframe, bit)];
	if (good)
		message->ack |= message->sent & BIT(n);
	if (rx->flags & UTRA_HW_RX_SECOND_GOOD)
		message->second_ack |= message->second & BIT(n);
}

static void take_crcs(struct utra_l1 *l1, const struct utra_input *in)
{
	unsigned int rest;

	for (rest = l1->fdd.hs.active; rest; rest &= rest - 1)
		if (utra_hs_rx(in, __ffs(rest))->crc)
			take_crc(l1, __ffs(rest), utra_hs_rx(in, __ffs(rest)));
}

/* Whether the subframe that starts in this slot is received, in all cells alike */
static bool listens(struct utra_l1 *l1)
{
	struct utra_fdd *fdd = &l1->fdd;
	const struct utra_hs_timing *timing = &fdd->hs.timing;

	if (unlikely(l1->plan->fdd.hs.mode >= UTRA_HS_PCH)) {
		if (!fdd->hs.paged)
			return false;
		fdd->hs.paged--;
		return true;
	}
	if (fdd->hs.deaf & BIT(timing->scch.bit) || !utra_drx_listens(l1, timing->scch.bit))
		return false;
	return likely(!fdd->gap.near) ||
	       !utra_gap_touches_downlink(&fdd->gap,
					  l1->slot * UTRA_SLOT_UNITS + timing->scch_offset,
					  TRANSMISSION_UNITS);
}

static u8 channels_to_monitor(const struct utra_l1 *l1, unsigned int n)
{
	const struct utra_hs_plan *plan = &l1->plan->fdd.hs;
	const struct utra_hs *hs = &l1->fdd.hs;

	if (unlikely(plan->mode == UTRA_HS_PCCH))
		return WATCHING_PCCH;
	return (hs->follow & BIT(n) ? BIT(hs->cell[n].channel) : plan->set[n]) | plan->also_monitor;
}

static void begin_subframe(struct utra_l1 *l1, struct utra_output *out)
{
	struct utra_hs *hs = &l1->fdd.hs;
	unsigned int bit = hs->timing.scch.bit, rest;
	struct utra_hs_order *order = &hs->order[utra_hs_ring(l1->fdd.subframe, bit)];
	bool awake;

	if (unlikely(order->types))
		utra_hs_order_acts(l1, order);
	utra_drx_take_order(l1, bit);
	awake = listens(l1);
	l1->counters.scch_subframes++;
	l1->counters.scch_monitored += awake;

	for (rest = hs->active; rest; rest &= rest - 1) {
		unsigned int n = __ffs(rest);
		struct utra_hw_hs_cell_command *cmd = utra_hs_command(out, n);

		hs->cell[n].watching = awake ? channels_to_monitor(l1, n) : 0;
		cmd->flags |= UTRA_HW_HS_SCCH;
		cmd->monitor = hs->cell[n].watching & ~WATCHING_PCCH;
	}
	if (unlikely(hs->target))
		out->command.hs.cell[0].monitor |= UTRA_HW_MONITOR_TARGET;
	out->command.hs.scch_offset = hs->timing.scch_offset;
}

void utra_hs_receive(struct utra_l1 *l1, const struct utra_input *in, struct utra_output *out)
{
	const struct utra_hw_hs_rx *rx = in->report.hs.rx;
	unsigned int phase = l1->fdd.phase;
	u8 mode = l1->plan->fdd.hs.mode;
	struct utra_hs *hs = &l1->fdd.hs;

	if (likely(mode == UTRA_HS_DCH) ? !utra_sync_has_channel(&l1->fdd.sync) : mode == UTRA_HS_OFF)
		return;
	if (phase == hs->timing.part1.phase)
		take_first_parts(l1, in, out);
	else if (phase == hs->timing.part2.phase && hs->found)
		take_second_parts(l1, in);
	if (rx[0].crc || rx[1].crc || utra_hs_has_more(in))
		take_crcs(l1, in);

	if (phase == hs->timing.scch.phase)
		begin_subframe(l1, out);
	if (phase == hs->timing.field[0].phase && hs->feedback)
		utra_cqi_settle(l1, hs->timing.field[0].bit);
	if (unlikely(rx[0].flags & (UTRA_HW_RX_TARGET_ORDER | UTRA_HW_RX_PAGED)))
		utra_hs_notice(l1, rx[0].flags);
	out->command.hs.cells = hs->active;
}
