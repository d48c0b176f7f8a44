# SPDX-License-Identifier: GPL-2.0-only
"""E-DCH control (6B, 6C.3). The timing formulas and the shared power limit are recalled."""

import json
import math

import pytest

from harness import ROOT, utra_sim, utractl
from harness.play import each, events, merge, play, spells

DTX = "[hsdpa]\ncqi-cycle = 0\n[dtx]\ncycle-1 = 20\ncycle-2 = 20\n"


def config(tti, *links, edch="", rest=""):
    text = "[ue]\nhs-category = 24\n[dpch]\ntype = f-dpch\nslot-format = 1\n"
    for i, keys in enumerate(links):
        text += (f"[link.{i}]\nscrambling-code = {i}\ne-hich-signature = 1\n"
                 f"e-rgch-signature = 2\n{keys}\n")
    return text + (f"[edch]\ntti = {tti}\nreference = 3:14\nprimary-e-rnti = 9\n"
                   f"indications = all\n{edch}\n{rest}")


def cells(trace, column):
    return {row["n"]: row[column] for row in trace if row[column] not in (None, "", "hold")}


def heard(trace, channel):
    return [row["n"] for row in trace if channel in (row["edch_listen"] or "").split()]


@pytest.mark.parametrize("tti", [2, 10])
def test_timing_at_all_frame_offsets_across_the_cfn_wrap(tmp_path, tti):
    """Frame i = 4 of the run is CFN 255; each cell has another offset."""
    i, j, first_cfn = 4, 3 if tti == 2 else 0, 251

    def row(t, tau, subframe):
        return (150 * i + tau + 30 * subframe - t - 4) // 10

    def hich_tau(t):
        return 20 + 30 * ((t + 50) // 30 if tti == 2 else (t - 70) // 30)

    for t in range(150):
        other = (7 * t + 31) % 150
        if tti == 2:
            answered = 5 * (i - (1 - j // 3)) + (j + 2) % 5
            absolute = 5 * i + math.ceil((30 * j + 100 - t) / 30)
            overload = 5 * (i + 1) + math.ceil((160 - other) / 30)
        else:
            answered = 5 * (i - 3)
            absolute = 5 * (i + 1 + math.ceil((100 - t) / 150))
            overload = 5 * (i + 1 + math.ceil((160 - other) / 150))
        stimulus = merge({3 * answered: {"etfci": 3}},
                         {row(other, hich_tau(other), j): {"hich1": "ack"}},
                         {row(t, hich_tau(t), j): {"rgch0": "up"}},
                         {row(other, 20, 0): {"rgch1": "down"}}, {row(t, 20, j): {"agch": 7}})
        trace = play(tmp_path, config(tti, f"frame-offset = {256 * t}",
                                      f"frame-offset = {256 * other}\nset = 1"),
                     stimulus, 120, "--power", 0, "--cfn", first_cfn)

        got = {event: (r["n"], int(float(tag))) for r in trace if r["event_tti"] not in (None, "")
               for event, tag in zip(r["event"].split(), str(r["event_tti"]).split())}
        lead, next_use = 5 if tti == 2 else 8, 5 * (i + 1) + j
        assert got == {event: (3 * due - lead, (5 * first_cfn + tag) % 1280)
                       for event, due, tag in [("e-hich:non-serving-ack", next_use, answered),
                                               ("e-rgch:serving-up", next_use, next_use),
                                               ("e-rgch:non-serving-down", overload, overload),
                                               ("e-agch:primary-e-rnti", absolute, absolute)]}, t
        assert heard(trace, "hich0") == [row(t, hich_tau(t), j)]
        assert heard(trace, "hich1") == [row(other, hich_tau(other), j)]


FOUR = config(2, "", "", "set = 1", "set = 1")


@pytest.mark.parametrize("soft, result", [
    ({}, "nack"), ({"hich0": 2.5}, "ack0 ack1"), ({"hich0": 2.25}, "nack"),
    ({"hich0": 2, "hich1": 2}, "ack0 ack1"), ({"hich0": 1.75, "hich1": 1.75}, "nack"),
    ({"hich0": 4, "hich1": -3}, "nack"), ({"hich0": 2, "hich2": 3}, "nack"),
    ({"hich0": "nack", "hich2": 2.5, "hich3": 2.5}, "ack2 ack3")])
def test_acks_combine_within_a_set(tmp_path, soft, result):
    trace = play(tmp_path, FOUR, {30: {"etfci": 3}, 43: soft}, 60, "--power", 0)
    assert cells(trace, "hich") == {49: result}


@pytest.mark.parametrize("soft, results", [
    ({"rgch0": 2, "rgch1": 2}, ["up"]), ({"rgch0": -2, "rgch1": -2}, ["down"]),
    ({"rgch0": "up", "rgch1": "down"}, []), ({"rgch2": "up"}, []),
    ({"rgch2": -3, "rgch3": -3}, []), ({"rgch3": -3.5}, ["hold down3"])])
def test_only_the_serving_set_combines_grants_or_raises_them(tmp_path, soft, results):
    trace = play(tmp_path, FOUR, {15: soft}, 70, "--power", 0)
    assert list(cells(trace, "rgch").values()) == results


def test_a_mac_in_the_accelerator_costs_only_new_absolute_grants(tmp_path):
    stimulus = merge(each(range(0, 90, 3), etfci=3, hich0="ack", rgch0="up", agch=9),
                     {60: {"agch": 74}})
    trace = play(tmp_path, FOUR.replace("indications = all", ""), stimulus, 120, "--power", 0)
    assert [event.split(":")[1] for _, event in events(trace)] == [
        "primary-e-rnti", "secondary-e-rnti", "primary-e-rnti"]
    assert len(cells(trace, "hich")) == 30


def test_a_reconfiguration_keeps_the_answers_on_their_way(tmp_path):
    trace = play(tmp_path, FOUR, {27: {"etfci": 3}, 40: {"hich0": "ack"}}, 60, "--power", 0,
                 changes={44: config(2, "", "")})
    assert cells(trace, "hich") == {46: "ack0 ack1"}


def test_only_a_channel_wholly_in_a_gap_is_lost(tmp_path):
    """Downlink slots 34 to 40 are units 336 to 406; subframes start at 16 modulo 30."""
    gap = "[gap.0]\ndirection = downlink\ntgcfn = 2\ntgsn = 4\ntgl1 = 7\ntgpl = 8\n"
    trace = play(tmp_path, config(2, "", rest=gap), {21: {"etfci": 3}, 34: {"hich0": "ack"}}, 60,
                 "--power", 0)
    assert set(range(1, 60, 3)) - set(heard(trace, "agch")) == {34, 37}
    assert cells(trace, "hich") == {40: "nack"}


@pytest.mark.parametrize("edch, drx, stimulus, serving, other", [
    ("", "", {}, [], []),
    ("", "grant-monitoring = on", {}, [58, 118], []),
    ("", "", {40: {"buffer": 1}, 50: {"buffer": 0}}, [40, 43, 46, 49], [46]),
    ("", "", {30: {"etfci": 3, "unscheduled": 1}}, [43], [31]),
    ("grant-overlap = scheduled", "", {30: {"etfci": 3, "unscheduled": 1}}, [], []),
    ("grant-overlap = scheduled", "grant-inactivity = 2", {30: {"etfci": 3}}, [34, 37, 43], [31])])
def test_grant_monitoring_under_drx(tmp_path, edch, drx, stimulus, serving, other):
    """At offset 0, HS-SCCH subframe q starts at unit 30q - 14."""
    text = config(2, "", "set = 1", edch=edch, rest=f"{DTX}[drx]\ncycle = 20\n{drx}\n")
    trace = play(tmp_path, text, stimulus, 130, "--power", 0)
    assert heard(trace, "agch") == heard(trace, "rgch0") == serving
    assert heard(trace, "rgch1") == other


@pytest.mark.parametrize("state, s_offset", [("cell-fach", 0), ("cell-fach", 9), ("idle", 4)])
def test_a_common_edch_has_its_answers_and_in_cell_fach_common_grants(tmp_path, state, s_offset):
    text = (f"[ue]\nstate = {state}\n[prach]\n[edch]\nreference = 3:11\n[common-edch]\n"
            f"s-offsets = {s_offset}\n[common-e-hich]\n"
            "[common-e-rgch.0]\nframe-offset = 10240\n[common-e-rgch.1]\n")
    trace = play(tmp_path, text, merge(
        {0: {"rach": 0, "aich": "ack", "rscp": -80}, 60: {"common_etfci": 3}},
        each(range(200), hich0="ack", rgch2="up"), {100: {"rgch1": "down"}}), 200)
    first, sent = spells(trace)[0][0], spells(trace, "a_ec")[0][0]
    offset, = set(cells(trace, "resource_offset").values())
    assert cells(trace, "hich") == {sent + 52: "ack0"}
    if state == "idle":
        assert not heard(trace, "rgch1") + heard(trace, "rgch2")
        return
    t = (offset // 256 + 40) % 150
    assert {(n - first) % 15 for n in heard(trace, "rgch1")} == {(16 - t) // 10 % 15}
    assert list(cells(trace, "rgch").values()) == ["down1"]


@pytest.mark.parametrize("text, rule", [
    (config(2, *[""] * 5), "at most four links"),
    (config(2, "", edch="serving-link = 3"), "edch.serving-link must name"),
    (config(2, "").replace("e-hich-signature = 1", ""), "needs link.e-hich-signature"),
    (config(2, "", rest="[common-e-rgch.0]\n"), "needs a common-e-hich"),
    (config(2, "", rest="[secondary-link.0]\n"), "needs a secondary-uplink")])
def test_refusals(tmp_path, text, rule):
    (tmp_path / "bad.ini").write_text(text)
    assert rule in utractl("config", "check", tmp_path / "bad.ini", status=1).stderr


DUAL = "[cell.1]\n[secondary-uplink]\nbackoff = 3\n[secondary-link.0]\n"
PLAIN = config(2, "", rest="[hsdpa]\ncqi-cycle = 0\n" + DUAL)
ACTIVATE = {0: {"order_cells": 3}}


def test_the_secondary_frequency_has_its_own_loop_and_answers(tmp_path):
    trace = play(tmp_path, PLAIN, merge(
        ACTIVATE, each([100, 101], sec_tpc0=1, tpc0=0), {150: {"sec_etfci": 3}},
        {163: {"sec_hich0": "ack"}}, {180: {"order_cells": 2}}), 220, "--power", 0)
    (first, last), = spells(trace, "sec_dpcch")
    assert first == 90 and 200 < last < 205
    assert (trace[90]["sec_dpcch_dbm"], trace[110]["sec_dpcch_dbm"]) == (-3, -1)
    assert trace[110]["dpcch_dbm"] == -2
    assert trace[110]["total_dbm"] == pytest.approx(10 * math.log10(10**-.1 + 10**-.2), abs=.01)
    assert (cells(trace, "sec_hich"), cells(trace, "hich")) == ({169: "ack0"}, {})


def test_the_two_frequencies_share_the_power_limit(tmp_path):
    busy = each(range(150, 300, 3), etfci=3, sec_etfci=3)
    trace = play(tmp_path, PLAIN, merge(ACTIVATE, busy, each(range(150, 300, 5), tpc0=1,
                                                             sec_tpc0=1)), 300, "--power", 5)
    for row in trace[150:]:
        watts = sum(10 ** (row[f"{p}dpcch_dbm"] / 10) * (1 + row[f"{p}a_ec"] ** 2 +
                                                         row[f"{p}a_ed"] ** 2)
                    for p in ("", "sec_"))
        assert row["total_dbm"] == pytest.approx(10 * math.log10(watts), abs=.02)
        assert row["total_dbm"] <= 24
        assert row["dpcch_dbm"] - row["sec_dpcch_dbm"] == pytest.approx(3, abs=.011)
        assert row["sec_a_ed"] == 2 or row["a_ed"] == pytest.approx(8 / 15, abs=1e-4)
    assert trace[-1]["total_dbm"] == 24


def test_each_frequency_has_its_own_dtx(tmp_path):
    trace = play(tmp_path, config(2, "", rest=DTX + DUAL),
                 merge(ACTIVATE, {150: {"sec_etfci": 3}}), 200, "--power", 0)
    assert spells(trace, "sec_dpcch") == [(118, 124), (148, 154), (178, 184)]
    assert not trace[150]["dpcch"] and trace[150]["total_dbm"] == trace[150]["sec_total_dbm"]


def test_a_failure_of_the_secondary_frequency_only_deactivates_it(tmp_path):
    trace = play(tmp_path, PLAIN + "[sync]\nn313 = 2\nt313 = 0\n", merge(
        ACTIVATE, {400: {"sec_tpc_error": 50}, 690: {"sec_etfci": 3}},
        {700: {"sec_tpc_error": 0, "order_cells": 3}}), 820, "--power", 0)
    assert [event for _, event in events(trace, "radio-link-failure", "request-refused")] == [
        "radio-link-failure:t313", "request-refused:wrong-state"]
    assert len(spells(trace, "sec_dpcch")) == 2 and spells(trace) == [(0, 820)]


def test_the_shipped_upload_arrives_over_both_frequencies():
    summary = json.loads(utra_sim("call", ROOT / "tools/sim/scenarios/hsupa.scn", "--json").stdout)
    uplink = summary["uplink"]
    assert uplink["delivered_kb"] > 0.98 * uplink["offered_kb"]
    assert uplink["acks"] + uplink["nacks"] == uplink["edch_ttis"]
    assert uplink["nacks"] and uplink["relative_grants"] and uplink["peak_dbm"] <= 24
    assert summary["secondary_uplink"]["edch_ttis"] > 100
    assert summary["secondary_uplink"]["sir_db"] == pytest.approx(6, abs=1)
