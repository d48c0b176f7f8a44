# SPDX-License-Identifier: GPL-2.0-only
"""Idle periods (8.3), in CPICH symbols from the start of SFN 0."""

from itertools import count, takewhile

from .chips import FRAME, SFN_CYCLE, SYMBOL, T0, Rows
from .prediction import Prediction


def _bursts(ipdl):
    """(first frame, frame of the next start, numbers x) of each"""
    if "burst-start" not in ipdl:
        return [(0, 4096, count(1))]
    period = 256 * ipdl["burst-freq"]
    return [(first, min(first + period, 4096), range(1, ipdl["burst-length"] + 1))
            for first in range(256 * ipdl["burst-start"], 4096, period)]


def positions(ipdl):
    rand = [ipdl["seed"]]
    while len(rand) < 64:
        rand.append((106 * rand[-1] + 1283) % 6075)
    for first, end, numbers in _bursts(ipdl):
        for x in takewhile(lambda x: first + x * ipdl["spacing"] < end, numbers):
            yield (150 * first + x * ipdl["spacing"] * 150
                   + rand[x % 64] % (150 - ipdl["length"]) + ipdl["offset"])


def _rows(call):
    if not call.links:
        return Rows(FRAME * call.cfn)
    sfn = call.cfn + call.dpch.doff // FRAME        # TS 25.331 8.5.15
    return Rows(FRAME * sfn + call.links[0].frame_offset + T0)


def predict(call, _drawn):
    ipdl, rows = call.config["ipdl"], _rows(call)
    out = Prediction("idle_symbol idle_sfn idle_length idle_wait")
    for position in positions(ipdl):
        length = min(ipdl["length"], 150 * 4096 - position)
        call.note("dropped at SFN 0", length <= 0)
        for start in range(SYMBOL * position, 3 * SFN_CYCLE, SFN_CYCLE):
            row = rows.during(start)
            if length > 0 and 0 <= row < len(call.rows):
                call.note("idle period")
                call.note("shortened at SFN 0", length < ipdl["length"])
                call.note("in the next frame", position % 150 < ipdl["offset"])
                out.put(row, idle_symbol=position % 150, idle_sfn=position // 150,
                        idle_length=length, idle_wait=(start - rows.start(row)) // SYMBOL)
    return out
