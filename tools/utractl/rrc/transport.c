// SPDX-License-Identifier: GPL-2.0-only
/* Transport channels: DCHs, flows and the bearers on them. */
#include <math.h>
#include <string.h>

#include "rule.h"

#define MAX_IDENTITY	(RRC_IDENTITIES - 1)
#define MAX_FLOW	7

static void add_uplink_dch(struct rrc_import *import, struct ie *set)
{
	int id = rrc_need(import, set->parent, "transportChannelIdentity", 1, MAX_IDENTITY);

	if (!rrc_read_format_set(import, set, &import->state->transport.dch[id]))
		rrc_refuse(import, "uplink DCH %d has no format set with a fixed TTI", id);
}

static void delete_uplink_dch(struct rrc_import *import, struct ie *id)
{
	if (id->value >= 1 && id->value <= MAX_IDENTITY)
		import->state->transport.dch[id->value].n_formats = 0;
}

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
	TABLE("tfs-SignallingMode/hsdsch/harqInfo", rrc_harq_rules),
	TABLE("hsdsch/mac-ehs", mac_hs_rules),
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

static const struct rrc_rule uplink_common_rules[] = {
	TABLE("ul-TFCS/normalTFCI-Signalling", rrc_tfcs_rules),
	HIGHER_LAYER("tfc-Subset"),
	HIGHER_LAYER("tfc-SubsetList"),
	{}
};

const struct rrc_rule rrc_transport_rules[] = {
	CALL("rb-InformationReleaseList/*", release_bearer),
	CALL("", read_bearers),
	CALL("ul-deletedTransChInfoList/*/ul-TransportChannelIdentity", delete_uplink_dch),
	UNLESS_ZERO("ul-deletedTransChInfoList/*/ul-TransportChannelType"),
	CALL("ul-deletedTransChInfoList/*/e-dch", delete_edch_flow),
	TABLE("ul-AddReconfTransChInfoList/*", uplink_channel_rules),
	TABLE("ul-CommonTransChInfo", uplink_common_rules),
	CALL("dl-DeletedTransChInfoList/*", delete_downlink_dch),
	CALL("dl-DeletedTransChInfoList/*/dl-TransportChannelType/hsdsch", delete_hs_flow),
	TABLE("dl-AddReconfTransChInfoList/*", downlink_channel_rules),
	{}
};
