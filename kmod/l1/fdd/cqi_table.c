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

#define DUAL_CODES		15

/* Tables 7H to 7K: the block size, and Delta in half dB */
static const struct {
	u16 bits[UTRA_DUAL_CQIS];
	s8 delta[UTRA_DUAL_CQIS];
} dual_tables[] = {
	{ { 4581, 4581, 5101, 6673, 8574, 10255, 11835, 14936, 17548, 20617, 23370, 23370, 23370,
	    23370, 23370 }, { -6, -2, [11] = 3, 5, 8, 10 } },
	{ { 4581, 4581, 5101, 6673, 8574, 10255, 11835, 14936, 17548, 20617, 23370, 26969, 26969,
	    26969, 26969 }, { -6, -2, [12] = 3, 5, 8 } },
	{ { 4592, 4592, 5296, 7312, 9392, 11032, 14952, 17880, 21384, 24232, 27960, 32264, 32264,
	    32264, 32264 }, { -6, -2, [12] = 4, 8, 12 } },
	{ { 4592, 4592, 5296, 7312, 9392, 11032, 14952, 17880, 21384, 24232, 27960, 32264, 36568,
	    39984, 42192 }, { -6, -2 } },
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
	s32 efficiency = div_u64((u64)(row->bits + CRC_BITS) * BIT_DB,
				 SUBFRAME_SYMBOLS * row->codes);
	u32 symbol_sinr = utra_from_db(efficiency + utra_to_db(ONE * ONE)) - ONE * ONE;

	return utra_to_db(symbol_sinr) - utra_to_db(ONE * ONE) + utra_to_db(row->codes) -
	       utra_to_db(SPREADING_FACTOR);
}

static s16 round_up_level(s32 sinr)
{
	return -utra_floor_div(-sinr, UTRA_CENTI_DB);
}

static void build_single(struct utra_cqi_table *table, s32 margin)
{
	const struct cqi_row *rows = tables[table->single].rows;
	unsigned int last = tables[table->single].last, cqi;
	s32 needed = S32_MIN;

	for (cqi = 1; cqi <= UTRA_MAX_CQI; cqi++) {
		s32 sinr = cqi <= last ? shannon_sinr(&rows[cqi - 1]) :
					 needed + tables[table->single].step * UTRA_DB;

		/* "The reported or lower CQI value": a row needs no less than those before. */
		needed = max_t(s32, needed, sinr);
		table->threshold[cqi - 1] = round_up_level(needed + margin);
	}
}

static void build_dual(struct utra_cqi_table *table, s32 margin)
{
	unsigned int cqi;

	for (cqi = 1; cqi < UTRA_DUAL_CQIS; cqi++) {
		struct cqi_row row = { dual_tables[table->dual].bits[cqi], DUAL_CODES };
		s32 sinr = shannon_sinr(&row) + dual_tables[table->dual].delta[cqi] * (UTRA_DB / 2);

		table->dual_threshold[cqi - 1] = round_up_level(sinr + margin);
	}
}

void utra_cqi_table_build(struct utra_cqi_table *table, char name, s32 margin)
{
	table->single = name - 'A';
	/* 7H, 7I, 7J and 7K go with 7C, 7D, 7F and 7G. */
	table->dual = name >= 'F' ? name - 'F' + 2 : name == 'D';
	build_single(table, margin);
	build_dual(table, margin);
}

unsigned int utra_cqi_bits(const struct utra_cqi_table *table, unsigned int cqi)
{
	unsigned int row = min_t(unsigned int, cqi, tables[table->single].last);

	return row ? tables[table->single].rows[row - 1].bits : 0;
}

unsigned int utra_cqi_dual_bits(const struct utra_cqi_table *table, unsigned int cqi)
{
	return dual_tables[table->dual].delta[cqi] < 0 ? 0 : dual_tables[table->dual].bits[cqi];
}
