# SPDX-License-Identifier: GPL-2.0-only
"""utra-sim plot and vcd."""

import re
from xml.etree import ElementTree

import pytest

from harness import ROOT, run, utra_sim

SVG = "{http://www.w3.org/2000/svg}"
LEFT, WIDTH = 150, 960


def plot(trace, *options):
    return ElementTree.fromstring(utra_sim("plot", "-", *options, input=trace).stdout)


def texts(svg):
    return [element.text for element in svg.iter(SVG + "text")]


def strip(svg, label):
    """(first row's x, last row's end, height) of each bar in the strip with this label."""
    elements = list(svg)
    path = elements[[element.text for element in elements].index(label) + 1]
    return [(float(x), float(end), float(height))
            for x, height, end in re.findall(r"M([\d.]+) [\d.]+v-([\d.]+)H([\d.]+)", path.get("d"))]


def test_strips_lie_at_their_rows():
    trace = "n,dpcch,monitor\n" + "".join(f"{n},{int(10 <= n < 20)},{int(n == 30)}\n"
                                          for n in range(48))
    svg = plot(trace)
    assert strip(svg, "DPCCH sent") == [(LEFT + 200, LEFT + 400, 13)]
    assert strip(svg, "HS-SCCH monitored") == [(LEFT + 600, LEFT + 660, 13)]
    assert strip(plot(trace, "--from", 15, "--slots", 10), "DPCCH sent") == [
        (LEFT, LEFT + WIDTH / 2, 13)]


def test_a_long_trace_shows_shares_and_rare_rows():
    trace = "n,dpcch,harq\n" + "".join(f"{n},{n % 2},{'NACK' * (n == 24000)}\n"
                                       for n in range(48000))
    svg = plot(trace)
    assert strip(svg, "DPCCH sent") == [(LEFT, LEFT + WIDTH, 6.5)]
    assert strip(svg, "NACK") == [(LEFT + 480, LEFT + 482, 1.5)]


def test_a_call_has_every_lane_in_a_small_file(tmp_path):
    utra_sim("call", ROOT / "tools/sim/scenarios/hspa-call.scn", "--trace", tmp_path / "call.csv")
    picture = utra_sim("plot", tmp_path / "call.csv").stdout
    assert len(picture) < 200000
    assert set(texts(ElementTree.fromstring(picture))) >= {
        "Power, dBm", "SIR, dB", "DPCCH sent", "HS-SCCH monitored", "ACK", "CQI", "dtx-on", "30"}


def test_text_stays_text():
    svg = plot('n,event\n0,"<script>&x"\n1,\n', "--title", 'a</text>"&\x01é')
    assert {'a</text>"&\ufffdé', "<script>&x"} <= set(texts(svg))


def test_a_spreadsheets_form_gives_the_same_picture():
    clean = utra_sim("plot", "-", input="n,total_dbm\n0,-1.5\n1,2.25\n").stdout
    saved = "\ufeffN;Total_dBm\r\n0;\u22121,5\r\n\r\n1;2,25\r\n"
    assert utra_sim("plot", "-", input=saved).stdout == clean


@pytest.mark.parametrize("trace, cause", [
    ("", "no column n"), ("a,b\n1,2\n", "no column n"), ("n,cqi\n", "no row"),
    ("n,cqi\n0,x\n", ":2: cqi 'x' is not a number"), ("n\n1\n1\n", ":3: n must"),
    ("n,cqi\n0,1,2\n", "more cells")])
def test_bad_traces_are_named(trace, cause):
    result = utra_sim("plot", "-", input=trace, status=1)
    assert cause in result.stderr and not result.stdout


def test_gtkwave_reads_the_dump(tmp_path):
    trace = "n,dpcch,total_dbm,harq,empty\n0,1,-3.5,,\n1,1,-2.5,ACK,\n3,0,,a $end,\n"
    (tmp_path / "in.vcd").write_text(utra_sim("vcd", "-", input=trace).stdout)
    run("vcd2fst", tmp_path / "in.vcd", tmp_path / "out.fst")
    dump = run("fst2vcd", tmp_path / "out.fst").stdout
    code = {name: code for code, name in re.findall(r"\$var \w+ \d+ (\S+) (\w+)", dump)}
    assert set(code) == {"n", "dpcch", "total_dbm", "harq"}
    changes = dict(re.findall(r"^#(\d+)\n(.*?)(?=^#\d|\Z)", dump, re.S | re.M))
    assert f"r-2.5 {code['total_dbm']}" in changes["666667"]
    assert f"sACK {code['harq']}" in changes["666667"]
    assert f"0{code['dpcch']}" in changes["2000000"]
    assert f"sa__end {code['harq']}" in changes["2000000"]
