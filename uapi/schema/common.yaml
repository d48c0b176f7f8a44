# SPDX-License-Identifier: ((GPL-2.0 WITH Linux-syscall-note) OR BSD-3-Clause)
# The RRC state, and the E-DCH of CELL_FACH and idle mode (TS 25.214 4.3.2.3A, 6.1A).

sections:
  - name: ue
    keys:
      - {name: state, id: 7, enum: [idle, cell-fach, cell-pch, ura-pch, cell-dch], optional: true,
         mode: fdd, clause: 6A.1, doc: "RRC state; left out, cell-dch with a link and idle without"}

  - name: common-edch
    id: 15
    mode: fdd
    doc: The cell's common E-DCH resources, which send as the edch section says
    keys:
      - {name: resources, id: 1, range: [1, 32], default: 1, clause: 6.1A,
         doc: Number of resources}
      - {name: s-offsets, id: 2, items: 32, range: [0, 9], optional: true, clause: 25.211 7.3A,
         doc: "S_offset of each resource; left out, its number modulo 10"}
      - {name: pp-e, id: 3, unit: dB, range: [-5, 10], default: 0, clause: 6.1A,
         doc: Power of the first DPCCH slot over that of the last preamble}
      - {name: dpcch-only, id: 4, unit: TTIs, range: [0, 15], default: 0, clause: 6.1A,
         doc: TTIs of DPCCH alone before the E-DCH may start}
      - {name: hs-dpcch, id: 5, type: bool, default: false, clause: 6A.1.1A,
         doc: Send HARQ-ACK and CQI while a resource is held}
      - {name: node-b-trigger, id: 6, type: bool, default: false, clause: 6A.1.1A,
         doc: An HS-SCCH order may ask for an access in order to start the HS-DPCCH}
      - {name: reference-2ms, id: 7, items: 8, range: [0, 127], pair: [0, 31], optional: true,
         clause: 6.1A, doc: "As edch.reference, for a 2 ms TTI offered beside one of 10 ms"}
      - {name: table-2ms, id: 8, range: [0, 1], default: 0, clause: 6.1A,
         doc: E-TFCI table of that 2 ms TTI}
      - {name: delta-ec-2ms, id: 9, range: [0, 8], default: 5, clause: 6.1A,
         doc: Index of its E-DPCCH amplitude}
      - {name: dpcch-only-2ms, id: 10, unit: TTIs, range: [0, 15], default: 0, clause: 6.1A,
         doc: Its TTIs of DPCCH alone}

status:
  - {name: rrc-state, id: 6, enum: [idle, cell-fach, cell-pch, ura-pch, cell-dch], doc: RRC state}
  - {name: edch-resource, id: 41, doc: The common E-DCH resource that is held}

events:
  - {name: resource-released, id: 45, index: resource, doc: The common E-DCH resource is given up}

causes:
  - {name: procedure-aa, id: 45, doc: Synchronisation procedure AA}
  - {name: requested, id: 46, doc: The MAC asked for it}
  - {name: link-failure, id: 47, doc: The downlink failed}

requests:
  - {name: edch-release, id: 3, doc: Give up the common E-DCH resource at once}
