// SPDX-License-Identifier: GPL-2.0-only
/* The signatures and sub-channels of each ASC (TS 25.224 5.6.2, TS 25.331 8.6.6.29). */
#include "l1/engine.h"

static u8 set_of(const u16 *list, unsigned int count)
{
	u8 set = 0;

	while (count--)
		set |= BIT(list[count]);
	return set;
}

/* The members of @available at these @positions of its rising list */
static u8 pick(unsigned int available, u8 positions)
{
	unsigned int code;
	u8 set = 0;

	utra_tdd_each(code, available) {
		set |= (positions & 1) << code;
		positions >>= 1;
	}
	return set;
}

static int build_fpachs(struct utra_plan *plan, struct utra_refusal *why)
{
	const struct utra_params *params = &plan->params;
	unsigned int i, count = 0;

	for (i = 0; i < UTRA_MAX_FPACHS; i++) {
		const struct utra_fpach_params *fpach = &params->fpach[i];

		if (!fpach->present)
			continue;
		if (i != count++)
			return utra_refuse_section(why, FPACH, i,
						   "fpach sections must be numbered from 0 without a hole");
		if (fpach->prachs > fpach->length)
			return utra_refuse(why, FPACH, i, PRACHS,
					   "fpach.prachs must not be above fpach.length");
		if (!utra_tdd_is_uplink(params, fpach->prach_timeslot))
			return utra_refuse(why, FPACH, i, PRACH_TIMESLOT,
					   "fpach.prach-timeslot must not be above tdd-cell.uplink-timeslots");
	}
	if (utra_tdd_is_uplink(params, params->sync_ul.fpach_timeslot))
		return utra_refuse(why, SYNC_UL, 0, FPACH_TIMESLOT,
				   "sync-ul.fpach-timeslot must be 0 or above tdd-cell.uplink-timeslots");
	plan->tdd.access.fpachs = count ?: 1;
	return 0;
}

int utra_tdd_access_build(struct utra_plan *plan, struct utra_refusal *why)
{
	const struct utra_sync_ul_params *params = &plan->params.sync_ul;
	struct utra_tdd_access_plan *access = &plan->tdd.access;
	u8 e_rucch = set_of(params->e_rucch_signatures, params->n_e_rucch_signatures);
	u8 rach = set_of(params->signatures, params->n_signatures);
	u8 sub_channels = BIT(params->sub_channels) - 1;
	unsigned int i;

	/* The Node B tells the two by the signature alone. */
	if (rach & e_rucch)
		return utra_refuse(why, SYNC_UL, 0, E_RUCCH_SIGNATURES,
				   "sync-ul.e-rucch-signatures must not be among sync-ul.signatures");
	access->available = rach;

	for (i = 0; i < UTRA_MAX_TDD_ASCS; i++) {
		const struct utra_tdd_asc_params *asc = &plan->params.tdd_asc[i];
		u8 positions = set_of(asc->codes, asc->n_codes);

		if (positions >> max_t(int, hweight32(rach), hweight32(e_rucch)))
			return utra_refuse(why, TDD_ASC, i, CODES,
					   "tdd-asc.codes must be below the number of available signatures");
		access->signatures[UTRA_TDD_RACH][i] = pick(rach, positions ?: U8_MAX);
		access->signatures[UTRA_TDD_E_RUCCH][i] = pick(e_rucch, positions ?: U8_MAX);

		access->sub_channels[i] = set_of(asc->sub_channels, asc->n_sub_channels) ?:
					  sub_channels;
		if (access->sub_channels[i] & ~sub_channels)
			return utra_refuse(why, TDD_ASC, i, SUB_CHANNELS,
					   "tdd-asc.sub-channels must be below sync-ul.sub-channels");
	}
	return build_fpachs(plan, why);
}
