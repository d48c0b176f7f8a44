# SPDX-License-Identifier: GPL-2.0-only
"""A model of 1.28 Mcps TDD (TS 25.224 clause 5), written without sight of the engine.

Sub-frames run on from SFN 0 through the wrap, and timing is in eighths of a chip. Where the
standard is open it follows Documentation/tdd.md.
"""

CHIP = 8
SUBFRAMES = 8192


def number(call, row):
    """SFN' of a row"""
    return (2 * call.cfn + row) % SUBFRAMES
