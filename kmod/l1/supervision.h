/* SPDX-License-Identifier: GPL-2.0-only */
/* Establishment and radio link failure (TS 25.331 8.5.4 and 8.5.6). */
#ifndef UTRA_L1_SUPERVISION_H
#define UTRA_L1_SUPERVISION_H

#include "l1/procedure.h"

enum utra_primitive {
	UTRA_NO_PRIMITIVE,
	UTRA_IN_SYNC,
	UTRA_OUT_OF_SYNC,
};

/**
 * struct utra_supervision - what RRC makes of the synchronisation primitives
 * @state: enum utra_status_channel
 * @last: the last enum utra_primitive reported
 * @index: of its events; 0 for the primary frequency
 * @t313_running: @timer is T313
 * @run: how many times in a row @last was reported
 * @in_syncs: in-sync primitives while establishing, for N312
 * @timer: frames left of T312 or T313
 */
struct utra_supervision {
	u8 state;
	u8 last;
	u8 index;
	bool t313_running;
	u16 run;
	u16 in_syncs;
	u16 timer;
};

/* Enters @state afresh, with no event. Establishing starts T312. */
void utra_supervision_enter(const struct utra_l1 *l1, struct utra_supervision *link, u8 state);

/* Takes a frame's primitive, with its @cause, and runs the timers. May change @link->state. */
void utra_supervision_frame(struct utra_l1 *l1, struct utra_supervision *link,
			    enum utra_primitive primitive, u8 cause);

void utra_supervision_fail(struct utra_l1 *l1, struct utra_supervision *link, u8 event, u8 cause);
void utra_supervision_snapshot(const struct utra_supervision *link,
			       struct utra_snapshot *snapshot);

#endif /* UTRA_L1_SUPERVISION_H */
