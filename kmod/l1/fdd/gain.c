// SPDX-License-Identifier: GPL-2.0-only
/* DPCCH and DPDCH gain factors (5.1.2.5). */
#include "l1/fdd/request.h"

#define MAX_REFERENCES		4
#define BETAS(c, d)		((c) << 4 | (d))

u8 utra_gain_quantise(u64 num, u64 den)
{
	const unsigned int one = UTRA_BETA_ONE * UTRA_BETA_ONE;
	unsigned int beta;

	if (num > den) {
		for (beta = UTRA_BETA_ONE; beta > 1 && beta * beta * num > one * den; beta--)
			;
		return BETAS(beta, UTRA_BETA_ONE);
	}
	for (beta = 0; beta * beta * den < one * num; beta++)
		;
	return BETAS(UTRA_BETA_ONE, beta);
}

/* K, the sum of RM_i N_i: below 2^28 */
static u32 weighted_bits(const struct utra_params *params, const struct utra_tfc_params *tfc)
{
	unsigned int i;
	u32 sum = 0;

	for (i = 0; i < tfc->n_bits; i++)
		sum += tfc->bits[i] * (params->dpch.n_rate_matching ?
				       params->dpch.rate_matching[i] : 1);
	return sum;
}

static int check_reference(const struct utra_params *params, unsigned int j,
			   struct utra_refusal *why)
{
	const struct utra_tfc_params *tfc = &params->tfc[j], *ref = &params->tfc[tfc->reference];

	if (utra_given(tfc->beta_c) || utra_given(tfc->beta_d))
		return utra_refuse(why, TFC, j, REFERENCE,
				   "tfc.reference excludes tfc.beta-c and tfc.beta-d");
	if (!ref->present || utra_given(ref->reference))
		return utra_refuse(why, TFC, j, REFERENCE,
				   "tfc.reference must name a TFC with signalled gain factors");
	if (!params->dpch.n_rate_matching)
		return utra_refuse(why, TFC, j, REFERENCE,
				   "tfc.reference needs dpch.rate-matching");
	if (!tfc->n_bits)
		return utra_refuse(why, TFC, j, BITS, "tfc.reference needs tfc.bits");
	if (!weighted_bits(params, ref))
		return utra_refuse(why, TFC, j, REFERENCE,
				   "tfc.reference must name a TFC whose tfc.bits are not all 0");
	return 0;
}

static int check_tfc(const struct utra_params *params, unsigned int j, struct utra_refusal *why)
{
	const struct utra_tfc_params *tfc = &params->tfc[j];
	unsigned int channels = params->dpch.n_rate_matching;

	if (tfc->n_bits && channels && tfc->n_bits != channels)
		return utra_refuse(why, TFC, j, BITS,
				   "tfc.bits must have one number for each of dpch.rate-matching");
	if (tfc->codes > 1 && params->edch.present)
		return utra_refuse(why, TFC, j, CODES, "tfc.codes must be 1 beside an E-DCH");
	if (utra_given(tfc->reference))
		return check_reference(params, j, why);
	if (!utra_given(tfc->beta_c))
		return utra_refuse(why, TFC, j, BETA_C, "tfc.beta-c or tfc.reference is missing");
	if (!utra_given(tfc->beta_d))
		return utra_refuse(why, TFC, j, BETA_D, "tfc.beta-d is missing");
	return 0;
}

static void build_tfc(struct utra_plan *plan, unsigned int j)
{
	const struct utra_params *params = &plan->params;
	const struct utra_tfc_params *tfc = &params->tfc[j];
	const struct utra_format *formats = plan->fdd.format;
	bool computed = utra_given(tfc->reference);
	const struct utra_tfc_params *ref = computed ? &params->tfc[tfc->reference] : tfc;
	u64 num = ref->beta_d * ref->beta_d, den = ref->beta_c * ref->beta_c;
	u8 *betas = plan->fdd.gain.betas[j];
	unsigned int idle;

	/* num / den is the square of A_j, so that no root is ever rounded. */
	if (computed) {
		num *= (u64)ref->codes * weighted_bits(params, tfc);
		den *= (u64)tfc->codes * weighted_bits(params, ref);
	} else if (tfc->n_bits && !weighted_bits(params, tfc)) {
		num = 0;
	}

	for (idle = 0; idle < UTRA_FORMATS; idle++)
		betas[idle] = utra_gain_quantise(num * UTRA_FRAME_SLOTS * formats[idle].pilots,
						 den * formats[idle].slots * formats[0].pilots);
	if (!computed && num)
		betas[0] = BETAS(tfc->beta_c, tfc->beta_d);
}

/* Adds to a list of distinct references, and returns false if it is full. */
static bool count_reference(u16 *list, unsigned int *count, u16 reference)
{
	unsigned int i;

	for (i = 0; i < *count; i++)
		if (list[i] == reference)
			return true;
	if (*count == MAX_REFERENCES)
		return false;
	list[(*count)++] = reference;
	return true;
}

int utra_gain_build(struct utra_plan *plan, struct utra_refusal *why)
{
	const struct utra_params *params = &plan->params;
	struct utra_gain_plan *gain = &plan->fdd.gain;
	unsigned int j, n_references = 0;
	u16 references[MAX_REFERENCES] = { };

	for (j = 0; j < UTRA_MAX_TFCS; j++) {
		const struct utra_tfc_params *tfc = &params->tfc[j];
		int err;

		if (!tfc->present)
			continue;
		err = check_tfc(params, j, why);
		if (err)
			return err;
		if (utra_given(tfc->reference) &&
		    !count_reference(references, &n_references, tfc->reference))
			return utra_refuse(why, TFC, j, REFERENCE,
					   "tfc.reference may name at most four different TFCs");
		if (!gain->dpdch)
			gain->first = j;
		gain->dpdch = true;
	}

	/* Only now is every reference known to be whole. */
	for (j = 0; j < UTRA_MAX_TFCS; j++)
		if (params->tfc[j].present)
			build_tfc(plan, j);
	return 0;
}

void utra_gain_activate(struct utra_l1 *l1)
{
	struct utra_gain *gain = &l1->fdd.gain;

	if (!l1->plan->params.tfc[gain->tfc].present)
		gain->tfc = l1->plan->fdd.gain.first;
}

noinline u8 utra_gain_request(struct utra_l1 *l1, const struct utra_hw_request *request)
{
	struct utra_gain *gain = &l1->fdd.gain;
	unsigned int tfc = le16_to_cpu(request->value), ahead, entry;
	u8 cause = utra_request_lead(&l1->fdd, request, UTRA_FRAME_SUBFRAMES, !!l1->slot, &ahead);

	if (cause)
		return cause;
	if (tfc >= UTRA_MAX_TFCS)
		return UTRA_CAUSE_BAD_VALUE;

	/* The TFC is looked up in its own frame, when a new plan may be in force. */
	entry = (l1->fdd.subframe + ahead) / UTRA_FRAME_SUBFRAMES % UTRA_TFC_QUEUE;
	gain->queue[entry].tfc = tfc;
	gain->queue[entry].tag = request->tag;
	gain->requested |= BIT(entry);
	return 0;
}

noinline void utra_gain_frame(struct utra_l1 *l1)
{
	const struct utra_plan *plan = l1->plan;
	struct utra_gain *gain = &l1->fdd.gain;
	unsigned int entry = l1->frame % UTRA_TFC_QUEUE;
	u8 betas = BETAS(UTRA_BETA_ONE, 0);

	if (gain->requested & BIT(entry)) {
		gain->requested &= ~BIT(entry);
		if (plan->params.tfc[gain->queue[entry].tfc].present)
			gain->tfc = gain->queue[entry].tfc;
		else
			utra_request_refused(l1, UTRA_REQUEST_TFC, gain->queue[entry].tag,
					     UTRA_CAUSE_NOT_CONFIGURED);
	}

	if (plan->fdd.gain.dpdch && utra_sync_carries_data(&l1->fdd.sync))
		betas = plan->fdd.gain.betas[gain->tfc][l1->fdd.gap.idle_slots];
	gain->beta_c = betas >> 4;
	gain->beta_d = betas & 0xf;
	gain->dpdchs = gain->beta_d ? plan->params.tfc[gain->tfc].codes : 0;
}

void utra_gain_slot(const struct utra_l1 *l1, struct utra_hw_command *cmd)
{
	const struct utra_gain *gain = &l1->fdd.gain;

	cmd->beta_c = gain->beta_c;
	cmd->beta_d = gain->beta_d;
	cmd->dpdchs = gain->dpdchs;
	cmd->tfc = cpu_to_le16(gain->tfc);
}

void utra_gain_snapshot(const struct utra_l1 *l1, struct utra_snapshot *snapshot)
{
	const struct utra_gain *gain = &l1->fdd.gain;

	if (l1->plan->fdd.gain.dpdch)
		snapshot->tfc = gain->tfc;
	snapshot->beta_c = gain->beta_c;
	snapshot->beta_d = gain->beta_d;
}
