# SPDX-License-Identifier: GPL-2.0-only
"""Idle periods against the formula of TS 25.214 8.3."""

import pytest

from harness import utractl
from harness.cells import idle_rows, idle_seen, idle_starts, ipdl_section, play_sparse
from harness.play import play

PLAIN = dict(spacing=5, length=10, offset=0, seed=17)
LATE = dict(spacing=5, length=5, offset=9)


def test_the_model_against_figures_worked_out_from_the_clause():
    # rand(1) = 106 * 17 + 1283 = 3085; rand(2) = (106 * 3085 + 1283) mod 6075 = 243
    assert idle_starts(**PLAIN)[:2] == [750 + 3085 % 140, 1500 + 243 % 140]


@pytest.mark.parametrize("keys, sfn", [
    (PLAIN, 0),
    (dict(LATE, seed=3), 1234),
    (dict(spacing=7, length=10, offset=4, seed=63,
          burst_start=3, burst_length=12, burst_freq=2), 800),
    (dict(spacing=50, length=5, offset=9, seed=0,
          burst_start=1, burst_length=25, burst_freq=3), 4095)])
def test_a_whole_sfn_cycle(tmp_path, keys, sfn):
    trace = play_sparse(tmp_path, ipdl_section(keys), {}, 61440, "--cfn", sfn)
    assert idle_seen(trace) == idle_rows(keys, 61440, 150 * sfn)


@pytest.mark.parametrize("within", [range(150, 154), range(146, 150)])
def test_the_offset_carries_a_period_over_a_frames_end(tmp_path, within):
    """It goes on in the next frame, but not in SFN 0."""
    def last_position(seed):
        return idle_starts(**LATE, seed=seed)[819 - 64 - 1] % 750

    keys = dict(LATE, seed=next(seed for seed in range(64) if last_position(seed) in within))
    for sfn in (4095 - 320, 4095):
        trace = play_sparse(tmp_path, ipdl_section(keys), {}, 150, "--cfn", sfn)
        assert idle_seen(trace) == idle_rows(keys, 150, 150 * sfn)


@pytest.mark.parametrize("doff", [0, 1536, 37376, 38144, 38400, 306688])
def test_rows_of_a_dedicated_channel(tmp_path, doff):
    keys = dict(LATE, seed=3)
    link = f"[dpch]\ndoff = {doff}\n[link.0]\nframe-offset = {doff % 38400}\n"
    config = ipdl_section(keys) + link
    trace = play_sparse(tmp_path, config, {}, 6000, "--cfn", 3900, "--power", -20)
    assert idle_seen(trace) == idle_rows(keys, 6000, 150 * 3900 + (doff + 1024) // 256)


def test_reconfigurations_and_lost_slots_keep_the_sequence(tmp_path):
    other = dict(PLAIN, spacing=7)
    trace = play(tmp_path, ipdl_section(PLAIN), {}, 1200, "--lose", "100-190",
                 changes={450: ipdl_section(other), 900: "[ue]\n"})
    assert idle_seen(trace) == ([p for p in idle_rows(PLAIN, 450) if not 100 <= p[0] <= 190] +
                                [p for p in idle_rows(other, 900) if p[0] >= 450])


def test_half_a_burst_mode_is_refused():
    result = utractl("config", "check", "-", input="[ipdl]\nburst-start = 1\n", status=1)
    assert "burst mode needs all of" in result.stderr
