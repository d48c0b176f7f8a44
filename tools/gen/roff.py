# SPDX-License-Identifier: GPL-2.0-only
"""Text as man(7) macros."""

import re
from collections.abc import Iterable


def escape(text: str) -> str:
    for plain, escaped in (('\\', r'\e'), ('-', r'\-'), ("'", r'\(aq'), ('`', r'\(ga'),
                           ('~', r'\(ti'), ('^', r'\(ha')):
        text = text.replace(plain, escaped)
    text = re.sub(r'[^\0-\x7f]', lambda found: rf'\[u{ord(found[0]):04X}]', text)
    return r'\&' + text if text.startswith('.') else text


def sentence(text: str) -> str:
    """A name such as x86_64 keeps its case."""
    return re.sub(r'^[a-z]+\b', lambda word: word[0].capitalize(), text.rstrip('.')) + '.'


def heading(text: str) -> list[str]:
    return [f'.SS {escape(text)}']


def paragraph(lines: Iterable[str]) -> list[str]:
    return ['.PP', *(escape(line.strip()) for line in lines)]


def literal(lines: Iterable[str]) -> list[str]:
    return ['.PP', '.RS 4', '.EX', *map(escape, lines), '.EE', '.RE']


def synopsis(lines: Iterable[str]) -> list[str]:
    """Each line is filled on its own. What is typed is bold, and a PLACEHOLDER is italic."""
    return [macro for line in lines for macro in ('.PP', styled(line))]


def styled(usage: str) -> str:
    def style(word: str) -> str:
        if not re.search(r'\w', word):
            return escape(word)
        return rf'\f{"I" if word.isupper() else "B"}{escape(word)}\fR'

    return ''.join(style(word) for word in re.split(r'([\w-]+)', usage) if word)


def item(term: str, *lines: str) -> list[str]:
    return ['.TP', styled(term), *map(escape, lines)]


def declarations(lines: Iterable[str]) -> list[str]:
    """C, in bold, filled to the reader's width"""
    statements = re.split(r'\n(?=\S)', '\n'.join(lines))
    bold = [rf'\fB{escape(" ".join(statement.split()))}\fR' for statement in statements]
    return ['.PP', '.RS 4', *'\n.br\n'.join(bold).splitlines(), '.RE']
