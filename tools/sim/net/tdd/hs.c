// SPDX-License-Identifier: GPL-2.0-only
/*
 * The multi-carrier scheduler (5.9), and the terminal's HS receivers. A block
 * that is not acknowledged goes back into the queue: there is no soft combining.
 */
#include "tdd.h"

#define CARRIERS		UTRA_HW_TDD_CARRIERS
#define HCSNS			8
/* From an HS-SCCH's report to its HS-SICH there are two rows. */
#define IN_FLIGHT		3
#define MAX_SIZE_INDEX		63
#define FIRST_16QAM		48
/* Block sizes rise geometrically between these, and so does the SINR that they need. */
#define LEAST_BITS		240.0
#define MOST_BITS		14043.0
#define LEAST_SINR_DB		(-6.0)
#define MOST_SINR_DB		16.0
/* One HS-SCCH in a hundred is missed at this SIR. */
#define SCCH_SIR_DB		4
#define LEAST_SCCH_DB		(-30)
#define SELECTIVITY_DB		1.5

struct block {
	u32 bits;
	u8 size;
	bool heard;
};

struct carrier {
	struct block block[IN_FLIGHT];
	double scch_db;
	bool busy;
	u8 scch;
	u8 hcsn;
	u8 cqi;
	u8 ss;
	s8 tpc;
	u64 blocks;
	u64 missed;
	u64 acks;
	u64 bits;
};

struct hs {
	double pdsch_power;
	double scch_power;
	double back_off;

	struct net_random random;
	struct carrier carrier[CARRIERS];
	bool connected;
	double worst;
};

static const struct net_key keys[] = {
	NET_KEY("tdd", "hs-pdsch-power", hs, pdsch_power, 0, -30, 15, "dB"),
	NET_KEY("tdd", "hs-scch-power", hs, scch_power, -3, LEAST_SCCH_DB, 15, "dB"),
	NET_KEY("tdd", "cqi-back-off", hs, back_off, 3, 0, 20, "dB"),
	{ }
};

static void start(struct net *net, void *state)
{
	net_random_init(&((struct hs *)state)->random, net->seed, "tdd-hs", 0);
}

static u8 size_for(double sinr_db)
{
	double part = (sinr_db - LEAST_SINR_DB) / (MOST_SINR_DB - LEAST_SINR_DB);

	return net_clamp(part * MAX_SIZE_INDEX, 1, MAX_SIZE_INDEX);
}

static double sinr_for(unsigned int size)
{
	return LEAST_SINR_DB + (MOST_SINR_DB - LEAST_SINR_DB) * size / MAX_SIZE_INDEX;
}

static void decode(struct net *net, struct hs *hs, const struct block *block,
		   struct utra_hw_tdd_scch *rx)
{
	double sinr = tdd_downlink_sir_db(net, hs->pdsch_power) - TDD_SPREADING_DB +
		      SELECTIVITY_DB * net_gauss(&hs->random);
	u8 size = size_for(sinr);
	bool good;

	good = !net_chance(&hs->random,
			   net_block_error(sinr - sinr_for(block->size), 0.1, 0.5));
	rx->flags |= UTRA_HW_TDD_HS_CQI | (good ? UTRA_HW_TDD_HS_CRC_GOOD : 0);
	rx->cqi = size | (size >= FIRST_16QAM ? UTRA_HW_TDD_CQI_16QAM : 0);
}

static void announce(struct net *net, struct hs *hs, int i, struct utra_hw_tdd_scch *rx)
{
	struct carrier *c = &hs->carrier[i];
	struct block *block = &c->block[net->row % IN_FLIGHT];
	double sir = tdd_downlink_sir_db(net, c->scch_db), bits;

	/* Consecutive TTIs keep their HS-SCCH (5.9.1). */
	if (!c->busy)
		c->scch = net_uniform(&hs->random) * net->params->hs_carrier[i].scchs;
	block->size = size_for(sinr_for(c->cqi & MAX_SIZE_INDEX) - hs->back_off);
	bits = LEAST_BITS * pow(MOST_BITS / LEAST_BITS, (block->size - 1.0) / (MAX_SIZE_INDEX - 1));
	block->bits = fmin(bits, net->downlink.waiting);
	net->downlink.waiting -= block->bits;
	c->blocks++;

	block->heard = tdd_hs_tx(&net->session->out)->carrier[i].monitor & BIT(c->scch) &&
		       !net_chance(&hs->random, net_block_error(sir - SCCH_SIR_DB, 0.01, 0.8));
	c->missed += !block->heard;
	if (block->heard) {
		rx->flags |= UTRA_HW_TDD_HS_SCCH;
		rx->scch = c->scch;
		rx->hcsn = c->hcsn;
		rx->ss = c->ss ?: tdd_first_ss(net);
		rx->tpc = c->tpc;
		rx->sir = tdd_level(sir);
	}
	c->hcsn = (c->hcsn + 1) % HCSNS;
	c->tpc = 0;
}

static void receive(struct net *net, void *state)
{
	s8 most = net->params->hs_control.multi_carrier_number;
	int room = utra_given(most) ? most : CARRIERS;
	struct hs *hs = state;

	for (int i = 0; i < CARRIERS; i++) {
		struct utra_hw_tdd_scch *rx = &net->session->in.tdd_hs_rx.carrier[i];
		struct carrier *c = &hs->carrier[i];
		struct block *last = &c->block[(net->row + IN_FLIGHT - 1) % IN_FLIGHT];
		bool usable = hs->connected && net->params->hs_carrier[i].present;
		bool busy = usable && net->downlink.waiting && room > 0;

		if (!usable) {
			c->scch_db = hs->scch_power;
			c->hcsn = 0;
		}
		if (last->heard)
			decode(net, hs, last, rx);
		if (busy)
			announce(net, hs, i, rx);
		c->busy = busy;
		room -= busy;
		if (rx->flags)
			net->report->ext |= cpu_to_le16(UTRA_HW_EXT_TDD_HS_RX);
	}
}

/* Returns whether it acknowledges its block. */
static bool take_sich(struct net *net, struct hs *hs, struct carrier *c,
		      const struct utra_hw_tdd_sich *sich)
{
	const struct utra_hs_control_params *control = &net->params->hs_control;
	int step = utra_given(control->sync_step) ? control->sync_step : net->params->ul_sync.step;
	bool up = sich->burst.flags & UTRA_HW_BURST_TPC_UP;

	hs->worst = fmax(hs->worst, fabs(tdd_lateness(net, &sich->burst)) / TDD_CHIP);
	c->tpc = tdd_tpc_command(net, &sich->burst);
	if (!tdd_decodes(net, &sich->burst))
		return false;

	c->ss = tdd_ss_command(net, &sich->burst, step);
	c->cqi = sich->cqi;
	c->scch_db = net_clamp(c->scch_db + (up ? 1 : -1), LEAST_SCCH_DB, hs->scch_power);
	return sich->burst.flags & UTRA_HW_BURST_ACK;
}

static void uplink(struct net *net, void *state)
{
	struct hs *hs = state;

	hs->connected = tdd_dedicated(net) && (hs->connected || tdd_heard(net));
	for (int i = 0; i < CARRIERS; i++) {
		const struct utra_hw_tdd_sich *sich = &tdd_hs_tx(&net->session->out)->carrier[i];
		struct carrier *c = &hs->carrier[i];
		struct block *block = &c->block[(net->row + 1) % IN_FLIGHT];

		c->ss = 0;
		if (sich->burst.flags && take_sich(net, hs, c, sich)) {
			c->acks++;
			c->bits += block->bits;
			net->downlink.delivered += block->bits;
		} else {
			net->downlink.waiting += block->bits;
		}
		*block = (struct block){ };
	}
}

static void summary(struct net *net, void *state, struct net_summary *s)
{
	const struct hs *hs = state;

	for (int i = 0; i < CARRIERS; i++) {
		const struct carrier *c = &hs->carrier[i];

		if (!c->blocks)
			continue;
		net_summary_group(s, "carrier", "Carrier", i);
		net_summary_count(s, "blocks", "blocks sent", c->blocks);
		net_summary_number(s, "scch_missed_percent", "HS-SCCHs missed",
				   net_percent(c->missed, c->blocks), 2, "%");
		net_summary_number(s, "ack_percent", "blocks acknowledged",
				   net_percent(c->acks, c->blocks), 2, "%");
		net_summary_number(s, "throughput_kbps", "mean throughput",
				   c->bits / 1e3 / net_seconds(net, net->row), 1, "kbit/s");
	}
	net_summary_group(s, "timing", "Uplink synchronisation", NET_NONE);
	net_summary_number(s, "worst_sich_chips", "worst of an HS-SICH", hs->worst ?: NAN, 2,
			   "chips");
}

static const struct net_feature hs_feature = {
	.name = "tdd-hs",
	.order = NET_ORDER_TRANSPORT,
	.mode = UTRA_UE_MODE_LCR_TDD,
	.size = sizeof(struct hs),
	.keys = keys,
	.start = start,
	.receive = receive,
	.uplink = uplink,
	.summary = summary,
};
NET_FEATURE(hs_feature);
