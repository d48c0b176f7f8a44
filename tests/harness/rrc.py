# SPDX-License-Identifier: GPL-2.0-only
"""Runs `utractl rrc show`, and compares what it prints."""

import configparser
import os
import shutil

from . import utractl


def parse(text):
    parser = configparser.ConfigParser(interpolation=None)
    parser.read_string(text)
    return {name: dict(parser[name]) for name in parser.sections()}


def run_show(log, *options, **how):
    """`log` is a path, or hex lines."""
    lines = log if isinstance(log, str) else None
    return utractl("rrc", "show", log if lines is None else "-", *options, input=lines, **how)


def show(log, *options, **how):
    """The configuration as {section: {key: text}}, and stderr"""
    result = run_show(log, *options, **how)
    return parse(result.stdout), result.stderr


def fake_tshark(directory, body):
    directory.mkdir(parents=True)
    path = directory / "tshark"
    path.write_text(f"#!/bin/sh\n{body}\n")
    path.chmod(0o755)
    return {"PATH": f"{directory}:{os.environ['PATH']}"}


class Decoded:
    """A log that tshark, which is slow to start, decodes once for all its states.

    It must have no block in segments. `said` is the stderr of the whole import.
    """

    def __init__(self, log, directory):
        tshark = shutil.which("tshark")
        assert tshark, "tshark is not installed"
        self.log, self.pdml = log, directory / "log.pdml"
        recorder = fake_tshark(directory / "record", '"$TSHARK" "$@" | tee "$PDML"')
        result = run_show(log, "--changes", env=dict(recorder, TSHARK=tshark, PDML=str(self.pdml)))
        self.changes, self.said = result.stdout, result.stderr
        self.env = dict(fake_tshark(directory / "play", 'exec cat "$PDML"'), PDML=str(self.pdml))

    def text(self, upto):
        return run_show(self.log, "--upto", upto, env=self.env).stdout

    def after(self, upto):
        return parse(self.text(upto))


def numbered(config, name):
    return sorted(int(section.split(".")[1]) for section in config
                  if section.startswith(name + "."))


def assert_has(config, expected):
    """`expected` is {section: "key=value, ..."}; a key with no value must be unset.

    A section that is None must be absent.
    """
    wanted = {section: pairs and dict(pair.strip().split("=") for pair in pairs.split(","))
              for section, pairs in expected.items()}
    for section, keys in wanted.items():
        found = config.get(section)
        if found and keys:
            found = {key: found.get(key, "") for key in keys}
        assert found == keys, f"[{section}] is {found}, not {keys}"
