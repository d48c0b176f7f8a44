# SPDX-License-Identifier: GPL-2.0-only
"""Encodes values in unaligned PER (X.691), by the types of rrc_syntax.txt.

A sequence or a choice takes a dictionary, whose keys are compared without case
or punctuation. A list takes a list, an enumeration a name, and the rest numbers.
What is mandatory and left out has its first value. A key that fits nowhere fails.

That file has the layout of the elements that the tests use, after the ASN.1 of TS 25.331:

    {...}  <...>    a sequence, a choice     name:TYPE  name?TYPE   a member, an optional one
    *1..8 TYPE      a list                   TYPE  ?TYPE            a member that needs no name
    0..9  (a b)     a number, an enumeration ~3                     three unused optional members,
    #4              four bits                                       or alternatives

Names have no release suffix. The key r8 picks that branch, and v690ext holds that
extension. A type whose layout here is that of an earlier one goes by the earlier name.
"""

import re
from pathlib import Path


def plain(name):
    return re.sub("[-_]", "", name).lower()


def number(value, low, high):
    assert low <= value <= high, f"{value} is not {low} to {high}"
    return format(value - low, f"0{(high - low).bit_length()}b") if high > low else ""


class Integer:
    def __init__(self, low, high):
        self.low, self.high = low, high

    def encode(self, value):
        return number(self.low if value is None else value, self.low, self.high)


class Enumeration:
    def __init__(self, names):
        self.names = names

    def encode(self, value):
        return number(self.names.index(value) if value else 0, 0, len(self.names) - 1)


class List:
    def __init__(self, size, item):
        self.size, self.item = size, item

    def encode(self, items):
        items = items or [None] * self.size.low
        return self.size.encode(len(items)) + "".join(map(self.item.encode, items))


class Member:
    """One with no name takes its keys from the dictionary of what is around it."""

    def __init__(self, name, optional, kind):
        self.name, self.optional, self.kind = name, optional, kind
        self.keys = {name} if name else getattr(kind, "keys", set())

    def take(self, values):
        if self.name:
            return self.kind.encode(values.pop(self.name, None))
        return self.kind.take(values) if isinstance(self.kind, Group) else self.kind.encode(None)


class Group:
    def __init__(self, members):
        self.members = members
        self.keys = set().union(*(member.keys for member in members))

    def encode(self, value):
        values = {plain(key): item for key, item in (value or {}).items() if item is not None}
        bits = self.take(values)
        assert not values, f"no place for {list(values)}"
        return bits


class Sequence(Group):
    def take(self, values):
        presence = content = ""
        for member in self.members:
            present = not member.optional or bool(member.keys & values.keys())
            presence += str(int(present)) if member.optional else ""
            content += member.take(values) if present else ""
        return presence + content


class Choice(Group):
    def take(self, values):
        best = max((member for member in self.members if member.kind),
                   key=lambda member: len(member.keys & values.keys()))
        return number(self.members.index(best), 0, len(self.members) - 1) + best.take(values)


def parse_members(tokens, end, types):
    members = []
    while tokens[-1] != end:
        if tokens[-1][0] == "~":
            members += [Member("", True, None)] * int(tokens.pop()[1:])
            continue
        label = tokens.pop() if tokens[-1][-1] in ":?" else ""
        members.append(Member(plain(label.strip(":?")), "?" in label, parse_type(tokens, types)))
    tokens.pop()
    return members


def parse_type(tokens, types):
    token = tokens.pop()
    if token == "{":
        return Sequence(parse_members(tokens, "}", types))
    if token == "<":
        return Choice(parse_members(tokens, ">", types))
    if token == "*":
        return List(parse_type(tokens, types), parse_type(tokens, types))
    if token[0] == "(":
        return Enumeration(token[1:-1].split())
    if token[0] == "#":
        return Integer(0, 2 ** int(token[1:]) - 1)
    return Integer(*map(int, token.split(".."))) if ".." in token else types[token]


def parse(text):
    tokens = re.findall(r"\([^)]*\)|[{}<>*=?]|[-~#.\w]+[:?]?", text)[::-1]
    types = {}
    while tokens:
        name, _ = tokens.pop(), tokens.pop()
        types[name] = parse_type(tokens, types)
    return types


TYPES = parse(Path(__file__).with_name("rrc_syntax.txt").read_text())


def encode(type_name, value):
    """A string of 0 and 1"""
    return TYPES[type_name].encode(value)
