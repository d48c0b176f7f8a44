/* SPDX-License-Identifier: GPL-2.0-only */
/* Synchronisation primitives and out-of-sync handling (TS 25.224 5.3.2, 5.2.4.1). */
#ifndef UTRA_L1_TDD_SYNC_H
#define UTRA_L1_TDD_SYNC_H

#include "l1/supervision.h"

#define UTRA_TDD_SYNC_FRAMES	16	/* 160 ms */
#define UTRA_TDD_LONG_FRAMES	32	/* 320 ms */

/**
 * struct utra_tdd_sync - the dedicated channel's state
 * @link: RRC's view
 * @untimed: nothing is sent until an FPACH has given the timing
 * @shut_off: the downlink's quality has turned the transmitter off
 * @crc: a block passed its CRC in this frame
 * @special: a special burst better than Qin came in this frame
 * @frames: whole frames measured, up to UTRA_TDD_LONG_FRAMES
 * @established: frames since the establishment, up to UTRA_TDD_SYNC_FRAMES
 * @since_crc: frames since a good CRC, up to U8_MAX
 * @since_special: the same for a special burst better than Qout
 * @next: where in @errors this frame is
 * @errors: the error rates of each frame's two sub-frames, added
 */
struct utra_tdd_sync {
	struct utra_supervision link;
	bool untimed;
	bool shut_off;
	bool crc;
	bool special;
	u8 frames;
	u8 established;
	u8 since_crc;
	u8 since_special;
	u8 next;
	u16 errors[UTRA_TDD_LONG_FRAMES];
};

static inline bool utra_tdd_sync_has_channel(const struct utra_tdd_sync *sync)
{
	return sync->link.state == UTRA_STATUS_CHANNEL_ESTABLISHING ||
	       sync->link.state == UTRA_STATUS_CHANNEL_ESTABLISHED;
}

/* Whether nothing at all may be sent, not even a signature */
static inline bool utra_tdd_sync_silenced(const struct utra_tdd_sync *sync)
{
	return utra_tdd_sync_has_channel(sync) && sync->shut_off;
}

static inline bool utra_tdd_sync_sends(const struct utra_tdd_sync *sync)
{
	return utra_tdd_sync_has_channel(sync) && !sync->untimed && !sync->shut_off;
}

/* Sets a channel up: afresh, or as if it had been perfect for long. */
void utra_tdd_sync_begin(struct utra_l1 *l1, bool mid_call);
void utra_tdd_sync_release(struct utra_l1 *l1);

/* An FPACH has given the uplink's timing. */
void utra_tdd_sync_timed(struct utra_l1 *l1);
void utra_tdd_sync_fail(struct utra_l1 *l1, u8 cause);
void utra_tdd_sync_finish(struct utra_l1 *l1, const struct utra_hw_report *report,
			  const struct utra_hw_tdd_rx *rx);

#endif /* UTRA_L1_TDD_SYNC_H */
