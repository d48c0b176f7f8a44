// SPDX-License-Identifier: GPL-2.0-only
/* The accelerator's HS-SCCH and HS-PDSCH receiver. Times are units of 256 chips. */
#include "hs_rx.h"

#define SLOT		10
#define SUBFRAME	30
#define T0		4	/* the uplink frame follows the downlink's by 1024 chips */
#define REPORT_LEAD	2	/* a report is made 512 chips before its slot */
#define FRAME_SLOTS	15
/* A PICH frame ends three slots before the P-CCPCH's. */
#define PICH_REPORT	13

const struct utra_hw_hs_cell_command *sim_hs_command(const struct utra_output *out,
						     unsigned int cell)
{
	static const struct utra_hw_hs_cell_command nothing;

	if (cell < UTRA_HW_HS_FIRST_CELLS)
		return &out->command.hs.cell[cell];
	if (le16_to_cpu(out->command.ext) & UTRA_HW_EXT_HS_COMMANDS)
		return &out->hs_commands.cell[cell - UTRA_HW_HS_FIRST_CELLS];
	return &nothing;
}

static struct utra_hw_hs_reports *more_cells(struct utra_input *in)
{
	if (!(le16_to_cpu(in->report.ext) & UTRA_HW_EXT_HS_REPORTS)) {
		in->report.ext |= cpu_to_le16(UTRA_HW_EXT_HS_REPORTS);
		for (int i = 0; i < UTRA_HW_HS_MORE_CELLS; i++)
			in->hs_reports.cpich_sinr[i] = cpu_to_le16(UTRA_HW_NO_LEVEL);
	}
	return &in->hs_reports;
}

void sim_hs_report_sinr(struct utra_input *in, unsigned int cell, s16 sinr)
{
	if (cell >= UTRA_HW_HS_FIRST_CELLS)
		more_cells(in)->cpich_sinr[cell - UTRA_HW_HS_FIRST_CELLS] = cpu_to_le16(sinr);
	else if (cell)
		in->report.hs.secondary_sinr = cpu_to_le16(sinr);
	else
		in->report.hs.cpich_sinr = cpu_to_le16(sinr);
}

bool sim_hs_paging_occasion(const struct utra_hw_setup *setup, u32 number)
{
	unsigned int cycle = le16_to_cpu(setup->hs.paging_cycle);

	return cycle && number % FRAME_SLOTS == PICH_REPORT &&
	       number / FRAME_SLOTS % cycle == le16_to_cpu(setup->hs.paging_occasion);
}

static void follow_resource(struct sim_hs_rx *rx, const struct utra_output *out)
{
	if (le16_to_cpu(out->command.ext) & UTRA_HW_EXT_RESOURCE) {
		bool granted = out->resource.flags & UTRA_HW_RESOURCE_HELD;

		rx->wait = granted ? out->resource.wait : 0;
		rx->held = granted && !rx->wait;
		rx->delay = (out->resource.frame_offset + T0) % SLOT;
	} else if (rx->wait && !--rx->wait) {
		rx->held = true;
	}
}

static int scch_offset(const struct sim_hs_rx *rx, const struct utra_hw_setup *setup)
{
	const struct utra_hw_link *link = &setup->link[setup->serving_link % UTRA_HW_LINKS];
	unsigned int delay = rx->held ? rx->delay : 0, wait;

	if (!(le16_to_cpu(setup->flags) & UTRA_HW_SETUP_HSDPA))
		return -1;
	if (link->flags & UTRA_HW_LINK_PRESENT)
		delay = T0 + link->frame_offset;

	/* Subframe 0 starts with the P-CCPCH frame. */
	wait = (SUBFRAME - (rx->number % 3 * SLOT + delay) % SUBFRAME) % SUBFRAME;
	return wait < SLOT ? (int)wait : -1;
}

int sim_hs_rx_command(struct sim_hs_rx *rx, const struct utra_hw_setup *setup, u32 number,
		      const struct utra_output *out)
{
	for (unsigned int rest = rx->busy; rest; rest &= rest - 1) {
		struct sim_hs_cell *cell = &rx->cell[__ffs(rest)];
		struct sim_hs_reception *r = cell->part1;

		if (r)
			r->decode = sim_hs_command(out, __ffs(rest))->flags &
				    (r->subframe.blind ? UTRA_HW_HS_BLIND : UTRA_HW_HS_PDSCH);
		cell->part1 = NULL;
	}
	follow_resource(rx, out);
	rx->number = number;
	rx->offset = scch_offset(rx, setup);
	return rx->offset;
}

static bool monitored(const struct utra_hw_hs_cell_command *cmd, const struct sim_hs_subframe *sf)
{
	if (!(cmd->flags & UTRA_HW_HS_SCCH))
		return false;
	if (sf->flags & UTRA_HW_RX_BCCH)
		return !sf->channel && cmd->monitor & UTRA_HW_MONITOR_BCCH;
	return sf->blind || cmd->monitor & BIT(sf->channel);
}

struct sim_hs_reception *sim_hs_rx_receive(struct sim_hs_rx *rx, unsigned int cell,
					   const struct utra_output *out,
					   const struct sim_hs_subframe *subframe)
{
	struct sim_hs_cell *c = &rx->cell[cell];
	struct sim_hs_reception *r = &c->reception[c->next];

	if (out->command.hs.scch_offset != rx->offset ||
	    !monitored(sim_hs_command(out, cell), subframe))
		return NULL;

	rx->busy |= BIT(cell);
	c->in_flight |= BIT(c->next);
	c->next = (c->next + 1) % SIM_HS_IN_FLIGHT;
	*r = (struct sim_hs_reception){ *subframe, rx->number, rx->offset };
	return r;
}

/* Slots from the one in which @r started to the first whose report holds what ends at @end */
static u32 known_after(const struct sim_hs_reception *r, unsigned int end)
{
	return DIV_ROUND_UP(r->offset + end + REPORT_LEAD, SLOT);
}

static void report_part1(const struct sim_hs_subframe *sf, struct utra_hw_hs_rx *report)
{
	report->scch = UTRA_HW_SCCH_PART1;
	report->channel = sf->channel;
	report->codes = sf->codes;
	report->modulation = sf->modulation;
	report->flags |= sf->flags & (UTRA_HW_RX_TWO_BLOCKS | UTRA_HW_RX_BCCH);
}

static void report_part2(const struct sim_hs_subframe *sf, struct utra_hw_hs_rx *report)
{
	if (sf->scch_bad) {
		report->scch = UTRA_HW_SCCH_BAD_CRC;
		return;
	}
	report->scch = UTRA_HW_SCCH_PART2;
	report->process = sf->process;
	report->order = sf->order;
	report->order_bits = sf->order_bits;
	report->flags |= sf->flags & UTRA_HW_RX_TYPE_2;
}

static void report_crc(const struct sim_hs_subframe *sf, struct utra_hw_hs_rx *report)
{
	if (sf->scch_bad || sf->crc == UTRA_HW_CRC_NONE)
		return;
	report->crc = sf->crc;
	report->crc_delay = sf->crc_delay;
	report->flags = (report->flags & ~UTRA_HW_RX_SECOND_GOOD) |
			(sf->flags & UTRA_HW_RX_SECOND_GOOD);
}

static void report_cell(struct sim_hs_cell *cell, u32 number, struct utra_hw_hs_rx *report)
{
	for (unsigned int rest = cell->in_flight; rest; rest &= rest - 1) {
		struct sim_hs_reception *r = &cell->reception[__ffs(rest)];
		const struct sim_hs_subframe *sf = &r->subframe;
		u32 age = number - r->number + (number < r->number ? UTRA_HW_SLOT_PERIOD : 0);

		if (age == known_after(r, SIM_HS_PART1_END)) {
			if (!sf->blind)
				report_part1(sf, report);
			cell->part1 = r;
		} else if (age == known_after(r, SIM_HS_SCCH_END)) {
			if (!sf->blind)
				report_part2(sf, report);
		} else if (age >= known_after(r, SIM_HS_PDSCH_END) + sf->crc_delay) {
			if (r->decode)
				report_crc(sf, report);
			cell->in_flight &= ~BIT(__ffs(rest));
		}
	}
}

void sim_hs_rx_report(struct sim_hs_rx *rx, u32 number, struct utra_input *in)
{
	for (unsigned int rest = rx->busy; rest; rest &= rest - 1) {
		unsigned int n = __ffs(rest);

		report_cell(&rx->cell[n], number,
			    n < UTRA_HW_HS_FIRST_CELLS ? &in->report.hs.rx[n] :
			    &more_cells(in)->rx[n - UTRA_HW_HS_FIRST_CELLS]);
		if (!rx->cell[n].in_flight)
			rx->busy &= ~BIT(n);
	}
}
