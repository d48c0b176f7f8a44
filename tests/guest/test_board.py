# SPDX-License-Identifier: GPL-2.0-only
"""The module from a device tree and over virtual accelerators, and bringing a board up."""

import json
import re

from harness import ROOT, UTRA_SIM, UTRA_VM, guest, run, utra_sim

SCENARIOS = ROOT / "tools/sim/scenarios"
SLOTS = 1500
# As the tracepoint prints them
HALTED, RECOVERED = "100", "101"
SHUTDOWN, BUS_ERROR, BUS_RESET = "101", "103", "104"


def call(via, directory, *options):
    """The trace of a call in which radio time stands still for longer than any watchdog."""
    trace = directory / f"{via}.csv"
    pause = [] if via == "engine" else ["--exec", "700:sleep 0.3"]
    result = utra_sim("call", SCENARIOS / "hspa-call.scn", "--via", via, "--slots", SLOTS,
                      "--lose", "300-302", "--trace", trace, *pause, *options, timeout=800)
    return trace.read_bytes(), result.stderr


def test_the_device_tree_board_gives_the_same_bytes(tmp_path):
    trace, output = call("dt", tmp_path, "--exec", "end:utractl devices; cat /proc/interrupts")
    assert trace == call("engine", tmp_path)[0]
    assert "bus platform address 10000000.modem" in output
    assert re.search(rf" {SLOTS - 3} +GIC-0 +80 Edge +utra$", output, re.MULTILINE)


def test_hwsim_gives_the_same_bytes_from_outside_and_inside(tmp_path):
    inside = (f"end:utra-sim call scenarios/hspa-call.scn --via local --slots {SLOTS} "
              "--lose 300-302 --trace local.csv >/dev/null && cat local.csv && utractl devices")
    trace, _ = call("hwsim", tmp_path, "--file", SCENARIOS, "--exec", inside,
                    "--guest-output", tmp_path / "output")
    assert trace == call("engine", tmp_path)[0]
    local, devices = (tmp_path / "output").read_bytes().split(b"utra0")
    assert local == trace
    assert b"bus hwsim" in devices and b"utra1" not in devices


def test_the_tree_sets_the_limit_and_the_gain_offset(tmp_path):
    for name in ("qemu-virt.dts", "power-class-4.dtso"):
        run("dtc", "-@", "-I", "dts", "-O", "dtb", "-o", tmp_path / name, ROOT / "dts" / name)
    run("fdtoverlay", "-i", tmp_path / "qemu-virt.dts", "-o", tmp_path / "board.dtb",
        tmp_path / "power-class-4.dtso")
    (tmp_path / "config").write_text("[link.0]\n")
    (tmp_path / "stimulus").write_text("tpc0\n" + "1\n" * 30)
    script = """end:set -e
        driver=/sys/bus/platform/drivers/utra
        devmem 0x10100048 32 0; utractl reset; devmem 0x10100048
        echo 0 >/sys/module/suspend/parameters/pm_test_delay; echo devices >/sys/power/pm_test
        echo freeze >/sys/power/state; utractl stats; utractl devices
        echo 10000000.modem >$driver/unbind; devmem 0x1010000c 32 18000
        echo 10000000.modem >$driver/bind; utractl devices"""
    result = utra_sim("run", tmp_path / "config", tmp_path / "stimulus", "--power", 10, "--via",
                      "dt", f"--vm-arg=--qemu=-dtb {tmp_path}/board.dtb",
                      "--vm-arg=--append=iomem=relaxed", "--exec", script, timeout=800)
    assert ",21.00," in result.stdout.splitlines()[-1] and ",22.00," not in result.stdout
    assert f"0x{-1250 % 2**32:08X}" in result.stderr
    assert re.search(r"suspends:? +1\b", result.stderr)
    assert re.findall(r"running (\w+) max-power ([\d.]+)", result.stderr) == [
        ("yes", "21"), ("no", "18")]


def test_selftest_and_affinity():
    """Under instruction counting, so that the host's load cannot make an answer late."""
    script = """
        insmod /lib/modules/utra_hwsim.ko
        check() { utra-sim timer "$@" -- utractl -j selftest duration 300 || echo '"exit"'; }
        check; check --period 700; check --deadline 0.01
        utra-sim timer -- sh -ec 'utractl start; sleep 0.5; utractl -j stats'
    """
    output = guest(script, "--program", UTRA_SIM, "--qemu=-icount shift=0,sleep=off",
                   timeout=800).stdout
    good, slow, exit1, late, exit2, stats = map(json.loads, output.splitlines())

    def failed(report):
        return [name for name, check in report.items()
                if isinstance(check, dict) and check["result"] != "ok"]

    assert (good["passed"], failed(good)) == (True, [])
    assert (failed(slow), failed(late), exit1, exit2) == (["rate"], ["deadline"], "exit", "exit")
    assert stats["slots"] > 700
    assert (stats["watchdog-timeouts"], stats["late-answers"], stats["lost-slots"]) == (0, 0, 0)


PCI_SCRIPT = """
    stty -F /dev/ttyS1 raw -echo; exec 3<>/dev/ttyS1; cat <&3 >/dev/null &
    counter() { utractl -j stats | sed "s/.*\\"$1\\": *\\([0-9]*\\).*/\\1/"; }
    await() { until [ "$(counter "$1")" -ge "$2" ]; do sleep 0.05; done; }
    flows() { await slots $(($(counter slots) + 30)); }
    utractl start; flows
    echo 'pcie_aer_inject_error bridge 0x4000' >&3; await bus-errors 1; flows
    echo 'pcie_aer_inject_error bridge 0x10' >&3; await bus-errors 2; flows
    echo 1 >/sys/bus/pci/drivers/utra/0000:01:00.0/reset; await resets 1; flows
    utractl stop
    utractl selftest duration 100 >/dev/console || true
    utractl affinity auto >/dev/console
    utractl selftest duration 100 >/dev/console || true
    utractl start; flows; poweroff -f
"""


def test_pci_errors_a_bus_reset_and_shutdown(tmp_path):
    """The guest injects a completion time-out and a fatal link error by its QEMU's monitor."""
    machine = (f"-chardev socket,id=monitor,path={tmp_path}/monitor,server=on,wait=off "
               f"-mon chardev=monitor -serial unix:{tmp_path}/monitor "
               "-device pcie-root-port,id=bridge,chassis=1,hotplug=off "
               f"-chardev socket,id=modem,path={tmp_path}/modem "
               "-device ivshmem-doorbell,chardev=modem,vectors=1,bus=bridge")
    result = utra_sim("serve", tmp_path / "modem", "--", UTRA_VM, f"--qemu={machine}", "--cpus=2",
                      "--timeout=200", "--append=pcie_ports=native tp_printk", "--setup",
                      "dmesg -n 8", "--", "sh", "-ec",
                      "echo 1 >/sys/kernel/tracing/events/utra/utra_event/enable" + PCI_SCRIPT,
                      status=125, timeout=800)
    log = result.stderr
    assert "the guest stopped before the command ended" in log
    assert "severity=Uncorrected (Non-Fatal)" in log and "severity=Uncorrected (Fatal)" in log
    assert re.findall(r"utra_event:.* type=(10\d) cause=(\d+)", log) == [
        (event, cause) for cause in (BUS_ERROR, BUS_ERROR, BUS_RESET)
        for event in (HALTED, RECOVERED)] + [(HALTED, SHUTDOWN)]
    assert re.findall(r"^affinity +(\w+) .* is (not pinned|pinned)", log, re.MULTILINE) == [
        ("warning", "not pinned"), ("ok", "pinned")]
