# SPDX-License-Identifier: GPL-2.0-only
"""utra-sim call: what the shipped scenarios must show, and the Node B in closed loop."""

import json
import re
from statistics import mean

import pytest

from harness import ROOT, read_trace, utra_sim

SCENARIOS = ROOT / "tools/sim/scenarios"
SPEECH = f"[call]\nconfig = {SCENARIOS}/speech.ini\n"
HSPA = f"[call]\nconfig = {SCENARIOS}/hspa-call.ini\n"
HSPA_CELL = "[cell.0]\nscrambling-code = 348\n"


def play(scenario, *options, text=None):
    """The summary and the trace"""
    result = utra_sim("call", scenario, "--json", "--trace", "-", *options, input=text)
    return json.loads(result.stderr), read_trace(result.stdout)


def call(text, *options):
    return play("-", *options, text=text)


def summary_of(text):
    return json.loads(utra_sim("call", "-", "--json", input=text).stdout)


def events(summary, name):
    return [e for e in summary["events"]["first"] if e["event"] == name]


def during(rows, start, end):
    return rows[round(start * 1500):round(end * 1500)]


def assert_on_target(summary, margin=0.3):
    for side in summary["uplink"], summary["downlink"]:
        assert side["sir_db"] == pytest.approx(side["sir_target_db"], abs=margin)


def test_hspa_call():
    summary = json.loads(utra_sim("call", SCENARIOS / "hspa-call.scn", "-j").stdout)
    assert summary["call"]["slots"] == summary["driver"]["slots"] == 45000
    assert "softirq_percent" not in summary["driver"]
    assert_on_target(summary)
    assert summary["downlink"]["tpc_error_percent"] == pytest.approx(10, abs=1.5)
    assert 30 < summary["uplink"]["dpcch_duty_percent"] < 70
    for side in summary["uplink"], summary["downlink"]:
        assert side["delivered_kb"] > 0.95 * side["offered_kb"]
    hsdpa = summary["hsdpa"]
    assert hsdpa["unheard"] == 0
    assert hsdpa["acks"] + hsdpa["nacks"] == pytest.approx(hsdpa["blocks"], rel=0.01)
    assert 0 < hsdpa["bler_percent"] < 12
    assert [e["cause"] for e in events(summary, "dtx-on")] == ["enabling-delay", "order"]
    assert "request-refused" not in summary["events"]["counts"]


def test_the_summary_reads_as_text_and_follows_the_seed():
    def text(seed):
        return utra_sim("call", SCENARIOS / "hspa-call.scn", "--slots", 3000, "--seed", seed).stdout

    assert re.search(r"DPCCH duty cycle +\d+\.\d %", text(5))
    assert text(5) == text(5)
    assert text(5).split("Uplink")[1] != text(6).split("Uplink")[1]


def test_an_idle_call_keeps_to_the_patterns():
    """A burst of 15 slots, preamble 2 and postamble 1 in 60; one subframe in 5 is monitored."""
    _, rows = call(HSPA + "duration = 2\n" + HSPA_CELL + "[timeline]\n"
                   "0: configure [hsdpa] cqi-cycle 0")
    assert sum(row["dpcch"] for row in rows[1200:3000]) == 18 * 30
    assert sum(row["monitor"] == 1 for row in rows[1200:3000]) == 120


@pytest.mark.parametrize("change", [
    "[hsdpa] ack-repeat 3 cqi-repeat 2 harq-preamble on",
    "[drx] inactivity 0 cycle 4 [dtx] offset 15",
    "[drx] inactivity 2 [link.0] frame-offset 3840 f-dpch-format 4",
    "[drx] inactivity 1 [link.0] frame-offset 4096 [edch] tti 2 [dtx] inactivity 8",
    "[ue] hs-category 11 [hsdpa] qam64 off",
    "[gap.0] tgcfn 30 tgsn 11 tgl1 7 tgpl 4",
])
def test_the_scheduler_sends_only_what_the_terminal_answers(change):
    summary = summary_of(HSPA + "duration = 4\n" + HSPA_CELL + "[timeline]\n"
                         f"0: configure {change}\n0.5: send downlink 100\n0.5: send uplink 20\n")
    assert summary["hsdpa"]["unheard"] == summary["hsdpa"]["unanswered"] == 0
    assert summary["downlink"]["delivered_kb"] == 100
    assert summary["uplink"]["delivered_kb"] > 19
    assert "request-refused" not in summary["events"]["counts"]


def test_soft_handover():
    summary, rows = play(SCENARIOS / "soft-handover.scn")
    assert_on_target(summary)
    assert [e["cause"] for e in events(summary, "sync-start")] == ["procedure-a", "procedure-b"]
    assert [e["index"] for e in events(summary, "rl-restore")] == [0, 1]
    assert all(row["dpcch"] for row in rows[60:])
    assert summary["downlink"]["dch_bler_percent"] < 3
    # The new set sends only ones until it has the uplink.
    assert all(row["nb_tpc1"] == 1 for row in during(rows, 4.5, 4.54))
    both = during(rows, 5, 7.5)
    assert mean(abs(row["nb_power_db0"] - row["nb_power_db1"]) for row in both) < 1.5


def test_deep_fade():
    summary, rows = play(SCENARIOS / "deep-fade.scn")
    (off,), (failure,) = events(summary, "tx-off"), events(summary, "rl-failure")
    on, restore = events(summary, "tx-on")[1], events(summary, "rl-restore")[1]
    assert 2 < off["time_s"] < 2.4 and 4 < on["time_s"] < 4.4
    # N_OUTSYNC_IND frames and T_RLFAILURE after the uplink was lost
    lost = next(row["n"] for row in rows[3000:] if row["nb_sync0"] == 0)
    assert failure["n"] == lost - 1 + 9 * 15 + 1500
    assert 0 < restore["n"] - on["n"] <= 60
    assert not events(summary, "radio-link-failure")
    assert max(row["total_dbm"] or 0 for row in rows) == 24
    assert max(row["nb_power_db0"] for row in rows) == 3
    assert mean(row["nb_sir_db0"] for row in during(rows, 5, 8)) == pytest.approx(6, abs=0.3)


def test_compressed_mode():
    summary, rows = play(SCENARIOS / "compressed-mode.scn")
    assert_on_target(summary)
    gaps = [15 * frame + slot for start in range(208, 608, 4) for frame in (start, start + 1)
            for slot in range(4, 11)]
    assert [row["n"] for row in rows if row["gap"]] == gaps
    assert [row["n"] for row in rows if row["nb_power_db0"] is None] == gaps
    # 6 dB, 10 log(6/4) for format 0B, and DeltaSIR 2 and 1 dB for both gaps
    assert [rows[15 * frame]["nb_target_db"] for frame in range(207, 212)] == [
        6, 9.76, 10.76, 7, 6]
    for n in gaps[::7]:
        assert rows[n + 7]["nb_power_db0"] == rows[n - 1]["nb_power_db0"]
        assert abs(rows[n + 8]["nb_power_db0"] - rows[n + 7]["nb_power_db0"]) == 2


def test_delta_p_may_pass_the_maximum():
    _, rows = call(SPEECH + "duration = 1\n[cell.0]\n[downlink]\nmax-power = -22\n[timeline]\n"
                   "0: configure [gap.0] tgcfn 50 tgsn 4 tgl1 7 tgpl 4 delta-sir1 2\n"
                   "0: set downlink min-power -22")
    assert [rows[15 * frame]["nb_power_db0"] for frame in (49, 50, 51)] == [-22, -17, -22]


def test_dpc_mode_1_steps_every_third_slot():
    _, rows = call(SPEECH + "duration = 1\n[cell.0]\n[timeline]\n0: configure [power] dpc-mode 1")
    assert {b["slot"] for a, b in zip(rows, rows[1:])
            if a["nb_power_db0"] != b["nb_power_db0"]} == {0, 3, 6, 9, 12}


def test_po2_strengthens_the_tpc_field_and_po3_the_pilots():
    def downlink(key):
        return summary_of(SPEECH + f"[cell.0]\nfixed-power = -20\n[downlink]\n{key}")["downlink"]

    plain = downlink("")
    assert downlink("po3 = 3")["sir_db"] == pytest.approx(plain["sir_db"] + 3, abs=0.02)
    assert downlink("po2 = 6")["tpc_error_percent"] < plain["tpc_error_percent"] / 10


def test_the_outer_loop_meets_its_block_error_target():
    summary = summary_of(SPEECH + "duration = 300\n[cell.0]\n[channel]\nfading = rayleigh")
    assert summary["downlink"]["dch_bler_percent"] == pytest.approx(1, abs=0.2)


def test_only_an_inner_loop_pdsch_is_steady_in_fading():
    def deviation(control):
        return summary_of(SPEECH + "[cell.0]\npath-loss = 130\n[channel]\nfading = rayleigh\n"
                          f"[pdsch]\ncontrol = {control}")["pdsch"]["sir_deviation_db"]

    assert deviation("inner-loop") < deviation("slow") - 1


def test_the_uplink_follows_slow_drift_and_reports_fast_drift():
    slow = summary_of(SPEECH + "[cell.0]\ndrift = 0.8")
    assert slow["uplink"]["timing_shift_chips"] == pytest.approx(8, abs=1)
    fast = summary_of(SPEECH + "[cell.0]\ndrift = 20")
    assert events(fast, "link-drift")[0]["time_s"] == pytest.approx(148 / 19.25, abs=0.3)


@pytest.mark.parametrize("fading", ["none", "rayleigh"])
def test_recalled_combining_of_two_sets(fading):
    """TS 25.101 8.7.2, from recalled figures: the sets repeat 0011 and 0101."""
    power = 10 if fading == "none" else -5
    cells = "".join(f"[cell.{c}]\nfixed-power = {power}\n" for c in (0, 1))
    rounds = "".join(f"{t}: set cell.0 tpc 1\n{t}: set cell.1 tpc 1\n"
                     f"{t + 0.04:.2f}: set cell.0 tpc 0011\n{t + 0.04:.2f}: set cell.1 tpc 01\n"
                     for t in (round(0.4 + 0.08 * i, 2) for i in range(70)))
    _, rows = call(SPEECH + f"duration = 6\n[channel]\nfading = {fading}\n" + cells +
                   "[timeline]\n0: configure [link.1] scrambling-code 1 set 1\n" + rounds)
    groups = [[round(rows[n + i]["dpcch_dbm"] - rows[n + i - 1]["dpcch_dbm"]) for i in range(4)]
              for start in range(660, 9000, 120) for n in range(start, start + 60, 4)]
    if fading == "none":
        assert groups.count([-1, -1, -1, 1]) >= 0.99 * len(groups)
    else:
        steps = sum(groups, [])
        assert steps.count(1) >= 0.25 * len(steps) and steps.count(-1) >= 0.5 * len(steps)


def test_recalled_combining_of_unreliable_sets():
    """TS 25.101 8.7.3, from recalled figures: two weak sets say up, with 30 % errors."""
    weak = "".join(f"[cell.{c}]\npath-loss = 107\ntpc = 1\nfixed-power = -17.1\n" for c in (1, 2))
    _, rows = call(SPEECH + "[cell.0]\npath-loss = 107\nfixed-power = 0\n" + weak + "[timeline]\n"
                   "0: configure [link.1] scrambling-code 1 set 1 [link.2] scrambling-code 2 set 2")
    rows = rows[300:]
    assert mean(row["soft_tpc1"] < 0 for row in rows) == pytest.approx(0.3, abs=0.02)
    assert mean(abs(row["dpcch_dbm"] + 15) <= 5 for row in rows) >= 0.9


@pytest.mark.parametrize("text, cause", [
    ("[cell.0]\n", "call.config is missing"),
    ("[call]\nconfig = absent.ini\n", ":2: ./absent.ini: No such file"),
    (SPEECH, "there is no cell"),
    (SPEECH + "[cell.8]", ":3: 'cell.8' must be one of cell.0 to cell.7"),
    (SPEECH + "[chanel]", "did you mean 'channel'"),
    (SPEECH + "[cell.0]\npathloss = 90", ":4: [cell] has no key 'pathloss'; did you mean"),
    (SPEECH + "[cell.0]\npath-loss = 900", ":4: path-loss: '900'"),
    (SPEECH + "[cell.0]\nload = 1\nload = 2", ":5: cell.0.load is given twice"),
    (SPEECH + "[channel]\nfading = rice", "must be none or rayleigh"),
    (SPEECH + "[cell.1]", "no cell has scrambling code 0, that of link.0"),
    (SPEECH + "[cell.0]\n[timeline]\n2: tfc 1\n1: tfc 0", ":6: 1 s comes after 2 s"),
    (SPEECH + "[cell.0]\n[timeline]\n10: tfc 1", "not before the call's end"),
    (SPEECH + "[cell.0]\n[timeline]\n1: tfc 2", "has no [tfc.2]"),
    (SPEECH + "[cell.0]\n[timeline]\n1: set cell.0", "expected 'set SECTION KEY VALUE"),
    (SPEECH + "[cell.0]\n[timeline]\n1: set cell.1 load 0", "has no [cell.1]"),
    (SPEECH + "[cell.0]\n[timeline]\n1: set downlink min-power 9", ":5: downlink.min-power"),
    (SPEECH + "[cell.0]\n[timeline]\n1: configure [power] step 3", ":5: power.step"),
    (SPEECH + "[cell.0]\n[timeline]\n1: order dtx on drx on", "needs [dtx]"),
])
def test_a_bad_scenario_is_refused_before_it_runs(text, cause):
    result = utra_sim("call", "-", input=text, status=1)
    assert cause in result.stderr
    assert not result.stdout
