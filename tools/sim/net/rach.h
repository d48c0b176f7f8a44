/* SPDX-License-Identifier: GPL-2.0-only */
/* What the parts of random access and of the common E-DCH share. */
#ifndef NET_RACH_H
#define NET_RACH_H

#include "net.h"

/* The RRC state, as enum utra_ue_state */
int net_rrc_state(const struct utra_params *params);

/* A cell's primary scrambling code */
int net_cell_code(const struct net *net, unsigned int cell);

/* The Node B sets @resource aside, for an indicator that starts @ahead slots from now. */
void net_common_allocate(struct net *net, unsigned int resource, unsigned int ahead);

/* Whether the terminal has a common E-DCH resource, or is about to start on one */
bool net_common_held(const struct net *net);

/* Puts @params in force at the frame boundary at which the terminal does. */
void net_common_reconfigure(struct net *net, const struct utra_params *params);

#endif /* NET_RACH_H */
