// SPDX-License-Identifier: GPL-2.0-only
/* An accelerator in a system on chip, as its device tree describes it. */
#include <linux/clk.h>
#include <linux/delay.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/reset.h>

#include "bus/bus.h"
#include "core/device.h"
#include "core/mailbox.h"

/* The binding's ranges, 0.001 dB */
#define LEAST_MAX_POWER		(-50000)
#define MOST_MAX_POWER		33000
#define MOST_GAIN_OFFSET	20000

#define RESET_PULSE_US		100

/**
 * struct utra_platform - an accelerator's resources
 * @registers: with the doorbell
 * @clock: or NULL
 * @reset: or NULL
 * @powered: the clock runs, and the reset is released
 */
struct utra_platform {
	void __iomem *registers;
	struct clk *clock;
	struct reset_control *reset;
	bool powered;
};

static void utra_platform_doorbell(void *priv)
{
	struct utra_platform *soc = priv;

	utra_bus_ring(soc->registers);
}

static int utra_platform_reset(void *priv)
{
	struct utra_platform *soc = priv;
	int err = reset_control_assert(soc->reset);

	if (err)
		return err;
	fsleep(RESET_PULSE_US);
	return reset_control_deassert(soc->reset);
}

static const struct utra_backend_ops utra_platform_ops = {
	.bus = "platform",
	.doorbell = utra_platform_doorbell,
	.reset = utra_platform_reset,
};

static int utra_platform_power_on(struct utra_platform *soc)
{
	int err = clk_prepare_enable(soc->clock);

	if (err)
		return err;
	err = reset_control_deassert(soc->reset);
	if (err)
		clk_disable_unprepare(soc->clock);
	soc->powered = !err;
	return err;
}

static void utra_platform_power_off(void *priv)
{
	struct utra_platform *soc = priv;

	if (!soc->powered)
		return;
	reset_control_assert(soc->reset);
	clk_disable_unprepare(soc->clock);
	soc->powered = false;
}

/* Returns 1 if the property is there. A malformed limit must not pass for none. */
static int read_level(struct device *parent, const char *name, s32 least, s32 most, s32 *level)
{
	if (!device_property_present(parent, name))
		return 0;
	if (device_property_count_u32(parent, name) != 1 ||
	    device_property_read_u32(parent, name, (u32 *)level) || *level < least || *level > most)
		return dev_err_probe(parent, -EINVAL, "%s must be one cell, %d to %d\n", name,
				     least, most);
	return 1;
}

static int read_calibration(struct device *parent, struct utra_calibration *board)
{
	int found = read_level(parent, "utra,max-power-mdbm", LEAST_MAX_POWER, MOST_MAX_POWER,
			       &board->max_power);

	if (found < 0)
		return found;
	board->limited = found;
	found = read_level(parent, "utra,gain-offset-mdb", -MOST_GAIN_OFFSET, MOST_GAIN_OFFSET,
			   &board->gain_offset);
	return min(found, 0);
}

static int utra_platform_map(struct platform_device *pdev, struct utra_platform *soc,
			     struct utra_backend *backend)
{
	struct resource *region;

	soc->registers = devm_platform_get_and_ioremap_resource(pdev, 0, &region);
	if (IS_ERR(soc->registers))
		return PTR_ERR(soc->registers);
	if (resource_size(region) < UTRA_DOORBELL + sizeof(u32))
		return dev_err_probe(&pdev->dev, -EINVAL, "the registers end before the doorbell\n");

	backend->mailbox = devm_platform_get_and_ioremap_resource(pdev, 1, &region);
	if (IS_ERR(backend->mailbox))
		return PTR_ERR(backend->mailbox);
	backend->size = resource_size(region);
	if (backend->size < UTRA_HW_SIZE || !IS_ALIGNED(region->start, 8))
		return dev_err_probe(&pdev->dev, -EINVAL,
				     "the mailbox must be 16 KiB or more, and aligned to 8 bytes\n");
	return 0;
}

static int utra_platform_enable(struct device *parent, struct utra_platform *soc)
{
	int err;

	soc->clock = devm_clk_get_optional(parent, NULL);
	if (IS_ERR(soc->clock))
		return dev_err_probe(parent, PTR_ERR(soc->clock), "cannot get the clock\n");
	soc->reset = devm_reset_control_get_optional_exclusive(parent, NULL);
	if (IS_ERR(soc->reset))
		return dev_err_probe(parent, PTR_ERR(soc->reset), "cannot get the reset\n");

	err = utra_platform_power_on(soc);
	if (err)
		return dev_err_probe(parent, err, "cannot power the accelerator on\n");
	return devm_add_action_or_reset(parent, utra_platform_power_off, soc);
}

static int utra_platform_find_irq(struct device *parent)
{
	return platform_get_irq(to_platform_device(parent), 0);
}

static int utra_platform_probe(struct platform_device *pdev)
{
	struct utra_platform *soc = devm_kzalloc(&pdev->dev, sizeof(*soc), GFP_KERNEL);
	struct utra_backend backend = { .ops = &utra_platform_ops, .priv = soc };
	int err;

	if (!soc)
		return -ENOMEM;
	err = read_calibration(&pdev->dev, &backend.calibration) ?:
	      utra_platform_map(pdev, soc, &backend) ?: utra_platform_enable(&pdev->dev, soc);
	if (err)
		return err;

	utra_mailbox_await(&backend);
	return utra_bus_probe(&pdev->dev, &backend, utra_platform_find_irq);
}

static void utra_platform_leave(struct utra_device *dev, enum utra_outage outage)
{
	utra_device_quiesce(dev, outage);
	utra_platform_power_off(dev->backend.priv);
}

static void utra_platform_shutdown(struct platform_device *pdev)
{
	utra_platform_leave(platform_get_drvdata(pdev), UTRA_OUTAGE_SHUTDOWN);
}

static int utra_platform_suspend(struct device *parent)
{
	utra_platform_leave(dev_get_drvdata(parent), UTRA_OUTAGE_SUSPEND);
	return 0;
}

static int utra_platform_resume(struct device *parent)
{
	struct utra_device *dev = dev_get_drvdata(parent);
	int err = utra_platform_power_on(dev->backend.priv);

	if (!err)
		return utra_device_recover(dev, UTRA_OUTAGE_SUSPEND);
	utra_device_lost(dev, UTRA_OUTAGE_SUSPEND, err);
	return err;
}

static DEFINE_SIMPLE_DEV_PM_OPS(utra_platform_pm_ops, utra_platform_suspend, utra_platform_resume);

static const struct of_device_id utra_platform_ids[] = {
	{ .compatible = "utra,accelerator-v1" },
	{ }
};
MODULE_DEVICE_TABLE(of, utra_platform_ids);

static struct platform_driver utra_platform_driver = {
	.probe = utra_platform_probe,
	.shutdown = utra_platform_shutdown,
	.driver = {
		.name = KBUILD_MODNAME,
		.of_match_table = utra_platform_ids,
		.pm = pm_sleep_ptr(&utra_platform_pm_ops),
	},
};

int utra_platform_register(void)
{
	return platform_driver_register(&utra_platform_driver);
}

void utra_platform_unregister(void)
{
	platform_driver_unregister(&utra_platform_driver);
}
