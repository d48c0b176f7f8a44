// SPDX-License-Identifier: GPL-2.0-only
/* The Node B's reading of a CQI: tables 7A to 7K (6A.2). */
#include "hsdpa.h"

/* Up to this CQI the tables differ only in their blocks' alignment. */
#define COMMON_ROWS	25
#define LAST_QPSK	15

static const u16 bit_aligned[HS_MAX_CQI] = {
	137, 173, 233, 317, 377, 461, 650, 792, 931, 1262, 1483, 1742, 2279, 2583, 3319, 3565,
	4189, 4664, 5287, 5887, 6554, 7168, 9719, 11418, 14411, 17237, 21754, 23370, 24222, 25558,
};

static const u16 octet_aligned[HS_MAX_CQI] = {
	136, 176, 232, 320, 376, 464, 648, 792, 928, 1264, 1488, 1744, 2288, 2592, 3328, 3576,
	4200, 4672, 5296, 5896, 6568, 7184, 9736, 11432, 14424, 15776, 21768, 26504, 32264, 38576,
};

static const u8 codes_16qam[HS_MAX_CQI] = {
	1, 1, 1, 1, 1, 1, 2, 2, 2, 3, 3, 3, 4, 4, 5, 5, 5, 5, 5, 5, 5, 5,
	7, 8, 10, 12, 15, 15, 15, 15,
};

static const u8 codes_64qam[HS_MAX_CQI - COMMON_ROWS] = { 10, 12, 13, 14, 15 };

/* From category 9 on, the odd ones have the smaller tables, 7C and 7F; 29 and up have none. */
static bool lesser(unsigned int category)
{
	return category % 2 && category < 29;
}

/* The CQI above which a table only lowers the power */
static unsigned int last_format(unsigned int category, bool qam64)
{
	if (qam64)
		return lesser(category) ? 29 : 30;
	if (category <= 6)
		return 22;
	if (category <= 8)
		return 25;
	if (category == 11 || category == 12)
		return LAST_QPSK;
	return lesser(category) ? 26 : 30;
}

struct hs_format hs_format_of(unsigned int category, bool qam64, unsigned int cqi)
{
	unsigned int row = min_t(unsigned int, cqi, last_format(category, qam64));
	struct hs_format f = {
		.bits = (qam64 ? octet_aligned : bit_aligned)[row - 1],
		.codes = codes_16qam[row - 1],
		.modulation = row > LAST_QPSK ? UTRA_HW_16QAM : UTRA_HW_QPSK,
		.delta_db = -(int)(cqi - row) * (qam64 ? 2 : 1),
	};

	if (qam64 && row > COMMON_ROWS) {
		f.codes = codes_64qam[row - COMMON_ROWS - 1];
		f.modulation = UTRA_HW_64QAM;
	}
	return f;
}

struct hs_format hs_dual_format_of(unsigned int category, bool qam64, unsigned int cqi)
{
	static const u16 sizes[2][15] = {
		{ 4581, 4581, 5101, 6673, 8574, 10255, 11835, 14936, 17548, 20617, 23370, 26969 },
		{ 4592, 4592, 5296, 7312, 9392, 11032, 14952, 17880, 21384, 24232, 27960, 32264,
		  36568, 39984, 42192 },
	};
	unsigned int last = qam64 ? (lesser(category) ? 11 : 14) : (lesser(category) ? 10 : 11);
	unsigned int row = min_t(unsigned int, cqi, last);
	struct hs_format f = { .bits = sizes[qam64][row], .codes = 15 };

	if (row >= (qam64 ? 6 : 7))
		f.modulation = qam64 && row >= 10 ? UTRA_HW_64QAM : UTRA_HW_16QAM;
	return f;
}

/* TS 25.321 9.2.3.1 */
unsigned int hs_blind_bits(unsigned int index)
{
	return index < 40 ? 125 + 12 * index : 296 * pow(2085.0 / 2048, index);
}

unsigned int hs_inter_tti(unsigned int category)
{
	return category <= 2 ? 3 : category <= 4 || category == 11 ? 2 : 1;
}
