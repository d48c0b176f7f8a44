# SPDX-License-Identifier: GPL-2.0-only
"""The benchmark runs, briefly. Only what does not depend on speed is checked."""

import json
import re
import sys

import pytest

from harness import ROOT, run

sys.path.insert(0, str(ROOT / "tests/bench"))
from utrabench import guest, tables  # noqa: E402

KEYS = """engine_mean_insns engine_worst_insns floor_p50 module_p50 module_worst_loaded daemon_p50
          daemon_worst_loaded mmio_reads mmio_writes device_bytes devices_realtime""".split()
# The busy call's first reconfiguration takes effect in slot 1500.
PAST_A_RECONFIGURATION = 1530


def bench(directory, *arguments):
    path = directory / "bench.json"
    run(ROOT / "tests/bench/bench.py", "--output", path, *arguments, timeout=1500)
    return json.loads(path.read_text())


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    return bench(tmp_path_factory.mktemp("bench"), "--slots", 60)


def test_the_fixed_keys_are_numbers(results):
    assert all(results[key] > 0 for key in KEYS)
    assert all(isinstance(value, (int, float)) for value in results.values())


def test_the_accesses_are_those_of_the_contract(results):
    """Eight words each way, the slot number once more, and the doorbell"""
    assert (results["mmio_reads"], results["mmio_writes"]) == (9, 9)


def test_memory_is_within_its_limit(results):
    assert results["device_bytes"] <= 128 * 1024


def test_every_table_has_its_place_on_the_page(results):
    page = (ROOT / "Documentation/performance.md").read_text()
    refreshed, stale = tables.refresh(page, results)
    assert stale == []
    assert all(tables.render(results)[table.__name__] in refreshed for table in tables.TABLES)
    assert re.sub(r"(?m)^\|.*\n", "", refreshed) == re.sub(r"(?m)^\|.*\n", "", page)


def test_the_module_and_the_daemon_give_the_tapes_commands(tmp_path):
    results = bench(tmp_path, "idle", "--slots", PAST_A_RECONFIGURATION)
    assert (results["module_wrong"], results["daemon_wrong"]) == (0, 0)
    assert results["floor_p50"] < results["module_p50"]


def test_no_answer_is_left_to_ksoftirqd():
    """Without kmod/core/nudge.c, half a dozen of these wait for a system call and are late."""
    results = guest.measure(guest.Machine(), [f"play {guest.LOADED} module tape"])
    assert results["late"] == 0
