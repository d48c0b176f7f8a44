# SPDX-License-Identifier: GPL-2.0-only
"""What the Python tests share: where things are, and running them."""

import csv
import io
import os
import subprocess
from pathlib import Path

import pytest

from .paths import BUILD, CACHE, KERNELS, ROOT, UTRA_SIM, UTRA_VM, UTRACTL

__all__ = ["BUILD", "CACHE", "KERNELS", "ROOT", "UTRA_SIM", "UTRA_VM", "UTRACTL",
           "guest", "read_trace", "rrc_logs", "run", "utra_sim", "utractl"]


def run(*command, status=0, input=None, text=True, timeout=300, env=None, cwd=ROOT):
    """Run a command and return its CompletedProcess.

    The test fails unless it exits with `status`; None accepts any. `env` adds
    to the environment.
    """
    command = [str(word) for word in command]
    stdin = {"stdin": subprocess.DEVNULL} if input is None else {"input": input}
    result = subprocess.run(command, capture_output=True, text=text, timeout=timeout, cwd=cwd,
                            env={**os.environ, **(env or {})}, **stdin)
    if status is not None and result.returncode != status:
        pytest.fail(f"{' '.join(command)}\nexited with {result.returncode}, not {status}\n"
                    f"stdout:\n{result.stdout[-4000:]}\nstderr:\n{result.stderr}")
    return result


def utractl(*arguments, **options):
    return run(UTRACTL, *arguments, **options)


def utra_sim(*arguments, **options):
    return run(UTRA_SIM, *arguments, **options)


def guest(script, *vm_options, kernel="6.1", files=(), **options):
    """Run a shell script, with `set -e`, in a guest that has the module loaded."""
    copies = [f"--file={name}" for name in files]
    return run(UTRA_VM, "--kernel", kernel, *copies, *vm_options, "--", "sh", "-ec", script,
               **options)


def read_trace(text):
    """A trace's rows as dictionaries: numbers as int or float, empty cells as None."""
    return [{column: _cell(value) for column, value in row.items()}
            for row in csv.DictReader(io.StringIO(text))]


def _cell(text):
    for convert in (int, float):
        try:
            return convert(text)
        except ValueError:
            pass
    return text or None


def rrc_logs():
    """The directory of RRC logs from live networks. Without it the test is skipped."""
    logs = Path(os.environ.get("UTRA_RRC_LOGS") or ROOT.parent / "shared/rrc")
    if not logs.is_dir():
        pytest.skip(f"no RRC logs in {logs}; UTRA_RRC_LOGS names another place")
    return logs.resolve()
