# SPDX-License-Identifier: GPL-2.0-only
"""When a CQI is sent, and its value (6A.1.2, 6A.2, 6A.3 and 6C.1)."""

from math import inf

from . import cqi_tables
from .timing import ANSWER_DELAY, SLOT, SUBFRAME, ceil_div, slots_under

RESOLUTION = 0.015      # dB; the report's levels are in hundredths


class Reports:
    """`sent` is {HS-DPCCH subframe: range of CQI values}.

    `planned` has (subframe, since, until): the slots in which the terminal
    expects to send that subframe's field, for the DPCCH's preamble and postamble.
    """

    def __init__(self, call, timing, gaps, modes, pattern, data):
        self.call, self.timing, self.gaps, self.pattern = call, timing, gaps, pattern
        self.sent, self.planned = {}, []
        self.cycle = call.hsdpa.cqi_cycle // 2
        self.quality = call.level("cpich_sinr")
        self.data = [reception for reception in data if modes.dtx(reception.known)]
        if not self.cycle:
            return
        first = ceil_div(SLOT * call.first - timing.dpcch(0), SUBFRAME)
        for subframe in range(first, call.slots.stop // 3 + 8):
            slot = timing.dpcch(subframe) // SLOT
            foreseen = self._due_under_dtx_since(subframe) if call.dtx else inf
            if modes.dtx(slot):
                due = foreseen <= slot
            elif modes.enabled(slot):
                due = self._in_cqi_pattern(subframe)
                call.note("cqi: DTX suspended", due)
            else:
                cfn, m = timing.cfn_and_m(subframe)
                due = (5 * cfn + ceil_div(m * 256, 7680)) % self.cycle == 0
            if foreseen < slot:
                self.planned += [(field, foreseen, slot) for field in self._fields(subframe)]
            if due:
                self._send(subframe, slot)

    def _in_cqi_pattern(self, subframe):
        return (subframe % 1280 - self.call.dtx.offset) % self.cycle == 0

    def _due_under_dtx_since(self, subframe):
        if not self._in_cqi_pattern(subframe):
            return inf
        call, start = self.call, self.timing.dpcch(subframe)
        skipped = SLOT if call.dtx.hs_window == "field" else 0
        if any(map(self.pattern.in_burst, slots_under(start + skipped, SUBFRAME - skipped))):
            call.note("cqi: in a burst")
            return -inf
        timer = inf if call.dtx.cqi_timer == "infinity" else call.dtx.cqi_timer
        since = next((data.known for data in self.data
                      if 0 <= subframe - data.subframe - ANSWER_DELAY < timer), inf)
        call.note("cqi: by priority" if since < inf else "cqi: held back by DTX")
        return since

    def _fields(self, subframe):
        """The subframes that carry a report and its repeats"""
        if self.gaps.hits_downlink(self.timing.dpcch(subframe) - SUBFRAME, SUBFRAME):
            self.call.note("cqi: reference period in a gap")
            return []
        wanted = range(subframe, subframe + self.call.hsdpa.cqi_repeat)
        fields = [field for field in wanted
                  if not self.gaps.hits_uplink(self.timing.dpcch(field) + SLOT, 2 * SLOT)]
        self.call.note("cqi: field in a gap", len(fields) < len(wanted))
        self.call.note("cqi: repeat outlives its report", fields and fields[0] != subframe)
        return [field for field in fields
                if self.timing.dpcch(field) + SLOT >= SLOT * self.call.data_start]

    def _send(self, subframe, slot):
        for field in self._fields(subframe):
            self.sent[field] = self._values(slot + 1)
            self.planned.append((field, slot, inf))

    def _values(self, slot):
        """The CQI, or both neighbours if the SINR is too near the step between them"""
        call, hsdpa = self.call, self.call.hsdpa
        levels = [self.quality.get(n) for n in range(slot - 3, slot)]
        if None in levels:
            return range(31)
        sinr = sum(levels) / 3 + hsdpa.power_offset - hsdpa.receiver_loss
        table = cqi_tables.table_name(call.ue.hs_category, hsdpa.qam64)
        low, high = (cqi_tables.cqi(table, sinr + error) for error in (-RESOLUTION, RESOLUTION))
        call.note(f"cqi: table {table}, {low}", low == high)
        return range(low, high + 1)
