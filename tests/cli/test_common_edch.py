# SPDX-License-Identifier: GPL-2.0-only
"""E-DCH in CELL_FACH and idle mode, TS 25.214 6.1A.

The F-DPCH's timing and the indicators' resources (TS 25.211) are recalled.
"""

import pytest

from harness.play import each, events, merge, play, spells

CELL = "[edch]\ntti = 10\nreference = 3:11\n[prach]\n"
ACKED = {0: {"rach": 0, "aich": "ack"}}
TWO_TTIS = ("resources = 8\nsignatures = 0 1\nsignatures-2ms = 6\nscrambling-code-2ms = 3\n"
            "first-resource-2ms = 4\nreference-2ms = 3:11\ndpcch-only = 1\ndpcch-only-2ms = 2\n")


@pytest.fixture
def run(tmp_path):
    def run(keys, cells, slots, *options, prach="", **more):
        config = CELL + prach + "[common-edch]\n" + keys
        return play(tmp_path, config, cells, slots, *options, **more)
    return run


def having(trace, column):
    return [row for row in trace if row[column] is not None]


def start(trace):
    return spells(trace)[0][0]


@pytest.mark.parametrize("answer, resource, event", [
    ({"aich": "ack"}, 2, "rach-granted:aich"),
    ({"aich": "nack", "eai_minus": 0}, 3, "rach-granted:e-aich"),
    ({"aich": "nack", "eai_plus": 1}, 4, "rach-granted:e-aich"),
    ({"aich": "nack", "eai_minus": 15}, 33 % 7, "rach-granted:e-aich"),
    ({"aich": "nack", "eai_plus": 0}, None, "rach-nack:e-aich"),
    ({"aich": "nack"}, None, "rach-nack:e-aich"),
])
def test_indicators_name_the_resource(run, answer, resource, event):
    trace = run("resources = 7\ne-ai = on\nsignatures = 1 4 9 12\n[asc.0]\nedch-signatures = 9\n",
                {0: {"rach": 0, **answer}}, 50)
    n, first = events(trace)[0]
    assert (first, trace[n]["resource"], bool(spells(trace))) == (event, resource, bool(resource))


def test_an_extended_indicator_counts_only_where_configured(run):
    trace = run("resources = 7\n", {0: {"rach": 0, "aich": "nack", "eai_plus": 1}}, 50)
    assert [event for _, event in events(trace)] == ["rach-nack:aich"]


@pytest.mark.parametrize("timing, lead", [(0, 7680), (1, 12800)])
@pytest.mark.parametrize("s_offset", [0, 5, 6, 9])
def test_the_uplink_starts_at_its_time_and_power(run, timing, lead, s_offset):
    cells = merge(each(range(0, 2100, 70), rach=0, aich="ack"),
                  each(range(50, 2100, 70), edch_release=1))
    trace = run(f"s-offsets = {s_offset}\npp-e = 4\n", cells, 2100,
                prach=f"aich-timing = {timing}\n")
    sent = having(trace, "signature")
    assert len(sent) == len(spells(trace)) == 30
    for preamble, grant, (first, end) in zip(sent, having(trace, "resource"), spells(trace)):
        f_dpch = preamble["n"] * 2560 + lead + 10240 + 256 * s_offset
        assert grant["resource_offset"] == f_dpch % 38400
        assert (first, end % 70) == ((f_dpch + 1024) // 2560, 50)
        assert trace[first]["dpcch_dbm"] == preamble["preamble_dbm"] + 4
        assert "sync-start:procedure-aa" in trace[first]["event"]


def test_the_inner_loop_runs_from_the_second_slot(run):
    trace = run("", merge(ACKED, each(range(60), tpc0=1)), 60)
    assert [row["dpcch_dbm"] for row in trace[start(trace):][:4]] == [-13, -12, -11, -10]


@pytest.mark.parametrize("keys, tti, length, quiet", [
    ("", 10, 15, 0), ("dpcch-only = 2\n", 10, 15, 2), (TWO_TTIS, 10, 15, 1), (TWO_TTIS, 2, 3, 2)])
def test_the_edch_follows_the_dpcch_only_ttis(run, keys, tti, length, quiet):
    ask = merge(ACKED, {0: {"rach_tti": tti}})
    first = start(run(keys, ask, 50))
    data = each(range(first, first + 4 * length, length), common_etfci=3)
    trace = run(keys, merge(ask, data), 120)
    assert spells(trace, "a_ec") == [(first + quiet * length, first + 4 * length)]
    assert events(trace, "request-refused") == [
        (first + n * length, "request-refused:wrong-state") for n in range(quiet)]


def test_the_tti_may_change_between_preambles(run):
    trace = run(TWO_TTIS, {0: {"rach": 0}, 33: {"rach_tti": 2, "aich": "ack"}}, 60)
    *before, last = having(trace, "signature")
    assert before and all(p["signature"] < 2 and p["preamble_code"] == 0 for p in before)
    assert (last["signature"], last["preamble_code"]) == (6, 3)
    (grant,) = having(trace, "resource")
    assert (grant["resource"], grant["resource_tti"]) == (4, 2)
    assert grant["event"] == "rach-tti rach-granted:aich"


def test_a_change_after_the_preamble_comes_too_late(run):
    (sent,) = having(run(TWO_TTIS, ACKED, 60), "signature")
    trace = run(TWO_TTIS, merge(ACKED, {sent["n"] + 1: {"rach_tti": 2}}), 60)
    assert having(trace, "resource")[0]["resource_tti"] == 10


def test_a_triggered_access_takes_the_next_slot(run):
    keys = ("hs-dpcch = on\nnode-b-trigger = on\nsignatures = 0\nsignatures-triggered = 5\n"
            "[ue]\nstate = cell-fach\n")
    for seed in range(4):
        trace = run(keys, {2: {"rach": 0, "rach_kind": "triggered"}}, 5, "--seed", seed)
        assert [(p["n"], p["signature"]) for p in having(trace, "signature")] == [(3, 5)]


def test_fallback_sends_a_message_where_it_is_allowed(run):
    cells = merge(ACKED, {0: {"rach_kind": "fallback"}})
    trace = run("fallback = on\nsignatures = 0\n", cells, 60, prach="signatures = 8\n")
    assert [p["signature"] for p in having(trace, "signature")] == [8] and not spells(trace)
    assert [event for _, event in events(trace)] == ["rach-transmitted:aich"]
    assert events(run("", cells, 5)) == [(0, "request-refused:not-configured")]


def test_a_failed_post_verification_gives_the_resource_up(run):
    trace = run("", merge(ACKED, {0: {"tpc_error": 40}}, {150: ACKED[0]}), 200)
    first = start(trace)
    assert spells(trace)[0] == (first, first + 60) and len(spells(trace)) == 2
    assert events(trace, "resource-released") == [(first + 60, "resource-released:link-failure")]


def test_a_held_resource_excludes_another_access(run):
    trace = run("", merge(ACKED, {50: {"rach": 0}}), 60)
    assert events(trace, "request-refused") == [(50, "request-refused:busy")]


def test_cell_dch_takes_over_at_the_resource_s_frame(run):
    trace = run("", ACKED, 200, changes={60: CELL + "[link.0]\n"})
    ((n, event),) = events(trace, "resource-released")
    assert event == "resource-released:reconfigured" and (n - start(trace)) % 15 == 0
    assert spells(trace)[0][1] == n and spells(trace)[1][0] % 15 == 0


def test_another_change_leaves_the_resource_alone(run):
    trace = run("", ACKED, 200, changes={60: CELL + "constant = -10\n[common-edch]\n"})
    assert events(trace, "config-active") and spells(trace) == [(start(trace), 200)]


def test_a_jump_in_time_gives_the_resource_up(run):
    trace = run("", ACKED, 300, "--lose", "50-249")
    assert events(trace, "resource-released") == [(250, "resource-released:missed-slot")]
    assert len(spells(trace)) == 1
