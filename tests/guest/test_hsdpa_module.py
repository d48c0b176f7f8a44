# SPDX-License-Identifier: GPL-2.0-only
"""Clause 6A through the loaded module: eight cells with MIMO, then two, CELL_FACH and paging."""

from harness.play import each, events, merge, play

LINKS = "[dpch]\ntype = f-dpch\n[link.0]\nframe-offset = 6144\n[link.1]\nscrambling-code = 1\n"
DCH = "[ue]\nhs-category = 36\n" + LINKS + "[hsdpa]\nh-rnti = 1\ncqi-cycle = 4\n"
EIGHT = DCH + "mimo = on\n" + "".join(f"[cell.{n}]\nmimo = on\n" for n in range(1, 8))
TWO = DCH + "[cell.1]\n[scch-less]\n[target-cell]\nlink = 1\n"
FACH = ("[ue]\nstate = cell-fach\n[hsdpa]\nh-rnti = 1\nbcch-h-rnti = 2\n[edch]\nreference = 3:11\n"
        "[prach]\n[common-edch]\nhs-dpcch = on\nnode-b-trigger = on\n")
PCH = "[ue]\nstate = ura-pch\n[hsdpa]\n[hs-paging]\ncycle = 8\n"
CHANGES = {200: TWO, 300: FACH, 500: PCH}
STIMULUS = merge(
    each(range(9, 180, 9), hs1="ack", hs4="nack+ack", hs7="ack+ack"),
    {0: {"mimo_pci": 1, "mimo_primary": 5}, 100: {"order_cells": 0b10010},
     230: {"hs": "ack", "hs_kind": "blind", "hs1": "nack"}, 250: {"target_order": 1},
     330: {"order_access": 1}, 340: {"rach": 0, "aich": "ack"}, 420: {"hs": "nack"},
     520: {"paged": 1}})


def test_module_runs_all_of_hsdpa(tmp_path):
    output = tmp_path / "guest.txt"
    trace = play(tmp_path, EIGHT, STIMULUS, 660, "--power", "-20", "--via", "pci",
                 "--guest-output", output, "--exec", "150:utractl -j status", changes=CHANGES)
    assert trace == play(tmp_path, EIGHT, STIMULUS, 660, "--power", "-20", changes=CHANGES)
    assert {event for _, event in events(trace)} >= {
        "secondary-cells:order", "serving-cell-order", "hs-dpcch-order", "paged"}
    assert "1:ACK 4:NACK+ACK 7:ACK+ACK" in [row["harq_secondary"] for row in trace]
    assert [row["harq"] for row in trace[200:] if row["harq"]] == ["ACK", "NACK"]
    assert '"secondary-cells":2' in output.read_text().replace(" ", "").replace("_", "-")
