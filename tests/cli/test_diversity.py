# SPDX-License-Identifier: GPL-2.0-only
"""Closed-loop transmit diversity: the terminal against the text, and against the Node B.

The quantiser of mode 1, the verification test, and mode 2's power bit and frame end are recalled.
"""

import cmath
import json
import math
import random

import pytest

from harness import ROOT, read_trace, utra_sim
from harness.play import merge, play

LINK = "[link.0]\n"
SECOND = "[link.1]\nscrambling-code = 1\nset = 1\n"
MODE1 = "[dpch]\nslot-format = 2\n[tx-diversity]\n"
MODE2 = MODE1 + "mode = 2\n"
TABLE12 = {"000": 180, "001": -135, "011": -90, "010": -45,
           "110": 0, "111": 45, "101": 90, "100": 135}


def run(tmp_path, config, cells, slots, **options):
    return play(tmp_path, config, cells, slots, "--power", 0, **options)


def gap(start, length, direction, cfn=1):
    return (f"[gap.0]\ndirection = {direction}\ntgcfn = {cfn}\ntgsn = {start}\ntgl1 = {length}\n"
            "tgpl = 4\ntgprc = 1\n")


def phases(by_row, link=0):
    return {n: {f"best_phase{link}": degrees} for n, degrees in by_row.items()}


def bits(trace, column="fbi1"):
    return "".join("-" if row[column] is None else str(row[column]) for row in trace)


def weight(row, link=0):
    """(degrees, percent) of antenna 2"""
    words = [tuple(map(int, word.split(":"))) for word in row["weights"].split()]
    return next(word[1:] for word in words if word[0] == link)


def command(degrees, slot):
    return int(90 < (degrees - slot % 2 * 90) % 360 <= 270)


def average(*commands):
    """Table 9 and the mean of 7.2, for (slot, bit) pairs"""
    total = sum(cmath.rect(1, slot % 2 * math.pi / 2 + bit * math.pi) for slot, bit in commands)
    return round(math.degrees(cmath.phase(total)))


@pytest.mark.parametrize("timing", [1, 2])
def test_mode_1_quantises_and_averages(tmp_path, timing):
    draw = random.Random(timing)
    angles = [draw.choice([0, 90, 180, -90, draw.randrange(-180, 180)]) for _ in range(150)]
    trace = run(tmp_path, MODE1 + LINK + f"closed-loop-timing = {timing}\n",
                phases(dict(enumerate(angles))), 150)
    sent = [(n % 15, command(angle, n % 15)) for n, angle in enumerate(angles)]
    assert [row["fbi1"] for row in trace] == [bit for _, bit in sent]

    expected = [45] * (1 + timing) + [average(sent[0], (1, 0))]
    expected += [average(sent[n], sent[n - 2 if n % 15 == 0 else n - 1]) for n in range(1, 150)]
    assert [weight(row) for row in trace] == [(degrees, 50) for degrees in expected[:150]]


@pytest.mark.parametrize("extra, gain, expected", [
    ("", 1, "11"), ("", -1, "00"), ("[hsdpa]\n", 3.6, "00"), ("[hsdpa]\n", 3.8, "11"),
    ("[hsdpa]\nserving-link = 1\n", -3.6, "11"), ("serving-weight = 1\n[hsdpa]\n", 20, "00")])
def test_soft_handover_weighs_the_cells(tmp_path, extra, gain, expected):
    """The links want opposite phases. 0.7 over 0.3 is 3.68 dB."""
    cells = {0: {"best_phase0": 45, "best_phase1": -135, "first_gain1": gain, "second_gain1": gain}}
    assert bits(run(tmp_path, MODE1 + extra + LINK + SECOND, cells, 2)) == expected


def test_a_link_with_one_antenna_has_no_say(tmp_path):
    cells = {0: {"best_phase0": 45, "best_phase1": -135, "first_gain1": -9}}
    config = MODE1 + "serving-weight = 1\n[hsdpa]\n" + LINK + "closed-loop = off\n" + SECOND
    trace = run(tmp_path, config, cells, 4)
    assert (bits(trace), trace[3]["weights"]) == ("1111", "1:-135:50")


def test_mode_1_repeats_itself_in_a_downlink_gap(tmp_path):
    trace = run(tmp_path, MODE1 + LINK + gap(12, 7, "downlink"), phases({0: 135, 27: -45}), 38)
    assert bits(trace[25:]) == "10" + "101" + "1010" + "0101"


@pytest.mark.parametrize("direction", ["both", "uplink"])
@pytest.mark.parametrize("start, length, first",
                         [(4, 4, 135), (4, 3, -45), (10, 5, 135), (11, 3, 135)])
def test_mode_1_pairs_across_an_uplink_gap(tmp_path, direction, start, length, first):
    begin, end = 15 + start, 15 + start + length
    trace = run(tmp_path, MODE1 + LINK + gap(start, length, direction),
                phases({0: 45, begin: -135}), 40)
    assert bits(trace[begin - 1:end + 2]) == "0" + "-" * length + "11"
    assert {weight(row)[0] for row in trace[:end + 2]} == {45}
    assert weight(trace[end + 2])[0] == first


def test_mode_1_starts_in_a_gap(tmp_path):
    trace = run(tmp_path, MODE1 + LINK + gap(0, 5, "downlink", cfn=0), phases({0: -135}), 9)
    assert bits(trace) == "000001111"
    assert [weight(row)[0] for row in trace[6:]] == [45, -45, -135]


@pytest.mark.parametrize("keys, row, column, nats, expected", [
    ("", 4, "pilot_re0", -3.25, [135, 135, 45]), ("", 4, "pilot_re0", -3, [45] * 3),
    ("", 5, "pilot_im0", -3.25, [-45, -45, 45]), ("", 5, "pilot_re0", -20, [45] * 3),
    ("", 16, "pilot_re0", -20, [135, 45, 45]), ("", 15, "pilot_im0", -20, [-45] * 3),
    ("feedback-errors = 10\n", 4, "pilot_re0", -2.25, [135, 135, 45]),
    ("feedback-errors = 10\n", 4, "pilot_re0", -2, [45] * 3),
    ("verification = off\n", 4, "pilot_re0", -20, [45] * 3)])
def test_verification_weighs_pilots_against_the_prior(tmp_path, keys, row, column, nats, expected):
    """ln(96 / 4) is 3.18, and ln(90 / 10) is 2.20."""
    trace = run(tmp_path, MODE1 + keys + LINK, merge(phases({0: 45}), {row: {column: nats}}), 20)
    assert [weight(r)[0] for r in trace[row:row + 3]] == expected


def test_a_cell_keeps_its_weight_under_another_number_and_a_new_one_starts(tmp_path):
    moved = MODE1 + "[link.0]\nscrambling-code = 7\n[link.3]\nset = 1\n"
    trace = run(tmp_path, MODE1 + LINK, phases({0: -135}), 31, changes={20: moved})
    assert (weight(trace[30], 0), weight(trace[30], 3)) == ((45, 50), (-135, 50))


def test_mode_2_refines_its_message(tmp_path):
    draw = random.Random(2)
    channel = [(draw.randrange(-180, 180) + 0.25, draw.choice([-6, -1, 2, 5])) for _ in range(150)]
    cells = {n: {"best_phase0": angle, "second_gain0": db} for n, (angle, db) in enumerate(channel)}

    def power(word, angle, db):
        first = 0.8 if word[3] == "1" else 0.2
        h2 = cmath.rect(10 ** (db / 20), -math.radians(angle))
        w2 = cmath.rect((1 - first) ** 0.5, math.radians(TABLE12[word[:3]]))
        return abs(first ** 0.5 + w2 * h2)

    expected = ""
    for n, now in enumerate(channel):
        position = n % 15 % 4
        words = [w + p for w in TABLE12 for p in "01" if w.startswith(expected[n - position:])]
        if n % 15 >= 12:
            words = [w for w in words if w[3] == expected[n - n % 15 + 11]]
        expected += max(words, key=lambda word: power(word, *now))[position]
    assert bits(run(tmp_path, MODE2 + LINK, cells, 150)) == expected


def test_mode_2_starts_by_table_12(tmp_path):
    trace = run(tmp_path, MODE2 + LINK, {0: {"best_phase0": 135, "second_gain0": -3}}, 19)
    assert bits(trace) == "1001" * 3 + "100" + "1001"
    assert [weight(row) for row in trace] == (
        [(180, 50)] * 2 + [(0, 50), (90, 50), (135, 50)] + [(135, 20)] * 14)


@pytest.mark.parametrize("direction, in_gap", [("downlink", "0100"), ("both", "----")])
def test_mode_2_recovers_after_a_gap(tmp_path, direction, in_gap):
    cells = {0: {"best_phase0": -135, "second_gain0": 3},
             16: {"best_phase0": 135, "second_gain0": -3}}
    trace = run(tmp_path, MODE2 + LINK + gap(1, 4, direction), cells, 29)
    assert bits(trace[16:27]) == in_gap + "111" + "1001"
    assert [weight(row) for row in trace[17:]] == (
        [(-135, 80)] + [(-135, 50)] * 4 + [(0, 50)] * 4 + [(90, 50), (135, 50), (135, 20)])


@pytest.mark.parametrize("config, cause", [
    ("[tx-diversity]\n", "must be 2, 3 or 5"),
    ("[dpch]\nslot-format = 1\n[ssdt]\n", "must be 2, 3 or 5"),
    ("[dpch]\nslot-format = 4\n[tx-diversity]\n", "must be 2, 3 or 5"),
    (MODE1 + "[ssdt]\n", "must be 4 or 5"),
    ("[dpch]\nslot-format = 3\n[ssdt]\ns-field = 2\n", "must be 4 or 5"),
    ("[dpch]\nslot-format = 5\n[tx-diversity]\n[ssdt]\ns-field = 2\n", "s-field must be 1"),
    ("[dpch]\ntype = f-dpch\nslot-format = 3\n[tx-diversity]\n[hsdpa]\n", "F-DPCH"),
    ("[dpch]\ntype = f-dpch\nslot-format = 3\n[ssdt]\n[hsdpa]\n", "F-DPCH"),
    ("[dpch]\nslot-format = 2\n[ssdt]\n" + SECOND + "ssdt-id = a\n", "ssdt-id must differ")])
def test_the_fbi_field_must_fit(tmp_path, config, cause):
    (tmp_path / "config.ini").write_text(config + LINK)
    assert cause in utra_sim("run", tmp_path / "config.ini", "-", input="n\n0\n", status=1).stderr


def call(tmp_path, config, scenario, *options):
    (tmp_path / "call.ini").write_text(config)
    text = f"[call]\nconfig = {tmp_path}/call.ini\n{scenario}"
    return utra_sim("call", "-", "--json", *options, input=text)


@pytest.mark.parametrize("direction", ["both", "uplink", "downlink"])
@pytest.mark.parametrize("mode", [MODE1 + "verification = off\n", MODE2])
def test_without_errors_the_terminal_knows_every_weight(tmp_path, mode, direction):
    """Through start-up, gaps that end in all parts of a message, and links that join in a gap"""
    gaps = (f"[gap.0]\ndirection = {direction}\ntgcfn = 0\ntgsn = 11\ntgl1 = 7\ntgl2 = 3\n"
            "tgd = 20\ntgpl = 4\n")
    result = call(tmp_path, mode + LINK + gaps + "tgprc = 0\n", """duration = 2
        [channel]\nfading = rayleigh\nspeed = 60\n[node-b]\nfbi-errors = 0\n[cell.0]\n[cell.1]
        [timeline]
        0.41: configure [link.1] scrambling-code 1 set 1 closed-loop-timing 2
        0.8: configure [gap.0] tgcfn 84 tgsn 13 tgl1 4 tgd 25
        1.2: configure [gap.0] tgcfn 124 tgsn 9 tgl1 5 tgd 17 [link.0] closed-loop-timing 2
        """, "--trace", "-")
    rows = read_trace(result.stdout)
    for link in (0, 1):
        used = [row for row in rows if row[f"nb_phase{link}"] is not None]
        assert len({row[f"nb_phase{link}"] for row in used}) == (8 if mode == MODE2 else 4)
        assert [weight(row, link) for row in used] == [
            (row[f"nb_phase{link}"], row[f"nb_share{link}"]) for row in used]


def gains(tmp_path, config, errors):
    scenario = ("duration = 120\n[channel]\nfading = rayleigh\npaths = 1\nspeed = 3\n"
                f"[cell.0]\nfixed-power = -12\n[node-b]\nfbi-errors = {errors}\n")
    return json.loads(call(tmp_path, config + LINK, scenario).stdout)["cell0"]


@pytest.mark.parametrize("config, phase_steps, share", [(MODE1, 4, 0.5), (MODE2, 8, 0.8)])
def test_the_gain_is_near_the_ideal(tmp_path, config, phase_steps, share):
    """Of two Rayleigh paths of mean power 1, the greater has 3/2, and E|h1 h2| is pi/4."""
    quantisation = math.sin(math.pi / phase_steps) / (math.pi / phase_steps)
    ideal = 10 * math.log10(1.5 * share + 0.5 * (1 - share) +
                            2 * math.sqrt(share * (1 - share)) * math.pi / 4 * quantisation)
    assert ideal - 0.15 < gains(tmp_path, config, 0)["diversity_gain_db"] < ideal + 0.05


def test_verification_recovers_part_of_what_errors_cost(tmp_path):
    clean = gains(tmp_path, MODE1, 0)
    blind = gains(tmp_path, MODE1 + "verification = off\n", 4)
    verified = gains(tmp_path, MODE1, 4)
    assert blind["wrong_weight_percent"] == pytest.approx(100 * (1 - 0.96 ** 2), abs=0.4)
    assert verified["wrong_weight_percent"] < blind["wrong_weight_percent"] / 2
    assert (blind["demodulated_gain_db"] + 0.05 < verified["demodulated_gain_db"] <
            clean["demodulated_gain_db"])


def test_the_shipped_scenario_saves_downlink_power():
    scenario = ROOT / "tools/sim/scenarios/closed-loop.scn"
    rows = read_trace(utra_sim("call", scenario, "--trace", "-").stdout)

    def power(start, end):
        return sum(10 ** (row["nb_power_db0"] / 10) for row in rows[start:end]) / (end - start)

    assert power(500, 3000) > 1.5 * max(power(3500, 10500), power(11000, 18000))
