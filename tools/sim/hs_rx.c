// SPDX-License-Identifier: GPL-2.0-only
/* The accelerator's HS-SCCH and HS-PDSCH receiver. Times are units of 256 chips. */
#include "hs_rx.h"

#define SLOT		10
#define SUBFRAME	30
#define T0		4	/* the uplink frame follows the downlink's by 1024 chips */
#define REPORT_LEAD	2	/* a report is made 512 chips before its slot */

int sim_hs_scch_offset(const struct utra_hw_setup *setup, u32 number)
{
	unsigned int frame_offset = setup->link[setup->serving_link % UTRA_HW_LINKS].frame_offset;
	unsigned int into_subframe, wait;

	if (!(le16_to_cpu(setup->flags) & UTRA_HW_SETUP_HSDPA))
		return -1;

	/* Subframe 0 starts with the P-CCPCH frame. */
	into_subframe = (number % 3 * SLOT + T0 + frame_offset) % SUBFRAME;
	wait = (SUBFRAME - into_subframe) % SUBFRAME;
	return wait < SLOT ? (int)wait : -1;
}

struct sim_hs_subframe *sim_hs_rx_receive(struct sim_hs_rx *rx, u32 number, unsigned int offset,
					  const struct utra_hw_hs_command *cmd,
					  const struct sim_hs_subframe *subframe)
{
	struct sim_hs_reception *r = &rx->reception[rx->next];

	if (!(cmd->flags & UTRA_HW_HS_SCCH) || cmd->scch_offset != offset ||
	    !(cmd->monitor & BIT(subframe->channel)))
		return NULL;

	rx->next = (rx->next + 1) % SIM_HS_IN_FLIGHT;
	rx->in_flight += !r->active;
	*r = (struct sim_hs_reception){
		.subframe = *subframe, .number = number, .offset = offset, .active = true,
	};
	return &r->subframe;
}

void sim_hs_rx_command(struct sim_hs_rx *rx, const struct utra_hw_hs_command *cmd)
{
	if (cmd->flags & UTRA_HW_HS_PDSCH)
		rx->reception[rx->last_part1].decode = true;
}

/* Slots from the one in which @r started to the first whose report holds what ends at @end */
static u32 known_after(const struct sim_hs_reception *r, unsigned int end)
{
	return DIV_ROUND_UP(r->offset + end + REPORT_LEAD, SLOT);
}

static void report_part1(const struct sim_hs_subframe *sf, struct utra_hw_hs_report *report)
{
	report->scch = UTRA_HW_SCCH_PART1;
	report->channel = sf->channel;
	report->codes = sf->codes;
	report->modulation = sf->modulation;
}

static void report_part2(const struct sim_hs_subframe *sf, struct utra_hw_hs_report *report)
{
	if (sf->scch_bad) {
		report->scch = UTRA_HW_SCCH_BAD_CRC;
		return;
	}
	report->scch = UTRA_HW_SCCH_PART2;
	report->process = sf->process;
	report->order = sf->order;
	report->order_bits = sf->order_bits;
}

void sim_hs_rx_report(struct sim_hs_rx *rx, u32 number, struct utra_hw_hs_report *report)
{
	for (unsigned int i = 0; rx->in_flight && i < SIM_HS_IN_FLIGHT; i++) {
		struct sim_hs_reception *r = &rx->reception[i];
		const struct sim_hs_subframe *sf = &r->subframe;
		u32 age = number - r->number + (number < r->number ? UTRA_HW_SLOT_PERIOD : 0);

		if (!r->active)
			continue;

		if (age == known_after(r, SIM_HS_PART1_END)) {
			report_part1(sf, report);
			rx->last_part1 = i;
		} else if (age == known_after(r, SIM_HS_SCCH_END)) {
			report_part2(sf, report);
		} else if (age >= known_after(r, SIM_HS_PDSCH_END) + sf->crc_delay) {
			if (r->decode && !sf->scch_bad && sf->crc != UTRA_HW_CRC_NONE) {
				report->crc = sf->crc;
				report->crc_delay = sf->crc_delay;
			}
			r->active = false;
			rx->in_flight--;
		}
	}
}
