# SPDX-License-Identifier: GPL-2.0-only
"""What the model is given: a configuration, a stimulus and where to start."""

from collections import Counter
from types import SimpleNamespace

DEFAULTS = {
    "ue": {"max-power": 24, "min-power": -50, "power-class": None, "hs-category": 10},
    "dpch": {"type": "dpch", "slot-format": 0, "power-offset": -102, "preamble": 0,
             "rate-matching": (), "doff": 0},
    "link": {"frame-offset": 0, "set": 0, "f-dpch-format": 0},
    "power": {"algorithm": 1, "step": 1, "reliability": 3, "dpc-mode": 0, "sir-target": 6},
    "tfc": {"bits": None, "codes": 1, "reference": None},
    "hsdpa": {"cqi-cycle": 2, "cqi-repeat": 1, "ack-repeat": 1, "harq-preamble": False,
              "delta-ack": 5, "delta-nack": 5, "delta-cqi": 5, "power-offset": 6,
              "serving-link": 0, "scch-codes": (4,), "harq-processes": 8, "qam64": False,
              "any-scch": False, "receiver-loss": 2, "mimo": False, "mimo-n": 1, "mimo-m": 1,
              "single-stream": False},
    "edch": {"tti": 10, "table": 0, "delta-ec": 5, "max-codes": "2xsf4", "puncture-limit": 0.84,
             "harq-offset": 0, "interpolation": False, "boost-etfci": None, "delta-t2tp": 0,
             "min-gain": 8},
    "dtx": {"burst-1": 1, "burst-2": 1, "inactivity": 8, "short-preamble": 2, "long-preamble": 2,
            "cqi-timer": 32, "offset": 0, "enabling-delay": 0, "hs-window": "subframe",
            "cycle-2-wait": False, "gap-tpc": False},
    "drx": {"inactivity": 0},
    "gap": {"direction": "both", "tgcfn": 0, "tgl2": None, "tgd": None, "tgprc": 0, "rpp": 0,
            "itp": 0, "frame-type": "a", "dl-method": "sf/2", "delta-sir1": 0,
            "delta-sir-after1": 0, "delta-sir2": None, "delta-sir-after2": None, "active": True},
}


def _section(kind, keys):
    values = {**DEFAULTS[kind], **keys}
    return SimpleNamespace(**{key.replace("-", "_"): value for key, value in values.items()})


class Call:
    """One run. `config` is {section: {key: value}} and `rows` a list of {column: value}.

    With `power` the call is already up. `reached` counts the rules that the run
    exercised, and `close_calls` holds the slots in which a decision hung on
    less than the resolution of a fixed-point implementation. `seed` is for the
    terminal's random choices.
    """

    def __init__(self, config, rows, power=None, cfn=0, seed=0):
        self.config, self.rows, self.start_power, self.cfn = config, rows, power, cfn
        self.first, self.seed = 15 * cfn, seed
        self.slots = range(self.first, self.first + len(rows))
        self.ue, self.dpch, self.power = (
            _section(kind, config.get(kind, {})) for kind in ("ue", "dpch", "power"))
        self.hsdpa, self.edch, self.dtx, self.drx = (
            _section(kind, config[kind]) if kind in config else None
            for kind in ("hsdpa", "edch", "dtx", "drx"))
        self.links, self.tfcs, self.sequences = map(self._numbered, ("link", "tfc", "gap"))
        self.reached = Counter()
        self.close_calls = set()

        # 4.3.1.2 and 4.3.2.3: 40 ms of good quality, then the power control preamble
        self.tx_start = self.data_start = self.first
        if power is None:
            self.tx_start += 60
            self.data_start = self.tx_start + 15 * self.dpch.preamble

    def _numbered(self, kind):
        return {number: _section(kind, keys) for number, keys in self.sections(kind).items()}

    def row(self, slot):
        return self.rows[slot - self.first]

    def cells(self, column):
        """(slot, row) of the rows that have this column."""
        return [(slot, row) for slot, row in zip(self.slots, self.rows) if column in row]

    def level(self, column):
        """{slot: value} of a column that keeps its last value; None before the first."""
        levels, value = {}, None
        for slot, row in zip(self.slots, self.rows):
            levels[slot] = value = row.get(column, value)
        return levels

    def sections(self, kind):
        """{number: keys} of the sections `kind.0`, `kind.1` and so on, with no defaults"""
        return {int(name.split(".")[1]): keys
                for name, keys in self.config.items() if name.startswith(kind + ".")}

    def note(self, rule, reached=True):
        if reached:
            self.reached[rule] += 1
