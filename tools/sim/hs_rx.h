/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The accelerator's HS-SCCH and HS-PDSCH receiver for one cell: when subframes
 * start, and in which report each part of one becomes known (TS 25.211 7.7, 7.8).
 * For each slot:
 *
 *	sim_hs_rx_report(rx, number, &report->hs);
 *	exchange the slot;
 *	sim_hs_rx_command(rx, &command->hs);
 *	offset = sim_hs_scch_offset(setup, number);
 *	if (offset >= 0 && the Node B sends)
 *		sim_hs_rx_receive(rx, number, offset, &command->hs, &subframe);
 */
#ifndef SIM_HS_RX_H
#define SIM_HS_RX_H

#include <utra_hw.h>

#include "l1/types.h"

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
};

#define SIM_HS_IN_FLIGHT	8

/* Zero it to begin. */
struct sim_hs_rx {
	struct sim_hs_reception {
		struct sim_hs_subframe subframe;
		u32 number;	/* the slot during which it started */
		u8 offset;
		bool active;
		bool decode;	/* a command asked for its HS-PDSCHs */
	} reception[SIM_HS_IN_FLIGHT];
	unsigned int next;
	unsigned int in_flight;
	unsigned int last_part1;
};

/*
 * How far into uplink slot @number an HS-SCCH subframe of the serving cell
 * starts, 0 to 9 units; or -1 if none does, or HSDPA is off.
 */
int sim_hs_scch_offset(const struct utra_hw_setup *setup, u32 number);

/*
 * Takes a subframe that starts @offset into slot @number. Returns NULL if @cmd,
 * that slot's command, does not monitor its channel; else the receiver's copy,
 * in which each part may be changed until it has been reported.
 */
struct sim_hs_subframe *sim_hs_rx_receive(struct sim_hs_rx *rx, u32 number, unsigned int offset,
					  const struct utra_hw_hs_command *cmd,
					  const struct sim_hs_subframe *subframe);

/* Notes whether a command asks for the HS-PDSCHs. Without that, no CRC is reported. */
void sim_hs_rx_command(struct sim_hs_rx *rx, const struct utra_hw_hs_command *cmd);

/* Adds to a zeroed report what ended since the last one. It leaves cpich_sinr alone. */
void sim_hs_rx_report(struct sim_hs_rx *rx, u32 number, struct utra_hw_hs_report *report);

#endif /* SIM_HS_RX_H */
