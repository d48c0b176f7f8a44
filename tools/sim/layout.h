/* SPDX-License-Identifier: GPL-2.0-only */
/* Where the files that come with utra-sim are, in a source tree or installed. Free each result. */
#ifndef SIM_LAYOUT_H
#define SIM_LAYOUT_H

/* utra-vm; $UTRA_VM names another. */
char *sim_runner_path(void);

/* A file under dts/ or tools/sim/, named as from the top of the source tree */
char *sim_shipped_path(const char *name);

#endif /* SIM_LAYOUT_H */
