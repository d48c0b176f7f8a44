// SPDX-License-Identifier: GPL-2.0-only
/* The PRACH of SIB5 and its access service classes: TS 25.331 8.5.7 and 8.6.6.29. */
#include "rule.h"

#define SIGNATURES	16
#define SUB_CHANNELS	12

/* Some of the signatures and sub-channels, in rising order */
struct share {
	u16 *signatures;
	u16 *n_signatures;
	u16 *sub_channels;
	u16 *n_sub_channels;
};

#define SHARE(params, signatures, sub_channels) \
	((struct share){ (params)->signatures, &(params)->n_##signatures, \
			 (params)->sub_channels, &(params)->n_##sub_channels })

/* The last bit of such a string stands for number 0. */
static void read_map(struct rrc_import *import, const struct ie *map, unsigned int bits,
		     u16 *numbers, u16 *count)
{
	unsigned int i;

	if (!map)
		return;
	*count = 0;
	for (i = 0; i < bits; i++)
		if (map->value >> i & 1)
			numbers[(*count)++] = i;
	if (!*count)
		rrc_refuse(import, "%s is empty", map->name);
}

static void read_available(struct rrc_import *import, struct ie *info, struct share to)
{
	read_map(import, ie_find(info, "availableSignatures"), SIGNATURES, to.signatures,
		 to.n_signatures);
	read_map(import, ie_find(info, "availableSubChannelNumbers"), SUB_CHANNELS, to.sub_channels,
		 to.n_sub_channels);
}

/*
 * The indices count the available signatures. The mask repeats over the
 * sub-channels, without its first bit when the AICH timing is 0.
 */
static void read_class(struct rrc_import *import, struct ie *class, struct share all,
		       struct share to)
{
	int last = ie_value(class, "availableSignatureEndIndex", 0);
	int mask = ie_value(class, "assignedSubChannelNumber", 0);
	int period = import->params->prach.aich_timing ? 4 : 3;
	int i = rrc_need(import, class, "availableSignatureStartIndex", 0, SIGNATURES - 1);

	*to.n_signatures = 0;
	*to.n_sub_channels = 0;
	for (; i <= last && i < *all.n_signatures; i++)
		to.signatures[(*to.n_signatures)++] = all.signatures[i];
	for (i = 0; i < *all.n_sub_channels; i++)
		if (mask >> all.sub_channels[i] % period & 1)
			to.sub_channels[(*to.n_sub_channels)++] = all.sub_channels[i];
	if (!*to.n_signatures || !*to.n_sub_channels)
		import->note = "an ASC has no signature or no sub-channel, and is given all";
}

/* A class with no settings has those of the one before it, and the first has everything. */
static void read_classes(struct rrc_import *import, struct ie *list, struct share all, bool edch)
{
	struct utra_asc_params *asc = import->params->asc;
	struct ie *item, *class = NULL;

	ie_for_each(item, list) {
		struct ie *own = ie_find(item, "accessServiceClass-FDD");

		if (asc == import->params->asc + UTRA_MAX_ASCS)
			break;
		if (own)
			class = own;
		asc->present = true;
		if (class)
			read_class(import, class, all,
				   edch ? SHARE(asc, edch_signatures, edch_sub_channels) :
					  SHARE(asc, signatures, sub_channels));
		asc++;
	}
}

static void read_prach_resources(struct rrc_import *import, struct ie *info)
{
	read_available(import, info, SHARE(&import->params->prach, signatures, sub_channels));
}

/* The list is right inside the choice of FDD, which has been dissolved. */
static void read_prach_classes(struct rrc_import *import, struct ie *list)
{
	read_classes(import, list, SHARE(&import->params->prach, signatures, sub_channels), false);
}

static void read_rach_formats(struct rrc_import *import, struct ie *set)
{
	if (!rrc_read_format_set(import, set, &import->state->cell.rach))
		rrc_refuse(import, "the RACH has no format set with a fixed TTI");
}

static const struct rrc_rule ramp_rules[] = {
	VALUE("primaryCPICH-TX-Power", PRACH, CPICH_POWER),
	VALUE("constantValue", PRACH, CONSTANT),
	VALUE("prach-PowerOffset/powerRampStep", PRACH, RAMP_STEP),
	VALUE("prach-PowerOffset/preambleRetransMax", PRACH, RETRANS_MAX),
	VALUE("aich-Info/channelisationCode256", PRACH, AICH_CODE),
	VALUE("aich-Info/aich-TransmissionTiming", PRACH, AICH_TIMING),
	UNLESS_ZERO("aich-Info/sttd-Indicator"),
	HIGHER_LAYER("persistenceScalingFactorList"),
	HIGHER_LAYER("ac-To-ASC-MappingTable"),
	HIGHER_LAYER("rach-TransmissionParameters"),
	{}
};

const struct rrc_rule rrc_prach_rules[] = {
	CALL("prach-RACH-Info", read_prach_resources),
	NAMED("prach-RACH-Info/availableSF", PRACH, AVAILABLE_SF),
	VALUE("prach-RACH-Info/preambleScramblingCodeWordNumber", PRACH, SCRAMBLING_CODE),
	TABLE("", ramp_rules),
	CALL("prach-Partitioning", read_prach_classes),
	CALL("rach-TransportFormatSet", read_rach_formats),
	TABLE("rach-TFCS/normalTFCI-Signalling", rrc_tfcs_rules),
	HIGHER_LAYER("transportChannelIdentity"),
	{}
};

static void read_edch_resources(struct rrc_import *import, struct ie *info)
{
	read_available(import, info, SHARE(&import->params->common_edch, signatures, sub_channels));
}

/* What the common E-DCH does not have for itself it shares with the PRACH. */
static void read_edch_classes(struct rrc_import *import, struct ie *list)
{
	struct share prach = SHARE(&import->params->prach, signatures, sub_channels);
	struct share all = SHARE(&import->params->common_edch, signatures, sub_channels);

	if (!*all.n_signatures) {
		all.signatures = prach.signatures;
		all.n_signatures = prach.n_signatures;
	}
	if (!*all.n_sub_channels) {
		all.sub_channels = prach.sub_channels;
		all.n_sub_channels = prach.n_sub_channels;
	}
	read_classes(import, list, all, true);
}

/* Every access in such a cell asks for a resource, so its ramp replaces that of the PRACH. */
const struct rrc_rule rrc_edch_preamble_rules[] = {
	CALL("", read_edch_resources),
	VALUE("e-ai-Indication", COMMON_EDCH, E_AI),
	VALUE("preambleScramblingCodeWordNumber", COMMON_EDCH, SCRAMBLING_CODE),
	VALUE("powerOffsetPp-e", COMMON_EDCH, PP_E),
	TABLE("", ramp_rules),
	CALL("prach-Partitioning", read_edch_classes),
	{}
};

/* TS 25.331 8.6.5.12a: one more format, of one block, with the next TFI and TFCI */
static void add_ccch_format(struct rrc_import *import, struct ie *info)
{
	struct rrc_dch *rach = &import->state->cell.rach;
	struct rrc_tfc tfc = { .ctfc = rach->n_formats, .pp_m = import->tfcs[0].pp_m };

	if (!rach->n_formats || rach->n_formats == RRC_MAX_FORMATS)
		return;
	rach->format[rach->n_formats++] = (struct rrc_format){
		.rlc_size = rrc_read_size(import, ie_find(info, "dynamicTFInformationCCCH")),
		.blocks = 1,
	};
	rrc_add_tfc(import, info, &tfc);
}

const struct rrc_rule rrc_ccch_format_rules[] = {
	CALL("additionalPRACH-TF-and-TFCS-CCCH-IEs", add_ccch_format),
	{}
};
