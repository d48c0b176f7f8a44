// SPDX-License-Identifier: GPL-2.0-only
/* config-set. The policy has checked every attribute's type and length. */
#include "core/config.h"
#include "netlink/family.h"

/**
 * struct change - one section nest of a request
 * @nest: all of it
 * @keys: the attribute that names the section, and holds the keys to set
 * @section: that section
 * @index: its instance
 * @delete: remove it
 */
struct change {
	const struct nlattr *nest;
	const struct nlattr *keys;
	const struct utra_section *section;
	u32 index;
	bool delete;
};

static int parse_change(const struct nlattr *nest, struct change *change,
			struct netlink_ext_ack *extack)
{
	unsigned int sections = 0, indices = 0;
	const struct nlattr *attr;
	bool unsets = false;
	int rem;

	*change = (struct change){ .nest = nest };
	nla_for_each_nested(attr, nest, rem) {
		switch (nla_type(attr)) {
		case UTRA_A_SECTION_INDEX:
			change->index = nla_get_u32(attr);
			indices++;
			break;
		case UTRA_A_SECTION_DELETE:
			change->delete = true;
			break;
		case UTRA_A_SECTION_UNSET:
			unsets = true;
			break;
		default:
			change->keys = attr;
			change->section = utra_section_by_id(nla_type(attr));
			sections++;
		}
	}

	if (sections != 1 || indices > 1 || !change->section) {
		NL_SET_ERR_MSG_ATTR(extack, nest, "a section nest must name exactly one section");
		return -EINVAL;
	}
	if (change->delete && (unsets || nla_len(change->keys))) {
		NL_SET_ERR_MSG_ATTR(extack, nest, "a section that is deleted takes no keys");
		return -EINVAL;
	}
	return 0;
}

/* Sets the key that @attr is; or with @unset, the key that it names, to its default. */
static int apply_key(struct utra_params *params, const struct change *change,
		     const struct nlattr *attr, bool unset, struct utra_refusal *why)
{
	u32 id = unset ? nla_get_u32(attr) : nla_type(attr);
	const struct utra_param *key = utra_param_by_id(change->section, id);
	unsigned int count = 0;
	s32 values[UTRA_PARAM_MAX_ITEMS];

	if (!key)
		return utra_refusal_set(why, change->section->id, change->index, id,
					"the section has no such key");

	if (!unset && !key->items) {
		values[count++] = nla_get_s32(attr);
	} else if (!unset) {
		const u16 *list = nla_data(attr);

		if (!nla_len(attr) || nla_len(attr) % sizeof(*list) ||
		    nla_len(attr) > key->items * sizeof(*list))
			return utra_refusal_set(why, change->section->id, change->index, id,
						key->rule);
		for (; count < nla_len(attr) / sizeof(*list); count++)
			values[count] = list[count];
	}
	return utra_params_put(params, change->section, change->index, key, values, count, why);
}

/* Returns the attribute at fault, or NULL. Keys are unset first, wherever they stand. */
static const struct nlattr *apply_change(struct utra_params *params, const struct change *change,
					 struct utra_refusal *why)
{
	const struct nlattr *attr;
	int rem;

	if (change->delete ? utra_params_remove(params, change->section, change->index, why) :
			     utra_params_add(params, change->section, change->index, why))
		return nla_find_nested(change->nest, UTRA_A_SECTION_INDEX) ?: change->nest;

	nla_for_each_nested(attr, change->nest, rem)
		if (nla_type(attr) == UTRA_A_SECTION_UNSET &&
		    apply_key(params, change, attr, true, why))
			return attr;
	nla_for_each_nested(attr, change->keys, rem)
		if (apply_key(params, change, attr, false, why))
			return attr;
	return NULL;
}

static int apply_changes(struct utra_params *params, struct genl_info *info)
{
	const struct nlattr *nest, *fault;
	struct utra_refusal why;
	struct change change;
	int rem;

	nlmsg_for_each_attr(nest, info->nlhdr, GENL_HDRLEN, rem) {
		if (nla_type(nest) != UTRA_A_SECTION)
			continue;
		if (parse_change(nest, &change, info->extack))
			return -EINVAL;
		fault = apply_change(params, &change, &why);
		if (fault) {
			utra_nl_refuse(info->extack, &why);
			NL_SET_BAD_ATTR(info->extack, fault);
			return -EINVAL;
		}
	}
	return 0;
}

/* The attribute that last set the key at fault, or else its section; NULL if neither is there */
static const struct nlattr *find_fault(struct genl_info *info, const struct utra_refusal *why)
{
	const struct nlattr *nest, *found, *section = NULL, *key = NULL;
	struct change change;
	int rem;

	nlmsg_for_each_attr(nest, info->nlhdr, GENL_HDRLEN, rem) {
		if (nla_type(nest) != UTRA_A_SECTION)
			continue;
		if (parse_change(nest, &change, NULL) || change.section->id != why->section ||
		    change.index != why->index)
			continue;
		section = change.keys;
		found = nla_find_nested(section, why->key);
		if (found)
			key = found;
	}
	return key ?: section;
}

static int build_draft(struct utra_plan *draft, struct genl_info *info)
{
	const struct nlattr *cfn = info->attrs[UTRA_A_ACTIVATION_CFN];
	struct utra_refusal why;
	int err;

	if (cfn)
		draft->activation_cfn = nla_get_u32(cfn);
	err = apply_changes(&draft->params, info);
	if (err)
		return err;

	err = utra_plan_build(draft, &utra_nl_device(info)->board, &why);
	if (!err && utra_nl_device(info)->running)
		err = utra_plan_may_follow(draft, utra_nl_device(info)->latest, &why);
	if (err) {
		utra_nl_refuse(info->extack, &why);
		NL_SET_BAD_ATTR(info->extack, find_fault(info, &why));
	}
	return err;
}

static int put_generation(struct sk_buff *msg, struct utra_device *dev, const void *data)
{
	const struct utra_plan *plan = data;

	return nla_put_u32(msg, UTRA_A_GENERATION, plan->generation);
}

int utra_nl_config_set(struct sk_buff *skb, struct genl_info *info)
{
	bool dry_run = nla_get_flag(info->attrs[UTRA_A_DRY_RUN]);
	struct utra_device *dev = utra_nl_device(info);
	struct utra_plan *draft;
	struct sk_buff *answer;
	int err;

	draft = utra_config_begin(dev, nla_get_flag(info->attrs[UTRA_A_REPLACE]));
	if (IS_ERR(draft)) {
		if (PTR_ERR(draft) == -EBUSY)
			NL_SET_ERR_MSG(info->extack,
				       "a configuration is waiting for its activation CFN");
		return PTR_ERR(draft);
	}

	/* The answer is made first, so that a lack of memory still changes nothing. */
	err = build_draft(draft, info);
	answer = err ? ERR_PTR(err) :
		       utra_nl_answer(info, put_generation, dry_run ? dev->latest : draft);
	if (IS_ERR(answer) || dry_run)
		utra_config_abort(draft);
	else
		utra_config_commit(dev, draft);
	return IS_ERR(answer) ? PTR_ERR(answer) : genlmsg_reply(answer, info);
}
