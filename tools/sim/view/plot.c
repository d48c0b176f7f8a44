// SPDX-License-Identifier: GPL-2.0-only
/* utra-sim plot: from a trace to an SVG timeline. */
#include <strings.h>

#include "sim/command.h"
#include "timeline.h"

static const char *const column_names[SERIES_COLUMNS] = {
	[SERIES_TOTAL] = "total_dbm",
	[SERIES_DPCCH] = "dpcch_dbm",
	[SERIES_PREAMBLE] = "preamble_dbm",
	[SERIES_SIR] = "sir",
	[SERIES_SIR_TARGET] = "sir_target",
	[SERIES_UPLINK_SIR] = "nb_sir_db0",
	[SERIES_UPLINK_TARGET] = "nb_target_db",
	[SERIES_CQI] = "cqi",
	[SERIES_ADVANCE] = "advance",
	[SERIES_UPLINK_GAP] = "gap",
	[SERIES_DOWNLINK_GAP] = "dl_gap",
	[SERIES_SENT] = "dpcch",
	[SERIES_EDCH] = "a_ec",
	[SERIES_RX_DPCH] = "rx_dpch",
	[SERIES_MONITOR] = "monitor",
};

static u32 first_row, row_count = U32_MAX;
static const char *title;

struct columns {
	int n;
	int harq;
	int event;
	int series[SERIES_COLUMNS];
};

static int read_row(const struct table *table, const struct columns *columns,
		    struct timeline_row *row, struct diag *diag)
{
	const char *harq = columns->harq < 0 ? "" : table->cell[columns->harq];
	double value;
	int i;

	for (i = 0; i < SERIES_COLUMNS; i++) {
		if (table_number(table, columns->series[i], &value, diag))
			return -1;
		row->value[i] = value;
	}
	row->value[SERIES_ACK] = !strcasecmp(harq, "ACK");
	row->value[SERIES_NACK] = !strcasecmp(harq, "NACK");
	row->value[SERIES_AMBLE] = !strcasecmp(harq, "PRE") || !strcasecmp(harq, "POST");
	row->event = columns->event < 0 ? "" : table->cell[columns->event];
	return 0;
}

static int read_rows(struct table *table, struct timeline *timeline, struct diag *diag)
{
	struct columns columns = {
		.n = table_column(table, "n"),
		.harq = table_column(table, "harq"),
		.event = table_column(table, "event"),
	};
	double n, last = -1;
	int more, i;

	for (i = 0; i < SERIES_COLUMNS; i++)
		columns.series[i] = table_column(table, column_names[i]);

	for (; (more = table_next(table, diag)) > 0; last = n) {
		size_t count = timeline->count;

		if (table_row_number(table, columns.n, last, &n, diag))
			return -1;
		if (last < 0)
			timeline->row_time = table_row_time(table);
		if (n < first_row)
			continue;
		if (n - first_row >= row_count)
			break;

		if (!(count & (count - 1)))
			timeline->rows = xreallocarray(timeline->rows, 2 * count, sizeof(*timeline->rows));
		timeline->rows[timeline->count++].n = n;
		if (read_row(table, &columns, &timeline->rows[count], diag))
			return -1;
	}
	if (more >= 0 && !timeline->count)
		return diag_at(diag, table->text.name, 0, "it has no row from %u on", first_row);
	return more < 0 ? -1 : 0;
}

static int plot(struct sim_options *options, char **operands)
{
	struct timeline timeline = { .title = title ?: file_name(*operands) };
	struct table table;
	struct diag diag;
	int err;

	if (table_open(&table, *operands, &diag))
		return fail("%s", diag.text);
	err = read_rows(&table, &timeline, &diag);
	if (!err)
		timeline_draw(&timeline, stdout);
	free(timeline.rows);
	table_close(&table);
	return err ? fail("%s", diag.text) : EXIT_SUCCESS;
}

static int set_from(struct sim_options *options, const char *arg)
{
	return sim_option_count("from", arg, 0, U32_MAX, &first_row);
}

static int set_slots(struct sim_options *options, const char *arg)
{
	return sim_option_count("slots", arg, 1, U32_MAX, &row_count);
}

static int set_title(struct sim_options *options, const char *arg)
{
	title = arg;
	return 0;
}

static const struct sim_command plot_command = {
	.name = "plot",
	.operands = "TRACE",
	.help = "draw a trace as an SVG timeline",
	.example = "utra-sim plot call.csv --from 3000 --slots 300 > call.svg",
	.min_operands = 1,
	.max_operands = 1,
	.options = (const struct sim_option[]){
		{ "from", "N", "begin with this row", set_from },
		{ "slots", "N", "draw this many rows", set_slots },
		{ "title", "TEXT", "in place of the file's name", set_title },
		{ }
	},
	.run = plot,
};
SIM_COMMAND(plot_command);
