# SPDX-License-Identifier: GPL-2.0-only
"""Boot stock Debian kernels under QEMU with the project's files."""

import os
import sys
from pathlib import Path

# tools/vm in a source tree, and libexec/utra once installed
HERE = Path(__file__).resolve().parents[1]
# The top of that tree, or the prefix
ROOT = HERE.parents[1]
INSTALLED = HERE != ROOT / "tools/vm"


class Failure(Exception):
    """Something that ends the run, with a message for the user."""


def say(message: str) -> None:
    print(f"{Path(sys.argv[0]).name}: {message}", file=sys.stderr, flush=True)


def missing(program: str, package_list: str, package: str = "") -> Failure:
    if not INSTALLED:
        return Failure(f"{program} is missing; 'make packages-{package_list}' installs it")
    return Failure(f"{program} is missing" + (f"; install {package}" if package else ""))


def default_build() -> Path:
    return Path(os.environ.get("UTRA_BUILD") or ROOT / "build")


def default_cache(build: Path) -> Path:
    if chosen := os.environ.get("UTRA_CACHE"):
        return Path(chosen)
    if INSTALLED:
        return Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "utra"
    return build / "cache"
