# SPDX-License-Identifier: GPL-2.0-only
"""Both closed loop modes and SSDT through the loaded module, in one call with gaps."""

import re

from harness import ROOT, read_trace, utra_sim

SCENARIO = f"""
[call]
config = {ROOT}/tools/sim/scenarios/speech.ini
duration = 1
[channel]
fading = rayleigh
speed = 30
[node-b]
fbi-errors = 4
[cell.0]
[cell.1]
[timeline]
0.1: configure [dpch] slot-format 2 [tx-diversity] mode 1
0.12: configure [gap.0] tgcfn 15 tgsn 11 tgl1 7 tgpl 5 tgprc 0
0.3: configure [link.1] scrambling-code 1 set 1 closed-loop-timing 2
0.5: configure [dpch] slot-format 5 [tx-diversity] mode 2 [ssdt] code-length short
0.8: configure [ssdt] s-field 2 code-set final delete [tx-diversity]
"""


def test_the_module_fills_the_fbi_field_like_the_engine(tmp_path):
    def call(*options):
        return read_trace(utra_sim("call", "-", "--trace", "-", *options, input=SCENARIO).stdout)

    output = tmp_path / "guest.txt"
    rows = call("--via", "pci", "--guest-output", output, "--exec", "1100:utractl status")
    assert rows == call()
    assert {row["nb_share1"] for row in rows} == {None, 20, 50, 80}
    assert {row["ssdt_silent"] for row in rows} == {None, 0, 1}
    status = output.read_text()
    assert re.search(r"antenna-phase\W+\d", status) and re.search(r"ssdt-primary\W+[01]", status)
