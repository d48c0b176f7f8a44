# SPDX-License-Identifier: GPL-2.0-only
"""No input takes the total power over the limit, or has anything sent in an uplink gap.

The stimuli here obey no rule that the stimulus file does not impose. The total
is worked out afresh from the DPCCH power and the amplitudes.
"""

from math import log10

from compare import play
from scenarios import mixed
from ts25214 import limits
from ts25214.gaps import Gaps


def unruly(seed):
    scenario = mixed(seed, 1500).limits()
    if scenario.random() < 0.2:
        scenario.power = 33
    for n, row in enumerate(scenario.rows):
        if n // 100 % 3:
            for link in range(8):
                row.pop(f"llr{link}", None)
                row[f"tpc{link}"] = 1
        if n % 3 == 0 and scenario.random() < 0.3:
            row.update(etfci=scenario.randrange(128), harq_offset=scenario.randrange(7),
                       retx=scenario.randrange(2))
        if "order" not in row and scenario.random() < 0.1:
            row["hs"] = scenario.choice(("ack", "nack"))
        if scenario.random() < 0.02:
            row.update(tfc=scenario.randrange(1024), rscp=scenario.randint(-150, 0))
        if scenario.random() < 0.003:
            row["tpc_error"] = scenario.choice((0, 0, 50))
    return scenario.call()


def total_of(row):
    number = {name: float(row[name]) for name in (
        "dpcch_dbm", "beta_c", "beta_d", "dpdchs", "a_hs", "a_ec", "a_ed", "a_ed2", "edpdchs")}
    return number["dpcch_dbm"] + 10 * log10(
        1 + number["dpdchs"] * (number["beta_d"] / number["beta_c"]) ** 2
        + number["a_hs"] ** 2 + number["a_ec"] ** 2
        + min(number["edpdchs"], 2) * number["a_ed"] ** 2 + 2 * number["a_ed2"] ** 2)


def test_never_over_the_limit_and_never_in_a_gap(tmp_path):
    at_limit = in_gap = 0
    for seed in range(1000, 1100):
        call = unruly(seed)
        gaps, limit = Gaps(call).uplink, limits.maximum(call)
        for slot, row in zip(call.slots, play(call, tmp_path), strict=True):
            if slot in gaps:
                in_gap += 1
                assert (row["dpcch"], row["harq"], row["cqi"]) == ("0", "", ""), (seed, row)
            elif row["dpcch"] == "1":
                at_limit += float(row["total_dbm"]) == limit
                assert float(row["total_dbm"]) <= limit, (seed, row)
                assert total_of(row) <= limit + 0.006, (seed, row)      # printed to 0.01 dB
    assert at_limit > 10000 and in_gap > 5000
