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
      - {name: uarfcn, id: 2, range: [0, 16383], default: 0, clause: 6B,
         doc: Uplink carrier number}
      - {name: scrambling-code, id: 3, range: [0, 16777215], default: 0, clause: 25.213 4.3.2,
         doc: Uplink scrambling code}
      - {name: preamble, id: 4, unit: frames, range: [0, 7], default: 0, clause: 5.1.2.4,
         doc: Power control preamble}
      - {name: serving-link, id: 5, range: [0, 3], optional: true, clause: 6B.2,
         doc: "The secondary-link of its serving E-DCH cell; left out, the first"}
      - {name: e-agch-code, id: 6, range: [0, 255], default: 0, clause: 25.213 5.2.1,
         doc: Channelisation code of its E-AGCH}
      - {name: primary-e-rnti, id: 7, range: [0, 65535], optional: true, clause: 25.212 4.10,
         doc: Primary identity on that E-AGCH}
      - {name: secondary-e-rnti, id: 8, range: [0, 65535], optional: true, clause: 25.212 4.10,
         doc: Secondary identity on that E-AGCH}

  - name: secondary-link
    id: 25
    count: 4
    mode: fdd
    doc: A radio link of the secondary uplink frequency. With none, nothing is sent there
    keys:
      - {name: frame-offset, id: 1, unit: chips, range: [0, 38144], step: 256, default: 0,
         clause: 25.211 7.1, doc: Start of the F-DPCH frame after this cell's P-CCPCH frame}
      - {name: set, id: 2, range: [0, 5], default: 0, clause: 5.1.2.2.2.2,
         doc: Radio link set (TPC combination index)}
      - {name: scrambling-code, id: 3, range: [0, 511], default: 0, clause: 4.3.2.1,
         doc: "Primary scrambling code, which identifies the cell"}
      - {name: code, id: 4, range: [0, 255], default: 0, clause: 25.213 5.2.1,
         doc: F-DPCH channelisation code}
      - {name: f-dpch-format, id: 5, range: [0, 9], default: 0, clause: 5.1.2.2.1,
         doc: F-DPCH slot format}
      - {name: e-hich-code, id: 6, range: [0, 127], default: 0, clause: 25.213 5.2.1,
         doc: Channelisation code that the E-HICH and E-RGCH share}
      - {name: e-hich-signature, id: 7, range: [0, 39], default: 0, clause: 6B.1,
         doc: E-HICH signature}
      - {name: e-rgch-signature, id: 8, range: [0, 39], optional: true, clause: 6B.2,
         doc: "E-RGCH signature; left out, the link has no E-RGCH"}
      - {name: rg-combination, id: 9, range: [0, 5], optional: true, clause: 6B.2,
         doc: "RG combination index; left out, the link's set"}

status:
  - {name: secondary-uplink, id: 95, enum: [inactive, establishing, 'off', preamble, 'on'],
     doc: The secondary uplink frequency and its transmitter}
  - {name: secondary-dpcch-power, id: 96, unit: dBm, decimals: 3,
     doc: Its DPCCH power when last sent}

counters:
  - {name: secondary-dpcch-slots, id: 95, doc: Slots sent on the secondary uplink frequency}
  - {name: secondary-edch-ttis, id: 96, doc: E-DCH TTIs sent there}

requests:
  - {name: secondary-edch, id: 9, doc: "As edch, on the secondary uplink frequency"}
