// SPDX-License-Identifier: GPL-2.0-only
/* Writes a recording, with each configuration before its first use. */
#include "writer.h"

#include <stdio.h>

#include "common/diag.h"
#include "l1/record.h"

/**
 * struct recording_writer - a file in the making
 * @path: its name
 * @file: its stream
 * @error: the errno of the first write that failed, or 0
 * @board: for which the plans were built
 * @generation: of the last configuration written
 * @serial: slots written
 * @record: room for any record
 */
struct recording_writer {
	const char *path;
	FILE *file;
	int error;
	const struct utra_board *board;
	u32 generation;
	u32 serial;
	struct utra_record *record;
};

static void write_bytes(struct recording_writer *w, const void *data, size_t size)
{
	if (!w->error && fwrite(data, size, 1, w->file) != 1)
		w->error = errno;
}

static void write_record(struct recording_writer *w, size_t size)
{
	struct utra_record *head = w->record;

	head->check = cpu_to_le16(utra_record_check(le16_to_cpu(head->type), head + 1,
						    le32_to_cpu(head->length)));
	write_bytes(w, head, size);
}

static void write_config(struct recording_writer *w, const struct utra_plan *plan)
{
	w->generation = plan->generation;
	write_record(w, utra_record_config(w->record, plan, w->board));
}

struct recording_writer *recording_writer_open(const char *path, const struct utra_board *board)
{
	struct utra_record_file head = { .version = cpu_to_le32(UTRA_RECORD_VERSION) };
	FILE *file = fopen(path, "we");
	struct recording_writer *w;

	if (!file) {
		message("cannot write %s: %m", path);
		return NULL;
	}
	w = xcalloc(1, sizeof(*w));
	*w = (struct recording_writer){ .path = path, .file = file, .board = board };
	w->record = xcalloc(sizeof(*w->record) + UTRA_RECORD_MAX_LENGTH, 1);

	memcpy(head.magic, UTRA_RECORD_MAGIC, sizeof(head.magic));
	write_bytes(w, &head, sizeof(head));
	write_record(w, utra_record_layout(w->record));
	return w;
}

void recording_write_start(struct recording_writer *w, const struct utra_l1 *l1)
{
	write_config(w, l1->plan);
	write_record(w, utra_record_state(w->record, l1, w->serial));
}

void recording_write_slot(struct recording_writer *w, const struct utra_plan *waiting,
			  const struct utra_input *in, const struct utra_output *out)
{
	u32 generation = waiting ? waiting->generation : 0;

	if (waiting && generation != w->generation)
		write_config(w, waiting);
	write_record(w, utra_record_slot(w->record, in, out, w->serial++, generation));
}

int recording_writer_close(struct recording_writer *w)
{
	struct utra_record end = {
		.type = cpu_to_le16(UTRA_RECORD_END),
		.check = cpu_to_le16(utra_record_check(UTRA_RECORD_END, NULL, 0)),
	};
	int error;

	write_bytes(w, &end, sizeof(end));
	error = fclose(w->file) && !w->error ? errno : w->error;
	if (error)
		message("cannot write %s: %s", w->path, strerror(error));
	free(w->record);
	free(w);
	return error ? -1 : 0;
}
