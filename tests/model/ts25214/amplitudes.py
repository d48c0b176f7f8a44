# SPDX-License-Identifier: GPL-2.0-only
"""Quantised amplitudes in fifteenths (TS 25.213 4.2.1). HS and the boosted tables are recalled."""

HS = (5, 6, 8, 9, 12, 15, 19, 24, 30, 38, 48, 60, 76)
EC = HS[:9]
EC_BOOSTED = HS + (95, 120, 151, 190, 239)
ED = (5, 6, 7, 8, 9, 11, 12, 13, 15, 17, 19, 21, 24, 27, 30, 34, 38, 42, 47, 53,
      60, 67, 75, 84, 95, 106, 119, 134, 150, 168)
ED_BOOSTED = (8, 11) + ED[7:] + (189, 212, 237, 267, 299, 336, 377)


def round_down(table, square):
    """The largest entry whose square is at most `square`, or 0."""
    return max((entry for entry in table if entry * entry <= square), default=0)
