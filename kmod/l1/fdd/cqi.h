/* SPDX-License-Identifier: GPL-2.0-only */
/* Channel quality: its value (6A.2) and when it is reported (6A.1.2, 6C.1). */
#ifndef UTRA_L1_FDD_CQI_H
#define UTRA_L1_FDD_CQI_H

#include "l1/procedure.h"

#define UTRA_MAX_CQI		30
/* Each block of a report for two has a CQI of 0 to 14. */
#define UTRA_DUAL_CQIS		15
/* The reference period is three slots long. */
#define UTRA_CQI_SLOTS		3

/**
 * struct utra_cqi_table - a CQI table, and the one for two blocks that goes with it
 * @threshold: CPICH SINR needed for CQI 1 to 30, 0.01 dB
 * @dual_threshold: a stream's SINR needed for CQI 1 to 14
 * @single: the table, from 7A
 * @dual: the other, from 7H
 */
struct utra_cqi_table {
	s16 threshold[UTRA_MAX_CQI];
	s16 dual_threshold[UTRA_DUAL_CQIS - 1];
	u8 single;
	u8 dual;
};

/**
 * struct utra_cqi_plan - CQI reporting
 * @pattern: the HS-DPCCH subframes in which a report is due, without and with DTX
 * @power_offset: each cell's measurement power offset, 0.01 dB
 * @table: for an offset of 0, without and with 64QAM
 */
struct utra_cqi_plan {
	struct utra_pattern pattern[2];
	s16 power_offset[UTRA_HW_HS_CELLS];
	struct utra_cqi_table table[2];
};

/**
 * struct utra_cqi_cell - one cell's quality
 * @sinr: the CPICH in the last three reports, 0.01 dB
 * @value: the last CQI worked out
 * @flags: its type and PCI, as a command has them
 * @single: the last MIMO measurement, as in struct utra_hw_hs_streams
 * @dual: likewise
 */
struct utra_cqi_cell {
	s16 sinr[UTRA_CQI_SLOTS];
	u8 value;
	u8 flags;
	s16 single[UTRA_HW_PCIS];
	s16 dual[UTRA_HW_PCIS];
};

/**
 * struct utra_cqi - CQI reporting
 * @due: timeline of the HS-DPCCH subframes of the pattern
 * @first: of the reports that have been settled
 * @later: of those, the ones for the second group of cells
 * @sent: of the reports and their repeats
 * @priority: of the subframes in which CQI goes before the DTX pattern
 * @second_group: the cells whose reports follow those of the others
 * @reported: the cells of the last report
 * @measured: the cells whose @sinr holds measurements
 * @streams: those with a MIMO measurement
 * @valid: the serving cell has a value
 * @cell: by number
 */
struct utra_cqi {
	u32 due;
	u32 first;
	u32 later;
	u32 sent;
	struct utra_timer priority;
	u8 second_group;
	u8 reported;
	u8 measured;
	u8 streams;
	bool valid;
	struct utra_cqi_cell cell[UTRA_HW_HS_CELLS];
};

/* Fills @table for table 7@name; @margin, in micro-dB, is added to each threshold. */
void utra_cqi_table_build(struct utra_cqi_table *table, char name, s32 margin);

/* The bits that a block can carry at this CQI: alone, and as one of two */
unsigned int utra_cqi_bits(const struct utra_cqi_table *table, unsigned int cqi);
unsigned int utra_cqi_dual_bits(const struct utra_cqi_table *table, unsigned int cqi);

int utra_cqi_build(struct utra_plan *plan, struct utra_refusal *why);
void utra_cqi_activate(struct utra_l1 *l1, const struct utra_plan *old, bool new_channel);
void utra_cqi_shift(struct utra_l1 *l1);

/* Restarts the CQI nominal reporting timer in the HS-DPCCH subframe at timeline bit @bit. */
void utra_cqi_give_priority(struct utra_l1 *l1, unsigned int bit);

/* Decides for the HS-DPCCH subframe at @bit, which starts in this slot. */
void utra_cqi_settle(struct utra_l1 *l1, unsigned int bit);

/* The subframes of @horizon that carry a CQI, as far as is known now */
u32 utra_cqi_expected(const struct utra_l1 *l1, u32 horizon);

/* Works out the report that starts in the HS-DPCCH subframe at @bit. */
void utra_cqi_measure(struct utra_l1 *l1, unsigned int bit, const struct utra_input *in);

/* Works out one cell's part of it. */
void utra_cqi_value(struct utra_l1 *l1, unsigned int n, bool type_a, const struct utra_input *in);
void utra_cqi_finish(struct utra_l1 *l1, const struct utra_input *in);
void utra_cqi_snapshot(const struct utra_l1 *l1, struct utra_snapshot *snapshot);

#endif /* UTRA_L1_FDD_CQI_H */
