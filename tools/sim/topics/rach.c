// SPDX-License-Identifier: GPL-2.0-only
/* Random access: the MAC's requests, the AICH, and what the PRACH sends. */
#include "sim/mailbox.h"
#include "sim/prach.h"
#include "sim/topic.h"

#define NO_CELL		(-1)

enum { RACH, FORMAT, KIND, TTI, CANCEL, AICH, EAI_PLUS, EAI_MINUS, COMMON_ETFCI, RELEASE };

static const struct utra_name kinds[] = {
	{ UTRA_HW_REQ_FALLBACK, "fallback" }, { UTRA_HW_REQ_TRIGGERED, "triggered" }, { }
};

static const struct utra_name ttis[] = { { 2, "2" }, { 10, "10" }, { } };
static const struct utra_name answers[] = { { 1, "ack" }, { -1, "nack" }, { } };

static const struct sim_input inputs[] = {
	[RACH] = { "rach", "the MAC asks for random access with this ASC",
		   .max = UTRA_MAX_ASCS - 1 },
	[FORMAT] = { "rach_tf", "the transport format of its message",
		     .max = UTRA_MAX_PRACH_TFS - 1 },
	[KIND] = { "rach_kind", "an access other than the cell's usual one", .words = kinds },
	[TTI] = { "rach_tti", "the common E-DCH TTI to ask for, also during an access", "ms", ttis },
	[CANCEL] = { "rach_cancel", "1 ends the access", .max = 1 },
	[AICH] = { "aich", "the answer to the first preamble that starts in or after this row",
		   .words = answers },
	[EAI_PLUS] = { "eai_plus", "beside it, this extended indicator is +1", .max = 15 },
	[EAI_MINUS] = { "eai_minus", "beside it, this extended indicator is -1", .max = 15 },
	[COMMON_ETFCI] = { "common_etfci",
			   "a transmission in the common E-DCH's first TTI from this row on",
			   .max = 127 },
	[RELEASE] = { "edch_release", "1 gives up the common E-DCH resource", .max = 1 },
	{ }
};

static const char *check(const struct sim_series *series, u32 row)
{
	int extended = sim_series_has(&series[EAI_PLUS], row) +
		       sim_series_has(&series[EAI_MINUS], row);

	if ((sim_series_has(&series[FORMAT], row) || sim_series_has(&series[KIND], row)) &&
	    !sim_series_has(&series[RACH], row))
		return "rach_tf and rach_kind need a rach in their row";
	if (extended > sim_series_has(&series[AICH], row))
		return "an aich in its row may have eai_plus or eai_minus, and nothing else may";
	return NULL;
}

static s32 cell(const struct sim_play *p, unsigned int column, s32 otherwise)
{
	return sim_series_value(&p->series[column], p->row, otherwise);
}

static void ask(const struct sim_play *p, u8 type, u16 value, u8 arg, u8 flags)
{
	struct utra_hw_request request = {
		.type = type,
		.flags = flags | UTRA_HW_REQ_EARLIEST,
		.value = cpu_to_le16(value),
		.arg = arg,
	};

	sim_report_request(p->in, &request);
}

static void report(const struct sim_play *p)
{
	s32 asc = cell(p, RACH, NO_CELL), tti = cell(p, TTI, 0);
	s32 etfci = cell(p, COMMON_ETFCI, NO_CELL);

	sim_aich_report(p->state, p->row, p->in);
	if (cell(p, CANCEL, 0))
		ask(p, UTRA_REQUEST_RACH_CANCEL, 0, UTRA_HW_REQ_NO_ARG, 0);
	if (cell(p, RELEASE, 0))
		ask(p, UTRA_REQUEST_EDCH_RELEASE, 0, UTRA_HW_REQ_NO_ARG, 0);
	if (etfci != NO_CELL)
		ask(p, UTRA_REQUEST_EDCH, etfci, UTRA_HW_REQ_NO_ARG, 0);

	if (asc != NO_CELL)
		ask(p, UTRA_REQUEST_RACH, asc, cell(p, FORMAT, UTRA_HW_REQ_NO_ARG),
		    cell(p, KIND, 0) | (tti == 2 ? UTRA_HW_REQ_2MS : 0));
	else if (tti)
		ask(p, UTRA_REQUEST_RACH_TTI, tti, UTRA_HW_REQ_NO_ARG, 0);
}

/* Of several answers to one preamble the last counts. */
static void command(const struct sim_play *p)
{
	const struct sim_sample *answer;

	if (!sim_prach_part(p->out, UTRA_HW_PRACH_PREAMBLE))
		return;

	while ((answer = sim_series_take(&p->series[AICH], p->row))) {
		s32 plus = sim_series_value(&p->series[EAI_PLUS], answer->row, NO_CELL);
		s32 minus = sim_series_value(&p->series[EAI_MINUS], answer->row, NO_CELL);
		struct utra_hw_aich aich = { .ai = answer->value };

		if (plus != NO_CELL || minus != NO_CELL) {
			aich.eai = plus != NO_CELL ? 1 : -1;
			aich.eai_signature = max_t(s32, plus, minus);
		}
		sim_aich_send(p->state, p->row, p->setup, &aich);
	}
}

static void write_power(struct sim_trace *t, const struct sim_row *row, int part)
{
	if (sim_prach_part(row->out, part))
		sim_cell_fixed(t, (s32)le32_to_cpu(row->out->prach.power), 1000, 2);
}

enum { SIGNATURE, ACCESS_SLOT, ACCESS_SFN, PREAMBLE_CODE };

static void write_preamble(struct sim_trace *t, const struct sim_row *row, int field)
{
	const struct utra_hw_prach *prach = &row->out->prach;
	const int value[] = {
		[SIGNATURE] = prach->signature,
		[ACCESS_SLOT] = prach->access_slot,
		[ACCESS_SFN] = le16_to_cpu(prach->access_sfn),
		[PREAMBLE_CODE] = prach->scrambling_code,
	};

	if (sim_prach_part(row->out, UTRA_HW_PRACH_PREAMBLE))
		sim_cell_int(t, value[field]);
}

static void write_total(struct sim_trace *t, const struct sim_row *row, int arg)
{
	if (sim_prach_part(row->out, UTRA_HW_PRACH_MESSAGE))
		sim_cell_fixed(t, (s32)le32_to_cpu(row->cmd->total_power), 1000, 2);
}

enum { BETA_C, BETA_D, MESSAGE_TF, MESSAGE_SLOT };

static void write_message(struct sim_trace *t, const struct sim_row *row, int field)
{
	const int value[] = {
		[BETA_C] = row->cmd->beta_c,
		[BETA_D] = row->cmd->beta_d,
		[MESSAGE_TF] = le16_to_cpu(row->cmd->tfc),
		[MESSAGE_SLOT] = row->out->prach.message_slot,
	};

	if (sim_prach_part(row->out, UTRA_HW_PRACH_MESSAGE))
		sim_cell_int(t, value[field]);
}

enum { RESOURCE, RESOURCE_OFFSET, RESOURCE_TTI };

static void write_resource(struct sim_trace *t, const struct sim_row *row, int field)
{
	const struct utra_hw_resource *resource = &row->out->resource;
	const int value[] = {
		[RESOURCE] = resource->resource,
		[RESOURCE_OFFSET] = resource->frame_offset * UTRA_UNIT_CHIPS,
		[RESOURCE_TTI] = resource->flags & UTRA_HW_RESOURCE_2MS ? 2 : 10,
	};

	if (le16_to_cpu(row->cmd->ext) & UTRA_HW_EXT_RESOURCE &&
	    resource->flags & UTRA_HW_RESOURCE_HELD)
		sim_cell_int(t, value[field]);
}

static const struct sim_trace_column columns[] = {
	{ "preamble_dbm", write_power, UTRA_HW_PRACH_PREAMBLE },
	{ "signature", write_preamble, SIGNATURE },
	{ "access_slot", write_preamble, ACCESS_SLOT },
	{ "access_sfn", write_preamble, ACCESS_SFN },
	{ "preamble_code", write_preamble, PREAMBLE_CODE },
	{ "total_dbm", write_total },
	{ "beta_c", write_message, BETA_C },
	{ "beta_d", write_message, BETA_D },
	{ "message_dbm", write_power, UTRA_HW_PRACH_MESSAGE },
	{ "message_tf", write_message, MESSAGE_TF },
	{ "message_slot", write_message, MESSAGE_SLOT },
	{ "resource", write_resource, RESOURCE },
	{ "resource_offset", write_resource, RESOURCE_OFFSET },
	{ "resource_tti", write_resource, RESOURCE_TTI },
	{ }
};

static const struct sim_topic rach = {
	.name = "rach",
	.order = 500,
	.mode = UTRA_UE_MODE_FDD,
	.inputs = inputs,
	.check = check,
	.state_size = sizeof(struct sim_aich),
	.report = report,
	.command = command,
	.columns = columns,
};
SIM_TOPIC(rach);
