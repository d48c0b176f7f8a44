// SPDX-License-Identifier: LGPL-2.1-or-later
/* Follows every device's events from a poll() loop, until the module is unloaded. */
#include <errno.h>
#include <poll.h>
#include <stdio.h>

#include <utra.h>

/* Reads all that is waiting. Returns 0, or -1 if the monitor is of no more use. */
static int drain(struct utra_monitor *monitor)
{
	const struct utra_notice *notice;

	while ((notice = utra_monitor_next(monitor, 0))) {
		const char *name = utra_event_type_name(utra_notice_get(notice, UTRA_A_EVENT_TYPE));

		if (utra_notice_lost(notice))
			printf("%u events lost\n", utra_notice_lost(notice));
		printf("utra%u: %s in frame %d\n", utra_notice_device(notice),
		       name ? name : "a newer event",
		       (int)utra_notice_get(notice, UTRA_A_EVENT_FRAME));
	}
	return errno == EAGAIN || errno == ENOBUFS ? 0 : -1;
}

int main(void)
{
	struct utra_monitor *monitor = utra_monitor_open(UTRA_ALL_DEVICES);
	struct pollfd wait = { .events = POLLIN };

	if (monitor) {
		wait.fd = utra_monitor_fd(monitor);
		while (poll(&wait, 1, -1) > 0 && !drain(monitor))
			fflush(stdout);
	}
	perror("cannot follow events");
	utra_monitor_close(monitor);
	return 1;
}
