# SPDX-License-Identifier: GPL-2.0-only
"""Unpack Debian packages of any architecture, with no root and nothing installed.

This uses the machine's apt sources, but a state of its own.
"""

import os
import re
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path

from . import Failure, say
from .arch import Arch
from .cache import locked
from .process import output

# Mirrors drop superseded kernels, so older lists may name files that are gone.
LISTS_LIFETIME_S = 3600

CONFIGURATION = """\
#clear APT::Architectures;
#clear APT::Update::Pre-Invoke;
#clear APT::Update::Post-Invoke;
#clear APT::Update::Post-Invoke-Success;
#clear Acquire::IndexTargets::deb::DEP-11;
APT::Architecture "{arch}";
APT::Architectures {{ "{arch}"; }};
APT::Sandbox::User "root";
Acquire::Languages "none";
Acquire::Retries "3";
Dir::State "{state}";
Dir::State::status "/dev/null";
Dir::Cache "{state}";
Dir::Cache::pkgcache "pkgcache.bin";
"""


class Apt:
    def __init__(self, cache: Path, arch: Arch) -> None:
        self.state = cache.resolve() / "apt" / arch.debian
        self.configuration = self.state / "apt.conf"
        with locked(self.state / "update.lock"):
            stamp = self.state / "updated"
            if not stamp.exists() or time.time() - stamp.stat().st_mtime > LISTS_LIFETIME_S:
                self._update(arch)
                stamp.touch()

    def _update(self, arch: Arch) -> None:
        for directory in ("lists", "archives"):
            (self.state / directory / "partial").mkdir(parents=True, exist_ok=True)
        draft = self.state / "apt.conf.new"
        draft.write_text(CONFIGURATION.format(arch=arch.debian, state=self.state))
        draft.replace(self.configuration)
        say(f"reading Debian's {arch.debian} package lists")
        trouble = ""
        try:
            self._run("apt-get", "update", "--error-on=any")
        except Failure as failure:
            # A dead third-party source does not matter, if Debian's own answered.
            trouble = f"\n{failure}"
        if not self.names("busybox-static"):
            raise Failure(f"apt's sources give no Debian packages for {arch.debian}{trouble}")

    def _run(self, tool: str, *arguments: str, cwd: Path | None = None) -> str:
        return output([tool, "-c", self.configuration, "-q", *arguments], cwd,
                      {**os.environ, "LC_ALL": "C"})

    def names(self, prefix: str) -> set[str]:
        """The packages on offer whose names start with `prefix`."""
        return set(self._run("apt-cache", "pkgnames", prefix).split())

    def field(self, package: str, name: str) -> str:
        record = self._run("apt-cache", "show", "--no-all-versions", package)
        match = re.search(rf"^{name}: (.*)", record, re.MULTILINE)
        return match[1] if match else ""

    def dependency(self, package: str, prefix: str) -> str:
        """The first package that `package` depends on whose name starts with `prefix`."""
        for alternatives in self.field(package, "Depends").split(","):
            name = alternatives.strip().split(" ")[0]
            if name.startswith(prefix):
                return name
        raise Failure(f"{package} depends on no {prefix}* package")

    def unpack(self, packages: Sequence[str], into: Path, only: Sequence[str] = ()) -> None:
        """Unpack the packages' files, or those that match the patterns `only`."""
        say(f"fetching {' '.join(packages)}")
        with tempfile.TemporaryDirectory(dir=into) as downloads:
            self._run("apt-get", "download", *packages, cwd=Path(downloads))
            for deb in Path(downloads).glob("*.deb"):
                output(["bash", "-o", "pipefail", "-c",
                        'dpkg-deb --fsys-tarfile "$0" | tar -x --no-same-owner --wildcards "$@"',
                        deb, "-C", into, *only])
