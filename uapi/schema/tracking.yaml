# SPDX-License-Identifier: ((GPL-2.0 WITH Linux-syscall-note) OR BSD-3-Clause)
# What follows the downlink slowly: outer loops (TS 25.214 5.2.1.2.1.1) and timing (4.3.4).

sections:
  - name: power
    keys:
      - {name: bler-target, id: 6, unit: '%', decimals: 4, range: [0.0001, 100], optional: true,
         clause: B.2, doc: Downlink block error rate that the outer loop of a DPCH aims for}
      - {name: tpc-error-target, id: 7, unit: '%', decimals: 1, range: [0.5, 10], optional: true,
         clause: 5.2.1.2.1.1, doc: TPC error rate that the outer loop of an F-DPCH aims for}

status:
  - {name: converged, id: 25, type: bool, doc: The downlink SIR has reached its target}
  - {name: timing-shift, id: 26, unit: chips, decimals: 3,
     doc: How far the uplink has been delayed since establishment}

events:
  - {name: link-drift, id: 19, index: link, value: chips,
     doc: A link arrives more than 148 chips from T0}
