/* SPDX-License-Identifier: GPL-2.0-only */
/* A freshly bound device, its accelerator and a client, and the usual steps with them. */
#ifndef SELFTESTS_RIG_H
#define SELFTESTS_RIG_H

#include "accel.h"
#include "client.h"

/* The DPCCH power with which rig_call() starts, 0.001 dBm */
#define CALL_POWER	(-10000)
/* A soft TPC command that is beyond doubt */
#define TPC_UP		100

/* The harness's limit on a test, in seconds, with room for a busy host */
#define TIMEOUT		600

/**
 * struct rig - a device under test
 * @accel: its accelerator
 * @client: for commands
 * @listener: in the event group
 * @id: its dev-id
 */
struct rig {
	struct accel accel;
	struct client client;
	struct client listener;
	int id;
};

bool rig_open(struct rig *rig, unsigned int n);
void rig_close(struct rig *rig);

/* Opens the sockets, and finds the device; rig_open() has done so once. */
bool rig_connect(struct rig *rig);

/* Makes it another device, with these UTRA_HW_CAP_*. */
bool rig_rebind(struct rig *rig, u32 capabilities);

/* All functions that return int give the command's error. */
struct nl_msg *rig_transaction(const struct rig *rig);
int rig_set(struct rig *rig, int section, int index, const struct key *keys);
int rig_command(struct rig *rig, int cmd);
int rig_request(struct rig *rig, const struct key *keys);

/* Configures one radio link, and starts in mid-call. */
int rig_call(struct rig *rig);

int64_t rig_state(struct rig *rig, int type);
int64_t rig_status(struct rig *rig, int field);
int64_t rig_counter(struct rig *rig, int counter);
int64_t rig_key(struct rig *rig, int section, int index, int key);

/* For interrupts that get no answer. Returns whether the counter has come to just @value. */
bool rig_await_counter(struct rig *rig, int counter, int64_t value);

/* Whether the device, whatever has befallen it, takes a new call and obeys a TPC command */
bool rig_usable(struct rig *rig);

/* Whether the last command sends the DPCCH */
bool rig_sending(const struct rig *rig);

/* From the last command: the DPCCH power, 0.001 dBm, and the carrier in its setup bank */
int rig_power(const struct rig *rig);
int rig_carrier(const struct rig *rig);

/* The harness defines its set-up and teardown functions with no prototype. */
#pragma GCC diagnostic ignored "-Wmissing-prototypes"
#pragma GCC diagnostic ignored "-Wmissing-declarations"

/* Defines a fixture with a rig on the first device. */
#define RIG_FIXTURE(name)							\
	FIXTURE(name) { struct rig rig; };					\
	FIXTURE_SETUP(name) { ASSERT_TRUE(rig_open(&self->rig, 0)); }		\
	FIXTURE_TEARDOWN(name) { rig_close(&self->rig); }

#define RIG_TEST(fixture, name)	TEST_F_TIMEOUT(fixture, name, TIMEOUT)

#endif /* SELFTESTS_RIG_H */
