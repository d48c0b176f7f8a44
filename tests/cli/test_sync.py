# SPDX-License-Identifier: GPL-2.0-only
"""TS 25.214 4.3 and 5.1.2.2.1.1, with the supervision of TS 25.331 8.5.4 and 8.5.6.

A frame is judged when it ends, so its outcome shows in slot 0 of the next.
"""

import math

import pytest

from harness.play import each, events, merge, play, spells

FRAME = 15
SECOND = 1500
LINK = "[link.0]\nscrambling-code = 1\n"
OTHER = "[link.0]\nscrambling-code = 2\n"
DATA = "[tfc.0]\nbeta-c = 8\nbeta-d = 15\n"
DTX = LINK + """[dpch]
type = f-dpch
[hsdpa]
cqi-cycle = 0
[edch]
tti = 2
reference = 1:8
[dtx]
cycle-1 = 10
cycle-2 = 10
"""
MID_CALL = ("--power", -10)


def errors(**by_row):
    return {int(row[1:]): {"tpc_error": percent} for row, percent in by_row.items()}


def test_procedure_a_waits_40_ms_then_sends_the_preamble(tmp_path):
    config = LINK + DATA + "[dpch]\npower-offset = -88\npreamble = 2\n"
    trace = play(tmp_path, config, {0: {"rscp": -78.3}}, 120)
    assert events(trace) == [(0, "sync-start:procedure-a"), (60, "in-sync:quality"),
                             (60, "established:n312"), (60, "tx-on:n312")]
    assert spells(trace) == [(60, 120)]
    assert spells(trace, "beta_d") == [(90, 120)]
    # A tester's published example of the open loop
    assert trace[60]["dpcch_dbm"] == -9.7


def test_n312_counts_indications(tmp_path):
    trace = play(tmp_path, LINK + "[sync]\nn312 = 10\n", {}, 300)
    assert spells(trace) == [(13 * FRAME, 300)]


def test_t312_ends_establishment_and_a_new_configuration_restarts_it(tmp_path):
    trace = play(tmp_path, LINK, errors(n0=25, n1600=0), 1900, changes={1800: LINK})
    assert events(trace, "establishment-failure", "out-of-sync") == [
        (SECOND, "establishment-failure:t312")]
    assert spells(trace) == [(1860, 1900)]


def test_first_phase_reports_no_out_of_sync(tmp_path):
    trace = play(tmp_path, LINK, errors(n60=50), 400)
    assert events(trace, "out-of-sync") == [(60 + 17 * FRAME, "out-of-sync:quality")]


@pytest.mark.parametrize("error, sent", [(0, [(0, 300)]), (25, [(0, 60), (135, 300)])])
def test_post_verification(tmp_path, error, sent):
    config = LINK + DATA + "[sync]\npost-verification = on\n[dpch]\npreamble = 1\n"
    trace = play(tmp_path, config, errors(n0=error, n120=0), 300)
    assert spells(trace) == sent
    # The preamble is sent again when transmission resumes.
    assert spells(trace, "beta_d") == [(start + FRAME, end) for start, end in sent]


def bit_error_percent(ec_ior):
    """A TPC field's error rate, calibrated so that -26 dB is Qout's 30 %."""
    return round(50 * math.erfc(0.3708 * 10 ** ((ec_ior + 26) / 20)), 2)


def test_recalled_out_of_sync_timeline_of_34121(tmp_path):
    a, b, d, e, end = (5 * SECOND * i + SECOND for i in range(5))
    levels = {0: -16.6, a: -22, b: -28, d: -24, e: -18}
    stimulus = merge({n: {"tpc_error": bit_error_percent(level)} for n, level in levels.items()},
                     each(range(b + 300, e), tpc0=1))
    trace = play(tmp_path, LINK + "[sync]\nn313 = 200\nt313 = 15\n", stimulus, end, *MID_CALL)
    (_, off), (on, last) = spells(trace)
    assert b < off <= b + 300 and e < on <= e + 300 and last == end
    assert trace[on]["dpcch_dbm"] == trace[off - 1]["dpcch_dbm"] == -10


def test_qout_and_qin_are_judged_over_160_ms(tmp_path):
    trace = play(tmp_path, LINK, errors(n0=50, n450=0), 900, *MID_CALL)
    # Ten frames of 50 % in sixteen pass 30 %; six are under 20 %.
    assert events(trace) == [(150, "out-of-sync:quality"), (150, "tx-off:quality"),
                             (600, "in-sync:quality"), (600, "tx-on:quality")]


def test_under_dtx_the_window_is_240_slots_with_a_tpc_field(tmp_path):
    trace = play(tmp_path, DTX, errors(n0=50), 1500, *MID_CALL)
    # Six slots in 30 are sent, and 145 of 240 at 50 % pass 30 %.
    (off, _), = events(trace, "tx-off")
    assert abs(off - 145 * 30 / 6) <= 30


def test_frames_with_no_tpc_field_give_no_primitive(tmp_path):
    config = DTX.replace("cycle-2 = 10", "cycle-2 = 40") + "[sync]\nindications = all\n"
    trace = play(tmp_path, config, {}, 360, *MID_CALL)
    assert [n for n, _ in events(trace, "in-sync")] == [15, 120, 135, 240, 255]


def test_t313_runs_from_the_n313th_indication(tmp_path):
    trace = play(tmp_path, LINK + "[sync]\nn313 = 4\nt313 = 1\n", errors(n0=50, n1800=0), 2400,
                 *MID_CALL)
    assert events(trace, "radio-link-failure") == [
        (150 + 3 * FRAME + SECOND, "radio-link-failure:t313")]
    assert spells(trace) == [(0, 150)]


@pytest.mark.parametrize("n315, failures", [(20, 0), (100, 1)])
def test_n315_stops_t313(tmp_path, n315, failures):
    config = LINK + f"[sync]\nn313 = 4\nt313 = 1\nn315 = {n315}\n"
    trace = play(tmp_path, config, errors(n0=50, n450=0), 2400, *MID_CALL)
    assert len(events(trace, "radio-link-failure")) == failures


def test_twenty_bad_blocks_are_out_of_sync_but_leave_the_transmitter_on(tmp_path):
    stimulus = merge(each(range(5, 900, 30), crc_bad=1), {905: {"crc_good": 1}})
    trace = play(tmp_path, LINK, stimulus, 960, *MID_CALL)
    assert events(trace) == [(19 * 30 + FRAME, "out-of-sync:crc"), (915, "in-sync:quality")]
    assert spells(trace) == [(0, 960)]


def test_a_good_block_within_160_ms_keeps_the_crc_criterion_off(tmp_path):
    stimulus = merge({0: {"crc_good": 1}}, each(range(20, 300, 15), crc_bad=20))
    trace = play(tmp_path, LINK, stimulus, 300, *MID_CALL)
    assert events(trace) == [(17 * FRAME, "out-of-sync:crc")]


def test_r99_rule_freezes_then_turns_off(tmp_path):
    config = LINK + "[sync]\nfreeze-frames = 2\noff-frames = 4\n"
    stimulus = merge(errors(n0=50, n90=0), each(range(105), tpc0=0), {0: {"sir": 20}})
    trace = play(tmp_path, config, stimulus, 120, "--power", 0)
    assert events(trace) == [(30, "tx-frozen:frame-count"), (60, "tx-off:frame-count"),
                             (105, "tx-on:quality")]
    assert {row["dpcch_dbm"] for row in trace[29:60] + trace[105:]} == {-30}
    assert spells(trace[:60], "dl_tpc") == [(15, 60)]


def test_procedure_b_leaves_the_uplink_alone(tmp_path):
    both = LINK + "[link.1]\nscrambling-code = 2\nset = 1\n"
    trace = play(tmp_path, LINK, {}, 120, *MID_CALL,
                 changes={20: both, 50: "[link.1]\nscrambling-code = 2\n"})
    assert events(trace, "sync-start") == [(30, "sync-start:procedure-b")]
    assert {row["dpcch_dbm"] for row in trace} == {-10}


def test_timing_maintained_handover_has_no_procedure(tmp_path):
    trace = play(tmp_path, LINK, {}, 120, *MID_CALL,
                 changes={20: OTHER + "[sync]\nhandover = timing-maintained\n"})
    assert events(trace, "sync-start") == [(30, "sync-start:timing-maintained")]
    assert {row["dpcch_dbm"] for row in trace} == {-10}


@pytest.mark.parametrize("target", [OTHER, LINK + "[ue]\nuarfcn = 10700\n"])
def test_hard_handover_starts_from_the_open_loop(tmp_path, target):
    trace = play(tmp_path, LINK, {0: {"rscp": -72}}, 120, *MID_CALL, changes={20: target})
    assert spells(trace) == [(0, 30), (90, 120)]
    assert trace[90]["dpcch_dbm"] == -102 + 72


def test_failed_handover_reverts_to_the_old_power(tmp_path):
    stimulus = merge(each(range(3), tpc0=1), errors(n30=50, n1560=0))
    trace = play(tmp_path, LINK, stimulus, 1700, *MID_CALL,
                 changes={20: OTHER, 1560: LINK + "[sync]\nhandover = revert\n"})
    assert events(trace, "establishment-failure", "sync-start") == [
        (30, "sync-start:procedure-a"), (1530, "establishment-failure:t312"),
        (1560, "sync-start:revert")]
    assert spells(trace) == [(0, 30), (1620, 1700)]
    assert trace[1620]["dpcch_dbm"] == -7


def test_release_turns_the_transmitter_off(tmp_path):
    trace = play(tmp_path, LINK, {}, 60, *MID_CALL, changes={20: "[ue]\n"})
    assert events(trace, "tx-off") == [(30, "tx-off:released")]
    assert spells(trace) == [(0, 30)]
