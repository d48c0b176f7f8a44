# SPDX-License-Identifier: GPL-2.0-only
"""The descriptions of uapi/utra_schema.h, as C tables."""

import json

from schema import Param, Schema, Section, Term, constant, identifier
from text import UAPI_LICENCE, header

PREAMBLE = '''\
/* These are definitions: one file of a program includes them. */
#include "utra_netlink.h"
#include "utra_schema.h"

#ifdef __KERNEL__
#define UTRA_HELP(text) NULL
#else
#include <stddef.h>
#define UTRA_HELP(text) text
#endif
'''
END = ['\t{ .name = NULL }', '};', '']


def string(words: str) -> str:
    return json.dumps(words) if words else ''


def help_text(words: str) -> str:
    return f'UTRA_HELP({string(words)})' if words else ''


def row(**members: str | int) -> list[str]:
    return ['\t{', *(f'\t\t.{name} = {value},' for name, value in members.items() if value),
            '\t},']


def mode_members(what: str, mode: str) -> dict[str, str]:
    return {'mode': constant('ue-mode', mode) if mode else 'UTRA_ANY_MODE',
            'wrong_mode': string(f'{what} needs ue.mode {mode}' if mode else '')}


def array(kind: str, items: list[str]) -> str:
    return f'(const {kind}[]){{ {", ".join(items)} }}' if items else ''


def common_members(param: Param) -> dict[str, str | int]:
    flags = {'NAMES_ONLY': param.enum, 'BOOL': param.is_bool, 'PAIRS': param.pair_max,
             'OPTIONAL': param.optional, 'REQUIRED': param.required and param.clause}
    return {'name': string(param.name), 'id': constant('a', param.owner, param.name),
            'unit': string(param.unit), 'doc': help_text(param.doc), 'decimals': param.decimals,
            'names': array('struct utra_name', [f'{{ {value}, {string(name)} }}'
                                                for name, value in param.names.items()]),
            'n_names': len(param.names),
            'flags': ' | '.join(f'UTRA_PARAM_{name}' for name, on in flags.items() if on)}


def key_row(key: Param, ordinal: int) -> list[str]:
    return row(**common_members(key), ordinal=ordinal, clause=help_text(key.clause),
               rule=string(f'{key.path} must be {key.domain()}'),
               missing=string(f'{key.path} is missing' if key.required else ''),
               min=key.min, max=key.max, step=key.step, pair_max=key.pair_max, items=key.items,
               values=array('__s32', [str(value) for value in key.values]),
               n_values=len(key.values),
               defaults=array('__s32', [str(value) for value in key.defaults]),
               n_defaults=len(key.defaults), **mode_members(key.path, key.mode))


def section_row(section: Section) -> list[str]:
    name = section.name
    bad_index = f'{name} takes no index' if section.count == 1 else \
        f'{name} sections are numbered 0 to {section.count - 1}'
    return row(name=string(name), id=constant('a-section', name), doc=help_text(section.doc),
               bad_index=string(bad_index), params=f'utra_{identifier(name)}_params',
               n_params=len(section.keys), count=section.count, implied=int(section.implied),
               **mode_members(f'section {name}', section.mode))


def term_table(kind: str, terms: list[Term]) -> list[str]:
    lines = [f'const struct utra_term utra_{kind}_terms[] = {{']
    for term in terms:
        lines += row(name=string(term.name), id=constant(kind, term.name),
                     doc=help_text(term.doc), index=string(term.index), value=string(term.value))
    return lines + END


def render(schema: Schema) -> str:
    keys = schema.keys()
    body = [PREAMBLE]
    for section in schema.sections:
        body.append(f'static const struct utra_param utra_{identifier(section.name)}_params[] = {{')
        body += [line for key in section.keys for line in key_row(key, keys.index(key))] + END
    body.append('const struct utra_section utra_sections[] = {')
    body += [line for section in schema.sections for line in section_row(section)] + END
    for name, fields in (('status', schema.status), ('counter', schema.counters)):
        body.append(f'const struct utra_param utra_{name}_fields[] = {{')
        body += [line for ordinal, item in enumerate(fields)
                 for line in row(**common_members(item), ordinal=ordinal)] + END
    body += term_table('event', schema.events) + term_table('cause', schema.causes)
    body += term_table('request', schema.requests)
    return header(UAPI_LICENCE, '_UTRA_SCHEMA_TABLES_H', body)
