# SPDX-License-Identifier: GPL-2.0-only
"""A directory of downloads that several processes may fill at once."""

import fcntl
import shutil
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path


@contextmanager
def locked(path: Path) -> Iterator[None]:
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("a") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        yield


def entry(path: Path, fill: Callable[[Path], None]) -> Path:
    """Return the directory `path`, having `fill` make it first if need be.

    It appears whole or not at all, and never changes: readers need no lock.
    """
    if path.is_dir():
        return path
    with locked(path.with_name(f".{path.name}.lock")):
        if not path.is_dir():
            partial = path.with_name(f".{path.name}.partial")
            shutil.rmtree(partial, ignore_errors=True)
            partial.mkdir()
            try:
                fill(partial)
                partial.rename(path)
            finally:
                shutil.rmtree(partial, ignore_errors=True)
    return path
