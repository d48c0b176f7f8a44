/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The accelerator's HS-SCCH and HS-PDSCH receiver: when subframes start, and in
 * which report each part of one becomes known (TS 25.211 7.7, 7.8). For each slot:
 *
 *	sim_hs_rx_report(rx, number, in);
 *	exchange the slot;
 *	offset = sim_hs_rx_command(rx, setup, number, out);
 *	if (offset >= 0 && the Node B sends)
 *		sim_hs_rx_receive(rx, cell, out, &subframe);
 */
#ifndef SIM_HS_RX_H
#define SIM_HS_RX_H

#include "l1/engine.h"

/* In units of 256 chips from the start of an HS-SCCH subframe */
#define SIM_HS_PART1_END	10
#define SIM_HS_PDSCH_START	20
#define SIM_HS_SCCH_END		30
#define SIM_HS_PDSCH_END	50
#define SIM_HS_ACK_START	125

/**
 * struct sim_hs_subframe - what the Node B sends, and how it arrives
 * @channel: position in the HS-SCCH set
 * @codes: number of HS-PDSCHs; 0 for an order
 * @modulation: enum utra_hw_modulation
 * @process: HARQ process
 * @order: enum utra_hw_order
 * @order_bits: see @order
 * @scch_bad: the HS-SCCH's CRC fails
 * @crc: enum utra_hw_crc of the block; UTRA_HW_CRC_NONE for an order
 * @crc_delay: reports by which the decoder is late, 0 to 6
 * @flags: UTRA_HW_RX_TWO_BLOCKS, _BCCH, _TYPE_2 and _SECOND_GOOD
 * @blind: the block has no HS-SCCH
 */
struct sim_hs_subframe {
	u8 channel;
	u8 codes;
	u8 modulation;
	u8 process;
	u8 order;
	u8 order_bits;
	bool scch_bad;
	u8 crc;
	u8 crc_delay;
	u8 flags;
	bool blind;
};

#define SIM_HS_IN_FLIGHT	8

struct sim_hs_reception {
	struct sim_hs_subframe subframe;
	u32 number;	/* the slot during which it started */
	u8 offset;
	bool decode;	/* a command asked for its HS-PDSCHs */
};

struct sim_hs_cell {
	struct sim_hs_reception reception[SIM_HS_IN_FLIGHT];
	struct sim_hs_reception *part1;	/* the one whose first slot was just reported */
	u8 in_flight;			/* a bit for each reception */
	u8 next;
};

/**
 * struct sim_hs_rx - the receiver; zero it to begin
 * @cell: by number
 * @busy: the cells with something in flight
 * @number: the slot of the last command
 * @offset: what sim_hs_rx_command() returned for it
 * @wait: slots until a common E-DCH resource is taken up
 * @held: it has been
 * @delay: then, the units by which slots follow the P-CCPCH's
 */
struct sim_hs_rx {
	struct sim_hs_cell cell[UTRA_HW_HS_CELLS];
	u8 busy;
	u32 number;
	int offset;
	u8 wait;
	bool held;
	u8 delay;
};

/* A cell's part of a command; zeros if it has none */
const struct utra_hw_hs_cell_command *sim_hs_command(const struct utra_output *out,
						     unsigned int cell);

/* Puts a cell's CPICH quality, in 0.01 dB, into a report. */
void sim_hs_report_sinr(struct utra_input *in, unsigned int cell, s16 sinr);

/* Whether a PICH frame of the terminal's is to be reported with slot @number */
bool sim_hs_paging_occasion(const struct utra_hw_setup *setup, u32 number);

/*
 * Takes the command of slot @number. No CRC is reported unless a command asks for
 * the HS-PDSCHs. Returns how far into the slot an HS-SCCH subframe starts, 0 to 9
 * units; or -1 if none does, or HSDPA is off.
 */
int sim_hs_rx_command(struct sim_hs_rx *rx, const struct utra_hw_setup *setup, u32 number,
		      const struct utra_output *out);

/*
 * Takes a subframe that starts in the slot of the last command, @out. Returns NULL
 * if that does not monitor its channel; else the receiver's copy, in which each
 * part may be changed until it has been reported.
 */
struct sim_hs_reception *sim_hs_rx_receive(struct sim_hs_rx *rx, unsigned int cell,
					   const struct utra_output *out,
					   const struct sim_hs_subframe *subframe);

/* Adds to a fresh report what ended since the last one. */
void sim_hs_rx_report(struct sim_hs_rx *rx, u32 number, struct utra_input *in);

#endif /* SIM_HS_RX_H */
