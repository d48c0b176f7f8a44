#!/usr/bin/python3 -B
# SPDX-License-Identifier: GPL-2.0-only
"""Run libFuzzer targets for a while, each on the corpus that its last run left."""

import argparse
import os
import random
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from xml.etree import ElementTree

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))

from harness import rrc_messages as rrc  # noqa: E402
from harness.paths import BUILD, ROOT  # noqa: E402

HERE = ROOT / "tests/fuzz"
SCENARIOS = ROOT / "tools/sim/scenarios"
TARGETS = sorted(path.stem for path in HERE.glob("*.c"))


def rrc_logs():
    changes = rrc.physical_reconfiguration() + rrc.active_set_update()
    return [rrc.SPEECH_SETUP, rrc.HSPA_CALL + changes, rrc.sib5() + rrc.sib7(-97),
            rrc.connection_request(1) + rrc.first_segment(7) + rrc.SPEECH_SETUP
            + rrc.common_release(0)]


def pdml(log):
    """What tshark makes of hex lines, without all that the importer does not read."""
    document = ElementTree.Element("pdml")
    lines = [line.split() for line in log.splitlines()]
    dump = "".join("0000 " + (b"\0\x0c\0\x20" + f"rrc.{channel}".encode().ljust(36, b"\0")
                              + bytes.fromhex(message)).hex(" ") + "\n"
                   for channel, message in lines)
    capture = subprocess.run(["text2pcap", "-q", "-l", "252", "-", "-"], check=True,
                             input=dump.encode(),
                             capture_output=True).stdout
    decoded = subprocess.run(["tshark", "-n", "-r", "-", "-T", "pdml"], check=True, input=capture,
                             capture_output=True).stdout
    for packet in ElementTree.fromstring(decoded):
        ElementTree.SubElement(document, "packet").extend(packet.findall("proto[@name='rrc']"))
    for element in list(document.iter()):
        element[:] = [child for child in element if not child.get("hide")]
        element.attrib = {key: value for key, value in element.items()
                          if key in ("name", "show", "showname") and value}
    ElementTree.indent(document, "")
    return ElementTree.tostring(document)


def made_seeds(target):
    def shipped(pattern):
        return [re.sub(rb"[;#].*/.*", b"", path.read_bytes())
                for path in sorted(SCENARIOS.glob(pattern))]

    return {
        "config": lambda: [*shipped("*.ini"), "[ue]\r\nmax-power = −3\r\n".encode("utf-16")],
        "scenario": lambda: shipped("*.scn"),
        "rrc_hex": lambda: [log.encode() for log in rrc_logs()],
        "rrc_pdml": lambda: map(pdml, rrc_logs()),
        "engine": lambda: [random.Random(seed).randbytes(512) for seed in range(64)],
        "recording": lambda: [random.Random(seed).randbytes(4) for seed in range(16)],
    }.get(target, list)()


def dictionary():
    """Every name that the manual sets as code: keys, columns, values and actions."""
    manual = "".join(path.read_text() for path in ROOT.glob("Documentation/*.md"))
    words = sorted(set(re.findall(r"`([\w.\[\]-]{2,40})`", manual, re.ASCII)))
    return "".join(f'"{word}"\n' for word in words)


def fuzz(target, directory, *flags):
    """Return libFuzzer's exit status and output. Findings are left in `directory`."""
    corpus = directory / "corpus"
    corpus.mkdir(parents=True, exist_ok=True)
    kept = [path.read_bytes() for path in sorted(HERE.glob(f"seeds/{target}/*"))]
    for number, seed in enumerate([*made_seeds(target), *kept]):
        (corpus / f"seed-{number}").write_bytes(seed)
    (directory / "words").write_text(dictionary())
    result = subprocess.run(
        [BUILD / "tests/fuzz" / target, corpus, f"-artifact_prefix={directory}/", "-timeout=60",
         f"-dict={directory}/words",
         "-close_fd_mask=3", "-print_final_stats=1", "-verbosity=0", *flags],
        cwd=ROOT, stdin=subprocess.DEVNULL, capture_output=True, text=True, errors="replace",
        env={**os.environ, "UBSAN_OPTIONS": "print_stacktrace=1"})
    return result.returncode, result.stderr


def executions(output):
    found = re.search(r"number_of_executed_units: *(\d+)", output)
    return int(found[1]) if found else 0


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("targets", nargs="*", metavar="TARGET", help=", ".join(TARGETS))
    parser.add_argument("--seconds", type=int, default=600, help="for each; default 600")
    parser.add_argument("-j", "--jobs", type=int, default=len(os.sched_getaffinity(0)))
    options = parser.parse_args()
    if unknown := set(options.targets) - set(TARGETS):
        parser.error(f"no target {', '.join(unknown)}; choose from {', '.join(TARGETS)}")
    if min(options.seconds, options.jobs) < 1:
        parser.error("--seconds and --jobs must be at least 1")

    def run(target):
        status, output = fuzz(target, BUILD / "corpora" / target,
                              f"-max_total_time={options.seconds}")
        verdict = f"{output}\nFAIL" if status else "ok  "
        print(f"{verdict} {target}: {executions(output)} executions", flush=True)
        return status

    with ThreadPoolExecutor(options.jobs) as pool:
        return int(any(list(pool.map(run, options.targets or TARGETS))))


if __name__ == "__main__":
    sys.exit(main())
