/* SPDX-License-Identifier: ((GPL-2.0 WITH Linux-syscall-note) OR BSD-3-Clause) */
/* The accelerator's mailbox: closed-loop transmit diversity and SSDT. Include utra_hw.h. */
#ifndef _UTRA_HW_DIVERSITY_H
#define _UTRA_HW_DIVERSITY_H

#include <linux/types.h>

#define UTRA_HW_DIVERSITY_LINKS		8

#define UTRA_HW_DIVERSITY_VERIFY	(1 << 0)	/* measure the dedicated pilots */
#define UTRA_HW_DIVERSITY_SSDT		(1 << 1)	/* measure every link's CPICH RSCP */

/**
 * struct utra_hw_diversity_setup - what to measure for the FBI field
 * @mode: closed loop mode 1 or 2; 0 for none
 * @flags: UTRA_HW_DIVERSITY_*
 * @links: a bit for each link that is sent from two antennas
 * @late_links: those of them that adjust in slot j + 2, not j + 1
 * @reserved: zero
 */
struct utra_hw_diversity_setup {
	__u8 mode;
	__u8 flags;
	__u8 links;
	__u8 late_links;
	__le32 reserved;
};

/**
 * struct utra_hw_diversity_command - 3 bytes of every command
 * @fbi: the FBI field; bit 0 is sent first
 * @fbi_bits: its length. 2 gives slot format 4 its R99 meaning. With 0, an FBI
 *	field that the slot format has is filled with ones.
 * @silent_links: SSDT: the links that should have no DPDCH in this downlink slot
 */
struct utra_hw_diversity_command {
	__u8 fbi;
	__u8 fbi_bits;
	__u8 silent_links;
};

/**
 * struct utra_hw_antenna_pair - one link's CPICH channel estimates h1 and h2
 * @power: |h1|^2 and |h2|^2; both 0 if there is no estimate
 * @cross_re: h1 times the conjugate of h2; signed
 * @cross_im: see @cross_re
 *
 * Each is summed over the rake's fingers. Any scale will do that all the links
 * of a report share.
 */
struct utra_hw_antenna_pair {
	__le16 power[2];
	__le16 cross_re;
	__le16 cross_im;
};

/**
 * struct utra_hw_antennas - with every report of a closed loop, but in downlink gaps
 * @link: the estimates at the start of this downlink slot
 * @pilot: from the dedicated pilots of the slot before, the log-likelihood
 *	ratios that the real [0] and the imaginary [1] part of w2 were positive,
 *	in 1 / UTRA_HW_LLR_PER_NAT; 0 if not measured
 */
struct utra_hw_antennas {
	struct utra_hw_antenna_pair link[UTRA_HW_DIVERSITY_LINKS];
	__s8 pilot[UTRA_HW_DIVERSITY_LINKS][2];
};

/* Each link's CPICH RSCP in 0.01 dBm, or UTRA_HW_NO_LEVEL if it cannot be heard */
struct utra_hw_sites {
	__le16 rscp[UTRA_HW_DIVERSITY_LINKS];
};

#define UTRA_HW_WEIGHT_PHASE	0x07	/* of antenna 2, in steps of 45 degrees */
#define UTRA_HW_WEIGHT_FIRST	0x10	/* antenna 1 has 0.8 of the power, not half */
#define UTRA_HW_WEIGHT_SECOND	0x20	/* antenna 2 has */

/* The UTRA_HW_WEIGHT_* with which to demodulate each link's data in this downlink slot */
struct utra_hw_weights {
	__u8 link[UTRA_HW_DIVERSITY_LINKS];
};

#define UTRA_HW_DIVERSITY_REPORT_EXTS(X)	\
	X(10, ANTENNAS, antennas)		\
	X(11, SITES, sites)

#define UTRA_HW_DIVERSITY_COMMAND_EXTS(X)	\
	X(11, WEIGHTS, weights)

#endif /* _UTRA_HW_DIVERSITY_H */
