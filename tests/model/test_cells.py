# SPDX-License-Identifier: GPL-2.0-only
"""Several cells and MIMO against the model. CQI groups, types and power offsets are recalled."""

from random import Random

import pytest
from sparse import check_all
from ts25214 import cells
from ts25214.call import Call


def _config(rng, offset, count, mimo):
    repeat, m = rng.choice((1, 1, 2, 3, 4)), rng.randint(1, 10)
    cycles = [k for k in (2, 4, 8, 10, 16, 20) if k // 2 >= repeat * min(count, 2)]
    config = {"ue": {"hs-category": 36, "max-power": 33},
              "dpch": {"type": "f-dpch", "slot-format": 1},
              "link.0": {"frame-offset": 256 * offset}}
    for cell in range(count):
        config[f"cell.{cell}" if cell else "hsdpa"] = {
            "mimo": rng.random() < mimo, "power-offset": rng.randint(0, 20) / 2}
    config["hsdpa"].update({
        "cqi-cycle": rng.choice(cycles[:3]), "cqi-repeat": repeat,
        "ack-repeat": rng.choice((1, 1, 2, 3)), "harq-preamble": rng.random() < 0.4,
        "mimo-n": max(m - 1, 1), "mimo-m": m, "single-stream": mimo > 0 and rng.random() < 0.1,
        **{key: rng.randint(0, 10) for key in ("delta-ack", "delta-nack", "delta-cqi")}})
    return config


def _subframe(rng, config, count):
    row = {}
    for cell in range(count):
        if rng.random() < 0.6 / count ** 0.5:
            two = (config[f"cell.{cell}" if cell else "hsdpa"]["mimo"]
                   and not config["hsdpa"]["single-stream"] and rng.random() < 0.5)
            row[f"hs{cell or ''}"] = "+".join(rng.choices(("ack", "nack"), k=1 + two))
    if count > 1 and rng.random() < 0.2:
        sender = rng.choice((0, 0, rng.randrange(count)))
        row.pop(f"hs{sender or ''}", None)
        bits = rng.getrandbits(8) | rng.getrandbits(8) * rng.randrange(2)
        row.update(order_from=sender, order_cells=bits if bits & 2 else bits & ~1)
    return row


def _call(name, offset, counts, mimo, two_uplinks=False, dtx=False):
    rng = Random(f"{name} {offset}")
    count = rng.choice(counts)
    config = _config(rng, offset, count, rng.choice(mimo))
    if two_uplinks or dtx:
        config["edch"] = {"tti": 2, "reference": [(3, 4)]}
    if two_uplinks:
        config.update({"secondary-uplink": {}, "secondary-link.0": {"frame-offset": 256 * offset}})
    if dtx:
        config["dtx"] = {"cycle-1": 5, "cycle-2": 5, "burst-1": 5, "burst-2": 5,
                         "offset": rng.randrange(160)}
        config["hsdpa"].update({"cqi-cycle": rng.choice((10, 20)), "cqi-repeat": rng.randint(1, 2)})
    rows = [{} for _ in range(150)]
    for n in range(rng.randrange(3), len(rows), 3):
        if rng.random() < 0.6:
            rows[n] = _subframe(rng, config, count)
    rows[0].update({f"cpich_sinr{cell or ''}": rng.randint(-80, 20) / 4 for cell in range(count)})
    return Call(config, rows, power=-20, cfn=rng.choice((256, 4096)) - rng.randint(3, 7))


@pytest.mark.parametrize("slots", (12, 18))
def test_6a_1_orders_and_joint_feedback_at_every_frame_offset(slots, tmp_path):
    calls = (_call(slots, offset, (2, 2, 3, 3, 4, 5, 6, 7, 8), (0, 0, 0.5), slots == 18)
             for offset in range(150))
    check_all(calls, cells.predict, tmp_path, (
        f"order: after {slots} slots", "harq: cell no longer coded for", "cqi: second group",
        "cqi: cell no longer coded for", "scch: cell gone before part 2 is read", "HS-DPCCH2",
        *["secondary uplink"] * (slots == 18),
        *(f"{field}: index + {boost}" for field in ("harq", "cqi") for boost in range(3))))


@pytest.mark.parametrize("dtx", (False, True), ids=("continuous", "dtx"))
def test_6a_1_2_mimo_report_types_at_every_frame_offset(dtx, tmp_path):
    calls = (_call("mimo", offset, (1, 1, 1, 2, 4), (1,), dtx=dtx) for offset in range(150))
    check_all(calls, cells.predict, tmp_path, (
        "mimo: type A", "mimo: type B", "harq: index + 1",
        "mimo: due before the DTX offset" if dtx else "mimo: due at the CFN wrap"))
