// SPDX-License-Identifier: GPL-2.0-only
/* The server side of QEMU's ivshmem protocol (docs/specs/ivshmem-spec.txt in its source). */
#include <endian.h>
#include <sys/eventfd.h>
#include <sys/mman.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>
#include <utra_hw.h>

#include "common/diag.h"
#include "ivshmem.h"
#include "l1/types.h"

#define PROTOCOL_VERSION	0
#define GUEST_ID		0
/* The guest rings us by writing this, shifted left by 16, to its doorbell register. */
#define OUR_ID			1
#define SHARED_MEMORY		(-1)

static const struct sim_ivshmem closed = {
	.listener = -1, .peer = -1, .doorbell = -1, .interrupt = -1, .memory = -1,
};

static int make_device(struct sim_ivshmem *iv)
{
	void *mailbox;

	iv->doorbell = eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK);
	iv->interrupt = eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK);
	iv->memory = memfd_create("utra-mailbox", MFD_CLOEXEC);
	if (iv->doorbell < 0 || iv->interrupt < 0 || iv->memory < 0 ||
	    ftruncate(iv->memory, UTRA_HW_SIZE))
		return -1;

	mailbox = mmap(NULL, UTRA_HW_SIZE, PROT_READ | PROT_WRITE, MAP_SHARED, iv->memory, 0);
	if (mailbox == MAP_FAILED)
		return -1;
	iv->mailbox = mailbox;
	return 0;
}

static int listen_on(struct sim_ivshmem *iv, const char *path)
{
	struct sockaddr_un address = { .sun_family = AF_UNIX };

	if (!*path || strlen(path) >= sizeof(address.sun_path)) {
		errno = *path ? ENAMETOOLONG : ENOENT;
		return -1;
	}
	memcpy(address.sun_path, path, strlen(path));

	iv->listener = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0);
	if (iv->listener < 0)
		return -1;
	if (bind(iv->listener, (struct sockaddr *)&address, sizeof(address))) {
		errno = errno == EADDRINUSE ? EEXIST : errno;
		return -1;
	}
	iv->path = xstrdup(path);
	return listen(iv->listener, 1);
}

int sim_ivshmem_open(struct sim_ivshmem *iv, const char *path)
{
	*iv = closed;
	if (!make_device(iv) && !listen_on(iv, path))
		return 0;

	message("cannot serve an accelerator on %s: %m", path);
	sim_ivshmem_close(iv);
	return -1;
}

/* Sends one word, with the descriptor @fd unless that is -1. */
static int send_word(int peer, s64 word, int fd)
{
	union {
		struct cmsghdr header;
		char space[CMSG_SPACE(sizeof(fd))];
	} control = { .space = { 0 } };
	u64 wire = htole64(word);
	struct iovec iov = { &wire, sizeof(wire) };
	struct msghdr msg = { .msg_iov = &iov, .msg_iovlen = 1 };

	if (fd >= 0) {
		msg.msg_control = &control;
		msg.msg_controllen = sizeof(control);
		control.header.cmsg_level = SOL_SOCKET;
		control.header.cmsg_type = SCM_RIGHTS;
		control.header.cmsg_len = CMSG_LEN(sizeof(fd));
		memcpy(CMSG_DATA(&control.header), &fd, sizeof(fd));
	}
	return sendmsg(peer, &msg, MSG_NOSIGNAL) == sizeof(wire) ? 0 : -1;
}

int sim_ivshmem_accept(struct sim_ivshmem *iv)
{
	iv->peer = accept4(iv->listener, NULL, NULL, SOCK_CLOEXEC);
	if (iv->peer < 0 || send_word(iv->peer, PROTOCOL_VERSION, -1) ||
	    send_word(iv->peer, GUEST_ID, -1) || send_word(iv->peer, SHARED_MEMORY, iv->memory) ||
	    send_word(iv->peer, OUR_ID, iv->doorbell) ||
	    send_word(iv->peer, GUEST_ID, iv->interrupt)) {
		message("cannot hand the accelerator to QEMU: %m");
		sim_ivshmem_hang_up(iv);
		return -1;
	}
	return 0;
}

static void drop(int *fd)
{
	if (*fd >= 0)
		close(*fd);
	*fd = -1;
}

void sim_ivshmem_hang_up(struct sim_ivshmem *iv)
{
	drop(&iv->peer);
}

void sim_ivshmem_unlisten(struct sim_ivshmem *iv)
{
	drop(&iv->listener);
	if (iv->path)
		unlink(iv->path);
	free(iv->path);
	iv->path = NULL;
}

void sim_ivshmem_close(struct sim_ivshmem *iv)
{
	sim_ivshmem_unlisten(iv);
	drop(&iv->peer);
	drop(&iv->doorbell);
	drop(&iv->interrupt);
	drop(&iv->memory);
	if (iv->mailbox)
		munmap(iv->mailbox, UTRA_HW_SIZE);
	*iv = closed;
}
