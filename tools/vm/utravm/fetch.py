# SPDX-License-Identifier: GPL-2.0-only
"""Fetch a piece of Debian into the cache, unless it is there, and print its directory."""

import argparse
import hashlib
import os
import shutil
from pathlib import Path

from . import ROOT, Failure, default_build, default_cache, say
from .apt import Apt
from .arch import ARCHES, TARGETS, Arch, host_arch
from .cache import entry
from .debug import SOURCE_PACKAGE, unpack_source
from .kernel import kernel

SOURCE_FILES = (
    "LICENSES",
    "scripts/checkpatch.pl",
    "scripts/const_structs.checkpatch",
    "scripts/spelling.txt",
    "tools/net/ynl",
    "Documentation/netlink",
    "tools/testing/selftests/kselftest.h",
    "tools/testing/selftests/kselftest_harness.h",
)


def busybox(cache: Path, arch: Arch) -> Path:
    def fill(into: Path) -> None:
        Apt(cache, arch).unpack(["busybox-static"], into, ["*/bin/busybox"])
        next(into.rglob("busybox")).rename(into / "busybox")

    return entry(cache / "busybox" / arch.name, fill)


def source(cache: Path) -> Path:
    """The tools and headers that Debian ships only in the kernel's source."""
    def fill(into: Path) -> None:
        apt = Apt(cache, host_arch())
        unpack_source(apt, into, SOURCE_FILES)
        shutil.rmtree(into / "usr")
        (into / "version").write_text(apt.field(SOURCE_PACKAGE, "Version") + "\n")

    return entry(cache / "source", fill)


def sysroot(cache: Path, arch: Arch) -> Path:
    """The libraries that the tools need on another architecture, but for the compiler's libc."""
    packages = sorted(word for path in ROOT.glob("tools/build/packages/sysroot*.txt")
                      for line in path.read_text().splitlines()
                      for word in line.partition("#")[0].split())

    def fill(into: Path) -> None:
        Apt(cache, arch).unpack(packages, into)
        for link in [path for path in into.rglob("*") if path.is_symlink()]:
            target = link.readlink()
            if target.is_absolute():
                link.unlink()
                link.symlink_to(os.path.relpath(into / target.relative_to("/"), link.parent))

    digest = hashlib.sha256(" ".join(packages).encode()).hexdigest()[:8]
    return entry(cache / "sysroot" / f"{arch.name}-{digest}", fill)


def named_kernel(cache: Path, name: str) -> Path:
    version, _, arch = name.rpartition("-")
    if arch not in TARGETS:
        raise Failure(f"'{name}' does not end in one of {', '.join(TARGETS)}")
    return kernel(cache, version, TARGETS[arch])


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--cache", type=Path, default=default_cache(default_build()),
                        metavar="DIR", help="default: $UTRA_CACHE, or build/cache")
    pieces = parser.add_subparsers(dest="piece", required=True)
    pieces.add_parser("kernel", help="image and headers").add_argument(
        "name", help="VERSION-ARCH, as in 6.1-x86_64 or 6.12-rt-arm64")
    pieces.add_parser("source", help="checkpatch, the kselftest harness and ynl")
    pieces.add_parser("busybox", help="a static busybox").add_argument("arch", choices=ARCHES)
    pieces.add_parser("sysroot", help="libraries for cross-building").add_argument(
        "arch", choices=TARGETS)
    options = parser.parse_args()
    cache = options.cache.resolve()
    try:
        if options.piece == "kernel":
            print(named_kernel(cache, options.name))
        elif options.piece == "source":
            print(source(cache))
        else:
            fetch = busybox if options.piece == "busybox" else sysroot
            print(fetch(cache, TARGETS[options.arch]))
    except (Failure, OSError) as failure:
        say(str(failure))
        return 1
    return 0
