#!/usr/bin/python3 -B
# SPDX-License-Identifier: GPL-2.0-only
"""Add what is new in the built interfaces to the record. `make release-record` calls this.

A line of the record is `NAME = VALUE`, or with `>=` or `<=` a number that may move that way.
"""

import operator
import re
import sys
from pathlib import Path

HERE = Path(__file__).resolve().parent
sys.path.insert(0, str(HERE.parent))

from released.interfaces import INTERFACES  # noqa: E402

BOUNDS = {">=": operator.ge, "<=": operator.le}


def parse(lines):
    return {name: (relation, value) for name, relation, value in
            (re.fullmatch(r"(.+?) ([<>]?=) (.*)", line).groups() for line in lines)}


def recorded(interface):
    path = HERE / f"{interface}.txt"
    return parse(path.read_text().splitlines()) if path.exists() else {}


def breaks(then, now):
    """A sentence for each released fact that no longer holds"""
    found = []
    for name, (relation, value) in then.items():
        if name not in now:
            found.append(f"{name} is gone")
        elif not (BOUNDS[relation](float(now[name][1]), float(value)) if relation in BOUNDS
                  else now[name][1] == value):
            found.append(f"{name} was {value}, and is {now[name][1]}")
    return found


def main():
    present = {interface: parse(facts()) for interface, facts in INTERFACES.items()}
    broken = [f"{interface}: {line}" for interface, now in present.items()
              for line in breaks(recorded(interface), now)]
    if broken:
        sys.exit("\n".join([*broken, "These break a released interface; nothing was recorded."]))
    for interface, now in present.items():
        print(f"{interface}: {len(now.keys() - recorded(interface).keys())} new, {len(now)} in all")
        (HERE / f"{interface}.txt").write_text("".join(
            f"{name} {relation} {value}\n" for name, (relation, value) in sorted(now.items())))


if __name__ == "__main__":
    main()
