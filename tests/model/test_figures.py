# SPDX-License-Identifier: GPL-2.0-only
"""Figures from the terminal test specifications, met by both the engine and the model.

A test whose name ends in `recalled` rests on figures written down from memory
of TS 34.121-1 and TS 25.101. It is not a conformance test.
"""

import random
from itertools import groupby
from math import log10

import pytest
from compare import columns
from ts25214.call import Call

# The 12.2 kbit/s reference channel (TS 25.101 A.2.1): DTCH and DCCH, and DTCH alone
BOTH, DTCH = [402, 90], [402, 0]


def speech(beta_c=8, beta_d=15, **sections):
    return {"dpch": {"rate-matching": [256, 256]}, "link.0": {},
            "tfc.0": {"bits": BOTH, "beta-c": beta_c, "beta-d": beta_d},
            "tfc.1": {"bits": DTCH, "reference": 0}, **sections}


def commands(bits):
    return [{} if bit == "-" else {"tpc0": int(bit)} for bit in bits.replace(" ", "")]


def near(value, tolerance=0.011):
    return pytest.approx(value, abs=tolerance)


@pytest.mark.parametrize("bits, steps", [
    ("10000 01010 10101 11110" * 3, [0] * 60),
    ("1" * 50, [0, 0, 0, 0, 1] * 10),
    ("0" * 50, [0, 0, 0, 0, -1] * 10),
], ids="ABC")
def test_inner_loop_steps_a_to_c_recalled(tmp_path, bits, steps):
    call = Call(speech(power={"algorithm": 2}), commands(bits), power=-10)
    power = columns(call, tmp_path, "dpcch_dbm")
    assert [now - before for before, now in zip([-10] + power, power)] == near(steps)


@pytest.mark.parametrize("step, count", [(1, 150), (2, 75)], ids=["D-E-F", "G-H"])
def test_inner_loop_steps_d_to_h_recalled(tmp_path, step, count):
    call = Call(speech(power={"step": step}), commands("1" * 45 + "0" * count + "1" * count), -10)
    total = columns(call, tmp_path, "total_dbm")
    assert total[44] == 24
    assert total[45:45 + count] == near([max(24 - step * n, -50) for n in range(1, count + 1)])
    assert total[45 + count:] == near([min(-50 + step * n, 24) for n in range(1, count + 1)])


@pytest.mark.parametrize("beta_c, ratio", [(8, -5.46), (5, -9.54)])
def test_dpcch_share_of_the_reference_channels(tmp_path, beta_c, ratio):
    dpcch, total = columns(Call(speech(beta_c), [{}], 0), tmp_path, "dpcch_dbm", "total_dbm")
    assert -10 * log10(10 ** ((total[0] - dpcch[0]) / 10) - 1) == near(ratio, 0.02)


def test_open_loop_start(tmp_path):
    """A cell of -75 dBm with its CPICH at -3.3 dB, and an offset of -88 dB"""
    config = speech()
    config["dpch"]["power-offset"] = -88
    power = columns(Call(config, [{"rscp": -78.3}] + [{}] * 60), tmp_path, "dpcch_dbm")
    assert power == [None] * 60 + [-9.7]


def test_two_link_sets_go_up_one_slot_in_four_recalled(tmp_path):
    rows = [{"tpc0": a, "tpc1": b} for a, b in zip((0, 0, 1, 1), (0, 1, 0, 1))] * 3
    config = speech(**{"link.1": {"set": 1, "scrambling-code": 1}})
    assert columns(Call(config, rows, 0), tmp_path, "dpcch_dbm") == [
        start + step for start in (0, -2, -4) for step in (-1, -2, -3, -2)]


def test_weak_links_with_errors_do_not_pull_the_power_down_recalled(tmp_path):
    """One cell holds the power; two weak ones say up with 30 % errors, which is 0.85 nats."""
    errors = random.Random(1)
    rows = [{"tpc0": n % 2, **{f"llr{link}": -0.75 if errors.random() < 0.3 else 0.75
                               for link in (1, 2)}} for n in range(600)]
    config = speech(**{f"link.{n}": {"set": n, "scrambling-code": n} for n in (1, 2)})
    assert set(columns(Call(config, rows, -15), tmp_path, "dpcch_dbm")) == {-16, -15}


def hsdpa(delta):
    return {"delta-ack": delta, "delta-nack": delta, "delta-cqi": delta}


@pytest.mark.parametrize("signalled, used, step", [
    ((2, 15), (2, 15), 0.29), ((11, 15), (12, 15), 4.08),
    ((15, 8), (15, 8), 6.14), ((15, 4), (15, 4), 6.75)])
def test_hsdpa_sub_tests_recalled(tmp_path, signalled, used, step):
    """TS 34.121-1 table C.10.1.4"""
    config = speech(*signalled, hsdpa={**hsdpa(8), "cqi-cycle": 0})
    call = Call(config, [{"tfc": 1, "hs": "ack"}] + [{}] * 29, -10)
    beta_c, beta_d, a_hs, total = columns(call, tmp_path, "beta_c", "beta_d", "a_hs", "total_dbm")
    assert (beta_c[0], beta_d[0], max(a_hs)) == (*used, 2)
    assert max(total) - min(total) == near(step)


def test_hsdpa_settings_that_keep_the_hs_dpcch_level(tmp_path):
    """The settings of TS 34.121-1 5.2A"""
    config = speech(15, 8, hsdpa={**hsdpa(8), "cqi-cycle": 4, "cqi-repeat": 2, "ack-repeat": 3})
    rows = [{"cpich_sinr": 0, "hs": "ack"} if n % 9 == 0 else {} for n in range(180)]
    assert set(columns(Call(config, rows, -10), tmp_path, "a_hs")[20:]) == {2}


FIVE_REFERENCES = [(11, 4), (67, 18), (71, 23), (75, 26), (81, 27)]


@pytest.mark.parametrize("signalled, delta_ec, references, etfci, beta_c, beta_ec, beta_ed", [
    ((10, 15), 6, FIVE_REFERENCES, 75, 11, 209 / 225, 1309 / 225),
    ((6, 15), 8, FIVE_REFERENCES, 67, 6, 12 / 15, 94 / 75),
    ((15, 9), 8, [(11, 4), (92, 18)], 92, 15, 30 / 15, 47 / 15),
    ((2, 15), 5, FIVE_REFERENCES, 71, 2, 2 / 15, 56 / 75),
    ((14, 15), 7, FIVE_REFERENCES, 81, 15, 24 / 15, 134 / 15),
    (None, 0, [(67, 18)], 67, 15, 5 / 15, 47 / 15),
], ids=["1", "2", "3", "4", "5 until v8.7.0", "5"])
def test_hsupa_sub_tests_recalled(tmp_path, signalled, delta_ec, references, etfci, beta_c,
                                  beta_ec, beta_ed):
    """TS 34.121-1 table C.11.1.3"""
    config = speech(*signalled) if signalled else {"link.0": {}}
    config.update(hsdpa={"cqi-cycle": 0}, edch={"delta-ec": delta_ec, "reference": references})
    rows = [{"tfc": 1} if signalled else {}] + [{}] * 14 + [{"etfci": etfci}]
    used, a_ec, a_ed = columns(Call(config, rows, -10), tmp_path, "beta_c", "a_ec", "a_ed")
    assert used[15] == beta_c
    assert [a_ec[15] * beta_c / 15, a_ed[15] * beta_c / 15] == near([beta_ec, beta_ed], 1e-4)


@pytest.mark.parametrize("sign, start, bits", [
    (1, -36, "01-------111111 11-------101010 101010101010101"),
    (-1, 2, "01-------000000 00-------010101 010101010101010")], ids=["rising", "falling"])
def test_compressed_mode_pattern_a_recalled(tmp_path, sign, start, bits):
    """TS 34.121-1 5.7: recovery steps of 3 dB, and 11 dB taken back across the second gap"""
    gap = {"tgsn": 2, "tgl1": 7, "tgl2": 7, "tgd": 15, "tgpl": 3, "rpp": 1, "itp": 1}
    call = Call(speech(power={"step": 2}, **{"gap.0": gap}), commands(bits), start)
    power = columns(call, tmp_path, "dpcch_dbm")
    assert [power[n] - power[n - 1] for n in range(10, 17)] == near([3 * sign] * 7)
    assert power[24] - power[16] == near(-11.27 * sign)


def test_compressed_mode_pattern_b_recalled(tmp_path):
    """TS 34.121-1 5.7: about 4 dB up into the compressed frames, level across the gap, 4 down"""
    gap = {"tgcfn": 7, "tgsn": 8, "tgl1": 14, "tgpl": 4}
    rows = commands("000000000000111 11111111------- -------00000000 000111111111111")
    total = columns(Call(speech(**{"gap.0": gap}), rows, -10, cfn=6), tmp_path, "total_dbm")
    steps = [total[15] - total[14], total[37] - total[22], total[45] - total[44]]
    assert steps == near([3.69, 0, -3.69], 0.02)


def gap_runs(call, directory):
    """(CFN, first slot, length) of each gap"""
    rows = zip(*columns(call, directory, "gap", "cfn", "slot"))
    runs = [list(run) for in_gap, run in groupby(rows, lambda row: row[0]) if in_gap]
    return [(*run[0][1:], len(run)) for run in runs]


@pytest.mark.parametrize("tgsn, tgl, tgd, tgpl", [
    (11, 7, "none", 4), (4, 7, 15, 4), (4, 7, "none", 3), (4, 7, "none", 12), (8, 14, "none", 4),
    (10, 10, "none", 8)])
def test_reference_gap_patterns(tmp_path, tgsn, tgl, tgd, tgpl):
    """TS 25.101 tables A.21 and A.22"""
    gap = {"tgsn": tgsn, "tgl1": tgl, "tgpl": tgpl, **({"tgd": tgd} if tgd == 15 else {})}
    assert gap_runs(Call(speech(**{"gap.0": gap}), [{}] * 360, 0), tmp_path) == [
        (cfn, tgsn, tgl) for cfn in range(24) if cfn % tgpl < (2 if tgd == 15 else 1)]


def test_gaps_run_on_across_the_cfn_wrap(tmp_path):
    gap = {"tgcfn": 244, "tgsn": 4, "tgl1": 7, "tgpl": 5}
    call = Call(speech(**{"gap.0": gap}), [{}] * 15 * 46, 0, cfn=220)
    assert gap_runs(call, tmp_path) == [(cfn, 4, 7) for cfn in (244, 249, 254, 3, 8)]


@pytest.mark.parametrize("cycle, due", [(10, True), (4, False)])
def test_cqi_timing_example(tmp_path, cycle, due):
    """With frame offset 0 an HS-DPCCH subframe starts 30976 chips into uplink frame 0."""
    call = Call(speech(hsdpa={"cqi-cycle": cycle}), [{"cpich_sinr": 0}] * 15, 0)
    assert (columns(call, tmp_path, "cqi")[30976 // 2560 + 1] is not None) == due


def test_dtx_sends_6_slots_in_30_and_ignores_the_filler_recalled(tmp_path):
    """Every command that answers an unsent slot says up; the others alternate."""
    config = {"dpch": {"type": "f-dpch", "slot-format": 1}, "link.0": {},
              "hsdpa": {"cqi-cycle": 0}, "edch": {"tti": 2, "reference": [(0, 0)]},
              "dtx": {"cycle-1": 10, "cycle-2": 10}}
    rows = commands("0" + "1010" + "1" * 24 + "1") * 10
    sent, power = columns(Call(config, rows, -15), tmp_path, "dpcch", "dpcch_dbm")
    assert sent == ([1] * 4 + [0] * 24 + [1] * 2) * 10
    assert set(power) == {None, -15, -16}
