// SPDX-License-Identifier: GPL-2.0-only
/* Makes the records of uapi/utra_record.h. */
#include "l1/record.h"

#define PADDED(length)	(((length) + 7) & ~(size_t)7)

#if __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
#define FIELD_UNSIGNED	UTRA_FIELD_BIG_ENDIAN
#else
#define FIELD_UNSIGNED	0
#endif
#define FIELD_SIGNED	(FIELD_UNSIGNED | UTRA_FIELD_SIGNED)
#define FIELD_LITTLE	0
#define FIELD_STRUCT	UTRA_FIELD_STRUCT

struct utra_state_field {
	const char *name;
	u16 offset;
	u16 size;
	u16 count;
	u8 depth;
	u8 flags;
};

#define MEMBER_SIZE(member)	sizeof(((struct utra_l1 *)0)->member)
#define FIELD(depth, KIND, name, whole, element) \
	{ #name, offsetof(struct utra_l1, whole) - UTRA_STATE_START, MEMBER_SIZE(element), \
	  MEMBER_SIZE(whole) / MEMBER_SIZE(element), depth, FIELD_##KIND }

#include "l1/state_fields.h"

/* Heads the @length bytes that follow @to, and returns the size of the whole. */
static size_t seal(void *to, u16 type, size_t length)
{
	if (to)
		*(struct utra_record *)to = (struct utra_record){
			.type = cpu_to_le16(type),
			.length = cpu_to_le32(length),
		};
	return sizeof(struct utra_record) + length;
}

static void *payload(void *to, size_t offset)
{
	return (u8 *)to + sizeof(struct utra_record) + offset;
}

/* For the functions that only measure when they get NULL */
static void *payload_if_any(void *to, size_t offset)
{
	return to ? payload(to, offset) : NULL;
}

size_t utra_record_layout(void *to)
{
	struct utra_record_field *field = payload_if_any(to, 0);
	unsigned int i, j;

	for (i = 0; field && i < ARRAY_SIZE(state_fields); i++, field++) {
		const struct utra_state_field *own = &state_fields[i];

		*field = (struct utra_record_field){
			.offset = cpu_to_le32(own->offset),
			.size = cpu_to_le32(own->size),
			.count = cpu_to_le32(own->count),
			.depth = own->depth,
			.flags = own->flags,
		};
		for (j = 0; j < sizeof(field->name) - 1 && own->name[j]; j++)
			field->name[j] = own->name[j];
	}
	return seal(to, UTRA_RECORD_LAYOUT, ARRAY_SIZE(state_fields) * sizeof(*field));
}

static size_t put_key(void *to, u16 section, u16 index, u16 key, const s32 *values, u16 count)
{
	size_t length = PADDED(count * sizeof(__le32));
	struct utra_record_key *head = to;
	unsigned int i;

	if (head) {
		__le32 *value = (__le32 *)(head + 1);

		*head = (struct utra_record_key){ cpu_to_le16(section), cpu_to_le16(index),
						  cpu_to_le16(key), cpu_to_le16(count) };
		for (i = 0; i < length / sizeof(*value); i++)
			value[i] = cpu_to_le32(i < count ? values[i] : 0);
	}
	return sizeof(*head) + length;
}

/* Defaults are written too, so that a later release may change its own. */
static size_t put_section(void *record, size_t length, const struct utra_params *params,
			  const struct utra_section *section, u32 index)
{
	const struct utra_param *key;

	length += put_key(payload_if_any(record, length), section->id, index, 0, NULL, 0);
	for (key = section->params; key->name; key++) {
		s32 values[UTRA_PARAM_MAX_ITEMS];
		unsigned int count = utra_params_get(params, section, index, key, values);

		if (count)
			length += put_key(payload_if_any(record, length), section->id, index,
					  key->id, values, count);
	}
	return length;
}

size_t utra_record_config(void *to, const struct utra_plan *plan, const struct utra_board *board)
{
	struct utra_record_config *config = payload_if_any(to, 0);
	const struct utra_section *section;
	size_t length = sizeof(*config);
	u32 index;

	if (config)
		*config = (struct utra_record_config){
			.generation = cpu_to_le32(plan->generation),
			.activation_cfn = cpu_to_le32(plan->activation_cfn),
			.max_power = cpu_to_le32(board->max_power),
			.capabilities = cpu_to_le32(board->capabilities),
		};
	for (section = utra_sections; section->name; section++)
		for (index = 0; index < section->count; index++)
			if (utra_params_in_force(&plan->params, section, index))
				length = put_section(to, length, &plan->params, section, index);
	return seal(to, UTRA_RECORD_CONFIG, length);
}

size_t utra_record_state(void *to, const struct utra_l1 *l1, u32 serial)
{
	struct utra_record_state *state = payload(to, 0);
	u8 *bytes = (u8 *)(state + 1);

	*state = (struct utra_record_state){
		.serial = cpu_to_le32(serial),
		.generation = cpu_to_le32(l1->plan->generation),
		.bank = cpu_to_le32(l1->plan->bank),
	};
	memcpy(bytes, (const u8 *)l1 + UTRA_STATE_START, UTRA_STATE_SIZE);
	memset(bytes + UTRA_STATE_SIZE, 0, PADDED(UTRA_STATE_SIZE) - UTRA_STATE_SIZE);
	return seal(to, UTRA_RECORD_STATE, sizeof(*state) + PADDED(UTRA_STATE_SIZE));
}

static size_t put_part(void *to, u16 type, const void *data, size_t length)
{
	memcpy(payload(to, 0), data, length);
	return seal(to, type, length);
}

static size_t put_extensions(void *to, size_t length, const struct utra_input *in,
			     const struct utra_output *out)
{
#define PUT_REPORT_EXT(bit, NAME, name) \
	if (le16_to_cpu(in->report.ext) & BIT(bit)) \
		length += put_part(payload(to, length), UTRA_RECORD_REPORT_EXT + (bit), \
				   &in->name, sizeof(in->name));
#define PUT_COMMAND_EXT(bit, NAME, name) \
	if (le16_to_cpu(out->command.ext) & BIT(bit)) \
		length += put_part(payload(to, length), UTRA_RECORD_COMMAND_EXT + (bit), \
				   &out->name, sizeof(out->name));

	UTRA_HW_REPORT_EXTS(PUT_REPORT_EXT)
	UTRA_HW_COMMAND_EXTS(PUT_COMMAND_EXT)
	return length;
}

size_t utra_record_slot(void *to, const struct utra_input *in, const struct utra_output *out,
			u32 serial, u32 waiting)
{
	struct utra_record_slot *slot = payload(to, 0);
	size_t length = sizeof(*slot);

	slot->serial = cpu_to_le32(serial);
	slot->waiting = cpu_to_le32(waiting);
	slot->report = in->report;
	slot->command = out->command;
	if (unlikely(in->host_request[0].type))
		length += put_part(payload(to, length), UTRA_RECORD_REQUESTS, in->host_request,
				   sizeof(in->host_request));
	if (in->report.ext | out->command.ext)
		length = put_extensions(to, length, in, out);
	return seal(to, UTRA_RECORD_SLOT, length);
}
