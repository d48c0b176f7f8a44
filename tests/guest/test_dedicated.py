# SPDX-License-Identifier: GPL-2.0-only
"""Clauses 4.3 and 5 through the loaded module: one call that meets every part of them."""

from harness.play import each, events, merge, play

UPLINK = """
[dpch]
rate-matching = 256 256
preamble = 1
[tfc.0]
bits = 402 90
beta-c = 11
beta-d = 15
[tfc.1]
bits = 402 0
reference = 0
[hsdpa]
[edch]
reference = 11:4 67:18 75:26
interpolation = on
boost-etfci = 70
[power]
bler-target = 1
[gap.0]
tgcfn = 20
tgsn = 11
tgl1 = 7
tgpl = 4
tgprc = 3
rpp = 1
itp = 1
delta-sir1 = 1
[gap.1]
tgcfn = 24
tgsn = 2
tgl1 = 3
tgpl = 9
[sync]
n313 = 10
t313 = 1
"""
FIRST = UPLINK + "[link.0]\nscrambling-code = 1\n"
SOFT = FIRST + "[link.1]\nscrambling-code = 2\nset = 1\n"
HARD = UPLINK + "post-verification = on\n[link.0]\nscrambling-code = 3\n"
REVERT = UPLINK + "handover = revert\nfreeze-frames = 2\noff-frames = 5\n[link.0]\n"
CHANGES = {100: SOFT, 1200: HARD, 1400: REVERT}
STIMULUS = merge(
    each(range(60, 600), tpc0=1), each(range(90, 600, 45), etfci=80),
    each(range(7, 600, 30), crc_good=1),
    {120: {"tfc": 1}, 150: {"lateness0": 9, "lateness1": 1200}, 600: {"tpc_error": 50},
     900: {"tpc_error": 0}, 1200: {"tpc_error": 50}, 1400: {"tpc_error": 0},
     1800: {"tpc_error": 50}})


def test_module_runs_the_whole_dedicated_channel(tmp_path):
    output = tmp_path / "guest.txt"
    trace = play(tmp_path, FIRST, STIMULUS, 3700, "--via", "pci", "--guest-output", output,
                 "--exec", "590:utractl status", changes=CHANGES)
    assert trace == play(tmp_path, FIRST, STIMULUS, 3700, changes=CHANGES)
    assert {event for _, event in events(trace)} >= {
        "sync-start:procedure-a", "sync-start:procedure-b", "sync-start:revert", "established:n312",
        "out-of-sync:quality", "tx-off:quality", "tx-on:quality", "tx-off:post-verification",
        "tx-frozen:frame-count", "tx-off:frame-count", "radio-link-failure:t313", "link-drift",
        "gap-overlap", "gap-end"}
    assert max(row["total_dbm"] or 0 for row in trace) == 24
    for field in ("headroom", "timing-shift", "sir-target", "established"):
        assert field in output.read_text()
