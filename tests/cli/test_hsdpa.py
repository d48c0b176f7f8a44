# SPDX-License-Identifier: GPL-2.0-only
"""Clause 6A with several cells, MIMO, without an HS-SCCH, and outside CELL_DCH.

Times come from TS 25.211 7.7 and the text of 6A.1. The CQI groups, the power offsets, the
type A rule, table 7I, the categories and paging rest on recalled figures.
"""

import math

import pytest

from harness import utractl
from harness.play import each, events, merge, play, spells

AMPLITUDES = [5, 6, 8, 9, 12, 15, 19, 24, 30, 38, 48, 60, 76]
EDCH = "[edch]\ntti = 2\nreference = 3:11\n"
FACH = "[ue]\nstate = cell-fach\n[hsdpa]\nscch-codes = 4 5\n"
COMMON = EDCH + "[prach]\n[common-edch]\n"


def call(cells=0, keys="", more="", offset=146, category=36):
    """With the default offset, HS-SCCH subframes start with rows 0, 3, 6 and so on."""
    return (f"[ue]\nhs-category = {category}\n[dpch]\ntype = f-dpch\n"
            f"[link.0]\nframe-offset = {256 * offset}\n[hsdpa]\n{keys}"
            + "".join(f"[cell.{n + 1}]\n" for n in range(cells)) + more)


@pytest.fixture
def run(tmp_path):
    def run(config, cells, slots=60, *options, **more):
        return play(tmp_path, config, cells, slots, "--power", "-20", *options, **more)
    return run


def column(trace, name):
    return {row["n"]: row[name] for row in trace if row[name] is not None}


def monitored(trace):
    return [row["n"] for row in trace if row["monitor"]]


def subframe_start(row, offset):
    """In units of 256 chips: subframes start with the P-CCPCH, T0 + offset before the uplink."""
    return next(unit for unit in range(10 * row, 10 * row + 30) if (unit + 4 + offset) % 30 == 0)


def index_of(row):
    return AMPLITUDES.index(round(15 * row["a_hs"]))


@pytest.mark.parametrize("uplink, delay", [("", 12), (EDCH + "[secondary-uplink]\n", 18)])
def test_orders_act_on_time_at_every_frame_offset(run, uplink, delay):
    for offset in range(150):
        # The order and its delay straddle the wrap of the CFN.
        trace = run(call(1, more=uplink, offset=offset), {6: {"order_cells": 0}}, 45, "--cfn", 255)
        start = subframe_start(6, offset)
        acts = start + 30 + 10 * delay
        assert column(trace, "harq") == {(start + 125) // 10: "ACK"}
        assert events(trace, "secondary-cells") == [(acts // 10, "secondary-cells:order")]
        assert max(column(trace, "scch_secondary")) == acts // 10 - 3
        # The last HS-DPCCH subframe for two cells starts 25 units before that.
        assert max(column(trace, "cqi_secondary")) == (acts - 15) // 10


def test_two_cells_are_answered_and_reported_together(run):
    trace = run(call(1, "cqi-cycle = 20\nack-repeat = 2\n"),
                {0: {"hs": "ack", "hs1": "nack", "cpich_sinr": -30, "cpich_sinr1": 30},
                 3: {"hs": "ack"}, 6: {"hs1": "ack", "crc_delay": 6}})
    assert column(trace, "harq") == {12: "ACK", 15: "ACK"}
    assert column(trace, "harq_secondary") == {12: "1:NACK", 15: "1:NACK", 18: "1:ACK", 21: "1:ACK"}
    assert column(trace, "cqi") == {28: 0, 58: 0}
    assert column(trace, "cqi_secondary") == {28: "1:30", 58: "1:30"}


def test_each_cell_has_its_own_table_and_power_offset(run):
    def alone(keys):
        return run(call(0, keys), {0: {"cpich_sinr": 5}}, 6)[4]["cqi"]

    keys = "qam64 = on\npower-offset = 1.5\n"
    both = run(call(1, more=keys), {0: {"cpich_sinr": 5}}, 6)[4]
    assert (both["cqi"], both["cqi_secondary"]) == (alone(""), f"1:{alone(keys)}")
    assert alone("") != alone(keys)


@pytest.mark.parametrize("cells, keys, order, first, second", [
    (1, "mimo = on\n", 0b10, [0], [1]),
    (2, "", 0b110, [0], [1, 2]),
    (3, "", 0b1110, [0, 2], [1, 3]),
    (3, "", 0b1010, [0], [1, 3]),
    (3, "", 0b100, [0], [2]),
    (7, "", 0b11111110, [0, 2, 4, 6], [1, 3, 5, 7]),
    (7, "", 0b01010100, [0, 4], [2, 6]),
    (7, "", 0, [0], []),
])
def test_cqi_groups(run, cells, keys, order, first, second):
    trace = run(call(cells, keys + "cqi-cycle = 20\ncqi-repeat = 2\n"), {0: {"order_cells": order}})
    reports = [[0] * (row["cqi"] is not None)
               + [int(word[0]) for word in (row["cqi_secondary"] or "").split()]
               for row in trace[25:46:3]]
    assert reports == [[], first, first, second, second, [], []]


@pytest.mark.parametrize("cells, keys, stimulus, harq, cqi", [
    (0, "mimo = on\n", {"hs": "ack"}, 2, (7, None)),
    (0, "mimo = on\nsingle-stream = on\n", {"hs": "nack"}, 4, (6, None)),
    (0, "mimo = on\n", {"hs": "ack+ack"}, 3, (7, None)),
    (0, "mimo = on\n", {"hs": "ack+nack"}, 5, (7, None)),
    (1, "", {"hs1": "ack"}, 3, (7, None)),
    (1, "", {"hs": "ack", "hs1": "nack"}, 5, (7, None)),
    (1, "mimo = on\n", {"hs": "nack+nack"}, 5, (7, 6)),
    (2, "", {"hs2": "ack"}, 3, (6, 7)),
    (2, "mimo = on\n", {"hs2": "ack"}, 4, (8, 7)),
    (3, "", {"hs3": "nack"}, 6, (7, 7)),
])
def test_power_offsets(run, cells, keys, stimulus, harq, cqi):
    keys += "cqi-cycle = 20\ndelta-ack = 2\ndelta-nack = 4\ndelta-cqi = 6\n"
    trace = run(call(cells, keys), {0: stimulus}, 40)
    assert index_of(trace[12]) == harq
    assert tuple(index_of(trace[n]) if trace[n]["a_hs"] else None for n in (29, 32)) == cqi


def test_second_code_and_its_power(run):
    trace = run(call(4, "cqi-cycle = 20\nharq-preamble = on\n"),
                {0: {"hs": "ack"}, 33: {"order_cells": 0b11100}, 54: {"hs4": "ack"}}, 75)
    # PRE, ACK, POST; the first group's CQI, not the second's; PRE and ACK of the order
    assert spells(trace, "hs_dpcch2") == [(9, 11), (12, 14), (15, 17), (28, 31), (42, 44), (45, 47)]
    assert trace[66]["harq_secondary"] == "4:ACK"
    for n, codes in (12, 2), (29, 2), (32, 1), (66, 1):
        row = trace[n]
        assert row["total_dbm"] - row["dpcch_dbm"] == pytest.approx(
            10 * math.log10(1 + codes * row["a_hs"] ** 2), abs=0.02)


def test_orders_in_one_subframe_and_what_they_leave(run):
    trace = run(call(3, "cqi-cycle = 0\n"), {
        1: {"order_cells": 0b1110}, 2: {"order_cells": 0b11110100, "order_from": 1},
        3: {"order_cells": 0, "order_from": 2}, 6: {"hs1": "ack", "hs2": "ack"},
        30: {"order_cells": 0b100}, 33: {"hs1": "ack"}})
    assert column(trace, "harq") == {15: "ACK", 42: "ACK"}
    assert column(trace, "harq_secondary") == {15: "1:ACK", 18: "2:ACK"}
    assert [n for n, _ in events(trace, "secondary-cells")] == [18]
    assert trace[-1]["hs_cells"] == 0b101


@pytest.mark.parametrize("change, cells", [
    (call(2, "cqi-cycle = 0\ndelta-ack = 1\n"), 0b001),
    (call(3, "cqi-cycle = 0\n"), 0b1001),
    (call(2, "cqi-cycle = 0\nserving-link = 1\n", "[link.1]\nscrambling-code = 9\n"), 0b111),
])
@pytest.mark.parametrize("row", (10, 40))
def test_what_a_new_configuration_activates(run, change, cells, row):
    trace = run(call(2, "cqi-cycle = 0\n"), {6: {"order_cells": 0}}, changes={row: change})
    assert trace[-1]["hs_cells"] == cells


def test_a_new_state_forgets_answers_and_orders(run):
    dch = call(1, "h-rnti = 1\ncqi-cycle = 0\n", "[scch-less]\n")
    trace = run(dch, {9: {"order_cells": 0, "hs1": "ack"}, 6: {"order": 0}}, 150,
                changes={10: FACH + "h-rnti = 1\n", 25: dch})
    assert len(events(trace, "order")) == 2
    assert not column(trace, "harq") and not column(trace, "harq_secondary")
    assert trace[-1]["hs_cells"] == 3 and "blind" in column(trace[-3:], "hs_also").values()


def test_type_a_and_b_alternate(run):
    trace = run(call(0, "mimo = on\nmimo-n = 2\nmimo-m = 3\ncqi-cycle = 4\n"),
                {0: {"mimo_pci": 2}}, 45)
    # The subframe whose CQI is in row 3q + 1 has the number q + 1.
    # Here m runs from 121 to 241, so those before number 5 belong to CFN 255.
    numbers = {3 * n - 2: n if n >= 5 else 5 * 256 + n for n in range(2, 15, 2)}
    assert column(trace, "pci") == {row: f"0:{'AAB'[n // 2 % 3]}2" for row, n in numbers.items()}


def stream_sinr(bits, delta):
    """Shannon's bound on 15 codes, with the default loss of 2 dB and power offset of 6 dB"""
    return 10 * math.log10((2 ** ((bits + 24) / 7200) - 1) * 15 / 16) + 2 + delta - 6


def test_every_row_of_table_7i(run):
    rows = [(4581, -1), (5101, 0), (6673, 0), (8574, 0), (10255, 0), (11835, 0), (14936, 0),
            (17548, 0), (20617, 0), (23370, 0), (26969, 0), (26969, 1.5), (26969, 2.5), (26969, 4)]
    levels = [f"{stream_sinr(*row) + step:.2f}" for row in rows for step in (-0.02, 0.02)]
    stimulus = {3 * n: {"mimo_secondary": level} for n, level in enumerate(levels)}
    trace = run(call(0, "mimo = on\n"), merge(stimulus, {0: {
        "mimo_primary": 30, "mimo_single": -30, "mimo_pci": 3}}), 3 * len(levels))
    second = [(n + 1) // 2 for n in range(len(levels))]
    assert list(column(trace, "cqi").values()) == [15 * 14 + cqi + 31 for cqi in second]
    assert set(column(trace, "pci").values()) == {"0:A3"}


@pytest.mark.parametrize("bits, cqi", [(11835, 30), (14936, 15 * 7 + 7 + 31)])
def test_two_blocks_only_if_they_hold_more_than_25558_bits(run, bits, cqi):
    level = f"{stream_sinr(bits, 0) + 0.1:.2f}"
    trace = run(call(0, "mimo = on\n"), {0: {"mimo_single": 30, "mimo_primary": level}}, 3)
    assert trace[1]["cqi"] == cqi


@pytest.mark.parametrize("keys, answers", [
    ("mimo = on\n", {12: "NACK+ACK"}), ("", {}), ("mimo = on\nsingle-stream = on\n", {})])
def test_two_blocks_need_mimo(run, keys, answers):
    assert column(run(call(0, keys), {0: {"hs": "nack+ack"}}), "harq") == answers


def test_blocks_without_an_hs_scch(run):
    trace = run(call(0, "harq-preamble = on\nharq-processes = 1\n", "[scch-less]\n"), {
        0: {"hs": "ack", "hs_kind": "blind"}, 15: {"hs": "nack", "hs_kind": "blind"},
        30: {"hs": "nack", "hs_kind": "retransmission", "hs_process": 5}})
    assert column(trace, "harq") == {12: "ACK", 15: "POST", 39: "PRE", 42: "NACK", 45: "POST"}
    assert list(column(trace, "hs_also")) == [n for n in range(2, 60, 3) if n != 32]


def test_orders_for_scch_less_operation(run):
    trace = run(call(0, more="[scch-less]\n"),
                {0: {"order": 0}, 18: {"hs": "ack", "hs_kind": "blind"}, 30: {"order": 4}})
    assert column(trace, "harq") == {12: "ACK", 42: "ACK"}
    assert list(column(trace, "hs_also")) == [5, 8, 11, 14, 47, 50, 53, 56, 59]


def test_a_blind_block_claims_the_subframe_of_its_repeat(run):
    trace = run(call(0, "ack-repeat = 2\n", "[scch-less]\n"),
                {0: {"hs": "ack", "hs_kind": "blind"}, 3: {"hs": "nack"}})
    assert column(trace, "harq") == {12: "ACK", 15: "ACK"}


def test_serving_cell_change_order(run):
    trace = run(call(0, more="[link.1]\nscrambling-code = 9\n[target-cell]\nlink = 1\n"),
                each((10, 20), target_order=1))
    assert events(trace) == [(10, "serving-cell-order")]
    assert list(column(trace, "hs_also")) == [0, 3, 6, 9] and not column(trace, "harq")


@pytest.mark.parametrize("config, sets, also", [
    (FACH + "h-rnti = 1\nbcch-h-rnti = 2\n", [3, 3, 2, 3], {"bcch"}),
    (FACH + "common-h-rnti = 1\n", [3, 3, 2, 3], set()),
    ("[hsdpa]\nscch-codes = 4 5\ncommon-h-rnti = 1\n", [3, 3, 2, 3], set()),
    ("[hsdpa]\nh-rnti = 1\n", [], set()),
])
def test_reception_without_an_uplink(run, config, sets, also):
    trace = run(config, {3: {"hs": "ack", "scch_channel": 1}}, 30)
    assert list(column(trace[:12], "scch_set").values()) == sets
    assert set(column(trace, "hs_also").values()) == also
    assert not column(trace, "harq") and not column(trace, "cqi") and not spells(trace)


@pytest.mark.parametrize("s_offset", range(10))
def test_feedback_on_a_common_resource(run, s_offset):
    trace = run(FACH + "h-rnti = 1\nbcch-h-rnti = 2\n" + COMMON
                + f"hs-dpcch = on\ns-offsets = {s_offset}\n",
                {0: {"rach": 0, "aich": "ack"}, 3: {"hs": "ack"}, 59: {"hs": "nack"},
                 65: {"hs": "ack", "hs_kind": "bcch"}}, 90)
    # The uplink's slots are this late on the P-CCPCH's; subframes keep to the P-CCPCH.
    late = (s_offset + 4) % 10
    start = spells(trace)[0][0]
    assert column(trace, "harq") == {(600 + 125 - late) // 10: "NACK"}
    assert [n for n in monitored(trace) if n > start] == [
        n for n in range(start + 1, 90) if (n + (late > 0)) % 3 == 0]
    assert start <= min(column(trace, "cqi")) <= start + 3


@pytest.mark.parametrize("identity, keys", [("h-rnti", ""), ("common-h-rnti", "hs-dpcch = on\n")])
def test_no_feedback_on_a_common_resource(run, identity, keys):
    trace = run(FACH + f"{identity} = 1\n" + COMMON + keys,
                {0: {"rach": 0, "aich": "ack"}, 59: {"hs": "ack"}}, 90)
    assert spells(trace) and not column(trace, "harq") and not column(trace, "cqi")


@pytest.mark.parametrize("trigger, rows", [("on", [4]), ("off", [])])
def test_node_b_triggered_hs_dpcch(run, trigger, rows):
    trace = run(FACH + "h-rnti = 1\n" + COMMON + f"hs-dpcch = on\nnode-b-trigger = {trigger}\n",
                {0: {"order_access": 1}, 9: {"order_cells": 0}})
    assert events(trace) == [(n, "hs-dpcch-order") for n in rows]


@pytest.mark.parametrize("state, identity, scch, blind", [
    ("cell-pch", "h-rnti = 1\n", [45, 48, 51, 54, 57], []),
    ("cell-pch", "", [], [47, 50]),
    ("ura-pch", "h-rnti = 1\n", [], [47, 50]),
])
def test_paging(run, state, identity, scch, blind):
    trace = run(f"[ue]\nstate = {state}\n[hsdpa]\n{identity}"
                "[hs-paging]\ncycle = 8\noccasion = 2\ntransmissions = 2\n", {0: {"paged": 1}}, 200)
    assert events(trace) == [(43, "paged")]
    assert (monitored(trace), list(column(trace, "hs_also"))) == (scch, blind)


@pytest.mark.parametrize("config, rule", [
    (call(1, category=20), "that many cells"),
    (call(4, "cqi-cycle = 4\n", category=32), "that many cells"),
    (call(0, more="[cell.0]\n"), "numbered from 1"),
    (call(0, more="[cell.2]\n"), "numbered from 1"),
    (FACH + "h-rnti = 1\n[cell.1]\n", "needs an hsdpa section and a link"),
    (call(1, "scch-codes = 1 2 3 4\n", "scch-codes = 1 2 3\n", category=24), "3 HS-SCCHs"),
    (call(1, more="uarfcn = 0\n"), "must differ"),
    (call(1, more="qam64 = on\n", category=22), "has 64QAM"),
    (call(1, more="mimo = on\n", category=24), "has MIMO"),
    (call(0, "mimo = on\nqam64 = on\n", category=18), "has MIMO"),
    (call(0, "mimo-n = 2\n"), "must not exceed"),
    (call(2, "cqi-cycle = 4\ncqi-repeat = 2\n"), "at least 4 ms times"),
    (call(0, "mimo = on\n", "[scch-less]\n"), "excludes hsdpa.mimo"),
    (call(0, more="[scch-less]\nsecond-code = 0 1\n"), "one number for each"),
    (call(0, more="[scch-less]\ncode = 15\nsecond-code = 1\n"), "below 15"),
    (call(0, more="[target-cell]\nlink = 0\n"), "other than"),
    (call(0, more=EDCH + "[secondary-uplink]\n"), "cell.1"),
    (FACH, "common-h-rnti"),
    ("[hsdpa]\n[hs-paging]\noccasion = 64\n", "below hs-paging.cycle"),
], ids=lambda value: value[-24:])
def test_rules(tmp_path, config, rule):
    (tmp_path / "bad.ini").write_text(config)
    assert rule in utractl("config", "check", tmp_path / "bad.ini", status=1).stderr
