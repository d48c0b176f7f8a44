# SPDX-License-Identifier: GPL-2.0-only
"""The netlink header and the kernel's policies, from the specification."""

from schema import Node, constant, identifier
from text import GPL_LICENCE, NOTICE, UAPI_LICENCE, comment, header

PLAIN_TYPES = {'u8': 'NLA_U8', 'u32': 'NLA_U32', 's32': 'NLA_S32', 'u64': 'NLA_U64',
               'flag': 'NLA_FLAG', 'string': 'NLA_NUL_STRING', 'binary': 'NLA_BINARY'}


def attribute_prefix(attributes: Node) -> str:
    prefix = attributes.get('name-prefix', f'utra-a-{attributes["name"]}-')
    return identifier(prefix).upper()


def enumeration(name: str, prefix: str, entries: list[Node], last: str = '') -> list[str]:
    lines = [f'enum {name} {{']
    for entry in entries:
        lines += comment(entry.get('doc', ''))
        lines.append(f'\t{prefix}{identifier(entry["name"]).upper()} = {entry["value"]},')
    if last:
        lines += ['', f'\t{last} = {max(entry["value"] for entry in entries)}']
    return lines + ['};', '']


def netlink_header(spec: Node) -> str:
    body = [f'#define UTRA_FAMILY_NAME\t"{spec["name"]}"', '#define UTRA_FAMILY_VERSION\t1']
    body += [f'#define {constant("mcgrp", group["name"])}\t"{group["name"]}"'
             for group in spec['mcast-groups']['list']] + ['']
    body += enumeration('utra_cmd', 'UTRA_CMD_', spec['operations']['list'])
    for attributes in spec['attribute-sets']:
        prefix = attribute_prefix(attributes)
        # The doubled underscore keeps the bound apart from keys such as max-power.
        body += enumeration(f'{prefix.lower()}attr', prefix, attributes['attributes'],
                            f'{prefix}_MAX')
    for enum in spec['definitions']:
        prefix = enum.get('name-prefix', f'utra-{enum["name"]}-')
        body += enumeration(constant(enum['name']).lower(), identifier(prefix).upper(),
                            enum['entries'])
    return header(UAPI_LICENCE, '_UTRA_NETLINK_H', body)


class Policies:
    """A policy for each request that has attributes, and for each nest within them."""

    def __init__(self, spec: Node) -> None:
        self.sets = {attributes['name']: attributes for attributes in spec['attribute-sets']}
        self.declared: dict[str, str] = {}
        self.definitions: list[str] = []
        for operation in spec['operations']['list']:
            request = operation.get('do', operation.get('dump', {})).get('request')
            if request:
                self.add(f'cmd-{operation["name"]}', self.sets[operation['attribute-set']],
                         request['attributes'])

    def add(self, name: str, attributes: Node, only: list[str] | None = None) -> str:
        symbol = f'utra_{identifier(name)}_policy'
        if symbol not in self.declared:
            prefix = attribute_prefix(attributes)
            rows = [f'\t[{prefix}{identifier(item["name"]).upper()}] = {self.rule(item)},'
                    for item in attributes['attributes'] if only is None or item['name'] in only]
            self.declared[symbol] = f'const struct nla_policy {symbol}[{prefix}_MAX + 1]'
            self.definitions += [f'{self.declared[symbol]} = {{', *rows, '};', '']
        return symbol

    def rule(self, item: Node) -> str:
        if item['type'] == 'nest':
            nested = item['nested-attributes']
            return f'NLA_POLICY_NESTED({self.add(nested, self.sets[nested])})'
        kind = PLAIN_TYPES[item['type']]
        checks = item.get('checks', {})
        if 'max-len' in checks:
            return f'{{ .type = {kind}, .len = {checks["max-len"]} }}'
        # A policy's own bounds are 16 bits wide; the handlers check wider ones.
        if checks and all(abs(bound) < 1 << 15 for bound in checks.values()):
            return f'NLA_POLICY_RANGE({kind}, {checks.get("min", 0)}, {checks["max"]})'
        return f'{{ .type = {kind} }}'

    def header(self) -> str:
        return header(GPL_LICENCE, 'UTRA_NETLINK_POLICY_H', [
            '#include <net/netlink.h>', '#include <utra_netlink.h>', '',
            *(f'extern {declaration};' for declaration in self.declared.values()), ''])

    def source(self) -> str:
        return '\n'.join([f'// {GPL_LICENCE}', f'/* {NOTICE} */', '#include "netlink/policy.h"',
                          '', *self.definitions])
