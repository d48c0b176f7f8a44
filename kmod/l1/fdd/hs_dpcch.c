// SPDX-License-Identifier: GPL-2.0-only
/* HARQ-ACK with its repetition, PRE and POST, and the HS-DPCCH's slots (6A.1.1, 6A.3). */
#include "l1/engine.h"

void utra_hs_answer(struct utra_l1 *l1, unsigned int bit, bool ack)
{
	const struct utra_hsdpa_params *params = &l1->plan->params.hsdpa;
	unsigned int n = bit + UTRA_HS_ANSWER_DELAY, repeat = params->ack_repeat;
	/* PRE and POST are each sent twice if the answer is repeated. */
	unsigned int ambles = repeat > 1 ? 2 : 1;
	struct utra_hs *hs = &l1->fdd.hs;

	/* A block is a NACK until its CRC is known to hold. */
	hs->first |= BIT(n);
	hs->answer |= utra_run(n, repeat);
	if (ack)
		hs->ack |= utra_run(n, repeat);

	if (!params->harq_preamble)
		return;
	hs->pre |= utra_run(n - ambles, ambles);
	if (l1->plan->fdd.hs.category.inter_tti <= repeat)
		hs->post |= utra_run(n + 2 * repeat - ambles, ambles);
}

void utra_hs_block_good(struct utra_l1 *l1, int bit)
{
	struct utra_hs *hs = &l1->fdd.hs;
	unsigned int n = bit + UTRA_HS_ANSWER_DELAY;
	u32 repeats = hs->answer & ~hs->first;

	if (!(hs->first & BIT(n)))
		return;
	do {
		hs->ack |= BIT(n++);
	} while (repeats & BIT(n));
}

/* 6A.3: drops from @line the subframes in which @length units from @start touch an uplink gap. */
static u32 outside_gaps(const struct utra_l1 *l1, u32 line, int start, unsigned int length)
{
	u32 rest;

	start += l1->plan->fdd.hs.dpcch_start;
	for (rest = line; rest; rest &= rest - 1)
		if (utra_gap_touches(l1->fdd.gap.uplink, utra_subframe_start(l1, __ffs(rest)) + start,
				     length))
			line &= ~BIT(__ffs(rest));
	return line;
}

static u32 harq_fields(const struct utra_l1 *l1, u32 horizon)
{
	const struct utra_hs *hs = &l1->fdd.hs;
	u32 line = (hs->answer | hs->pre | hs->post) & horizon;

	return l1->fdd.gap.any ? outside_gaps(l1, line, 0, UTRA_SLOT_UNITS) : line;
}

static u32 cqi_fields(const struct utra_l1 *l1, u32 line)
{
	return l1->fdd.gap.any ? outside_gaps(l1, line, UTRA_SLOT_UNITS, 2 * UTRA_SLOT_UNITS) : line;
}

struct utra_hs_fields utra_hs_fields(const struct utra_l1 *l1, u32 horizon)
{
	return (struct utra_hs_fields){
		.harq = harq_fields(l1, horizon),
		.cqi = cqi_fields(l1, utra_cqi_expected(l1, horizon)),
	};
}

static unsigned int send_harq(struct utra_l1 *l1, u32 subframe, struct utra_hw_hs_command *cmd)
{
	const struct utra_hs *hs = &l1->fdd.hs;

	if (!harq_fields(l1, subframe))
		return 0;
	if (hs->answer & subframe)
		cmd->harq = hs->ack & subframe ? UTRA_HW_HARQ_ACK : UTRA_HW_HARQ_NACK;
	else
		cmd->harq = hs->pre & subframe ? UTRA_HW_HARQ_PRE : UTRA_HW_HARQ_POST;

	if (hs->first & hs->ack & subframe)
		l1->counters.acks++;
	else if (hs->first & subframe)
		l1->counters.nacks++;
	return l1->plan->fdd.hs.harq_gain[cmd->harq];
}

static unsigned int send_cqi(struct utra_l1 *l1, u32 subframe, struct utra_hw_hs_command *cmd)
{
	const struct utra_cqi *cqi = &l1->fdd.cqi;

	if (!cqi_fields(l1, cqi->sent & subframe))
		return 0;
	cmd->flags |= UTRA_HW_HS_CQI;
	cmd->cqi = cqi->value;
	l1->counters.cqi_reports += !!(cqi->first & subframe);
	return l1->plan->fdd.hs.cqi_gain;
}

void utra_hs_transmit(struct utra_l1 *l1, const struct utra_input *in, struct utra_output *out)
{
	struct utra_hw_command *cmd = &out->command;
	const struct utra_hs_plan *plan = &l1->plan->fdd.hs;
	struct utra_fdd *fdd = &l1->fdd;
	unsigned int before = plan->dpcch_offset ? fdd->hs.gain : 0;
	bool cqi_starts = fdd->phase == plan->field[1].phase;
	u32 scale;

	/* Even if a gap takes the first report, its repeats need the value. */
	if (cqi_starts && fdd->cqi.first & BIT(plan->field[1].bit))
		utra_cqi_measure(l1, &in->report.hs);

	cmd->hs.offset = plan->dpcch_offset;
	if (!fdd->uplink || !utra_sync_carries_data(&fdd->sync)) {
		fdd->hs.gain = 0;
		return;
	}
	if (fdd->phase == plan->field[0].phase)
		fdd->hs.gain = send_harq(l1, BIT(plan->field[0].bit), &cmd->hs);
	else if (cqi_starts)
		fdd->hs.gain = send_cqi(l1, BIT(plan->field[1].bit), &cmd->hs);

	if (!(before | fdd->hs.gain))
		return;
	scale = utra_format(l1)->slot_scale;
	cmd->a_hs[0] = cpu_to_le32(utra_amplitude(before, scale));
	cmd->a_hs[1] = cpu_to_le32(utra_amplitude(fdd->hs.gain, scale));
}
