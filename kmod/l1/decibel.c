// SPDX-License-Identifier: GPL-2.0-only
/* Powers in integers. */
#include "l1/decibel.h"

#define SEGMENT_BITS	7
#define SEGMENTS	(1 << SEGMENT_BITS)
#define FRACTION_BITS	16
#define OCTAVE		3010300		/* 10 log10(2) */

/* 10 log10(1 + i / SEGMENTS) */
static const u32 octave[SEGMENTS + 1] = {
	0, 33797, 67334, 100613, 133640, 166417, 198948, 231238,
	263289, 295106, 326691, 358048, 389181, 420091, 450784, 481261,
	511525, 541580, 571429, 601074, 630517, 659763, 688813, 717670,
	746336, 774815, 803108, 831217, 859146, 886897, 914471, 941872,
	969100, 996159, 1023050, 1049776, 1076339, 1102740, 1128981, 1155065,
	1180993, 1206767, 1232390, 1257861, 1283185, 1308361, 1333393, 1358281,
	1383027, 1407633, 1432100, 1456431, 1480625, 1504686, 1528614, 1552411,
	1576079, 1599618, 1623030, 1646316, 1669479, 1692518, 1715436, 1738234,
	1760913, 1783473, 1805918, 1828246, 1850461, 1872563, 1894552, 1916431,
	1938200, 1959861, 1981414, 2002861, 2024202, 2045439, 2066573, 2087604,
	2108534, 2129363, 2150093, 2170725, 2191259, 2211696, 2232038, 2252285,
	2272438, 2292498, 2312465, 2332341, 2352127, 2371823, 2391430, 2410949,
	2430380, 2449725, 2468985, 2488159, 2507249, 2526255, 2545179, 2564020,
	2582780, 2601460, 2620059, 2638579, 2657020, 2675384, 2693670, 2711879,
	2730013, 2748071, 2766054, 2783963, 2801799, 2819561, 2837251, 2854870,
	2872417, 2889894, 2907300, 2924638, 2941906, 2959106, 2976237, 2993302,
	3010300,
};

s32 utra_to_db(u32 x)
{
	unsigned int exponent = __fls(x);
	u32 mantissa = x << (31 - exponent) << 1;
	u32 i = mantissa >> (32 - SEGMENT_BITS);
	u32 fraction = mantissa << SEGMENT_BITS >> (32 - FRACTION_BITS);

	return exponent * OCTAVE + octave[i] +
	       ((octave[i + 1] - octave[i]) * fraction >> FRACTION_BITS);
}

u32 utra_from_db(s32 db)
{
	u32 exponent, rest, fraction, half, i = 0;

	if (db < 0)
		return 0;
	exponent = db / OCTAVE;
	rest = db % OCTAVE;
	if (exponent > 31)
		return U32_MAX;

	for (half = SEGMENTS / 2; half; half /= 2)
		if (octave[i + half] <= rest)
			i += half;
	/* The first mantissa that utra_to_db() puts above @db */
	fraction = DIV_ROUND_UP((rest - octave[i] + 1) << FRACTION_BITS, octave[i + 1] - octave[i]);
	return (((u64)(((SEGMENTS + i) << FRACTION_BITS) + fraction) << exponent) - 1) >>
	       (SEGMENT_BITS + FRACTION_BITS);
}

u32 utra_sqrt(u64 x)
{
	u32 bit, root = 0;

	for (bit = 1U << 31; bit; bit >>= 1)
		if ((u64)(root | bit) * (root | bit) <= x)
			root |= bit;
	return root;
}
