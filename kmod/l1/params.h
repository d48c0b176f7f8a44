/* SPDX-License-Identifier: GPL-2.0-only */
/* A configuration's values, read and written through their descriptions. */
#ifndef UTRA_L1_PARAMS_H
#define UTRA_L1_PARAMS_H

#include <utra_schema.h>

#include "l1/structs.h"

/* A scalar with no value holds the least number of its type; a list is empty. */
#define utra_given(x) \
	((x) != (sizeof(x) == 1 ? S8_MIN : sizeof(x) == 2 ? S16_MIN : S32_MIN))

/* In a field of a struct utra_snapshot that does not apply */
#define UTRA_ABSENT	S32_MIN

/**
 * struct utra_refusal - why a value or a configuration is refused
 * @rule: a static sentence that names the keys and the rule
 * @section: UTRA_A_SECTION_*
 * @index: the section's instance
 * @key: the attribute within the section, or 0 for the section as a whole
 */
struct utra_refusal {
	const char *rule;
	u32 section;
	u32 index;
	u32 key;
};

static inline int utra_refusal_set(struct utra_refusal *why, u32 section, u32 index, u32 key,
				   const char *rule)
{
	*why = (struct utra_refusal){ rule, section, index, key };
	return -EINVAL;
}

/* Both evaluate to -EINVAL: return utra_refuse(why, DTX, 0, CYCLE_2, "..."); */
#define utra_refuse(why, SECTION, index, KEY, rule) \
	utra_refusal_set(why, UTRA_A_SECTION_##SECTION, index, UTRA_A_##SECTION##_##KEY, rule)
#define utra_refuse_section(why, SECTION, index, rule) \
	utra_refusal_set(why, UTRA_A_SECTION_##SECTION, index, 0, rule)

/* These two return NULL for an unknown attribute. */
const struct utra_section *utra_section_by_id(u32 id);
const struct utra_param *utra_param_by_id(const struct utra_section *section, u32 id);

/* Makes a configuration with no section present and every key at its default. */
void utra_params_init(struct utra_params *params);

/* Adding keeps the values of a section that is there; removing resets them. */
int utra_params_add(struct utra_params *params, const struct utra_section *section, u32 index,
		    struct utra_refusal *why);
int utra_params_remove(struct utra_params *params, const struct utra_section *section, u32 index,
		       struct utra_refusal *why);

/* Checks and stores a value of @count numbers, and adds its section. 0 numbers unset the key. */
int utra_params_put(struct utra_params *params, const struct utra_section *section, u32 index,
		    const struct utra_param *key, const s32 *values, unsigned int count,
		    struct utra_refusal *why);

/* Whether a section is present, or is implied and belongs to the configuration's mode */
bool utra_params_in_force(const struct utra_params *params, const struct utra_section *section,
			  u32 index);
bool utra_params_present(const struct utra_params *params, const struct utra_section *section,
			 u32 index);

/*
 * Reads up to UTRA_PARAM_MAX_ITEMS numbers and returns how many: 0 if the key
 * is unset or belongs to another mode. @index must be below the section's count.
 */
unsigned int utra_params_get(const struct utra_params *params, const struct utra_section *section,
			     u32 index, const struct utra_param *key, s32 *values);

/* Refuses a missing key, and a section or key of another mode. */
int utra_params_check(const struct utra_params *params, struct utra_refusal *why);

#endif /* UTRA_L1_PARAMS_H */
