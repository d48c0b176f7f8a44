#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""Writes every file that follows from uapi/schema/, or checks that they are fresh."""

import argparse
import sys
from pathlib import Path

import manual
import spec
import state
import structs
import tables
import uapi
from schema import Schema, SchemaError

ROOT = Path(__file__).resolve().parents[2]


def outputs(schema: Schema) -> dict[str, str]:
    family = spec.complete(schema)
    policies = uapi.Policies(family)
    return {
        'Documentation/netlink/specs/utra.yaml': spec.render(family),
        'Documentation/parameters.md': manual.render(schema),
        'kmod/l1/layout.h': structs.layout(schema),
        'kmod/l1/structs.h': structs.structures(schema),
        'kmod/netlink/policy.c': policies.source(),
        'kmod/netlink/policy.h': policies.header(),
        'uapi/utra_netlink.h': uapi.netlink_header(family),
        'uapi/utra_schema_tables.h': tables.render(schema),
    }


def refresh(files: dict[str, str], check: bool) -> bool:
    """Returns whether any file is left stale."""
    stale = False
    for name, content in files.items():
        path = ROOT / name
        if path.exists() and path.read_text(encoding='utf-8') == content:
            continue
        if check:
            print(f'{name} is stale: run `make generate`', file=sys.stderr)
            stale = True
        else:
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(content, encoding='utf-8')
    return stale


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument('--check', action='store_true', help='write nothing; fail if stale')
    check = parser.parse_args().check
    try:
        stale = refresh(outputs(Schema(ROOT / 'uapi/schema')), check)
        # This one is read from headers that include the others.
        return stale | refresh({'kmod/l1/state_fields.h': state.render(ROOT)}, check)
    except SchemaError as error:
        print(f'{parser.prog}: {error}', file=sys.stderr)
        return 1


if __name__ == '__main__':
    sys.exit(main())
