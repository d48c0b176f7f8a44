# SPDX-License-Identifier: GPL-2.0-only
"""What the guest's file system holds, and building our part of it."""

import os
import shlex
from pathlib import Path

from . import HERE, INSTALLED, ROOT, installed
from .cache import locked
from .elf import libraries
from .fetch import busybox, sysroot
from .initramfs import Initramfs
from .options import Options
from .process import output, outside_make

MODULE = "/lib/modules/utra.ko"


def module_path(options: Options, kernel: Path) -> Path:
    return options.module or options.build / "module" / kernel.name / "kmod/utra.ko"


def tools_directory(options: Options) -> Path:
    if INSTALLED:
        return ROOT
    return options.build if options.arch.native else options.build / options.arch.name


def build(options: Options, kernel: Path) -> None:
    """Bring the module and utractl up to date."""
    if INSTALLED:
        options.module = options.module or installed.module(options, kernel)
        return
    if options.no_build:
        return

    def spelt(path: Path) -> str:
        # As a plain `make` spells it, or the dependency files would not match.
        return str(path.relative_to(ROOT) if path.is_relative_to(ROOT) else path)

    targets = [tools_directory(options) / "bin/utractl"]
    if not options.module:
        targets.append(module_path(options, kernel))
    with locked(options.build / "vm.lock"):
        output(["make", "-s", f"-j{len(os.sched_getaffinity(0))}", f"O={spelt(options.build)}",
                f"CACHE={spelt(options.cache)}", *map(spelt, targets)], ROOT, outside_make())


def library_directories(options: Options) -> list[Path]:
    arch = options.arch
    root = Path("/") if arch.native else sysroot(options.cache, arch)
    ours = tools_directory(options) / "lib"
    return [ours, ours / arch.triplet, root / "usr/lib" / arch.triplet,
            root / "lib" / arch.triplet, Path("/usr") / arch.triplet / "lib",
            root / "usr/lib64", root / "usr/lib"]


def assemble(options: Options, kernel: Path) -> Initramfs:
    fs = Initramfs()
    for name in ("dev", "proc", "sys", "run", "root"):
        fs.directory(name)
    fs.directory("tmp", 0o1777)
    fs.copy(HERE / "init.sh", "init")
    fs.copy(busybox(options.cache, options.arch) / "busybox", "bin/busybox")
    fs.copy(kernel / "modules", "lib/modules/console")
    fs.text("etc/passwd", "root:x:0:0::/root:/bin/sh\nnobody:x:65534:65534::/tmp:/bin/sh\n")
    fs.text("etc/group", "root:x:0:\nnogroup:x:65534:\n")

    setup = ["set -e", *options.setup]
    programs = list(options.programs)
    if not options.bare:
        fs.copy(module_path(options, kernel), MODULE)
        for companion in module_path(options, kernel).parent.glob("utra_*.ko"):
            fs.copy(companion, f"lib/modules/{companion.name}")
        programs.insert(0, tools_directory(options) / "bin/utractl")
        if not options.no_module:
            setup.append(shlex.join(["insmod", MODULE, *options.module_args]))
    fs.text("etc/setup", "\n".join(setup) + "\n")
    fs.text("etc/command", f"cd /root && exec {shlex.join(options.command)}\n")

    for program in programs:
        fs.copy(program, f"usr/local/bin/{program.name}")
    if programs:
        for name, library in libraries(programs, library_directories(options)).items():
            fs.copy(library, name)
    for source, name in options.files:
        fs.copy(source, name)
    return fs
