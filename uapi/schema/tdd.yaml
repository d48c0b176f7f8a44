# SPDX-License-Identifier: ((GPL-2.0 WITH Linux-syscall-note) OR BSD-3-Clause)
# 1.28 Mcps TDD (TS 25.224 clause 5).

sections:
  - name: tdd-cell
    id: 36
    implied: true
    mode: lcr-tdd
    doc: The serving TDD cell
    keys:
      - {name: id, id: 1, range: [0, 127], default: 0, clause: 25.224 5.3.1,
         doc: Cell parameters ID; changing it or ue.uarfcn in a call is a handover}
      - {name: pccpch-power, id: 2, unit: dBm, range: [6, 43], default: 30, clause: 25.331 8.5.7,
         doc: Broadcast P-CCPCH power; less the RSCP it is the path loss}
      - {name: uplink-timeslots, id: 3, range: [1, 5], default: 3, clause: 25.221 5A.1,
         doc: "Timeslots 1 to this one are uplink, the others downlink"}
      - {name: handover-level, id: 4, unit: dBm, range: [-115, -25], optional: true,
         clause: 25.224 5.3.2,
         doc: "From 10 dB above this RSCP, out-of-sync is judged over 320 ms and not 160 ms"}

  - name: ul-sync
    id: 37
    implied: true
    mode: lcr-tdd
    doc: Uplink synchronisation
    keys:
      - {name: step, id: 1, unit: eighths, range: [1, 8], default: 1, clause: 25.224 5.2.4,
         doc: "k, the timing step in eighths of a chip"}
      - {name: frequency, id: 2, unit: subframes, range: [1, 8], default: 1, clause: 25.224 5.2.4,
         doc: "M, the sub-frames from one timing adjustment to the next"}
      - {name: time-difference, id: 3, unit: eighths, range: [-4096, 4096], optional: true,
         clause: 25.224 5.2.4,
         doc: "At a handover, how much later the new cell is received than the old"}
      - {name: procedure, id: 4, type: bool, default: false, clause: 25.224 5.2.1.2,
         doc: A new channel first takes its timing from a SYNC-UL and the FPACH}

  - name: sync-ul
    id: 38
    implied: true
    mode: lcr-tdd
    doc: Random access on the UpPCH
    keys:
      - {name: signatures, id: 1, items: 8, range: [0, 7], default: [0, 1, 2, 3, 4, 5, 6, 7],
         clause: 25.224 5.6.2, doc: SYNC-UL codes available for the RACH}
      - {name: e-rucch-signatures, id: 2, items: 8, range: [0, 7], optional: true,
         clause: 25.224 5.6.3, doc: SYNC-UL codes available for the E-RUCCH}
      - {name: sub-channels, id: 3, values: [1, 2, 4, 8], default: 1, clause: 25.224 5.6.1,
         doc: Number of UpPCH sub-channels}
      - {name: prx-des, id: 4, unit: dBm, range: [-120, -58], default: -100,
         clause: 25.331 8.5.7, doc: The first signature goes at this plus the path loss}
      - {name: ramp-step, id: 5, unit: dB, range: [0, 3], default: 2, clause: 25.224 5.6.3,
         doc: Power ramp step}
      - {name: max-transmissions, id: 6, values: [1, 2, 4, 8], default: 4, clause: 25.224 5.6.3,
         doc: Signatures sent before the access fails}
      - {name: wait, id: 7, unit: subframes, range: [1, 4], default: 4, clause: 25.224 5.6.3,
         doc: "WT, the time for which the FPACH is read"}
      - {name: shift, id: 8, range: [0, 127], default: 0, clause: 25.224 5.2.2,
         doc: "UpPCH shift, in units of 16 chips"}
      - {name: advance, id: 9, unit: eighths, range: [0, 8191], default: 384,
         clause: 25.224 5.2.2, doc: "Timing advance of the UpPCH, in eighths of a chip"}
      - {name: fpach-timeslot, id: 10, values: [0, 2, 3, 4, 5, 6], default: 0,
         clause: 25.224 5.6.2, doc: Downlink timeslot of the FPACHs}
      - {name: message-ramp, id: 11, type: bool, default: false, clause: 25.331 8.5.7,
         doc: The message's power includes the signatures' ramp}

  - name: fpach
    id: 39
    count: 8
    mode: lcr-tdd
    doc: An FPACH and its PRACHs. With none there is one with these defaults
    keys:
      - {name: length, id: 1, unit: subframes, values: [1, 2, 4], default: 1,
         clause: 25.224 5.6.2, doc: "L, the length of a message"}
      - {name: prachs, id: 2, range: [1, 4], default: 1, clause: 25.224 5.6.2,
         doc: "N_RACH, the number of PRACHs"}
      - {name: prach-timeslot, id: 3, range: [1, 5], default: 1, clause: 25.224 5.6.2,
         doc: Uplink timeslot of the PRACHs}

  - name: tdd-asc
    id: 40
    count: 8
    mode: lcr-tdd
    doc: An access service class. One that is left out may use everything
    keys:
      - {name: codes, id: 1, items: 8, range: [0, 7], optional: true, clause: 25.331 8.6.6.29,
         doc: "Positions in the rising list of available SYNC-UL codes; left out, all"}
      - {name: sub-channels, id: 2, items: 8, range: [0, 7], optional: true,
         clause: 25.224 5.6.2, doc: "UpPCH sub-channels; left out, all"}

  - name: ul-channel
    id: 41
    count: 8
    mode: lcr-tdd
    doc: One timeslot of an uplink CCTrCH. With none the terminal is idle
    keys:
      - {name: type, id: 1, enum: [dpch, pusch, e-puch], default: dpch, clause: 25.224 5.2,
         doc: Physical channel}
      - {name: cctrch, id: 2, range: [0, 7], default: 0, clause: 25.224 5.4,
         doc: The CCTrCH to which it belongs}
      - {name: timeslot, id: 3, range: [1, 5], default: 1, clause: 25.224 5.2.4,
         doc: Uplink timeslot}
      - {name: prx-des, id: 4, unit: dBm, range: [-120, -58], default: -100,
         clause: 25.331 8.5.7, doc: The open loop sends at this plus the path loss}
      - {name: tpc-step, id: 5, unit: dB, range: [1, 3], default: 1, clause: 25.224 5.1.1,
         doc: Closed-loop step}
      - {name: beacon-path-loss, id: 6, type: bool, default: false, clause: 25.224 5.1.1,
         doc: "After a pause, add the change in path loss"}

  - name: dl-channel
    id: 42
    count: 4
    implied: true
    mode: lcr-tdd
    doc: One timeslot of a downlink CCTrCH, or a PLCCH. A call always has number 0
    keys:
      - {name: type, id: 1, enum: [dpch, pdsch, plcch], default: dpch, clause: 25.224 5.1.2,
         doc: Physical channel}
      - {name: timeslot, id: 2, values: [0, 2, 3, 4, 5, 6], default: 6, clause: 25.224 5.1.2.4,
         doc: Downlink timeslot}
      - {name: sir-target, id: 3, unit: dB, decimals: 1, range: [-10, 25], default: 6,
         clause: 25.224 A.1, doc: SIR target until the outer loop moves it}
      - {name: bler-target, id: 4, unit: '%', decimals: 2, range: [0.01, 50], optional: true,
         clause: 25.224 A.1, doc: "Block error rate for the outer loop; left out, there is none"}
      - {name: tpc-step, id: 5, unit: dB, range: [1, 3], default: 1, clause: 25.224 A.1,
         doc: "The Node B's step, for the virtual SIR"}
      - {name: tstd, id: 6, type: bool, default: false, clause: 25.224 5.1.2.4,
         doc: Judge the SIR over two consecutive sub-frames}

  - name: special-burst
    id: 43
    implied: true
    mode: lcr-tdd
    doc: Special bursts in transmission pauses
    keys:
      - {name: generation-period, id: 1, unit: frames, default: 8, clause: 25.224 5.4.1,
         values: &periods [2, 4, 8, 16, 32, 64, 128, 256], doc: "SBGP, for the uplink"}
      - {name: scheduling-period, id: 2, unit: frames, default: 8, clause: 25.224 5.4.1,
         values: *periods, doc: "SBSP, for the downlink"}

  - name: hs-carrier
    id: 44
    count: 6
    mode: lcr-tdd
    doc: A carrier of the TDD HS-DSCH, with its HS-SCCH subset and HS-SICH
    keys:
      - {name: uarfcn, id: 1, range: [0, 16383], optional: true, clause: 25.224 5.9.1,
         doc: "Carrier number; left out, ue.uarfcn plus 8 (1.6 MHz) times the section's number"}
      - {name: scchs, id: 2, range: [1, 4], default: 4, clause: 25.224 5.9.3,
         doc: HS-SCCHs in the subset}
      - {name: sich-timeslot, id: 3, range: [1, 5], default: 1, clause: 25.224 5.9.1,
         doc: Uplink timeslot of the HS-SICH}

  - name: hs-control
    id: 45
    implied: true
    mode: lcr-tdd
    doc: The HS-SCCHs and HS-SICHs of all TDD carriers
    keys:
      - {name: h-rnti, id: 1, range: [0, 65535], default: 0, clause: 25.224 5.9.1,
         doc: The terminal's identity on the HS-SCCH}
      - {name: multi-carrier-number, id: 2, range: [1, 6], optional: true, clause: 25.224 5.9.3,
         doc: With this many HS-SCCHs in the active set the remaining set is not monitored}
      - {name: prx-des, id: 3, unit: dBm, range: [-120, -58], default: -100,
         clause: 25.331 8.5.7, doc: The HS-SICH's open loop sends at this plus the path loss}
      - {name: ack-offset, id: 4, unit: dB, range: [-7, 8], default: 0, clause: 25.224 5.1.1,
         doc: Added to the power of an HS-SICH with an ACK}
      - {name: tpc-step, id: 5, unit: dB, range: [1, 3], default: 1, clause: 25.224 5.1.1,
         doc: Closed-loop step of the HS-SICH}
      - {name: power-control-gap, id: 6, unit: subframes, range: [1, 255], optional: true,
         clause: 25.224 5.1.1, doc: An HS-SCCH pause this long returns the HS-SICH to open loop}
      - {name: path-loss-compensation, id: 7, type: bool, default: false, clause: 25.224 5.1.1,
         doc: "After a shorter pause, add the change in path loss"}
      - {name: sync-step, id: 8, unit: eighths, range: [1, 8], optional: true,
         clause: 25.224 5.2.5, doc: "Step of the HS-SCCH's SS commands; left out, ul-sync.step"}
      - {name: sir-target, id: 9, unit: dB, decimals: 1, range: [-10, 25], default: 6,
         clause: 25.224 5.1.2.6, doc: HS-SCCH SIR target until the outer loop moves it}
      - {name: bler-target, id: 10, unit: '%', decimals: 2, range: [0.01, 50], default: 1,
         clause: 25.224 5.1.2.6, doc: HS-SCCH target block error rate}

status:
  - {name: advance, id: 140, unit: eighths, doc: TDD timing advance of the first uplink channel}
  - {name: path-loss, id: 141, unit: dB, decimals: 2, doc: P-CCPCH path loss}
  - {name: sync-ul, id: 142, enum: [idle, signature, fpach, message],
     doc: What TDD random access waits to send or receive}
  - {name: active-scchs, id: 143, doc: HS-SCCHs in the TDD active set}

counters:
  - {name: fpach-acks, id: 140, doc: Signatures acknowledged on the FPACH}
  - {name: timing-advances, id: 141, doc: Steps by which a timeslot was advanced}
  - {name: timing-delays, id: 142, doc: Steps by which a timeslot was delayed}
  - {name: special-bursts, id: 143, doc: Special bursts sent}
  - {name: scch-missed, id: 144, doc: HS-SCCHs that the HCSN shows to have been missed}

events:
  - {name: fpach-ack, id: 140, index: tag, value: advance, doc: The FPACH acknowledged a signature}
  - {name: tdd-handover, id: 141, value: advance, doc: The call moved to another TDD cell}

causes:
  - {name: no-fpach, id: 140, doc: No signature was acknowledged}
  - {name: special-burst, id: 141, doc: A special burst of good quality came}
  - {name: good-crc, id: 142, doc: A transport block passed its CRC}

requests:
  - {name: e-rucch, id: 18,
     doc: "TDD: send on the E-RUCCH with ASC `value`, in `arg` sub-frames unless that is 0"}
  - {name: ul-data, id: 19,
     doc: "TDD: from now on the uplink CCTrCHs whose bits are set in `value` have data"}
