// SPDX-License-Identifier: GPL-2.0-only
/* Reads a trace back, row by row. */
#include "table.h"

#include <math.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "sim/csv.h"

#define SIZE_LIMIT	MIB(512)
#define LARGEST		1e12

static char *next_line(struct table *table)
{
	char *line;

	do {
		line = text_next_line(&table->text);
	} while (line && !line[strspn(line, " \t")]);
	return line;
}

int table_open(struct table *table, const char *path, struct diag *diag)
{
	const char *why = "not a trace: it has no column n";
	char *line;

	if (text_open(&table->text, path, SIZE_LIMIT, diag))
		return -1;
	line = next_line(table);
	if (line) {
		table->separator = sim_csv_separator(line);
		table->columns = sim_csv_split(line, table->separator, table->name, TABLE_COLUMNS,
					       &why);
		if (table_column(table, "n") >= 0)
			return 0;
	}
	text_error(&table->text, diag, "%s", why);
	table_close(table);
	return -1;
}

void table_close(struct table *table)
{
	text_close(&table->text);
}

int table_next(struct table *table, struct diag *diag)
{
	static char empty[1];
	char *line = next_line(table);
	const char *why;
	int count;

	if (!line)
		return 0;
	count = sim_csv_split(line, table->separator, table->cell, TABLE_COLUMNS, &why);
	if (count < 0 || count > table->columns)
		return text_error(&table->text, diag, "%s",
				  count < 0 ? why : "the row has more cells than the header");
	while (count < table->columns)
		table->cell[count++] = empty;
	return 1;
}

int table_column(const struct table *table, const char *name)
{
	int column;

	for (column = 0; column < table->columns; column++)
		if (!strcasecmp(table->name[column], name))
			return column;
	return -1;
}

bool table_is_number(const char *cell, double *value)
{
	size_t length = strspn(cell, "+-.,0123456789");
	char digits[32], *end, *comma;

	if (!length || cell[length] || length >= sizeof(digits))
		return false;
	memcpy(digits, cell, length + 1);
	comma = strchr(digits, ',');
	if (comma)
		*comma = '.';
	*value = strtod(digits, &end);
	return !*end && fabs(*value) < LARGEST;
}

int table_number(const struct table *table, int column, double *value, struct diag *diag)
{
	*value = NAN;
	if (column < 0 || !*table->cell[column] || table_is_number(table->cell[column], value))
		return 0;
	return text_error(&table->text, diag, "%s '%.40s' is not a number", table->name[column],
			  table->cell[column]);
}

int table_row_number(const struct table *table, int column, double last, double *n,
		     struct diag *diag)
{
	if (table_number(table, column, n, diag))
		return -1;
	if (*n > last && *n == floor(*n))
		return 0;
	return text_error(&table->text, diag, "n must be a whole number, and rise from row to row");
}

double table_row_time(const struct table *table)
{
	int advance = table_column(table, "advance"), gap = table_column(table, "gap");
	bool tdd = advance >= 0 && (*table->cell[advance] || (gap >= 0 && !*table->cell[gap]));
	int muted = table_column(table, "muted");

	return tdd && !(muted >= 0 && *table->cell[muted] == '1') ? 1.0 / 200 : 1.0 / 1500;
}
