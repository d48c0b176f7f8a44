# SPDX-License-Identifier: GPL-2.0-only
"""utra-vm: prepare a guest, run it, and judge the outcome."""

import os
import signal
import sys
from pathlib import Path
from types import FrameType
from typing import BinaryIO

from . import INSTALLED, Failure, installed, qemu, rootfs, say
from .console import FAILED_ALLOCATION, complaint
from .kernel import kernel
from .options import Options, parse
from .session import Session

# As timeout(1) has them.
TIMED_OUT = 124
FAILED = 125


def memory_file(name: str) -> BinaryIO:
    return open(os.memfd_create(name), "w+b")


def verdict(options: Options, reported: dict[str, int], log: str,
            timed_out: bool) -> tuple[int, str | None]:
    """The exit status, and the reason if it is not the command's own."""
    if options.failing_allocations:
        log = FAILED_ALLOCATION.sub("", log)
    if found := complaint(log, reported.get("tainted", 0)):
        return FAILED, f"the guest's kernel complained: {found}"
    if timed_out:
        stage = "" if "ready" in reported else " before the command started"
        return TIMED_OUT, f"timed out after {options.timeout:g} s{stage}"
    if "booted" not in reported:
        return FAILED, "the guest did not boot"
    if "ready" not in reported:
        return FAILED, "setting up the guest or loading the module failed"
    if "end" not in reported:
        return FAILED, "the guest stopped before the command ended"
    return reported["status"], None


def boot(options: Options, kernel_directory: Path) -> int:
    timed_out = False
    with memory_file("initramfs") as initramfs, \
            options.log.open("w+b") if options.log else memory_file("log") as log_file:
        rootfs.assemble(options, kernel_directory).write(initramfs)
        with qemu.running(options, kernel_directory, initramfs, log_file) as ports:
            session = Session(ports)
            try:
                session.run(options.timeout)
            except TimeoutError:
                timed_out = True
        log_file.seek(0)
        log = log_file.read().decode(errors="replace").replace("\r", "")

    status, reason = verdict(options, session.reported, log, timed_out)
    if log.strip() and (reason or (status and not options.quiet)):
        say("the guest's log:")
        print(log.rstrip(), file=sys.stderr)
    if reason:
        say(reason)
    return status


def leave(number: int, frame: FrameType | None) -> None:
    raise SystemExit(128 + number)


def main() -> int:
    options = parse()
    for number in (signal.SIGHUP, signal.SIGINT, signal.SIGTERM):
        if signal.getsignal(number) != signal.SIG_IGN:
            signal.signal(number, leave)
    try:
        if INSTALLED:
            installed.check(options)
        kernel_directory = kernel(options.cache, options.kernel, options.arch)
        if not options.bare:
            rootfs.build(options, kernel_directory)
        return boot(options, kernel_directory)
    except BrokenPipeError:
        return 128 + signal.SIGPIPE
    except (Failure, OSError) as failure:
        say(str(failure))
        return FAILED
