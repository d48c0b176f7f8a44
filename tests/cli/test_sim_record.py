# SPDX-License-Identifier: GPL-2.0-only
"""utra-sim --record"""

import pytest

from harness import ROOT, recording, utra_sim

SCENARIOS = ROOT / "tools/sim/scenarios"


@pytest.mark.parametrize("name, slots", [("busy-call", 3100), ("tdd-drive", 400)])
def test_a_recording_replays(tmp_path, name, slots):
    path = tmp_path / "call.rec"
    utra_sim("call", SCENARIOS / f"{name}.scn", "--slots", slots, "--lose", "300-309",
             "--record", path)
    confirmed, lost, output = recording.replay(path.read_bytes())
    assert (confirmed, lost) == (slots - 10, 0) and "cut off" not in output


def test_only_the_configurations_that_a_slot_saw_are_kept(tmp_path):
    path, config = tmp_path / "run.rec", SCENARIOS / "speech.ini"
    changes = [f"--reconfigure={row}:{config}" for row in (5, 5, 8)]
    utra_sim("run", config, "-", "--slots", 40, *changes, "--record", path, input="tpc0\n1\n")
    kinds = [kind for kind, _ in recording.split(path.read_bytes())]
    assert kinds.count(recording.CONFIG) == 3
    assert recording.replay(path.read_bytes())[:2] == (40, 0)


@pytest.mark.parametrize("options, status, cause", [
    (["--record", "/dev/full"], 1, "cannot write /dev/full: No space left"),
    (["--record", "tools"], 1, "cannot write tools: Is a directory"),
    (["--record", "/dev/null", "--via", "pci"], 2, "--record needs --via engine"),
])
def test_refusals(options, status, cause):
    result = utra_sim("call", SCENARIOS / "busy-call.scn", "--slots", 30, *options, status=status)
    assert cause in result.stderr
