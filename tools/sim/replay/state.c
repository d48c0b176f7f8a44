// SPDX-License-Identifier: GPL-2.0-only
/* Carries the engine's state from the layout of the host that recorded it into ours. */
#include "recording.h"

#define MAX_FIELDS	4096

int state_layout_read(struct state_layout *layout, const void *data, size_t length,
		      struct diag *diag)
{
	size_t count = length / sizeof(*layout->fields);

	if (length % sizeof(*layout->fields) || count > MAX_FIELDS)
		return diag_set(diag, "the layout of its states is damaged");
	free(layout->fields);
	layout->fields = memcpy(xcalloc(length, 1), data, length);
	layout->count = count;
	return 0;
}

/* The members of one structure, in the element of it that is @shift bytes past the first */
struct scope {
	const struct utra_record_field *first;
	const struct utra_record_field *end;
	u64 shift;
};

struct transfer {
	u8 *to;
	const u8 *from;
	size_t length;
	const char *other_mode;
};

static const struct utra_record_field *next_member(const struct scope *scope,
						   const struct utra_record_field *field)
{
	const struct utra_record_field *next = field + 1;

	while (next < scope->end && next->depth > field->depth)
		next++;
	return next;
}

static const struct utra_record_field *find_member(const struct scope *scope, const char *name)
{
	const struct utra_record_field *field;

	for (field = scope->first; field < scope->end; field = next_member(scope, field))
		if (!strncmp(field->name, name, sizeof(field->name)))
			return field;
	return NULL;
}

static struct scope element(const struct scope *scope, const struct utra_record_field *field, u32 i)
{
	return (struct scope){ field + 1, next_member(scope, field),
			       scope->shift + (u64)i * le32_to_cpu(field->size) };
}

static unsigned int byte_shift(const struct utra_record_field *field, unsigned int byte)
{
	return 8 * (field->flags & UTRA_FIELD_BIG_ENDIAN ? le32_to_cpu(field->size) - 1 - byte : byte);
}

static int move_integer(const struct transfer *t, const struct utra_record_field *to, u64 to_shift,
			const struct utra_record_field *from, u64 from_shift)
{
	u64 source = from_shift + le32_to_cpu(from->offset), value = 0;
	u32 size = le32_to_cpu(from->size), i;

	if (!size || size > sizeof(value) || source + size > t->length)
		return -1;
	for (i = 0; i < size; i++)
		value |= (u64)t->from[source + i] << byte_shift(from, i);
	if (from->flags & UTRA_FIELD_SIGNED && value >> (8 * size - 1))
		value |= ~0ULL << (8 * size - 1);

	for (i = 0; i < le32_to_cpu(to->size); i++)
		t->to[to_shift + le32_to_cpu(to->offset) + i] = value >> byte_shift(to, i);
	return 0;
}

static int move_members(const struct transfer *t, const struct scope *ours,
			const struct scope *theirs)
{
	const struct utra_record_field *to;

	for (to = ours->first; to < ours->end; to = next_member(ours, to)) {
		const struct utra_record_field *from = find_member(theirs, to->name);
		u32 i;

		if (!from || (from->flags ^ to->flags) & UTRA_FIELD_STRUCT ||
		    (!to->depth && !strcmp(to->name, t->other_mode)))
			continue;
		for (i = 0; i < le32_to_cpu(to->count) && i < le32_to_cpu(from->count); i++) {
			struct scope inner = element(ours, to, i), source = element(theirs, from, i);

			if (to->flags & UTRA_FIELD_STRUCT ?
			    move_members(t, &inner, &source) :
			    move_integer(t, to, inner.shift, from, source.shift))
				return -1;
		}
	}
	return 0;
}

int state_load(struct utra_l1 *l1, const struct state_layout *layout, const u8 *bytes,
	       size_t length, struct diag *diag)
{
	struct utra_record *own = xcalloc(utra_record_layout(NULL), 1);
	const struct utra_record_field *end = (const void *)((u8 *)own + utra_record_layout(own));
	struct scope ours = { (const void *)(own + 1), end, 0 };
	struct scope theirs = { layout->fields, layout->fields + layout->count, 0 };
	struct transfer t = {
		.to = (u8 *)l1 + UTRA_STATE_START,
		.from = bytes,
		.length = length,
		/* The two modes' states share their bytes. */
		.other_mode = l1->plan->params.ue.mode == UTRA_UE_MODE_FDD ? "tdd" : "fdd",
	};
	int err;

	memset(t.to, 0, UTRA_STATE_SIZE);
	err = move_members(&t, &ours, &theirs);
	free(own);
	return err ? diag_set(diag, "a state does not fit its layout") : 0;
}
