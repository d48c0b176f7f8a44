// SPDX-License-Identifier: GPL-2.0-only
/* The interpreter of the mapping tables. */
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "rule.h"

void rrc_refuse(struct rrc_import *import, const char *format, ...)
{
	va_list args;

	if (*import->error)
		return;
	va_start(args, format);
	vsnprintf(import->error, sizeof(import->error), format, args);
	va_end(args);
}

void rrc_refuse_tdd(struct rrc_import *import, struct ie *ie)
{
	rrc_refuse(import, "it is for TDD");
}

int rrc_need(struct rrc_import *import, struct ie *scope, const char *path, int min, int max)
{
	const struct ie *ie = ie_find(scope, path);

	if (!ie)
		rrc_refuse(import, "%s is missing", path);
	else if (ie->value < min || ie->value > max)
		rrc_refuse(import, "%s is %d, not %d to %d", ie->name, ie->value, min, max);
	else
		return ie->value;
	return min;
}

static const struct utra_param *rule_key(const struct rrc_rule *rule)
{
	return utra_param_by_id(utra_section_by_id(rule->section), rule->key);
}

static void put(struct rrc_import *import, const struct rrc_rule *rule, struct ie *ie,
		const s32 *values, unsigned int count)
{
	const struct utra_section *section = utra_section_by_id(rule->section);
	struct utra_refusal why;

	if (utra_params_put(import->params, section, section->count > 1 ? import->index : 0,
			    rule_key(rule), values, count, &why))
		rrc_refuse(import, "%s is %s, but %s", ie->name, ie->label, why.rule);
}

void rrc_act_value(struct rrc_import *import, const struct rrc_rule *rule, struct ie *ie)
{
	s32 value = ie->value * rule->scale + rule->base;

	put(import, rule, ie_visit(ie), &value, 1);
}

void rrc_act_named(struct rrc_import *import, const struct rrc_rule *rule, struct ie *ie)
{
	const struct utra_param *key = rule_key(rule);
	const char *word = strrchr(ie->label, '-');
	s32 value = ie_number_in(ie->label);
	unsigned int i;

	/* A word in place of the number, as in sub-frames-Infinity */
	for (i = 0; word && i < key->n_names; i++)
		if (!strcasecmp(word + 1, key->names[i].name))
			value = key->names[i].value;
	put(import, rule, ie_visit(ie), &value, 1);
}

void rrc_act_list(struct rrc_import *import, const struct rrc_rule *rule, struct ie *ie)
{
	s32 values[UTRA_PARAM_MAX_ITEMS + 1];
	unsigned int count = 0;
	struct ie *item;

	for (item = ie->child; item; item = ie_walk(ie, item, true))
		if (!item->child && count <= UTRA_PARAM_MAX_ITEMS)
			values[count++] = ie_visit(item)->value;
	put(import, rule, ie, values, count);
}

void rrc_act_reset(struct rrc_import *import, const struct rrc_rule *rule, struct ie *ie)
{
	put(import, rule, ie_visit(ie), NULL, 0);
}

void rrc_act_table(struct rrc_import *import, const struct rrc_rule *rule, struct ie *ie)
{
	rrc_apply_rules(import, rule->rules, ie_visit(ie));
}

void rrc_act_call(struct rrc_import *import, const struct rrc_rule *rule, struct ie *ie)
{
	rule->call(import, ie_visit(ie));
}

void rrc_act_dismiss(struct rrc_import *import, const struct rrc_rule *rule, struct ie *ie)
{
	ie_visit(ie)->dismissed = true;
}

void rrc_act_unless_zero(struct rrc_import *import, const struct rrc_rule *rule, struct ie *ie)
{
	if (!ie->value)
		rrc_act_dismiss(import, rule, ie);
}

static void apply_at(struct rrc_import *import, const struct rrc_rule *rule, struct ie *scope,
		     const char *path)
{
	const char *rest = strchrnul(path, '/');
	struct ie *ie;

	if (!*path) {
		rule->act(import, rule, scope);
		return;
	}
	for (ie = scope->child; ie; ie = ie->next)
		if (ie_is(ie, path))
			apply_at(import, rule, ie, rest + !!*rest);
}

void rrc_apply_rules(struct rrc_import *import, const struct rrc_rule *rules, struct ie *scope)
{
	for (; rules->act && !*import->error; rules++)
		apply_at(import, rules, scope, rules->path);
}
