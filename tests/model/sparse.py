# SPDX-License-Identifier: GPL-2.0-only
"""Holds a trace against a Prediction, and lets a model follow the terminal's random choices."""

import re
from collections import Counter
from operator import itemgetter

from compare import TOLERANCE, write
from harness import run


class Trace:
    def __init__(self, call, directory):
        self.command = write(call, directory)
        header, *self.lines = run(*self.command).stdout.splitlines()
        self.header = header.split(",")
        assert len(self.lines) == len(call.rows)

    def columns(self, *names):
        """{name: the text of each row}"""
        places = [self.header.index(name) for name in ("n", *names)]
        pick, last = itemgetter(*places), max(places) + 1
        return dict(zip(("n", *names), zip(*(pick(line.split(",", last)) for line in self.lines))))

    def drawn(self, column, allowed):
        """(row, value) of the first of {row: values} that has a value, which must be allowed"""
        place = self.header.index(column)
        for row in sorted(allowed):
            text = self.lines[row].split(",")[place]
            if text:
                self.expect(int(text) in allowed[row], row, column, allowed[row], text)
                return row, int(text)
        self.expect(False, sorted(allowed), column, "one of them", None)

    def expect(self, holds, row, column, model, engine):
        assert holds, (f"row {row}: {column}: model {model}, engine {engine or None}\n"
                       + " ".join(self.command))

    def check(self, prediction):
        actual = self.columns(*prediction.cells, *prediction.words)
        differences = [*_cell_differences(prediction, actual),
                       *_word_differences(prediction, actual)]
        if differences:
            self.expect(False, *min(differences, key=itemgetter(0)))


def _same(column, value, text):
    if isinstance(value, re.Pattern):
        return value.fullmatch(text)
    if isinstance(value, float):
        return text and abs(float(text) - value) <= TOLERANCE.get(column, 0.02)
    return text == str(value)


def _cell_differences(prediction, actual):
    for column, cells in prediction.cells.items():
        for row, text in enumerate(actual[column]):
            if (text or row in cells) and not _same(column, cells.get(row, ""), text):
                yield row, column, cells.get(row), text


def _word_differences(prediction, actual):
    for column, cells in prediction.words.items():
        for row, text in enumerate(actual[column]):
            if text or row in cells:
                words = [word for word in text.split()
                         if column != "event" or word.split(":")[0] in prediction.events]
                if sorted(words) != sorted(cells.get(row, ())):
                    yield row, column, cells.get(row), text


def check_all(calls, predict, directory, rules):
    """Compares each call with predict(call, drawn), and wants every rule reached 3 times."""
    reached = Counter()
    for call in calls:
        trace = Trace(call, directory)
        trace.check(predict(call, trace.drawn))
        reached += call.reached
    print(*(f"{count:8} {rule}" for rule, count in sorted(reached.items())), sep="\n")
    assert not [rule for rule in rules if reached[rule] < 3]


def some(rng, values, most=None):
    """A sorted selection that is not empty"""
    values = list(values)
    return sorted(rng.sample(values, rng.randint(1, min(most or len(values), len(values)))))
