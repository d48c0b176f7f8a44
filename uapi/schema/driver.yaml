# SPDX-License-Identifier: ((GPL-2.0 WITH Linux-syscall-note) OR BSD-3-Clause)
# What the driver counts and reports around the engine.

attribute-sets:
  - name: utra
    attributes:
      - {name: bucket, value: 35, type: nest, nested-attributes: bucket, multi-attr: true,
         doc: "A row of the two histograms, which ends where the next begins."}
      - {name: worst-slot, value: 36, type: u32,
         doc: "The slot since the last start that took longest from interrupt to doorbell."}
      - {name: worst-cpu, value: 37, type: u32, doc: Where it ran.}
      - {name: worst-wake-up, value: 38, type: u32, doc: "Its wake-up delay, ns."}
      - {name: worst-run, value: 39, type: u32, doc: "Its run time, ns."}

  - name: bucket
    attributes:
      - {name: pad, value: 1, type: pad}
      - {name: from, value: 2, type: u32, doc: "The least time that it counts, ns."}
      - {name: wake-ups, value: 3, type: u64,
         doc: Slots that waited so long from the interrupt handler to the softirq.}
      - {name: runs, value: 4, type: u64, doc: Slots that ran so long from there to the doorbell.}

counters:
  - {name: interrupts, id: 100, doc: Interrupts taken}
  - {name: late-answers, id: 101, doc: Commands that reached the accelerator after the deadline}
  - {name: outside-softirq, id: 102, doc: Slots run outside softirq context}
  - {name: lost-events, id: 103, doc: Events dropped before they could be multicast}
  - {name: suspends, id: 104, doc: Times the system went to sleep}
  - {name: shutdowns, id: 105, doc: Times the system began to shut down or reboot}
  - {name: bus-errors, id: 106, doc: Errors that the bus reported for the accelerator}
  - {name: watchdog-timeouts, id: 107, doc: Times the watchdog stopped the device}
  - {name: resets, id: 108, doc: Resets by command or by the bus}
  - {name: failed-recoveries, id: 109, doc: Times the accelerator did not come back}

events:
  - {name: halted, id: 100, value: was-running,
     doc: "The driver took the device out of service, with its transmitter off"}
  - {name: recovered, id: 101, value: running,
     doc: "The device is back with its configuration; if it ran, it has started afresh"}
  - {name: recovery-failed, id: 102, value: errno,
     doc: The accelerator did not come back; the device stays stopped}

causes:
  - {name: suspend, id: 100, doc: System sleep}
  - {name: shutdown, id: 101, doc: "Power-off, reboot or kexec"}
  - {name: removed, id: 102, doc: "Unbinding, unloading, or the end of a simulator"}
  - {name: bus-error, id: 103, doc: An error on the bus}
  - {name: bus-reset, id: 104, doc: A reset of the function by its bus}
  - {name: reset, id: 105, doc: The reset command}
  - {name: silent-interrupt, id: 106, doc: No interrupt came for too long}
  - {name: bad-reports, id: 107, doc: "Interrupts came, but no usable report for too long"}
