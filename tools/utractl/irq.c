// SPDX-License-Identifier: GPL-2.0-only
/* Where interrupts go, from /proc and /sys. */
#include <glob.h>
#include <libgen.h>
#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "common/diag.h"
#include "utractl/irq.h"

#define INTERFACES	"/sys/class/net/"
#define DEVICES		"/sys/devices"

/* Reads a list such as "0-3,8". Returns 0, or -1 and errno. */
static __printf(2, 3) int read_list(cpu_set_t *cpus, const char *format, ...)
{
	unsigned int first, last;
	char path[PATH_MAX];
	va_list args;
	FILE *file;

	va_start(args, format);
	vsnprintf(path, sizeof(path), format, args);
	va_end(args);

	CPU_ZERO(cpus);
	file = fopen(path, "re");
	if (!file)
		return -1;
	while (fscanf(file, "%u", &first) == 1) {
		if (fscanf(file, "-%u", &last) != 1)
			last = first;
		for (; first <= last && first < CPU_SETSIZE; first++)
			CPU_SET(first, cpus);
		fgetc(file);
	}
	fclose(file);
	return 0;
}

/* Not every interrupt controller tells which CPU it has chosen. */
static int read_effective(unsigned int irq, cpu_set_t *cpus)
{
	if (!read_list(cpus, "/proc/irq/%u/effective_affinity_list", irq) && CPU_COUNT(cpus))
		return 0;
	return read_list(cpus, "/proc/irq/%u/smp_affinity_list", irq);
}

static void note_rival(struct irq_placement *placement, const char *interface, unsigned int irq)
{
	cpu_set_t cpus;

	if (!irq || read_effective(irq, &cpus))
		return;
	CPU_OR(&placement->network, &placement->network, &cpus);
	CPU_AND(&cpus, &cpus, &placement->effective);
	if (CPU_COUNT(&cpus))
		snprintf(placement->rival, sizeof(placement->rival), "%s", interface);
}

/* Notes the paths that match @before, @middle and @after. In each, a number follows @skip bytes. */
static bool note_matches(struct irq_placement *placement, const char *interface,
			 const char *before, const char *middle, const char *after, size_t skip)
{
	char pattern[PATH_MAX];
	glob_t found;

	snprintf(pattern, sizeof(pattern), "%s%s%s", before, middle, after);
	if (glob(pattern, 0, NULL, &found))
		return false;
	for (size_t i = 0; i < found.gl_pathc; i++)
		note_rival(placement, interface, strtoul(found.gl_pathv[i] + skip, NULL, 10));
	globfree(&found);
	return true;
}

static bool note_own_interrupts(struct irq_placement *placement, const char *interface,
				const char *device)
{
	char path[PATH_MAX];
	unsigned int irq;
	FILE *file;
	bool found;

	if (note_matches(placement, interface, device, "/msi_irqs/", "*",
			 strlen(device) + strlen("/msi_irqs/")))
		return true;

	snprintf(path, sizeof(path), "%s/irq", device);
	file = fopen(path, "re");
	if (!file)
		return false;
	found = fscanf(file, "%u", &irq) == 1;
	if (found)
		note_rival(placement, interface, irq);
	fclose(file);
	return found;
}

/*
 * A platform driver names its interrupts after the interface. Otherwise they are
 * those of the nearest device above it that has any, such as a USB controller.
 */
static void note_interface(struct irq_placement *placement, const char *link)
{
	char *device = realpath(link, NULL), *name = xstrdup(link + strlen(INTERFACES));

	*strchr(name, '/') = '\0';
	note_matches(placement, name, "/proc/irq/*/", name, "", strlen("/proc/irq/"));
	note_matches(placement, name, "/proc/irq/*/", name, "[-_:]*", strlen("/proc/irq/"));
	for (char *at = device; at && strlen(at) > strlen(DEVICES); at = dirname(at))
		if (note_own_interrupts(placement, name, at))
			break;
	free(name);
	free(device);
}

int irq_locate(unsigned int irq, struct irq_placement *placement)
{
	glob_t found;

	memset(placement, 0, sizeof(*placement));
	if (read_list(&placement->online, DEVICES "/system/cpu/online") ||
	    read_list(&placement->allowed, "/proc/irq/%u/smp_affinity_list", irq) ||
	    read_effective(irq, &placement->effective))
		return -1;
	CPU_AND(&placement->allowed, &placement->allowed, &placement->online);

	if (glob(INTERFACES "*/device", 0, NULL, &found))
		return 0;
	for (size_t i = 0; i < found.gl_pathc; i++)
		note_interface(placement, found.gl_pathv[i]);
	globfree(&found);
	return 0;
}

int irq_pin(unsigned int irq, unsigned int cpu)
{
	char path[PATH_MAX];
	FILE *file;

	snprintf(path, sizeof(path), "/proc/irq/%u/smp_affinity_list", irq);
	file = fopen(path, "we");
	if (!file)
		return -1;
	fprintf(file, "%u\n", cpu);
	return fclose(file) ? -1 : 0;
}

void irq_count_net_rx(unsigned long long counts[CPU_SETSIZE])
{
	FILE *file = fopen("/proc/softirqs", "re");
	char word[32];

	if (!file)
		return;
	while (fscanf(file, "%31s", word) == 1 && strcmp(word, "NET_RX:"))
		;
	for (unsigned int cpu = 0; cpu < CPU_SETSIZE; cpu++)
		if (fscanf(file, "%llu", &counts[cpu]) != 1)
			break;
	fclose(file);
}

unsigned long long irq_net_rx_since(const struct irq_placement *placement,
				    const unsigned long long before[CPU_SETSIZE])
{
	unsigned long long now[CPU_SETSIZE] = { }, sum = 0;

	irq_count_net_rx(now);
	/* The kernel counts in 32 bits. */
	for (unsigned int cpu = 0; cpu < CPU_SETSIZE; cpu++)
		if (CPU_ISSET(cpu, &placement->effective))
			sum += (unsigned int)(now[cpu] - before[cpu]);
	return sum;
}

/* Among equals the last, since the first CPU gets whatever nobody has placed. */
unsigned int irq_quiet_cpu(const struct irq_placement *placement)
{
	unsigned long long load[CPU_SETSIZE] = { }, least = ULLONG_MAX;
	unsigned int best = 0;

	irq_count_net_rx(load);
	for (unsigned int cpu = 0; cpu < CPU_SETSIZE; cpu++) {
		if (CPU_ISSET(cpu, &placement->network))
			load[cpu] += ULLONG_MAX / 2;
		if (CPU_ISSET(cpu, &placement->online) && load[cpu] <= least) {
			least = load[cpu];
			best = cpu;
		}
	}
	return best;
}
