// SPDX-License-Identifier: GPL-2.0-only
/* utra-sim timer: virtual accelerators that keep real time in the kernel. */
#include "clock.h"
#include "command.h"
#include "common/diag.h"
#include "common/number.h"
#include "hwsim.h"
#include "mailbox.h"
#include "process.h"
#include "wrap.h"

#define MAX_DEVICES	256
/* ns */
#define SLOT		((SIM_FRAME + UTRA_FRAME_SLOTS / 2) / UTRA_FRAME_SLOTS)
/* 512 chips of a slot's 2560 */
#define DEADLINE_SHARE	5

/* A good downlink: 0.01 dB, 0.01 dBm, and a reliable soft bit */
#define SIR		1000
#define RSCP		(-8000)
#define TPC		100

static int64_t devices = 1, period = SLOT, deadline;

static int read_option(const char *name, const char *arg, struct number_spec spec, int64_t *value)
{
	struct diag diag;

	if (!number_parse(arg, &spec, value, &diag))
		return 0;
	message("--%s: %s", name, diag.text);
	return -1;
}

static int set_devices(struct sim_options *options, const char *arg)
{
	return read_option("devices", arg, (struct number_spec){ 1, MAX_DEVICES }, &devices);
}

static int set_period(struct sim_options *options, const char *arg)
{
	struct number_spec spec = { UTRA_HWSIM_MIN_PERIOD, UTRA_HWSIM_MAX_PERIOD, 3, "us" };

	return read_option("period", arg, spec, &period);
}

static int set_deadline(struct sim_options *options, const char *arg)
{
	struct number_spec spec = { 1, UTRA_HWSIM_MAX_PERIOD, 3, "us" };

	return read_option("deadline", arg, spec, &deadline);
}

/* The commands alternate, which holds the power where it is. */
static int open_device(struct sim_wire *wire, unsigned int n)
{
	struct utra_hw_report tape[2];
	struct utra_hwsim_attach how = {
		.period = period,
		.phase = period * n / devices,
		.deadline = deadline ?: period / DEADLINE_SHARE,
		.tape_size = sizeof(tape),
		.tape = (uintptr_t)tape,
	};
	/* The driver's default, unless the slots are so long that it would not do */
	u16 max_silence = period > SIM_FRAME ? UTRA_FRAME_SLOTS * period / (SIM_SECOND / 1000) : 0;
	struct utra_input in = { };

	sim_report_init(&in, 0);
	in.report.sir = cpu_to_le16(SIR);
	in.report.rscp = cpu_to_le16(RSCP);
	in.report.tpc_error = 0;
	for (size_t i = 0; i < ARRAY_SIZE(tape); i++) {
		tape[i] = in.report;
		memset(tape[i].tpc, i ? TPC : -TPC, sizeof(tape[i].tpc));
	}
	return sim_hwsim_open(wire, &how, max_silence);
}

static int await_signal(void *unused, int signals)
{
	struct pollfd fd = { signals, POLLIN };

	while (!fd.revents)
		poll(&fd, 1, -1);
	return 0;
}

static int run_timers(struct sim_options *options, char **operands)
{
	struct sim_wire wire[MAX_DEVICES];
	int signals, status = EXIT_FAILURE;
	unsigned int count = 0;

	if (deadline > period) {
		message("--deadline must not be longer than --period");
		return SIM_EXIT_USAGE;
	}
	signals = sim_signals_hold();
	if (signals < 0)
		return EXIT_FAILURE;

	while (count < devices && !open_device(&wire[count], count))
		count++;
	if (count == devices)
		status = sim_wrap(options->program, signals, await_signal, NULL);
	while (count--)
		sim_hwsim_close(&wire[count]);
	sim_signals_release(signals);
	return status;
}

static const struct sim_option timer_options[] = {
	{ "devices", "N", "how many, with their interrupts staggered; default 1", set_devices },
	{ "period", "US", "the length of a slot; default 666.667", set_period },
	{ "deadline", "US", "a command after this is late; default a fifth of it", set_deadline },
	{ }
};

static const struct sim_command timer_command = {
	.name = "timer",
	.operands = "[-- PROGRAM...]",
	.help = "be utra_hwsim accelerators that a kernel timer drives",
	.example = "utra-sim timer -- utractl selftest",
	.wraps = true,
	.options = timer_options,
	.run = run_timers,
};
SIM_COMMAND(timer_command);
