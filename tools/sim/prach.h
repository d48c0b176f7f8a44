/* SPDX-License-Identifier: GPL-2.0-only */
/* The accelerator's part in a random access: the PRACH, and the AICH receiver. */
#ifndef SIM_PRACH_H
#define SIM_PRACH_H

#include "l1/engine.h"

/* An @answer on its way, for the report of @row; zeroed, there is none. */
struct sim_aich {
	struct utra_hw_aich answer;
	u32 row;
};

/* Whether the command sends this UTRA_HW_PRACH_* */
static inline bool sim_prach_part(const struct utra_output *out, unsigned int part)
{
	return le16_to_cpu(out->command.ext) & UTRA_HW_EXT_PRACH && out->prach.part == part;
}

/* Slots from the start of a preamble to that of its downlink access slot (TS 25.211 7.3) */
static inline unsigned int sim_aich_delay(const struct utra_hw_setup *setup)
{
	return setup->rach.aich_timing ? 5 : 3;
}

/* Answers the preamble that starts in @row. An indicator takes most of two slots. */
static inline void sim_aich_send(struct sim_aich *aich, u32 row, const struct utra_hw_setup *setup,
				 const struct utra_hw_aich *answer)
{
	*aich = (struct sim_aich){ *answer, row + sim_aich_delay(setup) + 2 };
}

static inline void sim_aich_report(const struct sim_aich *aich, u32 row, struct utra_input *in)
{
	if (!aich->answer.ai || aich->row != row)
		return;
	in->aich = aich->answer;
	in->report.ext |= cpu_to_le16(UTRA_HW_EXT_AICH);
}

#endif /* SIM_PRACH_H */
