/* SPDX-License-Identifier: ((GPL-2.0 WITH Linux-syscall-note) OR BSD-3-Clause) */
/* The HSDPA parts of the accelerator's mailbox. Include utra_hw.h. */
#ifndef _UTRA_HW_HSDPA_H
#define _UTRA_HW_HSDPA_H

#include <linux/types.h>

#define UTRA_HW_SCCHS		4
/* Cell 0 is the serving HS-DSCH cell, and cell n the n-th secondary one. */
#define UTRA_HW_HS_CELLS	8
/* So many are in the ordinary report and command, and the rest in extensions. */
#define UTRA_HW_HS_FIRST_CELLS	2
#define UTRA_HW_HS_MORE_CELLS	(UTRA_HW_HS_CELLS - UTRA_HW_HS_FIRST_CELLS)
#define UTRA_HW_BLIND_SIZES	4
#define UTRA_HW_PCIS		4

#define UTRA_HW_HS_CELL_64QAM	(1 << 0)	/* read the HS-SCCH as for 64QAM */
#define UTRA_HW_HS_CELL_MIMO	(1 << 1)	/* read it as type 3, and measure the streams */

/**
 * struct utra_hw_hs_cell_setup - an HS-DSCH cell in a setup bank
 * @h_rnti: the terminal's identity, dedicated or common
 * @scchs: size of the HS-SCCH set; 0 if there is no such cell
 * @flags: UTRA_HW_HS_CELL_*
 * @scch_code: channelisation codes of the set
 * @uarfcn: of a secondary cell
 * @scrambling_code: of a secondary cell
 */
struct utra_hw_hs_cell_setup {
	__le16 h_rnti;
	__u8 scchs;
	__u8 flags;
	__u8 scch_code[UTRA_HW_SCCHS];
	__le16 uarfcn;
	__le16 scrambling_code;
};

/**
 * struct utra_hw_hs_setup - HSDPA in a setup bank
 * @cell: the cells
 * @bcch_h_rnti: for UTRA_HW_MONITOR_BCCH
 * @target_h_rnti: for UTRA_HW_MONITOR_TARGET
 * @target_link: likewise, the cell's radio link
 * @target_code: and its HS-SCCH
 * @blind_code: for UTRA_HW_HS_BLIND, the first HS-PDSCH
 * @blind_second: a bit for each of @blind_size that takes two HS-PDSCHs
 * @blind_size: indices of the block sizes; 0 ends the list
 * @paging_cycle: frames; 0 if the PICH is not to be read
 * @paging_occasion: the SFN, modulo that, in which the PICH frame to be read ends
 * @pich_code: channelisation code
 * @pich_indicators: in a frame
 * @pich_indicator: the terminal's
 * @reserved: zero
 */
struct utra_hw_hs_setup {
	struct utra_hw_hs_cell_setup cell[UTRA_HW_HS_CELLS];
	__le16 bcch_h_rnti;
	__le16 target_h_rnti;
	__u8 target_link;
	__u8 target_code;
	__u8 blind_code;
	__u8 blind_second;
	__u8 blind_size[UTRA_HW_BLIND_SIZES];
	__le16 paging_cycle;
	__le16 paging_occasion;
	__u8 pich_code;
	__u8 pich_indicators;
	__u8 pich_indicator;
	__u8 reserved[5];
};

enum utra_hw_scch {
	UTRA_HW_SCCH_NONE,
	UTRA_HW_SCCH_PART1,	/* the first slot matched our identity */
	UTRA_HW_SCCH_PART2,	/* the subframe is over, and its CRC held */
	UTRA_HW_SCCH_BAD_CRC,	/* the subframe is over, and its CRC failed */
};

enum utra_hw_modulation {
	UTRA_HW_QPSK,
	UTRA_HW_16QAM,
	UTRA_HW_64QAM,
};

enum utra_hw_crc {
	UTRA_HW_CRC_NONE,
	UTRA_HW_CRC_GOOD,
	UTRA_HW_CRC_BAD,
};

/* Orders cross the mailbox decoded (TS 25.212 4.6C). */
enum utra_hw_order {
	UTRA_HW_ORDER_NONE,	/* the transport block size field is not an order's */
	UTRA_HW_ORDER_CPC,	/* order_bits: the three below, 1 to activate */
	UTRA_HW_ORDER_CELLS,	/* order_bits: bit n for cell n, and UTRA_HW_ORDER_UPLINK */
	UTRA_HW_ORDER_HS_DPCCH,	/* Node-B-triggered HS-DPCCH */
};

#define UTRA_HW_ORDER_DRX	(1 << 0)
#define UTRA_HW_ORDER_DTX	(1 << 1)
#define UTRA_HW_ORDER_SCCH_LESS	(1 << 2)

#define UTRA_HW_ORDER_UPLINK	(1 << 0)	/* the secondary uplink frequency */

#define UTRA_HW_RX_TWO_BLOCKS	(1 << 0)	/* part 1: two transport blocks */
#define UTRA_HW_RX_BCCH		(1 << 1)	/* part 1: it matched the BCCH's identity */
#define UTRA_HW_RX_TYPE_2	(1 << 2)	/* part 2: an HS-SCCH-less retransmission */
#define UTRA_HW_RX_SECOND_GOOD	(1 << 3)	/* with crc: the second block's CRC held */
#define UTRA_HW_RX_TARGET_ORDER	(1 << 4)	/* cell 0: the target cell's order has ended */
#define UTRA_HW_RX_PAGED	(1 << 5)	/* cell 0: a PICH frame that pages us has ended */

/**
 * struct utra_hw_hs_rx - HSDPA reception in one cell
 * @scch: enum utra_hw_scch, in the first report after that part has ended
 * @channel: part 1: position in the HS-SCCH set
 * @codes: part 1: number of HS-PDSCHs; 0 for the code set and modulation of an order
 * @modulation: part 1: enum utra_hw_modulation, the higher one of two blocks
 * @process: part 2: HARQ process
 * @order: part 2: enum utra_hw_order
 * @order_bits: part 2: see @order
 * @crc: enum utra_hw_crc of an HS-DSCH block, the first of two
 * @crc_delay: reports since the first one after that block's HS-PDSCH, 0 to 6
 * @flags: UTRA_HW_RX_*
 */
struct utra_hw_hs_rx {
	__u8 scch;
	__u8 channel;
	__u8 codes;
	__u8 modulation;
	__u8 process;
	__u8 order;
	__u8 order_bits;
	__u8 crc;
	__u8 crc_delay;
	__u8 flags;
};

/**
 * struct utra_hw_hs_report - HSDPA in the ordinary report
 * @cpich_sinr: cell 0's CPICH chip energy over noise and interference in the last slot, 0.01 dB
 * @secondary_sinr: cell 1's
 * @rx: cells 0 and 1
 */
struct utra_hw_hs_report {
	__le16 cpich_sinr;
	__le16 secondary_sinr;
	struct utra_hw_hs_rx rx[UTRA_HW_HS_FIRST_CELLS];
};

/* The same for cells 2 to 7, while any of them is active */
struct utra_hw_hs_reports {
	__le16 cpich_sinr[UTRA_HW_HS_MORE_CELLS];
	struct utra_hw_hs_rx rx[UTRA_HW_HS_MORE_CELLS];
};

/**
 * struct utra_hw_hs_streams - a MIMO cell over the last three slots, by precoding control
 *	indication: the SINR of an HS-PDSCH that has the CPICH's power in all, 0.01 dB
 * @single: as one stream with that weight
 * @dual: of the stream with that weight, when half the power goes with weight 3 - PCI
 */
struct utra_hw_hs_streams {
	__le16 single[UTRA_HW_PCIS];
	__le16 dual[UTRA_HW_PCIS];
};

/* It holds until the next one, so once a subframe is enough. */
struct utra_hw_hs_mimo {
	struct utra_hw_hs_streams cell[UTRA_HW_HS_CELLS];
};

enum utra_hw_harq {
	UTRA_HW_HARQ_DTX,
	UTRA_HW_HARQ_ACK,
	UTRA_HW_HARQ_NACK,
	UTRA_HW_HARQ_PRE,	/* this and POST are given in cell 0, and stand for all cells */
	UTRA_HW_HARQ_POST,
	UTRA_HW_HARQ_ACK_ACK,	/* two blocks */
	UTRA_HW_HARQ_ACK_NACK,
	UTRA_HW_HARQ_NACK_ACK,
	UTRA_HW_HARQ_NACK_NACK,
};

#define UTRA_HW_HS_CQI		(1 << 0)	/* a CQI field of two slots starts */
#define UTRA_HW_HS_SCCH		(1 << 1)	/* an HS-SCCH subframe starts */
#define UTRA_HW_HS_PDSCH	(1 << 2)	/* decode the HS-PDSCHs of the last part 1 */
#define UTRA_HW_HS_BLIND	(1 << 3)	/* in its place, try the setup's blind formats */
#define UTRA_HW_HS_TYPE_A	(1 << 4)	/* with a MIMO cell's CQI: type A, not B */
#define UTRA_HW_HS_PCI_SHIFT	6		/* and its precoding control indication */

#define UTRA_HW_MONITOR_SET	0x0f		/* a bit for each HS-SCCH of the set */
#define UTRA_HW_MONITOR_BCCH	(1 << 4)	/* the first one with the BCCH's identity, first */
#define UTRA_HW_MONITOR_TARGET	(1 << 5)	/* the target cell's next subframe */

/**
 * struct utra_hw_hs_cell_command - what starts during an uplink slot for one cell
 * @flags: UTRA_HW_HS_*
 * @monitor: with UTRA_HW_HS_SCCH, UTRA_HW_MONITOR_*
 * @harq: enum utra_hw_harq, if a HARQ-ACK field starts
 * @cqi: with UTRA_HW_HS_CQI, 0 to 30; type A, 0 to 255
 */
struct utra_hw_hs_cell_command {
	__u8 flags;
	__u8 monitor;
	__u8 harq;
	__u8 cqi;
};

/**
 * struct utra_hw_hs_command - HSDPA in the ordinary command
 * @offset: an HS-DPCCH slot starts this far into the uplink slot, 256 chips
 * @scch_offset: with UTRA_HW_HS_SCCH, where the subframe starts, 256 chips
 * @cells: a bit for each active cell. An HS-DPCCH subframe is coded for those
 *	of the slot in which it starts.
 * @second_code: 1 if HS-DPCCH2 is sent too in some of this slot, at the same amplitude
 * @cell: cells 0 and 1
 */
struct utra_hw_hs_command {
	__u8 offset;
	__u8 scch_offset;
	__u8 cells;
	__u8 second_code;
	struct utra_hw_hs_cell_command cell[UTRA_HW_HS_FIRST_CELLS];
};

/* Cells 2 to 7, in a slot in which something starts for them */
struct utra_hw_hs_commands {
	struct utra_hw_hs_cell_command cell[UTRA_HW_HS_MORE_CELLS];
};

#define UTRA_HW_HS_REPORT_EXTS(X)	\
	X(3, HS_REPORTS, hs_reports)	\
	X(4, HS_MIMO, hs_mimo)

#define UTRA_HW_HS_COMMAND_EXTS(X)	\
	X(4, HS_COMMANDS, hs_commands)

#endif /* _UTRA_HW_HSDPA_H */
