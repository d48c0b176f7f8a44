# SPDX-License-Identifier: GPL-2.0-only
"""bash completion, called as readline calls it, and the help that it rests on."""

import json
import os
import re

import pytest
from harness import BUILD, ROOT, run, utra_sim, utractl

# compopt works only under readline.
DRIVER = r"""
. "$0"
compopt() { echo "<files>"; }
COMP_LINE=$1 COMP_POINT=${#1}
shift
COMP_WORDS=("$@") COMP_CWORD=$(($# - 1))
read -r _ _ function _ < <(complete -p "$1")
$function "$1" "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"
printf '%s\n' "${COMPREPLY[@]}"
"""


def completions(line):
    words = line.replace("=", " = ").split(" ")
    result = run("bash", "-c", DRIVER, ROOT / "tools/packaging/completion" / words[0], line, *words,
                 env={"PATH": f"{BUILD / 'bin'}:{os.environ['PATH']}"})
    assert not result.stderr
    return set(result.stdout.split())


@pytest.mark.parametrize("line, words", [
    ("utractl sta", "start stats status"),
    ("utractl --j", "--json"),
    ("utractl -j dev utra0 config ", "show check apply"),
    ("utractl config apply ", "<files>"),
    ("utractl config show > ", "<files>"),
    ("utractl config apply a.conf merge ", "at dry-run"),
    ("utractl config apply a.conf at ", ""),
    ("utractl set link.", " ".join(f"link.{n}" for n in range(8))),
    ("utractl set dtx bu", "burst-1 burst-2"),
    ("utractl set dtx cycle-1 ", "1 4 5 8 10 16 20"),
    ("utractl set dtx cycle-1 4 dr", "drx dry-run"),
    ("utractl set dtx cycle-1 4 dpch type ", "dpch f-dpch"),
    ("utractl set dpch type dpch slot-f", "slot-format"),
    ("utractl set link.1 set ", "0 1 2 3 4 5"),
    ("utractl set hsdpa harq-preamble ", "on off"),
    ("utractl set dtx cqi-timer i", "infinity"),
    ("utractl set ue max-power ", ""),
    ("utractl set dtx delete drx cyc", ""),
    ("utractl unset dtx offset burst-", "burst-1 burst-2"),
    ("utractl delete dtx hsd", "hsdpa"),
    ("utractl help cou", "counters"),
    ("utractl help dtx off", "offset"),
    ("utractl monitor event config-", "config-active"),
    ("utractl request tf", "tfc"),
    ("utractl rach tti ", "2 10"),
    ("utractl rach 2 da", "data"),
    ("utractl rrc show a.hex --u", "--upto"),
    ("utractl nonsense ", ""),
    ("utra-sim pl", "plot"),
    ("utra-sim help ru", "run"),
    ("utra-sim call ", "<files>"),
    ("utra-sim call a.scn --tr", "--trace"),
    ("utra-sim call a.scn --trace ", "<files>"),
    ("utra-sim call a.scn --json ", "<files>"),
    ("utra-sim call a.scn --slots ", ""),
    ("utra-sim run a b --via p", "pci"),
    ("utra-sim run --via=hw", "hwsim"),
])
def test_completion(line, words):
    assert completions(line) == set(words.split())


def test_every_key_is_offered():
    for section in json.loads(utractl("-j", "help", "sections").stdout):
        keys = json.loads(utractl("-j", "help", section["name"]).stdout)
        offered = utractl("complete", f"utractl set {section['name'].replace('.N', '.1')} ")
        assert offered.stdout.split() == [key["key"].split(".")[1] for key in keys]


def test_every_command_of_the_simulator_has_help_with_an_example():
    commands = completions("utra-sim ") - {"--help", "--version"}
    assert {"call", "run", "serve"} <= commands
    for command in commands:
        text = utra_sim(command, "--help").stdout
        assert re.search(rf"\nExample:\n  .*utra-sim {command}", text), command
        assert utra_sim("help", command).stdout == text
