// SPDX-License-Identifier: GPL-2.0-only
/*
 * In the guest: plays a tape against one contender, and prints how long the answers took.
 *
 *	play [-n SLOTS] [-d DEVICES] [-s STRIDE_NS] [-c CPU] [-l LOAD]... MODE TAPE
 *
 * Each LOAD is an argument of `load`, and runs on CPU 0.
 */
#include <linux/perf_event.h>
#include <sched.h>
#include <signal.h>
#include <spawn.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

#include "common/diag.h"
#include "support/daemon.h"

#define MAX_LOADS	4
/* For the loads to get going */
#define WARM_UP_US	20000

static const char *const modes[BENCH_MODES] = { "floor", "module", "daemon", "stack" };

static struct load {
	char *name;
	pid_t pid;
} loads[MAX_LOADS];
static size_t n_loads;

static void move_to(unsigned int cpu)
{
	cpu_set_t cpus = { };

	CPU_SET(cpu, &cpus);
	if (sched_setaffinity(0, sizeof(cpus), &cpus))
		err(EXIT_FAILURE, "CPU %u", cpu);
}

/* They are programs of their own, so that a fork does not have to copy the tape. */
static void start_loads(void)
{
	move_to(0);
	for (struct load *load = loads; load < loads + n_loads; load++) {
		char program[] = "load", *argv[] = { program, load->name, NULL };

		errno = posix_spawnp(&load->pid, program, NULL, NULL, argv, environ);
		if (errno)
			err(EXIT_FAILURE, "load %s", load->name);
	}
	usleep(WARM_UP_US);
}

static void stop_loads(void)
{
	for (struct load *load = loads; load < loads + n_loads; load++) {
		int status;

		kill(load->pid, SIGKILL);
		if (waitpid(load->pid, &status, 0) < 0 || !WIFSIGNALED(status) ||
		    WTERMSIG(status) != SIGKILL)
			errx(EXIT_FAILURE, "the load '%s' did not last", load->name);
	}
}

/* Unlike the clock, this stands still while the CPU sleeps. */
static int count_instructions(unsigned int cpu)
{
	struct perf_event_attr what = {
		.type = PERF_TYPE_HARDWARE,
		.size = sizeof(what),
		.config = PERF_COUNT_HW_INSTRUCTIONS,
	};
	int fd = syscall(SYS_perf_event_open, &what, -1, cpu, -1, 0);

	if (fd < 0)
		err(EXIT_FAILURE, "cannot count instructions; is this QEMU with -icount?");
	return fd;
}

static u64 read_count(int fd)
{
	u64 count;

	if (read(fd, &count, sizeof(count)) != sizeof(count))
		err(EXIT_FAILURE, "cannot read the count of instructions");
	return count;
}

/*
 * Plays RRC. Each configuration is committed as soon as the last is in force, for the frame in
 * which the tape has it take effect. A real-time priority keeps that ahead of the loads.
 */
static void reconfigure(const struct rig *rig, struct utra_config *const *configs)
{
	const struct tape *tape = &rig->tape;

	if (sched_setscheduler(0, SCHED_FIFO, &(struct sched_param){ 1 }))
		err(EXIT_FAILURE, "SCHED_FIFO");
	for (size_t i = 1; i < tape->n_plans; i++) {
		size_t n = tape->n_slots - 1;

		while (tape->waiting[n] != tape->plans[i])
			n--;
		rig_commit(rig, configs[i],
			   le32_to_cpu(tape->in[n].report.slot) / UTRA_FRAME_SLOTS % UTRA_CFNS);
		rig_call(rig, BENCH_AWAIT, n + 1);
	}
}

static int ascending(const void *a, const void *b)
{
	return (*(const u32 *)a > *(const u32 *)b) - (*(const u32 *)a < *(const u32 *)b);
}

static void print_results(const struct rig *rig)
{
	size_t slots = rig->tape.n_slots;
	u32 *latencies = xcalloc(slots, sizeof(*latencies));
	struct bench_results results = { .latencies = (uintptr_t)latencies };

	rig_call(rig, BENCH_RESULTS, (uintptr_t)&results);
	/* A CPU with too many devices has no time left to commit, either. */
	if (results.wrong && rig->setup.devices == 1)
		errx(EXIT_FAILURE, "%u commands were not the tape's", results.wrong);
	qsort(latencies, slots, sizeof(*latencies), ascending);
	rig_print("p50", rig_ns(latencies[slots / 2]));
	rig_print("p99", rig_ns(latencies[slots * 99 / 100]));
	rig_print("worst", rig_ns(results.worst));
	rig_print("late", results.late);
	rig_print("wrong", results.wrong);
	if (rig->setup.mode == BENCH_STACK) {
		rig_print("bytes", results.stack);
		rig_print("whole_bytes", results.whole_stack);
	}
	free(latencies);
}

static void play(struct rig *rig)
{
	struct utra_config **configs = xcalloc(rig->tape.n_plans, sizeof(*configs));
	int counter = count_instructions(rig->setup.cpu);
	u64 before;

	for (size_t i = 0; i < rig->tape.n_plans; i++)
		configs[i] = rig_config(&rig->tape.plans[i]->params);
	rig_open(rig);
	rig_call(rig, BENCH_ATTACH, 0);
	rig_commit(rig, configs[0], UTRA_APPLY_NOW);
	rig_start(rig);
	start_loads();

	if (rig->setup.mode == BENCH_DAEMON)
		move_to(rig->setup.cpu);
	before = read_count(counter);
	if (rig->setup.mode == BENCH_DAEMON) {
		daemon_run(rig);
	} else {
		rig_call(rig, BENCH_START, 0);
		if (rig->setup.mode != BENCH_FLOOR)
			reconfigure(rig, configs);
		rig_call(rig, BENCH_AWAIT, rig->tape.n_slots);
	}
	if (!n_loads)
		rig_print("cost", (read_count(counter) - before) /
				  (rig->tape.n_slots * rig->setup.devices));
	stop_loads();
	print_results(rig);

	for (size_t i = 0; i < rig->tape.n_plans; i++)
		utra_config_free(configs[i]);
	free(configs);
}

int main(int argc, char **argv)
{
	struct rig rig = { .setup = { .devices = 1 } };
	size_t slots = SIZE_MAX;
	int option;

	while ((option = getopt(argc, argv, "n:d:s:c:l:")) != -1) {
		if (option == 'n')
			slots = atoi(optarg);
		else if (option == 'd')
			rig.setup.devices = atoi(optarg);
		else if (option == 's')
			rig.setup.stride = rig_ticks(atoi(optarg));
		else if (option == 'c')
			rig.setup.cpu = atoi(optarg);
		else if (option == 'l' && n_loads < MAX_LOADS)
			loads[n_loads++].name = optarg;
		else
			return EXIT_USAGE;
	}
	if (argc != optind + 2)
		errx(EXIT_USAGE, "a mode and a tape are needed");
	while (strcmp(argv[optind], modes[rig.setup.mode]))
		if (++rig.setup.mode == BENCH_MODES)
			errx(EXIT_USAGE, "'%s' is no mode", argv[optind]);

	tape_load(&rig.tape, argv[optind + 1], slots);
	play(&rig);
	return EXIT_SUCCESS;
}
