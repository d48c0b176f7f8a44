# SPDX-License-Identifier: GPL-2.0-only
"""Every fuzz target, on its seeds and a fixed number of seeded mutations."""

import pytest

from fuzzing import TARGETS, executions, fuzz

RUNS = {"config": 1000, "rrc_hex": 1000}


@pytest.mark.parametrize("target", TARGETS)
def test_a_short_run_finds_nothing(target, tmp_path):
    runs = RUNS.get(target, 200)
    status, output = fuzz(target, tmp_path, "-seed=1", f"-runs={runs}")
    assert status == 0, output
    assert executions(output) >= runs
