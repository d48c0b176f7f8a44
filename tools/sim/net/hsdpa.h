/* SPDX-License-Identifier: GPL-2.0-only */
/* What the HSDPA parts of the serving cell offer each other. */
#ifndef NET_HSDPA_H
#define NET_HSDPA_H

#include "net.h"
#include "sim/hs_rx.h"

#define HS_MAX_CQI	30
#define HS_PROCESSES	8
#define HS_CELLS	UTRA_HW_HS_CELLS
#define HS_STREAMS	2

/**
 * struct hs_format - a row of a CQI table (6A.2)
 * @bits: transport block size
 * @codes: HS-PDSCHs
 * @modulation: enum utra_hw_modulation
 * @delta_db: reference power adjustment; 0 for one of two blocks
 */
struct hs_format {
	u16 bits;
	u8 codes;
	u8 modulation;
	s8 delta_db;
};

/* @cqi is 1 to 30. */
struct hs_format hs_format_of(unsigned int category, bool qam64, unsigned int cqi);

/* For one of two blocks, @cqi 0 to 14 */
struct hs_format hs_dual_format_of(unsigned int category, bool qam64, unsigned int cqi);

/* The block size with this index, 1 to 90, of HS-SCCH-less operation and paging */
unsigned int hs_blind_bits(unsigned int index);

/* The least distance between two blocks, in subframes (TS 25.306 table 5.1a) */
unsigned int hs_inter_tti(unsigned int category);

/* What the configuration says of an HS-DSCH cell */
struct hs_cell {
	unsigned int scchs;
	double power_offset_db;
	bool qam64;
	bool mimo;
};

struct hs_cell hs_cell_of(const struct utra_params *params, unsigned int cell);

/* The cells that are configured, and those that the terminal is sure to receive now */
u8 hs_cells_configured(const struct utra_params *params);
u8 hs_cells_usable(const struct net *net);

/* Whether the terminal takes HS-SCCH-less blocks, for all the Node B knows */
bool hs_scch_less_active(const struct net *net);

/* How the terminal can be reached in its RRC state */
enum hs_reach {
	HS_UNREACHABLE,
	HS_ANSWERING,	/* it sends HARQ-ACK and CQI */
	HS_SILENT,	/* it monitors the HS-SCCH, and sends nothing */
	HS_PAGED,	/* likewise, for a few subframes */
	HS_PCCH,	/* it takes blocks without an HS-SCCH, for a few subframes */
};

/* In an uplink hook, for a subframe that starts in the present slot */
enum hs_reach hs_reach_of(struct net *net);

/**
 * struct hs_block - a transport block
 * @bits: its size; 0 for none
 * @payload: the user's bits in that
 * @id: its own, and kept by retransmissions
 */
struct hs_block {
	unsigned int bits;
	u32 payload;
	u32 id;
};

/**
 * struct hs_transmission - what a cell sends in one subframe
 * @subframe: the HS-SCCH's content
 * @block: on the primary stream and the other; none for an order
 * @power: of all HS-PDSCHs over the P-CPICH
 * @pci: with MIMO, the primary stream's weight
 */
struct hs_transmission {
	struct sim_hs_subframe subframe;
	struct hs_block block[HS_STREAMS];
	double power;
	u8 pci;
};

/* For uplink hooks after the air's: the terminal's receiver, which knows the subframes' timing */
const struct sim_hs_rx *hs_air_receiver(const struct net *net);

/* From an uplink hook: sends a subframe that starts in the present slot. */
void hs_air_send(struct net *net, unsigned int cell, const struct hs_transmission *t);

/* Whether the terminal has decoded this block of a process */
bool hs_air_decoded(const struct net *net, unsigned int cell, unsigned int process, u32 id);

/**
 * struct hs_feedback - what the Node B reads on the HS-DPCCH about one cell
 * @cqi: the last one decoded for a single block, or NET_NONE
 * @pci: its precoding weight
 * @dual: the last type A report preferred two blocks
 * @dual_cqi: theirs
 * @dual_pci: the primary stream's weight
 * @harq: for each block, the correlation with ACK of the HARQ-ACK field that
 *	starts in the present slot, noise aside
 */
struct hs_feedback {
	int cqi;
	u8 pci;
	bool dual;
	u8 dual_cqi[HS_STREAMS];
	u8 dual_pci;
	double harq[HS_STREAMS];
};

/* An array, by cell */
const struct hs_feedback *hs_feedback_of(const struct net *net);

/* Has the scheduler send an order until it is acknowledged, and then call @done, if not NULL. */
struct hs_order {
	u8 type;
	u8 bits;
	void (*done)(struct net *net, const struct hs_order *order, bool acknowledged);
};

/* Returns -1, after a message, if too many wait. */
int hs_order_queue(struct net *net, const struct hs_order *order);

/* The order that is next, or NULL; and its end, with the name of an event */
const struct hs_order *hs_order_next(struct net *net);
void hs_order_finish(struct net *net, const char *event, bool acknowledged);

#endif /* NET_HSDPA_H */
