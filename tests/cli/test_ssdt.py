# SPDX-License-Identifier: GPL-2.0-only
"""SSDT: the terminal against the text, and against the Node Bs. The final code set is recalled."""

import json
import re

import pytest

from harness import ROOT, read_trace, utra_sim
from harness.play import play

LINKS = "".join(f"[link.{n}]\nscrambling-code = {n}\nset = {n % 6}\n" for n in range(8))
PAIR = "[link.0]\n[link.1]\nscrambling-code = 1\nset = 1\n"
FORMS = [(s_field, length) for s_field in (1, 2) for length in ("long", "medium", "short")]
UPDATES = dict(zip(FORMS, [1, 2, 3, 2, 4, 5]))

# A line for each identity and a word for each of FORMS. What is in brackets can be punctured.
CODES = {"original": """
000000000000000 0000000(0) 00000 0000000(0)/0000000(0) 000(0)/000(0) 000/000
111111111111111 1111111(1) 11111 1111111(1)/1111111(1) 111(1)/111(1) 111/111
000000001111111 0000111(1) 00011 0000000(0)/1111111(1) 000(0)/111(1) 000/111
111111110000000 1111000(0) 11100 1111111(1)/0000000(0) 111(1)/000(0) 111/000
000011111111000 0011110(0) 00110 0000111(1)/1111000(0) 001(1)/110(0) 001/100
111100000000111 1100001(1) 11001 1111000(0)/0000111(1) 110(0)/001(1) 110/011
001111000011110 0110011(0) 01010 0011110(0)/0011110(0) 011(0)/011(0) 010/010
110000111100001 1001100(1) 10101 1100001(1)/1100001(1) 100(1)/100(1) 101/101
""", "final": """
000000000000000 (0)0000000 00000 (0)0000000/(0)0000000 (0)000/(0)000 000/000
101010101010101 (0)1010101 01001 (0)0000000/(1)1111111 (0)000/(1)111 000/111
011001100110011 (0)0110011 11011 (0)1010101/(0)1010101 (0)101/(0)101 101/101
110011001100110 (0)1100110 10010 (0)1010101/(1)0101010 (0)101/(1)010 101/010
000111100001111 (0)0001111 00111 (0)0110011/(0)0110011 (0)011/(0)011 011/011
101101001011010 (0)1011010 01110 (0)0110011/(1)1001100 (0)011/(1)100 011/100
011110000111100 (0)0111100 11100 (0)1100110/(0)1100110 (0)110/(0)110 110/110
110100101101001 (0)1101001 10101 (0)1100110/(1)0011001 (0)110/(1)001 110/001
"""}


def ssdt(s_field=1, length="long", code_set="original", slot_format=None):
    return (f"[dpch]\nslot-format = {slot_format or 2 * s_field}\n[ssdt]\ns-field = {s_field}\n"
            f"code-length = {length}\ncode-set = {code_set}\n")


def run(tmp_path, config, cells, slots, **options):
    return play(tmp_path, config, cells, slots, "--power", 0, **options)


def bits(trace, column="fbi1"):
    return "".join(str(row[column]) for row in trace)


@pytest.mark.parametrize("code_set", CODES)
@pytest.mark.parametrize("form", FORMS)
def test_every_identity_fills_a_frame(tmp_path, form, code_set):
    cells = {15 * n: {f"site_rscp{n}": n - 90} for n in range(8)}
    trace = run(tmp_path, ssdt(*form, code_set) + LINKS, cells, 120)
    for n, line in enumerate(CODES[code_set].strip().splitlines()):
        for column, word in zip(("fbi1", "fbi2"), line.split()[FORMS.index(form)].split("/")):
            whole, punctured = re.sub(r"[()]", "", word), re.sub(r"\(.\)", "", word)
            frame = whole * (UPDATES[form] - 1) + punctured
            assert bits(trace[15 * n:15 * n + 15], column) == frame


def test_the_primary_changes_between_identities_and_acts_three_slots_after_one(tmp_path):
    cells = {0: {"site_rscp0": -80, "site_rscp1": -81}, 6: {"site_rscp1": -79},
             12: {"site_rscp0": -79}, 17: {"site_rscp1": "none"}}
    trace = run(tmp_path, ssdt(1, "short") + PAIR, cells, 30)
    assert bits(trace) == "0" * 10 + "1" * 10 + "0" * 10
    assert [row["ssdt_silent"] for row in trace] == [None] * 7 + [1] * 10 + [0] * 10 + [1] * 3


def test_a_removed_primary_is_replaced_at_once(tmp_path):
    alone = ssdt() + "[link.0]\nssdt-id = c\n"
    trace = run(tmp_path, ssdt() + PAIR, {0: {"site_rscp1": -70}}, 30, changes={5: alone})
    assert bits(trace) == "1" * 15 + "000000001111111"


@pytest.mark.parametrize("length, silent", [(4, 1), (5, None)])
def test_an_identity_that_loses_a_third_leaves_all_primary(tmp_path, length, silent):
    gap = f"[gap.0]\ntgcfn = 1\ntgsn = 3\ntgl1 = {length}\ntgpl = 4\ntgprc = 1\n"
    trace = run(tmp_path, ssdt() + PAIR + gap, {0: {"site_rscp0": -70}}, 50)
    assert [row["ssdt_silent"] for row in trace[17:]] == [1] * 15 + [silent] * 15 + [1] * 3


def test_the_field_is_shared_and_the_feedback_serves_the_primary(tmp_path):
    cells = {0: {"site_rscp1": -70, "best_phase0": -135, "first_gain0": 6, "best_phase1": 45}}
    trace = run(tmp_path, ssdt(1, "short", slot_format=5) + "[tx-diversity]\n" + PAIR, cells, 10)
    assert (bits(trace), bits(trace, "fbi2")) == ("1" * 10, "1" * 4 + "0" * 6)


@pytest.mark.parametrize("section, expected", [("ssdt", (0, 1)), ("tx-diversity", (1, 0))])
def test_a_spare_bit_is_one(tmp_path, section, expected):
    config = f"[dpch]\nslot-format = 5\n[{section}]\n[link.0]\n"
    row = run(tmp_path, config, {0: {"best_phase0": 45}}, 1)[0]
    assert (row["fbi1"], row["fbi2"]) == expected


def call(tmp_path, config, scenario):
    (tmp_path / "call.ini").write_text(config)
    text = f"[call]\nconfig = {tmp_path}/call.ini\n{scenario}"
    return read_trace(utra_sim("call", "-", "--trace", "-", input=text).stdout)


@pytest.mark.parametrize("code_set", CODES)
@pytest.mark.parametrize("form", FORMS)
def test_the_cells_follow_the_strongest_when_the_terminal_expects(tmp_path, form, code_set):
    gaps = "[gap.0]\ntgcfn = 0\ntgsn = 12\ntgl1 = 4\ntgpl = 5\ntgprc = 0\n"
    scenario = "duration = 0.5\n[node-b]\nfbi-errors = 0\nssdt-qth = -30\n"
    scenario += "".join(f"[cell.{n}]\npath-loss = 120\n" for n in range(8)) + "[timeline]\n"
    scenario += "".join(f"{0.06 + n / 20:.2f}: set cell.{n} cpich-power {34 + 2 * n}\n"
                        for n in range(8))
    rows = call(tmp_path, ssdt(*form, code_set) + LINKS + gaps,
                scenario + "[receiver]\nrscp-error = 0\n")

    def silent(row):
        return [str(n) for n in range(8) if not row[f"nb_primary{n}"]]

    for n in range(8):
        assert silent(rows[90 + 75 * n + 50]) == [str(other) for other in range(8) if other != n]
    assert [" ".join(silent(row)) for row in rows] == [row["ssdt_silent"] or "" for row in rows]


def test_a_cell_with_a_poor_uplink_stays_primary(tmp_path):
    scenario = "duration = 1\n[node-b]\nfbi-errors = 0\n[cell.0]\n[cell.1]\npath-loss = 119\n"
    rows = call(tmp_path, ssdt() + PAIR, scenario + "[timeline]\n0.5: set cell.1 uplink-loss 10\n")
    assert {row["nb_primary1"] for row in rows[300:750]} == {0}
    assert {row["nb_primary1"] for row in rows[800:]} == {1}


def test_the_shipped_scenario_keeps_the_strongest_cell_primary():
    summary = json.loads(utra_sim("call", ROOT / "tools/sim/scenarios/ssdt.scn", "--json").stdout)
    assert summary["ssdt"]["strongest_percent"] > 90
    assert summary["ssdt"]["no_primary_percent"] < 0.5
    assert all(40 < summary[cell]["primary_percent"] < 75 for cell in ("cell0", "cell1"))
