# SPDX-License-Identifier: GPL-2.0-only
"""Random access (6.1) and the start of a common E-DCH (6.1A), with the timing of TS 25.211 7.3.

Access slots are numbered on from SFN 0, and times are chips from there.
"""

from fractions import Fraction
from itertools import count
from math import log10

from .chips import FRAME, SLOT, SUBFRAME, SYMBOL, T0, Rows
from .prediction import ANYTHING, Prediction

ACCESS_SLOT = 5120
PREAMBLE = INDICATOR = 4096
TAU_PA = (7680, 12800)      # by the AICH timing
TAU_PM = (15360, 20480)     # also the least distance between preambles


def gain_factors(formats, number):
    """(beta_c, beta_d) in fifteenths, by 5.1.1.2 and 5.1.2.5"""
    own = formats[number]
    if "reference" not in own:
        return own["beta-c"], own["beta-d"]
    reference = formats[own["reference"]]
    square = (Fraction(reference["beta-d"], reference["beta-c"]) ** 2
              * Fraction(own["bits"], reference["bits"]))
    if square > 1:
        return max((n for n in range(1, 16) if n * n * square <= 225), default=1), 15
    return 15, min(n for n in range(1, 16) if n * n >= 225 * square)


class _Terminal:
    def __init__(self, call, drawn):
        self.call, self.drawn, self.rows = call, drawn, Rows(FRAME * call.cfn)
        self.prach, self.common = call.config["prach"], call.config.get("common-edch")
        self.tau_pa, self.tau_pm = (tau[self.prach["aich-timing"]] for tau in (TAU_PA, TAU_PM))
        self.answers = [n for n, row in enumerate(call.rows) if "aich" in row]
        self.out = Prediction(
            "preamble_dbm signature access_slot access_sfn message_dbm message_slot total_dbm "
            "beta_c beta_d resource resource_offset resource_tti dpcch_dbm etfci",
            events="rach-transmitted rach-granted rach-nack rach-no-ack rach-aborted")

    def uplink_start(self, access_slot):
        return ACCESS_SLOT * access_slot - self.tau_pa

    def access_slots_from(self, time):
        return count(-(-(time + self.tau_pa) // ACCESS_SLOT))

    def first_choice(self, row, sub_channels):
        """Step 1: the access slots among which the first is drawn"""
        slots = self.access_slots_from(self.rows.start(row))
        if self.prach["first-slots"] == "next-8":
            first, length = next(slots), 8
        else:
            first = next(slot for slot in slots if slot % 15 in (0, 8))
            length = 7 if first % 15 else 8
        available = [slot for slot in range(first, first + 15) if slot % 12 in sub_channels]
        near = [slot for slot in available if slot < first + length]
        self.call.note("first slot: from the set after", not near)
        return near or available

    def share(self, request, key):
        """The signatures or sub-channels of a request's class"""
        asc = self.call.sections("asc").get(request["rach"], {})
        if self.common and "rach_kind" not in request:
            return asc.get("edch-" + key, self.common[key])
        return asc.get(key, self.prach[key])

    def preamble(self, choice, signatures, power):
        slots = {self.rows.during(self.uplink_start(slot)): slot for slot in choice}
        row, signature = self.drawn("signature", dict.fromkeys(slots, signatures))
        slot = slots[row]
        self.call.note("first slot: the earliest", len(choice) > 1 and slot == choice[0])
        self.call.note("first slot: the latest", len(choice) > 1 and slot == choice[-1])
        self.call.note("preamble: before SFN 0, answered after",
                       self.uplink_start(slot) < 4096 * FRAME <= ACCESS_SLOT * slot)
        self.out.put(row, preamble_dbm=power, signature=signature, access_slot=slot % 15,
                     access_sfn=ACCESS_SLOT * slot // FRAME % 4096)
        for during in range(row, self.rows.during(self.uplink_start(slot) + PREAMBLE) + 1):
            self.out.put(during, total_dbm=ANYTHING)
        due = [n for n in self.answers if n <= row]
        del self.answers[:len(due)]
        return slot, signature, self.call.rows[due[-1]] if due else {}

    def access(self, row, request):
        """Steps 1 to 7"""
        prach, ue = self.prach, self.call.ue
        sub_channels = self.share(request, "sub-channels")
        choice = self.first_choice(row, sub_channels)
        initial = (prach["cpich-power"] - request["rscp"] + prach["ul-interference"]
                   + prach["constant"])
        self.call.note("power: raised to the minimum", initial < ue.min_power)
        commanded = float(max(initial, ue.min_power))
        for _ in range(prach["retrans-max"]):
            power = min(commanded, float(ue.max_power))
            self.call.note("power: held at the maximum", power < commanded)
            slot, signature, answer = self.preamble(choice, self.share(request, "signatures"),
                                                    power)
            known = self.rows.report_after(ACCESS_SLOT * slot + INDICATOR)
            if answer and self.common and "rach_kind" not in request:
                return self.indicated(slot, known, signature, answer, power)
            if answer.get("aich") == "ack":
                return self.message(self.uplink_start(slot) + self.tau_pm, request, power)
            if answer:
                return self.end(known, "rach-nack:aich")
            commanded += prach["ramp-step"]
            if prach["power-exit"] and commanded >= ue.max_power + 6:
                return self.end(known, "rach-no-ack:ramp-limit")
            later = self.access_slots_from(self.uplink_start(slot) + self.tau_pm)
            choice = [next(slot for slot in later if slot % 12 in sub_channels)]
        return self.end(known, "rach-no-ack:retrans-max")

    def end(self, row, event):
        self.call.note(event)
        self.out.add(row, event=event)

    def message(self, start, request, preamble):
        """Steps 8 and 9"""
        formats, number = self.call.sections("prach-tf"), request["rach_tf"]
        beta_c, beta_d = gain_factors(formats, number)
        control = preamble + formats[number].get("pp-m", self.prach["pp-m"])
        total = control + 10 * log10(1 + (beta_d / beta_c) ** 2)
        excess = max(total - self.call.ue.max_power, 0)
        self.call.note("message: scaled", excess)
        first, slots = self.rows.during(start), FRAME * self.prach["tti"] // 10 // SLOT
        self.call.note("message: across the SFN wrap", start < 4096 * FRAME < start + SLOT * slots)
        for slot in range(slots):
            self.out.put(first + slot, message_dbm=control - excess, total_dbm=total - excess,
                         beta_c=beta_c, beta_d=beta_d, message_slot=slot)
        self.end(first + slots, "rach-transmitted:aich")

    def indicated(self, slot, known, signature, answer, preamble):
        """6.1A steps 7 and 8, and TS 25.211 5.3.3.7"""
        common, step, cause = self.common, 0, "aich"
        if answer["aich"] == "nack":
            if common["e-ai"]:
                cause = "e-aich"
                step = (2 * answer["eai_minus"] + 1 if "eai_minus" in answer
                        else 2 * answer["eai_plus"])
            if not step:
                return self.end(known, "rach-nack:" + cause)
        resource = (common["signatures"].index(signature) + step) % common["resources"]
        f_dpch = ACCESS_SLOT * slot + 10240 + SYMBOL * common["s-offsets"][resource]
        self.call.note(f"resource: S_offset {common['s-offsets'][resource]}")
        self.out.put(known, resource=resource, resource_offset=f_dpch % FRAME,
                     resource_tti=self.call.edch.tti)
        self.end(known, "rach-granted:" + cause)
        return self.hold(self.rows.during(f_dpch + T0), preamble + common["pp-e"])

    def hold(self, first, power):
        """Steps 9 and 10, away from the power limits, until the MAC releases the resource"""
        rows, tti = self.call.rows, SUBFRAME * self.call.edch.tti // 2 // SLOT
        last = next(n for n in count(first) if "edch_release" in rows[n])
        self.call.note("resource: held across the SFN wrap",
                       self.rows.start(first) < 4096 * FRAME < self.rows.start(last))
        for n in range(first, last):
            if n > first and "tpc0" in rows[n]:
                power += 1 if rows[n]["tpc0"] else -1
            self.out.put(n, dpcch_dbm=power, total_dbm=ANYTHING, beta_c=15, beta_d=0)
        for n in range(first, last):
            if "common_etfci" in rows[n]:
                number = -((first - n) // tti)
                self.call.note("resource: the first TTI with data",
                               number == self.common["dpcch-only"])
                self.call.note("resource: the last TTI without",
                               number == self.common["dpcch-only"] - 1)
                if number >= self.common["dpcch-only"]:
                    for slot in range(first + tti * number, first + tti * (number + 1)):
                        self.out.put(slot, etfci=rows[n]["common_etfci"])


def predict(call, drawn):
    """Each request, which has `rscp` beside it, must find the terminal free."""
    terminal = _Terminal(call, drawn)
    for n, row in enumerate(call.rows):
        if "rach" in row:
            terminal.access(n, row)
    return terminal.out
