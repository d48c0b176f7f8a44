// SPDX-License-Identifier: GPL-2.0-only
/* Tells the terminal's own messages on a common channel from those for other terminals. */
#include "rule.h"

#define S_RNTI_BITS	20

static s64 u_rnti(struct ie *identity)
{
	return (s64)(u32)ie_value(identity, "srnc-Identity", 0) << S_RNTI_BITS |
	       (u32)ie_value(identity, "s-RNTI", 0);
}

static void refuse_foreign(struct rrc_import *import)
{
	rrc_refuse(import, "it is for another terminal");
}

static void check_initial_identity(struct rrc_import *import, struct ie *identity)
{
	u64 own = import->state->initial_identity;

	if (own && own != ie_hash(identity))
		refuse_foreign(import);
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
