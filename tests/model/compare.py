# SPDX-License-Identifier: GPL-2.0-only
"""Runs a call through `utra-sim run`, and holds its trace against the model's."""

import csv
import re
from collections import Counter
from itertools import islice

from harness import UTRA_SIM, read_trace, run
from ts25214.trace import EVENTS, predict

# Half of the last decimal printed, and a little for fixed point; the rest must be equal.
TOLERANCE = {"dpcch_dbm": 0.02, "total_dbm": 0.02, "a_hs": 1e-4, "a_ec": 1e-4, "a_ed": 1e-4,
             "a_ed2": 1e-4, "sir_target": 0.006}


def _text(value):
    if isinstance(value, bool):
        return "on" if value else "off"
    if isinstance(value, list) and isinstance(value[0], tuple):
        return " ".join(f"{a}:{b}" for a, b in value)
    if isinstance(value, (list, tuple)):
        return " ".join(map(str, value))
    return str(value)


def write(call, directory):
    """Saves the call's files, and returns the command that plays them."""
    config, stimulus = directory / "call.conf", directory / "call.csv"
    config.write_text("".join(
        f"[{section}]\n" + "".join(f"{key} = {_text(value)}\n" for key, value in keys.items())
        for section, keys in call.config.items()))
    with stimulus.open("w", newline="") as file:
        writer = csv.DictWriter(file, sorted(set().union(*call.rows)) or ["tpc0"],
                                lineterminator="\n")
        writer.writeheader()
        writer.writerows(call.rows)
    command = [UTRA_SIM, "run", config, stimulus, "--slots", len(call.rows), "--cfn", call.cfn,
               "--seed", call.seed]
    if call.start_power is not None:
        command += ["--power", call.start_power]
    return list(map(str, command))


def play(call, directory, every=1):
    """The engine's trace, a {column: text} for each row"""
    header, *lines = run(*write(call, directory)).stdout.splitlines()
    return csv.DictReader([header] + lines[::every])


def _differences(expected, actual):
    for column, value in expected.items():
        text = actual[column]
        if column == "event":
            same = value == EVENTS.intersection(re.findall(r"(?<![:\w-])[\w-]+", text))
        elif isinstance(value, range):
            same = bool(text) and int(text) in value
        elif column in TOLERANCE and text and value is not None:
            same = abs(float(text) - value) <= TOLERANCE[column]
        else:
            same = text == ("" if value is None else str(value))
        if not same:
            yield f"{column}: model {value}, engine {text or None}"


def check(call, directory, every=1):
    """Compares row by row. False if the two parted after one of the model's close calls."""
    for slot, expected, actual in zip(call.slots[::every], islice(predict(call), 0, None, every),
                                      play(call, directory, every), strict=True):
        differences = list(_differences(expected, actual))
        if differences and slot in call.close_calls:
            return False
        assert not differences, (f"row {expected['n']}: {'; '.join(differences)}\n"
                                 + " ".join(write(call, directory)))
    return True


def check_all(scenarios, directory, rules):
    """Compares each, and wants every rule reached 5 times in the calls compared to their end."""
    reached, whole = Counter(), []
    for scenario in scenarios:
        call = scenario.call()
        whole.append(check(call, directory))
        if whole[-1]:
            reached += call.reached
    print(*(f"{count:8} {rule}" for rule, count in sorted(reached.items())), sep="\n")
    assert sum(whole) >= 0.9 * len(whole), "too many calls ended at a close call"
    assert not [rule for rule in rules if reached[rule] < 5]


def columns(call, directory, *names):
    """Columns of the engine's trace, which must agree with the model's"""
    assert check(call, directory)
    rows = read_trace(run(*write(call, directory)).stdout)
    values = [[row[name] for row in rows] for name in names]
    return values if len(names) > 1 else values[0]
