// SPDX-License-Identifier: GPL-2.0-only
/* A virtual accelerator of the utra_hwsim module. */
#include <fcntl.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <unistd.h>

#include "common/diag.h"
#include "hwsim.h"
#include "mailbox.h"

#define NODE	"/dev/" UTRA_HWSIM_NAME

int sim_hwsim_open(struct sim_wire *wire, struct utra_hwsim_attach *how, u16 max_silence)
{
	int fd = open(NODE, O_RDWR | O_CLOEXEC | O_NONBLOCK);
	void *mailbox;

	if (fd < 0) {
		message("cannot open %s: %m; %s", NODE, errno == ENOENT ?
			"load its module with 'modprobe " UTRA_HWSIM_NAME "'" : "it is for root");
		return -1;
	}
	mailbox = mmap(NULL, UTRA_HW_SIZE, PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0);
	if (mailbox == MAP_FAILED) {
		message("cannot map %s: %m", NODE);
		close(fd);
		return -1;
	}

	*wire = (struct sim_wire){ mailbox, -1, -1, -1 };
	wire->doorbell = fd;
	wire->interrupt = fd;
	/* A child must not keep the device alive. */
	madvise(mailbox, UTRA_HW_SIZE, MADV_DONTFORK);
	sim_mailbox_init(mailbox, SIM_BOARD_CAPS, SIM_BOARD_POWER);
	sim_mailbox_max_silence(mailbox, max_silence);
	if (!ioctl(fd, UTRA_HWSIM_ATTACH, how))
		return 0;

	message("cannot make a virtual accelerator: %m");
	sim_hwsim_close(wire);
	return -1;
}

void sim_hwsim_close(struct sim_wire *wire)
{
	munmap(wire->mailbox, UTRA_HW_SIZE);
	close(wire->doorbell);
}
