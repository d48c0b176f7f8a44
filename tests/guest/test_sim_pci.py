# SPDX-License-Identifier: GPL-2.0-only
"""utra-sim as the PCI device of the real module."""

import json
import random

import pytest
from harness import KERNELS, UTRA_VM, read_trace, utra_sim

ROWS = 3000
CPC = """
[ue]
hs-category = 10
[dpch]
type = f-dpch
slot-format = 1
[link.0]
frame-offset = {offset}
[link.1]
set = 1
frame-offset = 512
[hsdpa]
cqi-cycle = 8
harq-preamble = on
[edch]
tti = 2
table = 0
reference = 3:11 53:20
max-codes = 2xsf2+2xsf4
[dtx]
cycle-1 = 8
cycle-2 = 16
inactivity = 4
enabling-delay = 2
[drx]
cycle = 4
inactivity = 4
[gap.0]
tgcfn = 10
tgsn = 4
tgl1 = 7
tgpl = 12
"""
DCH = """
[dpch]
type = dpch
slot-format = 0
rate-matching = 256 256
[link.0]
frame-offset = 2304
[tfc.0]
bits = 402 90
beta-c = 8
beta-d = 15
[tfc.1]
bits = 402 0
reference = 0
[hsdpa]
cqi-cycle = 4
"""


def rich_stimulus():
    rng = random.Random(1)

    def maybe(chance, *values):
        return rng.choice(values) if rng.random() < chance else ""

    lines = ["n,tpc0,llr1,hs,order,etfci,tfc,rscp,sir,cpich_sinr,lateness0"]
    for n in range(ROWS):
        hs = maybe(0.05, "ack", "nack")
        cells = [n, maybe(0.9, 0, 1, 1), maybe(0.9, -9, -0.5, 0.75, 12), hs,
                 "" if hs else maybe(0.01, "none", "dtx", "dtx+drx"),
                 "" if n % 3 else maybe(0.1, 1, 40, 120), maybe(0.01, 0, 1),
                 maybe(0.01, -70, -95), maybe(0.2, -3, 9), maybe(0.1, -15, -5, 3),
                 maybe(0.01, -8, 16)]
        lines.append(",".join(map(str, cells)))
    return "\n".join(lines)


@pytest.fixture
def files(tmp_path):
    for name, text in {"cpc.ini": CPC.format(offset=6144), "moved.ini": CPC.format(offset=256),
                       "dch.ini": DCH, "s.csv": rich_stimulus()}.items():
        (tmp_path / name).write_text(text)
    return tmp_path


@pytest.mark.parametrize("kernel", KERNELS)
def test_the_module_gives_the_same_bytes_as_the_engine(files, kernel):
    command = ["run", "cpc.ini", "s.csv", "--power", "-20.125", "--cfn", "250", "--seed", "7",
               "--lose", "300,700-720", "--reconfigure", "901:dch.ini",
               "--reconfigure", "902:moved.ini", "--reconfigure", "1500:dch.ini@130"]
    engine = utra_sim(*command, cwd=files).stdout
    pci = utra_sim(*command, "--via", "pci", "--kernel", kernel, "--guest-output", "stats",
                   "--exec", "end:utractl -j stats", cwd=files).stdout
    assert pci.splitlines(True) == engine.splitlines(True)

    trace = read_trace(pci)
    for name in ("dpcch", "total_dbm", "beta_d", "a_hs", "a_ed", "harq", "cqi", "monitor", "gap"):
        assert len({row[name] for row in trace}) > 1, name
    assert [row["n"] for row in trace[1:] if "config-active" in (row["event"] or "")] == [915, 2040]
    stats = json.loads((files / "stats").read_text())
    assert (stats["lost-slots"], stats["interrupts"]) == (22, ROWS - 22)


def test_guest_commands_configure_stop_and_fail(files):
    result = utra_sim("run", "s.csv", "--via", "pci", "--power", "0", "--slots", "20",
                      "--file", "dch.ini", "--configure", "utractl config apply dch.ini",
                      "--exec", "5:printf \"it's\"; cat", "--exec", "10:utractl stop",
                      "--exec", "end:exit 3", "--guest-output", "out", cwd=files, status=1)
    assert [row["dpcch"] for row in read_trace(result.stdout)] == [1] * 10 + [0] * 10
    assert (files / "out").read_text() == "it's"
    assert "'exit 3' failed in the guest with status 3" in result.stderr


def test_paced_slots_are_answered_or_muted_and_reported(files):
    result = utra_sim("run", "dch.ini", "s.csv", "--via", "pci", "--power", "0", "--slots", "750",
                      "--paced", cwd=files)
    trace = read_trace(result.stdout)
    muted = sum(row["muted"] for row in trace)
    assert [row["dpcch"] + row["muted"] for row in trace] == [1] * 750
    assert (f"{muted} of 750 commands were late" in result.stderr) == (muted > 0)


def test_serve_runs_two_devices(files):
    script = """
        for dev in utra0 utra1; do
            utractl config apply dch.ini dev $dev
            utractl start dev $dev
        done
        for dev in utra0 utra1; do
            until utractl -j stats dev $dev | grep -q '"dpcch-slots": *[1-9]'; do sleep 0.1; done
            echo $dev sends
        done"""
    result = utra_sim("serve", "a", "b", "--", UTRA_VM, "--ivshmem", "a", "--ivshmem", "b",
                      "--file", "dch.ini", "--timeout", "200", "--", "sh", "-ec", script, cwd=files)
    assert result.stdout == "utra0 sends\nutra1 sends\n"
