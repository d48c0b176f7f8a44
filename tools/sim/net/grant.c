// SPDX-License-Identifier: GPL-2.0-only
/* Grants as powers (TS 25.212 4.10.1A.1, TS 25.321 11.8.1.4). The table is recalled. */
#include "edch.h"
#include "l1/fdd/edch.h"

double edch_granted_power(unsigned int value)
{
	static const u8 fifteenths[] = {
		0, 0, 7, 11, 15, 19, 24, 27, 30, 34, 38, 42, 47, 53, 60, 67,
		75, 84, 95, 106, 119, 134, 150, 168, 95, 150, 119, 134, 150, 168, 150, 168,
	};
	static const u8 codes_from_24[] = { 4, 2, 4, 4, 4, 4, 6, 6 };
	double amplitude = fifteenths[value & UTRA_HW_GRANT_VALUE] / 15.0;

	return amplitude * amplitude * (value < 24 ? 1 : codes_from_24[value % 8]);
}

/* The amplitudes of TS 25.213 table 1B.1 are taken as 1 dB apart, with index 8 at 1. */
double edch_needed_power(const struct net *net, unsigned int etfci, unsigned int bits)
{
	const struct utra_edch_params *edch = &net->params->edch;
	unsigned int m = 0, reference;
	int codes;

	while (m + 2 < edch->n_reference && edch->reference[m + 2] <= etfci)
		m += 2;
	reference = utra_etfc_bits(edch, edch->reference[m]);
	codes = utra_etfc_codes(reference, edch_tti_slots(net), edch->max_codes,
				edch->puncture_limit);
	return net_linear(edch->reference[m + 1] - 8 + edch->harq_offset) * bits / reference *
	       (codes < UTRA_EDCH_MAX_CODES_2XSF4 ? 1 : 2 * (codes - UTRA_EDCH_MAX_CODES_SF4));
}
