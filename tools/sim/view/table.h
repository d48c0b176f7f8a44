/* SPDX-License-Identifier: GPL-2.0-only */
/* Reads a trace back, row by row. */
#ifndef SIM_VIEW_TABLE_H
#define SIM_VIEW_TABLE_H

#include "common/text.h"

#define TABLE_COLUMNS	512

/**
 * struct table - a trace being read; all its strings last until it is closed
 * @text: the file
 * @separator: of its cells
 * @columns: length of @name and of @cell
 * @name: the header
 * @cell: the row last read; an empty cell is ""
 */
struct table {
	struct text text;
	char separator;
	int columns;
	char *name[TABLE_COLUMNS];
	char *cell[TABLE_COLUMNS];
};

/* After a failure there is nothing to close. */
int table_open(struct table *table, const char *path, struct diag *diag);
void table_close(struct table *table);

/* Returns 1 for a row, 0 at the end, or -1. */
int table_next(struct table *table, struct diag *diag);

/* The position of a column, or -1 */
int table_column(const struct table *table, const char *name);

/* Whether @cell is a number, with a decimal point or comma; if so, it goes to @value. */
bool table_is_number(const char *cell, double *value);

/* The cell's number, or NAN if it is empty or @column is -1 */
int table_number(const struct table *table, int column, double *value, struct diag *diag);

/* The same for column n, whose number must be whole and above the @last row's */
int table_row_number(const struct table *table, int column, double last, double *n,
		     struct diag *diag);

/* Seconds in a row: a slot, or in a TDD trace a sub-frame. Call it with the first row read. */
double table_row_time(const struct table *table);

#endif /* SIM_VIEW_TABLE_H */
