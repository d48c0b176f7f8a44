# SPDX-License-Identifier: GPL-2.0-only
"""Seeded random calls, in which the engine must agree with the model in every row.

Each test names the rules that its calls must reach; `pytest -s` prints the counts.
"""

import random

import pytest
from compare import check, check_all
from scenarios import Scenario, mixed
from ts25214.call import Call
from ts25214.edch import CODE_SETS


def rules(topic, *names):
    return [f"{topic}: {name}" for name in names]


def test_inner_loop(tmp_path):
    calls = (Scenario(seed).links().downlink().limits() for seed in range(80))
    check_all(calls, tmp_path, [
        *rules("algorithm 1", "one reliable down wins", "unreliable down overruled",
               "nothing reliable", "tie"),
        *rules("algorithm 2", "up", "down", "incomplete set", "exactly half say up"),
        *rules("tpc", "combined in a set", "late F-DPCH format"),
        *rules("limit", "maximum", "minimum"),
        *rules("downlink", "command from 1 reports", "command from 3 reports")])


def test_open_loop_start_and_preamble(tmp_path):
    calls = (Scenario(seed, 240).links(kind="dpch").downlink().limits().open_loop().dpdch()
             for seed in range(60))
    check_all(calls, tmp_path, rules("loop", "open-loop start", "algorithm 1 in place of 2"))


def test_dpdch_gain_factors(tmp_path):
    calls = (Scenario(seed).links(1, "dpch").downlink().limits().dpdch().gaps()
             for seed in range(60))
    check_all(calls, tmp_path, rules("dpdch", "signalled", "computed", "multi-code", "compressed",
                                     "on a boundary", "empty TFC", "beta_c held at 1/15"))


def test_compressed_mode(tmp_path):
    calls = (Scenario(seed).links().downlink().limits().gaps() for seed in range(150))
    check_all(calls, tmp_path, [
        *rules("gap", "both", "uplink", "downlink", "second", "two frames", "overlap",
               "finite repetition"),
        *rules("loop", "ITP 0", "ITP 1", "pilot step", "recovery step", "recovery cut short",
               "k_sc is 0"),
        *rules("tpc", "lost in a gap", "kept by frame type B"), "downlink: target offset"])


def test_hsdpa_at_every_frame_offset_across_the_cfn_wrap(tmp_path):
    def at(offset):
        scenario = Scenario(offset, 360).links(1).downlink()
        scenario.config["link.0"]["frame-offset"] = 256 * offset
        scenario.cfn = 244
        return scenario.hsdpa()

    check_all(map(at, range(150)), tmp_path, [
        *rules("harq", "ACK", "NACK", "PRE", "POST", "rival messages", "no POST for InterTTI"),
        *rules("scch", "skipped for a repetition", "inconsistent", "unknown HARQ process",
               "on another channel than the last", "bad CRC")])


@pytest.mark.parametrize("table, category", zip("ABCDEFG", (6, 8, 9, 10, 12, 13, 14)))
def test_every_cqi_value(tmp_path, table, category):
    scenario = Scenario(category, 3000).links(1).downlink()
    scenario.hsdpa(category, cqi_cycle=2, cqi_repeat=1, qam64=category > 12, power_offset=6,
                   receiver_loss=2)
    for n, row in enumerate(scenario.rows):
        row["cpich_sinr"] = (n // 3 * 5 - 3100) / 100
    check_all([scenario], tmp_path, rules("cqi", *(f"table {table}, {n}" for n in range(31))))


def test_hsdpa_in_compressed_mode(tmp_path):
    calls = (Scenario(seed).links().downlink().limits().gaps().hsdpa() for seed in range(80))
    check_all(calls, tmp_path, ["scch: in a gap", "harq: in a gap", *rules(
        "cqi", "field in a gap", "reference period in a gap", "repeat outlives its report")])


@pytest.mark.parametrize("tti", (2, 10))
def test_edch(tmp_path, tti):
    def with_edch(seed):
        scenario = Scenario(seed, 900).links(1, "dpch").downlink()
        if seed % 2:
            scenario.limits()
        if seed % 3 == 0:
            scenario.dpdch(multi_code=False)
        return scenario.gaps().hsdpa(faults=False).edch(tti)

    code_sets = [f"{len(codes)} x SF{codes[0]}" for codes in CODE_SETS.values() if codes[0] < 32]
    compressed = (["2 ms TTI in a gap"] if tti == 2
                  else ["retransmission of a compressed frame", "compressed retransmission"])
    check_all(map(with_edch, range(70)), tmp_path, [
        *rules("edch", "extrapolation", "interpolation", "boosted", "HARQ offset", "on a boundary",
               "below the table", f"{tti} ms, compressed", *compressed, *code_sets),
        *rules("limit", "E-DPDCH reduced", "E-DPDCH not sent", "E-DPDCH at its least gain")])


@pytest.mark.parametrize("window", ("subframe", "field"))
@pytest.mark.parametrize("tti", (2, 10))
def test_dtx_and_drx(tmp_path, tti, window):
    def with_dtx(offset):
        scenario = Scenario(offset + tti, 750).links(kind="f-dpch").downlink()
        scenario.config["link.0"]["frame-offset"] = 256 * offset
        return scenario.hsdpa(serving_link=0).edch(tti).dtx(offset % 3 == 0, hs_window=window)

    # Timing depends on the offset modulo 30, and 7 is prime to that.
    check_all((with_dtx(7 * n % 150) for n in range(60)), tmp_path, [
        *rules("dtx", *("on only for " + reason for reason in (
            "burst 1", "burst 2", "E-DCH in cycle 1", "E-DCH in cycle 2", f"HARQ-ACK {window}",
            f"CQI {window}"))),
        *rules("drx", "pattern", "awake", "asleep"), *rules("scch", "order", "order discarded"),
        *rules("cqi", "in a burst", "by priority", "held back by DTX", "DTX suspended"),
        "tpc: ignored under DTX", "loop: step carried over a DTX gap"])


def test_everything_together(tmp_path):
    check_all(map(mixed, [*range(200), 5201, 5712]), tmp_path, [
        "loop: resume under DTX", "loop: open-loop start", "limit: E-DPDCH reduced"])


def test_no_drift_in_a_million_slots(tmp_path):
    """The commands repeat, so that a rounding error in the pilot or resume step adds up.

    The seed is one with which the power meets no limit, since that would wipe the error out.
    """
    gap = {"tgsn": 8, "tgl1": 14, "tgl2": 5, "tgd": 31, "tgpl": 5, "rpp": 1, "itp": 1}
    bits = random.Random(216).sample([{"tpc0": 0}, {"tpc0": 1}] * 750, 1500)
    call = Call({"ue": {"max-power": 33, "min-power": -90}, "dpch": {"slot-format": 2},
                 "link.0": {}, "gap.0": gap}, bits * 667, power=-30)
    assert check(call, tmp_path, every=101)
    assert call.reached["loop: ITP 1"] > 25000
    assert not call.reached["limit: maximum"] + call.reached["limit: minimum"]
