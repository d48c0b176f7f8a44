# SPDX-License-Identifier: GPL-2.0-only
"""Maximum and minimum power (5.1.2.6)."""

from collections import namedtuple
from math import log10

from .amplitudes import round_down

POWER_CLASSES = {None: 33, 1: 33, 2: 27, 3: 24, "3bis": 23, 4: 21}     # dBm; recalled
EQUAL = 1e-9            # dB; floating-point noise
RESOLUTION = 0.003      # dB; a fixed-point engine may decide the other way within this

Sent = namedtuple("Sent", "dpcch total a_ed scaled")


def maximum(call):
    return min(call.ue.max_power, POWER_CLASSES[call.ue.power_class])


def _total(dpcch, others, a_ed):
    return dpcch + 10 * log10(others + sum(gain * gain for gain in a_ed) / 225)


def _reduce(call, dpcch, others, edch):
    """The E-DPDCH amplitudes with which the total comes to the maximum, if any do."""
    room = 225 * (10 ** ((maximum(call) + EQUAL - dpcch) / 10) - others)
    share = room / sum(gain * gain for gain in edch.a_ed)
    if share >= 1:
        return edch.a_ed
    reduced = [round_down(edch.table, share * gain * gain) for gain in edch.a_ed]
    if call.tfcs:
        return tuple(reduced)
    least = [min(call.edch.min_gain, original) for original in edch.a_ed]
    reduced = list(map(max, reduced, least))
    if len(reduced) == 4:
        # Nothing is scaled until every code is at its least gain.
        left = round_down(edch.table, room / 2 - reduced[-1] ** 2)
        reduced[:2] = [max(least[0], min(reduced[0], left))] * 2
    return tuple(reduced)


def _data_gains(call, slot, dpcch, others, edch):
    if not edch or not edch.a_ed:
        return ()
    if _total(dpcch, others, edch.a_ed) < maximum(call) - RESOLUTION:
        return edch.a_ed
    a_ed = _reduce(call, dpcch, others, edch)
    low, high = (_reduce(call, dpcch + error, others, edch) for error in (RESOLUTION, -RESOLUTION))
    if low != high:
        call.close_calls.add(slot)
    if a_ed != edch.a_ed:
        call.note("limit: E-DPDCH reduced")
        call.note("limit: E-DPDCH not sent", 0 in a_ed)
        call.note("limit: E-DPDCH at its least gain", not call.tfcs and call.edch.min_gain in a_ed)
    return a_ed


def apply(call, slot, dpcch, others, edch, previous_total):
    """`others` is the power of all but the E-DPDCHs, over that of the DPCCH."""
    a_ed = _data_gains(call, slot, dpcch, others, edch)
    wanted = _total(dpcch, others, a_ed)
    floor, ceiling = min(call.ue.min_power, previous_total), maximum(call)
    if EQUAL < abs(wanted - floor) < RESOLUTION or EQUAL < abs(wanted - ceiling) < RESOLUTION:
        call.close_calls.add(slot)
    total = min(max(wanted, floor), ceiling)
    scaled = abs(total - wanted) > EQUAL
    if scaled:
        call.note("limit: maximum" if total < wanted else "limit: minimum")
    return Sent(dpcch + total - wanted, total, a_ed, scaled)
