# SPDX-License-Identifier: ((GPL-2.0 WITH Linux-syscall-note) OR BSD-3-Clause)
# The secondary uplink frequency (TS 25.214 6B).

sections:
  - name: secondary-uplink
    id: 24
    mode: fdd
    doc: A second E-DCH frequency, which HS-SCCH orders turn on and off
    keys:
      - {name: backoff, id: 1, unit: dB, range: [0, 7], default: 0, clause: 25.331 10.3.6.118,
         doc: Its DPCCH starts this far below the primary one}
