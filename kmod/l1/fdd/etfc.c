// SPDX-License-Identifier: GPL-2.0-only
/* The size of an E-TFC (TS 25.321 annex B) and the codes that it takes (TS 25.212 4.8.4.1). */
#include "l1/fdd/edch.h"

#define CRC_BITS		24
#define MAX_TURBO_BLOCK		5114
#define MIN_TURBO_BLOCK		40
#define TURBO_TAIL		12

/* PL_max, percent */
#define MOST_PUNCTURING		44
#define MOST_PUNCTURING_4_CODES	33

static const u16 block_sizes[][UTRA_ETFCIS] = {
	{	/* 2 ms, table 0 */
		18, 120, 124, 129, 133, 138, 143, 149, 154, 160,
		166, 172, 178, 185, 192, 199, 206, 214, 222, 230,
		238, 247, 256, 266, 275, 286, 296, 307, 318, 330,
		342, 355, 368, 382, 396, 410, 426, 441, 458, 474,
		492, 510, 529, 548, 569, 590, 611, 634, 657, 682,
		707, 733, 760, 788, 817, 847, 878, 911, 944, 979,
		1015, 1053, 1091, 1132, 1173, 1217, 1262, 1308, 1356, 1406,
		1458, 1512, 1568, 1626, 1685, 1748, 1812, 1879, 1948, 2020,
		2094, 2172, 2252, 2335, 2421, 2510, 2603, 2699, 2798, 2901,
		3008, 3119, 3234, 3353, 3477, 3605, 3738, 3876, 4019, 4167,
		4321, 4480, 4645, 4816, 4994, 5178, 5369, 5567, 5772, 5985,
		6206, 6435, 6672, 6918, 7173, 7437, 7711, 7996, 8290, 8596,
		0, 9241, 9582, 9935, 10302, 10681, 11075, 11484,
	},
	{	/* 2 ms, table 1 */
		18, 186, 204, 354, 372, 522, 540, 674, 690, 708,
		726, 858, 876, 1026, 1044, 1062, 1194, 1212, 1330, 1348,
		1362, 1380, 1398, 1530, 1548, 1698, 1716, 1734, 1866, 1884,
		1986, 2004, 2022, 2034, 2052, 2070, 2370, 2388, 2406, 2642,
		2660, 2678, 2706, 2724, 2742, 3042, 3060, 3078, 3298, 3316,
		3334, 3378, 3396, 3414, 3732, 3750, 3972, 3990, 4068, 4086,
		4404, 4422, 4628, 4646, 4740, 4758, 5076, 5094, 5284, 5302,
		5412, 5430, 5748, 5766, 5940, 5958, 6084, 6102, 6420, 6438,
		6596, 6614, 6756, 6774, 7092, 7110, 7252, 7288, 7428, 7464,
		7764, 7800, 7908, 7944, 8100, 8136, 8436, 8472, 8564, 8600,
		8772, 8808, 9108, 9144, 9220, 9256, 9444, 9480, 9780, 9816,
		9876, 9912, 10116, 10152, 10452, 0, 10532, 10568, 10788, 10824,
		11124, 11178, 11188, 11242, 11460, 11478, 0, 0,
	},
	{	/* 10 ms, table 0 */
		18, 120, 124, 130, 135, 141, 147, 153, 159, 166,
		172, 180, 187, 195, 203, 211, 220, 229, 239, 249,
		259, 270, 281, 293, 305, 317, 331, 344, 359, 374,
		389, 405, 422, 440, 458, 477, 497, 517, 539, 561,
		584, 608, 634, 660, 687, 716, 745, 776, 809, 842,
		877, 913, 951, 991, 1032, 1074, 1119, 1165, 1214, 1264,
		1316, 1371, 1428, 1487, 1549, 1613, 1680, 1749, 1822, 1897,
		1976, 2058, 2143, 2232, 2325, 2421, 2521, 2626, 2735, 2848,
		2966, 3089, 3217, 3350, 3489, 3634, 3784, 3941, 4105, 4275,
		4452, 4636, 4828, 5029, 5237, 5454, 5680, 5915, 6161, 6416,
		6682, 6959, 7247, 7547, 7860, 8186, 8525, 8878, 9246, 9629,
		10028, 10444, 10877, 11328, 11797, 12286, 12795, 13325, 13877, 14453,
		15051, 15675, 16325, 17001, 17706, 18440, 19204, 20000,
	},
	{	/* 10 ms, table 1 */
		18, 186, 204, 354, 372, 522, 540, 690, 708, 858,
		876, 1026, 1044, 1194, 1212, 1362, 1380, 1530, 1548, 1698,
		1716, 1866, 1884, 2034, 2052, 2370, 2388, 2706, 2724, 3042,
		3060, 3378, 3396, 3732, 3750, 4068, 4086, 4404, 4422, 4740,
		4758, 5076, 5094, 5412, 5430, 5748, 5766, 6084, 6102, 6420,
		6438, 6756, 6774, 7092, 7110, 7428, 7464, 7764, 7800, 8100,
		8136, 8436, 8472, 8772, 8808, 9108, 9144, 9444, 9480, 9780,
		9816, 10116, 10152, 10452, 10488, 10788, 10824, 11124, 11178, 11460,
		11514, 11796, 11850, 12132, 12186, 12468, 12522, 12804, 12858, 13140,
		13194, 13476, 13530, 13812, 13866, 14148, 14202, 14484, 14556, 14820,
		14892, 15156, 15228, 15492, 15564, 15828, 15900, 16164, 16236, 16500,
		16572, 17172, 17244, 17844, 17916, 18516, 18606, 19188, 19278, 19860,
		19950, 0, 0, 0, 0, 0, 0, 0,
	},
};

/* Bits in 256 chips, by enum utra_edch_max_codes */
static const u16 set_bits[] = { 1, 2, 4, 8, 16, 32, 64, 128, 256, 384 };

unsigned int utra_etfc_bits(const struct utra_edch_params *params, unsigned int etfci)
{
	return block_sizes[2 * (params->tti == 10) + params->table][etfci];
}

/* N_e: the block with its CRC, segmented and turbo coded */
static unsigned int coded_bits(unsigned int bits)
{
	unsigned int segments = DIV_ROUND_UP(bits + CRC_BITS, MAX_TURBO_BLOCK);
	unsigned int size = DIV_ROUND_UP(bits + CRC_BITS, segments);

	return segments * (3 * max_t(unsigned int, size, MIN_TURBO_BLOCK) + TURBO_TAIL);
}

/* The smallest set that holds @percent of the @coded bits, or one past @largest */
static unsigned int smallest_set(unsigned int coded, unsigned int percent, unsigned int slots,
				 unsigned int largest)
{
	unsigned int set = 0;

	while (set <= largest && 100 * set_bits[set] * slots * UTRA_SLOT_UNITS < percent * coded)
		set++;
	return set;
}

int utra_etfc_codes(unsigned int bits, unsigned int slots, unsigned int largest,
		    unsigned int puncture_limit)
{
	unsigned int single = min_t(unsigned int, largest, UTRA_EDCH_MAX_CODES_SF4);
	unsigned int coded = coded_bits(bits);
	unsigned int set = smallest_set(coded, 100, slots, largest);

	if (set <= single)
		return set;

	set = smallest_set(coded, puncture_limit, slots, largest);
	if (set <= largest)
		return max_t(unsigned int, set, single);

	puncture_limit = largest == UTRA_EDCH_MAX_CODES_2XSF2_2XSF4 ? MOST_PUNCTURING_4_CODES :
								      MOST_PUNCTURING;
	return smallest_set(coded, puncture_limit, slots, largest) <= largest ? (int)largest : -1;
}
