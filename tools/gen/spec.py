# SPDX-License-Identifier: GPL-2.0-only
"""The netlink specification: the family's own file, completed from the list."""

import json

import yaml

from schema import Node, Param, Schema, Term
from text import NOTICE, UAPI_LICENCE


def enum_name(param: Param) -> str:
    return f'{param.owner}-{param.name}'


def entry_name(word: str) -> str:
    return word.replace('+', '-').replace('/', '-')


def describe(param: Param) -> str:
    unit = param.unit
    if param.decimals:
        unit = f'{10 ** -param.decimals:.{param.decimals}f} {unit}'.strip()
    return f'{param.doc} ({unit}).' if unit else f'{param.doc}.'


def attribute(param: Param) -> Node:
    node: Node = {'name': param.name, 'value': param.id, 'type': 's32'}
    if param.owner == 'counter':
        node['type'] = 'u64'
    elif param.items:
        node.update({'type': 'binary', 'sub-type': 'u16', 'checks': {'max-len': 2 * param.items}})
    elif param.enum:
        node['type'] = 'u32'
        if not param.is_bool:
            node['enum'] = enum_name(param)
    node['doc'] = describe(param)
    return node


def attribute_sets(schema: Schema) -> list[Node]:
    section: list[Node] = [
        {'name': 'index', 'value': 1, 'type': 'u32', 'doc': 'Which instance; 0 if left out.'},
        {'name': 'delete', 'value': 2, 'type': 'flag', 'doc': 'Remove the section.'},
        {'name': 'unset', 'value': 3, 'type': 'u32', 'multi-attr': True,
         'doc': 'A key to return to its default.'}]
    section += [{'name': item.name, 'value': item.id, 'type': 'nest',
                 'nested-attributes': item.name, 'doc': f'{item.doc}.'}
                for item in schema.sections]
    counters = [attribute(counter) for counter in schema.counters]
    counters.append({'name': 'pad', 'value': 255, 'type': 'pad'})
    sets: list[Node] = [{'name': 'section', 'attributes': section}]
    sets += [{'name': item.name, 'attributes': [attribute(key) for key in item.keys]}
             for item in schema.sections]
    sets += [{'name': 'status', 'attributes': [attribute(item) for item in schema.status]},
             {'name': 'counter', 'attributes': counters}]
    return list(schema.family['attribute-sets']) + sets


def term_enum(name: str, prefix: str, terms: list[Term]) -> Node:
    return {'type': 'enum', 'name': name, 'name-prefix': f'utra-{prefix}-',
            'entries': [{'name': term.name, 'value': term.id, 'doc': f'{term.doc}.'}
                        for term in terms]}


def definitions(schema: Schema) -> list[Node]:
    enums = [term_enum('request-type', 'request', schema.requests),
             term_enum('event-type', 'event', schema.events),
             term_enum('cause', 'cause', schema.causes)]
    for param in schema.keys() + schema.status:
        if param.enum and not param.is_bool:
            enums.append({'type': 'enum', 'name': enum_name(param),
                          'entries': [{'name': entry_name(word), 'value': value}
                                      for value, word in enumerate(param.enum)]})
    return list(schema.family.get('definitions', [])) + enums


def complete(schema: Schema) -> Node:
    spec = {**schema.family, 'definitions': definitions(schema),
            'attribute-sets': attribute_sets(schema)}
    # The round trip spells out the YAML aliases.
    plain: Node = json.loads(json.dumps(spec))
    return plain


def render(spec: Node) -> str:
    return f'# {UAPI_LICENCE}\n# {NOTICE}\n\n{yaml.safe_dump(spec, sort_keys=False, width=90)}'
