/* SPDX-License-Identifier: GPL-2.0-only */
/* The uplink FBI field, as the Node Bs receive it. */
#ifndef NET_FBI_H
#define NET_FBI_H

#include "feature.h"

#define NET_ORDER_FEEDBACK	(NET_ORDER_POWER + 20)

/*
 * For uplink hooks from NET_ORDER_FEEDBACK on: the log-likelihood ratio of
 * a 1 in the field's first (0) or second bit, at an active cell's receiver.
 * It is 0 when the DPCCH is not sent.
 */
double fbi_soft_bit(const struct net *net, unsigned int cell, unsigned int bit);

/* Bits in the field, by the slot format of a call with a closed loop or SSDT */
static inline unsigned int fbi_length(const struct net *net)
{
	return net->params->dpch.slot_format < 4 ? 1 : 2;
}

#endif /* NET_FBI_H */
