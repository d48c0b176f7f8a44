# SPDX-License-Identifier: ((GPL-2.0 WITH Linux-syscall-note) OR BSD-3-Clause)
# The dedicated channel: links, power control and gain factors (TS 25.214 clause 5).

sections:
  - name: dpch
    id: 5
    implied: true
    mode: fdd
    doc: The dedicated physical channel
    keys:
      - {name: type, id: 1, enum: [dpch, f-dpch], default: dpch, clause: 5.2.1,
         doc: Downlink channel that carries the TPC commands}
      - {name: slot-format, id: 2, range: [0, 5], default: 0, clause: 25.211 5.2.1.1,
         doc: Uplink DPCCH slot format}
      - {name: power-offset, id: 3, unit: dB, range: [-164, -6], default: -102, clause: 5.1.2.1,
         doc: The DPCCH starts at this less the CPICH RSCP}
      - {name: rate-matching, id: 4, items: 12, range: [1, 256], optional: true,
         clause: 5.1.2.5.3, doc: Rate matching attribute of each uplink transport channel}
      - {name: preamble, id: 5, unit: frames, range: [0, 7], default: 0, clause: 5.1.2.4,
         doc: Length of the power control preamble}
      - {name: doff, id: 6, unit: chips, range: [0, 306944], step: 256, default: 0,
         clause: 25.331 8.5.15, doc: "Default DPCH offset, which relates the CFN to the SFN"}
      - {name: scrambling-code, id: 7, range: [0, 16777215], default: 0, clause: 25.213 4.3.2,
         doc: Uplink scrambling code}
      - {name: scrambling-type, id: 8, enum: [long, short], default: long, clause: 25.213 4.3.2,
         doc: Kind of uplink scrambling code}
      - {name: dl-sf, id: 9, values: [4, 8, 16, 32, 64, 128, 256, 512], default: 256,
         clause: 25.211 5.3.2, doc: Downlink spreading factor}

  - name: link
    id: 6
    count: 8
    mode: fdd
    doc: A radio link of the active set. With none the terminal is idle
    keys:
      - {name: frame-offset, id: 1, unit: chips, range: [0, 38144], step: 256, default: 0,
         clause: 25.211 7.1, doc: Start of the downlink frame after this cell's P-CCPCH frame}
      - {name: set, id: 2, range: [0, 5], default: 0, clause: 5.1.2.2.2.2,
         doc: Radio link set (TPC combination index)}
      - {name: scrambling-code, id: 3, range: [0, 511], default: 0, clause: 4.3.2.1,
         doc: "Primary scrambling code, which identifies the cell"}
      - {name: code, id: 4, range: [0, 511], default: 0, clause: 25.213 5.2.1,
         doc: Downlink channelisation code}
      - {name: f-dpch-format, id: 5, range: [0, 9], default: 0, clause: 5.1.2.2.1,
         doc: F-DPCH slot format}

  - name: power
    id: 7
    implied: true
    mode: fdd
    doc: Power control
    keys:
      - {name: algorithm, id: 1, range: [1, 2], default: 1, clause: 5.1.2.2.1,
         doc: Algorithm for processing TPC commands}
      - {name: step, id: 2, unit: dB, range: [1, 2], default: 1, clause: 5.1.2.2.1,
         doc: Step of algorithm 1; algorithm 2 always steps by 1 dB}
      - {name: reliability, id: 3, unit: nats, decimals: 2, range: [0.25, 16], step: 0.25,
         default: 3, clause: 5.1.2.2.2.3,
         doc: Log-likelihood ratio from which a set's TPC command is reliable}
      - {name: dpc-mode, id: 4, range: [0, 1], default: 0, clause: 5.2.1.2.1,
         doc: A downlink TPC command every slot (0) or repeated over three (1)}
      - {name: sir-target, id: 5, unit: dB, decimals: 1, range: [-10, 25], default: 6,
         clause: B.2, doc: Downlink SIR target until an outer loop moves it}

  - name: tfc
    id: 8
    count: 1024
    mode: fdd
    doc: An uplink transport format combination. With none there is no DPDCH
    keys:
      - {name: bits, id: 1, items: 12, range: [0, 65535], optional: true, clause: 5.1.2.5.3,
         doc: "Bits a radio frame of each transport channel, before rate matching"}
      - {name: codes, id: 2, range: [1, 6], default: 1, clause: 5.1.2.5.3,
         doc: Number of DPDCHs}
      - {name: beta-c, id: 3, unit: fifteenths, range: [1, 15], optional: true,
         clause: 5.1.2.5.2, doc: Signalled DPCCH gain factor}
      - {name: beta-d, id: 4, unit: fifteenths, range: [0, 15], optional: true,
         clause: 5.1.2.5.2, doc: Signalled DPDCH gain factor}
      - {name: reference, id: 5, range: [0, 1023], optional: true, clause: 5.1.2.5.3,
         doc: The signalled TFC from which this one's gain factors are computed}

status:
  - {name: links, id: 10, doc: Radio links in the active set}
  - {name: dpcch, id: 11, type: bool, doc: The DPCCH was sent in the last slot}
  - {name: dpcch-power, id: 12, unit: dBm, decimals: 3, doc: DPCCH power when last sent}
  - {name: total-power, id: 13, unit: dBm, decimals: 3, doc: Total power when last sent}
  - {name: headroom, id: 14, unit: dB, decimals: 3, doc: Power limit over the DPCCH power}
  - {name: tfc, id: 15, doc: TFC in use}
  - {name: beta-c, id: 16, unit: fifteenths, doc: DPCCH gain factor}
  - {name: beta-d, id: 17, unit: fifteenths, doc: DPDCH gain factor}
  - {name: sir, id: 18, unit: dB, decimals: 2, doc: "Downlink SIR, averaged"}
  - {name: sir-target, id: 19, unit: dB, decimals: 2, doc: Downlink SIR target}

counters:
  - {name: dpcch-slots, id: 10, doc: Slots in which the DPCCH was sent}
  - {name: tpc-up, id: 11, doc: Combined TPC commands that said up}
  - {name: tpc-down, id: 12, doc: Combined TPC commands that said down}
  - {name: max-power-slots, id: 13, doc: Slots cut back by the power limit}
  - {name: min-power-slots, id: 14, doc: Slots held up at minimum power}
