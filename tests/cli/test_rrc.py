# SPDX-License-Identifier: GPL-2.0-only
"""`utractl rrc show` on messages of our own making. Expected values follow TS 25.331."""

import json

import pytest

from harness import utractl
from harness import rrc_messages as rrc
from harness.rrc import assert_has, numbered, show
from harness.rrc_messages import HSPA_CALL, SPEECH_SETUP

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
        links=[rrc.radio_link(200, True), rrc.radio_link(100, False)])
    config, _ = show(HSPA_CALL + ADD_200 + ADD_300 + change)
    assert numbered(config, "link") == [0, 1, 2]
    assert_has(config, {"link.1": "frame-offset=2304, code=7", "hsdpa": "serving-link=1"})


def test_hard_handover_replaces_the_active_set():
    """TS 25.331 8.3.5.1.2: DOFF follows an F-DPCH that starts 256 chips after it."""
    handover = rrc.physical_reconfiguration(
        common=rrc.initialise_timing(10),
        links=[rrc.radio_link(300, True, rrc.fractional_dpch(21, 0))])
    config, _ = show(HSPA_CALL + ADD_200 + handover)
    assert numbered(config, "link") == [0]
    assert_has(config, {"link.0": "scrambling-code=300", "dpch": f"doff={10 * 512 + 256}"})


def test_changes_show_the_delta_rules_of_dtx():
    log = (HSPA_CALL + rrc.physical_reconfiguration()
           + rrc.physical_reconfiguration(timing=rrc.new_timing(2, 3))
           + rrc.physical_reconfiguration(patterns=rrc.dtx_drx(drx=False))
           + rrc.physical_reconfiguration(timing="")
           + rrc.physical_reconfiguration(state=rrc.CELL_FACH, timing=""))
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
    spare_cycle = rrc.physical_reconfiguration(timing="", hs=rrc.hs_pdsch(cycle=13))
    stranger = rrc.physical_reconfiguration(timing="", links=[rrc.radio_link(77, True)])
    config, said = show(HSPA_CALL + truncated + spare_cycle + stranger + ADD_300)
    assert "message 3 is skipped: it is truncated" in said
    assert "message 4 (physicalChannelReconfiguration) is skipped: feedback-cycle" in said
    assert "message 5 (physicalChannelReconfiguration) is skipped: cell 77" in said
    assert numbered(config, "link") == [0, 1]
    assert_has(config, {"link.1": "scrambling-code=300", "hsdpa": "cqi-cycle=16",
                        "dtx": "cycle-1=8"})


def test_an_invalid_result_is_refused_with_its_rule():
    log = HSPA_CALL + rrc.physical_reconfiguration(patterns=rrc.dtx_drx(cycle_2=5))
    result = utractl("rrc", "show", "-", input=log, status=1)
    assert "after message 3 is not valid" in result.stderr and "cycle-2" in result.stderr
    assert result.stdout == ""


def test_a_log_that_starts_in_mid_connection_says_so():
    config, said = show(ADD_200)
    assert_has(config, {"link.0": "scrambling-code=200", "dpch": "type=f-dpch"})
    assert "mid-connection" in said


def test_what_is_for_other_terminals_is_skipped():
    log = (rrc.connection_request(2) + SPEECH_SETUP + rrc.connection_request(1) + SPEECH_SETUP
           + rrc.common_release(1) + rrc.first_segment(5) + rrc.common_release(0))
    result = utractl("rrc", "show", "-", "--changes", input=log)
    taken = [line.split()[1] for line in result.stdout.splitlines() if line.startswith("message")]
    assert taken == ["1:", "3:", "4:", "7:"]
    assert "link.0 removed" in result.stdout.split("message 7")[1]
    assert result.stderr.count("is skipped: it is for another terminal") == 2
    assert "message 6 has a segment of SIB5" in result.stderr


def test_a_file_as_people_save_it(tmp_path):
    channel, digits = SPEECH_SETUP.split()
    spaced = " ".join("0x" + digits[at:at + 2].upper() for at in range(0, len(digits), 2))
    log = tmp_path / "a log; of $ours.hex"
    log.write_bytes(f"# title\r\n\r\n  {channel.upper()}\t{spaced} # setup\r\n".encode("utf-16"))
    assert show(log) == show(SPEECH_SETUP)


@pytest.mark.parametrize("text, cause", [
    ("\ndl.dcc 00\n", "stdin:2: 'dl.dcc' is not a channel such as dl.dcch; did you mean"),
    ("dl.dcch 123\n", "stdin:1: an odd number of hex digits"),
    ("dl.dcch 12zz\n", "stdin:1: 'zz' is not hexadecimal"),
    ("dl.dcch\n", "stdin:1: the channel must be followed"),
    ("dl.dcch " + "00" * 16385, "at most 16384 octets"),
    ("# nothing\n", "no usable RRC message"),
], ids=["channel", "odd", "digit", "bare", "long", "empty"])
def test_bad_input_is_refused(text, cause):
    result = utractl("rrc", "show", "-", input=text, status=1)
    assert cause in result.stderr and result.stdout == ""


def test_missing_tshark_gets_one_line(tmp_path):
    result = utractl("rrc", "show", "-", input=HSPA_CALL, status=1, env={"PATH": str(tmp_path)})
    assert len(result.stderr.splitlines()) == 1 and "install the package tshark" in result.stderr


@pytest.mark.parametrize("words", ["", "list x", "show", "show a b", "show a --upto -1"])
def test_wrong_usage(words):
    assert utractl("rrc", *words.split(), status=2).stdout == ""
