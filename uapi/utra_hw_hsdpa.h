/* SPDX-License-Identifier: ((GPL-2.0 WITH Linux-syscall-note) OR BSD-3-Clause) */
/* The HSDPA parts of the accelerator's mailbox. Include utra_hw.h. */
#ifndef _UTRA_HW_HSDPA_H
#define _UTRA_HW_HSDPA_H

#include <linux/types.h>

#define UTRA_HW_SCCHS		4

/**
 * struct utra_hw_hs_setup - an HS-DSCH cell in a setup bank
 * @h_rnti: the terminal's identity
 * @scchs: size of the HS-SCCH set
 * @qam64: 1 if the HS-SCCH is to be read as for 64QAM
 * @scch_code: channelisation codes of the set
 */
struct utra_hw_hs_setup {
	__le16 h_rnti;
	__u8 scchs;
	__u8 qam64;
	__u8 scch_code[UTRA_HW_SCCHS];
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
};

#define UTRA_HW_ORDER_DRX	(1 << 0)
#define UTRA_HW_ORDER_DTX	(1 << 1)
#define UTRA_HW_ORDER_SCCH_LESS	(1 << 2)

/**
 * struct utra_hw_hs_report - HSDPA reception in one cell
 * @cpich_sinr: CPICH chip energy over noise and interference in the last slot, 0.01 dB
 * @scch: enum utra_hw_scch, in the first report after that part has ended
 * @channel: part 1: position in the HS-SCCH set
 * @codes: part 1: number of HS-PDSCHs; 0 for the code set and modulation of an order
 * @modulation: part 1: enum utra_hw_modulation
 * @process: part 2: HARQ process
 * @order: part 2: enum utra_hw_order
 * @order_bits: part 2: see @order
 * @crc: enum utra_hw_crc of an HS-DSCH block
 * @crc_delay: reports since the first one after that block's HS-PDSCH, 0 to 6
 * @reserved: zero
 */
struct utra_hw_hs_report {
	__le16 cpich_sinr;
	__u8 scch;
	__u8 channel;
	__u8 codes;
	__u8 modulation;
	__u8 process;
	__u8 order;
	__u8 order_bits;
	__u8 crc;
	__u8 crc_delay;
	__u8 reserved[13];
};

enum utra_hw_harq {
	UTRA_HW_HARQ_DTX,
	UTRA_HW_HARQ_ACK,
	UTRA_HW_HARQ_NACK,
	UTRA_HW_HARQ_PRE,
	UTRA_HW_HARQ_POST,
};

#define UTRA_HW_HS_CQI		(1 << 0)	/* a CQI field of two slots starts */
#define UTRA_HW_HS_SCCH		(1 << 1)	/* an HS-SCCH subframe starts */
#define UTRA_HW_HS_PDSCH	(1 << 2)	/* decode the HS-PDSCHs of the last part 1 */

/**
 * struct utra_hw_hs_command - what HSDPA starts during an uplink slot
 * @flags: UTRA_HW_HS_*
 * @offset: an HS-DPCCH slot starts this far into the uplink slot, 256 chips
 * @harq: enum utra_hw_harq, if that slot is a HARQ-ACK field
 * @cqi: with UTRA_HW_HS_CQI, 0 to 30
 * @scch_offset: with UTRA_HW_HS_SCCH, where the subframe starts, 256 chips
 * @monitor: with UTRA_HW_HS_SCCH, a bit for each HS-SCCH to receive
 * @second_code: 1 if HS-DPCCH2 is sent too, at the same amplitudes
 * @reserved: zero
 */
struct utra_hw_hs_command {
	__u8 flags;
	__u8 offset;
	__u8 harq;
	__u8 cqi;
	__u8 scch_offset;
	__u8 monitor;
	__u8 second_code;
	__u8 reserved[5];
};

#define UTRA_HW_HS_REPORT_EXTS(X)
#define UTRA_HW_HS_COMMAND_EXTS(X)

#endif /* _UTRA_HW_HSDPA_H */
