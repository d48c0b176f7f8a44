# SPDX-License-Identifier: GPL-2.0-only
"""Compressed mode: where the gaps are (TS 25.215 6.1.1.2) and the slot formats they bring."""

from collections import Counter, namedtuple
from fractions import Fraction
from itertools import count

from .timing import T0, slots_under

# Pilot bits of each uplink DPCCH slot format: normal, A and B (TS 25.211 table 2)
PILOTS = {0: (6, 5, 4), 1: (8,), 2: (5, 4, 3), 3: (7,), 4: (6,), 5: (5, 4, 3)}

# `length` is the signalled one, also where an overlap has cut `slots` short.
Gap = namedtuple("Gap", "slots length sequence second")


def _pattern_gaps(call, sequence):
    origin = call.first + 15 * ((sequence.tgcfn - call.cfn) % 256) + sequence.tgsn
    for pattern in range(sequence.tgprc) if sequence.tgprc else count():
        start = origin + 15 * sequence.tgpl * pattern
        if start > call.slots.stop + 60:
            return
        yield Gap(range(start, start + sequence.tgl1), sequence.tgl1, sequence, False)
        if sequence.tgd:
            start, length = start + sequence.tgd, sequence.tgl2 or sequence.tgl1
            yield Gap(range(start, start + length), length, sequence, True)
    call.note("gap: finite repetition", start < call.slots.stop)


def _surviving_gaps(call):
    """The gaps left when a sequence stops at the first frame it shares with a lower one."""
    wanted = {number: list(_pattern_gaps(call, sequence))
              for number, sequence in sorted(call.sequences.items()) if sequence.active}
    taken = set()
    for gaps in wanted.values():
        frames = {slot // 15 for gap in gaps for slot in gap.slots}
        stop = min(frames & taken, default=call.slots.stop)
        call.note("gap: overlap", 15 * stop < call.slots.stop)
        taken |= {frame for frame in frames if frame < stop}
        for gap in gaps:
            if gap.slots.start < 15 * stop:
                yield gap._replace(slots=range(gap.slots.start, min(gap.slots.stop, 15 * stop)))


class Gaps:
    """`uplink` and `downlink` map a slot to its gap, and `after` the first slot after one."""

    def __init__(self, call):
        self.call = call
        self.all = list(_surviving_gaps(call))
        self.uplink, self.downlink = (
            {slot: gap for gap in self.all if gap.sequence.direction in ("both", direction)
             for slot in gap.slots} for direction in ("uplink", "downlink"))
        self.after = {gap.slots.stop: gap for gap in self.all}
        self._lost = Counter(slot // 15 for slot in self.uplink)
        for gap in self.all:
            call.note("gap: " + gap.sequence.direction)
            call.note("gap: second", gap.second)
            call.note("gap: two frames", gap.slots[0] // 15 != gap.slots[-1] // 15)
            call.note("gap: across the CFN wrap", gap.slots[0] < 15 * 256 <= gap.slots[-1])

    def hits_uplink(self, start, length):
        return any(slot in self.uplink for slot in slots_under(start, length))

    def hits_downlink(self, start, length):
        return any(slot in self.downlink for slot in slots_under(start + T0, length))

    def slots_sent(self, frame):
        return 15 - self._lost[frame]

    def slot_format(self, frame):
        """0 for the normal format, 1 for A and 2 for B."""
        sent = self.slots_sent(frame)
        if sent == 15 or len(PILOTS[self.call.dpch.slot_format]) == 1:
            return 0
        return 1 if sent >= 10 else 2

    def pilots(self, frame):
        return PILOTS[self.call.dpch.slot_format][self.slot_format(frame)]

    def pilot_ratio(self, frame):
        """N_pilot,C / N_pilot,N"""
        return Fraction(self.pilots(frame), PILOTS[self.call.dpch.slot_format][0])
