# SPDX-License-Identifier: GPL-2.0-only
"""Puts the procedures together into the trace that `utra-sim run` should print."""

from math import sqrt

from . import amplitudes, downlink, dpdch, dtx, harq
from .cqi import Reports
from .edch import Transmissions
from .gaps import Gaps
from .inner_loop import InnerLoop
from .modes import Modes
from .scch import Receiver
from .timing import SLOT, HsTiming, slots_under

EVENTS = {"dtx-on", "dtx-off", "order"}     # those that the model predicts


def _hs_amplitudes(call, timing, answers, reports):
    """5.1.2.5A: {slot: the largest A_hs in it, in fifteenths}"""
    config = call.hsdpa
    index = {"ACK": config.delta_ack, "NACK": config.delta_nack}
    fields = [(timing.dpcch(subframe), SLOT, index.get(message, max(index.values())))
              for subframe, (message, _) in answers.items()]
    fields += [(timing.dpcch(subframe) + SLOT, 2 * SLOT, config.delta_cqi) for subframe in reports]
    largest = {}
    for start, length, delta in fields:
        for slot in slots_under(start, length):
            largest[slot] = max(largest.get(slot, 0), amplitudes.HS[delta])
    return largest


class _Hsdpa:
    """The HSDPA columns by slot, and the slots that DTX silences."""

    def __init__(self, call, gaps, modes, edch):
        self.monitor, self.silent = set(), set()
        self.harq, self.cqi, self.a_hs = {}, {}, {}
        if not call.hsdpa:
            return
        timing = HsTiming(call.links[call.hsdpa.serving_link].frame_offset)
        receiver = Receiver(call, timing, gaps, modes)
        pattern = dtx.Pattern(call, modes, edch) if call.dtx else None
        answers = harq.fields(call, timing, gaps, receiver.accepted)
        reports = Reports(call, timing, gaps, modes, pattern, receiver.data)
        self.monitor = {timing.scch(subframe) // SLOT for subframe in receiver.monitored}
        self.harq = {timing.dpcch(subframe) // SLOT: message
                     for subframe, (message, _) in answers.items()}
        self.cqi = {timing.dpcch(subframe) // SLOT + 1: value
                    for subframe, value in reports.sent.items()}
        self.a_hs = _hs_amplitudes(call, timing, answers, reports.sent)
        if call.dtx:
            self.silent = dtx.silent_slots(call, modes, pattern, edch, timing, answers, reports)


def _sent_columns(loop, slot, gains, a_hs, edch):
    call, gaps, frame = loop.call, loop.gaps, slot // 15
    a_hs = a_hs / 15 * sqrt(gaps.pilot_ratio(frame)) if a_hs else 0
    a_ec = edch.a_ec if edch else 0
    others = 1 + gains.codes * (gains.beta_d / gains.beta_c) ** 2 + a_hs ** 2 + a_ec ** 2
    sent = loop.send(slot, others, edch)
    a_ed = sent.a_ed + (0, 0, 0)
    letter = ("", "A", "B")[gaps.slot_format(frame)]
    return {"dpcch": 1, "dpcch_dbm": sent.dpcch, "total_dbm": sent.total,
            "slot_format": f"{call.dpch.slot_format}{letter}",
            "beta_c": gains.beta_c, "beta_d": gains.beta_d, "dpdchs": gains.codes, "a_hs": a_hs,
            "a_ec": a_ec, "a_ed": a_ed[0] / 15, "a_ed2": a_ed[2] / 15,
            "edpdchs": sum(map(bool, a_ed)), "etfci": edch and edch.etfci,
            "edch_codes": edch and edch.codes, "tfc": gains.tfc}


def _dtx_events(call, modes):
    """{slot: the events of clause 6C in it}"""
    events = {}
    for slot in call.slots if call.dtx else ():
        if modes.dtx(slot) != modes.dtx(slot - 1):
            events[slot] = {"dtx-on" if modes.dtx(slot) else "dtx-off"}
    for slot in modes.orders_known:
        events.setdefault(slot, set()).add("order")
    return events


def predict(call):
    """Yields {column: value} for each row. None is an empty cell, and a range allows any of it."""
    gaps, modes = Gaps(call), Modes(call)
    edch = Transmissions(call, gaps)
    hsdpa = _Hsdpa(call, gaps, modes, edch)
    gains = dpdch.by_frame(call, gaps)
    loop = InnerLoop(call, gaps, modes, hsdpa.silent)
    commands = downlink.commands(call, gaps, modes, hsdpa.silent)
    events = _dtx_events(call, modes)
    for slot in call.slots:
        row = {"n": slot - call.first, "cfn": slot // 15 % 256, "slot": slot % 15,
               "gap": int(slot in gaps.uplink), "dl_gap": int(slot + 1 in gaps.downlink),
               "monitor": int(slot in hsdpa.monitor), "harq": hsdpa.harq.get(slot),
               "cqi": hsdpa.cqi.get(slot), "muted": 0, "event": events.get(slot, set())}
        if slot in commands:
            row.update(_sent_columns(loop, slot, gains[slot // 15], hsdpa.a_hs.get(slot, 0),
                                     edch.channels.get(slot)), **commands[slot])
        else:
            row.update(dpcch=0, dpcch_dbm=None, total_dbm=None)
            if slot >= call.tx_start:
                loop.skip(slot)
        yield row
