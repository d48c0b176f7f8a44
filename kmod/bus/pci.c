// SPDX-License-Identifier: GPL-2.0-only
/* An accelerator behind an ivshmem-doorbell PCI function, with one MSI-X vector. */
#include <linux/interrupt.h>
#include <linux/module.h>
#include <linux/pci.h>

#include "bus/bus.h"
#include "core/backend.h"

#define IVSHMEM_DEVICE_ID	0x1110
#define IVSHMEM_REGISTER_BAR	0
#define IVSHMEM_MEMORY_BAR	2
#define IVSHMEM_DOORBELL	12
/* Vector 0 of peer 1, which is the accelerator */
#define IVSHMEM_RING		(1 << 16)

static void utra_pci_doorbell(void *registers)
{
	writel(IVSHMEM_RING, (void __force __iomem *)registers + IVSHMEM_DOORBELL);
}

static const struct utra_backend_ops utra_pci_ops = {
	.bus = "pci",
	.doorbell = utra_pci_doorbell,
};

static irqreturn_t utra_pci_interrupt(int irq, void *dev)
{
	utra_device_interrupt(dev);
	return IRQ_HANDLED;
}

static int utra_pci_map(struct pci_dev *pdev, struct utra_backend *backend)
{
	void __iomem *const *bars;
	int err;

	err = pcim_enable_device(pdev);
	if (err)
		return err;
	err = pcim_iomap_regions(pdev, BIT(IVSHMEM_REGISTER_BAR) | BIT(IVSHMEM_MEMORY_BAR),
				 KBUILD_MODNAME);
	if (err)
		return err;

	bars = pcim_iomap_table(pdev);
	backend->priv = (void __force *)bars[IVSHMEM_REGISTER_BAR];
	backend->mailbox = bars[IVSHMEM_MEMORY_BAR];
	backend->size = pci_resource_len(pdev, IVSHMEM_MEMORY_BAR);
	return 0;
}

static void utra_pci_put(void *dev)
{
	utra_device_put(dev);
}

static int utra_pci_request_irq(struct pci_dev *pdev, struct utra_device *dev)
{
	int err;

	pci_set_master(pdev);
	/* The vector is freed with the device, since pcim_enable_device() manages that. */
	err = pci_alloc_irq_vectors(pdev, 1, 1, PCI_IRQ_MSIX);
	if (err < 0)
		return dev_err_probe(&pdev->dev, err, "no MSI-X vector\n");
	return devm_request_irq(&pdev->dev, pci_irq_vector(pdev, 0), utra_pci_interrupt, 0,
				KBUILD_MODNAME, dev);
}

static int utra_pci_probe(struct pci_dev *pdev, const struct pci_device_id *id)
{
	struct utra_backend backend = { .ops = &utra_pci_ops };
	struct utra_device *dev;
	int err;

	err = utra_pci_map(pdev, &backend);
	if (err)
		return err;

	/* Every ivshmem device has our ids, so the identity comes before any write. */
	dev = utra_device_create(&pdev->dev, &backend);
	if (IS_ERR(dev))
		return PTR_ERR(dev);
	err = devm_add_action_or_reset(&pdev->dev, utra_pci_put, dev);
	if (err)
		return err;

	err = utra_pci_request_irq(pdev, dev);
	if (err)
		return err;
	pci_set_drvdata(pdev, dev);
	return utra_device_register(dev);
}

static void utra_pci_remove(struct pci_dev *pdev)
{
	utra_device_unregister(pci_get_drvdata(pdev));
}

static const struct pci_device_id utra_pci_ids[] = {
	{ PCI_DEVICE(PCI_VENDOR_ID_REDHAT_QUMRANET, IVSHMEM_DEVICE_ID) },
	{ }
};
MODULE_DEVICE_TABLE(pci, utra_pci_ids);

static struct pci_driver utra_pci_driver = {
	.name = KBUILD_MODNAME,
	.id_table = utra_pci_ids,
	.probe = utra_pci_probe,
	.remove = utra_pci_remove,
	.shutdown = utra_pci_remove,
};

int utra_pci_register(void)
{
	return pci_register_driver(&utra_pci_driver);
}

void utra_pci_unregister(void)
{
	pci_unregister_driver(&utra_pci_driver);
}
