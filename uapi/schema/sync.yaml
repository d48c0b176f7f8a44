# SPDX-License-Identifier: ((GPL-2.0 WITH Linux-syscall-note) OR BSD-3-Clause)
# Synchronisation and link supervision (TS 25.214 4.3, TS 25.331 8.5.4 and 8.5.6).

sections:
  - name: sync
    id: 9
    implied: true
    doc: Synchronisation and link supervision
    keys:
      - {name: qin, id: 1, unit: '%', decimals: 1, range: [1, 49], default: 20, clause: 4.3.1.2,
         doc: TPC error rate below which the downlink is in sync}
      - {name: qout, id: 2, unit: '%', decimals: 1, range: [1, 49], default: 30, clause: 4.3.1.2,
         doc: TPC error rate above which the downlink is out of sync}
      - {name: n312, id: 3, values: &counts [1, 2, 4, 10, 20, 50, 100, 200, 400, 600, 800, 1000],
         default: 1, clause: 25.331 8.5.4, doc: In-sync indications that establish the channel}
      - {name: t312, id: 4, unit: s, range: [1, 15], default: 1, clause: 25.331 8.5.4,
         doc: Time allowed for establishment}
      - {name: n313, id: 5, values: [1, 2, 4, 10, 20, 50, 100, 200], default: 20,
         clause: 25.331 8.5.6, doc: Out-of-sync indications in a row that start T313}
      - {name: t313, id: 6, unit: s, range: [0, 15], default: 3, clause: 25.331 8.5.6,
         doc: Time from then to radio link failure}
      - {name: n315, id: 7, values: *counts, default: 1, clause: 25.331 8.5.6,
         doc: In-sync indications in a row that stop T313}
      - {name: post-verification, id: 8, type: bool, default: false, mode: fdd, clause: 4.3.2.3,
         doc: "Transmit at once, and verify the downlink over the first 40 ms"}
      - {name: handover, id: 9, enum: [normal, timing-maintained, revert], default: normal,
         mode: fdd, clause: 4.3.2.1,
         doc: "When every link is replaced: procedure A, no procedure, or procedure A at the
               power from before the failed handover"}
      - {name: freeze-frames, id: 10, unit: frames, range: [1, 255], optional: true, mode: fdd,
         clause: R99 5.1.2.2.1.1, doc: Bad frames in a row after which the power is frozen}
      - {name: off-frames, id: 11, unit: frames, range: [1, 255], optional: true, mode: fdd,
         clause: R99 5.1.2.2.1.1,
         doc: "Bad frames in a row that turn the transmitter off, in place of the 160 ms rule"}
      - {name: indications, id: 12, enum: [changes, all], default: changes, clause: 4.3.1.2,
         doc: Which in-sync and out-of-sync primitives become events}

status:
  - {name: channel, id: 20, enum: [idle, establishing, established, failed],
     doc: State of the dedicated channel}
  - {name: in-sync, id: 21, type: bool, doc: The last primitive was in-sync}
  - {name: transmitter, id: 22, enum: ['off', preamble, 'on', frozen],
     doc: What synchronisation lets the uplink do}
  - {name: tpc-error, id: 23, unit: '%', decimals: 2, doc: Downlink TPC error rate over 160 ms}
  - {name: t313-left, id: 24, unit: frames, doc: "Time to radio link failure, while T313 runs"}

counters:
  - {name: in-sync, id: 20, doc: In-sync primitives}
  - {name: out-of-sync, id: 21, doc: Out-of-sync primitives}
  - {name: link-failures, id: 22, doc: Radio link and establishment failures}

events:
  - {name: in-sync, id: 10, doc: CPHY-Sync-IND}
  - {name: out-of-sync, id: 11, doc: CPHY-Out-of-Sync-IND}
  - {name: sync-start, id: 12, value: links, doc: "Links were set up, by the procedure named"}
  - {name: established, id: 13, doc: The physical channel is established}
  - {name: establishment-failure, id: 14, doc: The physical channel could not be established}
  - {name: radio-link-failure, id: 15, doc: The downlink is lost; reconfigure to start again}
  - {name: tx-on, id: 16, doc: The transmitter was turned on}
  - {name: tx-off, id: 17, doc: The transmitter was turned off}
  - {name: tx-frozen, id: 18, doc: The power no longer follows TPC commands}

causes:
  - {name: quality, id: 10, doc: The downlink's quality crossed Qin or Qout}
  - {name: crc, id: 11, doc: Transport blocks keep failing their CRC}
  - {name: procedure-a, id: 12, doc: Synchronisation procedure A}
  - {name: procedure-b, id: 13, doc: Synchronisation procedure B}
  - {name: timing-maintained, id: 14, doc: Handover without a synchronisation procedure}
  - {name: revert, id: 15, doc: Return to the old links after a failed handover}
  - {name: n312, id: 16, doc: N312 in-sync indications came}
  - {name: t312, id: 17, doc: T312 ran out}
  - {name: t313, id: 18, doc: T313 ran out}
  - {name: post-verification, id: 19, doc: The post-verification period}
  - {name: frame-count, id: 20, doc: The R99 count of bad frames}
  - {name: released, id: 21, doc: The last radio link was removed}
