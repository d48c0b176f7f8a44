// SPDX-License-Identifier: GPL-2.0-only
/*
 * The module in a guest, whose ivshmem device we are: on PCI with MSI-X, or as a
 * block of a system on chip, with an interrupt at the GIC.
 */
#include <sys/mman.h>
#include <unistd.h>

#include "sim/alloc.h"
#include "sim/clock.h"
#include "sim/layout.h"
#include "sim/mailbox.h"
#include "sim/process.h"
#include "utractl.h"

#define BOARD_SOURCE	"dts/qemu-virt.dts"

/*
 * The board's firmware. The tree hides PCI from Linux, so this puts function 5's
 * BARs where the tree has the accelerator, turns on memory, bus mastering and
 * MSI-X, and aims vector 0 at the GICv2m frame, which makes it SPI 48.
 */
#define BOARD_FIRMWARE	"--setup=config=$((0x3f000000 + (5 << 15))); " \
	"devmem $((config + 0x10)) 32 0x10000000; devmem $((config + 0x14)) 32 0x10001000; " \
	"devmem $((config + 0x18)) 32 0x10100000; devmem $((config + 0x1c)) 32 0; " \
	"devmem $((config + 0x04)) 16 6; " \
	"devmem $((config + $(devmem $((config + 0x34)) 8) + 2)) 16 0x8000; " \
	"devmem 0x10001000 32 0x08020040; devmem 0x10001004 32 0; " \
	"devmem 0x10001008 32 80; devmem 0x1000100c 32 0"

/**
 * struct qemu - the backend
 * @head: with the guest
 * @iv: its device
 * @tree: the board's compiled device tree; -1 on PCI
 */
struct qemu {
	struct sim_guest_backend head;
	struct sim_ivshmem iv;
	int tree;
};

/* There is no time-out here: the runner may first have to download a kernel, and build. */
static int await_qemu(struct qemu *qemu, int signals)
{
	struct pollfd fds[] = { { qemu->iv.listener, POLLIN }, { signals, POLLIN } };

	if (poll(fds, ARRAY_SIZE(fds), -1) > 0 && fds[0].revents)
		return sim_ivshmem_accept(&qemu->iv);
	return -1;
}

static int start_runner(struct qemu *qemu, const struct sim_options *options, const char *socket)
{
	char *device = sim_format("%s%s", socket, qemu->tree < 0 ? "" : ",addr=5");
	char *tree = sim_format("--qemu=-dtb /proc/%d/fd/%d", getpid(), qemu->tree);
	const char *const on_board[] = {
		"--ivshmem", device, "--arch=arm64", tree, BOARD_FIRMWARE, NULL,
	};
	const char *const on_pci[] = { "--ivshmem", device, NULL };
	int err = sim_guest_boot(&qemu->head.guest, options, qemu->tree < 0 ? on_pci : on_board);

	free(tree);
	free(device);
	return err;
}

static int connect_guest(struct qemu *qemu, const struct sim_options *options, const char *socket,
			 int signals)
{
	int err;

	if (sim_ivshmem_open(&qemu->iv, socket))
		return -1;

	sim_mailbox_init(qemu->iv.mailbox, SIM_BOARD_CAPS, SIM_BOARD_POWER);
	err = start_runner(qemu, options, socket) ?: await_qemu(qemu, signals);
	if (err)
		sim_ivshmem_close(&qemu->iv);
	else
		sim_ivshmem_unlisten(&qemu->iv);
	return err;
}

/* The socket exists only until QEMU has connected, and no signal can leave it behind. */
static int boot(struct qemu *qemu, const struct sim_options *options)
{
	int signals = sim_signals_hold(), err = -1;
	char *directory, *socket;

	if (signals < 0)
		return -1;

	directory = sim_format("%s/utra-sim-XXXXXX", getenv("TMPDIR") ?: P_tmpdir);
	if (mkdtemp(directory)) {
		socket = sim_format("%s/ivshmem", directory);
		err = connect_guest(qemu, options, socket, signals);
		free(socket);
		rmdir(directory);
	} else {
		message("cannot make %s: %m", directory);
	}
	free(directory);
	sim_signals_release(signals);
	return err;
}

static void release(struct qemu *qemu)
{
	if (qemu->tree >= 0)
		close(qemu->tree);
	free(qemu);
}

static struct sim_backend *qemu_open(const struct sim_options *options, int tree)
{
	struct qemu *qemu = xcalloc(1, sizeof(*qemu));

	qemu->head.backend.ops = options->via;
	qemu->tree = tree;
	if (!boot(qemu, options)) {
		qemu->head.wire = sim_ivshmem_wire(&qemu->iv);
		return &qemu->head.backend;
	}

	sim_guest_end(&qemu->head.guest);
	message("the guest did not start");
	release(qemu);
	return NULL;
}

static struct sim_backend *pci_open(const struct sim_options *options)
{
	return qemu_open(options, -1);
}

/* Returns a file in memory that holds the board's tree, or -1 after a message. */
static int compile_board(void)
{
	int tree = memfd_create("board.dtb", MFD_CLOEXEC), status;
	char *source;
	pid_t dtc;

	if (tree < 0) {
		message("cannot make a file for the device tree: %m");
		return -1;
	}
	source = sim_shipped_path(BOARD_SOURCE);
	dtc = sim_spawn((const char *const[]){ "dtc", "-I", "dts", "-O", "dtb", source, NULL }, tree);
	status = dtc < 0 || sim_reap(dtc);
	free(source);
	if (!status)
		return tree;

	message("cannot compile %s; --via dt needs dtc ('make packages-dt')", BOARD_SOURCE);
	close(tree);
	return -1;
}

static struct sim_backend *dt_open(const struct sim_options *options)
{
	int tree = compile_board();

	return tree < 0 ? NULL : qemu_open(options, tree);
}

static int qemu_close(struct sim_backend *be)
{
	struct qemu *qemu = (struct qemu *)be;
	int err = sim_guest_end(&qemu->head.guest);

	sim_ivshmem_close(&qemu->iv);
	release(qemu);
	return err;
}

static const struct sim_backend_ops pci = {
	.name = "pci",
	.help = "the module in a guest, over PCIe",
	.open = pci_open,
	.close = qemu_close,
	SIM_WIRED_OPS,
};
SIM_BACKEND(pci);

static const struct sim_backend_ops dt = {
	.name = "dt",
	.help = "the module in an arm64 guest, as its device tree describes it",
	.open = dt_open,
	.close = qemu_close,
	SIM_WIRED_OPS,
};
SIM_BACKEND(dt);
