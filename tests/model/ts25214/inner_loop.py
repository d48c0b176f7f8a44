# SPDX-License-Identifier: GPL-2.0-only
"""The uplink DPCCH's power from slot to slot (5.1.2.1 to 5.1.2.4)."""

from math import inf, log10

from . import limits, tpc
from .gaps import PILOTS


class InnerLoop:
    """Call send() or skip() for each slot in turn, from the first that may be sent."""

    def __init__(self, call, gaps, modes, silent):
        self.call, self.gaps, self.modes = call, gaps, modes
        self.commands = tpc.Commands(call, gaps, silent)
        self.step = call.power.step if call.power.algorithm == 1 else 1
        self.since_gap = self._recovery_periods()
        self.counted = {}       # algorithm 2's commands, by slot
        self.gap_command = {}   # TPC_cmd_gap, by the slot after the gap
        self.delta_previous = self.delta_last = 0
        self.power, self.total, self.scaled = call.start_power, inf, False
        self.pilots = PILOTS[call.dpch.slot_format][0]

    def _recovery_periods(self):
        """{slot: slots since the gap}, over the RPL + 1 slots after each gap with RPP 1"""
        periods = {}
        for gap in self.gaps.all:
            if not gap.sequence.rpp or gap.slots.start < self.call.tx_start:
                continue
            for since in range(min(gap.length, 7) + 1):
                slot = gap.slots.stop + since
                if (slot in self.gaps.uplink or slot in self.gaps.downlink
                        or self.modes.enabled(slot)):
                    self.call.note("loop: recovery cut short")
                    break
                periods[slot] = since
        return periods

    def _command(self, slot):
        """TPC_cmd, or None if no command is transmitted for the slot, or it does not count"""
        call, gap = self.call, self.gaps.uplink.get(slot)
        if (self.power is None or (gap and slot != gap.slots[0])
                or not self.commands.transmitted(slot)):
            return None
        sets = self.commands.by_set(slot)
        if (call.power.algorithm == 1 or slot < call.data_start or slot in self.since_gap
                or self.modes.enabled(slot)):
            call.note("loop: algorithm 1 in place of 2", call.power.algorithm == 2)
            return tpc.algorithm_1(call, sets)
        self.counted[slot] = sets
        if slot % 5 < 4:
            return 0
        return tpc.algorithm_2(call, [self.counted.pop(slot - n, {}) for n in range(5)])

    def _resume_step(self, slot, gap):
        command = self.gap_command.get(slot, 0)
        if self.modes.enabled(slot):
            self.call.note("loop: resume under DTX", command)
            return self.step * command if self.call.dtx.gap_tpc else 0
        if gap.sequence.itp:
            self.call.note("loop: ITP 1", self.delta_last)
            return self.delta_last
        self.call.note("loop: ITP 0", command)
        return self.step * command

    def _step(self, slot, command):
        if slot in self.gaps.after:
            return self._resume_step(slot, self.gaps.after[slot])
        if slot in self.gaps.uplink or not command:
            return 0
        if slot in self.since_gap:
            self.call.note("loop: recovery step")
            return command * (min(3, 2 * self.step) if self.call.power.algorithm == 1 else 1)
        return command * self.step

    def _recurse(self, slot, command, scaled):
        if command is not None:
            k_sc = 0 if scaled and self.scaled else 1
            self.call.note("loop: k_sc is 0", not k_sc and self.gaps.all)
            self.delta_last = 0.9375 * self.delta_previous - 0.96875 * command * self.step * k_sc
            self.delta_previous = self.delta_last
        if slot in self.gaps.after:
            self.delta_previous = 0
            if slot - 1 in self.gaps.uplink:
                self.delta_last = 0
        self.scaled = scaled

    def skip(self, slot):
        """A slot in an uplink gap, or silenced by DTX"""
        command = self._command(slot)
        step = self._step(slot, command)
        self.call.note("loop: step carried over a DTX gap", step)
        if self.power is not None:
            self.power += step
        if slot in self.gaps.uplink and command is not None:
            self.gap_command[self.gaps.uplink[slot].slots.stop] = command
        self._recurse(slot, command, False)

    def send(self, slot, others, edch):
        command, pilots = self._command(slot), self.gaps.pilots(slot // 15)
        if self.power is None:
            self.call.note("loop: open-loop start")
            power = self.call.dpch.power_offset - self.call.level("rscp")[slot]
        else:
            power = self.power + self._step(slot, command)
            if self.pilots != pilots:
                self.call.note("loop: pilot step")
                power += 10 * log10(self.pilots / pilots)
        sent = limits.apply(self.call, slot, power, others, edch, self.total)
        self._recurse(slot, command, sent.scaled)
        self.power, self.total, self.pilots = sent.dpcch, sent.total, pilots
        return sent
