/* SPDX-License-Identifier: GPL-2.0-only */
/* The accelerator's receiver of the E-HICH, E-RGCH and E-AGCH (TS 25.211 7.10 to 7.12). */
#ifndef SIM_EDCH_RX_H
#define SIM_EDCH_RX_H

#include "l1/engine.h"

#define SIM_FREQUENCIES		2
#define SIM_EDCH_RX_SLOTS	32

/**
 * struct sim_edch_rx - the receiver; all zero at the start
 * @short_tti: the TTI is 2 ms
 * @common: the resource, if the channel is a common E-DCH
 * @origin: the number of some slot with which an uplink frame starts
 * @due: what the reports to come will hold, by slot number
 */
struct sim_edch_rx {
	bool short_tti;
	struct utra_hw_common_hich common;
	u32 origin;
	u64 due[SIM_FREQUENCIES][SIM_EDCH_RX_SLOTS];
};

/**
 * struct sim_edch_burst - one subframe or frame of a control channel
 * @offset: units from the start of the slot in which it starts
 * @slots: its length
 * @namesake: slots from there to the uplink subframe or frame that has its number
 */
struct sim_edch_burst {
	int offset;
	int slots;
	int namesake;
};

/* Takes the timing from a command and the bank that it names. */
void sim_edch_rx_follow(struct sim_edch_rx *rx, const struct utra_hw_setup *setup,
			const struct utra_output *out, u32 number);

/* Whether @channel exists and has a @burst that starts during slot @number */
bool sim_edch_starts(const struct sim_edch_rx *rx, const struct utra_hw_edch_set *set,
		     unsigned int channel, u32 number, struct sim_edch_burst *burst);

/* Holds the @value of a @burst that starts during slot @number until it has ended. */
void sim_edch_rx_put(struct sim_edch_rx *rx, unsigned int frequency, unsigned int channel,
		     u32 number, const struct sim_edch_burst *burst, int value);
void sim_edch_rx_report(struct sim_edch_rx *rx, struct utra_input *in, u32 number);

static inline bool sim_has_secondary(const struct utra_output *out)
{
	return le16_to_cpu(out->command.ext) & UTRA_HW_EXT_SECONDARY;
}

/* The UTRA_HW_EDCH_* bits of a @frequency */
static inline u32 sim_edch_flags(const struct utra_output *out, unsigned int frequency)
{
	if (!frequency)
		return le32_to_cpu(out->command.edch.flags);
	return sim_has_secondary(out) ? le32_to_cpu(out->secondary.edch.flags) : 0;
}

static inline unsigned int sim_edch_cell(const struct utra_hw_edch_set *set, unsigned int channel)
{
	return channel == UTRA_HW_E_AGCH ? set->serving : channel % UTRA_HW_EDCH_CELLS;
}

#endif /* SIM_EDCH_RX_H */
