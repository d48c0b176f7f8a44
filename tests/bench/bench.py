#!/usr/bin/python3 -B
# SPDX-License-Identifier: GPL-2.0-only
"""Run the benchmark, print its tables and write bench.json. `make bench` calls this."""

import argparse
import json
import sys
from pathlib import Path

from utrabench import RESULTS, WORK, Failure, guest, host, tables

PARTS = {
    "engine": host.engine,
    "scenarios": host.scenarios,
    "planning": host.planning,
    "simulator": host.simulator,
    "idle": guest.idle,
    "loaded": guest.loaded,
    "realtime": guest.realtime,
    "costs": guest.costs,
    "devices": guest.devices,
}


def parse_arguments():
    parts = "\n".join(f"  {name:11}{part.__doc__}" for name, part in PARTS.items())
    parser = argparse.ArgumentParser(description=__doc__, epilog=f"parts:\n{parts}",
                                     formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("parts", nargs="*", metavar="PART", help="by default all")
    parser.add_argument("--scenario", default=host.WORKLOAD, choices=host.SCENARIOS,
                        metavar="NAME", help="for the part 'engine'; default %(default)s")
    parser.add_argument("--slot", type=int, metavar="N",
                        help="profile this slot in place of the worst")
    parser.add_argument("--functions", type=int, default=15, metavar="N",
                        help="rows of each profile; default %(default)s")
    parser.add_argument("--slots", type=int, metavar="N",
                        help="in a guest, play only so many: a check, not a measurement")
    parser.add_argument("--output", type=Path, default=RESULTS, metavar="FILE",
                        help="for the results; default %(default)s")
    options = parser.parse_args()
    for name in options.parts:
        if name not in PARTS:
            parser.error(f"'{name}' is not one of {', '.join(PARTS)}")
    return options


def main():
    options = parse_arguments()
    WORK.mkdir(parents=True, exist_ok=True)
    results, status = {}, 0
    for name in options.parts or PARTS:
        print(f"Measuring {name}: {PARTS[name].__doc__}", file=sys.stderr, flush=True)
        try:
            results |= PARTS[name](options)
        except Failure as failure:
            print(f"bench: {failure}", file=sys.stderr)
            status = 1
    if options.slots or options.scenario != host.WORKLOAD:
        results["other_workload"] = 1
    options.output.write_text(json.dumps(results, indent=1) + "\n")
    print("\n\n".join(tables.render(results).values()))
    return status


if __name__ == "__main__":
    sys.exit(main())
