// SPDX-License-Identifier: GPL-2.0-only
/*
 * Cell search (4.1, annex C): the order of the three steps. Only the job is made
 * before the doorbell. Summing and judging follow it, a small share in each slot.
 */
#include "l1/engine.h"

#define SLOT_CHIPS	(UTRA_SLOT_UNITS * UTRA_UNIT_CHIPS)
#define CODES		(UTRA_CODE_GROUPS * UTRA_HW_GROUP_CODES)
/* Slots without a result that end a search; more than the engine catches up over */
#define PATIENCE	150

static void want(struct utra_search_plan *plan, unsigned int code)
{
	plan->wanted[code / UTRA_HW_GROUP_CODES] |= BIT(code % UTRA_HW_GROUP_CODES);
}

static int search_build(struct utra_plan *plan, struct utra_refusal *why)
{
	const struct utra_search_params *params = &plan->params.search;
	struct utra_search_plan *search = &plan->fdd.search;
	unsigned int i, codes = 0;

	memset(search->wanted, params->n_codes ? 0 : U8_MAX, sizeof(search->wanted));
	for (i = 0; i < params->n_codes; i++)
		want(search, params->codes[i]);
	for (i = 0; i < UTRA_CODE_GROUPS; i++)
		codes += hweight32(search->wanted[i]);

	search->primary_slots = params->primary_slots;
	search->secondary_slots = params->secondary_frames * UTRA_FRAME_SLOTS;
	search->peaks = params->peaks;
	search->max_cells = min_t(u32, params->max_cells, codes);
	utra_search_limits(search, params->min_ec_io);
	return 0;
}

static void enter(struct utra_search *search, enum utra_search_stage stage)
{
	search->stage = stage;
	search->age = 0;
	search->heard = 0;
	search->silence = 0;
}

static void end_search(struct utra_l1 *l1, u8 cause)
{
	struct utra_search *search = &l1->fdd.search;

	utra_emit(l1, UTRA_EVENT_SEARCH_DONE, cause, search->tag, search->cells);
	enter(search, UTRA_SEARCH_IDLE);
	utra_option_run(l1, UTRA_OPTION_SEARCH, false);
}

/* Timings are worthless once the slot clock or the carrier has moved. */
static void search_activate(struct utra_l1 *l1, const struct utra_plan *old, bool new_channel)
{
	if (old && l1->fdd.search.stage != UTRA_SEARCH_IDLE &&
	    (new_channel || l1->plan->params.ue.uarfcn != old->params.ue.uarfcn))
		end_search(l1, UTRA_CAUSE_RECONFIGURED);
}

static void begin_search(struct utra_l1 *l1, u8 tag)
{
	struct utra_search *search = &l1->fdd.search;

	search->plan = l1->plan->fdd.search;
	search->tag = tag;
	search->cells = 0;
	search->chip = 0;
	memset(search->peak, 0, sizeof(search->peak));
	enter(search, UTRA_SEARCH_PRIMARY);

	l1->counters.searches++;
	utra_emit(l1, UTRA_EVENT_SEARCH_START, 0, tag, 0);
	utra_option_run(l1, UTRA_OPTION_SEARCH, true);
}

static u8 search_request(struct utra_l1 *l1, const struct utra_hw_request *request)
{
	struct utra_search *search = &l1->fdd.search;
	bool one_code = request->type == UTRA_REQUEST_SEARCH_CODE;
	unsigned int code = le16_to_cpu(request->value);

	if (!(request->flags & UTRA_HW_REQ_EARLIEST))
		return UTRA_CAUSE_BAD_TIME;
	if (request->type == UTRA_REQUEST_SEARCH_STOP) {
		if (search->stage == UTRA_SEARCH_IDLE)
			return UTRA_CAUSE_WRONG_STATE;
		end_search(l1, UTRA_CAUSE_REQUESTED);
		return 0;
	}
	if (one_code && code >= CODES)
		return UTRA_CAUSE_BAD_VALUE;
	if (search->stage != UTRA_SEARCH_IDLE)
		return UTRA_CAUSE_BUSY;

	begin_search(l1, request->tag);
	if (one_code) {
		memset(search->plan.wanted, 0, sizeof(search->plan.wanted));
		want(&search->plan, code);
		search->plan.max_cells = 1;
	}
	return 0;
}

/* 1 to 3, which is also the UTRA_HW_SEARCH_* of its jobs */
static unsigned int step_of(const struct utra_search *search)
{
	return (search->stage + 1) / 2;
}

static bool is_gathering(const struct utra_search *search)
{
	return search->stage % 2;
}

static unsigned int guessed_group(const struct utra_search *search)
{
	return search->guess[search->guess_at].what / UTRA_FRAME_SLOTS;
}

static unsigned int guessed_slot(const struct utra_search *search)
{
	return search->guess[search->guess_at].what % UTRA_FRAME_SLOTS;
}

static void search_slot(struct utra_l1 *l1, const struct utra_input *in, struct utra_output *out)
{
	const struct utra_search *search = &l1->fdd.search;
	struct utra_hw_search *job = &out->search;

	if (!is_gathering(search))
		return;

	*job = (struct utra_hw_search){
		.step = step_of(search),
		.chip = cpu_to_le16(search->chip),
	};
	if (search->stage == UTRA_SEARCH_PILOT) {
		job->cell_slot = (l1->number + UTRA_FRAME_SLOTS - guessed_slot(search)) %
				 UTRA_FRAME_SLOTS;
		job->group = guessed_group(search);
		job->codes = search->plan.wanted[job->group];
	}
	out->command.ext |= cpu_to_le16(UTRA_HW_EXT_SEARCH);
}

/* The slots before a stage's first result are used to clear its sums. */
static void prepare(struct utra_search *search)
{
	if (search->stage == UTRA_SEARCH_PILOT) {
		memset(search->pilot, 0, sizeof(search->pilot));
		search->io = 0;
	} else if (search->age < ARRAY_SIZE(search->sum) / UTRA_HW_SEARCH_WINDOW) {
		memset(&search->sum[search->age * UTRA_HW_SEARCH_WINDOW], 0,
		       UTRA_HW_SEARCH_WINDOW * sizeof(search->sum[0]));
	}
	search->age++;
}

/* Sums the report's result. Returns how many the stage needs, or 0 if there is none. */
static unsigned int add_result(struct utra_l1 *l1, const struct utra_input *in)
{
	struct utra_search *search = &l1->fdd.search;
	u16 ext = le16_to_cpu(in->report.ext);
	unsigned int slot;

	if (search->stage == UTRA_SEARCH_PRIMARY && ext & UTRA_HW_EXT_PRIMARY_SCH) {
		utra_search_add_primary(search, &in->primary_sch);
		return search->plan.primary_slots;
	}
	if (search->stage == UTRA_SEARCH_SECONDARY && ext & UTRA_HW_EXT_SECONDARY_SCH) {
		slot = (l1->number + UTRA_FRAME_SLOTS - UTRA_HW_SEARCH_LATENCY) % UTRA_FRAME_SLOTS;
		utra_search_add_secondary(search, &in->secondary_sch, slot);
		return search->plan.secondary_slots;
	}
	if (search->stage == UTRA_SEARCH_PILOT && ext & UTRA_HW_EXT_PILOTS) {
		utra_search_add_pilots(search, &in->pilots);
		return UTRA_FRAME_SLOTS;
	}
	return 0;
}

static void gather(struct utra_l1 *l1, const struct utra_input *in)
{
	struct utra_search *search = &l1->fdd.search;
	unsigned int needed;

	/* Until then, results belong to the jobs of an earlier stage. */
	if (search->age < UTRA_HW_SEARCH_LATENCY) {
		prepare(search);
		return;
	}

	needed = add_result(l1, in);
	if (!needed) {
		if (++search->silence == PATIENCE)
			end_search(l1, UTRA_CAUSE_NO_CORRELATIONS);
		return;
	}
	search->silence = 0;
	if (++search->heard == needed)
		enter(search, search->stage + 1);
}

static void try_peak(struct utra_l1 *l1, unsigned int at)
{
	struct utra_search *search = &l1->fdd.search;

	if (at == search->plan.peaks || !search->peak[at].score) {
		end_search(l1, 0);
		return;
	}
	search->peak_at = at;
	search->chip = search->peak[at].what;
	search->group = 0;
	memset(search->guess, 0, sizeof(search->guess));
	enter(search, UTRA_SEARCH_SECONDARY);
}

static void try_guess(struct utra_l1 *l1, unsigned int at)
{
	struct utra_search *search = &l1->fdd.search;

	if (at == UTRA_SEARCH_GUESSES || !search->guess[at].score) {
		try_peak(l1, search->peak_at + 1);
		return;
	}
	search->guess_at = at;
	search->confirmed = false;
	enter(search, UTRA_SEARCH_PILOT);
}

static void next_window(struct utra_l1 *l1)
{
	struct utra_search *search = &l1->fdd.search;

	search->chip += UTRA_HW_SEARCH_WINDOW;
	if (search->chip < SLOT_CHIPS)
		enter(search, UTRA_SEARCH_PRIMARY);
	else
		try_peak(l1, 0);
}

static void report_cell(struct utra_l1 *l1, unsigned int member)
{
	struct utra_search *search = &l1->fdd.search;
	s16 ec_io = utra_search_ec_io(search->pilot[member]);
	unsigned int group = guessed_group(search);

	utra_emit(l1, UTRA_EVENT_CELL_FOUND, 0, search->cells,
		  group * UTRA_HW_GROUP_CODES + member);
	utra_emit(l1, UTRA_EVENT_CELL_TIMING, 0, guessed_slot(search), search->chip);
	utra_emit(l1, UTRA_EVENT_CELL_EC_IO, 0, search->cells, ec_io);
	utra_emit(l1, UTRA_EVENT_CELL_RSCP, 0, search->cells,
		  search->io / UTRA_FRAME_SLOTS + ec_io);

	l1->counters.cells_found++;
	search->plan.wanted[group] &= ~BIT(member);
	search->confirmed = true;
	if (++search->cells == search->plan.max_cells)
		end_search(l1, 0);
}

/* One cell a slot. Where one was found, another group may share its slot timing. */
static void pick_code(struct utra_l1 *l1)
{
	const struct utra_search *search = &l1->fdd.search;
	unsigned int rest, best = 0;
	u32 most = 0;

	for (rest = search->plan.wanted[guessed_group(search)]; rest; rest &= rest - 1) {
		if (search->pilot[__ffs(rest)] > most) {
			best = __ffs(rest);
			most = search->pilot[best];
		}
	}
	if (most >= search->plan.least_pilot)
		report_cell(l1, best);
	else if (search->confirmed)
		try_guess(l1, search->guess_at + 1);
	else
		try_peak(l1, search->peak_at + 1);
}

static void search_finish(struct utra_l1 *l1, const struct utra_input *in)
{
	struct utra_search *search = &l1->fdd.search;

	switch (search->stage) {
	case UTRA_SEARCH_PICK_PEAKS:
		if (!utra_search_pick_peak(search))
			next_window(l1);
		break;
	case UTRA_SEARCH_PICK_GROUPS:
		if (!utra_search_score_groups(search))
			try_guess(l1, 0);
		break;
	case UTRA_SEARCH_PICK_CODES:
		pick_code(l1);
		break;
	default:
		gather(l1, in);
	}
}

static void search_snapshot(const struct utra_l1 *l1, struct utra_snapshot *snapshot)
{
	if (l1->fdd.search.stage != UTRA_SEARCH_IDLE)
		snapshot->search_step = step_of(&l1->fdd.search);
}

const struct utra_option utra_search_option = {
	.build = search_build,
	.activate = search_activate,
	.requests = BIT(UTRA_REQUEST_SEARCH) | BIT(UTRA_REQUEST_SEARCH_CODE) |
		    BIT(UTRA_REQUEST_SEARCH_STOP),
	.request = search_request,
	.slot = search_slot,
	.finish = search_finish,
	.snapshot = search_snapshot,
};
