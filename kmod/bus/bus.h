/* SPDX-License-Identifier: GPL-2.0-only */
/* The bus drivers that are part of the module. */
#ifndef UTRA_BUS_H
#define UTRA_BUS_H

#include <linux/io.h>

struct device;
struct utra_backend;

int utra_bus_probe(struct device *parent, const struct utra_backend *backend,
		   int (*find_irq)(struct device *parent));

/* The doorbell is where ivshmem has it, and names vector 0 of peer 1. */
#define UTRA_DOORBELL		12
#define UTRA_DOORBELL_VALUE	(1 << 16)

static inline void utra_bus_ring(void __iomem *registers)
{
	writel(UTRA_DOORBELL_VALUE, registers + UTRA_DOORBELL);
}

#ifdef CONFIG_PCI
int utra_pci_register(void);
void utra_pci_unregister(void);
#else
static inline int utra_pci_register(void)
{
	return 0;
}

static inline void utra_pci_unregister(void)
{
}
#endif

#ifdef CONFIG_OF
int utra_platform_register(void);
void utra_platform_unregister(void);
#else
static inline int utra_platform_register(void)
{
	return 0;
}

static inline void utra_platform_unregister(void)
{
}
#endif

#endif /* UTRA_BUS_H */
