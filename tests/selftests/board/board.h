/* SPDX-License-Identifier: GPL-2.0-only */
/* What the tests of this directory share. */
#ifndef SELFTESTS_BOARD_H
#define SELFTESTS_BOARD_H

#include <fcntl.h>
#include <sys/syscall.h>

#include "selftests/support/rig.h"
#include "kselftest_harness.h"

static inline int write_file(const char *path, const char *text)
{
	int fd = open(path, O_WRONLY);
	int err = fd < 0 || write(fd, text, strlen(text)) < 0 ? -errno : 0;

	close(fd);
	return err;
}

/* Freezes all tasks, suspends every device, and undoes that at once. */
static inline int suspend_and_resume(void)
{
	return write_file("/sys/module/suspend/parameters/pm_test_delay", "0") ?:
	       write_file("/sys/power/pm_test", "devices") ?:
	       write_file("/sys/power/state", "freeze");
}

static inline int load_module(const char *path)
{
	int fd = open(path, O_RDONLY);
	int err = fd < 0 || syscall(SYS_finit_module, fd, "", 0) ? -errno : 0;

	close(fd);
	return err;
}

static inline int unload_module(const char *name)
{
	return syscall(SYS_delete_module, name, O_NONBLOCK) ? -errno : 0;
}

/* Waits for an event of @type. Returns its value, or ABSENT if it has another cause. */
static inline int64_t await_event(struct client *listener, int type, int cause)
{
	struct event event;

	return client_await(listener, type, &event) || event.cause != cause ? ABSENT : event.value;
}

#endif /* SELFTESTS_BOARD_H */
