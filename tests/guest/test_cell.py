# SPDX-License-Identifier: GPL-2.0-only
"""Cell search, IPDL and S-CCPCH combining through the loaded module."""

import json

from harness import UTRA_VM, utra_sim
from harness.cells import (QUICK, THREE, every_code, found, idle_rows, idle_seen, ipdl_section,
                           on_air, play_sparse)


def test_every_code_three_cells_noise_and_a_whole_sfn_cycle(tmp_path):
    keys = dict(spacing=5, length=5, offset=9, seed=3)
    beside = ipdl_section(keys) + "[sccpch.0]\n[sccpch.1]\nscrambling-code = 1\nperiods = 0:8\n"
    (tmp_path / "full.ini").write_text(beside)
    stimulus, end, cells = every_code()
    stimulus[end + 30] = on_air(THREE, -72, search="all")
    stimulus[end + 1500] = on_air([], -72, search="all")
    output = tmp_path / "guest.txt"

    def run(*options):
        return play_sparse(tmp_path, QUICK + beside, stimulus, 61440, "--cfn", 1000,
                           "--reconfigure", f"{end}:{tmp_path}/full.ini", *options)

    trace = run("--via", "pci", "--guest-output", output, "--exec", "end:utractl stats")
    assert found(trace) == cells + [cell[:2] for cell in THREE]
    assert idle_seen(trace) == idle_rows(keys, 61440, 150 * 1000)
    assert trace == run()
    words = " ".join(output.read_text().split())
    assert "searches 514 " in words and "cells-found 515 " in words


def test_scan(tmp_path):
    row = on_air(THREE, -72)
    (tmp_path / "cells.csv").write_text(f"{','.join(row)}\n{','.join(map(str, row.values()))}\n")
    script = """
        utractl scan 2>&1 && exit 1
        utractl start
        utractl -j scan timeout 100
        utractl -j scan code 7 timeout 100
        utractl scan code 257 timeout 100
        utractl set search primary-slots 240
        utractl request search
        utractl scan timeout 100 2>&1 && exit 1
        utractl stop"""
    stopped, cells, none, text, busy = utra_sim(
        "serve", tmp_path / "socket", "--stimulus", tmp_path / "cells.csv", "--",
        UTRA_VM, "--ivshmem", tmp_path / "socket", "--", "sh", "-ec", script,
        timeout=600).stdout.splitlines()

    assert "cannot search with utra0" in stopped and "busy" in busy and json.loads(none) == []
    assert text.startswith("code 257 group 32 timing 100 chips ec-io -1")
    assert [(c["code"], c["timing"]) for c in json.loads(cells)] == [c[:2] for c in THREE]
    assert all(abs(c["rscp"] - sent[2]) < 1 for c, sent in zip(json.loads(cells), THREE))
