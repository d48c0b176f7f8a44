// SPDX-License-Identifier: GPL-2.0-only
/* Validating a configuration on a host, with the engine's own rules. */
#include "common/config.h"
#include "l1/l1.h"

const struct utra_board config_any_board = { .max_power = 33000, .capabilities = U32_MAX };

/* The engine cannot tell a key of the other mode at its default from one that was left out. */
static int check_modes(const struct utra_params *params, const struct config_patch *patch,
		       struct utra_refusal *why)
{
	size_t i;

	for (i = 0; patch && i < patch->count; i++) {
		const struct config_change *change = &patch->changes[i];
		const struct utra_param *key = change->key;

		if (key && change->count && key->mode != UTRA_ANY_MODE && key->mode != params->ue.mode)
			return utra_refusal_set(why, change->section->id, change->index, key->id,
						key->wrong_mode);
	}
	return 0;
}

int config_validate(const struct utra_params *params, const struct config_patch *patch,
		    struct diag *diag)
{
	struct utra_plan *plan = xcalloc(1, sizeof(*plan));
	struct utra_refusal why;
	int err;

	memcpy(&plan->params, params, sizeof(*params));
	plan->activation_cfn = UTRA_NEXT_FRAME;
	err = check_modes(params, patch, &why) ?: utra_plan_build(plan, &config_any_board, &why);
	free(plan);
	return err ? config_explain(&why, patch, diag) : 0;
}

int config_load(struct utra_params *params, const char *path, struct diag *diag)
{
	struct config_patch patch = { 0 };
	int err = config_patch_read(&patch, path, diag);

	if (!err) {
		utra_params_init(params);
		config_patch_apply(&patch, params);
		err = config_validate(params, &patch, diag);
	}
	config_patch_free(&patch);
	return err;
}
