# SPDX-License-Identifier: GPL-2.0-only
"""Find the tests. A job is one test file, on one kernel if it needs a guest."""

import os
import re
import shlex
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

from .paths import BUILD, ROOT, UTRA_VM
from .results import Results, read_junit, read_tap

TESTS = ROOT / "tests"
TIME_LIMIT_S = 1800
KSFT_SKIP = 4

# A selftest plays the accelerator by mapping a blank device's BARs, which sysfs
# allows beside a driver only with iomem=relaxed.
SELFTEST_GUEST = ("--cpus=2", "--blank-ivshmem=3", "--append=iomem=relaxed",
                  f"--timeout={TIME_LIMIT_S - 300}")


def execute(command, **environment):
    """Return the exit status and all the output."""
    # To a file: with a pipe we would also wait for whatever the test left running.
    with tempfile.TemporaryFile("w+", errors="replace") as output:
        try:
            status = subprocess.run(command, cwd=ROOT, stdin=subprocess.DEVNULL, stdout=output,
                                    stderr=output, timeout=TIME_LIMIT_S,
                                    env={**os.environ, **environment}).returncode
            remark = ""
        except (OSError, subprocess.TimeoutExpired) as error:
            status, remark = 1, f"{error}\n"
        output.seek(0)
        return status, output.read() + remark


@dataclass
class Job:
    source: Path

    @property
    def name(self):
        return str(self.source.relative_to(ROOT))


class Unit(Job):
    def run(self):
        status, output = execute([BUILD / "tests/unit" / self.source.stem],
                                 CMOCKA_MESSAGE_OUTPUT="TAP", UBSAN_OPTIONS="print_stacktrace=1")
        return read_tap(output).account_for(status), output


class Pytest(Job):
    def run(self):
        with tempfile.NamedTemporaryFile("r", suffix=".xml") as report:
            status, output = execute([sys.executable, "-B", "-m", "pytest", "-q",
                                      f"--junit-xml={report.name}", self.name])
            return read_junit(report.read()).account_for(status), output


@dataclass
class Selftest(Job):
    kernel: str
    arch: str

    @property
    def name(self):
        return f"{super().name}@{self.kernel}-{self.arch}"

    def remark(self, label):
        """The words after `label:` in a comment of the source"""
        found = re.search(rf"{label}: (.*?)(\*/)?$", self.source.read_text(), re.MULTILINE)
        return shlex.split(found[1] if found else "")

    @property
    def applies(self):
        return self.kernel in (self.remark("utra-vm-kernels") or [self.kernel])

    def command(self):
        build = BUILD if self.arch == os.uname().machine else BUILD / self.arch
        words = [UTRA_VM, "--kernel", self.kernel, "--arch", self.arch, *SELFTEST_GUEST,
                 "--file", f"{self.source.parent}:/root", *self.remark("utra-vm-options")]
        if rounds := os.environ.get("UTRA_ROUNDS"):
            # The kernel hands what it does not know to init, as its environment.
            words.append(f"--append=UTRA_ROUNDS={int(rounds)}")
        if self.source.suffix == ".sh":
            return [*words, "--", "sh", self.source.name]
        return [*words, "--program", build / "tests/selftests" / self.source.stem,
                "--", f"/usr/local/bin/{self.source.stem}"]

    def run(self):
        status, output = execute(self.command())
        results = read_tap(output)
        if status == KSFT_SKIP and not results.failed:
            return results or Results(skipped=["all"]), output
        return results.account_for(status), output


def find(guests, matrix):
    """Every job, with the kinds that take longest first. `guests` holds (kernel, arch)."""
    def files(*patterns):
        return sorted(path for pattern in patterns for path in TESTS.glob(pattern))

    in_guest = files("guest/test_*.py")
    elsewhere = in_guest + ([] if matrix else files("matrix/test_*.py"))
    selftests = (Selftest(source, *guest) for source in files("selftests/*.c", "selftests/*.sh")
                 for guest in guests)
    return [*map(Pytest, in_guest),
            *(job for job in selftests if job.applies),
            *(Pytest(source) for source in files("*/test_*.py") if source not in elsewhere),
            *map(Unit, files("unit/*.c"))]
