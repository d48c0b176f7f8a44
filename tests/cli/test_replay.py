# SPDX-License-Identifier: GPL-2.0-only
"""utra-sim replay, on a recording that the module made."""

import struct

import pytest

from harness import ROOT, read_trace
from harness.recording import CONFIG, LAYOUT, SLOT, STATE, join, replay, slot_numbers, split

FIELD = struct.Struct("<IIIBB26s")
STRUCT, BIG_ENDIAN = 1, 4


@pytest.fixture(name="records")
def records_fixture():
    return split((ROOT / "tests/released/call-1.rec").read_bytes())


def slots(records):
    return [body for kind, body in records if kind == SLOT]


def test_every_command_is_confirmed(records, tmp_path):
    confirmed, lost, _ = replay(join(records), "--trace", tmp_path / "trace.csv")
    assert (confirmed, lost) == (len(slots(records)), 0) and confirmed > 100
    trace = read_trace((tmp_path / "trace.csv").read_text())
    assert [row["slot"] for row in trace] == [number % 15 for number in slot_numbers(records)]


def test_the_first_difference_is_shown(records):
    for body in slots(records)[40:]:
        struct.pack_into("<i", body, 8 + 64 + 8, 12345)
    confirmed, _, output = replay(join(records), status=1)
    assert confirmed == 40
    assert f"slot {slot_numbers(records)[40]} " in output
    assert "dpcch_power  recorded 12345" in output


@pytest.mark.parametrize("into", [0, 3, 8, 100])
def test_a_file_opens_up_to_its_cut(records, into):
    kept = [kind for kind, _ in records].index(SLOT) + 20
    confirmed, _, output = replay(join(records)[:len(join(records[:kept])) + into])
    assert confirmed == len(slots(records[:kept])) and "cut off" in output


def test_damage_is_placed(records):
    kept = [kind for kind, _ in records].index(STATE)
    data = bytearray(join(records))
    data[len(join(records[:kept])) + 40] ^= 1
    assert f"byte {len(join(records[:kept]))} is damaged" in replay(bytes(data), status=1)[2]


@pytest.mark.parametrize("without, cause", [(CONFIG, "is missing"), (STATE, "before any state"),
                                            (LAYOUT, "no layout")])
def test_missing_records_are_named(records, without, cause):
    assert cause in replay(join([r for r in records if r[0] != without]), status=1)[2]


def test_other_files_and_versions_are_refused(records):
    assert "not a recording" in replay(b"n,cfn\n0,0\n" * 9, status=1)[2]
    assert "version 9" in replay(b"UTRAREC\n\x09" + join(records)[9:], status=1)[2]


def test_unknown_records_are_skipped(records):
    records.insert(5, (0x77, bytes(16)))
    assert replay(join(records))[0] == len(slots(records))


def integers(fields, shift=0):
    """(offset, size) of every integer under these fields, which are one structure's."""
    for position, (offset, size, count, depth, flags, name) in enumerate(fields):
        if depth != fields[0][3] or (not depth and name.startswith(b"tdd\0")):
            continue
        inner = []
        for field in fields[position + 1:]:
            if field[3] <= depth:
                break
            inner.append(field)
        for i in range(count):
            if flags & STRUCT:
                yield from integers(inner, shift + i * size)
            else:
                yield offset + shift + i * size, size


def test_a_big_endian_state_with_other_offsets_replays(records):
    fields = list(FIELD.iter_unpack(records[0][1]))
    records[0] = (LAYOUT, b"".join(
        FIELD.pack(offset + 8, size, count, depth, flags | BIG_ENDIAN, name)
        for offset, size, count, depth, flags, name in fields))
    for body in (body for kind, body in records if kind == STATE):
        for offset, size in integers(fields):
            body[16 + offset:16 + offset + size] = body[16 + offset:16 + offset + size][::-1]
        body[16:16] = b"\xff" * 8
    assert replay(join(records))[0] == len(slots(records))
