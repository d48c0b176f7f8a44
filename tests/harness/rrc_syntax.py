# SPDX-License-Identifier: GPL-2.0-only
"""The layout of the elements of TS 25.331 that the tests use, for rrc_per.py.

    {...}  <...>    a sequence, a choice     name:TYPE  name?TYPE   a member, an optional one
    *1..8 TYPE      a list                   TYPE  ?TYPE            a member that needs no name
    0..9  (a b)     a number, an enumeration ~3                     three unused optional members,
    #4              four bits                                       or alternatives

Names have no release suffix. The key r8 picks that branch, and v690ext holds that
extension. A type whose layout here is that of an earlier one goes by the earlier name.
"""

SYNTAX = """
PrimaryCPICH-Info = {primaryScramblingCode:0..511}
SF512-AndCodeNumber = <#2 ~3 sf64:0..63 sf128:0..127 ~2>
DL-ChannelisationCode = {~1 sf-AndCodeNumber:SF512-AndCodeNumber ~1}
DL-ChannelisationCodeList = *1..8 DL-ChannelisationCode
SSDT-CellIdentity = (ssdt-id-a ssdt-id-b ssdt-id-c ssdt-id-d ssdt-id-e ssdt-id-f ssdt-id-g
    ssdt-id-h)
DL-DPCH-InfoPerRL = <{#1 dpch-FrameOffset:0..149 ~1
    dl-ChannelisationCodeList:DL-ChannelisationCodeList tpc-CombinationIndex:0..5
    dummy?SSDT-CellIdentity closedLoopTimingAdjMode?(slot1 slot2)} ~1>
RL-AdditionInformation = {primaryCPICH-Info:PrimaryCPICH-Info dl-DPCH-InfoPerRL:DL-DPCH-InfoPerRL #1
    ~1}
RL-AdditionInformationList = *1..7 RL-AdditionInformation
TX-DiversityMode = (noDiversity sttd closedLoopMode1 dummy)
ActiveSetUpdate-r3-IEs = {#2 ~3 newU-RNTI?{#12 s-RNTI:#20} ~2 maxAllowedUL-TX-Power?-50..33
    rl-AdditionInformationList?RL-AdditionInformationList rl-RemovalInformationList?*1..8
    PrimaryCPICH-Info tx-DiversityMode?TX-DiversityMode ~1}
DPC-Mode = (singleTPC tpcTripletInSoft)
DL-DPCH-InfoPerRL-r5 = <{#1 dpch-FrameOffset:0..149 ~1
    dl-ChannelisationCodeList:DL-ChannelisationCodeList tpc-CombinationIndex:0..5 ~2
    closedLoopTimingAdjMode?(slot1 slot2)} ~1>
DL-FDPCH-InfoPerRL-r6 = {#1 fdpch-FrameOffset:0..149 ~2 dl-ChannelisationCode:0..255
    tpc-CombinationIndex:0..5}
E-HICH-Information = {channelisationCode:0..127 signatureSequence:0..39}
E-RGCH-Information = {signatureSequence:0..39 rg-CombinationIndex:0..5}
RL-AdditionInformation-r6 = {primaryCPICH-Info:PrimaryCPICH-Info ~1
    <dl-DPCH-InfoPerRL:DL-DPCH-InfoPerRL-r5 dl-FDPCH-InfoPerRL:DL-FDPCH-InfoPerRL-r6>
    e-HICH-Information?E-HICH-Information e-RGCH-Information?E-RGCH-Information}
RL-AdditionInformationList-r6 = *1..7 RL-AdditionInformation-r6
HS-SCCH-Info = {<{hS-SCCHChannelisationCodeInfo:*1..4 0..127 ~1} ~1>}
Feedback-cycle = (fc0 fc2 fc4 fc8 fc10 fc20 fc40 fc80 fc160)
Measurement-Feedback-Info = {<{measurementPowerOffset:-12..26 feedback-cycle:Feedback-cycle
    cqi-RepetitionFactor:1..4 deltaCQI:0..8} ~1>}
DL-HSPDSCH-Information = {hs-scch-Info?HS-SCCH-Info
    measurement-feedback-Info?Measurement-Feedback-Info <~1 fdd:{}>}
HARQ-Info = {numberOfProcesses:1..8 #1}
Serving-HSDSCH-CellInformation = {deltaACK?0..8 deltaNACK?0..8 harq-Preamble-Mode:0..1
    primaryCPICH-Info?PrimaryCPICH-Info dl-hspdsch-Information?DL-HSPDSCH-Information
    harqInfo?HARQ-Info ~1}
E-AGCH-Information = {e-AGCH-ChannelisationCode:0..255}
E-DPDCH-Reference-E-TFCI = {reference-E-TFCI:0..127 reference-E-TFCI-PO:0..29}
E-DPDCH-Reference-E-TFCIList = *1..8 E-DPDCH-Reference-E-TFCI
E-DCH-RL-InfoNewServingCell = {primaryCPICH-Info:PrimaryCPICH-Info
    e-AGCH-Information:E-AGCH-Information ~1 e-DPCCH-DPCCH-PowerOffset?0..8
    reference-E-TFCIs?E-DPDCH-Reference-E-TFCIList ~3 e-HICH-Information?E-HICH-Information
    ?<e-RGCH-Information:E-RGCH-Information ~1>}
E-DCH-ReconfigurationInfo = {e-DCH-RL-InfoNewServingCell?E-DCH-RL-InfoNewServingCell ~1}
ActiveSetUpdate-r6-IEs = {~1 newU-RNTI?{#12 s-RNTI:#20} newH-RNTI?#16 newPrimary-E-RNTI?#16
    newSecondary-E-RNTI?#16 ~1 maxAllowedUL-TX-Power?-50..33
    rl-AdditionInformationList?RL-AdditionInformationList-r6 rl-RemovalInformationList?*1..8
    PrimaryCPICH-Info tx-DiversityMode?TX-DiversityMode dpc-Mode?DPC-Mode
    serving-HSDSCH-CellInformation?Serving-HSDSCH-CellInformation
    e-dch-ReconfigurationInfo?E-DCH-ReconfigurationInfo}
EnablingDelay = (radio-frames-0 radio-frames-1 radio-frames-2 radio-frames-4 radio-frames-8
    radio-frames-16 radio-frames-32 radio-frames-64 radio-frames-128 spare7 spare6 spare5 spare4
    spare3 spare2 spare1)
NewTiming = {enablingDelay:EnablingDelay ue-dtx-drx-Offset:0..159}
DTX-DRX-TimingInfo-r7 = {timing:<continue:{} newTiming:NewTiming>}
UE-DTX-Cycle1-2ms = (sub-frames-1 sub-frames-4 sub-frames-5 sub-frames-8 sub-frames-10 sub-frames-16
    sub-frames-20 spare1)
UE-DTX-Cycle2-2ms = (sub-frames-4 sub-frames-5 sub-frames-8 sub-frames-10 sub-frames-16
    sub-frames-20 sub-frames-32 sub-frames-40 sub-frames-64 sub-frames-80 sub-frames-128
    sub-frames-160 spare4 spare3 spare2 spare1)
DTX-E-DCH-TTI-2ms = {ue-dtx-Cycle1-2ms:UE-DTX-Cycle1-2ms ue-dtx-Cycle2-2ms:UE-DTX-Cycle2-2ms
    mac-dtx-Cycle-2ms:UE-DTX-Cycle1-2ms}
UE-DTX-Cycle2InactivityThreshold = (e-dch-tti-1 e-dch-tti-4 e-dch-tti-8 e-dch-tti-16 e-dch-tti-32
    e-dch-tti-64 e-dch-tti-128 e-dch-tti-256 spare8 spare7 spare6 spare5 spare4 spare3 spare2
    spare1)
CQI-DTX-Timer = (sub-frames-0 sub-frames-1 sub-frames-2 sub-frames-4 sub-frames-8 sub-frames-16
    sub-frames-32 sub-frames-64 sub-frames-128 sub-frames-256 sub-frames-512 sub-frames-Infinity
    spare4 spare3 spare2 spare1)
UE-DPCCH-Burst = (sub-frames-1 sub-frames-2 sub-frames-5 spare1)
DTX-Info = {e-dch-TTI-Length:<#7 dtx-e-dch-TTI-2ms:DTX-E-DCH-TTI-2ms>
    ue-dtx-cycle2InactivityThreshold:UE-DTX-Cycle2InactivityThreshold ~2 #4
    cqi-dtx-Timer:CQI-DTX-Timer #2 ue-dpcch-Burst2:UE-DPCCH-Burst}
UE-DRX-Cycle = (sub-frames-4 sub-frames-5 sub-frames-8 sub-frames-10 sub-frames-16 sub-frames-20
    spare2 spare1)
UE-DRX-Cycle-InactivityThreshold = (sub-frames-0 sub-frames-1 sub-frames-2 sub-frames-4 sub-frames-8
    sub-frames-16 sub-frames-32 sub-frames-64 sub-frames-128 sub-frames-256 sub-frames-512 spare5
    spare4 spare3 spare2 spare1)
UE-GrantMonitoring-InactivityThreshold = (e-dch-tti-0 e-dch-tti-1 e-dch-tti-2 e-dch-tti-4
    e-dch-tti-8 e-dch-tti-16 e-dch-tti-32 e-dch-tti-64 e-dch-tti-128 e-dch-tti-256 spare6 spare5
    spare4 spare3 spare2 spare1)
DRX-Info = {ue-drx-Cycle:UE-DRX-Cycle
    ue-drx-Cycle-InactivityThreshold:UE-DRX-Cycle-InactivityThreshold
    ue-GrantMonitoring-InactivityThreshold:UE-GrantMonitoring-InactivityThreshold
    ue-drx-GrantMonitoring:#1}
Uplink-DPCCH-Slot-Format-Information = (slot-format-1 dummy slot-format-4 spare1)
DTX-DRX-Info-r7 = {dtx-Info?DTX-Info drx-Info?DRX-Info
    uplink-DPCCHSlotFormatInformation:Uplink-DPCCH-Slot-Format-Information}
HS-SCCH-LessTFSList = *1..4 {hs-scch-LessTFSI:1..90 hs-scch-LessSecondCodeSupport:#1}
HS-SCCH-Less-NewOperation = {hs-pdsch-CodeIndex:1..15 hs-scch-LessTFS:HS-SCCH-LessTFSList}
HS-SCCH-LessInfo-r7 = {hs-scchLessOperation:<continue:{} newOperation:HS-SCCH-Less-NewOperation>}
DL-FDPCH-InfoPerRL-r7 = {#1 fdpch-FrameOffset:0..149 fdpch-SlotFormat?0..9 ~2
    dl-ChannelisationCode:0..255 tpc-CombinationIndex:0..5 ~1}
RL-AdditionInformation-r7 = {primaryCPICH-Info:PrimaryCPICH-Info ~1
    <dl-DPCH-InfoPerRL:DL-DPCH-InfoPerRL-r5 dl-FDPCH-InfoPerRL:DL-FDPCH-InfoPerRL-r7>
    e-HICH-Information?E-HICH-Information e-RGCH-Information?E-RGCH-Information}
RL-AdditionInformationList-r7 = *1..7 RL-AdditionInformation-r7
Feedback-cycle-r7 = (fc0 fc2 fc4 fc8 fc10 fc20 fc40 fc80 fc160 fc16 fc32 fc64 spare4 spare3 spare2
    spare1)
Measurement-Feedback-Info-r7 = {<{measurementPowerOffset:-12..26 feedback-cycle:Feedback-cycle-r7
    cqi-RepetitionFactor:1..4 deltaCQI:0..8} ~1>}
DL-HSPDSCH-Information-r7 = {hs-scch-Info?HS-SCCH-Info
    measurement-feedback-Info?Measurement-Feedback-Info-r7 <~1 {dl-64QAM-Configured?(true)}>}
HARQ-Info-r7 = {numberOfProcesses:(n1 n2 n3 n4 n5 n6 n7 n8 n12 n14 n16) #1}
Serving-HSDSCH-CellInformation-r7 = {deltaACK?0..8 deltaNACK?0..8 harq-Preamble-Mode:0..1
    primaryCPICH-Info?PrimaryCPICH-Info dl-hspdsch-Information?DL-HSPDSCH-Information-r7
    harqInfo?HARQ-Info-r7 ~1}
E-DPDCH-Reference-E-TFCI-r7 = {reference-E-TFCI:0..127 reference-E-TFCI-PO:0..31}
E-DPDCH-Reference-E-TFCIList-r7 = *1..8 E-DPDCH-Reference-E-TFCI-r7
E-DCH-RL-InfoNewServingCell-r7 = {primaryCPICH-Info:PrimaryCPICH-Info
    e-AGCH-Information:E-AGCH-Information ~1 e-DPCCH-DPCCH-PowerOffset?0..8
    reference-E-TFCIs?E-DPDCH-Reference-E-TFCIList-r7 ~3 e-HICH-Information?E-HICH-Information
    ?<e-RGCH-Information:E-RGCH-Information ~1>}
E-DCH-ReconfigurationInfo-r7 = {e-DCH-RL-InfoNewServingCell?E-DCH-RL-InfoNewServingCell-r7 ~1}
ActiveSetUpdate-r7-IEs = {~1 newU-RNTI?{#12 s-RNTI:#20} newH-RNTI?#16 newPrimary-E-RNTI?#16
    newSecondary-E-RNTI?#16 ~1 dtx-drx-TimingInfo?DTX-DRX-TimingInfo-r7 dtx-drx-Info?DTX-DRX-Info-r7
    hs-scch-LessInfo?HS-SCCH-LessInfo-r7 ~1 maxAllowedUL-TX-Power?-50..33
    rl-AdditionInformationList?RL-AdditionInformationList-r7 rl-RemovalInformationList?*1..8
    PrimaryCPICH-Info tx-DiversityMode?TX-DiversityMode dpc-Mode?DPC-Mode
    serving-HSDSCH-CellInformation?Serving-HSDSCH-CellInformation-r7
    e-dch-ReconfigurationInfo?E-DCH-ReconfigurationInfo-r7 ~4}
RL-AdditionInformation-r8 = {primaryCPICH-Info:PrimaryCPICH-Info ~1
    <dl-DPCH-InfoPerRL:DL-DPCH-InfoPerRL-r5 dl-FDPCH-InfoPerRL:DL-FDPCH-InfoPerRL-r7>
    e-HICH-Information?E-HICH-Information e-RGCH-Information?E-RGCH-Information ~1}
RL-AdditionInformationList-r8 = *1..7 RL-AdditionInformation-r8
DL-HSPDSCH-Information-r8 = {hs-scch-Info?HS-SCCH-Info
    measurement-feedback-Info?Measurement-Feedback-Info-r7 <~1 {dl-64QAM-Configured?(true) ~1}>}
Serving-HSDSCH-CellInformation-r8 = {deltaACK?0..8 deltaNACK?0..8 harq-Preamble-Mode:0..1
    primaryCPICH-Info?PrimaryCPICH-Info dl-hspdsch-Information?DL-HSPDSCH-Information-r8
    harqInfo?HARQ-Info-r7 ~1}
DL-SecondaryCellInfoFDD = <continue:{} newConfiguration:{new-H-RNTI:#16 dl-64QAM-Configured?(true)
    ~1 primaryCPICH-Info:PrimaryCPICH-Info ~1 hS-SCCHChannelisationCodeInfo:*1..4 0..127
    measurementPowerOffset:-12..26 uarfcn-DL:0..16383}>
ActiveSetUpdate-r8-IEs = {~1 newU-RNTI?{#12 s-RNTI:#20} newH-RNTI?#16 newPrimary-E-RNTI?#16
    newSecondary-E-RNTI?#16 ~1 dtx-drx-TimingInfo?DTX-DRX-TimingInfo-r7 dtx-drx-Info?DTX-DRX-Info-r7
    hs-scch-LessInfo?HS-SCCH-LessInfo-r7 ~1 maxAllowedUL-TX-Power?-50..33
    rl-AdditionInformationList?RL-AdditionInformationList-r8 ~1 rl-RemovalInformationList?*1..8
    PrimaryCPICH-Info tx-DiversityMode?TX-DiversityMode dpc-Mode?DPC-Mode
    serving-HSDSCH-CellInformation?Serving-HSDSCH-CellInformation-r8
    e-dch-ReconfigurationInfo?E-DCH-ReconfigurationInfo-r7 ~4
    dl-SecondaryCellInfoFDD?DL-SecondaryCellInfoFDD}
FrequencyInfo = {<{~1 uarfcn-DL:0..16383} ~1>}
SecondaryEDCH-Info-Common = {frequencyInfo:FrequencyInfo scramblingCodeType:(shortSC longSC)
    scramblingCodeNumber:0..16777215 ~4 dpcchPowerOffset-SecondaryULFrequency:0..7 pc-Preamble:0..7}
DL-InformationPerSecondaryRL = {primaryCPICH-Info:PrimaryCPICH-Info ~1
    dl-FDPCHInfoPerRL-SecULFreq:DL-FDPCH-InfoPerRL-r7 e-AGCH-Information?E-AGCH-Information
    e-HICH-Information?E-HICH-Information ?<e-RGCH-Information:E-RGCH-Information ~1>}
DL-InformationPerSecondaryRL-List = *1..4 DL-InformationPerSecondaryRL
UL-SecondaryCellInfoFDD = <continue:{}
    newConfiguration:{secondaryServingEDCHCell-Info?{primary-E-RNTI?#16 ~1}
    secondaryEDCH-Info-Common?SecondaryEDCH-Info-Common
    dl-InformationPerSecondaryRL-List?DL-InformationPerSecondaryRL-List}>
MIMO-N-M-Ratio = (mnm1-2 mnm2-3 mnm3-4 mnm4-5 mnm5-6 mnm6-7 mnm7-8 mnm8-9 mnm9-10 mnm1-1)
SecondaryCellMIMOparametersFDD = <continue:{} newConfiguration:{mimoN-M-Ratio?MIMO-N-M-Ratio ~1}>
DL-SecondaryCellInfoFDD-r9 = {<continue:{} newConfiguration:{new-H-RNTI:#16
    dl-64QAM-Configured?(true) ~1 primaryCPICH-Info:PrimaryCPICH-Info ~1
    hS-SCCHChannelisationCodeInfo:*1..4 0..127 measurementPowerOffset:-12..26 uarfcn-DL:0..16383
    ~1}> secondaryCellMIMOparameters?SecondaryCellMIMOparametersFDD}
ActiveSetUpdate-r9-IEs = {~1 newU-RNTI?{#12 s-RNTI:#20} newH-RNTI?#16 newPrimary-E-RNTI?#16
    newSecondary-E-RNTI?#16 ~1 dtx-drx-TimingInfo?DTX-DRX-TimingInfo-r7 dtx-drx-Info?DTX-DRX-Info-r7
    hs-scch-LessInfo?HS-SCCH-LessInfo-r7 ~1 maxAllowedUL-TX-Power?-50..33
    ul-SecondaryCellInfoFDD?UL-SecondaryCellInfoFDD ~1
    rl-AdditionInformationList?RL-AdditionInformationList-r8 ~2 rl-RemovalInformationList?*1..8
    PrimaryCPICH-Info ~1 tx-DiversityMode?TX-DiversityMode dpc-Mode?DPC-Mode
    serving-HSDSCH-CellInformation?Serving-HSDSCH-CellInformation-r8
    e-dch-ReconfigurationInfo?E-DCH-ReconfigurationInfo-r7 ~4
    dl-SecondaryCellInfoFDD?DL-SecondaryCellInfoFDD-r9}
ActiveSetUpdate = <{r3:{} ActiveSetUpdate-r3-IEs ?{~1 ?{#2 ?{v590ext:{dpc-Mode:DPC-Mode ~1} ~1}}}}
    {#2 <{r6:{} ActiveSetUpdate-r6-IEs ~2} <{r7:{} ActiveSetUpdate-r7-IEs ~2} <{r8:{}
    ActiveSetUpdate-r8-IEs ~2} <{r9:{} ActiveSetUpdate-r9-IEs ~2} ~1>>>>}>
RRC-StateIndicator = (cell-DCH cell-FACH cell-PCH ura-PCH)
SignalledGainFactors = {<{gainFactorBetaC:0..15} ~1> gainFactorBetaD:0..15 referenceTFC-ID?0..3}
GainFactorInformation = <signalledGainFactors:SignalledGainFactors computedGainFactors:0..3>
PowerOffsetInformation = {gainFactorInformation:GainFactorInformation powerOffsetPp-m?-5..10}
TFCS-ReconfAdd = {ctfcSize:<#13 ctfc4Bit:*1..1024 {ctfc4:0..15
    powerOffsetInformation?PowerOffsetInformation} ~5>}
ExplicitTFCS-Configuration = <complete:TFCS-ReconfAdd ~2 replacement:{tfcsRemoval:*1..1024
    {tfci:0..1023} tfcsAdd:TFCS-ReconfAdd}>
TFCS = <normalTFCI-Signalling:ExplicitTFCS-Configuration ~1>
BitModeRLC-SizeInfo = <sizeType1:0..127 sizeType2:{part1:0..15 ~1} ~2>
OctetModeRLC-SizeInfoType1 = <sizeType1:0..31 sizeType2:{part1:0..23 ~1} ~1>
NumberOfTransportBlocks = <zero:{} one:{} small:2..17 ~1>
DedicatedDynamicTF-Info = {rlc-Size:<bitMode:BitModeRLC-SizeInfo
    octetModeType1:OctetModeRLC-SizeInfoType1> numberOfTbSizeList:*1..32 NumberOfTransportBlocks #2}
DedicatedDynamicTF-InfoList = *1..32 DedicatedDynamicTF-Info
ChannelCodingType = <{} convolutional:(half third) turbo:{}>
CRC-Size = (crc0 crc8 crc12 crc16 crc24)
SemistaticTF-Information = {channelCodingType:ChannelCodingType rateMatchingAttribute:1..256
    crc-Size:CRC-Size}
DedicatedTransChTFS = {tti:<tti10:DedicatedDynamicTF-InfoList tti20:DedicatedDynamicTF-InfoList
    tti40:DedicatedDynamicTF-InfoList tti80:DedicatedDynamicTF-InfoList ~1>
    semistaticTF-Information:SemistaticTF-Information}
OctetModeRLC-SizeInfoType2 = <sizeType1:0..31 sizeType2:0..63 ~1>
CommonDynamicTF-Info = {rlc-Size:<{octetModeRLC-SizeInfoType2:OctetModeRLC-SizeInfoType2} ~1>
    numberOfTbSizeList:*1..32 NumberOfTransportBlocks #2}
CommonDynamicTF-InfoList = *1..32 CommonDynamicTF-Info
CommonTransChTFS = {tti:<tti10:CommonDynamicTF-InfoList tti20:CommonDynamicTF-InfoList
    tti40:CommonDynamicTF-InfoList tti80:CommonDynamicTF-InfoList ~1>
    semistaticTF-Information:SemistaticTF-Information}
TransportFormatSet = <dedicatedTransChTFS:DedicatedTransChTFS commonTransChTFS:CommonTransChTFS>
UL-AddReconfTransChInformation = {ul-TransportChannelType:(dch usch) transportChannelIdentity:1..32
    transportFormatSet:TransportFormatSet}
UL-AddReconfTransChInfoList = *1..32 UL-AddReconfTransChInformation
PowerControlAlgorithm = <algorithm1:0..1 algorithm2:{}>
UL-DPCH-PowerControlInfo = <{dpcch-PowerOffset:-82..-3 pc-Preamble:0..7 #3
    powerControlAlgorithm:PowerControlAlgorithm} ~1>
SpreadingFactor = (sf4 sf8 sf16 sf32 sf64 sf128 sf256)
PuncturingLimit = (pl0-40 pl0-44 pl0-48 pl0-52 pl0-56 pl0-60 pl0-64 pl0-68 pl0-72 pl0-76 pl0-80
    pl0-84 pl0-88 pl0-92 pl0-96 pl1)
UL-DPCH-Info = {ul-DPCH-PowerControlInfo?UL-DPCH-PowerControlInfo <{scramblingCodeType:(shortSC
    longSC) scramblingCode:0..16777215 ~1 spreadingFactor:SpreadingFactor tfci-Existence:#1
    numberOfFBI-Bits?1..2 puncturingLimit:PuncturingLimit} ~1>}
UL-ChannelRequirement = <ul-DPCH-Info:UL-DPCH-Info ~1>
SF512-AndPilot = <{} ~4 sfd128:(pb4 pb8) ~2>
DL-DPCH-InfoCommon = {cfnHandling:<maintain:{} initialise:{~1}>
    <{dl-DPCH-PowerControlInfo?{<{dpc-Mode:DPC-Mode} ~1>} #5 ~1
    spreadingFactorAndPilot:SF512-AndPilot positionFixedOrFlexible:(fixed flexible)
    tfci-Existence:#1} ~1>}
DL-CompressedModeMethod = (dummy sf-2 higherLayerScheduling)
UL-DL-Mode = <#1 dl:DL-CompressedModeMethod ul-and-dl:{#1 dl:DL-CompressedModeMethod}>
DL-FrameType = (dl-FrameTypeA dl-FrameTypeB)
TGPS-ConfigurationParams = {#3 tgprc:0..511 tgsn:0..14 tgl1:1..14 tgl2?1..14 tgd:15..270
    tgpl1:1..144 ~1 rpp:(mode0 mode1) itp:(mode0 mode1) ul-DL-Mode:UL-DL-Mode
    dl-FrameType:DL-FrameType deltaSIR1:0..30 deltaSIRAfter1:0..30 deltaSIR2?0..30 ~3}
TGP-Sequence = {tgpsi:1..6 tgps-Status:<activate:{tgcfn:0..255} deactivate:{}>
    tgps-ConfigurationParams?TGPS-ConfigurationParams}
DPCH-CompressedModeInfo = {tgp-SequenceList:*1..6 TGP-Sequence}
CodeWordSet = (longCWS mediumCWS shortCWS ssdtOff)
SSDT-Information = {s-Field:(e1bit e2bits) codeWordSet:CodeWordSet}
DL-CommonInformation = {dl-DPCH-InfoCommon?DL-DPCH-InfoCommon <{defaultDPCH-OffsetValue?0..599
    dpch-CompressedModeInfo?DPCH-CompressedModeInfo tx-DiversityMode?TX-DiversityMode
    dummy?SSDT-Information} ~1>}
DL-InformationPerRL = {<{primaryCPICH-Info:PrimaryCPICH-Info ~2} ~1>
    dl-DPCH-InfoPerRL?DL-DPCH-InfoPerRL ~1}
CellUpdateConfirm-r3-IEs = {#2 ~5 rrc-StateIndicator:RRC-StateIndicator ~1 #2 ~6
    ul-CommonTransChInfo?{~2 ?<{ul-TFCS:TFCS} ~1>} ~1
    ul-AddReconfTransChInfoList?UL-AddReconfTransChInfoList #3 ~3 frequencyInfo?FrequencyInfo
    maxAllowedUL-TX-Power?-50..33 ?UL-ChannelRequirement #2
    dl-CommonInformation?DL-CommonInformation dl-InformationPerRL-List?*1..8 DL-InformationPerRL}
UL-CommonTransChInfo-r4 = {~2 ?<{ul-TFCS:TFCS} ~1> ~1}
DL-DPCH-InfoCommon-r4 = {cfnHandling:<maintain:{} initialise:{~1}>
    <{dl-DPCH-PowerControlInfo?{<{dpc-Mode:DPC-Mode} ~1>} #5 ~1
    spreadingFactorAndPilot:SF512-AndPilot positionFixedOrFlexible:(fixed flexible)
    tfci-Existence:#1} ~1> ~1}
DL-CommonInformation-r4 = {dl-DPCH-InfoCommon?DL-DPCH-InfoCommon-r4 <{defaultDPCH-OffsetValue?0..599
    dpch-CompressedModeInfo?DPCH-CompressedModeInfo tx-DiversityMode?TX-DiversityMode ~1} ~1>}
DL-DPCH-InfoPerRL-r4 = <{#1 dpch-FrameOffset:0..149 ~1
    dl-ChannelisationCodeList:DL-ChannelisationCodeList tpc-CombinationIndex:0..5 ~1
    closedLoopTimingAdjMode?(slot1 slot2)} ~1>
DL-InformationPerRL-r4 = {<{primaryCPICH-Info:PrimaryCPICH-Info ~2} ~1>
    dl-DPCH-InfoPerRL?DL-DPCH-InfoPerRL-r4 ~2}
DL-InformationPerRL-List-r4 = *1..8 DL-InformationPerRL-r4
CellUpdateConfirm-r4-IEs = {~6 rrc-StateIndicator:RRC-StateIndicator ~1 #2 ~6
    ul-CommonTransChInfo?UL-CommonTransChInfo-r4 ~1
    ul-AddReconfTransChInfoList?UL-AddReconfTransChInfoList #3 ~3 frequencyInfo?FrequencyInfo
    maxAllowedUL-TX-Power?-50..33 ?UL-ChannelRequirement #2
    dl-CommonInformation?DL-CommonInformation-r4
    dl-InformationPerRL-List?DL-InformationPerRL-List-r4}
UL-DPCH-PowerControlInfo-r5 = <{dpcch-PowerOffset:-82..-3 pc-Preamble:0..7 #3
    powerControlAlgorithm:PowerControlAlgorithm deltaACK?0..8 deltaNACK?0..8
    ack-NACK-repetition-factor?1..4} ~1>
UL-DPCH-Info-r5 = {ul-DPCH-PowerControlInfo?UL-DPCH-PowerControlInfo-r5
    <{scramblingCodeType:(shortSC longSC) scramblingCode:0..16777215 ~1
    spreadingFactor:SpreadingFactor tfci-Existence:#1 numberOfFBI-Bits?1..2
    puncturingLimit:PuncturingLimit} ~1>}
UL-ChannelRequirement-r5 = <ul-DPCH-Info:UL-DPCH-Info-r5 ~1>
DL-CommonInformation-r5 = {dl-DPCH-InfoCommon?DL-DPCH-InfoCommon-r4 <{defaultDPCH-OffsetValue?0..599
    dpch-CompressedModeInfo?DPCH-CompressedModeInfo tx-DiversityMode?TX-DiversityMode ~1} ~1> ~1}
DL-InformationPerRL-r5 = {<{primaryCPICH-Info:PrimaryCPICH-Info ~2 servingHSDSCH-RL-indicator:#1}
    ~1> dl-DPCH-InfoPerRL?DL-DPCH-InfoPerRL-r5 ~2}
DL-InformationPerRL-List-r5 = *1..8 DL-InformationPerRL-r5
CellUpdateConfirm-r5-IEs = {~6 new-H-RNTI?#16 rrc-StateIndicator:RRC-StateIndicator ~1 #2 ~6
    ul-CommonTransChInfo?UL-CommonTransChInfo-r4 ~1
    ul-AddReconfTransChInfoList?UL-AddReconfTransChInfoList #3 ~3 frequencyInfo?FrequencyInfo
    maxAllowedUL-TX-Power?-50..33 ?UL-ChannelRequirement-r5 #2
    dl-HSPDSCH-Information?DL-HSPDSCH-Information dl-CommonInformation?DL-CommonInformation-r5
    dl-InformationPerRL-List?DL-InformationPerRL-List-r5}
E-DCH-AddReconf-MAC-d-Flow = {mac-d-FlowIdentity:0..7 mac-d-FlowPowerOffset?0..6 ~2
    transmissionGrantType?<#16 scheduledTransmissionGrantInfo:{}>}
E-DCH-AddReconf-MAC-d-FlowList = *1..8 E-DCH-AddReconf-MAC-d-Flow
UL-AddReconfTransChInformation-r6 = <{ul-TransportChannelType:(dch usch)
    transportChannelIdentity:1..32 transportFormatSet:TransportFormatSet} e-dch:{tti:(tti2 tti10)
    harq-Info:(rv0 rvtable) addReconf-MAC-d-FlowList?E-DCH-AddReconf-MAC-d-FlowList}>
UL-AddReconfTransChInfoList-r6 = *1..32 UL-AddReconfTransChInformation-r6
UL-DPCH-PowerControlInfo-r6 = <{dpcch-PowerOffset:-82..-3 pc-Preamble:0..7 #3
    powerControlAlgorithm:PowerControlAlgorithm deltaACK?0..8 deltaNACK?0..8
    ack-NACK-repetition-factor?1..4 harq-Preamble-Mode:0..1} ~1>
UL-DPCH-Info-r6 = {ul-DPCH-PowerControlInfo?UL-DPCH-PowerControlInfo-r6
    <{scramblingCodeType:(shortSC longSC) scramblingCode:0..16777215 <{~1
    spreadingFactor:SpreadingFactor tfci-Existence:#1 numberOfFBI-Bits?1..2
    puncturingLimit:PuncturingLimit} notPresent:{tfci-Existence:#1 numberOfFBI-Bits?1..2}>} ~1>}
E-DPCCH-Info = {e-DPCCH-DPCCH-PowerOffset:0..8 #3}
E-DPDCH-MaxChannelisationCodes = (sf256 sf128 sf64 sf32 sf16 sf8 sf4 sf4x2 sf2x2 sf4x2-and-sf2x2)
E-DPDCH-Info = {#1 ~1 reference-E-TFCIs:E-DPDCH-Reference-E-TFCIList
    maxChannelisationCodes:E-DPDCH-MaxChannelisationCodes pl-NonMax:11..25 #5 ~2}
UL-EDCH-Information-r6 = {~1 e-DPCCH-Info?E-DPCCH-Info e-DPDCH-Info?E-DPDCH-Info ~1}
DL-DPCH-InfoCommon-r6 = {cfnHandling:<maintain:{timingmaintainedsynchind?(false)} initialise:{}>
    <{dl-DPCH-PowerControlInfo?{<{dpc-Mode:DPC-Mode} ~1>} #5 ~1
    spreadingFactorAndPilot:SF512-AndPilot positionFixedOrFlexible:(fixed flexible)
    tfci-Existence:#1} ~1> ~1}
DL-FDPCH-InfoCommon-r6 = {cfnHandling:<maintain:{timingmaintainedsynchind?(false)} initialise:{}> ~1
    dl-FDPCH-TPCcommandErrorRate?1..16}
DL-CommonInformation-r6 = {?<dl-DPCH-InfoCommon:DL-DPCH-InfoCommon-r6
    dl-FDPCH-InfoCommon:DL-FDPCH-InfoCommon-r6> <{defaultDPCH-OffsetValue?0..599
    dpch-CompressedModeInfo?DPCH-CompressedModeInfo tx-DiversityMode?TX-DiversityMode} ~1> ~1
    postVerificationPeriod?(true)}
DL-InformationPerRL-r6 = {<{primaryCPICH-Info:PrimaryCPICH-Info servingHSDSCH-RL-indicator:#1
    servingEDCH-RL-indicator:#1} ~1> ?<dl-DPCH-InfoPerRL:DL-DPCH-InfoPerRL-r4
    dl-FDPCH-InfoPerRL:DL-FDPCH-InfoPerRL-r6> e-AGCH-Information?E-AGCH-Information
    ?<e-HICH-Information:E-HICH-Information ~1> ?<e-RGCH-Information:E-RGCH-Information ~1> ~1}
DL-InformationPerRL-List-r6 = *1..8 DL-InformationPerRL-r6
CellUpdateConfirm-r6-IEs = {~6 new-H-RNTI?#16 newPrimary-E-RNTI?#16 newSecondary-E-RNTI?#16
    rrc-StateIndicator:RRC-StateIndicator ~1 #2 ~7 ul-CommonTransChInfo?UL-CommonTransChInfo-r4 ~1
    ul-AddReconfTransChInfoList?UL-AddReconfTransChInfoList-r6 ~3 frequencyInfo?FrequencyInfo
    maxAllowedUL-TX-Power?-50..33 ul-DPCH-Info?UL-DPCH-Info-r6
    ul-EDCH-Information?UL-EDCH-Information-r6 dl-HSPDSCH-Information?DL-HSPDSCH-Information
    dl-CommonInformation?DL-CommonInformation-r6
    dl-InformationPerRL-List?DL-InformationPerRL-List-r6 ~1}
E-DCH-AddReconf-MAC-d-Flow-r7 = {mac-d-FlowIdentity:0..7 mac-d-FlowPowerOffset?0..6 ~3
    transmissionGrantType?<#17 scheduledTransmissionGrantInfo:{}>}
E-DCH-AddReconf-MAC-d-FlowList-r7 = *1..8 E-DCH-AddReconf-MAC-d-Flow-r7
UL-AddReconfTransChInformation-r7 = <{ul-TransportChannelType:(dch usch)
    transportChannelIdentity:1..32 transportFormatSet:TransportFormatSet} e-dch:{<{tti:(tti2 tti10)}
    ~1> harq-Info:(rv0 rvtable) addReconf-MAC-d-FlowList?E-DCH-AddReconf-MAC-d-FlowList-r7}>
UL-AddReconfTransChInfoList-r7 = *1..32 UL-AddReconfTransChInformation-r7
UL-DPCH-Info-r7 = {ul-DPCH-PowerControlInfo?UL-DPCH-PowerControlInfo-r6
    <{scramblingCodeType:(shortSC longSC) scramblingCode:0..16777215 <{~1
    spreadingFactor:SpreadingFactor tfci-Existence:#1 numberOfFBI-Bits?1..2 ~1
    puncturingLimit:PuncturingLimit} notPresent:{tfci-Existence:#1 numberOfFBI-Bits?1..2 ~1}>} ~1>}
E-DPCCH-Info-r7 = {e-DPCCH-DPCCH-PowerOffset:0..8 #3 ~2}
E-DPDCH-Info-r7 = {#1 ~1 reference-E-TFCIs:E-DPDCH-Reference-E-TFCIList-r7
    maxChannelisationCodes:E-DPDCH-MaxChannelisationCodes pl-NonMax:11..25 #5 ~2}
UL-EDCH-Information-r7 = {~1 <{e-DPCCH-Info?E-DPCCH-Info-r7 e-DPDCH-Info?E-DPDCH-Info-r7 ~2} ~1>}
E-AGCH-Information-r7 = {<{e-AGCH-ChannelisationCode:0..255} ~1>}
DL-InformationPerRL-r7 = {<{primaryCPICH-Info:PrimaryCPICH-Info servingHSDSCH-RL-indicator:#1
    servingEDCH-RL-indicator:#1} ~1> ?<dl-DPCH-InfoPerRL:DL-DPCH-InfoPerRL-r4
    dl-FDPCH-InfoPerRL:DL-FDPCH-InfoPerRL-r7> e-AGCH-Information?E-AGCH-Information-r7
    <{?<e-HICH-Information:E-HICH-Information ~1> ?<e-RGCH-Information:E-RGCH-Information ~1>} ~1>
    ~1}
DL-InformationPerRL-List-r7 = *1..8 DL-InformationPerRL-r7
CellUpdateConfirm-r7-IEs = {~6 new-H-RNTI?#16 newPrimary-E-RNTI?#16 newSecondary-E-RNTI?#16
    rrc-StateIndicator:RRC-StateIndicator ~2 #2 ~8 ul-CommonTransChInfo?UL-CommonTransChInfo-r4 ~1
    ul-AddReconfTransChInfoList?UL-AddReconfTransChInfoList-r7 ~3 frequencyInfo?FrequencyInfo ~1
    dtx-drx-TimingInfo?DTX-DRX-TimingInfo-r7 dtx-drx-Info?DTX-DRX-Info-r7
    hs-scch-LessInfo?HS-SCCH-LessInfo-r7 ~1 maxAllowedUL-TX-Power?-50..33
    ul-DPCH-Info?UL-DPCH-Info-r7 ul-EDCH-Information?UL-EDCH-Information-r7
    dl-HSPDSCH-Information?DL-HSPDSCH-Information-r7 dl-CommonInformation?DL-CommonInformation-r6
    dl-InformationPerRL-List?DL-InformationPerRL-List-r7 ~1}
UL-AddReconfTransChInformation-r8 = <{ul-TransportChannelType:(dch usch)
    transportChannelIdentity:1..32 transportFormatSet:TransportFormatSet} e-dch:{~1 <{tti:(tti2
    tti10)} ~1> harq-Info:(rv0 rvtable) addReconf-MAC-d-FlowList?E-DCH-AddReconf-MAC-d-FlowList-r7}>
UL-AddReconfTransChInfoList-r8 = *1..32 UL-AddReconfTransChInformation-r8
E-DPDCH-Info-r8 = {#1 ~1 reference-E-TFCIs:E-DPDCH-Reference-E-TFCIList-r7 ~1
    maxChannelisationCodes:E-DPDCH-MaxChannelisationCodes pl-NonMax:11..25 #5 ~2}
UL-EDCH-Information-r8 = {~1 <{e-DPCCH-Info?E-DPCCH-Info-r7 e-DPDCH-Info?E-DPDCH-Info-r8 ~2} ~1>}
TGPS-ConfigurationParams-r8 = {#3 tgprc:0..511 tgsn:0..14 tgl1:1..14 tgl2?1..14 tgd:15..270
    tgpl1:1..144 rpp:(mode0 mode1) itp:(mode0 mode1) ul-DL-Mode:UL-DL-Mode dl-FrameType:DL-FrameType
    deltaSIR1:0..30 deltaSIRAfter1:0..30 deltaSIR2?0..30 ~3}
TGP-Sequence-r8 = {tgpsi:1..6 tgps-Status:<activate:{tgcfn:0..255} deactivate:{}>
    tgps-ConfigurationParams?TGPS-ConfigurationParams-r8}
DPCH-CompressedModeInfo-r8 = {tgp-SequenceList:*1..6 TGP-Sequence-r8}
DL-CommonInformation-r8 = {?<dl-DPCH-InfoCommon:DL-DPCH-InfoCommon-r6
    dl-FDPCH-InfoCommon:DL-FDPCH-InfoCommon-r6> <{defaultDPCH-OffsetValue?0..599
    dpch-CompressedModeInfo?DPCH-CompressedModeInfo-r8 tx-DiversityMode?TX-DiversityMode} ~1> ~1
    postVerificationPeriod?(true)}
CellUpdateConfirm-r8-IEs = {~6 new-H-RNTI?#16 newPrimary-E-RNTI?#16 newSecondary-E-RNTI?#16
    rrc-StateIndicator:RRC-StateIndicator ~2 #2 ~10 ul-CommonTransChInfo?UL-CommonTransChInfo-r4 ~1
    ul-AddReconfTransChInfoList?UL-AddReconfTransChInfoList-r8 ~3 frequencyInfo?FrequencyInfo ~1
    dtx-drx-TimingInfo?DTX-DRX-TimingInfo-r7 dtx-drx-Info?DTX-DRX-Info-r7
    hs-scch-LessInfo?HS-SCCH-LessInfo-r7 ~1 maxAllowedUL-TX-Power?-50..33
    ul-DPCH-Info?UL-DPCH-Info-r7 ul-EDCH-Information?UL-EDCH-Information-r8
    dl-HSPDSCH-Information?DL-HSPDSCH-Information-r8 dl-CommonInformation?DL-CommonInformation-r8
    dl-InformationPerRL-List?DL-InformationPerRL-List-r7
    dl-SecondaryCellInfoFDD?DL-SecondaryCellInfoFDD ~3}
CellUpdateConfirm-r9-IEs = {~6 new-H-RNTI?#16 newPrimary-E-RNTI?#16 newSecondary-E-RNTI?#16
    rrc-StateIndicator:RRC-StateIndicator ~2 #2 ~10 ul-CommonTransChInfo?UL-CommonTransChInfo-r4 ~1
    ul-AddReconfTransChInfoList?UL-AddReconfTransChInfoList-r8 ~3 frequencyInfo?FrequencyInfo ~1
    dtx-drx-TimingInfo?DTX-DRX-TimingInfo-r7 dtx-drx-Info?DTX-DRX-Info-r7
    hs-scch-LessInfo?HS-SCCH-LessInfo-r7 ~1 maxAllowedUL-TX-Power?-50..33
    ul-DPCH-Info?UL-DPCH-Info-r7 ul-EDCH-Information?UL-EDCH-Information-r8
    ul-SecondaryCellInfoFDD?UL-SecondaryCellInfoFDD dl-HSPDSCH-Information?DL-HSPDSCH-Information-r8
    dl-CommonInformation?DL-CommonInformation-r8
    dl-InformationPerRL-List?DL-InformationPerRL-List-r7
    dl-SecondaryCellInfoFDD?DL-SecondaryCellInfoFDD-r9 ~4}
CellUpdateConfirm = <{r3:{} CellUpdateConfirm-r3-IEs ~1} {#2 <{r4:{} CellUpdateConfirm-r4-IEs ~1}
    <{r5:{} CellUpdateConfirm-r5-IEs ~2} <{r6:{} CellUpdateConfirm-r6-IEs ~2} <{r7:{}
    CellUpdateConfirm-r7-IEs ~2} <{r8:{} CellUpdateConfirm-r8-IEs ~2} <{r9:{}
    CellUpdateConfirm-r9-IEs ~2} ~1>>>>>>}>
DownlinkDirectTransfer-r3-IEs = {#3 nas-Message:*1..4095 #8}
DownlinkDirectTransfer = <{r3:{} DownlinkDirectTransfer-r3-IEs ~1} ~1>
TGP-SequenceShort = {tgpsi:1..6 tgps-Status:<activate:{tgcfn:0..255} deactivate:{}>}
DPCH-CompressedModeStatusInfo = {#8 tgp-SequenceShortList:*1..6 TGP-SequenceShort}
MeasurementControl-r3-IEs = {#16 ~2 dpch-CompressedModeStatusInfo?DPCH-CompressedModeStatusInfo}
MeasurementControl-r4-IEs = {#14 ~2 dpch-CompressedModeStatusInfo?DPCH-CompressedModeStatusInfo}
MeasurementControl-r9-IEs = {#15 ~3 dpch-CompressedModeStatusInfo?DPCH-CompressedModeStatusInfo}
MeasurementControl = <{r3:{} MeasurementControl-r3-IEs ~1} {#2 <{r4:{} MeasurementControl-r4-IEs ~1}
    {#2 <{r6:{} MeasurementControl-r3-IEs ~1} <{r7:{} MeasurementControl-r4-IEs ~2} <{r8:{}
    MeasurementControl-r4-IEs ~2} <{r9:{} MeasurementControl-r9-IEs ~2} ~1>>>>}>}>
UL-ChannelRequirementWithCPCH-SetID = <ul-DPCH-Info:UL-DPCH-Info ~2>
PhysicalChannelReconfiguration-r3-IEs = {rrc-TransactionIdentifier:0..3 ~5
    rrc-StateIndicator:RRC-StateIndicator ~4 frequencyInfo?FrequencyInfo
    maxAllowedUL-TX-Power?-50..33 ?UL-ChannelRequirementWithCPCH-SetID #2
    dl-CommonInformation?DL-CommonInformation dl-InformationPerRL-List?*1..8 DL-InformationPerRL}
PhysicalChannelReconfiguration-v690ext-IEs = {~2 harq-Preamble-Mode?0..1 ~1
    postVerificationPeriod?(true) ~1 timingMaintainedSynchInd?(false) ~1}
PhysicalChannelReconfiguration-r4-IEs = {~6 rrc-StateIndicator:RRC-StateIndicator ~4
    frequencyInfo?FrequencyInfo maxAllowedUL-TX-Power?-50..33 ?UL-ChannelRequirementWithCPCH-SetID
    #2 dl-CommonInformation?DL-CommonInformation-r4
    dl-InformationPerRL-List?DL-InformationPerRL-List-r4}
UL-ChannelRequirementWithCPCH-SetID-r5 = <ul-DPCH-Info:UL-DPCH-Info-r5 ~2>
PhysicalChannelReconfiguration-r5-IEs = {~6 new-H-RNTI?#16 rrc-StateIndicator:RRC-StateIndicator ~4
    frequencyInfo?FrequencyInfo maxAllowedUL-TX-Power?-50..33
    ?UL-ChannelRequirementWithCPCH-SetID-r5 #2 dl-HSPDSCH-Information?DL-HSPDSCH-Information
    dl-CommonInformation?DL-CommonInformation-r5
    dl-InformationPerRL-List?DL-InformationPerRL-List-r5}
PhysicalChannelReconfiguration-r6-IEs = {~7 new-H-RNTI?#16 newPrimary-E-RNTI?#16
    newSecondary-E-RNTI?#16 rrc-StateIndicator:RRC-StateIndicator ~4 frequencyInfo?FrequencyInfo
    maxAllowedUL-TX-Power?-50..33 ul-DPCH-Info?UL-DPCH-Info-r6
    ul-EDCH-Information?UL-EDCH-Information-r6 dl-HSPDSCH-Information?DL-HSPDSCH-Information
    dl-CommonInformation?DL-CommonInformation-r6
    dl-InformationPerRL-List?DL-InformationPerRL-List-r6 ~1}
MIMO-Parameters-r7 = {mimoOperation:(start continue) mimoN-M-Ratio?MIMO-N-M-Ratio ~1}
PhysicalChannelReconfiguration-r7-IEs = {~7 new-H-RNTI?#16 newPrimary-E-RNTI?#16
    newSecondary-E-RNTI?#16 rrc-StateIndicator:RRC-StateIndicator ~7 frequencyInfo?FrequencyInfo ~1
    dtx-drx-TimingInfo?DTX-DRX-TimingInfo-r7 dtx-drx-Info?DTX-DRX-Info-r7
    hs-scch-LessInfo?HS-SCCH-LessInfo-r7 mimoParameters?MIMO-Parameters-r7
    maxAllowedUL-TX-Power?-50..33 ul-DPCH-Info?UL-DPCH-Info-r7
    ul-EDCH-Information?UL-EDCH-Information-r7 dl-HSPDSCH-Information?DL-HSPDSCH-Information-r7
    dl-CommonInformation?DL-CommonInformation-r6
    dl-InformationPerRL-List?DL-InformationPerRL-List-r7 ~1}
UTRAN-DRX-CycleLengthCoefficient-r7 = {drx-CycleLengthCoefficient:3..9 ~2}
MIMO-Parameters-r8 = {mimoOperation:(start continue) <{mimoN-M-Ratio?MIMO-N-M-Ratio ~1} ~1>}
PhysicalChannelReconfiguration-r8-IEs = {~7 new-H-RNTI?#16 newPrimary-E-RNTI?#16
    newSecondary-E-RNTI?#16 rrc-StateIndicator:RRC-StateIndicator ~1
    utran-DRX-CycleLengthCoeff?UTRAN-DRX-CycleLengthCoefficient-r7 ~5 harqInfo?HARQ-Info-r7
    frequencyInfo?FrequencyInfo ~1 dtx-drx-TimingInfo?DTX-DRX-TimingInfo-r7
    dtx-drx-Info?DTX-DRX-Info-r7 hs-scch-LessInfo?HS-SCCH-LessInfo-r7
    mimoParameters?MIMO-Parameters-r8 maxAllowedUL-TX-Power?-50..33 ul-DPCH-Info?UL-DPCH-Info-r7
    ul-EDCH-Information?UL-EDCH-Information-r8 dl-HSPDSCH-Information?DL-HSPDSCH-Information-r8
    dl-CommonInformation?DL-CommonInformation-r8
    dl-InformationPerRL-List?DL-InformationPerRL-List-r7
    dl-SecondaryCellInfoFDD?DL-SecondaryCellInfoFDD ~3}
PhysicalChannelReconfiguration-v890ext-IEs = {dl-SecondaryCellInfoFDD?{~1}
    dl-HSPDSCH-Information?{<~1 fdd:{}>}}
MIMO-Parameters-r9 = {mimoOperation:(start continue) <{mimoN-M-Ratio?MIMO-N-M-Ratio ~2} ~1>}
PhysicalChannelReconfiguration-r9-IEs = {~7 new-H-RNTI?#16 newPrimary-E-RNTI?#16
    newSecondary-E-RNTI?#16 rrc-StateIndicator:RRC-StateIndicator ~7 harqInfo?HARQ-Info-r7
    frequencyInfo?FrequencyInfo ~1 dtx-drx-TimingInfo?DTX-DRX-TimingInfo-r7
    dtx-drx-Info?DTX-DRX-Info-r7 hs-scch-LessInfo?HS-SCCH-LessInfo-r7
    mimoParameters?MIMO-Parameters-r9 ~2 maxAllowedUL-TX-Power?-50..33 ul-DPCH-Info?UL-DPCH-Info-r7
    ul-EDCH-Information?UL-EDCH-Information-r8 ul-SecondaryCellInfoFDD?UL-SecondaryCellInfoFDD
    dl-HSPDSCH-Information?DL-HSPDSCH-Information-r8 dl-CommonInformation?DL-CommonInformation-r8
    dl-InformationPerRL-List?DL-InformationPerRL-List-r7
    dl-SecondaryCellInfoFDD?DL-SecondaryCellInfoFDD-r9 ~2}
PhysicalChannelReconfiguration = <{r3:{} PhysicalChannelReconfiguration-r3-IEs ?{#1 ?{~1 ?{#2 ?{#1
    ?{v690ext:PhysicalChannelReconfiguration-v690ext-IEs ~1}}}}}} {rrc-TransactionIdentifier:0..3
    <{r4:{} PhysicalChannelReconfiguration-r4-IEs ?{~1 ?{#1
    ?{v690ext:PhysicalChannelReconfiguration-v690ext-IEs ~1}}}} <{r5:{}
    PhysicalChannelReconfiguration-r5-IEs ~1 ?{v690ext:PhysicalChannelReconfiguration-v690ext-IEs
    ~1}} <{r6:{} PhysicalChannelReconfiguration-r6-IEs ~2} <{r7:{}
    PhysicalChannelReconfiguration-r7-IEs ~2} <{r8:{} PhysicalChannelReconfiguration-r8-IEs ~1 ?{#1
    ?{#1 ?{v890ext:PhysicalChannelReconfiguration-v890ext-IEs ~1}}}} <{r9:{}
    PhysicalChannelReconfiguration-r9-IEs ~2} ~1>>>>>>}>
RadioBearerReconfiguration-r3-IEs = {#2 ~5 rrc-StateIndicator:RRC-StateIndicator ~4 #15 ~1
    ul-CommonTransChInfo?{~2 ?<{ul-TFCS:TFCS} ~1>} ~1
    ul-AddReconfTransChInfoList?UL-AddReconfTransChInfoList ~4 frequencyInfo?FrequencyInfo
    maxAllowedUL-TX-Power?-50..33 ?UL-ChannelRequirement #2
    dl-CommonInformation?DL-CommonInformation dl-InformationPerRL-List:*1..8 DL-InformationPerRL}
RadioBearerReconfiguration-r4-IEs = {~6 rrc-StateIndicator:RRC-StateIndicator ~6
    ul-CommonTransChInfo?UL-CommonTransChInfo-r4 ~1
    ul-AddReconfTransChInfoList?UL-AddReconfTransChInfoList ~4 frequencyInfo?FrequencyInfo
    maxAllowedUL-TX-Power?-50..33 ?UL-ChannelRequirement #2
    dl-CommonInformation?DL-CommonInformation-r4
    dl-InformationPerRL-List?DL-InformationPerRL-List-r4}
RadioBearerReconfiguration-r5-IEs = {~6 new-H-RNTI?#16 rrc-StateIndicator:RRC-StateIndicator ~3 <{~4
    ul-CommonTransChInfo?UL-CommonTransChInfo-r4 ~1
    ul-AddReconfTransChInfoList?UL-AddReconfTransChInfoList ~4} ~1> frequencyInfo?FrequencyInfo
    maxAllowedUL-TX-Power?-50..33 ?UL-ChannelRequirement-r5 #2
    dl-HSPDSCH-Information?DL-HSPDSCH-Information dl-CommonInformation?DL-CommonInformation-r5
    dl-InformationPerRL-List?DL-InformationPerRL-List-r5}
RadioBearerReconfiguration-r6-IEs = {~7 new-H-RNTI?#16 newPrimary-E-RNTI?#16 newSecondary-E-RNTI?#16
    rrc-StateIndicator:RRC-StateIndicator ~3 <{~5 ul-CommonTransChInfo?UL-CommonTransChInfo-r4 ~1
    ul-AddReconfTransChInfoList?UL-AddReconfTransChInfoList-r6 ~3} ~1> frequencyInfo?FrequencyInfo
    maxAllowedUL-TX-Power?-50..33 ul-DPCH-Info?UL-DPCH-Info-r6
    ul-EDCH-Information?UL-EDCH-Information-r6 dl-HSPDSCH-Information?DL-HSPDSCH-Information
    dl-CommonInformation?DL-CommonInformation-r6
    dl-InformationPerRL-List?DL-InformationPerRL-List-r6 ~1}
RadioBearerReconfiguration-r7-IEs = {~7 new-H-RNTI?#16 newPrimary-E-RNTI?#16 newSecondary-E-RNTI?#16
    rrc-StateIndicator:RRC-StateIndicator ~6 <{~6 ul-CommonTransChInfo?UL-CommonTransChInfo-r4 ~1
    ul-AddReconfTransChInfoList?UL-AddReconfTransChInfoList-r7 ~3} ~1> frequencyInfo?FrequencyInfo
    ~1 dtx-drx-TimingInfo?DTX-DRX-TimingInfo-r7 dtx-drx-Info?DTX-DRX-Info-r7
    hs-scch-LessInfo?HS-SCCH-LessInfo-r7 ~1 maxAllowedUL-TX-Power?-50..33
    ul-DPCH-Info?UL-DPCH-Info-r7 ul-EDCH-Information?UL-EDCH-Information-r7
    dl-HSPDSCH-Information?DL-HSPDSCH-Information-r7 dl-CommonInformation?DL-CommonInformation-r6
    dl-InformationPerRL-List?DL-InformationPerRL-List-r7 ~1}
RadioBearerReconfiguration-r8-IEs = {~7 new-H-RNTI?#16 newPrimary-E-RNTI?#16 newSecondary-E-RNTI?#16
    rrc-StateIndicator:RRC-StateIndicator ~7 <{~6 ul-CommonTransChInfo?UL-CommonTransChInfo-r4 ~1
    ul-AddReconfTransChInfoList?UL-AddReconfTransChInfoList-r8 ~3} ~1> frequencyInfo?FrequencyInfo
    ~1 dtx-drx-TimingInfo?DTX-DRX-TimingInfo-r7 dtx-drx-Info?DTX-DRX-Info-r7
    hs-scch-LessInfo?HS-SCCH-LessInfo-r7 ~1 maxAllowedUL-TX-Power?-50..33
    ul-DPCH-Info?UL-DPCH-Info-r7 ul-EDCH-Information?UL-EDCH-Information-r8
    dl-HSPDSCH-Information?DL-HSPDSCH-Information-r8 dl-CommonInformation?DL-CommonInformation-r8
    dl-InformationPerRL-List?DL-InformationPerRL-List-r7
    dl-SecondaryCellInfoFDD?DL-SecondaryCellInfoFDD ~3}
RadioBearerReconfiguration-r9-IEs = {~7 new-H-RNTI?#16 newPrimary-E-RNTI?#16 newSecondary-E-RNTI?#16
    rrc-StateIndicator:RRC-StateIndicator ~7 <{~6 ul-CommonTransChInfo?UL-CommonTransChInfo-r4 ~1
    ul-AddReconfTransChInfoList?UL-AddReconfTransChInfoList-r8 ~3} ~1> frequencyInfo?FrequencyInfo
    ~1 dtx-drx-TimingInfo?DTX-DRX-TimingInfo-r7 dtx-drx-Info?DTX-DRX-Info-r7
    hs-scch-LessInfo?HS-SCCH-LessInfo-r7 ~1 maxAllowedUL-TX-Power?-50..33
    ul-DPCH-Info?UL-DPCH-Info-r7 ul-EDCH-Information?UL-EDCH-Information-r8
    ul-SecondaryCellInfoFDD?UL-SecondaryCellInfoFDD dl-HSPDSCH-Information?DL-HSPDSCH-Information-r8
    dl-CommonInformation?DL-CommonInformation-r8
    dl-InformationPerRL-List?DL-InformationPerRL-List-r7
    dl-SecondaryCellInfoFDD?DL-SecondaryCellInfoFDD-r9 ~4}
RadioBearerReconfiguration = <{r3:{} RadioBearerReconfiguration-r3-IEs ~1} {#2 <{r4:{}
    RadioBearerReconfiguration-r4-IEs ~1} <{r5:{} RadioBearerReconfiguration-r5-IEs ~2} <{r6:{}
    RadioBearerReconfiguration-r6-IEs ~2} <{r7:{} RadioBearerReconfiguration-r7-IEs ~1} <{r8:{}
    RadioBearerReconfiguration-r8-IEs ~2} <{r9:{} RadioBearerReconfiguration-r9-IEs ~2} ~1>>>>>>}>
RadioBearerRelease-r3-IEs = {#2 ~5 rrc-StateIndicator:RRC-StateIndicator ~5
    rb-InformationReleaseList:*1..32 1..32 ~2 ul-CommonTransChInfo?{~2 ?<{ul-TFCS:TFCS} ~1>} ~1
    ul-AddReconfTransChInfoList?UL-AddReconfTransChInfoList ~4 frequencyInfo?FrequencyInfo
    maxAllowedUL-TX-Power?-50..33 ?UL-ChannelRequirement #2
    dl-CommonInformation?DL-CommonInformation dl-InformationPerRL-List?*1..8 DL-InformationPerRL}
RadioBearerRelease-r4-IEs = {~6 rrc-StateIndicator:RRC-StateIndicator ~5 #10 ~2
    ul-CommonTransChInfo?UL-CommonTransChInfo-r4 ~1
    ul-AddReconfTransChInfoList?UL-AddReconfTransChInfoList ~4 frequencyInfo?FrequencyInfo
    maxAllowedUL-TX-Power?-50..33 ?UL-ChannelRequirement #2
    dl-CommonInformation?DL-CommonInformation-r4
    dl-InformationPerRL-List?DL-InformationPerRL-List-r4}
RadioBearerRelease-r5-IEs = {~6 new-H-RNTI?#16 rrc-StateIndicator:RRC-StateIndicator ~5 #10 ~2
    ul-CommonTransChInfo?UL-CommonTransChInfo-r4 ~1
    ul-AddReconfTransChInfoList?UL-AddReconfTransChInfoList ~4 frequencyInfo?FrequencyInfo
    maxAllowedUL-TX-Power?-50..33 ?UL-ChannelRequirement-r5 #2
    dl-HSPDSCH-Information?DL-HSPDSCH-Information dl-CommonInformation?DL-CommonInformation-r5
    dl-InformationPerRL-List?DL-InformationPerRL-List-r5}
RadioBearerRelease-r6-IEs = {~6 new-H-RNTI?#16 newPrimary-E-RNTI?#16 newSecondary-E-RNTI?#16
    rrc-StateIndicator:RRC-StateIndicator ~5 #10 ~3 ul-CommonTransChInfo?UL-CommonTransChInfo-r4 ~1
    ul-AddReconfTransChInfoList?UL-AddReconfTransChInfoList-r6 ~3 frequencyInfo?FrequencyInfo
    maxAllowedUL-TX-Power?-50..33 ul-DPCH-Info?UL-DPCH-Info-r6
    ul-EDCH-Information?UL-EDCH-Information-r6 dl-HSPDSCH-Information?DL-HSPDSCH-Information
    dl-CommonInformation?DL-CommonInformation-r6
    dl-InformationPerRL-List?DL-InformationPerRL-List-r6 ~2}
RadioBearerRelease-r7-IEs = {~6 new-H-RNTI?#16 newPrimary-E-RNTI?#16 newSecondary-E-RNTI?#16
    rrc-StateIndicator:RRC-StateIndicator ~7 #10 ~3 ul-CommonTransChInfo?UL-CommonTransChInfo-r4 ~1
    ul-AddReconfTransChInfoList?UL-AddReconfTransChInfoList-r7 ~3 frequencyInfo?FrequencyInfo ~1
    dtx-drx-TimingInfo?DTX-DRX-TimingInfo-r7 dtx-drx-Info?DTX-DRX-Info-r7
    hs-scch-LessInfo?HS-SCCH-LessInfo-r7 ~1 maxAllowedUL-TX-Power?-50..33
    ul-DPCH-Info?UL-DPCH-Info-r7 ul-EDCH-Information?UL-EDCH-Information-r7
    dl-HSPDSCH-Information?DL-HSPDSCH-Information-r7 dl-CommonInformation?DL-CommonInformation-r6
    dl-InformationPerRL-List?DL-InformationPerRL-List-r7 ~2}
RadioBearerRelease-r8-IEs = {~6 new-H-RNTI?#16 newPrimary-E-RNTI?#16 newSecondary-E-RNTI?#16
    rrc-StateIndicator:RRC-StateIndicator ~7 #10 ~3 ul-CommonTransChInfo?UL-CommonTransChInfo-r4 ~1
    ul-AddReconfTransChInfoList?UL-AddReconfTransChInfoList-r8 ~3 frequencyInfo?FrequencyInfo ~1
    dtx-drx-TimingInfo?DTX-DRX-TimingInfo-r7 dtx-drx-Info?DTX-DRX-Info-r7
    hs-scch-LessInfo?HS-SCCH-LessInfo-r7 ~1 maxAllowedUL-TX-Power?-50..33
    ul-DPCH-Info?UL-DPCH-Info-r7 ul-EDCH-Information?UL-EDCH-Information-r8
    dl-HSPDSCH-Information?DL-HSPDSCH-Information-r8 dl-CommonInformation?DL-CommonInformation-r8
    dl-InformationPerRL-List?DL-InformationPerRL-List-r7
    dl-SecondaryCellInfoFDD?DL-SecondaryCellInfoFDD ~4}
RadioBearerRelease-r9-IEs = {~6 new-H-RNTI?#16 newPrimary-E-RNTI?#16 newSecondary-E-RNTI?#16
    rrc-StateIndicator:RRC-StateIndicator ~7 #10 ~3 ul-CommonTransChInfo?UL-CommonTransChInfo-r4 ~1
    ul-AddReconfTransChInfoList?UL-AddReconfTransChInfoList-r8 ~3 frequencyInfo?FrequencyInfo ~1
    dtx-drx-TimingInfo?DTX-DRX-TimingInfo-r7 dtx-drx-Info?DTX-DRX-Info-r7
    hs-scch-LessInfo?HS-SCCH-LessInfo-r7 ~1 maxAllowedUL-TX-Power?-50..33
    ul-DPCH-Info?UL-DPCH-Info-r7 ul-EDCH-Information?UL-EDCH-Information-r8
    ul-SecondaryCellInfoFDD?UL-SecondaryCellInfoFDD dl-HSPDSCH-Information?DL-HSPDSCH-Information-r8
    dl-CommonInformation?DL-CommonInformation-r8
    dl-InformationPerRL-List?DL-InformationPerRL-List-r7
    dl-SecondaryCellInfoFDD?DL-SecondaryCellInfoFDD-r9 ~4}
RadioBearerRelease = <{r3:{} RadioBearerRelease-r3-IEs ~1} {#2 <{r4:{} RadioBearerRelease-r4-IEs ~1}
    <{r5:{} RadioBearerRelease-r5-IEs ~2} <{r6:{} RadioBearerRelease-r6-IEs ~2} <{r7:{}
    RadioBearerRelease-r7-IEs ~2} <{r8:{} RadioBearerRelease-r8-IEs ~2} <{r9:{}
    RadioBearerRelease-r9-IEs ~2} ~1>>>>>>}>
RadioBearerSetup-r3-IEs = {#2 ~5 rrc-StateIndicator:RRC-StateIndicator ~7 ul-CommonTransChInfo?{~2
    ?<{ul-TFCS:TFCS} ~1>} ~1 ul-AddReconfTransChInfoList?UL-AddReconfTransChInfoList ~4
    frequencyInfo?FrequencyInfo maxAllowedUL-TX-Power?-50..33 ?UL-ChannelRequirement #2
    dl-CommonInformation?DL-CommonInformation dl-InformationPerRL-List?*1..8 DL-InformationPerRL}
RadioBearerSetup-r4-IEs = {~6 rrc-StateIndicator:RRC-StateIndicator ~7
    ul-CommonTransChInfo?UL-CommonTransChInfo-r4 ~1
    ul-AddReconfTransChInfoList?UL-AddReconfTransChInfoList ~4 frequencyInfo?FrequencyInfo
    maxAllowedUL-TX-Power?-50..33 ?UL-ChannelRequirement #2
    dl-CommonInformation?DL-CommonInformation-r4
    dl-InformationPerRL-List?DL-InformationPerRL-List-r4}
RadioBearerSetup-r5-IEs = {~6 new-H-RNTI?#16 rrc-StateIndicator:RRC-StateIndicator ~7
    ul-CommonTransChInfo?UL-CommonTransChInfo-r4 ~1
    ul-AddReconfTransChInfoList?UL-AddReconfTransChInfoList ~4 frequencyInfo?FrequencyInfo
    maxAllowedUL-TX-Power?-50..33 ?UL-ChannelRequirement-r5 #2
    dl-HSPDSCH-Information?DL-HSPDSCH-Information dl-CommonInformation?DL-CommonInformation-r5
    dl-InformationPerRL-List?DL-InformationPerRL-List-r5}
RadioBearerSetup-r6-IEs = {~6 new-H-RNTI?#16 newPrimary-E-RNTI?#16 newSecondary-E-RNTI?#16
    rrc-StateIndicator:RRC-StateIndicator ~3 <{~7 ul-CommonTransChInfo?UL-CommonTransChInfo-r4 ~1
    ul-AddReconfTransChInfoList?UL-AddReconfTransChInfoList-r6 ~3} ~1> frequencyInfo?FrequencyInfo
    maxAllowedUL-TX-Power?-50..33 ul-DPCH-Info?UL-DPCH-Info-r6
    ul-EDCH-Information?UL-EDCH-Information-r6 dl-HSPDSCH-Information?DL-HSPDSCH-Information
    dl-CommonInformation?DL-CommonInformation-r6
    dl-InformationPerRL-List?DL-InformationPerRL-List-r6 ~1}
RadioBearerSetup-r7-IEs = {~6 new-H-RNTI?#16 newPrimary-E-RNTI?#16 newSecondary-E-RNTI?#16
    rrc-StateIndicator:RRC-StateIndicator ~4 <{~7 ul-CommonTransChInfo?UL-CommonTransChInfo-r4 ~1
    ul-AddReconfTransChInfoList?UL-AddReconfTransChInfoList-r7 ~3} ~1> frequencyInfo?FrequencyInfo
    ~1 dtx-drx-TimingInfo?DTX-DRX-TimingInfo-r7 dtx-drx-Info?DTX-DRX-Info-r7
    hs-scch-LessInfo?HS-SCCH-LessInfo-r7 ~1 maxAllowedUL-TX-Power?-50..33
    ul-DPCH-Info?UL-DPCH-Info-r7 ul-EDCH-Information?UL-EDCH-Information-r7
    dl-HSPDSCH-Information?DL-HSPDSCH-Information-r7 dl-CommonInformation?DL-CommonInformation-r6
    dl-InformationPerRL-List?DL-InformationPerRL-List-r7 ~1}
UL-TransportChannelIdentity-r6 = <{ul-TransportChannelType:(dch usch)
    ul-TransportChannelIdentity:1..32} e-dch:0..7>
UL-DeletedTransChInfoList-r6 = *1..32 UL-TransportChannelIdentity-r6
RadioBearerSetup-r8-IEs = {~7 new-H-RNTI?#16 newPrimary-E-RNTI?#16 newSecondary-E-RNTI?#16
    rrc-StateIndicator:RRC-StateIndicator ~11 ul-CommonTransChInfo?UL-CommonTransChInfo-r4
    ul-deletedTransChInfoList?UL-DeletedTransChInfoList-r6
    ul-AddReconfTransChInfoList?UL-AddReconfTransChInfoList-r8 ~3 frequencyInfo?FrequencyInfo ~1
    dtx-drx-TimingInfo?DTX-DRX-TimingInfo-r7 dtx-drx-Info?DTX-DRX-Info-r7
    hs-scch-LessInfo?HS-SCCH-LessInfo-r7 ~1 maxAllowedUL-TX-Power?-50..33
    ul-DPCH-Info?UL-DPCH-Info-r7 ul-EDCH-Information?UL-EDCH-Information-r8
    dl-HSPDSCH-Information?DL-HSPDSCH-Information-r8 dl-CommonInformation?DL-CommonInformation-r8
    dl-InformationPerRL-List?DL-InformationPerRL-List-r7
    dl-SecondaryCellInfoFDD?DL-SecondaryCellInfoFDD ~3}
RadioBearerSetup-r9-IEs = {~7 new-H-RNTI?#16 newPrimary-E-RNTI?#16 newSecondary-E-RNTI?#16
    rrc-StateIndicator:RRC-StateIndicator ~11 ul-CommonTransChInfo?UL-CommonTransChInfo-r4 ~1
    ul-AddReconfTransChInfoList?UL-AddReconfTransChInfoList-r8 ~3 frequencyInfo?FrequencyInfo ~1
    dtx-drx-TimingInfo?DTX-DRX-TimingInfo-r7 dtx-drx-Info?DTX-DRX-Info-r7
    hs-scch-LessInfo?HS-SCCH-LessInfo-r7 ~1 maxAllowedUL-TX-Power?-50..33
    ul-DPCH-Info?UL-DPCH-Info-r7 ul-EDCH-Information?UL-EDCH-Information-r8
    ul-SecondaryCellInfoFDD?UL-SecondaryCellInfoFDD dl-HSPDSCH-Information?DL-HSPDSCH-Information-r8
    dl-CommonInformation?DL-CommonInformation-r8
    dl-InformationPerRL-List?DL-InformationPerRL-List-r7
    dl-SecondaryCellInfoFDD?DL-SecondaryCellInfoFDD-r9 ~4}
RadioBearerSetup = <{r3:{} RadioBearerSetup-r3-IEs ~1} {#2 <{r4:{} RadioBearerSetup-r4-IEs ~1}
    <{r5:{} RadioBearerSetup-r5-IEs ~2} <{r6:{} RadioBearerSetup-r6-IEs ~2} <{r7:{}
    RadioBearerSetup-r7-IEs ~2} <{r8:{} RadioBearerSetup-r8-IEs ~2} <{r9:{} RadioBearerSetup-r9-IEs
    ~2} ~1>>>>>>}>
RRCConnectionRelease = <{r3:{} #7 ~1} {#2 <{r4:{} #5 ~1} ~1>}>
TransportChannelReconfiguration-r3-IEs = {#2 ~5 rrc-StateIndicator:RRC-StateIndicator ~4
    ul-CommonTransChInfo?{~2 ?<{ul-TFCS:TFCS} ~1>}
    ul-AddReconfTransChInfoList?UL-AddReconfTransChInfoList ~3 frequencyInfo?FrequencyInfo
    maxAllowedUL-TX-Power?-50..33 ?UL-ChannelRequirement #2
    dl-CommonInformation?DL-CommonInformation dl-InformationPerRL-List?*1..8 DL-InformationPerRL}
TransportChannelReconfiguration-r4-IEs = {~6 rrc-StateIndicator:RRC-StateIndicator ~4
    ul-CommonTransChInfo?UL-CommonTransChInfo-r4
    ul-AddReconfTransChInfoList?UL-AddReconfTransChInfoList ~3 frequencyInfo?FrequencyInfo
    maxAllowedUL-TX-Power?-50..33 ?UL-ChannelRequirement #2
    dl-CommonInformation?DL-CommonInformation-r4
    dl-InformationPerRL-List?DL-InformationPerRL-List-r4}
TransportChannelReconfiguration-r5-IEs = {~6 new-H-RNTI?#16 rrc-StateIndicator:RRC-StateIndicator ~4
    ul-CommonTransChInfo?UL-CommonTransChInfo-r4
    ul-AddReconfTransChInfoList?UL-AddReconfTransChInfoList ~3 frequencyInfo?FrequencyInfo
    maxAllowedUL-TX-Power?-50..33 ?UL-ChannelRequirement-r5 #2
    dl-HSPDSCH-Information?DL-HSPDSCH-Information dl-CommonInformation?DL-CommonInformation-r5
    dl-InformationPerRL-List?DL-InformationPerRL-List-r5}
TransportChannelReconfiguration-r6-IEs = {~7 new-H-RNTI?#16 newPrimary-E-RNTI?#16
    newSecondary-E-RNTI?#16 rrc-StateIndicator:RRC-StateIndicator ~4
    ul-CommonTransChInfo?UL-CommonTransChInfo-r4
    ul-AddReconfTransChInfoList?UL-AddReconfTransChInfoList-r6 ~2 frequencyInfo?FrequencyInfo
    maxAllowedUL-TX-Power?-50..33 ul-DPCH-Info?UL-DPCH-Info-r6
    ul-EDCH-Information?UL-EDCH-Information-r6 dl-HSPDSCH-Information?DL-HSPDSCH-Information
    dl-CommonInformation?DL-CommonInformation-r6
    dl-InformationPerRL-List?DL-InformationPerRL-List-r6 ~1}
TransportChannelReconfiguration-r7-IEs = {~7 new-H-RNTI?#16 newPrimary-E-RNTI?#16
    newSecondary-E-RNTI?#16 rrc-StateIndicator:RRC-StateIndicator ~7
    ul-CommonTransChInfo?UL-CommonTransChInfo-r4
    ul-AddReconfTransChInfoList?UL-AddReconfTransChInfoList-r7 ~2 frequencyInfo?FrequencyInfo ~1
    dtx-drx-TimingInfo?DTX-DRX-TimingInfo-r7 dtx-drx-Info?DTX-DRX-Info-r7
    hs-scch-LessInfo?HS-SCCH-LessInfo-r7 ~1 maxAllowedUL-TX-Power?-50..33
    ul-DPCH-Info?UL-DPCH-Info-r7 ul-EDCH-Information?UL-EDCH-Information-r7
    dl-HSPDSCH-Information?DL-HSPDSCH-Information-r7 dl-CommonInformation?DL-CommonInformation-r6
    dl-InformationPerRL-List?DL-InformationPerRL-List-r7 ~1}
TransportChannelReconfiguration-r8-IEs = {~7 new-H-RNTI?#16 newPrimary-E-RNTI?#16
    newSecondary-E-RNTI?#16 rrc-StateIndicator:RRC-StateIndicator ~7
    ul-CommonTransChInfo?UL-CommonTransChInfo-r4
    ul-AddReconfTransChInfoList?UL-AddReconfTransChInfoList-r8 ~2 frequencyInfo?FrequencyInfo ~1
    dtx-drx-TimingInfo?DTX-DRX-TimingInfo-r7 dtx-drx-Info?DTX-DRX-Info-r7
    hs-scch-LessInfo?HS-SCCH-LessInfo-r7 ~1 maxAllowedUL-TX-Power?-50..33
    ul-DPCH-Info?UL-DPCH-Info-r7 ul-EDCH-Information?UL-EDCH-Information-r8
    dl-HSPDSCH-Information?DL-HSPDSCH-Information-r8 dl-CommonInformation?DL-CommonInformation-r8
    dl-InformationPerRL-List?DL-InformationPerRL-List-r7
    dl-SecondaryCellInfoFDD?DL-SecondaryCellInfoFDD ~3}
TransportChannelReconfiguration-r9-IEs = {~7 new-H-RNTI?#16 newPrimary-E-RNTI?#16
    newSecondary-E-RNTI?#16 rrc-StateIndicator:RRC-StateIndicator ~7
    ul-CommonTransChInfo?UL-CommonTransChInfo-r4
    ul-AddReconfTransChInfoList?UL-AddReconfTransChInfoList-r8 ~2 frequencyInfo?FrequencyInfo ~1
    dtx-drx-TimingInfo?DTX-DRX-TimingInfo-r7 dtx-drx-Info?DTX-DRX-Info-r7
    hs-scch-LessInfo?HS-SCCH-LessInfo-r7 ~1 maxAllowedUL-TX-Power?-50..33
    ul-DPCH-Info?UL-DPCH-Info-r7 ul-EDCH-Information?UL-EDCH-Information-r8
    ul-SecondaryCellInfoFDD?UL-SecondaryCellInfoFDD dl-HSPDSCH-Information?DL-HSPDSCH-Information-r8
    dl-CommonInformation?DL-CommonInformation-r8
    dl-InformationPerRL-List?DL-InformationPerRL-List-r7
    dl-SecondaryCellInfoFDD?DL-SecondaryCellInfoFDD-r9 ~4}
TransportChannelReconfiguration = <{r3:{} TransportChannelReconfiguration-r3-IEs ~1} {#2 <{r4:{}
    TransportChannelReconfiguration-r4-IEs ~1} <{r5:{} TransportChannelReconfiguration-r5-IEs ~2}
    <{r6:{} TransportChannelReconfiguration-r6-IEs ~2} <{r7:{}
    TransportChannelReconfiguration-r7-IEs ~2} <{r8:{} TransportChannelReconfiguration-r8-IEs ~2}
    <{r9:{} TransportChannelReconfiguration-r9-IEs ~2} ~1>>>>>>}>
DL-DCCH-MessageType = <activeSetUpdate:ActiveSetUpdate ~2 cellUpdateConfirm:CellUpdateConfirm ~1
    downlinkDirectTransfer:DownlinkDirectTransfer ~2 measurementControl:MeasurementControl ~1
    physicalChannelReconfiguration:PhysicalChannelReconfiguration ~1
    radioBearerReconfiguration:RadioBearerReconfiguration radioBearerRelease:RadioBearerRelease
    radioBearerSetup:RadioBearerSetup rrcConnectionRelease:RRCConnectionRelease ~2
    transportChannelReconfiguration:TransportChannelReconfiguration ~13>
DL-DCCH-Message = {~1 DL-DCCH-MessageType}
CellUpdateConfirm-CCCH = <{r3:{} u-RNTI:{#12 s-RNTI:#20} CellUpdateConfirm-r3-IEs ~1} {u-RNTI:{#12
    s-RNTI:#20} #2 <{r4:{} CellUpdateConfirm-r4-IEs ~1} <{r5:{} CellUpdateConfirm-r5-IEs ~2} <{r6:{}
    CellUpdateConfirm-r6-IEs ~2} <{r7:{} CellUpdateConfirm-r7-IEs ~2} <{r8:{}
    CellUpdateConfirm-r8-IEs ~2} <{r9:{} CellUpdateConfirm-r9-IEs ~2} ~1>>>>>>}>
RRCConnectionRelease-CCCH-r3-IEs = {u-RNTI:{#12 s-RNTI:#20} #7}
RRCConnectionRelease-CCCH = <{r3:{} RRCConnectionRelease-CCCH-r3-IEs ~1} {u-RNTI:{#12 s-RNTI:#20} #2
    <{r4:{} #5 ~1} {~1 <{r5:{} #5 ~2} ~1>}>}>
TMSI-and-LAI-GSM-MAP = {tmsi:#32 lai:{#21 lac:#16}}
InitialUE-Identity = <#28 tmsi-and-LAI:TMSI-and-LAI-GSM-MAP ~6>
UL-LogicalChannelMapping = {ul-TransportChannelType:<dch:1..32 ~3> ~1 #5}
UL-LogicalChannelMappings = <oneLogicalChannel:UL-LogicalChannelMapping ~1>
RB-MappingOption = {ul-LogicalChannelMappings?UL-LogicalChannelMappings ~1}
SRB-InformationSetup = {~1 #3 rb-MappingInfo:*1..8 RB-MappingOption}
DL-AddReconfTransChInformation = {#48 dch-QualityTarget?{bler-QualityValue:-63..0} ~1}
DL-AddReconfTransChInfoList = *1..32 DL-AddReconfTransChInformation
RRCConnectionSetup-r3-IEs = {initialUE-Identity:InitialUE-Identity #2 ~1 #32 ~1
    rrc-StateIndicator:RRC-StateIndicator #3 ~1 srb-InformationSetupList:*3..4 SRB-InformationSetup
    ul-CommonTransChInfo?{~2 ?<{ul-TFCS:TFCS} ~1>}
    ul-AddReconfTransChInfoList:UL-AddReconfTransChInfoList ~1
    dl-AddReconfTransChInfoList:DL-AddReconfTransChInfoList frequencyInfo?FrequencyInfo
    maxAllowedUL-TX-Power?-50..33 ?UL-ChannelRequirement dl-CommonInformation?DL-CommonInformation
    dl-InformationPerRL-List?*1..8 DL-InformationPerRL}
RRCConnectionSetup-r4-IEs = {~1 #32 ~1 rrc-StateIndicator:RRC-StateIndicator #3 ~1 #28
    ul-CommonTransChInfo?UL-CommonTransChInfo-r4
    ul-AddReconfTransChInfoList?UL-AddReconfTransChInfoList ~2 frequencyInfo?FrequencyInfo
    maxAllowedUL-TX-Power?-50..33 ?UL-ChannelRequirement
    dl-CommonInformation?DL-CommonInformation-r4
    dl-InformationPerRL-List?DL-InformationPerRL-List-r4}
DL-InformationPerRL-r5bis = {<{primaryCPICH-Info:PrimaryCPICH-Info ~2} ~1>
    dl-DPCH-InfoPerRL?DL-DPCH-InfoPerRL-r5 ~2}
DL-InformationPerRL-List-r5bis = *1..8 DL-InformationPerRL-r5bis
RRCConnectionSetup-r5-IEs = {~1 #32 ~1 rrc-StateIndicator:RRC-StateIndicator #3 ~1 <{#28
    ul-CommonTransChInfo?UL-CommonTransChInfo-r4
    ul-AddReconfTransChInfoList?UL-AddReconfTransChInfoList ~2} ~1> frequencyInfo?FrequencyInfo
    maxAllowedUL-TX-Power?-50..33 ?UL-ChannelRequirement
    dl-CommonInformation?DL-CommonInformation-r4
    dl-InformationPerRL-List?DL-InformationPerRL-List-r5bis}
RRCConnectionSetup-r6-IEs = {~1 #32 ~1 new-H-RNTI?#16 newPrimary-E-RNTI?#16 newSecondary-E-RNTI?#16
    rrc-StateIndicator:RRC-StateIndicator #3 ~1 <{#34 ul-CommonTransChInfo?UL-CommonTransChInfo-r4
    ul-AddReconfTransChInfoList?UL-AddReconfTransChInfoList-r6 ~2} ~1> frequencyInfo?FrequencyInfo
    maxAllowedUL-TX-Power?-50..33 ul-DPCH-Info?UL-DPCH-Info-r6
    ul-EDCH-Information?UL-EDCH-Information-r6 dl-HSPDSCH-Information?DL-HSPDSCH-Information
    dl-CommonInformation?DL-CommonInformation-r6
    dl-InformationPerRL-List?DL-InformationPerRL-List-r6}
RRCConnectionSetup-r7-IEs = {~1 #32 ~1 new-H-RNTI?#16 newPrimary-E-RNTI?#16 newSecondary-E-RNTI?#16
    rrc-StateIndicator:RRC-StateIndicator #5 ~1 #1 <{#37
    ul-CommonTransChInfo?UL-CommonTransChInfo-r4
    ul-AddReconfTransChInfoList?UL-AddReconfTransChInfoList-r7 ~2} ~1> frequencyInfo?FrequencyInfo
    ~1 dtx-drx-TimingInfo?DTX-DRX-TimingInfo-r7 dtx-drx-Info?DTX-DRX-Info-r7
    hs-scch-LessInfo?HS-SCCH-LessInfo-r7 maxAllowedUL-TX-Power?-50..33 ul-DPCH-Info?UL-DPCH-Info-r7
    ul-EDCH-Information?UL-EDCH-Information-r7 dl-HSPDSCH-Information?DL-HSPDSCH-Information-r7
    dl-CommonInformation?DL-CommonInformation-r6
    dl-InformationPerRL-List?DL-InformationPerRL-List-r7}
RRCConnectionSetup-r8-IEs = {~1 new-U-RNTI:{#12 s-RNTI:#20} ~1 new-H-RNTI?#16 newPrimary-E-RNTI?#16
    newSecondary-E-RNTI?#16 rrc-StateIndicator:RRC-StateIndicator #5 ~1 #1 ~1 <{#37
    ul-CommonTransChInfo?UL-CommonTransChInfo-r4
    ul-AddReconfTransChInfoList?UL-AddReconfTransChInfoList-r8 ~2} ~1> frequencyInfo?FrequencyInfo
    ~1 dtx-drx-TimingInfo?DTX-DRX-TimingInfo-r7 dtx-drx-Info?DTX-DRX-Info-r7
    hs-scch-LessInfo?HS-SCCH-LessInfo-r7 maxAllowedUL-TX-Power?-50..33 ul-DPCH-Info?UL-DPCH-Info-r7
    ul-EDCH-Information?UL-EDCH-Information-r8 dl-HSPDSCH-Information?DL-HSPDSCH-Information-r8
    dl-CommonInformation?DL-CommonInformation-r8
    dl-InformationPerRL-List?DL-InformationPerRL-List-r7
    dl-SecondaryCellInfoFDD?DL-SecondaryCellInfoFDD ~1}
RRCConnectionSetup-r9-IEs = {~1 #32 ~1 new-H-RNTI?#16 newPrimary-E-RNTI?#16 newSecondary-E-RNTI?#16
    rrc-StateIndicator:RRC-StateIndicator #5 ~1 #1 ~1 <{#37
    ul-CommonTransChInfo?UL-CommonTransChInfo-r4
    ul-AddReconfTransChInfoList?UL-AddReconfTransChInfoList-r8 ~2} ~1> frequencyInfo?FrequencyInfo
    ~1 dtx-drx-TimingInfo?DTX-DRX-TimingInfo-r7 dtx-drx-Info?DTX-DRX-Info-r7
    hs-scch-LessInfo?HS-SCCH-LessInfo-r7 maxAllowedUL-TX-Power?-50..33 ul-DPCH-Info?UL-DPCH-Info-r7
    ul-EDCH-Information?UL-EDCH-Information-r8 dl-HSPDSCH-Information?DL-HSPDSCH-Information-r8
    dl-CommonInformation?DL-CommonInformation-r8
    dl-InformationPerRL-List?DL-InformationPerRL-List-r7
    dl-SecondaryCellInfoFDD?DL-SecondaryCellInfoFDD-r9 ~1}
RRCConnectionSetup = <{r3:{} RRCConnectionSetup-r3-IEs ~1} {initialUE-Identity:InitialUE-Identity #2
    <{r4:{} RRCConnectionSetup-r4-IEs ~1} <{r5:{} RRCConnectionSetup-r5-IEs ~2} <{r6:{}
    RRCConnectionSetup-r6-IEs ~2} <{r7:{} RRCConnectionSetup-r7-IEs ~2} <{r8:{}
    RRCConnectionSetup-r8-IEs ~2} <{r9:{} RRCConnectionSetup-r9-IEs ~2} ~1>>>>>>}>
DL-CCCH-MessageType = <cellUpdateConfirm:CellUpdateConfirm-CCCH ~1
    rrcConnectionRelease:RRCConnectionRelease-CCCH rrcConnectionSetup:RRCConnectionSetup ~4>
DL-CCCH-Message = {~1 DL-CCCH-MessageType}
PhysicalChannelReconfigurationComplete = {rrc-TransactionIdentifier:0..3 ~6}
PhysicalChannelReconfigurationFailure = {rrc-TransactionIdentifier?0..3 #4 ~1}
UL-DCCH-MessageType = <~9
    physicalChannelReconfigurationComplete:PhysicalChannelReconfigurationComplete
    physicalChannelReconfigurationFailure:PhysicalChannelReconfigurationFailure ~21>
UL-DCCH-Message = {~1 UL-DCCH-MessageType}
CellUpdate = {u-RNTI:{#12 s-RNTI:#20} #28 ~1 #2 ~2}
RRCConnectionRequest-NonCriticalExts-va40-IEs = {rrcConnectionRequest:{~3}
    ?{rrcConnectionRequest:{~1} ?{rrcConnectionRequest:{~1} ?{rrcConnectionRequest:{~1} ~1}}}}
RRCConnectionRequest = {initialUE-Identity:InitialUE-Identity #6 ~1 ?{#1 ?{#4 ?{#1 ?{#5 ?{#1 ?{#1
    ?{#4 ?{#1 ?{#5 ?{#1 ?{#1 ?{#1 ?{#1 ?RRCConnectionRequest-NonCriticalExts-va40-IEs}}}}}}}}}}}}}}
UL-CCCH-MessageType = <cellUpdate:CellUpdate rrcConnectionRequest:RRCConnectionRequest ~2>
UL-CCCH-Message = {~1 UL-CCCH-MessageType}
SIB-Type = (masterInformationBlock systemInformationBlockType1 systemInformationBlockType2
    systemInformationBlockType3 systemInformationBlockType4 systemInformationBlockType5
    systemInformationBlockType6 systemInformationBlockType7 dummy dummy2 dummy3
    systemInformationBlockType11 systemInformationBlockType12 systemInformationBlockType13
    systemInformationBlockType13-1 systemInformationBlockType13-2 systemInformationBlockType13-3
    systemInformationBlockType13-4 systemInformationBlockType14 systemInformationBlockType15
    systemInformationBlockType15-1 systemInformationBlockType15-2 systemInformationBlockType15-3
    systemInformationBlockType16 systemInformationBlockType17 systemInformationBlockType15-4
    systemInformationBlockType18 schedulingBlock1 schedulingBlock2 systemInformationBlockType15-5
    systemInformationBlockType5bis extensionType)
FirstSegment = {sib-Type:SIB-Type seg-Count:1..16 sib-Data-fixed:#222}
SubsequentSegment = {sib-Type:SIB-Type segmentIndex:1..15 sib-Data-fixed:#222}
LastSegmentShort = {sib-Type:SIB-Type segmentIndex:1..15 sib-Data-variable:*1..214 #1}
CompleteSIBshort = {sib-Type:SIB-Type sib-Data-variable:*1..214 #1}
SystemInformation-BCH = {#11 payload:<{} firstSegment:FirstSegment
    subsequentSegment:SubsequentSegment lastSegmentShort:LastSegmentShort ~3 completeSIB-List:*1..16
    CompleteSIBshort ~5 spare3:{} ~2>}
BCCH-BCH-Message = {SystemInformation-BCH}
CN-DomainSysInfo = {#1 cn-Type:<gsm-MAP:*1..8 #8 ~1> #2}
N-312 = (s1 s50 s100 s200 s400 s600 s800 s1000)
N-313 = (s1 s2 s4 s10 s20 s50 s100 s200)
UE-ConnTimersAndConstants = {~13 t-312?0..15 n-312?N-312 t-313?0..15 n-313?N-313 ~5}
SysInfoType1-v3a0ext-IEs = {ue-ConnTimersAndConstants:{n-312?(s2 s4 s10 s20) ~1} #1}
SysInfoType1 = {cn-CommonGSM-MAP-NAS-SysInfo:*1..8 #8 cn-DomainSysInfoList:*1..4 CN-DomainSysInfo
    ue-ConnTimersAndConstants?UE-ConnTimersAndConstants ~1 ?{v3a0ext:SysInfoType1-v3a0ext-IEs ~1}}
SF-PRACH = (sfpr32 sfpr64 sfpr128 sfpr256)
PRACH-RACH-Info = {<{availableSignatures:#16 availableSF:SF-PRACH
    preambleScramblingCodeWordNumber:0..15 puncturingLimit:PuncturingLimit
    availableSubChannelNumbers:#12} ~1>}
AccessServiceClass-FDD = {availableSignatureStartIndex:0..15 availableSignatureEndIndex:0..15
    assignedSubChannelNumber:#4}
ASCSetting-FDD = {accessServiceClass-FDD?AccessServiceClass-FDD}
PRACH-Partitioning = <fdd:*1..8 ASCSetting-FDD ~1>
PRACH-PowerOffset = {powerRampStep:1..8 preambleRetransMax:1..64}
AICH-Info = {channelisationCode256:0..255 #1 aich-TransmissionTiming:(e0 e1)}
PRACH-SystemInformation = {prach-RACH-Info:PRACH-RACH-Info transportChannelIdentity:1..32
    rach-TransportFormatSet?TransportFormatSet rach-TFCS?TFCS prach-Partitioning?PRACH-Partitioning
    ~2 <{primaryCPICH-TX-Power?-10..50 constantValue?-35..-10 prach-PowerOffset?PRACH-PowerOffset ~1
    aich-Info?AICH-Info} ~1>}
PRACH-SystemInformationList = *1..16 PRACH-SystemInformation
DynamicTFInformationCCCH = {octetModeRLC-SizeInfoType2:OctetModeRLC-SizeInfoType2}
AdditionalPRACH-TF-and-TFCS-CCCH-IEs = {powerOffsetInformation:PowerOffsetInformation
    dynamicTFInformationCCCH:DynamicTFInformationCCCH}
AdditionalPRACH-TF-and-TFCS-CCCH =
    {additionalPRACH-TF-and-TFCS-CCCH-IEs?AdditionalPRACH-TF-and-TFCS-CCCH-IEs}
AdditionalPRACH-TF-and-TFCS-CCCH-List = *1..16 AdditionalPRACH-TF-and-TFCS-CCCH
SysInfoType5-v690ext-IEs = {~2
    additionalPRACH-TF-and-TFCS-CCCH-List?AdditionalPRACH-TF-and-TFCS-CCCH-List ~1}
HS-SCCH-SystemInfo = {~1 hS-SCCHChannelisationCodeInfo:*1..4 0..127}
HS-DSCH-CommonSystemInformation = {#7 ~1 #12 hs-scch-SystemInfo:HS-SCCH-SystemInfo
    harq-SystemInfo:HARQ-Info common-H-RNTI-information:*1..4 #16 bcchSpecific-H-RNTI:#16}
PICH-Info = <{channelisationCode256:0..255 pi-CountPerFrame:(e18 e36 e72 e144) #1} ~1>
PICH-ForHSDPASupportedPaging = {hsdpa-AssociatedPichInfo:PICH-Info hs-pdschChannelisationCode:1..15}
HS-DSCH-PagingSystemInformation = {~1 pich-ForHSDPASupportedPagingList:*1..16
    PICH-ForHSDPASupportedPaging numberOfPcchTransmissions:1..5 transportBlockSizeList:*1..2 1..32}
SysInfoType5-v770ext-IEs = {?<{hs-dsch-CommonSystemInformation:HS-DSCH-CommonSystemInformation
    hs-dsch-PagingSystemInformation?HS-DSCH-PagingSystemInformation} ~2> ~3}
PRACH-PreambleForEnhancedUplink = {availableSignatures?#16 e-ai-Indication:#1
    preambleScramblingCodeWordNumber?0..15 availableSubChannelNumbers?#12
    prach-Partitioning?PRACH-Partitioning ~2 primaryCPICH-TX-Power?-10..50 constantValue?-35..-10
    prach-PowerOffset?PRACH-PowerOffset ~1 aich-Info?AICH-Info powerOffsetPp-e:-5..10}
E-HICH-Information-CommonEdch = {channelisationCode?0..127 signatureSequence?0..39}
Common-E-DCH-ResourceInfoList = {s-offset?0..9 ~1 e-RGCH-Information?{signatureSequence?0..39}
    e-hich-Info:E-HICH-Information-CommonEdch #2}
CommonEDCHSystemInfoFDD = {~1 #15 prach-PreambleForEnhancedUplink:PRACH-PreambleForEnhancedUplink #6
    e-dch-TTI:(tti2 tti10) e-agch-Information:E-AGCH-Information harq-Info:(rv0 rvtable) #5
    e-dpcch-Info:E-DPCCH-Info-r7 e-dpdch-Info:E-DPDCH-Info-r8 dl-FDPCH-TPCcommandErrorRate:1..10
    additional-E-DCH-TransmitBackoff:0..15 #12
    measurement-Feedback-Info?Measurement-Feedback-Info-r7 common-E-DCH-ResourceInfoList:*1..32
    Common-E-DCH-ResourceInfoList}
SysInfoType5-v8d0ext-IEs = {commonEDCHSystemInfoFDD?CommonEDCHSystemInfoFDD}
SysInfoType5-NonCriticalExtensions-vb50-IEs = {sysInfoType5:{#1 ~1} ?{sysInfoType5:{~1} ~1}}
SysInfoType5 = {#11 ~1 prach-SystemInformationList:PRACH-SystemInformationList #21 ~1 ?{~1 ?{~1 ?{~1
    ?{~1 ?{v690ext:SysInfoType5-v690ext-IEs ?{v770ext:SysInfoType5-v770ext-IEs ?{#3 ?{#2 ?{#2
    ?{v8d0ext:SysInfoType5-v8d0ext-IEs ?{#2 ?{#1
    ?SysInfoType5-NonCriticalExtensions-vb50-IEs}}}}}}}}}}}}}
SysInfoType7 = {<{ul-Interference:-110..-70} ~1> #7 ~3}
UL-DPCH-PowerControlInfoPostFDD = {dpcch-PowerOffset:-28..-13 pc-Preamble:0..7 #3}
UL-DPCH-InfoPostFDD = {ul-DPCH-PowerControlInfo:UL-DPCH-PowerControlInfoPostFDD
    scramblingCodeType:(shortSC longSC) reducedScramblingCodeNumber:0..8191
    spreadingFactor:SpreadingFactor}
DL-DPCH-InfoPerRL-PostFDD = {#1 dl-ChannelisationCode:DL-ChannelisationCode
    tpc-CombinationIndex:0..5}
DL-InformationPerRL-PostFDD = {primaryCPICH-Info:PrimaryCPICH-Info
    dl-DPCH-InfoPerRL:DL-DPCH-InfoPerRL-PostFDD}
DL-InformationPerRL-ListPostFDD = *1..8 DL-InformationPerRL-PostFDD
HandoverToUTRANCommand-r3-IEs = {new-U-RNTI:{#12 s-RNTI-2:#10} ~2 <{#12 ~1 ul-CommonTransChInfo:{~2
    ?<{ul-TFCS:TFCS} ~1>} ul-AddReconfTransChInfoList:UL-AddReconfTransChInfoList #58
    ul-DPCH-Info:UL-DPCH-Info #3 dl-CommonInformation:DL-CommonInformation
    dl-InformationPerRL-List:*1..8 DL-InformationPerRL frequencyInfo:FrequencyInfo}
    preconfiguration:{preConfigMode:<#4 defaultConfig:{#1 defaultConfigIdentity:0..10}> ~1
    <{ul-DPCH-Info:UL-DPCH-InfoPostFDD #1 dl-InformationPerRL-List:DL-InformationPerRL-ListPostFDD
    frequencyInfo:{~1 uarfcn-DL:0..16383}} ~1>}> maxAllowedUL-TX-Power:-50..33}
HandoverToUTRANCommand-r4-IEs = {#22 ~1 <{#12 ~1 ul-CommonTransChInfo:UL-CommonTransChInfo-r4
    ul-AddReconfTransChInfoList:UL-AddReconfTransChInfoList #56 ul-DPCH-Info:UL-DPCH-Info #3
    dl-CommonInformation:DL-CommonInformation-r4
    dl-InformationPerRL-List:DL-InformationPerRL-List-r4 frequencyInfo:FrequencyInfo} ~1>
    maxAllowedUL-TX-Power:-50..33}
HandoverToUTRANCommand-r5-IEs = {#22 ~1 <{#13 ~1 ul-CommonTransChInfo:UL-CommonTransChInfo-r4
    ul-AddReconfTransChInfoList:UL-AddReconfTransChInfoList #58 ul-DPCH-Info:UL-DPCH-Info-r5 #3
    dl-CommonInformation:DL-CommonInformation-r4
    dl-InformationPerRL-List:DL-InformationPerRL-List-r5 frequencyInfo:FrequencyInfo} ~1>
    maxAllowedUL-TX-Power:-50..33}
HandoverToUTRANCommand-r6-IEs = {#22 ~1 <{#14 ~1 ul-CommonTransChInfo:UL-CommonTransChInfo-r4
    ul-AddReconfTransChInfoList:UL-AddReconfTransChInfoList-r6 #58 ul-DPCH-Info:UL-DPCH-Info-r6
    ul-EDCH-Information?UL-EDCH-Information-r6 dl-HSPDSCH-Information?DL-HSPDSCH-Information
    dl-CommonInformation:DL-CommonInformation-r6
    dl-InformationPerRL-List:DL-InformationPerRL-List-r6 frequencyInfo:FrequencyInfo} ~1>
    maxAllowedUL-TX-Power:-50..33}
UE-HSPA-Identities-r6 = {new-H-RNTI?#16 newPrimary-E-RNTI?#16 newSecondary-E-RNTI?#16}
HandoverToUTRANCommand-v6b0ext-IEs = {ue-hspa-identities?UE-HSPA-Identities-r6}
HandoverToUTRANCommand-r7-IEs = {#22 ~1 #1 new-H-RNTI?#16 newPrimary-E-RNTI?#16
    newSecondary-E-RNTI?#16 <{#15 ~1 ul-CommonTransChInfo:UL-CommonTransChInfo-r4
    ul-AddReconfTransChInfoList:UL-AddReconfTransChInfoList-r7 #58 ul-DPCH-Info:UL-DPCH-Info-r7
    ul-EDCH-Information?UL-EDCH-Information-r7 dl-HSPDSCH-Information?DL-HSPDSCH-Information-r7
    dl-CommonInformation:DL-CommonInformation-r6
    dl-InformationPerRL-List:DL-InformationPerRL-List-r7 frequencyInfo:FrequencyInfo ~1} ~1>
    maxAllowedUL-TX-Power:-50..33}
HandoverToUTRANCommand-r8-IEs = {#22 ~1 #1 new-H-RNTI?#16 newPrimary-E-RNTI?#16
    newSecondary-E-RNTI?#16 ~1 <{#15 ~1 ul-CommonTransChInfo:UL-CommonTransChInfo-r4
    ul-AddReconfTransChInfoList:UL-AddReconfTransChInfoList-r8 #58 ul-DPCH-Info:UL-DPCH-Info-r7
    ul-EDCH-Information?UL-EDCH-Information-r8 dl-HSPDSCH-Information?DL-HSPDSCH-Information-r8
    dl-CommonInformation:DL-CommonInformation-r8
    dl-InformationPerRL-List:DL-InformationPerRL-List-r7 frequencyInfo:FrequencyInfo ~1} ~1>
    maxAllowedUL-TX-Power:-50..33}
HandoverToUTRANCommand = <{r3:{} HandoverToUTRANCommand-r3-IEs ~1} <{r4:{}
    HandoverToUTRANCommand-r4-IEs ~1} <{r5:{} HandoverToUTRANCommand-r5-IEs ~1} <{r6:{}
    HandoverToUTRANCommand-r6-IEs ?{v6b0ext:HandoverToUTRANCommand-v6b0ext-IEs ~1}} <{r7:{}
    HandoverToUTRANCommand-r7-IEs ~1} <{r8:{} HandoverToUTRANCommand-r8-IEs ~1} <{r9:{}
    HandoverToUTRANCommand-r8-IEs ~1} ~1>>>>>>>
"""
