/* SPDX-License-Identifier: GPL-2.0-only */
/* Site selection diversity transmission (R99 5.2.1.4). */
#ifndef UTRA_L1_FDD_SSDT_H
#define UTRA_L1_FDD_SSDT_H

#include "l1/procedure.h"

#define UTRA_SSDT_IDS		8
/* In place of an identity: every cell is primary. */
#define UTRA_SSDT_ALL		UTRA_SSDT_IDS
/* An identity that ends in uplink slot j acts in downlink slot j + 1 + T_os. */
#define UTRA_SSDT_DELAY		3

/**
 * struct utra_ssdt_plan - the identities
 * @bits: of the S field; 0 without SSDT, or without a link
 * @slots: of an identity that is not punctured
 * @id: of each link
 * @links: a bit for the link that has each identity
 * @frame: each identity's S fields through a frame, two bits a slot from bit 0
 */
struct utra_ssdt_plan {
	u8 bits;
	u8 slots;
	u8 id[UTRA_MAX_LINKS];
	u8 links[UTRA_SSDT_IDS + 1];
	u32 frame[UTRA_SSDT_IDS];
};

/**
 * struct utra_ssdt - site selection; cells are known by their identities
 * @strongest: in the last measurement
 * @primary: being sent
 * @chosen: @primary has been set since the start
 * @sent: slots of that identity which have gone out
 * @told: the last whole identity after each of the last slots, newest first
 */
struct utra_ssdt {
	u8 strongest;
	u8 primary;
	bool chosen;
	u8 sent;
	u8 told[UTRA_SSDT_DELAY];
};

/* The links that the last whole identity has made primary */
#define utra_ssdt_primaries(l1) ((l1)->plan->fdd.ssdt.links[(l1)->fdd.ssdt.told[0]])

/* Fills in the plan's bits, slots and frame. */
void utra_ssdt_encode(struct utra_ssdt_plan *plan, const struct utra_ssdt_params *keys);

#endif /* UTRA_L1_FDD_SSDT_H */
