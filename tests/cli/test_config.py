# SPDX-License-Identifier: GPL-2.0-only
"""utractl config check: files as people save them, and files that must be refused."""

import configparser
import json

import pytest
from harness import utra_sim, utractl

CLEAN = """\
[ue]
min-power = -49
[dpch]
type = f-dpch
[link.0]
frame-offset = 6144
[power]
sir-target = -2.5
[hsdpa]
harq-preamble = on
scch-codes = 4 5
[edch]
reference = 3:11 53:24
[dtx]
cycle-1 = 10
cycle-2 = 20
cqi-timer = infinity
"""


def check(data, *options, status=0):
    data = data.encode() if isinstance(data, str) else data
    result = utractl(*options, "config", "check", "-", input=data, text=False, status=status)
    return result.stdout.decode(), result.stderr.decode()


def test_values_and_defaults_come_out_in_peoples_units():
    config = json.loads(check(CLEAN, "-j")[0])
    assert config["ue"]["max-power"] == 24
    assert config["link.0"]["frame-offset"] == 6144
    assert config["power"]["sir-target"] == -2.5
    assert config["hsdpa"]["harq-preamble"] is True
    assert config["hsdpa"]["scch-codes"] == [4, 5]
    assert config["edch"]["reference"] == [[3, 11], [53, 24]]
    assert config["dtx"]["cqi-timer"] == "infinity"
    assert "drx" not in config and "mac-cycle" not in config["dtx"]


def test_the_printed_form_reads_back_and_is_plain_ini():
    printed = check(CLEAN)[0]
    assert check(printed)[0] == printed
    parser = configparser.ConfigParser()
    parser.read_string(printed)
    assert parser.getint("dtx", "cycle-2") == 20


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252"])
@pytest.mark.parametrize("newline", ["\r\n", "\r"])
def test_encodings(encoding, newline):
    text = "; Zürich\n" + CLEAN.replace("-49", "\u201349").replace(" = ", "\xa0= ")
    assert check(text.replace("\n", newline).encode(encoding)) == check(CLEAN)


@pytest.mark.parametrize("clean, typed", [
    (CLEAN, CLEAN.upper()), ("\n", "  # note\n\n\t"), (" = ", ": "), ("cycle-", "cycle_"),
    ("-49", "\u221249 dBm"), ("-49", '"-49"'), ("-49", "-49.000"), ("-2.5", "-2,5dB"),
    ("6144", "0x1800"), ("= on", "= Yes"), ("4 5", "4,5"), ("4 5", "[4, 5]"),
    ("3:11 53", "3 : 11, 53"), ("[link.0]", "[ Link 0 ]"), ("= 10", "= 10 subframes ; 20 ms"),
])
def test_spellings(clean, typed):
    assert check(CLEAN.replace(clean, typed)) == check(CLEAN)


@pytest.mark.parametrize("title", [
    "Configuration", "HSDPA call, lab 2\n\n; note\nExported: 2026-12-21 09:30", "Site: Zürich",
    "Test 3", "Mode of the drive test", "a line\n" * 20])
def test_a_title_above_the_first_section(title):
    assert check(f"{title}\n{CLEAN}") == check(CLEAN)


@pytest.mark.parametrize("line", [
    "drx", "link.1", "Link 1", "drx]", "max-power 3", "mode: fdd", "max-powr = 3", "max-powr: -3",
    "a line\n" * 21])
def test_what_may_be_a_setting_is_no_title(line):
    assert check(f"{line}\n{CLEAN}", status=1)[1].startswith("utractl: stdin:1: ")


def test_a_title_does_not_shift_line_numbers():
    assert "stdin:4: unknown key" in check("My call\n\n[ue]\nx = 1", status=1)[1]


def test_a_quoted_value_keeps_its_comment_signs(tmp_path):
    (tmp_path / "run #2; new.ini").write_text("[ue]\nmax-power = 99\n")
    (tmp_path / "a.scn").write_text('Lab\n[call]\nconfig = "run #2; new.ini" ; "x"\n[cell.0]\n')
    assert "new.ini:2: ue.max-power" in utra_sim("call", tmp_path / "a.scn", status=1).stderr


@pytest.mark.parametrize("value", ["歌" * 20, "x" + "é" * 30, "x" + "😀" * 20, "\x9b2J\x1b[2J"])
def test_a_quoted_mistake_stays_printable_text(value):
    message = check(f"[ue]\nmax-power = {value}", status=1)[1]
    assert message.rstrip("\n").isprintable() and "ue.max-power" in message


@pytest.mark.parametrize("text, message", [
    ("n,tpc0\n0,1", "1: expected [section] or key = value"),
    ("[dtx]\ncylce-1 = 4", "2: unknown key 'cylce-1' in dtx; did you mean 'cycle-1'?"),
    ("[hsdap]", "1: unknown section 'hsdap'; did you mean 'hsdpa'?"),
    ("[ue]\ntti = 2", "2: unknown key 'tti' in ue; edch has such a key"),
    ("max-power = 3", "1: 'max-power' stands before any [section]"),
    ("[ue]\nmax-power=1\nMax_Power=1", "3: ue.max-power is given twice; first on line 2"),
    ("[link.1]\n[ue]\n[link.1]", "3: link.1 is given twice; first on line 1"),
    ("[link]", "1: link needs an index: link.0 to link.7"),
    ("[link.4294967296]", "1: link.4294967296: "),
    ("[ue", "1: ']' is missing"),
    ("[ue]\nmax-power 3", "2: expected [section] or key = value"),
    ("[ue]\nmax-power =", "2: ue.max-power has no value"),
    ("[ue]\nmax-power = 34", "2: ue.max-power must be -50 to 33 dBm, not '34'"),
    ("[dtx]\ncycle-1 = 10 ms", "2: dtx.cycle-1: '10 ms' must be in subframes"),
    ("[link.0]\nframe-offset = 6.144", "2: link.0: link.frame-offset: '6.144' is ambiguous"),
    ("[tfc.0]\nbits = 1,024", "2: tfc.0: tfc.bits: '1,024' is ambiguous"),
    ("[tfc.0]\nbits = 402; 90", "2: tfc.bits: '; 90' is ambiguous"),
    ("[tfc.0]\nbits = 402,,90", "2: tfc.0: tfc.bits must be"),
    ("[edch]\nreference = 3 11", "2: edch.reference must be"),
    ("[ue]\n[dtx]\ncycle-1 = 4", "2: dtx.cycle-2 is missing"),
    ("[gap.3]\ntgsn = 1\ntgpl = 4", "1: gap.3: gap.tgl1 is missing"),
    (CLEAN.replace("cycle-2 = 20", "cycle-2 = 16"), "16: dtx.cycle-2 "),
])
def test_refusals_name_line_and_cause(text, message):
    out, err = check(text, status=1)
    assert out == "" and err.count("\n") == 1
    assert err.startswith("utractl: stdin:" + message)


def test_an_empty_file_is_noticed():
    assert "has no section" in check("; nothing\n")[1]
    assert "no section to apply" in utractl("config", "apply", "-", input="", status=1).stderr


def test_the_size_limit(tmp_path):
    assert "[ue]" in check("[ue]".ljust(4 << 20))[0]
    huge = tmp_path / "huge.conf"
    with huge.open("wb") as file:
        file.truncate(1 << 36)
    for path in huge, "/dev/zero":
        assert "limit of 4 MiB" in utractl("config", "check", path, status=1).stderr


@pytest.mark.parametrize("line, limit", [
    ("call {}", 1), ("run {} /dev/null", 4), ("run tools/sim/scenarios/idle.ini {}", 256)])
def test_the_simulators_size_limits(tmp_path, line, limit):
    huge = tmp_path / "huge"
    with huge.open("wb") as file:
        file.truncate(1 << 36)
    refusal = utra_sim(*(word.format(huge) for word in line.split()), status=1).stderr
    assert f"huge: larger than the limit of {limit} MiB" in refusal
