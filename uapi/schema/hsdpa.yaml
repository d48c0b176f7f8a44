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
      - {name: h-rnti, id: 10, range: [0, 65535], optional: true, clause: 6A.1.1,
         doc: "Dedicated identity on the HS-SCCH; left out in cell-dch, 0"}
      - {name: scch-codes, id: 11, items: 4, range: [0, 127], default: [4], clause: 6A.1.1,
         doc: Channelisation codes of the HS-SCCH set}
      - {name: harq-processes, id: 12, range: [1, 8], default: 8, clause: 6A.1.1,
         doc: Number of HARQ processes}
      - {name: qam64, id: 13, type: bool, default: false, clause: 6A.1, doc: 64QAM is configured}
      - {name: any-scch, id: 14, type: bool, default: false, clause: 6A.1.1,
         doc: Support for different HS-SCCHs in contiguous TTIs}
      - {name: receiver-loss, id: 15, unit: dB, decimals: 1, range: [0, 10], default: 2,
         clause: 6A.2, doc: SINR over the Shannon bound that the receiver needs for 10 % BLER}
      - {name: mimo, id: 16, type: bool, default: false, clause: 6A.1, doc: MIMO is configured}
      - {name: mimo-n, id: 17, range: [1, 9], default: 1, clause: 6A.1.2,
         doc: "N_cqi_typeA, the type A reports in each sequence"}
      - {name: mimo-m, id: 18, range: [1, 10], default: 1, clause: 6A.1.2,
         doc: "M_cqi, the reports in a sequence"}
      - {name: single-stream, id: 19, type: bool, default: false, clause: 6A.1,
         doc: MIMO is restricted to one block and to type B reports}
      - {name: common-h-rnti, id: 20, range: [0, 65535], optional: true, clause: 6A.1.1A,
         doc: "Identity in idle mode, and in cell-fach without a dedicated one"}
      - {name: bcch-h-rnti, id: 21, range: [0, 65535], optional: true, clause: 6A.1.1A,
         doc: Identity of the BCCH on the first HS-SCCH outside cell-dch}

  - name: cell
    id: 19
    count: 8
    mode: fdd
    doc: A secondary serving HS-DSCH cell, numbered from 1
    keys:
      - {name: uarfcn, id: 1, range: [0, 16383], optional: true, clause: 6A.1,
         doc: "Downlink carrier; left out, 5 MHz above ue.uarfcn for each step of the cell's number"}
      - {name: scrambling-code, id: 2, range: [0, 511], default: 0, clause: 6A.1,
         doc: Primary scrambling code}
      - {name: h-rnti, id: 3, range: [0, 65535], default: 0, clause: 6A.1.1,
         doc: The terminal's identity on its HS-SCCH}
      - {name: scch-codes, id: 4, items: 4, range: [0, 127], default: [4], clause: 6A.1.1,
         doc: Channelisation codes of its HS-SCCH set}
      - {name: power-offset, id: 5, unit: dB, decimals: 1, range: [-6, 13], step: 0.5, default: 6,
         clause: 6A.2, doc: Its measurement power offset}
      - {name: qam64, id: 6, type: bool, default: false, clause: 6A.1, doc: 64QAM is configured}
      - {name: mimo, id: 7, type: bool, default: false, clause: 6A.1, doc: MIMO is configured}

  - name: scch-less
    id: 20
    mode: fdd
    doc: HS-SCCH-less operation in the serving cell
    keys:
      - {name: code, id: 1, range: [1, 15], default: 1, clause: 6A.1, doc: The first HS-PDSCH}
      - {name: sizes, id: 2, items: 4, range: [1, 90], default: [1], clause: 6A.1,
         doc: Indices of the transport block sizes}
      - {name: second-code, id: 3, items: 4, range: [0, 1], optional: true, clause: 6A.1,
         doc: "For each size, 1 if it takes the next HS-PDSCH too"}

  - name: target-cell
    id: 21
    mode: fdd
    doc: The non-serving cell whose HS-SCCH may order a change of serving cell
    keys:
      - {name: link, id: 1, range: [0, 7], clause: 6A.1.1, doc: Its radio link}
      - {name: scch-code, id: 2, range: [0, 127], default: 4, clause: 6A.1.1,
         doc: Channelisation code of that HS-SCCH}
      - {name: h-rnti, id: 3, range: [0, 65535], default: 0, clause: 6A.1.1,
         doc: The terminal's identity there}

  - name: hs-paging
    id: 22
    mode: fdd
    doc: Paging on the HS-DSCH in cell-pch and ura-pch
    keys:
      - {name: cycle, id: 1, unit: frames, values: [8, 16, 32, 64, 128, 256, 512], default: 64,
         clause: 25.304 8.3, doc: DRX cycle}
      - {name: occasion, id: 2, unit: frames, range: [0, 511], default: 0, clause: 25.304 8.3,
         doc: "SFN, modulo the cycle, in which the terminal's PICH frame ends"}
      - {name: pich-code, id: 3, range: [0, 255], default: 2, clause: 25.211 5.3.3.10,
         doc: Channelisation code of the PICH}
      - {name: indicators, id: 4, values: [18, 36, 72, 144], default: 18, clause: 25.211 5.3.3.10,
         doc: Paging indicators in a frame}
      - {name: indicator, id: 5, range: [0, 143], default: 0, clause: 25.304 8.3,
         doc: "The terminal's paging indicator, PI"}
      - {name: transmissions, id: 6, unit: subframes, range: [1, 5], default: 1, clause: 6A.1,
         doc: Number of PCCH transmissions}
      - {name: code, id: 7, range: [1, 15], default: 1, clause: 6A.1,
         doc: The HS-PDSCH that carries the PCCH}
      - {name: sizes, id: 8, items: 2, range: [1, 32], default: [1], clause: 6A.1,
         doc: Indices of its transport block sizes}

status:
  - {name: cqi, id: 30, doc: The last CQI reported}
  - {name: secondary-cells, id: 80, doc: Secondary serving HS-DSCH cells that are active}
  - {name: scch-less, id: 81, type: bool, doc: HS-SCCH-less operation is active}

counters:
  - {name: scch-subframes, id: 30, doc: HS-SCCH subframes that passed}
  - {name: scch-monitored, id: 31, doc: HS-SCCH subframes monitored}
  - {name: scch-discarded, id: 32, doc: HS-SCCH detections discarded}
  - {name: acks, id: 33, doc: "Blocks and orders answered with ACK, repeats aside"}
  - {name: nacks, id: 34, doc: "Blocks answered with NACK, repeats aside"}
  - {name: cqi-reports, id: 35, doc: "CQI reports, repeats aside"}
  - {name: orders, id: 36, doc: HS-SCCH orders accepted}
  - {name: blind-blocks, id: 80, doc: HS-DSCH blocks decoded without an HS-SCCH}
  - {name: unanswered-blocks, id: 81,
     doc: HS-DSCH blocks announced outside cell-dch that take no HARQ-ACK}

events:
  - {name: order, id: 20, index: type, value: order, doc: An HS-SCCH order was accepted}
  - {name: secondary-cells, id: 80, value: cells,
     doc: "An order changed the active secondary cells; bit n is cell n"}
  - {name: serving-cell-order, id: 81, index: link,
     doc: The target cell ordered a change of serving HS-DSCH cell}
  - {name: hs-dpcch-order, id: 82, doc: The Node B asks for an access that starts the HS-DPCCH}
  - {name: paged, id: 83, doc: The terminal's paging indicator was set}
