#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""Run every static check on the given files, or on the whole tree. `make lint` calls this."""

import argparse
import os
import re
import shlex
import subprocess
import sys
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

TOP = (".ci", "Documentation", "dts", "kmod", "lib", "tests", "tools", "uapi")

# These ask for helpers that only the kernel has.
KERNEL_ONLY_ADVICE = ("ARRAY_SIZE,CONST_STRUCT,NAKED_SSCANF,PREFER_DEFINED_ATTRIBUTE_MACRO,"
                      "PREFER_FALLTHROUGH,SSCANF_TO_KSTRTO,STRCPY,STRLCPY,STRNCPY,VOLATILE")
CHECKPATCH_BATCH = 25


@dataclass
class Check:
    name: str
    command: list[str]
    findings: str = ""      # output that fails the check even if the tool exits with 0

    def run(self) -> str:
        """Return what is wrong, if anything."""
        try:
            result = subprocess.run(self.command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                                    text=True, errors="replace", close_fds=False)
        except FileNotFoundError:
            return f"{self.command[0]} is missing; 'make packages-lint' installs it"
        if result.returncode:
            return result.stdout.strip() or f"exit status {result.returncode}"
        return "\n".join(line for line in result.stdout.splitlines()
                         if self.findings and re.search(self.findings, line))


def language(path: Path) -> str:
    if path.suffix:
        return {".c": "c", ".h": "c", ".py": "python", ".sh": "shell"}.get(path.suffix, "")
    with path.open("rb") as file:
        first = file.readline()
    if not first.startswith(b"#!") or b"/make" in first:
        return ""
    return "python" if b"python" in first else "shell"


def under(files: list[str], *directories: str) -> list[str]:
    return [name for name in files if Path(name).parts[0] in directories]


def checkpatch(files: list[str], cache: Path) -> Iterator[Check]:
    command = ["perl", str(cache / "source/scripts/checkpatch.pl"), "--file"]
    # The engine is built for user space too.
    kernel = [name for name in under(files, "kmod") if not name.startswith("kmod/l1/")]
    user = [name for name in files if name not in kernel]
    for group, run in ((kernel, command), (user, [*command, "--ignore", KERNEL_ONLY_ADVICE])):
        for start in range(0, len(group), CHECKPATCH_BATCH):
            yield Check("checkpatch", run + group[start:start + CHECKPATCH_BATCH])


def cppcheck(files: list[str], flags: list[str]) -> Iterator[Check]:
    if sources := [name for name in files if name.endswith(".c")]:
        yield Check("cppcheck", [
            "cppcheck", "--quiet", "--error-exitcode=1", "--std=c11", "--inline-suppr",
            "--enable=warning,performance,portability", "--template=gcc", "--library=posix",
            "--suppress=arithOperationsOnVoidPointer",      # defined in GNU C
            "--library=tools/build/cppcheck.cfg", *flags, *sources])


def mypy(files: list[str], build: Path) -> Iterator[Check]:
    """Each directory of tools/ is a program, with module names of its own."""
    programs: dict[Path, list[str]] = {}
    for name in files:
        if not under([name], "tests"):
            programs.setdefault(Path(*Path(name).parent.parts[:2]), []).append(name)
    for directory, names in programs.items():
        yield Check("mypy", [sys.executable, "-m", "mypy", "--strict", "--scripts-are-modules",
                             f"--cache-dir={build / 'lint/mypy' / directory}", *names])


def checks(files: list[Path], options: argparse.Namespace) -> Iterator[Check]:
    c, python, shell = ([str(path) for path in files if language(path) == wanted]
                        for wanted in ("c", "python", "shell"))
    if module := under(c, "kmod", "uapi"):
        # Only our own files count: sparse has its quarrels with the kernel's headers.
        ours = "|".join(map(re.escape, module))
        yield Check("sparse, W=1", [*shlex.split(options.make), "-s", "lint-module"],
                    rf"({ours}):[\d:]* (warning|error)")
    yield from cppcheck(c, shlex.split(options.cpp_flags))
    yield from checkpatch(c, options.cache)
    yield from mypy(python, options.build)
    if python:
        yield Check("flake8", [sys.executable, "-m", "flake8", *python])
    if shell:
        yield Check("shellcheck", ["shellcheck", "--external-sources", "--format=gcc",
                                   "--source-path=SCRIPTDIR", *shell])
    if not options.files or under([str(path) for path in files], "uapi"):
        yield Check("generated files", [sys.executable, "tools/gen/generate.py", "--check"])


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--build", type=Path, required=True)
    parser.add_argument("--cache", type=Path, required=True)
    parser.add_argument("--make", required=True, help="the command that runs our Makefile")
    parser.add_argument("--cpp-flags", required=True)
    parser.add_argument("files", nargs="*", type=Path, help="files and directories")
    options = parser.parse_args()
    for path in options.files:
        if not path.exists():
            parser.error(f"{path}: no such file")

    roots = [Path(os.path.relpath(path)) for path in options.files or TOP]
    files = sorted({path for root in roots for path in (root, *root.rglob("*")) if path.is_file()})
    todo = list(checks(files, options))
    failed = set()
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        for check, problems in zip(todo, pool.map(Check.run, todo)):
            if problems:
                print(f"----- {check.name}\n{problems}", flush=True)
                failed.add(check.name)
    for name in dict.fromkeys(check.name for check in todo):
        print(f"{'FAIL' if name in failed else 'ok':4} {name}")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
