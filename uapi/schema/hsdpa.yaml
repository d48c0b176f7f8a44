# SPDX-License-Identifier: ((GPL-2.0 WITH Linux-syscall-note) OR BSD-3-Clause)
# HS-DSCH reception and its uplink feedback (TS 25.214 6A).

sections:
  - name: hsdpa
    id: 10
    mode: fdd
    doc: HS-DSCH reception in the serving cell
    keys:
      - {name: cqi-cycle, id: 1, unit: ms, values: [0, 2, 4, 8, 10, 16, 20, 32, 40, 64, 80, 160],
         default: 2, clause: 6A.1.2, doc: CQI feedback cycle k; 0 sends no CQI}
      - {name: cqi-repeat, id: 2, range: [1, 4], default: 1, clause: 6A.1.2,
         doc: Subframes that carry each CQI}
      - {name: ack-repeat, id: 3, range: [1, 4], default: 1, clause: 6A.1.1,
         doc: Subframes that carry each ACK or NACK}
      - {name: harq-preamble, id: 4, type: bool, default: false, clause: 6A.1.1,
         doc: Send PRE and POST}
      - {name: delta-ack, id: 5, range: [0, 10], default: 5, clause: 5.1.2.5A,
         doc: Index of the HS-DPCCH amplitude for ACK}
      - {name: delta-nack, id: 6, range: [0, 10], default: 5, clause: 5.1.2.5A,
         doc: Index of the HS-DPCCH amplitude for NACK}
      - {name: delta-cqi, id: 7, range: [0, 10], default: 5, clause: 5.1.2.5A,
         doc: Index of the HS-DPCCH amplitude for CQI}
      - {name: power-offset, id: 8, unit: dB, decimals: 1, range: [-6, 13], step: 0.5, default: 6,
         clause: 6A.2, doc: "Measurement power offset, HS-PDSCH over CPICH"}
      - {name: serving-link, id: 9, range: [0, 7], default: 0, clause: 6A.1,
         doc: The link of the serving HS-DSCH cell}
      - {name: h-rnti, id: 10, range: [0, 65535], default: 0, clause: 6A.1.1,
         doc: The terminal's identity on the HS-SCCH}
      - {name: scch-codes, id: 11, items: 4, range: [0, 127], default: [4], clause: 6A.1.1,
         doc: Channelisation codes of the HS-SCCH set}
      - {name: harq-processes, id: 12, range: [1, 8], default: 8, clause: 6A.1.1,
         doc: Number of HARQ processes}
      - {name: qam64, id: 13, type: bool, default: false, clause: 6A.1, doc: 64QAM is configured}
      - {name: any-scch, id: 14, type: bool, default: false, clause: 6A.1.1,
         doc: Support for different HS-SCCHs in contiguous TTIs}
      - {name: receiver-loss, id: 15, unit: dB, decimals: 1, range: [0, 10], default: 2,
         clause: 6A.2, doc: SINR over the Shannon bound that the receiver needs for 10 % BLER}

status:
  - {name: cqi, id: 30, doc: The last CQI reported}

counters:
  - {name: scch-subframes, id: 30, doc: HS-SCCH subframes that passed}
  - {name: scch-monitored, id: 31, doc: HS-SCCH subframes monitored}
  - {name: scch-discarded, id: 32, doc: HS-SCCH detections discarded}
  - {name: acks, id: 33, doc: "Blocks and orders answered with ACK, repeats aside"}
  - {name: nacks, id: 34, doc: "Blocks answered with NACK, repeats aside"}
  - {name: cqi-reports, id: 35, doc: "CQI reports, repeats aside"}
  - {name: orders, id: 36, doc: HS-SCCH orders accepted}

events:
  - {name: order, id: 20, index: type, value: order, doc: An HS-SCCH order was accepted}
