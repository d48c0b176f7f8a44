# SPDX-License-Identifier: GPL-2.0-only
"""Random access against the model. The distances of TS 25.211 7.3 and 7.3A are recalled."""

from random import Random

from sparse import check_all, some
from ts25214 import rach
from ts25214.call import Call

PERIOD = 220    # rows; longer than any access here


def _config(rng):
    signatures, sub_channels = some(rng, range(16)), some(rng, range(12), rng.choice((2, 12)))
    beta = rng.choice(((15, rng.randint(1, 15)), (rng.randint(1, 15), 15)))
    return {
        "ue": {"max-power": rng.randint(0, 24), "min-power": rng.randint(-50, -20)},
        "prach": {"signatures": signatures, "sub-channels": sub_channels,
                  "aich-timing": rng.randrange(2), "ramp-step": rng.randint(1, 8),
                  "retrans-max": rng.randint(1, 5), "cpich-power": rng.randint(20, 40),
                  "ul-interference": rng.randint(-110, -95), "constant": rng.randint(-30, -15),
                  "pp-m": rng.randint(-5, 10), "tti": rng.choice((10, 20)),
                  "power-exit": rng.random() < 0.7,
                  "first-slots": rng.choice(("next-set", "next-8"))},
        "asc.1": {"signatures": some(rng, signatures), "sub-channels": some(rng, sub_channels)},
        "prach-tf.0": {"bits": 600, "beta-c": beta[0], "beta-d": beta[1]},
        "prach-tf.1": {"bits": rng.randint(100, 1200), "reference": 0, "pp-m": rng.randint(-5, 10)},
    }


def _start(rng):
    """A frame from which an access meets the SFN wrap, or any"""
    return rng.choice((rng.randrange(4096), 4095, 4095, 4094, 4093, 4092, 4091))


def _messages(seed):
    rng = Random(seed)
    config, rows = _config(rng), [{} for _ in range(3 * PERIOD)]
    for first in range(0, len(rows), PERIOD):
        n = first + rng.randrange(30)
        rows[n].update(rach=rng.randrange(2), rach_tf=rng.randrange(2),
                       rscp=rng.randint(-480, -200) / 4)
        if rng.random() < 0.8:
            rows[n + rng.randrange(50)]["aich"] = rng.choice(("ack", "ack", "ack", "nack"))
    return Call(config, rows, cfn=_start(rng), seed=seed)


def test_6_1_preambles_and_messages(tmp_path):
    check_all(map(_messages, range(200)), rach.predict, tmp_path, (
        "first slot: the earliest", "first slot: the latest", "first slot: from the set after",
        "preamble: before SFN 0, answered after", "message: across the SFN wrap",
        "power: raised to the minimum", "power: held at the maximum", "message: scaled",
        "rach-nack:aich", "rach-no-ack:ramp-limit", "rach-no-ack:retrans-max"))


def _common_edch(seed):
    rng = Random(seed)
    config, rows = _config(rng), [{} for _ in range(2 * PERIOD)]
    resources, signatures = rng.randint(1, 32), some(rng, range(8, 16))
    config["ue"] = {"max-power": 33, "min-power": -90}
    config["prach"]["signatures"], config["asc.1"]["signatures"] = [0, 3, 5], [3, 5]
    config["asc.1"]["edch-signatures"] = some(rng, signatures)
    config["dpch"] = {"slot-format": 1}
    config["edch"] = {"tti": rng.choice((2, 10)), "reference": [(3, 4)]}
    config["common-edch"] = common = {
        "resources": resources, "s-offsets": [rng.randrange(10) for _ in range(resources)],
        "pp-e": rng.randint(-5, 10), "dpcch-only": rng.randrange(4), "signatures": signatures,
        "sub-channels": some(rng, range(12)), "e-ai": rng.random() < 0.7, "fallback": True}
    config["asc.1"]["edch-sub-channels"] = some(rng, common["sub-channels"])
    for first in range(0, len(rows), PERIOD):
        n = first + rng.randrange(30)
        rows[n].update(rach=rng.randrange(2), rscp=rng.randint(-300, -260) / 4)
        if rng.random() < 0.15:
            rows[n].update(rach_kind="fallback", rach_tf=0)
        answer = rows[n + rng.randrange(10)]
        answer["aich"] = rng.choice(("ack", "nack"))
        if answer["aich"] == "nack":
            answer[rng.choice(("eai_plus", "eai_minus"))] = rng.choice((0, rng.randrange(16)))
        for slot in range(n, first + 150):
            rows[slot]["tpc0"] = (slot + (rng.random() < 0.1)) % 2
        for slot in range(n, first + 150, 3 * config["edch"]["tti"] // 2):
            rows[slot]["common_etfci"] = rng.randint(1, 5)
        rows[first + 200]["edch_release"] = 1
    return Call(config, rows, cfn=_start(rng), seed=seed)


def test_6_1a_start_of_a_common_edch(tmp_path):
    check_all(map(_common_edch, range(120)), rach.predict, tmp_path, (
        "rach-granted:aich", "rach-granted:e-aich", "rach-nack:aich", "rach-nack:e-aich",
        "rach-transmitted:aich", "resource: held across the SFN wrap",
        "resource: the first TTI with data", "resource: the last TTI without",
        *(f"resource: S_offset {offset}" for offset in range(10))))
