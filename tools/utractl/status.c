// SPDX-License-Identifier: GPL-2.0-only
/* utractl status and stats. */
#include "utractl/output.h"
#include "utractl/status.h"
#include "utractl/target.h"

/* Times come in ns, and are shown in us. */
#define US_DECIMALS	3

/* A field of a newer module is shown under its number. */
static void print_fields(const struct utra_values *values, const struct utra_param *table)
{
	char name[NUMBER_SIZE];
	int64_t value;
	size_t i;
	u32 id;

	for (i = 0; utra_values_entry(values, i, &id, &value); i++) {
		const struct utra_param *field = table;

		while (field->name && field->id != id)
			field++;
		snprintf(name, sizeof(name), "field-%u", id);
		if (field->n_names)
			output_field(field, value);
		else
			output_number(field->name ?: name, value, field->decimals, field->unit);
	}
}

void print_status(const struct utra_values *status)
{
	u32 value;

	if (!utra_values_get_header(status, UTRA_A_RUNNING, &value))
		output_bool("running", value);
	if (!utra_values_get_header(status, UTRA_A_GENERATION, &value))
		output_uint("generation", value);
	if (!utra_values_get_header(status, UTRA_A_PENDING_GENERATION, &value))
		output_uint("pending-generation", value);
	if (!utra_values_get_header(status, UTRA_A_NEXT_EVENT, &value))
		output_uint("next-event", value);
	print_fields(status, utra_status_fields);
}

static void print_bucket(uint32_t from, const uint32_t *below, uint64_t wake_ups, uint64_t runs)
{
	output_open(NULL, OUTPUT_LINE);
	output_number("from", from, US_DECIMALS, "us");
	if (below)
		output_number("below", *below, US_DECIMALS, "us");
	output_uint("wake-ups", wake_ups);
	output_uint("runs", runs);
	output_close();
}

/* Empty rows are left out. */
static void print_histograms(const struct utra_values *stats)
{
	uint64_t wake_ups, runs, unused;
	uint32_t from, below;

	output_open("latency", OUTPUT_LIST);
	for (size_t i = 0; utra_values_bucket(stats, i, &from, &wake_ups, &runs); i++) {
		bool bounded = utra_values_bucket(stats, i + 1, &below, &unused, &unused);

		if (wake_ups || runs)
			print_bucket(from, bounded ? &below : NULL, wake_ups, runs);
	}
	output_close();
}

static void print_worst_slot(const struct utra_values *stats)
{
	uint32_t number, cpu, wake_up, run;

	if (utra_values_get_header(stats, UTRA_A_WORST_SLOT, &number) ||
	    utra_values_get_header(stats, UTRA_A_WORST_CPU, &cpu) ||
	    utra_values_get_header(stats, UTRA_A_WORST_WAKE_UP, &wake_up) ||
	    utra_values_get_header(stats, UTRA_A_WORST_RUN, &run))
		return;
	output_open("worst-slot", OUTPUT_LINE);
	output_uint("number", number);
	output_uint("cpu", cpu);
	output_number("wake-up", wake_up, US_DECIMALS, "us");
	output_number("run", run, US_DECIMALS, "us");
	output_close();
}

void print_stats(const struct utra_values *stats)
{
	print_fields(stats, utra_counter_fields);
	print_histograms(stats);
	print_worst_slot(stats);
}

static int show(int argc, char **argv, struct utra_values *(*fetch)(struct utra *, uint32_t),
		void (*print)(const struct utra_values *))
{
	struct keyword verb = { .name = "show" };
	struct utra_values *values;
	struct target target;
	int status = keywords_parse(argc, argv, KEYWORDS(&verb), NULL) ?: target_open(&target);

	if (status)
		return status;
	values = fetch(target.utra, target.id);
	if (values) {
		output_open(NULL, OUTPUT_BLOCK);
		output_title("dev", target.name);
		print(values);
		output_close();
	} else {
		status = target_fail(&target, "read");
	}
	utra_values_free(values);
	target_close(&target);
	return status;
}

static int cmd_status(int argc, char **argv)
{
	return show(argc, argv, utra_status_read, print_status);
}

static int cmd_stats(int argc, char **argv)
{
	return show(argc, argv, utra_stats_read, print_stats);
}

COMMAND(status,
	.summary = "Show the state as it stood between two slots",
	.usage = "utractl status\n",
	.help = "Fields that do not apply are left out. 'utractl help fields' describes them.\n"
		"\nExample:\n"
		"  utractl -j status\n",
	.run = cmd_status);

COMMAND(stats,
	.summary = "Show the counters, and how long the answers took",
	.usage = "utractl stats\n",
	.help = "Counters run on across stop and start. 'utractl help counters' describes them.\n"
		"latency counts the slots by their wake-up delay, from the interrupt handler to the\n"
		"softirq, and by their run time from there to the doorbell. worst-slot is the one\n"
		"since the last start with the greatest sum; the deadline is 133 us.\n"
		"\nExample:\n"
		"  utractl stats dev utra0\n",
	.run = cmd_stats);
