// SPDX-License-Identifier: GPL-2.0-only
/* E-DPCCH and E-DPDCH gain factors (5.1.2.5B). Amplitudes are in fifteenths. */
#include "l1/engine.h"

/* TS 25.213 tables 1B.1 and 1B.2 */
static const u16 plain_gains[] = {
	5, 6, 7, 8, 9, 11, 12, 13, 15, 17, 19, 21, 24, 27, 30,
	34, 38, 42, 47, 53, 60, 67, 75, 84, 95, 106, 119, 134, 150, 168,
};

/* Tables 1B.2A and 1B.2B, for the E-TFCIs with a boosted E-DPCCH */
static const u16 boosted_gains[] = {
	8, 11, 13, 15, 17, 19, 21, 24, 27, 30, 34, 38, 42, 47, 53, 60,
	67, 75, 84, 95, 106, 119, 134, 150, 168, 189, 212, 237, 267, 299, 336, 377,
};

/* Table 1B.0A, whose first nine entries are table 1B */
static const u16 control_gains[] = {
	5, 6, 8, 9, 12, 15, 19, 24, 30, 38, 48, 60, 76, 95, 120, 151, 190, 239,
};

/* 10^(n/10) for 0 to 6 dB */
#define DB_SHIFT	28
static const u32 whole_db[] = {
	268435456, 337940217, 425441527, 535599149, 674279380, 848867446, 1068660799,
};

/* L_e, in which an SF2 code counts as two */
static unsigned int equivalent_codes(unsigned int codes)
{
	return codes < UTRA_EDCH_MAX_CODES_2XSF4 ? 1 : 2 * (codes - UTRA_EDCH_MAX_CODES_SF4);
}

static unsigned int code_set(const struct utra_etfc *etfc, unsigned int first_idle)
{
	return etfc->codes >> 4 * first_idle & 0xf;
}

/**
 * struct reference - a reference E-TFC
 * @etfci: its E-TFCI
 * @bits: K_e,ref
 * @energy: L_e,ref A_ed^2
 */
struct reference {
	unsigned int etfci;
	s32 bits;
	s64 energy;
};

static int read_reference(const struct utra_edch_plan *edch, unsigned int m, struct reference *ref,
			  struct utra_refusal *why)
{
	const struct utra_edch_params *params = &edch->params;
	unsigned int etfci = params->reference[2 * m], offset = params->reference[2 * m + 1];
	bool boosted = etfci >= edch->first_boosted;
	s64 gain;

	if (m && etfci <= ref[-1].etfci)
		return utra_refuse(why, EDCH, 0, REFERENCE,
				   "edch.reference must list its E-TFCIs in rising order");
	if (!utra_etfc_bits(params, etfci))
		return utra_refuse(why, EDCH, 0, REFERENCE,
				   "edch.reference must name E-TFCIs that edch.table has");
	if (!boosted && offset >= ARRAY_SIZE(plain_gains))
		return utra_refuse(why, EDCH, 0, REFERENCE,
				   "edch.reference may use indices 30 and 31 only above edch.boost-etfci");

	gain = boosted ? boosted_gains[offset] : plain_gains[offset];
	ref->etfci = etfci;
	ref->bits = utra_etfc_bits(params, etfci);
	ref->energy = equivalent_codes(code_set(&edch->etfc[etfci], 0)) * gain * gain;
	return 0;
}

/* Chooses the code sets, and marks the E-TFC as usable if the whole TTI holds it. */
static void build_codes(struct utra_edch_plan *edch, unsigned int etfci)
{
	const struct utra_edch_params *params = &edch->params;
	struct utra_etfc *etfc = &edch->etfc[etfci];
	unsigned int bits = utra_etfc_bits(params, etfci), largest = params->max_codes, idle;

	/* TS 25.213 4.2.1: beside a DPDCH there is room for two E-DPDCHs. */
	if (edch->dpdch)
		largest = min_t(unsigned int, largest, UTRA_EDCH_MAX_CODES_2XSF2);

	for (idle = 0; bits && idle < UTRA_FORMATS; idle++) {
		unsigned int slots = params->tti == 10 ? UTRA_FRAME_SLOTS - idle :
							 UTRA_SUBFRAME_SLOTS;
		int codes = utra_etfc_codes(bits, slots, largest, params->puncture_limit);

		etfc->codes |= (codes < 0 ? largest : (u32)codes) << 4 * idle;
		if (!idle)
			etfc->den = codes >= 0;
	}
}

/* 5.1.2.5B.2.3: the energy is in proportion to the bits, or on a line through two references. */
static void build_energy(struct utra_edch_plan *edch, unsigned int etfci, const struct reference *refs,
			 unsigned int n_refs)
{
	struct utra_etfc *etfc = &edch->etfc[etfci];
	s32 bits = utra_etfc_bits(&edch->params, etfci);
	bool interpolate = edch->params.interpolation;
	const struct reference *ref = refs;
	s64 num;

	while (ref + 1 + interpolate < refs + n_refs && ref[1].etfci <= etfci)
		ref++;

	if (interpolate) {
		etfc->den = ref[1].bits - ref->bits;
		num = (ref[1].energy - ref->energy) * (bits - ref->bits) + ref->energy * etfc->den;
	} else {
		etfc->den = ref->bits;
		num = ref->energy * bits;
	}
	etfc->num = max_t(s64, num, 0);
}

static int build(struct utra_edch_plan *edch, struct utra_refusal *why)
{
	const struct utra_edch_params *params = &edch->params;
	struct reference refs[ARRAY_SIZE(params->reference) / 2];
	unsigned int n_refs = params->n_reference / 2, i;

	if (params->interpolation && n_refs < 2)
		return utra_refuse(why, EDCH, 0, INTERPOLATION,
				   "edch.interpolation needs two or more pairs in edch.reference");

	edch->tti = params->tti / 2;
	edch->first_boosted = utra_given(params->boost_etfci) ? params->boost_etfci + 1 :
								UTRA_ETFCIS;
	for (i = 0; i < UTRA_ETFCIS; i++)
		build_codes(edch, i);
	for (i = 0; i < n_refs; i++) {
		int err = read_reference(edch, i, &refs[i], why);

		if (err)
			return err;
	}
	for (i = 0; i < UTRA_ETFCIS; i++)
		if (edch->etfc[i].den)
			build_energy(edch, i, refs, n_refs);
	return 0;
}

int utra_edch_build(struct utra_plan *plan, struct utra_refusal *why)
{
	const struct utra_common_edch_params *common = &plan->params.common_edch;
	struct utra_edch_plan *edch = plan->fdd.edch;
	struct utra_edch_params *concurrent = &edch[1].params;
	int err;

	if (!plan->params.edch.present)
		return 0;
	edch->params = plan->params.edch;
	edch->dpdch = plan->fdd.gain.dpdch;
	err = build(edch, why);
	if (err || !common->n_reference_2ms || !plan->fdd.links.common)
		return err;

	if (edch->params.tti != 10)
		return utra_refuse(why, COMMON_EDCH, 0, REFERENCE_2MS,
				   "common-edch.reference-2ms needs edch.tti 10");
	*concurrent = edch->params;
	concurrent->tti = 2;
	concurrent->table = common->table_2ms;
	concurrent->delta_ec = common->delta_ec_2ms;
	concurrent->n_reference = common->n_reference_2ms;
	memcpy(concurrent->reference, common->reference_2ms, sizeof(concurrent->reference));
	if (build(&edch[1], why))
		return utra_refuse(why, COMMON_EDCH, 0, REFERENCE_2MS,
				   "common-edch.reference-2ms must keep the rules of edch.reference");
	return 0;
}

/* The largest of @count rising @gains whose square is at most @square, or 0 */
static unsigned int round_down_into(const u16 *gains, unsigned int count, u64 square)
{
	u32 bound = min_t(u64, square, U32_MAX);

	while (count > 1) {
		unsigned int half = count / 2;

		if ((u32)gains[half] * gains[half] <= bound)
			gains += half;
		count -= half;
	}
	return (u32)*gains * *gains <= bound ? *gains : 0;
}

unsigned int utra_edch_quantise(const struct utra_edch_plan *edch, unsigned int etfci, u64 square)
{
	if (etfci >= edch->first_boosted)
		return round_down_into(boosted_gains, ARRAY_SIZE(boosted_gains), square);
	return round_down_into(plain_gains, ARRAY_SIZE(plain_gains), square);
}

static u16 data_gain(const struct utra_edch_plan *edch, unsigned int etfci, u64 square)
{
	return utra_edch_quantise(edch, etfci, square) ?:
	       etfci >= edch->first_boosted ? boosted_gains[0] : plain_gains[0];
}

/*
 * 5.1.2.5B.2.3 and 5.1.2.5B.2.4. A whole square is at most a number exactly when
 * it is at most that number rounded down, so the division loses nothing.
 */
static void data_gains(const struct utra_l1 *l1, const struct utra_edch_block *block,
		       const struct utra_format *now, unsigned int first_idle,
		       struct utra_edch_gains *gains)
{
	const struct utra_edch_plan *edch = utra_edch_plan(l1);
	const struct utra_etfc *etfc = &edch->etfc[block->etfci];
	unsigned int codes = code_set(etfc, first_idle);
	u64 num = 2 * etfc->num * (now->pilots * UTRA_FRAME_SLOTS);
	u32 den = etfc->den * equivalent_codes(codes) * l1->plan->fdd.format[0].pilots *
		  (UTRA_FRAME_SLOTS - first_idle);
	u64 sf2_square = div_u64(mul_u64_u32_shr(num, whole_db[block->harq_offset], DB_SHIFT), den);

	gains->codes = codes;
	gains->a_ed[0] = data_gain(edch, block->etfci, codes >= UTRA_EDCH_MAX_CODES_2XSF2 ?
						       sf2_square : sf2_square / 2);
	gains->a_ed[1] = codes == UTRA_EDCH_MAX_CODES_2XSF2_2XSF4 ?
			 data_gain(edch, block->etfci, sf2_square / 2) : 0;
}

/* The DPCCH and E-DPCCH together stay Delta_T2TP under the data of a normal frame. */
static unsigned int boosted_control_gain(const struct utra_edch_plan *edch,
					 const struct utra_edch_gains *normal)
{
	const unsigned int one = UTRA_BETA_ONE * UTRA_BETA_ONE;
	u32 pilots = div_u64((u64)utra_edch_power(normal->codes, normal->a_ed) << DB_SHIFT,
			     whole_db[edch->params.delta_t2tp]) / 10;

	return round_down_into(control_gains, ARRAY_SIZE(control_gains),
			       pilots > one ? pilots - one : 0);
}

noinline struct utra_edch_gains utra_edch_gains(const struct utra_l1 *l1,
						const struct utra_edch_block *block, unsigned int first_idle)
{
	const struct utra_edch_plan *edch = utra_edch_plan(l1);
	const struct utra_format *now = utra_format(l1);
	unsigned int control = control_gains[edch->params.delta_ec];
	struct utra_edch_gains gains;

	data_gains(l1, block, now, first_idle, &gains);
	if (block->etfci >= edch->first_boosted) {
		struct utra_edch_gains normal = gains;
		unsigned int boosted;

		if (now != l1->plan->fdd.format || first_idle)
			data_gains(l1, block, l1->plan->fdd.format, 0, &normal);
		boosted = boosted_control_gain(edch, &normal);
		control = max_t(unsigned int, control, boosted);
	}
	gains.a_ec = utra_amplitude(control, edch->tti == 1 ? now->slot_scale : now->frame_scale);
	return gains;
}
