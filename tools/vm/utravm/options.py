# SPDX-License-Identifier: GPL-2.0-only
"""The command line of utra-vm."""

import argparse
import math
import os
import posixpath
import shlex
from pathlib import Path

from . import default_build, default_cache
from .arch import ARCHES, Arch
from .kernel import KERNELS

DESCRIPTION = """\
Boot a Debian kernel under QEMU, load utra.ko, and run COMMAND there as root in
/root, with our standard input, output and error. The guest has busybox, utractl
and /lib/modules/utra.ko. What is missing is downloaded; what is stale is built.
"""
EPILOG = """\
exit status:
  COMMAND's own, or 124 after a time-out, or 125 if the guest could not run it or
  its kernel reported a warning, BUG, oops or sanitiser finding.

examples:
  utra-vm -- utractl help
  utra-vm --kernel 6.12 --ivshmem /tmp/accelerator --file call.conf -- sh <script
"""


class Options(argparse.Namespace):
    kernel: str
    arch: Arch
    cpus: int
    memory: int
    ivshmem: list[str]
    blank_ivshmem: int
    append: list[str]
    qemu: list[str]
    files: list[tuple[Path, str]]
    programs: list[Path]
    setup: list[str]
    module: Path | None
    module_args: list[str]
    no_module: bool
    bare: bool
    timeout: float
    log: Path | None
    quiet: bool
    failing_allocations: bool
    no_build: bool
    build: Path
    cache: Path
    command: list[str]


def architecture(name: str) -> Arch:
    if name not in ARCHES:
        raise argparse.ArgumentTypeError(f"'{name}' is not one of {', '.join(ARCHES)}")
    return ARCHES[name]


def positive(text: str) -> int:
    if not text.isdecimal() or not int(text):
        raise argparse.ArgumentTypeError(f"'{text}' is not a positive whole number")
    return int(text)


def seconds(text: str) -> float:
    if not 0 <= float(text) < math.inf:
        raise ValueError(text)
    return float(text) or math.inf


def existing(text: str) -> Path:
    if not os.path.exists(text):
        raise argparse.ArgumentTypeError(f"{text}: no such file")
    return absolute(text)


def absolute(text: str) -> Path:
    return Path(os.path.abspath(text))


def placed_file(text: str) -> tuple[Path, str]:
    source, _, name = (text, "", "") if os.path.exists(text) or ":" not in text \
        else text.rpartition(":")
    path = existing(source)
    if not name or name.endswith("/"):
        name += path.name
    return path, posixpath.join("/root", name)


def add_machine_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("the machine").add_argument
    add("--kernel", default="6.1", metavar="VERSION", help=f"{', '.join(KERNELS)}; default 6.1")
    add("--arch", type=architecture, help="x86_64 (default) or arm64 (the debug kernel's)")
    add("--cpus", type=positive, default=1, metavar="N", help="how many; default 1")
    add("--memory", type=positive, default=512, metavar="MIB", help="how much; default 512")
    add("--ivshmem", action="append", default=[], metavar="SOCKET[,KEY=VALUE...]",
        help="add an ivshmem-doorbell device, with QEMU properties such as addr=5; "
             "its server must be listening already (repeatable)")
    add("--blank-ivshmem", type=positive, default=0, metavar="N",
        help="add N such devices with 1 MiB of zeros and no server, for the guest to play "
             "the accelerator: writing 0 to the doorbell raises the device's own interrupt")
    add("--append", action="append", default=[], metavar="WORDS",
        help="add to the kernel's command line (repeatable)")
    add("--qemu", action="extend", type=shlex.split, default=[], metavar="WORDS",
        help="add to QEMU's command line, as in --qemu='-icount shift=0' (repeatable)")


def add_content_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("what the guest holds").add_argument
    add("--file", dest="files", action="append", type=placed_file, default=[],
        metavar="SOURCE[:DEST]", help="copy a file or directory, by default to /root (repeatable)")
    add("--program", dest="programs", action="append", type=existing, default=[], metavar="PATH",
        help="put a program on the guest's PATH, with its shared libraries (repeatable)")
    add("--setup", action="append", default=[], metavar="SCRIPT",
        help="shell commands to run before the module is loaded (repeatable)")
    add("--module", type=existing, metavar="FILE", help="use this utra.ko; do not build one")
    add("--module-arg", dest="module_args", action="append", default=[], metavar="NAME=VALUE",
        help="a module parameter (repeatable)")
    add("--no-module", action="store_true", help="do not load the module")
    add("--bare", action="store_true", help="leave out the module and utractl altogether")


def add_run_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("the run").add_argument
    add("--timeout", type=seconds, default=600, metavar="SECONDS",
        help="counted from the start of QEMU; default 600, 0 for none")
    add("--log", type=Path, metavar="FILE", help="write the guest's console here as it runs")
    add("--quiet", action="store_true", help="do not show the log merely because COMMAND failed")
    add("--failing-allocations", action="store_true",
        help="COMMAND makes allocations fail: the allocator's reports of that are no complaint")
    add("--no-build", action="store_true", help="take the module and utractl as they are")
    add("--build", type=absolute, default=str(default_build()), metavar="DIR",
        help="in a source tree, make's O; default $UTRA_BUILD, or build")
    add("--cache", type=absolute, metavar="DIR",
        help="default $UTRA_CACHE, or cache in --build; once installed, ~/.cache/utra")


def parse() -> Options:
    parser = argparse.ArgumentParser(
        usage="%(prog)s [OPTION...] -- COMMAND [ARGUMENT...]", description=DESCRIPTION,
        epilog=EPILOG, formatter_class=argparse.RawDescriptionHelpFormatter, allow_abbrev=False)
    add_machine_options(parser)
    add_content_options(parser)
    add_run_options(parser)
    parser.add_argument("command", nargs=argparse.REMAINDER, help=argparse.SUPPRESS)
    options = parser.parse_args(namespace=Options())
    if options.command[:1] == ["--"]:
        del options.command[0]
    if not options.command:
        parser.error("no command; for a shell, end with '-- sh -i'")
    options.arch = options.arch or ARCHES["arm64" if options.kernel == "debug" else "x86_64"]
    options.cache = options.cache or absolute(str(default_cache(options.build)))
    return options
