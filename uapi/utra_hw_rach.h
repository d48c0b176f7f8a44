/* SPDX-License-Identifier: ((GPL-2.0 WITH Linux-syscall-note) OR BSD-3-Clause) */
/* The accelerator's mailbox: random access. Include utra_hw.h. */
#ifndef _UTRA_HW_RACH_H
#define _UTRA_HW_RACH_H

#include <linux/types.h>

/* Byte offset of a transport block set that came by netlink, and the most that it holds */
#define UTRA_HW_RACH_BLOCK		0x0400
#define UTRA_HW_RACH_BLOCK_MAX		255

/* In the flags of a rach request */
#define UTRA_HW_REQ_FALLBACK		(1 << 2)	/* send a message, not the common E-DCH */
#define UTRA_HW_REQ_2MS			(1 << 3)	/* ask for the 2 ms TTI */
#define UTRA_HW_REQ_TRIGGERED		(1 << 4)	/* an HS-SCCH order asked for the access */

/* Its value is the ASC, and above this bit the bytes of a block that came by netlink. */
#define UTRA_HW_RACH_BYTES_SHIFT	8

#define UTRA_HW_RACH_PRESENT		(1 << 0)
#define UTRA_HW_RACH_E_AI		(1 << 1)

/**
 * struct utra_hw_rach_setup - random access in a setup bank
 * @flags: UTRA_HW_RACH_*
 * @aich_timing: 0 or 1; the AICH access slot starts 3 or 5 slots after the preamble
 * @aich_code: channelisation code
 * @frames: length of the message
 * @min_sf: least spreading factor of its data part
 * @reserved: zero
 */
struct utra_hw_rach_setup {
	__u8 flags;
	__u8 aich_timing;
	__u8 aich_code;
	__u8 frames;
	__le16 min_sf;
	__le16 reserved;
};

/**
 * struct utra_hw_aich - the answer to a preamble, in the first report after its 4096 chips
 * @ai: the indicator of the preamble's signature: +1, -1, or 0 for none
 * @eai: value of the extended indicator: +1, -1, or 0 for none
 * @eai_signature: 0 to 15
 * @reserved: zero
 */
struct utra_hw_aich {
	__s8 ai;
	__s8 eai;
	__u8 eai_signature;
	__u8 reserved[5];
};

#define UTRA_HW_PRACH_PREAMBLE		1	/* a preamble starts; listen for its answer */
#define UTRA_HW_PRACH_PREAMBLE_END	2	/* its last 1536 chips */
#define UTRA_HW_PRACH_MESSAGE		3

/**
 * struct utra_hw_prach - what the PRACH sends in this slot
 * @part: UTRA_HW_PRACH_*
 * @signature: of the preamble; it gives the message its channelisation codes
 * @scrambling_code: preamble scrambling code number
 * @access_slot: of the preamble, 0 to 14
 * @access_sfn: the P-CCPCH frame that table 7 gives it
 * @message_slot: counts from 0
 * @block_bytes: at UTRA_HW_RACH_BLOCK; 0 if a MAC in the accelerator has the block
 * @power: of the preamble or of the message's control part, 0.001 dBm
 * @block_bits: the transport format's size; 0 if none is configured
 * @reserved: zero
 *
 * The command has the message's total_power, beta_c, beta_d and tfc.
 */
struct utra_hw_prach {
	__u8 part;
	__u8 signature;
	__u8 scrambling_code;
	__u8 access_slot;
	__le16 access_sfn;
	__u8 message_slot;
	__u8 block_bytes;
	__le32 power;
	__le16 block_bits;
	__le16 reserved;
};

#define UTRA_HW_RACH_REPORT_EXTS(X)	X(2, AICH, aich)
#define UTRA_HW_RACH_COMMAND_EXTS(X)	X(2, PRACH, prach)

#endif /* _UTRA_HW_RACH_H */
