# SPDX-License-Identifier: GPL-2.0-only
"""The debug kernel, which Debian does not ship: built from its source and debug.config."""

import os
import shutil
from pathlib import Path

from . import HERE, Failure, say
from .apt import Apt
from .arch import Arch, host_arch
from .cache import entry
from .process import output, outside_make

SOURCE_PACKAGE = "linux-source-6.12"
FRAGMENT = HERE / "debug.config"
# All that it takes to build a module
HEADERS = (".config", "Makefile", "Module.symvers", "include", "scripts",
           "arch/arm64/Makefile", "arch/arm64/include")


def unpack_source(apt: Apt, into: Path, only: tuple[str, ...] = ()) -> None:
    """Unpack the kernel's tree, or the named parts of it."""
    tarball = f"usr/src/{SOURCE_PACKAGE}.tar.xz"
    apt.unpack([SOURCE_PACKAGE], into, [f"./{tarball}"])
    output(["tar", "-x", "-I", "xz -T0", "-f", tarball, "--no-same-owner", "--strip-components=1",
            *(f"{SOURCE_PACKAGE}/{name}" for name in only)], cwd=into)
    (into / tarball).unlink()


def settings(config: Path) -> set[str]:
    return {line for line in config.read_text().splitlines() if line.startswith("CONFIG_")}


def unmet(config: Path) -> list[str]:
    """The lines of the fragment that a kernel's configuration does not follow."""
    actual = settings(config)
    names = {line.partition("=")[0] for line in actual}
    return sorted(line for line in settings(FRAGMENT)
                  if (line[:-2] in names if line.endswith("=n") else line not in actual))


def build(cache: Path, arch: Arch, into: Path) -> None:
    if arch.name != "arm64":
        raise Failure("the debug kernel is for arm64 only")
    for tool in (f"{arch.triplet}-gcc", "bc", "bison", "flex"):
        if not shutil.which(tool):
            raise Failure(f"{tool} is missing; 'make packages-matrix' installs it")
    # An entry of its own, so that an interrupted build carries on where it was.
    tree = entry(cache / "debug-tree", lambda path: unpack_source(Apt(cache, host_arch()), path))

    def make(*words: str) -> None:
        output(["make", "-s", f"-j{len(os.sched_getaffinity(0))}", "ARCH=arm64",
                f"CROSS_COMPILE={arch.triplet}-", *words], tree, outside_make())

    say("building the debug kernel, which takes about 16 minutes of CPU time")
    make("tinyconfig")
    output(["scripts/kconfig/merge_config.sh", "-m", ".config", FRAGMENT], tree)
    make("olddefconfig")
    if lines := unmet(tree / ".config"):
        raise Failure(f"the kernel does not take {', '.join(lines)}")
    make("Image", "modules")

    for name in ("build", "modules"):
        (into / name).mkdir()
    output(["cp", "-a", "--parents", *HEADERS, into.resolve() / "build"], tree)
    for source, name in ((".config", "config"), ("arch/arm64/boot/Image", "image"),
                         ("include/config/kernel.release", "release")):
        shutil.copy(tree / source, into / name)
    shutil.rmtree(tree)
