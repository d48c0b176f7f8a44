// SPDX-License-Identifier: GPL-2.0-only
/*
 * Physical random access (6.1, 6.1A), on the P-CCPCH's slots.
 *
 * Access slots are counted from SFN 0. Downlink access slot k starts with slot
 * 2k, the uplink one tau_p-a earlier, and both belong to sub-channel k mod 12.
 */
#include "l1/engine.h"
#include "l1/random.h"

#define ACCESS_SLOTS		15	/* in two frames */
#define FIRST_SET		8	/* of those, in access slot set 1 */
#define ACCESS_PERIOD		(UTRA_SFNS / 2 * ACCESS_SLOTS)
/* Slots from the start of an indicator to the first report after its 4096 chips */
#define INDICATOR_SLOTS		2
#define EXIT_MARGIN		(6 * UTRA_DB)
#define EAI_SIGNATURES		16

/* Early R99 bounds neither its draws nor its NACKs. The first is in mean waiting times. */
#define MOST_DRAWS		16
#define MOST_NACKS		64

static void conclude(struct utra_l1 *l1, u8 event, u8 cause, s16 value)
{
	l1->fdd.rach.stage = UTRA_STATUS_ACCESS_NONE;
	utra_option_run(l1, UTRA_OPTION_RACH, false);
	utra_emit(l1, event, cause, l1->fdd.rach.tag, value);
}

static void end_unanswered(struct utra_l1 *l1, u8 cause)
{
	l1->counters.rach_no_acks++;
	conclude(l1, UTRA_EVENT_RACH_NO_ACK, cause, l1->fdd.rach.preambles);
}

static void end_refused(struct utra_l1 *l1, u8 cause)
{
	l1->counters.rach_nacks++;
	conclude(l1, UTRA_EVENT_RACH_NACK, cause, l1->fdd.rach.preambles);
}

void utra_rach_abort(struct utra_l1 *l1, u8 cause)
{
	if (l1->fdd.rach.stage == UTRA_STATUS_ACCESS_NONE)
		return;
	l1->counters.rach_aborts++;
	conclude(l1, UTRA_EVENT_RACH_ABORTED, cause, l1->fdd.rach.preambles);
}

void utra_rach_halt(struct utra_l1 *l1, u8 cause)
{
	utra_rach_abort(l1, cause);
	utra_common_drop(l1, cause);
}

/* The slot with which the downlink access slot of a preamble sent now would start */
static unsigned int aich_slot(const struct utra_l1 *l1)
{
	return l1->frame * UTRA_FRAME_SLOTS + l1->slot + l1->plan->fdd.rach.aich_delay;
}

/* The first uplink access slot that starts @ahead slots from now, or later */
static unsigned int access_slot_from(const struct utra_l1 *l1, unsigned int ahead)
{
	return DIV_ROUND_UP(aich_slot(l1) + ahead, 2);
}

/* Bit i says whether this access may use access slot @first + i; good for 21 of them. */
static u32 available_from(const struct utra_rach *rach, unsigned int first)
{
	u32 cycle = rach->sub_channels;

	return (cycle | cycle << UTRA_SUB_CHANNELS | cycle << 2 * UTRA_SUB_CHANNELS) >>
	       first % UTRA_SUB_CHANNELS;
}

static void await_access_slot(struct utra_l1 *l1, unsigned int number)
{
	struct utra_rach *rach = &l1->fdd.rach;

	rach->stage = UTRA_STATUS_ACCESS_PREAMBLE;
	rach->access_slot = number % ACCESS_PERIOD;
	rach->wait = 2 * number - aich_slot(l1);
}

static void await_next_available(struct utra_l1 *l1, unsigned int ahead)
{
	unsigned int first = access_slot_from(l1, ahead);

	await_access_slot(l1, first + __ffs(available_from(&l1->fdd.rach, first)));
}

/* Step 1. Two sets together hold every sub-channel. */
static void await_random_slot(struct utra_l1 *l1)
{
	unsigned int first = access_slot_from(l1, 0), position = first % ACCESS_SLOTS;
	unsigned int length = FIRST_SET;
	u32 available;

	if (position && l1->plan->params.prach.first_slots == UTRA_PRACH_FIRST_SLOTS_NEXT_SET) {
		first += (position <= FIRST_SET ? FIRST_SET : ACCESS_SLOTS) - position;
		if (position <= FIRST_SET)
			length = ACCESS_SLOTS - FIRST_SET;
	}
	available = available_from(&l1->fdd.rach, first) & utra_run(0, ACCESS_SLOTS);
	if (available & utra_run(0, length))
		available &= utra_run(0, length);
	await_access_slot(l1, first + utra_random_member(&l1->random, available));
}

/* R99 step 1 draws one of the groups in which the ASC has a sub-channel. */
static u16 choose_sub_channels(struct utra_l1 *l1)
{
	const struct utra_rach_plan *plan = &l1->plan->fdd.rach;
	const struct utra_rach_class *class = &plan->asc[l1->fdd.rach.asc];
	unsigned int i;
	u32 groups = 0;

	if (utra_rach_kind(l1->plan, l1->fdd.rach.flags) != UTRA_RACH_MESSAGE)
		return class->edch_sub_channels;
	if (!l1->plan->params.prach.n_groups)
		return class->sub_channels;

	for (i = 0; i < UTRA_SUB_CHANNELS; i++)
		if (plan->group[i] & class->sub_channels)
			groups |= BIT(i);
	return plan->group[utra_random_member(&l1->random, groups)] & class->sub_channels;
}

/* Early R99 step 3 */
static bool persistence_defers(struct utra_l1 *l1)
{
	unsigned int n = l1->plan->params.prach.persistence;
	struct utra_rach *rach = &l1->fdd.rach;

	if (!n || utra_rach_kind(l1->plan, rach->flags) != UTRA_RACH_MESSAGE ||
	    !utra_random_below(&l1->random, BIT(n)))
		return false;
	rach->wait = UTRA_FRAME_SLOTS;
	if (++rach->draws >= MOST_DRAWS << n)
		end_unanswered(l1, UTRA_CAUSE_PERSISTENCE);
	return true;
}

/* Steps 1, 3 and 4, with the initial power of TS 25.331 8.5.7 */
static void begin_ramp(struct utra_l1 *l1)
{
	const struct utra_prach_params *params = &l1->plan->params.prach;
	struct utra_rach *rach = &l1->fdd.rach;
	s32 initial = (params->cpich_power + params->ul_interference + params->constant) * UTRA_DB -
		      l1->rscp * UTRA_CENTI_DB;

	rach->commanded = max_t(s32, initial, l1->plan->min_power);
	rach->counter = params->retrans_max;
	rach->sub_channels = choose_sub_channels(l1);
	if (rach->flags & UTRA_HW_REQ_TRIGGERED)
		await_next_available(l1, 0);
	else
		await_random_slot(l1);
}

static void send(const struct utra_l1 *l1, struct utra_output *out, u8 part, s32 power)
{
	const struct utra_rach *rach = &l1->fdd.rach;

	out->command.ext |= cpu_to_le16(UTRA_HW_EXT_PRACH);
	out->prach = (struct utra_hw_prach){
		.part = part,
		.signature = rach->signature,
		.scrambling_code = l1->plan->fdd.rach.pool[rach->kind].scrambling_code,
		.access_slot = rach->access_slot % ACCESS_SLOTS,
		.access_sfn = cpu_to_le16(2 * rach->access_slot / UTRA_FRAME_SLOTS),
		.power = cpu_to_le32(utra_milli_db(min_t(s32, power, l1->plan->max_power))),
	};
}

static unsigned int slots_to_answer(const struct utra_l1 *l1)
{
	return l1->plan->fdd.rach.aich_delay + INDICATOR_SLOTS;
}

/* Steps 2, 6.2 and 5. The signature is drawn last, so that it follows an update of the TTI. */
static void send_preamble(struct utra_l1 *l1, struct utra_output *out)
{
	const struct utra_plan *plan = l1->plan;
	struct utra_rach *rach = &l1->fdd.rach;

	rach->kind = utra_rach_kind(plan, rach->flags);
	rach->short_tti = rach->flags & UTRA_HW_REQ_2MS;
	rach->signature = utra_random_member(&l1->random,
					     plan->fdd.rach.asc[rach->asc].signatures[rach->kind]);
	rach->power = min_t(s32, max_t(s32, rach->commanded, plan->min_power), plan->max_power);
	rach->preambles++;
	rach->stage = UTRA_STATUS_ACCESS_LISTENING;
	rach->wait = slots_to_answer(l1);
	l1->counters.preambles++;
	send(l1, out, UTRA_HW_PRACH_PREAMBLE, rach->power);
}

/* Step 8. At the limit both parts are scaled alike. */
static void send_message(struct utra_l1 *l1, struct utra_output *out)
{
	struct utra_rach *rach = &l1->fdd.rach;
	const struct utra_rach_format *format = &l1->plan->fdd.rach.format[rach->format];
	s32 total = rach->power + format->pp_m * UTRA_DB + format->gain;
	struct utra_hw_command *cmd = &out->command;

	if (rach->message_slot == l1->plan->fdd.rach.message_slots) {
		l1->counters.rach_messages++;
		conclude(l1, UTRA_EVENT_RACH_TRANSMITTED, UTRA_CAUSE_AICH, rach->preambles);
		return;
	}
	if (total > l1->plan->max_power) {
		total = l1->plan->max_power;
		cmd->why_step |= UTRA_HW_STEP_MAX_POWER;
		l1->counters.max_power_slots++;
	}

	send(l1, out, UTRA_HW_PRACH_MESSAGE, total - format->gain);
	out->prach.message_slot = rach->message_slot++;
	out->prach.block_bytes = rach->block_bytes;
	out->prach.block_bits = cpu_to_le16(format->size);
	cmd->total_power = cpu_to_le32(utra_milli_db(total));
	cmd->beta_c = format->betas >> 4;
	cmd->beta_d = format->betas & 15;
	cmd->tfc = cpu_to_le16(rach->format);
}

/* Step 6. The least distance to the next preamble is over one slot from now. */
static void ramp(struct utra_l1 *l1)
{
	const struct utra_prach_params *params = &l1->plan->params.prach;
	struct utra_rach *rach = &l1->fdd.rach;

	rach->commanded += params->ramp_step * UTRA_DB;
	if (params->power_exit && rach->commanded >= l1->plan->max_power + EXIT_MARGIN)
		end_unanswered(l1, UTRA_CAUSE_RAMP_LIMIT);
	else if (!--rach->counter)
		end_unanswered(l1, UTRA_CAUSE_RETRANS_MAX);
	else
		await_next_available(l1, 1);
}

/* Step 7, or step 8 of early R99 */
static void take_nack(struct utra_l1 *l1)
{
	s8 step = l1->plan->params.prach.nack_step;
	struct utra_rach *rach = &l1->fdd.rach;

	if (!utra_given(step) || rach->kind != UTRA_RACH_MESSAGE || ++rach->nacks == MOST_NACKS) {
		end_refused(l1, UTRA_CAUSE_AICH);
		return;
	}
	rach->commanded += step * UTRA_DB;
	await_next_available(l1, 1);
}

/* TS 25.211 5.3.3.7: the resource that lies @offset after the signature's default one */
static void take_resource(struct utra_l1 *l1, unsigned int offset, u8 cause)
{
	const struct utra_common_edch_params *params = &l1->plan->params.common_edch;
	const struct utra_rach *rach = &l1->fdd.rach;
	const struct utra_rach_pool *pool = &l1->plan->fdd.rach.pool[rach->kind];
	unsigned int position = hweight32(pool->signatures & utra_run(0, rach->signature));
	unsigned int resource = (pool->first_resource + position + offset) % params->resources;

	utra_common_grant(l1, resource, INDICATOR_SLOTS * UTRA_SLOT_UNITS, rach->power,
			  rach->short_tti);
	if (params->n_reference_2ms)
		utra_emit(l1, UTRA_EVENT_RACH_TTI, 0, rach->tag, rach->short_tti ? 2 : 10);
	l1->counters.rach_grants++;
	conclude(l1, UTRA_EVENT_RACH_GRANTED, cause, resource);
}

/* 6.1A step 7.2. An indicator that is missing or impossible counts as the NACK. */
static void take_extended(struct utra_l1 *l1, const struct utra_hw_aich *aich)
{
	unsigned int offset = 2 * aich->eai_signature + (aich->eai < 0);

	if (aich->eai && aich->eai_signature < EAI_SIGNATURES && offset)
		take_resource(l1, offset, UTRA_CAUSE_E_AICH);
	else
		end_refused(l1, UTRA_CAUSE_E_AICH);
}

static void take_answer(struct utra_l1 *l1, const struct utra_input *in)
{
	struct utra_rach *rach = &l1->fdd.rach;
	bool for_resource = rach->kind != UTRA_RACH_MESSAGE;

	if (!(in->report.ext & cpu_to_le16(UTRA_HW_EXT_AICH)) || !in->aich.ai) {
		ramp(l1);
	} else if (in->aich.ai < 0) {
		if (for_resource && l1->plan->params.common_edch.e_ai)
			take_extended(l1, &in->aich);
		else
			take_nack(l1);
	} else if (for_resource) {
		take_resource(l1, 0, UTRA_CAUSE_AICH);
	} else {
		/* Three or four access slots after the preamble is the next slot. */
		rach->stage = UTRA_STATUS_ACCESS_MESSAGE;
		rach->wait = 1;
	}
}

/* A slot that is caught up over has no report of its own; a late command was muted. */
static bool missed_slot(struct utra_l1 *l1, const struct utra_hw_report *report)
{
	struct utra_rach *rach = &l1->fdd.rach;

	if (rach->began == l1->number)
		rach->late = report->late;
	return le32_to_cpu(report->slot) != l1->number || report->late != rach->late;
}

static bool is_due(const struct utra_rach *rach, enum utra_status_access stage)
{
	return rach->stage == stage && !rach->wait;
}

static void rach_slot(struct utra_l1 *l1, const struct utra_input *in, struct utra_output *out)
{
	struct utra_rach *rach = &l1->fdd.rach;

	if (missed_slot(l1, &in->report)) {
		utra_rach_abort(l1, UTRA_CAUSE_MISSED_SLOT);
		return;
	}

	if (is_due(rach, UTRA_STATUS_ACCESS_WAITING) && !persistence_defers(l1))
		begin_ramp(l1);

	if (is_due(rach, UTRA_STATUS_ACCESS_PREAMBLE))
		send_preamble(l1, out);
	else if (is_due(rach, UTRA_STATUS_ACCESS_MESSAGE))
		send_message(l1, out);
	else if (is_due(rach, UTRA_STATUS_ACCESS_LISTENING))
		take_answer(l1, in);
	else if (rach->stage == UTRA_STATUS_ACCESS_LISTENING && rach->wait + 1 == slots_to_answer(l1))
		send(l1, out, UTRA_HW_PRACH_PREAMBLE_END, rach->power);

	rach->wait -= !!rach->wait;
}

/* The open loop's inputs, the ramp and the power limits may change under an access. */
static void rach_activate(struct utra_l1 *l1, const struct utra_plan *old, bool new_channel)
{
	const struct utra_plan *plan = l1->plan;

	if (l1->fdd.rach.stage == UTRA_STATUS_ACCESS_NONE)
		return;
	if (!utra_common_survives(plan, old) ||
	    memcmp(&plan->fdd.rach, &old->fdd.rach, sizeof(plan->fdd.rach)))
		utra_rach_abort(l1, UTRA_CAUSE_RECONFIGURED);
}

static void rach_snapshot(const struct utra_l1 *l1, struct utra_snapshot *snapshot)
{
	if (!l1->plan->params.prach.present)
		return;
	snapshot->access = l1->fdd.rach.stage;
	if (l1->fdd.rach.preambles)
		snapshot->preamble_power = utra_milli_db(l1->fdd.rach.power);
}

const struct utra_option utra_rach_option = {
	.build = utra_rach_build,
	.setup = utra_rach_setup,
	.activate = rach_activate,
	.requests = BIT(UTRA_REQUEST_RACH) | BIT(UTRA_REQUEST_RACH_TTI) |
		    BIT(UTRA_REQUEST_RACH_CANCEL),
	.request = utra_rach_request,
	.slot = rach_slot,
	.snapshot = rach_snapshot,
};
