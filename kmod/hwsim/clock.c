// SPDX-License-Identifier: GPL-2.0-only
/* A slot clock on a hard timer, which plays a tape of reports and times the answers. */
#include <linux/irq.h>
#include <linux/mm.h>
#include <linux/slab.h>
#include <linux/uaccess.h>
#include <utra_hw.h>

#include "core/compat.h"
#include "hwsim/hwsim.h"

#define TIMER_MODE	HRTIMER_MODE_ABS_PINNED_HARD

static size_t record_size(const struct utra_hw_report *record)
{
	return sizeof(*record) + UTRA_HWSIM_EXT_SIZE * hweight16(le16_to_cpu(record->ext));
}

static void post_report(struct hwsim_clock *clock, void *mailbox)
{
	struct utra_hw_report *report = mailbox + UTRA_HW_REPORT;
	struct utra_hw_report record = *(struct utra_hw_report *)(clock->tape + clock->cursor);
	const void *extension = clock->tape + clock->cursor + sizeof(record);
	unsigned long flagged = le16_to_cpu(record.ext);

	clock->cursor += record_size(&record);
	if (clock->cursor == clock->tape_size)
		clock->cursor = 0;

	record.slot = cpu_to_le32(UTRA_HW_SLOT_NONE);
	record.late = clock->late;
	WRITE_ONCE(report->slot, record.slot);
	/* Both pair with the barriers in utra_mailbox_read_report(). */
	smp_wmb();
	for (; flagged; flagged &= flagged - 1, extension += UTRA_HWSIM_EXT_SIZE)
		memcpy(mailbox + UTRA_HW_REPORT_EXT(__ffs(flagged)), extension,
		       UTRA_HWSIM_EXT_SIZE);
	*report = record;
	/* See above. */
	smp_wmb();
	WRITE_ONCE(report->slot, cpu_to_le32(clock->number));
}

static enum hrtimer_restart tick(struct hrtimer *timer)
{
	struct hwsim *sim = container_of(timer, struct hwsim, clock.timer);
	const struct utra_hw_control *control = sim->mailbox + UTRA_HW_CONTROL;
	struct hwsim_clock *clock = &sim->clock;
	/* Radio time does not wait for a timer that was held up. */
	u32 slots = hrtimer_forward_now(timer, clock->period);
	ktime_t due = hrtimer_get_expires(timer) - clock->period + clock->deadline;

	if (!(le32_to_cpu(READ_ONCE(control->flags)) & UTRA_HW_CONTROL_RUN))
		return HRTIMER_RESTART;

	WRITE_ONCE(clock->number, (clock->number + slots) % UTRA_HW_SLOT_PERIOD);
	clock->late += !!atomic64_xchg(&clock->due, due);
	post_report(clock, sim->mailbox);
	generic_handle_irq(sim->irq.number);
	return HRTIMER_RESTART;
}

void hwsim_clock_doorbell(struct hwsim *sim)
{
	const struct utra_hw_command *command = sim->mailbox + UTRA_HW_COMMAND;
	struct hwsim_clock *clock = &sim->clock;
	ktime_t due = atomic64_read(&clock->due);

	if (due && le32_to_cpu(READ_ONCE(command->slot)) == READ_ONCE(clock->number) &&
	    ktime_get() <= due)
		atomic64_cmpxchg(&clock->due, due, 0);
}

static void start_here(void *argument)
{
	struct hwsim_clock *clock = argument;
	u64 periods = div_u64(ktime_get_ns(), clock->period) + 1;

	hrtimer_start(&clock->timer, periods * clock->period + clock->phase, TIMER_MODE);
}

int hwsim_clock_start(void *priv)
{
	struct hwsim *sim = priv;
	struct hwsim_clock *clock = &sim->clock;

	if (!clock->period)
		return 0;
	clock->cursor = 0;
	clock->number = UTRA_HW_SLOT_PERIOD - 1;
	atomic64_set(&clock->due, 0);
	WRITE_ONCE(sim->irq.fixed, true);
	hwsim_irq_on_cpu(&sim->irq, start_here, clock);
	return 0;
}

void hwsim_clock_stop(void *priv)
{
	struct hwsim *sim = priv;

	if (sim->clock.period)
		hrtimer_cancel(&sim->clock.timer);
	WRITE_ONCE(sim->irq.fixed, false);
}

static bool holds_whole_records(const void *tape, size_t size)
{
	size_t at = 0;

	while (at + sizeof(struct utra_hw_report) <= size)
		at += record_size(tape + at);
	return at == size;
}

int hwsim_clock_load(struct hwsim_clock *clock, const struct utra_hwsim_attach *how)
{
	void *tape;

	if (!how->period)
		return how->phase || how->deadline || how->tape_size || how->tape ? -EINVAL : 0;
	if (how->period < UTRA_HWSIM_MIN_PERIOD || how->period > UTRA_HWSIM_MAX_PERIOD ||
	    how->phase >= how->period || !how->deadline || how->deadline > how->period ||
	    !how->tape_size || how->tape_size > UTRA_HWSIM_MAX_TAPE)
		return -ERANGE;

	tape = vmemdup_user(u64_to_user_ptr(how->tape), how->tape_size);
	if (IS_ERR(tape))
		return PTR_ERR(tape);
	if (!holds_whole_records(tape, how->tape_size)) {
		kvfree(tape);
		return -EINVAL;
	}

	clock->period = how->period;
	clock->phase = how->phase;
	clock->deadline = how->deadline;
	clock->tape = tape;
	clock->tape_size = how->tape_size;
	utra_hrtimer_setup(&clock->timer, tick, TIMER_MODE);
	return 0;
}

void hwsim_clock_unload(struct hwsim_clock *clock)
{
	kvfree(clock->tape);
	clock->tape = NULL;
	clock->period = 0;
}
