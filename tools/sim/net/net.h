/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The simulated network and radio channel. Its parts are features (feature.h),
 * which meet in struct net. It knows the configuration as an RNC would tell it,
 * and sees the terminal only through the mailbox's commands.
 *
 * Levels are linear ratios or milliwatts unless their names end in _db or _dbm.
 */
#ifndef NET_NET_H
#define NET_NET_H

#include "maths.h"
#include "sim/session.h"

#define NET_CELLS		8
#define NET_SETS		6
#define NET_FRAME_SLOTS		15
#define NET_SLOT_UNITS		10	/* of 256 chips */
#define NET_SUBFRAME_UNITS	30
#define NET_T0_UNITS		4	/* by which the uplink follows the downlink */
#define NET_NONE		(-1)

/* @i takes the number of each bit that is set in @mask. */
#define net_for_each(i, mask) \
	for (unsigned int i, left_##i = (mask); left_##i && (i = __ffs(left_##i), true); \
	     left_##i &= left_##i - 1)

/**
 * struct net_cell - a cell in the present slot
 * @link: its radio link, or NET_NONE
 * @cpich_dbm: P-CPICH power
 * @load: all that it sends over the P-CPICH; each transmit hook adds its channels
 * @power_db: DPDCH or F-DPCH over the P-CPICH, as power control last left it
 * @data: DPDCH over the P-CPICH; 0 when it is not sent, as for the next two
 * @pilot: the field on which the terminal measures SIR
 * @tpc: the TPC field
 * @tpc_up: the command in that field
 * @path_loss_db: without fading
 * @dl_gain: of the downlink, with fading; a feature may scale it after the channel has set it
 * @ul_gain: of the uplink, with fading
 * @ul_noise: noise and interference at its receiver
 * @cpich_sinr: P-CPICH chip energy over noise and interference at the terminal
 * @ul_sir: SIR of the DPCCH at its receiver; 0 when that is not sent
 */
struct net_cell {
	int link;
	double cpich_dbm;
	double load;
	double power_db;
	double data;
	double pilot;
	double tpc;
	bool tpc_up;
	double path_loss_db;
	double dl_gain;
	double ul_gain;
	double ul_noise;
	double cpich_sinr;
	double ul_sir;
};

/**
 * struct net_set - a radio link set, whose cells share one receiver
 * @cells: a bit for each
 * @first: no other set preceded it (the First RLS indicator)
 * @synchronised: its receiver has the uplink
 * @sir: of the last uplink slot's DPCCH, over all its cells
 * @estimate_db: what the receiver makes of @sir
 * @tpc: log-likelihood ratio of that slot's TPC field; 0 when the DPCCH is not sent
 */
struct net_set {
	u8 cells;
	bool first;
	bool synchronised;
	double sir;
	double estimate_db;
	double tpc;
};

/**
 * struct net_gaps - compressed mode
 * @uplink: bit n is a gap in the slot n after the present frame's first; three frames
 * @downlink: likewise
 * @tpc_kept: the present frame's downlink gap slots that keep their TPC field
 * @ul_offset_db: SIRcm_target less SIRtarget in the present frame (5.1.2.3)
 * @dl_offset_db: delta P in the present frame (5.2.1.3)
 */
struct net_gaps {
	u64 uplink;
	u64 downlink;
	u16 tpc_kept;
	double ul_offset_db;
	double dl_offset_db;
};

/**
 * struct net_cpc - what the Node B takes to be in force of clause 6C
 * @enabled: DTX_DRX_mode
 * @dtx: the uplink DPCCH may be discontinuous
 * @drx: HS-SCCH reception may be discontinuous
 */
struct net_cpc {
	bool enabled;
	bool dtx;
	bool drx;
};

/**
 * struct net_flow - the user's data in one direction, in bits
 * @waiting: not yet in any transport block
 * @delivered: acknowledged
 * @dropped: given up after the last retransmission
 */
struct net_flow {
	u64 waiting;
	u64 delivered;
	u64 dropped;
};

/**
 * struct net - one call
 * @session: the terminal
 * @params: the configuration in force
 * @seed: of every random choice
 * @rows: length of the call
 * @rows_per_frame: 15; a check hook changes it for a mode whose rows are not slots
 * @row: the present one, counted from the start of the call
 * @now: its slot number, as the mailbox counts; on a common E-DCH, as that does
 * @frame: @now / 15; the low 8 bits are the CFN
 * @slot: @now % 15
 * @report: what the receive hooks fill in; the extensions are in @session->in
 * @command: the last one; for uplink hooks, that of the present slot
 * @cells: a bit for each cell of the scenario
 * @active: a bit for each cell that has a radio link
 * @added: for configure hooks, the cells whose links are new
 * @sets: a bit for each radio link set
 * @added_sets: for configure hooks, the sets that are new
 * @serving: the cell whose pilot the terminal measures, and which carries the HS-DSCH
 * @cell: by number in the scenario
 * @set: by TPC combination index
 * @gaps: compressed mode
 * @cpc: continuous packet connectivity
 * @downlink: the user's data
 * @uplink: likewise
 *
 * The rest is private.
 */
struct net {
	struct sim_session *session;
	const struct utra_params *params;
	u32 seed;
	u32 rows;
	unsigned int rows_per_frame;
	u32 row;
	u32 now;
	u32 frame;
	unsigned int slot;
	struct utra_hw_report *report;
	const struct utra_hw_command *command;
	u8 cells;
	u8 active;
	u8 added;
	u8 sets;
	u8 added_sets;
	int serving;
	struct net_cell cell[NET_CELLS];
	struct net_set set[NET_SETS];
	struct net_gaps gaps;
	struct net_cpc cpc;
	struct net_flow downlink;
	struct net_flow uplink;

	struct net_core *core;
};

struct net_summary;

/* Makes a network with every scenario key at its default. */
struct net *net_create(void);
void net_destroy(struct net *net);

/* Begins the call, after the scenario has been read. */
void net_start(struct net *net, struct sim_session *session);

/* Runs one row. Returns -1, after a message, if the terminal cannot be reached. */
int net_step(struct net *net);

void net_summarise(struct net *net, struct net_summary *summary);

static inline double net_seconds(const struct net *net, u32 rows)
{
	return rows / (100.0 * net->rows_per_frame);
}

static inline bool net_command_has(const struct net *net, u16 flag)
{
	return le16_to_cpu(net->command->flags) & flag;
}

static inline bool net_fdpch(const struct net *net)
{
	return net->params->dpch.type == UTRA_DPCH_TYPE_F_DPCH;
}

/* The radio link set of an active cell */
static inline struct net_set *net_set_of(struct net *net, unsigned int cell)
{
	return &net->set[net->params->link[net->cell[cell].link].set];
}

/* Whether the serving cell has a radio link, and the uplink on it */
static inline bool net_connected(struct net *net)
{
	return net->active & BIT(net->serving) && net_set_of(net, net->serving)->synchronised;
}

/* Whether the slot @ahead of the present one, at most 30, is in @gaps */
static inline bool net_in_gap(const struct net *net, u64 gaps, unsigned int ahead)
{
	return gaps >> (net->slot + ahead) & 1;
}

#endif /* NET_NET_H */
