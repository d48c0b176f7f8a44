// SPDX-License-Identifier: GPL-2.0-only
/* SSDT (R99 5.2.1.4): each cell's primary test, and the terminal's measurement of the cells. */
#include "fbi.h"
#include "ssdt.h"

#define T_OS		2

/**
 * struct site - one cell
 * @match: how well the identity so far agrees with each of the eight
 * @sir: the sum over its slots that were received
 * @slots: their number
 * @verdict: it found itself non-primary
 * @silent: that, as of the last uplink slots; bit 0 is the newest
 */
struct site {
	double match[SSDT_IDS];
	double sir;
	unsigned int slots;
	bool verdict;
	u8 silent;
};

struct ssdt {
	double qth_db;
	double rscp_error;

	struct net_random random;
	struct site site[NET_CELLS];
	u64 slots[NET_CELLS];
	u64 primary_slots[NET_CELLS];
	u64 rows;
	u64 strongest_rows;
	u64 orphan_rows;
};

static const struct net_key keys[] = {
	NET_KEY("node-b", "ssdt-qth", ssdt, qth_db, -3, -30, 30, "dB"),
	NET_KEY("receiver", "rscp-error", ssdt, rscp_error, 0.5, 0, 6, "dB"),
	{ }
};

static const struct net_feature ssdt_feature;

bool ssdt_primary(const struct net *net, unsigned int cell)
{
	const struct ssdt *ssdt = net_state(net, &ssdt_feature);

	return !(ssdt->site[cell].silent & BIT(T_OS));
}

static void start(struct net *net, void *state)
{
	struct ssdt *ssdt = state;

	net_random_init(&ssdt->random, net->seed, "ssdt", 0);
}

static void configure(struct net *net, void *state, const struct utra_params *old)
{
	struct ssdt *ssdt = state;

	net_for_each(c, old && old->ssdt.present ? net->added : net->active)
		ssdt->site[c] = (struct site){ };
}

static double rscp_dbm(const struct net_cell *cell)
{
	return cell->cpich_dbm + net_db(cell->dl_gain);
}

static void count(const struct net *net, struct ssdt *ssdt)
{
	int strongest = __ffs(net->active);
	bool any = false;

	net_for_each(c, net->active) {
		if (rscp_dbm(&net->cell[c]) > rscp_dbm(&net->cell[strongest]))
			strongest = c;
		ssdt->slots[c]++;
		ssdt->primary_slots[c] += ssdt_primary(net, c);
		any |= ssdt_primary(net, c);
	}
	ssdt->rows++;
	ssdt->strongest_rows += ssdt_primary(net, strongest);
	ssdt->orphan_rows += !any;
}

static void receive(struct net *net, void *state)
{
	struct utra_hw_sites *sites = &net->session->in.sites;
	struct ssdt *ssdt = state;

	if (!net->params->ssdt.present || !net->active || net_in_gap(net, net->gaps.downlink, 0))
		return;

	count(net, ssdt);
	for (int l = 0; l < UTRA_HW_LINKS; l++)
		sites->rscp[l] = cpu_to_le16(UTRA_HW_NO_LEVEL);
	net_for_each(c, net->active) {
		double dbm = rscp_dbm(&net->cell[c]) + ssdt->rscp_error * net_gauss(&ssdt->random);

		sites->rscp[net->cell[c].link] = cpu_to_le16(lrint(dbm * 100));
	}
	net->report->ext |= cpu_to_le16(UTRA_HW_EXT_SITES);
}

static void collect(struct net *net, struct site *site, unsigned int c, unsigned int position)
{
	const struct utra_ssdt_params *code = &net->params->ssdt;

	for (int bit = 0; bit < code->s_field; bit++) {
		double soft = fbi_soft_bit(net, c, bit);

		for (int id = 0; id < SSDT_IDS; id++)
			site->match[id] += ssdt_code_bit(code, id, position, bit) ? soft : -soft;
	}
	site->sir += net_set_of(net, c)->sir;
	site->slots++;
}

/* The three conditions of 5.2.1.4.4, for an identity of @slots slots. A tie is a match. */
static bool non_primary(const struct net *net, const struct ssdt *ssdt, unsigned int c,
			unsigned int slots)
{
	int link = net->cell[c].link, given = net->params->link[link].ssdt_id;
	unsigned int own = utra_given(net->params->link[link].ssdt_id) ? given : link;
	unsigned int bits = net->params->ssdt.s_field;
	const struct site *site = &ssdt->site[c];
	bool other = false;

	for (int id = 0; id < SSDT_IDS; id++)
		other |= site->match[id] > site->match[own];
	return other && net_db(site->sir / site->slots) >= ssdt->qth_db &&
	       (slots - site->slots) * bits < slots * bits / 3;
}

static void uplink(struct net *net, void *state)
{
	const struct utra_ssdt_params *code = &net->params->ssdt;
	unsigned int whole, first, slots, skipped;
	struct ssdt *ssdt = state;

	if (!code->present)
		return;

	whole = ssdt_code_slots(code);
	first = net->slot / whole * whole;
	slots = min_t(unsigned int, whole, NET_FRAME_SLOTS - first);
	skipped = code->code_set == UTRA_SSDT_CODE_SET_FINAL ? whole - slots : 0;
	net_for_each(c, net->active) {
		struct site *site = &ssdt->site[c];

		if (net_command_has(net, UTRA_HW_CMD_DPCCH))
			collect(net, site, c, net->slot - first + skipped);
		if (net->slot == first + slots - 1)
			*site = (struct site){
				.verdict = non_primary(net, ssdt, c, slots),
				.silent = site->silent,
			};
		site->silent = site->silent << 1 | site->verdict;
	}
}

static void summary(struct net *net, void *state, struct net_summary *s)
{
	const struct ssdt *ssdt = state;

	if (!ssdt->rows)
		return;
	net_summary_group(s, "ssdt", "SSDT", NET_NONE);
	net_summary_number(s, "strongest_percent", "strongest cell is primary",
			   net_percent(ssdt->strongest_rows, ssdt->rows), 1, "%");
	net_summary_number(s, "no_primary_percent", "no cell is primary",
			   net_percent(ssdt->orphan_rows, ssdt->rows), 2, "%");
	net_for_each(c, net->cells) {
		net_summary_group(s, "cell", "Cell", c);
		net_summary_number(s, "primary_percent", "SSDT primary",
				   net_percent(ssdt->primary_slots[c], ssdt->slots[c]), 1, "%");
	}
}

static void write_primary(struct sim_trace *t, const struct sim_row *row, int cell)
{
	const struct net *net = row->context;

	if (net->params->ssdt.present && net->active & BIT(cell))
		sim_cell_int(t, ssdt_primary(net, cell));
}

static const struct sim_trace_column cell_columns[] = {
	{ "nb_primary", write_primary },
	{ }
};

static const struct net_feature ssdt_feature = {
	.name = "ssdt",
	.order = NET_ORDER_FEEDBACK,
	.size = sizeof(struct ssdt),
	.keys = keys,
	.cell_columns = cell_columns,
	.start = start,
	.configure = configure,
	.receive = receive,
	.uplink = uplink,
	.summary = summary,
};
NET_FEATURE(ssdt_feature);
