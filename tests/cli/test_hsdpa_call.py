# SPDX-License-Identifier: GPL-2.0-only
"""The simulated Node B with several cells, MIMO, without an HS-SCCH, and outside CELL_DCH."""

import json

import pytest

from harness import ROOT, utra_sim

DCH = "[ue]\nhs-category = 36\n[dpch]\ntype = f-dpch\n[link.0]\n[hsdpa]\ncqi-cycle = 4\n"
FLOOD = "0: send downlink 100000\n"


@pytest.fixture
def call(tmp_path):
    def call(config, timeline, keys="", seconds=1, status=0):
        (tmp_path / "call.ini").write_text(config)
        (tmp_path / "call.scn").write_text(
            f"[call]\nconfig = call.ini\nduration = {seconds}\n[cell.0]\npath-loss = 100\n{keys}"
            f"[timeline]\n{timeline}")
        result = utra_sim("call", tmp_path / "call.scn", "--json", status=status)
        return result.stderr if status else json.loads(result.stdout)
    return call


def delivered(summary):
    return summary["downlink"]["delivered_kb"]


def names(summary):
    return [event["event"] for event in summary["events"]["first"]]


def cells(count):
    return "".join(f"[cell.{n}]\n" for n in range(1, count))


def test_dual_cell_scenario():
    summary = json.loads(utra_sim("call", ROOT / "tools/sim/scenarios/dual-cell.scn", "-j").stdout)
    assert delivered(summary) == 5000 and not summary["hsdpa"]["unheard"]
    assert names(summary).count("secondary-cells") == 2


@pytest.mark.parametrize("count", (2, 3, 4, 8))
def test_throughput_grows_with_the_cells(call, count):
    several = call(DCH + cells(count), FLOOD)
    assert delivered(several) == pytest.approx(count * delivered(call(DCH, FLOOD)), rel=0.05)
    assert not several["hsdpa"]["unheard"]


def test_orders_under_load_lose_nothing(call):
    summary = call(DCH + cells(8), "0: send downlink 2000\n0.1: activate 2 7\n0.2: activate none\n"
                   "0.2: activate 1 2 3 4 5\n0.3: activate 6\n", seconds=2)
    assert delivered(summary) == 2000 and names(summary).count("order-acknowledged") == 4
    assert not summary["hsdpa"]["unheard"] and not summary["hsdpa"]["unanswered"]


def test_mimo_carries_more_if_the_streams_are_apart(call):
    config, quiet = DCH + "mimo = on\nmimo-m = 2\n", "load = off\n[hs-dsch]\n"
    apart = call(config, FLOOD, quiet + "mimo-isolation = 30\n")
    mixed = call(config, FLOOD, quiet + "mimo-isolation = 0\n")
    assert apart["hsdpa"]["cqis_dual"] and "cqis_dual" not in mixed["hsdpa"]
    assert delivered(apart) > 1.2 * delivered(mixed)


def test_small_blocks_go_without_an_hs_scch_until_an_order(call):
    packets = [f"{n / 10}: send downlink 0.04\n" for n in range(2, 10)]
    summary = call(DCH + "[scch-less]\nsizes = 10 20\n", "".join(packets[:5])
                   + "0.65: order dtx off drx off scch-less off\n" + "".join(packets[5:]))
    assert (summary["hsdpa"]["blind"], summary["hsdpa"]["blocks"]) == (5, 8)
    assert summary["hsdpa"]["acks"] == 9


def test_such_a_block_is_retransmitted_twice_at_most(call):
    summary = call(DCH + "power-offset = -6\n[scch-less]\nsizes = 90\n", "0.5: send downlink 0.1\n",
                   "[receiver]\nhs-loss = 20\n")["hsdpa"]
    assert [summary[key] for key in ("blind", "retransmissions", "nacks", "acks")] == [1, 2, 2, 0]


def test_serving_cell_change(call):
    summary = call(DCH + "[link.1]\nscrambling-code = 1\n[target-cell]\nlink = 1\n",
                   "0.2: send downlink 100\n0.3: change-cell\n"
                   "0.32: configure [hsdpa] serving-link 1 [target-cell] link 0\n",
                   "[cell.1]\npath-loss = 100\n", seconds=3)
    assert names(summary).count("serving-cell-order") == 1 and delivered(summary) == 100


@pytest.mark.parametrize("state, keys, paged", [
    ("idle", "common-h-rnti = 1\n", False), ("cell-fach", "h-rnti = 1\n", False),
    ("cell-pch", "h-rnti = 1\n[hs-paging]\ncycle = 8\n", True),
    ("ura-pch", "[hs-paging]\ncycle = 8\ntransmissions = 3\nsizes = 32\n", True)])
def test_data_arrives_outside_cell_dch(call, state, keys, paged):
    summary = call(f"[ue]\nstate = {state}\n[hsdpa]\n{keys}", "0.1: send downlink 0.5\n")
    assert delivered(summary) == 0.5 and ("paged" in names(summary)) == paged
    assert not summary["hsdpa"]["acks"] and not summary["hsdpa"]["unheard"]


def test_node_b_triggers_the_hs_dpcch(call):
    summary = call("[ue]\nstate = cell-fach\n[hsdpa]\nh-rnti = 1\n[edch]\nreference = 3:11\n"
                   "[prach]\n[common-edch]\nhs-dpcch = on\nnode-b-trigger = on\n",
                   "0.1: trigger-hs-dpcch\n")
    assert names(summary).count("hs-dpcch-order") == 1


@pytest.mark.parametrize("action, cause", [
    ("activate 2", "not the number"), ("activate 1 uplink", "[secondary-uplink]"),
    ("change-cell", "[target-cell]"), ("trigger-hs-dpcch", "cell-fach"),
    ("order dtx off drx off scch-less on", "[scch-less]")])
def test_impossible_actions(call, action, cause):
    assert cause in call(DCH + cells(2), f"0.1: {action}\n", status=1)
