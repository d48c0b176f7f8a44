// SPDX-License-Identifier: GPL-2.0-only
/* Transport channels: format sets, the uplink TFCS, flows and the bearers on them. */
#include <math.h>
#include <string.h>

#include "rule.h"

#define MAX_IDENTITY	(RRC_IDENTITIES - 1)
#define MAX_FLOW	7

/* TS 25.331 10.3.5.23: the size is base + step * part1 + fine * part2. */
static const struct rlc_size {
	const char *path;
	int base;
	int step;
	int fine;
} rlc_sizes[] = {
	{ "rlc-Size/bitMode/sizeType1", 0, 1, 0 },
	{ "rlc-Size/bitMode/sizeType2", 128, 8, 1 },
	{ "rlc-Size/bitMode/sizeType3", 256, 16, 1 },
	{ "rlc-Size/bitMode/sizeType4", 1024, 64, 1 },
	{ "rlc-Size/octetModeType1/sizeType1", 16, 8, 0 },
	{ "rlc-Size/octetModeType1/sizeType2", 272, 32, 8 },
	{ "rlc-Size/octetModeType1/sizeType3", 1040, 64, 8 },
	{}
};

static int read_rlc_size(struct rrc_import *import, struct ie *info)
{
	const struct rlc_size *type;

	for (type = rlc_sizes; type->path; type++) {
		struct ie *size = ie_find(info, type->path);

		if (size)
			return type->base + type->step * ie_value(size, "part1", size->value) +
			       type->fine * ie_value(size, "part2", 0);
	}
	rrc_refuse(import, "a transport format has no RLC size");
	return 0;
}

static void read_formats(struct rrc_import *import, struct ie *info, struct rrc_dch *dch)
{
	struct ie *list = ie_find(info, "numberOfTbSizeList");
	struct ie *logical = ie_find(info, "logicalChannelList");
	int size = read_rlc_size(import, info);
	struct ie *item;

	if (logical)
		logical->dismissed = true;
	if (!list)
		return;
	ie_for_each(item, list) {
		const struct ie *number = ie_visit(item->child);

		if (!number || dch->n_formats == RRC_MAX_FORMATS) {
			rrc_refuse(import, "a DCH has over %d transport formats", RRC_MAX_FORMATS);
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
	const struct ie *rate = ie_find(info, "channelCodingType/convolutional");

	if (rate)
		return rate->value ? RRC_CONVOLUTIONAL_THIRD : RRC_CONVOLUTIONAL_HALF;
	return ie_is(ie_find(info, "channelCodingType/*") ?: info, "turbo") ? RRC_TURBO :
									      RRC_UNCODED;
}

static void add_uplink_dch(struct rrc_import *import, struct ie *set)
{
	static const u8 crc_bits[] = { 0, 8, 12, 16, 24 };
	int id = rrc_need(import, set->parent, "transportChannelIdentity", 1, MAX_IDENTITY);
	struct ie *info = ie_find(set, "dedicatedTransChTFS/semistaticTF-Information");
	struct ie *tti = ie_find(set, "dedicatedTransChTFS/tti/*");
	struct rrc_dch *dch = &import->state->transport.dch[id];
	struct ie *item;

	if (!tti || ie_number_in(tti->name) < 10) {
		rrc_refuse(import, "uplink DCH %d has no dedicated format set with a fixed TTI", id);
		return;
	}
	*dch = (struct rrc_dch){
		.coding = read_coding(info),
		.frames = ie_number_in(tti->name) / 10,
		.crc = crc_bits[rrc_need(import, info, "crc-Size", 0, sizeof(crc_bits) - 1)],
		.rate_matching = rrc_need(import, info, "rateMatchingAttribute", 1, 256),
	};
	ie_for_each(item, tti)
		read_formats(import, item, dch);
}

static void delete_uplink_dch(struct rrc_import *import, struct ie *id)
{
	if (id->value >= 1 && id->value <= MAX_IDENTITY)
		import->state->transport.dch[id->value].n_formats = 0;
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

/* TS 25.331 8.6.5.12: each takes the lowest TFCI that is free. */
static void add_tfcs(struct rrc_import *import, struct ie *list)
{
	struct rrc_tfc tfc = { .present = true, .reference_id = RRC_NONE };
	struct rrc_tfc *tfcs = import->state->transport.tfc;
	unsigned int tfci = 0;
	struct ie *item;

	ie_for_each(item, list) {
		while (tfci < UTRA_MAX_TFCS && tfcs[tfci].present)
			tfci++;
		if (tfci == UTRA_MAX_TFCS) {
			rrc_refuse(import, "the TFCS has over %d combinations", UTRA_MAX_TFCS);
			return;
		}
		tfc.ctfc = ie_value(item, "*", 0);
		read_gain(item, &tfc);
		tfcs[tfci] = tfc;
	}
}

static void clear_tfcs(struct rrc_import *import, struct ie *ie)
{
	memset(import->state->transport.tfc, 0, sizeof(import->state->transport.tfc));
}

static void remove_tfc(struct rrc_import *import, struct ie *item)
{
	int tfci = rrc_need(import, item, "tfci", 0, UTRA_MAX_TFCS - 1);

	import->state->transport.tfc[tfci].present = false;
}

static const struct rrc_rule tfcs_rules[] = {
	CALL("complete", clear_tfcs),
	CALL("complete/ctfcSize/*", add_tfcs),
	CALL("removal/*", remove_tfc),
	CALL("addition/ctfcSize/*", add_tfcs),
	CALL("replacement/tfcsRemoval/*", remove_tfc),
	CALL("replacement/tfcsAdd/ctfcSize/*", add_tfcs),
	{}
};

static u32 flow_bit(const struct ie *id)
{
	return 1U << (id->value & MAX_FLOW);
}

static void add_edch_flow(struct rrc_import *import, struct ie *id)
{
	import->state->transport.edch_flows |= flow_bit(id);
}

static void delete_edch_flow(struct rrc_import *import, struct ie *id)
{
	import->state->transport.edch_flows &= ~flow_bit(id);
}

static void add_hs_flow(struct rrc_import *import, struct ie *id)
{
	import->state->transport.hs_flows |= flow_bit(id);
}

/* From Release 7 the identity is inside a choice of MAC-hs or MAC-ehs. */
static void delete_hs_flow(struct rrc_import *import, struct ie *id)
{
	import->state->transport.hs_flows &= ~flow_bit(ie_visit(id->child) ?: id);
}

/* The MAC names each transmission's HARQ offset; a scheduled flow's serves as the default. */
static void read_harq_offset(struct rrc_import *import, struct ie *flow)
{
	struct utra_edch_params *edch = &import->state->stored.edch;

	if (ie_find(flow, "transmissionGrantType/scheduledTransmissionGrantInfo"))
		edch->harq_offset = ie_value(flow, "mac-d-FlowPowerOffset", edch->harq_offset);
}

static const struct rrc_rule uplink_channel_rules[] = {
	UNLESS_ZERO("ul-TransportChannelType"),
	CALL("transportFormatSet", add_uplink_dch),
	NAMED("e-dch/tti", EDCH, TTI),
	CALL("e-dch/addReconf-MAC-d-FlowList/*/mac-d-FlowIdentity", add_edch_flow),
	CALL("e-dch/addReconf-MAC-d-FlowList/*", read_harq_offset),
	HIGHER_LAYER("e-dch/addReconf-MAC-d-FlowList"),
	HIGHER_LAYER("e-dch/harq-Info"),
	HIGHER_LAYER("e-dch/ul-MAC-HeaderType"),
	{}
};

/* Its place and name differ from release to release. 0 if @channel is no DCH. */
static int downlink_dch_identity(struct ie *channel)
{
	int id = ie_value(channel, "dl-TransportChannelType/dch", 0) ?:
		 ie_value(channel, "dl-TransportChannelIdentity", 0) ?:
		 ie_value(channel, "transportChannelIdentity", 0);

	ie_find(channel, "dl-TransportChannelType");
	return id >= 1 && id <= MAX_IDENTITY ? id : 0;
}

/* The element is ten times the logarithm of the BLER. */
static void read_quality_target(struct rrc_import *import, struct ie *channel)
{
	const struct ie *quality = ie_find(channel, "*/bler-QualityValue");
	int id = downlink_dch_identity(channel);

	if (quality)
		import->state->transport.bler[id] = lround(pow(10, quality->value / 10.0 + 6));
}

static void delete_downlink_dch(struct rrc_import *import, struct ie *channel)
{
	import->state->transport.bler[downlink_dch_identity(channel)] = 0;
}

static const struct rrc_rule mac_hs_rules[] = {
	CALL("mac-hs-AddReconfQueue-List/*/mac-dFlowId", add_hs_flow),
	CALL("mac-ehs-AddReconfQueue-List/*/mac-ehs-QueueId", add_hs_flow),
	HIGHER_LAYER(""),
	{}
};

static const struct rrc_rule downlink_channel_rules[] = {
	CALL("", read_quality_target),
	HIGHER_LAYER("dl-TransportChannelType"),
	NAMED("tfs-SignallingMode/hsdsch/harqInfo/numberOfProcesses", HSDPA, HARQ_PROCESSES),
	UNLESS_ZERO("tfs-SignallingMode/hsdsch/harqInfo/memoryPartitioning"),
	TABLE("tfs-SignallingMode/hsdsch/addOrReconfMAC-dFlow", mac_hs_rules),
	TABLE("tfs-SignallingMode/hsdsch/dl-MAC-HeaderType/*", mac_hs_rules),
	{}
};

static void release_bearer(struct rrc_import *import, struct ie *id)
{
	if (id->value >= 1 && id->value <= MAX_IDENTITY)
		memset(import->state->transport.logical[id->value], 0, RRC_IDENTITIES);
}

/* Counts a bearer's logical channels on each uplink DCH, in whichever option has most. */
static void read_mapping(const struct ie *mapping, u8 *logical)
{
	const struct ie *option, *ie;

	memset(logical, 0, RRC_IDENTITIES);
	for (option = mapping->child; option; option = option->next) {
		u8 count[RRC_IDENTITIES] = {};

		for (ie = option->child; ie; ie = ie_walk(option, ie, true)) {
			int id = ie->value;

			if (ie_is(ie, "dch") && ie_is(ie->parent, "ul-TransportChannelType") &&
			    id >= 1 && id <= MAX_IDENTITY && ++count[id] > logical[id])
				logical[id] = count[id];
		}
	}
}

/* A signalling bearer that names no identity has the one after its predecessor's. */
static void read_bearers(struct rrc_import *import, struct ie *message)
{
	struct ie *ie;
	int id = 0;

	for (ie = message->child; ie; ie = ie_walk(message, ie, true)) {
		if (!ie_is(ie, "rb-MappingInfo"))
			continue;
		id = ie_value(ie->parent, "rb-Identity", id + 1);
		if (id >= 1 && id <= MAX_IDENTITY)
			read_mapping(ie, import->state->transport.logical[id]);
	}
}

const struct rrc_rule rrc_transport_rules[] = {
	CALL("rb-InformationReleaseList/*", release_bearer),
	CALL("", read_bearers),
	CALL("ul-deletedTransChInfoList/*/ul-TransportChannelIdentity", delete_uplink_dch),
	UNLESS_ZERO("ul-deletedTransChInfoList/*/ul-TransportChannelType"),
	CALL("ul-deletedTransChInfoList/*/e-dch", delete_edch_flow),
	TABLE("ul-AddReconfTransChInfoList/*", uplink_channel_rules),
	TABLE("ul-CommonTransChInfo/ul-TFCS/normalTFCI-Signalling", tfcs_rules),
	HIGHER_LAYER("ul-CommonTransChInfo/tfc-Subset"),
	HIGHER_LAYER("ul-CommonTransChInfo/tfc-SubsetList"),
	CALL("dl-DeletedTransChInfoList/*", delete_downlink_dch),
	CALL("dl-DeletedTransChInfoList/*/dl-TransportChannelType/hsdsch", delete_hs_flow),
	TABLE("dl-AddReconfTransChInfoList/*", downlink_channel_rules),
	{}
};
