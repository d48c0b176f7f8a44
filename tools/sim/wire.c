// SPDX-License-Identifier: GPL-2.0-only
/* What joins an accelerator to its driver. */
#include <sys/eventfd.h>

#include "clock.h"
#include "common/diag.h"
#include "mailbox.h"
#include "wire.h"

int sim_wire_interrupt(const struct sim_wire *wire)
{
	if (!eventfd_write(wire->interrupt, 1))
		return 0;

	message("cannot interrupt the driver: %m");
	return -1;
}

void sim_wire_clear(const struct sim_wire *wire)
{
	eventfd_t rings;

	eventfd_read(wire->doorbell, &rings);
}

enum sim_answer sim_wire_exchange(const struct sim_wire *wire, const struct utra_input *in,
				  struct utra_output *out, u64 deadline, unsigned int timeout)
{
	struct pollfd fds[] = { { wire->doorbell, POLLIN }, { wire->peer, POLLIN } };
	u64 limit = deadline ?: sim_now() + timeout * SIM_SECOND;

	if (!sim_mailbox_running(wire->mailbox))
		return SIM_MUTED;

	sim_mailbox_post(wire->mailbox, in);
	if (sim_wire_interrupt(wire))
		return SIM_FAILED;

	while (sim_poll_until(fds, ARRAY_SIZE(fds), limit)) {
		if (fds[1].revents) {
			message("the guest has stopped");
			return SIM_FAILED;
		}
		sim_wire_clear(wire);
		if (sim_mailbox_fetch(wire->mailbox, le32_to_cpu(in->report.slot), out))
			return SIM_ANSWERED;
		if (!sim_mailbox_running(wire->mailbox))
			return SIM_MUTED;
	}
	if (deadline)
		return SIM_LATE;

	message("the driver did not answer an interrupt within %u s", timeout);
	return SIM_FAILED;
}
