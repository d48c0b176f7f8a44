// SPDX-License-Identifier: GPL-2.0-only
/* The slot clock, activation of configurations, and the event queue. */
#include "l1/l1.h"

/* More missing frames than this are a loss of timing: 80 ms, half the Qout window. */
#define MAX_CATCH_UP	8

/* Bounds on an untrusted RSCP, 0.01 dBm */
#define LEAST_RSCP	(-150 * 100)
#define MOST_RSCP	(30 * 100)

static const struct utra_input absent = {
	.report = {
		.slot = cpu_to_le32(UTRA_HW_SLOT_NONE),
		.sir = cpu_to_le16((u16)UTRA_HW_NO_LEVEL),
		.rscp = cpu_to_le16((u16)UTRA_HW_NO_LEVEL),
		.tpc_error = cpu_to_le16(UTRA_HW_NO_ERROR_RATE),
		.hs.cpich_sinr = cpu_to_le16((u16)UTRA_HW_NO_LEVEL),
		.hs.secondary_sinr = cpu_to_le16((u16)UTRA_HW_NO_LEVEL),
	},
};

static bool is_tdd(const struct utra_l1 *l1)
{
	return unlikely(l1->mode == UTRA_UE_MODE_LCR_TDD);
}

static unsigned int frame_slots(const struct utra_l1 *l1)
{
	return is_tdd(l1) ? UTRA_TDD_FRAME_SUBFRAMES : UTRA_FRAME_SLOTS;
}

noinline void utra_emit(struct utra_l1 *l1, u8 type, u8 cause, u8 index, s16 value)
{
	if (l1->n_events == UTRA_HW_EVENTS) {
		l1->counters.dropped_events++;
		return;
	}
	l1->event[l1->n_events++] = (struct utra_hw_event){
		.type = type,
		.cause = cause,
		.index = index,
		.value = cpu_to_le16(value),
	};
}

noinline void utra_request_refused(struct utra_l1 *l1, u8 type, u8 tag, u8 cause)
{
	l1->counters.refused_requests++;
	utra_emit(l1, UTRA_EVENT_REQUEST_REFUSED, cause, type, tag);
}

static noinline void flush_events(struct utra_l1 *l1, struct utra_output *out)
{
	unsigned int i;

	memset(&out->events, 0, sizeof(out->events));
	for (i = 0; i < l1->n_events; i++) {
		out->events.event[i] = l1->event[i];
		out->events.event[i].frame = cpu_to_le16(l1->frame);
		out->events.event[i].slot = l1->slot;
	}
	out->command.ext |= cpu_to_le16(UTRA_HW_EXT_EVENTS);
	l1->n_events = 0;
}

void utra_l1_start(struct utra_l1 *l1, const struct utra_plan *plan,
		   const struct utra_start *start)
{
	memset((u8 *)l1 + offsetof(struct utra_l1, number), 0,
	       sizeof(*l1) - offsetof(struct utra_l1, number));
	l1->plan = plan;
	l1->next = NULL;
	l1->mode = plan->params.ue.mode;
	l1->start = *start;
	l1->random = start->seed;
	l1->rscp = UTRA_HW_NO_LEVEL;
}

/* Begins the procedures at slot @number. Only a start may be in mid-call. */
static void set_clock(struct utra_l1 *l1, u32 number)
{
	l1->number = number;
	l1->frame = number / frame_slots(l1) % UTRA_SFNS;
	l1->slot = number % frame_slots(l1);
	l1->clocked = true;
	if (is_tdd(l1))
		utra_tdd_start(l1);
	else
		utra_fdd_start(l1);
	l1->start.mid_call = false;
}

/* To slot @number, the next one */
static inline void tick(struct utra_l1 *l1, u32 number)
{
	l1->number = number;
	if (is_tdd(l1)) {
		l1->slot = l1->number % UTRA_TDD_FRAME_SUBFRAMES;
		l1->frame = l1->number / UTRA_TDD_FRAME_SUBFRAMES % UTRA_SFNS;
		return;
	}
	if (++l1->slot == UTRA_FRAME_SLOTS) {
		l1->slot = 0;
		l1->frame = (l1->frame + 1) % UTRA_SFNS;
	}
	utra_fdd_tick(l1);
}

static noinline void activate(struct utra_l1 *l1)
{
	const struct utra_plan *old = l1->plan;
	s16 cfn = l1->next->activation_cfn;

	if (cfn != UTRA_NEXT_FRAME && cfn != l1->frame % UTRA_CFNS)
		return;
	if (l1->next->params.ue.mode != l1->mode)
		return;
	l1->plan = l1->next;
	l1->next = NULL;
	l1->counters.activations++;
	utra_emit(l1, UTRA_EVENT_CONFIG_ACTIVE, 0, 0, 0);
	if (is_tdd(l1))
		utra_tdd_activate(l1, old);
	else
		utra_fdd_activate(l1, old);
}

static void take_requests(struct utra_l1 *l1, const struct utra_hw_request *request,
			  unsigned int most)
{
	for (; most && request->type; most--, request++) {
		u8 cause = is_tdd(l1) ? utra_tdd_request(l1, request) :
					utra_fdd_request(l1, request);

		if (cause)
			utra_request_refused(l1, request->type, request->tag, cause);
		else
			l1->counters.requests++;
	}
}

static void run_slot(struct utra_l1 *l1, const struct utra_input *in, struct utra_output *out)
{
	s16 rscp = utra_level(in->report.rscp);

	if (!l1->slot && unlikely(l1->next))
		activate(l1);
	if (rscp != UTRA_HW_NO_LEVEL)
		l1->rscp = utra_clamp(rscp, LEAST_RSCP, MOST_RSCP);

	if (in->report.request.type)
		take_requests(l1, &in->report.request, 1);
	if (unlikely(in->report.ext & cpu_to_le16(UTRA_HW_EXT_REQUESTS)))
		take_requests(l1, in->requests.request, UTRA_HW_REQUESTS);
	if (unlikely(in->host_request[0].type))
		take_requests(l1, in->host_request, UTRA_HOST_REQUESTS);

	out->command = (struct utra_hw_command){
		.slot = cpu_to_le32(l1->number),
		.flags = cpu_to_le16(l1->plan->bank ? UTRA_HW_CMD_BANK : 0),
	};
	if (is_tdd(l1))
		utra_tdd_answer(l1, in, out);
	else
		utra_fdd_answer(l1, in, out);
}

/* Brings the clock to a slot that is not the next one. @out is scratch space. */
static noinline bool reach(struct utra_l1 *l1, u32 number, struct utra_output *out)
{
	u32 missed;

	if (number >= UTRA_HW_SLOT_PERIOD || (l1->clocked && number == l1->number)) {
		l1->counters.repeated_slots++;
		return false;
	}
	if (!l1->clocked) {
		set_clock(l1, number);
		return true;
	}

	missed = number - l1->number - 1 + (number < l1->number ? UTRA_HW_SLOT_PERIOD : 0);
	if (missed > MAX_CATCH_UP * frame_slots(l1)) {
		l1->counters.time_jumps++;
		utra_emit(l1, UTRA_EVENT_TIME_JUMP, 0, 0, 0);
		set_clock(l1, number);
		return true;
	}

	if (missed)
		utra_emit(l1, UTRA_EVENT_SLOTS_LOST, 0, 0, missed);
	l1->counters.lost_slots += missed;
	for (; missed; missed--) {
		tick(l1, (l1->number + 1) % UTRA_HW_SLOT_PERIOD);
		run_slot(l1, &absent, out);
		utra_l1_finish(l1, &absent);
	}
	tick(l1, number);
	return true;
}

UTRA_FLAT bool utra_l1_answer(struct utra_l1 *restrict l1, const struct utra_input *restrict in,
			      struct utra_output *restrict out)
{
	u32 number = le32_to_cpu(in->report.slot);

	if (likely(l1->clocked && number == l1->number + 1 && number < UTRA_HW_SLOT_PERIOD))
		tick(l1, number);
	else if (!reach(l1, number, out))
		return false;

	run_slot(l1, in, out);
	if (unlikely(l1->n_events))
		flush_events(l1, out);
	l1->counters.slots++;
	return true;
}

UTRA_FLAT void utra_l1_finish(struct utra_l1 *restrict l1, const struct utra_input *restrict in)
{
	if (is_tdd(l1))
		utra_tdd_finish(l1, in);
	else
		utra_fdd_finish(l1, in);
}

bool utra_l1_began_access(const struct utra_l1 *l1, const struct utra_hw_request *request)
{
	return is_tdd(l1) ? utra_tdd_access_began(l1, request) : utra_rach_began(l1, request);
}

void utra_l1_halt(struct utra_l1 *l1, u8 cause)
{
	if (is_tdd(l1))
		utra_tdd_access_abort(l1, cause);
	else
		utra_rach_halt(l1, cause);
}

void utra_l1_snapshot(const struct utra_l1 *l1, struct utra_snapshot *snapshot)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(snapshot->field); i++)
		snapshot->field[i] = UTRA_ABSENT;
	if (!l1->plan)
		return;
	snapshot->power_limit = utra_milli_db(l1->plan->max_power);
	if (!l1->clocked)
		return;

	snapshot->frame = l1->frame;
	snapshot->cfn = l1->frame % UTRA_CFNS;
	snapshot->slot = l1->slot;
	if (l1->rscp != UTRA_HW_NO_LEVEL)
		snapshot->rscp = l1->rscp;
	if (is_tdd(l1))
		utra_tdd_snapshot(l1, snapshot);
	else
		utra_fdd_snapshot(l1, snapshot);
}
