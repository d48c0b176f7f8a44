// SPDX-License-Identifier: GPL-2.0-only
/* The MAC's E-DCH transmissions, and the E-DPCCH and E-DPDCHs that carry them. */
#include "sim/mailbox.h"
#include "sim/topic.h"

#define SLOTS		15
#define SUBFRAME_SLOTS	3
#define CFNS		256
/* Slots by which the MAC is ahead; enough for the longest preamble */
#define MAC_LEAD	30

enum { ETFCI, RETX, UNSCHEDULED, HARQ_OFFSET, SECONDARY };

static const struct sim_input inputs[] = {
	[ETFCI] = { "etfci", "an E-DCH transmission in the TTI that starts with this row",
		    .max = 127 },
	[RETX] = { "retx", "1 if it is a retransmission", .max = 1 },
	[UNSCHEDULED] = { "unscheduled", "1 if it holds no scheduled data", .max = 1 },
	[HARQ_OFFSET] = { "harq_offset", "its HARQ offset", "dB", .max = 6 },
	[SECONDARY] = { "sec_etfci", "etfci on the secondary frequency", .max = 127 },
	{ }
};

static const char *check(const struct sim_series *series, u32 row)
{
	if (sim_series_has(&series[SECONDARY], row) && row % SUBFRAME_SLOTS)
		return "sec_etfci is in a row with which no TTI starts: n must be a multiple of 3";
	if (sim_series_has(&series[ETFCI], row))
		return row % SUBFRAME_SLOTS ?
		       "etfci is in a row with which no TTI starts: n must be a multiple of 3" :
		       NULL;

	for (unsigned int i = RETX; i <= HARQ_OFFSET; i++)
		if (sim_series_has(&series[i], row) && series[i].sample[series[i].count - 1].value)
			return "retx, unscheduled and harq_offset need an etfci in their row";
	return NULL;
}

static struct utra_hw_request request_for(const struct sim_play *p, const struct sim_sample *tti,
					  u8 type)
{
	u32 number = sim_slot_after(p->number, tti->row - p->row);

	return (struct utra_hw_request){
		.type = type,
		.cfn = number / SLOTS % CFNS,
		.subframe = number % SLOTS / SUBFRAME_SLOTS,
		.value = cpu_to_le16(tti->value),
		.arg = UTRA_HW_REQ_NO_ARG,
	};
}

static void announce(const struct sim_play *p, const struct sim_sample *tti)
{
	struct utra_hw_request request = request_for(p, tti, UTRA_REQUEST_EDCH);

	request.arg = sim_series_value(&p->series[HARQ_OFFSET], tti->row, UTRA_HW_REQ_NO_ARG);
	if (sim_series_value(&p->series[RETX], tti->row, 0))
		request.flags |= UTRA_HW_REQ_RETRANSMISSION;
	if (sim_series_value(&p->series[UNSCHEDULED], tti->row, 0))
		request.flags |= UTRA_HW_REQ_UNSCHEDULED;
	sim_report_request(p->in, &request);
}

static void report(const struct sim_play *p)
{
	const struct sim_sample *tti;

	while ((tti = sim_series_take(&p->series[ETFCI], p->row + MAC_LEAD)))
		announce(p, tti);
	while ((tti = sim_series_take(&p->series[SECONDARY], p->row + MAC_LEAD))) {
		struct utra_hw_request request = request_for(p, tti, UTRA_REQUEST_SECONDARY_EDCH);

		sim_report_request(p->in, &request);
	}
}

static void write_a_ec(struct sim_trace *t, const struct sim_row *row, int arg)
{
	if (sim_row_sends(row))
		sim_cell_amplitude(t, le32_to_cpu(row->cmd->a_ec));
}

static void write_a_ed(struct sim_trace *t, const struct sim_row *row, int pair)
{
	if (sim_row_sends(row))
		sim_cell_fixed(t, le16_to_cpu(row->cmd->a_ed[pair]), 15, 4);
}

static bool sends_edch(const struct sim_row *row)
{
	return sim_row_sends(row) && row->cmd->a_ec;
}

static void write_etfci(struct sim_trace *t, const struct sim_row *row, int arg)
{
	if (sends_edch(row))
		sim_cell_int(t, row->cmd->etfci);
}

static const char *const code_sets[] = {
	"sf256", "sf128", "sf64", "sf32", "sf16", "sf8", "sf4", "2xsf4", "2xsf2", "2xsf2+2xsf4",
};

static void write_codes(struct sim_trace *t, const struct sim_row *row, int arg)
{
	if (sends_edch(row) && row->cmd->edch_codes < ARRAY_SIZE(code_sets))
		sim_cell_text(t, code_sets[row->cmd->edch_codes]);
}

static void write_edpdchs(struct sim_trace *t, const struct sim_row *row, int arg)
{
	const struct utra_hw_command *cmd = row->cmd;
	unsigned int first_pair = cmd->edch_codes >= UTRA_EDCH_MAX_CODES_2XSF4 ? 2 : 1;

	if (sim_row_sends(row))
		sim_cell_int(t, (cmd->a_ed[0] ? first_pair : 0) + (cmd->a_ed[1] ? 2 : 0));
}

static const struct sim_trace_column columns[] = {
	{ "a_ec", write_a_ec },
	{ "a_ed", write_a_ed, 0 },
	{ "a_ed2", write_a_ed, 1 },
	{ "etfci", write_etfci },
	{ "edpdchs", write_edpdchs },
	{ "edch_codes", write_codes },
	{ }
};

static const struct sim_topic edch = {
	.name = "edch",
	.order = 400,
	.mode = UTRA_UE_MODE_FDD,
	.inputs = inputs,
	.check = check,
	.report = report,
	.columns = columns,
};
SIM_TOPIC(edch);
