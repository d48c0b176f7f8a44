// SPDX-License-Identifier: LGPL-2.1-or-later
/* The status and the counters. */
#include "internal.h"

struct field {
	uint32_t id;
	int64_t value;
};

struct fields {
	struct field *field;
	size_t count;
};

struct bucket {
	uint32_t from;
	uint64_t wake_ups;
	uint64_t runs;
};

/**
 * struct utra_values - one answer
 * @names: the descriptions of its fields
 * @nest: the attribute that holds them
 * @body: the fields
 * @header: the numbers beside @nest
 * @bucket: the histograms
 * @n_buckets: length of @bucket
 */
struct utra_values {
	const struct utra_param *names;
	uint16_t nest;
	struct fields body;
	struct fields header;
	struct bucket *bucket;
	size_t n_buckets;
};

static int add_field(struct fields *fields, const struct nlattr *attr, bool is_signed)
{
	struct field *field = libutra_extend(fields->field, fields->count, sizeof(*field));
	uint64_t value = libutra_attr_uint(attr);

	if (!field)
		return -1;
	fields->field = field;
	field += fields->count++;
	field->id = mnl_attr_get_type(attr);
	field->value = is_signed ? (int32_t)value : (int64_t)value;
	return 0;
}

static int get_field(const struct fields *fields, uint32_t id, int64_t *value)
{
	size_t i;

	for (i = 0; i < fields->count; i++) {
		if (fields->field[i].id == id) {
			*value = fields->field[i].value;
			return 0;
		}
	}
	return libutra_error(ENOENT);
}

/* Status fields are s32, counters are u64, and padding is empty. */
static int read_body(struct fields *body, const struct nlattr *nest)
{
	libutra_for_each_nested(attr, nest) {
		size_t length = mnl_attr_get_payload_len(attr);

		if (length && add_field(body, attr, length == sizeof(int32_t)))
			return -1;
	}
	return 0;
}

static int read_bucket(struct utra_values *values, const struct nlattr *nest)
{
	struct bucket *bucket = libutra_extend(values->bucket, values->n_buckets, sizeof(*bucket));

	if (!bucket)
		return -1;
	values->bucket = bucket;
	bucket += values->n_buckets++;
	*bucket = (struct bucket){ };
	libutra_for_each_nested(attr, nest) {
		if (mnl_attr_get_type(attr) == UTRA_A_BUCKET_FROM)
			bucket->from = libutra_attr_uint(attr);
		else if (mnl_attr_get_type(attr) == UTRA_A_BUCKET_WAKE_UPS)
			bucket->wake_ups = libutra_attr_uint(attr);
		else if (mnl_attr_get_type(attr) == UTRA_A_BUCKET_RUNS)
			bucket->runs = libutra_attr_uint(attr);
	}
	return 0;
}

static int read_values(const struct nlmsghdr *nlh, void *data)
{
	struct utra_values *values = data;

	libutra_for_each(attr, nlh) {
		int err;

		if (mnl_attr_get_type(attr) == values->nest)
			err = read_body(&values->body, attr);
		else if (mnl_attr_get_type(attr) == UTRA_A_BUCKET)
			err = read_bucket(values, attr);
		else
			err = add_field(&values->header, attr, false);
		if (err)
			return err;
	}
	return 0;
}

static struct utra_values *fetch(struct utra *utra, uint32_t device, uint8_t command, uint16_t nest,
				 const struct utra_param *names)
{
	struct nlmsghdr *nlh = libutra_begin(utra, utra->buffer, command, 0, device);
	struct utra_values *values = calloc(1, sizeof(*values));

	if (!values) {
		libutra_fail(utra, ENOMEM, NULL);
		return NULL;
	}
	values->names = names;
	values->nest = nest;
	if (!libutra_talk(utra, nlh, read_values, values))
		return values;
	utra_values_free(values);
	return NULL;
}

struct utra_values *utra_status_read(struct utra *utra, uint32_t device)
{
	return fetch(utra, device, UTRA_CMD_STATUS_GET, UTRA_A_STATUS, utra_status_fields);
}

struct utra_values *utra_stats_read(struct utra *utra, uint32_t device)
{
	return fetch(utra, device, UTRA_CMD_STATS_GET, UTRA_A_COUNTERS, utra_counter_fields);
}

void utra_values_free(struct utra_values *values)
{
	if (!values)
		return;
	libutra_free(values->body.field);
	libutra_free(values->header.field);
	libutra_free(values->bucket);
	libutra_free(values);
}

int utra_values_get(const struct utra_values *values, uint32_t field, int64_t *value)
{
	return get_field(&values->body, field, value);
}

int utra_values_get_by_name(const struct utra_values *values, const char *name, int64_t *value)
{
	const struct utra_param *field;

	for (field = values->names; field->name; field++)
		if (!strcmp(field->name, name))
			return get_field(&values->body, field->id, value);
	return libutra_error(ENOENT);
}

bool utra_values_entry(const struct utra_values *values, size_t position, uint32_t *field,
		       int64_t *value)
{
	if (position >= values->body.count)
		return false;
	*field = values->body.field[position].id;
	*value = values->body.field[position].value;
	return true;
}

bool utra_values_bucket(const struct utra_values *values, size_t position, uint32_t *from,
			uint64_t *wake_ups, uint64_t *runs)
{
	if (position >= values->n_buckets)
		return false;
	*from = values->bucket[position].from;
	*wake_ups = values->bucket[position].wake_ups;
	*runs = values->bucket[position].runs;
	return true;
}

int utra_values_get_header(const struct utra_values *values, uint32_t attribute, uint32_t *value)
{
	int64_t found;

	if (get_field(&values->header, attribute, &found))
		return -1;
	*value = found;
	return 0;
}
