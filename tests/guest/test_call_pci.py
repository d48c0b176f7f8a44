# SPDX-License-Identifier: GPL-2.0-only
"""The shipped scenarios give the same call through the module as in-process."""

import json

import pytest

from harness import ROOT, utra_sim


@pytest.mark.parametrize("name, slots", [
    ("hspa-call", 4500), ("soft-handover", 12000), ("deep-fade", 7500), ("compressed-mode", 4500),
    ("connection", 7500)])
def test_the_module_runs_the_same_call(name, slots, tmp_path):
    def call(via):
        trace = tmp_path / f"{via}.csv"
        result = utra_sim("call", ROOT / f"tools/sim/scenarios/{name}.scn", "--via", via,
                          "--slots", slots, "--trace", trace, "--json")
        summary = json.loads(result.stdout)
        return summary.pop("driver"), summary, trace.read_text().splitlines()

    driver, *through_module = call("pci")
    _, *in_process = call("engine")
    assert through_module == in_process
    assert (driver["slots"], driver["lost_slots"], driver["softirq_percent"]) == (slots, 0, 100)
