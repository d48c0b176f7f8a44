# SPDX-License-Identifier: GPL-2.0-only
"""Runs `utractl rrc show`, and compares what it prints."""

import configparser

from . import utractl


def parse(text):
    parser = configparser.ConfigParser(interpolation=None)
    parser.read_string(text)
    return {name: dict(parser[name]) for name in parser.sections()}


def show(log, *options):
    """The configuration as {section: {key: text}}, and stderr. `log` is a path, or hex lines."""
    lines = log if isinstance(log, str) else None
    result = utractl("rrc", "show", log if lines is None else "-", *options, input=lines)
    return parse(result.stdout), result.stderr


def numbered(config, name):
    return sorted(int(section.split(".")[1]) for section in config
                  if section.startswith(name + "."))


def assert_has(config, expected):
    """`expected` is {section: "key=value, ..."}; a key with no value must be unset."""
    wanted = {section: dict(pair.strip().split("=") for pair in pairs.split(","))
              for section, pairs in expected.items()}
    assert {section: {key: config[section].get(key, "") for key in keys}
            for section, keys in wanted.items()} == wanted
