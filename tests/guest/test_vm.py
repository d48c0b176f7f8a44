# SPDX-License-Identifier: GPL-2.0-only
"""The VM runner itself. Every other test in a guest relies on these promises."""

import os
import random
import select
import shutil
import signal
import subprocess
from pathlib import Path

import pytest

from harness import UTRA_VM, run
from utravm.console import complaint


def vm(*options, script, **expected):
    return run(UTRA_VM, "--bare", *options, "--", "sh", "-ec", script, **expected)


def test_streams_are_8_bit_clean_and_the_status_comes_back():
    data = bytes(range(256)) + random.Random(1).randbytes(300_000)
    result = vm("--quiet", script="sleep 999 & cat; printf 'a\\r\\n\\377' >/dev/stderr; exit 42",
                input=data, text=False, status=42)
    assert result.stdout == data
    assert result.stderr.endswith(b"a\r\n\xff")


def test_guest_has_what_was_asked_for(tmp_path):
    (tmp_path / "a dir").mkdir()
    (tmp_path / "a dir/it's $here").write_text("copied\n")
    result = vm("--kernel=6.12", "--cpus=2", "--blank-ivshmem=2", "--append=marker=7",
                "--file", tmp_path / "a dir", "--program", shutil.which("make"),
                "--setup", "echo early >/tmp/setup",
                script="""uname -r | cut -d. -f1,2; nproc; grep -o 'marker=.' /proc/cmdline
                          cat /sys/bus/pci/devices/*/device | grep -c 0x1110
                          cat "a dir/it's \\$here" /tmp/setup; make -v | grep -o 'GNU Make'""")
    assert result.stdout.splitlines() == ["6.12", "2", "marker=7", "2", "copied", "early",
                                          "GNU Make"]


def test_kernel_warning_fails_a_command_that_succeeded():
    line = "WARNING: CPU: 0 PID: 1 at provoked.c:1"
    result = vm(script=f"echo '<4>{line}' >/dev/kmsg; echo done", status=125)
    assert result.stdout == "done\n"
    assert "the guest's log" in result.stderr
    assert result.stderr.endswith(f"{line}\n")


def test_panic_ends_the_run():
    result = vm(script="echo c >/proc/sysrq-trigger", status=125)
    assert "Kernel panic" in result.stderr.splitlines()[-1]


def test_time_out():
    result = vm("--timeout=0.5", script="sleep 999", status=124)
    assert "timed out after 0.5 s" in result.stderr


@pytest.mark.parametrize("how", [signal.SIGKILL, signal.SIGTERM])
def test_no_process_outlives_the_runner(how):
    with subprocess.Popen([UTRA_VM, "--bare", "--", "sh"], stdin=subprocess.PIPE,
                          stdout=subprocess.PIPE, bufsize=0) as runner:
        runner.stdin.write(b"echo answered\n")
        assert runner.stdout.readline() == b"answered\n"
        qemu, = Path(f"/proc/{runner.pid}/task/{runner.pid}/children").read_text().split()
        with open(os.pidfd_open(int(qemu))) as ended:
            runner.send_signal(how)
            assert select.select([ended], [], [], 60)[0]


@pytest.mark.parametrize("option, status, message", [
    ("--file=absent", 2, "absent: no such file"),
    ("--cpus=0", 2, "not a positive whole number"),
    ("--timeout=-1", 2, "invalid seconds"),
    ("--arch=vax", 2, "not one of x86_64, arm64"),
    ("--kernel=2.6", 125, "no kernel '2.6'"),
    ("--ivshmem=absent", 125, "absent is not a socket"),
    ("--file=Makefile:/tmp", 125, "both a file and a directory"),
    ("--qemu=-nonsense", 125, "-nonsense: invalid option"),
])
def test_bad_options_are_named(option, status, message):
    assert message in vm(option, script="true", status=status).stderr


@pytest.mark.parametrize("line", [
    "BUG: kernel NULL pointer dereference, address: 0000000000000000",
    "BUG: KASAN: slab-use-after-free in f+0x1/0x2",
    "UBSAN: shift-out-of-bounds in a.c:1:2",
    "WARNING: possible circular locking dependency detected",
    "kernel BUG at mm/slub.c:1!",
    "Internal error: Oops: 0000000096000004 [#1] SMP",
    "rcu: INFO: rcu_preempt self-detected stall on CPU",
    "kmemleak: 2 new suspected memory leaks (see /sys/kernel/debug/kmemleak)",
    "irq 24: nobody cared (try booting with the \"irqpoll\" option)",
])
def test_complaints_are_recognised(line):
    assert complaint(f"[ 1.0] fine\n[ 2.0] {line}\n", 0) == f"[ 2.0] {line}"


def test_taint_reveals_a_warning_on_a_silenced_console():
    unsigned_and_out_of_tree = 1 << 12 | 1 << 13
    log = "utra: loading out-of-tree module taints kernel.\nDEBUG: harmless\n"
    assert complaint(log, unsigned_and_out_of_tree) is None
    assert complaint(log, unsigned_and_out_of_tree | 1 << 9) == "tainted by a warning"
