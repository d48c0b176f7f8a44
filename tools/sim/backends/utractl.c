// SPDX-License-Identifier: GPL-2.0-only
/* Driving the module by running utractl in its guest. */
#include <json.h>

#include "common/config.h"
#include "common/number.h"
#include "sim/alloc.h"
#include "sim/mailbox.h"
#include "utractl.h"

int sim_utractl_shell(struct sim_backend *be, const char *command, FILE *out)
{
	int status = sim_guest_run(&((struct sim_guest_backend *)be)->guest, command, out);

	if (status > 0)
		message("'%.*s' failed in the guest with status %d", (int)strcspn(command, "\n"),
			command, status);
	return status ? -1 : 0;
}

/* A text that is written as a file */
struct script {
	FILE *file;
	char *text;
	size_t size;
};

static FILE *script_open(struct script *script)
{
	script->file = must_have(open_memstream(&script->text, &script->size));
	return script->file;
}

static int script_run(struct sim_backend *be, struct script *script)
{
	int err;

	fclose(script->file);
	err = sim_utractl_shell(be, must_have(script->text), stderr);
	free(script->text);
	return err;
}

int sim_utractl_configure(struct sim_backend *be, const struct utra_params *params, int cfn)
{
	struct script script;
	FILE *f = script_open(&script);

	fputs("utractl config apply -", f);
	if (cfn != UTRA_NEXT_FRAME)
		fprintf(f, " at %d", cfn);
	fputs(" <<'END'\n", f);
	config_print(f, params);
	fputs("END\n", f);
	return script_run(be, &script);
}

int sim_utractl_start(struct sim_backend *be, const struct utra_start *start)
{
	char power[NUMBER_SIZE];
	struct script script;
	FILE *f = script_open(&script);

	fprintf(f, "utractl start seed %u", start->seed);
	if (start->mid_call)
		fprintf(f, " power %s", number_format_short(power, start->power, 3));
	return script_run(be, &script);
}

int sim_utractl_request(struct sim_backend *be, const struct utra_hw_request *request)
{
	const struct utra_term *type = term_by_id(utra_request_terms, request->type);
	struct script script;
	FILE *f;

	if (!type) {
		message("there is no request of type %u", request->type);
		return -1;
	}

	f = script_open(&script);
	fprintf(f, "utractl request %s %u tag %u", type->name, le16_to_cpu(request->value),
		request->tag);
	if (!(request->flags & UTRA_HW_REQ_EARLIEST))
		fprintf(f, " at %u subframe %u", request->cfn, request->subframe);
	if (request->arg != UTRA_HW_REQ_NO_ARG)
		fprintf(f, " arg %u", request->arg);
	if (request->flags & UTRA_HW_REQ_RETRANSMISSION)
		fputs(" retransmission", f);
	if (request->flags & UTRA_HW_REQ_UNSCHEDULED)
		fputs(" unscheduled", f);
	return script_run(be, &script);
}

static int parse_counters(const char *text, struct utra_counters *counters)
{
	struct json_object *stats = json_tokener_parse(text), *value;
	int err = 0;

	for (size_t i = 0; !err && utra_counter_fields[i].name; i++) {
		const char *name = utra_counter_fields[i].name;

		if (json_object_object_get_ex(stats, name, &value)) {
			counters->field[i] = json_object_get_uint64(value);
		} else {
			message("the guest's statistics lack %s", name);
			err = -1;
		}
	}
	json_object_put(stats);
	return err;
}

int sim_utractl_counters(struct sim_backend *be, struct utra_counters *counters)
{
	struct script output;
	int err = sim_utractl_shell(be, "utractl -j stats", script_open(&output));

	fclose(output.file);
	err = err ?: parse_counters(must_have(output.text), counters);
	free(output.text);
	return err;
}

int sim_utractl_started(const void *mailbox, unsigned int *bank)
{
	if (!sim_mailbox_running(mailbox)) {
		message("the driver did not start the accelerator");
		return -1;
	}
	*bank = sim_mailbox_first_bank(mailbox);
	return 0;
}

int sim_wired_start(struct sim_backend *be, const struct utra_start *start, unsigned int *bank)
{
	return sim_utractl_start(be, start) ?:
	       sim_utractl_started(((struct sim_guest_backend *)be)->wire.mailbox, bank);
}

enum sim_answer sim_wired_exchange(struct sim_backend *be, const struct utra_input *in,
				   struct utra_output *out, u64 deadline)
{
	const struct sim_guest_backend *wired = (struct sim_guest_backend *)be;

	return sim_wire_exchange(&wired->wire, in, out, deadline, wired->guest.timeout);
}

const struct utra_hw_setup *sim_wired_setup(struct sim_backend *be, unsigned int bank)
{
	return sim_mailbox_setup(((struct sim_guest_backend *)be)->wire.mailbox, bank);
}
