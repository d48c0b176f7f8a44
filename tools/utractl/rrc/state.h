/* SPDX-License-Identifier: GPL-2.0-only */
/* What a terminal's RRC remembers, and the layer-1 configuration that follows from it. */
#ifndef UTRACTL_RRC_STATE_H
#define UTRACTL_RRC_STATE_H

#include "l1/params.h"

#include "ie.h"

/* Transport channel and radio bearer identities are 1 to 32; index 0 is not used. */
#define RRC_IDENTITIES	33
#define RRC_MAX_FORMATS	32
#define RRC_NONE	(-1)
#define RRC_FRAME_CHIPS	38400

enum rrc_coding {
	RRC_UNCODED,
	RRC_CONVOLUTIONAL_HALF,
	RRC_CONVOLUTIONAL_THIRD,
	RRC_TURBO,
};

struct rrc_format {
	u16 rlc_size;
	u16 blocks;
};

/* The format set of an uplink DCH or the RACH. With no formats the channel does not exist. */
struct rrc_dch {
	struct rrc_format format[RRC_MAX_FORMATS];
	enum rrc_coding coding;
	u16 n_formats;
	u16 frames;
	u16 crc;
	u16 rate_matching;
};

/* @reference_id is what a computed TFC refers to, or a signalled one is known as. */
struct rrc_tfc {
	u32 ctfc;
	bool present;
	bool signalled;
	u8 beta_c;
	u8 beta_d;
	s8 reference_id;
	s8 pp_m;
};

/**
 * struct rrc_transport - transport channels
 * @dch: uplink DCHs by identity
 * @tfc: the uplink TFCS by TFCI
 * @logical: logical channels that each radio bearer maps to each uplink DCH
 * @bler: each downlink DCH's quality target in 0.0001 %, or 0
 * @hs_flows: bitmap of the HS-DSCH's MAC-d flows or MAC-ehs queues
 * @edch_flows: bitmap of the E-DCH's MAC-d flows
 */
struct rrc_transport {
	struct rrc_dch dch[RRC_IDENTITIES];
	struct rrc_tfc tfc[UTRA_MAX_TFCS];
	u8 logical[RRC_IDENTITIES][RRC_IDENTITIES];
	s32 bler[RRC_IDENTITIES];
	u32 hs_flows;
	u32 edch_flows;
};

/**
 * struct rrc_uplink - the uplink DPCH
 * @known: a message has described it
 * @dpdch: it has a DPDCH
 * @tfci: the DPCCH has a TFCI field
 * @four_tpc_bits: the DPCCH has four TPC bits
 * @fbi_bits: length of the DPCCH's FBI field
 * @max_codes: most DPDCHs
 * @puncture_limit: in hundredths
 * @dtx_slot_format: the DPCCH's slot format under DTX
 */
struct rrc_uplink {
	bool known;
	bool dpdch;
	bool tfci;
	bool four_tpc_bits;
	int fbi_bits;
	int max_codes;
	int puncture_limit;
	int dtx_slot_format;
};

/* TS 25.331 8.5.38 and 8.5.41: the U-RNTI picks a common H-RNTI and a PICH. */
#define RRC_MAX_CHOICES	16

struct rrc_pich {
	s16 code;
	s16 indicators;
	s8 pdsch_code;
};

/**
 * struct rrc_cell - what the last SIB5 said
 * @params: the PRACH, and what HS-DSCH and E-DCH are like outside CELL_DCH
 * @rach: the RACH's formats
 * @tfc: and its TFCS
 * @h_rnti: the common H-RNTIs
 * @pich: the PICHs for paging on the HS-DSCH
 * @n_h_rntis: entries in @h_rnti
 * @n_pichs: entries in @pich
 * @edch_interference: in dBm, in place of that of SIB7, or 0
 */
struct rrc_cell {
	struct utra_params params;
	struct rrc_dch rach;
	struct rrc_tfc tfc[UTRA_MAX_TFCS];
	u16 h_rnti[RRC_MAX_CHOICES];
	struct rrc_pich pich[RRC_MAX_CHOICES];
	unsigned int n_h_rntis;
	unsigned int n_pichs;
	int edch_interference;
};

/**
 * struct rrc_state - all that lasts from one message to the next
 * @stored: every value signalled, whether or not its feature is in use
 * @transport: transport channels
 * @uplink: the uplink DPCH
 * @cell: system information
 * @interference: that of the last SIB7 in dBm, or 0
 * @initial_identity: a hash of that in the last connection request, or 0
 * @subscriber: whom the connection was set up for, or 0
 * @in_use: an order has followed the setup, which was therefore the terminal's own
 * @u_rnti: the last U-RNTI assigned or sent, or RRC_NONE
 * @from_start: the connection's first message was seen, so nothing is unknown
 * @rrc: UTRA_UE_STATE_*
 * @paging_cycle: the UTRAN DRX cycle in frames, or 0
 * @hs_link: the link of the serving HS-DSCH cell, or RRC_NONE
 * @edch_link: the link of the serving E-DCH cell, or RRC_NONE
 * @timings: how often new DTX-DRX timing has come
 */
struct rrc_state {
	struct utra_params stored;
	struct rrc_transport transport;
	struct rrc_uplink uplink;
	struct rrc_cell cell;
	int interference;
	u64 initial_identity;
	u64 subscriber;
	bool in_use;
	s64 u_rnti;
	bool from_start;
	int rrc;
	int paging_cycle;
	int hs_link;
	int edch_link;
	u8 timings;
};

/* Takes a remark on what the log leaves unknown. */
typedef void (*rrc_remark_fn)(const char *text);

void rrc_state_init(struct rrc_state *state);

/* Forgets the connection, and keeps what the cell broadcasts. */
void rrc_state_release(struct rrc_state *state);
void rrc_state_enter(struct rrc_state *state, int rrc);
void rrc_state_stop_gaps(struct rrc_state *state);

/* Goes back to the connection as it was in @old, after an order that failed. */
void rrc_state_revert(struct rrc_state *state, const struct rrc_state *old);

/* The link of the cell with a primary scrambling code, or RRC_NONE */
int rrc_find_link(const struct utra_params *params, int cell);
int rrc_find_secondary_link(const struct utra_params *params, int cell);

/* Removes every instance of a section, UTRA_A_SECTION_*. */
void rrc_remove_section(struct utra_params *params, u32 section);
void rrc_remove_instance(struct utra_params *params, u32 section, u32 index);
void rrc_remove_connection(struct utra_params *params);

/* Works out the configuration in force. @remark may be NULL. */
void rrc_state_params(const struct rrc_state *state, struct utra_params *params,
		      rrc_remark_fn remark);

/* Its part for the TFCs. Returns NULL, or why there can be none. */
const char *rrc_tfc_params(const struct rrc_state *state, struct utra_params *params,
			   rrc_remark_fn remark);

/* Its part for the RACH's formats. False if one of them cannot be used. */
bool rrc_prach_tf_params(const struct rrc_cell *cell, struct utra_params *params);

/* Its parts for HS-DSCH and E-DCH in CELL_DCH, and for the common channels */
void rrc_hspa_params(const struct rrc_state *state, struct utra_params *params,
		     rrc_remark_fn remark);
void rrc_common_params(const struct rrc_state *state, struct utra_params *params,
		       rrc_remark_fn remark);

#endif /* UTRACTL_RRC_STATE_H */
