// SPDX-License-Identifier: GPL-2.0-only
/* Cell search: summing correlations over slots, and finding the best of the sums. */
#include "l1/fdd/search.h"

/* Mean and deviation of a magnitude in noise alone (Rayleigh), in hundredths */
#define NOISE_MEAN		1418
#define NOISE_DEVIATION		741
/* Noise passes at a few of the 2560 chips, and step 3 turns those down. */
#define PEAK_DEVIATIONS		3

/* Step 3 sums a frame of symbols. Noise gives this, and an Ec/Io of 1 gives 256 times it. */
#define PILOT_NOISE		(UTRA_FRAME_UNITS * UTRA_HW_SEARCH_ONE)
#define PILOT_SPAN		((UTRA_UNIT_CHIPS - 1) * PILOT_NOISE)

#define GROUPS_PER_SLOT		4
/* Bounds the pass over groups that are not sought */
#define GROUPS_SEEN_PER_SLOT	32

#define LANES			(sizeof(u64) / sizeof(u16))

void utra_search_limits(struct utra_search_plan *plan, s32 min_ec_io_db)
{
	u32 slots = plan->primary_slots;
	u32 margin = PEAK_DEVIATIONS * utra_sqrt(slots * NOISE_DEVIATION * NOISE_DEVIATION);

	plan->least_peak = (slots * NOISE_MEAN + margin) / 100;
	plan->least_pilot = PILOT_NOISE +
			    utra_from_db(utra_to_db(PILOT_SPAN) + min_ec_io_db * UTRA_DB);
}

s16 utra_search_ec_io(u32 pilot)
{
	u32 signal = min_t(u32, pilot - PILOT_NOISE, PILOT_SPAN);

	return (utra_to_db(signal) - utra_to_db(PILOT_SPAN)) / UTRA_CENTI_DB;
}

void utra_search_add_primary(struct utra_search *search, const struct utra_hw_primary_sch *result)
{
	const u8 *magnitude = result->magnitude;
	u16 *sum = search->sum;

	for (; sum < search->sum + UTRA_HW_SEARCH_WINDOW; sum += 4, magnitude += 4) {
		sum[0] += magnitude[0];
		sum[1] += magnitude[1];
		sum[2] += magnitude[2];
		sum[3] += magnitude[3];
	}
}

/*
 * Metrics are raised to 0..255. Lost slots leave some of the 15 with more
 * results than others, but every score has each slot once, so the raise is the
 * same in all. With at most 240 results no score overflows 16 bits.
 */
void utra_search_add_secondary(struct utra_search *search,
			       const struct utra_hw_secondary_sch *result, unsigned int slot)
{
	unsigned int code;

	for (code = 0; code < UTRA_HW_SECONDARY_CODES; code++) {
		u16 *row = &search->sum[code * UTRA_SEARCH_ROW];

		row[slot] += result->metric[code] - S8_MIN;
		row[slot + UTRA_FRAME_SLOTS] = row[slot];
	}
}

void utra_search_add_pilots(struct utra_search *search, const struct utra_hw_pilots *result)
{
	unsigned int code;

	for (code = 0; code < UTRA_HW_GROUP_CODES; code++)
		search->pilot[code] += le16_to_cpu(result->energy[code]);
	search->io += clamp_t(s16, le16_to_cpu(result->io), -150 * 100, 30 * 100);
}

/* Puts an entry in its place in a list of @length, unless it is too low for that. */
static bool rank(struct utra_search_rank *list, unsigned int length, u16 score, u16 what)
{
	unsigned int i = length - 1;

	if (score <= list[i].score)
		return false;
	for (; i && score > list[i - 1].score; i--)
		list[i] = list[i - 1];
	list[i] = (struct utra_search_rank){ score, what };
	return true;
}

static unsigned int highest(const u16 *value, unsigned int count)
{
	unsigned int i, best = 0;
	u16 most = value[0];

	for (i = 1; i < count; i++) {
		if (value[i] > most) {
			most = value[i];
			best = i;
		}
	}
	return best;
}

/* Whether any of the four sums from @sum on is above @least */
static bool any_above(const u16 *sum, u16 least)
{
	return sum[0] > least || sum[1] > least || sum[2] > least || sum[3] > least;
}

bool utra_search_pick_peak(struct utra_search *search)
{
	u16 *sum = search->sum;
	u16 score = search->plan.least_peak;
	unsigned int chip, best = 0;

	for (chip = 0; chip < UTRA_HW_SEARCH_WINDOW; chip += 4) {
		if (likely(!any_above(&sum[chip], score)))
			continue;
		best = chip + highest(&sum[chip], 4);
		score = sum[best];
	}
	sum[best] = 0;
	return score > search->plan.least_peak &&
	       rank(search->peak, search->plan.peaks, score, search->chip + best);
}

static u64 four_sums(const u16 *sum)
{
	u64 lanes;

	__builtin_memcpy(&lanes, sum, sizeof(lanes));
	return lanes;
}

/* Scores all 15 frame timings of a group at once, four to a word. */
static void score_group(struct utra_search *search, unsigned int group)
{
	u64 a = 0, b = 0, c = 0, d = 0;
	unsigned int slot, start;
	union {
		u64 word[4];
		u16 lane[4 * LANES];
	} score;

	for (slot = 0; slot < UTRA_FRAME_SLOTS; slot++) {
		unsigned int code = utra_ssc_allocation[group][slot] - 1;
		const u16 *sum = &search->sum[code * UTRA_SEARCH_ROW + slot];

		a += four_sums(sum);
		b += four_sums(sum + LANES);
		c += four_sums(sum + 2 * LANES);
		d += four_sums(sum + 3 * LANES);
	}
	score.word[0] = a;
	score.word[1] = b;
	score.word[2] = c;
	score.word[3] = d;

	start = highest(score.lane, UTRA_FRAME_SLOTS);
	rank(search->guess, UTRA_SEARCH_GUESSES, score.lane[start],
	     group * UTRA_FRAME_SLOTS + start);
}

bool utra_search_score_groups(struct utra_search *search)
{
	unsigned int end = min_t(u8, search->group + GROUPS_SEEN_PER_SLOT, UTRA_CODE_GROUPS);
	unsigned int group, scored = 0;

	for (group = search->group; group < end && scored < GROUPS_PER_SLOT; group++) {
		if (search->plan.wanted[group]) {
			score_group(search, group);
			scored++;
		}
	}
	search->group = group;
	return group < UTRA_CODE_GROUPS;
}
