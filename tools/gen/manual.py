# SPDX-License-Identifier: GPL-2.0-only
"""The reference page."""

from schema import Param, Schema, Section, Term
from text import NOTICE


def table(columns: list[str], rows: list[list[str]]) -> list[str]:
    return [f'| {" | ".join(row)} |' for row in [columns, ['---'] * len(columns), *rows]] + ['']


def default(key: Param) -> str:
    if key.defaults:
        return ' '.join(key.text(value) for value in key.defaults)
    return 'required' if key.required else 'unset'


def section_text(section: Section) -> list[str]:
    title = f'`[{section.name}]`' if section.count == 1 else \
        f'`[{section.name}.0]` to `[{section.name}.{section.count - 1}]`'
    notes = [f'{section.doc}.']
    if section.implied:
        notes.append('Its defaults apply when it is left out.')
    if section.mode:
        notes.append(f'Mode `{section.mode}` only.')
    rows = [[f'`{key.name}`', key.domain(), default(key), key.doc, key.clause]
            for key in section.keys]
    return [f'### {title}', '', ' '.join(notes), '',
            *table(['Key', 'Values', 'Default', 'Meaning', 'Clause'], rows)]


def term_rows(terms: list[Term]) -> list[list[str]]:
    return [[f'`{term.name}`', term.doc] for term in terms]


def render(schema: Schema) -> str:
    lines = [f'<!-- {NOTICE} -->', '', '# Parameters, status, counters and events', '',
             'Clauses are those of TS 25.214 unless another document is named.', '',
             '## Configuration', '']
    for section in schema.sections:
        lines += section_text(section)
    lines += ['## Status', '', 'A field that does not apply is left out.', '']
    lines += table(['Field', 'Unit or values', 'Meaning'],
                   [[f'`{item.name}`', item.domain() if item.enum else item.unit, item.doc]
                    for item in schema.status])
    lines += ['## Counters', '']
    lines += table(['Counter', 'Meaning'],
                   [[f'`{item.name}`', item.doc] for item in schema.counters])
    lines += ['## Events', '']
    lines += table(['Event', 'Meaning', 'Index', 'Value'],
                   [row + [event.index, event.value]
                    for row, event in zip(term_rows(schema.events), schema.events)])
    lines += ['## Causes', '', *table(['Cause', 'Meaning'], term_rows(schema.causes))]
    lines += ['## MAC requests', '', *table(['Request', 'Meaning'], term_rows(schema.requests))]
    return '\n'.join(lines)
