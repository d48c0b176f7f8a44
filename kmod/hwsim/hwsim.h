/* SPDX-License-Identifier: GPL-2.0-only */
/* A virtual accelerator. */
#ifndef UTRA_HWSIM_HWSIM_H
#define UTRA_HWSIM_HWSIM_H

#include <linux/hrtimer.h>
#include <linux/irq_work.h>
#include <linux/mutex.h>
#include <linux/wait.h>
#include <utra_hwsim.h>

/**
 * struct hwsim_irq - an interrupt line that software raises
 * @number: Linux's
 * @cpu: its affinity
 * @fixed: the affinity cannot change, since a timer is pinned to @cpu
 * @work: enters hard-interrupt context
 */
struct hwsim_irq {
	int number;
	unsigned int cpu;
	bool fixed;
	struct irq_work work;
};

int hwsim_irq_create(struct hwsim_irq *irq);
void hwsim_irq_destroy(struct hwsim_irq *irq);
void hwsim_irq_raise(struct hwsim_irq *irq);
void hwsim_irq_on_cpu(struct hwsim_irq *irq, void (*function)(void *), void *argument);

/**
 * struct hwsim_clock - a slot clock that plays a tape
 * @timer: expires in hard-interrupt context
 * @period: ns; 0 if there is no such clock
 * @phase: ns
 * @deadline: ns
 * @tape: whole records
 * @tape_size: bytes
 * @cursor: offset of the next record
 * @number: of the last slot
 * @late: commands so far that missed their deadline
 * @due: the last slot's deadline while it is unanswered, else 0
 */
struct hwsim_clock {
	struct hrtimer timer;
	u32 period;
	u32 phase;
	u32 deadline;
	void *tape;
	u32 tape_size;
	u32 cursor;
	u32 number;
	u8 late;
	atomic64_t due;
};

/**
 * struct hwsim - one open file
 * @mailbox: shared with the simulator, and so untrusted
 * @irq: the slot interrupt
 * @clock: see there
 * @rings: doorbells not yet read
 * @rung: waits for those
 * @lock: serialises attaching
 * @parent: in sysfs, and for system sleep
 * @dev: the driver's device once attached, else NULL
 */
struct hwsim {
	void *mailbox;
	struct hwsim_irq irq;
	struct hwsim_clock clock;
	atomic_t rings;
	wait_queue_head_t rung;
	struct mutex lock;	/* see above */
	struct device *parent;
	struct utra_device *dev;
};

int hwsim_clock_load(struct hwsim_clock *clock, const struct utra_hwsim_attach *how);
void hwsim_clock_unload(struct hwsim_clock *clock);
void hwsim_clock_doorbell(struct hwsim *sim);
/* As the operations of a backend */
int hwsim_clock_start(void *priv);
void hwsim_clock_stop(void *priv);

int hwsim_class_register(void);
void hwsim_class_unregister(void);
int hwsim_attach(struct hwsim *sim);
void hwsim_detach(struct hwsim *sim);

#endif /* UTRA_HWSIM_HWSIM_H */
