/* SPDX-License-Identifier: GPL-2.0-only */
/* Where each HS-DSCH cell is in the mailbox. */
#ifndef UTRA_L1_FDD_HS_MAILBOX_H
#define UTRA_L1_FDD_HS_MAILBOX_H

#include "l1/engine.h"

static inline bool utra_hs_has_more(const struct utra_input *in)
{
	return in->report.ext & cpu_to_le16(UTRA_HW_EXT_HS_REPORTS);
}

static inline const struct utra_hw_hs_rx *utra_hs_rx(const struct utra_input *in, unsigned int cell)
{
	static const struct utra_hw_hs_rx nothing;

	if (likely(cell < UTRA_HW_HS_FIRST_CELLS))
		return &in->report.hs.rx[cell];
	return utra_hs_has_more(in) ? &in->hs_reports.rx[cell - UTRA_HW_HS_FIRST_CELLS] : &nothing;
}

static inline s16 utra_hs_sinr(const struct utra_input *in, unsigned int cell)
{
	if (likely(cell < UTRA_HW_HS_FIRST_CELLS))
		return utra_level(cell ? in->report.hs.secondary_sinr : in->report.hs.cpich_sinr);
	if (!utra_hs_has_more(in))
		return UTRA_HW_NO_LEVEL;
	return utra_level(in->hs_reports.cpich_sinr[cell - UTRA_HW_HS_FIRST_CELLS]);
}

/* For writing: it adds the extension to the command if @cell needs that. */
static inline struct utra_hw_hs_cell_command *utra_hs_command(struct utra_output *out,
							      unsigned int cell)
{
	if (likely(cell < UTRA_HW_HS_FIRST_CELLS))
		return &out->command.hs.cell[cell];
	if (!(out->command.ext & cpu_to_le16(UTRA_HW_EXT_HS_COMMANDS))) {
		out->command.ext |= cpu_to_le16(UTRA_HW_EXT_HS_COMMANDS);
		out->hs_commands = (struct utra_hw_hs_commands){ };
	}
	return &out->hs_commands.cell[cell - UTRA_HW_HS_FIRST_CELLS];
}

#endif /* UTRA_L1_FDD_HS_MAILBOX_H */
