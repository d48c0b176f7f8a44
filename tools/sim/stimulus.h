/* SPDX-License-Identifier: GPL-2.0-only */
/* A stimulus: read from CSV as a whole, then played to the topics row by row. */
#ifndef SIM_STIMULUS_H
#define SIM_STIMULUS_H

#include "common/text.h"
#include "topic.h"

#define SIM_STIMULUS_SIZE_LIMIT	MIB(256)

/* A topic's share of a stimulus */
struct sim_track {
	const struct sim_topic *topic;
	struct sim_series *series;
	size_t n_series;
	void *state;
};

/**
 * struct sim_stimulus - a stimulus
 * @track: one for each topic
 * @n_tracks: length of @track
 * @rows: one more than the number of the last row
 * @modes: a bit for each enum utra_ue_mode that it suits. Narrow it before reading,
 *	if the mode is known: a column of another mode is then refused.
 * @telling: the column that narrowed @modes, or NULL
 */
struct sim_stimulus {
	struct sim_track *track;
	size_t n_tracks;
	u32 rows;
	unsigned int modes;
	const char *telling;
};

/* Makes one with no cells, which plays a good, quiet downlink. */
void sim_stimulus_init(struct sim_stimulus *stimulus);
void sim_stimulus_free(struct sim_stimulus *stimulus);

/* Fill an empty one from a file ("-" is stdin) or a text. Free it after a failure too. */
int sim_stimulus_load(struct sim_stimulus *stimulus, const char *path, struct diag *diag);
int sim_stimulus_parse(struct sim_stimulus *stimulus, struct text *text, struct diag *diag);

/* For a mode that was not known at the time of reading: returns -1 unless the columns suit it. */
int sim_stimulus_check_mode(const struct sim_stimulus *stimulus, int mode, struct diag *diag);

/* Goes back to row 0. */
void sim_stimulus_rewind(struct sim_stimulus *stimulus);

/* Run the topics' hooks for a row, before and after its exchange. They fill in the rest of @p. */
void sim_stimulus_report(struct sim_stimulus *stimulus, struct sim_play *p);
void sim_stimulus_command(struct sim_stimulus *stimulus, struct sim_play *p);

#endif /* SIM_STIMULUS_H */
