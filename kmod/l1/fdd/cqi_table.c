// SPDX-License-Identifier: GPL-2.0-only
/* The CQI tables (6A.2), and the SINR that each of their rows needs. */
#include "l1/fdd/cqi.h"

#define CRC_BITS		24
#define SUBFRAME_SYMBOLS	480	/* of one HS-PDSCH */
#define SPREADING_FACTOR	16
#define BIT_DB			3010300	/* 10 log10(2) */
#define ONE			4096

struct cqi_row {
	u16 bits;
	u8 codes;
};

/* Tables 7A to 7E are the beginnings of this one. */
static const struct cqi_row bit_aligned[UTRA_MAX_CQI] = {
	{ 137, 1 }, { 173, 1 }, { 233, 1 }, { 317, 1 }, { 377, 1 }, { 461, 1 },
	{ 650, 2 }, { 792, 2 }, { 931, 2 }, { 1262, 3 }, { 1483, 3 }, { 1742, 3 },
	{ 2279, 4 }, { 2583, 4 }, { 3319, 5 }, { 3565, 5 }, { 4189, 5 }, { 4664, 5 },
	{ 5287, 5 }, { 5887, 5 }, { 6554, 5 }, { 7168, 5 }, { 9719, 7 }, { 11418, 8 },
	{ 14411, 10 }, { 17237, 12 }, { 21754, 15 }, { 23370, 15 }, { 24222, 15 }, { 25558, 15 },
};

/* Tables 7F and 7G */
static const struct cqi_row octet_aligned[UTRA_MAX_CQI] = {
	{ 136, 1 }, { 176, 1 }, { 232, 1 }, { 320, 1 }, { 376, 1 }, { 464, 1 },
	{ 648, 2 }, { 792, 2 }, { 928, 2 }, { 1264, 3 }, { 1488, 3 }, { 1744, 3 },
	{ 2288, 4 }, { 2592, 4 }, { 3328, 5 }, { 3576, 5 }, { 4200, 5 }, { 4672, 5 },
	{ 5296, 5 }, { 5896, 5 }, { 6568, 5 }, { 7184, 5 }, { 9736, 7 }, { 11432, 8 },
	{ 14424, 10 }, { 15776, 10 }, { 21768, 12 }, { 26504, 13 }, { 32264, 14 }, { 38576, 15 },
};

/* Past its @last new format a table repeats it, with Delta falling by @step dB a row. */
static const struct {
	const struct cqi_row *rows;
	u8 last;
	u8 step;
} tables[] = {
	{ bit_aligned, 22, 1 },		/* 7A */
	{ bit_aligned, 25, 1 },
	{ bit_aligned, 26, 1 },
	{ bit_aligned, 30, 0 },
	{ bit_aligned, 15, 1 },
	{ octet_aligned, 29, 2 },
	{ octet_aligned, 30, 0 },	/* 7G */
};

/* The chip SINR, over all its codes, at which a format is on the Shannon bound */
static s32 shannon_sinr(const struct cqi_row *row)
{
	s32 efficiency = div_u64((u64)(row->bits + CRC_BITS) * BIT_DB, SUBFRAME_SYMBOLS * row->codes);
	u32 symbol_sinr = utra_from_db(efficiency + utra_to_db(ONE * ONE)) - ONE * ONE;

	return utra_to_db(symbol_sinr) - utra_to_db(ONE * ONE) + utra_to_db(row->codes) -
	       utra_to_db(SPREADING_FACTOR);
}

void utra_cqi_thresholds(char table, s32 margin, s16 threshold[UTRA_MAX_CQI])
{
	const struct cqi_row *rows = tables[table - 'A'].rows;
	unsigned int last = tables[table - 'A'].last, cqi;
	s32 needed = S32_MIN;

	for (cqi = 1; cqi <= UTRA_MAX_CQI; cqi++) {
		s32 sinr = cqi <= last ? shannon_sinr(&rows[cqi - 1]) :
					 needed + tables[table - 'A'].step * UTRA_DB;

		/* "The reported or lower CQI value": a row needs no less than those before. */
		needed = max_t(s32, needed, sinr);
		threshold[cqi - 1] = -utra_floor_div(-(needed + margin), UTRA_CENTI_DB);
	}
}
