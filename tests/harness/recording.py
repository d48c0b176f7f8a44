# SPDX-License-Identifier: GPL-2.0-only
"""Takes recordings apart and puts them together, as Documentation/recorder.md describes them."""

import re
import struct

from . import utra_sim

LAYOUT, CONFIG, STATE, SLOT, LOSS, END = range(1, 7)
HEAD = b"UTRAREC\n" + struct.pack("<II", 1, 0)


def split(data):
    assert data.startswith(HEAD)
    records, offset = [], len(HEAD)
    while offset < len(data):
        kind, _, length = struct.unpack_from("<HHI", data, offset)
        records.append((kind, bytearray(data[offset + 8:offset + 8 + length])))
        offset += 8 + length
    return records


def check(kind, body):
    low, high = kind % 255, 0
    for byte in body:
        low = (low + byte) % 255
        high = (high + low) % 255
    return high << 8 | low


def join(records):
    return HEAD + b"".join(struct.pack("<HHI", kind, check(kind, body), len(body)) + body
                           for kind, body in records)


def slot_numbers(records):
    return [struct.unpack_from("<I", body, 8)[0] for kind, body in records if kind == SLOT]


def replay(data, *options, status=0):
    """(commands confirmed, slots lost, all that it printed)"""
    result = utra_sim("replay", "-", *options, input=data, text=False, status=status)
    output = (result.stdout + result.stderr).decode()
    counts = re.search(r"(\d+) commands confirmed, (\d+) slots lost", output)
    return (*(map(int, counts.groups()) if counts else (None, None)), output)
