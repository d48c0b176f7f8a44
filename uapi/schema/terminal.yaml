# SPDX-License-Identifier: ((GPL-2.0 WITH Linux-syscall-note) OR BSD-3-Clause)
# The terminal as a whole, its configurations and the MAC's requests.

sections:
  - name: ue
    id: 4
    implied: true
    doc: The terminal
    keys:
      - {name: mode, id: 1, enum: [fdd, lcr-tdd], default: fdd, clause: '25.214, 25.224',
         doc: Radio access mode}
      - {name: max-power, id: 2, unit: dBm, range: [-50, 33], default: 24, clause: 5.1.2.1,
         doc: Maximum allowed uplink power}
      - {name: min-power, id: 3, unit: dBm, range: [-90, 0], default: -50, clause: 5.1.2.6,
         doc: Total power below which the transmitter does not follow down commands}
      - {name: power-class, id: 4, enum: ['1', '2', '3', 3bis, '4'], optional: true,
         clause: 5.1.2.1, doc: "Power class; left out, the board's limit stands for it"}
      - {name: hs-category, id: 5, range: [1, 36], default: 10, mode: fdd, clause: 6A.2,
         doc: HS-DSCH category}
      - {name: uarfcn, id: 6, range: [0, 16383], default: 0, clause: 4.3.2.1,
         doc: Downlink carrier number}

status:
  - {name: frame, id: 1, doc: Frame of the last slot; its low 8 bits are the CFN}
  - {name: cfn, id: 2, doc: Connection frame number of the last slot}
  - {name: slot, id: 3, doc: The last slot's number in its frame}
  - {name: power-limit, id: 4, unit: dBm, decimals: 3,
     doc: "Least of the board's limit, the power class and ue.max-power"}
  - {name: rscp, id: 5, unit: dBm, decimals: 2, doc: Received pilot code power}

counters:
  - {name: slots, id: 1, doc: Slots answered}
  - {name: lost-slots, id: 2, doc: Slots whose report was never read}
  - {name: repeated-slots, id: 3, doc: Reports ignored for a repeated or impossible slot number}
  - {name: time-jumps, id: 4, doc: Times the slot number went back or leapt too far to catch up}
  - {name: activations, id: 5, doc: Configurations that took effect in a running device}
  - {name: requests, id: 6, doc: MAC requests accepted}
  - {name: refused-requests, id: 7, doc: MAC requests refused}
  - {name: dropped-events, id: 8, doc: Events that did not fit the slot's queue}

events:
  - {name: config-active, id: 1, doc: A staged configuration took effect}
  - {name: request-refused, id: 2, index: request, value: tag,
     doc: A MAC request was not carried out}
  - {name: slots-lost, id: 3, value: slots, doc: The engine caught up over missing reports}
  - {name: time-jump, id: 4, doc: Slot timing was lost; the procedures start afresh}

causes:
  - {name: late, id: 1, doc: The request came after its time}
  - {name: too-early, id: 2, doc: The request is more than 20 subframes ahead}
  - {name: not-configured, id: 3, doc: The configuration has no such channel or format}
  - {name: wrong-state, id: 4, doc: The request is impossible in the present state}
  - {name: bad-time, id: 5, doc: The request does not start on a TTI boundary}
  - {name: bad-value, id: 6, doc: A field of the request is out of range}
  - {name: busy, id: 7, doc: An earlier request holds the same resource}
  - {name: reconfigured, id: 8, doc: A new configuration overtook it}

requests:
  - {name: tfc, id: 1, doc: From this frame on send TFC number `value`}
  - {name: edch, id: 2, doc: "Send E-TFCI `value` in this TTI, with a HARQ offset of `arg` dB"}
