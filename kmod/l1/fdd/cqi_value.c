// SPDX-License-Identifier: GPL-2.0-only
/* From measurements to a CQI, and for MIMO to the number of blocks and the PCI (6A.2). */
#include "l1/fdd/hs_mailbox.h"

/* Type A values from here on are for two blocks. */
#define FIRST_DUAL_VALUE	(UTRA_MAX_CQI + 1)

/* How many of @count rising thresholds, 31 at most, @level reaches */
static unsigned int rows_reached(const s16 *threshold, unsigned int count, int level)
{
	unsigned int rows = 0, step;

#pragma GCC unroll 5
	for (step = 16; step; step /= 2)
		if (rows + step <= count && level >= threshold[rows + step - 1])
			rows += step;
	return rows;
}

static void note(struct utra_cqi *cqi, unsigned int n, s16 sinr)
{
	s16 *last = cqi->cell[n].sinr;

	if (sinr == UTRA_HW_NO_LEVEL)
		return;
	if (unlikely(!(cqi->measured & BIT(n)))) {
		cqi->measured |= BIT(n);
		last[0] = sinr;
		last[1] = sinr;
	}
	last[2] = last[1];
	last[1] = last[0];
	last[0] = sinr;
}

static noinline void note_streams(struct utra_cqi *cqi, unsigned int n, const struct utra_hw_hs_streams *in)
{
	unsigned int pci;

	if (utra_level(in->single[0]) == UTRA_HW_NO_LEVEL)
		return;
	for (pci = 0; pci < UTRA_HW_PCIS; pci++) {
		cqi->cell[n].single[pci] = utra_level(in->single[pci]);
		cqi->cell[n].dual[pci] = utra_level(in->dual[pci]);
	}
	cqi->streams |= BIT(n);
}

static noinline void choose_one_block(struct utra_cqi_cell *cell, const struct utra_cqi_table *table,
				      int offset)
{
	unsigned int best = 0, pci;

	for (pci = 1; pci < UTRA_HW_PCIS; pci++)
		if (cell->single[pci] > cell->single[best])
			best = pci;
	cell->value = rows_reached(table->threshold, UTRA_MAX_CQI, cell->single[best] + offset);
	cell->flags = best << UTRA_HW_HS_PCI_SHIFT;
}

/* Two blocks are preferred if together they carry more. The better stream is the primary one. */
static noinline void try_two_blocks(struct utra_cqi_cell *cell, const struct utra_cqi_table *table,
				    int offset)
{
	unsigned int most = utra_cqi_bits(table, cell->value), pair;

	for (pair = 0; pair < UTRA_HW_PCIS / 2; pair++) {
		unsigned int other = UTRA_HW_PCIS - 1 - pair;
		unsigned int pci = cell->dual[other] > cell->dual[pair] ? other : pair;
		unsigned int first = rows_reached(table->dual_threshold, UTRA_DUAL_CQIS - 1,
						  cell->dual[pci] + offset);
		unsigned int second = rows_reached(table->dual_threshold, UTRA_DUAL_CQIS - 1,
						   cell->dual[UTRA_HW_PCIS - 1 - pci] + offset);
		unsigned int bits = utra_cqi_dual_bits(table, first) +
				    utra_cqi_dual_bits(table, second);

		if (bits <= most)
			continue;
		most = bits;
		cell->value = UTRA_DUAL_CQIS * first + second + FIRST_DUAL_VALUE;
		cell->flags = pci << UTRA_HW_HS_PCI_SHIFT;
	}
}

void utra_cqi_value(struct utra_l1 *l1, unsigned int n, bool type_a, const struct utra_input *in)
{
	const struct utra_fdd_plan *plan = &l1->plan->fdd;
	const struct utra_cqi_table *table = &plan->cqi.table[plan->hs.qam64 >> n & 1];
	struct utra_cqi *cqi = &l1->fdd.cqi;
	struct utra_cqi_cell *cell = &cqi->cell[n];
	int offset = plan->cqi.power_offset[n];

	if (!(cqi->measured & BIT(n)))
		note(cqi, n, utra_hs_sinr(in, n));

	cell->value = 0;
	cell->flags = 0;
	if (unlikely(cqi->streams & BIT(n))) {
		choose_one_block(cell, table, offset);
		if (type_a)
			try_two_blocks(cell, table, offset);
	} else if (cqi->measured & BIT(n)) {
		int mean = utra_floor_div(cell->sinr[0] + cell->sinr[1] + cell->sinr[2],
					  UTRA_CQI_SLOTS);

		cell->value = rows_reached(table->threshold, UTRA_MAX_CQI, mean + offset);
	}
	if (type_a)
		cell->flags |= UTRA_HW_HS_TYPE_A;
}

void utra_cqi_finish(struct utra_l1 *l1, const struct utra_input *in)
{
	struct utra_cqi *cqi = &l1->fdd.cqi;
	unsigned int active = l1->fdd.hs.active, rest;

	note(cqi, 0, utra_hs_sinr(in, 0));
	/* What was measured before a cell was deactivated is forgotten. */
	if (unlikely((cqi->measured | cqi->streams) & ~active)) {
		cqi->measured &= active;
		cqi->streams &= active;
	}
	if (active & BIT(1))
		note(cqi, 1, utra_hs_sinr(in, 1));
	if (likely(!in->report.ext))
		return;

	for (rest = active & ~utra_run(0, UTRA_HW_HS_FIRST_CELLS); rest; rest &= rest - 1)
		note(cqi, __ffs(rest), utra_hs_sinr(in, __ffs(rest)));

	if (likely(!(in->report.ext & cpu_to_le16(UTRA_HW_EXT_HS_MIMO))))
		return;
	for (rest = active & l1->plan->fdd.hs.mimo; rest; rest &= rest - 1)
		note_streams(cqi, __ffs(rest), &in->hs_mimo.cell[__ffs(rest)]);
}
