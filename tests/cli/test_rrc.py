# SPDX-License-Identifier: GPL-2.0-only
"""`utractl rrc show` on messages of our own making. Expected values follow TS 25.331."""

import json

from harness import utractl
from harness import rrc_messages as rrc
from harness.rrc import Decoded, assert_has, numbered, run_show, show
from harness.rrc_messages import CONTINUE, HSPA_CALL, SPEECH_SETUP

ADD_200 = rrc.active_set_update(add=[(200, 9, 1)])
ADD_300 = rrc.active_set_update(add=[(300, 12, 2)])


def test_setup_gives_the_reference_channel():
    """TS 25.101 A.2.1 has 402 and 90 bits a frame, and gain factors of 8 and 15."""
    config, said = show(HSPA_CALL, "--upto", 1)
    assert_has(config, {
        "ue": "max-power=21",
        "dpch": "type=dpch, slot-format=0, power-offset=-80, preamble=3, doff=1536, dl-sf=128,"
                "scrambling-code=4242, scrambling-type=long, rate-matching=256 256",
        "power": "algorithm=1, step=2, dpc-mode=1, bler-target=1",
        "link.0": "scrambling-code=100, frame-offset=1536, code=9, set=0",
        "tfc.0": "bits=0 0, reference=3",
        "tfc.1": "bits=402 0, reference=3, beta-c=",
        "tfc.2": "bits=0 90, reference=3",
        "tfc.3": "bits=402 90, codes=1, beta-c=8, beta-d=15, reference=",
    })
    assert not {"hsdpa", "edch", "dtx", "drx", "tfc.4"} & set(config)
    assert "message 1 (rrcConnectionSetup): not handled: dl-DPCH-InfoCommon/positionFixed" in said
    assert "srb" not in said and "RNTI" not in said


def test_bits_follow_segmentation_and_coding():
    """TS 25.212 4.2, with no C/T field on a DCH that has one bearer or none."""
    channels = [rrc.uplink_dch(1, 10, [(8, [1]), (336, [4, 16])], "turbo", 100, 16),
                rrc.uplink_dch(2, 80, [(0, [1]), (336, [2])], "half", 200, 8)]
    tfcs = [rrc.tfc(0, (15, 9)), rrc.tfc(1), rrc.tfc(5)]
    config, _ = show(rrc.connection_setup(channels, tfcs, [1, 2, 3]))
    assert_has(config, {
        # 24 bits are filled to 40; a lone CRC is coded too.
        "tfc.0": f"bits={3 * 40 + 12} {2 * (8 + 8) // 8}",
        "tfc.1": f"bits={3 * 4 * 352 + 12} 4",
        # 5632 and 688 bits make two code blocks each.
        "tfc.2": f"bits={2 * (3 * 2816 + 12)} {2 * 2 * (344 + 8) // 8}",
    })


def test_bearer_setup_moves_to_hspa():
    config, _ = show(HSPA_CALL)
    assert_has(config, {
        "ue": "max-power=21",
        "dpch": "type=f-dpch, slot-format=4, power-offset=-90, doff=1536, rate-matching=",
        "power": "algorithm=2, dpc-mode=1, tpc-error-target=3, bler-target=",
        "link.0": "scrambling-code=100, frame-offset=1536, code=7, f-dpch-format=3",
        "hsdpa": f"h-rnti={0xbeef}, scch-codes=2 3, power-offset=7.5, cqi-cycle=16, cqi-repeat=2,"
                 "delta-cqi=4, delta-ack=7, delta-nack=3, ack-repeat=2, harq-preamble=on,"
                 "qam64=off, serving-link=0",
        "edch": "tti=2, table=0, delta-ec=6, reference=5:9 60:20, max-codes=2xsf2,"
                "puncture-limit=0.64, min-gain=8, interpolation=off",
        "dtx": "cycle-1=8, cycle-2=16, mac-cycle=8, inactivity=32, long-preamble=2, burst-1=1,"
               "burst-2=2, cqi-timer=infinity, enabling-delay=2, offset=3",
        "drx": "cycle=4, inactivity=16, grant-inactivity=4, grant-monitoring=on",
    })
    assert numbered(config, "tfc") == []


def test_links_keep_their_index_and_the_serving_link_follows_its_cell():
    config, _ = show(HSPA_CALL + ADD_200 + ADD_300
                     + rrc.active_set_update(add=[(400, 15, 3)], remove=[100], serving=300))
    assert numbered(config, "link") == [1, 2, 3]
    assert_has(config, {"link.1": "scrambling-code=200, frame-offset=2304, set=1",
                        "link.2": "scrambling-code=300, frame-offset=3072, set=2",
                        "link.3": "scrambling-code=400", "hsdpa": "serving-link=2"})
    assert "edch" in config and "dtx" in config


def test_a_list_of_known_cells_changes_only_what_it_names():
    change = rrc.physical_reconfiguration(
        dl_InformationPerRL_List=[rrc.radio_link(200, True), rrc.radio_link(100, False)])
    config, _ = show(HSPA_CALL + ADD_200 + ADD_300 + change)
    assert numbered(config, "link") == [0, 1, 2]
    assert_has(config, {"link.1": "frame-offset=2304, code=7", "hsdpa": "serving-link=1"})


def test_hard_handover_replaces_the_active_set():
    """TS 25.331 8.3.5.1.2: DOFF follows an F-DPCH that starts 256 chips after it."""
    handover = rrc.physical_reconfiguration(
        dl_CommonInformation=rrc.fractional_common(10),
        dl_InformationPerRL_List=[rrc.radio_link(300, True, rrc.fractional_dpch(21, 0))])
    config, _ = show(HSPA_CALL + ADD_200 + handover)
    assert numbered(config, "link") == [0]
    assert_has(config, {"link.0": "scrambling-code=300", "dpch": f"doff={10 * 512 + 256}"})


def test_changes_show_the_delta_rules_of_dtx():
    log = (HSPA_CALL + rrc.physical_reconfiguration()
           + rrc.physical_reconfiguration(timing=rrc.new_timing(2, 3))
           + rrc.physical_reconfiguration(dtx_drx_Info=rrc.dtx_drx(drx=False))
           + rrc.physical_reconfiguration(timing=None)
           + rrc.physical_reconfiguration(rrc_StateIndicator="cell-FACH", timing=None))
    lines = utractl("-j", "rrc", "show", "-", "--changes", input=log).stdout.splitlines()
    changes = [{(change["section"], change.get("key")): change["to"]
                for change in json.loads(line)["changes"]} for line in lines]
    assert changes[2] == {}
    assert list(changes[3]) == [("dtx", "timing-id")]
    assert changes[4] == {("drx", None): "removed"}
    assert changes[5] == {("dtx", None): "removed", ("dpch", "slot-format"): "1"}
    assert all(changes[6][name, None] == "removed" for name in ("link.0", "hsdpa", "edch"))


def test_a_bad_message_is_named_and_changes_nothing():
    truncated = ADD_200[:-7] + "\n"
    spare_cycle = rrc.physical_reconfiguration(
        timing=None, dl_HSPDSCH_Information=rrc.hs_pdsch("spare3"))
    stranger = rrc.physical_reconfiguration(
        timing=None, dl_InformationPerRL_List=[rrc.radio_link(77, True)])
    # An active set update: later-than-r3, a transaction, and then past every critical extension
    future = f"dl.dcch {0b0_00000_1_00_1111111:04x}80\n"
    config, said = show(HSPA_CALL + truncated + spare_cycle + stranger + future + ADD_300)
    assert "message 6 (activeSetUpdate) is skipped: it is of a later release" in said
    assert "message 3 is skipped: it is truncated" in said
    assert "message 4 (physicalChannelReconfiguration) is skipped: feedback-cycle" in said
    assert "message 5 (physicalChannelReconfiguration) is skipped: cell 77" in said
    assert numbered(config, "link") == [0, 1]
    assert_has(config, {"link.1": "scrambling-code=300", "hsdpa": "cqi-cycle=16",
                        "dtx": "cycle-1=8"})


def test_an_invalid_result_is_refused_with_its_rule(tmp_path):
    text = (HSPA_CALL + rrc.physical_reconfiguration(dtx_drx_Info=rrc.dtx_drx(cycle_2=5))
            + rrc.common_release(0))
    log = Decoded(text, tmp_path)
    assert "message 3 (physicalChannelReconfiguration) leaves a configuration that" in log.said
    result = run_show(text, "--upto", 3, status=1, env=log.env)
    assert "after message 3 is not valid" in result.stderr and "cycle-2" in result.stderr
    assert result.stdout == ""


def test_a_log_that_starts_in_mid_connection_says_so(tmp_path):
    """Only the DTX information tells the TTI of the E-DCH here."""
    log = Decoded(ADD_200 + rrc.physical_reconfiguration(
        dtx_drx_Info=rrc.dtx_drx(), ul_EDCH_Information=rrc.EDCH,
        dl_InformationPerRL_List=[rrc.radio_link(200, True)]), tmp_path)
    assert_has(log.after(1), {"link.0": "scrambling-code=200", "dpch": "type=f-dpch", "dtx": None})
    assert_has(log.after(2), {"edch": "tti=2", "dtx": "cycle-1=8"})
    assert "mid-connection" in log.said and "E-HICH is unknown" in log.said


def test_what_is_for_other_terminals_is_skipped():
    log = (rrc.connection_request(2) + SPEECH_SETUP + rrc.connection_request(1) + SPEECH_SETUP
           + rrc.common_release(1) + rrc.first_segment(5) + rrc.common_release(0))
    result = utractl("rrc", "show", "-", "--changes", input=log)
    taken = [line.split()[1] for line in result.stdout.splitlines() if line.startswith("message")]
    assert taken == ["1:", "3:", "4:", "7:"]
    assert "link.0 removed" in result.stdout.split("message 7")[1]
    assert result.stderr.count("is skipped: it is for another terminal") == 2
    assert "message 6 has a segment of SIB5" in result.stderr


def test_a_log_of_the_downlink_alone_keeps_to_the_connection_in_use(tmp_path):
    """The last setup heard is the terminal's own. Its TMSI lasts into another location area."""
    log = Decoded(rrc.speech_setup(tmsi=2) + HSPA_CALL + rrc.speech_setup(tmsi=3)
                  + rrc.speech_setup(area=7), tmp_path)
    assert "message 2 (rrcConnectionSetup): it replaces a connection" in log.said
    assert "message 4 (rrcConnectionSetup) is skipped: it is for another terminal" in log.said
    assert "dtx" in log.after(4) and log.after(5) == log.after(1)


def test_repeats_failures_and_other_uplink_messages(tmp_path):
    def answer(name, transaction):
        return rrc.line("ul.dcch", **{name: dict(rrc_TransactionIdentifier=transaction)})

    retime = rrc.physical_reconfiguration(timing=rrc.new_timing(2, 3))
    handover = rrc.physical_reconfiguration(
        rrc_TransactionIdentifier=2, dl_CommonInformation=rrc.fractional_common(10),
        dl_InformationPerRL_List=[rrc.radio_link(300, True, rrc.fractional_dpch(20, 0))])
    log = Decoded(HSPA_CALL + retime + retime + answer("physicalChannelReconfigurationComplete", 0)
                  + rrc.order("downlinkDirectTransfer", 3, nas_Message=[0x05, 0x21]) + handover
                  + answer("physicalChannelReconfigurationFailure", 2) + ADD_200
                  + rrc.line("ul.ccch", cellUpdate={}), tmp_path)
    assert "message 4 (physicalChannelReconfiguration) is skipped: it repeats message 3" in log.said
    assert "2 of 10 messages do not configure layer 1" in log.said
    assert log.after(6) == log.after(3)
    assert_has(log.after(8), {"link.0": "scrambling-code=100", "sync": "handover=revert"})
    assert_has(log.after(9), {"link.1": "scrambling-code=200", "sync": "handover=normal"})
    assert_has(log.after(10), {"ue": "state=cell-fach", "link.0": None})


def test_mimo_and_secondary_cells_end_unless_they_continue(tmp_path):
    """The categories are those of TS 25.306 table 5.1a."""
    start = dict(mimoOperation="start", mimoN_M_Ratio="mnm3-4")
    go_on = dict(mimoOperation="continue")
    cell = rrc.secondary_cell(secondaryCellMIMOparameters=dict(newConfiguration={}))
    log = Decoded(HSPA_CALL + "".join(rrc.physical_reconfiguration(**elements) for elements in [
        dict(release=7, mimoParameters=start),
        dict(release=8, mimoParameters=go_on,
             dl_HSPDSCH_Information=rrc.hs_pdsch(dl_64QAM_Configured="true"),
             v890ext=dict(dl_HSPDSCH_Information={})),
        dict(release=9, mimoParameters=go_on, dl_SecondaryCellInfoFDD=cell),
        dict(release=8, dl_SecondaryCellInfoFDD=CONTINUE),
        dict(release=8, dl_HSPDSCH_Information=rrc.hs_pdsch()),
    ]), tmp_path)
    mimo = "mimo=on, mimo-n=3, mimo-m=4"
    for number, (category, hsdpa, cell) in enumerate([
            (16, mimo, None), (20, mimo + ", qam64=on", None), (28, mimo, "mimo=on"),
            (24, "mimo=off", "mimo=off, h-rnti=77"), (10, "qam64=off", None)], 3):
        assert_has(log.after(number), {"ue": f"hs-category={category}", "hsdpa": hsdpa,
                                       "cell.1": cell})


def test_delta_rules_of_release_99(tmp_path):
    def change(name="physicalChannelReconfiguration", **elements):
        return rrc.order(name, 3, **elements)

    gaps = dict(tgp_SequenceList=[rrc.gap_sequence(1, 8)])
    replacement = dict(tfcsRemoval=[dict(tfci=1)], tfcsAdd=rrc.tfc_list([rrc.tfc(1, (5, 15))]))
    log = Decoded(
        SPEECH_SETUP
        + change(ul_DPCH_Info=rrc.uplink_dpch(numberOfFBI_Bits=2),
                 dl_CommonInformation=rrc.downlink_dpch(
                     None, "maintain", dpch_CompressedModeInfo=gaps,
                     dummy=dict(s_Field="e2bits", codeWordSet="shortCWS")),
                 dl_InformationPerRL_List=[rrc.dpch_link(100, 6, dummy="ssdt-id-c")],
                 v690ext=dict(postVerificationPeriod="true", timingMaintainedSynchInd="false"))
        + change("radioBearerReconfiguration",
                 dl_InformationPerRL_List=[dict(primaryCPICH_Info=rrc.cpich(0))],
                 ul_CommonTransChInfo=dict(ul_TFCS=dict(
                     normalTFCI_Signalling=dict(replacement=replacement))))
        + change("radioBearerRelease", rb_InformationReleaseList=[4])
        + change(dl_CommonInformation=rrc.downlink_dpch(dummy=dict(codeWordSet="ssdtOff"))),
        tmp_path)
    assert_has(log.after(2), {"dpch": "slot-format=5", "ssdt": "s-field=2, code-length=short",
                              "link.0": "ssdt-id=c",
                              "sync": "post-verification=on, handover=timing-maintained"})
    # The cell that the message has to name is no link.
    assert_has(log.after(3), {"link.0": "scrambling-code=100", "link.1": None,
                              "tfc.1": "bits=402 0, beta-c=5", "gap.0": "active=on",
                              "sync": "post-verification=off, handover=normal"})
    # With one bearer left on it, a DCH loses its C/T field.
    assert_has(log.after(4), {"tfc.1": f"bits={3 * (240 + 16 + 8) // 2} 0"})
    # 8.6.6.15: new timing stops the gaps.
    assert_has(log.after(5), {"gap.0": "active=off", "ssdt": None, "link.0": "ssdt-id="})


def test_handover_to_a_default_configuration():
    """TS 25.331 8.3.6.3: DOFF is (S-RNTI 2 mod 600) * 512."""
    link = dict(primaryCPICH_Info=rrc.cpich(33), dl_DPCH_InfoPerRL=dict(
        dl_ChannelisationCode=dict(sf_AndCodeNumber=dict(sf128=12))))
    handover = rrc.order(
        "handoverToUTRANCommand", 3, new_U_RNTI=dict(s_RNTI_2=700), preconfiguration=dict(
            preConfigMode=dict(defaultConfig=dict(defaultConfigIdentity=3)),
            ul_DPCH_Info=dict(ul_DPCH_PowerControlInfo=dict(dpcch_PowerOffset=-20),
                              reducedScramblingCodeNumber=321),
            dl_InformationPerRL_List=[link], frequencyInfo=dict(uarfcn_DL=10600)))
    config, said = show(handover + rrc.common_release(0))
    assert_has(config, {
        "ue": "state=cell-dch, uarfcn=10600", "tfc.0": None,
        "dpch": "power-offset=-78, scrambling-code=321, dl-sf=128, doff=51200",
        "link.0": f"scrambling-code=33, code=12, frame-offset={51200 - 38400}"})
    assert "not handled: preconfiguration/preConfigMode" in said and "[tfc] is left out" in said
