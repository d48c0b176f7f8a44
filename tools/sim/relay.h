/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The dialogue between `--via hwsim` and `utra-sim relay` in its guest, which is the
 * same program. The relay greets with its mirror, and then answers each call.
 */
#ifndef SIM_RELAY_H
#define SIM_RELAY_H

#include "backend.h"

/* The part of the mailbox that is mirrored: all before the extensions */
#define SIM_MIRROR_SIZE	UTRA_HW_REPORT_EXT(0)

/**
 * struct sim_relay_call - from the host
 * @exchange: answer with a struct sim_relay_answer, not with the mirror
 * @timeout: seconds, if there is no @deadline
 * @deadline: ns from now; 0 for lockstep
 * @in: the report
 */
struct sim_relay_call {
	u32 exchange;
	u32 timeout;
	u64 deadline;
	struct utra_input in;
};

struct sim_relay_answer {
	enum sim_answer answer;
	struct utra_output out;
};

/*
 * Both move all @size bytes, or return -1 and errno: EPIPE at the end of the
 * stream, ETIMEDOUT after @timeout seconds of silence unless that is 0.
 */
int sim_relay_receive(int fd, void *data, size_t size, unsigned int timeout);
int sim_relay_send(int fd, const void *data, size_t size);

#endif /* SIM_RELAY_H */
