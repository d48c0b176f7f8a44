# SPDX-License-Identifier: GPL-2.0-only
"""From the links' TPC commands to TPC_cmd (5.1.2.2)."""

RELIABLE = 127 / 4      # nats, the most that a report holds


def _soft_value(row, link):
    if f"tpc{link}" in row:
        return RELIABLE if row[f"tpc{link}"] else -RELIABLE
    return row.get(f"llr{link}", 0)


class Commands:
    def __init__(self, call, gaps, silent):
        self.call, self.gaps, self.silent = call, gaps, silent
        fractional = call.dpch.type == "f-dpch"
        # An F-DPCH with N_OFF1 above 2 brings its command after the slot has been decided.
        self.delay = {number: int(fractional and 1 <= link.f_dpch_format <= 8)
                      for number, link in call.links.items()}

    def _transmitted(self, downlink_slot):
        if downlink_slot - 1 in self.silent:
            self.call.note("tpc: ignored under DTX")
            return False
        gap = self.gaps.downlink.get(downlink_slot)
        if not gap:
            return True
        kept = (downlink_slot == gap.slots[0] and gap.sequence.frame_type == "b"
                and self.call.dpch.type == "dpch")
        self.call.note("tpc: kept by frame type B" if kept else "tpc: lost in a gap")
        return kept

    def transmitted(self, slot):
        """Whether some link sends a command for this slot, received or not"""
        return any(self._transmitted(slot - delay) for delay in set(self.delay.values()))

    def by_set(self, slot):
        """5.1.2.2.2.2: {radio link set: soft value} of the commands that act on a slot"""
        row, sets = self.call.row(slot), {}
        for number, link in self.call.links.items():
            value = _soft_value(row, number)
            if value and self._transmitted(slot - self.delay[number]):
                self.call.note("tpc: late F-DPCH format", self.delay[number])
                self.call.note("tpc: combined in a set", link.set in sets)
                sets[link.set] = sets.get(link.set, 0) + value
        return sets


def algorithm_1(call, sets):
    if not sets:
        return 0
    values, reliable = sets.values(), call.power.reliability
    if min(values) <= -reliable:
        call.note("algorithm 1: one reliable down wins", sum(values) > 0)
        return -1
    if max(values) >= reliable:
        call.note("algorithm 1: unreliable down overruled", min(values) < 0)
        return 1
    call.note("algorithm 1: nothing reliable" if sum(values) else "algorithm 1: tie")
    return 1 if sum(values) > 0 else -1


def algorithm_2(call, cycle):
    """TPC_cmd of a fifth slot, from by_set() of the slots of its cycle that count"""
    temporary = []
    for number in set().union(*cycle):
        decisions = [sets[number] > 0 for sets in cycle if number in sets]
        call.note("algorithm 2: incomplete set", len(decisions) < 5)
        temporary.append({(True,) * 5: 1, (False,) * 5: -1}.get(tuple(decisions), 0))
    if -1 in temporary:
        call.note("algorithm 2: down")
        return -1
    call.note("algorithm 2: exactly half say up", 0 < 2 * sum(temporary) == len(temporary))
    call.note("algorithm 2: up", 2 * sum(temporary) > len(temporary))
    return int(2 * sum(temporary) > len(temporary))
