# SPDX-License-Identifier: ((GPL-2.0 WITH Linux-syscall-note) OR BSD-3-Clause)
# Compressed mode (TS 25.214 5.1.2.3, TS 25.212 4.4).

sections:
  - name: gap
    id: 14
    count: 6
    mode: fdd
    doc: A transmission gap pattern sequence
    keys:
      - {name: direction, id: 1, enum: [both, uplink, downlink], default: both, clause: 5.1.2.3,
         doc: Where the gaps are}
      - {name: tgcfn, id: 2, range: [0, 255], default: 0, clause: 25.215 6.1.1.2,
         doc: CFN in which the first pattern starts}
      - {name: tgsn, id: 3, range: [0, 14], clause: 25.215 6.1.1.2,
         doc: First slot of the first gap}
      - {name: tgl1, id: 4, unit: slots, range: [1, 14], clause: 25.215 6.1.1.2,
         doc: Length of the first gap}
      - {name: tgl2, id: 5, unit: slots, range: [1, 14], optional: true, clause: 25.215 6.1.1.2,
         doc: "Length of the second gap; left out, that of the first"}
      - {name: tgd, id: 6, unit: slots, range: [15, 269], names: {none: 270}, default: none,
         clause: 25.215 6.1.1.2, doc: From the start of the first gap to the start of the second}
      - {name: tgpl, id: 7, unit: frames, range: [1, 144], clause: 25.215 6.1.1.2,
         doc: Pattern length}
      - {name: tgprc, id: 8, range: [0, 511], default: 0, clause: 25.215 6.1.1.2,
         doc: Number of patterns; 0 is endless}
      - {name: rpp, id: 9, range: [0, 1], default: 0, clause: 5.1.2.3,
         doc: Recovery period power control mode}
      - {name: itp, id: 10, range: [0, 1], default: 0, clause: 5.1.2.3,
         doc: Initial transmit power mode}
      - {name: frame-type, id: 11, enum: [a, b], default: a, clause: 25.212 4.4.2,
         doc: Downlink frame type; type b keeps the TPC field of the first gap slot}
      - {name: dl-method, id: 12, enum: [sf/2, scheduling], default: sf/2, clause: 5.2.1.3,
         doc: Downlink compression method}
      - {name: delta-sir1, id: 13, unit: dB, decimals: 1, range: [0, 3], default: 0,
         clause: 5.2.1.3, doc: SIR target offset in the frame in which the first gap starts}
      - {name: delta-sir-after1, id: 14, unit: dB, decimals: 1, range: [0, 3], default: 0,
         clause: 5.2.1.3, doc: SIR target offset in the frame after that}
      - {name: delta-sir2, id: 15, unit: dB, decimals: 1, range: [0, 3], optional: true,
         clause: 5.2.1.3, doc: "As delta-sir1 for the second gap; left out, the same value"}
      - {name: delta-sir-after2, id: 16, unit: dB, decimals: 1, range: [0, 3], optional: true,
         clause: 5.2.1.3, doc: "As delta-sir-after1 for the second gap; left out, the same value"}
      - {name: active, id: 17, type: bool, default: true, clause: 25.331 8.6.6.15,
         doc: "The sequence runs; off keeps it stored"}

status:
  - {name: gap-sequences, id: 60, doc: Gap pattern sequences that run or wait for their TGCFN}
  - {name: compressed, id: 61, type: bool, doc: The last frame had a gap}

counters:
  - {name: gap-slots, id: 60, doc: Slots in uplink compressed-mode gaps}

events:
  - {name: gap-overlap, id: 40, index: sequence, value: other,
     doc: Two sequences have gaps in one frame; the higher-numbered one is stopped}
  - {name: gap-end, id: 41, index: sequence, doc: A sequence has run its last pattern}

causes:
  - {name: gap, id: 40, doc: It falls in a compressed-mode gap}
