// SPDX-License-Identifier: LGPL-2.1-or-later
/* Copies the flight recorder into a file, with each configuration before its first use. */
#include <endian.h>
#include <utra_record.h>
#include <utra_recording.h>

#include "internal.h"

/**
 * struct excerpt - an answer to record-get
 * @data: appended to
 * @length: bytes in @data
 * @position: of the answer's first byte
 * @end: the position after the last byte that the kernel has
 * @frozen: the recorder is
 */
struct excerpt {
	char *data;
	size_t length;
	uint32_t position;
	uint32_t end;
	bool frozen;
};

/**
 * struct utra_recording - a file in the making
 * @utra: the connection
 * @device: its number
 * @file: the caller's
 * @reading: @position has been set by an answer
 * @replayable: the last state was written, and every slot since
 * @begun: a state has been written
 * @frozen: at the last update
 * @position: in the ring, of the next record
 * @serial: of the slot after the last one written
 * @in_force: the generation of the last state written
 * @waiting: the generation that waited in the last slot written
 * @slots: written
 * @lost: left out after the first state
 */
struct utra_recording {
	struct utra *utra;
	uint32_t device;
	FILE *file;
	bool reading;
	bool replayable;
	bool begun;
	bool frozen;
	uint32_t position;
	uint32_t serial;
	uint32_t in_force;
	uint32_t waiting;
	uint64_t slots;
	uint64_t lost;
};

static int take_excerpt(const struct nlmsghdr *nlh, void *data)
{
	struct excerpt *excerpt = data;

	libutra_for_each(attr, nlh) {
		size_t length = mnl_attr_get_payload_len(attr);
		char *grown;

		switch (mnl_attr_get_type(attr)) {
		case UTRA_A_POSITION:
			excerpt->position = libutra_attr_uint(attr);
			break;
		case UTRA_A_END:
			excerpt->end = libutra_attr_uint(attr);
			break;
		case UTRA_A_FROZEN:
			excerpt->frozen = true;
			break;
		case UTRA_A_DATA:
			grown = realloc(excerpt->data, excerpt->length + length + 1);
			if (!grown)
				return -1;
			memcpy(grown + excerpt->length, mnl_attr_get_payload(attr), length);
			excerpt->data = grown;
			excerpt->length += length;
			break;
		}
	}
	return 0;
}

static struct nlmsghdr *begin_get(const struct utra_recording *r)
{
	return libutra_begin(r->utra, r->utra->buffer, UTRA_CMD_RECORD_GET, 0, r->device);
}

static int write_record(struct utra_recording *r, uint16_t type, const void *data, uint32_t length)
{
	struct utra_record head = {
		.type = htole16(type),
		.check = htole16(utra_record_check(type, data, length)),
		.length = htole32(length),
	};

	if (fwrite(&head, sizeof(head), 1, r->file) != 1 ||
	    (length && fwrite(data, length, 1, r->file) != 1))
		return libutra_fail(r->utra, errno, NULL);
	return 0;
}

static int copy_record(struct utra_recording *r, const struct utra_record *record)
{
	return write_record(r, le16toh(record->type), record + 1, le32toh(record->length));
}

/* Writes the configuration of *@generation, or with NULL the layout. */
static int copy_side_record(struct utra_recording *r, const uint32_t *generation)
{
	struct excerpt excerpt = { };
	size_t before;
	int err;

	do {
		struct nlmsghdr *nlh = begin_get(r);

		before = excerpt.length;
		mnl_attr_put_u32(nlh, UTRA_A_POSITION, before);
		if (generation)
			mnl_attr_put_u32(nlh, UTRA_A_GENERATION, *generation);
		else
			mnl_attr_put(nlh, UTRA_A_LAYOUT, 0, "");
		err = libutra_talk(r->utra, nlh, take_excerpt, &excerpt);
	} while (!err && excerpt.length > before && excerpt.length < excerpt.end);

	if (!err && (excerpt.length != excerpt.end || excerpt.length < sizeof(struct utra_record)))
		err = libutra_fail(r->utra, EPROTO, "the module sent a broken record");
	if (!err)
		err = copy_record(r, (struct utra_record *)excerpt.data);
	libutra_free(excerpt.data);
	return err;
}

/* Without its configuration nothing can be replayed until a later state. */
static int need_config(struct utra_recording *r, uint32_t generation)
{
	if (!copy_side_record(r, &generation))
		return 0;
	r->replayable = false;
	return errno == ENODATA ? 0 : -1;
}

static int take_state(struct utra_recording *r, const struct utra_record *record)
{
	const struct utra_record_state *state = (const void *)(record + 1);
	uint32_t generation = le32toh(state->generation), serial = le32toh(state->serial);
	struct utra_record_loss loss = { .slots = htole32(serial - r->serial) };
	bool known = r->replayable && generation == r->in_force;

	r->replayable = true;
	if (!known && need_config(r, generation))
		return -1;
	if (!r->replayable)
		return 0;

	if (r->begun && loss.slots) {
		r->lost += serial - r->serial;
		if (write_record(r, UTRA_RECORD_LOSS, &loss, sizeof(loss)))
			return -1;
	}
	r->begun = true;
	r->serial = serial;
	r->in_force = generation;
	r->waiting = 0;
	return copy_record(r, record);
}

static int take_slot(struct utra_recording *r, const struct utra_record *record)
{
	const struct utra_record_slot *slot = (const void *)(record + 1);
	uint32_t waiting = le32toh(slot->waiting);

	if (r->replayable && waiting && waiting != r->waiting && need_config(r, waiting))
		return -1;
	if (!r->replayable)
		return 0;
	r->waiting = waiting;
	r->serial = le32toh(slot->serial) + 1;
	r->slots++;
	return copy_record(r, record);
}

/* Takes the whole records of an excerpt; the next one is asked to start with the rest. */
static int take_records(struct utra_recording *r, const struct excerpt *excerpt)
{
	size_t offset = 0;

	if (excerpt->position != r->position)
		r->replayable = false;

	while (excerpt->length - offset >= sizeof(struct utra_record)) {
		const struct utra_record *record = (const void *)(excerpt->data + offset);
		size_t size = sizeof(*record) + le32toh(record->length);
		int err;

		if (size > excerpt->length - offset)
			break;
		if (le16toh(record->type) == UTRA_RECORD_STATE)
			err = take_state(r, record);
		else if (le16toh(record->type) == UTRA_RECORD_SLOT)
			err = take_slot(r, record);
		else
			err = copy_record(r, record);
		if (err)
			return err;
		offset += size;
	}
	if (excerpt->length && !offset)
		return libutra_fail(r->utra, EPROTO, "the module sent a broken record");
	r->position = excerpt->position + offset;
	r->reading = true;
	return 0;
}

int utra_recording_update(struct utra_recording *r)
{
	bool first = true;
	uint32_t end = 0;

	/* Up to where the ring ended at first, since a running device never stops adding. */
	do {
		struct nlmsghdr *nlh = begin_get(r);
		struct excerpt excerpt = { };
		int err;

		if (r->reading)
			mnl_attr_put_u32(nlh, UTRA_A_POSITION, r->position);
		err = libutra_talk(r->utra, nlh, take_excerpt, &excerpt) ?: take_records(r, &excerpt);
		libutra_free(excerpt.data);
		if (err)
			return err;
		if (first) {
			end = excerpt.end;
			r->frozen = excerpt.frozen;
		}
		first = false;
	} while ((int32_t)(end - r->position) > 0);

	return fflush(r->file) ? libutra_fail(r->utra, errno, NULL) : 0;
}

struct utra_recording *utra_recording_open(struct utra *utra, uint32_t device, FILE *file)
{
	struct utra_record_file head = { .version = htole32(UTRA_RECORD_VERSION) };
	struct utra_recording *r = calloc(1, sizeof(*r));

	if (!r) {
		libutra_fail(utra, errno, NULL);
		return NULL;
	}
	*r = (struct utra_recording){ .utra = utra, .device = device, .file = file };
	memcpy(head.magic, UTRA_RECORD_MAGIC, sizeof(head.magic));

	if (fwrite(&head, sizeof(head), 1, file) != 1)
		libutra_fail(utra, errno, NULL);
	else if (!copy_side_record(r, NULL))
		return r;
	libutra_free(r);
	return NULL;
}

uint64_t utra_recording_slots(const struct utra_recording *r)
{
	return r->slots;
}

uint64_t utra_recording_lost(const struct utra_recording *r)
{
	return r->lost;
}

int utra_recording_frozen(const struct utra_recording *r)
{
	return r->frozen;
}

int utra_recording_close(struct utra_recording *r)
{
	int err = write_record(r, UTRA_RECORD_END, NULL, 0);

	if (!err && fflush(r->file))
		err = libutra_fail(r->utra, errno, NULL);
	libutra_free(r);
	return err;
}

int utra_recorder_rearm(struct utra *utra, uint32_t device)
{
	return libutra_talk(utra, libutra_begin(utra, utra->buffer, UTRA_CMD_RECORD_REARM, 0, device),
			    NULL, NULL);
}
