/* SPDX-License-Identifier: GPL-2.0-only */
/* The flight recorder: the last seconds of slots, with what it takes to replay them. */
#ifndef UTRA_CORE_RECORDER_H
#define UTRA_CORE_RECORDER_H

#include <linux/list.h>

#include "l1/record.h"

struct utra_device;

#define UTRA_RECORDER_STATES	16

/**
 * struct utra_recorder - a ring of records, and the configurations that they name
 * @ring: NULL if the recorder is off. Its writer owns the engine too.
 * @size: of @ring, a power of two
 * @head: bytes written so far, modulo 2^32
 * @serial: slots so far
 * @mode: recording, frozen, or to resume with the next slot
 * @n_states: states written so far
 * @state_at: the positions of the latest
 * @last_generation: the newest configuration that the ring names
 * @configs: oldest first; under the device's lock
 * @config_bytes: the memory that they take
 */
struct utra_recorder {
	u8 *ring;
	u32 size;
	u32 head;
	u32 serial;
	u32 mode;
	u32 n_states;
	u32 state_at[UTRA_RECORDER_STATES];
	u32 last_generation;
	struct list_head configs;
	size_t config_bytes;
};

/**
 * struct utra_excerpt - bytes of the ring, or of one record
 * @data: the caller's buffer
 * @length: its size, and then the bytes put there
 * @position: of the first byte wanted, and then of the first given
 * @end: the position after the last byte that there is
 * @frozen: the recorder was, before any of it was read
 */
struct utra_excerpt {
	void *data;
	u32 length;
	u32 position;
	u32 end;
	bool frozen;
};

int utra_recorder_init(struct utra_recorder *rec);
void utra_recorder_free(struct utra_recorder *rec);

/* Context: The slot path, after the doorbell. @waiting is the generation staged, or 0. */
void utra_recorder_slot(struct utra_device *dev, u32 waiting);

/* The rest are for processes that hold the device's lock. */
void utra_recorder_keep_config(struct utra_device *dev, const struct utra_plan *plan);
/* Call it after utra_l1_start(), before the slot path has the engine. */
void utra_recorder_start(struct utra_device *dev);
bool utra_recorder_frozen(const struct utra_recorder *rec);
void utra_recorder_rearm(struct utra_recorder *rec);

/* With @oldest, or if the position has been overwritten, it starts at the oldest state. */
int utra_recorder_read_ring(const struct utra_recorder *rec, bool oldest,
			    struct utra_excerpt *excerpt);
int utra_recorder_read_config(const struct utra_recorder *rec, u32 generation,
			      struct utra_excerpt *excerpt);
int utra_recorder_read_layout(struct utra_excerpt *excerpt);

#endif /* UTRA_CORE_RECORDER_H */
