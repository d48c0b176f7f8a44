// SPDX-License-Identifier: GPL-2.0-only
/* Random slot reports. Nothing here knows what an extension holds. */
#include "reports.h"
#include "sim/mailbox.h"

#define GOOD_SIR	1000

void random_weather(struct dice *dice, struct weather *weather)
{
	static const s8 tpc[] = { 0, 0, 100, S8_MAX, -100 };
	static const u8 request_gap[] = { 0, 1, 3, 15, 100 };

	weather->dice = dice_fork(dice);
	weather->noise = dice_below(dice, NOISE_ALL + 1);
	weather->extensions = dice_one_in(dice, 3) ? U16_MAX : BIT(dice_below(dice, 16));
	weather->request_gap = request_gap[dice_below(dice, ARRAY_SIZE(request_gap))];
	weather->tpc = tpc[dice_below(dice, ARRAY_SIZE(tpc))];
	weather->good = !dice_one_in(dice, 6);
	weather->rscp = -100 * (s16)dice_below(dice, 141);
}

/* Flags and indices mean something only when small, so most levels of noise keep bytes so. */
static void scramble(struct weather *weather, void *memory, size_t size)
{
	u32 *state = &weather->dice.state;

	for (u8 *at = memory; size >= sizeof(u32); at += sizeof(u32), size -= sizeof(u32)) {
		u32 word = utra_random(state);
		__le32 bytes;

		switch (weather->noise) {
		case 0:
			word &= word >> 4 & 0x01010101;
			break;
		case 1:
			word &= 0x03030303;
			break;
		case 2:
			word &= (utra_random(state) & 0x01010101) * 0xf0 | 0x0f0f0f0f;
			break;
		case 3:		/* 0, 0x7f, 0x80 and 0xff */
			word = (word & 0x01010101) * 0x7f | (word & 0x80808080);
			break;
		}
		bytes = cpu_to_le32(word);
		memcpy(at, &bytes, sizeof(bytes));
	}
}

void random_request(struct dice *dice, u8 cfn, struct utra_hw_request *request)
{
	static const u32 values[] = { 1, 2, 8, 128, U16_MAX + 1 };
	u32 types = 0;

	while (utra_request_terms[types].name)
		types++;
	request->type = utra_request_terms[dice_below(dice, types)].id;
	if (dice_one_in(dice, 2))
		request->type = dice_one_in(dice, 4) ? UTRA_REQUEST_TFC : UTRA_REQUEST_EDCH;
	request->flags = dice_one_in(dice, 4) ? dice_below(dice, U8_MAX + 1) : 0;
	request->flags |= dice_one_in(dice, 2) ? UTRA_HW_REQ_EARLIEST : 0;
	request->cfn = cfn + dice_below(dice, 3);
	request->subframe = dice_one_in(dice, 2) ? dice_below(dice, 6) : 0;
	request->value = cpu_to_le16(dice_below(dice, values[dice_below(dice, ARRAY_SIZE(values))]));
	request->arg = dice_one_in(dice, 2) ? dice_below(dice, 8) : UTRA_HW_REQ_NO_ARG;
	request->tag = dice_below(dice, U8_MAX + 1);
}

#define SCRAMBLE_EXT(bit, NAME, name) \
	ext & UTRA_HW_EXT_##NAME ? scramble(weather, &in->name, sizeof(in->name)) : (void)0;

void random_report(struct weather *weather, u32 number, struct utra_input *in)
{
	struct utra_hw_report *report = &in->report;
	struct dice *dice = &weather->dice;
	u16 ext = weather->extensions & utra_random(&dice->state);

	sim_report_init(in, number);
	if (weather->noise)
		scramble(weather, report, sizeof(*report));
	report->slot = cpu_to_le32(number);
	report->ext = cpu_to_le16(ext);
	UTRA_HW_REPORT_EXTS(SCRAMBLE_EXT)

	if (weather->tpc)
		memset(report->tpc, weather->tpc, sizeof(report->tpc));
	if (weather->good) {
		report->sir = cpu_to_le16(GOOD_SIR);
		report->rscp = cpu_to_le16(weather->rscp);
		report->tpc_error = 0;
		report->crc_bad = 0;
		report->request.type = 0;
	}
	if (weather->request_gap && dice_one_in(dice, weather->request_gap))
		random_request(dice, number / UTRA_FRAME_SLOTS, &report->request);
}
