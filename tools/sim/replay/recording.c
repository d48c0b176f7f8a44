// SPDX-License-Identifier: GPL-2.0-only
/* Reads a recording's records. */
#include "recording.h"

#include "l1/l1.h"

int recording_open(struct recording *r, FILE *file, struct diag *diag)
{
	struct utra_record_file head;

	*r = (struct recording){ .file = file, .next = sizeof(head) };
	if (fread(&head, sizeof(head), 1, file) != 1 ||
	    memcmp(head.magic, UTRA_RECORD_MAGIC, sizeof(head.magic)))
		return diag_set(diag, "%s", ferror(file) ? strerror(errno) :
				"not a recording; 'utractl record' makes one");
	if (le32_to_cpu(head.version) != UTRA_RECORD_VERSION)
		return diag_set(diag, "format version %u needs a later utra-sim; this reads %u",
				le32_to_cpu(head.version), UTRA_RECORD_VERSION);
	r->data = xcalloc(UTRA_RECORD_MAX_LENGTH, 1);
	return 0;
}

void recording_close(struct recording *r)
{
	free(r->data);
}

static int refuse_record(const struct recording *r, struct diag *diag)
{
	return diag_set(diag, "the record at byte %llu is damaged", (unsigned long long)r->offset);
}

int recording_next(struct recording *r, struct diag *diag)
{
	struct utra_record head;

	r->offset = r->next;
	if (fread(&head, sizeof(head), 1, r->file) == 1) {
		r->type = le16_to_cpu(head.type);
		r->length = le32_to_cpu(head.length);
		r->next += sizeof(head) + r->length;
		if (r->length > UTRA_RECORD_MAX_LENGTH || r->length % 8)
			return refuse_record(r, diag);
		if (fread(r->data, 1, r->length, r->file) == r->length)
			return le16_to_cpu(head.check) == utra_record_check(r->type, r->data, r->length) ?
			       1 : refuse_record(r, diag);
	}
	return ferror(r->file) ? diag_set(diag, "%s", strerror(errno)) : 0;
}

static int apply_key(struct utra_params *params, const struct utra_record_key *head,
		     struct diag *diag)
{
	const struct utra_section *section = utra_section_by_id(le16_to_cpu(head->section));
	u32 id = le16_to_cpu(head->key), index = le16_to_cpu(head->index), i;
	const struct utra_param *key = section ? utra_param_by_id(section, id) : NULL;
	const __le32 *raw = (const __le32 *)(head + 1);
	s32 values[UTRA_PARAM_MAX_ITEMS];
	struct utra_refusal why;

	if (!section || (id && !key) || le16_to_cpu(head->count) > UTRA_PARAM_MAX_ITEMS)
		return diag_set(diag, "a configuration has key %u of section %u, which needs a later utra-sim",
				id, le16_to_cpu(head->section));
	for (i = 0; i < le16_to_cpu(head->count); i++)
		values[i] = le32_to_cpu(raw[i]);
	if (key ? utra_params_put(params, section, index, key, values, i, &why) :
		  utra_params_add(params, section, index, &why))
		return diag_set(diag, "a configuration is refused: %s", why.rule);
	return 0;
}

int recording_config(const struct recording *r, struct utra_plan *plan, struct diag *diag)
{
	const struct utra_record_config *config = r->data;
	size_t offset = sizeof(*config);
	struct utra_refusal why;
	struct utra_board board;

	if (r->length < offset)
		return refuse_record(r, diag);
	plan->generation = le32_to_cpu(config->generation);
	plan->activation_cfn = le32_to_cpu(config->activation_cfn);
	board = (struct utra_board){
		.max_power = le32_to_cpu(config->max_power),
		.capabilities = le32_to_cpu(config->capabilities),
	};

	utra_params_init(&plan->params);
	while (offset < r->length) {
		const struct utra_record_key *head = (const void *)((const u8 *)r->data + offset);

		offset += sizeof(*head) + DIV_ROUND_UP(le16_to_cpu(head->count), 2) * sizeof(u64);
		if (offset > r->length)
			return refuse_record(r, diag);
		if (apply_key(&plan->params, head, diag))
			return -1;
	}
	if (utra_plan_build(plan, &board, &why))
		return diag_set(diag, "a configuration is refused: %s", why.rule);
	return 0;
}

/* Extensions only grow: a shorter one is padded with zeros, and a longer one cut. */
static void take_part(const struct utra_record *part, struct utra_input *in,
		      struct utra_output *out)
{
	size_t length = le32_to_cpu(part->length);

#define TAKE(type, member) \
	case type: \
		memcpy(&(member), part + 1, min_t(size_t, length, sizeof(member))); \
		break;
#define TAKE_REPORT_EXT(bit, NAME, name)	TAKE(UTRA_RECORD_REPORT_EXT + (bit), in->name)
#define TAKE_COMMAND_EXT(bit, NAME, name)	TAKE(UTRA_RECORD_COMMAND_EXT + (bit), out->name)

	switch (le16_to_cpu(part->type)) {
	TAKE(UTRA_RECORD_REQUESTS, in->host_request)
	UTRA_HW_REPORT_EXTS(TAKE_REPORT_EXT)
	UTRA_HW_COMMAND_EXTS(TAKE_COMMAND_EXT)
	}
}

int recording_slot(const struct recording *r, struct utra_record_slot *slot, struct utra_input *in,
		   struct utra_output *out, struct diag *diag)
{
	size_t offset = sizeof(*slot);

	if (r->length < offset)
		return refuse_record(r, diag);
	*slot = *(const struct utra_record_slot *)r->data;
	*in = (struct utra_input){ .report = slot->report };
	*out = (struct utra_output){ .command = slot->command };

	while (offset < r->length) {
		const struct utra_record *part = (const void *)((const u8 *)r->data + offset);
		size_t length = le32_to_cpu(part->length);

		offset += sizeof(*part);
		if (length % 8 || length > r->length - offset)
			return refuse_record(r, diag);
		take_part(part, in, out);
		offset += length;
	}
	return 0;
}
