/* SPDX-License-Identifier: GPL-2.0-only */
/* The engine's plan and state, and what its procedures share. */
#ifndef UTRA_L1_ENGINE_H
#define UTRA_L1_ENGINE_H

#include <utra_hw.h>

#include "l1/fdd/fdd.h"
#include "l1/params.h"
#include "l1/tdd/tdd.h"

_Static_assert(sizeof(struct utra_hw_report) == 64, "the ordinary report is 64 bytes");
_Static_assert(sizeof(struct utra_hw_command) == 64, "the ordinary command is 64 bytes");
_Static_assert(sizeof(struct utra_hw_setup) <= UTRA_HW_SETUP(1) - UTRA_HW_SETUP(0),
	       "the setup fits a bank");

/* Requests that the host can hand in with one report */
#define UTRA_HOST_REQUESTS	4

#define UTRA_EXT_MEMBER(bit, NAME, name) struct utra_hw_##name name;

/**
 * struct utra_input - all that one slot takes in, in the mailbox's byte order
 * @report: untrusted; its ext bits say which of the extensions below are valid
 * @host_request: requests that came by netlink; the list ends at a type of 0
 */
struct utra_input {
	struct utra_hw_report report;
	struct utra_hw_request host_request[UTRA_HOST_REQUESTS];

	UTRA_HW_REPORT_EXTS(UTRA_EXT_MEMBER)
} __attribute__((__aligned__(8)));

/**
 * struct utra_output - all that one slot gives out, in the mailbox's byte order
 * @command: its ext bits say which of the extensions below, events too, are valid
 */
struct utra_output {
	struct utra_hw_command command;

	UTRA_HW_COMMAND_EXTS(UTRA_EXT_MEMBER)
} __attribute__((__aligned__(8)));

/**
 * struct utra_board - what netlink cannot change
 * @max_power: 0.001 dBm
 * @capabilities: UTRA_HW_CAP_*
 */
struct utra_board {
	s32 max_power;
	u32 capabilities;
};

/**
 * struct utra_start - how to begin
 * @seed: of the random choices
 * @power: with @mid_call, the DPCCH power before the first slot, 0.001 dBm
 * @mid_call: if there is a link, begin in sync with the preamble over
 */
struct utra_start {
	u32 seed;
	s32 power;
	bool mid_call;
};

#define UTRA_NEXT_FRAME		(-1)

/**
 * struct utra_plan - a configuration, and all that can be worked out from it
 * @generation: the caller's number for it
 * @activation_cfn: set by the caller; 0 to 255, or UTRA_NEXT_FRAME
 * @bank: set by the caller; the setup bank that holds it, 0 or 1
 * @max_power: the power limit, in micro-dBm
 * @min_power: micro-dBm
 * @fdd: for ue.mode fdd
 * @tdd: for ue.mode lcr-tdd
 * @params: set by the caller
 */
struct utra_plan {
	u32 generation;
	s16 activation_cfn;
	u8 bank;
	s32 max_power;
	s32 min_power;
	union {
		struct utra_fdd_plan fdd;
		struct utra_tdd_plan tdd;
	};
	struct utra_params params;
};

/**
 * struct utra_l1 - the engine's state
 * @plan: in force
 * @next: waiting for its frame, or NULL
 * @counters: kept across starts; the driver counts here too
 * @number: the slot being answered, or last answered, as the mailbox counts
 * @frame: its frame, 0 to 4095; the low 8 bits are the CFN
 * @slot: its position in the frame; in TDD a slot is a sub-frame, so 0 or 1
 * @clocked: a report has set the three above
 * @start: as given
 * @random: state of the generator
 * @rscp: the last RSCP measured, 0.01 dBm, or UTRA_HW_NO_LEVEL
 * @mode: enum utra_ue_mode, which stays the same from a start on
 * @n_events: length of @event
 * @event: to go out with the next command
 * @fdd: for ue.mode fdd
 * @tdd: for ue.mode lcr-tdd
 *
 * From @number on it holds only integers of fixed width, and no pointer.
 */
struct utra_l1 {
	const struct utra_plan *plan;
	const struct utra_plan *next;
	struct utra_counters counters;

	u32 number;
	u16 frame;
	u8 slot;
	bool clocked;
	struct utra_start start;
	u32 random;
	s16 rscp;
	u8 mode;
	u8 n_events;
	struct utra_hw_event event[UTRA_HW_EVENTS];
	union {
		struct utra_fdd fdd;
		struct utra_tdd tdd;
	};
};

/* Queues an event. It is stamped with the slot whose command carries it. */
void utra_emit(struct utra_l1 *l1, u8 type, u8 cause, u8 index, s16 value);

/* Counts a request as refused, and says so by an event. */
void utra_request_refused(struct utra_l1 *l1, u8 type, u8 tag, u8 cause);

static inline s16 utra_level(__le16 level)
{
	return (s16)le16_to_cpu(level);
}

/* FDD: units from the start of this frame to that of the uplink subframe at timeline bit @bit */
static inline int utra_subframe_start(const struct utra_l1 *l1, unsigned int bit)
{
	return (l1->slot - l1->fdd.phase) * UTRA_SLOT_UNITS +
	       ((int)bit - UTRA_NOW) * UTRA_SUBFRAME_UNITS;
}

static inline void utra_command_flag(struct utra_hw_command *cmd, u16 flags)
{
	cmd->flags |= cpu_to_le16(flags);
}

#endif /* UTRA_L1_ENGINE_H */
