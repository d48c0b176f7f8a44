# SPDX-License-Identifier: ((GPL-2.0 WITH Linux-syscall-note) OR BSD-3-Clause)
# E-DCH transmission (TS 25.214 5.1.2.5B).

sections:
  - name: edch
    id: 11
    mode: fdd
    doc: E-DCH transmission
    keys:
      - {name: tti, id: 1, unit: ms, values: [2, 10], default: 10, clause: 5.1.2.5B,
         doc: Transmission time interval}
      - {name: table, id: 2, range: [0, 1], default: 0, clause: 25.321 annex B,
         doc: E-TFCI table}
      - {name: delta-ec, id: 3, range: [0, 8], default: 5, clause: 5.1.2.5B.1,
         doc: Index of the E-DPCCH amplitude}
      - {name: reference, id: 4, items: 8, range: [0, 127], pair: [0, 31], clause: 5.1.2.5B.2.2,
         doc: "Reference E-TFCIs in rising order, each with the index of its amplitude"}
      - {name: max-codes, id: 5, default: 2xsf4, clause: 25.212 4.8.4.1,
         enum: [sf256, sf128, sf64, sf32, sf16, sf8, sf4, 2xsf4, 2xsf2, 2xsf2+2xsf4],
         doc: Largest set of E-DPDCHs}
      - {name: puncture-limit, id: 6, decimals: 2, range: [0.44, 1], step: 0.04, default: 0.84,
         clause: 25.212 4.8.4.1, doc: Puncturing allowed before another code is added}
      - {name: harq-offset, id: 7, unit: dB, range: [0, 6], default: 0, clause: 5.1.2.5B.2.3,
         doc: HARQ offset of a request that names none}
      - {name: interpolation, id: 8, type: bool, default: false, clause: 5.1.2.5B.2.3,
         doc: Interpolate between two references instead of extrapolating from one}
      - {name: boost-etfci, id: 9, range: [0, 127], optional: true, clause: 5.1.2.5B.1,
         doc: The E-DPCCH is boosted above this E-TFCI}
      - {name: delta-t2tp, id: 10, range: [0, 6], default: 0, clause: 5.1.2.5B.1,
         doc: "Index of the traffic to total pilot ratio, 10 to 16 dB"}
      - {name: min-gain, id: 11, unit: fifteenths, values: [8, 11, 15, 21, 30, 42, 60, 84],
         default: 8, clause: 5.1.2.6, doc: Least E-DPDCH gain at the power limit with no DPDCH}

status:
  - {name: etfci, id: 40, doc: E-TFCI being sent}

counters:
  - {name: edch-ttis, id: 40, doc: E-DCH TTIs sent}
  - {name: edch-reduced-slots, id: 41, doc: Slots whose E-DPDCH gain the power limit reduced}
