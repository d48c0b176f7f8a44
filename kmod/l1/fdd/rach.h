/* SPDX-License-Identifier: GPL-2.0-only */
/* Physical random access (6.1, 6.1A). */
#ifndef UTRA_L1_FDD_RACH_H
#define UTRA_L1_FDD_RACH_H

#include "l1/procedure.h"

#define UTRA_SUB_CHANNELS	12

/* What a preamble asks for */
enum utra_rach_kind {
	UTRA_RACH_MESSAGE,
	UTRA_RACH_EDCH,
	UTRA_RACH_EDCH_2MS,	/* the 2 ms TTI that is offered beside one of 10 ms */
	UTRA_RACH_TRIGGERED,
	UTRA_RACH_KINDS
};

/**
 * struct utra_rach_pool - the preambles of one kind
 * @signatures: a bit for each; 0 if the cell does not offer this kind
 * @scrambling_code: its number
 * @first_resource: the default resource of the lowest signature
 */
struct utra_rach_pool {
	u16 signatures;
	u8 scrambling_code;
	u8 first_resource;
};

/**
 * struct utra_rach_class - what an access service class may use
 * @signatures: a bit for each, by enum utra_rach_kind
 * @sub_channels: a bit for each, when asking to send a message
 * @edch_sub_channels: and when asking for a resource
 */
struct utra_rach_class {
	u16 signatures[UTRA_RACH_KINDS];
	u16 sub_channels;
	u16 edch_sub_channels;
};

/**
 * struct utra_rach_format - a transport format of the message
 * @gain: total power over that of the control part, micro-dB
 * @size: bits, or 0 for any
 * @betas: 16 beta_c + beta_d
 * @pp_m: dB
 */
struct utra_rach_format {
	s32 gain;
	u16 size;
	u8 betas;
	s8 pp_m;
};

/**
 * struct utra_rach_plan - all that an access relies on from its start to its end
 * @uarfcn: the carrier
 * @aich_delay: tau_p-a, slots
 * @message_slots: length of a message
 * @pool: by enum utra_rach_kind
 * @asc: by number
 * @group: the sub-channels of each R99 group
 * @formats: a bit for each entry of @format that exists
 * @format: by number
 */
struct utra_rach_plan {
	u16 uarfcn;
	u8 aich_delay;
	u8 message_slots;
	struct utra_rach_pool pool[UTRA_RACH_KINDS];
	struct utra_rach_class asc[UTRA_MAX_ASCS];
	u16 group[UTRA_SUB_CHANNELS];
	u32 formats;
	struct utra_rach_format format[UTRA_MAX_PRACH_TFS];
};

/**
 * struct utra_rach - an access
 * @stage: enum utra_status_access; it names the next step
 * @wait: slots until that step
 * @tag: the request's
 * @asc: the request's
 * @flags: the request's, with the TTI as last updated
 * @format: of the message
 * @block_bytes: length of a block that came by netlink
 * @late: the accelerator's count of late commands when it began
 * @kind: enum utra_rach_kind of the last preamble
 * @short_tti: that preamble asked for the 2 ms TTI
 * @signature: of that preamble
 * @preambles: sent so far
 * @counter: the Preamble Retransmission Counter
 * @nacks: after which the access went on
 * @message_slot: slots of the message sent so far
 * @draws: persistence draws lost
 * @sub_channels: a bit for each that this access uses
 * @access_slot: of the next or last preamble, counted from SFN 0
 * @began: the slot that took the request, as the mailbox counts
 * @commanded: the Commanded Preamble Power, micro-dBm
 * @power: of the last preamble, micro-dBm
 */
struct utra_rach {
	u8 stage;
	u8 wait;
	u8 tag;
	u8 asc;
	u8 flags;
	u8 format;
	u8 block_bytes;
	u8 late;
	u8 kind;
	bool short_tti;
	u8 signature;
	u8 preambles;
	u8 counter;
	u8 nacks;
	u8 message_slot;
	u16 draws;
	u16 sub_channels;
	u16 access_slot;
	u32 began;
	s32 commanded;
	s32 power;
};

int utra_rach_build(struct utra_plan *plan, struct utra_refusal *why);
void utra_rach_setup(const struct utra_plan *plan, struct utra_hw_setup *setup);
u8 utra_rach_request(struct utra_l1 *l1, const struct utra_hw_request *request);

/* The enum utra_rach_kind of a preamble that is sent for a request with @flags */
unsigned int utra_rach_kind(const struct utra_plan *plan, u8 flags);

/* Ends an access, if there is one, with an event. */
void utra_rach_abort(struct utra_l1 *l1, u8 cause);

/* The same, and gives up a common E-DCH resource, when the slots stop or jump. */
void utra_rach_halt(struct utra_l1 *l1, u8 cause);

/* Whether the slot just answered began an access for @request */
bool utra_rach_began(const struct utra_l1 *l1, const struct utra_hw_request *request);

#endif /* UTRA_L1_FDD_RACH_H */
