# SPDX-License-Identifier: GPL-2.0-only
"""What is measured in an arm64 guest, in which a nanosecond is an instruction."""

from dataclasses import dataclass
from pathlib import Path

from . import BUILD, CACHE, ROOT, configs, host, make, run

STOCK, RT = "6.1", "6.12-rt"
MODES = ("floor", "module", "daemon")
DEADLINE = 133_333
# A busy guest is slow to emulate, so less of its work is put between two slots. The stride must
# not divide the kernel's tick, or no slot would meet that, nor the softirqs that it starts.
BUSY = "-s 50021"
# A little over a second, and so one reconfiguration
SCALE_SLOTS = 1650
DEVICES = (1, 4, 16, 64, 96, 128, 192, 256)


@dataclass(frozen=True)
class Machine:
    kernel: str = STOCK
    cpus: int = 1
    append: str = ""


@dataclass(frozen=True)
class Condition:
    suffix: str
    title: str
    options: str = ""
    machine: Machine = Machine()


# For counting all that the CPU does: a tickless idle loop's cost varies by 900 from run to run.
TICKING = Machine(append="nohz=off")
LOADED, TCP = f"{BUSY} -l forks -l netlink", f"{BUSY} -l tcp"
CONDITIONS = (
    Condition("", "Idle"),
    Condition("_loaded", "Forks and netlink", LOADED),
    Condition("_forks", "Forks alone", f"{BUSY} -l forks"),
    Condition("_netlink", "Netlink alone", f"{BUSY} -l netlink"),
    Condition("_tcp", "TCP on the same CPU", TCP),
    Condition("_tcp_apart", "TCP on another CPU", f"{TCP} -c 1", Machine(cpus=2)),
    Condition("_rt", "RT, idle", "", Machine(RT)),
    Condition("_rt_loaded", "RT, forks and netlink", LOADED, Machine(RT)),
    Condition("_rt_tcp", "RT, TCP on the same CPU", TCP, Machine(RT)),
)

# Each program prints lines of a name and a number; `as PATTERN` puts the name in place of the &.
PRELUDE = """
    as() { pattern=$1; shift; "$@" >figures; sed "s/^[a-z0-9_]*/$pattern/" figures; }
    insmod utra_bench.ko
"""


def measure(machine, commands, *vm_options):
    module = BUILD / f"module/{machine.kernel}-arm64/tests/bench/kmod/utra_bench.ko"
    make(host.UTRA_SIM, module, Path("bench-guest-programs"))
    output = run(ROOT / "tools/vm/utra-vm", "--arch=arm64", f"--kernel={machine.kernel}",
                 f"--cpus={machine.cpus}", f"--append={machine.append}", "--memory=1024",
                 "--qemu=-icount shift=0,sleep=off", "--timeout=3600", "--no-build",
                 f"--build={BUILD}", f"--cache={CACHE}", f"--file={module}",
                 f"--file={host.record(host.WORKLOAD)}:/root/tape", *vm_options,
                 *(f"--program={BUILD}/arm64/tests/bench/{name}"
                   for name in ("play", "costs", "load")),
                 "--", "sh", "-ec", "\n".join([PRELUDE, *commands])).stdout
    return {key: int(value) for key, value in map(str.split, output.splitlines())}


def length(options, most=None):
    limits = [slots for slots in (options.slots, most) if slots]
    return f"-n {min(limits)}" if limits else ""


def contest(options, conditions):
    results = {}
    for machine in dict.fromkeys(each.machine for each in conditions):
        results |= measure(machine, [
            f"as '{mode}_&{each.suffix}' play {length(options)} {each.options} {mode} tape"
            for each in conditions if each.machine == machine for mode in MODES])
    return results


def idle(options):
    """interrupt to doorbell in an idle guest: the floor, the module and the daemon"""
    return contest(options, CONDITIONS[:1])


def loaded(options):
    """the same under load, and beside TCP"""
    return contest(options, [each for each in CONDITIONS[1:] if each.machine.kernel == STOCK])


def realtime(options):
    """the same on PREEMPT_RT"""
    return contest(options, [each for each in CONDITIONS if each.machine.kernel == RT])


def costs(options):
    """mailbox accesses, memory, stack, the recorder, and a commit"""
    files = {"busy": ROOT / "tools/sim/scenarios/busy-call.ini",
             **{size: configs.write(size) for size in configs.SIZES}}
    copies = [f"--file={path}:/root/{size}.ini" for size, path in files.items()]
    play = f"play {length(options)}"
    return measure(TICKING, [
        f"as 'recording_&' {play} module tape",
        f"as 'stack_&' {play} stack tape",
        "as 'mmio_&' costs accesses tape",
        *(f"as commit_{size} costs commit tape {size}.ini" for size in files),
    ], *copies) | measure(TICKING, [
        f"as 'unrecorded_&' {play} module tape",
        "as 'device_&' costs memory tape largest.ini",
    ], *copies, "--module-arg=record_kib=0")


def devices(options):
    """ever more devices on one CPU, until an answer is late"""
    in_time = "grep -qx 'late 0' figures && grep -qx 'wrong 0' figures || exit 0"
    results = measure(TICKING, [
        f"as 'devices_{count}_&' play {length(options, SCALE_SLOTS)} -d {count} module tape; "
        + in_time for count in DEVICES])
    good = [count for count in DEVICES
            if results.get(f"devices_{count}_late") == 0 == results[f"devices_{count}_wrong"]]
    return results | {"devices_realtime": max(good, default=0)}
