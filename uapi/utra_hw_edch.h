/* SPDX-License-Identifier: ((GPL-2.0 WITH Linux-syscall-note) OR BSD-3-Clause) */
/* The accelerator's mailbox: E-DCH control and the secondary uplink. Include utra_hw.h. */
#ifndef _UTRA_HW_EDCH_H
#define _UTRA_HW_EDCH_H

#include <linux/types.h>

/* Cells of an E-DCH active set */
#define UTRA_HW_EDCH_CELLS	4

/* The control channels of one frequency, by number */
#define UTRA_HW_E_HICH(cell)	(cell)
#define UTRA_HW_E_RGCH(cell)	(UTRA_HW_EDCH_CELLS + (cell))
#define UTRA_HW_E_AGCH		(2 * UTRA_HW_EDCH_CELLS)
#define UTRA_HW_EDCH_CHANNELS	(UTRA_HW_E_AGCH + 1)

#define UTRA_HW_EDCH_HAS_HICH		(1 << 0)
#define UTRA_HW_EDCH_HAS_RGCH		(1 << 1)
#define UTRA_HW_EDCH_SERVING_SET	(1 << 2)

/**
 * struct utra_hw_edch_cell - a cell's E-HICH and E-RGCH
 * @flags: UTRA_HW_EDCH_HAS_*, and UTRA_HW_EDCH_SERVING_SET
 * @link: its radio link
 * @frame_offset: DPCH or F-DPCH frame after its P-CCPCH frame, 256 chips. With a
 *	common E-DCH the resource's is added, modulo 150.
 * @code: channelisation code
 * @hich_signature: 0 to 39
 * @rgch_signature: 0 to 39
 * @scrambling_code: primary scrambling code
 */
struct utra_hw_edch_cell {
	__u8 flags;
	__u8 link;
	__u8 frame_offset;
	__u8 code;
	__u8 hich_signature;
	__u8 rgch_signature;
	__le16 scrambling_code;
};

/**
 * struct utra_hw_edch_set - the control channels of one frequency
 * @cell: those with no flags are unused
 * @serving: which of them has the E-AGCH
 * @agch_code: its channelisation code
 * @identities: a bit for each of @e_rnti that is valid; with none there is no E-AGCH
 * @reserved: zero
 * @e_rnti: primary and secondary
 */
struct utra_hw_edch_set {
	struct utra_hw_edch_cell cell[UTRA_HW_EDCH_CELLS];
	__u8 serving;
	__u8 agch_code;
	__u8 identities;
	__u8 reserved;
	__le16 e_rnti[2];
};

/**
 * struct utra_hw_edch_setup - E-DCH control and the secondary uplink in a setup bank
 * @set: of the primary and the secondary frequency; on the latter, cell n is link n
 * @ul_scrambling_code: on the secondary frequency, like all that follows
 * @uarfcn: uplink carrier
 * @reserved0: zero
 * @fdpch_code: of each link
 * @fdpch_format: of each link
 * @reserved: zero
 */
struct utra_hw_edch_setup {
	struct utra_hw_edch_set set[2];
	__le32 ul_scrambling_code;
	__le16 uarfcn;
	__le16 reserved0;
	__u8 fdpch_code[UTRA_HW_EDCH_CELLS];
	__u8 fdpch_format[UTRA_HW_EDCH_CELLS];
	__le32 reserved[2];
};

/*
 * An E-HICH or E-RGCH is reported as its correlation with the signature over the
 * standard deviation of the noise, in quarters and in two's complement. Positive
 * is ACK or UP, and 0 is nothing received.
 */
#define UTRA_HW_EDCH_SOFT_BITS		7
#define UTRA_HW_EDCH_SOFT_MAX		63
#define UTRA_HW_EDCH_PER_DEVIATION	4
#define UTRA_HW_EDCH_SHIFT(channel)	(UTRA_HW_EDCH_SOFT_BITS * (channel))

/* The E-AGCH is reported in eight bits. */
#define UTRA_HW_GRANT_VALUE		0x1f
#define UTRA_HW_GRANT_ONE_PROCESS	(1 << 5)	/* its scope */
#define UTRA_HW_GRANT_SECONDARY		(1 << 6)	/* the E-RNTI that its CRC matched */
#define UTRA_HW_GRANT_VALID		(1 << 7)

/* Each channel at UTRA_HW_EDCH_SHIFT(), in the first report after its subframe or frame */
struct utra_hw_edch_report {
	__le64 channels;
};

/* Receive the subframe or frame of this channel that starts during this slot. */
#define UTRA_HW_EDCH_LISTEN(channel)	(1U << (channel))
/* The bits below are valid, for the TTI that starts 5 slots (2 ms) or 8 (10 ms) after this one. */
#define UTRA_HW_EDCH_RESULTS		(1U << 9)
/* Its HARQ process was sent in the round before; with no ACK bit, the answer is NACK. */
#define UTRA_HW_EDCH_ANSWER		(1U << 10)
#define UTRA_HW_EDCH_SERVING_ACK	(1U << 11)
#define UTRA_HW_EDCH_ACK(cell)		(1U << (12 + (cell)))	/* from that cell's set */
#define UTRA_HW_EDCH_ACKS		(0xfU << 12)
#define UTRA_HW_EDCH_OVERLOAD(cell)	(1U << (16 + (cell)))	/* non-serving DOWN */
#define UTRA_HW_EDCH_OVERLOADS		(0xfU << 16)
#define UTRA_HW_EDCH_UP			(1U << 20)	/* these three: of the serving set */
#define UTRA_HW_EDCH_DOWN		(1U << 21)
#define UTRA_HW_EDCH_HOLD		(1U << 22)
#define UTRA_HW_EDCH_GRANT_SHIFT	24		/* of UTRA_HW_GRANT_* */

/* What to receive, and the results for a MAC in the accelerator */
struct utra_hw_edch_command {
	__le32 flags;
};

/**
 * struct utra_hw_secondary_report - the secondary frequency's downlink
 * @tpc: as in a report, like the rest
 * @sir: of its serving F-DPCH
 * @tpc_error: of the same
 * @edch: its control channels
 */
struct utra_hw_secondary_report {
	__s8 tpc[UTRA_HW_EDCH_CELLS];
	__le16 sir;
	__le16 tpc_error;
	struct utra_hw_edch_report edch;
};

/**
 * struct utra_hw_secondary - the secondary frequency, in every slot in which it is active
 * @flags: UTRA_HW_CMD_DPCCH, _TPC_UP, _RX_DPCH and _EDCH_START
 * @etfci: as in a command, like the rest
 * @edch_codes: its E-DPDCHs
 * @dpcch_power: 0.001 dBm
 * @total_power: of this frequency alone; the command's is that of both
 * @a_ec: E-DPCCH amplitude
 * @a_ed: E-DPDCH amplitudes
 * @edch: its control channels
 * @slot_format: of its DPCCH
 * @why_step: UTRA_HW_STEP_*
 * @reserved: zero
 */
struct utra_hw_secondary {
	__le16 flags;
	__u8 etfci;
	__u8 edch_codes;
	__le32 dpcch_power;
	__le32 total_power;
	__le32 a_ec;
	__le16 a_ed[2];
	struct utra_hw_edch_command edch;
	__u8 slot_format;
	__u8 why_step;
	__u8 reserved[6];
};

/**
 * struct utra_hw_common_hich - cell 0 of a common E-DCH resource; this slot starts its frame
 * @frame_offset: of its F-DPCH, 256 chips
 * @code: channelisation code
 * @signature: 0 to 39
 * @short_tti: 1 if its TTI is 2 ms
 * @reserved: zero
 */
struct utra_hw_common_hich {
	__u8 frame_offset;
	__u8 code;
	__u8 signature;
	__u8 short_tti;
	__le32 reserved;
};

#define UTRA_HW_EDCH_REPORT_EXTS(X)	X(5, SECONDARY_REPORT, secondary_report)
#define UTRA_HW_EDCH_COMMAND_EXTS(X)	X(6, SECONDARY, secondary) X(7, COMMON_HICH, common_hich)

#endif /* _UTRA_HW_EDCH_H */
