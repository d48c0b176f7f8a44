// SPDX-License-Identifier: GPL-2.0-only
/* Works out each uplink TFC's bits, codes and gain factors from the TFSs and its CTFC. */
#include "state.h"

#define CONVOLUTIONAL_BLOCK	504
#define TURBO_BLOCK		5114
#define TURBO_LEAST_BLOCK	40
#define SF4_FRAME_BITS		9600
#define CT_FIELD_BITS		4
#define MAX_RACH_BITS		2040
#define SIGNALLING_RLC_SIZE	144
#define MAX_CHANNELS		(sizeof(((struct utra_tfc_params *)0)->bits) / sizeof(u16))

/* The uplink DCHs in rising order of identity, which is their order in a CTFC */
struct channels {
	const struct rrc_dch *dch[MAX_CHANNELS];
	unsigned int header[MAX_CHANNELS];
	unsigned int count;
};

static u64 divide_up(u64 dividend, u64 divisor)
{
	return (dividend + divisor - 1) / divisor;
}

/* TS 25.212 4.2.2.2 and 4.2.3 */
static u64 coded_bits(enum rrc_coding coding, u64 bits)
{
	u64 blocks, size;

	if (!bits || coding == RRC_UNCODED)
		return bits;
	blocks = divide_up(bits, coding == RRC_TURBO ? TURBO_BLOCK : CONVOLUTIONAL_BLOCK);
	size = divide_up(bits, blocks);
	if (coding == RRC_TURBO)
		return blocks * (3 * (size < TURBO_LEAST_BLOCK ? TURBO_LEAST_BLOCK : size) + 12);
	return blocks * (coding == RRC_CONVOLUTIONAL_HALF ? 2 : 3) * (size + 8);
}

/* TS 25.331 8.6.5.1 for the block size, TS 25.212 4.2.1 to 4.2.6 for the rest */
static u64 frame_bits(const struct rrc_dch *dch, unsigned int header, unsigned int tfi)
{
	const struct rrc_format *format = &dch->format[tfi];
	u64 block = format->rlc_size ? format->rlc_size + header : 0;

	return divide_up(coded_bits(dch->coding, format->blocks * (block + dch->crc)), dch->frames);
}

/* TS 25.321 9.2.1.1: there is a C/T field if logical channels share the DCH. */
static unsigned int mac_header(const struct rrc_transport *transport, unsigned int id,
			       rrc_remark_fn remark)
{
	const struct rrc_dch *dch = &transport->dch[id];
	unsigned int bearer, logical = 0;

	for (bearer = 1; bearer < RRC_IDENTITIES; bearer++)
		logical += transport->logical[bearer][id];
	if (logical)
		return logical > 1 ? CT_FIELD_BITS : 0;

	remark("a DCH's bearers are unknown; it is taken to be shared if its RLC size is 144");
	return dch->format[dch->n_formats - 1].rlc_size == SIGNALLING_RLC_SIZE ? CT_FIELD_BITS : 0;
}

/* TS 25.212 4.2.7.1.1: a DPDCH is added only when puncturing would pass its limit. */
static int codes(const struct rrc_uplink *uplink, const struct channels *channels, const u16 *bits)
{
	u64 weighted = 0, least = 256, needed;
	unsigned int i;

	for (i = 0; i < channels->count; i++) {
		u64 attribute = channels->dch[i]->rate_matching;

		weighted += attribute * bits[i];
		if (attribute < least)
			least = attribute;
	}
	needed = divide_up(weighted * uplink->puncture_limit, least * 100 * SF4_FRAME_BITS);
	if (needed > (u64)uplink->max_codes)
		needed = uplink->max_codes;
	return needed ?: 1;
}

/* TS 25.331 14.10: a CTFC has a digit for each channel, the first being least significant. */
static const char *set_bits(const struct channels *channels, u32 ctfc, struct utra_tfc_params *tfc)
{
	unsigned int i;

	for (i = 0; i < channels->count; i++) {
		const struct rrc_dch *dch = channels->dch[i];
		u64 bits = frame_bits(dch, channels->header[i], ctfc % dch->n_formats);

		if (bits > 0xffff)
			return "a transport format has over 65535 bits a frame, so [tfc] is left out";
		tfc->bits[i] = bits;
		ctfc /= dch->n_formats;
	}
	tfc->n_bits = channels->count;
	return ctfc ? "the TFCS needs transport formats that are unknown, so [tfc] is left out" :
		      NULL;
}

/* The signalled combination from which @from is computed, or RRC_NONE */
static int reference_of(const struct rrc_tfc *tfcs, const struct rrc_tfc *from)
{
	unsigned int tfci;

	for (tfci = 0; tfci < UTRA_MAX_TFCS && from->reference_id != RRC_NONE; tfci++)
		if (tfcs[tfci].present && tfcs[tfci].signalled &&
		    tfcs[tfci].reference_id == from->reference_id)
			return tfci;
	return RRC_NONE;
}

static const char *set_gain(const struct rrc_tfc *tfcs, const struct rrc_tfc *from,
			    struct utra_tfc_params *tfc)
{
	if (from->signalled) {
		tfc->beta_c = from->beta_c;
		tfc->beta_d = from->beta_d;
		return from->beta_c ? NULL : "a TFC has a beta-c of 0, so [tfc] is left out";
	}
	tfc->reference = reference_of(tfcs, from);
	if (tfc->reference == RRC_NONE)
		return "the gain factors of a TFC are unknown, so [tfc] is left out";
	return NULL;
}

static const char *set_tfcs(const struct rrc_state *state, const struct channels *channels,
			    struct utra_params *params)
{
	const struct rrc_tfc *tfcs = state->transport.tfc;
	unsigned int tfci, count = 0;

	for (tfci = 0; tfci < UTRA_MAX_TFCS; tfci++) {
		struct utra_tfc_params *tfc = &params->tfc[tfci];
		const char *problem;

		if (!tfcs[tfci].present)
			continue;
		problem = set_bits(channels, tfcs[tfci].ctfc, tfc) ?:
			  set_gain(tfcs, &tfcs[tfci], tfc);
		if (problem)
			return problem;
		tfc->codes = codes(&state->uplink, channels, tfc->bits);
		tfc->present = true;
		count++;
	}
	return count ? NULL : "the uplink TFCS is unknown, so [tfc] is left out";
}

const char *rrc_tfc_params(const struct rrc_state *state, struct utra_params *params,
			   rrc_remark_fn remark)
{
	struct channels channels = {};
	unsigned int id;

	for (id = 1; id < RRC_IDENTITIES; id++) {
		const struct rrc_dch *dch = &state->transport.dch[id];

		if (!dch->n_formats)
			continue;
		if (channels.count == MAX_CHANNELS)
			return "there are over 12 uplink DCHs, so [tfc] is left out";
		params->dpch.rate_matching[channels.count] = dch->rate_matching;
		channels.header[channels.count] = mac_header(&state->transport, id, remark);
		channels.dch[channels.count++] = dch;
	}
	if (!channels.count)
		return state->from_start ? NULL : "no uplink DCH is known, so [tfc] is left out";
	params->dpch.n_rate_matching = channels.count;
	return set_tfcs(state, &channels, params);
}

/* With one transport channel a CTFC is a TFI. */
static bool set_prach_format(const struct rrc_cell *cell, const struct rrc_tfc *from,
			     struct utra_prach_tf_params *tf)
{
	int reference = reference_of(cell->tfc, from);
	unsigned int size;

	if (from->ctfc >= cell->rach.n_formats)
		return false;
	size = cell->rach.format[from->ctfc].rlc_size * cell->rach.format[from->ctfc].blocks;
	if (!size || size > MAX_RACH_BITS)
		return false;
	tf->present = true;
	tf->size = size;
	tf->bits = frame_bits(&cell->rach, 0, from->ctfc);
	tf->pp_m = from->pp_m;
	if (!from->signalled) {
		tf->reference = reference;
		return reference != RRC_NONE && reference < UTRA_MAX_PRACH_TFS;
	}
	tf->beta_c = from->beta_c;
	tf->beta_d = from->beta_d;
	return from->beta_c;
}

bool rrc_prach_tf_params(const struct rrc_cell *cell, struct utra_params *params)
{
	unsigned int tfci;

	for (tfci = 0; tfci < UTRA_MAX_PRACH_TFS; tfci++)
		if (cell->tfc[tfci].present &&
		    !set_prach_format(cell, &cell->tfc[tfci], &params->prach_tf[tfci]))
			return false;
	params->prach.pp_m = cell->tfc[0].pp_m;
	params->prach.tti = cell->rach.frames == 2 ? 20 : 10;
	return true;
}
