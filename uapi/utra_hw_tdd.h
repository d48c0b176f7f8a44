/* SPDX-License-Identifier: ((GPL-2.0 WITH Linux-syscall-note) OR BSD-3-Clause) */
/*
 * The accelerator's mailbox: 1.28 Mcps TDD. Include utra_hw.h.
 *
 * In this mode a slot of the mailbox is a 5 ms sub-frame, and SFN' is its number
 * modulo 8192. Report n holds what was received up to the DwPTS of sub-frame n;
 * command n rules from there to the next DwPTS. Times are in eighths of a chip.
 * Documentation/tdd.md says which fields of the ordinary report and command apply.
 */
#ifndef _UTRA_HW_TDD_H
#define _UTRA_HW_TDD_H

#include <linux/types.h>

#define UTRA_HW_TDD_UL_CHANNELS	8
#define UTRA_HW_TDD_DL_CHANNELS	4
#define UTRA_HW_TDD_CARRIERS	6

#define UTRA_HW_TDD_PRESENT	(1 << 0)
#define UTRA_HW_TDD_TSTD	(1 << 1)

/**
 * struct utra_hw_tdd_channel - a dedicated or shared channel in one timeslot
 * @flags: UTRA_HW_TDD_PRESENT and UTRA_HW_TDD_TSTD
 * @type: enum utra_ul_channel_type or enum utra_dl_channel_type
 * @timeslot: 0 to 6
 * @cctrch: of an uplink channel
 */
struct utra_hw_tdd_channel {
	__u8 flags;
	__u8 type;
	__u8 timeslot;
	__u8 cctrch;
};

/**
 * struct utra_hw_tdd_carrier - a carrier of the HS-DSCH
 * @uarfcn: its number
 * @scchs: size of its HS-SCCH subset; 0 if there is no such carrier
 * @sich_timeslot: 1 to 5
 */
struct utra_hw_tdd_carrier {
	__le16 uarfcn;
	__u8 scchs;
	__u8 sich_timeslot;
};

/**
 * struct utra_hw_tdd_setup - the TDD part of a setup bank
 * @cell: cell parameters ID
 * @uplink_timeslots: the last uplink timeslot
 * @fpachs: how many there are
 * @fpach_timeslot: where they are
 * @h_rnti: the identity to look for on the HS-SCCHs
 * @reserved: zero
 * @fpach_length: sub-frames of a message, for each FPACH
 * @uplink: number 0 is filled in even if it is not present
 * @downlink: the channels whose power the terminal controls
 * @carrier: of the HS-DSCH
 */
struct utra_hw_tdd_setup {
	__u8 cell;
	__u8 uplink_timeslots;
	__u8 fpachs;
	__u8 fpach_timeslot;
	__le16 h_rnti;
	__le16 reserved;
	__u8 fpach_length[8];
	struct utra_hw_tdd_channel uplink[UTRA_HW_TDD_UL_CHANNELS];
	struct utra_hw_tdd_channel downlink[UTRA_HW_TDD_DL_CHANNELS];
	struct utra_hw_tdd_carrier carrier[UTRA_HW_TDD_CARRIERS];
};

/* A synchronisation shift command; any other value is none. */
#define UTRA_HW_SS_UP		1
#define UTRA_HW_SS_DOWN		2
#define UTRA_HW_SS_HOLD		3

/**
 * struct utra_hw_fpach - a decoded FPACH burst
 * @received: 1 if its CRC held, else 0
 * @fpach: which FPACH carried it
 * @signature: signature reference number
 * @relative: 0 to 3 for a signature 1 to 4 sub-frames before it
 * @position: UpPCH_POS
 * @power: PRX_PRACH,des, 0.01 dBm
 */
struct utra_hw_fpach {
	__u8 received;
	__u8 fpach;
	__u8 signature;
	__u8 relative;
	__le16 position;
	__le16 power;
};

#define UTRA_HW_TDD_RX_BURST	(1 << 0)	/* there was a burst, and @sir is its SIR */
#define UTRA_HW_TDD_RX_SPECIAL	(1 << 1)	/* it was a special burst */

/**
 * struct utra_hw_tdd_measurement - one downlink channel
 * @sir: 0.01 dB
 * @iscp: interference in its timeslot, also in a pause; 0.01 dBm or UTRA_HW_NO_LEVEL
 * @flags: UTRA_HW_TDD_RX_*
 * @crc_good: blocks decoded since the last report whose CRC held
 * @crc_bad: those whose CRC failed
 * @reserved: zero
 */
struct utra_hw_tdd_measurement {
	__le16 sir;
	__le16 iscp;
	__u8 flags;
	__u8 crc_good;
	__u8 crc_bad;
	__u8 reserved;
};

/**
 * struct utra_hw_tdd_rx - the FPACH and the dedicated downlink
 * @ss: UTRA_HW_SS_* for each uplink channel, whichever downlink channel carried it
 * @fpach: the one that the last command asked for
 * @downlink: as in the setup
 */
struct utra_hw_tdd_rx {
	__u8 ss[UTRA_HW_TDD_UL_CHANNELS];
	struct utra_hw_fpach fpach;
	struct utra_hw_tdd_measurement downlink[UTRA_HW_TDD_DL_CHANNELS];
};

#define UTRA_HW_TDD_HS_SCCH	(1 << 0)	/* an HS-SCCH carried the terminal's identity */
#define UTRA_HW_TDD_HS_CRC_GOOD	(1 << 1)	/* the block announced in the last report */
#define UTRA_HW_TDD_HS_CQI	(1 << 2)	/* @cqi was derived from that block */

/* A CQI is the recommended transport block size's index, and this bit for 16QAM. */
#define UTRA_HW_TDD_CQI_16QAM	(1 << 6)
#define UTRA_HW_TDD_CQI_MASK	0x7f

/**
 * struct utra_hw_tdd_scch - what one carrier of the HS-DSCH received
 * @flags: UTRA_HW_TDD_HS_*
 * @scch: the HS-SCCH's number in the subset
 * @hcsn: its cyclic sequence number, 0 to 7
 * @ss: its UTRA_HW_SS_*
 * @tpc: its TPC command: positive is up, negative down
 * @cqi: see UTRA_HW_TDD_CQI_16QAM
 * @sir: of the HS-SCCH, 0.01 dB
 */
struct utra_hw_tdd_scch {
	__u8 flags;
	__u8 scch;
	__u8 hcsn;
	__u8 ss;
	__s8 tpc;
	__u8 cqi;
	__le16 sir;
};

struct utra_hw_tdd_hs_rx {
	struct utra_hw_tdd_scch carrier[UTRA_HW_TDD_CARRIERS];
};

#define UTRA_HW_BURST_SEND	(1 << 0)
#define UTRA_HW_BURST_SPECIAL	(1 << 1)
#define UTRA_HW_BURST_E_RUCCH	(1 << 2)	/* the signature or message is the E-RUCCH's */
#define UTRA_HW_BURST_ACK	(1 << 3)	/* HS-SICH: ACK, not NACK */
#define UTRA_HW_BURST_TPC_UP	(1 << 4)	/* HS-SICH: the command for its HS-SCCH */

/**
 * struct utra_hw_burst - something to send
 * @power: 0.001 dBm
 * @advance: signed; before the time that the received downlink gives it
 * @timeslot: 1 to 5, or 0 for the UpPCH
 * @flags: UTRA_HW_BURST_*
 */
struct utra_hw_burst {
	__le32 power;
	__le16 advance;
	__u8 timeslot;
	__u8 flags;
};

#define UTRA_HW_NO_FPACH	0xff

/**
 * struct utra_hw_tdd_tx - random access and the dedicated uplink; with every command
 * @uplink: as in the setup
 * @uppch: a signature
 * @message: a sub-frame of a RACH or E-RUCCH message
 * @uppch_start: signed; the signature begins this long after the received DwPCH does
 * @signature: of @uppch, or the one that led to @message
 * @sub_channel: of @uppch
 * @prach: of @message: which of its FPACH's PRACHs
 * @part: of @message: 0 for its first sub-frame
 * @fpach: to read for the next report, or UTRA_HW_NO_FPACH
 * @tpc_up: a bit for each downlink channel whose TPC command is up
 * @sir_target: of each downlink channel, 0.01 dB; for information
 * @advance: of the first uplink channel's timeslot, also when nothing is sent; for information
 * @reserved: zero
 */
struct utra_hw_tdd_tx {
	struct utra_hw_burst uplink[UTRA_HW_TDD_UL_CHANNELS];
	struct utra_hw_burst uppch;
	struct utra_hw_burst message;
	__le16 uppch_start;
	__u8 signature;
	__u8 sub_channel;
	__u8 prach;
	__u8 part;
	__u8 fpach;
	__u8 tpc_up;
	__le16 sir_target[UTRA_HW_TDD_DL_CHANNELS];
	__le16 advance;
	__le16 reserved[3];
};

/**
 * struct utra_hw_tdd_sich - one carrier of the HS-DSCH
 * @burst: its HS-SICH
 * @cqi: in that
 * @scch: the HS-SCCH that it answers, and whose HS-SICH it is
 * @monitor: a bit for each HS-SCCH to read for the next report
 * @receive: 1 to read the HS-PDSCHs that this report's HS-SCCH announced
 * @sir_target: of its HS-SCCHs, 0.01 dB; for information
 * @reserved: zero
 */
struct utra_hw_tdd_sich {
	struct utra_hw_burst burst;
	__u8 cqi;
	__u8 scch;
	__u8 monitor;
	__u8 receive;
	__le16 sir_target;
	__le16 reserved;
};

struct utra_hw_tdd_hs_tx {
	struct utra_hw_tdd_sich carrier[UTRA_HW_TDD_CARRIERS];
};

#define UTRA_HW_TDD_REPORT_EXTS(X)	\
	X(12, TDD_RX, tdd_rx)		\
	X(13, TDD_HS_RX, tdd_hs_rx)

#define UTRA_HW_TDD_COMMAND_EXTS(X)	\
	X(12, TDD_TX, tdd_tx)		\
	X(13, TDD_HS_TX, tdd_hs_tx)

#endif /* _UTRA_HW_TDD_H */
