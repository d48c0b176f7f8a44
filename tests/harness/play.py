# SPDX-License-Identifier: GPL-2.0-only
"""Plays a configuration and a stimulus that a test gives as Python values."""

from . import read_trace, utra_sim


def play(directory, config, cells, slots, *options, changes=None):
    """The trace's rows. `cells` is {row: {column: value}}, `changes` {row: configuration}."""
    columns = sorted({column for row in cells.values() for column in row})
    lines = [",".join(["n"] + columns)]
    lines += [",".join([str(n)] + [str(cells[n].get(column, "")) for column in columns])
              for n in sorted(cells)]
    (directory / "stimulus.csv").write_text("\n".join(lines) + "\n")
    (directory / "config.ini").write_text(config)
    for row, text in (changes or {}).items():
        (directory / f"{row}.ini").write_text(text)
        options += ("--reconfigure", f"{row}:{directory}/{row}.ini")
    return read_trace(utra_sim("run", directory / "config.ini", directory / "stimulus.csv",
                               "--slots", slots, *options).stdout)


def merge(*stimuli):
    cells = {}
    for stimulus in stimuli:
        for n, row in stimulus.items():
            cells.setdefault(n, {}).update(row)
    return cells


def each(rows, **row):
    """The same cells in each of these rows."""
    return {n: dict(row) for n in rows}


def events(trace, *names):
    """(row, event) for the events that have one of these names, or for all."""
    return [(row["n"], event) for row in trace for event in (row["event"] or "").split()
            if not names or event.split(":")[0] in names]


def spells(trace, column="dpcch"):
    """(first row, row after the last) of each spell in which the column is set."""
    edges = [n for n in range(len(trace) + 1)
             if bool(n < len(trace) and trace[n][column]) != bool(n and trace[n - 1][column])]
    return list(zip(edges[::2], edges[1::2]))
