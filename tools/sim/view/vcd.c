// SPDX-License-Identifier: GPL-2.0-only
/* utra-sim vcd: from a trace to a value change dump (IEEE 1364), with GTKWave's strings. */
#include <ctype.h>
#include <math.h>
#include <stdio.h>

#include "sim/command.h"
#include "table.h"

/* A column has the widest type that any of its cells needs. */
enum type {
	UNUSED,
	WIRE,
	REAL,
	STRING,
};

struct dump {
	struct table table;
	double row_time;
	size_t rows;
	/* Of all rows, one after the other */
	const char **cells;
	enum type type[TABLE_COLUMNS];
};

static enum type type_of(const char *cell)
{
	double value;

	if (!*cell)
		return UNUSED;
	if (!strcmp(cell, "0") || !strcmp(cell, "1"))
		return WIRE;
	return table_is_number(cell, &value) ? REAL : STRING;
}

static int read_all(struct dump *d, struct diag *diag)
{
	struct table *table = &d->table;
	int time = table_column(table, "n"), more, i;
	double n, last = -1;

	for (; (more = table_next(table, diag)) > 0; d->rows++, last = n) {
		if (table_row_number(table, time, last, &n, diag))
			return -1;
		if (!d->rows)
			d->row_time = table_row_time(table);
		if (!(d->rows & (d->rows - 1)))
			d->cells = xreallocarray(d->cells, d->rows ? 2 * d->rows : 1,
						 table->columns * sizeof(*d->cells));
		for (i = 0; i < table->columns; i++) {
			enum type type = type_of(table->cell[i]);

			d->cells[d->rows * table->columns + i] = table->cell[i];
			d->type[i] = max_t(int, d->type[i], type);
		}
	}
	return more;
}

/* A name or a string is one word, and must not pass for a keyword. */
static void put_word(const char *text)
{
	for (; *text; text++)
		putchar(isalnum((unsigned char)*text) || strchr("-:/.", *text) ? *text : '_');
}

static void declare(const struct dump *d)
{
	static const char *const kinds[] = { [WIRE] = "wire 1", "real 64", "string 1" };
	int i;

	puts("$timescale 1 ns $end\n$scope module utra $end");
	for (i = 0; i < d->table.columns; i++) {
		if (!d->type[i])
			continue;
		printf("$var %s c%d ", kinds[d->type[i]], i);
		put_word(*d->table.name[i] ? d->table.name[i] : "unnamed");
		puts(" $end");
	}
	puts("$upscope $end\n$enddefinitions $end");
}

static void change(enum type type, int column, const char *cell)
{
	double value;

	if (type == WIRE) {
		printf("%cc%d\n", *cell ?: 'x', column);
	} else if (type == REAL) {
		printf("r%.16g c%d\n", table_is_number(cell, &value) ? value : NAN, column);
	} else if (type == STRING) {
		putchar('s');
		put_word(*cell ? cell : "-");
		printf(" c%d\n", column);
	}
}

static void write_all(const struct dump *d)
{
	int columns = d->table.columns, time = table_column(&d->table, "n"), i;
	const char **cell = d->cells;
	double n = -1;
	size_t row;

	declare(d);
	for (row = 0; row < d->rows; row++, cell += columns) {
		table_is_number(cell[time], &n);
		printf("#%.0f\n", n * d->row_time * 1e9);
		for (i = 0; i < columns; i++)
			if (!row || strcmp(cell[i], cell[i - columns]))
				change(d->type[i], i, cell[i]);
	}
	printf("#%.0f\n", (n + 1) * d->row_time * 1e9);
}

static int vcd(struct sim_options *options, char **operands)
{
	struct dump d = { };
	struct diag diag;
	int err;

	if (table_open(&d.table, *operands, &diag))
		return fail("%s", diag.text);
	err = read_all(&d, &diag);
	if (!err)
		write_all(&d);
	free(d.cells);
	table_close(&d.table);
	return err ? fail("%s", diag.text) : EXIT_SUCCESS;
}

static const struct sim_command vcd_command = {
	.name = "vcd",
	.operands = "TRACE",
	.help = "write a trace as a value change dump, for GTKWave",
	.example = "utra-sim vcd call.csv > call.vcd",
	.min_operands = 1,
	.max_operands = 1,
	.run = vcd,
};
SIM_COMMAND(vcd_command);
