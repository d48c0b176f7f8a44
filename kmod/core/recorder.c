// SPDX-License-Identifier: GPL-2.0-only
/*
 * The flight recorder. The slot path writes the ring without regard to readers,
 * who check afterwards that what they copied had not been overwritten.
 */
#include <linux/log2.h>
#include <linux/moduleparam.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/vmalloc.h>

#include "core/device.h"

static unsigned int record_kib = 1024;
module_param(record_kib, uint, 0444);
MODULE_PARM_DESC(record_kib, "Flight recorder of each device, KiB; about 200 a second, 0 for none");

/* One slot's worth, written in one piece. It may run past the ring's end, into spare room. */
#define MAX_WRITE		(UTRA_MAX_SLOT_RECORD + UTRA_MAX_STATE_RECORD)
#define MIN_SIZE		SZ_128K
#define MAX_SIZE		SZ_256M
#define READ_ATTEMPTS		4

enum mode {
	RECORDING,
	FROZEN,
	RESUMING,
};

struct kept_config {
	struct list_head list;
	u32 generation;
	u32 length;
	u64 record[];
};

int utra_recorder_init(struct utra_recorder *rec)
{
	INIT_LIST_HEAD(&rec->configs);
	if (!record_kib)
		return 0;
	rec->size = rounddown_pow_of_two(clamp_t(u64, (u64)record_kib * SZ_1K, MIN_SIZE, MAX_SIZE));
	rec->ring = vzalloc(rec->size + MAX_WRITE);
	return rec->ring ? 0 : -ENOMEM;
}

/* What the allocator sets aside, which can be twice the length */
static size_t config_room(const struct kept_config *config)
{
	return kmalloc_size_roundup(sizeof(*config) + config->length);
}

static void drop_config(struct utra_recorder *rec, struct kept_config *config)
{
	rec->config_bytes -= config_room(config);
	list_del(&config->list);
	kvfree(config);
}

void utra_recorder_free(struct utra_recorder *rec)
{
	struct kept_config *config, *next;

	list_for_each_entry_safe(config, next, &rec->configs, list)
		drop_config(rec, config);
	vfree(rec->ring);
}

static u8 *write_pointer(const struct utra_recorder *rec)
{
	return rec->ring + (rec->head & (rec->size - 1));
}

static void publish(struct utra_recorder *rec, u32 length)
{
	u32 end = (rec->head & (rec->size - 1)) + length;

	if (unlikely(end > rec->size))
		memcpy(rec->ring, rec->ring + rec->size, end - rec->size);
	/* Pairs with the acquire in utra_recorder_read_ring(). */
	smp_store_release(&rec->head, rec->head + length);
}

static void write_state(struct utra_device *dev)
{
	struct utra_recorder *rec = &dev->recorder;
	u32 position = rec->head;

	publish(rec, utra_record_state(write_pointer(rec), &dev->l1, rec->serial));
	WRITE_ONCE(rec->state_at[rec->n_states % UTRA_RECORDER_STATES], position);
	/* Pairs with the acquire in oldest_state(). */
	smp_store_release(&rec->n_states, rec->n_states + 1);
	WRITE_ONCE(rec->last_generation, max(rec->last_generation, dev->l1.plan->generation));
}

static bool link_failed(const struct utra_output *out)
{
	const struct utra_hw_event *event = out->events.event;
	unsigned int i;

	for (i = 0; i < UTRA_HW_EVENTS && event[i].type; i++)
		if (event[i].type == UTRA_EVENT_RADIO_LINK_FAILURE && !event[i].index)
			return true;
	return false;
}

void utra_recorder_slot(struct utra_device *dev, u32 waiting)
{
	struct utra_recorder *rec = &dev->recorder;
	u32 mode = READ_ONCE(rec->mode), serial = rec->serial++;
	u32 last_state;

	if (unlikely(!rec->ring || mode == FROZEN))
		return;
	if (unlikely(mode == RESUMING)) {
		write_state(dev);
		WRITE_ONCE(rec->mode, RECORDING);
		return;
	}

	publish(rec, utra_record_slot(write_pointer(rec), &dev->in, &dev->out, serial, waiting));
	if (unlikely(waiting))
		WRITE_ONCE(rec->last_generation, waiting);

	last_state = rec->state_at[(rec->n_states - 1) % UTRA_RECORDER_STATES];
	if (unlikely(le16_to_cpu(dev->out.command.ext) & UTRA_HW_EXT_EVENTS) && link_failed(&dev->out))
		WRITE_ONCE(rec->mode, FROZEN);
	else if (unlikely(rec->head - last_state >= rec->size / UTRA_RECORDER_STATES))
		write_state(dev);
}

bool utra_recorder_frozen(const struct utra_recorder *rec)
{
	return READ_ONCE(rec->mode) == FROZEN;
}

void utra_recorder_rearm(struct utra_recorder *rec)
{
	if (utra_recorder_frozen(rec))
		WRITE_ONCE(rec->mode, RESUMING);
}

static struct kept_config *find_config(const struct utra_recorder *rec, u32 generation)
{
	struct kept_config *config;

	list_for_each_entry_reverse(config, &rec->configs, list)
		if (config->generation == generation)
			return config;
	return NULL;
}

/* Configurations take no more room than the ring, but for those in use or in a frozen ring. */
static void prune_configs(struct utra_device *dev, u32 newest)
{
	const struct utra_plan *in_force = READ_ONCE(dev->in_force);
	struct utra_recorder *rec = &dev->recorder;
	struct kept_config *config, *next;

	list_for_each_entry_safe(config, next, &rec->configs, list) {
		if (rec->config_bytes <= rec->size || config->generation + 1 >= newest)
			return;
		if (in_force && config->generation == in_force->generation)
			continue;
		if (!utra_recorder_frozen(rec) || config->generation > READ_ONCE(rec->last_generation))
			drop_config(rec, config);
	}
}

/* With no memory for it the call goes on, and a reader counts its slots as lost. */
void utra_recorder_keep_config(struct utra_device *dev, const struct utra_plan *plan)
{
	struct utra_recorder *rec = &dev->recorder;
	struct kept_config *config;
	size_t length;

	lockdep_assert_held(&dev->lock);
	if (!rec->ring)
		return;

	length = utra_record_config(NULL, plan, &dev->board);
	config = kvmalloc(struct_size(config, record, length / sizeof(u64)),
			  GFP_KERNEL | __GFP_NOWARN);
	if (!config)
		return;
	config->generation = plan->generation;
	config->length = utra_record_config(config->record, plan, &dev->board);
	list_add_tail(&config->list, &rec->configs);
	rec->config_bytes += config_room(config);
	prune_configs(dev, plan->generation);
}

void utra_recorder_start(struct utra_device *dev)
{
	struct utra_recorder *rec = &dev->recorder;

	if (!find_config(rec, dev->l1.plan->generation))
		utra_recorder_keep_config(dev, dev->l1.plan);
	if (!rec->ring || utra_recorder_frozen(rec))
		return;
	write_state(dev);
	WRITE_ONCE(rec->mode, RECORDING);
}

static bool intact(const struct utra_recorder *rec, u32 position)
{
	return READ_ONCE(rec->head) - position <= rec->size - MAX_WRITE;
}

/* It leaves the writer a sixteenth of the ring to go, so that a reader can get ahead. */
static u32 oldest_state(const struct utra_recorder *rec)
{
	/* Pairs with the release in write_state(). */
	u32 count = smp_load_acquire(&rec->n_states), i;

	for (i = count - min_t(u32, count, UTRA_RECORDER_STATES - 1); i != count; i++) {
		u32 position = READ_ONCE(rec->state_at[i % UTRA_RECORDER_STATES]);

		if (READ_ONCE(rec->head) - position <=
		    rec->size - MAX_WRITE - rec->size / UTRA_RECORDER_STATES)
			return position;
	}
	return READ_ONCE(rec->head);
}

int utra_recorder_read_ring(const struct utra_recorder *rec, bool oldest,
			    struct utra_excerpt *excerpt)
{
	u32 room = excerpt->length, attempt;

	if (!rec->ring)
		return -EOPNOTSUPP;

	for (attempt = 0; attempt < READ_ATTEMPTS; attempt++) {
		u32 offset, first;

		if (oldest || !intact(rec, excerpt->position))
			excerpt->position = oldest_state(rec);
		/* Pairs with the release in publish(). */
		excerpt->end = smp_load_acquire(&rec->head);
		excerpt->length = min(room, excerpt->end - excerpt->position);

		offset = excerpt->position & (rec->size - 1);
		first = min(excerpt->length, rec->size - offset);
		memcpy(excerpt->data, rec->ring + offset, first);
		memcpy(excerpt->data + first, rec->ring, excerpt->length - first);
		/* Had the writer come round to those bytes, the head would show it by now. */
		smp_rmb();
		if (intact(rec, excerpt->position))
			return 0;
	}
	return -EAGAIN;
}

static void cut(const void *record, u32 length, struct utra_excerpt *excerpt)
{
	excerpt->end = length;
	excerpt->position = min(excerpt->position, length);
	excerpt->length = min(excerpt->length, length - excerpt->position);
	memcpy(excerpt->data, record + excerpt->position, excerpt->length);
}

int utra_recorder_read_config(const struct utra_recorder *rec, u32 generation,
			      struct utra_excerpt *excerpt)
{
	const struct kept_config *config = find_config(rec, generation);

	if (!config)
		return -ENODATA;
	cut(config->record, config->length, excerpt);
	return 0;
}

int utra_recorder_read_layout(struct utra_excerpt *excerpt)
{
	void *record = kvmalloc(utra_record_layout(NULL), GFP_KERNEL);

	if (!record)
		return -ENOMEM;
	cut(record, utra_record_layout(record), excerpt);
	kvfree(record);
	return 0;
}
