// SPDX-License-Identifier: GPL-2.0-only
/* Sets the accelerators and their devices up. */
#include "rig.h"

#include <fcntl.h>
#include <sys/ioctl.h>

#include "common/config.h"

#define NS_PER_SECOND	1000000000ULL
/* A quarter of a per cent short, or the same slots would always meet the kernel's tick */
#define SLOT_NS		665011
/* 512 chips */
#define DEADLINE_NS	133333

static u64 frequency(void)
{
	u64 hertz;

	asm("mrs %0, cntfrq_el0" : "=r"(hertz));
	return hertz;
}

u64 rig_ticks(u64 ns)
{
	return ns * frequency() / NS_PER_SECOND;
}

u64 rig_ns(u64 ticks)
{
	return ticks * NS_PER_SECOND / frequency();
}

void rig_print(const char *key, u64 value)
{
	printf("%s %llu\n", key, value);
}

void rig_call(const struct rig *rig, unsigned long command, unsigned long argument)
{
	if (ioctl(rig->fd, command, argument))
		err(EXIT_FAILURE, BENCH_NAME ", command %#lx", _IOC_NR(command));
}

void rig_open(struct rig *rig)
{
	rig->fd = open("/dev/" BENCH_NAME, O_RDWR | O_CLOEXEC);
	rig->utra = rig->fd < 0 ? NULL : utra_open();
	if (!rig->utra)
		err(EXIT_FAILURE, "cannot reach the modules");

	rig->setup.in = (uintptr_t)rig->tape.in;
	rig->setup.out = (uintptr_t)rig->tape.out;
	rig->setup.slots = rig->tape.n_slots;
	rig->setup.period = rig_ticks(SLOT_NS);
	rig->setup.deadline = rig_ticks(DEADLINE_NS);
	rig_call(rig, BENCH_SETUP, (uintptr_t)&rig->setup);
}

/* As in a file, a key that has its default is left out. */
static int put_section(struct utra_config *config, const struct utra_params *params,
		       const struct utra_params *defaults, const struct utra_section *section,
		       u32 index)
{
	int err = utra_config_add_section(config, section->id, index);

	for (const struct utra_param *key = section->params; !err && key->name; key++) {
		s32 values[UTRA_PARAM_MAX_ITEMS], usual[UTRA_PARAM_MAX_ITEMS];
		unsigned int count = utra_params_get(params, section, index, key, values);
		u16 items[UTRA_PARAM_MAX_ITEMS];

		if (!count || (utra_params_get(defaults, section, index, key, usual) == count &&
			       !memcmp(values, usual, count * sizeof(*values))))
			continue;
		for (unsigned int i = 0; i < count; i++)
			items[i] = values[i];
		err = key->items ?
		      utra_config_set_list(config, section->id, index, key->id, items, count) :
		      utra_config_set_number(config, section->id, index, key->id, values[0]);
	}
	return err;
}

struct utra_config *rig_config(const struct utra_params *params)
{
	struct utra_config *config = must_have(utra_config_new());
	static struct utra_params defaults;

	utra_params_init(&defaults);
	for (const struct utra_section *section = utra_sections; section->name; section++)
		for (u32 index = 0; index < section->count; index++)
			if (utra_params_present(params, section, index) &&
			    put_section(config, params, &defaults, section, index))
				err(EXIT_FAILURE, "section %s", section->name);
	return config;
}

struct utra_config *rig_load_config(const char *path)
{
	static struct utra_params params;
	struct diag diag;

	if (config_load(&params, path, &diag))
		errx(EXIT_FAILURE, "%s", diag.text);
	return rig_config(&params);
}

void rig_commit(const struct rig *rig, const struct utra_config *config, int cfn)
{
	for (u32 id = 0; id < rig->setup.devices; id++)
		if (utra_config_apply(rig->utra, id, config, UTRA_APPLY_REPLACE, cfn, NULL))
			errx(EXIT_FAILURE, "cannot configure utra%u: %s", id,
			     utra_error_message(rig->utra));
}

void rig_start(const struct rig *rig)
{
	const struct utra_start *start = &rig->tape.start;
	unsigned int flags = UTRA_START_SEED | (start->mid_call ? UTRA_START_POWER : 0);

	for (u32 id = 0; id < rig->setup.devices; id++)
		if (utra_device_start(rig->utra, id, flags, start->power, start->seed))
			errx(EXIT_FAILURE, "cannot start utra%u: %s", id,
			     utra_error_message(rig->utra));
}
