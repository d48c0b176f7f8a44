# SPDX-License-Identifier: GPL-2.0-only
"""Closed-loop uplink synchronisation (5.2.4 to 5.2.6) in a call that starts with advance 0."""

from collections import Counter
from itertools import accumulate

from ts25214.prediction import Prediction

from . import number

SICH_DELAY = 2


def _combined(commands):
    votes = Counter(commands)
    return sum(sign for sign, word, opposite in ((1, "up", "down"), (-1, "down", "up"))
               if votes[word] > max(votes[opposite], votes["hold"]))


def _advances(call, received):
    """The advance in each row, from each row's list of (command, step)"""
    m, shifts, first = call.config["ul-sync"]["frequency"], [], 0
    for n in range(len(call.rows)):
        shifts.append(0)
        if number(call, n) % m == 0:
            window = [command for row in received[first:n + 1] for command in row]
            sign = _combined(word for word, _ in window)
            call.note(("held", "advanced", "delayed")[sign])
            call.note("short window at the wrap", sign and first and n + 1 - first < m)
            shifts[n], first = sign and sign * window[-1][1], n + 1
    return list(accumulate(shifts))


def predict(call, _drawn):
    channels, k = call.sections("ul-channel"), call.config["ul-sync"]["step"]
    out = Prediction("advance sich_advance " + " ".join(f"advance{n}" for n in channels))

    def commands(timeslot):
        columns = [f"ss{n}" for n, keys in channels.items() if keys["timeslot"] == timeslot]
        return [[(row[column], k) for column in columns if column in row] for row in call.rows]

    for channel, keys in channels.items():
        out.cells[f"advance{channel}"].update(enumerate(_advances(call,
                                                                  commands(keys["timeslot"]))))
    out.cells["advance"] = out.cells["advance0"]

    scchs = [sum(f"hs{carrier}" in row for carrier in range(6)) for row in call.rows]
    step = call.config["hs-control"]["sync-step"]
    advances = _advances(call, [
        [(row["hs_ss"], step)] * count if count else dpch
        for row, count, dpch in zip(call.rows, scchs, commands(channels[0]["timeslot"]))])
    for n, count in enumerate(scchs[:-SICH_DELAY]):
        if count:
            call.note("HS-SICH")
            out.put(n + SICH_DELAY, sich_advance=advances[n + SICH_DELAY])
    return out
