# SPDX-License-Identifier: GPL-2.0-only
"""DPCCH and DPDCH gain factors (5.1.2.5 and 5.1.2.5C)."""

from collections import namedtuple
from fractions import Fraction

Gains = namedtuple("Gains", "beta_c beta_d codes tfc", defaults=[None])
NO_DPDCH = Gains(15, 0, 0)


def _weight(call, tfc):
    return sum(rm * bits for rm, bits in zip(call.dpch.rate_matching, tfc.bits))


def _nominal_square(call, tfc):
    """A_j squared"""
    if tfc.reference is None:
        return Fraction(tfc.beta_d, tfc.beta_c) ** 2
    reference = call.tfcs[tfc.reference]
    return (_nominal_square(call, reference) * Fraction(reference.codes, tfc.codes)
            * Fraction(_weight(call, tfc), _weight(call, reference)))


def _quantise(call, square):
    call.note("dpdch: on a boundary", any(
        square in (Fraction(n, 15) ** 2, Fraction(15, n) ** 2) for n in range(1, 16)))
    if square > 1:
        call.note("dpdch: beta_c held at 1/15", square > 225)
        return max((n for n in range(1, 16) if n * n * square <= 225), default=1), 15
    return 15, min(n for n in range(16) if n * n >= 225 * square)


def gains(call, gaps, tfc, frame):
    if tfc.bits is not None and not any(tfc.bits):
        call.note("dpdch: empty TFC")
        return NO_DPDCH
    sent = gaps.slots_sent(frame)
    call.note("dpdch: signalled" if tfc.reference is None else "dpdch: computed")
    call.note("dpdch: multi-code", tfc.codes > 1)
    call.note("dpdch: compressed", sent < 15)
    if tfc.reference is None and sent == 15:
        return Gains(tfc.beta_c, tfc.beta_d, tfc.codes)
    square = _nominal_square(call, tfc) * Fraction(15, sent) * gaps.pilot_ratio(frame)
    return Gains(*_quantise(call, square), tfc.codes)


def by_frame(call, gaps):
    """{frame: Gains}"""
    chosen = call.level("tfc")
    frames = {}
    for slot in call.slots[::15]:
        number = min(call.tfcs, default=0) if chosen[slot] is None else chosen[slot]
        used = NO_DPDCH
        if call.tfcs and slot >= call.data_start:
            used = gains(call, gaps, call.tfcs[number], slot // 15)
        frames[slot // 15] = used._replace(tfc=number)
    return frames
