// SPDX-License-Identifier: GPL-2.0-only
/* Reading a whole file, up to a limit. */
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "common/text.h"

const char *file_name(const char *path)
{
	return strcmp(path, "-") ? path : "stdin";
}

/* Returns 0 or -errno. Pipes have no size, so reading stops just past the limit. */
static int read_all(int fd, size_t limit, char **data, size_t *size)
{
	size_t room = 0;
	struct stat st;

	if (!fstat(fd, &st) && S_ISREG(st.st_mode) && (unsigned long long)st.st_size > limit)
		return -EFBIG;

	while (*size <= limit) {
		ssize_t got;

		if (*size == room) {
			room = room ? 2 * room : 65536;
			if (room > limit)
				room = limit + 1;
			*data = xreallocarray(*data, room, 1);
		}
		got = read(fd, *data + *size, room - *size);
		if (!got)
			return 0;
		if (got > 0)
			*size += got;
		else if (errno != EINTR)
			return -errno;
	}
	return -EFBIG;
}

int file_read(const char *path, size_t limit, void **data, size_t *size, struct diag *diag)
{
	bool is_stdin = !strcmp(path, "-");
	int fd = is_stdin ? STDIN_FILENO : open(path, O_RDONLY | O_CLOEXEC);
	char *bytes = NULL;
	int err;

	if (fd < 0)
		return diag_at(diag, path, 0, "%s", strerror(errno));
	*size = 0;
	err = read_all(fd, limit, &bytes, size);
	if (!is_stdin)
		close(fd);
	if (!err) {
		*data = bytes;
		return 0;
	}

	free(bytes);
	if (err != -EFBIG)
		return diag_at(diag, file_name(path), 0, "%s", strerror(-err));
	if (limit % MIB(1))
		return diag_at(diag, file_name(path), 0, "larger than the limit of %zu bytes",
			       limit);
	return diag_at(diag, file_name(path), 0, "larger than the limit of %zu MiB",
		       limit / MIB(1));
}
