/* SPDX-License-Identifier: GPL-2.0-only */
/* Working for as long as another program runs. */
#ifndef SIM_WRAP_H
#define SIM_WRAP_H

/*
 * Runs @program, unless that is NULL, and calls @work, which returns 0 once @signals
 * is readable. Returns an exit status when the program ends, @work fails or we are
 * told to end.
 */
int sim_wrap(char **program, int signals, int (*work)(void *data, int signals), void *data);

#endif /* SIM_WRAP_H */
