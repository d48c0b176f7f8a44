/* SPDX-License-Identifier: GPL-2.0-only */
/* The MAC's side of a cell search: the request, and the events that answer it. */
#ifndef SIM_SEARCH_MAC_H
#define SIM_SEARCH_MAC_H

#include "codes.h"

/* A cell as the events give it: @timing in chips, levels in 0.01 dB and dBm */
struct sim_found_cell {
	int code;
	int timing;
	int ec_io;
	int rscp;
};

/* Whether this command's events report a cell */
bool sim_found_cell(const struct utra_output *out, struct sim_found_cell *cell);

/* This command's first event of @type, or NULL */
const struct utra_hw_event *sim_search_event(const struct utra_output *out, u8 type);

/* The MAC's request for a search; with a negative @code, for all that the configuration allows */
struct utra_hw_request sim_search_request(int code);

#endif /* SIM_SEARCH_MAC_H */
