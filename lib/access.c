// SPDX-License-Identifier: LGPL-2.1-or-later
/* A random access, from the request to its outcome. */
#include "internal.h"

static bool ends_access(const struct utra_notice *notice, uint32_t tag)
{
	const int64_t *value = notice->value;

	switch (value[UTRA_A_EVENT_TYPE]) {
	case UTRA_EVENT_REQUEST_REFUSED:
		return value[UTRA_A_EVENT_INDEX] == UTRA_REQUEST_RACH &&
		       value[UTRA_A_EVENT_VALUE] == tag;
	case UTRA_EVENT_RACH_TRANSMITTED:
	case UTRA_EVENT_RACH_GRANTED:
	case UTRA_EVENT_RACH_NACK:
	case UTRA_EVENT_RACH_NO_ACK:
	case UTRA_EVENT_RACH_ABORTED:
		return value[UTRA_A_EVENT_INDEX] == tag;
	default:
		return false;
	}
}

/* Returns 0, or a negative error number. */
static int await_outcome(struct utra_monitor *monitor, uint32_t tag, int timeout_ms,
			 struct utra_notice *outcome)
{
	int64_t deadline = libutra_now_ms() + timeout_ms;

	for (;;) {
		int64_t left = deadline - libutra_now_ms();
		const struct utra_notice *notice;

		if (timeout_ms >= 0 && left < 0)
			return -ETIMEDOUT;
		notice = utra_monitor_next(monitor, timeout_ms < 0 ? -1 : left);
		if (!notice)
			return errno == EAGAIN ? -ETIMEDOUT : -errno;
		if (ends_access(notice, tag)) {
			*outcome = *notice;
			return 0;
		}
		if (notice->lost)
			return -ENOBUFS;
	}
}

/* It matters only to a device that still runs, so a failure is of no interest. */
static void cancel(struct utra *utra, uint32_t device, uint32_t tag)
{
	struct utra_mac_request request = { 0 };

	utra_mac_request_set(&request, UTRA_A_REQUEST_TYPE, UTRA_REQUEST_RACH_CANCEL);
	utra_mac_request_set(&request, UTRA_A_REQUEST_TAG, tag);
	utra_mac_request_send(utra, device, &request);
}

static int run_access(struct utra *utra, uint32_t device, struct utra_monitor *monitor,
		      const struct utra_mac_request *request, int timeout_ms,
		      struct utra_notice *outcome)
{
	struct utra_mac_request tagged = *request;
	int error;

	/* It differs between connections and between calls, and is never the default of 0. */
	if (!(tagged.given & (1U << UTRA_A_REQUEST_TAG)))
		utra_mac_request_set(&tagged, UTRA_A_REQUEST_TAG,
				     1 + (mnl_socket_get_portid(utra->socket) + utra->seq) % UINT8_MAX);
	if (utra_mac_request_send(utra, device, &tagged))
		return -1;

	error = -await_outcome(monitor, tagged.value[UTRA_A_REQUEST_TAG], timeout_ms, outcome);
	if (!error)
		return 0;
	cancel(utra, device, tagged.value[UTRA_A_REQUEST_TAG]);
	return libutra_fail(utra, error, error == ETIMEDOUT ? "no outcome came in time" : NULL);
}

struct utra_notice *utra_random_access(struct utra *utra, uint32_t device,
				       const struct utra_mac_request *request, int timeout_ms)
{
	struct utra_monitor *monitor;
	struct utra_notice *outcome;

	if (request->value[UTRA_A_REQUEST_TYPE] != UTRA_REQUEST_RACH) {
		libutra_fail(utra, EINVAL, "the request is not for random access");
		return NULL;
	}

	/* Listen first, or the outcome could come in between. */
	outcome = malloc(sizeof(*outcome));
	monitor = outcome ? utra_monitor_open(device) : NULL;
	if (monitor ? run_access(utra, device, monitor, request, timeout_ms, outcome) :
		      libutra_fail(utra, errno, NULL)) {
		libutra_free(outcome);
		outcome = NULL;
	}
	utra_monitor_close(monitor);
	return outcome;
}
