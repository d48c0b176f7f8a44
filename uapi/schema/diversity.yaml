# SPDX-License-Identifier: ((GPL-2.0 WITH Linux-syscall-note) OR BSD-3-Clause)
# What the FBI field carries: closed-loop transmit diversity (TS 25.214 7) and SSDT (R99 5.2.1.4).

sections:
  - name: tx-diversity
    id: 32
    mode: fdd
    doc: Closed-loop transmit diversity on the DPCH
    keys:
      - {name: mode, id: 1, range: [1, 2], default: 1, clause: "7",
         doc: Closed loop mode; only R99 and Rel-4 have mode 2}
      - {name: verification, id: 2, type: bool, default: true, clause: A.1,
         doc: "In mode 1, check each link's weight against its dedicated pilots"}
      - {name: feedback-errors, id: 3, unit: '%', decimals: 1, range: [0.1, 40], default: 4,
         clause: A.1, doc: Feedback error rate that the verification assumes}
      - {name: serving-weight, id: 4, decimals: 2, range: [0.5, 1], default: 0.7, clause: A.2,
         doc: Weight of the serving HS-DSCH cell in the feedback; the other links get 1 less this}

  - name: ssdt
    id: 33
    mode: fdd
    doc: Site selection diversity transmission
    keys:
      - {name: s-field, id: 1, unit: bits, range: [1, 2], default: 1, clause: R99 5.2.1.4.4,
         doc: FBI bits a slot that carry the primary cell's identity}
      - {name: code-length, id: 2, enum: [long, medium, short], default: long,
         clause: R99 5.2.1.4.1.1, doc: Length of the coded identities}
      - {name: code-set, id: 3, enum: [original, final], default: original,
         clause: R99 5.2.1.4.1.1, doc: "The codes of version 3.0.0, or those that R99 ended with"}

  - name: link
    keys:
      - {name: closed-loop, id: 16, type: bool, default: true, clause: "7.1",
         doc: "With a tx-diversity section, this link's cell sends from two antennas"}
      - {name: closed-loop-timing, id: 17, unit: slots, range: [1, 2], default: 1, clause: "7.1",
         doc: Feedback in slot j acts from the pilot field of downlink slot j plus this}
      - {name: ssdt-id, id: 18, enum: [a, b, c, d, e, f, g, h], optional: true,
         clause: R99 5.2.1.4.1.1, doc: "SSDT cell identity; if unset, a for link 0 to h for link 7"}

status:
  - {name: antenna-phase, id: 130, unit: degrees,
     doc: Phase that the feedback has asked of antenna 2}
  - {name: antenna-share, id: 131, unit: '%',
     doc: Share of the power that the feedback has asked of antenna 2}
  - {name: ssdt-primary, id: 132, doc: The link whose SSDT identity is being sent}

counters:
  - {name: feedback-overruled, id: 130,
     doc: Feedback bits that antenna verification found a link not to have followed}
  - {name: ssdt-changes, id: 131, doc: Changes of the SSDT primary cell}
