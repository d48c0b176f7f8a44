# SPDX-License-Identifier: GPL-2.0-only
"""Lengths in chips (TS 25.211), and where a trace's rows lie in a cell's time."""

SYMBOL = 256
SLOT = 2560
SUBFRAME = 7680
FRAME = 38400
SFN_CYCLE = 4096 * FRAME
T0 = 1024
REPORT_LEAD = 512


class Rows:
    """Row 0 starts `origin` chips after the cell's SFN 0. Time runs on through the wraps."""

    def __init__(self, origin):
        self.origin = origin

    def start(self, row):
        return self.origin + SLOT * row

    def during(self, time):
        return (time - self.origin) // SLOT

    def report_after(self, time):
        return -((self.origin - REPORT_LEAD - time) // SLOT)
