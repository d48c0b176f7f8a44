# SPDX-License-Identifier: GPL-2.0-only
"""Each interface as it is today, as lines of the record (see record.py)."""

import re
import sys

import yaml
from harness import BUILD, ROOT, run, utra_sim, utractl

from . import headers


def load(name):
    return yaml.load((ROOT / "Documentation" / name).read_text(), yaml.CSafeLoader)


def netlink():
    yield from headers.facts("utra_netlink.h")
    spec = load("netlink/specs/utra.yaml")
    for group in spec["attribute-sets"]:
        for attribute in group["attributes"]:
            shape = [str(attribute[key]) for key in
                     ("type", "sub-type", "nested-attributes", "enum") if key in attribute]
            yield f"attribute {group['name']}.{attribute['name']} = {' '.join(shape)}"
    for operation in spec["operations"]["list"]:
        name = f"operation {operation['name']}"
        yield f"{name} = {'privileged' if operation.get('flags') else 'open'}"
        parts = {f"{mode} {way}": message for mode in ("do", "dump")
                 for way, message in operation.get(mode, {}).items()}
        for part, message in {**parts, "event": operation.get("event", {})}.items():
            yield from (f"{name} {part} {word} = yes" for word in message.get("attributes", []))


def library():
    names = sorted(path.name for path in ROOT.glob("lib/include/*.h"))
    yield from headers.facts(*names, beyond=["utra_netlink.h"])
    dynamic = run("objdump", "-pT", BUILD / "lib/libutra.so", env={"LC_ALL": "C"}).stdout
    yield "soname = " + re.search(r"SONAME +(\S+)", dynamic)[1]
    for version, symbol in re.findall(r"\.text\s.*(LIBUTRA_[\d.]+)\)?\s+(\w+)$", dynamic, re.M):
        yield f"symbol {symbol}@{version} = yes"


def mailbox():
    return headers.facts("utra_hw.h", "utra_hwsim.h", "utra_record.h")


def binding():
    schema = load("devicetree/bindings/net/utra,accelerator.yaml")
    yield f"required properties <= {len(schema['required'])}"
    for name, rules in schema["properties"].items():
        yield f"{name} = {rules.get('$ref', 'standard').rpartition('/')[2]}"
        if name not in schema["required"]:
            yield f"{name} is optional = yes"
        for value in [rules["const"]] if "const" in rules else rules.get("enum", []):
            yield f"{name} takes {value} = yes"
        for position, item in enumerate(rules.get("items", [])):
            yield f"{name} item {position} = {item.get('const', 'yes')}"
        yield from (f"{name} {rule} {relation} {rules[rule]}" for rule, relation in
                    (("minimum", "<="), ("maximum", ">="), ("default", "=")) if rule in rules)


def listed(text, title):
    block = text.partition(f"\n{title}:\n")[2].partition("\n\n")[0]
    return re.findall(r"^  (\S.*?)(?:  |$)", block, re.M)


def commands():
    text = utractl("--help").stdout
    for option in re.findall(r"[-a-zV]+", " ".join(listed(text, "Options"))):
        yield f"utractl {option} = yes"
    for command in listed(text, "Commands"):
        usage = utractl(command, "--help").stdout.partition("\n\n")[0]
        for word in set(re.findall(r"(?<![\w-])[-a-z][-a-z0-9]*", usage)) - {"utractl"}:
            yield f"utractl {command}{'' if word == command else ' ' + word} = yes"
    for command in (entry.split()[0] for entry in listed(utra_sim("--help").stdout, "Commands")):
        text = utra_sim(command, "--help").stdout
        for option, _, value in (entry.partition(" ") for entry in listed(text, "Options")):
            yield f"utra-sim {command} {option} = {'value' if value else 'flag'}"
        yield from (f"utra-sim {command} --via {name} = yes" for name in listed(text, "Backends"))


def key_facts(key):
    yield f"{key.path} = {'pairs' if key.pair_max else 'list' if key.items else 'scalar'}"
    yield f"{key.path} unit = {10 ** -key.decimals:g} {key.unit}".rstrip()
    if not key.required:
        yield f"{key.path} default = {' '.join(map(key.text, key.defaults)) or 'unset'}"
    yield from (f"{key.path} takes {name} = {value}" for name, value in key.names.items())
    yield from (f"{key.path} takes {key.text(value)} = {value}" for value in key.values)
    if not key.values and not key.enum:
        yield from (f"{key.path} least <= {key.min}", f"{key.path} most >= {key.max}",
                    f"{key.path} step <= {key.step}")
    if key.items:
        yield f"{key.path} items >= {key.entries}"
    if key.pair_max:
        yield f"{key.path} most second >= {key.pair_max}"


def configuration():
    sys.path.append(str(ROOT / "tools/gen"))
    from schema import Schema

    schema = Schema(ROOT / "uapi/schema")
    for section in schema.sections:
        yield f"[{section.name}] instances >= {section.count}"
        yield f"[{section.name}] required keys <= {sum(key.required for key in section.keys)}"
        for key in section.keys:
            yield from key_facts(key)
    for field in schema.status + schema.counters:
        yield f"{field.path} unit = {10 ** -field.decimals:g} {field.unit}".rstrip()


def columns():
    for line in utra_sim("columns").stdout.splitlines():
        yield f"stimulus {line.split()[0]} = yes"
    for config in "hspa-call.ini", "tdd-call.ini":
        trace = utra_sim("run", f"tools/sim/scenarios/{config}", "-", input="n\n0\n").stdout
        yield from (f"trace {name} = yes" for name in trace.splitlines()[0].split(","))


INTERFACES = {facts.__name__: facts for facts in
              (netlink, library, mailbox, binding, commands, configuration, columns)}
