/* SPDX-License-Identifier: GPL-2.0-only */
/* Compressed mode as the Node B sees it: where the gaps are, and what offsets they bring. */
#ifndef NET_GAPS_H
#define NET_GAPS_H

#include "l1/params.h"

/**
 * struct gap_frame - what a gap pattern sequence does to one frame
 * @slots: a bit for each slot in a gap
 * @starts: a bit for each slot in which a gap starts
 * @coding_db: the sum of the DeltaSIR and DeltaSIRafter that apply
 */
struct gap_frame {
	u16 slots;
	u16 starts;
	double coding_db;
};

/* @frame counts from that of the sequence's TGCFN, and may be negative. */
struct gap_frame gap_frame_of(const struct utra_gap_params *gap, s64 frame);

/* Delta SIR_PILOT (5.1.2.3) in a frame that sends @slots slots of an uplink slot format */
double gap_pilot_offset(unsigned int slot_format, unsigned int slots);

#endif /* NET_GAPS_H */
