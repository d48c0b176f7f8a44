# SPDX-License-Identifier: GPL-2.0-only
"""Child processes that do not outlive us."""

import ctypes
import os
import signal
import subprocess
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

from . import Failure, missing

PR_SET_PDEATHSIG = 1


def dying_with_us(how: signal.Signals) -> Callable[[], None]:
    """A preexec_fn: the kernel signals the child when we end, even by SIGKILL."""
    prctl = ctypes.CDLL(None).prctl
    parent = os.getpid()

    def arm() -> None:
        prctl(PR_SET_PDEATHSIG, int(how))
        if os.getppid() != parent:
            os._exit(1)

    return arm


def outside_make() -> dict[str, str]:
    """Our environment, without what a make further up has put there for its own children."""
    return {name: value for name, value in os.environ.items()
            if name not in ("MAKEFLAGS", "MFLAGS", "MAKELEVEL", "O")}


def output(command: Sequence[str | Path], cwd: Path | None = None,
           env: Mapping[str, str] | None = None) -> str:
    """Run a command and return its stdout. Its messages are shown only if it fails."""
    try:
        result = subprocess.run(command, cwd=cwd, env=env, stdin=subprocess.DEVNULL,
                                capture_output=True, text=True, errors="replace",
                                preexec_fn=dying_with_us(signal.SIGTERM))
    except FileNotFoundError:
        raise missing(str(command[0]), "demo") from None
    if result.returncode:
        raise Failure(f"{command[0]} failed:\n{result.stdout}{result.stderr}".rstrip())
    return result.stdout
