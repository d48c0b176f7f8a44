# SPDX-License-Identifier: GPL-2.0-only
"""RRC messages of our own making, in unaligned PER (X.691), as lines for `utractl rrc`.

An encoding is a string of 0 and 1. Arguments are the raw values of the
elements of TS 25.331, and an enumeration is given by its index.
"""

FDD = "0"
CELL_DCH, CELL_FACH = 0, 1


def integer(value, low, high):
    assert low <= value <= high
    return format(value - low, f"0{(high - low).bit_length()}b")


def choice(index, count):
    return integer(index, 0, count - 1)


def flag(value):
    return "1" if value else "0"


def sequence_of(items, most):
    return integer(len(items), 1, most) + "".join(items)


def presence(count, optional):
    """The bitmap of a sequence's `count` optional members, from {position: encoding}."""
    return "".join(flag(optional.get(position)) for position in range(count))


def members(optional, start=0, end=99):
    return "".join(optional[at] or "" for at in sorted(optional) if start <= at < end)


def line(channel, bits):
    bits += "0" * (-len(bits) % 8)
    return f"{channel} {int(bits, 2):0{len(bits) // 4}x}\n"


def dcch(message, body):
    return line("dl.dcch", "0" + choice(message, 32) + body)


def later_branch(depth):
    """later-than-r3, a transaction, `depth` critical extensions, and no other extension."""
    return "1" + "00" + "1" * depth + "0" + "00"


def uplink_dch(identity, tti, formats, coding, rate_matching, crc):
    """`formats` holds (RLC size, numbers of blocks); `coding` is half, third or turbo."""
    def size(bits):
        if bits < 128:
            return "0" + choice(0, 4) + integer(bits, 0, 127)
        if bits < 272:
            return "1" + choice(0, 3) + integer((bits - 16) // 8, 0, 31)
        return "1" + choice(1, 3) + "0" + integer((bits - 272) // 32, 0, 23)

    def blocks(count):
        return choice(min(count, 2), 4) + (integer(count, 2, 17) if count > 1 else "")

    dynamic = [size(bits) + sequence_of([blocks(n) for n in counts], 32) + choice(0, 3)
               for bits, counts in formats]
    return ("0" + integer(identity, 1, 32) + "0" + choice([10, 20, 40, 80].index(tti), 5)
            + sequence_of(dynamic, 32) + {"half": "010", "third": "011", "turbo": "10"}[coding]
            + integer(rate_matching, 1, 256) + choice([0, 8, 12, 16, 24].index(crc), 5))


def tfc(ctfc, betas=None):
    """Signalled as reference 2, or computed from that."""
    gain = "1" if betas is None else "01" + FDD + "".join(integer(b, 0, 15) for b in betas)
    return "1" + integer(ctfc, 0, 15) + "0" + gain + integer(2, 0, 3)


def signalling_bearer(dch):
    """With no identity, unacknowledged, and on one uplink DCH."""
    mapping = "10" + "0" + "0" + choice(0, 4) + integer(dch, 1, 32) + choice(0, 3) + "000"
    return "0" + "0" + "10" + choice(1, 4) + "0" + sequence_of([mapping], 8)


def initial_identity(tmsi):
    return choice(1, 8) + integer(tmsi, 0, 2**32 - 1) + "0" * 12 + "0" + "0" * 8 + "0" * 16


def connection_request(tmsi):
    return line("ul.ccch", "0" + choice(1, 4) + "00" + initial_identity(tmsi) + "00000" + "0")


def common_release(u_rnti):
    """On the CCCH"""
    return line("dl.ccch", "0" + choice(2, 8) + "0" + "0" + integer(u_rnti, 0, 2**32 - 1)
                + "00" + "00" + "000")


def first_segment(block):
    return line("bcch.bch", "0" * 11 + choice(1, 16) + choice(block, 32) + "0001" + "0" * 222)


def connection_setup(channels, tfcs, bearers, cell=100, offset=6):
    """Release 3, for TMSI 1: U-RNTI 0, -80 dB, 2 dB steps, SF 128 code 9, 21 dBm, 1 % BLER."""
    common = "001" + FDD + "0" + choice(0, 4) + choice(1, 7) + sequence_of(tfcs, 1024)
    downlink = "10" + "0" + integer(5, 1, 32) + "1" + "0" + integer(5, 1, 32)
    uplink = ("0" + "1" + FDD + integer(-40, -82, -3) + integer(3, 0, 7) + "000" + "01"
              + FDD + "00" + "1" + integer(4242, 0, 2**24 - 1) + choice(4, 7) + "1" + "1111")
    downlink_common = ("1" + "10" + FDD + "10" + FDD + "1" + integer(0, 0, 24) + choice(5, 8)
                       + "000" + FDD + "1000" + integer(offset // 2, 0, 599))
    code = "00" + choice(5, 8) + integer(9, 0, 127)
    link = ("10" + FDD + "00" + integer(cell, 0, 511) + FDD + "000" + "0"
            + integer(offset, 0, 149) + sequence_of([code], 8) + integer(0, 0, 5))
    return line("dl.ccch", "0" + choice(3, 8) + "0" + "0" + "0001001111" + initial_identity(1)
                + "00" + "0" * 32 + choice(CELL_DCH, 4) + integer(6, 3, 9)
                + integer(len(bearers), 3, 4) + "".join(map(signalling_bearer, bearers))
                + common + sequence_of(channels, 32)
                + sequence_of([downlink + integer(-20, -63, 0)], 32) + integer(21, -50, 33)
                + uplink + downlink_common + sequence_of([link], 8))


def new_timing(delay, offset):
    return "1" + choice(delay, 16) + integer(offset, 0, 159)


CONTINUE = "0"


def dtx_drx(cycle_1=3, cycle_2=4, cqi_timer=11, drx=True):
    """2 ms TTI: cycles 8 and 16, threshold 32, no long preamble, bursts 1 and 2, DRX 4."""
    dtx = ("00" + "1" + choice(cycle_1, 8) + choice(cycle_2, 16) + choice(3, 8) + choice(4, 16)
           + choice(0, 16) + choice(cqi_timer, 16) + choice(0, 4) + choice(1, 4))
    reception = choice(0, 8) + choice(5, 16) + choice(3, 16) + "1"
    return "1" + flag(drx) + dtx + (reception if drx else "") + choice(2, 4)


def fractional_dpch(offset, link_set, code=7):
    return ("1" + "1000" + "0" + integer(offset, 0, 149) + integer(3, 0, 9)
            + integer(code, 0, 255) + integer(link_set, 0, 5))


def radio_link(cell, serving, channel=""):
    return (flag(channel) + "00" + FDD + integer(cell, 0, 511) + 2 * flag(serving) + channel
            + FDD + "00")


def hs_pdsch(cycle=9):
    """HS-SCCH codes 2 and 3, an offset of 7.5 dB, CQI every 16 ms, twice, at index 4."""
    codes = sequence_of([integer(code, 0, 127) for code in (2, 3)], 4)
    return ("11" + FDD + "0" + codes + FDD + integer(15, -12, 26) + choice(cycle, 16)
            + integer(2, 1, 4) + integer(4, 0, 8) + "1" + "00")  # here FDD comes second


def hspa_bearer_setup(dchs, cell=100, offset=6):
    """Release 8: from `dchs` to F-DPCH, HS-DSCH and a 2 ms E-DCH, with DTX and DRX."""
    references = [integer(e, 0, 127) + integer(po, 0, 31) for e, po in ((5, 9), (60, 20))]
    edch = ("0" + FDD + "1100" + "00" + integer(6, 0, 8) + choice(0, 8) + "0000" + "0"
            + sequence_of(references, 8) + choice(8, 10) + integer(16, 11, 25) + "00" + "000")
    uplink = ("1" + FDD + "111" + integer(-45, -82, -3) + "000" + "000" + "1" + integer(7, 0, 8)
              + integer(3, 0, 8) + integer(2, 1, 4) + "1"
              + FDD + "1" + integer(4242, 0, 2**24 - 1) + "1" + "00" + "0")
    optional = {
        7: integer(0xbeef, 0, 0xffff),
        22: sequence_of(["0" + "0" + integer(dch, 1, 32) for dch in dchs], 32),
        23: sequence_of(["1" + "00" + FDD + "0" + "0"], 32),
        29: new_timing(2, 3),
        30: dtx_drx(),
        34: uplink,
        35: edch,
        36: hs_pdsch(),
        37: "100" + "1" + "01" + "00" + integer(3, 1, 16) + FDD + "000",
        38: sequence_of([radio_link(cell, True, fractional_dpch(offset, 0))], 8),
    }
    return dcch(14, later_branch(4) + presence(43, optional) + members(optional, 0, 10)
                + choice(CELL_DCH, 4) + members(optional, 10))


def physical_reconfiguration(state=CELL_DCH, timing=CONTINUE, patterns="", hs="", common="",
                             links=()):
    """Release 8"""
    optional = {20: timing, 21: patterns, 27: hs, 28: common,
                29: links and sequence_of(links, 8)}
    return dcch(10, later_branch(4) + presence(34, optional) + choice(state, 4)
                + members(optional))


def initialise_timing(doff):
    """Downlink common information for an F-DPCH whose timing starts afresh"""
    return "100" + "1" + "00" + "1" + FDD + "100" + integer(doff, 0, 599)


def active_set_update(add=(), remove=(), timing=CONTINUE, serving=None):
    """Release 7. `add` holds (cell, frame offset, set)."""
    links = ["000" + integer(cell, 0, 511) + fractional_dpch(*rest) for cell, *rest in add]
    optional = {
        6: timing,
        11: links and sequence_of(links, 7),
        12: remove and sequence_of([integer(cell, 0, 511) for cell in remove], 8),
        15: serving and "001000" + "0" + integer(serving, 0, 511),
        16: serving and "10" + "00000000" + integer(serving, 0, 511) + "0" * 8,
    }
    return dcch(0, later_branch(1) + presence(21, optional) + members(optional))


# The uplink 12.2 kbps reference channel of TS 25.101 A.2.1. Its 100-bit blocks hold 96 bits of
# RLC and the C/T field. The transport channels come in falling order of identity.
SPEECH_SETUP = connection_setup(
    [uplink_dch(9, 40, [(96, [0, 1])], "third", 256, 12),
     uplink_dch(5, 20, [(240, [0, 1])], "third", 256, 16)],
    [tfc(0), tfc(1), tfc(2), tfc(3, (8, 15))], [9, 9, 5, 5])
HSPA_CALL = SPEECH_SETUP + hspa_bearer_setup([5, 9])
