# SPDX-License-Identifier: ((GPL-2.0 WITH Linux-syscall-note) OR BSD-3-Clause)
# Continuous packet connectivity (TS 25.214 6C).

sections:
  - name: dtx
    id: 12
    mode: fdd
    doc: Discontinuous uplink DPCCH
    keys:
      - {name: cycle-1, id: 1, unit: subframes, values: [1, 4, 5, 8, 10, 16, 20], clause: 6C.2.1,
         doc: Pattern length while the E-DCH is active}
      - {name: cycle-2, id: 2, unit: subframes, clause: 6C.2.1,
         values: [4, 5, 8, 10, 16, 20, 32, 40, 64, 80, 128, 160],
         doc: Pattern length after E-DCH inactivity}
      - {name: burst-1, id: 3, unit: subframes, values: [1, 2, 5], default: 1, clause: 6C.2.1,
         doc: Burst length in cycle 1}
      - {name: burst-2, id: 4, unit: subframes, values: [1, 2, 5], default: 1, clause: 6C.2.1,
         doc: Burst length in cycle 2}
      - {name: inactivity, id: 5, unit: TTIs, values: [1, 4, 8, 16, 32, 64, 128, 256], default: 8,
         clause: 6C.2.1, doc: E-DCH inactivity that leads to cycle 2}
      - {name: short-preamble, id: 6, unit: slots, range: [2, 4], default: 2, clause: 6C.2.2,
         doc: DPCCH preamble}
      - {name: long-preamble, id: 7, unit: slots, values: [2, 3, 4, 15], default: 2,
         clause: 6C.2.2, doc: "Preamble of E-DCH and HS-DPCCH in cycle 2, if the longer one"}
      - {name: cqi-timer, id: 8, unit: subframes, names: {infinity: 65535}, default: 32,
         values: [0, 1, 2, 4, 8, 16, 32, 64, 128, 256, 512], clause: 6C.1,
         doc: Time after HS-DSCH data for which CQI goes before the pattern}
      - {name: offset, id: 9, unit: subframes, range: [0, 159], default: 0, clause: 6C,
         doc: "Offset of the DTX, DRX and CQI patterns"}
      - {name: enabling-delay, id: 10, unit: frames, values: [0, 1, 2, 4, 8, 16, 32, 64, 128],
         default: 0, clause: 6C, doc: Continuous transmission before DTX and DRX begin}
      - {name: mac-cycle, id: 11, unit: subframes, values: [1, 4, 5, 8, 10, 16, 20],
         optional: true, clause: 25.331 8.6.6.39,
         doc: "MAC DTX cycle; checked against cycle 1, and kept by the MAC"}
      - {name: hs-window, id: 12, enum: [subframe, field], default: subframe, clause: 6C.2.2,
         doc: What the preamble and postamble of the HS-DPCCH surround}
      - {name: cycle-2-wait, id: 13, type: bool, default: false, clause: 6C.2.1,
         doc: Count E-DCH inactivity only from the end of the enabling delay}
      - {name: gap-tpc, id: 14, type: bool, default: false, clause: 5.1.2.3,
         doc: Apply the TPC command of a compressed-mode gap's first slot under DTX too}
      - {name: timing-id, id: 15, range: [0, 255], default: 0, clause: 25.331 8.5.34,
         doc: "Change it to signal new timing with the same values: the delay restarts and
               orders lapse"}

  - name: drx
    id: 13
    mode: fdd
    doc: Discontinuous downlink reception
    keys:
      - {name: cycle, id: 1, unit: subframes, values: [4, 5, 8, 10, 16, 20], clause: 6C.3,
         doc: HS-SCCH reception pattern length}
      - {name: inactivity, id: 2, unit: subframes, default: 0, clause: 6C.3,
         values: [0, 1, 2, 4, 8, 16, 32, 64, 128, 256, 512],
         doc: Continuous monitoring after HS-DSCH data}
      - {name: grant-monitoring, id: 3, type: bool, default: false, clause: 6C.3,
         doc: Monitor the serving grant channels where they overlap the reception pattern}
      - {name: grant-inactivity, id: 4, unit: TTIs, values: [0, 1, 2, 4, 8, 16, 32, 64, 128, 256],
         default: 0, clause: 6C.3, doc: Grant monitoring after a scheduled E-DCH transmission}

status:
  - {name: dtx, id: 50, enum: ['off', delayed, suspended, cycle-1, cycle-2],
     doc: "Uplink DTX: in its enabling delay, suspended by an order, or its cycle"}
  - {name: drx, id: 51, type: bool, doc: Discontinuous reception is in force}
  - {name: cqi-priority, id: 52, type: bool, doc: CQI goes before the DTX pattern}

events:
  - {name: dtx-on, id: 30, doc: Discontinuous transmission began}
  - {name: dtx-off, id: 31, doc: Discontinuous transmission ended}

causes:
  - {name: order, id: 30, doc: An HS-SCCH order}
  - {name: enabling-delay, id: 31, doc: The enabling delay ended}
