# SPDX-License-Identifier: GPL-2.0-only
"""Discontinuous uplink DPCCH (6C.2): a slot is sent if some window covers it."""

from math import inf

from .timing import SLOT, SUBFRAME, ceil_div


class Pattern:
    """The DPCCH transmission pattern (6C.2.1)."""

    def __init__(self, call, modes, edch):
        self.config = call.dtx
        length = call.dtx.inactivity * edch.tti_slots
        self._cycle_1 = {subframe for start in edch.starts
                         for subframe in range((start + edch.tti_slots) // 3,
                                               (start + edch.tti_slots + length) // 3)}
        self._wait_until = modes.enabled_from + length if call.dtx.cycle_2_wait else -inf

    def in_cycle_2(self, slot):
        return slot // 3 not in self._cycle_1 and slot >= self._wait_until

    def in_burst(self, slot):
        config = self.config
        cycle, burst = ((config.cycle_2, config.burst_2) if self.in_cycle_2(slot)
                        else (config.cycle_1, config.burst_1))
        return (slot // 3 % 1280 - config.offset) % cycle < burst

    def preamble(self, slot):
        short = self.config.short_preamble
        return max(short, self.config.long_preamble) if self.in_cycle_2(slot) else short


def _hs_window(call, pattern, start, is_cqi):
    """First and last slot around a field of the HS-DPCCH subframe that starts at `start`"""
    slot = start // SLOT
    if call.dtx.hs_window == "subframe":
        return slot - pattern.preamble(slot), ceil_div(start + SUBFRAME, SLOT)
    if not is_cqi:
        return slot - 2, ceil_div(start + SLOT, SLOT)
    lead = pattern.preamble(slot) + 1 if pattern.in_cycle_2(slot) else 3
    return slot + 1 - lead, ceil_div(start + SUBFRAME, SLOT)


def _windows(call, pattern, edch, timing, harq, cqi):
    """(reason, first slot, last slot)"""
    for slot in range(call.first - 3, call.slots.stop + 6, 3):
        if pattern.in_burst(slot):
            yield (f"burst {1 + pattern.in_cycle_2(slot)}",
                   slot - call.dtx.short_preamble, slot + 3)
    for start in edch.starts:
        yield (f"E-DCH in cycle {1 + pattern.in_cycle_2(start)}",
               start - pattern.preamble(start), start + edch.tti_slots)
    for subframe, (_, known) in harq.items():
        first, last = _hs_window(call, pattern, timing.dpcch(subframe), False)
        call.note("dtx: preamble begins late", known > first)
        yield f"HARQ-ACK {call.dtx.hs_window}", max(first, known), last
    for subframe, since, until in cqi.planned:
        first, last = _hs_window(call, pattern, timing.dpcch(subframe), True)
        yield f"CQI {call.dtx.hs_window}", max(first, since), min(last, until - 1)


def silent_slots(call, modes, pattern, edch, timing, harq, cqi):
    reasons = {}
    for reason, first, last in _windows(call, pattern, edch, timing, harq, cqi):
        for slot in range(first, last + 1):
            reasons.setdefault(slot, set()).add(reason)
    discontinuous = [slot for slot in call.slots if slot >= call.data_start and modes.dtx(slot)]
    for slot in discontinuous:
        if len(reasons.get(slot, ())) == 1:
            call.note("dtx: on only for " + min(reasons[slot]))
    return {slot for slot in discontinuous if slot not in reasons}
