// SPDX-License-Identifier: GPL-2.0-only
/* The accelerator's correlators, which do the jobs of a cell search on the air's chips. */
#include "searcher.h"

#define SLOTS		(SIM_FRAME_CHIPS / SIM_SLOT_CHIPS)
/* From a correlation of samples of power 1 to the mailbox's unit */
#define SCALE		(UTRA_HW_SEARCH_ONE / 16.0f)

/* Correlates at each chip of the window, first with the inner code and then with the outer. */
static void matched_filter(const struct sim_sync_code *code, const float *in, float *out)
{
	float block[UTRA_HW_SEARCH_WINDOW + SIM_SYMBOL_CHIPS - SIM_BLOCK];

	for (size_t n = 0; n < ARRAY_SIZE(block); n += SIM_LANES) {
		sim_chips sum = { };

		for (int j = 0; j < SIM_BLOCK; j++)
			sum += code->inner[j] * SIM_AT(&in[n + j]);
		SIM_AT(&block[n]) = sum;
	}
	for (int n = 0; n < UTRA_HW_SEARCH_WINDOW; n += SIM_LANES) {
		sim_chips sum = { };

		for (int j = 0; j < SIM_BLOCK; j++)
			sum += code->outer[j] * SIM_AT(&block[n + j * SIM_BLOCK]);
		SIM_AT(&out[n]) = sum;
	}
}

static void correlate_primary(const struct sim_samples *s, struct utra_hw_primary_sch *result)
{
	float i[UTRA_HW_SEARCH_WINDOW], q[UTRA_HW_SEARCH_WINDOW];

	matched_filter(&sim_codes()->primary, s->i, i);
	matched_filter(&sim_codes()->primary, s->q, q);
	for (int n = 0; n < UTRA_HW_SEARCH_WINDOW; n++) {
		float magnitude = SCALE * sqrtf(i[n] * i[n] + q[n] * q[n]) + 0.5f;

		result->magnitude[n] = magnitude < U8_MAX ? magnitude : U8_MAX;
	}
}

static float correlate(const struct sim_sync_code *code, const float *in)
{
	sim_chips sum = { };

	for (int n = 0; n < SIM_SYMBOL_CHIPS; n += SIM_LANES)
		sum += code->outer[n / SIM_BLOCK] * SIM_AT(&code->inner[n % SIM_BLOCK]) *
		       SIM_AT(&in[n]);
	return sim_lane_sum(sum);
}

static void correlate_secondary(const struct sim_samples *s, struct utra_hw_secondary_sch *result)
{
	const struct sim_codes *codes = sim_codes();
	float i = correlate(&codes->primary, s->i), q = correlate(&codes->primary, s->q);
	float scale = i || q ? SCALE / hypotf(i, q) : 0;

	for (int k = 0; k < UTRA_HW_SECONDARY_CODES; k++) {
		float in_phase = i * correlate(&codes->secondary[k], s->i) +
				 q * correlate(&codes->secondary[k], s->q);

		result->metric[k] = lround(net_clamp(scale * in_phase, S8_MIN, S8_MAX));
	}
}

/* The CPICH's channelisation code is all ones, so descrambling despreads it. */
static u16 pilot_energy(const struct sim_samples *s, unsigned int code, unsigned int chip)
{
	const struct sim_codes *codes = sim_codes();
	double energy = 0;

	for (int symbol = 0; symbol < SIM_SLOT_CHIPS; symbol += SIM_SYMBOL_CHIPS) {
		sim_chips i = { }, q = { };

		for (int n = symbol; n < symbol + SIM_SYMBOL_CHIPS; n += SIM_LANES) {
			sim_chips code_i = sim_scrambling(codes, code, 0, chip + n);
			sim_chips code_q = sim_scrambling(codes, code, 1, chip + n);

			i += SIM_AT(&s->i[n]) * code_i + SIM_AT(&s->q[n]) * code_q;
			q += SIM_AT(&s->q[n]) * code_i - SIM_AT(&s->i[n]) * code_q;
		}
		energy += sim_lane_sum(i) * sim_lane_sum(i) + sim_lane_sum(q) * sim_lane_sum(q);
	}
	return lround(energy * UTRA_HW_SEARCH_ONE / (2 * SIM_SYMBOL_CHIPS));
}

static void correlate_pilots(const struct sim_samples *s, const struct utra_hw_search *job,
			     struct utra_hw_pilots *result)
{
	unsigned int first = job->group % UTRA_CODE_GROUPS * UTRA_HW_GROUP_CODES;
	unsigned int chip = job->cell_slot % SLOTS * SIM_SLOT_CHIPS;

	*result = (struct utra_hw_pilots){ .io = cpu_to_le16(lround(100 * net_db(s->io))) };
	for (int k = 0; k < UTRA_HW_GROUP_CODES; k++)
		if (job->codes & BIT(k))
			result->energy[k] = cpu_to_le16(pilot_energy(s, first + k, chip));
}

void sim_searcher_report(struct sim_searcher *searcher, u32 number, struct utra_input *in)
{
	const struct utra_hw_search *job = &searcher->job[number % UTRA_HW_SEARCH_LATENCY];
	unsigned int slot = (number + SLOTS - UTRA_HW_SEARCH_LATENCY) % SLOTS;
	unsigned int chip = slot * SIM_SLOT_CHIPS + le16_to_cpu(job->chip);
	struct sim_samples s;

	switch (job->step) {
	case UTRA_HW_SEARCH_PRIMARY:
		sim_air_receive(&searcher->air, chip, UTRA_HW_SEARCH_WINDOW + SIM_SYMBOL_CHIPS, &s);
		correlate_primary(&s, &in->primary_sch);
		in->report.ext |= cpu_to_le16(UTRA_HW_EXT_PRIMARY_SCH);
		break;
	case UTRA_HW_SEARCH_SECONDARY:
		sim_air_receive(&searcher->air, chip, SIM_SYMBOL_CHIPS, &s);
		correlate_secondary(&s, &in->secondary_sch);
		in->report.ext |= cpu_to_le16(UTRA_HW_EXT_SECONDARY_SCH);
		break;
	case UTRA_HW_SEARCH_PILOT:
		sim_air_receive(&searcher->air, chip, SIM_SLOT_CHIPS, &s);
		correlate_pilots(&s, job, &in->pilots);
		in->report.ext |= cpu_to_le16(UTRA_HW_EXT_PILOTS);
		break;
	}
}

void sim_searcher_command(struct sim_searcher *searcher, u32 number, const struct utra_output *out)
{
	bool given = le16_to_cpu(out->command.ext) & UTRA_HW_EXT_SEARCH;

	searcher->job[number % UTRA_HW_SEARCH_LATENCY] =
		given ? out->search : (struct utra_hw_search){ };
}
