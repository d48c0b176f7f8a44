// SPDX-License-Identifier: GPL-2.0-only
/* The HS-DPCCH: HARQ-ACK, PRE and POST (6A.1.1, 6A.3), and its powers (5.1.2.5A). */
#include "l1/fdd/hs_mailbox.h"

/* One HS-DPCCH answers so many cells, and reports on half as many at a time. */
#define CELLS_PER_CODE		4

/* TS 25.213 table 1A, fifteenths */
static const u8 hs_gains[] = { 5, 6, 8, 9, 12, 15, 19, 24, 30, 38, 48, 60, 76 };

struct utra_hs_answer *utra_hs_answer(struct utra_l1 *l1, unsigned int bit, bool with_pre)
{
	const struct utra_hsdpa_params *params = &l1->plan->params.hsdpa;
	unsigned int n = bit + UTRA_HS_ANSWER_DELAY, repeat = params->ack_repeat;
	/* PRE and POST are each sent twice if the answer is repeated. */
	unsigned int ambles = repeat > 1 ? 2 : 1;
	struct utra_hs *hs = &l1->fdd.hs;
	struct utra_hs_answer *message = &hs->message[utra_hs_ring(l1->fdd.subframe, n)];

	if (!(hs->first & BIT(n)))
		*message = (struct utra_hs_answer){ };
	hs->first |= BIT(n);
	hs->answer |= utra_run(n, repeat);
	hs->deaf |= utra_run(bit + 1, repeat - 1);

	if (!params->harq_preamble)
		return message;
	if (with_pre)
		hs->pre |= utra_run(n - ambles, ambles);
	if (l1->plan->fdd.hs.category.inter_tti <= repeat)
		hs->post |= utra_run(n + 2 * repeat - ambles, ambles);
	return message;
}

/* Without a population count, which not every processor has */
static bool more_cells_than(unsigned int cells, unsigned int count)
{
	for (; count; count--)
		cells &= cells - 1;
	return cells;
}

static bool has_second_code(const struct utra_hs *hs)
{
	return hs->coded >> CELLS_PER_CODE && more_cells_than(hs->coded, CELLS_PER_CODE);
}

/* Whether the HS-DPCCH has the stronger offsets of three cells with MIMO, or of four and more */
static bool crowded(const struct utra_l1 *l1)
{
	return more_cells_than(l1->fdd.hs.coded, 2) && !utra_hs_plain(&l1->plan->fdd.hs, 2);
}

/* PRE and POST have neither @acks nor @nacks. */
static u8 harq_gain(const struct utra_l1 *l1, bool acks, bool nacks, bool two_blocks)
{
	const struct utra_hsdpa_params *params = &l1->plan->params.hsdpa;
	unsigned int index = acks == nacks ? max_t(s8, params->delta_ack, params->delta_nack) :
			     acks ? params->delta_ack : params->delta_nack;

	if (l1->fdd.hs.coded == UTRA_HS_SERVING)
		return hs_gains[index + two_blocks];
	return hs_gains[index + 1 + crowded(l1)];
}

static u8 cqi_gain(const struct utra_l1 *l1, u8 cells, bool type_a)
{
	unsigned int index = l1->plan->params.hsdpa.delta_cqi + type_a;

	return hs_gains[index + (more_cells_than(cells, 1) || crowded(l1))];
}

static enum utra_hw_harq harq_of(const struct utra_hs_answer *message, unsigned int cell)
{
	bool nack = !(message->ack & BIT(cell));

	if (!(message->second & BIT(cell)))
		return nack ? UTRA_HW_HARQ_NACK : UTRA_HW_HARQ_ACK;
	return UTRA_HW_HARQ_ACK_ACK + 2 * nack + !(message->second_ack & BIT(cell));
}

static unsigned int send_answer(struct utra_l1 *l1, unsigned int bit, struct utra_output *out)
{
	const struct utra_hs *hs = &l1->fdd.hs;
	/* A repetition belongs to the latest first transmission, which is still in view. */
	unsigned int first = __fls((hs->first & utra_run(0, bit + 1)) | 1);
	const struct utra_hs_answer *message = &hs->message[utra_hs_ring(l1->fdd.subframe, first)];
	unsigned int cells = message->sent & hs->coded, acks = 0, blocks = 0, rest;

	for (rest = cells; rest; rest &= rest - 1) {
		unsigned int n = __ffs(rest);

		utra_hs_command(out, n)->harq = harq_of(message, n);
		blocks += 1 + (message->second >> n & 1);
		acks += (message->ack >> n & 1) + (message->second_ack >> n & 1);
	}
	if (first == bit) {
		l1->counters.acks += acks;
		l1->counters.nacks += blocks - acks;
	}
	return cells ? harq_gain(l1, acks, acks < blocks, message->second & cells) : 0;
}

static void send_harq(struct utra_l1 *l1, unsigned int bit, struct utra_output *out)
{
	struct utra_hs *hs = &l1->fdd.hs;

	hs->gain = 0;
	if (!(utra_hs_harq_fields(hs) & BIT(bit)))
		return;
	if (hs->answer & BIT(bit)) {
		hs->gain = send_answer(l1, bit, out);
	} else {
		out->command.hs.cell[0].harq = hs->pre & BIT(bit) ? UTRA_HW_HARQ_PRE :
								    UTRA_HW_HARQ_POST;
		hs->gain = harq_gain(l1, false, false, false);
	}
	/* A code with nothing to answer carries the DTX codeword. */
	hs->second_code = has_second_code(hs);
}

static void send_cqi(struct utra_l1 *l1, unsigned int bit, struct utra_output *out)
{
	const struct utra_cqi *cqi = &l1->fdd.cqi;
	struct utra_hs *hs = &l1->fdd.hs;
	unsigned int cells = cqi->reported & hs->coded, rest;
	u8 flags = 0;

	hs->gain = 0;
	if (!(cqi->sent & ~hs->cqi_gaps & BIT(bit)) || !cells)
		return;
	for (rest = cells; rest; rest &= rest - 1) {
		const struct utra_cqi_cell *cell = &cqi->cell[__ffs(rest)];
		struct utra_hw_hs_cell_command *cmd = utra_hs_command(out, __ffs(rest));

		cmd->flags |= UTRA_HW_HS_CQI | cell->flags;
		cmd->cqi = cell->value;
		flags |= cell->flags;
		l1->counters.cqi_reports += !!(cqi->first & BIT(bit));
	}
	hs->gain = cqi_gain(l1, cells, flags & UTRA_HW_HS_TYPE_A);
	hs->second_code = more_cells_than(cells, CELLS_PER_CODE / 2) && has_second_code(hs);
}

/* A field that the power control preamble has swallowed gets no window under DTX. */
static void drop_field(struct utra_fdd *fdd)
{
	const struct utra_beat *field = fdd->hs.timing.field;
	u32 keep = ~BIT(field[0].bit);

	if (fdd->phase == field[0].phase) {
		fdd->hs.answer &= keep;
		fdd->hs.pre &= keep;
		fdd->hs.post &= keep;
	} else if (fdd->phase == field[1].phase) {
		fdd->cqi.sent &= ~BIT(field[1].bit);
	}
}

void utra_hs_transmit(struct utra_l1 *l1, const struct utra_input *in, struct utra_output *out)
{
	struct utra_hw_command *cmd = &out->command;
	struct utra_fdd *fdd = &l1->fdd;
	struct utra_hs *hs = &fdd->hs;
	const struct utra_beat *field = hs->timing.field;
	unsigned int before = hs->timing.dpcch_offset ? hs->gain : 0;
	bool cqi_starts = fdd->phase == field[1].phase, second_before = hs->second_code;
	u32 scale;

	/* Even if a gap takes the first report, its repeats need the value. */
	if (cqi_starts && fdd->cqi.first & BIT(field[1].bit))
		utra_cqi_measure(l1, field[1].bit, in);

	cmd->hs.offset = hs->timing.dpcch_offset;
	if (!fdd->uplink || !utra_sync_carries_data(&fdd->sync)) {
		hs->gain = 0;
		if (!utra_sync_past_preamble(&fdd->sync))
			drop_field(fdd);
		return;
	}
	if (fdd->phase == field[0].phase)
		send_harq(l1, field[0].bit, out);
	else if (cqi_starts)
		send_cqi(l1, field[1].bit, out);

	if (!(before | hs->gain))
		return;
	scale = utra_format(l1)->slot_scale;
	cmd->a_hs[0] = cpu_to_le32(utra_amplitude(before, scale));
	cmd->a_hs[1] = cpu_to_le32(utra_amplitude(hs->gain, scale));
	cmd->hs.second_code = (before && second_before) || (hs->gain && hs->second_code);
}
