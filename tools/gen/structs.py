# SPDX-License-Identifier: GPL-2.0-only
"""The engine's structures: a member for each key, status field and counter."""

from schema import Param, Schema, Section, constant, identifier
from spec import describe
from text import GPL_LICENCE, comment, header


def member(key: Param) -> list[str]:
    name = identifier(key.name)
    if key.items:
        return comment(describe(key)) + [f'\tu16 n_{name};', f'\tu16 {name}[{key.items}];']
    return comment(describe(key)) + [f'\t{key.c_type()} {name};']


def section_struct(section: Section) -> list[str]:
    def width(key: Param) -> int:
        return 16 if key.items else int(key.c_type()[1:])

    lines = [f'struct utra_{identifier(section.name)}_params {{', '\tbool present;']
    for key in sorted(section.keys, key=width):
        lines += member(key)
    return lines + ['};', '']


def view(name: str, kind: str, fields: list[Param]) -> list[str]:
    """Members by name, and as an array in the order of their descriptions."""
    return [f'struct utra_{name} {{', '\tunion {', '\t\tstruct {',
            *(f'\t\t\t{kind} {identifier(item.name)};' for item in fields), '\t\t};',
            f'\t\t{kind} field[{len(fields)}];', '\t};', '};', '']


def structures(schema: Schema) -> str:
    body = ['#include <utra_netlink.h>', '', '#include "l1/types.h"', '']
    body += [f'#define {constant("max", section.name + "s")}\t{section.count}'
             for section in schema.sections if section.count > 1]
    body += [f'#define {constant(key.owner, key.name, name)}\t{value}'
             for key in schema.keys() if not key.enum for name, value in key.names.items()]
    body.append('')
    for section in schema.sections:
        body += section_struct(section)
    body.append('struct utra_params {')
    for section in sorted(schema.sections, key=lambda item: item.count):
        name = identifier(section.name)
        size = f'[{constant("max", name + "s")}]' if section.count > 1 else ''
        body.append(f'\tstruct utra_{name}_params {name}{size};')
    body += ['};', '']
    body += view('snapshot', 's32', schema.status) + view('counters', 'u64', schema.counters)
    return header(GPL_LICENCE, 'UTRA_L1_STRUCTS_H', body)


def layout(schema: Schema) -> str:
    body = ['static const struct utra_place section_places[] = {']
    body += [f'\tSECTION_PLACE({identifier(section.name)}),' for section in schema.sections]
    body += ['};', '', 'static const struct utra_place key_places[] = {']
    body += [f'\tKEY_PLACE({identifier(key.owner)}, '
             f'{"n_" if key.items else ""}{identifier(key.name)}),' for key in schema.keys()]
    return header(GPL_LICENCE, 'UTRA_L1_LAYOUT_H', body + ['};', ''])
