/* SPDX-License-Identifier: ((GPL-2.0 WITH Linux-syscall-note) OR BSD-3-Clause) */
/*
 * The mailbox between the driver and a baseband accelerator. All of it is
 * little-endian, and reserved fields are written as zero and ignored when read.
 * Documentation/accelerator.md has the protocol and the timing.
 */
#ifndef _UTRA_HW_H
#define _UTRA_HW_H

#include <linux/types.h>

#include "utra_hw_cell.h"
#include "utra_hw_diversity.h"
#include "utra_hw_edch.h"
#include "utra_hw_hsdpa.h"
#include "utra_hw_rach.h"
#include "utra_hw_tdd.h"

#define UTRA_HW_MAGIC		0x41525455	/* "UTRA" */
#define UTRA_HW_MAJOR		1		/* another major is another contract */
#define UTRA_HW_MINOR		0

/* Byte offsets in the mailbox */
#define UTRA_HW_IDENTITY	0x0000
#define UTRA_HW_CONTROL		0x0040
#define UTRA_HW_REPORT		0x0080
#define UTRA_HW_COMMAND		0x00c0
#define UTRA_HW_SETUP(bank)	(0x0800 + 0x400 * (bank))
#define UTRA_HW_REPORT_EXT(bit)	(0x1000 + 0x100 * (bit))
#define UTRA_HW_COMMAND_EXT(bit) (0x2000 + 0x100 * (bit))
#define UTRA_HW_SIZE		0x4000

#define UTRA_HW_LINKS		8

/* Slots count modulo this, a whole number of 4096-frame cycles. */
#define UTRA_HW_SLOT_PERIOD	0xf0000000U
/* In a report's slot field while the report is being rewritten */
#define UTRA_HW_SLOT_NONE	0xffffffffU
/* In a level that was not measured */
#define UTRA_HW_NO_LEVEL	(-32768)

#define UTRA_HW_CAP_FDD		(1U << 0)
#define UTRA_HW_CAP_LCR_TDD	(1U << 1)

/* In max_silence: an emulator, whose radio time may stand still for ever */
#define UTRA_HW_LOCKSTEP	0xffff

/**
 * struct utra_hw_identity - written by the accelerator before the driver probes
 * @magic: UTRA_HW_MAGIC
 * @major: UTRA_HW_MAJOR
 * @minor: grows as reserved fields and extensions come into use
 * @capabilities: UTRA_HW_CAP_*
 * @max_power: the most that the board may send, 0.001 dBm
 * @max_silence: ms without a slot after which a running accelerator is taken for
 *	dead; 0 for the driver's default, or UTRA_HW_LOCKSTEP
 * @reserved0: zero
 * @reserved: zero
 */
struct utra_hw_identity {
	__le32 magic;
	__le16 major;
	__le16 minor;
	__le32 capabilities;
	__le32 max_power;
	__le16 max_silence;
	__le16 reserved0;
	__le32 reserved[11];
};

#define UTRA_HW_CONTROL_RUN	(1U << 0)

/**
 * struct utra_hw_control - written by the driver, and followed by a doorbell
 * @flags: without UTRA_HW_CONTROL_RUN the transmitter is off and no interrupt comes
 * @minor: the driver's UTRA_HW_MINOR
 * @bank: the setup bank with which to start
 * @reserved0: zero
 * @gain_offset: signed, 0.001 dB: the board's transmit path has this much more gain
 *	than nominal, and the accelerator takes it off every power that it sends
 * @reserved: zero
 */
struct utra_hw_control {
	__le32 flags;
	__le16 minor;
	__u8 bank;
	__u8 reserved0;
	__le32 gain_offset;
	__le32 reserved[13];
};

#define UTRA_HW_LINK_PRESENT	(1 << 0)

/**
 * struct utra_hw_link - a radio link in a setup bank
 * @flags: UTRA_HW_LINK_*
 * @frame_offset: downlink frame after this cell's P-CCPCH frame, 256 chips
 * @fdpch_format: F-DPCH slot format
 * @set: radio link set
 * @scrambling_code: primary scrambling code, 0 to 511
 * @code: channelisation code
 */
struct utra_hw_link {
	__u8 flags;
	__u8 frame_offset;
	__u8 fdpch_format;
	__u8 set;
	__le16 scrambling_code;
	__le16 code;
};

#define UTRA_HW_SETUP_FDPCH		(1 << 0)
#define UTRA_HW_SETUP_SHORT_CODE	(1 << 1)
#define UTRA_HW_SETUP_HSDPA		(1 << 2)
#define UTRA_HW_SETUP_EDCH		(1 << 3)
#define UTRA_HW_SETUP_EDCH_2MS		(1 << 4)

/**
 * struct utra_hw_setup - what changes only with the configuration
 * @mode: enum utra_ue_mode
 * @serving_link: the link whose pilot is measured, and which carries the HS-DSCH
 * @flags: UTRA_HW_SETUP_*
 * @uarfcn: downlink carrier
 * @dl_sf: downlink spreading factor
 * @ul_scrambling_code: 24 bits
 * @doff: default DPCH offset, chips
 * @link: the active set
 * @hs: the HS-DSCH cells
 * @rach: random access
 * @edch: E-DCH control and the secondary uplink
 * @cell: S-CCPCH combining and IPDL
 * @diversity: transmit diversity and SSDT
 * @tdd: 1.28 Mcps TDD
 *
 * There are two banks. The driver fills the idle one when a configuration is
 * staged, and every command names the bank in force.
 */
struct utra_hw_setup {
	__u8 mode;
	__u8 serving_link;
	__le16 flags;
	__le16 uarfcn;
	__le16 dl_sf;
	__le32 ul_scrambling_code;
	__le32 doff;
	struct utra_hw_link link[UTRA_HW_LINKS];
	struct utra_hw_hs_setup hs;
	struct utra_hw_rach_setup rach;
	struct utra_hw_edch_setup edch;
	struct utra_hw_cell_setup cell;
	struct utra_hw_diversity_setup diversity;
	struct utra_hw_tdd_setup tdd;
};

#define UTRA_HW_REQ_RETRANSMISSION	(1 << 0)	/* E-DCH: of this HARQ process's block */
#define UTRA_HW_REQ_UNSCHEDULED		(1 << 1)	/* E-DCH: holds no scheduled data */
#define UTRA_HW_REQ_EARLIEST		(1 << 7)	/* ignore the CFN and subframe */
/* In a request's arg: take the configured value */
#define UTRA_HW_REQ_NO_ARG		0xff

/**
 * struct utra_hw_request - a request of the MAC
 * @type: enum utra_request_type; 0 for none
 * @flags: UTRA_HW_REQ_*
 * @cfn: the frame for which it is made
 * @subframe: 0 to 4
 * @value: see @type
 * @arg: see @type
 * @tag: returned in the events that answer it
 */
struct utra_hw_request {
	__u8 type;
	__u8 flags;
	__u8 cfn;
	__u8 subframe;
	__le16 value;
	__u8 arg;
	__u8 tag;
};

/* Soft bits are log-likelihood ratios in quarters of a nat; 0 is nothing received. */
#define UTRA_HW_LLR_PER_NAT	4
/* A TPC error rate of 100 %; more means not measured */
#define UTRA_HW_ERROR_SCALE	10000
#define UTRA_HW_NO_ERROR_RATE	0xffff

/**
 * struct utra_hw_report - what was received up to 512 chips before an uplink slot
 * @slot: that slot, modulo UTRA_HW_SLOT_PERIOD; frame = @slot / 15 mod 4096
 * @ext: a bit for each extension that is valid with this report
 * @late: commands so far that came after their deadline, modulo 256
 * @reserved0: zero
 * @tpc: soft TPC command of each link that acts on this slot; positive is 1, up
 * @sir: SIR of the DPCH over all links, or of the serving F-DPCH, 0.01 dB
 * @rscp: CPICH RSCP of the serving link, 0.01 dBm
 * @tpc_error: chance that a TPC bit of this quality is wrong, over UTRA_HW_ERROR_SCALE
 * @crc_good: DCH transport blocks decoded since the last report whose CRC held
 * @crc_bad: those whose CRC failed
 * @hs: the serving HS-DSCH cell
 * @request: from a MAC in the accelerator
 * @edch: the E-DCH control channels
 */
struct utra_hw_report {
	__le32 slot;
	__le16 ext;
	__u8 late;
	__u8 reserved0;
	__s8 tpc[UTRA_HW_LINKS];
	__le16 sir;
	__le16 rscp;
	__le16 tpc_error;
	__u8 crc_good;
	__u8 crc_bad;
	struct utra_hw_hs_report hs;
	struct utra_hw_request request;
	struct utra_hw_edch_report edch;
};

#define UTRA_HW_CMD_BANK	(1 << 0)	/* setup bank 1 is in force, not 0 */
#define UTRA_HW_CMD_DPCCH	(1 << 1)	/* send the DPCCH and all that has a gain */
#define UTRA_HW_CMD_UL_GAP	(1 << 2)	/* uplink compressed-mode gap */
#define UTRA_HW_CMD_DL_GAP	(1 << 3)	/* the next downlink slot is in a gap */
#define UTRA_HW_CMD_TPC_UP	(1 << 4)	/* the uplink TPC field carries 1 */
#define UTRA_HW_CMD_RX_DPCH	(1 << 5)	/* receive the next DPCH or F-DPCH slot */
#define UTRA_HW_CMD_EDCH_START	(1 << 6)	/* an E-DCH TTI starts with this slot */

/* In a command's slot_format, beside the number */
#define UTRA_HW_FORMAT_A	0x10
#define UTRA_HW_FORMAT_B	0x20

/* Amplitudes relative to the DPCCH: this is 1 */
#define UTRA_HW_AMPLITUDE_ONE	65536

/* Why the DPCCH is on. The accelerator need not look. */
#define UTRA_HW_ON_CONTINUOUS	(1 << 0)
#define UTRA_HW_ON_PATTERN	(1 << 1)
#define UTRA_HW_ON_EDCH		(1 << 2)
#define UTRA_HW_ON_HS_DPCCH	(1 << 3)
#define UTRA_HW_ON_PREAMBLE	(1 << 4)
#define UTRA_HW_ON_POSTAMBLE	(1 << 5)

/* What made up the power step. The accelerator need not look. */
#define UTRA_HW_STEP_OPEN_LOOP	(1 << 0)
#define UTRA_HW_STEP_TPC	(1 << 1)
#define UTRA_HW_STEP_RECOVERY	(1 << 2)	/* TPC with the recovery period's step */
#define UTRA_HW_STEP_RESUME	(1 << 3)	/* carried over a DTX or compressed-mode gap */
#define UTRA_HW_STEP_PILOT	(1 << 4)
#define UTRA_HW_STEP_MAX_POWER	(1 << 5)
#define UTRA_HW_STEP_MIN_POWER	(1 << 6)
#define UTRA_HW_STEP_EDCH_CUT	(1 << 7)	/* the limit reduced the E-DPDCH gains */

/**
 * struct utra_hw_command - what to do in one uplink slot
 * @slot: as in the report that it answers
 * @ext: a bit for each extension that is valid with this command
 * @flags: UTRA_HW_CMD_*
 * @dpcch_power: 0.001 dBm
 * @total_power: peak over the slot of all channels together, 0.001 dBm
 * @a_hs: HS-DPCCH amplitude before and after @hs.offset; 0 is DTX
 * @a_ec: E-DPCCH amplitude; 0 is DTX
 * @a_ed: E-DPDCH amplitudes in fifteenths: the first two codes, then the last two
 * @beta_c: DPCCH gain factor, fifteenths
 * @beta_d: DPDCH gain factor, fifteenths
 * @dpdchs: number of DPDCHs
 * @slot_format: uplink DPCCH slot format, and UTRA_HW_FORMAT_*
 * @tfc: transport format combination of this frame
 * @etfci: E-TFCI of this TTI, if @a_ec is not 0
 * @edch_codes: enum utra_edch_max_codes, the set of E-DPDCHs
 * @hs: HS-DPCCH and HS-SCCH
 * @sir_target: downlink SIR target, 0.01 dB; for information
 * @why_on: UTRA_HW_ON_*
 * @why_step: UTRA_HW_STEP_*
 * @timing_step: delay the uplink by this many eighths of a chip from this slot on
 * @diversity: the FBI field
 * @edch: the E-DCH control channels
 */
struct utra_hw_command {
	__le32 slot;
	__le16 ext;
	__le16 flags;
	__le32 dpcch_power;
	__le32 total_power;
	__le32 a_hs[2];
	__le32 a_ec;
	__le16 a_ed[2];
	__u8 beta_c;
	__u8 beta_d;
	__u8 dpdchs;
	__u8 slot_format;
	__le16 tfc;
	__u8 etfci;
	__u8 edch_codes;
	struct utra_hw_hs_command hs;
	__le16 sir_target;
	__u8 why_on;
	__u8 why_step;
	__s8 timing_step;
	struct utra_hw_diversity_command diversity;
	struct utra_hw_edch_command edch;
};

#define UTRA_HW_REQUESTS	16

/* More requests than the report holds. The list ends at a type of 0. */
struct utra_hw_requests {
	struct utra_hw_request request[UTRA_HW_REQUESTS];
};

/* How much later than T0 before the uplink each link arrives, in eighths of a chip */
struct utra_hw_timing {
	__le16 lateness[UTRA_HW_LINKS];
};

/**
 * struct utra_hw_event - an indication to higher layers
 * @type: enum utra_event_type; 0 for none
 * @cause: enum utra_cause; 0 for none
 * @index: see @type
 * @slot: 0 to 14
 * @frame: 0 to 4095
 * @value: signed; see @type
 */
struct utra_hw_event {
	__u8 type;
	__u8 cause;
	__u8 index;
	__u8 slot;
	__le16 frame;
	__le16 value;
};

#define UTRA_HW_EVENTS		16

/* The slot's events, for a MAC in the accelerator. The list ends at a type of 0. */
struct utra_hw_events {
	struct utra_hw_event event[UTRA_HW_EVENTS];
};

#define UTRA_HW_RESOURCE_HELD	(1 << 0)
#define UTRA_HW_RESOURCE_2MS	(1 << 1)

/**
 * struct utra_hw_resource - a common E-DCH resource is granted or given up
 * @flags: UTRA_HW_RESOURCE_*; 0 returns to the P-CCPCH's slots from this one on
 * @resource: its number
 * @frame_offset: its F-DPCH frame after the P-CCPCH frame, 256 chips
 * @wait: the slot this many after this one is slot 0 of its uplink frame, and
 *	is delayed, with all that follow, by (@frame_offset + 4) mod 10 times 256 chips
 * @reserved: zero
 */
struct utra_hw_resource {
	__u8 flags;
	__u8 resource;
	__u8 frame_offset;
	__u8 wait;
	__le32 reserved;
};

/*
 * The extensions, as X(bit, NAME, name) for a struct utra_hw_name. Each is a
 * multiple of 8 bytes long, and at most 256.
 */
#define UTRA_HW_REPORT_EXTS(X)			\
	X(0, REQUESTS, requests)		\
	X(1, TIMING, timing)			\
	UTRA_HW_RACH_REPORT_EXTS(X)		\
	UTRA_HW_HS_REPORT_EXTS(X)		\
	UTRA_HW_EDCH_REPORT_EXTS(X)		\
	UTRA_HW_CELL_REPORT_EXTS(X)		\
	UTRA_HW_DIVERSITY_REPORT_EXTS(X)	\
	UTRA_HW_TDD_REPORT_EXTS(X)

#define UTRA_HW_COMMAND_EXTS(X)			\
	X(0, EVENTS, events)			\
	X(1, RESOURCE, resource)		\
	UTRA_HW_RACH_COMMAND_EXTS(X)		\
	UTRA_HW_HS_COMMAND_EXTS(X)		\
	UTRA_HW_EDCH_COMMAND_EXTS(X)		\
	UTRA_HW_CELL_COMMAND_EXTS(X)		\
	UTRA_HW_DIVERSITY_COMMAND_EXTS(X)	\
	UTRA_HW_TDD_COMMAND_EXTS(X)

#define __UTRA_HW_EXT_FLAG(bit, NAME, name) UTRA_HW_EXT_##NAME = 1 << (bit),

enum utra_hw_report_ext {
	UTRA_HW_REPORT_EXTS(__UTRA_HW_EXT_FLAG)
};

enum utra_hw_command_ext {
	UTRA_HW_COMMAND_EXTS(__UTRA_HW_EXT_FLAG)
};

#endif /* _UTRA_HW_H */
