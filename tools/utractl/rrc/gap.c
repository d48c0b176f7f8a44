// SPDX-License-Identifier: GPL-2.0-only
/* Transmission gap pattern sequences: TS 25.331 8.6.6.15. */
#include "rule.h"

/* Its values are a dummy (once puncturing), sf-2 and higherLayerScheduling. */
#define DOWNLINK_METHOD(path)	SCALED(path, GAP, DL_METHOD, 1, UTRA_GAP_DL_METHOD_SF_2 - 1)

static const struct rrc_rule pattern_rules[] = {
	RESET("", GAP, TGL2),
	RESET("", GAP, DL_METHOD),
	RESET("", GAP, DELTA_SIR2),
	RESET("", GAP, DELTA_SIR_AFTER2),
	VALUE("tgprc", GAP, TGPRC),
	VALUE("tgsn", GAP, TGSN),
	VALUE("tgl1", GAP, TGL1),
	VALUE("tgl2", GAP, TGL2),
	VALUE("tgd", GAP, TGD),
	VALUE("tgpl1", GAP, TGPL),
	VALUE("rpp", GAP, RPP),
	VALUE("itp", GAP, ITP),
	SET("ul-DL-Mode/ul", GAP, DIRECTION, UTRA_GAP_DIRECTION_UPLINK),
	SET("ul-DL-Mode/dl", GAP, DIRECTION, UTRA_GAP_DIRECTION_DOWNLINK),
	SET("ul-DL-Mode/ul-and-dl", GAP, DIRECTION, UTRA_GAP_DIRECTION_BOTH),
	DOWNLINK_METHOD("ul-DL-Mode/dl"),
	DOWNLINK_METHOD("ul-DL-Mode/ul-and-dl/dl"),
	UNLESS_ZERO("ul-DL-Mode/ul-and-dl/ul"),
	VALUE("dl-FrameType", GAP, FRAME_TYPE),
	VALUE("deltaSIR1", GAP, DELTA_SIR1),
	VALUE("deltaSIRAfter1", GAP, DELTA_SIR_AFTER1),
	VALUE("deltaSIR2", GAP, DELTA_SIR2),
	VALUE("deltaSIRAfter2", GAP, DELTA_SIR_AFTER2),
	HIGHER_LAYER("tgmp"),
	HIGHER_LAYER("nidentifyAbort"),
	HIGHER_LAYER("treconfirmAbort"),
	{}
};

static void select_sequence(struct rrc_import *import, struct ie *sequence)
{
	import->index = rrc_need(import, sequence, "tgpsi", 1, UTRA_MAX_GAPS) - 1;
}

static const struct rrc_rule sequence_rules[] = {
	CALL("", select_sequence),
	SET("tgps-Status/activate", GAP, ACTIVE, true),
	VALUE("tgps-Status/activate/tgcfn", GAP, TGCFN),
	SET("tgps-Status/deactivate", GAP, ACTIVE, false),
	TABLE("tgps-ConfigurationParams", pattern_rules),
	{}
};

const struct rrc_rule rrc_gap_rules[] = {
	TABLE("dl-CommonInformation/dpch-CompressedModeInfo/tgp-SequenceList/*", sequence_rules),
	TABLE("dpch-CompressedModeStatusInfo/tgp-SequenceShortList/*", sequence_rules),
	HIGHER_LAYER("dpch-CompressedModeStatusInfo/tgps-Reconfiguration-CFN"),
	{}
};
