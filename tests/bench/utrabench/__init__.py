# SPDX-License-Identifier: GPL-2.0-only
"""The benchmark. Each part takes the options, and returns numbers under flat keys."""

import os
import subprocess
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]
BUILD = Path(os.environ.get("UTRA_BUILD") or ROOT / "build").absolute()
CACHE = Path(os.environ.get("UTRA_CACHE") or BUILD / "cache").absolute()
WORK = BUILD / "bench"
RESULTS = BUILD / "bench.json"


class Failure(Exception):
    """A measurement could not be made."""


def run(*command, env=None):
    """Run a command, and return its CompletedProcess."""
    words = [str(word) for word in command]
    try:
        result = subprocess.run(words, cwd=ROOT, env=env, stdin=subprocess.DEVNULL,
                                capture_output=True, text=True, errors="replace")
    except FileNotFoundError:
        raise Failure(f"{words[0]} is missing; 'make packages-bench' installs it") from None
    if result.returncode:
        raise Failure(f"{' '.join(words)} failed:\n{result.stdout[-2000:]}{result.stderr[-4000:]}")
    return result


def make(*targets):
    def spelt(path):
        # As a plain `make` spells it, or the dependency files would not match.
        return path.relative_to(ROOT) if path.is_relative_to(ROOT) else path

    env = {name: value for name, value in os.environ.items()
           if name not in ("MAKEFLAGS", "MFLAGS", "MAKELEVEL", "O")}
    run("make", "-s", f"-j{len(os.sched_getaffinity(0))}", f"O={spelt(BUILD)}",
        f"CACHE={spelt(CACHE)}", *map(spelt, targets), env=env)
