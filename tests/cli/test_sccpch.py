# SPDX-License-Identifier: GPL-2.0-only
"""L1 combining periods of S-CCPCHs (TS 25.214 4.2.2). The schedule's form is recalled."""

import pytest

from harness import utractl
from harness.play import events, play

SERVING = "[sccpch.0]\nframe-offset = 7936\n"
ALWAYS = SERVING + "[sccpch.1]\nscrambling-code = 1\n"
SCHEDULED = (ALWAYS + "cycle = 64\ncycle-offset = 56\nperiods = 0:16 32:8\n"
             "[sccpch.5]\nscrambling-code = 2\nperiods = 0:8\n")


def sets(trace):
    return [(row["n"], row["combine"]) for row in trace if row["combine"] is not None]


@pytest.mark.parametrize("tti, frames", [(10, 4), (80, 8)])
def test_the_set_follows_the_schedules(tmp_path, tti, frames):
    def combined(sfn):
        return 1 + 2 * (sfn % 64 not in [*range(8, 24), *range(32, 56)]) + 32 * (sfn % 32 < 8)

    trace = play(tmp_path, SCHEDULED + f"[combining]\ntti = {tti}\n", {}, 1920, "--cfn", 4032)
    expected = [(15 * k + 3, combined(k)) for k in range(0, 128, frames)]
    assert sets(trace) == expected
    assert [n for n, _ in events(trace, "combining-period")] == [
        n for (n, now), (_, before) in zip(expected, [(0, 0)] + expected) if now != before]


def test_a_new_member_waits_for_the_boundary(tmp_path):
    assert sets(play(tmp_path, SERVING, {}, 120, changes={15: ALWAYS})) == [(3, 1), (63, 3)]


@pytest.mark.parametrize("config, after", [(SERVING, [(63, 1)]), ("[ue]\n", [])])
def test_losing_a_member_ends_the_period(tmp_path, config, after):
    assert sets(play(tmp_path, ALWAYS, {}, 120, changes={15: config})) == [(3, 3), (15, 0)] + after


@pytest.mark.parametrize("config, rule", [
    ("[sccpch.1]\n", "needs sccpch.0"),
    (SERVING + "periods = 0:4\n", "has no periods"),
    (SERVING + "delay = 256\n", "must be 0"),
    (SERVING + "[sccpch.1]\n", "another cell's"),
    (SERVING + "code = 16\n[combining]\nsf = 16\n", "below combining.sf"),
    (ALWAYS + "periods = 28:8\n", "end within"),
    (ALWAYS + "periods = 4:8\n[combining]\ntti = 80\n", "whole TTIs"),
    (ALWAYS + "cycle-offset = 32\n", "below the cycle"),
    (ALWAYS + "delay = 156416\n", "a TTI and a slot"),
    (SCHEDULED + "[combining]\nmax-links = 2\n", "max-links")])
def test_refusals(config, rule):
    assert rule in utractl("config", "check", "-", input=config, status=1).stderr
