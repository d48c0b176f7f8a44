/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The Node B of 1.28 Mcps TDD. A row is a sub-frame. What it makes of the uplink
 * of one row is in the terminal's report of the next.
 */
#ifndef NET_TDD_H
#define NET_TDD_H

#include "sim/net/feature.h"
#include "sim/topics/tdd.h"

#define TDD_CHIP		8	/* times are in eighths of a chip */
#define TDD_SPREADING_DB	12.04	/* every channel has spreading factor 16 */

/* The terminal's P-CCPCH RSCP now, with fading */
double tdd_rscp_dbm(struct net *net);

/* The SIR after despreading of a downlink code @power_db over the P-CCPCH */
double tdd_downlink_sir_db(struct net *net, double power_db);
double tdd_iscp_dbm(struct net *net);

/* What the Node B receives of a burst: its level over the interference, and how late it is */
double tdd_uplink_snr_db(struct net *net, const struct utra_hw_burst *burst);
double tdd_lateness(struct net *net, const struct utra_hw_burst *burst);

/* Whether the Node B decodes a burst */
bool tdd_decodes(struct net *net, const struct utra_hw_burst *burst);

/* The level at which it wants a burst to arrive */
double tdd_wanted_dbm(struct net *net);

/* Its TPC command after a burst: 1 is up, -1 down */
int tdd_tpc_command(struct net *net, const struct utra_hw_burst *burst);

/* Its UTRA_HW_SS_* after a burst, for a terminal that steps by @step */
u8 tdd_ss_command(struct net *net, const struct utra_hw_burst *burst, int step);

/* Whether it decoded a dedicated burst in the last uplink, and its SS command for the first */
bool tdd_heard(struct net *net);
u8 tdd_first_ss(struct net *net);

/* Puts the waiting SS and TPC commands in the report, each wrong with a chance of @error_rate. */
void tdd_send_commands(struct net *net, struct net_random *random, double error_rate);

/* Whether the terminal's last command had it receive a dedicated channel */
bool tdd_dedicated(const struct net *net);

static inline const struct utra_hw_tdd_tx *tdd_sent(const struct net *net)
{
	return tdd_tx(&net->session->out);
}

static inline struct utra_hw_tdd_rx *tdd_report(const struct net *net)
{
	net->report->ext |= cpu_to_le16(UTRA_HW_EXT_TDD_RX);
	return &net->session->in.tdd_rx;
}

static inline __le16 tdd_level(double level)
{
	return cpu_to_le16(lround(100 * net_clamp(level, -300, 300)));
}

#endif /* NET_TDD_H */
