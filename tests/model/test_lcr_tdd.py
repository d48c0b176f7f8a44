# SPDX-License-Identifier: GPL-2.0-only
"""1.28 Mcps TDD against the model. SFN' mod M = 0 and the FPACH's fields are recalled."""

from random import Random

from sparse import check_all, some
from ts25214.call import Call
from ts25224 import access, ul_sync

PERIOD = 70     # sub-frames; longer than any access here


def _access_config(rng):
    codes, sub_channels = rng.sample(range(8), 8), rng.choice((1, 2, 4, 8))
    split = rng.randint(2, 6)
    config = {
        "ue": {"mode": "lcr-tdd", "max-power": rng.randint(10, 24)},
        "tdd-cell": {"pccpch-power": rng.randint(20, 40)},
        "sync-ul": {"signatures": sorted(codes[:split]),
                    "e-rucch-signatures": sorted(codes[split:]), "sub-channels": sub_channels,
                    "prx-des": rng.randint(-115, -90), "ramp-step": rng.randint(0, 3),
                    "max-transmissions": rng.choice((1, 2, 4, 4)), "wait": rng.randint(1, 4),
                    "shift": rng.choice((0, rng.randrange(128))), "advance": rng.randrange(8192),
                    "fpach-timeslot": rng.choice((0, 0, 4, 6)), "message-ramp": rng.random() < 0.5},
        "tdd-asc.0": {"codes": list(range(min(split, 8 - split))),
                      "sub-channels": list(range(sub_channels))},
        "tdd-asc.1": {"codes": some(rng, range(2)), "sub-channels": some(rng, range(sub_channels))}}
    for fpach in range(rng.randint(1, 4)):
        length = rng.choice((1, 2, 4))
        config[f"fpach.{fpach}"] = {"length": length, "prachs": rng.randint(1, length)}
    return config


def _accesses(seed):
    rng = Random(seed)
    config, rows = _access_config(rng), [{} for _ in range(3 * PERIOD)]
    for row in rows:
        row["rscp"] = rng.randint(-360, -240) / 4
        if rng.random() < 0.5:
            row.update(fpach_now=1, fpach_power=rng.randint(-240, -180) / 2,
                       fpach_position=rng.choice((2047, 2048, rng.randrange(8192),
                                                  rng.randrange(2048))))
            if rng.random() < 0.3:
                row[rng.choice(("fpach_number", "fpach_signature", "fpach_relative"))] = (
                    rng.randrange(4))
    for first in range(0, len(rows), PERIOD):
        rows[first + rng.randrange(4)][rng.choice(("rach", "e_rucch"))] = rng.randrange(2)
    return Call(config, rows, cfn=4096 - rng.randint(1, 4), seed=seed)


def test_5_6_3_random_access_and_its_timing_across_the_wrap(tmp_path):
    check_all(map(_accesses, range(150)), access.predict, tmp_path, (
        "signature: at once", "fpach: not read", "fpach: for another terminal", "no answer",
        "fpach: position too long", "fpach: across the wrap", "message: across the wrap",
        "message: rach", "message: e-rucch",
        *(f"message: {length} sub-frames, acknowledged in an {parity}"
          for length in (1, 2, 4) for parity in ("even", "odd"))))


def _shifts(k, m):
    rng = Random(8 * k + m)
    channels, carriers = range(rng.randint(1, 4)), range(rng.randint(1, 3))
    config = {"ue": {"mode": "lcr-tdd"}, "ul-sync": {"step": k, "frequency": m},
              "hs-control": {"sync-step": rng.randint(1, 8)},
              **{f"hs-carrier.{carrier}": {"scchs": 1} for carrier in carriers}}
    for channel in channels:
        config[f"ul-channel.{channel}"] = {
            "type": rng.choice(("dpch", "pusch", "e-puch")) if channel else "dpch",
            "cctrch": channel, "timeslot": rng.randint(1, 3)}
    rows, words = [], ("up", "up", "down", "down", "hold")
    for _ in range(120):
        row = {f"ss{channel}": rng.choice(words) for channel in channels if rng.random() < 0.7}
        if rng.random() < 0.4:
            row.update({f"hs{carrier}": "ack" for carrier in some(rng, carriers)},
                       hs_ss=rng.choice(words))
        rows.append(row)
    return Call(config, rows, power=-10, cfn=4096 - rng.randint(10, 40))


def test_5_2_4_synchronisation_shifts_for_every_k_and_m_across_the_wrap(tmp_path):
    check_all((_shifts(k, m) for k in range(1, 9) for m in range(1, 9)), ul_sync.predict, tmp_path,
              ("advanced", "delayed", "held", "short window at the wrap", "HS-SICH"))
