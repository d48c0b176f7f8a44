# SPDX-License-Identifier: GPL-2.0-only
"""The downlink outer loops (TS 25.214 5.2.1.2.1.1), transmit timing (4.3.4) and gap events."""

import pytest

from harness.play import each, events, merge, play, spells

LINK = "[link.0]\n"
BLER = LINK + "[power]\nsir-target = 6\nbler-target = 10\n"
F_DPCH = LINK + "[dpch]\ntype = f-dpch\n[power]\nsir-target = 6\ntpc-error-target = 4\n"
MID_CALL = ("--power", -10)


def blocks(one_bad_in, count):
    return {30 * i + 29: {"crc_bad" if i % one_bad_in == 0 else "crc_good": 1}
            for i in range(count)}


@pytest.mark.parametrize("one_bad_in, least, most", [(10, -0.02, 0.02), (5, 4, 6), (20, -3, -2)])
def test_target_rests_only_at_the_target_bler(tmp_path, one_bad_in, least, most):
    trace = play(tmp_path, BLER, blocks(one_bad_in, 100), 3001, *MID_CALL)
    assert least <= trace[-1]["sir_target"] - 6 <= most


@pytest.mark.parametrize("percent, sign", [(1, -1), (4, 0), (8, 1)])
def test_target_rests_only_at_the_target_tpc_error_rate(tmp_path, percent, sign):
    trace = play(tmp_path, F_DPCH, {0: {"tpc_error": percent}}, 600, *MID_CALL)
    change = trace[-1]["sir_target"] - 6
    assert (change > 0) - (change < 0) == sign


@pytest.mark.parametrize("config, trouble",
                         [(BLER, blocks(1, 19)), (F_DPCH, {0: {"tpc_error": 15}})])
def test_target_does_not_rise_before_the_inner_loop_converges(tmp_path, config, trouble):
    trace = play(tmp_path, config, merge(trouble, {0: {"sir": 0}, 300: {"sir": 6}}), 570, *MID_CALL)
    assert {row["sir_target"] for row in trace[:300]} == {6}
    assert 6 < trace[-1]["sir_target"] <= 7.5


@pytest.mark.parametrize("lateness", [16, -16])
def test_timing_moves_a_quarter_chip_in_200_ms_at_most(tmp_path, lateness):
    trace = play(tmp_path, LINK, {0: {"lateness0": lateness}}, 1500, *MID_CALL)
    steps = [row["timing_step"] or 0 for row in trace]
    assert all(abs(sum(steps[n:n + 300])) <= 2 for n in range(1200))
    # TS 25.133 7.1.2: at least 233 ns a second, and a chip is 260 ns
    assert sum(steps) * lateness / 16 / 8 * 260 >= 233


def test_link_outside_148_chips_is_reported_once(tmp_path):
    stimulus = {n: {"lateness1": chips * 8}
                for n, chips in {0: 148, 150: 149, 300: 0, 450: -149}.items()}
    trace = play(tmp_path, LINK + "[link.1]\n", stimulus, 600, *MID_CALL)
    assert [n // 150 for n, _ in events(trace, "link-drift")] == [1, 3]


def gap(index, tgcfn, tgsn, tgpl, more=""):
    return f"[gap.{index}]\ntgcfn = {tgcfn}\ntgsn = {tgsn}\ntgl1 = 3\ntgpl = {tgpl}\n{more}\n"


def test_overlap_stops_the_higher_sequence(tmp_path):
    trace = play(tmp_path, LINK + gap(0, 0, 1, 4) + gap(1, 2, 9, 3), {}, 200, *MID_CALL)
    assert events(trace) == [(8 * 15, "gap-overlap")]
    assert [start for start, _ in spells(trace, "gap")] == [1, 39, 61, 84, 121, 181]


def test_finite_sequence_ends_and_reconfiguration_keeps_its_count(tmp_path):
    config = LINK + gap(0, 1, 4, 3, "tgprc = 3")
    trace = play(tmp_path, config, {}, 4200, *MID_CALL,
                 changes={70: config + "[power]\nstep = 2\n", 300: config})
    assert [start for start, _ in spells(trace, "gap")] == [19, 64, 109]
    assert events(trace, "gap-end") == [(150, "gap-end")]


def test_lost_slots_count_as_absent_reports(tmp_path):
    trace = play(tmp_path, LINK + gap(0, 1, 4, 3), each(range(10), tpc0=1), 30, "--lose", "3-6",
                 *MID_CALL)
    assert events(trace) == [(7, "slots-lost")]
    assert trace[9]["dpcch_dbm"] == -10 + 6
    assert spells(trace, "gap") == [(19, 22)]
