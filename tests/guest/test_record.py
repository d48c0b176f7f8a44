# SPDX-License-Identifier: GPL-2.0-only
"""The flight recorder, the tracepoints, `utractl top` and `utractl report`, in one guest."""

import base64
import gzip
import json
import re

import pytest

from harness import ROOT
from harness.play import each, merge, play
from harness.recording import replay, slot_numbers, split

CALL = (ROOT / "tools/sim/scenarios/hspa-call.ini").read_text()
FAILING = "[link.0]\nscrambling-code = 9\n[sync]\nn313 = 1\nt313 = 0\n"
# The ring holds about 6000 slots.
FADE, FAILURE, ROWS = 9600, 9750, 10200
TRACING = "/sys/kernel/tracing"


def show(name, command):
    return f"echo '@{name}'; {{ {command}; }} | gzip | base64"


COMMANDS = [
    (0, f"echo 1 > {TRACING}/events/utra/enable"),
    (50, "utractl request tfc value 7; utractl set power dpc-mode 1 at 6"),
    (120, show("tracepoints", f"cat {TRACING}/trace") + f"; echo 0 > {TRACING}/events/utra/enable"),
    (300, show("early", "utractl record save -")),
    (300, show("top", "utractl top count 2 interval 0.05")),
    (300, show("report", "utractl -j report")),
    # A stream that stops reading for longer than the ring lasts
    (400, "utractl record stream s.rec >stream.txt 2>&1 </dev/null & echo $! >pid; "
          "until [ $(cat s.rec | wc -c) -gt 60000 ]; do sleep 0.1; done; kill -STOP $(cat pid)"),
    (9000, "kill -INT $(cat pid); kill -CONT $(cat pid); "
           "until [ -s stream.txt ]; do sleep 0.1; done; " + show("stream", "cat s.rec")),
    (9900, show("saved", "utractl -j record save f.rec 2>/dev/null")),
    (9900, show("frozen", "cat f.rec") + "; " + show("mode", "stat -c %a f.rec")),
    (10000, "utractl record rearm"),
    ("end", show("rearmed", "utractl record save -")),
]


@pytest.fixture(scope="module", name="shown")
def shown_fixture(tmp_path_factory):
    directory = tmp_path_factory.mktemp("record")
    stimulus = merge(each(range(70, FADE, 7), tpc0=1), each(range(73, FADE, 7), tpc0=0),
                     each(range(120, 9000, 90), etfci=20), each(range(100, FADE, 41), hs="ack"),
                     {FADE: {"tpc_error": 50}})
    changes = {row: CALL.replace("[link.0]", f"[link.0]\nf-dpch-format = {row // 1000}")
               for row in range(1000, 9000, 1000)}
    options = [word for row, command in COMMANDS for word in ("--exec", f"{row}:{command}")]
    play(directory, CALL, stimulus, ROWS, "--via", "pci", "--guest-output", directory / "out",
         *options, changes={**changes, 9100: FAILING})
    return {name: gzip.decompress(base64.b64decode(text)) for name, text in
            re.findall(r"@(\w+)\n([^@]*)", (directory / "out").read_text())}


def test_a_young_ring_holds_the_call_from_its_start(shown):
    assert slot_numbers(split(shown["early"])) == list(range(300))
    assert replay(shown["early"])[:2] == (300, 0)


def test_radio_link_failure_freezes_the_last_seconds(shown):
    numbers = slot_numbers(split(shown["frozen"]))
    assert numbers == list(range(numbers[0], FAILURE + 1)) and 4500 < len(numbers) < 7500
    assert replay(shown["frozen"])[:2] == (len(numbers), 0)
    assert json.loads(shown["saved"]) == {"dev": "utra0", "slots": len(numbers), "lost": 0,
                                          "frozen": True}
    assert shown["mode"] == b"600\n"


def test_slots_missed_while_frozen_are_counted(shown):
    numbers = slot_numbers(split(shown["rearmed"]))
    assert numbers[-1] == ROWS - 1
    assert replay(shown["rearmed"])[:2] == (len(numbers), 10000 - FAILURE)


def test_a_stream_counts_what_it_was_too_slow_for(shown):
    confirmed, lost, _ = replay(shown["stream"])
    assert lost > 1000 and confirmed + lost == 9000


def test_tracepoints(shown):
    trace = shown["tracepoints"].decode()
    assert re.findall(r"utra_slot: utra0 slot=(\d+)", trace) == [str(n) for n in range(120)]
    assert "utra_commit: utra0 generation=2 activation_cfn=6" in trace
    assert "utra_event: utra0 frame=6 slot=0 type=1 " in trace


def test_top(shown):
    views = shown["top"].decode().split("utra0  running  generation 2\n")
    assert len(views) == 3
    assert re.search(r"channel +established", views[2]) and re.search(r"slots +300\b", views[2])


def test_report(shown):
    report = json.loads(shown["report"])
    device, = report["devices"]
    assert report["kernel"].startswith("6.1.") and "utra0" in report["kernel-log"][-1]
    assert device["stats"]["slots"] == 300 and device["config"]["dtx"]["cycle-1"] == 20
    assert report["interrupts"]
