# SPDX-License-Identifier: ((GPL-2.0 WITH Linux-syscall-note) OR BSD-3-Clause)
# Generated from uapi/schema/ by `make generate`. Do not edit.

name: utra
protocol: genetlink-legacy
uapi-header: utra_netlink.h
doc: Layer-1 control plane of a UMTS terminal.
attribute-sets:
- name: utra
  name-prefix: utra-a-
  attributes:
  - name: pad
    value: 1
    type: pad
  - name: dev-id
    value: 2
    type: u32
    doc: Device number; N in utraN.
  - name: dev-name
    value: 3
    type: string
  - name: bus
    value: 4
    type: string
    doc: pci, platform or hwsim.
  - name: address
    value: 5
    type: string
    doc: The device's name on its bus.
  - name: capabilities
    value: 6
    type: u32
    doc: UTRA_HW_CAP_* bits of the accelerator.
  - name: board-max-power
    value: 7
    type: s32
    doc: The board's limit, 0.001 dBm.
  - name: running
    value: 8
    type: u8
    doc: 1 between start and stop.
  - name: generation
    value: 9
    type: u32
    doc: Number of a configuration; every committed transaction adds one.
  - name: section
    value: 10
    type: nest
    nested-attributes: section
    multi-attr: true
    doc: One section of a configuration, or the changes to it.
  - name: replace
    value: 11
    type: flag
    doc: Start from an empty configuration, and supersede one that is waiting.
  - name: dry-run
    value: 12
    type: flag
    doc: Validate and change nothing.
  - name: activation-cfn
    value: 13
    type: u32
    checks:
      max: 255
    doc: Switch at the next start of this frame instead of the next frame boundary.
  - name: power
    value: 14
    type: s32
    checks:
      min: -120000
      max: 33000
    doc: Start in mid-call at this DPCCH power, 0.001 dBm.
  - name: seed
    value: 15
    type: u32
    doc: Seed of the engine's random choices.
  - name: request
    value: 16
    type: nest
    nested-attributes: request
  - name: status
    value: 17
    type: nest
    nested-attributes: status
  - name: counters
    value: 18
    type: nest
    nested-attributes: counter
  - name: event
    value: 19
    type: nest
    nested-attributes: event
  - name: pending-generation
    value: 20
    type: u32
    doc: The configuration that waits for its frame.
  - name: next-event
    value: 21
    type: u32
    doc: The sequence number that the device's next event will have.
- name: request
  attributes:
  - name: type
    value: 1
    type: u32
    enum: request-type
    checks:
      max: 255
  - name: cfn
    value: 2
    type: u32
    checks:
      max: 255
    doc: Frame for which the request is made; left out, the earliest possible.
  - name: subframe
    value: 3
    type: u32
    checks:
      max: 4
  - name: value
    value: 4
    type: u32
    checks:
      max: 65535
  - name: arg
    value: 5
    type: u32
    checks:
      max: 254
  - name: flags
    value: 6
    type: u32
    checks:
      max: 127
    doc: UTRA_HW_REQ_* bits.
  - name: tag
    value: 7
    type: u32
    checks:
      max: 255
    doc: Returned in the events that answer the request.
- name: event
  attributes:
  - name: seq
    value: 1
    type: u32
    doc: Counts a device's events; a hole is a loss.
  - name: type
    value: 2
    type: u32
    enum: event-type
  - name: frame
    value: 3
    type: u32
    doc: 0 to 4095; the low 8 bits are the CFN.
  - name: slot
    value: 4
    type: u32
  - name: cause
    value: 5
    type: u32
    enum: cause
  - name: index
    value: 6
    type: u32
  - name: value
    value: 7
    type: s32
- name: section
  attributes:
  - name: index
    value: 1
    type: u32
    doc: Which instance; 0 if left out.
  - name: delete
    value: 2
    type: flag
    doc: Remove the section.
  - name: unset
    value: 3
    type: u32
    multi-attr: true
    doc: A key to return to its default.
  - name: ue
    value: 4
    type: nest
    nested-attributes: ue
    doc: The terminal.
  - name: dpch
    value: 5
    type: nest
    nested-attributes: dpch
    doc: The dedicated physical channel.
  - name: link
    value: 6
    type: nest
    nested-attributes: link
    doc: A radio link of the active set. With none the terminal is idle.
  - name: power
    value: 7
    type: nest
    nested-attributes: power
    doc: Power control.
  - name: tfc
    value: 8
    type: nest
    nested-attributes: tfc
    doc: An uplink transport format combination. With none there is no DPDCH.
  - name: sync
    value: 9
    type: nest
    nested-attributes: sync
    doc: Synchronisation and link supervision.
  - name: hsdpa
    value: 10
    type: nest
    nested-attributes: hsdpa
    doc: HS-DSCH reception in the serving cell.
  - name: edch
    value: 11
    type: nest
    nested-attributes: edch
    doc: E-DCH transmission.
  - name: dtx
    value: 12
    type: nest
    nested-attributes: dtx
    doc: Discontinuous uplink DPCCH.
  - name: drx
    value: 13
    type: nest
    nested-attributes: drx
    doc: Discontinuous downlink reception.
  - name: gap
    value: 14
    type: nest
    nested-attributes: gap
    doc: A transmission gap pattern sequence.
  - name: common-edch
    value: 15
    type: nest
    nested-attributes: common-edch
    doc: The cell's common E-DCH resources, which send as the edch section says.
  - name: secondary-uplink
    value: 24
    type: nest
    nested-attributes: secondary-uplink
    doc: A second E-DCH frequency, which HS-SCCH orders turn on and off.
- name: ue
  attributes:
  - name: mode
    value: 1
    type: u32
    enum: ue-mode
    doc: Radio access mode.
  - name: max-power
    value: 2
    type: s32
    doc: Maximum allowed uplink power (dBm).
  - name: min-power
    value: 3
    type: s32
    doc: Total power below which the transmitter does not follow down commands (dBm).
  - name: power-class
    value: 4
    type: u32
    enum: ue-power-class
    doc: Power class; left out, the board's limit stands for it.
  - name: hs-category
    value: 5
    type: s32
    doc: HS-DSCH category.
  - name: uarfcn
    value: 6
    type: s32
    doc: Downlink carrier number.
  - name: state
    value: 7
    type: u32
    enum: ue-state
    doc: RRC state; left out, cell-dch with a link and idle without.
- name: dpch
  attributes:
  - name: type
    value: 1
    type: u32
    enum: dpch-type
    doc: Downlink channel that carries the TPC commands.
  - name: slot-format
    value: 2
    type: s32
    doc: Uplink DPCCH slot format.
  - name: power-offset
    value: 3
    type: s32
    doc: The DPCCH starts at this less the CPICH RSCP (dB).
  - name: rate-matching
    value: 4
    type: binary
    sub-type: u16
    checks:
      max-len: 24
    doc: Rate matching attribute of each uplink transport channel.
  - name: preamble
    value: 5
    type: s32
    doc: Length of the power control preamble (frames).
  - name: doff
    value: 6
    type: s32
    doc: Default DPCH offset, which relates the CFN to the SFN (chips).
  - name: scrambling-code
    value: 7
    type: s32
    doc: Uplink scrambling code.
  - name: scrambling-type
    value: 8
    type: u32
    enum: dpch-scrambling-type
    doc: Kind of uplink scrambling code.
  - name: dl-sf
    value: 9
    type: s32
    doc: Downlink spreading factor.
- name: link
  attributes:
  - name: frame-offset
    value: 1
    type: s32
    doc: Start of the downlink frame after this cell's P-CCPCH frame (chips).
  - name: set
    value: 2
    type: s32
    doc: Radio link set (TPC combination index).
  - name: scrambling-code
    value: 3
    type: s32
    doc: Primary scrambling code, which identifies the cell.
  - name: code
    value: 4
    type: s32
    doc: Downlink channelisation code.
  - name: f-dpch-format
    value: 5
    type: s32
    doc: F-DPCH slot format.
- name: power
  attributes:
  - name: algorithm
    value: 1
    type: s32
    doc: Algorithm for processing TPC commands.
  - name: step
    value: 2
    type: s32
    doc: Step of algorithm 1; algorithm 2 always steps by 1 dB (dB).
  - name: reliability
    value: 3
    type: s32
    doc: Log-likelihood ratio from which a set's TPC command is reliable (0.01 nats).
  - name: dpc-mode
    value: 4
    type: s32
    doc: A downlink TPC command every slot (0) or repeated over three (1).
  - name: sir-target
    value: 5
    type: s32
    doc: Downlink SIR target until an outer loop moves it (0.1 dB).
  - name: bler-target
    value: 6
    type: s32
    doc: Downlink block error rate that the outer loop of a DPCH aims for (0.0001 %).
  - name: tpc-error-target
    value: 7
    type: s32
    doc: TPC error rate that the outer loop of an F-DPCH aims for (0.1 %).
- name: tfc
  attributes:
  - name: bits
    value: 1
    type: binary
    sub-type: u16
    checks:
      max-len: 24
    doc: Bits a radio frame of each transport channel, before rate matching.
  - name: codes
    value: 2
    type: s32
    doc: Number of DPDCHs.
  - name: beta-c
    value: 3
    type: s32
    doc: Signalled DPCCH gain factor (fifteenths).
  - name: beta-d
    value: 4
    type: s32
    doc: Signalled DPDCH gain factor (fifteenths).
  - name: reference
    value: 5
    type: s32
    doc: The signalled TFC from which this one's gain factors are computed.
- name: sync
  attributes:
  - name: qin
    value: 1
    type: s32
    doc: TPC error rate below which the downlink is in sync (0.1 %).
  - name: qout
    value: 2
    type: s32
    doc: TPC error rate above which the downlink is out of sync (0.1 %).
  - name: n312
    value: 3
    type: s32
    doc: In-sync indications that establish the channel.
  - name: t312
    value: 4
    type: s32
    doc: Time allowed for establishment (s).
  - name: n313
    value: 5
    type: s32
    doc: Out-of-sync indications in a row that start T313.
  - name: t313
    value: 6
    type: s32
    doc: Time from then to radio link failure (s).
  - name: n315
    value: 7
    type: s32
    doc: In-sync indications in a row that stop T313.
  - name: post-verification
    value: 8
    type: u32
    doc: Transmit at once, and verify the downlink over the first 40 ms.
  - name: handover
    value: 9
    type: u32
    enum: sync-handover
    doc: 'When every link is replaced: procedure A, no procedure, or procedure A at the power
      from before the failed handover.'
  - name: freeze-frames
    value: 10
    type: s32
    doc: Bad frames in a row after which the power is frozen (frames).
  - name: off-frames
    value: 11
    type: s32
    doc: Bad frames in a row that turn the transmitter off, in place of the 160 ms rule (frames).
  - name: indications
    value: 12
    type: u32
    enum: sync-indications
    doc: Which in-sync and out-of-sync primitives become events.
- name: hsdpa
  attributes:
  - name: cqi-cycle
    value: 1
    type: s32
    doc: CQI feedback cycle k; 0 sends no CQI (ms).
  - name: cqi-repeat
    value: 2
    type: s32
    doc: Subframes that carry each CQI.
  - name: ack-repeat
    value: 3
    type: s32
    doc: Subframes that carry each ACK or NACK.
  - name: harq-preamble
    value: 4
    type: u32
    doc: Send PRE and POST.
  - name: delta-ack
    value: 5
    type: s32
    doc: Index of the HS-DPCCH amplitude for ACK.
  - name: delta-nack
    value: 6
    type: s32
    doc: Index of the HS-DPCCH amplitude for NACK.
  - name: delta-cqi
    value: 7
    type: s32
    doc: Index of the HS-DPCCH amplitude for CQI.
  - name: power-offset
    value: 8
    type: s32
    doc: Measurement power offset, HS-PDSCH over CPICH (0.1 dB).
  - name: serving-link
    value: 9
    type: s32
    doc: The link of the serving HS-DSCH cell.
  - name: h-rnti
    value: 10
    type: s32
    doc: The terminal's identity on the HS-SCCH.
  - name: scch-codes
    value: 11
    type: binary
    sub-type: u16
    checks:
      max-len: 8
    doc: Channelisation codes of the HS-SCCH set.
  - name: harq-processes
    value: 12
    type: s32
    doc: Number of HARQ processes.
  - name: qam64
    value: 13
    type: u32
    doc: 64QAM is configured.
  - name: any-scch
    value: 14
    type: u32
    doc: Support for different HS-SCCHs in contiguous TTIs.
  - name: receiver-loss
    value: 15
    type: s32
    doc: SINR over the Shannon bound that the receiver needs for 10 % BLER (0.1 dB).
- name: edch
  attributes:
  - name: tti
    value: 1
    type: s32
    doc: Transmission time interval (ms).
  - name: table
    value: 2
    type: s32
    doc: E-TFCI table.
  - name: delta-ec
    value: 3
    type: s32
    doc: Index of the E-DPCCH amplitude.
  - name: reference
    value: 4
    type: binary
    sub-type: u16
    checks:
      max-len: 32
    doc: Reference E-TFCIs in rising order, each with the index of its amplitude.
  - name: max-codes
    value: 5
    type: u32
    enum: edch-max-codes
    doc: Largest set of E-DPDCHs.
  - name: puncture-limit
    value: 6
    type: s32
    doc: Puncturing allowed before another code is added (0.01).
  - name: harq-offset
    value: 7
    type: s32
    doc: HARQ offset of a request that names none (dB).
  - name: interpolation
    value: 8
    type: u32
    doc: Interpolate between two references instead of extrapolating from one.
  - name: boost-etfci
    value: 9
    type: s32
    doc: The E-DPCCH is boosted above this E-TFCI.
  - name: delta-t2tp
    value: 10
    type: s32
    doc: Index of the traffic to total pilot ratio, 10 to 16 dB.
  - name: min-gain
    value: 11
    type: s32
    doc: Least E-DPDCH gain at the power limit with no DPDCH (fifteenths).
- name: dtx
  attributes:
  - name: cycle-1
    value: 1
    type: s32
    doc: Pattern length while the E-DCH is active (subframes).
  - name: cycle-2
    value: 2
    type: s32
    doc: Pattern length after E-DCH inactivity (subframes).
  - name: burst-1
    value: 3
    type: s32
    doc: Burst length in cycle 1 (subframes).
  - name: burst-2
    value: 4
    type: s32
    doc: Burst length in cycle 2 (subframes).
  - name: inactivity
    value: 5
    type: s32
    doc: E-DCH inactivity that leads to cycle 2 (TTIs).
  - name: short-preamble
    value: 6
    type: s32
    doc: DPCCH preamble (slots).
  - name: long-preamble
    value: 7
    type: s32
    doc: Preamble of E-DCH and HS-DPCCH in cycle 2, if the longer one (slots).
  - name: cqi-timer
    value: 8
    type: s32
    doc: Time after HS-DSCH data for which CQI goes before the pattern (subframes).
  - name: offset
    value: 9
    type: s32
    doc: Offset of the DTX, DRX and CQI patterns (subframes).
  - name: enabling-delay
    value: 10
    type: s32
    doc: Continuous transmission before DTX and DRX begin (frames).
  - name: mac-cycle
    value: 11
    type: s32
    doc: MAC DTX cycle; checked against cycle 1, and kept by the MAC (subframes).
  - name: hs-window
    value: 12
    type: u32
    enum: dtx-hs-window
    doc: What the preamble and postamble of the HS-DPCCH surround.
  - name: cycle-2-wait
    value: 13
    type: u32
    doc: Count E-DCH inactivity only from the end of the enabling delay.
  - name: gap-tpc
    value: 14
    type: u32
    doc: Apply the TPC command of a compressed-mode gap's first slot under DTX too.
  - name: timing-id
    value: 15
    type: s32
    doc: 'Change it to signal new timing with the same values: the delay restarts and orders
      lapse.'
- name: drx
  attributes:
  - name: cycle
    value: 1
    type: s32
    doc: HS-SCCH reception pattern length (subframes).
  - name: inactivity
    value: 2
    type: s32
    doc: Continuous monitoring after HS-DSCH data (subframes).
  - name: grant-monitoring
    value: 3
    type: u32
    doc: Monitor the serving grant channels where they overlap the reception pattern.
  - name: grant-inactivity
    value: 4
    type: s32
    doc: Grant monitoring after a scheduled E-DCH transmission (TTIs).
- name: gap
  attributes:
  - name: direction
    value: 1
    type: u32
    enum: gap-direction
    doc: Where the gaps are.
  - name: tgcfn
    value: 2
    type: s32
    doc: CFN in which the first pattern starts.
  - name: tgsn
    value: 3
    type: s32
    doc: First slot of the first gap.
  - name: tgl1
    value: 4
    type: s32
    doc: Length of the first gap (slots).
  - name: tgl2
    value: 5
    type: s32
    doc: Length of the second gap; left out, that of the first (slots).
  - name: tgd
    value: 6
    type: s32
    doc: From the start of the first gap to the start of the second (slots).
  - name: tgpl
    value: 7
    type: s32
    doc: Pattern length (frames).
  - name: tgprc
    value: 8
    type: s32
    doc: Number of patterns; 0 is endless.
  - name: rpp
    value: 9
    type: s32
    doc: Recovery period power control mode.
  - name: itp
    value: 10
    type: s32
    doc: Initial transmit power mode.
  - name: frame-type
    value: 11
    type: u32
    enum: gap-frame-type
    doc: Downlink frame type; type b keeps the TPC field of the first gap slot.
  - name: dl-method
    value: 12
    type: u32
    enum: gap-dl-method
    doc: Downlink compression method.
  - name: delta-sir1
    value: 13
    type: s32
    doc: SIR target offset in the frame in which the first gap starts (0.1 dB).
  - name: delta-sir-after1
    value: 14
    type: s32
    doc: SIR target offset in the frame after that (0.1 dB).
  - name: delta-sir2
    value: 15
    type: s32
    doc: As delta-sir1 for the second gap; left out, the same value (0.1 dB).
  - name: delta-sir-after2
    value: 16
    type: s32
    doc: As delta-sir-after1 for the second gap; left out, the same value (0.1 dB).
  - name: active
    value: 17
    type: u32
    doc: The sequence runs; off keeps it stored.
- name: common-edch
  attributes:
  - name: resources
    value: 1
    type: s32
    doc: Number of resources.
  - name: s-offsets
    value: 2
    type: binary
    sub-type: u16
    checks:
      max-len: 64
    doc: S_offset of each resource; left out, its number modulo 10.
  - name: pp-e
    value: 3
    type: s32
    doc: Power of the first DPCCH slot over that of the last preamble (dB).
  - name: dpcch-only
    value: 4
    type: s32
    doc: TTIs of DPCCH alone before the E-DCH may start (TTIs).
  - name: hs-dpcch
    value: 5
    type: u32
    doc: Send HARQ-ACK and CQI while a resource is held.
  - name: node-b-trigger
    value: 6
    type: u32
    doc: An HS-SCCH order may ask for an access in order to start the HS-DPCCH.
  - name: reference-2ms
    value: 7
    type: binary
    sub-type: u16
    checks:
      max-len: 32
    doc: As edch.reference, for a 2 ms TTI offered beside one of 10 ms.
  - name: table-2ms
    value: 8
    type: s32
    doc: E-TFCI table of that 2 ms TTI.
  - name: delta-ec-2ms
    value: 9
    type: s32
    doc: Index of its E-DPCCH amplitude.
  - name: dpcch-only-2ms
    value: 10
    type: s32
    doc: Its TTIs of DPCCH alone (TTIs).
- name: secondary-uplink
  attributes:
  - name: backoff
    value: 1
    type: s32
    doc: Its DPCCH starts this far below the primary one (dB).
- name: status
  attributes:
  - name: frame
    value: 1
    type: s32
    doc: Frame of the last slot; its low 8 bits are the CFN.
  - name: cfn
    value: 2
    type: s32
    doc: Connection frame number of the last slot.
  - name: slot
    value: 3
    type: s32
    doc: The last slot's number in its frame.
  - name: power-limit
    value: 4
    type: s32
    doc: Least of the board's limit, the power class and ue.max-power (0.001 dBm).
  - name: rscp
    value: 5
    type: s32
    doc: Received pilot code power (0.01 dBm).
  - name: rrc-state
    value: 6
    type: u32
    enum: status-rrc-state
    doc: RRC state.
  - name: links
    value: 10
    type: s32
    doc: Radio links in the active set.
  - name: dpcch
    value: 11
    type: u32
    doc: The DPCCH was sent in the last slot.
  - name: dpcch-power
    value: 12
    type: s32
    doc: DPCCH power when last sent (0.001 dBm).
  - name: total-power
    value: 13
    type: s32
    doc: Total power when last sent (0.001 dBm).
  - name: headroom
    value: 14
    type: s32
    doc: Power limit over the DPCCH power (0.001 dB).
  - name: tfc
    value: 15
    type: s32
    doc: TFC in use.
  - name: beta-c
    value: 16
    type: s32
    doc: DPCCH gain factor (fifteenths).
  - name: beta-d
    value: 17
    type: s32
    doc: DPDCH gain factor (fifteenths).
  - name: sir
    value: 18
    type: s32
    doc: Downlink SIR, averaged (0.01 dB).
  - name: sir-target
    value: 19
    type: s32
    doc: Downlink SIR target (0.01 dB).
  - name: channel
    value: 20
    type: u32
    enum: status-channel
    doc: State of the dedicated channel.
  - name: in-sync
    value: 21
    type: u32
    doc: The last primitive was in-sync.
  - name: transmitter
    value: 22
    type: u32
    enum: status-transmitter
    doc: What synchronisation lets the uplink do.
  - name: tpc-error
    value: 23
    type: s32
    doc: Downlink TPC error rate over 160 ms (0.01 %).
  - name: t313-left
    value: 24
    type: s32
    doc: Time to radio link failure, while T313 runs (frames).
  - name: converged
    value: 25
    type: u32
    doc: The downlink SIR has reached its target.
  - name: timing-shift
    value: 26
    type: s32
    doc: How far the uplink has been delayed since establishment (0.001 chips).
  - name: cqi
    value: 30
    type: s32
    doc: The last CQI reported.
  - name: etfci
    value: 40
    type: s32
    doc: E-TFCI being sent.
  - name: edch-resource
    value: 41
    type: s32
    doc: The common E-DCH resource that is held.
  - name: dtx
    value: 50
    type: u32
    enum: status-dtx
    doc: 'Uplink DTX: in its enabling delay, suspended by an order, or its cycle.'
  - name: drx
    value: 51
    type: u32
    doc: Discontinuous reception is in force.
  - name: cqi-priority
    value: 52
    type: u32
    doc: CQI goes before the DTX pattern.
  - name: gap-sequences
    value: 60
    type: s32
    doc: Gap pattern sequences that run or wait for their TGCFN.
  - name: compressed
    value: 61
    type: u32
    doc: The last frame had a gap.
- name: counter
  attributes:
  - name: slots
    value: 1
    type: u64
    doc: Slots answered.
  - name: lost-slots
    value: 2
    type: u64
    doc: Slots whose report was never read.
  - name: repeated-slots
    value: 3
    type: u64
    doc: Reports ignored for a repeated or impossible slot number.
  - name: time-jumps
    value: 4
    type: u64
    doc: Times the slot number went back or leapt too far to catch up.
  - name: activations
    value: 5
    type: u64
    doc: Configurations that took effect in a running device.
  - name: requests
    value: 6
    type: u64
    doc: MAC requests accepted.
  - name: refused-requests
    value: 7
    type: u64
    doc: MAC requests refused.
  - name: dropped-events
    value: 8
    type: u64
    doc: Events that did not fit the slot's queue.
  - name: dpcch-slots
    value: 10
    type: u64
    doc: Slots in which the DPCCH was sent.
  - name: tpc-up
    value: 11
    type: u64
    doc: Combined TPC commands that said up.
  - name: tpc-down
    value: 12
    type: u64
    doc: Combined TPC commands that said down.
  - name: max-power-slots
    value: 13
    type: u64
    doc: Slots cut back by the power limit.
  - name: min-power-slots
    value: 14
    type: u64
    doc: Slots held up at minimum power.
  - name: in-sync
    value: 20
    type: u64
    doc: In-sync primitives.
  - name: out-of-sync
    value: 21
    type: u64
    doc: Out-of-sync primitives.
  - name: link-failures
    value: 22
    type: u64
    doc: Radio link and establishment failures.
  - name: scch-subframes
    value: 30
    type: u64
    doc: HS-SCCH subframes that passed.
  - name: scch-monitored
    value: 31
    type: u64
    doc: HS-SCCH subframes monitored.
  - name: scch-discarded
    value: 32
    type: u64
    doc: HS-SCCH detections discarded.
  - name: acks
    value: 33
    type: u64
    doc: Blocks and orders answered with ACK, repeats aside.
  - name: nacks
    value: 34
    type: u64
    doc: Blocks answered with NACK, repeats aside.
  - name: cqi-reports
    value: 35
    type: u64
    doc: CQI reports, repeats aside.
  - name: orders
    value: 36
    type: u64
    doc: HS-SCCH orders accepted.
  - name: edch-ttis
    value: 40
    type: u64
    doc: E-DCH TTIs sent.
  - name: edch-reduced-slots
    value: 41
    type: u64
    doc: Slots whose E-DPDCH gain the power limit reduced.
  - name: gap-slots
    value: 60
    type: u64
    doc: Slots in uplink compressed-mode gaps.
  - name: interrupts
    value: 100
    type: u64
    doc: Interrupts taken.
  - name: late-answers
    value: 101
    type: u64
    doc: Commands that reached the accelerator after the deadline.
  - name: outside-softirq
    value: 102
    type: u64
    doc: Slots run outside softirq context.
  - name: lost-events
    value: 103
    type: u64
    doc: Events dropped before they could be multicast.
  - name: pad
    value: 255
    type: pad
operations:
  list:
  - name: dev-get
    value: 1
    doc: Describe one device, or all.
    attribute-set: utra
    do:
      request:
        attributes:
        - dev-id
      reply:
        attributes:
        - dev-id
        - dev-name
        - bus
        - address
        - capabilities
        - board-max-power
        - running
    dump:
      reply:
        attributes:
        - dev-id
        - dev-name
        - bus
        - address
        - capabilities
        - board-max-power
        - running
  - name: config-get
    value: 2
    doc: Read the last configuration committed, in as many messages as it takes.
    attribute-set: utra
    flags:
    - admin-perm
    dump:
      request:
        attributes:
        - dev-id
      reply:
        attributes:
        - dev-id
        - generation
        - section
  - name: config-set
    value: 3
    doc: Change the configuration, all or nothing. A refusal carries the rule as its message,
      and the section, index and key as a cookie of three u32.
    attribute-set: utra
    flags:
    - admin-perm
    do:
      request:
        attributes:
        - dev-id
        - section
        - replace
        - dry-run
        - activation-cfn
      reply:
        attributes:
        - dev-id
        - generation
  - name: start
    value: 4
    doc: Start the slot clock and the procedures.
    attribute-set: utra
    flags:
    - admin-perm
    do:
      request:
        attributes:
        - dev-id
        - power
        - seed
  - name: stop
    value: 5
    doc: Turn the transmitter off and stop the slot clock.
    attribute-set: utra
    flags:
    - admin-perm
    do:
      request:
        attributes:
        - dev-id
  - name: request
    value: 6
    doc: Queue a MAC request for the next slot. The engine refuses by an event.
    attribute-set: utra
    flags:
    - admin-perm
    do:
      request:
        attributes:
        - dev-id
        - request
  - name: status-get
    value: 7
    doc: Read the state as it stood between two slots.
    attribute-set: utra
    do:
      request:
        attributes:
        - dev-id
      reply:
        attributes:
        - dev-id
        - running
        - generation
        - pending-generation
        - next-event
        - status
  - name: stats-get
    value: 8
    doc: Read the counters.
    attribute-set: utra
    do:
      request:
        attributes:
        - dev-id
      reply:
        attributes:
        - dev-id
        - counters
  - name: event-ntf
    value: 9
    doc: An indication to higher layers.
    attribute-set: utra
    mcgrp: events
    event:
      attributes:
      - dev-id
      - event
mcast-groups:
  list:
  - name: events
definitions:
- type: enum
  name: request-type
  name-prefix: utra-request-
  entries:
  - name: tfc
    value: 1
    doc: From this frame on send TFC number `value`.
  - name: edch
    value: 2
    doc: Send E-TFCI `value` in this TTI, with a HARQ offset of `arg` dB.
  - name: edch-release
    value: 3
    doc: Give up the common E-DCH resource at once.
- type: enum
  name: event-type
  name-prefix: utra-event-
  entries:
  - name: config-active
    value: 1
    doc: A staged configuration took effect.
  - name: request-refused
    value: 2
    doc: A MAC request was not carried out.
  - name: slots-lost
    value: 3
    doc: The engine caught up over missing reports.
  - name: time-jump
    value: 4
    doc: Slot timing was lost; the procedures start afresh.
  - name: in-sync
    value: 10
    doc: CPHY-Sync-IND.
  - name: out-of-sync
    value: 11
    doc: CPHY-Out-of-Sync-IND.
  - name: sync-start
    value: 12
    doc: Links were set up, by the procedure named.
  - name: established
    value: 13
    doc: The physical channel is established.
  - name: establishment-failure
    value: 14
    doc: The physical channel could not be established.
  - name: radio-link-failure
    value: 15
    doc: The downlink is lost; reconfigure to start again.
  - name: tx-on
    value: 16
    doc: The transmitter was turned on.
  - name: tx-off
    value: 17
    doc: The transmitter was turned off.
  - name: tx-frozen
    value: 18
    doc: The power no longer follows TPC commands.
  - name: link-drift
    value: 19
    doc: A link arrives more than 148 chips from T0.
  - name: order
    value: 20
    doc: An HS-SCCH order was accepted.
  - name: dtx-on
    value: 30
    doc: Discontinuous transmission began.
  - name: dtx-off
    value: 31
    doc: Discontinuous transmission ended.
  - name: gap-overlap
    value: 40
    doc: Two sequences have gaps in one frame; the higher-numbered one is stopped.
  - name: gap-end
    value: 41
    doc: A sequence has run its last pattern.
  - name: resource-released
    value: 45
    doc: The common E-DCH resource is given up.
- type: enum
  name: cause
  name-prefix: utra-cause-
  entries:
  - name: late
    value: 1
    doc: The request came after its time.
  - name: too-early
    value: 2
    doc: The request is more than 20 subframes ahead.
  - name: not-configured
    value: 3
    doc: The configuration has no such channel or format.
  - name: wrong-state
    value: 4
    doc: The request is impossible in the present state.
  - name: bad-time
    value: 5
    doc: The request does not start on a TTI boundary.
  - name: bad-value
    value: 6
    doc: A field of the request is out of range.
  - name: busy
    value: 7
    doc: An earlier request holds the same resource.
  - name: reconfigured
    value: 8
    doc: A new configuration overtook it.
  - name: quality
    value: 10
    doc: The downlink's quality crossed Qin or Qout.
  - name: crc
    value: 11
    doc: Transport blocks keep failing their CRC.
  - name: procedure-a
    value: 12
    doc: Synchronisation procedure A.
  - name: procedure-b
    value: 13
    doc: Synchronisation procedure B.
  - name: timing-maintained
    value: 14
    doc: Handover without a synchronisation procedure.
  - name: revert
    value: 15
    doc: Return to the old links after a failed handover.
  - name: n312
    value: 16
    doc: N312 in-sync indications came.
  - name: t312
    value: 17
    doc: T312 ran out.
  - name: t313
    value: 18
    doc: T313 ran out.
  - name: post-verification
    value: 19
    doc: The post-verification period.
  - name: frame-count
    value: 20
    doc: The R99 count of bad frames.
  - name: released
    value: 21
    doc: The last radio link was removed.
  - name: order
    value: 30
    doc: An HS-SCCH order.
  - name: enabling-delay
    value: 31
    doc: The enabling delay ended.
  - name: gap
    value: 40
    doc: It falls in a compressed-mode gap.
  - name: procedure-aa
    value: 45
    doc: Synchronisation procedure AA.
  - name: requested
    value: 46
    doc: The MAC asked for it.
  - name: link-failure
    value: 47
    doc: The downlink failed.
- type: enum
  name: ue-mode
  entries:
  - name: fdd
    value: 0
- type: enum
  name: ue-power-class
  entries:
  - name: '1'
    value: 0
  - name: '2'
    value: 1
  - name: '3'
    value: 2
  - name: 3bis
    value: 3
  - name: '4'
    value: 4
- type: enum
  name: ue-state
  entries:
  - name: idle
    value: 0
  - name: cell-fach
    value: 1
  - name: cell-pch
    value: 2
  - name: ura-pch
    value: 3
  - name: cell-dch
    value: 4
- type: enum
  name: dpch-type
  entries:
  - name: dpch
    value: 0
  - name: f-dpch
    value: 1
- type: enum
  name: dpch-scrambling-type
  entries:
  - name: long
    value: 0
  - name: short
    value: 1
- type: enum
  name: sync-handover
  entries:
  - name: normal
    value: 0
  - name: timing-maintained
    value: 1
  - name: revert
    value: 2
- type: enum
  name: sync-indications
  entries:
  - name: changes
    value: 0
  - name: all
    value: 1
- type: enum
  name: edch-max-codes
  entries:
  - name: sf256
    value: 0
  - name: sf128
    value: 1
  - name: sf64
    value: 2
  - name: sf32
    value: 3
  - name: sf16
    value: 4
  - name: sf8
    value: 5
  - name: sf4
    value: 6
  - name: 2xsf4
    value: 7
  - name: 2xsf2
    value: 8
  - name: 2xsf2-2xsf4
    value: 9
- type: enum
  name: dtx-hs-window
  entries:
  - name: subframe
    value: 0
  - name: field
    value: 1
- type: enum
  name: gap-direction
  entries:
  - name: both
    value: 0
  - name: uplink
    value: 1
  - name: downlink
    value: 2
- type: enum
  name: gap-frame-type
  entries:
  - name: a
    value: 0
  - name: b
    value: 1
- type: enum
  name: gap-dl-method
  entries:
  - name: sf-2
    value: 0
  - name: scheduling
    value: 1
- type: enum
  name: status-rrc-state
  entries:
  - name: idle
    value: 0
  - name: cell-fach
    value: 1
  - name: cell-pch
    value: 2
  - name: ura-pch
    value: 3
  - name: cell-dch
    value: 4
- type: enum
  name: status-channel
  entries:
  - name: idle
    value: 0
  - name: establishing
    value: 1
  - name: established
    value: 2
  - name: failed
    value: 3
- type: enum
  name: status-transmitter
  entries:
  - name: 'off'
    value: 0
  - name: preamble
    value: 1
  - name: 'on'
    value: 2
  - name: frozen
    value: 3
- type: enum
  name: status-dtx
  entries:
  - name: 'off'
    value: 0
  - name: delayed
    value: 1
  - name: suspended
    value: 2
  - name: cycle-1
    value: 3
  - name: cycle-2
    value: 4
