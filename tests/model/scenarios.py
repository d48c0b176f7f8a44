# SPDX-License-Identifier: GPL-2.0-only
"""Seeded random calls: valid configurations, and stimuli that suit them."""

import random

from ts25214 import amplitudes, cqi_tables, scch
from ts25214.call import Call
from ts25214.edch import CODE_SETS, Formats
from ts25214.gaps import Gaps
from ts25214.timing import HsTiming


def _related(a, b):
    return a % b == 0 or b % a == 0


class Scenario(random.Random):
    """Add features, each of which sets up its sections and its stimulus; then take call().

    Keyword arguments fix keys, with "_" for "-". The features go in the order
    of the methods, because a later one suits itself to the earlier ones.
    """

    def __init__(self, seed, slots=600):
        super().__init__(seed)
        self.config = {"ue": {}, "dpch": {"slot-format": self.randrange(6)}, "link.0": {}}
        self.rows = [{} for _ in range(slots)]
        self.cfn = self.choice((0, self.randrange(256), 255 - self.randrange(slots // 15) % 256))
        self.power = self.randint(-30, 0)

    def call(self):
        return Call(self.config, self.rows, self.power, self.cfn)

    def _set(self, section, **keys):
        self.config.setdefault(section, {}).update(
            {key.replace("_", "-"): value for key, value in keys.items() if value is not None})

    def _chance(self, probability):
        return self.random() < probability

    def _bursty(self, times, mean_run=8):
        """Some of `times`, in dense, thin and empty stretches"""
        density = self.choice((0, 0.3, 1))
        for time in times:
            if self._chance(1 / mean_run):
                density = self.choice((0, 0, 0, 0.15, 0.5, 1))
            if self._chance(density):
                yield time

    def links(self, count=None, kind=None, soft=None, **power):
        count = count or self.choice((1, 1, 2, 3, 4, 8))
        self._set("dpch", type=kind or self.choice(("dpch", "f-dpch")))
        sets = self.randint(1, 6)
        for link in range(count):
            self._set(f"link.{link}", frame_offset=256 * self.randrange(150),
                      set=self.randrange(sets), scrambling_code=link)
            if self.config["dpch"]["type"] == "f-dpch":
                self._set(f"link.{link}", f_dpch_format=self.choice((0, 9, self.randint(1, 8))))
        self._set("power", **{"algorithm": self.choice((1, 1, 2)), "step": self.randint(1, 2),
                              "reliability": self.choice((0.25, 1.5, 3, 8)), **power})
        self._tpc(count, self._chance(0.5) if soft is None else soft)
        return self

    def _tpc(self, count, soft):
        ups, missing = [0.5] * count, self.choice((0, 0, 0.02, 0.3))
        for row in self.rows:
            if self._chance(0.06):
                common = self.choice((0, 0.5, 0.9, 1, 1, 1) if count > 1 else (0, 0.3, 0.7, 1))
                ups = [common if self._chance(0.9) else self.random() for _ in ups]
            for link, up in enumerate(ups):
                if self._chance(missing):
                    continue
                bit = self._chance(up)
                if soft and self._chance(0.8):
                    row[f"llr{link}"] = self.choice((0.25, 0.5, 1.5, 2.75, 3, 9)) * (2 * bit - 1)
                else:
                    row[f"tpc{link}"] = int(bit)

    def limits(self):
        """A range so narrow that the power is often at one end"""
        top = self.randint(-5, 24)
        self._set("ue", max_power=top, min_power=min(0, top - self.randint(15, 40)),
                  power_class=self.choice((None, 3, "3bis", 4)))
        self.power = top - self.randint(3, 14)
        return self

    def open_loop(self):
        self.power = None
        self._set("dpch", power_offset=-2 * self.randint(40, 70), preamble=self.randrange(8))
        for n in (0, 30, 60, 61):
            self.rows[n]["rscp"] = self.randint(-11500, -6000) / 100
        return self

    def downlink(self):
        self._set("power", dpc_mode=self.randrange(2), sir_target=self.randint(0, 100) / 10)
        for row in self.rows:
            row["sir"] = round(self.config["power"]["sir-target"] + self.uniform(-4, 7), 2)
        return self

    def dpdch(self, computed=True, multi_code=True):
        channels = self.randint(1, 4)
        self._set("dpch", rate_matching=[self.choice((256, self.randint(1, 256)))
                                         for _ in range(channels)])
        numbers = self.sample(range(1024), self.randint(2, 12))
        signalled = numbers[:self.randint(1, 4)] if computed else numbers
        for number in numbers:
            # Square multiples of one size put many ratios exactly on a boundary.
            size = self.choice((1, 4, 9, 16, 25, 36, 100, 225)) * 40
            bits = self.choice(([size] * channels,
                                [self.randint(1, 3000) for _ in range(channels)]))
            self._set(f"tfc.{number}", bits=bits,
                      codes=self.choice((1, 1, 1, 2, 4, 6)) if multi_code else 1)
            if number in signalled:
                beta_c, beta_d = self.sample((15, self.randint(1, 15)), 2)
                self._set(f"tfc.{number}", beta_c=beta_c, beta_d=beta_d)
            else:
                self._set(f"tfc.{number}", reference=self.choice(signalled))
        if numbers[-1] not in signalled or not computed:
            self._set(f"tfc.{numbers[-1]}", bits=[0] * channels)
        for row in self.rows[::15]:
            if self._chance(0.6):
                row["tfc"] = self.choice(numbers)
        return self

    def gaps(self):
        """Never back to back: 5.1.2.3 does not say what follows such a pair."""
        while True:
            self._sequences()
            gaps = Gaps(self.call())
            if not any(gap.slots.start in gaps.after for gap in gaps.all):
                return self
            self.config = {name: keys for name, keys in self.config.items() if name[:3] != "gap"}

    def _sequences(self):
        for number in sorted(self.sample(range(6), self.choice((1, 1, 1, 2, 3, 6)))):
            self._gap_pattern(f"gap.{number}")
            self._set(f"gap.{number}", tgcfn=(self.cfn + self.randrange(12)) % 256,
                      direction=self.choice(("both", "both", "uplink", "downlink")),
                      tgprc=self.choice((0, 0, 1, 3)), rpp=self.randrange(2),
                      itp=self.randrange(2), frame_type=self.choice("ab"),
                      dl_method=self.choice(("sf/2", "scheduling")), active=self._chance(0.95),
                      delta_sir1=self.randint(0, 30) / 10, delta_sir_after1=self.randint(0, 3),
                      delta_sir2=self.choice((None, 1.2)),
                      delta_sir_after2=self.choice((None, 0.4)))

    def _gap_pattern(self, section):
        """No frame loses more than 7 slots, or has two gaps."""
        while True:
            start, distance = self.randrange(15), self.choice((None, self.randint(15, 60)))
            lengths = [self.choice((3, 4, 5, 7, 7, 10, 14, self.randint(1, 14))) for _ in "12"]
            gaps = [[slot // 15 for slot in range(first, first + length)] for first, length
                    in zip([start, start + distance] if distance else [start], lengths)]
            if (all(gap.count(frame) <= 7 for gap in gaps for frame in gap)
                    and (not distance or gaps[0][-1] < gaps[1][0])):
                break
        self._set(section, tgsn=start, tgl1=lengths[0], tgl2=lengths[1], tgd=distance,
                  tgpl=gaps[-1][-1] + self.randint(1, 6))

    def hsdpa(self, category=None, faults=True, **keys):
        category = category or self.choice((self.randint(1, 14), self.randint(1, 36)))
        cycle = self.choice((0, 2, 2, 4, 4, 8, 8, 10, 16, 20, 32, 40, 64, 80, 160))
        links = [int(name[5:]) for name in self.config if name.startswith("link.")]
        self._set("ue", hs_category=category)
        self._set("hsdpa", **{
            "cqi_cycle": cycle, "cqi_repeat": self.randint(1, min(4, cycle // 2 or 1)),
            "ack_repeat": self.choice((1, 1, 2, 3, 4)), "harq_preamble": self._chance(0.5),
            "delta_ack": self.randrange(11), "delta_nack": self.randrange(11),
            "delta_cqi": self.randrange(11), "power_offset": self.randint(-12, 26) / 2,
            "serving_link": self.choice(links), "scch_codes": (4, 5, 6, 7),
            "harq_processes": self.randint(4, 8), "any_scch": self._chance(0.3),
            "qam64": category in cqi_tables.QAM64_CATEGORIES and self._chance(0.6),
            "receiver_loss": self.randint(0, 40) / 10, **keys})
        self._hs_traffic(category, faults)
        return self

    def _hs_rows(self):
        """For each HS-SCCH subframe, the row in which to ask for it"""
        call = self.call()
        timing = HsTiming(call.links[call.hsdpa.serving_link].frame_offset)
        return self.rows[timing.scch(timing.first_scch_from(0)) // 10::3]

    def _hs_traffic(self, category, faults):
        level, decoding = self.uniform(-25, 5), self.choice((0, self.randrange(7)))
        for row in self.rows:
            level = min(max(level + self.uniform(-1, 1), -35), 15)
            row["cpich_sinr"] = round(level, 2)
        for row in self._bursty(self._hs_rows(), 12):
            row.update(hs=self.choice(("ack", "ack", "nack")), crc_delay=decoding)
            if faults and self._chance(0.25):
                row.update(self.choice((
                    {"hs_codes": self.randint(min(scch.max_codes(category), 14), 15)},
                    {"hs_modulation": "16qam"}, {"scch_channel": self.randrange(4)},
                    {"hs_process": self.randrange(8)}, {"scch_crc": "bad"})))

    def edch(self, tti=None):
        self._set("edch", tti=tti or self.choice((2, 10)), table=self.randrange(2),
                  delta_ec=self.randrange(9), puncture_limit=self.randint(11, 25) * 4 / 100,
                  max_codes=self.choice(list(CODE_SETS)[3:] + list(CODE_SETS)[7:] * 2),
                  harq_offset=self.choice((0, 0, self.randrange(7))),
                  boost_etfci=self.choice((None, self.randrange(90))),
                  delta_t2tp=self.randrange(7),
                  min_gain=self.choice((8, 8, 11, 15, 21, 30, 42, 60, 84)))
        formats = Formats(self.call())
        usable = [etfci for etfci in range(128) if formats.usable(etfci)]
        references = sorted(self.sample(usable, self.randint(1, min(8, len(usable)))))
        indices = [self.randrange(len(formats.table(etfci))) for etfci in references]
        if self._chance(0.7):
            indices = sorted(min(index, len(amplitudes.ED) - 1) for index in indices)
        self._set("edch", reference=list(zip(references, indices)),
                  interpolation=len(references) > 1 and self._chance(0.5))
        self._edch_traffic(formats.tti_slots, usable + references * 4)
        return self

    def _edch_traffic(self, tti_slots, etfcis):
        call, blocks = self.call(), {}
        gaps, round_trip = Gaps(call), 60 if tti_slots == 15 else 24
        start = call.data_start - call.first + tti_slots
        for n in self._bursty(range(start, len(self.rows), tti_slots), 6 if tti_slots > 3 else 15):
            block = {"etfci": self.choice(etfcis)}
            if self._chance(0.3):
                block["harq_offset"] = self.randrange(7)
            if n - round_trip in blocks and self._chance(0.6):
                block = {**blocks[n - round_trip], "retx": 1}
            self.rows[n].update(block)
            if tti_slots == 15 or not gaps.hits_uplink(10 * (call.first + n), 30):
                blocks[n] = block

    def dtx(self, orders=True, **keys):
        long_tti = self.config["edch"]["tti"] == 10
        cqi_cycle = self.config["hsdpa"]["cqi-cycle"] // 2 or 1
        cycle_1, cycle_2 = self.choice([
            (short, long) for short in (1, 4, 5, 8, 10, 16, 20)
            for long in (4, 5, 8, 10, 16, 20, 32, 40, 64, 80, 128, 160)
            if long % short == 0 and _related(long, cqi_cycle)
            and not (long_tti and (long % 5 or short in (4, 8, 16)))])
        inactivity = self.choice((1, 4, 4, 8, 8, 16, 32))
        long_allowed = inactivity >= (4 if long_tti else 8)
        self._set("dpch", slot_format=self.choice((1, 4)))
        self._set("dtx", **{
            "cycle_1": cycle_1, "cycle_2": cycle_2, "inactivity": inactivity,
            "burst_1": self.choice([n for n in (1, 1, 2, 5) if n <= cycle_1]),
            "burst_2": self.choice([n for n in (1, 1, 2, 5) if n <= cycle_2]),
            "short_preamble": self.randint(2, 4),
            "long_preamble": self.choice((2, 3, 4, 15, 15)) if long_allowed else 2,
            "cqi_timer": self.choice((0, 1, 2, 4, 8, 16, 32, "infinity")),
            "offset": self.randrange(0, 160, 5 if long_tti else 1),
            "enabling_delay": self.choice((0, 0, 1, 2, 4, 8)),
            "hs_window": self.choice(("subframe", "field")), "cycle_2_wait": self._chance(0.3),
            "gap_tpc": self._chance(0.5), **keys})
        if self._chance(0.7):
            self._set("drx", inactivity=self.choice((0, 1, 2, 4, 8, 32)), cycle=self.choice(
                [n for n in (4, 5, 8, 10, 16, 20)
                 if _related(n, cycle_1) and not (long_tti and n % 5)]))
        for row in self._hs_rows() if orders else ():
            if "hs" not in row and self._chance(0.08):
                row["order"] = self.choice(("none", "dtx", "drx", "dtx+drx", "dtx+drx"))
        return self


def mixed(seed, slots=600):
    """Any features that may go together, near the power limits more often than not"""
    scenario = Scenario(seed, slots)
    cpc = scenario.random() < 0.4
    scenario.links(kind="f-dpch" if cpc else None).downlink()
    if scenario.random() < 0.7:
        scenario.limits()
    if scenario.random() < 0.15:
        scenario.open_loop()
    if not cpc and scenario.config["dpch"]["type"] == "dpch":
        scenario.dpdch(multi_code=False)
    if scenario.random() < 0.7:
        scenario.gaps()
    scenario.hsdpa().edch()
    return scenario.dtx() if cpc else scenario
