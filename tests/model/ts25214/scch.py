# SPDX-License-Identifier: GPL-2.0-only
"""Which HS-SCCH subframes are monitored, and what is accepted (6A.1.1, 6A.3 and 6C.3)."""

from collections import namedtuple
from math import inf

from .timing import PDSCH_DELAY, SLOT, SUBFRAME, first_report_after

# `known` is the first slot that can react; `answer` is ACK, NACK or None.
Reception = namedtuple("Reception", "subframe known answer")


def max_codes(category):
    """TS 25.306 table 5.1a"""
    return 5 if category <= 6 or category in (11, 12) else 10 if category <= 8 else 15


def _consistent(call, sent):
    category = call.ue.hs_category
    modulations = ["qpsk"] + ["16qam"] * (category not in (11, 12)) + ["64qam"] * call.hsdpa.qam64
    return "order" in sent or (sent.get("hs_codes", 1) <= max_codes(category)
                               and sent.get("hs_modulation", "qpsk") in modulations)


def _last(receptions):
    return receptions[-1].subframe if receptions else -inf


class Receiver:
    """`monitored` holds subframe numbers; `accepted` the receptions that are answered, and
    `data` the consistent control information that is no order, discarded or not.
    """

    def __init__(self, call, timing, gaps, modes):
        self.call, self.timing, self.gaps, self.modes = call, timing, gaps, modes
        self.monitored, self.accepted, self.data = set(), [], []
        self._detected = {}     # subframe: what was sent, if its part 1 was consistent
        on_air = {timing.first_scch_from(slot): row
                  for slot, row in call.cells("hs") + call.cells("order")}
        for subframe in range(timing.first_scch_from(call.first),
                              timing.first_scch_from(call.slots.stop)):
            if self._monitors(subframe):
                self.monitored.add(subframe)
                if subframe in on_air:
                    self._receive(subframe, on_air[subframe])

    def _monitors(self, subframe):
        call, start = self.call, self.timing.scch(subframe)
        # Of the subframe before, only part 1 is known yet.
        before = self._detected.get(subframe - 1)
        answered = subframe - 1 if before else _last(self.accepted)
        if subframe - answered < call.hsdpa.ack_repeat:
            call.note("scch: skipped for a repetition")
            return False
        if self.gaps.hits_downlink(start, PDSCH_DELAY + SUBFRAME):
            call.note("scch: in a gap")
            return False
        if not self.modes.drx(start // SLOT, subframe):
            return True
        in_pattern = (subframe % 1280 - call.dtx.offset) % call.drx.cycle == 0
        awake = subframe - _last(self.data) <= call.drx.inactivity
        call.note("drx: pattern" if in_pattern else "drx: awake" if awake else "drx: asleep")
        return in_pattern or awake

    def _receive(self, subframe, sent):
        call, before = self.call, self._detected.get(subframe - 1, sent)
        if (before.get("scch_channel", 0) != sent.get("scch_channel", 0)
                and not call.hsdpa.qam64 and not call.hsdpa.any_scch):
            call.note("scch: on another channel than the last")
        elif not _consistent(call, sent):
            call.note("scch: inconsistent")
        else:
            self._detected[subframe] = sent
            self._read_part_2(subframe, sent)

    def _read_part_2(self, subframe, sent):
        call, known = self.call, first_report_after(self.timing.scch(subframe + 1))
        if "hs" in sent:
            self.data.append(Reception(subframe, known, None))
        if sent.get("scch_crc") == "bad":
            call.note("scch: bad CRC")
        elif "hs" in sent:
            if sent.get("hs_process", 0) < call.hsdpa.harq_processes:
                self.accepted.append(Reception(subframe, known, sent["hs"].upper()))
            else:
                call.note("scch: unknown HARQ process")
        elif self.modes.enabled(known):
            call.note("scch: order")
            self.modes.order(self.timing, subframe, known,
                             "dtx" in sent["order"], "drx" in sent["order"])
            self.accepted.append(Reception(subframe, known, "ACK"))
        else:
            call.note("scch: order discarded")
