# SPDX-License-Identifier: GPL-2.0-only
"""Boot stock Debian kernels under QEMU with the project's files."""

import os
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]


class Failure(Exception):
    """Something that ends the run, with a message for the user."""


def say(message: str) -> None:
    print(f"{Path(sys.argv[0]).name}: {message}", file=sys.stderr, flush=True)


def default_build() -> Path:
    return Path(os.environ.get("UTRA_BUILD") or ROOT / "build")


def default_cache(build: Path) -> Path:
    return Path(os.environ.get("UTRA_CACHE") or build / "cache")
