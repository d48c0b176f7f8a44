/* SPDX-License-Identifier: ((GPL-2.0 WITH Linux-syscall-note) OR BSD-3-Clause) */
/* The accelerator's mailbox: cell search, S-CCPCH combining and IPDL. Include utra_hw.h. */
#ifndef _UTRA_HW_CELL_H
#define _UTRA_HW_CELL_H

#include <linux/types.h>

#define UTRA_HW_SCCPCHS		8
#define UTRA_HW_SCCPCH_PRESENT	(1 << 0)

/**
 * struct utra_hw_sccpch - an S-CCPCH in a setup bank
 * @flags: UTRA_HW_SCCPCH_*
 * @frame_offset: its frame after its cell's P-CCPCH frame, 256 chips
 * @scrambling_code: primary scrambling code
 * @delay: signed; how much later than on S-CCPCH 0 the same data arrive, 256 chips
 * @code: channelisation code
 * @log2_sf: of the spreading factor
 */
struct utra_hw_sccpch {
	__u8 flags;
	__u8 frame_offset;
	__le16 scrambling_code;
	__le16 delay;
	__u8 code;
	__u8 log2_sf;
};

struct utra_hw_cell_setup {
	struct utra_hw_sccpch sccpch[UTRA_HW_SCCPCHS];
};

/* The job in the command for slot n is answered in the report for slot n plus this. */
#define UTRA_HW_SEARCH_LATENCY	3

#define UTRA_HW_SEARCH_PRIMARY		1
#define UTRA_HW_SEARCH_SECONDARY	2
#define UTRA_HW_SEARCH_PILOT		3

/**
 * struct utra_hw_search - what to correlate, from @chip of this slot on
 * @step: UTRA_HW_SEARCH_*
 * @cell_slot: PILOT: the number in its frame of the cell's slot that starts there
 * @chip: 0 to 2559
 * @group: PILOT: scrambling code group, 0 to 63
 * @codes: PILOT: a bit for each of the group's primary codes
 * @reserved: zero
 */
struct utra_hw_search {
	__u8 step;
	__u8 cell_slot;
	__le16 chip;
	__u8 group;
	__u8 codes;
	__le16 reserved;
};

/*
 * A correlation is over 256 chips, and is divided by the root of 256 Io, where
 * Io is the mean power of the job's chips. Noise alone thus has a power of 1.
 * Results are rounded, and saturate.
 */
#define UTRA_HW_SEARCH_ONE	16
#define UTRA_HW_SEARCH_WINDOW	256
#define UTRA_HW_SECONDARY_CODES	16
#define UTRA_HW_GROUP_CODES	8

/* Magnitude of the primary code's correlation at each chip from the job's on */
struct utra_hw_primary_sch {
	__u8 magnitude[UTRA_HW_SEARCH_WINDOW];
};

/* The part of each secondary code's correlation that is in phase with the primary code's */
struct utra_hw_secondary_sch {
	__s8 metric[UTRA_HW_SECONDARY_CODES];
};

/**
 * struct utra_hw_pilots - the CPICH over one slot
 * @energy: of each code that was asked for, summed over the ten symbols
 * @io: 0.01 dBm
 * @reserved: zero
 */
struct utra_hw_pilots {
	__le16 energy[UTRA_HW_GROUP_CODES];
	__le16 io;
	__le16 reserved[3];
};

/**
 * struct utra_hw_idle_period - the serving cell falls silent during this slot
 * @sfn: the P-CCPCH frame in which it starts
 * @symbol: its first CPICH symbol in that frame, 0 to 149
 * @length: symbols
 * @wait: from the start of this slot to its start, 0 to 9 times 256 chips
 * @reserved: zero
 */
struct utra_hw_idle_period {
	__le16 sfn;
	__u8 symbol;
	__u8 length;
	__u8 wait;
	__u8 reserved[3];
};

/**
 * struct utra_hw_combining - which S-CCPCHs to soft combine
 * @sfn: the frame of S-CCPCH 0 that starts during this slot
 * @set: a bit for each
 * @frames: how many frames from that one on; 0 with an empty set ends combining at once
 * @reserved: zero
 */
struct utra_hw_combining {
	__le16 sfn;
	__u8 set;
	__u8 frames;
	__le32 reserved;
};

#define UTRA_HW_CELL_REPORT_EXTS(X)		\
	X(7, PRIMARY_SCH, primary_sch)		\
	X(8, SECONDARY_SCH, secondary_sch)	\
	X(9, PILOTS, pilots)

#define UTRA_HW_CELL_COMMAND_EXTS(X)		\
	X(8, SEARCH, search)			\
	X(9, IDLE_PERIOD, idle_period)		\
	X(10, COMBINING, combining)

#endif /* _UTRA_HW_CELL_H */
