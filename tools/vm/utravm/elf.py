# SPDX-License-Identifier: GPL-2.0-only
"""The shared libraries of a program of any architecture."""

import os
import re
from collections.abc import Sequence
from pathlib import Path

from . import Failure
from .process import output


def libraries(programs: Sequence[Path], search: Sequence[Path]) -> dict[str, Path]:
    """Map each file that the programs load to where the guest's loader looks for it."""
    found: dict[str, Path] = {}
    pending = [program for program in programs if is_elf(program)]
    while pending:
        headers = output(["readelf", "-Wld", "--", *pending], env={**os.environ, "LC_ALL": "C"})
        wanted = re.findall(r"program interpreter: (.*)\]", headers)
        wanted += [f"/lib/{name}" for name in re.findall(r"\(NEEDED\).*\[(.*)\]", headers)]
        new = {path: locate(Path(path).name, search) for path in wanted if path not in found}
        found.update(new)
        pending = list(new.values())
    return found


def is_elf(path: Path) -> bool:
    with path.open("rb") as file:
        return file.read(4) == b"\x7fELF"


def locate(name: str, search: Sequence[Path]) -> Path:
    for directory in search:
        if (directory / name).exists():
            return directory / name
    raise Failure(f"the guest needs {name}, which is not in {', '.join(map(str, search))}")
