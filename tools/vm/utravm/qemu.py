# SPDX-License-Identifier: GPL-2.0-only
"""Start and stop QEMU. All that it is given is a descriptor: no file is left behind."""

import shutil
import signal
import socket
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from . import ivshmem, missing
from .options import Options
from .process import dying_with_us

# init.sh relies on `control` being the last.
PORTS = ("stdin", "stdout", "stderr", "control")

# Warnings only until init raises the level, and any oops ends the run. The
# rest saves time: self-tests and mitigations are slow in an emulated CPU.
COMMAND_LINE = ("loglevel=5 oops=panic panic=-1 printk.devkmsg=on cryptomgr.notests "
                "mitigations=off init_on_alloc=0 nokaslr")


def arguments(options: Options, kernel: Path, initramfs: int, ports: dict[str, int],
              blanks: list[int]) -> list[str]:
    arch = options.arch
    words = [f"qemu-system-{arch.cpu}", *arch.machine.split(),
             "-nodefaults", "-no-user-config", "-display", "none", "-no-reboot",
             "-smp", str(options.cpus), "-m", str(options.memory),
             "-kernel", str(kernel / "image"), "-initrd", f"/proc/self/fd/{initramfs}",
             "-append", " ".join([arch.command_line, COMMAND_LINE, *options.append]),
             "-chardev", "stdio,id=console,signal=off", "-serial", "chardev:console"]
    words += ivshmem.arguments(options.ivshmem, blanks)
    words += ["-device", f"{arch.serial_device},max_ports={len(ports) + 1}"]
    for name, descriptor in ports.items():
        words += ["-chardev", f"socket,id={name},fd={descriptor}",
                  "-device", f"virtserialport,chardev={name},name={name}"]
    return words + options.qemu


@contextmanager
def running(options: Options, kernel: Path, initramfs: BinaryIO,
            log: BinaryIO) -> Iterator[dict[str, socket.socket]]:
    """Run QEMU, with its messages and the console in `log`; yield our end of each port."""
    pairs = {name: socket.socketpair() for name in PORTS}
    theirs = {name: pair[1].fileno() for name, pair in pairs.items()}
    servers = [ivshmem.blank_server() for _ in range(options.blank_ivshmem)]
    blanks = [client.fileno() for _, client in servers]
    command = arguments(options, kernel, initramfs.fileno(), theirs, blanks)
    if not shutil.which(command[0]):
        raise missing(command[0], "demo" if options.arch.native else options.arch.name,
                      "qemu-system-arm" if options.arch.name == "arm64" else "qemu-system-x86")
    # In a session of its own, so that a ^C reaches only us.
    process = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=log, stderr=log,
                               pass_fds=[initramfs.fileno(), *theirs.values(), *blanks],
                               start_new_session=True, preexec_fn=dying_with_us(signal.SIGKILL))
    try:
        for pair in pairs.values():
            pair[1].close()
        yield {name: pair[0] for name, pair in pairs.items()}
    finally:
        process.kill()
        process.wait()
