// SPDX-License-Identifier: GPL-2.0-only
/* The HS-DPCCH as the serving Node B reads it. */
#include "feature.h"
#include "hsdpa.h"

#define HARQ_BITS	10
/* The (20,5) code: its least distance, and how many words lie at that distance, roughly */
#define CQI_DISTANCE	8
#define CQI_NEIGHBOURS	15
/* The (20,10) code of two CQIs, or of a type A report */
#define LONG_DISTANCE	6
#define LONG_NEIGHBOURS	90
#define DUAL_CQIS	15

/* @next_cqi is the slot after the repeats of the report that is being read. */
struct reader {
	u32 next_cqi;
	double cqi_energy;
	bool cqi_known;
};

struct hs_dpcch {
	struct hs_feedback feedback[HS_CELLS];
	struct reader reader[HS_CELLS];
	u8 cells;
	struct net_random random;
	u32 next_answer;
	u64 acks;
	u64 nacks;
	u64 cqis;
	struct net_mean decoded;
	u64 duals;
};

static const struct net_feature hs_dpcch_feature;

const struct hs_feedback *hs_feedback_of(const struct net *net)
{
	const struct hs_dpcch *hs = net_state(net, &hs_dpcch_feature);

	return hs->feedback;
}

static void start(struct net *net, void *state)
{
	struct hs_dpcch *hs = state;

	net_random_init(&hs->random, net->seed, "hs-dpcch", 0);
}

static void configure(struct net *net, void *state, const struct utra_params *old)
{
	struct hs_dpcch *hs = state;
	u8 known = hs->cells;

	if (!old || !old->hsdpa.present || net->added & BIT(net->serving) ||
	    old->hsdpa.serving_link != net->params->hsdpa.serving_link)
		known = 0;
	hs->cells = hs_cells_configured(net->params);
	net_for_each(n, hs->cells & ~known)
		hs->feedback[n].cqi = NET_NONE;
	for (int n = 0; n < HS_CELLS; n++)
		hs->feedback[n].dual = false;
}

/* The energy over the noise of one bit of the field that starts in this slot */
static double bit_energy(struct net *net)
{
	double amplitude = (double)le32_to_cpu(net->command->a_hs[1]) / UTRA_HW_AMPLITUDE_ONE;
	double sir = 0;

	if (net_connected(net))
		sir = net_set_of(net, net->serving)->sir;
	else if (hs_air_receiver(net)->held)
		sir = net->cell[net->serving].ul_sir;
	return sir * amplitude * amplitude;
}

static void read_harq(struct net *net, struct hs_dpcch *hs, unsigned int cell, u8 harq)
{
	static const s8 signs[][HS_STREAMS] = {
		[UTRA_HW_HARQ_ACK] = { 1 }, [UTRA_HW_HARQ_NACK] = { -1 },
		[UTRA_HW_HARQ_ACK_ACK] = { 1, 1 }, [UTRA_HW_HARQ_ACK_NACK] = { 1, -1 },
		[UTRA_HW_HARQ_NACK_ACK] = { -1, 1 }, [UTRA_HW_HARQ_NACK_NACK] = { -1, -1 },
	};
	u32 next = net->now + 3 * net->params->hsdpa.ack_repeat;
	/* Another cell's answer may have begun this message. */
	bool first = net->now >= hs->next_answer || next == hs->next_answer;

	for (int i = 0; harq < ARRAY_SIZE(signs) && i < HS_STREAMS && signs[harq][i]; i++) {
		hs->feedback[cell].harq[i] = signs[harq][i] * sqrt(2 * HARQ_BITS * bit_energy(net));
		if (!first)
			continue;
		hs->next_answer = next;
		hs->acks += signs[harq][i] > 0;
		hs->nacks += signs[harq][i] < 0;
	}
}

static void take_cqi(struct hs_dpcch *hs, struct hs_feedback *feedback,
		     const struct utra_hw_hs_cell_command *cmd)
{
	bool dual = cmd->flags & UTRA_HW_HS_TYPE_A && cmd->cqi > HS_MAX_CQI;

	if (cmd->flags & UTRA_HW_HS_TYPE_A)
		feedback->dual = dual;
	if (dual) {
		feedback->dual_cqi[0] = (cmd->cqi - HS_MAX_CQI - 1) / DUAL_CQIS;
		feedback->dual_cqi[1] = (cmd->cqi - HS_MAX_CQI - 1) % DUAL_CQIS;
		feedback->dual_pci = cmd->flags >> UTRA_HW_HS_PCI_SHIFT;
		hs->duals++;
		return;
	}
	feedback->cqi = min_t(int, cmd->cqi, HS_MAX_CQI);
	feedback->pci = cmd->flags >> UTRA_HW_HS_PCI_SHIFT;
	net_mean_add(&hs->decoded, feedback->cqi);
}

/* Repeats add up. A word that would be misread is taken to be noticed, and dropped. */
static void read_cqi(struct net *net, struct hs_dpcch *hs, unsigned int cell,
		     const struct utra_hw_hs_cell_command *cmd)
{
	bool longer = net->command->hs.cells > 1 || cmd->flags & UTRA_HW_HS_TYPE_A;
	struct reader *r = &hs->reader[cell];

	if (net->now >= r->next_cqi) {
		*r = (struct reader){ net->now + 3 * net->params->hsdpa.cqi_repeat };
		hs->cqis++;
	}
	r->cqi_energy += (longer ? LONG_DISTANCE : CQI_DISTANCE) * bit_energy(net);
	if (r->cqi_known || net_chance(&hs->random, (longer ? LONG_NEIGHBOURS : CQI_NEIGHBOURS) *
						    net_bit_error(r->cqi_energy)))
		return;
	r->cqi_known = true;
	take_cqi(hs, &hs->feedback[cell], cmd);
}

static void uplink(struct net *net, void *state)
{
	struct hs_dpcch *hs = state;

	net_for_each(n, hs->cells) {
		const struct utra_hw_hs_cell_command *cmd = sim_hs_command(&net->session->out, n);

		hs->feedback[n].harq[0] = 0;
		hs->feedback[n].harq[1] = 0;
		if (cmd->harq)
			read_harq(net, hs, n, cmd->harq);
		if (cmd->flags & UTRA_HW_HS_CQI)
			read_cqi(net, hs, n, cmd);
	}
}

static void summary(struct net *net, void *state, struct net_summary *s)
{
	const struct hs_dpcch *hs = state;

	if (!net->params->hsdpa.present && !hs->cqis && !hs->acks)
		return;
	net_summary_group(s, "hsdpa", "HSDPA", NET_NONE);
	net_summary_count(s, "acks", "ACKs", hs->acks);
	net_summary_count(s, "nacks", "NACKs", hs->nacks);
	net_summary_count(s, "cqis", "CQI reports", hs->cqis);
	net_summary_count(s, "cqis_decoded", "CQI reports decoded", hs->decoded.count + hs->duals);
	net_summary_number(s, "cqi_mean", "mean CQI", net_mean(&hs->decoded), 1, NULL);
	if (hs->duals)
		net_summary_count(s, "cqis_dual", "reports that prefer two blocks", hs->duals);
}

static const struct net_feature hs_dpcch_feature = {
	.name = "hs-feedback",
	.order = NET_ORDER_TRANSPORT + 10,
	.size = sizeof(struct hs_dpcch),
	.start = start,
	.configure = configure,
	.uplink = uplink,
	.summary = summary,
};
NET_FEATURE(hs_dpcch_feature);
