// SPDX-License-Identifier: GPL-2.0-only
/* Tells the terminal's own messages on a common channel from those for other terminals. */
#include <string.h>

#include "rule.h"

#define S_RNTI_BITS	20

/* A handover command has only the low bits of the S-RNTI, and the others are 0. */
static s64 u_rnti(struct ie *identity)
{
	return (s64)(u32)ie_value(identity, "srnc-Identity", 0) << S_RNTI_BITS |
	       (u32)ie_value(identity, "s-RNTI", ie_value(identity, "s-RNTI-2", 0));
}

static void refuse_foreign(struct rrc_import *import)
{
	rrc_refuse(import, "it is for another terminal");
}

/* A temporary identity counts without its area, which changes as the terminal moves. Never 0. */
static u64 subscriber(struct ie *identity)
{
	const struct ie *tmsi = ie_find(identity, "*/tmsi") ?: ie_find(identity, "*/p-TMSI");
	u32 number;

	if (!tmsi)
		return ie_hash(identity);
	memcpy(&number, tmsi->string, sizeof(number));
	return (u64)number << 1 | 1;
}

/* A log of the downlink alone has no request to go by, only the connection that is in use. */
static void check_initial_identity(struct rrc_import *import, struct ie *identity)
{
	const struct rrc_state *old = import->old;

	import->state->subscriber = subscriber(identity);
	if (old->initial_identity) {
		if (old->initial_identity != ie_hash(identity))
			refuse_foreign(import);
	} else if (old->in_use && old->subscriber && old->subscriber != import->state->subscriber) {
		refuse_foreign(import);
	} else if (old->rrc != UTRA_UE_STATE_IDLE) {
		import->note = "it replaces a connection whose release is not in the log";
	}
}

static void check_u_rnti(struct rrc_import *import, struct ie *identity)
{
	s64 own = import->state->u_rnti;

	if (own != RRC_NONE && own != u_rnti(identity))
		refuse_foreign(import);
}

static void learn_initial_identity(struct rrc_import *import, struct ie *identity)
{
	import->state->initial_identity = ie_hash(identity);
}

static void learn_u_rnti(struct rrc_import *import, struct ie *identity)
{
	import->state->u_rnti = u_rnti(identity);
}

const struct rrc_rule rrc_addressee_rules[] = {
	CALL("initialUE-Identity", check_initial_identity),
	CALL("u-RNTI", check_u_rnti),
	CALL("new-U-RNTI", learn_u_rnti),
	{}
};

const struct rrc_rule rrc_sender_rules[] = {
	CALL("initialUE-Identity", learn_initial_identity),
	CALL("u-RNTI", learn_u_rnti),
	HIGHER_LAYER(""),
	{}
};
