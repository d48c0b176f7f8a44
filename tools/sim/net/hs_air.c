// SPDX-License-Identifier: GPL-2.0-only
/* The HS-SCCH and HS-PDSCH on their way to the terminal, and whether its receiver gets them. */
#include "feature.h"
#include "hsdpa.h"

#define SCCH_SF		128
#define PDSCH_SF	16
#define PDSCH_SYMBOLS	480
#define CRC_BITS	24
/* Symbol energy over noise at which 1 % of each HS-SCCH part is lost */
#define PART1_DB	(-1.0)
#define PART2_DB	2.0
#define SCCH_SLOPE_DB	0.5
#define PDSCH_SLOPE_DB	0.25
/* The downlink slots, after that in which the HS-SCCH starts, that stand for its HS-PDSCH */
#define PDSCH_FIRST	3
#define PDSCH_LAST	5

struct flight {
	struct sim_hs_subframe *received;
	struct hs_block block;
	u32 start;
	double sinr;
};

struct soft_buffer {
	u32 id;
	double sinr;
	bool decoded;
};

struct hs_air {
	double scch_power;
	double loss;

	struct sim_hs_rx rx;
	struct net_random random;
	struct flight flight[2];
	struct soft_buffer buffer[HS_PROCESSES];
	u64 subframes;
	u64 monitored;
	u64 unheard;
};

static const struct net_key keys[] = {
	NET_KEY("hs-dsch", "scch-power", hs_air, scch_power, -5, -35, 15, "dB"),
	NET_KEY("receiver", "hs-loss", hs_air, loss, 2, 0, 20, "dB"),
	{ }
};

static const struct net_feature hs_air_feature;

static void start(struct net *net, void *state)
{
	struct hs_air *air = state;

	net_random_init(&air->random, net->seed, "hs-air", 0);
}

static bool scch_lost(struct hs_air *air, double margin_db)
{
	return net_chance(&air->random, net_block_error(margin_db, 0.01, SCCH_SLOPE_DB));
}

void hs_air_send(struct net *net, const struct hs_block *block, unsigned int offset)
{
	struct hs_air *air = net_state(net, &hs_air_feature);
	double scch_db = net_db(SCCH_SF * net->cell[net->serving].cpich_sinr) + air->scch_power;
	struct sim_hs_subframe subframe = block->subframe, *received;

	if (scch_lost(air, scch_db - PART1_DB))
		return;
	subframe.scch_bad = scch_lost(air, scch_db - PART2_DB);

	received = sim_hs_rx_receive(&air->rx, net->now, offset, &net->command->hs, &subframe);
	if (!received)
		air->unheard++;
	else if (block->bits && !subframe.scch_bad)
		air->flight[net->now / 3 % 2] = (struct flight){ received, *block, net->now };
}

/* Transmissions add up, and 10 % of blocks fail at the receiver's loss over Shannon's bound. */
static void decode(struct hs_air *air, struct flight *f)
{
	const struct sim_hs_subframe *sf = &f->block.subframe;
	struct soft_buffer *buffer = &air->buffer[sf->process];
	double needed = exp2((double)(f->block.bits + CRC_BITS) / (PDSCH_SYMBOLS * sf->codes)) - 1;
	double margin;

	if (buffer->id != f->block.id)
		*buffer = (struct soft_buffer){ .id = f->block.id };
	buffer->sinr += f->sinr * f->block.power * PDSCH_SF / sf->codes;
	margin = net_db(buffer->sinr / needed) - air->loss;
	buffer->decoded |= !net_chance(&air->random, net_block_error(margin, 0.1, PDSCH_SLOPE_DB));

	f->received->crc = buffer->decoded ? UTRA_HW_CRC_GOOD : UTRA_HW_CRC_BAD;
	f->received = NULL;
}

static void receive(struct net *net, void *state)
{
	struct hs_air *air = state;

	for (int i = 0; i < ARRAY_SIZE(air->flight); i++) {
		struct flight *f = &air->flight[i];

		if (!f->received || net->now < f->start + PDSCH_FIRST)
			continue;
		f->sinr += net->cell[net->serving].cpich_sinr / (PDSCH_LAST - PDSCH_FIRST + 1);
		if (net->now == f->start + PDSCH_LAST)
			decode(air, f);
	}
	if (air->rx.in_flight)
		sim_hs_rx_report(&air->rx, net->now, &net->report->hs);
}

static void uplink(struct net *net, void *state)
{
	const struct utra_hw_hs_command *cmd = &net->command->hs;
	struct hs_air *air = state;

	sim_hs_rx_command(&air->rx, cmd);
	air->subframes += net->params->hsdpa.present && net->slot % 3 == 0;
	air->monitored += cmd->flags & UTRA_HW_HS_SCCH && cmd->monitor;
}

static void summary(struct net *net, void *state, struct net_summary *s)
{
	const struct hs_air *air = state;

	if (!air->subframes)
		return;
	net_summary_group(s, "downlink", "Downlink", NET_NONE);
	net_summary_number(s, "scch_duty_percent", "HS-SCCH receiver duty cycle",
			   net_percent(air->monitored, air->subframes), 1, "%");
	net_summary_group(s, "hsdpa", "HSDPA", NET_NONE);
	net_summary_count(s, "unheard", "sent while not monitored", air->unheard);
}

static const struct net_feature hs_air_feature = {
	.name = "hs-air",
	.order = NET_ORDER_TRANSPORT + 20,
	.size = sizeof(struct hs_air),
	.keys = keys,
	.start = start,
	.receive = receive,
	.uplink = uplink,
	.summary = summary,
};
NET_FEATURE(hs_air_feature);
