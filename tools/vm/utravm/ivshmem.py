# SPDX-License-Identifier: GPL-2.0-only
"""QEMU's ivshmem-doorbell devices, which stand in for accelerators."""

import os
import socket
import struct
from pathlib import Path

from . import Failure

BLANK_BYTES = 1 << 20


def arguments(specifications: list[str], blanks: list[int]) -> list[str]:
    """QEMU's options for SOCKET[,KEY=VALUE...] devices and for the descriptors of blank ones."""
    devices = [*map(listening, specifications), *((f"fd={fd}", "") for fd in blanks)]
    words = []
    for index, (server, properties) in enumerate(devices):
        words += ["-chardev", f"socket,id=iv{index},{server}", "-device",
                  f"ivshmem-doorbell,id=ivshmem{index},chardev=iv{index},vectors=1{properties}"]
    return words


def listening(specification: str) -> tuple[str, str]:
    path = specification
    while "," in path and not Path(path).exists():
        path = path.rpartition(",")[0]
    if not Path(path).is_socket():
        raise Failure(f"{path} is not a socket; start the accelerator first")
    return "path=" + path.replace(",", ",,"), specification.removeprefix(path)


def blank_server() -> tuple[socket.socket, socket.socket]:
    """Both ends of a connection, with all that a server would say already sent."""
    server, client = socket.socketpair()
    memory = os.memfd_create("ivshmem")
    interrupt = os.eventfd(0)  # type: ignore[attr-defined]  # unknown to mypy 1.0
    os.ftruncate(memory, BLANK_BYTES)
    server.sendall(struct.pack("<qq", 0, 0))    # the protocol's version, the guest's id
    for word, descriptor in ((-1, memory), (0, interrupt)):
        socket.send_fds(server, [struct.pack("<q", word)], [descriptor])
        os.close(descriptor)
    return server, client
