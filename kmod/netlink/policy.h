/* SPDX-License-Identifier: GPL-2.0-only */
/* Generated from uapi/schema/ by `make generate`. Do not edit. */
#ifndef UTRA_NETLINK_POLICY_H
#define UTRA_NETLINK_POLICY_H

#include <net/netlink.h>
#include <utra_netlink.h>

extern const struct nla_policy utra_cmd_dev_get_policy[UTRA_A__MAX + 1];
extern const struct nla_policy utra_cmd_config_get_policy[UTRA_A__MAX + 1];
extern const struct nla_policy utra_ue_policy[UTRA_A_UE__MAX + 1];
extern const struct nla_policy utra_dpch_policy[UTRA_A_DPCH__MAX + 1];
extern const struct nla_policy utra_link_policy[UTRA_A_LINK__MAX + 1];
extern const struct nla_policy utra_power_policy[UTRA_A_POWER__MAX + 1];
extern const struct nla_policy utra_tfc_policy[UTRA_A_TFC__MAX + 1];
extern const struct nla_policy utra_sync_policy[UTRA_A_SYNC__MAX + 1];
extern const struct nla_policy utra_hsdpa_policy[UTRA_A_HSDPA__MAX + 1];
extern const struct nla_policy utra_edch_policy[UTRA_A_EDCH__MAX + 1];
extern const struct nla_policy utra_dtx_policy[UTRA_A_DTX__MAX + 1];
extern const struct nla_policy utra_drx_policy[UTRA_A_DRX__MAX + 1];
extern const struct nla_policy utra_gap_policy[UTRA_A_GAP__MAX + 1];
extern const struct nla_policy utra_common_edch_policy[UTRA_A_COMMON_EDCH__MAX + 1];
extern const struct nla_policy utra_secondary_uplink_policy[UTRA_A_SECONDARY_UPLINK__MAX + 1];
extern const struct nla_policy utra_section_policy[UTRA_A_SECTION__MAX + 1];
extern const struct nla_policy utra_cmd_config_set_policy[UTRA_A__MAX + 1];
extern const struct nla_policy utra_cmd_start_policy[UTRA_A__MAX + 1];
extern const struct nla_policy utra_cmd_stop_policy[UTRA_A__MAX + 1];
extern const struct nla_policy utra_request_policy[UTRA_A_REQUEST__MAX + 1];
extern const struct nla_policy utra_cmd_request_policy[UTRA_A__MAX + 1];
extern const struct nla_policy utra_cmd_status_get_policy[UTRA_A__MAX + 1];
extern const struct nla_policy utra_cmd_stats_get_policy[UTRA_A__MAX + 1];

#endif /* UTRA_NETLINK_POLICY_H */
