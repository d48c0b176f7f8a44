# SPDX-License-Identifier: GPL-2.0-only
"""RRC messages of our own making, as lines for `utractl rrc`.

Values are the raw ones of TS 25.331. NULL, and an element that only has to be there, is {}.
"""

from .rrc_per import encode

CHANNELS = {
    "dl.dcch": "DL-DCCH-Message", "dl.ccch": "DL-CCCH-Message", "ul.dcch": "UL-DCCH-Message",
    "ul.ccch": "UL-CCCH-Message", "bcch.bch": "BCCH-BCH-Message", "si.sib1": "SysInfoType1",
    "si.sib5": "SysInfoType5", "si.sib7": "SysInfoType7",
    "irat.ho_to_utran_cmd": "HandoverToUTRANCommand",
}
SEGMENT_BITS = 222
CONTINUE = {"continue": {}}


def line(channel, **value):
    bits = encode(CHANNELS[channel], value)
    bits += "0" * (-len(bits) % 8)
    return f"{channel} {int(bits, 2):0{len(bits) // 4}x}\n"


def order(name, release, channel="dl.dcch", **elements):
    elements[f"r{release}"] = {}
    if name == "handoverToUTRANCommand":
        return line("irat.ho_to_utran_cmd", **elements)
    return line("dl.ccch" if name == "rrcConnectionSetup" else channel, **{name: elements})


def cpich(cell):
    return dict(primaryScramblingCode=cell)


def identity(tmsi, area=0):
    return dict(tmsi_and_LAI=dict(tmsi=tmsi, lai=dict(lac=area)))


def connection_request(tmsi):
    return line("ul.ccch", rrcConnectionRequest=dict(initialUE_Identity=identity(tmsi)))


def common_release(u_rnti):
    return order("rrcConnectionRelease", 3, "dl.ccch", u_RNTI=dict(s_RNTI=u_rnti))


def first_segment(block):
    return line("bcch.bch", payload=dict(firstSegment=dict(
        sib_Type=f"systemInformationBlockType{block}", seg_Count=2)))


def segments(block, text):
    """The line `text` of a block, as the lines of its segments on the BCH"""
    digits = text.split()[1]
    bits = format(int(digits, 16), f"0{4 * len(digits)}b")
    first, *middle, last = [bits[at:at + SEGMENT_BITS] for at in range(0, len(bits), SEGMENT_BITS)]
    kind = dict(sib_Type=f"systemInformationBlockType{block}")
    payloads = [
        dict(firstSegment=dict(kind, seg_Count=len(middle) + 2, sib_Data_fixed=int(first, 2))),
        *(dict(subsequentSegment=dict(kind, segmentIndex=index, sib_Data_fixed=int(part, 2)))
          for index, part in enumerate(middle, 1)),
        dict(lastSegmentShort=dict(kind, segmentIndex=len(middle) + 1,
                                   sib_Data_variable=list(map(int, last)))),
    ]
    return [line("bcch.bch", payload=payload) for payload in payloads]


def format_set(kind, tti, sizes, coding, rate_matching, crc):
    """`sizes` holds (RLC size element, numbers of blocks); `coding` is half, third or turbo."""
    def blocks(count):
        return {0: dict(zero={}), 1: dict(one={})}.get(count, dict(small=count))

    formats = [dict(rlc_Size=size, numberOfTbSizeList=list(map(blocks, counts)))
               for size, counts in sizes]
    return {kind: dict(tti={f"tti{tti}": formats}, semistaticTF_Information=dict(
        channelCodingType=dict(turbo={}) if coding == "turbo" else dict(convolutional=coding),
        rateMatchingAttribute=rate_matching, crc_Size=f"crc{crc}"))}


def uplink_dch(number, tti, formats, *semistatic):
    """`formats` holds (RLC size in bits, numbers of blocks)."""
    def size(bits):
        if bits < 128:
            return dict(bitMode=dict(sizeType1=bits))
        if bits < 272:
            return dict(octetModeType1=dict(sizeType1=(bits - 16) // 8))
        return dict(octetModeType1=dict(sizeType2=dict(part1=(bits - 272) // 32)))

    sizes = [(size(bits), counts) for bits, counts in formats]
    return dict(transportChannelIdentity=number,
                transportFormatSet=format_set("dedicatedTransChTFS", tti, sizes, *semistatic))


def tfc(ctfc, betas=None, pp_m=None):
    """Signalled as reference 2, or computed from that."""
    gain = dict(computedGainFactors=2)
    if betas:
        gain = dict(signalledGainFactors=dict(gainFactorBetaC=betas[0], gainFactorBetaD=betas[1],
                                              referenceTFC_ID=2))
    return dict(ctfc4=ctfc,
                powerOffsetInformation=dict(gainFactorInformation=gain, powerOffsetPp_m=pp_m))


def tfc_list(tfcs):
    return dict(ctfcSize=dict(ctfc4Bit=tfcs))


def tfcs_of(tfcs):
    return dict(normalTFCI_Signalling=dict(complete=tfc_list(tfcs)))


def bearer_on(dch):
    return dict(rb_MappingInfo=[dict(ul_LogicalChannelMappings=dict(
        oneLogicalChannel=dict(ul_TransportChannelType=dict(dch=dch))))])


def uplink_dpch(offset=-40, **format_):
    """A preamble of 3 frames, 2 dB steps and long code 4242"""
    return dict(ul_DPCH_PowerControlInfo=dict(dpcch_PowerOffset=offset, pc_Preamble=3,
                                              powerControlAlgorithm=dict(algorithm1=1)),
                scramblingCodeType="longSC", scramblingCode=4242, spreadingFactor="sf64",
                **{"tfci_Existence": 1, "puncturingLimit": "pl1", **format_})


def downlink_dpch(doff=3, timing="initialise", **others):
    """SF 128 with DPC mode 1"""
    return dict(dl_DPCH_InfoCommon=dict(cfnHandling={timing: {}},
                                        dl_DPCH_PowerControlInfo=dict(dpc_Mode="tpcTripletInSoft"),
                                        spreadingFactorAndPilot=dict(sfd128="pb4")),
                defaultDPCH_OffsetValue=doff, **others)


def dpch_link(cell, offset, link_set=0, **others):
    """SF 128, code 9"""
    return dict(primaryCPICH_Info=cpich(cell), dl_DPCH_InfoPerRL=dict(
        dpch_FrameOffset=offset, dl_ChannelisationCodeList=[dict(sf_AndCodeNumber=dict(sf128=9))],
        tpc_CombinationIndex=link_set, **others))


def connection_setup(channels, tfcs, bearers, tmsi=1, area=0, **others):
    """Release 3: U-RNTI 0, -80 dB, 21 dBm, 1 % BLER, cell 100"""
    return order("rrcConnectionSetup", 3, **{**dict(
        initialUE_Identity=identity(tmsi, area),
        srb_InformationSetupList=list(map(bearer_on, bearers)),
        ul_CommonTransChInfo=dict(ul_TFCS=tfcs_of(tfcs)),
        ul_AddReconfTransChInfoList=channels,
        dl_AddReconfTransChInfoList=[dict(dch_QualityTarget=dict(bler_QualityValue=-20))],
        maxAllowedUL_TX_Power=21, ul_DPCH_Info=uplink_dpch(),
        dl_CommonInformation=downlink_dpch(), dl_InformationPerRL_List=[dpch_link(100, 6)],
    ), **others})


# The uplink 12.2 kbps reference channel of TS 25.101 A.2.1. Its 100-bit blocks hold 96 bits of
# RLC and the C/T field. The transport channels come in falling order of identity.
def speech_setup(**others):
    return connection_setup([uplink_dch(9, 40, [(96, [0, 1])], "third", 256, 12),
                             uplink_dch(5, 20, [(240, [0, 1])], "third", 256, 16)],
                            [tfc(0), tfc(1), tfc(2), tfc(3, (8, 15))], [9, 9, 5, 5], **others)


def new_timing(delay, offset):
    return dict(newTiming=dict(enablingDelay=f"radio-frames-{delay}", ue_dtx_drx_Offset=offset))


def dtx_drx(cycle_2=16, drx=True):
    """For a TTI of 2 ms"""
    cycles = dict(ue_dtx_Cycle1_2ms="sub-frames-8", ue_dtx_Cycle2_2ms=f"sub-frames-{cycle_2}",
                  mac_dtx_Cycle_2ms="sub-frames-8")
    reception = dict(ue_drx_Cycle="sub-frames-4", ue_drx_Cycle_InactivityThreshold="sub-frames-16",
                     ue_GrantMonitoring_InactivityThreshold="e-dch-tti-4", ue_drx_GrantMonitoring=1)
    return dict(dtx_Info=dict(e_dch_TTI_Length=dict(dtx_e_dch_TTI_2ms=cycles),
                              ue_dtx_cycle2InactivityThreshold="e-dch-tti-32",
                              cqi_dtx_Timer="sub-frames-Infinity", ue_dpcch_Burst2="sub-frames-2"),
                drx_Info=reception if drx else None,
                uplink_DPCCHSlotFormatInformation="slot-format-4")


def fractional_dpch(offset, link_set, slot_format=3):
    return dict(fdpch_FrameOffset=offset, fdpch_SlotFormat=slot_format, dl_ChannelisationCode=7,
                tpc_CombinationIndex=link_set)


def fractional_common(doff=None):
    """With `doff` the timing starts afresh."""
    return dict(defaultDPCH_OffsetValue=doff, dl_FDPCH_InfoCommon=dict(
        cfnHandling={"maintain" if doff is None else "initialise": {}},
        dl_FDPCH_TPCcommandErrorRate=3))


def radio_link(cell, serving, channel=None, **others):
    return dict(primaryCPICH_Info=cpich(cell), servingHSDSCH_RL_indicator=serving,
                servingEDCH_RL_indicator=serving, dl_FDPCH_InfoPerRL=channel, **others)


def edch_control(signature):
    """An E-HICH on code 5, and an E-RGCH with the next signature"""
    return dict(e_HICH_Information=dict(channelisationCode=5, signatureSequence=signature),
                e_RGCH_Information=dict(signatureSequence=signature + 1, rg_CombinationIndex=2))


E_AGCH = dict(e_AGCH_Information=dict(e_AGCH_ChannelisationCode=44))


def hs_pdsch(cycle="fc16", **others):
    """HS-SCCH codes 2 and 3, an offset of 7.5 dB, and each CQI twice, at index 4"""
    return dict(hs_scch_Info=dict(hS_SCCHChannelisationCodeInfo=[2, 3]),
                measurement_feedback_Info=dict(measurementPowerOffset=15, feedback_cycle=cycle,
                                               cqi_RepetitionFactor=2, deltaCQI=4), **others)


def references(*pairs):
    return [dict(reference_E_TFCI=etfci, reference_E_TFCI_PO=offset) for etfci, offset in pairs]


EDCH = dict(e_DPCCH_Info=dict(e_DPCCH_DPCCH_PowerOffset=6),
            e_DPDCH_Info=dict(reference_E_TFCIs=references((5, 9), (60, 20)),
                              maxChannelisationCodes="sf2x2", pl_NonMax=16))
EDCH_CHANNEL = dict(e_dch=dict(tti="tti2", addReconf_MAC_d_FlowList=[dict(
    mac_d_FlowIdentity=1, mac_d_FlowPowerOffset=2,
    transmissionGrantType=dict(scheduledTransmissionGrantInfo={}))]))
UPLINK_WITHOUT_DPDCH = dict(
    ul_DPCH_PowerControlInfo=dict(dpcch_PowerOffset=-45, powerControlAlgorithm=dict(algorithm2={}),
                                  deltaACK=7, deltaNACK=3, ack_NACK_repetition_factor=2,
                                  harq_Preamble_Mode=1),
    scramblingCodeType="longSC", scramblingCode=4242, notPresent={})


def hspa_bearer_setup(dchs, release=8, **others):
    """From `dchs` to F-DPCH, HS-DSCH and a 2 ms E-DCH, with DTX and DRX"""
    return order(
        "radioBearerSetup", release, new_H_RNTI=0xbeef,
        ul_deletedTransChInfoList=[dict(ul_TransportChannelIdentity=dch) for dch in dchs],
        ul_AddReconfTransChInfoList=[EDCH_CHANNEL],
        dtx_drx_TimingInfo=dict(timing=new_timing(2, 3)), dtx_drx_Info=dtx_drx(),
        ul_DPCH_Info=UPLINK_WITHOUT_DPDCH, ul_EDCH_Information=EDCH,
        dl_HSPDSCH_Information=hs_pdsch(), dl_CommonInformation=fractional_common(),
        dl_InformationPerRL_List=[radio_link(100, True, fractional_dpch(6, 0),
                                             **E_AGCH, **edch_control(10))], **others)


def physical_reconfiguration(release=8, timing=CONTINUE, **elements):
    return order("physicalChannelReconfiguration", release,
                 dtx_drx_TimingInfo=timing and dict(timing=timing), **elements)


def active_set_update(add=(), remove=(), serving=None, release=7, **others):
    """`add` holds (cell, frame offset, set). DTX continues."""
    links = [dict(primaryCPICH_Info=cpich(cell), dl_FDPCH_InfoPerRL=fractional_dpch(*rest))
             for cell, *rest in add]
    if serving:
        cell = dict(primaryCPICH_Info=cpich(serving))
        others.update(serving_HSDSCH_CellInformation=cell, e_dch_ReconfigurationInfo=dict(
            e_DCH_RL_InfoNewServingCell=dict(cell, **edch_control(20))))
    return order("activeSetUpdate", release, dtx_drx_TimingInfo=dict(timing=CONTINUE),
                 rl_AdditionInformationList=links or None,
                 rl_RemovalInformationList=list(map(cpich, remove)) or None, **others)


def secondary_cell(**others):
    """Cell 101, on UARFCN 10725"""
    return dict(newConfiguration=dict(
        new_H_RNTI=77, dl_64QAM_Configured="true", primaryCPICH_Info=cpich(101),
        hS_SCCHChannelisationCodeInfo=[8, 9], measurementPowerOffset=11, uarfcn_DL=10725), **others)


def gap_status(tgpsi, tgcfn=None):
    """Without `tgcfn` it is deactivated."""
    status = dict(deactivate={}) if tgcfn is None else dict(activate=dict(tgcfn=tgcfn))
    return dict(tgpsi=tgpsi, tgps_Status=status)


def gap_sequence(tgpsi, tgcfn=None):
    pattern = dict(tgprc=9, tgsn=4, tgl1=7, tgl2=3, tgd=45, tgpl1=12, rpp="mode1", itp="mode1",
                   ul_DL_Mode=dict(ul_and_dl=dict(dl="higherLayerScheduling")),
                   dl_FrameType="dl-FrameTypeB", deltaSIR1=15, deltaSIRAfter1=7, deltaSIR2=4)
    return dict(gap_status(tgpsi, tgcfn), tgps_ConfigurationParams=pattern)


def measurement_control(release, *statuses):
    return order("measurementControl", release,
                 dpch_CompressedModeStatusInfo=dict(tgp_SequenceShortList=list(statuses)))


def access_class(first, last, sub_channels):
    return dict(accessServiceClass_FDD=dict(
        availableSignatureStartIndex=first, availableSignatureEndIndex=last,
        assignedSubChannelNumber=sub_channels))


def sib5(aich_timing="e1", **extensions):
    """Signatures 4 to 11, sub-channels 0 to 7, and blocks of 168 and 360 bits in 20 ms"""
    sizes = [(dict(octetModeRLC_SizeInfoType2=size), [1])
             for size in (dict(sizeType1=15), dict(sizeType2=3))]
    return line("si.sib5", prach_SystemInformationList=[dict(
        prach_RACH_Info=dict(availableSignatures=0x0ff0, availableSF="sfpr64",
                             preambleScramblingCodeWordNumber=5, availableSubChannelNumbers=0x0ff),
        rach_TransportFormatSet=format_set("commonTransChTFS", 20, sizes, "half", 150, 16),
        rach_TFCS=tfcs_of([tfc(0, pp_m=-2), tfc(1, (10, 15), 1)]),
        prach_Partitioning=dict(fdd=[access_class(1, 3, 0b1001), {}, access_class(6, 7, 0b0010)]),
        primaryCPICH_TX_Power=33, constantValue=-27,
        prach_PowerOffset=dict(powerRampStep=2, preambleRetransMax=20),
        aich_Info=dict(channelisationCode256=3, aich_TransmissionTiming=aich_timing))],
        **extensions)


def sib7(interference):
    return line("si.sib7", ul_Interference=interference)


SPEECH_SETUP = speech_setup()
HSPA_CALL = SPEECH_SETUP + hspa_bearer_setup([5, 9])
