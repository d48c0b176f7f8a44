# SPDX-License-Identifier: GPL-2.0-only
"""Write an initramfs: a cpio archive in the "newc" format, owned by root."""

import posixpath
import stat
from pathlib import Path
from typing import BinaryIO

from . import Failure


class Initramfs:
    """A later entry replaces an earlier one of the same name."""

    def __init__(self) -> None:
        self.entries: dict[str, tuple[int, bytes]] = {}

    def add(self, name: str, mode: int, data: bytes = b"") -> None:
        name = posixpath.normpath("/" + name).lstrip("/")
        if not name:
            return
        parent = posixpath.dirname(name)
        if parent not in self.entries:
            self.directory(parent)
        for path, kind in ((parent, stat.S_IFDIR), (name, stat.S_IFMT(mode))):
            if path in self.entries and stat.S_IFMT(self.entries[path][0]) != kind:
                raise Failure(f"/{path} would be both a file and a directory in the guest")
        self.entries[name] = (mode, data)

    def directory(self, name: str, permissions: int = 0o755) -> None:
        self.add(name, stat.S_IFDIR | permissions)

    def text(self, name: str, content: str) -> None:
        self.add(name, stat.S_IFREG | 0o644, content.encode(errors="surrogateescape"))

    def copy(self, source: Path, name: str) -> None:
        """Copy a file or a whole directory, readable by any user of the guest."""
        if source.is_dir():
            self.directory(name)
            for child in sorted(source.iterdir()):
                self.copy(child, f"{name}/{child.name}")
        else:
            permissions = 0o755 if source.stat().st_mode & 0o111 else 0o644
            self.add(name, stat.S_IFREG | permissions, source.read_bytes())

    def write(self, file: BinaryIO) -> None:
        entries = [*self.entries.items(), ("TRAILER!!!", (0, b""))]
        for inode, (name, (mode, data)) in enumerate(entries, 1):
            path = name.encode(errors="surrogateescape") + b"\0"
            # inode, mode, uid, gid, links, mtime, size, four device numbers, name size, check
            fields = (inode, mode, 0, 0, 1, 0, len(data), 0, 0, 0, 0, len(path), 0)
            for part in (b"070701" + b"".join(b"%08x" % f for f in fields) + path, data):
                file.write(part)
                file.write(bytes(-len(part) % 4))
        file.flush()
