# SPDX-License-Identifier: ((GPL-2.0 WITH Linux-syscall-note) OR BSD-3-Clause)
# What the driver counts and reports around the engine.

counters:
  - {name: interrupts, id: 100, doc: Interrupts taken}
  - {name: late-answers, id: 101, doc: Commands that reached the accelerator after the deadline}
  - {name: outside-softirq, id: 102, doc: Slots run outside softirq context}
  - {name: lost-events, id: 103, doc: Events dropped before they could be multicast}
