// SPDX-License-Identifier: GPL-2.0-only
/* The power of the PDSCH (R99 5.2.2), which the serving cell sends beside a DPCH. */
#include "pdsch.h"
#include "feature.h"

struct pdsch {
	double control;
	double offset;
	double period;
	double sf;

	struct pdsch_power power;
	struct net_mean sent;
	struct net_mean sir;
};

static const struct net_key keys[] = {
	NET_CHOICE("pdsch", "control", pdsch, control, "off", "inner-loop", "slow"),
	NET_KEY("pdsch", "offset", pdsch, offset, 6, -20, 30, "dB"),
	NET_KEY("pdsch", "period", pdsch, period, 10, 1, 1000, "frames", NET_KEY_WHOLE),
	NET_KEY("pdsch", "sf", pdsch, sf, 16, 4, 256, NULL, NET_KEY_WHOLE),
	{ }
};

double pdsch_level(struct pdsch_power *p, enum pdsch_control control, unsigned int period_slots,
		   double dpch_db)
{
	if (control == PDSCH_INNER_LOOP || !p->started) {
		*p = (struct pdsch_power){ .level_db = dpch_db, .started = true };
	} else if (p->period.count >= period_slots) {
		p->level_db = net_mean(&p->period);
		p->period = (struct net_mean){ };
	}
	net_mean_add(&p->period, dpch_db);
	return p->level_db;
}

static int check(struct net *net, void *state)
{
	const struct pdsch *pdsch = state;

	if (hweight32((unsigned int)pdsch->sf) != 1)
		return net_refuse(net, "pdsch.sf must be a power of two");
	return 0;
}

static bool is_sent(const struct net *net, const struct pdsch *pdsch)
{
	return pdsch->control != PDSCH_OFF && net->cell[net->serving].data;
}

static void transmit(struct net *net, void *state)
{
	struct net_cell *cell = &net->cell[net->serving];
	struct pdsch *pdsch = state;
	double power_db;

	if (!is_sent(net, pdsch))
		return;
	power_db = pdsch->offset + pdsch_level(&pdsch->power, (int)pdsch->control,
					       pdsch->period * NET_FRAME_SLOTS, cell->power_db);
	net_mean_add(&pdsch->sent, power_db);
	cell->load += net_linear(power_db);
}

static void receive(struct net *net, void *state)
{
	struct pdsch *pdsch = state;

	if (is_sent(net, pdsch))
		net_mean_add(&pdsch->sir, pdsch->power.level_db + pdsch->offset +
			     net_db(pdsch->sf * net->cell[net->serving].cpich_sinr));
}

static void summary(struct net *net, void *state, struct net_summary *s)
{
	const struct pdsch *pdsch = state;

	net_summary_group(s, "pdsch", "PDSCH", NET_NONE);
	net_summary_number(s, "power_db", "power over P-CPICH", net_mean(&pdsch->sent), 1, "dB");
	net_summary_number(s, "sir_db", "SIR", net_mean(&pdsch->sir), 2, "dB");
	net_summary_number(s, "sir_deviation_db", "SIR deviation", net_deviation(&pdsch->sir), 2,
			   "dB");
}

static const struct net_feature pdsch_feature = {
	.name = "pdsch",
	.order = NET_ORDER_POWER + 10,
	.size = sizeof(struct pdsch),
	.keys = keys,
	.check = check,
	.transmit = transmit,
	.receive = receive,
	.summary = summary,
};
NET_FEATURE(pdsch_feature);
