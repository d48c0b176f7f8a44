// SPDX-License-Identifier: GPL-2.0-only
/* The accelerator's receiver of the E-HICH, E-RGCH and E-AGCH (TS 25.211 7.10 to 7.12). */
#include "sim/edch_rx.h"

/* In units of 256 chips */
#define SLOT		10
#define SUBFRAME	30
#define FRAME		150
#define T0		4
#define TAU_E_AGCH	20
#define REPORT_LEAD	2

void sim_edch_rx_follow(struct sim_edch_rx *rx, const struct utra_hw_setup *setup,
			const struct utra_output *out, u32 number)
{
	if (le16_to_cpu(out->command.ext) & UTRA_HW_EXT_COMMON_HICH) {
		rx->common = out->common_hich;
		rx->short_tti = rx->common.short_tti;
		rx->origin = number;
	}
	for (unsigned int link = 0; link < UTRA_HW_LINKS; link++) {
		if (setup->link[link].flags & UTRA_HW_LINK_PRESENT) {
			rx->common = (struct utra_hw_common_hich){ };
			rx->short_tti = le16_to_cpu(setup->flags) & UTRA_HW_SETUP_EDCH_2MS;
			rx->origin = 0;
			break;
		}
	}
}

bool sim_edch_starts(const struct sim_edch_rx *rx, const struct utra_hw_edch_set *set,
		     unsigned int channel, u32 number, struct sim_edch_burst *burst)
{
	const struct utra_hw_edch_cell *cell = &set->cell[sim_edch_cell(set, channel)];
	int t = (cell->frame_offset + rx->common.frame_offset) % FRAME, tau = TAU_E_AGCH;
	int period = rx->short_tti ? SUBFRAME : FRAME, start;
	bool hich = channel < UTRA_HW_E_RGCH(0);

	burst->slots = period / SLOT;
	if (channel == UTRA_HW_E_AGCH) {
		if (!set->identities)
			return false;
	} else if (!(cell->flags & (hich ? UTRA_HW_EDCH_HAS_HICH : UTRA_HW_EDCH_HAS_RGCH))) {
		return false;
	} else if (hich || cell->flags & UTRA_HW_EDCH_SERVING_SET) {
		tau += SUBFRAME * utra_floor_div(rx->short_tti ? t + 50 : t - 70, SUBFRAME);
		burst->slots = rx->short_tti ? 3 : 12;
	} else {
		period = FRAME;
		burst->slots = FRAME / SLOT;
	}

	/* From the uplink subframe or frame with its number, and then from this slot */
	start = tau - t - T0;
	burst->offset = (start - (int)((number - rx->origin) % (FRAME / SLOT)) * SLOT + 2 * FRAME) %
			period;
	burst->namesake = (burst->offset - start) / SLOT;
	return burst->offset < SLOT;
}

void sim_edch_rx_put(struct sim_edch_rx *rx, unsigned int frequency, unsigned int channel,
		     u32 number, const struct sim_edch_burst *burst, int value)
{
	u32 due = number + burst->slots + DIV_ROUND_UP(burst->offset + REPORT_LEAD, SLOT);

	if (channel != UTRA_HW_E_AGCH)
		value = clamp_t(int, value, -UTRA_HW_EDCH_SOFT_MAX, UTRA_HW_EDCH_SOFT_MAX) &
			((1 << UTRA_HW_EDCH_SOFT_BITS) - 1);
	rx->due[frequency][due % SIM_EDCH_RX_SLOTS] |= (u64)value << UTRA_HW_EDCH_SHIFT(channel);
}

void sim_edch_rx_report(struct sim_edch_rx *rx, struct utra_input *in, u32 number)
{
	unsigned int i = number % SIM_EDCH_RX_SLOTS;

	in->report.edch.channels = __cpu_to_le64(rx->due[0][i]);
	in->secondary_report.edch.channels = __cpu_to_le64(rx->due[1][i]);
	rx->due[0][i] = 0;
	rx->due[1][i] = 0;
}
