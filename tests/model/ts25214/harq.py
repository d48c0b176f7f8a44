# SPDX-License-Identifier: GPL-2.0-only
"""The HARQ-ACK field of each HS-DPCCH subframe (6A.1.1 and 6A.3)."""

from .timing import ANSWER_DELAY, SLOT

INTER_TTI = {1: 3, 2: 3, 3: 2, 4: 2, 11: 2}     # by category, if not 1 (TS 25.306 table 5.1a)


def claims(call, reception):
    """(subframe, message) of all that a reception asks for"""
    n, repeat = reception.subframe + ANSWER_DELAY, call.hsdpa.ack_repeat
    for subframe in range(n, n + repeat):
        yield subframe, reception.answer
    if not call.hsdpa.harq_preamble:
        return
    for back in (1, 2) if repeat > 1 else (1,):
        yield n - back, "PRE"
        if INTER_TTI.get(call.ue.hs_category, 1) <= repeat:
            yield n + 2 * repeat - back, "POST"
        else:
            call.note("harq: no POST for InterTTI")


def fields(call, timing, gaps, accepted):
    """{subframe: (message, the first slot that knows the field is in use)}"""
    wanted = {}
    for reception in accepted:
        for subframe, message in claims(call, reception):
            wanted.setdefault(subframe, []).append((message, reception.known))
    sent = {}
    for subframe, rivals in wanted.items():
        messages, known = zip(*rivals)
        if timing.dpcch(subframe) < SLOT * call.data_start:
            call.note("harq: before the end of the preamble")
            continue
        if gaps.hits_uplink(timing.dpcch(subframe), SLOT):
            call.note("harq: in a gap")
            continue
        sent[subframe] = min(messages, key=("ACK", "NACK", "PRE", "POST").index), min(known)
        call.note("harq: " + sent[subframe][0])
        call.note("harq: rival messages", len(set(messages)) > 1)
    return sent
