#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""Prints a man page: fills a template's @NAME@ from the programs' help and the headers.

The text about keys, fields and events is that of uapi/schema/, by way of `utractl help`.
"""

import argparse
import json
import os
import re
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

import roff

ROOT = Path(__file__).resolve().parents[2]
SCENARIOS = 'tools/sim/scenarios'


def ask(*command: str | Path) -> str:
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, encoding='utf-8', cwd=ROOT,
                          env={**os.environ, 'COLUMNS': '80'}).stdout


def entries(text: str, title: str) -> list[tuple[str, str]]:
    """The (term, description) pairs of the indented list under `title:`"""
    block = re.search(rf'^{title}:\n((?: .*\n)*)', text, re.MULTILINE)
    joined = re.sub(r'\n {6,}', '  ', block[1] if block else '')
    return [(term, ' '.join(description.split()))
            for term, description in re.findall(r'^  (\S.*?)  +(.*)', joined, re.MULTILINE)]


def items(pairs: list[tuple[str, str]]) -> list[str]:
    return [line for term, text in pairs for line in roff.item(term, roff.sentence(text))]


def prose(text: str) -> list[str]:
    """Paragraphs of help, in which indented lines are examples"""
    lines = []
    for block in re.findall(r'(?:^ .*\n)+|(?:^\S.*\n)+', text, re.MULTILINE):
        indented = block.startswith(' ')
        lines += roff.literal(line[2:] for line in block.splitlines()) if indented else \
            roff.paragraph(block.splitlines())
    return lines


def utractl_commands(programs: Path) -> list[str]:
    lines = []
    for name, _ in entries(ask(programs / 'utractl', '--help'), 'Commands'):
        usage, _, rest = ask(programs / 'utractl', name, '--help').partition('\n\n')
        forms = re.split(r' (?=utractl )', ' '.join(usage.split()[1:]))
        lines += roff.heading(name) + roff.synopsis(forms)[1:] + prose(rest)
    return lines


def described(programs: Path, topic: str) -> Any:
    return json.loads(ask(programs / 'utractl', '-j', 'help', topic))


def terms(programs: Path, topic: str) -> list[str]:
    return items([(term['name'], term['meaning'] + (f' ({term["unit"]})' if 'unit' in term else ''))
                  for term in described(programs, topic)])


def key_item(key: dict[str, Any]) -> list[str]:
    default = f'Default: {key["default"]}' if 'default' in key else \
        'Required' if key['required'] else 'Optional'
    facts = [key['meaning'], f'Values: {key["values"]}', default]
    if 'mode' in key:
        facts.append(f'Mode {key["mode"]} only')
    facts.append(f'Clause {key["clause"]}')
    return roff.item(key['key'].partition('.')[2], *(f'{fact}.' for fact in facts))


def sections(programs: Path) -> list[str]:
    lines = []
    for section in described(programs, 'sections'):
        text = ask(programs / 'utractl', 'help', section['name'])
        title, meaning = re.findall(r'^(\[.*?\]): (.*)', text, re.MULTILINE)[0]
        lines += roff.heading(title) + [roff.escape(meaning)]
        for key in described(programs, section['name']):
            lines += key_item(key)
    return lines


def session_options(programs: Path) -> list[tuple[str, str]]:
    """`run` has those that all sessions share, and none of its own."""
    return entries(ask(programs / 'utra-sim', 'run', '--help'), 'Options')


def sim_commands(programs: Path) -> list[str]:
    shared = session_options(programs)
    lines = []
    for term, summary in entries(ask(programs / 'utra-sim', '--help'), 'Commands'):
        name = term.split()[0]
        text = ask(programs / 'utra-sim', name, '--help')
        lines += roff.heading(name) + [roff.styled(text.splitlines()[0].removeprefix('Usage: '))]
        session = ['It takes the session options.'] if entries(text, 'Backends') else []
        lines += roff.paragraph([roff.sentence(summary), *session])
        lines += items([option for option in entries(text, 'Options')
                        if option[0] != '--help' and not (session and option in shared)])
        lines += prose(text[text.index('\nExample'):])
    return lines


def stimulus_columns(programs: Path) -> list[str]:
    pairs = re.findall(r'^(\S+) +(.*)', ask(programs / 'utra-sim', 'columns'), re.MULTILINE)
    return items(pairs)


def runner_options(_: Path) -> list[str]:
    text = ask(sys.executable, '-B', ROOT / 'tools/vm/utra-vm', '--help')
    return [line for title in re.findall(r'^(.*):\n  --', text, re.MULTILINE)
            for line in roff.heading(title.capitalize()) + items(entries(text, title))]


def comment_text(comment: str) -> list[str]:
    words = [line.strip(' *') for line in comment[2:-2].replace('*@', '@').strip().splitlines()]
    return [re.sub(r'@(\w+)', r'\\fI\1\\fR', roff.escape(line)) if line else '.PP'
            for line in words]


def functions(header: str) -> list[str]:
    """The declarations of a header, under their comments"""
    text = (ROOT / 'lib/include' / header).read_text(encoding='utf-8')
    body = re.split(r'^#ifdef __cplusplus\n.*\n#endif\n', text, flags=re.MULTILINE)[1]
    lines = []
    for piece in re.finditer(r'^(/\*(?s:.*?)\*/\n)?((?:(?!/\*).+\n)*)', body, re.MULTILINE):
        remark = comment_text(piece[1].strip()) if piece[1] else []
        code = [line for line in piece[2].replace('@', '').expandtabs().splitlines()
                if not re.fullmatch(r'struct \w+;', line)]
        if code:
            lines += (['.PP', *remark] if remark else []) + roff.declarations(code)
        elif remark:
            lines += [f'.SS {remark[0]}', *remark[2:]]
    return [line for before, line in zip(['', *lines], lines)
            if not (line == '.PP' and before.startswith('.SS'))]


def library(_: Path) -> list[str]:
    lines = functions('utra.h')[1:]
    for header in sorted((ROOT / 'lib/include').glob('utra_*.h')):
        lines += roff.heading(f'In <{header.name}>') + functions(header.name)[1:]
    return lines


BLOCKS: dict[str, Callable[[Path], list[str]]] = {
    'UTRACTL_OPTIONS': lambda path: items(entries(ask(path / 'utractl', '--help'), 'Options')),
    'UTRACTL_COMMANDS': utractl_commands,
    'FIELDS': lambda path: terms(path, 'fields'),
    'COUNTERS': lambda path: terms(path, 'counters'),
    'EVENTS': lambda path: terms(path, 'events'),
    'CAUSES': lambda path: terms(path, 'causes'),
    'REQUESTS': lambda path: terms(path, 'requests'),
    'SECTIONS': sections,
    'SIM_COMMANDS': sim_commands,
    'SESSION_OPTIONS': lambda path: items(session_options(path)),
    'BACKENDS': lambda path: items(entries(ask(path / 'utra-sim', 'run', '--help'), 'Backends')),
    'COLUMNS': stimulus_columns,
    'RUNNER_OPTIONS': runner_options,
    'FUNCTIONS': library,
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument('--bin', type=Path, required=True, help='where the built programs are')
    parser.add_argument('--prefix', required=True)
    parser.add_argument('--docdir', required=True)
    parser.add_argument('template', type=Path)
    options = parser.parse_args()
    programs = options.bin.absolute()
    words = {'PREFIX': options.prefix, 'DOCDIR': options.docdir,
             'VERSION': ask(programs / 'utractl', '--version').split()[1]}

    def fill(found: re.Match[str]) -> str:
        if found[1] in words:
            return roff.escape(words[found[1]])
        return '\n'.join(BLOCKS[found[1]](programs))

    page = re.sub(r'@([A-Z_]+)@', fill, options.template.read_text(encoding='utf-8'))
    page = page.replace(SCENARIOS, roff.escape(f'{options.prefix}/share/utra/scenarios'))
    print(page.replace('tools/vm/', ''), end='')


if __name__ == '__main__':
    main()
