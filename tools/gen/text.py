# SPDX-License-Identifier: GPL-2.0-only
"""Pieces that the generated files share."""

import textwrap

UAPI_LICENCE = 'SPDX-License-Identifier: ((GPL-2.0 WITH Linux-syscall-note) OR BSD-3-Clause)'
GPL_LICENCE = 'SPDX-License-Identifier: GPL-2.0-only'
NOTICE = 'Generated from uapi/schema/ by `make generate`. Do not edit.'


def header(licence: str, guard: str, body: list[str]) -> str:
    return '\n'.join([f'/* {licence} */', f'/* {NOTICE} */', f'#ifndef {guard}',
                      f'#define {guard}', '', *body, f'#endif /* {guard} */', ''])


def comment(words: str) -> list[str]:
    """A comment indented by one tab."""
    lines = textwrap.wrap(words, 84)
    if len(lines) < 2:
        return [f'\t/* {line} */' for line in lines]
    return ['\t/*', *(f'\t * {line}' for line in lines), '\t */']
