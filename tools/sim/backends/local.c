// SPDX-License-Identifier: GPL-2.0-only
/* The module in this machine's own kernel, over utra_hwsim. */
#include "sim/alloc.h"
#include "sim/hwsim.h"
#include "utractl.h"

static int local_close(struct sim_backend *be)
{
	struct sim_guest_backend *local = (struct sim_guest_backend *)be;
	int err = sim_guest_end(&local->guest);

	sim_hwsim_close(&local->wire);
	free(local);
	return err;
}

static struct sim_backend *local_open(const struct sim_options *options)
{
	struct sim_guest_backend *local;
	struct utra_hwsim_attach how = { };
	struct sim_wire wire;

	if (options->kernel || options->n_vm_args) {
		message("--kernel, --file, --program and --vm-arg need a guest: try --via hwsim");
		return NULL;
	}
	if (sim_hwsim_open(&wire, &how, UTRA_HW_LOCKSTEP))
		return NULL;

	local = xcalloc(1, sizeof(*local));
	local->backend.ops = options->via;
	local->wire = wire;
	if (!sim_guest_local(&local->guest, options, how.dev_id))
		return &local->backend;
	local_close(&local->backend);
	return NULL;
}

static const struct sim_backend_ops local = {
	.name = "local",
	.help = "the module on this machine, over a virtual accelerator",
	.open = local_open,
	.close = local_close,
	SIM_WIRED_OPS,
};
SIM_BACKEND(local);
