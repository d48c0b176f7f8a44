// SPDX-License-Identifier: GPL-2.0-only
/* Generated from uapi/schema/ by `make generate`. Do not edit. */
#include "netlink/policy.h"

const struct nla_policy utra_cmd_dev_get_policy[UTRA_A__MAX + 1] = {
	[UTRA_A_DEV_ID] = { .type = NLA_U32 },
};

const struct nla_policy utra_cmd_config_get_policy[UTRA_A__MAX + 1] = {
	[UTRA_A_DEV_ID] = { .type = NLA_U32 },
};

const struct nla_policy utra_ue_policy[UTRA_A_UE__MAX + 1] = {
	[UTRA_A_UE_MODE] = { .type = NLA_U32 },
	[UTRA_A_UE_MAX_POWER] = { .type = NLA_S32 },
	[UTRA_A_UE_MIN_POWER] = { .type = NLA_S32 },
	[UTRA_A_UE_POWER_CLASS] = { .type = NLA_U32 },
	[UTRA_A_UE_HS_CATEGORY] = { .type = NLA_S32 },
	[UTRA_A_UE_UARFCN] = { .type = NLA_S32 },
	[UTRA_A_UE_STATE] = { .type = NLA_U32 },
};

const struct nla_policy utra_dpch_policy[UTRA_A_DPCH__MAX + 1] = {
	[UTRA_A_DPCH_TYPE] = { .type = NLA_U32 },
	[UTRA_A_DPCH_SLOT_FORMAT] = { .type = NLA_S32 },
	[UTRA_A_DPCH_POWER_OFFSET] = { .type = NLA_S32 },
	[UTRA_A_DPCH_RATE_MATCHING] = { .type = NLA_BINARY, .len = 24 },
	[UTRA_A_DPCH_PREAMBLE] = { .type = NLA_S32 },
	[UTRA_A_DPCH_DOFF] = { .type = NLA_S32 },
	[UTRA_A_DPCH_SCRAMBLING_CODE] = { .type = NLA_S32 },
	[UTRA_A_DPCH_SCRAMBLING_TYPE] = { .type = NLA_U32 },
	[UTRA_A_DPCH_DL_SF] = { .type = NLA_S32 },
};

const struct nla_policy utra_link_policy[UTRA_A_LINK__MAX + 1] = {
	[UTRA_A_LINK_FRAME_OFFSET] = { .type = NLA_S32 },
	[UTRA_A_LINK_SET] = { .type = NLA_S32 },
	[UTRA_A_LINK_SCRAMBLING_CODE] = { .type = NLA_S32 },
	[UTRA_A_LINK_CODE] = { .type = NLA_S32 },
	[UTRA_A_LINK_F_DPCH_FORMAT] = { .type = NLA_S32 },
};

const struct nla_policy utra_power_policy[UTRA_A_POWER__MAX + 1] = {
	[UTRA_A_POWER_ALGORITHM] = { .type = NLA_S32 },
	[UTRA_A_POWER_STEP] = { .type = NLA_S32 },
	[UTRA_A_POWER_RELIABILITY] = { .type = NLA_S32 },
	[UTRA_A_POWER_DPC_MODE] = { .type = NLA_S32 },
	[UTRA_A_POWER_SIR_TARGET] = { .type = NLA_S32 },
	[UTRA_A_POWER_BLER_TARGET] = { .type = NLA_S32 },
	[UTRA_A_POWER_TPC_ERROR_TARGET] = { .type = NLA_S32 },
};

const struct nla_policy utra_tfc_policy[UTRA_A_TFC__MAX + 1] = {
	[UTRA_A_TFC_BITS] = { .type = NLA_BINARY, .len = 24 },
	[UTRA_A_TFC_CODES] = { .type = NLA_S32 },
	[UTRA_A_TFC_BETA_C] = { .type = NLA_S32 },
	[UTRA_A_TFC_BETA_D] = { .type = NLA_S32 },
	[UTRA_A_TFC_REFERENCE] = { .type = NLA_S32 },
};

const struct nla_policy utra_sync_policy[UTRA_A_SYNC__MAX + 1] = {
	[UTRA_A_SYNC_QIN] = { .type = NLA_S32 },
	[UTRA_A_SYNC_QOUT] = { .type = NLA_S32 },
	[UTRA_A_SYNC_N312] = { .type = NLA_S32 },
	[UTRA_A_SYNC_T312] = { .type = NLA_S32 },
	[UTRA_A_SYNC_N313] = { .type = NLA_S32 },
	[UTRA_A_SYNC_T313] = { .type = NLA_S32 },
	[UTRA_A_SYNC_N315] = { .type = NLA_S32 },
	[UTRA_A_SYNC_POST_VERIFICATION] = { .type = NLA_U32 },
	[UTRA_A_SYNC_HANDOVER] = { .type = NLA_U32 },
	[UTRA_A_SYNC_FREEZE_FRAMES] = { .type = NLA_S32 },
	[UTRA_A_SYNC_OFF_FRAMES] = { .type = NLA_S32 },
	[UTRA_A_SYNC_INDICATIONS] = { .type = NLA_U32 },
};

const struct nla_policy utra_hsdpa_policy[UTRA_A_HSDPA__MAX + 1] = {
	[UTRA_A_HSDPA_CQI_CYCLE] = { .type = NLA_S32 },
	[UTRA_A_HSDPA_CQI_REPEAT] = { .type = NLA_S32 },
	[UTRA_A_HSDPA_ACK_REPEAT] = { .type = NLA_S32 },
	[UTRA_A_HSDPA_HARQ_PREAMBLE] = { .type = NLA_U32 },
	[UTRA_A_HSDPA_DELTA_ACK] = { .type = NLA_S32 },
	[UTRA_A_HSDPA_DELTA_NACK] = { .type = NLA_S32 },
	[UTRA_A_HSDPA_DELTA_CQI] = { .type = NLA_S32 },
	[UTRA_A_HSDPA_POWER_OFFSET] = { .type = NLA_S32 },
	[UTRA_A_HSDPA_SERVING_LINK] = { .type = NLA_S32 },
	[UTRA_A_HSDPA_H_RNTI] = { .type = NLA_S32 },
	[UTRA_A_HSDPA_SCCH_CODES] = { .type = NLA_BINARY, .len = 8 },
	[UTRA_A_HSDPA_HARQ_PROCESSES] = { .type = NLA_S32 },
	[UTRA_A_HSDPA_QAM64] = { .type = NLA_U32 },
	[UTRA_A_HSDPA_ANY_SCCH] = { .type = NLA_U32 },
	[UTRA_A_HSDPA_RECEIVER_LOSS] = { .type = NLA_S32 },
};

const struct nla_policy utra_edch_policy[UTRA_A_EDCH__MAX + 1] = {
	[UTRA_A_EDCH_TTI] = { .type = NLA_S32 },
	[UTRA_A_EDCH_TABLE] = { .type = NLA_S32 },
	[UTRA_A_EDCH_DELTA_EC] = { .type = NLA_S32 },
	[UTRA_A_EDCH_REFERENCE] = { .type = NLA_BINARY, .len = 32 },
	[UTRA_A_EDCH_MAX_CODES] = { .type = NLA_U32 },
	[UTRA_A_EDCH_PUNCTURE_LIMIT] = { .type = NLA_S32 },
	[UTRA_A_EDCH_HARQ_OFFSET] = { .type = NLA_S32 },
	[UTRA_A_EDCH_INTERPOLATION] = { .type = NLA_U32 },
	[UTRA_A_EDCH_BOOST_ETFCI] = { .type = NLA_S32 },
	[UTRA_A_EDCH_DELTA_T2TP] = { .type = NLA_S32 },
	[UTRA_A_EDCH_MIN_GAIN] = { .type = NLA_S32 },
};

const struct nla_policy utra_dtx_policy[UTRA_A_DTX__MAX + 1] = {
	[UTRA_A_DTX_CYCLE_1] = { .type = NLA_S32 },
	[UTRA_A_DTX_CYCLE_2] = { .type = NLA_S32 },
	[UTRA_A_DTX_BURST_1] = { .type = NLA_S32 },
	[UTRA_A_DTX_BURST_2] = { .type = NLA_S32 },
	[UTRA_A_DTX_INACTIVITY] = { .type = NLA_S32 },
	[UTRA_A_DTX_SHORT_PREAMBLE] = { .type = NLA_S32 },
	[UTRA_A_DTX_LONG_PREAMBLE] = { .type = NLA_S32 },
	[UTRA_A_DTX_CQI_TIMER] = { .type = NLA_S32 },
	[UTRA_A_DTX_OFFSET] = { .type = NLA_S32 },
	[UTRA_A_DTX_ENABLING_DELAY] = { .type = NLA_S32 },
	[UTRA_A_DTX_MAC_CYCLE] = { .type = NLA_S32 },
	[UTRA_A_DTX_HS_WINDOW] = { .type = NLA_U32 },
	[UTRA_A_DTX_CYCLE_2_WAIT] = { .type = NLA_U32 },
	[UTRA_A_DTX_GAP_TPC] = { .type = NLA_U32 },
	[UTRA_A_DTX_TIMING_ID] = { .type = NLA_S32 },
};

const struct nla_policy utra_drx_policy[UTRA_A_DRX__MAX + 1] = {
	[UTRA_A_DRX_CYCLE] = { .type = NLA_S32 },
	[UTRA_A_DRX_INACTIVITY] = { .type = NLA_S32 },
	[UTRA_A_DRX_GRANT_MONITORING] = { .type = NLA_U32 },
	[UTRA_A_DRX_GRANT_INACTIVITY] = { .type = NLA_S32 },
};

const struct nla_policy utra_gap_policy[UTRA_A_GAP__MAX + 1] = {
	[UTRA_A_GAP_DIRECTION] = { .type = NLA_U32 },
	[UTRA_A_GAP_TGCFN] = { .type = NLA_S32 },
	[UTRA_A_GAP_TGSN] = { .type = NLA_S32 },
	[UTRA_A_GAP_TGL1] = { .type = NLA_S32 },
	[UTRA_A_GAP_TGL2] = { .type = NLA_S32 },
	[UTRA_A_GAP_TGD] = { .type = NLA_S32 },
	[UTRA_A_GAP_TGPL] = { .type = NLA_S32 },
	[UTRA_A_GAP_TGPRC] = { .type = NLA_S32 },
	[UTRA_A_GAP_RPP] = { .type = NLA_S32 },
	[UTRA_A_GAP_ITP] = { .type = NLA_S32 },
	[UTRA_A_GAP_FRAME_TYPE] = { .type = NLA_U32 },
	[UTRA_A_GAP_DL_METHOD] = { .type = NLA_U32 },
	[UTRA_A_GAP_DELTA_SIR1] = { .type = NLA_S32 },
	[UTRA_A_GAP_DELTA_SIR_AFTER1] = { .type = NLA_S32 },
	[UTRA_A_GAP_DELTA_SIR2] = { .type = NLA_S32 },
	[UTRA_A_GAP_DELTA_SIR_AFTER2] = { .type = NLA_S32 },
	[UTRA_A_GAP_ACTIVE] = { .type = NLA_U32 },
};

const struct nla_policy utra_common_edch_policy[UTRA_A_COMMON_EDCH__MAX + 1] = {
	[UTRA_A_COMMON_EDCH_RESOURCES] = { .type = NLA_S32 },
	[UTRA_A_COMMON_EDCH_S_OFFSETS] = { .type = NLA_BINARY, .len = 64 },
	[UTRA_A_COMMON_EDCH_PP_E] = { .type = NLA_S32 },
	[UTRA_A_COMMON_EDCH_DPCCH_ONLY] = { .type = NLA_S32 },
	[UTRA_A_COMMON_EDCH_HS_DPCCH] = { .type = NLA_U32 },
	[UTRA_A_COMMON_EDCH_NODE_B_TRIGGER] = { .type = NLA_U32 },
	[UTRA_A_COMMON_EDCH_REFERENCE_2MS] = { .type = NLA_BINARY, .len = 32 },
	[UTRA_A_COMMON_EDCH_TABLE_2MS] = { .type = NLA_S32 },
	[UTRA_A_COMMON_EDCH_DELTA_EC_2MS] = { .type = NLA_S32 },
	[UTRA_A_COMMON_EDCH_DPCCH_ONLY_2MS] = { .type = NLA_S32 },
};

const struct nla_policy utra_secondary_uplink_policy[UTRA_A_SECONDARY_UPLINK__MAX + 1] = {
	[UTRA_A_SECONDARY_UPLINK_BACKOFF] = { .type = NLA_S32 },
};

const struct nla_policy utra_section_policy[UTRA_A_SECTION__MAX + 1] = {
	[UTRA_A_SECTION_INDEX] = { .type = NLA_U32 },
	[UTRA_A_SECTION_DELETE] = { .type = NLA_FLAG },
	[UTRA_A_SECTION_UNSET] = { .type = NLA_U32 },
	[UTRA_A_SECTION_UE] = NLA_POLICY_NESTED(utra_ue_policy),
	[UTRA_A_SECTION_DPCH] = NLA_POLICY_NESTED(utra_dpch_policy),
	[UTRA_A_SECTION_LINK] = NLA_POLICY_NESTED(utra_link_policy),
	[UTRA_A_SECTION_POWER] = NLA_POLICY_NESTED(utra_power_policy),
	[UTRA_A_SECTION_TFC] = NLA_POLICY_NESTED(utra_tfc_policy),
	[UTRA_A_SECTION_SYNC] = NLA_POLICY_NESTED(utra_sync_policy),
	[UTRA_A_SECTION_HSDPA] = NLA_POLICY_NESTED(utra_hsdpa_policy),
	[UTRA_A_SECTION_EDCH] = NLA_POLICY_NESTED(utra_edch_policy),
	[UTRA_A_SECTION_DTX] = NLA_POLICY_NESTED(utra_dtx_policy),
	[UTRA_A_SECTION_DRX] = NLA_POLICY_NESTED(utra_drx_policy),
	[UTRA_A_SECTION_GAP] = NLA_POLICY_NESTED(utra_gap_policy),
	[UTRA_A_SECTION_COMMON_EDCH] = NLA_POLICY_NESTED(utra_common_edch_policy),
	[UTRA_A_SECTION_SECONDARY_UPLINK] = NLA_POLICY_NESTED(utra_secondary_uplink_policy),
};

const struct nla_policy utra_cmd_config_set_policy[UTRA_A__MAX + 1] = {
	[UTRA_A_DEV_ID] = { .type = NLA_U32 },
	[UTRA_A_SECTION] = NLA_POLICY_NESTED(utra_section_policy),
	[UTRA_A_REPLACE] = { .type = NLA_FLAG },
	[UTRA_A_DRY_RUN] = { .type = NLA_FLAG },
	[UTRA_A_ACTIVATION_CFN] = NLA_POLICY_RANGE(NLA_U32, 0, 255),
};

const struct nla_policy utra_cmd_start_policy[UTRA_A__MAX + 1] = {
	[UTRA_A_DEV_ID] = { .type = NLA_U32 },
	[UTRA_A_POWER] = { .type = NLA_S32 },
	[UTRA_A_SEED] = { .type = NLA_U32 },
};

const struct nla_policy utra_cmd_stop_policy[UTRA_A__MAX + 1] = {
	[UTRA_A_DEV_ID] = { .type = NLA_U32 },
};

const struct nla_policy utra_request_policy[UTRA_A_REQUEST__MAX + 1] = {
	[UTRA_A_REQUEST_TYPE] = NLA_POLICY_RANGE(NLA_U32, 0, 255),
	[UTRA_A_REQUEST_CFN] = NLA_POLICY_RANGE(NLA_U32, 0, 255),
	[UTRA_A_REQUEST_SUBFRAME] = NLA_POLICY_RANGE(NLA_U32, 0, 4),
	[UTRA_A_REQUEST_VALUE] = { .type = NLA_U32 },
	[UTRA_A_REQUEST_ARG] = NLA_POLICY_RANGE(NLA_U32, 0, 254),
	[UTRA_A_REQUEST_FLAGS] = NLA_POLICY_RANGE(NLA_U32, 0, 127),
	[UTRA_A_REQUEST_TAG] = NLA_POLICY_RANGE(NLA_U32, 0, 255),
};

const struct nla_policy utra_cmd_request_policy[UTRA_A__MAX + 1] = {
	[UTRA_A_DEV_ID] = { .type = NLA_U32 },
	[UTRA_A_REQUEST] = NLA_POLICY_NESTED(utra_request_policy),
};

const struct nla_policy utra_cmd_status_get_policy[UTRA_A__MAX + 1] = {
	[UTRA_A_DEV_ID] = { .type = NLA_U32 },
};

const struct nla_policy utra_cmd_stats_get_policy[UTRA_A__MAX + 1] = {
	[UTRA_A_DEV_ID] = { .type = NLA_U32 },
};
