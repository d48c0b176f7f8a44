# SPDX-License-Identifier: ((GPL-2.0 WITH Linux-syscall-note) OR BSD-3-Clause)
# The generic netlink family, in the form of the kernel's netlink specifications.
# The generator adds the attribute sets of the configuration, the status and the
# counters, and the enumerations, from the other files of this directory.

name: utra
protocol: genetlink-legacy
uapi-header: utra_netlink.h
doc: Layer-1 control plane of a UMTS terminal.

attribute-sets:
  - name: utra
    name-prefix: utra-a-
    attributes:
      - {name: pad, value: 1, type: pad}
      - {name: dev-id, value: 2, type: u32, doc: Device number; N in utraN.}
      - {name: dev-name, value: 3, type: string}
      - {name: bus, value: 4, type: string, doc: "pci, platform or hwsim."}
      - {name: address, value: 5, type: string, doc: The device's name on its bus.}
      - {name: capabilities, value: 6, type: u32, doc: UTRA_HW_CAP_* bits of the accelerator.}
      - {name: board-max-power, value: 7, type: s32, doc: "The board's limit, 0.001 dBm."}
      - {name: running, value: 8, type: u8, doc: 1 between start and stop.}
      - {name: generation, value: 9, type: u32,
         doc: Number of a configuration; every committed transaction adds one.}
      - {name: section, value: 10, type: nest, nested-attributes: section, multi-attr: true,
         doc: "One section of a configuration, or the changes to it."}
      - {name: replace, value: 11, type: flag,
         doc: "Start from an empty configuration, and supersede one that is waiting."}
      - {name: dry-run, value: 12, type: flag, doc: Validate and change nothing.}
      - {name: activation-cfn, value: 13, type: u32, checks: {max: 255},
         doc: Switch at the next start of this frame instead of the next frame boundary.}
      # The kernel's schema allows no negative bound in `checks`.
      - {name: power, value: 14, type: s32,
         doc: "Start in mid-call at this DPCCH power, 0.001 dBm; -120000 to 33000."}
      - {name: seed, value: 15, type: u32, doc: Seed of the engine's random choices.}
      - {name: request, value: 16, type: nest, nested-attributes: request}
      - {name: status, value: 17, type: nest, nested-attributes: status}
      - {name: counters, value: 18, type: nest, nested-attributes: counter}
      - {name: event, value: 19, type: nest, nested-attributes: event}
      - {name: pending-generation, value: 20, type: u32,
         doc: The configuration that waits for its frame.}
      - {name: next-event, value: 21, type: u32,
         doc: The sequence number that the device's next event will have.}
      - {name: irq, value: 30, type: u32, doc: "The slot interrupt, as /proc/irq numbers it."}
      - {name: gain-offset, value: 31, type: s32, doc: "The board's, 0.001 dB."}
      - {name: max-silence, value: 32, type: u32,
         doc: "The watchdog's patience, ms; 0 for an accelerator in lockstep."}
      - {name: duration, value: 33, type: u32, checks: {min: 10, max: 10000},
         doc: "Of a self-test, ms; left out, 1000."}
      - {name: selftest, value: 34, type: nest, nested-attributes: selftest}

  - name: selftest
    attributes:
      - {name: bad-words, value: 1, type: u32,
         doc: Words of the mailbox that did not read back as written.}
      - {name: interrupts, value: 2, type: u32}
      - {name: slots, value: 3, type: u32, doc: Slots answered.}
      - {name: lost-slots, value: 4, type: u32, doc: Slot numbers that were skipped.}
      - {name: bad-reports, value: 5, type: u32,
         doc: "Torn, repeated or impossible slot numbers, and those that went back."}
      - {name: late-answers, value: 6, type: u32, doc: As the accelerator counts them.}
      - {name: outside-softirq, value: 7, type: u32}
      - {name: period, value: 8, type: u32,
         doc: "Mean time between the slots answered, ns; 0 with fewer than two."}
      - {name: nominal-period, value: 9, type: u32, doc: "What that should be, ns."}
      - {name: stray-interrupts, value: 10, type: u32,
         doc: Interrupts that came after the accelerator had been stopped.}

  - name: request
    attributes:
      - {name: type, value: 1, type: u32, enum: request-type, checks: {max: 255}}
      - {name: cfn, value: 2, type: u32, checks: {max: 255},
         doc: "Frame for which the request is made; left out, the earliest possible."}
      - {name: subframe, value: 3, type: u32, checks: {max: 4}}
      - {name: value, value: 4, type: u32, checks: {max: 65535}}
      - {name: arg, value: 5, type: u32, checks: {max: 254}}
      - {name: flags, value: 6, type: u32, checks: {max: 127}, doc: UTRA_HW_REQ_* bits.}
      - {name: tag, value: 7, type: u32, checks: {max: 255},
         doc: Returned in the events that answer the request.}

  - name: event
    attributes:
      - {name: seq, value: 1, type: u32, doc: Counts a device's events; a hole is a loss.}
      - {name: type, value: 2, type: u32, enum: event-type}
      - {name: frame, value: 3, type: u32, doc: 0 to 4095; the low 8 bits are the CFN.}
      - {name: slot, value: 4, type: u32}
      - {name: cause, value: 5, type: u32, enum: cause}
      - {name: index, value: 6, type: u32}
      - {name: value, value: 7, type: s32}

operations:
  list:
    - name: dev-get
      value: 1
      doc: Describe one device, or all.
      attribute-set: utra
      do:
        request: &device
          attributes: [dev-id]
        reply: &description
          attributes: [dev-id, dev-name, bus, address, capabilities, board-max-power, running,
                       irq, gain-offset, max-silence]
      dump:
        reply: *description
    - name: config-get
      value: 2
      doc: Read the last configuration committed, in as many messages as it takes.
      attribute-set: utra
      flags: [admin-perm]
      dump:
        request: *device
        reply:
          attributes: [dev-id, generation, section]
    - name: config-set
      value: 3
      doc: >-
        Change the configuration, all or nothing. A refusal carries the rule as its
        message, and the section, index and key as a cookie of three u32.
      attribute-set: utra
      flags: [admin-perm]
      do:
        request:
          attributes: [dev-id, section, replace, dry-run, activation-cfn]
        reply:
          attributes: [dev-id, generation]
    - name: start
      value: 4
      doc: Start the slot clock and the procedures.
      attribute-set: utra
      flags: [admin-perm]
      do:
        request:
          attributes: [dev-id, power, seed]
    - name: stop
      value: 5
      doc: Turn the transmitter off and stop the slot clock.
      attribute-set: utra
      flags: [admin-perm]
      do:
        request: *device
    - name: request
      value: 6
      doc: Queue a MAC request for the next slot. The engine refuses by an event.
      attribute-set: utra
      flags: [admin-perm]
      do:
        request:
          attributes: [dev-id, request]
    - name: status-get
      value: 7
      doc: Read the state as it stood between two slots.
      attribute-set: utra
      do:
        request: *device
        reply:
          attributes: [dev-id, running, generation, pending-generation, next-event, status]
    - name: stats-get
      value: 8
      doc: Read the counters, and how long the answers took.
      attribute-set: utra
      do:
        request: *device
        reply:
          attributes: [dev-id, counters, bucket, worst-slot, worst-cpu, worst-wake-up, worst-run]
    - name: event-ntf
      value: 9
      doc: An indication to higher layers.
      attribute-set: utra
      mcgrp: events
      event:
        attributes: [dev-id, event]
    - name: reset
      value: 14
      doc: >-
        Reset the accelerator, and keep the configuration. A device that was
        started, and not stopped by command, starts afresh.
      attribute-set: utra
      flags: [admin-perm]
      do:
        request: *device
    - name: selftest
      value: 15
      doc: Exercise a stopped device's mailbox and interrupt, with the transmitter off.
      attribute-set: utra
      flags: [admin-perm]
      do:
        request:
          attributes: [dev-id, duration]
        reply:
          attributes: [dev-id, selftest]

mcast-groups:
  list:
    - name: events
