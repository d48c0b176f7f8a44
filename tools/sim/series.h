/* SPDX-License-Identifier: GPL-2.0-only */
/* The cells of one stimulus column that are not empty, by rising row. */
#ifndef SIM_SERIES_H
#define SIM_SERIES_H

#include "l1/types.h"

struct sim_sample {
	u32 row;
	s32 value;
};

/* @taken counts the samples that sim_series_take() and sim_series_level() have passed. */
struct sim_series {
	struct sim_sample *sample;
	size_t count;
	size_t taken;
};

/* The next sample not yet taken, if it is in row @upto or earlier; else NULL */
static inline const struct sim_sample *sim_series_take(struct sim_series *series, u32 upto)
{
	if (series->taken == series->count || series->sample[series->taken].row > upto)
		return NULL;
	return &series->sample[series->taken++];
}

/* The last value given up to @row, or @otherwise. Rows must not go back. */
static inline s32 sim_series_level(struct sim_series *series, u32 row, s32 otherwise)
{
	while (sim_series_take(series, row))
		;
	return series->taken ? series->sample[series->taken - 1].value : otherwise;
}

/* The value in @row itself, or @otherwise. Rows must not go back. */
static inline s32 sim_series_value(struct sim_series *series, u32 row, s32 otherwise)
{
	s32 value = sim_series_level(series, row, otherwise);

	return series->taken && series->sample[series->taken - 1].row == row ? value : otherwise;
}

/* For a topic's check: whether the row just read has a cell in this column */
static inline bool sim_series_has(const struct sim_series *series, u32 row)
{
	return series->count && series->sample[series->count - 1].row == row;
}

#endif /* SIM_SERIES_H */
