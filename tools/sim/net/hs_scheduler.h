/* SPDX-License-Identifier: GPL-2.0-only */
/* The state of the Node B's MAC-hs, for its scheduler and its HARQ entities alone. */
#ifndef NET_HS_SCHEDULER_H
#define NET_HS_SCHEDULER_H

#include "feature.h"
#include "hsdpa.h"

/* An order is sent and answered like the block of one more process. */
#define ORDER		HS_PROCESSES

/**
 * struct process - a HARQ process, or with MIMO a pair of them
 * @sent: what it sends
 * @transmissions: so far; 0 when the process is free
 * @subframe: of the last one
 * @field: the slot in which its next HARQ-ACK field starts
 * @fields: that have been read
 * @correlation: their sum, for each block
 * @blind: its first transmission had no HS-SCCH
 * @reach: of the terminal, at the last one
 */
struct process {
	struct hs_transmission sent;
	unsigned int transmissions;
	u32 subframe;
	u32 field;
	unsigned int fields;
	double correlation[HS_STREAMS];
	bool blind;
	enum hs_reach reach;
};

/* A cell's HARQ entity; @unanswered has a bit for each process. */
struct carrier {
	struct process process[HS_PROCESSES + 1];
	unsigned int unanswered;
	u32 last_subframe;
	u8 channel;
	double backoff;
	u64 blocks;
};

/*
 * @hoped and @certain are the first subframes in which DRX's inactivity timer has run out:
 * if the terminal got all that was sent, and by what it has answered.
 */
struct scheduler {
	double bler_target;
	double retransmissions;
	double default_cqi;
	double silent_repeats;

	struct net_random random;
	const struct hs_feedback *feedback;
	const struct sim_hs_rx *rx;
	struct carrier carrier[HS_CELLS];
	u8 cells;
	u32 last_id;
	u32 free_from;
	u32 hoped;
	u32 certain;
	u64 blocks;
	u64 blind;
	u64 repeats;
	u64 silences;
	struct net_mean first_failures;
};

/* Reads the HARQ-ACK field that starts in this slot for process @i of a @cell. */
void hs_read_answer(struct net *net, struct scheduler *s, unsigned int cell, unsigned int i);

#endif /* NET_HS_SCHEDULER_H */
