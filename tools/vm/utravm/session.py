# SPDX-License-Identifier: GPL-2.0-only
"""Carry the command's streams to and from the guest, and learn how it ended.

init.sh reports on the control port, in lines of a word and perhaps a number:
`booted`, `ready` (the command starts), `status N`, `stdout N` and `stderr N`
(bytes sent), `tainted N`, `end`.
"""

import os
import queue
import select
import socket
import threading
import time
from collections.abc import Callable
from contextlib import suppress

CHUNK = 65536
OUTPUTS = {"stdout": 1, "stderr": 2}


class Session:
    def __init__(self, ports: dict[str, socket.socket]) -> None:
        self.ports = ports
        self.reported: dict[str, int] = {}
        self.delivered = dict.fromkeys(OUTPUTS, 0)
        # Each relay blocks on its own; they tell `run` by (word, number).
        self.news: queue.SimpleQueue[tuple[str, int]] = queue.SimpleQueue()

    def run(self, timeout: float) -> None:
        """Return once the command's output is all delivered, or QEMU has gone.

        Raises TimeoutError, or BrokenPipeError if nobody reads our output any more.
        """
        deadline = time.monotonic() + timeout
        self._start(self._read_control)
        for name in OUTPUTS:
            self._start(self._deliver, name)
        open_ports = 1 + len(OUTPUTS)
        while open_ports and not self._complete():
            left = deadline - time.monotonic()
            try:
                word, number = self.news.get(timeout=min(max(left, 0), threading.TIMEOUT_MAX))
            except queue.Empty:
                raise TimeoutError from None
            if word == "closed":
                open_ports -= 1
            elif word == "error":
                raise OSError(number, f"cannot write the output: {os.strerror(number)}")
            elif word == "ready":
                self._start(self._feed)
            if left < 0:
                raise TimeoutError
            self.reported[word] = number

    def _complete(self) -> bool:
        return "end" in self.reported and all(
            count >= self.reported.get(name, 0) for name, count in self.delivered.items())

    @staticmethod
    def _start(relay: Callable[..., None], *arguments: str) -> None:
        threading.Thread(target=relay, args=arguments, daemon=True).start()

    def _read_control(self) -> None:
        with suppress(ConnectionError):
            for line in self.ports["control"].makefile():
                word, _, number = line.strip().partition(" ")
                self.news.put((word, int(number or 0)))
        self.news.put(("closed", 0))

    def _feed(self) -> None:
        # Whatever ends our input, the command sees the end of its own.
        with suppress(OSError):
            while select.select([0], [], []) and (data := os.read(0, CHUNK)):
                self.ports["stdin"].sendall(data)
        with suppress(OSError):
            self.ports["stdin"].shutdown(socket.SHUT_WR)

    def _deliver(self, name: str) -> None:
        try:
            while data := self.ports[name].recv(CHUNK):
                write_all(OUTPUTS[name], data)
                self.delivered[name] += len(data)
                if "status" in self.reported:
                    self.news.put(("delivered", 0))
        except OSError as error:
            self.news.put(("error", error.errno))
        self.news.put(("closed", 0))


def write_all(descriptor: int, data: bytes) -> None:
    while data:
        try:
            data = data[os.write(descriptor, data):]
        except BlockingIOError:
            select.select([], [descriptor], [])
