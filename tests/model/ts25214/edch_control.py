# SPDX-License-Identifier: GPL-2.0-only
"""E-HICH, E-RGCH and E-AGCH: detection (6B.1, 6B.2) and the TTI that each is for (6B.3).

Each cell has its own time, in chips from its SFN 0, and the uplink frame associated with its
SFN i has CFN i. Frames run on through the wrap, and a TTI is named by its first subframe.
"""

from collections import defaultdict
from math import sqrt

from .chips import FRAME, SUBFRAME, SYMBOL, T0, Rows
from .prediction import Prediction
from .timing import ceil_div

LEAD = {2: 5, 10: 8}    # slots before a TTI at which the MAC has its results
PROCESSES = {2: 8, 10: 4}


def offset(channel, tti, t):
    """TS 25.211 7.10 to 7.12: the start of a channel's frame after the P-CCPCH's"""
    if channel in ("hich", "serving rgch"):
        return 5120 + 7680 * ((t + (50 if tti == 2 else -70)) // 30)
    return 5120


def associated(channel, tti, t, i, j):
    """6B.3: the uplink (frame, subframe) for subframe j of frame i, at a frame offset of 256 t"""
    if channel == "serving rgch":
        return i + 1, j
    if tti == 10:
        return i + {"hich": -3, "rgch": 1 + ceil_div(160 - t, 150),
                    "agch": 1 + ceil_div(100 - t, 150)}[channel], 0
    if channel == "hich":
        return i - (1 - j // 3), (j + 2) % 5
    if channel == "rgch":
        s, subframe = divmod(ceil_div(160 - t, 30), 5)
        return i + 1 + s, subframe
    s, subframe = divmod(ceil_div(30 * j + 100 - t, 30), 5)
    return i + s, subframe


def _on_air(call, link, channel, column):
    """(row in which it starts, its TTI, what was sent) of each frame or subframe of a channel"""
    tti, tau = call.edch.tti, call.links[link].frame_offset
    rows, before = Rows(FRAME * call.cfn + tau + T0), -1
    for i in range(call.cfn - 2, call.cfn + len(call.rows) // 15 + 2):
        for j in range(5 if tti == 2 and channel != "rgch" else 1):
            row = rows.during(FRAME * i + offset(channel, tti, tau // SYMBOL) + SUBFRAME * j)
            if 0 <= row < len(call.rows):
                sent = [cells[column] for cells in call.rows[before + 1:row + 1] if column in cells]
                frame, subframe = associated(channel, tti, tau // SYMBOL, i, j)
                yield row, 5 * frame + subframe, sent[-1] if sent else None
                before = row


def _decision(values, threshold):
    """+1, -1, or 0 if the soft values together are not reliable"""
    values = [value for value in values if value]
    if not values or abs(sum(values)) < sqrt(len(values)) * threshold:
        return 0
    return 1 if sum(values) > 0 else -1


class _Receiver:
    def __init__(self, call):
        self.call, self.edch, self.links = call, call.edch, call.sections("link")
        self.serving = self.links[self.edch.serving_link]
        self.out = Prediction("agch", "edch_listen hich rgch event_tti", "e-hich e-rgch e-agch")

    def listen(self, link, channel, wanted=None):
        """{TTI: what was sent} of the frames or subframes that are monitored"""
        column = channel if channel == "agch" else f"{channel[-4:]}{link}"
        heard = {}
        for row, tti, sent in _on_air(self.call, link, channel, column):
            if wanted is None or tti in wanted:
                self.out.add(row, edch_listen=column)
                heard[tti] = sent
        return heard

    def row_for(self, tti):
        return 3 * tti - self.call.first - LEAD[self.edch.tti]

    def indicate(self, row, event, tti):
        self.out.add(row, event=event, event_tti=tti % 1280)
        if row < len(self.call.rows):
            self.call.note(event)
            self.call.note(f"{event.split(':')[0]} across the CFN wrap",
                           (self.call.first + row) // 3 // 1280 != tti // 1280)

    def answers(self):
        sent = {slot // 3 for slot, _ in self.call.cells("etfci")}
        heard, sets = {}, defaultdict(list)
        for number, link in self.links.items():
            heard[number] = self.listen(number, "hich", sent)
            sets[link["set"]].append(number)
        for tti in sent:
            acks = [number for name, members in sets.items() for number in members
                    if _decision([heard[member].get(tti) for member in members],
                                 self.threshold(name == self.serving["set"])) > 0]
            row = self.row_for(tti + PROCESSES[self.edch.tti] * self.edch.tti // 2)
            for word in [f"ack{number}" for number in acks] or ["nack"]:
                self.out.add(row, hich=word)
            self.indicate(row, "e-hich:" + ("serving-ack" if self.edch.serving_link in acks else
                                            "non-serving-ack" if acks else "harq-nack"), tti)

    def threshold(self, serving):
        return self.edch.serving_threshold if serving else self.edch.non_serving_threshold

    def relative_grants(self):
        serving, overloaded = defaultdict(list), set()
        for number, link in self.links.items():
            if link["rg-combination"] == self.serving["rg-combination"]:
                for tti, value in self.listen(number, "serving rgch").items():
                    serving[tti].append(value)
                continue
            for tti, value in self.listen(number, "rgch").items():
                if _decision([value], self.threshold(False)) < 0:
                    self.out.add(self.row_for(tti), rgch=f"down{number}")
                    overloaded.add(tti)
        for tti in overloaded:
            self.indicate(self.row_for(tti), "e-rgch:non-serving-down", tti)
        for tti, values in serving.items():
            grant = ("hold", "up", "down")[_decision(values, self.threshold(True))]
            self.out.add(self.row_for(tti), rgch=grant)
            if grant != "hold":
                self.indicate(self.row_for(tti), "e-rgch:serving-" + grant, tti)

    def absolute_grants(self):
        for tti, grant in self.listen(self.edch.serving_link, "agch").items():
            if grant is not None:
                self.out.put(self.row_for(tti), agch=grant)
                identity = "secondary" if grant & 64 else "primary"
                self.indicate(self.row_for(tti), f"e-agch:{identity}-e-rnti", tti)


def predict(call, _drawn):
    """For a call with no gaps and no DRX, in which every link has both channels"""
    receiver = _Receiver(call)
    receiver.answers()
    receiver.relative_grants()
    receiver.absolute_grants()
    return receiver.out
