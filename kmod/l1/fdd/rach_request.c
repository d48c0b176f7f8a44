// SPDX-License-Identifier: GPL-2.0-only
/* The MAC's requests to begin, change or end a random access (6.1, 6.1A). */
#include "l1/fdd/request.h"

#define KIND_FLAGS	(UTRA_HW_REQ_FALLBACK | UTRA_HW_REQ_2MS | UTRA_HW_REQ_TRIGGERED)

unsigned int utra_rach_kind(const struct utra_plan *plan, u8 flags)
{
	const struct utra_rach_pool *pool = plan->fdd.rach.pool;

	if (!plan->fdd.links.common || flags & UTRA_HW_REQ_FALLBACK)
		return UTRA_RACH_MESSAGE;
	if (flags & UTRA_HW_REQ_TRIGGERED && pool[UTRA_RACH_TRIGGERED].signatures)
		return UTRA_RACH_TRIGGERED;
	if (flags & UTRA_HW_REQ_2MS && pool[UTRA_RACH_EDCH_2MS].signatures)
		return UTRA_RACH_EDCH_2MS;
	return UTRA_RACH_EDCH;
}

/* Whether the cell offers what @flags ask for, and has a signature of it for @asc */
static u8 check_kind(const struct utra_plan *plan, unsigned int asc, u8 flags)
{
	const struct utra_common_edch_params *common = &plan->params.common_edch;

	if (flags & UTRA_HW_REQ_FALLBACK && (flags & KIND_FLAGS) != UTRA_HW_REQ_FALLBACK)
		return UTRA_CAUSE_BAD_VALUE;
	if (flags & UTRA_HW_REQ_FALLBACK && common->present && !common->fallback)
		return UTRA_CAUSE_NOT_CONFIGURED;
	if (flags & UTRA_HW_REQ_2MS &&
	    !(common->present && (common->n_reference_2ms || plan->params.edch.tti == 2)))
		return UTRA_CAUSE_NOT_CONFIGURED;
	if (flags & UTRA_HW_REQ_TRIGGERED && !common->node_b_trigger)
		return UTRA_CAUSE_NOT_CONFIGURED;
	if (flags & UTRA_HW_REQ_TRIGGERED && plan->fdd.links.state != UTRA_UE_STATE_CELL_FACH)
		return UTRA_CAUSE_WRONG_STATE;
	if (!plan->fdd.rach.asc[asc].signatures[utra_rach_kind(plan, flags)])
		return UTRA_CAUSE_NOT_CONFIGURED;
	return 0;
}

/* With no format named, it is the first that suits the block. */
static u8 choose_format(const struct utra_plan *plan, struct utra_rach *rach, u8 named)
{
	u32 rest = plan->fdd.rach.formats;

	if (utra_rach_kind(plan, rach->flags) != UTRA_RACH_MESSAGE) {
		if (rach->block_bytes)
			return UTRA_CAUSE_BAD_BLOCK;
		return named == UTRA_HW_REQ_NO_ARG ? 0 : UTRA_CAUSE_BAD_VALUE;
	}
	if (named != UTRA_HW_REQ_NO_ARG) {
		if (named >= UTRA_MAX_PRACH_TFS)
			return UTRA_CAUSE_BAD_VALUE;
		rest &= BIT(named);
		if (!rest)
			return UTRA_CAUSE_NOT_CONFIGURED;
	}
	for (; rest; rest &= rest - 1) {
		unsigned int size = plan->fdd.rach.format[__ffs(rest)].size;

		if (!size || !rach->block_bytes || DIV_ROUND_UP(size, 8) == rach->block_bytes) {
			rach->format = __ffs(rest);
			return 0;
		}
	}
	return UTRA_CAUSE_BAD_BLOCK;
}

static u8 choose_start(const struct utra_fdd *fdd, const struct utra_hw_request *request, u8 *wait)
{
	unsigned int ahead;
	u8 cause;

	if (request->flags & UTRA_HW_REQ_EARLIEST)
		return 0;
	cause = utra_request_lead(fdd, request, 1, 0, &ahead);
	if (!cause)
		*wait = ahead * UTRA_SUBFRAME_SLOTS - fdd->phase;
	return cause;
}

static u8 check_state(const struct utra_l1 *l1)
{
	u8 state = l1->plan->fdd.links.state;

	if (state != UTRA_UE_STATE_IDLE && state != UTRA_UE_STATE_CELL_FACH)
		return UTRA_CAUSE_WRONG_STATE;
	if (!l1->plan->params.prach.present)
		return UTRA_CAUSE_NOT_CONFIGURED;
	if (l1->fdd.rach.stage != UTRA_STATUS_ACCESS_NONE || l1->fdd.common.stage != UTRA_COMMON_NONE)
		return UTRA_CAUSE_BUSY;
	return l1->rscp == UTRA_HW_NO_LEVEL ? UTRA_CAUSE_NO_RSCP : 0;
}

static u8 begin_access(struct utra_l1 *l1, const struct utra_hw_request *request)
{
	struct utra_rach rach = {
		.stage = UTRA_STATUS_ACCESS_WAITING,
		.tag = request->tag,
		.asc = le16_to_cpu(request->value) & U8_MAX,
		.flags = request->flags,
		.block_bytes = le16_to_cpu(request->value) >> UTRA_HW_RACH_BYTES_SHIFT,
		.began = l1->number,
	};
	u8 cause = rach.asc < UTRA_MAX_ASCS ? check_state(l1) : UTRA_CAUSE_BAD_VALUE;

	if (!cause)
		cause = check_kind(l1->plan, rach.asc, rach.flags);
	if (!cause)
		cause = choose_format(l1->plan, &rach, request->arg);
	if (!cause)
		cause = choose_start(&l1->fdd, request, &rach.wait);
	if (cause)
		return cause;

	l1->fdd.rach = rach;
	utra_option_run(l1, UTRA_OPTION_RACH, true);
	return 0;
}

/* 6.1A: higher layers may update the TTI length before each preamble. */
static u8 update_tti(struct utra_l1 *l1, unsigned int tti)
{
	struct utra_rach *rach = &l1->fdd.rach;
	u8 flags = (rach->flags & ~UTRA_HW_REQ_2MS) | (tti == 2 ? UTRA_HW_REQ_2MS : 0);
	u8 cause;

	if (tti != 2 && tti != 10)
		return UTRA_CAUSE_BAD_VALUE;
	if (!l1->plan->params.common_edch.n_reference_2ms)
		return UTRA_CAUSE_NOT_CONFIGURED;
	if (rach->stage == UTRA_STATUS_ACCESS_NONE || flags & UTRA_HW_REQ_FALLBACK)
		return UTRA_CAUSE_WRONG_STATE;

	cause = check_kind(l1->plan, rach->asc, flags);
	if (!cause)
		rach->flags = flags;
	return cause;
}

static u8 cancel_access(struct utra_l1 *l1, u8 tag)
{
	if (l1->fdd.rach.stage == UTRA_STATUS_ACCESS_NONE || l1->fdd.rach.tag != tag)
		return UTRA_CAUSE_WRONG_STATE;
	utra_rach_abort(l1, UTRA_CAUSE_REQUESTED);
	return 0;
}

u8 utra_rach_request(struct utra_l1 *l1, const struct utra_hw_request *request)
{
	switch (request->type) {
	case UTRA_REQUEST_RACH_TTI:
		return update_tti(l1, le16_to_cpu(request->value));
	case UTRA_REQUEST_RACH_CANCEL:
		return cancel_access(l1, request->tag);
	default:
		return begin_access(l1, request);
	}
}

bool utra_rach_began(const struct utra_l1 *l1, const struct utra_hw_request *request)
{
	const struct utra_rach *rach = &l1->fdd.rach;

	return rach->stage != UTRA_STATUS_ACCESS_NONE && rach->began == l1->number &&
	       rach->tag == request->tag &&
	       rach->block_bytes == le16_to_cpu(request->value) >> UTRA_HW_RACH_BYTES_SHIFT;
}
