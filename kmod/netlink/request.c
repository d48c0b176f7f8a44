// SPDX-License-Identifier: GPL-2.0-only
/* request. */
#include "netlink/family.h"
#include "netlink/policy.h"

static u32 get_or(const struct nlattr *attr, u32 otherwise)
{
	return attr ? nla_get_u32(attr) : otherwise;
}

static bool type_known(u32 type)
{
	const struct utra_term *term;

	for (term = utra_request_terms; term->name; term++)
		if (term->id == type)
			return true;
	return false;
}

/* The engine learns a block's length from the upper half of the value. */
static int parse_block(struct nlattr **tb, struct utra_hw_request *request,
		       struct netlink_ext_ack *extack)
{
	const struct nlattr *block = tb[UTRA_A_REQUEST_BLOCK];

	if (request->type == UTRA_REQUEST_RACH &&
	    le16_to_cpu(request->value) >> UTRA_HW_RACH_BYTES_SHIFT) {
		NL_SET_ERR_MSG_ATTR(extack, tb[UTRA_A_REQUEST_VALUE], "request.value is no ASC");
		return -ERANGE;
	}
	if (!block)
		return 0;
	if (request->type != UTRA_REQUEST_RACH) {
		NL_SET_ERR_MSG_ATTR(extack, block, "only a rach request takes request.block");
		return -EINVAL;
	}
	if (!nla_len(block)) {
		NL_SET_ERR_MSG_ATTR(extack, block, "request.block is empty");
		return -EINVAL;
	}
	request->value |= cpu_to_le16(nla_len(block) << UTRA_HW_RACH_BYTES_SHIFT);
	return 0;
}

static int parse_request(const struct nlattr *nest, struct nlattr **tb,
			 struct utra_hw_request *request, struct netlink_ext_ack *extack)
{
	int err;

	err = nla_parse_nested(tb, UTRA_A_REQUEST__MAX, nest, utra_request_policy, extack);
	if (err)
		return err;

	if (NL_REQ_ATTR_CHECK(extack, nest, tb, UTRA_A_REQUEST_TYPE)) {
		NL_SET_ERR_MSG(extack, "request.type is missing");
		return -EINVAL;
	}
	if (!type_known(nla_get_u32(tb[UTRA_A_REQUEST_TYPE]))) {
		NL_SET_ERR_MSG_ATTR(extack, tb[UTRA_A_REQUEST_TYPE], "request.type is unknown");
		return -EOPNOTSUPP;
	}
	if (get_or(tb[UTRA_A_REQUEST_VALUE], 0) > U16_MAX) {
		NL_SET_ERR_MSG_ATTR(extack, tb[UTRA_A_REQUEST_VALUE],
				    "request.value must be 0 to 65535");
		return -ERANGE;
	}
	if (get_or(tb[UTRA_A_REQUEST_SUBFRAME], 0) && !tb[UTRA_A_REQUEST_CFN]) {
		NL_SET_ERR_MSG_ATTR(extack, tb[UTRA_A_REQUEST_SUBFRAME],
				    "request.subframe needs request.cfn");
		return -EINVAL;
	}

	*request = (struct utra_hw_request){
		.type = nla_get_u32(tb[UTRA_A_REQUEST_TYPE]),
		.flags = get_or(tb[UTRA_A_REQUEST_FLAGS], 0) |
			 (tb[UTRA_A_REQUEST_CFN] ? 0 : UTRA_HW_REQ_EARLIEST),
		.cfn = get_or(tb[UTRA_A_REQUEST_CFN], 0),
		.subframe = get_or(tb[UTRA_A_REQUEST_SUBFRAME], 0),
		.value = cpu_to_le16(get_or(tb[UTRA_A_REQUEST_VALUE], 0)),
		.arg = get_or(tb[UTRA_A_REQUEST_ARG], UTRA_HW_REQ_NO_ARG),
		.tag = get_or(tb[UTRA_A_REQUEST_TAG], 0),
	};
	return parse_block(tb, request, extack);
}

int utra_nl_request(struct sk_buff *skb, struct genl_info *info)
{
	struct nlattr *tb[UTRA_A_REQUEST__MAX + 1], *block;
	struct utra_hw_request request;
	int err;

	if (GENL_REQ_ATTR_CHECK(info, UTRA_A_REQUEST)) {
		NL_SET_ERR_MSG(info->extack, "request is missing");
		return -EINVAL;
	}
	err = parse_request(info->attrs[UTRA_A_REQUEST], tb, &request, info->extack);
	if (err)
		return err;

	block = tb[UTRA_A_REQUEST_BLOCK];
	err = utra_requests_add(&utra_nl_device(info)->requests, &request,
				block ? nla_data(block) : NULL, block ? nla_len(block) : 0);
	if (err == -ENETDOWN)
		NL_SET_ERR_MSG(info->extack, "the device is stopped");
	else if (err == -EBUSY)
		NL_SET_ERR_MSG(info->extack, "another transport block is waiting for a slot");
	else if (err)
		NL_SET_ERR_MSG(info->extack, "too many requests are waiting for a slot");
	return err;
}
