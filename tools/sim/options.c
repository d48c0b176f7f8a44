// SPDX-License-Identifier: GPL-2.0-only
/* The options of every subcommand that runs a session. */
#include "alloc.h"
#include "backend.h"
#include "common/number.h"
#include "common/word.h"

#define DEFAULT_BACKEND		"engine"
#define DEFAULT_TIMEOUT		300
#define MAX_TIMEOUT		86400
#define LEAST_POWER		(-100000)
#define MAX_FRAME		4095

static int read_number(const char *name, const char *arg, const struct number_spec *spec,
		       s64 *value)
{
	struct diag diag;
	int64_t number;

	if (number_parse(arg, spec, &number, &diag)) {
		message("--%s: %s", name, diag.text);
		return -1;
	}
	*value = number;
	return 0;
}

int sim_option_number(const char *name, const char *arg, unsigned int decimals, s64 min, s64 max,
		      s64 *value)
{
	return read_number(name, arg, &(struct number_spec){ min, max, decimals }, value);
}

int sim_option_count(const char *name, const char *arg, u32 min, u32 max, u32 *count)
{
	s64 value;

	if (sim_option_number(name, arg, 0, min, max, &value))
		return -1;
	*count = value;
	return 0;
}

static int set_slots(struct sim_options *o, const char *arg)
{
	o->slots_given = true;
	return sim_option_count("slots", arg, 0, SIM_MAX_ROWS, &o->slots);
}

static int set_power(struct sim_options *o, const char *arg)
{
	static const struct number_spec spec = { LEAST_POWER, SIM_BOARD_POWER, 3, "dBm", true };
	s64 power;

	if (read_number("power", arg, &spec, &power))
		return -1;
	o->start.power = power;
	o->start.mid_call = true;
	return 0;
}

int sim_option_cfn(struct sim_options *o, const char *arg)
{
	return sim_option_count("cfn", arg, 0, MAX_FRAME, &o->cfn);
}

static int set_seed(struct sim_options *o, const char *arg)
{
	o->seed_given = true;
	return sim_option_count("seed", arg, 0, U32_MAX, &o->start.seed);
}

static int set_via(struct sim_options *o, const char *arg)
{
	struct diag known = { "" };

	for (size_t i = 0; i < sim_registry_size(sim_backends); i++) {
		o->via = sim_registry_entry(sim_backends, i);
		if (word_equal(arg, o->via->name))
			return 0;
		diag_set(&known, "%s%s%s", known.text, i ? ", " : "", o->via->name);
	}
	message("--via: '%s' is not one of %s", arg, known.text);
	return -1;
}

int sim_option_paced(struct sim_options *o, const char *arg)
{
	o->paced = true;
	return 0;
}

static void add_action(struct sim_options *o, struct sim_action action)
{
	size_t at = o->n_actions;

	o->actions = sim_grow(o->actions, o->n_actions++, sizeof(*o->actions));
	for (; at && o->actions[at - 1].row > action.row; at--)
		o->actions[at] = o->actions[at - 1];
	o->actions[at] = action;
}

/* Reads "ROW:TEXT" into @action. */
static int parse_action(const char *name, const char *arg, struct sim_action *action)
{
	const char *colon = strchr(arg, ':');
	char *row;
	int err = 0;

	if (!colon || !colon[1]) {
		message("--%s: '%s' must be a row, a colon and what to do there", name, arg);
		return -1;
	}

	row = sim_format("%.*s", (int)(colon - arg), arg);
	if (action->type == SIM_SHELL && word_equal(row, "end"))
		action->row = SIM_END;
	else
		err = sim_option_count(name, row, 0, SIM_MAX_ROWS - 1, &action->row);
	free(row);
	action->text = err ? NULL : xstrdup(colon + 1);
	return err;
}

static int set_reconfigure(struct sim_options *o, const char *arg)
{
	struct sim_action action = { .type = SIM_RECONFIGURE, .cfn = UTRA_NEXT_FRAME };
	char *at;
	u32 cfn;

	if (parse_action("reconfigure", arg, &action))
		return -1;

	/* An @ that no number follows is part of the file's name. */
	at = strrchr(action.text, '@');
	if (at && at[1] && !at[1 + strspn(at + 1, "-0123456789")]) {
		if (sim_option_count("reconfigure", at + 1, 0, U8_MAX, &cfn)) {
			free(action.text);
			return -1;
		}
		action.cfn = cfn;
		*at = '\0';
	}
	add_action(o, action);
	return 0;
}

static int set_exec(struct sim_options *o, const char *arg)
{
	struct sim_action action = { .type = SIM_SHELL };

	if (parse_action("exec", arg, &action))
		return -1;
	add_action(o, action);
	return 0;
}

static int add_lost_rows(struct sim_options *o, char *last)
{
	struct sim_action action = { .type = SIM_LOSE };
	const char *first = strsep(&last, "-");

	if (sim_option_count("lose", first, 0, SIM_MAX_ROWS - 1, &action.row) ||
	    sim_option_count("lose", last ?: first, action.row, SIM_MAX_ROWS - 1, &action.last))
		return -1;
	add_action(o, action);
	return 0;
}

static int set_lose(struct sim_options *o, const char *arg)
{
	char *list = xstrdup(arg), *rest = list;
	int err = 0;

	while (rest && !err)
		err = add_lost_rows(o, strsep(&rest, ","));
	free(list);
	return err;
}

static int set_record(struct sim_options *o, const char *arg)
{
	o->record = arg;
	return 0;
}

static int set_kernel(struct sim_options *o, const char *arg)
{
	o->kernel = arg;
	return 0;
}

static int set_configure(struct sim_options *o, const char *arg)
{
	o->configure = arg;
	return 0;
}

static int set_guest_output(struct sim_options *o, const char *arg)
{
	o->guest_output = arg;
	return 0;
}

static int set_vm_arg(struct sim_options *o, const char *arg)
{
	o->vm_args = sim_grow(o->vm_args, o->n_vm_args, sizeof(*o->vm_args));
	o->vm_args[o->n_vm_args++] = arg;
	return 0;
}

static int set_file(struct sim_options *o, const char *arg)
{
	return set_vm_arg(o, "--file") ?: set_vm_arg(o, arg);
}

static int set_program(struct sim_options *o, const char *arg)
{
	return set_vm_arg(o, "--program") ?: set_vm_arg(o, arg);
}

static int set_timeout(struct sim_options *o, const char *arg)
{
	return sim_option_count("timeout", arg, 1, MAX_TIMEOUT, &o->timeout);
}

const struct sim_option sim_session_options[] = {
	{ "slots", "N", "run this many rows", set_slots },
	{ "power", "DBM", "start in mid-call, at this DPCCH power", set_power },
	{ "cfn", "N", "the frame of row 0", sim_option_cfn },
	{ "seed", "N", "seed of the random choices", set_seed },
	{ "via", "BACKEND", "how to reach the engine; see below", set_via },
	{ "paced", NULL, "keep to the wall clock; a late command mutes its slot", sim_option_paced },
	{ "reconfigure", "ROW:FILE[@CFN]", "apply another configuration before that row",
	  set_reconfigure },
	{ "lose", "ROWS", "lose the interrupts of these rows, such as 5,20-29", set_lose },
	{ "record", "FILE", "write a recording for 'replay'; only with --via engine", set_record },
	{ "kernel", "VERSION", "the guest's kernel, such as 6.12", set_kernel },
	{ "exec", "ROW:COMMAND", "run a command in the guest before that row, or at 'end'",
	  set_exec },
	{ "configure", "COMMAND", "configure the device with this guest command instead",
	  set_configure },
	{ "file", "FILE[:DEST]", "put a file into the guest", set_file },
	{ "program", "FILE", "put a program and its libraries into the guest", set_program },
	{ "guest-output", "FILE", "write what guest commands print there, not to stderr",
	  set_guest_output },
	{ "vm-arg", "ARG", "pass an argument to utra-vm", set_vm_arg },
	{ "timeout", "SECONDS", "give up on a guest that is silent for so long", set_timeout },
	{ }
};

void sim_options_init(struct sim_options *o)
{
	*o = (struct sim_options){ .timeout = DEFAULT_TIMEOUT };
	set_via(o, DEFAULT_BACKEND);
}

void sim_options_free(struct sim_options *o)
{
	for (size_t i = 0; i < o->n_actions; i++)
		free(o->actions[i].text);
	free(o->actions);
	free(o->vm_args);
}

int sim_options_check(const struct sim_options *o)
{
	bool needs_guest = o->kernel || o->configure || o->n_vm_args;

	if (o->record && o->via->shell) {
		message("--record needs --via engine; for the module, try --exec 'end:utractl record save FILE'");
		return -1;
	}

	for (size_t i = 0; i < o->n_actions; i++)
		needs_guest |= o->actions[i].type == SIM_SHELL;
	if (!needs_guest || o->via->shell)
		return 0;

	message("--kernel, --exec, --configure, --file, --program and --vm-arg need a guest: try --via pci");
	return -1;
}
