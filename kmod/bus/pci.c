// SPDX-License-Identifier: GPL-2.0-only
/* An accelerator behind an ivshmem-doorbell PCI function, with one MSI-X vector. */
#include <linux/module.h>
#include <linux/pci.h>

#include "bus/bus.h"
#include "core/backend.h"

#define IVSHMEM_DEVICE_ID	0x1110
#define IVSHMEM_REGISTER_BAR	0
#define IVSHMEM_MEMORY_BAR	2

static void utra_pci_doorbell(void *registers)
{
	utra_bus_ring((void __force __iomem *)registers);
}

static const struct utra_backend_ops utra_pci_ops = {
	.bus = "pci",
	.doorbell = utra_pci_doorbell,
};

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

static int utra_pci_find_irq(struct device *parent)
{
	struct pci_dev *pdev = to_pci_dev(parent);
	int err;

	pci_set_master(pdev);
	/* The vector is freed with the device, since pcim_enable_device() manages that. */
	err = pci_alloc_irq_vectors(pdev, 1, 1, PCI_IRQ_MSIX);
	if (err < 0)
		return dev_err_probe(parent, err, "no MSI-X vector\n");
	/* For utra_pci_slot_reset() */
	pci_save_state(pdev);
	return pci_irq_vector(pdev, 0);
}

static int utra_pci_probe(struct pci_dev *pdev, const struct pci_device_id *id)
{
	struct utra_backend backend = { .ops = &utra_pci_ops };

	return utra_pci_map(pdev, &backend) ?:
	       utra_bus_probe(&pdev->dev, &backend, utra_pci_find_irq);
}

static void utra_pci_shutdown(struct pci_dev *pdev)
{
	utra_device_quiesce(pci_get_drvdata(pdev), UTRA_OUTAGE_SHUTDOWN);
}

/* Even after an error that leaves the link up, a command may have been lost or spoilt. */
static pci_ers_result_t utra_pci_error_detected(struct pci_dev *pdev, pci_channel_state_t state)
{
	struct utra_device *dev = pci_get_drvdata(pdev);

	utra_device_quiesce(dev, UTRA_OUTAGE_BUS_ERROR);
	if (state == pci_channel_io_perm_failure) {
		utra_device_lost(dev, UTRA_OUTAGE_BUS_ERROR, -ENOLINK);
		return PCI_ERS_RESULT_DISCONNECT;
	}
	return state == pci_channel_io_frozen ? PCI_ERS_RESULT_NEED_RESET :
						PCI_ERS_RESULT_CAN_RECOVER;
}

static pci_ers_result_t utra_pci_slot_reset(struct pci_dev *pdev)
{
	/* Restoring uses the saved state up. */
	pci_restore_state(pdev);
	pci_save_state(pdev);
	return PCI_ERS_RESULT_RECOVERED;
}

static void utra_pci_error_resume(struct pci_dev *pdev)
{
	utra_device_recover(pci_get_drvdata(pdev), UTRA_OUTAGE_BUS_ERROR);
}

static void utra_pci_reset_prepare(struct pci_dev *pdev)
{
	utra_device_quiesce(pci_get_drvdata(pdev), UTRA_OUTAGE_BUS_RESET);
}

static void utra_pci_reset_done(struct pci_dev *pdev)
{
	pci_save_state(pdev);
	utra_device_recover(pci_get_drvdata(pdev), UTRA_OUTAGE_BUS_RESET);
}

static int utra_pci_suspend(struct device *parent)
{
	utra_device_quiesce(dev_get_drvdata(parent), UTRA_OUTAGE_SUSPEND);
	return 0;
}

static int utra_pci_resume(struct device *parent)
{
	pci_save_state(to_pci_dev(parent));
	return utra_device_recover(dev_get_drvdata(parent), UTRA_OUTAGE_SUSPEND);
}

static DEFINE_SIMPLE_DEV_PM_OPS(utra_pci_pm_ops, utra_pci_suspend, utra_pci_resume);

static const struct pci_error_handlers utra_pci_error_handlers = {
	.error_detected = utra_pci_error_detected,
	.slot_reset = utra_pci_slot_reset,
	.resume = utra_pci_error_resume,
	.reset_prepare = utra_pci_reset_prepare,
	.reset_done = utra_pci_reset_done,
};

static const struct pci_device_id utra_pci_ids[] = {
	{ PCI_DEVICE(PCI_VENDOR_ID_REDHAT_QUMRANET, IVSHMEM_DEVICE_ID) },
	{ }
};
MODULE_DEVICE_TABLE(pci, utra_pci_ids);

static struct pci_driver utra_pci_driver = {
	.name = KBUILD_MODNAME,
	.id_table = utra_pci_ids,
	.probe = utra_pci_probe,
	.shutdown = utra_pci_shutdown,
	.err_handler = &utra_pci_error_handlers,
	.driver.pm = pm_sleep_ptr(&utra_pci_pm_ops),
};

int utra_pci_register(void)
{
	return pci_register_driver(&utra_pci_driver);
}

void utra_pci_unregister(void)
{
	pci_unregister_driver(&utra_pci_driver);
}
