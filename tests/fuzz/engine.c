// SPDX-License-Identifier: GPL-2.0-only
/*
 * The input is a life of the engine: configurations, starts, requests and
 * stretches of reports. Every command must keep the promises of promises.h.
 * A finding prints the configuration in force.
 */
#include "common/config.h"
#include "random/promises.h"
#include "random/reports.h"
#include "random/terminal.h"
#include "support/fuzz.h"

#define MOST_STEPS	48
#define MOST_POKES	4

/* A byte of every report that the input sets outright */
struct poke {
	size_t offset;
	u8 value;
};

struct life {
	struct dice dice;
	struct terminal terminal;
	struct weather weather;
	struct utra_input in;
	struct poke poke[MOST_POKES];
	unsigned int pokes;
	u32 number;
};

static void check_command(const struct life *life)
{
	const struct terminal *terminal = &life->terminal;
	const struct utra_hw_command *cmd = &terminal->out.command;
	const struct utra_plan *plan = terminal->l1.plan;
	const char *broken = broken_promise(&plan->params, terminal->board.max_power,
					    &terminal->out);

	if (broken) {
		config_print(stderr, &plan->params);
		fuzz_fail(broken);
	}
	fuzz_assert(cmd->slot == life->in.report.slot);
	fuzz_assert(!(le16_to_cpu(cmd->flags) & UTRA_HW_CMD_BANK) == !plan->bank);
}

static void run_slots(struct life *life, u32 count)
{
	struct utra_snapshot snapshot;

	while (count--) {
		life->number = random_next_slot(&life->weather.dice, life->number, 1000);
		random_report(&life->weather, life->number, &life->in);
		for (unsigned int i = 0; i < min_t(u32, life->pokes, MOST_POKES); i++)
			((u8 *)&life->in)[life->poke[i].offset] = life->poke[i].value;
		if (terminal_slot(&life->terminal, &life->in))
			check_command(life);
		memset(life->in.host_request, 0, sizeof(life->in.host_request));
	}
	utra_l1_snapshot(&life->terminal.l1, &snapshot);
}

static void reconfigure(struct life *life)
{
	struct utra_hw_setup setup;

	if (terminal_reconfigure(&life->terminal, &life->dice))
		utra_plan_setup(life->terminal.latest, &setup);
}

static void add_poke(struct life *life)
{
	const size_t first = sizeof(life->in.report.slot);
	size_t end = dice_one_in(&life->dice, 2) ? sizeof(life->in) : sizeof(life->in.report);
	struct poke *poke = &life->poke[life->pokes++ % MOST_POKES];

	poke->offset = first + dice_below(&life->dice, end - first);
	poke->value = dice_below(&life->dice, U8_MAX + 1);
}

static void step(struct life *life)
{
	struct dice *dice = &life->dice;

	switch (dice_below(dice, 32)) {
	case 0 ... 11:
		reconfigure(life);
		break;
	case 12 ... 18:
		random_weather(dice, &life->weather);
		life->pokes = 0;
		break;
	case 19 ... 24:
		for (u32 n = 1 + dice_below(dice, UTRA_HOST_REQUESTS); n--;)
			random_request(dice, life->terminal.l1.frame, &life->in.host_request[n]);
		break;
	case 25 ... 28:
		add_poke(life);
		break;
	case 29:
		life->number = random_next_slot(dice, life->number, 1);
		break;
	case 30:
		terminal_stop(&life->terminal);
		if (dice_one_in(dice, 2))
			reconfigure(life);
		terminal_start(&life->terminal, dice);
		break;
	default:
		run_slots(life, 4 * dice_below(dice, 256));
	}
	run_slots(life, dice_below(dice, 64));
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	static bool loaded;
	struct life life = { .dice = { .data = data, .left = size } };

	loaded = loaded || random_config_load(SCENARIOS);
	fuzz_assert(loaded);

	life.terminal.board = config_any_board;
	life.terminal.board.max_power -= 333 * dice_below(&life.dice, 128);
	/* Now and then just before the slot number wraps */
	life.number = UTRA_HW_SLOT_PERIOD - 1 - dice_below(&life.dice, 1 << 16);
	reconfigure(&life);
	terminal_start(&life.terminal, &life.dice);
	random_weather(&life.dice, &life.weather);

	for (int steps = 0; life.dice.left && steps < MOST_STEPS; steps++)
		step(&life);
	terminal_free(&life.terminal);
	return 0;
}
