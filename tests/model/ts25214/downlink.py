# SPDX-License-Identifier: GPL-2.0-only
"""The downlink SIR target and the TPC commands that the terminal sends (5.2.1.2.1, 5.2.1.3)."""

from collections import Counter

RESOLUTION = 0.007      # dB; the report's levels are in hundredths


def _target_offsets(call, gaps):
    """{frame: dB}, as in TS 25.331 14.9.2"""
    offsets = Counter()
    for gap in gaps.all:
        sequence, frame = gap.sequence, gap.slots[0] // 15
        if sequence.direction == "uplink" or call.dpch.type != "dpch":
            continue
        during, after = sequence.delta_sir1, sequence.delta_sir_after1
        if gap.second and sequence.delta_sir2 is not None:
            during = sequence.delta_sir2
        if gap.second and sequence.delta_sir_after2 is not None:
            after = sequence.delta_sir_after2
        offsets[frame] += during
        offsets[frame + 1] += after
        if sequence.dl_method == "sf/2":
            for compressed in {slot // 15 for slot in gap.slots}:
                offsets[compressed] += 3
    return offsets


def commands(call, gaps, modes, silent):
    """{slot: its columns} for the slots that are sent

    The SIR in report n is of downlink slot n or n - 1. A command that may rest
    on a slot which was not transmitted, or on no SIR at all, may be either.
    """
    offsets = _target_offsets(call, gaps)
    targets = {slot: call.power.sir_target + offsets[slot // 15] for slot in call.slots}
    shortfalls = {slot: targets[slot] - sir for slot, sir in call.level("sir").items()
                  if sir is not None and not any(
                      n in gaps.downlink or n - 1 in silent for n in (slot, slot - 1))}
    result = {}
    for slot in range(call.tx_start, call.slots.stop):
        if slot in gaps.uplink or slot in silent:
            continue
        call.note("downlink: target offset", offsets[slot // 15])
        reports = [slot]
        if call.power.dpc_mode == 1 and not modes.enabled(slot - 1):
            reports = [slot - slot % 3 - n for n in range(3)]
        command = range(2)
        if all(n in shortfalls for n in reports):
            shortfall = sum(shortfalls[n] for n in reports) / len(reports)
            if abs(shortfall) > RESOLUTION:
                command = int(shortfall > 0)
                call.note(f"downlink: command from {len(reports)} reports")
        result[slot] = {"sir_target": targets[slot], "dl_tpc": command}
    return result
