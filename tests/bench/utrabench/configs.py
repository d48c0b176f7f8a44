# SPDX-License-Identifier: GPL-2.0-only
"""Configurations of several sizes. Size is in the TFCs: no other section has over 32 instances."""

from . import WORK

SIZES = {"usual": 64, "tenfold": 640, "largest": 1024}
CHANNELS = 12
LINKS = 8

CALL = f"""
[dpch]
rate-matching ={" 256" * CHANNELS}
[hsdpa]
[edch]
reference = 3:11 53:24 74:23 86:24
[gap.0]
tgsn = 4
tgl1 = 7
tgpl = 5
[tfc.0]
bits ={" 40" * CHANNELS}
beta-c = 8
beta-d = 15
"""


def write(size):
    """Return a file with a DCH and HSPA call, whose TFCs all differ and have computed gains."""
    links = [f"[link.{n}]\nscrambling-code = {n}\n" for n in range(LINKS)]
    tfcs = [f"[tfc.{n}]\nreference = 0\n"
            f"bits = {' '.join(str(40 * (n >> channel & 1)) for channel in range(CHANNELS))}\n"
            for n in range(1, SIZES[size])]
    path = WORK / f"{size}.ini"
    path.write_text("".join([CALL, *links, *tfcs]))
    return path
