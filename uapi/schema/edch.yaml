# SPDX-License-Identifier: ((GPL-2.0 WITH Linux-syscall-note) OR BSD-3-Clause)
# E-DCH transmission and its control channels (TS 25.214 5.1.2.5B, 6B).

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
      - {name: serving-link, id: 12, range: [0, 7], optional: true, clause: 6B.2,
         doc: "Link of the serving E-DCH cell; left out, that of the HS-DSCH, or else the first"}
      - {name: e-agch-code, id: 13, range: [0, 255], default: 0, clause: 25.213 5.2.1,
         doc: Channelisation code of the E-AGCH}
      - {name: primary-e-rnti, id: 14, range: [0, 65535], optional: true, clause: 25.212 4.10,
         doc: Primary identity on the E-AGCH}
      - {name: secondary-e-rnti, id: 15, range: [0, 65535], optional: true, clause: 25.212 4.10,
         doc: Secondary identity on the E-AGCH}
      - {name: serving-threshold, id: 16, decimals: 2, range: [0.25, 15], step: 0.25, default: 2.5,
         clause: 6B.1, doc: "Reliable ACK, UP or DOWN of the serving set, in deviations of the noise"}
      - {name: non-serving-threshold, id: 17, decimals: 2, range: [0.25, 15], step: 0.25,
         default: 3.5, clause: 6B.1, doc: Likewise for the other cells}
      - {name: indications, id: 18, enum: [auto, all, none], default: auto, clause: 6B,
         doc: "Which results are events too; auto is all for a MAC on the host, else new
               absolute grants"}
      - {name: grant-overlap, id: 19, enum: [any, scheduled], default: any, clause: 6C.3,
         doc: The transmissions during whose E-HICH the grant channels are monitored under DRX}

  - name: link
    keys:
      - {name: e-hich-code, id: 6, range: [0, 127], default: 0, clause: 25.213 5.2.1,
         doc: Channelisation code that the E-HICH and E-RGCH share}
      - {name: e-hich-signature, id: 7, range: [0, 39], optional: true, clause: 6B.1,
         doc: E-HICH signature; it puts the link in the E-DCH active set}
      - {name: e-rgch-signature, id: 8, range: [0, 39], optional: true, clause: 6B.2,
         doc: "E-RGCH signature; left out, the link has no E-RGCH"}
      - {name: rg-combination, id: 9, range: [0, 5], optional: true, clause: 6B.2,
         doc: "RG combination index; left out, the link's set"}

  - name: common-e-hich
    id: 26
    mode: fdd
    doc: The E-HICHs of the common E-DCH resources
    keys:
      - {name: codes, id: 1, items: 32, range: [0, 127], optional: true, clause: 25.213 5.2.1,
         doc: "Channelisation code of each resource; left out, 0"}
      - {name: signatures, id: 2, items: 32, range: [0, 39], optional: true, clause: 6B.1,
         doc: "Signature of each resource; left out, its number"}

  - name: common-e-rgch
    id: 27
    count: 3
    mode: fdd
    doc: A neighbour's common E-RGCH, monitored in CELL_FACH while a resource is held
    keys:
      - {name: scrambling-code, id: 1, range: [0, 511], default: 0, clause: 6B.2,
         doc: Primary scrambling code of the cell}
      - {name: code, id: 2, range: [0, 127], default: 0, clause: 25.213 5.2.1,
         doc: Channelisation code}
      - {name: signature, id: 3, range: [0, 39], default: 0, clause: 6B.2, doc: Signature}
      - {name: frame-offset, id: 4, unit: chips, range: [0, 38144], step: 256, default: 0,
         clause: 6B.3, doc: Start of the serving cell's P-CCPCH frame after this cell's}

status:
  - {name: etfci, id: 40, doc: E-TFCI being sent}
  - {name: edch-links, id: 90, doc: Cells whose E-HICH or E-RGCH is monitored}
  - {name: absolute-grant, id: 91, doc: Index of the last absolute grant value}

counters:
  - {name: edch-ttis, id: 40, doc: E-DCH TTIs sent}
  - {name: edch-reduced-slots, id: 41, doc: Slots whose E-DPDCH gain the power limit reduced}
  - {name: edch-acks, id: 90, doc: E-DCH TTIs that some radio link set acknowledged}
  - {name: edch-nacks, id: 91, doc: E-DCH TTIs that none did}
  - {name: absolute-grants, id: 92, doc: Absolute grants received}
  - {name: relative-grants, id: 93, doc: UP and DOWN grants of the serving set}
  - {name: overload-grants, id: 94, doc: TTIs with a DOWN from outside the serving set}

events:
  - {name: e-hich, id: 90, index: frequency, value: tti,
     doc: "The answer to the TTI that began in subframe `value`, 5 CFN + S"}
  - {name: e-rgch, id: 91, index: frequency, value: tti,
     doc: A relative grant that first counts for that TTI}
  - {name: e-agch, id: 92, index: grant, value: tti,
     doc: "An absolute grant likewise: its value, plus 32 if it is for one HARQ process"}
  - {name: secondary-e-agch, id: 93, index: grant, value: tti,
     doc: The same on the secondary uplink frequency}

causes:
  - {name: serving-ack, id: 90, doc: The serving cell's radio link set sent ACK}
  - {name: non-serving-ack, id: 91, doc: Only other sets sent ACK}
  - {name: harq-nack, id: 92, doc: No set sent a reliable ACK}
  - {name: serving-up, id: 93, doc: UP from the serving E-DCH radio link set}
  - {name: serving-down, id: 94, doc: DOWN from the serving E-DCH radio link set}
  - {name: non-serving-down, id: 95, doc: DOWN from another cell}
  - {name: primary-e-rnti, id: 96, doc: Addressed to the primary E-RNTI}
  - {name: secondary-e-rnti, id: 97, doc: Addressed to the secondary E-RNTI}

requests:
  - {name: edch-buffer, id: 8, doc: "From now on scheduled data waits (`value` 1) or does not (0)"}
