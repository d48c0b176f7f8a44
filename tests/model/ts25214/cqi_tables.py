# SPDX-License-Identifier: GPL-2.0-only
"""The CQI of a given CPICH quality (6A.2, tables 7A to 7G)."""

from functools import lru_cache
from math import log10


def _rows(bits, codes):
    return [(size, count, 0) for size, count in zip(bits, codes)]


def _table(rows):
    """Past its largest block a table lowers the reference power by 1 dB a row."""
    return rows + [(*rows[-1][:2], -n) for n in range(1, 31 - len(rows))]


_CODES = (1,) * 6 + (2,) * 3 + (3,) * 3 + (4,) * 2 + (5,) * 8 + (7, 8, 10)
_PLAIN = _rows((137, 173, 233, 317, 377, 461, 650, 792, 931, 1262, 1483, 1742, 2279, 2583, 3319,
                3565, 4189, 4664, 5287, 5887, 6554, 7168, 9719, 11418, 14411, 17237, 21754,
                23370, 24222, 25558), _CODES + (12, 15, 15, 15, 15))
_QAM64 = _rows((136, 176, 232, 320, 376, 464, 648, 792, 928, 1264, 1488, 1744, 2288, 2592, 3328,
                3576, 4200, 4672, 5296, 5896, 6568, 7184, 9736, 11432, 14424, 15776, 21768,
                26504, 32264, 38576), _CODES + (10, 12, 13, 14, 15))

# (block bits, codes, reference power adjustment) of CQI 1 to 30
TABLES = {"A": _table(_PLAIN[:22]), "B": _table(_PLAIN[:25]), "C": _table(_PLAIN[:26]),
          "D": _PLAIN, "E": _table(_PLAIN[:15]), "F": _QAM64[:29] + [(32264, 14, -2)],
          "G": _QAM64}

QAM64_CATEGORIES = (13, 14, 17, 18, 19, 20, 23, 24, *range(27, 37))


def table_name(category, qam64):
    if category <= 12:
        return "AAAAAABBCDEE"[category - 1]
    smaller = category % 2 and category < 29
    return ("F" if smaller else "G") if qam64 else ("C" if smaller else "D")


@lru_cache(maxsize=None)
def _needs(name):
    """Chip SINR in dB at which each row meets the Shannon bound: 480 symbols a code at SF16"""
    return [10 * log10((2 ** ((bits + 24) / (480 * codes)) - 1) * codes / 16) - delta
            for bits, codes, delta in TABLES[name]]


def cqi(name, sinr):
    """The highest CQI that can be received, and all lower ones too"""
    return next((row for row, need in enumerate(_needs(name)) if need > sinr), 30)
