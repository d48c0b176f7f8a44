// SPDX-License-Identifier: GPL-2.0-only
/* utractl reset and affinity. */
#include <utra_board.h>

#include "utractl/irq.h"
#include "utractl/output.h"
#include "utractl/target.h"

static int cmd_reset(int argc, char **argv)
{
	struct target target;
	int status = keywords_parse(argc, argv, NO_KEYWORDS, NULL) ?: target_open(&target);

	if (status)
		return status;
	if (utra_device_reset(target.utra, target.id))
		status = target_fail(&target, "reset");
	target_close(&target);
	return status;
}

static void print_cpus(const char *name, const cpu_set_t *cpus)
{
	output_open(name, OUTPUT_LIST);
	for (unsigned int cpu = 0; cpu < CPU_SETSIZE; cpu++)
		if (CPU_ISSET(cpu, cpus))
			output_uint(NULL, cpu);
	output_close();
}

static int locate(unsigned int irq, struct irq_placement *placement)
{
	if (irq_locate(irq, placement))
		return fail("cannot read where interrupt %u goes: %m", irq);
	return EXIT_SUCCESS;
}

static int pin(unsigned int irq, unsigned int cpu, struct irq_placement *placement)
{
	if (!CPU_ISSET(cpu, &placement->online))
		return fail("CPU %u is not online", cpu);
	if (irq_pin(irq, cpu))
		return fail("cannot move interrupt %u to CPU %u: %m%s", irq, cpu,
			    errno == EACCES ? "; run it as root" : "");
	if (CPU_ISSET(cpu, &placement->network))
		message("CPU %u takes network interrupts too; move those elsewhere", cpu);
	return locate(irq, placement);
}

static int place(const struct target *target, const struct keyword *cpu, bool choose)
{
	struct irq_placement placement;
	int64_t irq;
	int status;

	if (utra_device_read(target->utra, target->id, UTRA_A_IRQ, &irq))
		return target_fail(target, "find the interrupt of");
	status = locate(irq, &placement);
	if (!status && (cpu->given || choose))
		status = pin(irq, choose ? irq_quiet_cpu(&placement) : cpu->number, &placement);
	if (status)
		return status;

	output_open(NULL, OUTPUT_BLOCK);
	output_title("dev", target->name);
	output_uint("irq", irq);
	output_bool("pinned", irq_pinned(&placement));
	print_cpus("cpus", &placement.allowed);
	print_cpus("network-cpus", &placement.network);
	output_close();
	return EXIT_SUCCESS;
}

static int cmd_affinity(int argc, char **argv)
{
	struct keyword cpu = { "cpu", KEYWORD_NUMBER, { .max = CPU_SETSIZE - 1 } };
	struct keyword choose = { .name = "auto" }, show = { .name = "show" };
	int status = keywords_parse(argc, argv, KEYWORDS(&cpu, &choose, &show), NULL);
	struct target target;

	if (!status && cpu.given + choose.given + show.given > 1)
		status = usage_error("give only one of 'show', 'auto' and 'cpu N'");
	status = status ?: target_open(&target);
	if (status)
		return status;
	status = place(&target, &cpu, choose.given);
	target_close(&target);
	return status;
}

COMMAND(reset,
	.summary = "Reset the accelerator, and keep the configuration",
	.usage = "utractl reset\n",
	.help = "A device that runs, or that the watchdog stopped, starts afresh.\n"
		"\nExample:\n"
		"  utractl reset dev utra0\n",
	.run = cmd_reset);

COMMAND(affinity,
	.summary = "Show or choose the CPU that takes the slot interrupt",
	.usage = "utractl affinity [auto | cpu N]\n",
	.help = "Network traffic on the same CPU can delay a slot past its deadline.\n"
		"auto picks a CPU that has no network interrupt, and the least traffic so far.\n"
		"\nExamples:\n"
		"  utractl affinity auto\n"
		"  utractl affinity cpu 3\n",
	.run = cmd_affinity);
