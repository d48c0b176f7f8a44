// SPDX-License-Identifier: GPL-2.0-only
/*
 * The input is damage to a sound recording, behind valid checksums. Each record
 * is decoded or refused with a reason. The engine does not run on the result.
 */
#include "common/config.h"
#include "l1/l1.h"
#include "random/dice.h"
#include "sim/replay/recording.h"
#include "support/fuzz.h"

#define RECORDS	4

/* @start has the offset of each record, and then the size. */
struct tape {
	u64 words[1 << 15];
	size_t start[RECORDS + 1];
};

static struct utra_plan plan;
static struct utra_l1 l1;

static void make_tape(struct tape *tape)
{
	const struct utra_record_file head = { UTRA_RECORD_MAGIC, cpu_to_le32(UTRA_RECORD_VERSION) };
	struct utra_input in = { .report.ext = cpu_to_le16(U16_MAX), .host_request[0].type = 1 };
	struct utra_output out = { .command.ext = cpu_to_le16(U16_MAX) };
	u8 *bytes = (u8 *)tape->words;
	size_t *at = tape->start;
	struct utra_refusal why;
	struct diag diag;

	fuzz_assert(!config_load(&plan.params, SCENARIOS "/hspa-call.ini", &diag));
	fuzz_assert(!utra_plan_build(&plan, &config_any_board, &why));
	utra_l1_start(&l1, &plan, &(struct utra_start){ });

	memcpy(bytes, &head, sizeof(head));
	at[0] = sizeof(head);
	at[1] = at[0] + utra_record_layout(bytes + at[0]);
	at[2] = at[1] + utra_record_config(bytes + at[1], &plan, &config_any_board);
	at[3] = at[2] + utra_record_state(bytes + at[2], &l1, 0);
	at[4] = at[3] + utra_record_slot(bytes + at[3], &in, &out, 0, 0);
}

static void damage(u8 *bytes, const size_t *start, struct dice *dice)
{
	while (dice->left) {
		u32 record = dice_below(dice, RECORDS);
		size_t offset = start[record] + dice_below(dice, start[record + 1] - start[record]);

		bytes[offset] = dice_below(dice, U8_MAX + 1);
	}
}

static void set_checksums(u8 *bytes, size_t offset, size_t size)
{
	while (offset + sizeof(struct utra_record) <= size) {
		struct utra_record *head = (void *)(bytes + offset);
		u32 length = le32_to_cpu(head->length);

		offset += sizeof(*head);
		if (length % 8 || length > size - offset)
			return;
		head->check = cpu_to_le16(utra_record_check(le16_to_cpu(head->type), head + 1, length));
		offset += length;
	}
}

static int decode(const struct recording *r, struct state_layout *layout, struct diag *diag)
{
	const size_t head = sizeof(struct utra_record_state);
	struct utra_record_slot slot;
	struct utra_output out;
	struct utra_input in;

	switch (r->type) {
	case UTRA_RECORD_LAYOUT:
		return state_layout_read(layout, r->data, r->length, diag);
	case UTRA_RECORD_CONFIG:
		return recording_config(r, &plan, diag);
	case UTRA_RECORD_STATE:
		if (r->length < head || !layout->count)
			return 0;
		return state_load(&l1, layout, (const u8 *)r->data + head, r->length - head, diag);
	case UTRA_RECORD_SLOT:
		return recording_slot(r, &slot, &in, &out, diag);
	default:
		return 0;
	}
}

/* Returns the number of records decoded. */
static int read_tape(const struct tape *sound, struct dice *dice)
{
	size_t size = sound->start[RECORDS];
	u8 *bytes = memcpy(xcalloc(size, 1), sound->words, size);
	struct state_layout layout = { };
	struct diag diag = { };
	struct recording r;
	int records = 0, more;
	FILE *file;

	damage(bytes, sound->start, dice);
	set_checksums(bytes, sound->start[0], size);
	file = fmemopen(bytes, size, "r");
	fuzz_assert(!recording_open(&r, file, &diag));
	while ((more = recording_next(&r, &diag)) > 0 && !decode(&r, &layout, &diag))
		records++;
	fuzz_assert(!more || *diag.text);

	free(layout.fields);
	recording_close(&r);
	fclose(file);
	free(bytes);
	return records;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	static struct tape sound;

	if (!sound.start[0]) {
		make_tape(&sound);
		fuzz_assert(read_tape(&sound, &(struct dice){ }) == RECORDS);
	}
	read_tape(&sound, &(struct dice){ .data = data, .left = size });
	return 0;
}
