// SPDX-License-Identifier: GPL-2.0-only
/* Everything is found from the program's own place, so an installation can be moved. */
#include <libgen.h>
#include <stdbool.h>
#include <string.h>

#include "alloc.h"
#include "layout.h"

/* The build defines it, for a program that was built outside the tree with O=. */
#ifndef SIM_SOURCE_TREE
#define SIM_SOURCE_TREE		NULL
#endif

/* What `make install` leaves out of a name */
#define SIM_DIRECTORY		"tools/sim/"

static char *own_directory(void)
{
	char *self = realpath("/proc/self/exe", NULL);
	char *directory = xstrdup(self ? dirname(self) : "/usr/bin");

	free(self);
	return directory;
}

/* The real path of @name, or NULL if there is no such file */
static char *look_in(const char *directory, const char *subdirectory, const char *name)
{
	char *path = sim_format("%s/%s/%s", directory, subdirectory, name);
	char *real = realpath(path, NULL);

	free(path);
	return real;
}

/* @installed_in is seen from the directory of this program. */
static char *find(const char *in_tree, const char *installed_in, const char *installed)
{
	const char *tree = SIM_SOURCE_TREE;
	char *bin = own_directory();
	char *path = look_in(bin, installed_in, installed) ?: look_in(bin, "../..", in_tree);

	free(bin);
	return path || !tree ? path : look_in(tree, ".", in_tree);
}

/* Also tells the runner to take the module and utractl from the build that we are part of. */
char *sim_runner_path(void)
{
	char *bin = own_directory(), *objects = look_in(bin, "..", "obj/tools/sim");
	const char *chosen = getenv("UTRA_VM");

	if (objects)
		setenv("UTRA_BUILD", dirname(bin), false);
	free(objects);
	free(bin);
	if (chosen && *chosen)
		return xstrdup(chosen);
	return find("tools/vm/utra-vm", "../libexec/utra", "utra-vm") ?: xstrdup("utra-vm");
}

char *sim_shipped_path(const char *name)
{
	size_t length = strlen(SIM_DIRECTORY);
	const char *installed = strncmp(name, SIM_DIRECTORY, length) ? name : name + length;

	return find(name, "../share/utra", installed) ?: xstrdup(name);
}
