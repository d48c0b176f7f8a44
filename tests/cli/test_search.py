# SPDX-License-Identifier: GPL-2.0-only
"""Cell search against cells that the emulator puts on the air. The codes are recalled."""

import json
import math

import pytest

from harness import ROOT, read_trace, utra_sim
from harness.cells import QUICK, THREE, every_code, found, on_air, play_sparse
from harness.play import events, play

SCENARIOS = ROOT / "tools/sim/scenarios"


def search(directory, cells, *options, config="[search]\n", noise=-72, request="all"):
    trace = play(directory, config, {0: on_air(cells, noise, search=request)}, 1400, *options)
    (end, how), = events(trace, "search-done")
    assert how == "search-done"
    return trace[:end + 1]


def test_every_code_and_its_timing_without_noise(tmp_path):
    stimulus, rows, cells = every_code()
    assert found(play_sparse(tmp_path, QUICK, stimulus, rows)) == cells


@pytest.mark.parametrize("options", [(), ("--cfn", 4090), ("--lose", "20,40-130,450-470,500")])
def test_three_overlapping_cells_in_noise(tmp_path, options):
    trace = search(tmp_path, THREE, *options)
    assert found(trace) == [cell[:2] for cell in THREE]

    # Each of the two SCH codes is 5 dB below the CPICH, for a tenth of the time.
    pilots = sum(10 ** (rscp / 10) for _, _, rscp in THREE)
    io = 10 * math.log10(10 ** -7.2 + pilots * (1 + 0.2 * 10 ** -0.5))
    for row, (_, _, rscp) in zip((row for row in trace if row["found_rscp"]), THREE):
        assert row["found_rscp"] == pytest.approx(rscp, abs=0.6)
        assert row["found_ec_io"] == pytest.approx(rscp - io, abs=0.6)


@pytest.mark.parametrize("other", [(300, 777 + 5 * 2560), (300, 777), (41, 777)])
def test_cells_that_share_a_slot_timing(tmp_path, other):
    assert found(search(tmp_path, [(40, 777, -80), (*other, -82)])) == [(40, 777), other]


@pytest.mark.parametrize("noise", [-72, "none"])
def test_nothing_in_noise_or_silence(tmp_path, noise):
    assert not found(search(tmp_path, [], noise=noise))


def test_a_strong_cells_sidelobes_are_no_cells(tmp_path):
    assert found(search(tmp_path, [(9, 2500, -25)], noise="none")) == [(9, 2500)]


def test_known_codes_take_the_short_way(tmp_path):
    full = search(tmp_path, THREE)
    listed = search(tmp_path, THREE, config="[search]\ncodes = 511 100\n")
    assert found(listed) == [(100, 0), (511, 38300)] and len(listed) < 0.7 * len(full)
    assert found(search(tmp_path, THREE, request=257)) == [(257, 100)]
    assert not found(search(tmp_path, THREE, request=256))


def test_weak_cells_can_be_left_out(tmp_path):
    trace = search(tmp_path, THREE, config="[search]\nmin-ec-io = -13\n")
    assert found(trace) == [(100, 0), (257, 100)]


def test_requests_and_reconfigurations_during_a_search(tmp_path):
    requests = {0: "stop", 1: "all", 5: 7, 10: "stop", 11: "all"}
    trace = play(tmp_path, "[search]\n", {n: {"search": x} for n, x in requests.items()}, 90,
                 changes={20: "[search]\npeaks = 1\n", 50: "[ue]\nuarfcn = 10700\n"})
    assert events(trace, "search-start", "search-done", "request-refused") == [
        (0, "request-refused:wrong-state"), (1, "search-start"), (5, "request-refused:busy"),
        (10, "search-done:requested"), (11, "search-start"), (60, "search-done:reconfigured")]
    assert not any(row["search_step"] for row in trace[60:])


def test_the_shipped_scenario():
    summary = json.loads(utra_sim("call", SCENARIOS / "cell-search.scn", "--json").stdout)
    assert (summary["search"]["searches"], summary["search"]["false_cells"]) == (3, 0)
    cells = [summary[f"search_cell{i}"] for i in range(3)]
    assert [(cell["code"], cell["timing_chips"], cell["found"]) for cell in cells] == [
        (100, 0, 2), (257, 12900, 1), (511, 38300, 3)]


def test_a_search_during_a_call_finds_the_serving_cell_t0_early(tmp_path):
    (tmp_path / "call.ini").write_text("[dpch]\n[link.0]\nframe-offset = 6144\n")
    (tmp_path / "call.scn").write_text(
        "[call]\nconfig = call.ini\nduration = 1\n[cell.0]\n[timeline]\n0.2: search 0\n")
    trace = read_trace(utra_sim("call", tmp_path / "call.scn", "--trace", "-").stdout)
    assert found(trace) == [(0, 38400 - 6144 - 1024)]


def test_detection_rate_and_false_alarms():
    noise, cell = read_trace(utra_sim("detect", SCENARIOS / "idle.ini", "--trials", 60,
                                      "--from", -17, "--to", -17).stdout)
    assert (noise["ec_io_db"], noise["false_cells"], cell["false_cells"]) == (None, 0, 0)
    assert cell["found_percent"] >= 98 and cell["level_error_db"] < 0.4
