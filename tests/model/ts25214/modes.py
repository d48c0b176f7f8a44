# SPDX-License-Identifier: GPL-2.0-only
"""DTX_DRX_mode, UL_DTX_mode and DL_DRX_mode over time (6A.1, 6C and 6C.4)."""

from math import inf

from .timing import ANSWER_DELAY, SLOT, ceil_div


def _latest(orders, time):
    return next((value for since, value in reversed(orders) if since <= time), True)


class Modes:
    def __init__(self, call):
        self.call = call
        self.enabled_from = call.first + 15 * call.dtx.enabling_delay if call.dtx else inf
        self.orders_known = []  # slots
        self._dtx_orders = []   # (slot, activated)
        self._drx_orders = []   # (HS-SCCH subframe, activated)

    def order(self, timing, subframe, known, dtx, drx):
        self.orders_known.append(known)
        tti = 15 if self.call.edch.tti == 10 else 3
        boundary = tti * ceil_div(timing.dpcch(subframe + ANSWER_DELAY), tti * SLOT)
        self._dtx_orders.append((boundary, dtx))
        # 12 slots after the end of the order's own subframe
        self._drx_orders.append((subframe + 1 + 4, drx))

    def enabled(self, slot):
        return slot >= self.enabled_from

    def dtx(self, slot):
        return self.enabled(slot) and _latest(self._dtx_orders, slot)

    def drx(self, slot, subframe):
        return bool(self.call.drx) and self.dtx(slot) and _latest(self._drx_orders, subframe)
