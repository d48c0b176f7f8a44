/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The server behind one of QEMU's ivshmem-doorbell devices:
 *
 *	-chardev socket,path=SOCKET,id=iv -device ivshmem-doorbell,chardev=iv,vectors=1
 *
 * Functions that return int give 0, or say on stderr what went wrong and give -1.
 */
#ifndef SIM_IVSHMEM_H
#define SIM_IVSHMEM_H

/**
 * struct sim_ivshmem - a server
 * @mailbox: UTRA_HW_SIZE bytes, the device's BAR 2
 * @listener: readable when QEMU connects
 * @peer: the connection, or -1; readable when QEMU has gone
 * @doorbell: readable when the guest has rung
 * @interrupt: writing raises it
 * @memory: private
 * @path: of the socket
 */
struct sim_ivshmem {
	void *mailbox;
	int listener;
	int peer;
	int doorbell;
	int interrupt;
	int memory;
	char *path;
};

/* Makes zeroed shared memory, and listens on @path, which must not exist. */
int sim_ivshmem_open(struct sim_ivshmem *iv, const char *path);

/* Waits for QEMU, and hands it the memory and the two event descriptors. */
int sim_ivshmem_accept(struct sim_ivshmem *iv);

/* Drops the connection, so that another can be accepted. */
void sim_ivshmem_hang_up(struct sim_ivshmem *iv);

/* Both remove the socket; the first keeps the device and its connection. */
void sim_ivshmem_unlisten(struct sim_ivshmem *iv);
void sim_ivshmem_close(struct sim_ivshmem *iv);

#endif /* SIM_IVSHMEM_H */
