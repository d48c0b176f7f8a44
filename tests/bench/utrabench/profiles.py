# SPDX-License-Identifier: GPL-2.0-only
"""Callgrind's profiles, by the source: nearly all of a slot is inlined into two functions."""

import re
from collections import Counter
from functools import cache
from pathlib import Path

from . import ROOT

ENGINE = "kmod/l1/"
# In the kernel's style only the head of a function starts in the first column and has a "(".
HEAD = re.compile(r"(?:\w[^(]*\b)?(\w+)\(")


def read(path):
    """Instructions by (file, line, symbol), without those of calls made there"""
    costs, file, symbol, is_call = Counter(), "", "", False
    for line in path.read_text().splitlines():
        key, _, value = line.partition("=")
        if key in ("fl", "fi", "fe"):
            file = value
        elif key == "fn":
            symbol = re.split(r"[.']", value)[0]
        elif line[:1].isdigit() and not is_call:
            number, *cost = map(int, line.split())
            costs[file, number, symbol] += sum(cost)
        is_call = key == "calls"
    return costs


def engine_file(file):
    return file.rpartition(ENGINE)[2] if ENGINE in file else None


@cache
def functions_by_line(name):
    functions = [None]
    for line in (ROOT / ENGINE / name).read_text().splitlines():
        head = HEAD.match(line)
        functions.append(head[1] if head else functions[-1])
    return functions


def by_file(profile):
    costs = Counter()
    for (file, _, _), cost in profile.items():
        costs[engine_file(file) or Path(file).name] += cost
    return costs


def by_function(profile):
    costs = Counter()
    for (file, line, symbol), cost in profile.items():
        name = engine_file(file)
        costs[name and functions_by_line(name)[line] or symbol] += cost
    return costs
