# SPDX-License-Identifier: GPL-2.0-only
"""Several HS-DSCH cells and MIMO: orders (6A.1), HARQ-ACK (6A.1.1), CQI (6A.1.2), A_hs (5.1.2.5A).

For calls with no gaps, no TPC commands and constant CPICH levels, whose DTX pattern, if any,
leaves no slot out. Times are units.
"""

import re
from math import inf, log10

from . import amplitudes, cqi_tables, harq
from .cqi import RESOLUTION
from .prediction import ANYTHING, Prediction
from .scch import Reception
from .timing import PDSCH_DELAY, SLOT, SUBFRAME, HsTiming, ceil_div, first_report_after, slots_under

SENDING = {"order_cells", "hs", *(f"hs{cell}" for cell in range(1, 8))}
SETTLED = 5 * SLOT      # from a cell's activation until a CQI rests on its new measurements


def _per_cell(column, cell):
    return f"{column}{cell or ''}"


class _Terminal:
    def __init__(self, call):
        self.call, self.hsdpa = call, call.hsdpa
        self.timing = HsTiming(call.links[0].frame_offset)
        self.cells = {0: call.config["hsdpa"], **call.sections("cell")}
        self.mimo = {cell for cell, keys in self.cells.items() if keys["mimo"]}
        self.three_plain = len(self.cells) == 3 and not self.mimo
        self.changes = [(-inf, sorted(self.cells), False)]      # time, cells, secondary uplink
        self.fields = []                                        # start, length, index, codes
        self.out = Prediction("hs_cells monitor harq cqi cqi_secondary a_hs hs_dpcch2 total_dbm "
                              "sec_dpcch", "harq_secondary scch_secondary pci",
                              "order secondary-cells")

    def row(self, time):
        return time // SLOT - self.call.first

    def state(self, time):
        return next(change for change in reversed(self.changes) if change[0] <= time)

    def active(self, time):
        return self.state(time)[1]

    def read_after(self, time):
        """The cells whose results are read from the first report after this time"""
        return self.active(SLOT * first_report_after(time) - 1)

    def order(self, subframe, bits):
        end, two_uplinks = self.timing.scch(subframe + 1), "secondary-uplink" in self.call.config
        time = end + SLOT * (18 if two_uplinks else 12)
        cells = [cell for cell in self.cells if not cell or bits >> cell & 1]
        self.out.add(first_report_after(end) - self.call.first, event="order")
        if cells != self.active(time):
            self.call.note(f"order: after {(time - end) // SLOT} slots")
            self.out.add(self.row(time), event="secondary-cells:order")
        self.changes.append((time, cells, two_uplinks and bits & 3 == 3))

    def receive(self):
        """Yields a Reception, whose answer is {cell: blocks}, for each subframe with any"""
        call, timing, resume = self.call, self.timing, -inf
        on_air = {timing.first_scch_from(slot): row
                  for slot, row in zip(call.slots, call.rows) if SENDING.intersection(row)}
        for subframe in range(timing.first_scch_from(call.first),
                              timing.first_scch_from(call.slots.stop)):
            if subframe < resume:
                continue
            start, sent = timing.scch(subframe), on_air.get(subframe, {})
            active = self.active(start)
            self.out.put(self.row(start), monitor=1)
            for cell in active[1:]:
                self.out.add(self.row(start), scch_secondary=f"{cell}:1")
            detected = {cell: sent.get(_per_cell("hs", cell), "ack").upper() for cell in active
                        if _per_cell("hs", cell) in sent or cell == sent.get("order_from")}
            answer = {cell: blocks for cell, blocks in detected.items()
                      if cell in self.read_after(start + SUBFRAME)}
            call.note("scch: cell gone before part 2 is read", answer != detected)
            for cell in answer.keys() - self.read_after(start + PDSCH_DELAY + SUBFRAME):
                if cell != sent.get("order_from"):
                    answer[cell] = re.sub("N?ACK", "NACK", answer[cell])
            if sent.get("order_from") in answer:
                self.order(subframe, sent["order_cells"])
            if answer:
                resume = subframe + self.hsdpa.ack_repeat
                yield Reception(subframe, None, answer)
            elif detected:
                resume = subframe + min(self.hsdpa.ack_repeat, 2)

    def harq_boost(self, secondaries, blocks):
        if not secondaries:
            return int(blocks == 2)
        return 1 if secondaries == 1 or self.three_plain else 2

    def answer(self, receptions):
        wanted = {}
        for reception in receptions:
            for subframe, message in harq.claims(self.call, reception):
                wanted.setdefault(subframe, []).append(message)
        for subframe, rivals in wanted.items():
            start = self.timing.dpcch(subframe)
            active = self.active(start)
            message = min(rivals, key=lambda rival: (rival in ("PRE", "POST"), rival == "POST"))
            if message in ("PRE", "POST"):
                message = {0: message}
            coded = {cell: blocks for cell, blocks in message.items() if cell in active}
            self.call.note("harq: cell no longer coded for", coded != message)
            if coded:
                self.send_harq(start, coded, len(active) - 1)

    def send_harq(self, start, coded, secondaries):
        blocks = "+".join(coded.values()).split("+")
        deltas = {"ACK": self.hsdpa.delta_ack, "NACK": self.hsdpa.delta_nack}
        boost = self.harq_boost(secondaries, len(blocks))
        self.call.note(f"harq: index + {boost}")
        index = max(deltas.get(block, max(deltas.values())) for block in blocks) + boost
        self.fields.append((start, SLOT, index, 1 + (secondaries >= 4)))
        for cell, text in coded.items():
            if cell:
                self.out.add(self.row(start), harq_secondary=f"{cell}:{text}")
            else:
                self.out.put(self.row(start), harq=text)

    def second_group(self, subframe):
        active = self.active(self.timing.dpcch(subframe))
        if len(self.cells) <= 2 and not self.mimo:
            return []
        if self.three_plain:
            return active[1:]
        if len(self.cells) <= 4 and len(active) >= 3:
            return [cell for cell in active if cell in (1, 3)]
        return active[1::2]

    def cqi_number(self, subframe):
        """What 6A.1.2 takes modulo the cycle"""
        if self.call.dtx:
            return subframe % 1280 - self.call.dtx.offset
        cfn, m = self.timing.cfn_and_m(subframe)
        return 5 * cfn + ceil_div(m * 256, 7680)

    def report(self):
        hsdpa, timing = self.hsdpa, self.timing
        first = ceil_div(SLOT * self.call.first - timing.dpcch(0), SUBFRAME)
        for subframe in range(first, self.call.slots.stop // 3 + 1):
            n = self.cqi_number(subframe)
            if n % (hsdpa.cqi_cycle // 2):
                continue
            self.call.note("mimo: due at the CFN wrap", self.mimo and n >= 1280)
            self.call.note("mimo: due before the DTX offset", self.mimo and n < 0)
            later = self.second_group(subframe)
            self.send_cqi(subframe, [cell for cell in self.active(timing.dpcch(subframe))
                                     if cell not in later])
            if later:
                self.call.note("cqi: second group")
                subframe += hsdpa.cqi_repeat
                self.send_cqi(subframe, self.second_group(subframe))

    def cqi(self, cell, start):
        """A pattern for a cell's single-block CQI"""
        if cell not in self.active(start - SETTLED):
            return r"\d+"
        keys, level = self.cells[cell], self.call.rows[0][_per_cell("cpich_sinr", cell)]
        sinr = level + keys["power-offset"] - self.hsdpa.receiver_loss
        table = cqi_tables.table_name(self.call.ue.hs_category, False)
        return "(%d|%d)" % tuple(cqi_tables.cqi(table, sinr + error)
                                 for error in (-RESOLUTION, RESOLUTION))

    def cqi_boost(self, secondaries, cells, type_a):
        if secondaries <= 1 or self.three_plain:
            return int(type_a or len(cells) == 2)
        return 1 + type_a

    def send_cqi(self, first, group):
        hsdpa = self.hsdpa
        cycle = self.cqi_number(first) // (hsdpa.cqi_cycle // 2)
        type_a = cycle % hsdpa.mimo_m < hsdpa.mimo_n and not hsdpa.single_stream
        for subframe in range(first, first + self.hsdpa.cqi_repeat):
            active = self.active(self.timing.dpcch(subframe))
            start = self.timing.dpcch(subframe) + SLOT
            cells = [cell for cell in group if cell in active]
            self.call.note("cqi: cell no longer coded for", cells != group)
            if not cells:
                continue
            secondaries = len(active) - 1
            boost = self.cqi_boost(secondaries, cells, type_a and bool(self.mimo & set(cells)))
            self.call.note(f"cqi: index + {boost}")
            self.fields.append((start, 2 * SLOT, self.hsdpa.delta_cqi + boost,
                                1 + (secondaries >= 4 and len(cells) > 2)))
            values = {cell: self.cqi(cell, self.timing.dpcch(first)) for cell in cells}
            if 0 in values:
                self.out.put(self.row(start), cqi=re.compile(values.pop(0)))
            self.out.put(self.row(start), cqi_secondary=re.compile(
                " ".join(f"{cell}:{value}" for cell, value in values.items())))
            for cell in self.mimo.intersection(cells):
                self.call.note("mimo: type " + "BA"[type_a])
                self.out.add(self.row(start), pci=f"{cell}:{'BA'[type_a]}0")

    def levels(self):
        overlapping = {slot: [] for slot in self.call.slots}
        for start, length, index, codes in self.fields:
            for slot in slots_under(start, length):
                overlapping.get(slot, []).append((amplitudes.HS[index] / 15, codes))
        for n, (slot, fields) in enumerate(overlapping.items()):
            a_hs, codes = map(max, zip((0.0, 1), *fields))
            _, cells, uplink = self.state(SLOT * slot + SLOT - 1)
            self.call.note("HS-DPCCH2", codes == 2)
            self.call.note("secondary uplink", uplink)
            self.out.cells["monitor"].setdefault(n, 0)
            self.out.put(n, a_hs=a_hs, hs_dpcch2=re.compile("1" if codes == 2 else "0?"),
                         total_dbm=self.call.start_power + 10 * log10(1 + codes * a_hs ** 2))
            if len(self.cells) > 1:
                self.out.put(n, hs_cells=sum(1 << cell for cell in cells))
            if uplink:
                self.out.put(n, sec_dpcch=re.compile("[01]"), total_dbm=ANYTHING)


def predict(call, _drawn):
    """Each cell has its level in row 0."""
    terminal = _Terminal(call)
    terminal.answer(list(terminal.receive()))
    terminal.report()
    terminal.levels()
    return terminal.out
