// SPDX-License-Identifier: GPL-2.0-only
/* The module in a guest, over utra_hwsim: we reach our relay there by a virtio port. */
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

#include "sim/alloc.h"
#include "sim/clock.h"
#include "sim/mailbox.h"
#include "sim/relay.h"
#include "utractl.h"

#define QEMU_PORT	"--qemu=-chardev socket,id=relay,abstract=on,path=%s " \
			"-device virtio-serial-pci,id=relays,max_ports=2 " \
			"-device virtserialport,bus=relays.0,chardev=relay,name=relay"
#define START_RELAY	"insmod /lib/modules/utra_hwsim.ko || exit; " \
			"port=$(dirname $(grep -lx relay /sys/class/virtio-ports/*/name)) || exit; " \
			"utra-sim relay /dev/${port##*/} >&2 &"

/**
 * struct hwsim - the backend
 * @head: with the guest
 * @port: to the relay
 * @mirror: the start of the mailbox, as it was after the last command in the guest
 *	or change of bank
 * @bank: named by the last answer
 */
struct hwsim {
	struct sim_guest_backend head;
	int port;
	u64 mirror[SIM_MIRROR_SIZE / sizeof(u64)];
	u16 bank;
};

static struct hwsim *to_hwsim(struct sim_backend *be)
{
	return (struct hwsim *)be;
}

/* With no @call it only listens. The relay's own time-out comes first. */
static int converse(struct hwsim *h, const struct sim_relay_call *call, void *reply, size_t size)
{
	if ((!call || !sim_relay_send(h->port, call, sizeof(*call))) &&
	    !sim_relay_receive(h->port, reply, size, h->head.guest.timeout + 1))
		return 0;

	h->head.guest.hung = errno == ETIMEDOUT;
	message("%s", h->head.guest.hung ? "the relay in the guest is silent" :
					   "the guest has stopped");
	return -1;
}

static int refresh(struct hwsim *h)
{
	struct sim_relay_call nothing = { };

	return converse(h, &nothing, h->mirror, sizeof(h->mirror));
}

/* The kernel picks an abstract name, which leaves nothing behind. */
static int listen_somewhere(struct sockaddr_un *address)
{
	int listener = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0);
	socklen_t length = sizeof(*address);

	*address = (struct sockaddr_un){ .sun_family = AF_UNIX };
	if (listener >= 0 && !bind(listener, (struct sockaddr *)address, sizeof(sa_family_t)) &&
	    !getsockname(listener, (struct sockaddr *)address, &length) && !listen(listener, 1))
		return listener;

	message("cannot make a socket for the guest: %m");
	if (listener >= 0)
		close(listener);
	return -1;
}

/* Anyone can connect to an abstract name. There is no time-out: the runner may have to build. */
static int await_qemu(int listener, const struct sim_guest *guest)
{
	struct pollfd fds[] = { { listener, POLLIN }, { guest->socket, POLLRDHUP } };

	while (poll(fds, ARRAY_SIZE(fds), -1) > 0 && fds[0].revents) {
		int port = accept4(listener, NULL, NULL, SOCK_CLOEXEC);
		socklen_t length = sizeof(struct ucred);
		struct ucred peer;

		if (port < 0)
			break;
		if (!getsockopt(port, SOL_SOCKET, SO_PEERCRED, &peer, &length) &&
		    peer.uid == geteuid())
			return port;
		close(port);
	}
	return -1;
}

static int boot(struct hwsim *h, const struct sim_options *options)
{
	struct sockaddr_un address;
	int listener = listen_somewhere(&address);
	char *qemu, *self;

	if (listener < 0)
		return -1;

	qemu = sim_format(QEMU_PORT, address.sun_path + 1);
	self = realpath("/proc/self/exe", NULL);
	if (self && !sim_guest_boot(&h->head.guest, options,
				    (const char *const[]){ qemu, "--program", self, NULL }))
		h->port = await_qemu(listener, &h->head.guest);
	free(self);
	free(qemu);
	close(listener);
	if (h->port < 0 || sim_utractl_shell(&h->head.backend, START_RELAY, stderr))
		return -1;
	return converse(h, NULL, h->mirror, sizeof(h->mirror));
}

static int hwsim_close(struct sim_backend *be)
{
	struct hwsim *h = to_hwsim(be);
	int err = sim_guest_end(&h->head.guest);

	if (h->port >= 0)
		close(h->port);
	free(h);
	return err;
}

static struct sim_backend *hwsim_open(const struct sim_options *options)
{
	struct hwsim *h = xcalloc(1, sizeof(*h));

	h->head.backend.ops = options->via;
	h->port = -1;
	if (!boot(h, options))
		return &h->head.backend;

	hwsim_close(&h->head.backend);
	message("the guest did not start");
	return NULL;
}

static int hwsim_configure(struct sim_backend *be, const struct utra_params *params, int cfn)
{
	return sim_utractl_configure(be, params, cfn) ?: refresh(to_hwsim(be));
}

static int hwsim_shell(struct sim_backend *be, const char *command, FILE *out)
{
	return sim_utractl_shell(be, command, out) ?: refresh(to_hwsim(be));
}

static int hwsim_start(struct sim_backend *be, const struct utra_start *start, unsigned int *bank)
{
	struct hwsim *h = to_hwsim(be);

	return sim_utractl_start(be, start) ?: refresh(h) ?: sim_utractl_started(h->mirror, bank);
}

static enum sim_answer hwsim_exchange(struct sim_backend *be, const struct utra_input *in,
				      struct utra_output *out, u64 deadline)
{
	struct hwsim *h = to_hwsim(be);
	struct sim_relay_call call = { true, h->head.guest.timeout, .in = *in };
	struct sim_relay_answer reply;
	u64 now = sim_now();
	u16 bank;

	if (deadline)
		call.deadline = deadline > now ? deadline - now : 1;
	if (converse(h, &call, &reply, sizeof(reply)))
		return SIM_FAILED;
	if (reply.answer != SIM_ANSWERED)
		return reply.answer;

	*out = reply.out;
	/* A job in the guest's background may have filled the bank. */
	bank = le16_to_cpu(out->command.flags) & UTRA_HW_CMD_BANK;
	if (bank != h->bank && refresh(h))
		return SIM_FAILED;
	h->bank = bank;
	return SIM_ANSWERED;
}

static const struct utra_hw_setup *hwsim_setup(struct sim_backend *be, unsigned int bank)
{
	return sim_mailbox_setup(to_hwsim(be)->mirror, bank);
}

static const struct sim_backend_ops hwsim = {
	.name = "hwsim",
	.help = "the module in a guest, over a virtual accelerator",
	.open = hwsim_open,
	.configure = hwsim_configure,
	.start = hwsim_start,
	.request = sim_utractl_request,
	.exchange = hwsim_exchange,
	.setup = hwsim_setup,
	.counters = sim_utractl_counters,
	.shell = hwsim_shell,
	.close = hwsim_close,
};
SIM_BACKEND(hwsim);
