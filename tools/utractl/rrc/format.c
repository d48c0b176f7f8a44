// SPDX-License-Identifier: GPL-2.0-only
/* Transport format sets and their combinations: TS 25.331 8.6.5.1, 8.6.5.12 and 10.3.5.23. */
#include <string.h>

#include "rule.h"

/* The size is base + step * part1 + fine * part2. */
static const struct rlc_size {
	const char *path;
	int base;
	int step;
	int fine;
} rlc_sizes[] = {
	{ "bitMode/sizeType1", 0, 1, 0 },
	{ "bitMode/sizeType2", 128, 8, 1 },
	{ "bitMode/sizeType3", 256, 16, 1 },
	{ "bitMode/sizeType4", 1024, 64, 1 },
	{ "octetModeType1/sizeType1", 16, 8, 0 },
	{ "octetModeType1/sizeType2", 272, 32, 8 },
	{ "octetModeType1/sizeType3", 1040, 64, 8 },
	{ "octetModeRLC-SizeInfoType2/sizeType1", 48, 8, 0 },
	{ "octetModeRLC-SizeInfoType2/sizeType2", 312, 16, 0 },
	{ "octetModeRLC-SizeInfoType2/sizeType3", 1384, 64, 0 },
	{}
};

int rrc_read_size(struct rrc_import *import, struct ie *size)
{
	const struct rlc_size *type;

	for (type = rlc_sizes; type->path; type++) {
		struct ie *parts = ie_find(size, type->path);

		if (parts)
			return type->base + type->step * ie_value(parts, "part1", parts->value) +
			       type->fine * ie_value(parts, "part2", 0);
	}
	rrc_refuse(import, "a transport format has no RLC size");
	return 0;
}

static void read_formats(struct rrc_import *import, struct ie *info, struct rrc_dch *dch)
{
	struct ie *list = ie_find(info, "numberOfTbSizeList");
	struct ie *logical = ie_find(info, "logicalChannelList");
	int size = rrc_read_size(import, ie_find(info, "rlc-Size"));
	struct ie *item;

	if (logical)
		logical->dismissed = true;
	if (!list)
		return;
	ie_for_each(item, list) {
		const struct ie *number = ie_visit(item->child);

		if (!number || dch->n_formats == RRC_MAX_FORMATS) {
			rrc_refuse(import, "a channel has over %d formats", RRC_MAX_FORMATS);
			return;
		}
		dch->format[dch->n_formats++] = (struct rrc_format){
			.rlc_size = size,
			.blocks = ie_is(number, "one") ? 1 : number->value,
		};
	}
}

static enum rrc_coding read_coding(struct ie *info)
{
	const struct ie *type = ie_find(info, "channelCodingType/*");

	if (type && ie_is(type, "convolutional"))
		return type->value ? RRC_CONVOLUTIONAL_THIRD : RRC_CONVOLUTIONAL_HALF;
	return type && ie_is(type, "turbo") ? RRC_TURBO : RRC_UNCODED;
}

bool rrc_read_format_set(struct rrc_import *import, struct ie *set, struct rrc_dch *dch)
{
	static const u8 crc_bits[] = { 0, 8, 12, 16, 24 };
	struct ie *info = ie_find(set, "*/semistaticTF-Information");
	struct ie *tti = ie_find(set, "*/tti/*");
	struct ie *item;

	if (!tti || ie_number_in(tti->name) < 10)
		return false;
	*dch = (struct rrc_dch){
		.coding = read_coding(info),
		.frames = ie_number_in(tti->name) / 10,
		.crc = crc_bits[rrc_need(import, info, "crc-Size", 0, sizeof(crc_bits) - 1)],
		.rate_matching = rrc_need(import, info, "rateMatchingAttribute", 1, 256),
	};
	ie_for_each(item, tti)
		read_formats(import, item, dch);
	return true;
}

/* With no gain factors of its own a TFC has those of the one before it. */
static void read_gain(struct ie *item, struct rrc_tfc *tfc)
{
	struct ie *gain = ie_find(item, "powerOffsetInformation/gainFactorInformation/*");

	if (!gain) {
		if (tfc->signalled)
			tfc->reference_id = RRC_NONE;
		return;
	}
	tfc->signalled = ie_is(gain, "signalledGainFactors");
	tfc->beta_c = ie_value(gain, "gainFactorBetaC", 0);
	tfc->beta_d = ie_value(gain, "gainFactorBetaD", 0);
	tfc->reference_id = tfc->signalled ? ie_value(gain, "referenceTFC-ID", RRC_NONE) :
					     gain->value;
}

/* Each takes the lowest TFCI that is free. */
void rrc_add_tfc(struct rrc_import *import, struct ie *item, struct rrc_tfc *tfc)
{
	unsigned int tfci = 0;

	while (tfci < UTRA_MAX_TFCS && import->tfcs[tfci].present)
		tfci++;
	if (tfci == UTRA_MAX_TFCS) {
		rrc_refuse(import, "the TFCS has over %d combinations", UTRA_MAX_TFCS);
		return;
	}
	read_gain(item, tfc);
	tfc->pp_m = ie_value(item, "powerOffsetInformation/powerOffsetPp-m", tfc->pp_m);
	tfc->present = true;
	import->tfcs[tfci] = *tfc;
}

static void add_tfcs(struct rrc_import *import, struct ie *list)
{
	struct rrc_tfc tfc = { .reference_id = RRC_NONE };
	struct ie *item;

	ie_for_each(item, list) {
		tfc.ctfc = ie_value(item, "*", 0);
		rrc_add_tfc(import, item, &tfc);
	}
}

static void clear_tfcs(struct rrc_import *import, struct ie *ie)
{
	memset(import->tfcs, 0, UTRA_MAX_TFCS * sizeof(*import->tfcs));
}

static void remove_tfc(struct rrc_import *import, struct ie *item)
{
	int tfci = rrc_need(import, item, "tfci", 0, UTRA_MAX_TFCS - 1);

	import->tfcs[tfci].present = false;
}

const struct rrc_rule rrc_tfcs_rules[] = {
	CALL("complete", clear_tfcs),
	CALL("complete/ctfcSize/*", add_tfcs),
	CALL("removal/*", remove_tfc),
	CALL("addition/ctfcSize/*", add_tfcs),
	CALL("replacement/tfcsRemoval/*", remove_tfc),
	CALL("replacement/tfcsAdd/ctfcSize/*", add_tfcs),
	{}
};
