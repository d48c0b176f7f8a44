/* SPDX-License-Identifier: GPL-2.0-only */
/* What the HSDPA parts of the serving cell offer each other. */
#ifndef NET_HSDPA_H
#define NET_HSDPA_H

#include "net.h"
#include "sim/hs_rx.h"

#define HS_MAX_CQI	30
#define HS_PROCESSES	8

/**
 * struct hs_format - a row of a CQI table (6A.2)
 * @bits: transport block size
 * @codes: HS-PDSCHs
 * @modulation: enum utra_hw_modulation
 * @delta_db: reference power adjustment
 */
struct hs_format {
	u16 bits;
	u8 codes;
	u8 modulation;
	s8 delta_db;
};

/* @cqi is 1 to 30. */
struct hs_format hs_format_of(unsigned int category, bool qam64, unsigned int cqi);

/* The least distance between two blocks, in subframes (TS 25.306 table 5.1a) */
unsigned int hs_inter_tti(unsigned int category);

/**
 * struct hs_block - what the Node B sends in one subframe
 * @subframe: the HS-SCCH's content
 * @bits: size of the transport block; 0 for an order
 * @power: of all HS-PDSCHs over the P-CPICH
 * @id: differs from that of the process's last block, unless this repeats it
 */
struct hs_block {
	struct sim_hs_subframe subframe;
	unsigned int bits;
	double power;
	u32 id;
};

/* From an uplink hook: sends a subframe that starts @offset units into the present slot. */
void hs_air_send(struct net *net, const struct hs_block *block, unsigned int offset);

/**
 * struct hs_feedback - the HS-DPCCH as the serving cell reads it
 * @cqi: the last one decoded, or NET_NONE
 * @harq: correlation with ACK of the HARQ-ACK field that starts in the present slot, noise aside
 */
struct hs_feedback {
	int cqi;
	double harq;
};

const struct hs_feedback *hs_feedback_of(const struct net *net);

/* Has the scheduler send an order until it is acknowledged, and then call @done, if not NULL. */
struct hs_order {
	u8 type;
	u8 bits;
	void (*done)(struct net *net, const struct hs_order *order, bool acknowledged);
};

/* Returns -1, after a message, if too many wait. */
int hs_order_queue(struct net *net, const struct hs_order *order);

/* The order that is next, or NULL; and its end */
const struct hs_order *hs_order_next(struct net *net);
void hs_order_finish(struct net *net, bool acknowledged);

#endif /* NET_HSDPA_H */
