// SPDX-License-Identifier: GPL-2.0-only
/* utractl selftest: the module measures, and this judges. */
#include <stdarg.h>
#include <utra_board.h>
#include <utra_hw.h>

#include "utractl/irq.h"
#include "utractl/output.h"
#include "utractl/target.h"

#define DEFAULT_MS	1000
#define NS_PER_MS	1000000
/* The period may be off by this share, which covers the jitter of the first and last slot. */
#define RATE_PERCENT	1
/* A slot or two pass while the test starts and stops; the first may take a frame. */
#define EDGE_SLOTS	2
#define START_MS	20

enum verdict { PASSED, SKIPPED, WARNING, FAILED };

/**
 * struct findings - what is known of a device
 * @capabilities: UTRA_HW_CAP_*
 * @max_power: 0.001 dBm
 * @gain_offset: 0.001 dB
 * @max_silence: ms; 0 in lockstep
 * @ms: how long the slots ran
 * @net_rx: each CPU's NET_RX softirqs before they did
 * @result: by UTRA_A_SELFTEST_*
 * @worst: of the checks so far
 */
struct findings {
	int64_t capabilities;
	int64_t max_power;
	int64_t gain_offset;
	int64_t max_silence;
	u32 ms;
	unsigned long long net_rx[CPU_SETSIZE];
	u32 result[UTRA_A_SELFTEST__MAX + 1];
	enum verdict worst;
};

#define RESULT(f, NAME)	((f)->result[UTRA_A_SELFTEST_##NAME])

static __printf(4, 5) void judge(struct findings *f, const char *check, enum verdict verdict,
				 const char *format, ...)
{
	static const char *const words[] = { "ok", "skipped", "warning", "failed" };
	char detail[256];
	va_list args;

	va_start(args, format);
	vsnprintf(detail, sizeof(detail), format, args);
	va_end(args);

	f->worst = max_t(int, f->worst, verdict);
	if (!output_is_json()) {
		printf("%-11s%-9s%s\n", check, words[verdict], detail);
		return;
	}
	output_open(check, OUTPUT_LINE);
	output_string("result", words[verdict]);
	output_string("detail", detail);
	output_close();
}

static void check_identity(struct findings *f)
{
	bool fdd = f->capabilities & UTRA_HW_CAP_FDD, tdd = f->capabilities & UTRA_HW_CAP_LCR_TDD;
	char power[NUMBER_SIZE], gain[NUMBER_SIZE];

	if (!fdd && !tdd)
		judge(f, "identity", FAILED, "the accelerator declares neither FDD nor TDD");
	else
		judge(f, "identity", PASSED, "%s%sat most %s dBm, gain offset %s dB",
		      fdd ? "fdd, " : "", tdd ? "lcr-tdd, " : "",
		      number_format_short(power, f->max_power, 3),
		      number_format_short(gain, f->gain_offset, 3));
}

static void check_interrupts(struct findings *f)
{
	u32 count = RESULT(f, INTERRUPTS);

	if (!count)
		judge(f, "interrupts", FAILED, "none came in %u ms; %s", f->ms, f->max_silence ?
		      "check the doorbell, and the interrupt's number and trigger" :
		      "the accelerator is in lockstep, and its time stands still");
	else if (RESULT(f, STRAY_INTERRUPTS))
		judge(f, "interrupts", FAILED, "%u came after the accelerator was told to stop",
		      RESULT(f, STRAY_INTERRUPTS));
	else if (count > RESULT(f, SLOTS) + RESULT(f, LOST_SLOTS) + RESULT(f, BAD_REPORTS) +
			 EDGE_SLOTS)
		judge(f, "interrupts", FAILED, "%u came for only %u slots", count, RESULT(f, SLOTS));
	else
		judge(f, "interrupts", PASSED, "%u in %u ms", count, f->ms);
}

static void check_rate(struct findings *f)
{
	s64 period = RESULT(f, PERIOD), nominal = RESULT(f, NOMINAL_PERIOD);
	s64 covered = period * (RESULT(f, SLOTS) + EDGE_SLOTS) / NS_PER_MS;
	char measured[NUMBER_SIZE], wanted[NUMBER_SIZE];

	number_format(measured, period, 3);
	number_format(wanted, nominal, 3);
	if (!f->max_silence)
		judge(f, "rate", SKIPPED, "the accelerator is in lockstep");
	else if (llabs(period - nominal) * 100 > nominal * RATE_PERCENT)
		judge(f, "rate", FAILED, "a slot every %s us, not %s", measured, wanted);
	else if (covered + START_MS < f->ms)
		judge(f, "rate", FAILED, "slots came for only %lld of %u ms", (long long)covered,
		      f->ms);
	else
		judge(f, "rate", PASSED, "a slot every %s us", measured);
}

static void check_slots(struct findings *f)
{
	u32 slots = RESULT(f, SLOTS), lost = RESULT(f, LOST_SLOTS), bad = RESULT(f, BAD_REPORTS);
	u32 late = RESULT(f, LATE_ANSWERS), outside = RESULT(f, OUTSIDE_SOFTIRQ);

	judge(f, "reports", lost || bad || !slots ? FAILED : PASSED, "%u read, %u lost, %u bad",
	      slots, lost, bad);
	if (!slots)
		return;
	check_rate(f);
	judge(f, "deadline", late ? FAILED : PASSED, "%u of %u answers late", late, slots);
	judge(f, "softirq", outside ? FAILED : PASSED, "%u of %u answers in softirq",
	      slots - outside, slots);
}

static void check_affinity(struct findings *f, const struct target *target)
{
	unsigned long long traffic;
	struct irq_placement at;
	const char *advice;
	int64_t number;
	unsigned int irq;

	if (utra_device_read(target->utra, target->id, UTRA_A_IRQ, &number) ||
	    irq_locate(number, &at)) {
		judge(f, "affinity", SKIPPED, "cannot tell where the interrupt goes");
		return;
	}

	irq = number;
	traffic = irq_net_rx_since(&at, f->net_rx);
	advice = CPU_COUNT(&at.online) > 1 ? "try 'utractl affinity auto'" : "there is no other CPU";
	if (*at.rival)
		judge(f, "affinity", WARNING, "interrupt %u %sshares its CPU with %s; %s", irq,
		      irq_pinned(&at) ? "" : "is not pinned, and ", at.rival, advice);
	else if (!irq_pinned(&at))
		judge(f, "affinity", WARNING, "interrupt %u is not pinned; %s", irq, advice);
	else if (traffic)
		judge(f, "affinity", WARNING,
		      "interrupt %u shared its CPU with %llu network softirqs in %u ms; %s", irq,
		      traffic, f->ms, advice);
	else
		judge(f, "affinity", PASSED, "interrupt %u is pinned, away from the network", irq);
}

static void report(struct findings *f, const struct target *target)
{
	u32 bad_words = RESULT(f, BAD_WORDS);

	if (output_is_json()) {
		output_open(NULL, OUTPUT_BLOCK);
		output_title("dev", target->name);
	}
	check_identity(f);
	judge(f, "mailbox", bad_words ? FAILED : PASSED, "%u words read back wrong", bad_words);
	if (!bad_words)
		check_interrupts(f);
	if (RESULT(f, INTERRUPTS))
		check_slots(f);
	check_affinity(f, target);
	if (output_is_json()) {
		output_bool("passed", f->worst != FAILED);
		output_close();
	}
}

static int measure(struct findings *f, struct utra *utra, u32 id)
{
	irq_count_net_rx(f->net_rx);
	return utra_device_selftest(utra, id, f->ms, f->result, ARRAY_SIZE(f->result)) ?:
	       utra_device_read(utra, id, UTRA_A_CAPABILITIES, &f->capabilities) ?:
	       utra_device_read(utra, id, UTRA_A_BOARD_MAX_POWER, &f->max_power) ?:
	       utra_device_read(utra, id, UTRA_A_GAIN_OFFSET, &f->gain_offset) ?:
	       utra_device_read(utra, id, UTRA_A_MAX_SILENCE, &f->max_silence);
}

static int cmd_selftest(int argc, char **argv)
{
	struct keyword duration = {
		"duration", KEYWORD_NUMBER, { 100, 10000, 0, "ms" }, .number = DEFAULT_MS,
	};
	struct target target;
	int status = keywords_parse(argc, argv, KEYWORDS(&duration), NULL) ?: target_open(&target);
	struct findings findings = { .ms = duration.number };

	if (status)
		return status;
	if (measure(&findings, target.utra, target.id)) {
		status = target_fail(&target, "test");
	} else {
		report(&findings, &target);
		status = findings.worst == FAILED ? EXIT_FAILURE : EXIT_SUCCESS;
	}
	target_close(&target);
	return status;
}

COMMAND(selftest,
	.summary = "Check a stopped accelerator, without transmitting",
	.usage = "utractl selftest [duration MS]\n",
	.help = "Checks the identity, the mailbox, the interrupt and its rate, and that answers\n"
		"come in time and in softirq. A failed check makes the exit status 1. A warning,\n"
		"that the interrupt is not pinned or shares its CPU with the network, does not.\n"
		"\nExamples:\n"
		"  utractl selftest\n"
		"  utractl -j selftest duration 10000\n",
	.run = cmd_selftest);
