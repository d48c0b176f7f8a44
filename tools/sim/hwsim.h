/* SPDX-License-Identifier: GPL-2.0-only */
/* A virtual accelerator of the utra_hwsim module, on the machine that we run on. */
#ifndef SIM_HWSIM_H
#define SIM_HWSIM_H

#include <utra_hwsim.h>

#include "wire.h"

/*
 * Makes the emulated board as @how asks, whose dev_id is the result. @max_silence
 * goes into its identity. Returns 0, or -1 after a message.
 */
int sim_hwsim_open(struct sim_wire *wire, struct utra_hwsim_attach *how, u16 max_silence);

/* Removes the device. */
void sim_hwsim_close(struct sim_wire *wire);

#endif /* SIM_HWSIM_H */
