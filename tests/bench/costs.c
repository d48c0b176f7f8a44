// SPDX-License-Identifier: GPL-2.0-only
/*
 * In the guest: what is measured with the slot clock standing still.
 *
 *	costs accesses TAPE		to the mailbox
 *	costs commit TAPE CONFIG	instructions to replace a running device's configuration
 *	costs memory TAPE CONFIG	bytes for a device with it in force, and again waiting
 */
#include <stdio.h>

#include "common/diag.h"
#include "support/rig.h"

/* Enough for the slab allocator's partly used pages not to matter */
#define DEVICES		64
#define COMMITS		5

static void accesses(struct rig *rig)
{
	struct bench_accesses counts;

	rig_open(rig);
	rig_call(rig, BENCH_COUNT, (uintptr_t)&counts);
	rig_print("slots", rig->tape.n_slots);
	rig_print("ordinary_slots", counts.ordinary_slots);
	rig_print("reads", counts.ordinary[0]);
	rig_print("writes", counts.ordinary[1]);
	rig_print("most_reads", counts.most[0]);
	rig_print("most_writes", counts.most[1]);
	rig_print("total_reads", counts.total[0]);
	rig_print("total_writes", counts.total[1]);
}

static void attach_and_start(const struct rig *rig, const struct utra_config *config)
{
	rig_call(rig, BENCH_ATTACH, 0);
	rig_commit(rig, config, UTRA_APPLY_NOW);
	rig_start(rig);
}

/* The least of a few, since a tick may fall into any one */
static void commit(struct rig *rig, const struct utra_config *config)
{
	u64 least = UINT64_MAX;

	rig_open(rig);
	attach_and_start(rig, config);
	for (int i = 0; i < COMMITS; i++) {
		u64 start = rig_now(), ticks;

		rig_commit(rig, config, UTRA_APPLY_NOW);
		ticks = rig_now() - start;
		least = min_t(u64, least, ticks);
	}
	rig_print("insns", rig_ns(least));
}

static u64 kernel_bytes(void)
{
	FILE *file = fopen("/proc/meminfo", "re");
	unsigned long long kib, sum = 0;
	char name[32];

	if (!file)
		err(EXIT_FAILURE, "/proc/meminfo");
	while (fscanf(file, "%31s %llu%*[^\n]", name, &kib) == 2)
		if (!strcmp(name, "Slab:") || !strcmp(name, "VmallocUsed:"))
			sum += kib;
	fclose(file);
	return sum * 1024;
}

static void memory(struct rig *rig, const struct utra_config *config)
{
	u64 before;

	rig->setup.devices = DEVICES;
	rig_open(rig);
	before = kernel_bytes();
	attach_and_start(rig, config);
	rig_commit(rig, config, UTRA_APPLY_NOW);
	rig_print("bytes", (kernel_bytes() - before) / DEVICES);
}

int main(int argc, char **argv)
{
	struct rig rig = { .setup = { .devices = 1 } };

	if (argc < 3 || argc > 4)
		errx(EXIT_USAGE, "usage: costs accesses TAPE | commit|memory TAPE CONFIG");
	tape_load(&rig.tape, argv[2], argc == 3 ? SIZE_MAX : 1);
	if (argc == 3 && !strcmp(argv[1], "accesses"))
		accesses(&rig);
	else if (argc == 4 && !strcmp(argv[1], "commit"))
		commit(&rig, rig_load_config(argv[3]));
	else if (argc == 4 && !strcmp(argv[1], "memory"))
		memory(&rig, rig_load_config(argv[3]));
	else
		errx(EXIT_USAGE, "'%s' is no measurement", argv[1]);
	return EXIT_SUCCESS;
}
