# SPDX-License-Identifier: GPL-2.0-only
"""`utractl rrc show` on logs of live networks. Expected values are read from tshark's decoding."""

import pytest

from harness import read_trace, rrc_logs, utra_sim
from harness.rrc import Decoded, assert_has, numbered

MESSAGES = {"cpc-call.hex": 22, "compressed-dual-cell.hex": 22, "speech.hex": 3, "gsmtap.pcap": 55}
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


@pytest.fixture(scope="module")
def logs(tmp_path_factory):
    return {name: Decoded(rrc_logs() / name, tmp_path_factory.mktemp("log")) for name in MESSAGES}


@pytest.fixture
def cpc_call(logs):
    return logs["cpc-call.hex"].after


@pytest.mark.parametrize("name", MESSAGES)
def test_every_state_validates_and_runs(name, logs, tmp_path):
    """In CELL_DCH the DPCCH is sent; in idle mode and CELL_FACH a preamble answers a request."""
    log, config, stimulus = logs[name], tmp_path / "state.ini", tmp_path / "stimulus.csv"
    assert log.changes.count("message ") == MESSAGES[name] and "skipped" not in log.said
    for text in {log.text(upto) for upto in range(1, MESSAGES[name] + 1)}:
        dedicated = "[link." in text
        config.write_text(text)
        stimulus.write_text("n\n0\n" if dedicated else "n,rach,rscp\n0,7,-80\n")
        rows = read_trace(utra_sim("run", config, stimulus, "--slots", 300).stdout)
        assert any(row["dpcch"] for row in rows) == dedicated
        if "[prach]" in text and not dedicated and "-pch" not in text:
            assert any(row["preamble_dbm"] is not None for row in rows)


@pytest.mark.parametrize("upto", [1, 2, 10])
def test_no_dedicated_channel(cpc_call, upto):
    config = cpc_call(upto)
    assert not {"link.0", "link.1", "tfc.0", "hsdpa", "edch", "dtx", "drx"} & set(config)


def test_connection_setup(cpc_call):
    config = cpc_call(3)
    assert_has(config, SETUP)
    assert not {"link.1", "tfc.2", "hsdpa", "edch", "dtx", "drx"} & set(config)


@pytest.mark.parametrize("upto, links, delta_ack, delta_cqi, timings", [
    (4, 1, 6, 5, 1), (5, 1, 6, 5, 1), (6, 2, 6, 5, 2), (7, 2, 8, 7, 2), (8, 3, 8, 7, 2),
    (9, 2, 8, 7, 2),
])
def test_continuous_packet_connectivity(cpc_call, upto, links, delta_ack, delta_cqi, timings):
    config = cpc_call(upto)
    for expected in [CPC, *LINKS[:links]]:
        assert_has(config, expected)
    assert_has(config, {
        "hsdpa": f"delta-ack={delta_ack}, delta-nack={delta_ack}, delta-cqi={delta_cqi}",
        "dtx": f"timing-id={timings}",
    })
    assert numbered(config, "link") == list(range(links))
    assert numbered(config, "tfc") == []


def test_return_from_cell_fach(cpc_call):
    assert_has(cpc_call(12), {"dpch": "doff=186112", "link.0": f"frame-offset={127 * 256}",
                              "dtx": CPC["dtx"]})


@pytest.mark.parametrize("upto, active", [(5, "on"), (6, "off")])
def test_gap_pattern(logs, upto, active):
    config = logs["compressed-dual-cell.hex"].after(upto)
    assert_has(config, {"gap.0": "tgcfn=244, tgsn=4, tgl1=7, tgpl=5, tgprc=0, tgd=none,"
                                 "direction=both, dl-method=sf/2, delta-sir1=1.5,"
                                 f"delta-sir-after1=0.7, active={active}"})


def test_a_capture_is_read_to_its_release(logs):
    output = logs["gsmtap.pcap"].changes
    assert output.count(": rrcConnectionSetup\n") == 3
    assert output.count(": rrcConnectionRelease\n") == 2
    assert "gap.0 tgcfn: 0 -> 244" in output
