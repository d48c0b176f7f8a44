// SPDX-License-Identifier: GPL-2.0-only
/* Uplink DPCCH slot formats (TS 25.211 5.2.1.1), and what follows from their pilots. */
#include "l1/engine.h"

/* A format with a TFCI gives it one pilot bit in variant A, and two in B. */
static const struct {
	u8 pilots;
	bool tfci;
} slot_formats[] = {
	{ 6, true }, { 8, false }, { 5, true }, { 7, false }, { 6, false }, { 5, true },
};

#define LEAST_SLOTS_FOR_A	10

/* 10 log10 of 3 to 8 pilot bits, micro-dB */
static const s32 pilot_energy[] = {
	[3] = 4771213, 6020600, 6989700, 7781513, 8450980, 9030900,
};

/* sqrt(a / b) / 15 in 2^-32, for a / b below 4 */
static u32 amplitude_scale(u32 a, u32 b)
{
	return utra_sqrt(div_u64(~0ULL, 225 * b) * a);
}

int utra_format_build(struct utra_plan *plan, struct utra_refusal *why)
{
	unsigned int number = plan->params.dpch.slot_format, idle;
	unsigned int normal = slot_formats[number].pilots;

	for (idle = 0; idle < UTRA_FORMATS; idle++) {
		struct utra_format *format = &plan->fdd.format[idle];

		format->slot_format = number;
		format->pilots = normal;
		format->slots = UTRA_FRAME_SLOTS - idle;
		if (idle && slot_formats[number].tfci) {
			bool a = format->slots >= LEAST_SLOTS_FOR_A;

			format->slot_format |= a ? UTRA_HW_FORMAT_A : UTRA_HW_FORMAT_B;
			format->pilots -= a ? 1 : 2;
		}
		format->power_offset = pilot_energy[normal] - pilot_energy[format->pilots];
		format->slot_scale = amplitude_scale(format->pilots, normal);
		format->frame_scale = amplitude_scale(format->pilots * UTRA_FRAME_SLOTS,
						      normal * format->slots);
	}
	return 0;
}
