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
/* How much the best precoding weight adds to a stream, and the worst takes away */
#define BEAM_DEPTH	0.6

struct flight {
	struct sim_hs_reception *received;
	struct hs_transmission sent;
	u32 start;
	double sinr[HS_STREAMS];
};

struct soft_buffer {
	u32 id;
	double sinr;
	bool decoded;
};

/* @flying has a bit for each cell that may have a flight. */
struct hs_air {
	double scch_power;
	double loss;
	double secondary_loss;
	double isolation;
	double rotation;

	struct sim_hs_rx rx;
	struct net_random random;
	double secondary_gain;
	double leakage;
	u8 cells;
	u8 mimo;
	u8 flying;
	struct flight flight[HS_CELLS][2];
	struct soft_buffer buffer[HS_CELLS][HS_PROCESSES][HS_STREAMS];
	u64 subframes;
	u64 monitored;
	u64 unheard;
};

static const struct net_key keys[] = {
	NET_KEY("hs-dsch", "scch-power", hs_air, scch_power, -5, -35, 15, "dB"),
	NET_KEY("hs-dsch", "secondary-loss", hs_air, secondary_loss, 0, -20, 60, "dB"),
	NET_KEY("hs-dsch", "mimo-isolation", hs_air, isolation, 20, 0, 60, "dB"),
	NET_KEY("hs-dsch", "mimo-rotation", hs_air, rotation, 0.5, 0, 100, "Hz"),
	NET_KEY("receiver", "hs-loss", hs_air, loss, 2, 0, 20, "dB"),
	{ }
};

static const struct net_feature hs_air_feature;

static void start(struct net *net, void *state)
{
	struct hs_air *air = state;

	net_random_init(&air->random, net->seed, "hs-air", 0);
}

static void tune(struct net *net, void *state)
{
	struct hs_air *air = state;

	air->secondary_gain = net_linear(-air->secondary_loss);
	air->leakage = net_linear(-air->isolation);
}

static void configure(struct net *net, void *state, const struct utra_params *old)
{
	struct hs_air *air = state;

	air->cells = hs_cells_configured(net->params);
	air->mimo = 0;
	net_for_each(n, air->cells)
		air->mimo |= hs_cell_of(net->params, n).mimo << n;
}

const struct sim_hs_rx *hs_air_receiver(const struct net *net)
{
	const struct hs_air *air = net_state(net, &hs_air_feature);

	return &air->rx;
}

static double cpich_sinr(const struct net *net, const struct hs_air *air, unsigned int cell)
{
	return net->cell[net->serving].cpich_sinr * (cell ? air->secondary_gain : 1);
}

/* The phase between the two antennas turns steadily. PCI p and 3 - p are opposite weights. */
static double beam_sinr(const struct net *net, const struct hs_air *air, unsigned int cell,
			unsigned int pci)
{
	static const double eighths[UTRA_HW_PCIS] = { 1, -1, 3, -3 };
	double turns = air->rotation * net_seconds(net, net->row) + (cell - eighths[pci]) / 8;

	return cpich_sinr(net, air, cell) * (1 + BEAM_DEPTH * cos(2 * M_PI * turns));
}

/* As one of two streams, which share the power and leak into each other */
static double stream_sinr(const struct net *net, const struct hs_air *air, unsigned int cell,
			  unsigned int pci)
{
	double power = net_linear(hs_cell_of(net->params, cell).power_offset_db);
	double other = beam_sinr(net, air, cell, UTRA_HW_PCIS - 1 - pci) / 2;

	return beam_sinr(net, air, cell, pci) / 2 / (1 + air->leakage * power * other);
}

static double block_sinr(const struct net *net, const struct hs_air *air, unsigned int cell,
			 const struct hs_transmission *t, unsigned int stream)
{
	if (!(air->mimo & BIT(cell)))
		return cpich_sinr(net, air, cell);
	if (!t->block[1].bits)
		return beam_sinr(net, air, cell, t->pci);
	return stream_sinr(net, air, cell, stream ? UTRA_HW_PCIS - 1 - t->pci : t->pci);
}

static bool scch_lost(struct hs_air *air, double margin_db)
{
	return net_chance(&air->random, net_block_error(margin_db, 0.01, SCCH_SLOPE_DB));
}

void hs_air_send(struct net *net, unsigned int cell, const struct hs_transmission *t)
{
	struct hs_air *air = net_state(net, &hs_air_feature);
	double scch_db = net_db(SCCH_SF * cpich_sinr(net, air, cell)) + air->scch_power;
	struct sim_hs_subframe subframe = t->subframe;
	struct sim_hs_reception *received;

	if (!subframe.blind && scch_lost(air, scch_db - PART1_DB))
		return;
	subframe.scch_bad = !subframe.blind && scch_lost(air, scch_db - PART2_DB);

	received = sim_hs_rx_receive(&air->rx, cell, &net->session->out, &subframe);
	if (!received) {
		air->unheard++;
	} else if (t->block[0].bits && !subframe.scch_bad) {
		air->flight[cell][net->now / 3 % 2] = (struct flight){ received, *t, net->now };
		air->flying |= BIT(cell);
	}
}

bool hs_air_decoded(const struct net *net, unsigned int cell, unsigned int process, u32 id)
{
	const struct hs_air *air = net_state(net, &hs_air_feature);
	const struct soft_buffer *buffer = air->buffer[cell][process];

	return buffer->id == id && buffer->decoded;
}

/* Transmissions add up, and 10 % of blocks fail at the receiver's loss over Shannon's bound. */
static bool decode(struct hs_air *air, struct soft_buffer *buffer, const struct flight *f,
		   unsigned int stream)
{
	const struct hs_block *block = &f->sent.block[stream];
	unsigned int codes = f->sent.subframe.codes;
	double needed = exp2((double)(block->bits + CRC_BITS) / (PDSCH_SYMBOLS * codes)) - 1;
	double margin;

	if (buffer->id != block->id)
		*buffer = (struct soft_buffer){ .id = block->id };
	buffer->sinr += f->sinr[stream] * f->sent.power * PDSCH_SF / codes;
	margin = net_db(buffer->sinr / needed) - air->loss;
	buffer->decoded |= !net_chance(&air->random, net_block_error(margin, 0.1, PDSCH_SLOPE_DB));
	return buffer->decoded;
}

static void land(struct hs_air *air, unsigned int cell, struct flight *f)
{
	struct soft_buffer *buffer = air->buffer[cell][f->sent.subframe.process];
	struct sim_hs_subframe *sf = &f->received->subframe;

	/* The second of two blocks may come again by itself. */
	if (buffer[1].id == f->sent.block[0].id && buffer[0].id != buffer[1].id)
		buffer[0] = buffer[1];
	if (f->received->decode) {
		sf->crc = decode(air, buffer, f, 0) ? UTRA_HW_CRC_GOOD : UTRA_HW_CRC_BAD;
		if (f->sent.block[1].bits && decode(air, buffer + 1, f, 1))
			sf->flags |= UTRA_HW_RX_SECOND_GOOD;
	}
	f->received = NULL;
}

static void fly(struct net *net, struct hs_air *air, unsigned int cell, struct flight *f)
{
	if (!f->received || net->now < f->start + PDSCH_FIRST)
		return;
	for (int i = 0; i < HS_STREAMS && f->sent.block[i].bits; i++)
		f->sinr[i] += block_sinr(net, air, cell, &f->sent, i) /
			      (PDSCH_LAST - PDSCH_FIRST + 1);
	if (net->now == f->start + PDSCH_LAST)
		land(air, cell, f);
}

static s16 level_of(double sinr)
{
	return lround(100 * net_clamp(net_db(sinr), -100, 100));
}

static void report_streams(struct net *net, const struct hs_air *air)
{
	struct utra_input *in = &net->session->in;

	in->report.ext |= cpu_to_le16(UTRA_HW_EXT_HS_MIMO);
	net_for_each(n, air->mimo) {
		struct utra_hw_hs_streams *streams = &in->hs_mimo.cell[n];

		for (int pci = 0; pci < UTRA_HW_PCIS; pci++) {
			streams->single[pci] = cpu_to_le16(level_of(beam_sinr(net, air, n, pci)));
			streams->dual[pci] = cpu_to_le16(level_of(stream_sinr(net, air, n, pci)));
		}
	}
}

static void receive(struct net *net, void *state)
{
	struct hs_air *air = state;

	net_for_each(n, air->flying) {
		fly(net, air, n, &air->flight[n][0]);
		fly(net, air, n, &air->flight[n][1]);
		if (!air->flight[n][0].received && !air->flight[n][1].received)
			air->flying &= ~BIT(n);
	}
	net_for_each(n, air->cells & net->command->hs.cells & ~BIT(0))
		sim_hs_report_sinr(&net->session->in, n, level_of(cpich_sinr(net, air, n)));
	if (air->mimo && net->slot % 3 == 0)
		report_streams(net, air);
	sim_hs_rx_report(&air->rx, net->session->number, &net->session->in);
}

static void uplink(struct net *net, void *state)
{
	struct hs_air *air = state;

	/* The receiver counts as the mailbox does, also on a common E-DCH. */
	sim_hs_rx_command(&air->rx, net->session->setup, le32_to_cpu(net->command->slot),
			  &net->session->out);
	air->subframes += net->params->hsdpa.present && net->slot % 3 == 0;
	air->monitored += !!(net->command->hs.cell[0].monitor & UTRA_HW_MONITOR_SET);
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
	.tune = tune,
	.configure = configure,
	.receive = receive,
	.uplink = uplink,
	.summary = summary,
};
NET_FEATURE(hs_air_feature);
