# SPDX-License-Identifier: GPL-2.0-only
"""The files that `utractl rrc` reads, and those that it refuses."""

import gzip
import struct

import pytest

from harness import utractl
from harness import rrc_messages as rrc
from harness.rrc import assert_has, parse, run_show
from harness.rrc_messages import HSPA_CALL, SPEECH_SETUP

GSMTAP_ABIS, GSMTAP_UMTS_RRC = 2, 12
SUBTYPES = {"dl.dcch": 0, "dl.ccch": 2, "si.sib5": 21, "si.sib7": 24}
LINK_ETHERNET, LINK_IPV4 = 1, 228
LOG = rrc.sib5() + rrc.sib7(-97) + HSPA_CALL


def ipv4(protocol, payload):
    return struct.pack(">BxH4xBB2x4B4B", 0x45, 20 + len(payload), 64, protocol,
                       127, 0, 0, 1, 127, 0, 0, 1) + payload


def gsmtap(kind, subtype, message):
    payload = struct.pack(">BBB9xB3x", 2, 4, kind, subtype) + message
    return ipv4(17, struct.pack(">HHH2x", 4729, 4729, 8 + len(payload)) + payload)


def packets(log):
    return [gsmtap(GSMTAP_UMTS_RRC, SUBTYPES[channel], bytes.fromhex(digits))
            for channel, digits in map(str.split, log.splitlines())]


def pcap(link, records):
    return struct.pack("<IHH8xII", 0xa1b2c3d4, 2, 4, 65535, link) + b"".join(
        struct.pack("<8xII", len(record), len(record)) + record for record in records)


def pcapng(link, records):
    def block(kind, body):
        body += bytes(-len(body) % 4)
        return struct.pack("<II", kind, len(body) + 12) + body + struct.pack("<I", len(body) + 12)

    return (block(0x0a0d0d0a, struct.pack("<IHHq", 0x1a2b3c4d, 1, 0, -1))
            + block(1, struct.pack("<H2xI", link, 65535))
            + b"".join(block(6, struct.pack("<12xII", len(record), len(record)) + record)
                       for record in records))


@pytest.fixture(scope="module")
def clean():
    text = run_show(LOG).stdout
    assert_has(parse(text), {"prach": "ul-interference=-97", "dtx": "cycle-1=8"})
    return text


def from_stdin(data):
    result = utractl("rrc", "show", "-", input=data, text=False)
    return result.stdout.decode(), result.stderr.decode()


def test_a_compressed_pcap_of_raw_ip_that_was_cut_off(clean, tmp_path):
    path = tmp_path / "call.pcap.gz"
    path.write_bytes(gzip.compress(pcap(LINK_IPV4, packets(LOG + SPEECH_SETUP))[:-9]))
    result = run_show(path)
    assert result.stdout == clean and "ends in the middle of a packet" in result.stderr


def test_a_pcapng_of_the_loopback_interface(clean):
    """It has NAS messages too, and the ICMP errors that quote what was sent to a closed port."""
    nas = gsmtap(GSMTAP_ABIS, 0, bytes.fromhex("0521"))
    quote = ipv4(1, bytes([3, 3, 0, 0, 0, 0, 0, 0]) + packets(SPEECH_SETUP)[0])
    records = [nas, *packets(LOG), quote, *packets(SPEECH_SETUP[:40])]
    text, said = from_stdin(pcapng(LINK_ETHERNET, [bytes(12) + b"\x08\0" + ip for ip in records]))
    assert text == clean
    assert "message 5 is skipped: it is truncated or malformed (packet 7)" in said
    assert "2 of 7 packets hold no UMTS RRC message" in said


def test_a_file_as_people_save_it(clean, tmp_path):
    lines = ["Drive test, 3 May 2016", "", "channel;hex", "# a comment"]
    for (channel, digits), form in zip(map(str.split, LOG.splitlines()), [
            "  {0}\t{2} # spaced", '"{0}";"{1}"', "rrc.{0}: 0x{1}", "{0} {3}"]):
        octets = bytes.fromhex(digits)
        lines += [form.format(channel.upper(), digits.upper(), octets.hex(" "),
                              ", ".join(f"0x{octet:02x}" for octet in octets)), ";;"]
    path = tmp_path / "a log; of $ours.hex"
    path.write_bytes("\r\n".join(lines).encode("utf-16"))
    result = run_show(path)
    assert result.stdout == clean and ".hex:3: taken as a title" in result.stderr


@pytest.mark.parametrize("text, cause", [
    ("\ndl.dcc 00\n", "stdin:2: 'dl.dcc' is not a channel such as dl.dcch; did you mean"),
    ("sib7 018000\n", "stdin:1: 'sib7' is not a channel"),
    ("018000\n", "stdin:1: '018000' is not a channel"),
    ("si.sib7 018000\nthe end\n", "stdin:2: 'the' is not a channel"),
    ("some\nother\nkind\nof file\n", "stdin:4: 'of' is not a channel"),
    ("dl.dcch 123\n", "stdin:1: an odd number of hex digits"),
    ("dl.dcch 12zz\n", "stdin:1: 'zz' is not hexadecimal"),
    ("dl.dcch\n", "stdin:1: the channel must be followed"),
    ("dl.dcch " + "00" * 16385, "at most 16384 octets"),
    ("# nothing\n", "no usable RRC message"),
], ids=["channel", "short", "none", "footer", "prose", "odd", "digit", "bare", "long", "empty"])
def test_bad_input_is_refused(text, cause):
    result = run_show(text, status=1)
    assert cause in result.stderr and result.stdout == ""


def test_a_file_past_the_limit_is_refused(tmp_path):
    path = tmp_path / "large.pcap"
    with path.open("wb") as file:
        file.truncate((256 << 20) + 1)
    assert "larger than the limit of 256 MiB" in run_show(path, status=1).stderr


def test_missing_tshark_gets_one_line(tmp_path):
    result = run_show(HSPA_CALL, status=1, env={"PATH": str(tmp_path)})
    assert len(result.stderr.splitlines()) == 1 and "install the package tshark" in result.stderr


@pytest.mark.parametrize("words", ["", "list x", "show", "show a b", "show a --upto -1"])
def test_wrong_usage(words):
    assert utractl("rrc", *words.split(), status=2).stdout == ""
