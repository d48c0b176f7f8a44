// SPDX-License-Identifier: GPL-2.0-only
/* Closed-loop transmit diversity and SSDT: channel estimates in, the FBI field and weights out. */
#include <math.h>

#include "sim/topic.h"

#define SCALE		100
#define PILOT_MAX	(S8_MAX * SCALE / UTRA_HW_LLR_PER_NAT)
#define NO_CELL		S32_MIN

enum {
	PHASE,
	FIRST = PHASE + UTRA_HW_LINKS,
	SECOND = FIRST + UTRA_HW_LINKS,
	PILOT_RE = SECOND + UTRA_HW_LINKS,
	PILOT_IM = PILOT_RE + UTRA_HW_LINKS,
	RSCP = PILOT_IM + UTRA_HW_LINKS,
};

static const struct utra_name phase_words[] = { { NO_CELL + 1, "none" }, { } };

static const struct sim_input inputs[] = {
	SIM_LINK_INPUTS(PHASE, "best_phase", "by which antenna 2 lags antenna 1; a level",
			"degrees", phase_words, -360 * SCALE, 360 * SCALE, 2),
	SIM_LINK_INPUTS(FIRST, "first_gain", "of that link's antenna 1; a level", "dB", NULL,
			-60 * SCALE, 60 * SCALE, 2),
	SIM_LINK_INPUTS(SECOND, "second_gain", "of that link's antenna 2; a level", "dB", NULL,
			-60 * SCALE, 60 * SCALE, 2),
	SIM_LINK_INPUTS(PILOT_RE, "pilot_re", "evidence that w2's real part was positive", "nats",
			NULL, -PILOT_MAX, PILOT_MAX, 2),
	SIM_LINK_INPUTS(PILOT_IM, "pilot_im", "evidence that w2's imaginary part was positive",
			"nats", NULL, -PILOT_MAX, PILOT_MAX, 2),
	SIM_LINK_INPUTS(RSCP, "site_rscp", "that link's CPICH RSCP, for SSDT; a level", "dBm",
			sim_level_words, -150 * SCALE, 0, 2),
	{ }
};

static double level(const struct sim_play *p, unsigned int column)
{
	return (double)sim_series_level(&p->series[column], p->row, 0) / SCALE;
}

static bool has_estimate(const struct sim_play *p, unsigned int link)
{
	return sim_series_level(&p->series[PHASE + link], p->row, NO_CELL) > phase_words[0].value;
}

static s8 soft_value(const struct sim_play *p, unsigned int column)
{
	return lround((double)sim_series_value(&p->series[column], p->row, 0) *
		      UTRA_HW_LLR_PER_NAT / SCALE);
}

/* One path a link, scaled so that the strongest antenna has S16_MAX */
static void report_antennas(const struct sim_play *p)
{
	struct utra_hw_antennas *antennas = &p->in->antennas;
	double top = -INFINITY;
	bool any = false;

	memset(antennas, 0, sizeof(*antennas));
	for (unsigned int link = 0; link < UTRA_HW_LINKS; link++) {
		antennas->pilot[link][0] = soft_value(p, PILOT_RE + link);
		antennas->pilot[link][1] = soft_value(p, PILOT_IM + link);
		any |= antennas->pilot[link][0] || antennas->pilot[link][1];
		if (has_estimate(p, link))
			top = fmax(top, fmax(level(p, FIRST + link), level(p, SECOND + link)));
	}
	if (!any && isinf(top))
		return;

	p->in->report.ext |= cpu_to_le16(UTRA_HW_EXT_ANTENNAS);
	for (unsigned int link = 0; link < UTRA_HW_LINKS; link++) {
		double first, second, angle = level(p, PHASE + link) * M_PI / 180;

		if (!has_estimate(p, link))
			continue;
		first = S16_MAX * exp10((level(p, FIRST + link) - top) / 10);
		second = S16_MAX * exp10((level(p, SECOND + link) - top) / 10);
		antennas->link[link] = (struct utra_hw_antenna_pair){
			.power = { cpu_to_le16(lround(first)), cpu_to_le16(lround(second)) },
			.cross_re = cpu_to_le16(lround(sqrt(first * second) * cos(angle))),
			.cross_im = cpu_to_le16(lround(sqrt(first * second) * sin(angle))),
		};
	}
}

static void report_sites(const struct sim_play *p)
{
	for (unsigned int link = 0; link < UTRA_HW_LINKS; link++) {
		s32 rscp = sim_series_level(&p->series[RSCP + link], p->row, UTRA_HW_NO_LEVEL);

		p->in->sites.rscp[link] = cpu_to_le16(rscp);
		if (rscp != UTRA_HW_NO_LEVEL)
			p->in->report.ext |= cpu_to_le16(UTRA_HW_EXT_SITES);
	}
}

/* The bank in force is known a row late, so only the stimulus decides what is reported. */
static void report(const struct sim_play *p)
{
	report_antennas(p);
	report_sites(p);
}

static void write_fbi(struct sim_trace *t, const struct sim_row *row, int bit)
{
	const struct utra_hw_diversity_command *cmd = &row->cmd->diversity;

	if (bit < cmd->fbi_bits)
		sim_cell_int(t, cmd->fbi >> bit & 1);
}

static void write_weights(struct sim_trace *t, const struct sim_row *row, int arg)
{
	char word[32];

	if (!(le16_to_cpu(row->cmd->ext) & UTRA_HW_EXT_WEIGHTS))
		return;
	for (unsigned int link = 0; link < UTRA_HW_LINKS; link++) {
		u8 weight = row->out->weights.link[link];

		if (!(row->setup->diversity.links & BIT(link)))
			continue;
		snprintf(word, sizeof(word), "%u:%d:%d", link, utra_weight_degrees(weight),
			 utra_weight_percent(weight));
		sim_cell_word(t, word);
	}
}

static void write_silent(struct sim_trace *t, const struct sim_row *row, int arg)
{
	static const char *const names[] = { "0", "1", "2", "3", "4", "5", "6", "7" };

	sim_cell_bits(t, row->cmd->diversity.silent_links, names, ARRAY_SIZE(names));
}

static const struct sim_trace_column columns[] = {
	{ "fbi1", write_fbi, 0 },
	{ "fbi2", write_fbi, 1 },
	{ "weights", write_weights },
	{ "ssdt_silent", write_silent },
	{ }
};

static const struct sim_topic diversity = {
	.name = "diversity",
	.order = 700,
	.mode = UTRA_UE_MODE_FDD,
	.inputs = inputs,
	.report = report,
	.columns = columns,
};
SIM_TOPIC(diversity);
