/* SPDX-License-Identifier: GPL-2.0-only */
/* The bus drivers that are part of the module. */
#ifndef UTRA_BUS_H
#define UTRA_BUS_H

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

#endif /* UTRA_BUS_H */
