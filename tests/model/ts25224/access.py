# SPDX-License-Identifier: GPL-2.0-only
"""Random access (5.6.3) and the timing of the UpPCH, PRACH and E-RUCCH (5.2.2, 5.2.3, 5.2.7)."""

from ts25214.prediction import Prediction

from . import CHIP, number

POSITION_BITS = {"rach": 13, "e-rucch": 11}


class _Terminal:
    def __init__(self, call, drawn):
        self.call, self.drawn, self.keys = call, drawn, call.config["sync-ul"]
        self.fpachs = call.sections("fpach")
        self.lag = int(self.keys["fpach-timeslot"] > 0)     # it follows the DwPTS
        self.loss = [rscp and call.config["tdd-cell"]["pccpch-power"] - rscp
                     for rscp in call.level("rscp").values()]
        self.out = Prediction(
            "subframe cfn slot preamble_dbm signature access_slot access_sfn uppch_start "
            "uppch_advance fpach_read message_kind message_prach message_dbm message_advance",
            events="fpach-ack rach-transmitted rach-no-ack rach-aborted request-refused")

    def limited(self, power):
        return float(min(max(power, self.call.ue.min_power), self.call.ue.max_power))

    def signature(self, earliest, asc, signatures, power):
        """Steps 3 and 4: the sub-frame and the signature"""
        keys, sub_channels = self.keys, self.keys["sub-channels"]
        rows = [row for row in range(earliest, earliest + sub_channels)
                if number(self.call, row) % sub_channels in asc["sub-channels"]]
        row, signature = self.drawn("signature", dict.fromkeys(rows, signatures))
        self.call.note("signature: at once", row == earliest)
        self.out.put(row, preamble_dbm=self.limited(power), signature=signature,
                     access_slot=number(self.call, row) % sub_channels,
                     access_sfn=number(self.call, row) // 2, uppch_advance=keys["advance"],
                     uppch_start=(12 + keys["shift"]) * 16 * CHIP - keys["advance"])
        return row, signature

    def listen(self, sent, signature, kind):
        """Step 5: the sub-frame of the acknowledgement, if there is one"""
        index = signature % len(self.fpachs)
        fpach = self.fpachs[index]
        for subframe in range(sent + 1, sent + 1 + self.keys["wait"]):
            burst = self.call.rows[subframe + self.lag]
            if number(self.call, subframe) % fpach["length"] >= fpach["prachs"]:
                self.call.note("fpach: not read", "fpach_now" in burst)
                continue
            self.out.put(subframe + self.lag - 1, fpach_read=index)
            if "fpach_now" not in burst:
                continue
            wanted = {"fpach_number": index, "fpach_signature": signature,
                      "fpach_relative": subframe - sent - 1}
            if any(burst.get(field, value) != value for field, value in wanted.items()):
                self.call.note("fpach: for another terminal")
            elif burst["fpach_position"] >> POSITION_BITS[kind]:
                self.call.note("fpach: position too long")
            else:
                self.call.note("fpach: across the wrap",
                               number(self.call, subframe) < number(self.call, sent))
                return subframe
        return None

    def message(self, acknowledged, fpach, kind, ramp):
        """Step 7"""
        row, length = acknowledged + self.lag, fpach["length"]
        burst, subframe = self.call.rows[row], number(self.call, acknowledged)
        waits = length > 1 and subframe % 2
        first = acknowledged + 2 + waits
        self.call.note(f"message: {length} sub-frames, acknowledged in an "
                       + ("odd" if subframe % 2 else "even"))
        self.call.note(f"message: {kind}")
        self.call.note("message: across the wrap", number(self.call, first + length - 1) < subframe)
        self.out.add(row, event="fpach-ack")
        for n in range(first, first + length):
            self.out.put(
                n, message_kind=kind, message_prach=subframe % length,
                message_dbm=self.limited(burst["fpach_power"] + self.loss[row]
                                         + ramp * self.keys["message-ramp"]),
                message_advance=self.keys["advance"] + burst["fpach_position"] - 8 * 16 * CHIP)
        self.out.add(first + length - 1, event="rach-transmitted")

    def access(self, row, kind, asc):
        keys, earliest = self.keys, row
        available = keys["signatures" if kind == "rach" else "e-rucch-signatures"]
        signatures = [code for place, code in enumerate(available) if place in asc["codes"]]
        for attempt in range(keys["max-transmissions"]):
            ramp = attempt * keys["ramp-step"]
            sent, signature = self.signature(earliest, asc, signatures,
                                             self.loss[row] + keys["prx-des"] + ramp)
            acknowledged = self.listen(sent, signature, kind)
            if acknowledged is not None:
                self.message(acknowledged, self.fpachs[signature % len(self.fpachs)], kind, ramp)
                return
            earliest = sent + keys["wait"] + 1
        self.call.note("no answer")
        self.out.add(sent + keys["wait"] + self.lag, event="rach-no-ack:retrans-max")


def predict(call, drawn):
    """Each request must find the terminal free, and each FPACH burst has its levels beside it."""
    terminal = _Terminal(call, drawn)
    for n, row in enumerate(call.rows):
        subframe = number(call, n)
        terminal.out.put(n, subframe=subframe, cfn=subframe // 2 % 256, slot=subframe % 2)
        for kind, column in (("rach", "rach"), ("e-rucch", "e_rucch")):
            if column in row:
                terminal.access(n, kind, call.sections("tdd-asc")[row[column]])
    return terminal.out
