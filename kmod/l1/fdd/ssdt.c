// SPDX-License-Identifier: GPL-2.0-only
/* Site selection diversity transmission (R99 5.2.1.4). */
#include "l1/engine.h"

/* The FBI field as a whole is checked with transmit diversity's part in it. */
static int build(struct utra_plan *plan, struct utra_refusal *why)
{
	const struct utra_params *params = &plan->params;
	struct utra_ssdt_plan *ssdt = &plan->fdd.ssdt;
	unsigned int i;

	if (!params->ssdt.present)
		return 0;
	if (params->dpch.type != UTRA_DPCH_TYPE_DPCH)
		return utra_refuse_section(why, SSDT, 0,
					   "ssdt needs dpch.type dpch: an F-DPCH has no DPDCH to switch off");

	for (i = 0; i < UTRA_MAX_LINKS; i++) {
		const struct utra_link_params *link = &params->link[i];

		if (!link->present)
			continue;
		ssdt->id[i] = utra_given(link->ssdt_id) ? link->ssdt_id : i;
		if (ssdt->links[ssdt->id[i]])
			return utra_refuse(why, LINK, i, SSDT_ID,
					   "link.ssdt-id must differ from link to link; unset, it is a for link 0 to h for link 7");
		ssdt->links[ssdt->id[i]] = BIT(i);
		ssdt->links[UTRA_SSDT_ALL] |= BIT(i);
	}
	if (plan->fdd.links.count)
		utra_ssdt_encode(ssdt, &params->ssdt);
	return 0;
}

static void setup(const struct utra_plan *plan, struct utra_hw_setup *setup)
{
	if (plan->fdd.ssdt.bits)
		setup->diversity.flags |= UTRA_HW_DIVERSITY_SSDT;
}

static void activate(struct utra_l1 *l1, const struct utra_plan *old, bool new_channel)
{
	const struct utra_fdd_plan *plan = &l1->plan->fdd;
	struct utra_ssdt *ssdt = &l1->fdd.ssdt;
	u8 serving = plan->ssdt.id[plan->links.serving];

	utra_option_run(l1, UTRA_OPTION_SSDT, plan->ssdt.bits);
	if (!plan->ssdt.bits)
		return;

	if (!old || new_channel || !old->fdd.ssdt.bits) {
		*ssdt = (struct utra_ssdt){ .strongest = serving, .primary = serving };
		memset(ssdt->told, UTRA_SSDT_ALL, sizeof(ssdt->told));
	} else if (!plan->ssdt.links[ssdt->strongest]) {
		ssdt->strongest = serving;
	}
}

/* Of equals, the strongest so far stays; else the lowest link wins (5.2.1.4.3). */
static void measure(struct utra_ssdt *ssdt, const struct utra_ssdt_plan *plan,
		    const struct utra_hw_sites *sites)
{
	unsigned int best = __ffs(plan->links[ssdt->strongest]), rest;

	for (rest = plan->links[UTRA_SSDT_ALL]; rest; rest &= rest - 1)
		if (utra_level(sites->rscp[__ffs(rest)]) > utra_level(sites->rscp[best]))
			best = __ffs(rest);
	ssdt->strongest = plan->id[best];
}

static void begin_identity(struct utra_l1 *l1)
{
	struct utra_ssdt *ssdt = &l1->fdd.ssdt;

	l1->counters.ssdt_changes += ssdt->chosen && ssdt->primary != ssdt->strongest;
	ssdt->primary = ssdt->strongest;
	ssdt->chosen = true;
	ssdt->sent = 0;
}

/* An identity that lost a third of its bits, rounded down, leaves all primary (5.2.1.4.4). */
static u8 end_identity(const struct utra_ssdt *ssdt, unsigned int slots, unsigned int bits)
{
	return (slots - ssdt->sent) * bits < slots * bits / 3 ? ssdt->primary : UTRA_SSDT_ALL;
}

static void run_slot(struct utra_l1 *l1, const struct utra_input *in, struct utra_output *out)
{
	const struct utra_ssdt_plan *plan = &l1->plan->fdd.ssdt;
	struct utra_ssdt *ssdt = &l1->fdd.ssdt;
	unsigned int position = l1->slot % plan->slots;

	if (!utra_sync_has_channel(&l1->fdd.sync))
		return;

	if (le16_to_cpu(in->report.ext) & UTRA_HW_EXT_SITES)
		measure(ssdt, plan, &in->sites);
	if (!position || !ssdt->chosen)
		begin_identity(l1);
	if (l1->fdd.uplink) {
		utra_fbi_send(&l1->plan->fdd.diversity, &out->command,
			      plan->frame[ssdt->primary] >> 2 * l1->slot & 3);
		ssdt->sent++;
	}

	out->command.diversity.silent_links = plan->links[UTRA_SSDT_ALL] &
					      ~plan->links[ssdt->told[UTRA_SSDT_DELAY - 1]];
	ssdt->told[2] = ssdt->told[1];
	ssdt->told[1] = ssdt->told[0];
	if (position == plan->slots - 1U || l1->slot == UTRA_FRAME_SLOTS - 1)
		ssdt->told[0] = end_identity(ssdt, position + 1, plan->bits);
}

static void snapshot(const struct utra_l1 *l1, struct utra_snapshot *snapshot)
{
	const struct utra_ssdt_plan *plan = &l1->plan->fdd.ssdt;

	if (plan->bits && utra_sync_has_channel(&l1->fdd.sync) && plan->links[l1->fdd.ssdt.primary])
		snapshot->ssdt_primary = __ffs(plan->links[l1->fdd.ssdt.primary]);
}

const struct utra_option utra_ssdt_option = {
	.build = build,
	.setup = setup,
	.activate = activate,
	.slot = run_slot,
	.snapshot = snapshot,
};
