# SPDX-License-Identifier: GPL-2.0-only
"""The model against worked examples whose sizes no E-TFCI table has, so the engine cannot."""

import pytest
from ts25214.call import Call
from ts25214.edch import SET_NAMES, Formats
from ts25214.timing import HsTiming


def formats(block_bits, coded_bits):
    """E-TFCI n has the nth of these sizes. E-TFCI 0 is the reference, at 15/15."""
    edch = {"tti": 2, "max-codes": "2xsf2+2xsf4", "puncture-limit": 0.52, "reference": [(0, 8)]}
    result = Formats(Call({"edch": edch}, []))
    result.bits, result.coded_bits = block_bits, coded_bits.__getitem__
    return result


@pytest.mark.parametrize("coded, codes", [
    (30, "sf256"), (31, "sf128"), (2000, "sf4"), (8000, "2xsf2"), (30000, "2xsf2+2xsf4"),
    (40000, None)])
def test_code_sets(coded, codes):
    example = formats([100], [coded])
    assert (SET_NAMES[example.codes(0, 3)] if example.usable(0) else None) == codes


def test_extrapolation():
    example = formats([100, 600], [384, 30000])
    assert example.data_gains(1, harq_offset=0, first_slots=3) == (21, 21, 15, 15)
    assert example.data_gains(0, harq_offset=6, first_slots=3) == (27,)


def test_hs_dpcch_timing_of_25211_and_of_clause_6c_agree():
    for offset in range(150):
        timing = HsTiming(256 * offset)
        for subframe in range(5, 10):
            cfn, m = timing.cfn_and_m(subframe)
            assert 101 <= m <= 250 and 150 * cfn + m == timing.dpcch(subframe)
