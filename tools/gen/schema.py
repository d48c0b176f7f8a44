# SPDX-License-Identifier: GPL-2.0-only
"""Reads and checks uapi/schema/, the one list of parameters."""

import re
from dataclasses import dataclass, field
from decimal import Decimal
from operator import attrgetter, itemgetter
from pathlib import Path
from typing import Any, Iterable

import yaml

Node = dict[str, Any]

KEY_FIELDS = {'name', 'id', 'doc', 'clause', 'unit', 'decimals', 'range', 'step', 'values',
              'enum', 'type', 'names', 'items', 'pair', 'default', 'optional', 'mode'}
# Attributes 1 to 3 of a section's nest are its index, delete and unset.
FIRST_SECTION_ID = 4
MAX_ITEMS = 32


class SchemaError(Exception):
    """A mistake in the list."""


def identifier(name: str) -> str:
    return re.sub(r'[^0-9a-zA-Z]', '_', name)


def constant(*parts: str) -> str:
    return identifier('_'.join(('utra',) + parts)).upper()


def either(words: list[str]) -> str:
    return words[0] if len(words) == 1 else f'{", ".join(words[:-1])} or {words[-1]}'


class Param:
    """A key of a section, a status field or a counter. Numbers are scaled."""

    def __init__(self, owner: str, node: Node) -> None:
        self.owner = owner
        self.name: str = node['name']
        self.path = f'{owner}.{self.name}'
        if set(node) - KEY_FIELDS:
            raise SchemaError(f'{self.path}: unknown {sorted(set(node) - KEY_FIELDS)}')
        self.id: int = node['id']
        self.doc: str = node['doc']
        self.clause = str(node.get('clause', ''))
        self.unit: str = node.get('unit', '')
        self.mode: str = node.get('mode', '')
        self.decimals: int = node.get('decimals', 0)
        self.is_bool = node.get('type') == 'bool'
        self.enum: list[str] = ['off', 'on'] if self.is_bool else node.get('enum', [])
        self.names: dict[str, int] = {name: n for n, name in enumerate(self.enum)}
        self.names.update(node.get('names', {}))
        self.values = [self.scale(value) for value in node.get('values', [])]
        ends = [self.scale(value) for value in node.get('range', [])]
        ends = ends or self.values or list(self.names.values()) or [0]
        self.min, self.max = min(ends), max(ends)
        self.step = self.scale(node['step']) if 'step' in node else 1
        self.pair_max: int = node['pair'][1] if 'pair' in node else 0
        self.entries: int = node.get('items', 0)
        self.items = self.entries * (2 if self.pair_max else 1)
        self.optional: bool = node.get('optional', False)
        default = node.get('default', [])
        self.defaults = [self.scale(value) for value in
                         (default if isinstance(default, list) else [default])]
        self.required = not self.defaults and not self.optional
        if self.items > MAX_ITEMS or (self.items and not 0 <= self.min <= self.max <= 0xffff):
            raise SchemaError(f'{self.path}: a list is at most {MAX_ITEMS} u16')
        if not all(self.allows(value) for value in self.defaults):
            raise SchemaError(f'{self.path}: the default is not a valid value')

    def scale(self, value: Any) -> int:
        if isinstance(value, bool):
            return int(value)
        if isinstance(value, str):
            return self.names[value]
        return int(Decimal(str(value)).scaleb(self.decimals))

    def allows(self, value: int) -> bool:
        if value in self.names.values() or value in self.values:
            return True
        return not self.values and self.min <= value <= self.max and \
            (value - self.min) % self.step == 0

    def text(self, value: int) -> str:
        for name, named in self.names.items():
            if named == value:
                return name
        return f'{Decimal(value).scaleb(-self.decimals).normalize():f}'

    def domain(self) -> str:
        """The valid values, in words."""
        if self.enum:
            return either(self.enum)
        if self.values:
            words = either([self.text(value) for value in self.values])
        else:
            words = f'{self.text(self.min)} to {self.text(self.max)}'
        if self.unit:
            words += f' {self.unit}'
        if self.step > 1:
            words += f' in steps of {self.text(self.step)}'
        if self.pair_max:
            return f'1 to {self.entries} pairs A:B, A being {words} and B 0 to {self.pair_max}'
        if self.items:
            return f'1 to {self.items} numbers, each {words}'
        return ', or '.join([words] + list(self.names))

    def c_type(self) -> str:
        """The narrowest signed type whose least value is free to mean unset."""
        reach = max(abs(value) for value in [self.min, self.max, *self.names.values()])
        return 's8' if reach < 1 << 7 else 's16' if reach < 1 << 15 else 's32'


@dataclass
class Section:
    name: str
    id: int
    doc: str
    count: int = 1
    implied: bool = False
    mode: str = ''
    keys: list[Param] = field(default_factory=list)

    @staticmethod
    def without_keys(node: Node) -> 'Section':
        return Section(**{name: value for name, value in node.items() if name != 'keys'})


@dataclass
class Term:
    """An event, a cause or a request."""
    name: str
    id: int
    doc: str
    index: str = ''
    value: str = ''


def in_order(what: str, items: Iterable[Any]) -> list[Any]:
    """Sorts by number, and refuses a name or number that is used twice."""
    result = sorted(items, key=attrgetter('id'))
    for attribute in ('id', 'name'):
        seen = [getattr(item, attribute) for item in result]
        for value in seen:
            if seen.count(value) > 1:
                raise SchemaError(f'{what}: {value} is used twice')
    return result


class Schema:
    """All the files together. A section without an id adds keys to one that has it."""

    def __init__(self, directory: Path) -> None:
        files = {path.stem: yaml.safe_load(path.read_text(encoding='utf-8'))
                 for path in sorted(directory.glob('*.yaml'))}
        self.family: Node = files.pop('netlink')

        def gather(kind: str) -> list[Node]:
            return [node for file in files.values() for node in file.get(kind, [])]

        def terms(kind: str) -> list[Term]:
            return in_order(kind, (Term(**node) for node in gather(kind)))

        for file in files.values():
            self.extend_family(file)
        self.sections: list[Section] = in_order('sections', (
            Section.without_keys(node) for node in gather('sections') if 'id' in node))
        if self.sections[0].id < FIRST_SECTION_ID:
            raise SchemaError(f'sections are numbered from {FIRST_SECTION_ID}')
        by_name = {section.name: section for section in self.sections}
        for node in gather('sections'):
            section = by_name[node['name']]
            section.keys = in_order(section.name, section.keys +
                                    [Param(section.name, key) for key in node['keys']])
        self.status: list[Param] = in_order(
            'status', (Param('status', node) for node in gather('status')))
        self.counters: list[Param] = in_order(
            'counters', (Param('counter', node) for node in gather('counters')))
        self.events = terms('events')
        self.causes = terms('causes')
        self.requests = terms('requests')

    def extend_family(self, file: Node) -> None:
        """A topic may add operations and attribute sets, and attributes to a set."""
        self.family['operations']['list'] += file.get('operations', [])
        self.family['operations']['list'].sort(key=itemgetter('value'))
        sets = {attributes['name']: attributes for attributes in self.family['attribute-sets']}
        for attributes in file.get('attribute-sets', []):
            if attributes['name'] in sets:
                sets[attributes['name']]['attributes'] += attributes['attributes']
            else:
                self.family['attribute-sets'].append(attributes)

    def keys(self) -> list[Param]:
        return [key for section in self.sections for key in section.keys]
