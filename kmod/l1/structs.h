/* SPDX-License-Identifier: GPL-2.0-only */
/* Generated from uapi/schema/ by `make generate`. Do not edit. */
#ifndef UTRA_L1_STRUCTS_H
#define UTRA_L1_STRUCTS_H

#include <utra_netlink.h>

#include "l1/types.h"

#define UTRA_MAX_LINKS	8
#define UTRA_MAX_TFCS	1024
#define UTRA_MAX_GAPS	6
#define UTRA_DTX_CQI_TIMER_INFINITY	65535
#define UTRA_GAP_TGD_NONE	270

struct utra_ue_params {
	bool present;
	/* Radio access mode. */
	s8 mode;
	/* Maximum allowed uplink power (dBm). */
	s8 max_power;
	/* Total power below which the transmitter does not follow down commands (dBm). */
	s8 min_power;
	/* Power class; left out, the board's limit stands for it. */
	s8 power_class;
	/* HS-DSCH category. */
	s8 hs_category;
	/* RRC state; left out, cell-dch with a link and idle without. */
	s8 state;
	/* Downlink carrier number. */
	s16 uarfcn;
};

struct utra_dpch_params {
	bool present;
	/* Downlink channel that carries the TPC commands. */
	s8 type;
	/* Uplink DPCCH slot format. */
	s8 slot_format;
	/* Length of the power control preamble (frames). */
	s8 preamble;
	/* Kind of uplink scrambling code. */
	s8 scrambling_type;
	/* The DPCCH starts at this less the CPICH RSCP (dB). */
	s16 power_offset;
	/* Rate matching attribute of each uplink transport channel. */
	u16 n_rate_matching;
	u16 rate_matching[12];
	/* Downlink spreading factor. */
	s16 dl_sf;
	/* Default DPCH offset, which relates the CFN to the SFN (chips). */
	s32 doff;
	/* Uplink scrambling code. */
	s32 scrambling_code;
};

struct utra_link_params {
	bool present;
	/* Radio link set (TPC combination index). */
	s8 set;
	/* F-DPCH slot format. */
	s8 f_dpch_format;
	/* Primary scrambling code, which identifies the cell. */
	s16 scrambling_code;
	/* Downlink channelisation code. */
	s16 code;
	/* Start of the downlink frame after this cell's P-CCPCH frame (chips). */
	s32 frame_offset;
};

struct utra_power_params {
	bool present;
	/* Algorithm for processing TPC commands. */
	s8 algorithm;
	/* Step of algorithm 1; algorithm 2 always steps by 1 dB (dB). */
	s8 step;
	/* A downlink TPC command every slot (0) or repeated over three (1). */
	s8 dpc_mode;
	/* TPC error rate that the outer loop of an F-DPCH aims for (0.1 %). */
	s8 tpc_error_target;
	/* Log-likelihood ratio from which a set's TPC command is reliable (0.01 nats). */
	s16 reliability;
	/* Downlink SIR target until an outer loop moves it (0.1 dB). */
	s16 sir_target;
	/* Downlink block error rate that the outer loop of a DPCH aims for (0.0001 %). */
	s32 bler_target;
};

struct utra_tfc_params {
	bool present;
	/* Number of DPDCHs. */
	s8 codes;
	/* Signalled DPCCH gain factor (fifteenths). */
	s8 beta_c;
	/* Signalled DPDCH gain factor (fifteenths). */
	s8 beta_d;
	/* Bits a radio frame of each transport channel, before rate matching. */
	u16 n_bits;
	u16 bits[12];
	/* The signalled TFC from which this one's gain factors are computed. */
	s16 reference;
};

struct utra_sync_params {
	bool present;
	/* Time allowed for establishment (s). */
	s8 t312;
	/* Time from then to radio link failure (s). */
	s8 t313;
	/* Transmit at once, and verify the downlink over the first 40 ms. */
	s8 post_verification;
	/*
	 * When every link is replaced: procedure A, no procedure, or procedure A at the power
	 * from before the failed handover.
	 */
	s8 handover;
	/* Which in-sync and out-of-sync primitives become events. */
	s8 indications;
	/* TPC error rate below which the downlink is in sync (0.1 %). */
	s16 qin;
	/* TPC error rate above which the downlink is out of sync (0.1 %). */
	s16 qout;
	/* In-sync indications that establish the channel. */
	s16 n312;
	/* Out-of-sync indications in a row that start T313. */
	s16 n313;
	/* In-sync indications in a row that stop T313. */
	s16 n315;
	/* Bad frames in a row after which the power is frozen (frames). */
	s16 freeze_frames;
	/*
	 * Bad frames in a row that turn the transmitter off, in place of the 160 ms rule
	 * (frames).
	 */
	s16 off_frames;
};

struct utra_hsdpa_params {
	bool present;
	/* Subframes that carry each CQI. */
	s8 cqi_repeat;
	/* Subframes that carry each ACK or NACK. */
	s8 ack_repeat;
	/* Send PRE and POST. */
	s8 harq_preamble;
	/* Index of the HS-DPCCH amplitude for ACK. */
	s8 delta_ack;
	/* Index of the HS-DPCCH amplitude for NACK. */
	s8 delta_nack;
	/* Index of the HS-DPCCH amplitude for CQI. */
	s8 delta_cqi;
	/* The link of the serving HS-DSCH cell. */
	s8 serving_link;
	/* Number of HARQ processes. */
	s8 harq_processes;
	/* 64QAM is configured. */
	s8 qam64;
	/* Support for different HS-SCCHs in contiguous TTIs. */
	s8 any_scch;
	/* SINR over the Shannon bound that the receiver needs for 10 % BLER (0.1 dB). */
	s8 receiver_loss;
	/* CQI feedback cycle k; 0 sends no CQI (ms). */
	s16 cqi_cycle;
	/* Measurement power offset, HS-PDSCH over CPICH (0.1 dB). */
	s16 power_offset;
	/* Channelisation codes of the HS-SCCH set. */
	u16 n_scch_codes;
	u16 scch_codes[4];
	/* The terminal's identity on the HS-SCCH. */
	s32 h_rnti;
};

struct utra_edch_params {
	bool present;
	/* Transmission time interval (ms). */
	s8 tti;
	/* E-TFCI table. */
	s8 table;
	/* Index of the E-DPCCH amplitude. */
	s8 delta_ec;
	/* Largest set of E-DPDCHs. */
	s8 max_codes;
	/* Puncturing allowed before another code is added (0.01). */
	s8 puncture_limit;
	/* HARQ offset of a request that names none (dB). */
	s8 harq_offset;
	/* Interpolate between two references instead of extrapolating from one. */
	s8 interpolation;
	/* The E-DPCCH is boosted above this E-TFCI. */
	s8 boost_etfci;
	/* Index of the traffic to total pilot ratio, 10 to 16 dB. */
	s8 delta_t2tp;
	/* Least E-DPDCH gain at the power limit with no DPDCH (fifteenths). */
	s8 min_gain;
	/* Reference E-TFCIs in rising order, each with the index of its amplitude. */
	u16 n_reference;
	u16 reference[16];
};

struct utra_dtx_params {
	bool present;
	/* Pattern length while the E-DCH is active (subframes). */
	s8 cycle_1;
	/* Burst length in cycle 1 (subframes). */
	s8 burst_1;
	/* Burst length in cycle 2 (subframes). */
	s8 burst_2;
	/* DPCCH preamble (slots). */
	s8 short_preamble;
	/* Preamble of E-DCH and HS-DPCCH in cycle 2, if the longer one (slots). */
	s8 long_preamble;
	/* MAC DTX cycle; checked against cycle 1, and kept by the MAC (subframes). */
	s8 mac_cycle;
	/* What the preamble and postamble of the HS-DPCCH surround. */
	s8 hs_window;
	/* Count E-DCH inactivity only from the end of the enabling delay. */
	s8 cycle_2_wait;
	/* Apply the TPC command of a compressed-mode gap's first slot under DTX too. */
	s8 gap_tpc;
	/* Pattern length after E-DCH inactivity (subframes). */
	s16 cycle_2;
	/* E-DCH inactivity that leads to cycle 2 (TTIs). */
	s16 inactivity;
	/* Offset of the DTX, DRX and CQI patterns (subframes). */
	s16 offset;
	/* Continuous transmission before DTX and DRX begin (frames). */
	s16 enabling_delay;
	/*
	 * Change it to signal new timing with the same values: the delay restarts and orders
	 * lapse.
	 */
	s16 timing_id;
	/* Time after HS-DSCH data for which CQI goes before the pattern (subframes). */
	s32 cqi_timer;
};

struct utra_drx_params {
	bool present;
	/* HS-SCCH reception pattern length (subframes). */
	s8 cycle;
	/* Monitor the serving grant channels where they overlap the reception pattern. */
	s8 grant_monitoring;
	/* Continuous monitoring after HS-DSCH data (subframes). */
	s16 inactivity;
	/* Grant monitoring after a scheduled E-DCH transmission (TTIs). */
	s16 grant_inactivity;
};

struct utra_gap_params {
	bool present;
	/* Where the gaps are. */
	s8 direction;
	/* First slot of the first gap. */
	s8 tgsn;
	/* Length of the first gap (slots). */
	s8 tgl1;
	/* Length of the second gap; left out, that of the first (slots). */
	s8 tgl2;
	/* Recovery period power control mode. */
	s8 rpp;
	/* Initial transmit power mode. */
	s8 itp;
	/* Downlink frame type; type b keeps the TPC field of the first gap slot. */
	s8 frame_type;
	/* Downlink compression method. */
	s8 dl_method;
	/* SIR target offset in the frame in which the first gap starts (0.1 dB). */
	s8 delta_sir1;
	/* SIR target offset in the frame after that (0.1 dB). */
	s8 delta_sir_after1;
	/* As delta-sir1 for the second gap; left out, the same value (0.1 dB). */
	s8 delta_sir2;
	/* As delta-sir-after1 for the second gap; left out, the same value (0.1 dB). */
	s8 delta_sir_after2;
	/* The sequence runs; off keeps it stored. */
	s8 active;
	/* CFN in which the first pattern starts. */
	s16 tgcfn;
	/* From the start of the first gap to the start of the second (slots). */
	s16 tgd;
	/* Pattern length (frames). */
	s16 tgpl;
	/* Number of patterns; 0 is endless. */
	s16 tgprc;
};

struct utra_common_edch_params {
	bool present;
	/* Number of resources. */
	s8 resources;
	/* Power of the first DPCCH slot over that of the last preamble (dB). */
	s8 pp_e;
	/* TTIs of DPCCH alone before the E-DCH may start (TTIs). */
	s8 dpcch_only;
	/* Send HARQ-ACK and CQI while a resource is held. */
	s8 hs_dpcch;
	/* An HS-SCCH order may ask for an access in order to start the HS-DPCCH. */
	s8 node_b_trigger;
	/* E-TFCI table of that 2 ms TTI. */
	s8 table_2ms;
	/* Index of its E-DPCCH amplitude. */
	s8 delta_ec_2ms;
	/* Its TTIs of DPCCH alone (TTIs). */
	s8 dpcch_only_2ms;
	/* S_offset of each resource; left out, its number modulo 10. */
	u16 n_s_offsets;
	u16 s_offsets[32];
	/* As edch.reference, for a 2 ms TTI offered beside one of 10 ms. */
	u16 n_reference_2ms;
	u16 reference_2ms[16];
};

struct utra_secondary_uplink_params {
	bool present;
	/* Its DPCCH starts this far below the primary one (dB). */
	s8 backoff;
};

struct utra_params {
	struct utra_ue_params ue;
	struct utra_dpch_params dpch;
	struct utra_power_params power;
	struct utra_sync_params sync;
	struct utra_hsdpa_params hsdpa;
	struct utra_edch_params edch;
	struct utra_dtx_params dtx;
	struct utra_drx_params drx;
	struct utra_common_edch_params common_edch;
	struct utra_secondary_uplink_params secondary_uplink;
	struct utra_gap_params gap[UTRA_MAX_GAPS];
	struct utra_link_params link[UTRA_MAX_LINKS];
	struct utra_tfc_params tfc[UTRA_MAX_TFCS];
};

struct utra_snapshot {
	union {
		struct {
			s32 frame;
			s32 cfn;
			s32 slot;
			s32 power_limit;
			s32 rscp;
			s32 rrc_state;
			s32 links;
			s32 dpcch;
			s32 dpcch_power;
			s32 total_power;
			s32 headroom;
			s32 tfc;
			s32 beta_c;
			s32 beta_d;
			s32 sir;
			s32 sir_target;
			s32 channel;
			s32 in_sync;
			s32 transmitter;
			s32 tpc_error;
			s32 t313_left;
			s32 converged;
			s32 timing_shift;
			s32 cqi;
			s32 etfci;
			s32 edch_resource;
			s32 dtx;
			s32 drx;
			s32 cqi_priority;
			s32 gap_sequences;
			s32 compressed;
		};
		s32 field[31];
	};
};

struct utra_counters {
	union {
		struct {
			u64 slots;
			u64 lost_slots;
			u64 repeated_slots;
			u64 time_jumps;
			u64 activations;
			u64 requests;
			u64 refused_requests;
			u64 dropped_events;
			u64 dpcch_slots;
			u64 tpc_up;
			u64 tpc_down;
			u64 max_power_slots;
			u64 min_power_slots;
			u64 in_sync;
			u64 out_of_sync;
			u64 link_failures;
			u64 scch_subframes;
			u64 scch_monitored;
			u64 scch_discarded;
			u64 acks;
			u64 nacks;
			u64 cqi_reports;
			u64 orders;
			u64 edch_ttis;
			u64 edch_reduced_slots;
			u64 gap_slots;
			u64 interrupts;
			u64 late_answers;
			u64 outside_softirq;
			u64 lost_events;
		};
		u64 field[30];
	};
};

#endif /* UTRA_L1_STRUCTS_H */
