// SPDX-License-Identifier: GPL-2.0-only
/* Tells the terminal's own messages on a common channel from those for other terminals. */
#include <string.h>

#include "rule.h"

#define FNV_BASIS	0xcbf29ce484222325
#define FNV_PRIME	0x100000001b3

/* A hash of the values in an identity. tshark adds summaries of a U-RNTI, which do not count. */
static u64 fingerprint(const struct ie *identity)
{
	u64 hash = FNV_BASIS;
	const struct ie *ie;

	for (ie = identity->child; ie; ie = ie_walk(identity, ie, true)) {
		const char *at = ie->label;

		if (ie->child || !strncmp(ie->name, "urnti", 5))
			continue;
		do
			hash = (hash ^ (u8)*at) * FNV_PRIME;
		while (*at++);
	}
	return hash;
}

static void check(struct rrc_import *import, const struct ie *identity, u64 own)
{
	if (own && own != fingerprint(identity))
		rrc_refuse(import, "it is for another terminal");
}

static void check_initial_identity(struct rrc_import *import, struct ie *identity)
{
	check(import, identity, import->state->initial_identity);
}

static void check_u_rnti(struct rrc_import *import, struct ie *identity)
{
	check(import, identity, import->state->u_rnti);
}

static void learn_initial_identity(struct rrc_import *import, struct ie *identity)
{
	import->state->initial_identity = fingerprint(identity);
}

static void learn_u_rnti(struct rrc_import *import, struct ie *identity)
{
	import->state->u_rnti = fingerprint(identity);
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
