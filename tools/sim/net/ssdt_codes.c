// SPDX-License-Identifier: GPL-2.0-only
/* The coded identities of SSDT (R99 5.2.1.4.1.1), by the rules that generate them. */
#include "ssdt.h"

unsigned int ssdt_code_slots(const struct utra_ssdt_params *keys)
{
	static const u8 updates[2][3] = { { 1, 2, 3 }, { 2, 4, 5 } };

	return DIV_ROUND_UP(NET_FRAME_SLOTS, updates[keys->s_field - 1][keys->code_length]);
}

/* Identities b, d, f and h are the complements of those before them; position 0 is on the left. */
static bool original_bit(const struct utra_ssdt_params *keys, unsigned int id,
			 unsigned int position, unsigned int bit)
{
	static const u16 one_bit[3][4] = {
		{ 0, 0x007f, 0x07f8, 0x1e1e }, { 0, 0x0f, 0x3c, 0x66 }, { 0, 0x03, 0x06, 0x0a },
	};
	static const u8 two_bits[3][2][4] = {
		{ { 0, 0, 0x0f, 0x3c }, { 0, 0xff, 0xf0, 0x3c } },
		{ { 0, 0, 0x3, 0x6 }, { 0, 0xf, 0xc, 0x6 } },
		{ { 0, 0, 1, 2 }, { 0, 7, 4, 2 } },
	};
	unsigned int word = keys->s_field == 1 ? one_bit[keys->code_length][id / 2] :
						 two_bits[keys->code_length][bit][id / 2];

	return (word >> (ssdt_code_slots(keys) - 1 - position) ^ id) & 1;
}

/* Rows of a Hadamard matrix, which lose column 0 to an odd length; but for one linear code */
static bool final_bit(const struct utra_ssdt_params *keys, unsigned int id, unsigned int position,
		      unsigned int bit)
{
	static const u8 short_columns[] = { 2, 3, 4, 6, 7 };
	unsigned int slots = ssdt_code_slots(keys), column = position + slots % 2;

	if (keys->s_field == 2)
		column = 2 * column + bit;
	else if (keys->code_length == UTRA_SSDT_CODE_LENGTH_SHORT)
		column = short_columns[position];
	return __builtin_parity(id & column);
}

bool ssdt_code_bit(const struct utra_ssdt_params *keys, unsigned int id, unsigned int position,
		   unsigned int bit)
{
	if (keys->code_set == UTRA_SSDT_CODE_SET_FINAL)
		return final_bit(keys, id, position, bit);
	return original_bit(keys, id, position, bit);
}
