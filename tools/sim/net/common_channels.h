/* SPDX-License-Identifier: GPL-2.0-only */
/* The powers of a cell's common channels (5.2.4 to 5.2.6, 5.2.15). */
#ifndef NET_COMMON_CHANNELS_H
#define NET_COMMON_CHANNELS_H

#include "net.h"

/**
 * struct common_powers - in dB over the P-CPICH; NAN for a channel that is not sent
 * @pccpch: the P-CCPCH, and the SCH in its pause
 * @aich: each acquisition indicator
 * @pich: the paging indicators
 * @mich: the notification indicators
 * @sccpch: the S-CCPCH's data field
 * @sccpch_po1: its TFCI field, over the data field
 * @sccpch_po3: its pilot field, over the data field
 */
struct common_powers {
	double pccpch;
	double aich;
	double pich;
	double mich;
	double sccpch;
	double sccpch_po1;
	double sccpch_po3;
};

/* The scenario's values, which all cells share */
const struct common_powers *net_common_powers(const struct net *net);

/* Their mean power together over the P-CPICH, with this many indicators in each access slot */
double common_channels_load(const struct common_powers *p, double acquisition_indicators);

#endif /* NET_COMMON_CHANNELS_H */
