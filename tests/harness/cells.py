# SPDX-License-Identifier: GPL-2.0-only
"""Stimuli for cell search, and TS 25.214 8.3 written out as the clause gives it."""

import csv
from operator import itemgetter

from . import read_trace, utra_sim

FRAME = 38400
CYCLE = 4096 * 150
QUICK = "[search]\nprimary-slots = 1\nsecondary-frames = 1\npeaks = 1\nmax-cells = 1\n"
THREE = [(100, 0, -80), (257, 100, -82), (511, 38300, -84)]


def on_air(cells, noise="none", **more):
    """A stimulus row with these (code, timing, RSCP) and no other cell."""
    row = {"noise": noise, **{f"cell_code{i}": "none" for i in range(3)}, **more}
    for i, (code, timing, rscp) in enumerate(cells):
        row.update({f"cell_code{i}": code, f"cell_timing{i}": timing, f"cell_rscp{i}": rscp})
    return row


def found(trace):
    return [(row["found_code"], row["found_timing"]) for row in trace
            if row["found_code"] is not None]


def every_code():
    """For QUICK: the stimulus, its length, and each (code, timing) in turn."""
    rows_each = 114
    edges = [0, 1, 255, 256, 2305, 2559, 2560, FRAME - 256, FRAME - 1]
    cells = [(code, edges[code] if code < len(edges) else code * 7919 % FRAME)
             for code in range(512)]
    stimulus = {code * rows_each: on_air([(code, timing, -80)], search="all")
                for code, timing in cells}
    return stimulus, 512 * rows_each, cells


def ipdl_section(keys):
    return "[ipdl]\n" + "".join(f"{key.replace('_', '-')} = {n}\n" for key, n in keys.items())


def idle_starts(spacing, length, offset, seed, burst_start=0, burst_length=4096, burst_freq=16):
    """Symbols from SFN 0 at which the idle periods of one SFN cycle start."""
    rand = [seed]
    while len(rand) < 64:
        rand.append((106 * rand[-1] + 1283) % 6075)
    starts = [150 * sfn + x * spacing * 150 + rand[x % 64] % (150 - length) + offset
              for sfn in range(256 * burst_start, 4096, 256 * burst_freq)
              for x in range(1, burst_length + 1) if x * spacing < 256 * burst_freq]
    return [start for start in starts if start < CYCLE]


def idle_rows(keys, rows, first_symbol=0):
    """(row, SFN, symbol, length, wait) of each period, if row 0 starts at that symbol."""
    periods = [((start - first_symbol) % CYCLE, start) for start in idle_starts(**keys)]
    return sorted((since // 10, start // 150, start % 150, min(keys["length"], CYCLE - start),
                   since % 10) for since, start in periods if since // 10 < rows)


def idle_seen(trace):
    return [(row["n"], row["idle_sfn"], row["idle_symbol"], row["idle_length"], row["idle_wait"])
            for row in trace if row["idle_symbol"] is not None]


def play_sparse(directory, config, stimulus, slots, *options):
    """Like play(), but quick for long runs: only the rows with a cell or an idle period."""
    columns = ["n", *sorted(set().union(*stimulus.values()))]
    with open(directory / "stimulus.csv", "w") as file:
        writer = csv.DictWriter(file, columns)
        writer.writeheader()
        writer.writerows({"n": n, **row} for n, row in stimulus.items())
    (directory / "config.ini").write_text(config)
    header, *lines = utra_sim("run", directory / "config.ini", directory / "stimulus.csv",
                              "--slots", slots, *options, timeout=600).stdout.splitlines()
    wanted = itemgetter(*map(header.split(",").index, ("found_code", "idle_symbol")))
    return read_trace("\n".join([header] + [x for x in lines if any(wanted(x.split(",")))]))
