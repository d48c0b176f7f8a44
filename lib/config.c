// SPDX-License-Identifier: LGPL-2.1-or-later
/* Configuration objects, by number. */
#include "internal.h"

struct utra_config *utra_config_new(void)
{
	return calloc(1, sizeof(struct utra_config));
}

void utra_config_free(struct utra_config *config)
{
	if (config)
		libutra_free(config->entries);
	libutra_free(config);
}

uint32_t utra_config_generation(const struct utra_config *config)
{
	return config->generation;
}

static int compare(const struct libutra_entry *entry, uint32_t section, uint32_t index,
		   uint32_t key)
{
	if (entry->section != section)
		return entry->section < section ? -1 : 1;
	if (entry->index != index)
		return entry->index < index ? -1 : 1;
	return entry->key < key ? -1 : entry->key > key;
}

/* Where the entry is, or belongs */
static size_t locate(const struct utra_config *config, uint32_t section, uint32_t index,
		     uint32_t key)
{
	size_t low = 0, high = config->count;

	while (low < high) {
		size_t middle = low + (high - low) / 2;

		if (compare(&config->entries[middle], section, index, key) < 0)
			low = middle + 1;
		else
			high = middle;
	}
	return low;
}

static struct libutra_entry *find(const struct utra_config *config, uint32_t section,
				  uint32_t index, uint32_t key)
{
	size_t at = locate(config, section, index, key);

	if (at == config->count || compare(&config->entries[at], section, index, key))
		return NULL;
	return &config->entries[at];
}

static struct libutra_entry *find_or_insert(struct utra_config *config, uint32_t section,
					    uint32_t index, uint32_t key)
{
	struct libutra_entry *entry = find(config, section, index, key);
	size_t at = locate(config, section, index, key);

	if (entry)
		return entry;
	if (section <= UTRA_A_SECTION_UNSET || section > (uint16_t)NLA_TYPE_MASK) {
		errno = EINVAL;
		return NULL;
	}
	entry = libutra_extend(config->entries, config->count, sizeof(*entry));
	if (!entry)
		return NULL;

	config->entries = entry;
	entry += at;
	memmove(entry + 1, entry, (config->count++ - at) * sizeof(*entry));
	*entry = (struct libutra_entry){ section, index, key, LIBUTRA_SECTION };
	return entry;
}

int utra_config_add_section(struct utra_config *config, uint32_t section, uint32_t index)
{
	struct libutra_entry *entry = find_or_insert(config, section, index, 0);

	if (!entry)
		return -1;
	if (entry->kind == LIBUTRA_DELETED)
		entry->kind = LIBUTRA_RENEWED;
	return 0;
}

int utra_config_delete_section(struct utra_config *config, uint32_t section, uint32_t index)
{
	struct libutra_entry *entry = find_or_insert(config, section, index, 0);
	size_t end;

	if (!entry)
		return -1;
	entry->kind = LIBUTRA_DELETED;

	end = locate(config, section, index, UINT32_MAX);
	memmove(entry + 1, config->entries + end, (config->count - end) * sizeof(*entry));
	config->count -= config->entries + end - (entry + 1);
	return 0;
}

int libutra_config_put(struct utra_config *config, const struct libutra_entry *entry)
{
	const struct utra_param *known = libutra_key_by_id(entry->section, entry->key);
	struct libutra_entry *place;

	if (!entry->key || entry->key > (uint16_t)NLA_TYPE_MASK)
		return libutra_error(EINVAL);
	/* The module could not tell a number from a list of two. */
	if (known && entry->kind == (known->items ? LIBUTRA_NUMBER : LIBUTRA_LIST))
		return libutra_error(EINVAL);

	if (utra_config_add_section(config, entry->section, entry->index))
		return -1;
	place = find_or_insert(config, entry->section, entry->index, entry->key);
	if (!place)
		return -1;
	*place = *entry;
	return 0;
}

int utra_config_set_number(struct utra_config *config, uint32_t section, uint32_t index,
			   uint32_t key, int32_t value)
{
	struct libutra_entry entry = { section, index, key, LIBUTRA_NUMBER, 1, { value } };

	return libutra_config_put(config, &entry);
}

int utra_config_set_list(struct utra_config *config, uint32_t section, uint32_t index,
			 uint32_t key, const uint16_t *items, size_t count)
{
	struct libutra_entry entry = { section, index, key, LIBUTRA_LIST, count };
	size_t i;

	if (!count || count > UTRA_PARAM_MAX_ITEMS)
		return libutra_error(EINVAL);
	for (i = 0; i < count; i++)
		entry.values[i] = items[i];
	return libutra_config_put(config, &entry);
}

int utra_config_unset(struct utra_config *config, uint32_t section, uint32_t index, uint32_t key)
{
	struct libutra_entry entry = { section, index, key, LIBUTRA_UNSET };

	return libutra_config_put(config, &entry);
}

bool utra_config_has_section(const struct utra_config *config, uint32_t section, uint32_t index)
{
	const struct libutra_entry *entry = find(config, section, index, 0);

	return entry && entry->kind != LIBUTRA_DELETED;
}

int utra_config_get(const struct utra_config *config, uint32_t section, uint32_t index,
		    uint32_t key, int32_t *values, size_t size)
{
	const struct libutra_entry *entry = find(config, section, index, key);

	if (!entry || !entry->count)
		return libutra_error(ENOENT);
	if (entry->count > size)
		return libutra_error(ENOSPC);
	memcpy(values, entry->values, entry->count * sizeof(*values));
	return entry->count;
}

bool utra_config_entry(const struct utra_config *config, size_t position, uint32_t *section,
		       uint32_t *index, uint32_t *key)
{
	if (position >= config->count)
		return false;
	*section = config->entries[position].section;
	*index = config->entries[position].index;
	*key = config->entries[position].key;
	return true;
}
