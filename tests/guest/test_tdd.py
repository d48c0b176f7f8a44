# SPDX-License-Identifier: GPL-2.0-only
"""The TDD drive through the loaded module."""

import json

from harness import ROOT, utra_sim


def test_the_module_holds_the_timing_at_120_kmh(tmp_path):
    def call(via):
        trace = tmp_path / f"{via}.csv"
        result = utra_sim("call", ROOT / "tools/sim/scenarios/tdd-drive.scn", "--via", via,
                          "--trace", trace, "--json")
        return json.loads(result.stdout), trace.read_text().splitlines()

    summary, trace = call("pci")
    assert trace == call("engine")[1]
    assert (summary["driver"]["slots"], summary["driver"]["lost_slots"]) == (4000, 0)
    assert summary["access"]["messages"] == 1
    assert summary["timing"]["worst_chips"] < 1
    assert summary["timing"]["worst_sich_chips"] < 1
