# SPDX-License-Identifier: GPL-2.0-only
"""1.28 Mcps TDD, against figures worked out from TS 25.224.

The open-loop and closed-loop powers, the synchronisation windows, the condition SFN' mod M = 0
and the HS-SICH's delay rest on recalled formulas.
"""

import json
import math
import random

import pytest

from harness import ROOT, read_trace, utra_sim, utractl
from harness.play import each, events, merge, play, spells

TDD = "[ue]\nmode = lcr-tdd\n"
CALL = ("--power", "0")
DRIVE = ROOT / "tools/sim/scenarios/tdd-drive.scn"


def column(trace, name):
    return [row[name] for row in trace]


def cells(trace, name):
    return {row["n"]: row[name] for row in trace if row[name] is not None}


@pytest.mark.parametrize("config, name", [
    (TDD + "[link.0]", "section link needs ue.mode fdd"),
    (TDD + "[prach]", "section prach needs ue.mode fdd"),
    (TDD + "hs-category = 8", "ue.hs-category needs ue.mode fdd"),
    (TDD + "power-class = 3bis", "ue.power-class 3bis"),
    (TDD + "[sync]\npost-verification = on", "sync.post-verification needs ue.mode fdd"),
    ("[ul-sync]\nstep = 2", "section ul-sync needs ue.mode lcr-tdd"),
    ("[hs-carrier.1]", "section hs-carrier needs ue.mode lcr-tdd"),
    (TDD + "[ul-channel.0]\ntimeslot = 4", "ul-channel.timeslot"),
    (TDD + "[ul-channel.0]\n[ul-channel.1]", "ul-channel.timeslot must differ"),
    (TDD + "[dl-channel.1]\ntimeslot = 2", "dl-channel.timeslot"),
    (TDD + "[fpach.0]\nprachs = 2", "fpach.prachs"),
    (TDD + "[fpach.1]", "without a hole"),
    (TDD + "[sync-ul]\ne-rucch-signatures = 7", "sync-ul.e-rucch-signatures"),
    (TDD + "[sync-ul]\nsignatures = 4 5\n[tdd-asc.0]\ncodes = 2", "tdd-asc.codes"),
    (TDD + "[tdd-asc.0]\nsub-channels = 1", "tdd-asc.sub-channels"),
    (TDD + "[hs-carrier.0]\nuarfcn = 8\n[hs-carrier.1]", "hs-carrier.uarfcn"),
])
def test_refusals_name_the_key(tmp_path, config, name):
    (tmp_path / "c.ini").write_text(config + "\n")
    assert name in utractl("config", "check", tmp_path / "c.ini", status=1).stderr


@pytest.mark.parametrize("config, name, mode", [
    (TDD, "etfci", "fdd"), (TDD, "aich", "fdd"), ("[link.0]\n", "ss", "lcr-tdd")])
def test_a_column_of_the_other_mode_is_refused(tmp_path, config, name, mode):
    (tmp_path / "c.ini").write_text(config)
    (tmp_path / "s.csv").write_text(f"n,{name}\n")
    result = utra_sim("run", tmp_path / "c.ini", tmp_path / "s.csv", status=1)
    assert f"column {name} needs ue.mode {mode}" in result.stderr


@pytest.mark.parametrize("config, line, text", [
    (TDD, "cpich-power = 30", "cell.cpich-power needs ue.mode fdd"),
    ("[link.0]\n", "distance = 3", "cell.distance needs ue.mode lcr-tdd")])
def test_a_scenario_key_of_the_other_mode_is_refused(tmp_path, config, line, text):
    (tmp_path / "c.ini").write_text(config)
    (tmp_path / "s.scn").write_text(f"[call]\nconfig = c.ini\n[cell.0]\n{line}\n")
    assert f"s.scn:4: {text}" in utra_sim("call", tmp_path / "s.scn", status=1).stderr


def test_a_running_device_keeps_its_mode(tmp_path):
    for name, text in (("tdd.ini", TDD), ("fdd.ini", "[link.0]\n"), ("s.csv", "n\n9\n")):
        (tmp_path / name).write_text(text)
    result = utra_sim("run", tmp_path / "tdd.ini", tmp_path / "s.csv",
                      "--reconfigure", f"4:{tmp_path}/fdd.ini", status=1)
    assert "ue.mode cannot change while the device runs" in result.stderr


def test_the_default_channel_follows_ss_and_tpc(tmp_path):
    stimulus = merge(each(range(1, 5), ss="up", tpc0=1), each(range(5, 9), ss="down", tpc0=0))
    trace = play(tmp_path, TDD + "[ul-sync]\nstep = 2\nfrequency = 4\n", stimulus, 10, *CALL)
    assert column(trace, "advance") == [0, 0, 0, 0, 2, 2, 2, 2, 0, 0]
    assert column(trace, "dpcch_dbm") == [0, 1, 2, 3, 4, 3, 2, 1, 0, 0]
    assert column(trace, "total_dbm") == column(trace, "dpcch_dbm")
    assert [(row["cfn"], row["slot"]) for row in trace] == [divmod(n, 2) for n in range(10)]
    assert events(trace) == []


@pytest.mark.parametrize("m", range(1, 9))
def test_ss_commands_of_each_timeslot_across_the_wrap(tmp_path, m):
    draw, k, first, rows = random.Random(m), 9 - m, 2 * 4070, 120
    words = ["up", "up", "down", "hold", ""]
    stimulus = {n: {f"ss{i}": draw.choice(words) for i in range(3)} for n in range(rows)}
    config = (TDD + f"[ul-sync]\nstep = {k}\nfrequency = {m}\n[ul-channel.0]\n"
              "[ul-channel.1]\ntimeslot = 2\n[ul-channel.2]\ntimeslot = 2\ncctrch = 1\n"
              "type = e-puch\n")
    trace = play(tmp_path, config, stimulus, rows, *CALL, "--cfn", first // 2)

    for name, sources in (("advance0", ["ss0"]), ("advance2", ["ss1", "ss2"])):
        advance, window, expected = 0, [], []
        for n in range(rows):
            window += [stimulus[n][source] for source in sources]
            if (first + n) % 8192 % m == 0:
                up, down, hold = (window.count(word) for word in ("up", "down", "hold"))
                advance += k * ((up > max(down, hold)) - (down > max(up, hold)))
                window = []
            expected.append(advance)
        assert column(trace, name) == expected


@pytest.mark.parametrize("length, prachs, timeslot", [(1, 1, 0), (2, 2, 0), (2, 1, 6), (4, 3, 0)])
@pytest.mark.parametrize("start", range(8187, 8192))
def test_access_timing_across_the_wrap(tmp_path, length, prachs, timeslot, start):
    config = (TDD + f"[sync-ul]\nshift = 5\nadvance = 400\nfpach-timeslot = {timeslot}\n"
              f"[fpach.0]\nlength = {length}\nprachs = {prachs}\n")
    t = start - 8180
    stimulus = {t: {"rach": 0, "fpach": "ack", "fpach_position": 5000, "fpach_power": -95.5}}
    trace = play(tmp_path, config, stimulus, 30, "--cfn", 4090)

    a = next(n for n in range(t + 1, t + 5) if (8180 + n) % length < prachs)
    begins = a + 2 + (length > 1 and a % 2)
    message = range(begins, begins + length)
    assert cells(trace, "uppch_start") == {t: 8 * (12 * 16 + 5 * 16) - 400}
    assert cells(trace, "message_advance") == dict.fromkeys(message, 400 + 5000 - 8 * 8 * 16)
    assert cells(trace, "message_prach") == dict.fromkeys(message, (8180 + a) % length)
    assert cells(trace, "message_dbm") == dict.fromkeys(message, 30 + 80 - 95.5)
    assert events(trace) == [(a + bool(timeslot), "fpach-ack"), (message[-1], "rach-transmitted")]


def test_ramping_within_an_asc_until_failure(tmp_path):
    config = (TDD + "max-power = 17\n[sync-ul]\nsignatures = 1 4 6\nsub-channels = 4\nwait = 2\n"
              "ramp-step = 3\n[tdd-asc.2]\ncodes = 1\nsub-channels = 3\n")
    trace = play(tmp_path, config, {0: {"rach": 2}, 1: {"rach": 2}}, 24)
    assert cells(trace, "preamble_dbm") == {3: 10, 7: 13, 11: 16, 15: 17}
    assert set(cells(trace, "signature").values()) == {4}
    assert events(trace) == [(1, "request-refused:busy"), (17, "rach-no-ack:retrans-max")]


@pytest.mark.parametrize("row, burst", [
    (2, {"fpach_signature": 3}), (2, {"fpach_relative": 0}), (2, {"fpach_number": 0}),
    (4, {"fpach_now": 1}), (2, {"fpach_now": 1, "fpach_position": 2048})])
def test_an_fpach_that_is_no_answer(tmp_path, row, burst):
    config = (TDD + "[sync-ul]\nsignatures = 0\ne-rucch-signatures = 5\nwait = 3\n"
              "max-transmissions = 1\n[fpach.0]\n[fpach.1]\n")
    wrong = play(tmp_path, config, {0: {"e_rucch": 0}, row: burst}, 9)
    right = play(tmp_path, config, {0: {"e_rucch": 0}, 2: {"fpach_now": 1}}, 9)
    assert events(wrong) == [(3, "rach-no-ack:retrans-max")]
    assert cells(right, "message_kind") == {4: "e-rucch"}


def test_a_handover_adds_twice_the_time_difference(tmp_path):
    call = TDD + "[ul-channel.0]\n[ul-sync]\nstep = 8\n"
    trace = play(tmp_path, call, {1: {"ss": "up"}}, 6, *CALL,
                 changes={4: call + "time-difference = -30\n[tdd-cell]\nid = 9\n"})
    assert column(trace, "advance") == [0, 8, 8, 8, -52, -52]
    assert trace[4]["dpcch_dbm"] == 30 + 80 - 100


def test_a_channel_can_wait_for_its_timing(tmp_path):
    config = TDD + "[ul-channel.0]\n[ul-sync]\nprocedure = on\n"
    trace = play(tmp_path, config, {1: {"fpach": "ack", "fpach_position": 1323}}, 10)
    assert spells(trace) == [(6, 10)]
    assert trace[6]["advance"] == 683
    assert cells(trace, "message_kind") == {}
    assert events(play(tmp_path, config, {}, 24), "establishment-failure") == [
        (19, "establishment-failure:no-fpach")]


def test_a_timeslot_over_the_limit_is_cut_evenly(tmp_path):
    config = TDD + "[ul-channel.0]\n[ul-channel.1]\ncctrch = 1\ntpc-step = 3\n"
    row, = play(tmp_path, config, {0: {"tpc1": 0}}, 1, "--power", 24)
    cut = 10 * math.log10(1 + 10 ** -0.3)
    assert (row["ul_dbm0"], row["ul_dbm1"], row["total_dbm"]) == pytest.approx(
        (24 - cut, 21 - cut, 24), abs=0.006)


def test_special_bursts_and_power_in_a_pause(tmp_path):
    config = (TDD + "[special-burst]\ngeneration-period = 4\n"
              "[ul-channel.0]\nbeacon-path-loss = on\n[ul-channel.1]\ntimeslot = 2\n")
    stimulus = merge({3: {"ul_data": 0}, 8: {"rscp": -85}, 24: {"ul_data": 1}},
                     each(range(7, 11), tpc0=1))
    trace = play(tmp_path, config, stimulus, 26, *CALL)
    assert spells(trace, "special") == [(4, 6), (12, 14), (20, 22)]
    assert list(cells(trace, "ul_dbm1")) == [0, 1, 2, 3, 24, 25]
    assert trace[12]["dpcch_dbm"] == 1 + 5


def test_special_bursts_at_establishment(tmp_path):
    trace = play(tmp_path, TDD + "[ul-channel.0]\n", {}, 60)
    assert events(trace, "established") == [(8, "established:n312")]
    assert spells(trace, "special") == [(0, 8 + 32 + 2), (56, 58)]


def test_the_transmitter_stops_unless_special_bursts_come(tmp_path):
    lost = play(tmp_path, TDD, {0: {"dl_burst": "none"}, 60: {"dl_burst": "special"}}, 64, *CALL)
    assert spells(lost) == [(0, 20), (62, 64)]
    assert events(lost, "out-of-sync", "in-sync") == [
        (20, "out-of-sync:quality"), (62, "in-sync:special-burst")]

    pause = {n: {"dl_burst": "special" if n % 16 < 2 else "none"} for n in range(200)}
    assert events(play(tmp_path, TDD, pause, 200, *CALL)) == []


def test_the_virtual_sir_follows_path_loss_interference_and_commands(tmp_path):
    stimulus = {0: {"sir": 6}, 1: {"dl_burst": "none", "rscp": -82, "iscp": -99.5}}
    trace = play(tmp_path, TDD, stimulus, 7, *CALL)
    # 3.5, 4.5, 5.5, 6.5, 5.5 and 6.5 dB against a target of 6 dB
    assert column(trace, "dl_tpc")[1:] == [1, 1, 1, 0, 1, 0]


@pytest.mark.parametrize("tstd, commands", [("off", [0, 1, 0, 1]), ("on", [0, 0, 0, 1])])
def test_tstd_judges_two_subframes(tmp_path, tstd, commands):
    stimulus = {n: {"sir": sir} for n, sir in enumerate([10, 4, 10, 1])}
    trace = play(tmp_path, TDD + f"[dl-channel.0]\ntstd = {tstd}\n", stimulus, 4, *CALL)
    assert column(trace, "dl_tpc") == commands


def test_the_active_and_remaining_sets(tmp_path):
    config = (TDD + "[hs-control]\nmulti-carrier-number = 2\n"
              "[hs-carrier.0]\n[hs-carrier.1]\nscchs = 2\n[hs-carrier.2]\n")
    stimulus = {0: {"hs0": "ack", "scch0": 2, "cqi0": 70}, 1: {"hs0": "nack", "hs1": "ack"},
                2: {"hs1": "ack", "hs2": "ack"}, 3: {"hs1": "ack", "scch1": 1, "hs2": "nack"}}
    trace = play(tmp_path, config, stimulus, 6, *CALL)
    assert [[row[f"scchs{i}"] for i in range(3)] for row in trace[:4]] == [
        [4, 3, 15], [4, 1, 0], [15, 1, 15], [15, 3, 1]]
    assert [cells(trace, f"sich{i}") for i in range(3)] == [
        {2: "ACK", 3: "NACK"}, {3: "ACK", 4: "ACK"}, {5: "NACK"}]
    assert cells(trace, "cqi") == {2: 70, 3: 70}


def test_hs_sich_power_timing_and_the_hcsn(tmp_path):
    config = (TDD + "[hs-carrier.0]\n[hs-control]\nack-offset = 2\npower-control-gap = 4\n"
              "sync-step = 5\nbler-target = 20\n")
    stimulus = {0: {"hs": "nack", "hs_ss": "up", "ss": "down"},
                1: {"hs": "ack", "hs_tpc": 1, "hcsn": 3},
                3: {"ss": "down"}, 6: {"hs": "nack", "hs_tpc": 1}}
    trace = play(tmp_path, config, stimulus, 9, *CALL)
    assert cells(trace, "sich_dbm0") == {2: 10, 3: 13, 8: 10}
    assert cells(trace, "sich_advance") == {2: 5, 3: 4, 8: 4}
    assert trace[1]["scch_target"] == 6 + 2 * 0.5 - 2 * 0.125


def test_the_drive(tmp_path):
    result = utra_sim("call", DRIVE, "--json", "--trace", tmp_path / "t.csv")
    summary, trace = json.loads(result.stdout), read_trace((tmp_path / "t.csv").read_text())
    eighths_per_metre = 2 * 8 * 1.28e6 / 299792458

    assert set(cells(trace, "message_advance").values()) == {round(10000 * eighths_per_metre)}
    assert trace[-1]["distance_m"] == pytest.approx(10000 + 19 * 120 / 3.6, abs=1)
    assert max(abs(row["advance"] - row["distance_m"] * eighths_per_metre)
               for row in trace if row["dpcch"]) < 8
    assert all(column(trace, f"sich{i}").count("ACK") > 2500 for i in range(3))
    assert "out-of-sync" not in summary["events"]["counts"]
