# SPDX-License-Identifier: GPL-2.0-only
"""IPDL against the model."""

from random import Random

import pytest
from sparse import check_all
from ts25214 import ipdl
from ts25214.call import Call

BURST = ("burst-start", "burst-length", "burst-freq")


def _call(rng, keys, cfn, slots, offset=None):
    """Idle, or with a frame offset in CELL_DCH"""
    config = {"ipdl": keys}
    if offset is not None:
        frames = rng.randrange(7)
        config["link.0"] = {"frame-offset": 256 * offset}
        config["dpch"] = {"doff": 38400 * frames + 256 * offset}
        cfn = (cfn - frames) % 4096
    return Call(config, [{}] * slots, power=None if offset is None else -20, cfn=cfn)


@pytest.mark.parametrize("spacing, length, burst, offset", [
    (5, 5, (), None), (7, 10, (), 149),
    (10, 5, (1, 10, 2), 76), (15, 10, (0, 25, 1), None), (50, 5, (3, 25, 4), None)],
    ids=("continuous", "continuous-dch", "burst-dch", "bursts-that-meet", "burst-cut-at-sfn-0"))
def test_8_3_a_whole_sfn_cycle(spacing, length, burst, offset, tmp_path):
    rng = Random(spacing)
    keys = {"spacing": spacing, "length": length, "offset": rng.randrange(10),
            "seed": rng.randrange(64), **dict(zip(BURST, burst))}
    call = _call(rng, keys, rng.randrange(4096), 15 * 4096, offset)
    check_all([call], ipdl.predict, tmp_path, ["idle period"])


def test_8_3_the_end_of_the_cycle_at_every_frame_offset(tmp_path):
    """The settings are those whose last idle period lies latest."""
    rng = Random(8)
    settings = [{"spacing": spacing, "length": length, "offset": offset, "seed": seed}
                for spacing in (5, 7, 15) for length in (5, 10) for offset in (4, 9)
                for seed in range(64)]
    settings.sort(key=lambda keys: -max(ipdl.positions(keys)) - keys["length"])
    check_all((_call(rng, settings[offset % 50], 4089, 240, offset) for offset in range(150)),
              ipdl.predict, tmp_path, ("dropped at SFN 0", "shortened at SFN 0"))
