# SPDX-License-Identifier: GPL-2.0-only
"""`utractl rrc show` on logs of live networks. Expected values are read from tshark's decoding."""

import pytest

from harness import rrc_logs, utractl
from harness.rrc import assert_has, numbered, show

SETUP = {
    "dpch": f"type=dpch, slot-format=0, power-offset=-94, doff={237 * 512}, dl-sf=128,"
            "scrambling-code=6548198, rate-matching=185",
    "power": "algorithm=1, step=1, dpc-mode=0, bler-target=5.0119",
    "link.0": "scrambling-code=348, frame-offset=6144, code=13, set=0",
    # A 144-bit PDU, C/T and CRC, at rate 1/3 in 10 ms
    "tfc.0": "bits=0, reference=1",
    "tfc.1": f"bits={3 * (144 + 4 + 16 + 8)}, beta-c=8, beta-d=15",
}
CPC = {
    "dpch": f"type=f-dpch, slot-format=1, power-offset=-102, doff={237 * 512}, rate-matching=",
    "power": "algorithm=1, step=1, tpc-error-target=10",
    "link.0": "scrambling-code=348, frame-offset=6144, code=19, set=0, f-dpch-format=0",
    "hsdpa": f"h-rnti={0x3348}, scch-codes=10 11 5, harq-processes=6, qam64=on, power-offset=8,"
             "cqi-cycle=8, cqi-repeat=1, ack-repeat=1, harq-preamble=off, serving-link=0",
    "edch": "tti=10, table=1, delta-ec=3, reference=3:11 53:24 74:23 86:24, max-codes=2xsf4,"
            "puncture-limit=0.44, min-gain=21",
    "dtx": "cycle-1=20, cycle-2=20, burst-1=5, burst-2=5, inactivity=4, long-preamble=4,"
           "cqi-timer=4, offset=0, enabling-delay=8, mac-cycle=5",
    "drx": "cycle=5, inactivity=256, grant-monitoring=off, grant-inactivity=64",
}
LINKS = [
    {},
    {"link.1": "scrambling-code=212, frame-offset=8192, code=23, set=1"},
    {"link.2": "scrambling-code=98, frame-offset=6400, code=27, set=0, f-dpch-format=1"},
]


def cpc_call(upto):
    return show(rrc_logs() / "cpc-call.hex", "--upto", upto)[0]


@pytest.mark.parametrize("upto", [1, 2, 10])
def test_no_dedicated_channel(upto):
    config = cpc_call(upto)
    assert not {"link.0", "link.1", "tfc.0", "hsdpa", "edch", "dtx", "drx"} & set(config)


def test_connection_setup():
    config = cpc_call(3)
    assert_has(config, SETUP)
    assert not {"link.1", "tfc.2", "hsdpa", "edch", "dtx", "drx"} & set(config)


@pytest.mark.parametrize("upto, links, delta_ack, delta_cqi, timings", [
    (4, 1, 6, 5, 1), (5, 1, 6, 5, 1), (6, 2, 6, 5, 2), (7, 2, 8, 7, 2), (8, 3, 8, 7, 2),
    (9, 2, 8, 7, 2),
])
def test_continuous_packet_connectivity(upto, links, delta_ack, delta_cqi, timings):
    config = cpc_call(upto)
    for expected in [CPC, *LINKS[:links]]:
        assert_has(config, expected)
    assert_has(config, {
        "hsdpa": f"delta-ack={delta_ack}, delta-nack={delta_ack}, delta-cqi={delta_cqi}",
        "dtx": f"timing-id={timings}",
    })
    assert numbered(config, "link") == list(range(links))
    assert numbered(config, "tfc") == []


def test_return_from_cell_fach():
    assert_has(cpc_call(12), {"dpch": "doff=186112", "link.0": f"frame-offset={127 * 256}",
                              "dtx": CPC["dtx"]})


@pytest.mark.parametrize("upto, active", [(5, "on"), (6, "off")])
def test_gap_pattern(upto, active):
    config, _ = show(rrc_logs() / "compressed-dual-cell.hex", "--upto", upto)
    assert_has(config, {"gap.0": "tgcfn=244, tgsn=4, tgl1=7, tgpl=5, tgprc=0, tgd=none,"
                                 "direction=both, dl-method=sf/2, delta-sir1=1.5,"
                                 f"delta-sir-after1=0.7, active={active}"})


def test_a_capture_is_read_to_its_release():
    output = utractl("rrc", "show", rrc_logs() / "gsmtap.pcap", "--changes").stdout
    assert output.count(": rrcConnectionSetup\n") == 3
    assert output.count(": rrcConnectionRelease\n") == 2
    assert "gap.0 tgcfn: 0 -> 244" in output
