#!/usr/bin/python3 -B
# SPDX-License-Identifier: GPL-2.0-only
"""Run the benchmark, print its tables and write bench.json. `make bench` calls this."""

import argparse
import json
import sys

from utrabench import BUILD, WORK, Failure, host, tables

PARTS = {
    "engine": host.engine,
    "scenarios": host.scenarios,
    "planning": host.planning,
    "simulator": host.simulator,
}
RESULTS = BUILD / "bench.json"


def parse_arguments():
    parts = "\n".join(f"  {name:11}{part.__doc__}" for name, part in PARTS.items())
    parser = argparse.ArgumentParser(description=__doc__, epilog=f"parts:\n{parts}",
                                     formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("parts", nargs="*", metavar="PART", help="by default all")
    parser.add_argument("--scenario", default=host.WORKLOAD, choices=host.SCENARIOS,
                        metavar="NAME", help="for the part 'engine'; default %(default)s")
    parser.add_argument("--slot", type=int, metavar="N",
                        help="profile this slot in place of the worst")
    parser.add_argument("--functions", type=int, default=10, metavar="N",
                        help="rows of each profile; default %(default)s")
    options = parser.parse_args()
    for name in options.parts:
        if name not in PARTS:
            parser.error(f"'{name}' is not one of {', '.join(PARTS)}")
    return options


def main():
    options = parse_arguments()
    WORK.mkdir(parents=True, exist_ok=True)
    results = {}
    try:
        for name in options.parts or PARTS:
            print(f"Measuring: {name}", file=sys.stderr, flush=True)
            results.update(PARTS[name](options))
    except Failure as failure:
        print(f"bench: {failure}", file=sys.stderr)
        return 1
    RESULTS.write_text(json.dumps(results, indent=1) + "\n")
    print("\n\n".join(tables.render(results).values()))
    return 0


if __name__ == "__main__":
    sys.exit(main())
