# SPDX-License-Identifier: ((GPL-2.0 WITH Linux-syscall-note) OR BSD-3-Clause)
# Physical random access (TS 25.214 5.1.1, 6.1, 6.1A).

sections:
  - name: prach
    id: 16
    mode: fdd
    doc: The physical random access channel
    keys:
      - {name: signatures, id: 1, items: 16, range: [0, 15], clause: '6.1',
         default: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15],
         doc: Available signatures}
      - {name: sub-channels, id: 2, items: 12, range: [0, 11], clause: 6.1.1,
         default: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11], doc: Available RACH sub-channels}
      - {name: aich-timing, id: 3, range: [0, 1], default: 0, clause: '6.1',
         doc: AICH transmission timing}
      - {name: ramp-step, id: 4, unit: dB, range: [1, 8], default: 3, clause: '6.1',
         doc: Power step after a preamble with no answer}
      - {name: retrans-max, id: 5, range: [1, 64], default: 8, clause: '6.1',
         doc: Preambles with no answer after which the access fails}
      - {name: cpich-power, id: 6, unit: dBm, range: [-10, 50], default: 30, clause: 25.331 8.5.7,
         doc: The cell's P-CPICH power}
      - {name: ul-interference, id: 7, unit: dBm, range: [-110, -70], default: -104,
         clause: 25.331 8.5.7, doc: Interference at the cell's receiver}
      - {name: constant, id: 8, unit: dB, range: [-35, -10], default: -19, clause: 25.331 8.5.7,
         doc: Constant value of the initial preamble power}
      - {name: pp-m, id: 9, unit: dB, range: [-5, 10], default: 0, clause: '6.1',
         doc: Power of the message's control part over that of the last preamble}
      - {name: tti, id: 10, unit: ms, values: [10, 20], default: 10, clause: '6.1',
         doc: Length of the message}
      - {name: scrambling-code, id: 11, range: [0, 15], default: 0, clause: 25.213 4.3.3.2,
         doc: Preamble scrambling code number}
      - {name: aich-code, id: 12, range: [0, 255], default: 0, clause: 25.211 5.3.3.7,
         doc: Channelisation code of the AICH}
      - {name: available-sf, id: 13, values: [32, 64, 128, 256], default: 32,
         clause: 25.211 5.2.2.1.3, doc: Least spreading factor of the message's data part}
      - {name: power-exit, id: 14, type: bool, default: true, clause: '6.1',
         doc: Give up when the commanded power is 6 dB over the limit}
      - {name: first-slots, id: 15, enum: [next-set, next-8], default: next-set, clause: '6.1',
         doc: "The first preamble is in the next full access slot set, or the next 8 access slots"}
      - {name: groups, id: 16, items: 16, range: [0, 11], pair: [0, 11], optional: true,
         clause: R99 6.1, doc: "Sub-channels, each with a group; an access stays within one group"}
      - {name: persistence, id: 17, range: [0, 8], default: 0, clause: R99 6.1,
         doc: "N of early R99: an access begins in each frame with a chance of 1 in 2^N"}
      - {name: nack-step, id: 18, unit: dB, range: [-8, 8], optional: true, clause: R99 6.1,
         doc: "Early R99: after a NACK go on with this power step; left out, a NACK ends the access"}

  - name: asc
    id: 17
    count: 8
    mode: fdd
    doc: An access service class. One with no section may use all that prach makes available
    keys:
      - {name: signatures, id: 1, items: 16, range: [0, 15], optional: true, clause: '6.1',
         doc: "Its share of prach.signatures; left out, all"}
      - {name: sub-channels, id: 2, items: 12, range: [0, 11], optional: true, clause: '6.1',
         doc: "Its share of prach.sub-channels; left out, all"}
      - {name: edch-signatures, id: 3, items: 16, range: [0, 15], optional: true, clause: 6.1A,
         doc: "Its share of the signatures of common-edch; left out, all"}
      - {name: edch-sub-channels, id: 4, items: 12, range: [0, 11], optional: true, clause: 6.1A,
         doc: "Its share of common-edch.sub-channels; left out, all"}

  - name: prach-tf
    id: 18
    count: 32
    mode: fdd
    doc: A transport format of the message. With none there is format 0, with equal gain factors
    keys:
      - {name: size, id: 1, unit: bits, range: [1, 2040], optional: true, clause: '6.1',
         doc: "Transport block set size; left out, a block of any size is taken"}
      - {name: bits, id: 2, range: [1, 65535], optional: true, clause: 5.1.2.5.3,
         doc: "Bits a radio frame, before rate matching"}
      - {name: beta-c, id: 3, unit: fifteenths, range: [1, 15], optional: true, clause: 5.1.1.2,
         doc: Signalled gain factor of the control part}
      - {name: beta-d, id: 4, unit: fifteenths, range: [0, 15], optional: true, clause: 5.1.1.2,
         doc: Signalled gain factor of the data part}
      - {name: reference, id: 5, range: [0, 31], optional: true, clause: 5.1.2.5.3,
         doc: The signalled format from which this one's gain factors are computed}
      - {name: pp-m, id: 6, unit: dB, range: [-5, 10], optional: true, clause: '6.1',
         doc: In place of prach.pp-m}

  - name: common-edch
    keys:
      - {name: signatures, id: 11, items: 16, range: [0, 15], optional: true, clause: 6.1A,
         doc: "Signatures that ask for a resource; left out, those of prach and asc"}
      - {name: sub-channels, id: 12, items: 12, range: [0, 11], optional: true, clause: 6.1A,
         doc: "Their sub-channels; left out, those of prach and asc"}
      - {name: scrambling-code, id: 13, range: [0, 15], optional: true, clause: 6.1A,
         doc: "Their preamble scrambling code number; left out, that of prach"}
      - {name: e-ai, id: 14, type: bool, default: false, clause: 6.1A,
         doc: Extended acquisition indicators are configured}
      - {name: fallback, id: 15, type: bool, default: false, clause: '6.1',
         doc: The MAC may fall back to the R99 PRACH}
      - {name: signatures-2ms, id: 16, items: 16, range: [0, 15], optional: true, clause: 6.1A,
         doc: Signatures that ask for the 2 ms TTI beside one of 10 ms}
      - {name: scrambling-code-2ms, id: 17, range: [0, 15], optional: true, clause: 6.1A,
         doc: "Their scrambling code number; left out, as common-edch.scrambling-code"}
      - {name: first-resource-2ms, id: 18, range: [0, 31], default: 0, clause: 25.211 5.3.3.7,
         doc: Default resource of the lowest of them}
      - {name: signatures-triggered, id: 19, items: 16, range: [0, 15], optional: true,
         clause: 6.1A, doc: "Signatures of an access that the Node B ordered; left out, the usual"}
      - {name: scrambling-code-triggered, id: 20, range: [0, 15], optional: true, clause: 6.1A,
         doc: "Their scrambling code number; left out, as common-edch.scrambling-code"}
      - {name: first-resource-triggered, id: 21, range: [0, 31], default: 0,
         clause: 25.211 5.3.3.7, doc: Default resource of the lowest of them}

status:
  - {name: access, id: 70, enum: [none, waiting, preamble, listening, message],
     doc: Stage of the random access}
  - {name: preamble-power, id: 71, unit: dBm, decimals: 3, doc: Power of the last preamble}

counters:
  - {name: preambles, id: 70, doc: PRACH preambles sent}
  - {name: rach-messages, id: 71, doc: Accesses that ended with a message}
  - {name: rach-grants, id: 72, doc: Accesses that ended with a common E-DCH resource}
  - {name: rach-nacks, id: 73, doc: Accesses that ended with a NACK}
  - {name: rach-no-acks, id: 74, doc: Accesses that ended with no answer}
  - {name: rach-aborts, id: 75, doc: Accesses that were cut short}

events:
  - {name: rach-transmitted, id: 70, index: tag, value: preambles,
     doc: The RACH message has been sent}
  - {name: rach-nack, id: 71, index: tag, value: preambles, doc: The cell refused the access}
  - {name: rach-no-ack, id: 72, index: tag, value: preambles, doc: The access got no answer}
  - {name: rach-granted, id: 73, index: tag, value: resource,
     doc: The access won a common E-DCH resource}
  - {name: rach-aborted, id: 74, index: tag, value: preambles, doc: The access was cut short}
  - {name: rach-tti, id: 75, index: tag, value: tti,
     doc: "Before rach-granted where there are two TTIs: the one last selected, in ms"}

causes:
  - {name: aich, id: 70, doc: The acquisition indicator said so}
  - {name: e-aich, id: 71, doc: The extended acquisition indicator said so}
  - {name: retrans-max, id: 72, doc: The preamble retransmission counter ran out}
  - {name: ramp-limit, id: 73, doc: The commanded power was 6 dB over the limit}
  - {name: persistence, id: 74, doc: The persistence draw kept failing}
  - {name: no-rscp, id: 75, doc: The pilot has not been measured yet}
  - {name: bad-block, id: 76, doc: The transport block does not suit the transport format}
  - {name: missed-slot, id: 77, doc: "A slot was lost or answered late, or slot timing was lost"}
  - {name: stopped, id: 78, doc: The device was stopped}

requests:
  - {name: rach, id: 4, doc: "Random access with ASC `value` and transport format `arg`"}
  - {name: rach-tti, id: 5, doc: "From the next preamble on, ask for a TTI of `value` ms"}
  - {name: rach-cancel, id: 6, doc: End the access that has this request's tag}

attribute-sets:
  - name: request
    attributes:
      - {name: block, value: 8, type: binary, checks: {max-len: 255},
         doc: "Transport block set of a rach request, from the highest bit of the first byte on."}
