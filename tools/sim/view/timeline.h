/* SPDX-License-Identifier: GPL-2.0-only */
/* What a plot shows, taken from a trace. */
#ifndef SIM_VIEW_TIMELINE_H
#define SIM_VIEW_TIMELINE_H

#include <stdio.h>

#include "table.h"

enum timeline_series {
	SERIES_TOTAL,
	SERIES_DPCCH,
	SERIES_PREAMBLE,
	SERIES_SIR,
	SERIES_SIR_TARGET,
	SERIES_UPLINK_SIR,
	SERIES_UPLINK_TARGET,
	SERIES_CQI,
	SERIES_ADVANCE,
	SERIES_UPLINK_GAP,
	SERIES_DOWNLINK_GAP,
	SERIES_SENT,
	SERIES_EDCH,
	SERIES_RX_DPCH,
	SERIES_MONITOR,
	SERIES_COLUMNS,

	/* From the words of the harq column */
	SERIES_ACK = SERIES_COLUMNS,
	SERIES_NACK,
	SERIES_AMBLE,
	SERIES_COUNT,
};

/**
 * struct timeline_row - a row of the trace
 * @n: its number
 * @event: its events, or ""
 * @value: by enum timeline_series; NAN where there is none
 */
struct timeline_row {
	double n;
	const char *event;
	float value[SERIES_COUNT];
};

/**
 * struct timeline - rows in rising order; there is at least one
 * @title: any text
 * @row_time: seconds
 * @count: length of @rows
 * @rows: they point into the table that they came from
 */
struct timeline {
	const char *title;
	double row_time;
	size_t count;
	struct timeline_row *rows;
};

void timeline_draw(const struct timeline *timeline, FILE *out);

#endif /* SIM_VIEW_TIMELINE_H */
