# SPDX-License-Identifier: GPL-2.0-only
"""A netlink socket in a guest, for Python on the host. guest/netlink_relay.c is the other end."""

import os
import struct

SOCKET, CLOSE, BIND, SETSOCKOPT, SEND, RECV = range(6)


class RelayedSocket:
    """Takes the relay's Popen, then the arguments of socket.socket."""

    def __init__(self, relay, family, kind, protocol):
        self.relay, self.fd = relay, -1
        self.fd = self._call(SOCKET, protocol)

    def _read(self, size):
        data = self.relay.stdout.read(size)
        if len(data) < size:
            raise EOFError("the guest has stopped")
        return data

    def _call(self, operation, first=0, second=0, data=b""):
        self.relay.stdin.write(struct.pack("=4iI", operation, self.fd, first, second, len(data)))
        self.relay.stdin.write(data)
        self.relay.stdin.flush()
        result, = struct.unpack("=i", self._read(4))
        if result < 0:
            raise OSError(-result, os.strerror(-result))
        return result

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self._call(CLOSE)

    def bind(self, address):
        self._call(BIND)

    def setsockopt(self, level, name, value):
        self._call(SETSOCKOPT, level, name, struct.pack("=i", value))

    def send(self, data, flags=0):
        return self._call(SEND, flags, data=data)

    def recv(self, size, flags=0):
        return self._read(self._call(RECV, size, flags))
