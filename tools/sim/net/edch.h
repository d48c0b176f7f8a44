/* SPDX-License-Identifier: GPL-2.0-only */
/* What the terminal's MAC, the Node Bs' E-DCH receivers and their schedulers share. */
#ifndef NET_EDCH_H
#define NET_EDCH_H

#include "feature.h"
#include "sim/edch_rx.h"

#define EDCH_PROCESSES		8
/* An absolute grant value that allows nothing */
#define EDCH_ZERO_GRANT		1

/**
 * struct edch_block - the transport block of a HARQ process
 * @bits: of user data; 0 if the process is free
 * @etfci: its format
 * @transmissions: that have failed
 * @on_air: the present TTI carries it
 * @decoded: the sets that have it
 * @energy: that each set has gathered
 */
struct edch_block {
	u32 bits;
	u8 etfci;
	unsigned int transmissions;
	bool on_air;
	u8 decoded;
	double energy[NET_SETS];
};

/**
 * struct edch_slot - an uplink slot of one frequency
 * @sent: it has an E-DPCCH
 * @data: power of the E-DPDCHs over the DPCCH's
 * @sets: that receive it
 * @sir: of the DPCCH in each
 */
struct edch_slot {
	bool sent;
	double data;
	u8 sets;
	double sir[NET_SETS];
};

static inline unsigned int edch_tti_slots(const struct net *net)
{
	return net->params->edch.tti == 2 ? 3 : NET_FRAME_SLOTS;
}

static inline unsigned int edch_round_trip(const struct net *net)
{
	return (net->params->edch.tti == 2 ? 8 : 4) * edch_tti_slots(net);
}

static inline unsigned int edch_process(const struct net *net, u32 slot)
{
	return slot % edch_round_trip(net) / edch_tti_slots(net);
}

static inline const struct utra_hw_edch_set *edch_set(const struct net *net, unsigned int frequency)
{
	return &net->session->setup->edch.set[frequency];
}

/* The configuration names control channels on that frequency. */
static inline bool edch_controlled(const struct net *net, unsigned int frequency)
{
	const struct utra_hw_edch_set *set = edch_set(net, frequency);

	return set->cell[set->serving].flags;
}

/* The power of the E-DPDCHs over the DPCCH's */
static inline double edch_data_power(unsigned int codes, const __le16 a_ed[2])
{
	double first = le16_to_cpu(a_ed[0]) / 15.0, last = le16_to_cpu(a_ed[1]) / 15.0;

	return codes < UTRA_EDCH_MAX_CODES_2XSF4 ? first * first :
	       2 * (first * first + last * last);
}

/* mac.c: the block that a HARQ @process holds */
struct edch_block *edch_block(struct net *net, unsigned int frequency, unsigned int process);

/* grant.c: the E-DPDCH power over the DPCCH's that an absolute grant @value allows */
double edch_granted_power(unsigned int value);

/* And the power that an E-TFC of @bits needs, as a MAC works it out */
double edch_needed_power(const struct net *net, unsigned int etfci, unsigned int bits);

/* edch_node_b.c: the E-DPDCH power over the DPCCH's that the scheduler wants */
double edch_wanted_power(const struct net *net);

/* The cell of the scenario that has this primary scrambling code, or NET_NONE */
int edch_cell_with_code(const struct net *net, int code);

/* secondary.c: the present uplink slot there, and a cell's P-CPICH SINR */
const struct edch_slot *secondary_slot(const struct net *net);
double secondary_sinr(const struct net *net, unsigned int cell);

#endif /* NET_EDCH_H */
