# SPDX-License-Identifier: GPL-2.0-only
"""System information in `utractl rrc show`. Expected values follow TS 25.331."""

from harness import rrc_messages as rrc
from harness.rrc import Decoded, assert_has, show

PRACH = {
    "prach": "signatures=4 5 6 7 8 9 10 11, sub-channels=0 1 2 3 4 5 6 7, available-sf=64,"
             "scrambling-code=5, cpich-power=33, constant=-27, ramp-step=2, retrans-max=20,"
             "aich-code=3, aich-timing=1, tti=20, pp-m=-2",
    # The indices count available signatures, and the mask repeats every 4 sub-channels.
    "asc.0": "signatures=5 6 7, sub-channels=0 3 4 7",
    "asc.1": "signatures=5 6 7, sub-channels=0 3 4 7",
    "asc.2": "signatures=10 11, sub-channels=1 5",
    # A CRC and a tail, at rate 1/2 over two frames
    "prach-tf.0": f"size=168, bits={168 + 16 + 8}, reference=1, pp-m=-2",
    "prach-tf.1": f"size=360, bits={360 + 16 + 8}, beta-c=10, beta-d=15, pp-m=1",
}


def enhanced_sib5(second_e_hich):
    """With HS-DSCH, paging and E-DCH outside CELL_DCH"""
    reception = dict(hs_scch_SystemInfo=dict(hS_SCCHChannelisationCodeInfo=[6]),
                     harq_SystemInfo=dict(numberOfProcesses=2),
                     common_H_RNTI_information=[500, 501, 502], bcchSpecific_H_RNTI=600)
    paging = dict(numberOfPcchTransmissions=3, transportBlockSizeList=[4, 9],
                  pich_ForHSDPASupportedPagingList=[
                      dict(hsdpa_AssociatedPichInfo=dict(channelisationCode256=20 + index,
                                                         pi_CountPerFrame="e72"),
                           hs_pdschChannelisationCode=1 + index) for index in range(5)])
    resources = [dict(s_offset=4, e_hich_Info=dict(channelisationCode=5, signatureSequence=1)),
                 dict(s_offset=6, e_hich_Info=second_e_hich)]
    edch = dict(prach_PreambleForEnhancedUplink=dict(availableSignatures=0xc000, e_ai_Indication=1,
                                                     powerOffsetPp_e=2),
                e_dch_TTI="tti2", **rrc.E_AGCH, **rrc.EDCH, additional_E_DCH_TransmitBackoff=3,
                common_E_DCH_ResourceInfoList=resources)
    return rrc.sib5(v770ext=dict(hs_dsch_CommonSystemInformation=reception,
                                 hs_dsch_PagingSystemInformation=paging),
                    v8d0ext=dict(commonEDCHSystemInfoFDD=edch))


def test_sib1_sib5_and_sib7(tmp_path):
    timers = rrc.line("si.sib1", ue_ConnTimersAndConstants=dict(t_312=6, n_313="s50", t_313=9),
                      cn_CommonGSM_MAP_NAS_SysInfo=[0, 1],
                      cn_DomainSysInfoList=[dict(cn_Type=dict(gsm_MAP=[0, 1]))],
                      v3a0ext=dict(ue_ConnTimersAndConstants=dict(n_312="s4")))
    ccch = dict(additionalPRACH_TF_and_TFCS_CCCH_IEs=dict(
        powerOffsetInformation=rrc.tfc(0, pp_m=3)["powerOffsetInformation"],
        dynamicTFInformationCCCH=dict(octetModeRLC_SizeInfoType2=dict(sizeType1=24))))
    log = Decoded(rrc.sib5() + rrc.sib7(-97) + timers + rrc.SPEECH_SETUP + rrc.common_release(0)
                  + rrc.sib5("e0", v690ext=dict(additionalPRACH_TF_and_TFCS_CCCH_List=[ccch])),
                  tmp_path)
    for number in 1, 4, 5:
        assert_has(log.after(number), PRACH)
    assert_has(log.after(5), {"prach": "ul-interference=-97", "ue": "state=idle",
                              "sync": "t312=6, n312=4, n313=50, t313=9, n315=1"})
    # With AICH timing 0 the mask has three bits.
    assert_has(log.after(6), {"asc.0": "sub-channels=0 3 6", "asc.2": "sub-channels=1 4 7",
                              "prach-tf.2": "size=240, reference=1, pp-m=3"})


def test_common_hs_dsch_and_e_dch(tmp_path):
    """TS 25.331 8.5.38 and 8.5.41: U-RNTI 19 picks H-RNTI 1 of three and PICH 4 of five."""
    setup = rrc.order("rrcConnectionSetup", 8, new_U_RNTI=dict(s_RNTI=19), new_H_RNTI=70,
                      newPrimary_E_RNTI=71, rrc_StateIndicator="cell-FACH")
    paged = rrc.order("physicalChannelReconfiguration", 8, rrc_StateIndicator="ura-PCH",
                      utran_DRX_CycleLengthCoeff=dict(drx_CycleLengthCoefficient=7))
    log = Decoded(enhanced_sib5(dict(channelisationCode=7, signatureSequence=3)) + setup + paged
                  + enhanced_sib5({}), tmp_path)
    assert_has(log.after(2), {
        "ue": "state=cell-fach", "hs-paging": None,
        "hsdpa": "h-rnti=70, common-h-rnti=501, bcch-h-rnti=600, scch-codes=6, harq-processes=2",
        "common-edch": "resources=2, s-offsets=4 6, signatures=14 15, e-ai=on, pp-e=2,"
                       "dpcch-only=3",
        "common-e-hich": "codes=5 7, signatures=1 3",
        "edch": "tti=2, reference=5:9 60:20, e-agch-code=44, primary-e-rnti=71"})
    assert_has(log.after(3), {
        "ue": "state=ura-pch", "hsdpa": "h-rnti=",
        "hs-paging": "cycle=128, pich-code=24, indicators=72, code=5, transmissions=3, sizes=4 9"})
    assert_has(log.after(4), {**PRACH, "common-edch": "resources=2", "common-e-hich": None})
    assert "message 4 (SysInfoType5): an E-HICH is not given in full" in log.said


def test_segments_are_put_together_and_lone_ones_named():
    block = enhanced_sib5(dict(channelisationCode=7, signatureSequence=3))
    first, *middle, last = rrc.segments(5, block)
    short = dict(sib_Type="systemInformationBlockType7",
                 sib_Data_variable=list(map(int, rrc.encode("SysInfoType7",
                                                            dict(ul_Interference=-99)))))
    config, said = show(last + first + middle[0] + "".join(middle)
                        + rrc.line("bcch.bch", payload=dict(completeSIB_List=[short]))
                        + last + first + last + rrc.first_segment(11))
    assert_has(config, PRACH)
    assert_has(config, {"prach": "ul-interference=-99", "common-e-hich": "signatures=1 3"})
    lone = [int(line.split()[2]) for line in said.splitlines() if "segment" in line]
    assert lone == [1, 8, 9, 10]
    assert "message 10 has a segment of SIB11" in said
