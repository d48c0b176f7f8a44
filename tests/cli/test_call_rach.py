# SPDX-License-Identifier: GPL-2.0-only
"""Random access and the RRC states against the simulated Node B."""

import json

import pytest

from harness import ROOT, utra_sim

SCENARIOS = ROOT / "tools/sim/scenarios"
PERIODIC = "".join(f"{0.1 + n * 0.413:.3f}: send uplink 1\n" for n in range(20))


def call(state, timeline, keys="", *options, duration=1):
    text = (f"[call]\nconfig = {SCENARIOS}/connection-{state}.ini\nduration = {duration}\n"
            f"[cell.0]\nscrambling-code = 348\n{keys}[timeline]\n{timeline}")
    return json.loads(utra_sim("call", "-", "--json", *options, input=text).stdout)


def story(summary, *names):
    return [":".join(filter(None, [e["event"], e.get("cause")]))
            for e in summary["events"]["first"] if e["event"] in names]


def counts(summary):
    return summary["events"]["counts"]


def test_the_shipped_connection():
    summary = json.loads(utra_sim("call", SCENARIOS / "connection.scn", "--json").stdout)
    steps = ["rach-decoded", "cell-fach", "rach-granted", "resource-released", "cell-dch",
             "established", "dtx-on", "idle"]
    assert [event.split(":")[0] for event in story(summary, *steps)] == steps
    assert summary["rrc"] == {"idle_s": 0.6, "cell_fach_s": 0.9, "cell_dch_s": 3.5}
    assert (summary["uplink"]["delivered_kb"], summary["downlink"]["delivered_kb"]) == (21, 1052)
    assert "request-refused" not in counts(summary)
    assert summary["hsdpa"]["unheard"] == 0


def test_the_ramp_makes_up_for_a_weak_uplink():
    def preambles(loss):
        accesses = "".join(f"{n * 0.2:.1f}: access 0\n" for n in range(40))
        rach = call("idle", accesses, f"uplink-loss = {loss}\n", duration=8)["rach"]
        assert rach["decoded"] >= 38
        return rach["preambles"] / 40

    assert preambles(10) - preambles(0) == pytest.approx(10 / 2, abs=0.4)


@pytest.mark.parametrize("keys, outcome", [
    ("uplink-loss = 30\n", "rach-no-ack"), ("[rach]\nrefusals = 100\n", "rach-nack")])
def test_the_mac_gives_up_after_its_cycles(keys, outcome):
    assert counts(call("idle", "0: access 0\n", keys)) == {outcome: 4, "access-failure": 1}


@pytest.mark.parametrize("change, keys", [
    ("[prach] aich-timing 0", ""),
    ("signatures-2ms 12,13 first-resource-2ms 5 reference-2ms 3:11", "tti = 2\n"),
])
def test_the_common_edch_carries_data_under_power_control(change, keys):
    summary = call("fach", f"0: configure [common-edch] resources 30 {change}\n" + PERIODIC,
                   "[rach]\noccupancy = 70\n" + keys, duration=9)
    assert set(story(summary, "rach-granted")) == {"rach-granted:aich", "rach-granted:e-aich"}
    assert story(summary, "resource-released") == ["resource-released:requested"] * 20
    assert not {"wrong-resource", "request-refused"} & set(counts(summary))
    assert summary["uplink"]["delivered_kb"] == 20
    assert summary["uplink"]["sir_db"] == pytest.approx(6, abs=0.5)


def test_a_full_cell_refuses_and_fallback_gets_through():
    summary = call("fach", "0: access 0\n0.8: access 0 fallback\n", "[rach]\noccupancy = 100\n",
                   duration=2)
    assert story(summary, "rach-nack", "rach-decoded") == [
        "rach-nack:e-aich"] * 4 + ["rach-decoded"]


def test_an_order_starts_an_access_and_the_hs_dpcch():
    summary = call("fach", "0.1: trigger-hs-dpcch\n")
    steps = ["hs-dpcch-order", "rach-granted:aich", "resource-released:requested"]
    assert story(summary, "hs-dpcch-order", "rach-granted", "resource-released") == steps
    assert summary["hsdpa"]["cqis"] > 0


@pytest.mark.parametrize("seed", range(4))
def test_cell_dch_takes_a_transfer_over(seed):
    summary = call("fach", f"0: send uplink 100\n0.3: load {SCENARIOS}/connection-dch.ini\n", "",
                   "--seed", seed, duration=3)
    assert story(summary, "resource-released") == ["resource-released:reconfigured"]
    assert summary["uplink"]["delivered_kb"] == 100


def test_an_access_in_cell_dch_is_refused_with_its_line():
    text = (f"[call]\nconfig = {SCENARIOS}/connection-dch.ini\n[cell.0]\nscrambling-code = 348\n"
            "[timeline]\n1: access 0\n")
    assert ":6: an access needs" in utra_sim("call", "-", input=text, status=1).stderr
