# SPDX-License-Identifier: GPL-2.0-only
"""The guest's module and utractl, for a runner that is installed and has no source tree."""

import hashlib
import os
import shutil
from pathlib import Path

from . import ROOT, Failure, say
from .cache import entry
from .options import Options
from .process import output, outside_make

UTRACTL = ROOT / "bin/utractl"


def module_source() -> Path:
    """What `make install` and the DKMS package put there for this release"""
    source = ROOT / "src" / f"utra-{output([UTRACTL, '--version']).split()[1]}"
    if not (source / "kmod/Kbuild").exists():
        raise Failure(f"{source} is missing: install utra-dkms, or name a utra.ko with --module")
    return source


def digest(source: Path) -> str:
    total = hashlib.sha256()
    for path in sorted(source.rglob("*")):
        if path.is_file():
            total.update(bytes(path.relative_to(source)) + b"\0" + path.read_bytes())
    return total.hexdigest()[:8]


def module(options: Options, kernel: Path) -> Path:
    """Build the module for the guest's kernel, once for each state of its source."""
    release = (kernel / "release").read_text().strip()
    source = module_source()

    def fill(into: Path) -> None:
        if options.no_build:
            raise Failure(f"no module has been built for {release}; name one with --module")
        say(f"building the module for {release}")
        tree = shutil.copytree(source, into / "tree", copy_function=shutil.copyfile)
        output(["make", "-s", f"-j{len(os.sched_getaffinity(0))}", "-C", kernel / "build",
                f"M={tree}/kmod", "KCFLAGS=-g0", "modules"], env=outside_make())
        for built in tree.glob("kmod/*.ko"):
            built.rename(into / built.name)
        shutil.rmtree(tree)

    return entry(options.cache / "module" / f"{release}-{digest(source)}", fill) / "utra.ko"


def check(options: Options) -> None:
    """Refuse what only a source tree can build, before anything is downloaded."""
    if not options.arch.native:
        raise Failure(f"an {options.arch.name} guest needs a utractl built for it; "
                      "run the tools from a source tree")
    if not options.bare and not options.module:
        module_source()
