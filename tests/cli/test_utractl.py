# SPDX-License-Identifier: GPL-2.0-only
"""utractl's words, help and exit statuses, and the library's exports. None needs the module."""

import json
import re

import pytest
from harness import BUILD, ROOT, UTRACTL, run, utractl


@pytest.mark.parametrize("line, status, message", [
    ("", 2, "Usage:"),
    ("montior", 2, "did you mean 'monitor'?"),
    ("-x status", 2, "unknown option '-x'"),
    ("status dev", 2, "'dev' needs a name"),
    ("stop now", 2, "unexpected 'now'"),
    ("set", 2, "name a section"),
    ("set dtx cycle-1", 2, "dtx.cycle-1 needs a value"),
    ("set dtx cylce-1 4", 2, "did you mean 'cycle-1'?"),
    ("set dtx at 256", 2, "at: '256' must be 0 to 255"),
    ("set ue max-power -51", 1, "ue.max-power must be -50 to 33 dBm, not '-51'"),
    ("set link.1 set 9", 1, "link.1: link.set must be"),
    ("unset dtx", 2, "name a key of dtx"),
    ("start power -20 power -21", 2, "'power' is given twice"),
    ("start pwer 1", 2, "did you mean 'power'?"),
    ("request nothing", 2, "name a request"),
    ("monitor count 0", 2, "count: '0' must be"),
    ("config check", 2, "name a file"),
    ("config check /no/such.conf", 1, "/no/such.conf: No such file"),
])
def test_wrong_lines(line, status, message):
    result = utractl(*line.split(), status=status)
    assert result.stdout == "" and message in result.stderr


def test_every_command_has_help_with_an_example():
    commands = re.findall(r"^  ([a-z]+) {2,}", utractl("--help").stdout, re.M)
    assert {"config", "devices", "monitor", "set", "start", "status"} <= set(commands)
    for command in commands:
        text = utractl(command, "--help").stdout
        assert text.startswith(f"Usage: utractl {command}") and "\n  utractl " in text


def test_every_key_has_help():
    for section in json.loads(utractl("-j", "help", "sections").stdout):
        for key in json.loads(utractl("-j", "help", section["name"]).stdout):
            assert key["meaning"] and key["values"] and key["clause"]
    for words in ["dtx", "offset"], ["dtx.offset"]:
        key = json.loads(utractl("-j", "help", *words).stdout)
        assert (key["values"], key["unit"]) == ("0 to 159 subframes", "subframes")


def test_an_event_says_what_its_value_is():
    events = {event["name"]: event["meaning"]
              for event in json.loads(utractl("-j", "help", "events").stdout)}
    assert re.search(r"Value: .*tag", events["request-refused"])


def test_lost_output_is_a_failure():
    result = run("sh", "-c", 'exec "$0" help >/dev/full', UTRACTL, status=1)
    assert "cannot write the output" in result.stderr


def test_the_library_exports_its_header_and_nothing_else():
    text = "".join(path.read_text() for path in ROOT.glob("lib/include/*.h"))
    header = re.sub(r"/\*.*?\*/", "", text, flags=re.S)
    symbols = run("nm", "-D", "--defined-only", BUILD / "lib/libutra.so").stdout
    exported = set(re.findall(r" [^A] (\w+)@@LIBUTRA_", symbols))
    assert exported == set(re.findall(r"\b(utra_\w+)\(", header))
