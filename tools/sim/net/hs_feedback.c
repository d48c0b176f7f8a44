// SPDX-License-Identifier: GPL-2.0-only
/* The HS-DPCCH as the serving cell reads it. */
#include "feature.h"
#include "hsdpa.h"

#define HARQ_BITS	10
/* The (20,5) code: its least distance, and how many words lie at that distance, roughly */
#define CQI_DISTANCE	8
#define CQI_NEIGHBOURS	15

struct hs_dpcch {
	struct hs_feedback feedback;
	struct net_random random;
	u32 next_answer;
	u32 next_cqi;
	double cqi_energy;
	u64 acks;
	u64 nacks;
	u64 cqis;
	struct net_mean decoded;
	bool cqi_known;
};

static const struct net_feature hs_dpcch_feature;

const struct hs_feedback *hs_feedback_of(const struct net *net)
{
	const struct hs_dpcch *hs = net_state(net, &hs_dpcch_feature);

	return &hs->feedback;
}

static void start(struct net *net, void *state)
{
	struct hs_dpcch *hs = state;

	net_random_init(&hs->random, net->seed, "hs-dpcch", 0);
}

static void configure(struct net *net, void *state, const struct utra_params *old)
{
	struct hs_dpcch *hs = state;

	if (!old || !old->hsdpa.present || net->added & BIT(net->serving) ||
	    old->hsdpa.serving_link != net->params->hsdpa.serving_link)
		hs->feedback.cqi = NET_NONE;
}

/* The energy over the noise of one bit of the field that starts in this slot */
static double bit_energy(struct net *net)
{
	double amplitude = (double)le32_to_cpu(net->command->a_hs[1]) / UTRA_HW_AMPLITUDE_ONE;

	return net_connected(net) ? net_set_of(net, net->serving)->sir * amplitude * amplitude : 0;
}

static void read_harq(struct net *net, struct hs_dpcch *hs, bool ack)
{
	hs->feedback.harq = (ack ? 1 : -1) * sqrt(2 * HARQ_BITS * bit_energy(net));
	if (net->now < hs->next_answer)
		return;
	hs->next_answer = net->now + 3 * net->params->hsdpa.ack_repeat;
	hs->acks += ack;
	hs->nacks += !ack;
}

/* Repeats add up. A word that would be misread is taken to be noticed, and dropped. */
static void read_cqi(struct net *net, struct hs_dpcch *hs)
{
	if (net->now >= hs->next_cqi) {
		hs->next_cqi = net->now + 3 * net->params->hsdpa.cqi_repeat;
		hs->cqi_energy = 0;
		hs->cqi_known = false;
		hs->cqis++;
	}
	hs->cqi_energy += CQI_DISTANCE * bit_energy(net);
	if (hs->cqi_known || net_chance(&hs->random, CQI_NEIGHBOURS * net_bit_error(hs->cqi_energy)))
		return;

	hs->cqi_known = true;
	hs->feedback.cqi = min_t(int, net->command->hs.cqi, HS_MAX_CQI);
	net_mean_add(&hs->decoded, hs->feedback.cqi);
}

static void uplink(struct net *net, void *state)
{
	const struct utra_hw_hs_command *cmd = &net->command->hs;
	struct hs_dpcch *hs = state;

	hs->feedback.harq = 0;
	if (cmd->harq == UTRA_HW_HARQ_ACK || cmd->harq == UTRA_HW_HARQ_NACK)
		read_harq(net, hs, cmd->harq == UTRA_HW_HARQ_ACK);
	if (cmd->flags & UTRA_HW_HS_CQI)
		read_cqi(net, hs);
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
	net_summary_count(s, "cqis_decoded", "CQI reports decoded", hs->decoded.count);
	net_summary_number(s, "cqi_mean", "mean CQI", net_mean(&hs->decoded), 1, NULL);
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
