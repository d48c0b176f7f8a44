// SPDX-License-Identifier: GPL-2.0-only
/* Loading and unloading. */
#include <linux/module.h>

#include "bus/bus.h"
#include "core/nudge.h"
#include "netlink/family.h"

static int __init utra_init(void)
{
	int err;

	utra_nudge_init();
	err = utra_nl_register();
	if (err)
		return err;

	err = utra_pci_register();
	if (err)
		goto unregister_family;

	err = utra_platform_register();
	if (err)
		goto unregister_pci;
	return 0;

unregister_pci:
	utra_pci_unregister();
unregister_family:
	utra_nudge_exit();
	utra_nl_unregister();
	return err;
}
module_init(utra_init);

/* The family goes last, since a device that stops may still have events. */
static void __exit utra_exit(void)
{
	utra_platform_unregister();
	utra_pci_unregister();
	utra_nudge_exit();
	utra_nl_unregister();
}
module_exit(utra_exit);

MODULE_DESCRIPTION("Layer-1 control plane of a UMTS terminal");
MODULE_LICENSE("GPL");
MODULE_ALIAS_GENL_FAMILY(UTRA_FAMILY_NAME);
