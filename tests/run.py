#!/usr/bin/python3 -B
# SPDX-License-Identifier: GPL-2.0-only
"""Run the tests, which must have been built: `make test` does both."""

import argparse
import contextlib
import json
import math
import sys
import time
from concurrent.futures import ThreadPoolExecutor, as_completed

from harness import jobs
from harness.paths import BUILD, KERNELS, MATRIX
from harness.results import Results

DURATIONS = BUILD / "tests/durations.json"


def parse_arguments():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("patterns", nargs="*", metavar="PATTERN",
                        help="run only the jobs whose name contains one of these")
    parser.add_argument("-l", "--list", action="store_true", help="name the jobs; run nothing")
    parser.add_argument("-v", "--verbose", action="store_true", help="show all output")
    parser.add_argument("-j", "--jobs", type=int, default=2, help="how many at once; default 2")
    parser.add_argument("-a", "--all", action="store_true",
                        help="add the other kernels and architectures, and tests/matrix")
    parser.add_argument("--kernel", action="append",
                        help=f"for the selftests (repeatable); default {' and '.join(KERNELS)}")
    parser.add_argument("--arch", default="x86_64", help="for the selftests; default x86_64")
    options = parser.parse_args()
    if options.jobs < 1:
        parser.error("--jobs must be at least 1")

    guests = [(kernel, "arm64" if kernel == "debug" else options.arch)
              for kernel in options.kernel or KERNELS]
    found = jobs.find(MATRIX if options.all and not options.kernel else guests, options.all)
    for pattern in options.patterns:
        if not any(pattern in job.name for job in found):
            parser.error(f"no test's name contains '{pattern}'; see --list")
    return options, [job for job in found
                     if any(pattern in job.name for pattern in options.patterns or [""])]


def last_durations():
    try:
        return json.loads(DURATIONS.read_text())
    except (OSError, ValueError):
        return {}


def timed(job):
    start = time.monotonic()
    return job.name, *job.run(), time.monotonic() - start


def run_all(selected, options):
    durations = last_durations()
    total = Results()
    pool = ThreadPoolExecutor(options.jobs)
    try:
        selected.sort(key=lambda job: -durations.get(job.name, math.inf))
        for future in as_completed([pool.submit(timed, job) for job in selected]):
            name, results, output, durations[name] = future.result()
            if results.failed or options.verbose:
                print(f"----- {name}\n{output.rstrip()}\n-----")
            print(f"{'FAIL' if results.failed else 'ok':4} {durations[name]:6.1f} s  "
                  f"{name} ({len(results)})", flush=True)
            total.add(results, name)
    finally:
        pool.shutdown(cancel_futures=True)
    with contextlib.suppress(OSError):
        DURATIONS.write_text(json.dumps(durations, indent=1))
    return total


def main():
    options, selected = parse_arguments()
    if options.list:
        print("\n".join(job.name for job in selected))
        return 0
    total = run_all(selected, options)
    for name in total.skipped:
        print(f"skipped: {name}")
    for name in total.failed:
        print(f"failed: {name}")
    print(total)
    return 1 if total.failed else 0


if __name__ == "__main__":
    sys.exit(main())
