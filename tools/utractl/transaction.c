// SPDX-License-Identifier: GPL-2.0-only
/* Configurations between the tools' form and the library's, and committing them. */
#include "utractl/output.h"
#include "utractl/target.h"

static int put_change(struct utra_config *config, const struct config_change *c)
{
	uint16_t items[UTRA_PARAM_MAX_ITEMS];
	u32 section = c->section->id;
	unsigned int i;

	if (c->remove)
		return utra_config_delete_section(config, section, c->index);
	if (!c->key)
		return utra_config_add_section(config, section, c->index);
	if (!c->count)
		return utra_config_unset(config, section, c->index, c->key->id);
	if (!c->key->items)
		return utra_config_set_number(config, section, c->index, c->key->id, c->values[0]);

	for (i = 0; i < c->count; i++)
		items[i] = c->values[i];
	return utra_config_set_list(config, section, c->index, c->key->id, items, c->count);
}

static int put_section(struct utra_config *config, const struct utra_params *params,
		       const struct utra_section *section, u32 index)
{
	struct config_change change = { .section = section, .index = index };
	int err = put_change(config, &change);

	for (change.key = section->params; !err && change.key->name; change.key++) {
		change.count = utra_params_get(params, section, index, change.key, change.values);
		if (change.count)
			err = put_change(config, &change);
	}
	return err;
}

static int report_refusal(const struct target *target, const struct config_patch *patch)
{
	struct utra_refusal why = { .rule = utra_error_message(target->utra) };
	struct diag diag;

	if (errno == EBUSY)
		return fail("cannot configure %s: %s; wait, or replace it with 'config apply'",
			    target->name, why.rule);
	if (!utra_error_key(target->utra, &why.section, &why.index, &why.key))
		return target_fail(target, "configure");
	config_explain(&why, patch, &diag);
	return fail("%s", diag.text);
}

static int commit(const struct transaction *how, const struct utra_config *config,
		  const struct config_patch *patch, bool replace)
{
	unsigned int flags = (replace ? UTRA_APPLY_REPLACE : 0) |
			     (how->dry_run.given ? UTRA_APPLY_DRY_RUN : 0);
	int cfn = how->at.given ? how->at.number : UTRA_APPLY_NOW;
	struct target target;
	uint32_t generation;
	int status;

	status = target_open(&target);
	if (status)
		return status;

	if (utra_config_apply(target.utra, target.id, config, flags, cfn, &generation)) {
		status = report_refusal(&target, patch);
	} else if (output_is_json()) {
		output_open(NULL, OUTPUT_LINE);
		output_title("dev", target.name);
		output_uint("generation", generation);
		output_bool("dry-run", how->dry_run.given);
		output_close();
	}
	target_close(&target);
	return status;
}

static int commit_built(int err, const struct transaction *how, struct utra_config *config,
			const struct config_patch *patch, bool replace)
{
	int status = err ? fail("cannot build the request: %s", strerror(errno)) :
			   commit(how, config, patch, replace);

	utra_config_free(config);
	return status;
}

int transaction_patch(const struct transaction *how, const struct config_patch *patch, bool replace)
{
	struct utra_config *config = must_have(utra_config_new());
	int err = 0;
	size_t i;

	for (i = 0; !err && i < patch->count; i++)
		err = put_change(config, &patch->changes[i]);
	return commit_built(err, how, config, patch, replace);
}

int transaction_replace(const struct transaction *how, const struct utra_params *params)
{
	struct utra_config *config = must_have(utra_config_new());
	const struct utra_section *section;
	int err = 0;
	u32 index;

	for (section = utra_sections; section->name; section++)
		for (index = 0; !err && index < section->count; index++)
			if (utra_params_present(params, section, index))
				err = put_section(config, params, section, index);
	return commit_built(err, how, config, NULL, true);
}

/* Returns false for what this program's descriptions do not cover. */
static bool take_entry(struct utra_params *params, const struct utra_config *config, u32 section_id,
		       u32 index, u32 key_id)
{
	const struct utra_section *section = utra_section_by_id(section_id);
	const struct utra_param *key = section ? utra_param_by_id(section, key_id) : NULL;
	s32 values[UTRA_PARAM_MAX_ITEMS];
	struct utra_refusal why;
	int count;

	if (!key_id)
		return section && !utra_params_add(params, section, index, &why);
	count = utra_config_get(config, section_id, index, key_id, values, ARRAY_SIZE(values));
	return key && count > 0 &&
	       !utra_params_put(params, section, index, key, values, count, &why);
}

int target_read_params(const struct target *target, struct utra_params *params)
{
	struct utra_config *config = utra_config_read(target->utra, target->id);
	size_t unknown = 0, i;
	u32 section, index, key;

	if (!config)
		return target_fail(target, "read the configuration of");
	utra_params_init(params);
	for (i = 0; utra_config_entry(config, i, &section, &index, &key); i++)
		unknown += !take_entry(params, config, section, index, key);
	utra_config_free(config);

	if (unknown)
		message("the module is newer than this program: %zu settings are left out",
			unknown);
	return EXIT_SUCCESS;
}
