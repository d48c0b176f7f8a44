/* SPDX-License-Identifier: GPL-2.0-only */
/* Channel quality: its value (6A.2) and when it is reported (6A.1.2, 6C.1). */
#ifndef UTRA_L1_FDD_CQI_H
#define UTRA_L1_FDD_CQI_H

#include "l1/procedure.h"

#define UTRA_MAX_CQI		30
/* The reference period is three slots long. */
#define UTRA_CQI_SLOTS		3

/**
 * struct utra_cqi_plan - CQI reporting
 * @pattern: the HS-DPCCH subframes in which a report is due, without and with DTX
 * @threshold: CPICH SINR needed for CQI 1 to 30, 0.01 dB
 */
struct utra_cqi_plan {
	struct utra_pattern pattern[2];
	s16 threshold[UTRA_MAX_CQI];
};

/**
 * struct utra_cqi - CQI reporting
 * @due: timeline of the HS-DPCCH subframes of the pattern
 * @first: of the reports that have been settled
 * @sent: of those and their repeats
 * @priority: of the subframes in which CQI goes before the DTX pattern
 * @value: the last CQI worked out
 * @valid: there is one
 * @sinr: the CPICH in the last three reports, 0.01 dB
 * @measured: @sinr holds measurements
 */
struct utra_cqi {
	u32 due;
	u32 first;
	u32 sent;
	struct utra_timer priority;
	u8 value;
	bool valid;
	s16 sinr[UTRA_CQI_SLOTS];
	bool measured;
};

/* Fills @threshold for table 7@table; @margin, in micro-dB, is added to each. */
void utra_cqi_thresholds(char table, s32 margin, s16 threshold[UTRA_MAX_CQI]);

int utra_cqi_build(struct utra_plan *plan, struct utra_refusal *why);
void utra_cqi_activate(struct utra_l1 *l1, const struct utra_plan *old, bool new_channel);
void utra_cqi_shift(struct utra_l1 *l1);

/* Restarts the CQI nominal reporting timer in the HS-DPCCH subframe at timeline bit @bit. */
void utra_cqi_give_priority(struct utra_l1 *l1, unsigned int bit);

/* Decides for the HS-DPCCH subframe at @bit, which starts in this slot. */
void utra_cqi_settle(struct utra_l1 *l1, unsigned int bit);

/* The subframes of @horizon that carry a CQI, as far as is known now */
u32 utra_cqi_expected(const struct utra_l1 *l1, u32 horizon);

void utra_cqi_measure(struct utra_l1 *l1, const struct utra_hw_hs_report *report);
void utra_cqi_finish(struct utra_l1 *l1, const struct utra_input *in);
void utra_cqi_snapshot(const struct utra_l1 *l1, struct utra_snapshot *snapshot);

#endif /* UTRA_L1_FDD_CQI_H */
