# SPDX-License-Identifier: GPL-2.0-only
"""E-DCH control against the model. Most of the formulas of 6B.3 are recalled."""

from random import Random

import pytest
from sparse import check_all
from ts25214 import edch_control
from ts25214.call import Call


def _call(tti, offset):
    """The serving cell and one outside its sets each take every frame offset, around CFN 0."""
    rng = Random(1000 * tti + offset)
    serving, other, *rest = rng.sample(range(8), rng.randint(2, 4))
    places = {serving: (offset, 0, 0), other: ((7 * offset + 3) % 150, 1, 1)}
    for link in rest:
        radio_link_set = rng.randrange(3)
        alike = rng.choice(list(places.values()))[0] + 30 * rng.randrange(5)
        places[link] = (rng.choice((rng.randrange(150), alike % 150)), radio_link_set,
                        radio_link_set or rng.choice((0, 3)))
    config = {f"link.{link}": {"frame-offset": 256 * t, "set": radio_link_set,
                               "rg-combination": combination, "scrambling-code": link,
                               "e-hich-signature": 1, "e-rgch-signature": 2}
              for link, (t, radio_link_set, combination) in places.items()}
    config["edch"] = {"tti": tti, "reference": [(3, 4)], "serving-link": serving,
                      "primary-e-rnti": 1, "secondary-e-rnti": 2, "indications": "all",
                      "serving-threshold": rng.randint(4, 16) / 4,
                      "non-serving-threshold": rng.randint(4, 16) / 4}
    rows, slots = [{} for _ in range(135 if tti == 2 else 210)], 3 * tti // 2
    for n in range(15, len(rows), slots):
        if rng.random() < 0.8:
            rows[n]["etfci"] = 3
    for column in [f"{channel}{link}" for channel in ("hich", "rgch") for link in places]:
        for n in range(rng.randrange(slots), len(rows), slots):
            rows[n][column] = rng.randint(-24, 24) / 4
    for n in range(rng.randrange(slots), len(rows), slots):
        if rng.random() < 0.7:
            rows[n]["agch"] = rng.randrange(128)
    return Call(config, rows, power=-20, cfn=rng.choice((256, 4096)) - len(rows) // 30 - 1)


@pytest.mark.parametrize("tti", (2, 10))
def test_6b_detection_and_timing_at_every_frame_offset(tti, tmp_path):
    check_all((_call(tti, offset) for offset in range(150)), edch_control.predict, tmp_path, (
        "e-hich:serving-ack", "e-hich:non-serving-ack", "e-hich:harq-nack", "e-rgch:serving-up",
        "e-rgch:serving-down", "e-rgch:non-serving-down", "e-agch:primary-e-rnti",
        "e-agch:secondary-e-rnti", "e-hich across the CFN wrap", "e-rgch across the CFN wrap",
        "e-agch across the CFN wrap"))
