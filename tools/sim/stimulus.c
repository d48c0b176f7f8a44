// SPDX-License-Identifier: GPL-2.0-only
/* Playing a stimulus to the topics. */
#include "stimulus.h"

void sim_stimulus_init(struct sim_stimulus *stimulus)
{
	const struct sim_topic *const *topics = sim_topic_list();

	*stimulus = (struct sim_stimulus){ .n_tracks = sim_registry_size(sim_topics) };
	stimulus->modes = sim_mode_set(UTRA_ANY_MODE);
	stimulus->track = xcalloc(stimulus->n_tracks, sizeof(*stimulus->track));

	for (size_t i = 0; i < stimulus->n_tracks; i++) {
		struct sim_track *track = &stimulus->track[i];

		track->topic = topics[i];
		while (topics[i]->inputs && topics[i]->inputs[track->n_series].name)
			track->n_series++;
		track->series = xcalloc(track->n_series, sizeof(*track->series));
		track->state = xcalloc(topics[i]->state_size, 1);
	}
}

void sim_stimulus_free(struct sim_stimulus *stimulus)
{
	for (size_t i = 0; i < stimulus->n_tracks; i++) {
		struct sim_track *track = &stimulus->track[i];

		for (size_t k = 0; k < track->n_series; k++)
			free(track->series[k].sample);
		free(track->series);
		free(track->state);
	}
	free(stimulus->track);
}

void sim_stimulus_rewind(struct sim_stimulus *stimulus)
{
	for (size_t i = 0; i < stimulus->n_tracks; i++) {
		struct sim_track *track = &stimulus->track[i];

		for (size_t k = 0; k < track->n_series; k++)
			track->series[k].taken = 0;
		memset(track->state, 0, track->topic->state_size);
	}
}

static void call(const struct sim_track *track, void (*hook)(const struct sim_play *p),
		 struct sim_play *p)
{
	if (!hook || !sim_topic_runs(track->topic, p->setup))
		return;

	p->series = track->series;
	p->state = track->state;
	hook(p);
}

void sim_stimulus_report(struct sim_stimulus *stimulus, struct sim_play *p)
{
	for (size_t i = 0; i < stimulus->n_tracks; i++)
		call(&stimulus->track[i], stimulus->track[i].topic->report, p);
}

void sim_stimulus_command(struct sim_stimulus *stimulus, struct sim_play *p)
{
	for (size_t i = 0; i < stimulus->n_tracks; i++)
		call(&stimulus->track[i], stimulus->track[i].topic->command, p);
}
