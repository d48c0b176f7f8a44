# SPDX-License-Identifier: GPL-2.0-only
"""The members of the engine's state, by which a recording carries it to another host."""

import re
import subprocess
from pathlib import Path
from typing import Iterator, NamedTuple

from schema import SchemaError
from text import GPL_LICENCE, header

FIRST_MEMBER = 'number'
INTEGER = re.compile(r'_Bool|(__)?(?P<kind>u|s|le)(8|16|32|64)')
KINDS = {'s': 'SIGNED', 'le': 'LITTLE'}


class Member(NamedTuple):
    type: str
    name: str
    dimensions: int


def body(source: str, start: int) -> tuple[str, int]:
    """What is inside the brace that opens just before start, and where it ends."""
    depth = 1
    for brace in re.finditer(r'[{}]', source[start:]):
        depth += 1 if brace[0] == '{' else -1
        if not depth:
            return source[start:start + brace.start()], start + brace.end()
    raise SchemaError('a structure of the engine does not end')


class Structures:
    def __init__(self, source: str) -> None:
        self.bodies = {f'struct {found[1]}': body(source, found.end())[0]
                       for found in re.finditer(r'struct (utra_\w+)\s*{', source)}

    def members(self, text: str) -> Iterator[Member]:
        """Those of a union or structure with no name count as its parent's."""
        while text.strip():
            inner = re.match(r'\s*(struct|union)\s*{', text)
            if inner:
                content, end = body(text, inner.end())
                names, text = text[end:].split(';', 1)
                kind = f'unnamed {len(self.bodies)}'
                self.bodies[kind] = content
                if not names.strip():
                    yield from self.members(content)
                    continue
            else:
                declaration, text = text.split(';', 1)
                parts = re.fullmatch(r'\s*(?:const )?((?:struct )?\w+)\s+(.*)', declaration, re.S)
                if not parts:
                    continue
                kind, names = parts[1], parts[2]
            for name in re.sub(r'\[[^]]*\]', '[]', names).split(','):
                yield Member(kind, name.split('[')[0].strip(), name.count('['))

    def rows(self, members: list[Member], prefix: str, depth: int) -> Iterator[str]:
        for member in members:
            whole = prefix + member.name
            element = whole + '[0]' * member.dimensions
            integer = INTEGER.fullmatch(member.type)
            if not member.name.isidentifier() or not (integer or member.type in self.bodies):
                raise SchemaError(f'{whole}: the state holds only fixed-width integers')
            kind = KINDS.get(integer['kind'], 'UNSIGNED') if integer else 'STRUCT'
            yield f'\tFIELD({depth}, {kind}, {member.name},\n\t      {whole},\n\t      {element}),'
            if not integer:
                yield from self.rows(list(self.members(self.bodies[member.type])),
                                     f'{element}.', depth + 1)


def render(root: Path) -> str:
    compiler = subprocess.run(['cc', '-E', '-P', '-Iuapi', '-Ikmod', 'kmod/l1/engine.h'], cwd=root,
                              stdout=subprocess.PIPE, text=True, check=False)
    if compiler.returncode:
        raise SchemaError("the engine's headers do not compile")
    structures = Structures(compiler.stdout)
    members = list(structures.members(structures.bodies['struct utra_l1']))
    members = members[[member.name for member in members].index(FIRST_MEMBER):]
    return header(GPL_LICENCE, 'UTRA_L1_STATE_FIELDS_H', [
        'static const struct utra_state_field state_fields[] = {',
        *structures.rows(members, '', 0), '};', ''])
