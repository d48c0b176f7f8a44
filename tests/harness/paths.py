# SPDX-License-Identifier: GPL-2.0-only
"""Where the sources and the build are."""

import os
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("UTRA_BUILD") or ROOT / "build").absolute()
CACHE = Path(os.environ.get("UTRA_CACHE") or BUILD / "cache").absolute()
UTRACTL = BUILD / "bin/utractl"
UTRA_SIM = BUILD / "bin/utra-sim"
UTRA_VM = ROOT / "tools/vm/utra-vm"

# The guests of `make test`
KERNELS = ("6.1", "6.12")
# Those of `make test-all`
MATRIX = (("6.1", "x86_64"), ("6.12", "x86_64"), ("6.12-rt", "x86_64"),
          ("6.1", "arm64"), ("6.12", "arm64"), ("debug", "arm64"))

# The tools find the same build, wherever a test runs them.
os.environ.update(UTRA_BUILD=str(BUILD), UTRA_CACHE=str(CACHE))
