# SPDX-License-Identifier: GPL-2.0-only
"""What a C program takes from some headers: clang names it, and a compiled probe measures it."""

import json
import re
import tempfile
from pathlib import Path

from harness import ROOT, run

INCLUDES = f"-I{ROOT}/uapi", f"-I{ROOT}/lib/include"
PADDING = re.compile(r"reserved|pad")
# Version numbers rise, and so does the highest number of an enumeration.
RISING = re.compile(r".*(_MINOR|_RECORD_VERSION|__MAX)")

PROBE = """
#include <stddef.h>
#include <stdio.h>
#include <string.h>
static void number(const char *fact, long long value) { printf("%s %lld\\n", fact, value); }
static void text(const char *fact, const char *value)
{
    printf("%s ", fact);
    for (; *value; value++)
        printf(*value < ' ' ? "\\\\x%02x" : "%c", *value);
    puts("");
}
#define SHOW(fact, value) _Generic(value, char *: text, default: number)(fact, value);
"""


def declarations(source):
    tree = json.loads(run("clang", *INCLUDES, "-fsyntax-only", "-Xclang", "-ast-dump=json",
                          "-xc", "-", input=source).stdout)
    return tree["inner"]


def children(node, kind):
    return [child for child in node.get("inner", []) if child["kind"] == kind]


def constants(source):
    """Expressions: enumerators, macros with a value, and macros of one number at 0 and 1"""
    found = {member["name"] for node in declarations(source) if node["kind"] == "EnumDecl"
             for member in children(node, "EnumConstantDecl") if member["name"].startswith("UTRA_")}
    macros = run("clang", *INCLUDES, "-dM", "-E", "-xc", "-", input=source).stdout
    for name, argument in re.findall(r"^#define (UTRA_\w+)(\([a-z]+\))? \S", macros, re.M):
        found |= {f"{name}(0)", f"{name}(1)"} if argument else {name}
    return found


def measure(source, expressions):
    """`expressions` maps the start of each fact to the C that gives its value."""
    body = "".join(f"SHOW({json.dumps(fact)}, {value})\n" for fact, value in expressions.items())
    with tempfile.TemporaryDirectory() as directory:
        probe = Path(directory) / "probe"
        run("gcc", *INCLUDES, "-o", probe, "-xc", "-",
            input=f"{source}{PROBE}int main(void) {{\n{body}}}\n")
        return run(probe).stdout.splitlines()


def layout(nodes):
    structs = {node["name"]: children(node, "FieldDecl") for node in nodes
               if node["kind"] == "RecordDecl" and node.get("name", "").startswith("utra_")
               and node.get("completeDefinition")}
    embedded = {word for fields in structs.values() for field in fields
                for word in re.findall(r"\w+", field["type"]["qualType"])}
    expressions = {}
    for name, fields in structs.items():
        # The setup and the extensions have room behind them.
        grows = name.startswith("utra_hw_") and (name.endswith("_setup") or name not in embedded)
        expressions[f"struct {name} size {'>=' if grows else '='}"] = f"sizeof(struct {name})"
        for field in fields:
            if not PADDING.match(field["name"]):
                fact = f"struct {name} {field['name']} = {field['type']['qualType']} at"
                expressions[fact] = f"offsetof(struct {name}, {field['name']})"
    return expressions


def facts(*headers, beyond=()):
    """Constants, layouts and prototypes, less the constants of the headers `beyond`"""
    def including(names):
        return "".join(f"#include <{name}>\n" for name in names)

    source = including(headers)
    nodes = declarations(source)
    names = constants(source) - (constants(including(beyond)) if beyond else set())
    expressions = {f"{name} {'>=' if RISING.fullmatch(name) else '='}": name for name in names}
    return measure(source, {**expressions, **layout(nodes)}) + [
        f"{node['name']}() = {node['type']['qualType']}" for node in nodes
        if node["kind"] == "FunctionDecl" and node["name"].startswith("utra_")]
