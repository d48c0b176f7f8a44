// SPDX-License-Identifier: GPL-2.0-only
/* The downlink's quality over the windows of 4.3.1.2. */
#include "l1/fdd/quality.h"

/* A field that should be there and was not measured is as good as a guess. */
#define GUESS	(UTRA_HW_ERROR_SCALE / 2)

void utra_quality_reset(struct utra_quality *quality, bool perfect)
{
	unsigned int i;

	/* The slots are not read until their window is full. */
	memset(quality, 0, perfect ? sizeof(*quality) : offsetof(struct utra_quality, slot));
	if (!perfect)
		return;
	for (i = 0; i < UTRA_QUALITY_FRAMES; i++)
		quality->frame[i].slots = UTRA_FRAME_SLOTS;
	quality->frames.slots = UTRA_QUALITY_FRAMES * UTRA_FRAME_SLOTS;
	quality->slots.slots = UTRA_QUALITY_SLOTS;
}

void utra_quality_add(struct utra_quality *quality, u16 tpc_error)
{
	u16 error = min_t(u16, tpc_error, GUESS);
	u16 *oldest = &quality->slot[quality->next_slot];

	quality->partial.sum += error;
	quality->partial.slots++;

	if (likely(quality->slots.slots == UTRA_QUALITY_SLOTS))
		quality->slots.sum -= *oldest;
	else
		quality->slots.slots++;
	quality->slots.sum += error;
	*oldest = error;
	if (++quality->next_slot == UTRA_QUALITY_SLOTS)
		quality->next_slot = 0;
}

void utra_quality_end_frame(struct utra_quality *quality)
{
	struct utra_errors *oldest = &quality->frame[quality->next_frame];

	quality->frames.sum += quality->partial.sum - oldest->sum;
	quality->frames.slots += quality->partial.slots - oldest->slots;
	*oldest = quality->partial;
	quality->partial = (struct utra_errors){ };
	quality->next_frame = (quality->next_frame + 1) % UTRA_QUALITY_FRAMES;
}

struct utra_errors utra_quality_recent(const struct utra_quality *quality, unsigned int frames)
{
	struct utra_errors errors = { };

	for (; frames; frames--) {
		unsigned int i = (quality->next_frame - frames) % UTRA_QUALITY_FRAMES;

		errors.sum += quality->frame[i].sum;
		errors.slots += quality->frame[i].slots;
	}
	return errors;
}
