/* SPDX-License-Identifier: GPL-2.0-only */
/* Site selection diversity transmission in the Node Bs (R99 5.2.1.4). */
#ifndef NET_SSDT_H
#define NET_SSDT_H

#include "net.h"

#define SSDT_IDS	8

/* Whether a cell of a call with SSDT sends its DPDCH in the present slot */
bool ssdt_primary(const struct net *net, unsigned int cell);

/* Slots in an identity that is not punctured */
unsigned int ssdt_code_slots(const struct utra_ssdt_params *keys);

/* S bit number @bit of identity @id, at @position in its word before puncturing */
bool ssdt_code_bit(const struct utra_ssdt_params *keys, unsigned int id, unsigned int position,
		   unsigned int bit);

#endif /* NET_SSDT_H */
