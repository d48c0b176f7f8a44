/* SPDX-License-Identifier: ((GPL-2.0 WITH Linux-syscall-note) OR BSD-3-Clause) */
/* Generated from uapi/schema/ by `make generate`. Do not edit. */
#ifndef _UTRA_NETLINK_H
#define _UTRA_NETLINK_H

#define UTRA_FAMILY_NAME	"utra"
#define UTRA_FAMILY_VERSION	1
#define UTRA_MCGRP_EVENTS	"events"

enum utra_cmd {
	/* Describe one device, or all. */
	UTRA_CMD_DEV_GET = 1,
	/* Read the last configuration committed, in as many messages as it takes. */
	UTRA_CMD_CONFIG_GET = 2,
	/*
	 * Change the configuration, all or nothing. A refusal carries the rule as its message,
	 * and the section, index and key as a cookie of three u32.
	 */
	UTRA_CMD_CONFIG_SET = 3,
	/* Start the slot clock and the procedures. */
	UTRA_CMD_START = 4,
	/* Turn the transmitter off and stop the slot clock. */
	UTRA_CMD_STOP = 5,
	/* Queue a MAC request for the next slot. The engine refuses by an event. */
	UTRA_CMD_REQUEST = 6,
	/* Read the state as it stood between two slots. */
	UTRA_CMD_STATUS_GET = 7,
	/* Read the counters. */
	UTRA_CMD_STATS_GET = 8,
	/* An indication to higher layers. */
	UTRA_CMD_EVENT_NTF = 9,
};

enum utra_a_attr {
	UTRA_A_PAD = 1,
	/* Device number; N in utraN. */
	UTRA_A_DEV_ID = 2,
	UTRA_A_DEV_NAME = 3,
	/* pci, platform or hwsim. */
	UTRA_A_BUS = 4,
	/* The device's name on its bus. */
	UTRA_A_ADDRESS = 5,
	/* UTRA_HW_CAP_* bits of the accelerator. */
	UTRA_A_CAPABILITIES = 6,
	/* The board's limit, 0.001 dBm. */
	UTRA_A_BOARD_MAX_POWER = 7,
	/* 1 between start and stop. */
	UTRA_A_RUNNING = 8,
	/* Number of a configuration; every committed transaction adds one. */
	UTRA_A_GENERATION = 9,
	/* One section of a configuration, or the changes to it. */
	UTRA_A_SECTION = 10,
	/* Start from an empty configuration, and supersede one that is waiting. */
	UTRA_A_REPLACE = 11,
	/* Validate and change nothing. */
	UTRA_A_DRY_RUN = 12,
	/* Switch at the next start of this frame instead of the next frame boundary. */
	UTRA_A_ACTIVATION_CFN = 13,
	/* Start in mid-call at this DPCCH power, 0.001 dBm. */
	UTRA_A_POWER = 14,
	/* Seed of the engine's random choices. */
	UTRA_A_SEED = 15,
	UTRA_A_REQUEST = 16,
	UTRA_A_STATUS = 17,
	UTRA_A_COUNTERS = 18,
	UTRA_A_EVENT = 19,
	/* The configuration that waits for its frame. */
	UTRA_A_PENDING_GENERATION = 20,
	/* The sequence number that the device's next event will have. */
	UTRA_A_NEXT_EVENT = 21,

	UTRA_A__MAX = 21
};

enum utra_a_request_attr {
	UTRA_A_REQUEST_TYPE = 1,
	/* Frame for which the request is made; left out, the earliest possible. */
	UTRA_A_REQUEST_CFN = 2,
	UTRA_A_REQUEST_SUBFRAME = 3,
	UTRA_A_REQUEST_VALUE = 4,
	UTRA_A_REQUEST_ARG = 5,
	/* UTRA_HW_REQ_* bits. */
	UTRA_A_REQUEST_FLAGS = 6,
	/* Returned in the events that answer the request. */
	UTRA_A_REQUEST_TAG = 7,

	UTRA_A_REQUEST__MAX = 7
};

enum utra_a_event_attr {
	/* Counts a device's events; a hole is a loss. */
	UTRA_A_EVENT_SEQ = 1,
	UTRA_A_EVENT_TYPE = 2,
	/* 0 to 4095; the low 8 bits are the CFN. */
	UTRA_A_EVENT_FRAME = 3,
	UTRA_A_EVENT_SLOT = 4,
	UTRA_A_EVENT_CAUSE = 5,
	UTRA_A_EVENT_INDEX = 6,
	UTRA_A_EVENT_VALUE = 7,

	UTRA_A_EVENT__MAX = 7
};

enum utra_a_section_attr {
	/* Which instance; 0 if left out. */
	UTRA_A_SECTION_INDEX = 1,
	/* Remove the section. */
	UTRA_A_SECTION_DELETE = 2,
	/* A key to return to its default. */
	UTRA_A_SECTION_UNSET = 3,
	/* The terminal. */
	UTRA_A_SECTION_UE = 4,
	/* The dedicated physical channel. */
	UTRA_A_SECTION_DPCH = 5,
	/* A radio link of the active set. With none the terminal is idle. */
	UTRA_A_SECTION_LINK = 6,
	/* Power control. */
	UTRA_A_SECTION_POWER = 7,
	/* An uplink transport format combination. With none there is no DPDCH. */
	UTRA_A_SECTION_TFC = 8,
	/* Synchronisation and link supervision. */
	UTRA_A_SECTION_SYNC = 9,
	/* HS-DSCH reception in the serving cell. */
	UTRA_A_SECTION_HSDPA = 10,
	/* E-DCH transmission. */
	UTRA_A_SECTION_EDCH = 11,
	/* Discontinuous uplink DPCCH. */
	UTRA_A_SECTION_DTX = 12,
	/* Discontinuous downlink reception. */
	UTRA_A_SECTION_DRX = 13,
	/* A transmission gap pattern sequence. */
	UTRA_A_SECTION_GAP = 14,
	/* The cell's common E-DCH resources, which send as the edch section says. */
	UTRA_A_SECTION_COMMON_EDCH = 15,
	/* A second E-DCH frequency, which HS-SCCH orders turn on and off. */
	UTRA_A_SECTION_SECONDARY_UPLINK = 24,

	UTRA_A_SECTION__MAX = 24
};

enum utra_a_ue_attr {
	/* Radio access mode. */
	UTRA_A_UE_MODE = 1,
	/* Maximum allowed uplink power (dBm). */
	UTRA_A_UE_MAX_POWER = 2,
	/* Total power below which the transmitter does not follow down commands (dBm). */
	UTRA_A_UE_MIN_POWER = 3,
	/* Power class; left out, the board's limit stands for it. */
	UTRA_A_UE_POWER_CLASS = 4,
	/* HS-DSCH category. */
	UTRA_A_UE_HS_CATEGORY = 5,
	/* Downlink carrier number. */
	UTRA_A_UE_UARFCN = 6,
	/* RRC state; left out, cell-dch with a link and idle without. */
	UTRA_A_UE_STATE = 7,

	UTRA_A_UE__MAX = 7
};

enum utra_a_dpch_attr {
	/* Downlink channel that carries the TPC commands. */
	UTRA_A_DPCH_TYPE = 1,
	/* Uplink DPCCH slot format. */
	UTRA_A_DPCH_SLOT_FORMAT = 2,
	/* The DPCCH starts at this less the CPICH RSCP (dB). */
	UTRA_A_DPCH_POWER_OFFSET = 3,
	/* Rate matching attribute of each uplink transport channel. */
	UTRA_A_DPCH_RATE_MATCHING = 4,
	/* Length of the power control preamble (frames). */
	UTRA_A_DPCH_PREAMBLE = 5,
	/* Default DPCH offset, which relates the CFN to the SFN (chips). */
	UTRA_A_DPCH_DOFF = 6,
	/* Uplink scrambling code. */
	UTRA_A_DPCH_SCRAMBLING_CODE = 7,
	/* Kind of uplink scrambling code. */
	UTRA_A_DPCH_SCRAMBLING_TYPE = 8,
	/* Downlink spreading factor. */
	UTRA_A_DPCH_DL_SF = 9,

	UTRA_A_DPCH__MAX = 9
};

enum utra_a_link_attr {
	/* Start of the downlink frame after this cell's P-CCPCH frame (chips). */
	UTRA_A_LINK_FRAME_OFFSET = 1,
	/* Radio link set (TPC combination index). */
	UTRA_A_LINK_SET = 2,
	/* Primary scrambling code, which identifies the cell. */
	UTRA_A_LINK_SCRAMBLING_CODE = 3,
	/* Downlink channelisation code. */
	UTRA_A_LINK_CODE = 4,
	/* F-DPCH slot format. */
	UTRA_A_LINK_F_DPCH_FORMAT = 5,

	UTRA_A_LINK__MAX = 5
};

enum utra_a_power_attr {
	/* Algorithm for processing TPC commands. */
	UTRA_A_POWER_ALGORITHM = 1,
	/* Step of algorithm 1; algorithm 2 always steps by 1 dB (dB). */
	UTRA_A_POWER_STEP = 2,
	/* Log-likelihood ratio from which a set's TPC command is reliable (0.01 nats). */
	UTRA_A_POWER_RELIABILITY = 3,
	/* A downlink TPC command every slot (0) or repeated over three (1). */
	UTRA_A_POWER_DPC_MODE = 4,
	/* Downlink SIR target until an outer loop moves it (0.1 dB). */
	UTRA_A_POWER_SIR_TARGET = 5,
	/* Downlink block error rate that the outer loop of a DPCH aims for (0.0001 %). */
	UTRA_A_POWER_BLER_TARGET = 6,
	/* TPC error rate that the outer loop of an F-DPCH aims for (0.1 %). */
	UTRA_A_POWER_TPC_ERROR_TARGET = 7,

	UTRA_A_POWER__MAX = 7
};

enum utra_a_tfc_attr {
	/* Bits a radio frame of each transport channel, before rate matching. */
	UTRA_A_TFC_BITS = 1,
	/* Number of DPDCHs. */
	UTRA_A_TFC_CODES = 2,
	/* Signalled DPCCH gain factor (fifteenths). */
	UTRA_A_TFC_BETA_C = 3,
	/* Signalled DPDCH gain factor (fifteenths). */
	UTRA_A_TFC_BETA_D = 4,
	/* The signalled TFC from which this one's gain factors are computed. */
	UTRA_A_TFC_REFERENCE = 5,

	UTRA_A_TFC__MAX = 5
};

enum utra_a_sync_attr {
	/* TPC error rate below which the downlink is in sync (0.1 %). */
	UTRA_A_SYNC_QIN = 1,
	/* TPC error rate above which the downlink is out of sync (0.1 %). */
	UTRA_A_SYNC_QOUT = 2,
	/* In-sync indications that establish the channel. */
	UTRA_A_SYNC_N312 = 3,
	/* Time allowed for establishment (s). */
	UTRA_A_SYNC_T312 = 4,
	/* Out-of-sync indications in a row that start T313. */
	UTRA_A_SYNC_N313 = 5,
	/* Time from then to radio link failure (s). */
	UTRA_A_SYNC_T313 = 6,
	/* In-sync indications in a row that stop T313. */
	UTRA_A_SYNC_N315 = 7,
	/* Transmit at once, and verify the downlink over the first 40 ms. */
	UTRA_A_SYNC_POST_VERIFICATION = 8,
	/*
	 * When every link is replaced: procedure A, no procedure, or procedure A at the power
	 * from before the failed handover.
	 */
	UTRA_A_SYNC_HANDOVER = 9,
	/* Bad frames in a row after which the power is frozen (frames). */
	UTRA_A_SYNC_FREEZE_FRAMES = 10,
	/*
	 * Bad frames in a row that turn the transmitter off, in place of the 160 ms rule
	 * (frames).
	 */
	UTRA_A_SYNC_OFF_FRAMES = 11,
	/* Which in-sync and out-of-sync primitives become events. */
	UTRA_A_SYNC_INDICATIONS = 12,

	UTRA_A_SYNC__MAX = 12
};

enum utra_a_hsdpa_attr {
	/* CQI feedback cycle k; 0 sends no CQI (ms). */
	UTRA_A_HSDPA_CQI_CYCLE = 1,
	/* Subframes that carry each CQI. */
	UTRA_A_HSDPA_CQI_REPEAT = 2,
	/* Subframes that carry each ACK or NACK. */
	UTRA_A_HSDPA_ACK_REPEAT = 3,
	/* Send PRE and POST. */
	UTRA_A_HSDPA_HARQ_PREAMBLE = 4,
	/* Index of the HS-DPCCH amplitude for ACK. */
	UTRA_A_HSDPA_DELTA_ACK = 5,
	/* Index of the HS-DPCCH amplitude for NACK. */
	UTRA_A_HSDPA_DELTA_NACK = 6,
	/* Index of the HS-DPCCH amplitude for CQI. */
	UTRA_A_HSDPA_DELTA_CQI = 7,
	/* Measurement power offset, HS-PDSCH over CPICH (0.1 dB). */
	UTRA_A_HSDPA_POWER_OFFSET = 8,
	/* The link of the serving HS-DSCH cell. */
	UTRA_A_HSDPA_SERVING_LINK = 9,
	/* The terminal's identity on the HS-SCCH. */
	UTRA_A_HSDPA_H_RNTI = 10,
	/* Channelisation codes of the HS-SCCH set. */
	UTRA_A_HSDPA_SCCH_CODES = 11,
	/* Number of HARQ processes. */
	UTRA_A_HSDPA_HARQ_PROCESSES = 12,
	/* 64QAM is configured. */
	UTRA_A_HSDPA_QAM64 = 13,
	/* Support for different HS-SCCHs in contiguous TTIs. */
	UTRA_A_HSDPA_ANY_SCCH = 14,
	/* SINR over the Shannon bound that the receiver needs for 10 % BLER (0.1 dB). */
	UTRA_A_HSDPA_RECEIVER_LOSS = 15,

	UTRA_A_HSDPA__MAX = 15
};

enum utra_a_edch_attr {
	/* Transmission time interval (ms). */
	UTRA_A_EDCH_TTI = 1,
	/* E-TFCI table. */
	UTRA_A_EDCH_TABLE = 2,
	/* Index of the E-DPCCH amplitude. */
	UTRA_A_EDCH_DELTA_EC = 3,
	/* Reference E-TFCIs in rising order, each with the index of its amplitude. */
	UTRA_A_EDCH_REFERENCE = 4,
	/* Largest set of E-DPDCHs. */
	UTRA_A_EDCH_MAX_CODES = 5,
	/* Puncturing allowed before another code is added (0.01). */
	UTRA_A_EDCH_PUNCTURE_LIMIT = 6,
	/* HARQ offset of a request that names none (dB). */
	UTRA_A_EDCH_HARQ_OFFSET = 7,
	/* Interpolate between two references instead of extrapolating from one. */
	UTRA_A_EDCH_INTERPOLATION = 8,
	/* The E-DPCCH is boosted above this E-TFCI. */
	UTRA_A_EDCH_BOOST_ETFCI = 9,
	/* Index of the traffic to total pilot ratio, 10 to 16 dB. */
	UTRA_A_EDCH_DELTA_T2TP = 10,
	/* Least E-DPDCH gain at the power limit with no DPDCH (fifteenths). */
	UTRA_A_EDCH_MIN_GAIN = 11,

	UTRA_A_EDCH__MAX = 11
};

enum utra_a_dtx_attr {
	/* Pattern length while the E-DCH is active (subframes). */
	UTRA_A_DTX_CYCLE_1 = 1,
	/* Pattern length after E-DCH inactivity (subframes). */
	UTRA_A_DTX_CYCLE_2 = 2,
	/* Burst length in cycle 1 (subframes). */
	UTRA_A_DTX_BURST_1 = 3,
	/* Burst length in cycle 2 (subframes). */
	UTRA_A_DTX_BURST_2 = 4,
	/* E-DCH inactivity that leads to cycle 2 (TTIs). */
	UTRA_A_DTX_INACTIVITY = 5,
	/* DPCCH preamble (slots). */
	UTRA_A_DTX_SHORT_PREAMBLE = 6,
	/* Preamble of E-DCH and HS-DPCCH in cycle 2, if the longer one (slots). */
	UTRA_A_DTX_LONG_PREAMBLE = 7,
	/* Time after HS-DSCH data for which CQI goes before the pattern (subframes). */
	UTRA_A_DTX_CQI_TIMER = 8,
	/* Offset of the DTX, DRX and CQI patterns (subframes). */
	UTRA_A_DTX_OFFSET = 9,
	/* Continuous transmission before DTX and DRX begin (frames). */
	UTRA_A_DTX_ENABLING_DELAY = 10,
	/* MAC DTX cycle; checked against cycle 1, and kept by the MAC (subframes). */
	UTRA_A_DTX_MAC_CYCLE = 11,
	/* What the preamble and postamble of the HS-DPCCH surround. */
	UTRA_A_DTX_HS_WINDOW = 12,
	/* Count E-DCH inactivity only from the end of the enabling delay. */
	UTRA_A_DTX_CYCLE_2_WAIT = 13,
	/* Apply the TPC command of a compressed-mode gap's first slot under DTX too. */
	UTRA_A_DTX_GAP_TPC = 14,
	/*
	 * Change it to signal new timing with the same values: the delay restarts and orders
	 * lapse.
	 */
	UTRA_A_DTX_TIMING_ID = 15,

	UTRA_A_DTX__MAX = 15
};

enum utra_a_drx_attr {
	/* HS-SCCH reception pattern length (subframes). */
	UTRA_A_DRX_CYCLE = 1,
	/* Continuous monitoring after HS-DSCH data (subframes). */
	UTRA_A_DRX_INACTIVITY = 2,
	/* Monitor the serving grant channels where they overlap the reception pattern. */
	UTRA_A_DRX_GRANT_MONITORING = 3,
	/* Grant monitoring after a scheduled E-DCH transmission (TTIs). */
	UTRA_A_DRX_GRANT_INACTIVITY = 4,

	UTRA_A_DRX__MAX = 4
};

enum utra_a_gap_attr {
	/* Where the gaps are. */
	UTRA_A_GAP_DIRECTION = 1,
	/* CFN in which the first pattern starts. */
	UTRA_A_GAP_TGCFN = 2,
	/* First slot of the first gap. */
	UTRA_A_GAP_TGSN = 3,
	/* Length of the first gap (slots). */
	UTRA_A_GAP_TGL1 = 4,
	/* Length of the second gap; left out, that of the first (slots). */
	UTRA_A_GAP_TGL2 = 5,
	/* From the start of the first gap to the start of the second (slots). */
	UTRA_A_GAP_TGD = 6,
	/* Pattern length (frames). */
	UTRA_A_GAP_TGPL = 7,
	/* Number of patterns; 0 is endless. */
	UTRA_A_GAP_TGPRC = 8,
	/* Recovery period power control mode. */
	UTRA_A_GAP_RPP = 9,
	/* Initial transmit power mode. */
	UTRA_A_GAP_ITP = 10,
	/* Downlink frame type; type b keeps the TPC field of the first gap slot. */
	UTRA_A_GAP_FRAME_TYPE = 11,
	/* Downlink compression method. */
	UTRA_A_GAP_DL_METHOD = 12,
	/* SIR target offset in the frame in which the first gap starts (0.1 dB). */
	UTRA_A_GAP_DELTA_SIR1 = 13,
	/* SIR target offset in the frame after that (0.1 dB). */
	UTRA_A_GAP_DELTA_SIR_AFTER1 = 14,
	/* As delta-sir1 for the second gap; left out, the same value (0.1 dB). */
	UTRA_A_GAP_DELTA_SIR2 = 15,
	/* As delta-sir-after1 for the second gap; left out, the same value (0.1 dB). */
	UTRA_A_GAP_DELTA_SIR_AFTER2 = 16,
	/* The sequence runs; off keeps it stored. */
	UTRA_A_GAP_ACTIVE = 17,

	UTRA_A_GAP__MAX = 17
};

enum utra_a_common_edch_attr {
	/* Number of resources. */
	UTRA_A_COMMON_EDCH_RESOURCES = 1,
	/* S_offset of each resource; left out, its number modulo 10. */
	UTRA_A_COMMON_EDCH_S_OFFSETS = 2,
	/* Power of the first DPCCH slot over that of the last preamble (dB). */
	UTRA_A_COMMON_EDCH_PP_E = 3,
	/* TTIs of DPCCH alone before the E-DCH may start (TTIs). */
	UTRA_A_COMMON_EDCH_DPCCH_ONLY = 4,
	/* Send HARQ-ACK and CQI while a resource is held. */
	UTRA_A_COMMON_EDCH_HS_DPCCH = 5,
	/* An HS-SCCH order may ask for an access in order to start the HS-DPCCH. */
	UTRA_A_COMMON_EDCH_NODE_B_TRIGGER = 6,
	/* As edch.reference, for a 2 ms TTI offered beside one of 10 ms. */
	UTRA_A_COMMON_EDCH_REFERENCE_2MS = 7,
	/* E-TFCI table of that 2 ms TTI. */
	UTRA_A_COMMON_EDCH_TABLE_2MS = 8,
	/* Index of its E-DPCCH amplitude. */
	UTRA_A_COMMON_EDCH_DELTA_EC_2MS = 9,
	/* Its TTIs of DPCCH alone (TTIs). */
	UTRA_A_COMMON_EDCH_DPCCH_ONLY_2MS = 10,

	UTRA_A_COMMON_EDCH__MAX = 10
};

enum utra_a_secondary_uplink_attr {
	/* Its DPCCH starts this far below the primary one (dB). */
	UTRA_A_SECONDARY_UPLINK_BACKOFF = 1,

	UTRA_A_SECONDARY_UPLINK__MAX = 1
};

enum utra_a_status_attr {
	/* Frame of the last slot; its low 8 bits are the CFN. */
	UTRA_A_STATUS_FRAME = 1,
	/* Connection frame number of the last slot. */
	UTRA_A_STATUS_CFN = 2,
	/* The last slot's number in its frame. */
	UTRA_A_STATUS_SLOT = 3,
	/* Least of the board's limit, the power class and ue.max-power (0.001 dBm). */
	UTRA_A_STATUS_POWER_LIMIT = 4,
	/* Received pilot code power (0.01 dBm). */
	UTRA_A_STATUS_RSCP = 5,
	/* RRC state. */
	UTRA_A_STATUS_RRC_STATE = 6,
	/* Radio links in the active set. */
	UTRA_A_STATUS_LINKS = 10,
	/* The DPCCH was sent in the last slot. */
	UTRA_A_STATUS_DPCCH = 11,
	/* DPCCH power when last sent (0.001 dBm). */
	UTRA_A_STATUS_DPCCH_POWER = 12,
	/* Total power when last sent (0.001 dBm). */
	UTRA_A_STATUS_TOTAL_POWER = 13,
	/* Power limit over the DPCCH power (0.001 dB). */
	UTRA_A_STATUS_HEADROOM = 14,
	/* TFC in use. */
	UTRA_A_STATUS_TFC = 15,
	/* DPCCH gain factor (fifteenths). */
	UTRA_A_STATUS_BETA_C = 16,
	/* DPDCH gain factor (fifteenths). */
	UTRA_A_STATUS_BETA_D = 17,
	/* Downlink SIR, averaged (0.01 dB). */
	UTRA_A_STATUS_SIR = 18,
	/* Downlink SIR target (0.01 dB). */
	UTRA_A_STATUS_SIR_TARGET = 19,
	/* State of the dedicated channel. */
	UTRA_A_STATUS_CHANNEL = 20,
	/* The last primitive was in-sync. */
	UTRA_A_STATUS_IN_SYNC = 21,
	/* What synchronisation lets the uplink do. */
	UTRA_A_STATUS_TRANSMITTER = 22,
	/* Downlink TPC error rate over 160 ms (0.01 %). */
	UTRA_A_STATUS_TPC_ERROR = 23,
	/* Time to radio link failure, while T313 runs (frames). */
	UTRA_A_STATUS_T313_LEFT = 24,
	/* The downlink SIR has reached its target. */
	UTRA_A_STATUS_CONVERGED = 25,
	/* How far the uplink has been delayed since establishment (0.001 chips). */
	UTRA_A_STATUS_TIMING_SHIFT = 26,
	/* The last CQI reported. */
	UTRA_A_STATUS_CQI = 30,
	/* E-TFCI being sent. */
	UTRA_A_STATUS_ETFCI = 40,
	/* The common E-DCH resource that is held. */
	UTRA_A_STATUS_EDCH_RESOURCE = 41,
	/* Uplink DTX: in its enabling delay, suspended by an order, or its cycle. */
	UTRA_A_STATUS_DTX = 50,
	/* Discontinuous reception is in force. */
	UTRA_A_STATUS_DRX = 51,
	/* CQI goes before the DTX pattern. */
	UTRA_A_STATUS_CQI_PRIORITY = 52,
	/* Gap pattern sequences that run or wait for their TGCFN. */
	UTRA_A_STATUS_GAP_SEQUENCES = 60,
	/* The last frame had a gap. */
	UTRA_A_STATUS_COMPRESSED = 61,

	UTRA_A_STATUS__MAX = 61
};

enum utra_a_counter_attr {
	/* Slots answered. */
	UTRA_A_COUNTER_SLOTS = 1,
	/* Slots whose report was never read. */
	UTRA_A_COUNTER_LOST_SLOTS = 2,
	/* Reports ignored for a repeated or impossible slot number. */
	UTRA_A_COUNTER_REPEATED_SLOTS = 3,
	/* Times the slot number went back or leapt too far to catch up. */
	UTRA_A_COUNTER_TIME_JUMPS = 4,
	/* Configurations that took effect in a running device. */
	UTRA_A_COUNTER_ACTIVATIONS = 5,
	/* MAC requests accepted. */
	UTRA_A_COUNTER_REQUESTS = 6,
	/* MAC requests refused. */
	UTRA_A_COUNTER_REFUSED_REQUESTS = 7,
	/* Events that did not fit the slot's queue. */
	UTRA_A_COUNTER_DROPPED_EVENTS = 8,
	/* Slots in which the DPCCH was sent. */
	UTRA_A_COUNTER_DPCCH_SLOTS = 10,
	/* Combined TPC commands that said up. */
	UTRA_A_COUNTER_TPC_UP = 11,
	/* Combined TPC commands that said down. */
	UTRA_A_COUNTER_TPC_DOWN = 12,
	/* Slots cut back by the power limit. */
	UTRA_A_COUNTER_MAX_POWER_SLOTS = 13,
	/* Slots held up at minimum power. */
	UTRA_A_COUNTER_MIN_POWER_SLOTS = 14,
	/* In-sync primitives. */
	UTRA_A_COUNTER_IN_SYNC = 20,
	/* Out-of-sync primitives. */
	UTRA_A_COUNTER_OUT_OF_SYNC = 21,
	/* Radio link and establishment failures. */
	UTRA_A_COUNTER_LINK_FAILURES = 22,
	/* HS-SCCH subframes that passed. */
	UTRA_A_COUNTER_SCCH_SUBFRAMES = 30,
	/* HS-SCCH subframes monitored. */
	UTRA_A_COUNTER_SCCH_MONITORED = 31,
	/* HS-SCCH detections discarded. */
	UTRA_A_COUNTER_SCCH_DISCARDED = 32,
	/* Blocks and orders answered with ACK, repeats aside. */
	UTRA_A_COUNTER_ACKS = 33,
	/* Blocks answered with NACK, repeats aside. */
	UTRA_A_COUNTER_NACKS = 34,
	/* CQI reports, repeats aside. */
	UTRA_A_COUNTER_CQI_REPORTS = 35,
	/* HS-SCCH orders accepted. */
	UTRA_A_COUNTER_ORDERS = 36,
	/* E-DCH TTIs sent. */
	UTRA_A_COUNTER_EDCH_TTIS = 40,
	/* Slots whose E-DPDCH gain the power limit reduced. */
	UTRA_A_COUNTER_EDCH_REDUCED_SLOTS = 41,
	/* Slots in uplink compressed-mode gaps. */
	UTRA_A_COUNTER_GAP_SLOTS = 60,
	/* Interrupts taken. */
	UTRA_A_COUNTER_INTERRUPTS = 100,
	/* Commands that reached the accelerator after the deadline. */
	UTRA_A_COUNTER_LATE_ANSWERS = 101,
	/* Slots run outside softirq context. */
	UTRA_A_COUNTER_OUTSIDE_SOFTIRQ = 102,
	/* Events dropped before they could be multicast. */
	UTRA_A_COUNTER_LOST_EVENTS = 103,
	UTRA_A_COUNTER_PAD = 255,

	UTRA_A_COUNTER__MAX = 255
};

enum utra_request_type {
	/* From this frame on send TFC number `value`. */
	UTRA_REQUEST_TFC = 1,
	/* Send E-TFCI `value` in this TTI, with a HARQ offset of `arg` dB. */
	UTRA_REQUEST_EDCH = 2,
	/* Give up the common E-DCH resource at once. */
	UTRA_REQUEST_EDCH_RELEASE = 3,
};

enum utra_event_type {
	/* A staged configuration took effect. */
	UTRA_EVENT_CONFIG_ACTIVE = 1,
	/* A MAC request was not carried out. */
	UTRA_EVENT_REQUEST_REFUSED = 2,
	/* The engine caught up over missing reports. */
	UTRA_EVENT_SLOTS_LOST = 3,
	/* Slot timing was lost; the procedures start afresh. */
	UTRA_EVENT_TIME_JUMP = 4,
	/* CPHY-Sync-IND. */
	UTRA_EVENT_IN_SYNC = 10,
	/* CPHY-Out-of-Sync-IND. */
	UTRA_EVENT_OUT_OF_SYNC = 11,
	/* Links were set up, by the procedure named. */
	UTRA_EVENT_SYNC_START = 12,
	/* The physical channel is established. */
	UTRA_EVENT_ESTABLISHED = 13,
	/* The physical channel could not be established. */
	UTRA_EVENT_ESTABLISHMENT_FAILURE = 14,
	/* The downlink is lost; reconfigure to start again. */
	UTRA_EVENT_RADIO_LINK_FAILURE = 15,
	/* The transmitter was turned on. */
	UTRA_EVENT_TX_ON = 16,
	/* The transmitter was turned off. */
	UTRA_EVENT_TX_OFF = 17,
	/* The power no longer follows TPC commands. */
	UTRA_EVENT_TX_FROZEN = 18,
	/* A link arrives more than 148 chips from T0. */
	UTRA_EVENT_LINK_DRIFT = 19,
	/* An HS-SCCH order was accepted. */
	UTRA_EVENT_ORDER = 20,
	/* Discontinuous transmission began. */
	UTRA_EVENT_DTX_ON = 30,
	/* Discontinuous transmission ended. */
	UTRA_EVENT_DTX_OFF = 31,
	/* Two sequences have gaps in one frame; the higher-numbered one is stopped. */
	UTRA_EVENT_GAP_OVERLAP = 40,
	/* A sequence has run its last pattern. */
	UTRA_EVENT_GAP_END = 41,
	/* The common E-DCH resource is given up. */
	UTRA_EVENT_RESOURCE_RELEASED = 45,
};

enum utra_cause {
	/* The request came after its time. */
	UTRA_CAUSE_LATE = 1,
	/* The request is more than 20 subframes ahead. */
	UTRA_CAUSE_TOO_EARLY = 2,
	/* The configuration has no such channel or format. */
	UTRA_CAUSE_NOT_CONFIGURED = 3,
	/* The request is impossible in the present state. */
	UTRA_CAUSE_WRONG_STATE = 4,
	/* The request does not start on a TTI boundary. */
	UTRA_CAUSE_BAD_TIME = 5,
	/* A field of the request is out of range. */
	UTRA_CAUSE_BAD_VALUE = 6,
	/* An earlier request holds the same resource. */
	UTRA_CAUSE_BUSY = 7,
	/* A new configuration overtook it. */
	UTRA_CAUSE_RECONFIGURED = 8,
	/* The downlink's quality crossed Qin or Qout. */
	UTRA_CAUSE_QUALITY = 10,
	/* Transport blocks keep failing their CRC. */
	UTRA_CAUSE_CRC = 11,
	/* Synchronisation procedure A. */
	UTRA_CAUSE_PROCEDURE_A = 12,
	/* Synchronisation procedure B. */
	UTRA_CAUSE_PROCEDURE_B = 13,
	/* Handover without a synchronisation procedure. */
	UTRA_CAUSE_TIMING_MAINTAINED = 14,
	/* Return to the old links after a failed handover. */
	UTRA_CAUSE_REVERT = 15,
	/* N312 in-sync indications came. */
	UTRA_CAUSE_N312 = 16,
	/* T312 ran out. */
	UTRA_CAUSE_T312 = 17,
	/* T313 ran out. */
	UTRA_CAUSE_T313 = 18,
	/* The post-verification period. */
	UTRA_CAUSE_POST_VERIFICATION = 19,
	/* The R99 count of bad frames. */
	UTRA_CAUSE_FRAME_COUNT = 20,
	/* The last radio link was removed. */
	UTRA_CAUSE_RELEASED = 21,
	/* An HS-SCCH order. */
	UTRA_CAUSE_ORDER = 30,
	/* The enabling delay ended. */
	UTRA_CAUSE_ENABLING_DELAY = 31,
	/* It falls in a compressed-mode gap. */
	UTRA_CAUSE_GAP = 40,
	/* Synchronisation procedure AA. */
	UTRA_CAUSE_PROCEDURE_AA = 45,
	/* The MAC asked for it. */
	UTRA_CAUSE_REQUESTED = 46,
	/* The downlink failed. */
	UTRA_CAUSE_LINK_FAILURE = 47,
};

enum utra_ue_mode {
	UTRA_UE_MODE_FDD = 0,
};

enum utra_ue_power_class {
	UTRA_UE_POWER_CLASS_1 = 0,
	UTRA_UE_POWER_CLASS_2 = 1,
	UTRA_UE_POWER_CLASS_3 = 2,
	UTRA_UE_POWER_CLASS_3BIS = 3,
	UTRA_UE_POWER_CLASS_4 = 4,
};

enum utra_ue_state {
	UTRA_UE_STATE_IDLE = 0,
	UTRA_UE_STATE_CELL_FACH = 1,
	UTRA_UE_STATE_CELL_PCH = 2,
	UTRA_UE_STATE_URA_PCH = 3,
	UTRA_UE_STATE_CELL_DCH = 4,
};

enum utra_dpch_type {
	UTRA_DPCH_TYPE_DPCH = 0,
	UTRA_DPCH_TYPE_F_DPCH = 1,
};

enum utra_dpch_scrambling_type {
	UTRA_DPCH_SCRAMBLING_TYPE_LONG = 0,
	UTRA_DPCH_SCRAMBLING_TYPE_SHORT = 1,
};

enum utra_sync_handover {
	UTRA_SYNC_HANDOVER_NORMAL = 0,
	UTRA_SYNC_HANDOVER_TIMING_MAINTAINED = 1,
	UTRA_SYNC_HANDOVER_REVERT = 2,
};

enum utra_sync_indications {
	UTRA_SYNC_INDICATIONS_CHANGES = 0,
	UTRA_SYNC_INDICATIONS_ALL = 1,
};

enum utra_edch_max_codes {
	UTRA_EDCH_MAX_CODES_SF256 = 0,
	UTRA_EDCH_MAX_CODES_SF128 = 1,
	UTRA_EDCH_MAX_CODES_SF64 = 2,
	UTRA_EDCH_MAX_CODES_SF32 = 3,
	UTRA_EDCH_MAX_CODES_SF16 = 4,
	UTRA_EDCH_MAX_CODES_SF8 = 5,
	UTRA_EDCH_MAX_CODES_SF4 = 6,
	UTRA_EDCH_MAX_CODES_2XSF4 = 7,
	UTRA_EDCH_MAX_CODES_2XSF2 = 8,
	UTRA_EDCH_MAX_CODES_2XSF2_2XSF4 = 9,
};

enum utra_dtx_hs_window {
	UTRA_DTX_HS_WINDOW_SUBFRAME = 0,
	UTRA_DTX_HS_WINDOW_FIELD = 1,
};

enum utra_gap_direction {
	UTRA_GAP_DIRECTION_BOTH = 0,
	UTRA_GAP_DIRECTION_UPLINK = 1,
	UTRA_GAP_DIRECTION_DOWNLINK = 2,
};

enum utra_gap_frame_type {
	UTRA_GAP_FRAME_TYPE_A = 0,
	UTRA_GAP_FRAME_TYPE_B = 1,
};

enum utra_gap_dl_method {
	UTRA_GAP_DL_METHOD_SF_2 = 0,
	UTRA_GAP_DL_METHOD_SCHEDULING = 1,
};

enum utra_status_rrc_state {
	UTRA_STATUS_RRC_STATE_IDLE = 0,
	UTRA_STATUS_RRC_STATE_CELL_FACH = 1,
	UTRA_STATUS_RRC_STATE_CELL_PCH = 2,
	UTRA_STATUS_RRC_STATE_URA_PCH = 3,
	UTRA_STATUS_RRC_STATE_CELL_DCH = 4,
};

enum utra_status_channel {
	UTRA_STATUS_CHANNEL_IDLE = 0,
	UTRA_STATUS_CHANNEL_ESTABLISHING = 1,
	UTRA_STATUS_CHANNEL_ESTABLISHED = 2,
	UTRA_STATUS_CHANNEL_FAILED = 3,
};

enum utra_status_transmitter {
	UTRA_STATUS_TRANSMITTER_OFF = 0,
	UTRA_STATUS_TRANSMITTER_PREAMBLE = 1,
	UTRA_STATUS_TRANSMITTER_ON = 2,
	UTRA_STATUS_TRANSMITTER_FROZEN = 3,
};

enum utra_status_dtx {
	UTRA_STATUS_DTX_OFF = 0,
	UTRA_STATUS_DTX_DELAYED = 1,
	UTRA_STATUS_DTX_SUSPENDED = 2,
	UTRA_STATUS_DTX_CYCLE_1 = 3,
	UTRA_STATUS_DTX_CYCLE_2 = 4,
};

#endif /* _UTRA_NETLINK_H */
