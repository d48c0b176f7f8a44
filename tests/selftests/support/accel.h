/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * An accelerator that the test plays itself. It maps a blank ivshmem device,
 * writes reports into its memory, and has the device ring its own doorbell,
 * which comes back as a real MSI-X interrupt. So no slot passes unless the test
 * says so.
 */
#ifndef SELFTESTS_ACCEL_H
#define SELFTESTS_ACCEL_H

#include <pthread.h>

#include "sim/mailbox.h"

/* As many as the test runner gives the guest */
#define ACCELS		3
/* 0.001 dBm */
#define BOARD_MAX_POWER	21000

#define SLOTS_PER_FRAME	15

/**
 * struct accel - an accelerator
 * @address: on the PCI bus
 * @registers: BAR 0
 * @mailbox: BAR 2
 * @msi: after accel_shortcut(), where the device writes to interrupt
 * @msi_data: and what
 * @next: number of the next slot
 * @late: as reported
 * @tpc: soft TPC command of link 0
 * @out: the last answer
 * @thread: runs slots between accel_run() and accel_halt()
 * @halt: asks @thread to end
 * @answered: slots that @thread has had answered
 * @check: if set, @thread calls it with every answer
 * @rejected: answers for which @check returned false
 */
struct accel {
	char address[16];
	u32 *registers;
	void *mailbox;
	u32 *msi;
	u32 msi_data;
	u32 next;
	u8 late;
	s8 tpc;
	struct utra_output out;

	pthread_t thread;
	bool halt;
	unsigned int answered;
	bool (*check)(const struct accel *accel);
	unsigned int rejected;
};

/* Maps device @n, takes it from the driver, and gives it a fresh mailbox. */
bool accel_open(struct accel *accel, unsigned int n);

/* These return 0 or a negative errno. */
int accel_bind(const struct accel *accel);
int accel_unbind(const struct accel *accel);

void accel_interrupt(const struct accel *accel);

/*
 * Until the device is unbound, interrupts by writing its MSI-X message directly.
 * That spares the trip through QEMU's main loop, which merges interrupts and
 * takes longer than a slot does.
 */
bool accel_shortcut(struct accel *accel);

/* Starts the next slot's report: a good downlink, and nothing else. */
void accel_report(struct accel *accel, struct utra_input *in);

/* Posts a report and awaits its answer. Returns false if the driver stops, or stays silent. */
bool accel_exchange(struct accel *accel, const struct utra_input *in);

/* Exchanges @count ordinary slots. */
bool accel_step(struct accel *accel, unsigned int count);

/* Exchanges a slot in which the MAC asks @count times for an E-DCH, which rig_call() lacks. */
bool accel_step_refused(struct accel *accel, int count);

/* Lets slots follow each other in a thread, whenever the driver has the device running. */
bool accel_run(struct accel *accel);
bool accel_await(const struct accel *accel, unsigned int slots);
void accel_halt(struct accel *accel);

/* The setup bank that the last answer names */
const struct utra_hw_setup *accel_setup(const struct accel *accel);

#endif /* SELFTESTS_ACCEL_H */
