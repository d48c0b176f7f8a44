// SPDX-License-Identifier: GPL-2.0-only
/* A cell's antenna weights, from the feedback of closed loop mode 1 (7.2) or 2 (R99 8.3). */
#include <math.h>

#include "beam.h"

/* R99 tables 12 and 13 */
static const struct {
	const char *message;
	int degrees;
} mode2_phases[] = {
	{ "0--", 180 }, { "1--", 0 },
	{ "00-", 180 }, { "01-", -90 }, { "11-", 0 }, { "10-", 90 },
	{ "000", 180 }, { "001", -135 }, { "011", -90 }, { "010", -45 },
	{ "110", 0 }, { "111", 45 }, { "101", 90 }, { "100", 135 },
};

void beam_start(struct beam *beam, int mode)
{
	*beam = (struct beam){ mode, { mode == 1 ? 45 : 180, 50 }, true, { 0, 90 }, "---" };
}

/*
 * Each phase is averaged with the last one from a slot of the other parity.
 * That is slot 13 for slot 0 (7.2.1), and one from before a gap (7.2.3.2).
 */
static void mode1(struct beam *beam, unsigned int slot, int command, bool downlink_gap)
{
	static const int table9[2][2] = { { 0, 180 }, { 90, -90 } };
	double even, odd, mean;

	beam->waiting &= downlink_gap;
	if (beam->waiting || command == BEAM_NO_COMMAND)
		return;

	beam->phase[slot % 2] = table9[slot % 2][command];
	even = beam->phase[0] * M_PI / 180;
	odd = beam->phase[1] * M_PI / 180;
	mean = atan2(sin(even) + sin(odd), cos(even) + cos(odd));
	beam->weight.degrees = lround(mean * 180 / M_PI);
}

static void mode2(struct beam *beam, unsigned int slot, int command, bool downlink_gap)
{
	unsigned int position = slot % 4;

	if (downlink_gap || command == BEAM_NO_COMMAND) {
		memset(beam->message, '-', strlen(beam->message));
		beam->weight.percent = 50;
		beam->waiting = true;
		return;
	}

	beam->waiting &= position != 0;
	if (position == 3 && !beam->waiting) {
		beam->weight.percent = command ? 20 : 80;
		return;
	}
	beam->message[beam->waiting ? 0 : position] = '0' + command;
	for (size_t i = 0; i < ARRAY_SIZE(mode2_phases); i++)
		if (!strcmp(beam->message, mode2_phases[i].message))
			beam->weight.degrees = mode2_phases[i].degrees;
}

void beam_feedback(struct beam *beam, unsigned int slot, int command, bool downlink_gap)
{
	if (beam->mode == 1)
		mode1(beam, slot, command, downlink_gap);
	else
		mode2(beam, slot, command, downlink_gap);
}
