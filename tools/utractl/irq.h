/* SPDX-License-Identifier: GPL-2.0-only */
/* Where interrupts go, from /proc and /sys. */
#ifndef UTRACTL_IRQ_H
#define UTRACTL_IRQ_H

#include <sched.h>
#include <stdbool.h>

/**
 * struct irq_placement - an interrupt among its neighbours
 * @allowed: its affinity
 * @effective: where it really goes
 * @online: all CPUs
 * @network: where the interrupts of network interfaces go
 * @rival: an interface that interrupts one of @effective, or ""
 */
struct irq_placement {
	cpu_set_t allowed;
	cpu_set_t effective;
	cpu_set_t online;
	cpu_set_t network;
	char rival[32];
};

/* Both return 0, or -1 and errno. */
int irq_locate(unsigned int irq, struct irq_placement *placement);
int irq_pin(unsigned int irq, unsigned int cpu);

/* Each CPU's NET_RX softirqs so far. It leaves @counts alone if they cannot be read. */
void irq_count_net_rx(unsigned long long counts[CPU_SETSIZE]);
/* Those since on the interrupt's CPUs. They show loopback and RPS, which have no interrupt. */
unsigned long long irq_net_rx_since(const struct irq_placement *placement,
				    const unsigned long long before[CPU_SETSIZE]);

/* The CPU with no network interrupt, if there is one, that has run NET_RX least often */
unsigned int irq_quiet_cpu(const struct irq_placement *placement);

static inline bool irq_pinned(const struct irq_placement *placement)
{
	return CPU_COUNT(&placement->allowed) == 1;
}

#endif /* UTRACTL_IRQ_H */
