// SPDX-License-Identifier: GPL-2.0-only
/*
 * The engine's work, for callgrind to count in the functions named counted_*.
 *
 *	engine slots TAPE	plays it, and logs the count after each half of a slot
 *	engine slot TAPE N	leaves only slot N in the profile
 *	engine commit CONFIG	validates and plans it
 */
#include <err.h>
#include <valgrind/callgrind.h>

#include "common/config.h"
#include "sim/replay/compare.h"
#include "support/tape.h"

/* Neither inlined nor cloned under another name */
#define __counted	__attribute__((__noipa__))

static struct utra_l1 l1;

static __counted bool counted_answer(struct utra_l1 *engine, const struct utra_input *in,
				     struct utra_output *out, const struct utra_plan *waiting)
{
	utra_l1_stage(engine, waiting);
	return utra_l1_answer(engine, in, out);
}

static __counted void counted_finish(struct utra_l1 *engine, const struct utra_input *in)
{
	utra_l1_finish(engine, in);
}

static __counted int counted_commit(struct utra_plan *plan, struct utra_refusal *why)
{
	static struct utra_hw_setup setup;
	int err = utra_plan_build(plan, &config_any_board, why);

	if (!err)
		utra_plan_setup(plan, &setup);
	return err;
}

static void log_count(void)
{
	VALGRIND_MONITOR_COMMAND("status internal");
}

static void play_slot(const struct tape *tape, size_t n, bool log)
{
	static struct utra_output out;

	if (!counted_answer(&l1, &tape->in[n], &out, tape->waiting[n]) ||
	    commands_differ(&tape->out[n], &out, NULL))
		errx(EXIT_FAILURE, "slot %zu does not get the tape's command", n);
	if (log)
		log_count();
	counted_finish(&l1, &tape->in[n]);
	if (log)
		log_count();
}

static void play(const char *path, const char *only)
{
	struct tape tape;

	tape_load(&tape, path, only ? strtoul(only, NULL, 10) + 1 : SIZE_MAX);
	utra_l1_start(&l1, tape.plans[0], &tape.start);
	CALLGRIND_START_INSTRUMENTATION;
	for (size_t n = 0; n < tape.n_slots; n++) {
		if (only && n == tape.n_slots - 1)
			CALLGRIND_ZERO_STATS;
		play_slot(&tape, n, !only);
	}
}

static void commit(const char *path)
{
	static struct utra_plan plan;
	struct utra_refusal why;
	struct diag diag;

	if (config_load(&plan.params, path, &diag))
		errx(EXIT_FAILURE, "%s", diag.text);
	CALLGRIND_START_INSTRUMENTATION;
	if (counted_commit(&plan, &why))
		errx(EXIT_FAILURE, "%s: %s", path, why.rule);
}

int main(int argc, char **argv)
{
	if (argc == 3 && !strcmp(argv[1], "slots"))
		play(argv[2], NULL);
	else if (argc == 4 && !strcmp(argv[1], "slot"))
		play(argv[2], argv[3]);
	else if (argc == 3 && !strcmp(argv[1], "commit"))
		commit(argv[2]);
	else
		errx(EXIT_USAGE, "usage: engine slots TAPE | slot TAPE N | commit CONFIG");
	return EXIT_SUCCESS;
}
