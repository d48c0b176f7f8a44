# SPDX-License-Identifier: GPL-2.0-only
"""Word size and byte order change nothing: the cross-built tools, under qemu-user."""

import functools

import pytest

from harness import BUILD, ROOT, run
from harness.recording import replay

SCENARIOS = ROOT / "tools/sim/scenarios"
TRIPLETS = {"arm": "arm-linux-gnueabihf", "s390x": "s390x-linux-gnu"}
# e_ident's class and data
ELF32, ELF64, LITTLE, BIG = 1, 2, 1, 2


@functools.cache
def emulator(arch):
    triplet = TRIPLETS[arch]
    root = run(ROOT / "tools/vm/utra-fetch", "sysroot", arch).stdout.strip()
    path = f"/usr/{triplet}/lib:{root}/usr/lib/{triplet}:{root}/lib/{triplet}"
    return [f"qemu-{arch}", "-L", f"/usr/{triplet}", "-E", f"LD_LIBRARY_PATH={path}"]


def assert_same(arch, program, *arguments):
    native = run(BUILD / "bin" / program, *arguments)
    foreign = run(*emulator(arch), BUILD / arch / "bin" / program, *arguments, timeout=900)
    assert native.stdout
    for ours, theirs in zip(native.stdout.splitlines(), foreign.stdout.splitlines(), strict=True):
        assert theirs == ours
    assert foreign.stderr == native.stderr


@pytest.mark.parametrize("name, kind", [
    ("arm/bin/utra-sim", (ELF32, LITTLE)), ("arm/lib/libutra.so", (ELF32, LITTLE)),
    ("module/6.1-arm/kmod/utra.ko", (ELF32, LITTLE)),
    ("module/6.12-arm/kmod/utra.ko", (ELF32, LITTLE)), ("s390x/bin/utra-sim", (ELF64, BIG))])
def test_the_targets_are_what_they_stand_for(name, kind):
    assert tuple((BUILD / name).read_bytes()[4:6]) == kind


@pytest.mark.parametrize("arch", TRIPLETS)
@pytest.mark.parametrize("name", sorted(path.name for path in SCENARIOS.glob("*.scn")))
def test_a_scenario_gives_the_same_trace_and_summary(arch, name):
    assert_same(arch, "utra-sim", "call", SCENARIOS / name, "--trace", "-")


@pytest.mark.parametrize("arch", TRIPLETS)
@pytest.mark.parametrize("name", sorted(path.name for path in SCENARIOS.glob("*.ini")))
def test_a_configuration_reads_the_same(arch, name):
    assert_same(arch, "utractl", "config", "check", SCENARIOS / name)


@pytest.mark.parametrize("arch", TRIPLETS)
def test_recordings_replay_in_both_directions(arch, tmp_path):
    foreign = [*emulator(arch), BUILD / arch / "bin/utra-sim"]
    assert_same(arch, "utra-sim", "replay", ROOT / "tests/released/call-1.rec")
    run(*foreign, "call", SCENARIOS / "busy-call.scn", "--slots", 3000, "--record", tmp_path / "r")
    assert replay((tmp_path / "r").read_bytes())[:2] == (3000, 0)
