# SPDX-License-Identifier: GPL-2.0-only
"""Physical random access, TS 25.214 6.1. AICH timing (TS 25.211 7.3) is recalled."""

import math
from collections import Counter

import pytest

from harness import read_trace, utra_sim, utractl
from harness.play import each, events, merge, play, spells

_ = None
# Table 7: a row for each SFN mod 8, a column for each sub-channel
TABLE_7 = [
    [0, 1, 2, 3, 4, 5, 6, 7, _, _, _, _],
    [12, 13, 14, _, _, _, _, _, 8, 9, 10, 11],
    [_, _, _, 0, 1, 2, 3, 4, 5, 6, 7, _],
    [9, 10, 11, 12, 13, 14, _, _, _, _, _, 8],
    [6, 7, _, _, _, _, 0, 1, 2, 3, 4, 5],
    [_, _, 8, 9, 10, 11, 12, 13, 14, _, _, _],
    [3, 4, 5, 6, 7, _, _, _, _, 0, 1, 2],
    [_, _, _, _, _, 8, 9, 10, 11, 12, 13, 14],
]
# By degrees of freedom: what chi-square exceeds once in a thousand times
CHI_SQUARE = {1: 10.83, 2: 13.82, 4: 18.47, 6: 22.46, 7: 24.32, 15: 37.70}
ASK = {0: {"rach": 0}}
ACKED = {0: {"rach": 0, "aich": "ack"}}
ENDLESS = "retrans-max = 64\npower-exit = off\n"


@pytest.fixture
def run(tmp_path):
    def run(keys, cells, slots, *options, **more):
        return play(tmp_path, "[prach]\n" + keys, cells, slots, *options, **more)
    return run


@pytest.fixture
def long_run(tmp_path):
    """Only the rows with a preamble, as reading a long trace is slow. ASC 0 asks in `rows`."""
    def long_run(keys, rows, slots, *options):
        config, stimulus = tmp_path / "config.ini", tmp_path / "stimulus.csv"
        config.write_text("[prach]\n" + keys)
        stimulus.write_text("n,rach\n" + "".join(f"{n},0\n" for n in rows))
        header, *lines = utra_sim("run", config, stimulus, "--slots", slots,
                                  *options).stdout.splitlines()
        at = header.split(",").index("signature")
        return read_trace("\n".join([header] + [x for x in lines if x.split(",", at + 1)[at]]))
    return long_run


def preambles(trace):
    return [row for row in trace if row["preamble_dbm"] is not None]


def powers(trace):
    return [row["preamble_dbm"] for row in preambles(trace)]


def outcomes(trace):
    return [event for n, event in events(trace) if event != "config-active"]


def sub_channel(row):
    return TABLE_7[row["access_sfn"] % 8].index(row["access_slot"])


def assert_uniform(values, allowed):
    seen, mean = Counter(values), len(values) / len(allowed)
    assert set(seen) == set(allowed)
    assert sum((seen[v] - mean) ** 2 / mean for v in allowed) < CHI_SQUARE[len(allowed) - 1]


@pytest.mark.parametrize("timing, lead", [(0, 3), (1, 5)])
@pytest.mark.parametrize("column", range(12))
def test_table_7(run, column, timing, lead):
    sent = preambles(run(f"sub-channels = {column}\naich-timing = {timing}\n" + ENDLESS, ASK, 300))
    assert {(row["access_sfn"] % 8, row["access_slot"]) for row in sent} == {
        (sfn, cells[column]) for sfn, cells in enumerate(TABLE_7) if cells[column] is not None}
    for row in sent:
        assert row["n"] == row["access_sfn"] // 2 * 30 + row["access_slot"] * 2 - lead


def test_the_sfn_wraps_under_a_ramp(long_run):
    start = 4096 * 15 - 255 * 15 - 100
    sent = long_run("sub-channels = 5\n" + ENDLESS, [start], start + 200, "--cfn", 255)
    assert {4095, 0} <= {row["access_sfn"] for row in sent}
    assert {b["n"] - a["n"] for a, b in zip(sent, sent[1:])} == {24}
    assert {sub_channel(row) for row in sent} == {5}


def first_preambles(long_run, keys, row, period=60):
    """Of 150 accesses with each of 4 seeds, all asked for in the same row of the period"""
    rows = range(row, 150 * period, period)
    return [p for seed in range(4)
            for p in long_run(keys + "retrans-max = 1\n", rows, 151 * period, "--seed", seed)]


@pytest.mark.parametrize("keys, row, slots", [
    ("", 27, range(8)),  # set 1 starts with this very row
    ("", 28, range(8, 15)),
    ("", 13, range(8, 15)),
    ("", 14, range(8)),
    ("first-slots = next-8\n", 6, range(5, 13)),
])
def test_the_first_slot_and_signature_are_uniform(long_run, keys, row, slots):
    sent = first_preambles(long_run, keys, row)
    assert len(sent) == 600
    assert_uniform([p["access_slot"] for p in sent], slots)
    assert_uniform([p["signature"] for p in sent], range(16))


def test_an_empty_set_passes_to_the_next(long_run):
    sent = first_preambles(long_run, "sub-channels = 3 5 7\n", 1, period=120)
    assert {p["access_sfn"] % 8 for p in sent} == {2}
    assert_uniform([p["access_slot"] for p in sent], [0, 2, 4])


def test_a_class_keeps_to_its_share(run):
    keys = ENDLESS + "[asc.3]\nsignatures = 2 3 5 7 11\nsub-channels = 1 7\n"
    sent = [p for seed in range(5) for p in preambles(run(keys, {0: {"rach": 3}}, 800,
                                                          "--seed", seed))]
    assert_uniform([p["signature"] for p in sent], [2, 3, 5, 7, 11])
    assert {sub_channel(p) for p in sent} == {1, 7}


@pytest.mark.parametrize("timing, distance", [(0, 6), (1, 8)])
def test_the_ramp_and_its_counter(run, timing, distance):
    trace = run(f"aich-timing = {timing}\nramp-step = 2\nretrans-max = 5\ncpich-power = 33\n"
                "ul-interference = -100\nconstant = -20\n", {0: {"rach": 0, "rscp": -75.5}}, 100)
    rows = [p["n"] for p in preambles(trace)]
    assert powers(trace) == [-11.5, -9.5, -7.5, -5.5, -3.5]
    assert rows == list(range(rows[0], rows[-1] + 1, distance))
    assert events(trace) == [(rows[-1] + distance - 1, "rach-no-ack:retrans-max")]


@pytest.mark.parametrize("keys, rscp, expected, cause", [
    ("", -111, [18, 21, 24, 24], "ramp-limit"),
    ("", -110.99, [17.99, 20.99, 23.99, 24, 24], "ramp-limit"),
    ("power-exit = off\n", -111, [18, 21] + [24] * 6, "retrans-max"),
    ("", -140, [24], "ramp-limit"),
    ("retrans-max = 3\n", -30, [-50, -47, -44], "retrans-max"),
])
def test_the_power_limits(run, keys, rscp, expected, cause):
    trace = run(keys, {0: {"rach": 0, "rscp": rscp}}, 100)
    assert (powers(trace), outcomes(trace)) == (expected, [f"rach-no-ack:{cause}"])


@pytest.mark.parametrize("timing, tti, delay", [(0, 10, 6), (1, 10, 8), (0, 20, 6), (1, 20, 8)])
def test_the_message(run, timing, tti, delay):
    trace = run(f"aich-timing = {timing}\ntti = {tti}\npp-m = 2\n"
                "[prach-tf.0]\nbeta-c = 11\nbeta-d = 15\n", merge(ASK, {32: {"aich": "ack"}}), 100)
    last = preambles(trace)[-1]
    start, end = last["n"] + delay, last["n"] + delay + tti * 3 // 2
    assert len(preambles(trace)) > 1 and spells(trace, "beta_c") == [(start, end)]
    assert events(trace) == [(end, "rach-transmitted:aich")]
    for row in trace[start:end]:
        assert (row["beta_c"], row["beta_d"], row["dpcch"]) == (11, 15, 0)
        assert row["message_dbm"] == last["preamble_dbm"] + 2
        assert row["total_dbm"] == pytest.approx(
            row["message_dbm"] + 10 * math.log10(1 + (15 / 11) ** 2), abs=0.011)


def test_a_message_is_scaled_to_the_limit(run):
    row = run("pp-m = 5\n", merge(ACKED, {0: {"rscp": -115}}), 60)[32]
    assert (row["total_dbm"], row["message_dbm"], row["beta_d"]) == (24, 20.99, 15)


# A = 15/11 sqrt(bits / 384): 1.93 and 0.68, quantised as 5.1.2.5.3 says
@pytest.mark.parametrize("tf, expected", [
    (0, (11, 15, -13)), (1, (7, 15, -16)), (2, (15, 11, -13))])
def test_gain_factors_follow_the_format(run, tf, expected):
    row = run("[prach-tf.0]\nbits = 384\nbeta-c = 11\nbeta-d = 15\n"
              "[prach-tf.1]\nbits = 768\nreference = 0\npp-m = -3\n"
              "[prach-tf.2]\nbits = 96\nreference = 0\n",
              merge(ACKED, {0: {"rach_tf": tf}}), 60)[32]
    assert (row["beta_c"], row["beta_d"], row["message_dbm"]) == expected


def test_a_nack_ends_the_access(run):
    trace = run("", {0: {"rach": 0, "aich": "nack"}}, 60)
    (sent,) = preambles(trace)
    assert events(trace) == [(sent["n"] + 5, "rach-nack:aich")] and not spells(trace, "beta_c")


def test_r99_stays_in_one_group_of_equal_chance(long_run):
    keys = "sub-channels = 0 3 6 9\ngroups = 0:0 3:0 6:0 9:4\nretrans-max = 3\n"
    sent = long_run(keys, range(0, 24000, 120), 24000)
    used = [{sub_channel(p) for p in sent[i:i + 3]} for i in range(0, 600, 3)]
    assert all(channels in ({9}, {0, 3, 6}) for channels in used)
    assert_uniform([9 in channels for channels in used], [False, True])


def test_r99_persistence_defers_by_whole_frames(long_run):
    sent = long_run("persistence = 1\nretrans-max = 1\n", range(12, 60000, 300), 60000)
    deferred = [(p["n"] - 12) % 300 // 15 for p in sent]
    assert len(sent) == 200
    assert_uniform([frames > 0 for frames in deferred], [False, True])
    assert_uniform([frames > 1 for frames in deferred if frames], [False, True])


def test_r99_steps_after_a_nack_without_counting(run):
    trace = run("nack-step = -2\nretrans-max = 2\n", merge(ASK, each(range(600), aich="nack")), 600)
    assert powers(trace) == [max(-13 - 2 * n, -50) for n in range(64)]
    assert outcomes(trace) == ["rach-nack:aich"]


@pytest.mark.parametrize("config, cells, cause", [
    ("[ue]\n", ASK, "not-configured"),
    ("[prach]\n[link.0]\n", ASK, "wrong-state"),
    ("[prach]\n[ue]\nstate = ura-pch\n", ASK, "wrong-state"),
    ("[prach]\n", {0: {"rach": 0, "rscp": "none"}}, "no-rscp"),
    ("[prach]\n", each([0, 1], rach=0), "busy"),
    ("[prach]\n", {0: {"rach": 0, "rach_tf": 1}}, "not-configured"),
    ("[prach]\n", {0: {"rach": 0, "rach_tti": 2}}, "not-configured"),
    ("[prach]\n", {0: {"rach": 0, "rach_kind": "triggered"}}, "not-configured"),
    ("[prach]\n", {0: {"rach_cancel": 1}}, "wrong-state"),
])
def test_impossible_requests_are_refused(tmp_path, config, cells, cause):
    trace = play(tmp_path, config, cells, 5)
    assert events(trace, "request-refused") == [(max(cells), f"request-refused:{cause}")]


@pytest.mark.parametrize("change", ["[ue]\nstate = cell-fach\n", "signatures = 1\n", "tti = 20\n"])
def test_a_new_state_or_channel_ends_the_message(run, change):
    trace = run("", ACKED, 90, changes={30: "[prach]\n" + change})
    assert events(trace, "rach-aborted") == [(30, "rach-aborted:reconfigured")]
    assert outcomes(trace) == ["rach-aborted:reconfigured"] and trace[30]["total_dbm"] is None


def test_a_new_limit_applies_to_the_message_under_way(run):
    trace = run("sub-channels = 8\n", ACKED, 90,
                changes={30: "[prach]\nsub-channels = 8\nconstant = -10\n[ue]\nmax-power = -20\n"})
    assert (trace[29]["total_dbm"], trace[30]["total_dbm"]) == (-9.99, -20)
    assert outcomes(trace) == ["rach-transmitted:aich"]


@pytest.mark.parametrize("lost", [2, 200])
def test_lost_slots_end_the_access_and_the_next_one_works(run, lost):
    trace = run("", merge(ASK, {300: ACKED[0]}), 400, "--lose", f"30-{29 + lost}")
    assert events(trace, "rach-aborted") == [(30 + lost, "rach-aborted:missed-slot")]
    assert outcomes(trace)[-1] == "rach-transmitted:aich"


def test_the_mac_cancels(run):
    trace = run("", merge(ASK, {30: {"rach_cancel": 1}}), 90)
    assert events(trace) == [(30, "rach-aborted:requested")] and not preambles(trace[30:])


EDCH = "[edch]\nreference = 3:11\n[prach]\n[common-edch]\n"


@pytest.mark.parametrize("config, rule", [
    ("[asc.1]\n", "asc needs a prach"),
    ("[prach-tf.0]\n", "prach-tf needs a prach"),
    ("[prach]\nsignatures = 1\n[asc.1]\nsignatures = 2\n", "asc.signatures must"),
    ("[prach]\nsub-channels = 1\n[asc.1]\nsub-channels = 2\n", "asc.sub-channels must"),
    ("[prach]\ngroups = 0:0\n", "prach.groups must"),
    ("[prach]\n[prach-tf.0]\nbeta-c = 3\n", "beta-d is missing"),
    ("[prach]\n[prach-tf.0]\nreference = 0\n", "must name a format"),
    ("[prach]\n[prach-tf.0]\nreference = 1\n[prach-tf.1]\nbeta-c = 3\nbeta-d = 3\n",
     "prach-tf.bits"),
    (EDCH + "fallback = on\n", "fallback needs"),
    (EDCH + "signatures-2ms = 1\n", "need each other"),
    (EDCH + "signatures-2ms = 1\nreference-2ms = 3:11\n", "must differ"),
    (EDCH + "signatures = 1\n[asc.0]\nedch-signatures = 2\n", "edch-signatures must"),
])
def test_rules(tmp_path, config, rule):
    (tmp_path / "bad.ini").write_text(config)
    assert rule in utractl("config", "check", tmp_path / "bad.ini", status=1).stderr


@pytest.mark.parametrize("words", ["8", "data 3", "data 0x", "data " + "00" * 256, "tti 5",
                                   "fallback triggered"], ids=lambda words: words[:20])
def test_utractl_refuses_bad_words(words):
    assert utractl("rach", *words.split(), status=2).stderr
