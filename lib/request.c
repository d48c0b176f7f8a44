// SPDX-License-Identifier: LGPL-2.1-or-later
/* MAC requests. */
#include "internal.h"

struct utra_mac_request *utra_mac_request_new(enum utra_request_type type)
{
	struct utra_mac_request *request = calloc(1, sizeof(*request));

	if (request)
		utra_mac_request_set(request, UTRA_A_REQUEST_TYPE, type);
	return request;
}

void utra_mac_request_free(struct utra_mac_request *request)
{
	libutra_free(request);
}

int utra_mac_request_set(struct utra_mac_request *request, uint32_t attribute, uint32_t value)
{
	if (!attribute || attribute >= LIBUTRA_ATTRIBUTES || attribute == UTRA_A_REQUEST_BLOCK)
		return libutra_error(EINVAL);
	request->given |= 1U << attribute;
	request->value[attribute] = value;
	return 0;
}

int utra_mac_request_set_block(struct utra_mac_request *request, const void *block, size_t size)
{
	if (size > sizeof(request->block))
		return libutra_error(EMSGSIZE);
	if (size)
		memcpy(request->block, block, size);
	request->block_size = size;
	return 0;
}

int utra_mac_request_send(struct utra *utra, uint32_t device,
			  const struct utra_mac_request *request)
{
	struct nlmsghdr *nlh = libutra_begin(utra, utra->buffer, UTRA_CMD_REQUEST, 0,
					     device);
	struct nlattr *nest = mnl_attr_nest_start(nlh, UTRA_A_REQUEST);
	unsigned int attribute;

	for (attribute = 1; attribute < LIBUTRA_ATTRIBUTES; attribute++)
		if (request->given & (1U << attribute))
			mnl_attr_put_u32(nlh, attribute, request->value[attribute]);
	if (request->block_size)
		mnl_attr_put(nlh, UTRA_A_REQUEST_BLOCK, request->block_size, request->block);
	mnl_attr_nest_end(nlh, nest);
	return libutra_talk(utra, nlh, NULL, NULL);
}
