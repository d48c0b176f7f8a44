// SPDX-License-Identifier: GPL-2.0-only
/* The MAC's side of a cell search: the request, and the events that answer it. */
#include "mac.h"

struct utra_hw_request sim_search_request(int code)
{
	return (struct utra_hw_request){
		.type = code < 0 ? UTRA_REQUEST_SEARCH : UTRA_REQUEST_SEARCH_CODE,
		.flags = UTRA_HW_REQ_EARLIEST,
		.value = cpu_to_le16(code < 0 ? 0 : code),
	};
}

const struct utra_hw_event *sim_search_event(const struct utra_output *out, u8 type)
{
	if (!(le16_to_cpu(out->command.ext) & UTRA_HW_EXT_EVENTS))
		return NULL;
	for (int i = 0; i < UTRA_HW_EVENTS; i++)
		if (out->events.event[i].type == type)
			return &out->events.event[i];
	return NULL;
}

bool sim_found_cell(const struct utra_output *out, struct sim_found_cell *cell)
{
	const struct utra_hw_event *e = sim_search_event(out, UTRA_EVENT_CELL_FOUND);

	if (!e || sim_search_event(out, UTRA_EVENT_CELL_RSCP) != e + 3)
		return false;
	*cell = (struct sim_found_cell){
		.code = le16_to_cpu(e[0].value),
		.timing = e[1].index * SIM_SLOT_CHIPS + le16_to_cpu(e[1].value),
		.ec_io = utra_level(e[2].value),
		.rscp = utra_level(e[3].value),
	};
	return true;
}
