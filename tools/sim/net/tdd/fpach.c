// SPDX-License-Identifier: GPL-2.0-only
/* Random access: the MAC's requests, SYNC-UL detection, the FPACH and the PRACH (5.6.3). */
#include "common/diag.h"
#include "sim/mailbox.h"
#include "tdd.h"

#define POSITION_ORIGIN		(128 * TDD_CHIP)
#define MAX_POSITION		8191
#define DETECTION_SLOPE_DB	0.5
/* The FPACH goes at the P-CCPCH's power, and is decoded half the time at this SIR. */
#define FPACH_SIR_DB		0
#define PRACH_HEADROOM_DB	3

struct fpach {
	double threshold;

	struct net_random random;
	u8 tag;
	struct utra_hw_fpach answer;
	u32 heard_at;
	bool message_good;
	u64 signatures;
	u64 detected;
	u64 answers;
	u64 messages;
	double message_lateness;
};

static const struct net_key keys[] = {
	NET_KEY("tdd", "sync-ul-threshold", fpach, threshold, -6, -30, 30, "dB"),
	{ }
};

static int parse_access(struct net *net, struct net_cue *cue, char **words)
{
	static const struct net_key asc = { .name = "the ASC", .max = 7, .flags = NET_KEY_WHOLE };
	static const char *const kinds[] = { "rach", "e-rucch", NULL };
	static const struct net_key kind = { .name = "the kind", .names = kinds };

	if (net->params->ue.mode != UTRA_UE_MODE_LCR_TDD)
		return net_refuse(net, "sync-ul needs ue.mode lcr-tdd");
	return net_parse_value(net, &asc, words[0], &cue->value[0]) ?:
	       words[1] ? net_parse_value(net, &kind, words[1], &cue->value[1]) : 0;
}

static int run_access(struct net *net, void *state, const struct net_cue *cue)
{
	struct fpach *f = state;
	struct utra_hw_request request = {
		.type = cue->value[1] ? UTRA_REQUEST_E_RUCCH : UTRA_REQUEST_RACH,
		.flags = UTRA_HW_REQ_EARLIEST,
		.value = cpu_to_le16(cue->value[0]),
		.arg = UTRA_HW_REQ_NO_ARG,
		.tag = ++f->tag,
	};

	if (sim_report_request(&net->session->in, &request))
		return 0;
	message("there are too many requests in one sub-frame");
	return -1;
}

static void start(struct net *net, void *state)
{
	struct fpach *f = state;

	net_random_init(&f->random, net->seed, "fpach", 0);
	f->message_lateness = NAN;
}

static unsigned int fpach_number(const struct net *net, unsigned int signature)
{
	unsigned int count = 1;

	while (count < UTRA_MAX_FPACHS && net->params->fpach[count].present)
		count++;
	return signature % count;
}

static void receive(struct net *net, void *state)
{
	const struct utra_sync_ul_params *params = &net->params->sync_ul;
	struct fpach *f = state;
	const struct utra_fpach_params *channel = &net->params->fpach[f->answer.fpach];
	/* The sub-frame of the FPACH that this report would hold */
	u32 subframe = net->now - (params->fpach_timeslot != 0);
	u32 age = net->row - (params->fpach_timeslot != 0) - f->heard_at;
	double margin;

	if (age > params->wait)
		f->answer.received = 0;
	if (!f->answer.received || !age || subframe % channel->length >= channel->prachs)
		return;

	f->answer.relative = age - 1;
	f->answers++;
	margin = tdd_downlink_sir_db(net, 0) - FPACH_SIR_DB;
	if (tdd_sent(net)->fpach == f->answer.fpach &&
	    !net_chance(&f->random, net_block_error(margin, 0.5, 1)))
		tdd_report(net)->fpach = f->answer;
	f->answer.received = 0;
}

static void detect(struct net *net, struct fpach *f, const struct utra_hw_tdd_tx *tx)
{
	double margin = tdd_uplink_snr_db(net, &tx->uppch) - f->threshold;
	long position = lround(POSITION_ORIGIN + tdd_lateness(net, &tx->uppch));
	double wanted = round(2 * (tdd_wanted_dbm(net) + PRACH_HEADROOM_DB)) / 2;

	f->signatures++;
	if (position < 0 || position > MAX_POSITION ||
	    net_chance(&f->random, net_block_error(margin, 0.5, DETECTION_SLOPE_DB)))
		return;

	f->detected++;
	f->heard_at = net->row;
	f->answer = (struct utra_hw_fpach){
		.received = 1,
		.fpach = fpach_number(net, tx->signature),
		.signature = tx->signature,
		.position = cpu_to_le16(position),
		.power = tdd_level(net_clamp(wanted, -120, -56.5)),
	};
	net_event(net, "sync-ul-detected", "signature", tx->signature);
}

static void take_message(struct net *net, struct fpach *f, const struct utra_hw_tdd_tx *tx)
{
	unsigned int length = net->params->fpach[fpach_number(net, tx->signature)].length;
	bool e_rucch = tx->message.flags & UTRA_HW_BURST_E_RUCCH;

	f->message_good = (!tx->part || f->message_good) && tdd_decodes(net, &tx->message);
	f->message_lateness = tdd_lateness(net, &tx->message) / TDD_CHIP;
	if (tx->part + 1 < length || !f->message_good)
		return;
	f->messages++;
	net_event(net, e_rucch ? "e-rucch-received" : "rach-received", NULL, 0);
}

static void uplink(struct net *net, void *state)
{
	const struct utra_hw_tdd_tx *tx = tdd_sent(net);

	if (tx->uppch.flags)
		detect(net, state, tx);
	if (tx->message.flags)
		take_message(net, state, tx);
}

static void summary(struct net *net, void *state, struct net_summary *s)
{
	const struct fpach *f = state;

	if (!f->signatures)
		return;
	net_summary_group(s, "access", "Random access", NET_NONE);
	net_summary_count(s, "signatures", "signatures sent", f->signatures);
	net_summary_count(s, "detected", "signatures detected", f->detected);
	net_summary_count(s, "answers", "FPACH bursts", f->answers);
	net_summary_count(s, "messages", "messages received", f->messages);
	net_summary_number(s, "message_lateness_chips", "last message late by",
			   f->message_lateness, 2, "chips");
}

static const struct net_action actions[] = {
	{ "sync-ul", "ASC [rach|e-rucch]", 1, 2, false, parse_access, run_access },
	{ }
};

static const struct net_feature fpach_feature = {
	.name = "tdd-fpach",
	.order = NET_ORDER_SYNC,
	.mode = UTRA_UE_MODE_LCR_TDD,
	.size = sizeof(struct fpach),
	.keys = keys,
	.actions = actions,
	.start = start,
	.receive = receive,
	.uplink = uplink,
	.summary = summary,
};
NET_FEATURE(fpach_feature);
