# SPDX-License-Identifier: GPL-2.0-only
"""What a model says of a trace in which most cells are empty."""

import re

ANYTHING = re.compile(".*")


class Prediction:
    """`cells` is {column: {row: value}}; any other cell of those columns is empty.

    A value is text, a number, a level in dB (a float) or a pattern. `words` is {column: {row:
    list}} for the cells that list words in no stated order. Of the column `event` only the
    events named are predicted.
    """

    def __init__(self, columns, lists="", events=""):
        self.cells = {column: {} for column in columns.split()}
        self.words = {column: {} for column in lists.split() + ["event"]}
        self.events = set(events.split())

    def put(self, row, **values):
        for column, value in values.items():
            self.cells[column][row] = value

    def add(self, row, **words):
        for column, word in words.items():
            self.words[column].setdefault(row, []).append(str(word))
