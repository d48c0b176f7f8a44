// SPDX-License-Identifier: GPL-2.0-only
/* Random access, and open-loop timing (TS 25.224 5.6, 5.2.2, 5.2.3, 5.2.7). */
#include "l1/engine.h"
#include "l1/random.h"

#define SHIFT_UNIT		(16 * UTRA_TDD_CHIP)
/* UpPCH_POS counts from this long before the UpPCH's start (5.6.3.1.3). */
#define POSITION_ORIGIN		(128 * UTRA_TDD_CHIP)
#define POSITION_BITS		13
#define E_RUCCH_POSITION_BITS	11
#define MESSAGE_DELAY		2
/* The range of the FPACH's power command, 0.01 dBm */
#define LEAST_PRX		(-12000)
#define MOST_PRX		(-5650)

static unsigned int fpach_of(const struct utra_l1 *l1, unsigned int signature)
{
	return signature % l1->plan->tdd.access.fpachs;
}

static const struct utra_fpach_params *fpach_params(const struct utra_l1 *l1,
						    unsigned int signature)
{
	return &l1->plan->params.fpach[fpach_of(l1, signature)];
}

/* Sub-frames since the signature or the message was due; negative before that */
static int elapsed(const struct utra_l1 *l1)
{
	unsigned int late = utra_tdd_subframe(l1) - l1->tdd.access.due + UTRA_TDD_SUBFRAMES / 2;

	return (int)(late % UTRA_TDD_SUBFRAMES) - UTRA_TDD_SUBFRAMES / 2;
}

/* Step 3, for a signature in sub-frame @from or later */
static void choose(struct utra_l1 *l1, unsigned int from)
{
	struct utra_tdd_access *access = &l1->tdd.access;
	unsigned int count = l1->plan->params.sync_ul.sub_channels;

	access->stage = UTRA_STATUS_SYNC_UL_SIGNATURE;
	access->sub_channel = utra_random_member(&l1->random, access->sub_channels);
	access->signature = utra_random_member(&l1->random, access->signatures);
	access->due = (from + (access->sub_channel - from) % count) % UTRA_TDD_SUBFRAMES;
}

static void begin(struct utra_l1 *l1, struct utra_tdd_access access, unsigned int ahead)
{
	access.power = utra_tdd_path_loss(l1) + l1->plan->params.sync_ul.prx_des * UTRA_DB;
	l1->tdd.access = access;
	choose(l1, utra_tdd_subframe(l1) + ahead);
}

static u8 with_length(const struct utra_l1 *l1, unsigned int signatures, u8 length)
{
	unsigned int signature;
	u8 set = 0;

	utra_tdd_each(signature, signatures)
		if (!length || fpach_params(l1, signature)->length == length)
			set |= BIT(signature);
	return set;
}

u8 utra_tdd_access_request(struct utra_l1 *l1, const struct utra_hw_request *request,
			   unsigned int ahead)
{
	const struct utra_tdd_access_plan *plan = &l1->plan->tdd.access;
	unsigned int asc = le16_to_cpu(request->value) % BIT(UTRA_HW_RACH_BYTES_SHIFT);
	u8 length = request->arg == UTRA_HW_REQ_NO_ARG ? 0 : request->arg;
	struct utra_tdd_access access = {
		.type = request->type == UTRA_REQUEST_E_RUCCH ? UTRA_TDD_E_RUCCH : UTRA_TDD_RACH,
		.tag = request->tag,
	};

	if (asc >= UTRA_MAX_TDD_ASCS)
		return UTRA_CAUSE_BAD_VALUE;
	access.signatures = with_length(l1, plan->signatures[access.type][asc], length);
	access.sub_channels = plan->sub_channels[asc];
	if (!access.signatures)
		return UTRA_CAUSE_NOT_CONFIGURED;
	if (l1->tdd.access.stage != UTRA_STATUS_SYNC_UL_IDLE)
		return UTRA_CAUSE_BUSY;
	if (l1->rscp == UTRA_HW_NO_LEVEL)
		return UTRA_CAUSE_NO_RSCP;
	if (utra_tdd_sync_silenced(&l1->tdd.sync))
		return UTRA_CAUSE_WRONG_STATE;
	begin(l1, access, ahead);
	l1->tdd.access.request_slot = l1->number;
	return 0;
}

void utra_tdd_access_synchronise(struct utra_l1 *l1)
{
	begin(l1, (struct utra_tdd_access){
		.type = UTRA_TDD_TIMING_ONLY,
		.signatures = l1->plan->tdd.access.available,
		.sub_channels = BIT(l1->plan->params.sync_ul.sub_channels) - 1,
	}, 0);
}

static bool requested(const struct utra_tdd_access *access)
{
	return access->stage != UTRA_STATUS_SYNC_UL_IDLE && access->type != UTRA_TDD_TIMING_ONLY;
}

bool utra_tdd_access_began(const struct utra_l1 *l1, const struct utra_hw_request *request)
{
	const struct utra_tdd_access *access = &l1->tdd.access;

	return request->type == UTRA_REQUEST_RACH && requested(access) &&
	       access->tag == request->tag && access->request_slot == l1->number;
}

/* Ends the procedure. If the MAC had asked for it, it hears of that and @count goes up. */
static void conclude(struct utra_l1 *l1, u8 event, u8 cause, u64 *count)
{
	struct utra_tdd_access *access = &l1->tdd.access;

	if (requested(access)) {
		utra_emit(l1, event, cause, access->tag, access->sent);
		++*count;
	}
	access->stage = UTRA_STATUS_SYNC_UL_IDLE;
}

void utra_tdd_access_abort(struct utra_l1 *l1, u8 cause)
{
	conclude(l1, UTRA_EVENT_RACH_ABORTED, cause, &l1->counters.rach_aborts);
}

u8 utra_tdd_access_cancel(struct utra_l1 *l1, u8 tag)
{
	if (!requested(&l1->tdd.access) || l1->tdd.access.tag != tag)
		return UTRA_CAUSE_WRONG_STATE;
	utra_tdd_access_abort(l1, UTRA_CAUSE_REQUESTED);
	return 0;
}

void utra_tdd_access_activate(struct utra_l1 *l1, const struct utra_plan *old, bool new_cell)
{
	const struct utra_params *now = &l1->plan->params, *was = &old->params;
	size_t from = offsetof(struct utra_sync_ul_params, present) + sizeof(bool);

	if (new_cell || memcmp(now->fpach, was->fpach, sizeof(now->fpach)) ||
	    memcmp(now->tdd_asc, was->tdd_asc, sizeof(now->tdd_asc)) ||
	    memcmp((const u8 *)&now->sync_ul + from, (const u8 *)&was->sync_ul + from,
		   sizeof(now->sync_ul) - from))
		utra_tdd_access_abort(l1, UTRA_CAUSE_RECONFIGURED);
}

static s32 ramp(const struct utra_l1 *l1)
{
	return (l1->tdd.access.sent - 1) * l1->plan->params.sync_ul.ramp_step * UTRA_DB;
}

static u8 burst_flags(const struct utra_tdd_access *access)
{
	return access->type == UTRA_TDD_E_RUCCH ? UTRA_HW_BURST_E_RUCCH : 0;
}

/* Step 4, and 5.2.2 */
static void send_signature(struct utra_l1 *l1, struct utra_hw_tdd_tx *tx)
{
	const struct utra_sync_ul_params *params = &l1->plan->params.sync_ul;
	struct utra_tdd_access *access = &l1->tdd.access;

	access->stage = UTRA_STATUS_SYNC_UL_FPACH;
	access->sent++;
	l1->counters.preambles++;

	tx->uppch = utra_tdd_burst(utra_tdd_in_range(l1, access->power + ramp(l1)), params->advance,
				   0, burst_flags(access));
	tx->uppch_start = cpu_to_le16(UTRA_TDD_UPPTS_START + params->shift * SHIFT_UNIT -
				      params->advance);
	tx->signature = access->signature;
	tx->sub_channel = access->sub_channel;
}

/* An FPACH after the DwPTS is in the next sub-frame's report. */
static int report_lag(const struct utra_l1 *l1)
{
	return l1->plan->params.sync_ul.fpach_timeslot != 0;
}

/* Step 5: whether the FPACH is read @age sub-frames after the signature */
static bool listens(const struct utra_l1 *l1, int age)
{
	const struct utra_tdd_access *access = &l1->tdd.access;
	const struct utra_fpach_params *fpach = fpach_params(l1, access->signature);

	return age > 0 && age <= l1->plan->params.sync_ul.wait &&
	       (access->due + age) % fpach->length < fpach->prachs;
}

/* 5.6.3.1.1 and 5.6.3.1.2 */
static bool acknowledges(const struct utra_l1 *l1, const struct utra_hw_fpach *fpach, int age)
{
	const struct utra_tdd_access *access = &l1->tdd.access;
	int bits = access->type == UTRA_TDD_E_RUCCH ? E_RUCCH_POSITION_BITS : POSITION_BITS;

	return fpach->received && listens(l1, age) &&
	       fpach->fpach == fpach_of(l1, access->signature) &&
	       fpach->signature == access->signature && fpach->relative == age - 1 &&
	       !(le16_to_cpu(fpach->position) >> bits);
}

/* Step 7, for an acknowledgement in sub-frame @arrival */
static void take_answer(struct utra_l1 *l1, const struct utra_hw_fpach *fpach,
			unsigned int arrival)
{
	const struct utra_sync_ul_params *params = &l1->plan->params.sync_ul;
	struct utra_tdd_access *access = &l1->tdd.access;
	unsigned int length = fpach_params(l1, access->signature)->length;
	s32 wanted = clamp_t(s32, utra_level(fpach->power), LEAST_PRX, MOST_PRX);

	access->advance = params->advance + le16_to_cpu(fpach->position) - POSITION_ORIGIN;
	l1->counters.fpach_acks++;
	utra_emit(l1, UTRA_EVENT_FPACH_ACK, 0, access->tag, access->advance);
	/* A channel that is on the air has a better timing of its own. */
	if (!utra_tdd_sync_sends(&l1->tdd.sync))
		utra_tdd_timing_set(l1, access->advance);
	utra_tdd_sync_timed(l1);
	if (access->type == UTRA_TDD_TIMING_ONLY) {
		access->stage = UTRA_STATUS_SYNC_UL_IDLE;
		return;
	}

	access->stage = UTRA_STATUS_SYNC_UL_MESSAGE;
	access->prach = arrival % length;
	access->due = (arrival + MESSAGE_DELAY + (length > 1 && arrival % 2)) % UTRA_TDD_SUBFRAMES;
	access->power = utra_tdd_path_loss(l1) + wanted * UTRA_CENTI_DB +
			(params->message_ramp ? ramp(l1) : 0);
}

/* Steps 5 and 6 */
static void await_fpach(struct utra_l1 *l1, const struct utra_hw_fpach *fpach)
{
	const struct utra_sync_ul_params *params = &l1->plan->params.sync_ul;
	const struct utra_tdd_access *access = &l1->tdd.access;
	int age = elapsed(l1) - report_lag(l1);

	if (acknowledges(l1, fpach, age)) {
		take_answer(l1, fpach, access->due + age);
	} else if (age < params->wait) {
		return;
	} else if (access->sent < params->max_transmissions) {
		choose(l1, access->due + params->wait + 1);
	} else {
		conclude(l1, UTRA_EVENT_RACH_NO_ACK, UTRA_CAUSE_RETRANS_MAX,
			 &l1->counters.rach_no_acks);
		if (access->type == UTRA_TDD_TIMING_ONLY)
			utra_tdd_sync_fail(l1, UTRA_CAUSE_NO_FPACH);
	}
}

static void send_message(struct utra_l1 *l1, struct utra_hw_tdd_tx *tx)
{
	struct utra_tdd_access *access = &l1->tdd.access;
	const struct utra_fpach_params *fpach = fpach_params(l1, access->signature);

	tx->message = utra_tdd_burst(utra_tdd_in_range(l1, access->power), access->advance,
				     fpach->prach_timeslot, burst_flags(access));
	tx->signature = access->signature;
	tx->prach = access->prach;
	tx->part = elapsed(l1);
	if (tx->part + 1 >= fpach->length)
		conclude(l1, UTRA_EVENT_RACH_TRANSMITTED, 0, &l1->counters.rach_messages);
}

void utra_tdd_access_step(struct utra_l1 *l1, const struct utra_hw_fpach *fpach, bool lost,
			  struct utra_hw_tdd_tx *tx)
{
	const struct utra_tdd_access *access = &l1->tdd.access;

	if (access->stage == UTRA_STATUS_SYNC_UL_FPACH)
		await_fpach(l1, fpach);

	if (access->stage == UTRA_STATUS_SYNC_UL_SIGNATURE && elapsed(l1) >= 0) {
		if (lost)
			choose(l1, utra_tdd_subframe(l1) + 1);
		else
			send_signature(l1, tx);
	} else if (access->stage == UTRA_STATUS_SYNC_UL_MESSAGE && elapsed(l1) >= 0) {
		if (lost)
			utra_tdd_access_abort(l1, UTRA_CAUSE_MISSED_SLOT);
		else
			send_message(l1, tx);
	}

	if (access->stage == UTRA_STATUS_SYNC_UL_FPACH &&
	    listens(l1, elapsed(l1) + 1 - report_lag(l1)))
		tx->fpach = fpach_of(l1, access->signature);
}
