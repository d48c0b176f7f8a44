// SPDX-License-Identifier: GPL-2.0-only
/* The module in a guest, whose PCI device we are: real MSI-X interrupts, by ivshmem. */
#include <unistd.h>

#include "sim/alloc.h"
#include "sim/clock.h"
#include "sim/ivshmem.h"
#include "sim/mailbox.h"
#include "sim/process.h"
#include "utractl.h"

struct pci {
	struct sim_guest_backend head;
	struct sim_ivshmem iv;
};

static struct pci *to_pci(struct sim_backend *be)
{
	return (struct pci *)be;
}

/* There is no time-out here: the runner may first have to download a kernel, and build. */
static int await_qemu(struct pci *pci, int signals)
{
	struct pollfd fds[] = { { pci->iv.listener, POLLIN }, { signals, POLLIN } };

	if (poll(fds, ARRAY_SIZE(fds), -1) > 0 && fds[0].revents)
		return sim_ivshmem_accept(&pci->iv);
	return -1;
}

static int connect_guest(struct pci *pci, const struct sim_options *options, const char *socket,
			 int signals)
{
	const char *const vm_args[] = { "--ivshmem", socket, NULL };
	int err;

	if (sim_ivshmem_open(&pci->iv, socket))
		return -1;

	sim_mailbox_init(pci->iv.mailbox, SIM_BOARD_CAPS, SIM_BOARD_POWER);
	err = sim_guest_boot(&pci->head.guest, options, vm_args) ?: await_qemu(pci, signals);
	if (err)
		sim_ivshmem_close(&pci->iv);
	else
		sim_ivshmem_unlisten(&pci->iv);
	return err;
}

/* The socket exists only until QEMU has connected, and no signal can leave it behind. */
static int boot(struct pci *pci, const struct sim_options *options)
{
	int signals = sim_signals_hold(), err = -1;
	char *directory, *socket;

	if (signals < 0)
		return -1;

	directory = sim_format("%s/utra-sim-XXXXXX", getenv("TMPDIR") ?: P_tmpdir);
	if (mkdtemp(directory)) {
		socket = sim_format("%s/ivshmem", directory);
		err = connect_guest(pci, options, socket, signals);
		free(socket);
		rmdir(directory);
	} else {
		message("cannot make %s: %m", directory);
	}
	free(directory);
	sim_signals_release(signals);
	return err;
}

static struct sim_backend *pci_open(const struct sim_options *options)
{
	struct pci *pci = xcalloc(1, sizeof(*pci));

	pci->head.backend.ops = options->via;
	if (!boot(pci, options))
		return &pci->head.backend;

	sim_guest_end(&pci->head.guest);
	message("the guest did not start");
	free(pci);
	return NULL;
}

static int pci_start(struct sim_backend *be, const struct utra_start *start, unsigned int *bank)
{
	const void *mailbox = to_pci(be)->iv.mailbox;

	if (sim_utractl_start(be, start))
		return -1;
	if (!sim_mailbox_running(mailbox)) {
		message("the driver did not start the accelerator");
		return -1;
	}
	*bank = sim_mailbox_first_bank(mailbox);
	return 0;
}

static enum sim_answer pci_exchange(struct sim_backend *be, const struct utra_input *in,
				    struct utra_output *out, u64 deadline)
{
	struct pci *pci = to_pci(be);
	struct sim_guest *guest = &pci->head.guest;
	struct pollfd fds[] = { { pci->iv.doorbell, POLLIN }, { pci->iv.peer, POLLIN } };
	u64 limit = deadline ?: sim_now() + guest->timeout * SIM_SECOND;

	if (!sim_mailbox_running(pci->iv.mailbox))
		return SIM_MUTED;

	sim_mailbox_post(pci->iv.mailbox, in);
	if (sim_ivshmem_interrupt(&pci->iv))
		return SIM_FAILED;

	while (sim_poll_until(fds, ARRAY_SIZE(fds), limit)) {
		if (fds[1].revents) {
			message("the guest has stopped");
			return SIM_FAILED;
		}
		sim_ivshmem_rung(&pci->iv);
		if (sim_mailbox_fetch(pci->iv.mailbox, le32_to_cpu(in->report.slot), out))
			return SIM_ANSWERED;
		if (!sim_mailbox_running(pci->iv.mailbox))
			return SIM_MUTED;
	}
	if (deadline)
		return SIM_LATE;

	message("the driver did not answer an interrupt within %u s", guest->timeout);
	return SIM_FAILED;
}

static const struct utra_hw_setup *pci_setup(struct sim_backend *be, unsigned int bank)
{
	return sim_mailbox_setup(to_pci(be)->iv.mailbox, bank);
}

static int pci_close(struct sim_backend *be)
{
	struct pci *pci = to_pci(be);
	int err = sim_guest_end(&pci->head.guest);

	sim_ivshmem_close(&pci->iv);
	free(pci);
	return err;
}

static const struct sim_backend_ops pci = {
	.name = "pci",
	.help = "the module in a guest, over PCIe",
	.open = pci_open,
	.configure = sim_utractl_configure,
	.start = pci_start,
	.request = sim_utractl_request,
	.exchange = pci_exchange,
	.setup = pci_setup,
	.counters = sim_utractl_counters,
	.shell = sim_utractl_shell,
	.close = pci_close,
};
SIM_BACKEND(pci);
