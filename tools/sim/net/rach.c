// SPDX-License-Identifier: GPL-2.0-only
/* The Node B's half of random access: preambles, the AICH and the message (6.1, 6.1A). */
#include "common_channels.h"
#include "feature.h"
#include "rach.h"
#include "sim/prach.h"

#define SLOT_CHIPS		2560
#define INDICATOR_CHIPS		4096
#define SUB_CHANNELS		12
#define EXTENDED_ANSWERS	32
#define USUAL_BITS		168
#define CRC_BITS		16
#define DETECTION_SLOPE_DB	0.7
#define MESSAGE_SLOPE_DB	0.3

struct rach {
	double threshold;
	double refusals;
	double occupancy;
	double required;

	struct net_random random;
	struct sim_aich aich;
	u32 message_row;
	bool expects_message;
	double energy;
	struct net_mean power;
	u64 detected;
	u64 messages;
	u64 decoded;
};

static const struct net_key keys[] = {
	NET_KEY("rach", "threshold", rach, threshold, -18, -35, 10, "dB"),
	NET_KEY("rach", "refusals", rach, refusals, 0, 0, 100, "%"),
	NET_KEY("rach", "occupancy", rach, occupancy, 0, 0, 100, "%"),
	NET_KEY("rach", "required-ebn0", rach, required, 4, -5, 20, "dB"),
	{ }
};

static void start(struct net *net, void *state)
{
	struct rach *rach = state;

	net_random_init(&rach->random, net->seed, "rach", 0);
}

/* Chip energy over noise at the cell's receiver, for a power in the mailbox's unit */
static double received(const struct net *net, __le32 power)
{
	const struct net_cell *cell = &net->cell[net->serving];

	return net_linear((s32)le32_to_cpu(power) / 1e3) * cell->ul_gain / cell->ul_noise;
}

/* How many different numbers of the list are below @number; NET_NONE if that is not in it */
static int rank(const u16 *list, unsigned int count, unsigned int number)
{
	u32 set = 0;

	for (unsigned int i = 0; i < count; i++)
		set |= BIT(list[i]);
	return set & BIT(number) ? hweight32(set % BIT(number)) : NET_NONE;
}

#define rank_in(section, key, number)	rank((section)->key, (section)->n_##key, number)

/* Before it is taken modulo their number; NET_NONE if the preamble asks for no resource */
static int default_resource(const struct utra_params *p, const struct utra_hw_prach *preamble)
{
	const struct utra_common_edch_params *e = &p->common_edch;
	int code = utra_given(e->scrambling_code) ? e->scrambling_code : p->prach.scrambling_code;
	const struct { int rank, code, first; } pools[] = {
		{ e->n_signatures ? rank_in(e, signatures, preamble->signature) :
				    rank_in(&p->prach, signatures, preamble->signature), code, 0 },
		{ rank_in(e, signatures_2ms, preamble->signature),
		  utra_given(e->scrambling_code_2ms) ? e->scrambling_code_2ms : code,
		  e->first_resource_2ms },
		{ rank_in(e, signatures_triggered, preamble->signature),
		  utra_given(e->scrambling_code_triggered) ? e->scrambling_code_triggered : code,
		  e->first_resource_triggered },
	};

	for (int i = 0; e->present && i < ARRAY_SIZE(pools); i++) {
		if (pools[i].rank != NET_NONE && pools[i].code == preamble->scrambling_code)
			return pools[i].first + pools[i].rank;
	}
	return NET_NONE;
}

/* It searches only the access slots and signatures that it has broadcast. */
static bool searches(const struct net *net, const struct utra_hw_prach *preamble, bool for_resource)
{
	const struct utra_params *p = net->params;
	u32 downlink = net->now + sim_aich_delay(net->session->setup);
	unsigned int sub_channel = downlink / 2 % SUB_CHANNELS;

	if (downlink % 2)
		return false;
	if (for_resource && p->common_edch.n_sub_channels)
		return rank_in(&p->common_edch, sub_channels, sub_channel) != NET_NONE;
	if (rank_in(&p->prach, sub_channels, sub_channel) == NET_NONE)
		return false;
	return for_resource || (preamble->scrambling_code == p->prach.scrambling_code &&
				rank_in(&p->prach, signatures, preamble->signature) != NET_NONE);
}

/* The default resource if it is free, or else the next free one that it can name */
static struct utra_hw_aich allocate(struct net *net, struct rach *rach, unsigned int first)
{
	const struct utra_common_edch_params *e = &net->params->common_edch;
	unsigned int reach = e->e_ai ? min_t(int, e->resources, EXTENDED_ANSWERS) : 1;

	for (unsigned int step = 0; step < reach; step++) {
		if (net_chance(&rach->random, rach->occupancy / 100))
			continue;
		net_common_allocate(net, (first + step) % e->resources,
				    sim_aich_delay(net->session->setup));
		if (!step)
			return (struct utra_hw_aich){ .ai = 1 };
		return (struct utra_hw_aich){ -1, step % 2 ? -1 : 1, step / 2 };
	}
	return (struct utra_hw_aich){ .ai = -1, .eai = e->e_ai };
}

/* The terminal's threshold lies halfway between an indicator and none. */
static bool indicator_lost(const struct net *net, struct rach *rach)
{
	double power_db = net_common_powers(net)->aich;
	double snr = INDICATOR_CHIPS * net->cell[net->serving].cpich_sinr * net_linear(power_db);

	return isnan(power_db) || net_chance(&rach->random, net_bit_error(snr / 4));
}

static void take_preamble(struct net *net, struct rach *rach, const struct utra_hw_prach *preamble)
{
	double margin = net_db(received(net, preamble->power)) - rach->threshold;
	int resource = default_resource(net->params, preamble);
	struct utra_hw_aich answer = { .ai = 1 };

	net_mean_add(&rach->power, (s32)le32_to_cpu(preamble->power) / 1e3);
	if (!searches(net, preamble, resource != NET_NONE) ||
	    net_chance(&rach->random, net_block_error(margin, 0.5, DETECTION_SLOPE_DB)))
		return;

	rach->detected++;
	if (net_chance(&rach->random, rach->refusals / 100))
		answer = (struct utra_hw_aich){ .ai = -1, .eai = net->params->common_edch.e_ai };
	else if (resource != NET_NONE)
		answer = allocate(net, rach, resource);

	rach->expects_message = answer.ai > 0 && resource == NET_NONE;
	rach->message_row = net->row + 2 * (3 + net->params->prach.aich_timing);
	rach->energy = 0;
	if (!indicator_lost(net, rach))
		sim_aich_send(&rach->aich, net->row, net->session->setup, &answer);
}

/* A message carries user data in CELL_FACH. Nothing repeats one that is lost. */
static void decode(struct net *net, struct rach *rach, unsigned int bits)
{
	double margin = net_db(rach->energy / (bits + CRC_BITS)) - rach->required;
	bool good = !net_chance(&rach->random, net_block_error(margin, 0.1, MESSAGE_SLOPE_DB));
	u64 data = min_t(u64, bits, net->uplink.waiting);

	rach->messages++;
	rach->decoded += good;
	net_event(net, good ? "rach-decoded" : "rach-lost", NULL, 0);
	if (net_rrc_state(net->params) != UTRA_UE_STATE_CELL_FACH)
		return;
	net->uplink.waiting -= data;
	*(good ? &net->uplink.delivered : &net->uplink.dropped) += data;
}

static void take_message(struct net *net, struct rach *rach, const struct utra_hw_prach *message)
{
	double ratio = (double)net->command->beta_d / net->command->beta_c;

	if (rach->expects_message && net->row == rach->message_row + message->message_slot)
		rach->energy += SLOT_CHIPS * received(net, message->power) * ratio * ratio;
	if (message->message_slot + 1 == net->params->prach.tti / 10 * NET_FRAME_SLOTS)
		decode(net, rach, le16_to_cpu(message->block_bits) ?: USUAL_BITS);
}

static void receive(struct net *net, void *state)
{
	const struct rach *rach = state;

	sim_aich_report(&rach->aich, net->row, &net->session->in);
}

static void uplink(struct net *net, void *state)
{
	const struct utra_output *out = &net->session->out;

	if (sim_prach_part(out, UTRA_HW_PRACH_PREAMBLE))
		take_preamble(net, state, &out->prach);
	else if (sim_prach_part(out, UTRA_HW_PRACH_MESSAGE))
		take_message(net, state, &out->prach);
}

static void summary(struct net *net, void *state, struct net_summary *s)
{
	const struct rach *rach = state;

	if (!rach->power.count)
		return;
	net_summary_group(s, "rach", "Random access", NET_NONE);
	net_summary_count(s, "preambles", "preambles", rach->power.count);
	net_summary_number(s, "preamble_dbm", "preamble power", net_mean(&rach->power), 1, "dBm");
	net_summary_count(s, "detected", "preambles detected", rach->detected);
	net_summary_count(s, "messages", "messages", rach->messages);
	net_summary_count(s, "decoded", "messages decoded", rach->decoded);
}

static const struct net_feature rach_feature = {
	.name = "rach",
	.order = NET_ORDER_TRANSPORT,
	.size = sizeof(struct rach),
	.keys = keys,
	.start = start,
	.receive = receive,
	.uplink = uplink,
	.summary = summary,
};
NET_FEATURE(rach_feature);
