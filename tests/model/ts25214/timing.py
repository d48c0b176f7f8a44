# SPDX-License-Identifier: GPL-2.0-only
"""Channel timing (TS 25.211 clause 7), in units of 256 chips on the uplink's clock."""

SLOT = 10
SUBFRAME = 30
FRAME = 150
T0 = 4                  # the uplink follows the downlink by 1024 chips
REPORT_LEAD = 2         # a slot is decided 512 chips before it starts
PDSCH_DELAY = 20
ANSWER_DELAY = 4        # HS-DPCCH subframes from an HS-SCCH subframe to its HARQ-ACK


def ceil_div(a, b):
    return -(-a // b)


def slots_under(start, length):
    """The uplink slots that an interval overlaps."""
    return range(start // SLOT, ceil_div(start + length, SLOT))


def first_report_after(time):
    return ceil_div(time + REPORT_LEAD, SLOT)


class HsTiming:
    """Subframes of the serving HS-DSCH cell, numbered 5 CFN_DRX + S_DRX (6C.3)."""

    def __init__(self, frame_offset):
        pccpch = -T0 - frame_offset // 256
        self.origin = next(start for start in range(pccpch, FRAME, SUBFRAME)
                           if -15 <= start + T0 < 15)

    def scch(self, subframe):
        return self.origin + SUBFRAME * subframe

    def first_scch_from(self, slot):
        return ceil_div(SLOT * slot - self.origin, SUBFRAME)

    def dpcch(self, subframe):
        return self.scch(subframe) + 5

    def cfn_and_m(self, subframe):
        """TS 25.211 7.7: an HS-DPCCH subframe starts m units into the uplink frame CFN."""
        pdsch = self.scch(subframe - ANSWER_DELAY) + PDSCH_DELAY
        frame, t_diff = divmod(pdsch + T0, FRAME)
        return frame % 256, t_diff + 101
