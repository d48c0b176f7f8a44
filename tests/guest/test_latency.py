# SPDX-License-Identifier: GPL-2.0-only
"""The histograms and the worst slot of `utractl stats`, and the self-test's eye for traffic."""

import json
import re

import pytest

from harness import ROOT, UTRA_SIM, guest

SLOTS, FIRST_LOST, LOST = 300, 100, 100
CALL = f"""
    insmod /lib/modules/utra_hwsim.ko
    echo tpc0 | utra-sim run speech.ini - --via local --power 0 --slots {SLOTS} >/dev/null \
        --lose {FIRST_LOST}-{FIRST_LOST + LOST - 1} --guest-output output"""


def lines(script, *options):
    return guest(script, "--program", UTRA_SIM, *options, timeout=800,
                 files=[ROOT / "tools/sim/scenarios/speech.ini"]).stdout.splitlines()


@pytest.fixture(scope="module")
def stats():
    """Under instruction counting, so that the host's load cannot make a slot slow."""
    output = lines(CALL + """ --exec '0:utractl -j stats' --exec 'end:utractl -j stats' \
        --exec 'end:utractl stats >text; utractl stop; utractl start; utractl -j stats'
        cat output text""", "--qemu=-icount shift=0,sleep=off")
    return dict(zip(("fresh", "ran", "restarted"), map(json.loads, output[:3])),
                text="\n".join(output[3:]))


def test_every_answer_is_in_both_histograms(stats):
    rows = stats["ran"]["latency"]
    assert sum(row["wake-ups"] for row in rows) == sum(row["runs"] for row in rows) == SLOTS - LOST
    assert all(row["below"] == max(1, 2 * row["from"]) for row in rows)
    assert stats["fresh"]["latency"] == []


def test_the_worst_slot_is_the_one_that_caught_up(stats):
    worst = stats["ran"]["worst-slot"]
    assert (worst["number"], worst["cpu"]) == (FIRST_LOST + LOST, 0)
    *_, usual, slowest = (row for row in stats["ran"]["latency"] if row["runs"])
    assert slowest["runs"] == 1 and slowest["from"] <= worst["run"] < slowest["below"]
    assert 0 < worst["wake-up"] < usual["below"] < worst["run"]


def test_a_start_forgets_the_worst_slot_alone(stats):
    assert "worst-slot" not in stats["fresh"] and "worst-slot" not in stats["restarted"]
    assert stats["restarted"]["latency"] == stats["ran"]["latency"]


def test_the_text(stats):
    assert re.search(r"^ +from 0 us below 1 us wake-ups \d+ runs \d+$", stats["text"], re.M)
    assert re.search(r"worst-slot number 200 cpu 0 wake-up [\d.]+ us run [\d.]+ us", stats["text"])


def test_the_cpu_is_named_and_loopback_traffic_is_avoided():
    stats, _, busy, moved, quiet = map(json.loads, lines(CALL + """ \
        --exec '0:utractl affinity cpu 1 >/dev/null' --exec 'end:utractl -j stats'
        cat output
        taskset 2 ping -q -i 0.01 127.0.0.1 >/dev/null &
        utra-sim timer -- sh -ec 'for where in "cpu 1" auto; do
            utractl -j affinity $where; utractl -j selftest duration 300 || true; done'
        """, "--cpus=2"))
    assert stats["worst-slot"]["cpu"] == 1
    assert busy["affinity"]["result"] == "warning"
    assert "network softirqs" in busy["affinity"]["detail"]
    assert (moved["cpus"], quiet["affinity"]["result"]) == ([0], "ok")
