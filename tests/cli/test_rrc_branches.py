# SPDX-License-Identifier: GPL-2.0-only
"""Every message that configures a dedicated channel, in every branch from r3 to r9.

Each carries all that its release has for layer 1, so each release's spelling is met.
"""

import pytest

from harness import rrc_messages as rrc
from harness.rrc import Decoded, assert_has, numbered
from harness.rrc_messages import SPEECH_SETUP

RELEASES = range(3, 10)
SETUP, HANDOVER = "rrcConnectionSetup", "handoverToUTRANCommand"
PHYSICAL = "physicalChannelReconfiguration"
# What no parameter takes, and what these messages cannot leave out
NOT_HANDLED = {"dl-CommonTransChInfo", "tfs-SignallingMode", "powerOffsetPilot-pdpdch",
               "positionFixedOrFlexible", "tfci-Existence", "scramblingCodeType"}


def dch_order(name, release):
    """A hard handover to cell 200, with a DPCH and one DCH. Returns it and what it should give."""
    link = rrc.dpch_link(200, 14, 1, closedLoopTimingAdjMode="slot2")
    elements = dict(
        frequencyInfo=dict(uarfcn_DL=10700), maxAllowedUL_TX_Power=10 + release,
        ul_DPCH_Info=rrc.uplink_dpch(-30, numberOfFBI_Bits=1),
        dl_CommonInformation=rrc.downlink_dpch(
            7, tx_DiversityMode="closedLoopMode1",
            dpch_CompressedModeInfo=dict(tgp_SequenceList=[rrc.gap_sequence(2, 50)])),
        dl_InformationPerRL_List=[link])
    expected = {
        "ue": f"state=cell-dch, uarfcn=10700, max-power={10 + release}",
        "dpch": "type=dpch, slot-format=2, power-offset=-60, preamble=3, doff=3584, dl-sf=128,"
                "scrambling-code=4242",
        "power": "algorithm=1, step=2, dpc-mode=1",
        "link.0": "scrambling-code=200, frame-offset=3584, code=9, set=1, closed-loop=on,"
                  "closed-loop-timing=2",
        "link.1": None,
        "tx-diversity": "mode=1",
        "gap.1": "active=on, tgcfn=50, tgprc=9, tgsn=4, tgl1=7, tgl2=3, tgd=45, tgpl=12, rpp=1,"
                 "itp=1, direction=both, dl-method=scheduling, frame-type=b, delta-sir1=1.5,"
                 "delta-sir-after1=0.7, delta-sir2=0.4, delta-sir-after2=",
    }
    if name != PHYSICAL:
        # Where the speech call goes on, DCH 9 is the second of two. A release takes one of its
        # two bearers, and with that the C/T field.
        fresh = name in (SETUP, HANDOVER)
        header = 0 if fresh or name == "radioBearerRelease" else 4
        elements.update(
            ul_AddReconfTransChInfoList=[rrc.uplink_dch(9, 10, [(336, [0, 2])], "turbo", 140, 16)],
            ul_CommonTransChInfo=dict(ul_TFCS=rrc.tfcs_of(
                [rrc.tfc(0), rrc.tfc(1 if fresh else 2, (11, 15))])))
        bits = ("" if fresh else "0 ") + str(3 * 2 * (336 + header + 16) + 12)
        expected.update({"tfc.0": "reference=1", "tfc.1": f"bits={bits}, beta-c=11", "tfc.2": None})
    if release == 5 and name not in (SETUP, HANDOVER):
        link.update(servingHSDSCH_RL_indicator=1)
        elements.update(new_H_RNTI=55, dl_HSPDSCH_Information=rrc.hs_pdsch("fc20"))
        expected.update(hsdpa="h-rnti=55, scch-codes=2 3, cqi-cycle=20, delta-cqi=4")
    return rrc.order(name, release, **elements), expected


def later_features(name, release):
    """What releases 7 to 9 add"""
    elements, expected = {}, {}
    if release >= 7:
        elements.update(dtx_drx_TimingInfo=dict(timing=rrc.new_timing(4, 5)),
                        dtx_drx_Info=rrc.dtx_drx())
        expected.update(dtx="cycle-1=8, cycle-2=16, enabling-delay=4, offset=5", drx="cycle=4")
    if release >= 8:
        elements.update(dl_SecondaryCellInfoFDD=rrc.secondary_cell())
        expected["cell.1"] = ("uarfcn=10725, scrambling-code=101, h-rnti=77, scch-codes=8 9,"
                              "power-offset=5.5, qam64=on")
    if release in (7, 8):
        elements.update(hs_scch_LessInfo=dict(hs_scchLessOperation=dict(newOperation=dict(
            hs_pdsch_CodeIndex=4, hs_scch_LessTFS=[
                dict(hs_scch_LessTFSI=30), dict(hs_scch_LessTFSI=60,
                                                hs_scch_LessSecondCodeSupport=1)]))))
        expected["scch-less"] = "code=4, sizes=30 60, second-code=0 1"
    if release == 9 and name != SETUP:
        link = dict(primaryCPICH_Info=rrc.cpich(101), **rrc.E_AGCH, **rrc.edch_control(30),
                    dl_FDPCHInfoPerRL_SecULFreq=rrc.fractional_dpch(8, 1))
        elements.update(ul_SecondaryCellInfoFDD=dict(newConfiguration=dict(
            secondaryServingEDCHCell_Info=dict(primary_E_RNTI=88),
            secondaryEDCH_Info_Common=dict(
                frequencyInfo=dict(uarfcn_DL=10725), scramblingCodeNumber=999, pc_Preamble=2,
                dpcchPowerOffset_SecondaryULFrequency=3),
            dl_InformationPerSecondaryRL_List=[link])))
        expected.update({
            # Band I: the uplink is 190 MHz lower.
            "secondary-uplink": f"uarfcn={10725 - 5 * 190}, scrambling-code=999, preamble=2,"
                                "backoff=3, e-agch-code=44, primary-e-rnti=88",
            "secondary-link.0": "scrambling-code=101, frame-offset=2048, set=1, code=7,"
                                "f-dpch-format=3, e-hich-signature=30, e-rgch-signature=31"})
    return elements, expected


def hspa_order(name, release):
    """A hard handover to cell 300, with F-DPCH, HS-DSCH and E-DCH"""
    elements, expected = later_features(name, release) if name != HANDOVER else ({}, {})
    identities = dict(new_H_RNTI=66, newPrimary_E_RNTI=67, newSecondary_E_RNTI=68)
    if name == HANDOVER and release == 6:
        identities = dict(v6b0ext=dict(ue_hspa_identities=identities))
    if name != PHYSICAL:
        elements.update(ul_AddReconfTransChInfoList=[rrc.EDCH_CHANNEL])
    late = release >= 7
    elements.update(
        identities, frequencyInfo=dict(uarfcn_DL=10700), ul_DPCH_Info=rrc.UPLINK_WITHOUT_DPDCH,
        ul_EDCH_Information=rrc.EDCH, dl_CommonInformation=rrc.fractional_common(9),
        dl_HSPDSCH_Information=rrc.hs_pdsch("fc8", dl_64QAM_Configured="true" if late else None),
        dl_InformationPerRL_List=[rrc.radio_link(
            300, True, rrc.fractional_dpch(18, 2, 5 if late else None), **rrc.E_AGCH,
            **rrc.edch_control(14))])
    expected.update({
        "dpch": "type=f-dpch, power-offset=-90, doff=4608",
        "power": "algorithm=2, tpc-error-target=3",
        "link.0": f"scrambling-code=300, frame-offset=4608, code=7, f-dpch-format={5 * late},"
                  "set=2, e-hich-code=5, e-hich-signature=14, e-rgch-signature=15,"
                  "rg-combination=2",
        "hsdpa": "h-rnti=66, cqi-cycle=8, cqi-repeat=2, power-offset=7.5, delta-ack=7,"
                 f"delta-nack=3, ack-repeat=2, harq-preamble=on, qam64={'on' if late else 'off'}",
        "edch": "tti=2, harq-offset=2, delta-ec=6, reference=5:9 60:20, max-codes=2xsf2,"
                "puncture-limit=0.64, e-agch-code=44, primary-e-rnti=67, secondary-e-rnti=68",
        "tfc.0": None,
    })
    return rrc.order(name, release, **elements), {"dtx": None, **expected}


def check(cases, directory):
    """Each case is the lines before a message, the message, and what it should give."""
    log = Decoded("".join(before + message for before, message, _ in cases), directory)
    number = 0
    for before, _, expected in cases:
        number += before.count("\n") + 1
        assert_has(log.after(number), expected)
    assert "skipped" not in log.said and "not valid" not in log.said
    assert {line.split()[-1].split("/")[-1] for line in log.said.splitlines()
            if "not handled" in line} <= NOT_HANDLED
    return log


@pytest.mark.parametrize("name", [
    SETUP, HANDOVER, "radioBearerSetup", "radioBearerReconfiguration", "radioBearerRelease",
    "transportChannelReconfiguration", PHYSICAL, "cellUpdateConfirm"])
def test_a_message_in_every_branch(name, tmp_path):
    idle = name in (SETUP, HANDOVER) and rrc.order("rrcConnectionRelease", 3)
    cases = [(idle or SPEECH_SETUP, *dch_order(name, release)) for release in RELEASES]
    cases += [(idle or rrc.HSPA_CALL, *hspa_order(name, release)) for release in RELEASES[3:]]
    check(cases, tmp_path)


def active_set_order(release):
    """Cell 200 comes, takes over as serving cell, and cell 100 goes."""
    elements, expected = later_features("activeSetUpdate", release)
    cell = dict(primaryCPICH_Info=rrc.cpich(200))
    return rrc.order(
        "activeSetUpdate", release, maxAllowedUL_TX_Power=12, new_H_RNTI=66, newPrimary_E_RNTI=67,
        rl_AdditionInformationList=[dict(cell, dl_FDPCH_InfoPerRL=rrc.fractional_dpch(9, 1, None),
                                         **rrc.edch_control(14))],
        rl_RemovalInformationList=[rrc.cpich(100)],
        serving_HSDSCH_CellInformation=dict(
            cell, deltaACK=1, deltaNACK=2, dl_hspdsch_Information=rrc.hs_pdsch("fc4"),
            harqInfo=dict(numberOfProcesses=6 if release == 6 else "n6")),
        e_dch_ReconfigurationInfo=dict(e_DCH_RL_InfoNewServingCell=dict(
            cell, e_AGCH_Information=dict(e_AGCH_ChannelisationCode=45),
            e_DPCCH_DPCCH_PowerOffset=2, reference_E_TFCIs=rrc.references((7, 8)))),
        **elements), {
        "ue": "max-power=12", "link.0": None, "dtx": None,
        "link.1": "scrambling-code=200, frame-offset=2304, set=1, e-hich-signature=14",
        "hsdpa": "serving-link=1, h-rnti=66, delta-ack=1, delta-nack=2, harq-preamble=off,"
                 "cqi-cycle=4, harq-processes=6",
        "edch": "serving-link=1, primary-e-rnti=67, e-agch-code=45, delta-ec=2, reference=7:8",
        **expected}


def test_active_set_update_in_every_branch(tmp_path):
    """It has no r4 or r5, whose elements are in extensions of r3."""
    early = rrc.order("activeSetUpdate", 3, rl_AdditionInformationList=[rrc.dpch_link(200, 9, 1)],
                      v590ext=dict(dpc_Mode="singleTPC"))
    cases = [(SPEECH_SETUP, early, {"link.0": "scrambling-code=100", "power": "dpc-mode=0",
                                    "link.1": "scrambling-code=200, frame-offset=2304, code=9"})]
    cases += [(rrc.HSPA_CALL, *active_set_order(release)) for release in RELEASES[3:]]
    check(cases, tmp_path)


def test_measurement_control_and_release_in_every_branch(tmp_path):
    """A measurement control has no r5."""
    sequences = dict(tgp_SequenceList=[rrc.gap_sequence(1, 8), rrc.gap_sequence(6)])
    setup = rrc.speech_setup(
        dl_CommonInformation=rrc.downlink_dpch(dpch_CompressedModeInfo=sequences))
    stop = rrc.gap_status(1)
    cases = [(setup, rrc.measurement_control(release, stop, rrc.gap_status(6, release)),
              {"gap.0": "active=off, tgl1=7", "gap.5": f"active=on, tgcfn={release}, tgl1=7"})
             for release in (3, 4, 6, 7, 8, 9)]
    idle = {"ue": "state=idle", "link.0": None, "tfc.0": None, "gap.0": None}
    cases += [(setup, rrc.order("rrcConnectionRelease", release, channel), idle)
              for release, channel in ((3, "dl.dcch"), (4, "dl.dcch"), (3, "dl.ccch"),
                                       (4, "dl.ccch"), (5, "dl.ccch"))]
    cases += [(setup, rrc.order("cellUpdateConfirm", release, "dl.ccch",
                                rrc_StateIndicator="cell-PCH"), {"ue": "state=cell-pch"})
              for release in RELEASES]
    assert numbered(check(cases, tmp_path).after(1), "gap") == [0, 5]
