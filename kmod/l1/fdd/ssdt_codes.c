// SPDX-License-Identifier: GPL-2.0-only
/* The coded identities of SSDT (R99 5.2.1.4.1.1). */
#include "l1/engine.h"

#define LENGTHS		3

/*
 * By code set, S bits, length and identity. A word has a digit for each slot;
 * with two S bits, the word of the first bits is followed by that of the second.
 */
static const char *const codes[][2][LENGTHS][UTRA_SSDT_IDS] = {
	[UTRA_SSDT_CODE_SET_ORIGINAL] = {
		{
			{ "000000000000000", "111111111111111", "000000001111111",
			  "111111110000000", "000011111111000", "111100000000111",
			  "001111000011110", "110000111100001" },
			{ "00000000", "11111111", "00001111", "11110000",
			  "00111100", "11000011", "01100110", "10011001" },
			{ "00000", "11111", "00011", "11100",
			  "00110", "11001", "01010", "10101" },
		},
		{
			{ "00000000 00000000", "11111111 11111111", "00000000 11111111",
			  "11111111 00000000", "00001111 11110000", "11110000 00001111",
			  "00111100 00111100", "11000011 11000011" },
			{ "0000 0000", "1111 1111", "0000 1111", "1111 0000",
			  "0011 1100", "1100 0011", "0110 0110", "1001 1001" },
			{ "000 000", "111 111", "000 111", "111 000",
			  "001 100", "110 011", "010 010", "101 101" },
		},
	},
	[UTRA_SSDT_CODE_SET_FINAL] = {
		{
			{ "000000000000000", "101010101010101", "011001100110011",
			  "110011001100110", "000111100001111", "101101001011010",
			  "011110000111100", "110100101101001" },
			{ "00000000", "01010101", "00110011", "01100110",
			  "00001111", "01011010", "00111100", "01101001" },
			{ "00000", "01001", "11011", "10010",
			  "00111", "01110", "11100", "10101" },
		},
		{
			{ "00000000 00000000", "00000000 11111111", "01010101 01010101",
			  "01010101 10101010", "00110011 00110011", "00110011 11001100",
			  "01100110 01100110", "01100110 10011001" },
			{ "0000 0000", "0000 1111", "0101 0101", "0101 1010",
			  "0011 0011", "0011 1100", "0110 0110", "0110 1001" },
			{ "000 000", "000 111", "101 101", "101 010",
			  "011 011", "011 100", "110 110", "110 001" },
		},
	},
};

static const u8 code_slots[2][LENGTHS] = { { 15, 8, 5 }, { 8, 4, 3 } };

/* A word that would overrun the frame loses its last slot, or in the final set its first. */
static unsigned int digit_of(unsigned int slot, unsigned int slots, bool final)
{
	bool punctured = slot - slot % slots + slots > UTRA_FRAME_SLOTS;

	return slot % slots + (punctured && final);
}

void utra_ssdt_encode(struct utra_ssdt_plan *plan, const struct utra_ssdt_params *keys)
{
	const char *const *code = codes[keys->code_set][keys->s_field - 1][keys->code_length];
	bool final = keys->code_set == UTRA_SSDT_CODE_SET_FINAL;
	unsigned int id, slot, bit;

	plan->bits = keys->s_field;
	plan->slots = code_slots[keys->s_field - 1][keys->code_length];
	for (slot = 0; slot < UTRA_FRAME_SLOTS; slot++) {
		unsigned int digit = digit_of(slot, plan->slots, final);

		for (bit = 0; bit < plan->bits; bit++) {
			unsigned int at = bit * (plan->slots + 1) + digit;

			for (id = 0; id < UTRA_SSDT_IDS; id++)
				plan->frame[id] |= (u32)(code[id][at] == '1') << (2 * slot + bit);
		}
	}
}
