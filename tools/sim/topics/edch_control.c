// SPDX-License-Identifier: GPL-2.0-only
/* The E-HICH, E-RGCH and E-AGCH of both uplink frequencies. */
#include "sim/edch_rx.h"
#include "sim/mailbox.h"
#include "sim/topic.h"

#define SCALE		100
#define STRONG		(UTRA_HW_EDCH_SOFT_MAX * SCALE / UTRA_HW_EDCH_PER_DEVIATION)
#define GRANT_MAX	(UTRA_HW_GRANT_VALID - 1)

enum {
	HICH,
	RGCH = HICH + UTRA_HW_LINKS,
	AGCH = RGCH + UTRA_HW_LINKS,
	BUFFER,
	SECONDARY,	/* in the order of the channels' numbers */
};

static const struct utra_name hich_words[] = { { STRONG, "ack" }, { -STRONG, "nack" }, { } };
static const struct utra_name rgch_words[] = {
	{ STRONG, "up" }, { -STRONG, "down" }, { 0, "hold" }, { }
};

#define SOFT(help, words)	help, NULL, words, -STRONG, STRONG, 2
#define SECONDARY_HICH(n)	{ "sec_hich" #n, SOFT("hich on that secondary link", hich_words) }
#define SECONDARY_RGCH(n)	{ "sec_rgch" #n, SOFT("rgch on that secondary link", rgch_words) }

static const struct sim_input inputs[] = {
	SIM_LINK_INPUTS(HICH, "hich", "that link's next E-HICH, in deviations of the noise", NULL,
			hich_words, -STRONG, STRONG, 2),
	SIM_LINK_INPUTS(RGCH, "rgch", "that link's next E-RGCH, likewise", NULL, rgch_words,
			-STRONG, STRONG, 2),
	[AGCH] = { "agch", "the next E-AGCH: a grant, +32 one process, +64 secondary E-RNTI",
		   .max = GRANT_MAX },
	[BUFFER] = { "buffer", "1 when the MAC comes to have scheduled data, 0 when it has none",
		     .max = 1 },
	[SECONDARY] = SECONDARY_HICH(0), SECONDARY_HICH(1), SECONDARY_HICH(2), SECONDARY_HICH(3),
	SECONDARY_RGCH(0), SECONDARY_RGCH(1), SECONDARY_RGCH(2), SECONDARY_RGCH(3),
	{ "sec_agch", "agch on the secondary frequency", .max = GRANT_MAX },
	{ }
};

static void report(const struct sim_play *p)
{
	const struct sim_sample *buffer = sim_series_take(&p->series[BUFFER], p->row);

	sim_edch_rx_report(p->state, p->in, p->number);
	if (buffer) {
		struct utra_hw_request request = {
			.type = UTRA_REQUEST_EDCH_BUFFER,
			.value = cpu_to_le16(buffer->value),
		};

		sim_report_request(p->in, &request);
	}
}

static unsigned int column_of(const struct utra_hw_edch_set *set, unsigned int frequency,
			      unsigned int channel)
{
	if (frequency)
		return SECONDARY + channel;
	if (channel == UTRA_HW_E_AGCH)
		return AGCH;
	return (channel < UTRA_HW_E_RGCH(0) ? HICH : RGCH) +
	       set->cell[sim_edch_cell(set, channel)].link % UTRA_HW_LINKS;
}

/* The last cell since the channel's previous start counts; it is lost if nobody listens. */
static void receive(const struct sim_play *p, unsigned int frequency, unsigned int channel)
{
	const struct utra_hw_edch_set *set = &p->setup->edch.set[frequency];
	struct sim_series *series = &p->series[column_of(set, frequency, channel)];
	size_t taken = series->taken;
	struct sim_edch_burst burst;
	s32 value;

	if (taken == series->count || !sim_edch_starts(p->state, set, channel, p->number, &burst))
		return;
	value = sim_series_level(series, p->row, 0);
	if (series->taken == taken ||
	    !(sim_edch_flags(p->out, frequency) & UTRA_HW_EDCH_LISTEN(channel)))
		return;

	if (channel == UTRA_HW_E_AGCH)
		value |= UTRA_HW_GRANT_VALID;
	else
		value = (value * UTRA_HW_EDCH_PER_DEVIATION + (value < 0 ? -SCALE : SCALE) / 2) /
			SCALE;
	sim_edch_rx_put(p->state, frequency, channel, p->number, &burst, value);
}

static void command(const struct sim_play *p)
{
	sim_edch_rx_follow(p->state, p->setup, p->out, p->number);
	for (unsigned int f = 0; f < SIM_FREQUENCIES; f++) {
		const struct utra_hw_edch_set *set = &p->setup->edch.set[f];

		if (!set->cell[set->serving % UTRA_HW_EDCH_CELLS].flags)
			continue;
		for (unsigned int channel = 0; channel < UTRA_HW_EDCH_CHANNELS; channel++)
			receive(p, f, channel);
	}
}

/* A word for each of the @cells: the @prefix and the number of its link */
static void write_links(struct sim_trace *t, const struct sim_row *row, int frequency,
			const char *prefix, unsigned int cells)
{
	for (unsigned int i = 0; i < UTRA_HW_EDCH_CELLS; i++) {
		char word[16];

		if (!(cells & BIT(i)))
			continue;
		snprintf(word, sizeof(word), "%s%u", prefix,
			 row->setup->edch.set[frequency].cell[i].link);
		sim_cell_word(t, word);
	}
}

static void write_listen(struct sim_trace *t, const struct sim_row *row, int frequency)
{
	u32 flags = sim_edch_flags(row->out, frequency);

	write_links(t, row, frequency, "hich", flags);
	write_links(t, row, frequency, "rgch", flags >> UTRA_HW_E_RGCH(0));
	if (flags & UTRA_HW_EDCH_LISTEN(UTRA_HW_E_AGCH))
		sim_cell_word(t, "agch");
}

static void write_hich(struct sim_trace *t, const struct sim_row *row, int frequency)
{
	u32 flags = sim_edch_flags(row->out, frequency);

	if (flags & UTRA_HW_EDCH_ACKS)
		write_links(t, row, frequency, "ack", flags / UTRA_HW_EDCH_ACK(0));
	else if (flags & UTRA_HW_EDCH_ANSWER)
		sim_cell_word(t, "nack");
}

static void write_rgch(struct sim_trace *t, const struct sim_row *row, int frequency)
{
	static const char *const serving[] = { "up", "down", "hold" };
	u32 flags = sim_edch_flags(row->out, frequency);

	sim_cell_bits(t, flags / UTRA_HW_EDCH_UP % BIT(ARRAY_SIZE(serving)), serving,
		      ARRAY_SIZE(serving));
	write_links(t, row, frequency, "down", flags / UTRA_HW_EDCH_OVERLOAD(0));
}

static void write_agch(struct sim_trace *t, const struct sim_row *row, int frequency)
{
	u32 grant = sim_edch_flags(row->out, frequency) >> UTRA_HW_EDCH_GRANT_SHIFT;

	if (grant)
		sim_cell_int(t, grant & GRANT_MAX);
}

static void write_tags(struct sim_trace *t, const struct sim_row *row, int arg)
{
	const struct utra_hw_event *event = row->out->events.event;

	if (!(le16_to_cpu(row->cmd->ext) & UTRA_HW_EXT_EVENTS))
		return;
	for (unsigned int i = 0; i < UTRA_HW_EVENTS && event[i].type; i++) {
		char word[8];

		if (event[i].type < UTRA_EVENT_E_HICH ||
		    event[i].type > UTRA_EVENT_SECONDARY_E_AGCH)
			continue;
		snprintf(word, sizeof(word), "%u", le16_to_cpu(event[i].value));
		sim_cell_word(t, word);
	}
}

static const struct sim_trace_column columns[] = {
	{ "edch_listen", write_listen },
	{ "hich", write_hich },
	{ "rgch", write_rgch },
	{ "agch", write_agch },
	{ "event_tti", write_tags },
	{ "sec_listen", write_listen, 1 },
	{ "sec_hich", write_hich, 1 },
	{ "sec_rgch", write_rgch, 1 },
	{ "sec_agch", write_agch, 1 },
	{ }
};

static const struct sim_topic edch_control = {
	.name = "edch-control",
	.order = 410,
	.mode = UTRA_UE_MODE_FDD,
	.inputs = inputs,
	.state_size = sizeof(struct sim_edch_rx),
	.report = report,
	.command = command,
	.columns = columns,
};
SIM_TOPIC(edch_control);
