/* SPDX-License-Identifier: GPL-2.0-only */
/* The syntax of one line of a CSV file. */
#ifndef SIM_CSV_H
#define SIM_CSV_H

/* The first comma or semicolon outside quotes; failing that a tab, or else '\0' */
char sim_csv_separator(const char *line);

/*
 * Cuts @line in place into cells that are unquoted and trimmed. Returns how many,
 * less any empty ones at the end; or -1 and the cause in @why.
 */
int sim_csv_split(char *line, char separator, char **cell, int max, const char **why);

#endif /* SIM_CSV_H */
