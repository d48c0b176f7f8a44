// SPDX-License-Identifier: GPL-2.0-only
/* utra-sim serve: free-running accelerators for someone else's QEMU, or for this machine. */
#include "backend.h"
#include "clock.h"
#include "command.h"
#include "hwsim.h"
#include "mailbox.h"
#include "process.h"
#include "stimulus.h"
#include "wrap.h"

#define MAX_DEVICES	64
/* Unless paced, a slot waits this long for its command. */
#define PATIENCE	(2 * SIM_SECOND)
/* For the driver's watchdog, in ms: a busy host can hold us up for long. */
#define MAX_SILENCE	10000

/* A command is taken while @waiting, until @deadline; the next interrupt is @due. */
struct device {
	struct sim_ivshmem iv;
	struct sim_wire wire;
	bool local;
	struct sim_stimulus stimulus;
	struct sim_play play;
	struct utra_input in;
	struct utra_output out;
	bool running;
	bool waiting;
	u8 late;
	u64 due;
	u64 deadline;
};

struct server {
	const struct sim_options *options;
	size_t count;
	struct device device[MAX_DEVICES];
};

static const char *stimulus_path;

static int begin_run(struct device *d, const struct sim_options *options)
{
	const struct utra_hw_setup *setup =
		sim_mailbox_setup(d->wire.mailbox, sim_mailbox_first_bank(d->wire.mailbox));
	struct diag diag;

	if (sim_stimulus_check_mode(&d->stimulus, setup->mode, &diag)) {
		message("%s", diag.text);
		return -1;
	}
	sim_stimulus_rewind(&d->stimulus);
	memset(&d->out, 0, sizeof(d->out));
	d->play = (struct sim_play){
		0, options->cfn * sim_rows_per_frame(setup), setup, &d->in, &d->out,
	};
	d->waiting = false;
	d->late = 0;
	d->due = sim_now();
	return 0;
}

static int begin_slot(struct device *d, const struct sim_options *options, u64 now)
{
	u64 length = SIM_FRAME / sim_rows_per_frame(d->play.setup);

	sim_report_init(&d->in, d->play.number);
	sim_stimulus_report(&d->stimulus, &d->play);
	d->in.report.late = d->late;
	sim_mailbox_post(d->wire.mailbox, &d->in);

	d->waiting = true;
	d->deadline = now + (options->paced ? length : PATIENCE);
	/* It catches up on a frame at most. */
	d->due = max_t(u64, d->due + length, now - SIM_FRAME);
	return sim_wire_interrupt(&d->wire);
}

static void end_slot(struct device *d, bool answered)
{
	if (answered) {
		bool bank = le16_to_cpu(d->out.command.flags) & UTRA_HW_CMD_BANK;

		d->play.setup = sim_mailbox_setup(d->wire.mailbox, bank);
	} else {
		memset(&d->out.command, 0, sizeof(d->out.command));
		d->late++;
	}
	sim_stimulus_command(&d->stimulus, &d->play);
	/* Past the last row that a stimulus can have, all rows are alike. */
	d->play.row += d->play.row < SIM_MAX_ROWS;
	d->play.number = sim_slot_after(d->play.number, 1);
	d->waiting = false;
}

static int advance(struct device *d, const struct sim_options *options)
{
	bool was_running = d->running;
	u64 now;

	d->running = (d->local || d->iv.peer >= 0) && sim_mailbox_running(d->wire.mailbox);
	if (!d->running)
		return 0;
	if (!was_running && begin_run(d, options))
		return -1;

	now = sim_now();
	if (d->waiting) {
		bool answered = sim_mailbox_fetch(d->wire.mailbox, d->play.number, &d->out);

		if (answered || now >= d->deadline)
			end_slot(d, answered);
	}
	return !d->waiting && now >= d->due ? begin_slot(d, options, now) : 0;
}

/* QEMU has connected, or gone. Either way the device is as after a reset. */
static void change_peer(struct device *d)
{
	sim_mailbox_init(d->wire.mailbox, SIM_BOARD_CAPS, SIM_BOARD_POWER);
	sim_mailbox_max_silence(d->wire.mailbox, MAX_SILENCE);
	d->running = false;
	if (d->iv.peer >= 0)
		sim_ivshmem_hang_up(&d->iv);
	else
		sim_ivshmem_accept(&d->iv);
}

static int connection_of(const struct device *d)
{
	if (d->local)
		return -1;
	return d->iv.peer >= 0 ? d->iv.peer : d->iv.listener;
}

/* Returns 0 once @signals is readable. */
static int serve_devices(void *data, int signals)
{
	struct server *server = data;
	struct pollfd fds[1 + 2 * MAX_DEVICES] = { { signals, POLLIN } };

	while (!fds[0].revents) {
		u64 wake = sim_now() + PATIENCE;

		for (size_t i = 0; i < server->count; i++) {
			struct pollfd *connection = &fds[1 + 2 * i], *doorbell = connection + 1;
			struct device *d = &server->device[i];

			if (connection->revents)
				change_peer(d);
			if (doorbell->revents)
				sim_wire_clear(&d->wire);
			if (advance(d, server->options))
				return -1;
			if (d->running)
				wake = min_t(u64, wake, d->waiting ? d->deadline : d->due);

			*connection = (struct pollfd){ connection_of(d), POLLIN };
			*doorbell = (struct pollfd){ d->wire.doorbell, POLLIN };
		}
		sim_poll_until(fds, 1 + 2 * server->count, wake);
	}
	return 0;
}

static int open_wire(struct device *d, const char *socket)
{
	d->local = !strcmp(socket, "hwsim");
	if (d->local)
		return sim_hwsim_open(&d->wire, &(struct utra_hwsim_attach){ }, MAX_SILENCE);
	if (sim_ivshmem_open(&d->iv, socket))
		return -1;
	d->wire = sim_ivshmem_wire(&d->iv);
	return 0;
}

static void close_device(struct device *d)
{
	if (d->local)
		sim_hwsim_close(&d->wire);
	else
		sim_ivshmem_close(&d->iv);
	sim_stimulus_free(&d->stimulus);
}

static int open_device(struct device *d, const char *socket)
{
	struct diag diag;

	sim_stimulus_init(&d->stimulus);
	if (stimulus_path && sim_stimulus_load(&d->stimulus, stimulus_path, &diag))
		message("%s", diag.text);
	else if (!open_wire(d, socket))
		return 0;

	sim_stimulus_free(&d->stimulus);
	return -1;
}

static int serve(struct sim_options *options, char **sockets)
{
	int signals = sim_signals_hold(), status = EXIT_FAILURE;
	struct server *server;
	size_t count = 0;

	if (signals < 0)
		return EXIT_FAILURE;

	server = xcalloc(1, sizeof(*server));
	while (sockets[count] && !open_device(&server->device[count], sockets[count]))
		count++;
	server->options = options;
	server->count = count;
	if (!sockets[count])
		status = sim_wrap(options->program, signals, serve_devices, server);

	while (count--)
		close_device(&server->device[count]);
	free(server);
	sim_signals_release(signals);
	return status;
}

static int set_stimulus(struct sim_options *options, const char *arg)
{
	stimulus_path = arg;
	return 0;
}

static const struct sim_option serve_options[] = {
	{ "stimulus", "FILE", "play this from each start of a device", set_stimulus },
	{ "cfn", "N", "the frame of each start", sim_option_cfn },
	{ "paced", NULL, "wait no longer than a slot for a command", sim_option_paced },
	{ }
};

static const struct sim_command serve_command = {
	.name = "serve",
	.operands = "SOCKET|hwsim... [-- PROGRAM...]",
	.help = "be free-running accelerators for your own QEMU, or on this machine",
	.example = "utra-sim serve /tmp/utra0 -- tools/vm/utra-vm --ivshmem /tmp/utra0 -- sh -i",
	.min_operands = 1,
	.max_operands = MAX_DEVICES,
	.wraps = true,
	.options = serve_options,
	.run = serve,
};
SIM_COMMAND(serve_command);
