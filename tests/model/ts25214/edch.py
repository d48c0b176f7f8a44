# SPDX-License-Identifier: GPL-2.0-only
"""E-DPCCH and E-DPDCH gain factors (5.1.2.5B), and the choice of codes (TS 25.212 4.8.4.1)."""

from collections import namedtuple
from fractions import Fraction
from math import sqrt

from . import amplitudes
from .etfci_tables import BLOCK_BITS
from .timing import ceil_div

# Spreading factors of each set of E-DPDCHs, in rising order of capacity
CODE_SETS = {**{f"sf{sf}": (sf,) for sf in (256, 128, 64, 32, 16, 8, 4)},
             "2xsf4": (4, 4), "2xsf2": (2, 2), "2xsf2+2xsf4": (2, 2, 4, 4)}
SET_NAMES = {codes: name for name, codes in CODE_SETS.items()}

# a_ec is a ratio; a_ed has each code's amplitude in fifteenths, from `table`.
Channels = namedtuple("Channels", "etfci codes a_ec a_ed table")


def _sf4_equivalent(codes):
    return sum(2 if sf == 2 else 1 for sf in codes)


def _from_db(db):
    return 10 ** (db // 10) if db % 10 == 0 else 10 ** (db / 10)


class Formats:
    """The E-TFCs of a configuration."""

    def __init__(self, call):
        self.call, self.config = call, call.edch
        self.tti_slots = 15 if self.config.tti == 10 else 3
        self.bits = BLOCK_BITS[self.config.tti, self.config.table]
        allowed = list(CODE_SETS)[:list(CODE_SETS).index(self.config.max_codes) + 1]
        self.sets = [CODE_SETS[name] for name in allowed
                     if not call.tfcs or len(CODE_SETS[name]) <= 2]

    def coded_bits(self, etfci):
        with_crc = self.bits[etfci] + 24
        blocks = ceil_div(with_crc, 5114)
        return blocks * (3 * max(40, ceil_div(with_crc, blocks)) + 12)

    def _holding(self, bits, slots):
        return [codes for codes in self.sets if sum(2560 * slots // sf for sf in codes) >= bits]

    def usable(self, etfci):
        limit = Fraction(33 if len(self.sets[-1]) == 4 else 44, 100)
        return bool(self.bits[etfci]
                    and self._holding(limit * self.coded_bits(etfci), self.tti_slots))

    def codes(self, etfci, slots):
        coded = self.coded_bits(etfci)
        whole = self._holding(coded, slots)
        if whole and len(whole[0]) == 1:
            return whole[0]
        punctured = self._holding(Fraction(str(self.config.puncture_limit)) * coded, slots)
        if not punctured:
            return self.sets[-1]
        return ([codes for codes in punctured if len(codes) == 1] or punctured[:1])[-1]

    def boosted(self, etfci):
        return self.config.boost_etfci is not None and etfci > self.config.boost_etfci

    def table(self, etfci):
        return amplitudes.ED_BOOSTED if self.boosted(etfci) else amplitudes.ED

    def _reference(self, position):
        """Block size, and L_e,ref times the square of the amplitude"""
        etfci, index = self.config.reference[position]
        codes = _sf4_equivalent(self.codes(etfci, self.tti_slots))
        return self.bits[etfci], codes * self.table(etfci)[index] ** 2

    def _power(self, etfci):
        """L_e,i times the square of beta_ed,i / beta_c in fifteenths, before the HARQ offset"""
        references = self.config.reference
        below = max(sum(reference <= etfci for reference, _ in references) - 1, 0)
        if not self.config.interpolation:
            self.call.note("edch: extrapolation")
            bits, power = self._reference(below)
            return power * Fraction(self.bits[etfci], bits)
        below = min(below, len(references) - 2)
        (bits1, power1), (bits2, power2) = self._reference(below), self._reference(below + 1)
        power = power1 + (power2 - power1) * Fraction(self.bits[etfci] - bits1, bits2 - bits1)
        self.call.note("edch: interpolation" if power > 0 else "edch: interpolation below zero")
        return max(power, 0)

    def data_gains(self, etfci, harq_offset, first_slots, pilot_ratio=1):
        """Quantised amplitudes of a block whose first transmission had `first_slots` slots"""
        codes, table = self.codes(etfci, first_slots), self.table(etfci)
        square = (self._power(etfci) / _sf4_equivalent(codes) * pilot_ratio
                  * Fraction(self.tti_slots, first_slots) * _from_db(harq_offset))
        self.call.note(f"edch: {len(codes)} x SF{codes[0]}")
        self.call.note("edch: on a boundary", any(square == entry ** 2 for entry in table))
        self.call.note("edch: below the table", square < table[0] ** 2)
        return tuple(amplitudes.round_down(table, square * (2 if sf == 2 else 1)) or table[0]
                     for sf in codes)

    def control_gain(self, etfci, harq_offset):
        """beta_ec / beta_c of a normal frame, in fifteenths"""
        signalled = amplitudes.EC[self.config.delta_ec]
        if not self.boosted(etfci):
            return signalled
        traffic = sum(gain ** 2 for gain in self.data_gains(etfci, harq_offset, self.tti_slots))
        square = Fraction(traffic) / _from_db(10 + self.config.delta_t2tp) - 225
        boosted = amplitudes.round_down(amplitudes.EC_BOOSTED, max(square, signalled ** 2))
        self.call.note("edch: boosted", boosted > signalled)
        return boosted


class Transmissions:
    """`starts` has the first slot of each TTI that is sent, and `channels` what is in a slot."""

    def __init__(self, call, gaps):
        self.call, self.gaps = call, gaps
        self.starts, self.channels = [], {}
        if not call.edch:
            return
        self.formats = Formats(call)
        self.tti_slots = self.formats.tti_slots
        self._first_slots = {}
        for start, request in call.cells("etfci"):
            slots = [slot for slot in range(start, start + self.tti_slots)
                     if slot not in gaps.uplink]
            if call.edch.tti == 2 and len(slots) < 3:
                call.note("edch: 2 ms TTI in a gap")
            elif start >= call.data_start:
                self.starts.append(start)
                self._send(start // 15, slots, request)

    def _send(self, frame, slots, request):
        call, etfci = self.call, request["etfci"]
        first_slots = len(slots)
        if request.get("retx") and call.edch.tti == 10:
            first_slots = self._first_slots[frame % 4]
            call.note("edch: retransmission of a compressed frame", first_slots < len(slots))
            call.note("edch: compressed retransmission", first_slots > len(slots))
        self._first_slots[frame % 4] = first_slots

        offset = request.get("harq_offset", call.edch.harq_offset)
        pilot_ratio = self.gaps.pilot_ratio(frame)
        call.note("edch: HARQ offset", offset > 0)
        call.note(f"edch: {call.edch.tti} ms, compressed", self.gaps.slots_sent(frame) < 15)
        a_ec = (self.formats.control_gain(etfci, offset) / 15
                * sqrt(pilot_ratio * self.tti_slots / len(slots)))
        a_ed = self.formats.data_gains(etfci, offset, first_slots, pilot_ratio)
        codes = SET_NAMES[self.formats.codes(etfci, first_slots)]
        channels = Channels(etfci, codes, a_ec, a_ed, self.formats.table(etfci))
        # TS 25.212 4.4.5: a retransmission has E-DPDCHs in no more slots than the first had.
        for position, slot in enumerate(slots):
            self.channels[slot] = channels if position < first_slots else channels._replace(a_ed=())
