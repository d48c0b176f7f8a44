#!/usr/bin/python3 -B
# SPDX-License-Identifier: GPL-2.0-only
"""Rewrite the tables of Documentation/performance.md from bench.json, as far as that has them."""

import json
import sys

from utrabench import RESULTS, ROOT, tables

PAGE = ROOT / "Documentation/performance.md"


def main():
    try:
        results = json.loads(RESULTS.read_text())
    except (OSError, ValueError) as error:
        return f"cannot read {RESULTS}: {error}; 'make bench' writes it"
    if "other_workload" in results:
        return f"{RESULTS} is from a run with --slots or --scenario, which is not the benchmark"
    text, stale = tables.refresh(PAGE.read_text(), results)
    PAGE.write_text(text)
    if stale:
        print(f"The last run did not measure these, so they are as they were: {', '.join(stale)}",
              file=sys.stderr)
    return 0


if __name__ == "__main__":
    sys.exit(main())
