// SPDX-License-Identifier: GPL-2.0-only
/* Loads a recording into memory. */
#include "tape.h"

#include <err.h>

#include "sim/alloc.h"
#include "sim/replay/recording.h"

static int take_config(struct tape *tape, const struct recording *r, struct diag *diag)
{
	struct utra_plan *plan = xcalloc(1, sizeof(*plan));

	plan->bank = tape->n_plans % 2;
	tape->plans = sim_grow(tape->plans, tape->n_plans, sizeof(*tape->plans));
	tape->plans[tape->n_plans++] = plan;
	return recording_config(r, plan, diag);
}

static int take_state(struct tape *tape, const struct recording *r,
		      const struct state_layout *layout, struct diag *diag)
{
	const size_t head = sizeof(struct utra_record_state);
	struct utra_l1 l1 = { };

	if (tape->n_plans != 1 || r->length < head)
		return diag_set(diag, "a state does not follow the first configuration");
	l1.plan = tape->plans[0];
	if (state_load(&l1, layout, r->data + head, r->length - head, diag))
		return -1;
	tape->start = l1.start;
	return l1.clocked ? diag_set(diag, "it does not begin with the start") : 0;
}

static int take_slot(struct tape *tape, const struct recording *r, struct diag *diag)
{
	struct utra_record_slot slot;
	size_t n = tape->n_slots++;

	if (!tape->n_plans)
		return diag_set(diag, "a slot comes before any configuration");
	tape->in = sim_grow(tape->in, n, sizeof(*tape->in));
	tape->out = sim_grow(tape->out, n, sizeof(*tape->out));
	tape->waiting = sim_grow(tape->waiting, n, sizeof(*tape->waiting));
	if (recording_slot(r, &slot, &tape->in[n], &tape->out[n], diag))
		return -1;
	tape->waiting[n] = slot.waiting ? tape->plans[tape->n_plans - 1] : NULL;
	return 0;
}

static int take_record(struct tape *tape, const struct recording *r, struct state_layout *layout,
		       struct diag *diag)
{
	switch (r->type) {
	case UTRA_RECORD_LAYOUT:
		return state_layout_read(layout, r->data, r->length, diag);
	case UTRA_RECORD_CONFIG:
		return take_config(tape, r, diag);
	case UTRA_RECORD_STATE:
		return take_state(tape, r, layout, diag);
	case UTRA_RECORD_SLOT:
		return take_slot(tape, r, diag);
	default:
		return 0;
	}
}

void tape_load(struct tape *tape, const char *path, size_t most)
{
	struct state_layout layout = { };
	FILE *file = fopen(path, "re");
	struct recording r;
	struct diag diag;

	if (!file)
		err(EXIT_FAILURE, "%s", path);
	if (recording_open(&r, file, &diag))
		errx(EXIT_FAILURE, "%s: %s", path, diag.text);

	*tape = (struct tape){ };
	while (tape->n_slots < most && r.type != UTRA_RECORD_END) {
		int more = recording_next(&r, &diag);

		if (more <= 0 || take_record(tape, &r, &layout, &diag))
			errx(EXIT_FAILURE, "%s: %s", path, more ? diag.text : "it is cut off");
	}
	if (!tape->n_slots)
		errx(EXIT_FAILURE, "%s has no slot", path);
	recording_close(&r);
	free(layout.fields);
	fclose(file);
}
