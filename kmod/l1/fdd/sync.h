/* SPDX-License-Identifier: GPL-2.0-only */
/* Synchronisation of the dedicated channel (4.3.1, 4.3.2, 5.1.2.2.1.1). */
#ifndef UTRA_L1_FDD_SYNC_H
#define UTRA_L1_FDD_SYNC_H

#include "l1/fdd/quality.h"
#include "l1/supervision.h"

/**
 * struct utra_sync - the downlink's state, and what it lets the transmitter do
 * @link: establishment and failure
 * @transmitter: enum utra_status_transmitter
 * @preamble_left: frames of the power control preamble
 * @verifying: in the post-verification period
 * @started: the transmitter has been turned on for good, preamble and all
 * @age: slots since the procedure began, until 40 ms have passed
 * @settled: frames since establishment, until the second phase begins
 * @bad_frames: in a row, for the R99 rule
 * @bad_blocks: transport blocks in a row with a wrong CRC
 * @good_crc: a bit for each of the last 16 frames that had a block with a right CRC
 * @any_crc: and for each that had a block at all; bit 0 is the present frame
 * @quality: of the TPC fields
 */
struct utra_sync {
	struct utra_supervision link;
	u8 transmitter;
	u8 preamble_left;
	bool verifying;
	bool started;
	u8 age;
	u8 settled;
	u8 bad_frames;
	u8 bad_blocks;
	u16 good_crc;
	u16 any_crc;
	struct utra_quality quality;
};

int utra_sync_build(struct utra_plan *plan, struct utra_refusal *why);

/* Returns true if the dedicated channel begins anew or ends. */
bool utra_sync_activate(struct utra_l1 *l1, const struct utra_plan *old);
void utra_sync_release(struct utra_l1 *l1);

/* Starts a common E-DCH at a DPCCH @power in micro-dBm, with a preamble that the caller ends. */
void utra_sync_procedure_aa(struct utra_l1 *l1, s32 power);
void utra_sync_finish(struct utra_l1 *l1, const struct utra_hw_report *report);
void utra_sync_snapshot(const struct utra_l1 *l1, struct utra_snapshot *snapshot);

static inline void utra_sync_end_preamble(struct utra_sync *sync)
{
	if (sync->transmitter == UTRA_STATUS_TRANSMITTER_PREAMBLE)
		sync->transmitter = UTRA_STATUS_TRANSMITTER_ON;
}

static inline bool utra_sync_has_channel(const struct utra_sync *sync)
{
	return sync->link.state == UTRA_STATUS_CHANNEL_ESTABLISHING ||
	       sync->link.state == UTRA_STATUS_CHANNEL_ESTABLISHED;
}

/* The uplink may carry more than the DPCCH. */
static inline bool utra_sync_carries_data(const struct utra_sync *sync)
{
	return sync->transmitter == UTRA_STATUS_TRANSMITTER_ON ||
	       sync->transmitter == UTRA_STATUS_TRANSMITTER_FROZEN;
}

static inline bool utra_sync_follows_tpc(const struct utra_sync *sync)
{
	return sync->transmitter == UTRA_STATUS_TRANSMITTER_PREAMBLE ||
	       sync->transmitter == UTRA_STATUS_TRANSMITTER_ON;
}

/* Establishment and its preamble are over, so DTX may leave gaps. */
static inline bool utra_sync_past_preamble(const struct utra_sync *sync)
{
	return sync->started && !sync->preamble_left;
}

#endif /* UTRA_L1_FDD_SYNC_H */
