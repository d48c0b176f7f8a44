# SPDX-License-Identifier: GPL-2.0-only
"""E-DCH control and the secondary uplink give the same call through the module."""

from harness import ROOT, read_trace, utra_sim


def test_the_module_follows_grants_on_both_frequencies(tmp_path):
    for via in ("engine", "pci"):
        utra_sim("call", ROOT / "tools/sim/scenarios/hsupa.scn", "--via", via, "--slots", 4500,
                 "--trace", tmp_path / via)
    text = (tmp_path / "pci").read_text()
    assert text.splitlines() == (tmp_path / "engine").read_text().splitlines()
    trace = read_trace(text)
    for column in ("hich", "rgch", "agch", "sec_hich", "sec_agch"):
        assert any(row[column] for row in trace), column
