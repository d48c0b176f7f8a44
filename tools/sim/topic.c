// SPDX-License-Identifier: GPL-2.0-only
/* The topics, put in order. */
#include "alloc.h"
#include "topic.h"

#define FDD_ROWS_PER_FRAME	15

const struct utra_name sim_level_words[] = { { UTRA_HW_NO_LEVEL, "none" }, { } };

static int by_order(const void *a, const void *b)
{
	const struct sim_topic *x = *(const struct sim_topic *const *)a;
	const struct sim_topic *y = *(const struct sim_topic *const *)b;

	return x->order != y->order ? x->order - y->order : strcmp(x->name, y->name);
}

const struct sim_topic *const *sim_topic_list(void)
{
	static const struct sim_topic **list;
	size_t count = sim_registry_size(sim_topics);

	if (!list) {
		list = xcalloc(count + 1, sizeof(*list));
		for (size_t i = 0; i < count; i++)
			list[i] = sim_registry_entry(sim_topics, i);
		qsort(list, count, sizeof(*list), by_order);
	}
	return list;
}

const char *sim_mode_name(int mode)
{
	return mode == UTRA_UE_MODE_LCR_TDD ? "lcr-tdd" : "fdd";
}

unsigned int sim_rows_per_frame(const struct utra_hw_setup *setup)
{
	for (const struct sim_topic *const *topic = sim_topic_list(); *topic; topic++)
		if ((*topic)->rows_per_frame && sim_topic_runs(*topic, setup))
			return (*topic)->rows_per_frame;
	return FDD_ROWS_PER_FRAME;
}
