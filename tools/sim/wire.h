/* SPDX-License-Identifier: GPL-2.0-only */
/* What joins an accelerator to its driver, whether ivshmem or utra_hwsim provides it. */
#ifndef SIM_WIRE_H
#define SIM_WIRE_H

#include "backend.h"
#include "ivshmem.h"

/**
 * struct sim_wire - a mailbox and two descriptors that behave like an eventfd
 * @mailbox: UTRA_HW_SIZE bytes
 * @interrupt: writing raises it
 * @doorbell: readable when the driver has rung; does not block
 * @peer: readable when the driver's machine has gone; or -1
 */
struct sim_wire {
	void *mailbox;
	int interrupt;
	int doorbell;
	int peer;
};

static inline struct sim_wire sim_ivshmem_wire(const struct sim_ivshmem *iv)
{
	return (struct sim_wire){ iv->mailbox, iv->interrupt, iv->doorbell, iv->peer };
}

/* Returns 0, or -1 after a message. */
int sim_wire_interrupt(const struct sim_wire *wire);

/* Clears the doorbell without waiting. */
void sim_wire_clear(const struct sim_wire *wire);

/* As a backend's exchange. With no @deadline it fails after @timeout seconds. */
enum sim_answer sim_wire_exchange(const struct sim_wire *wire, const struct utra_input *in,
				  struct utra_output *out, u64 deadline, unsigned int timeout);

#endif /* SIM_WIRE_H */
