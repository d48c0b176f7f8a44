# SPDX-License-Identifier: GPL-2.0-only
"""RRC messages reach the loaded module through `utractl rrc apply`."""

from harness import read_trace, rrc_logs, utra_sim
from harness.rrc import Decoded, fake_tshark


def decoder_for_guest(decoded, directory):
    """Options that give the guest a `tshark` which repeats what the host's made of a log.

    That keeps over 100 MB of libraries out of the guest.
    """
    fake_tshark(directory, f"exec cat /root/{decoded.pdml.name}")
    return ["--file", decoded.pdml, "--file", f"{directory}/tshark:/usr/local/bin/tshark"]


def test_a_live_call_gives_the_dtx_pattern_that_it_asks_for(tmp_path):
    """Messages 1 to 9 ask for bursts of 5 subframes in 20, after 8 frames, and DRX cycle 5.

    By TS 25.214 6C.2 a burst is slots 0 to 14 of every 60. With a frame offset
    of 6144 chips HS-DPCCH subframe j starts 0.7 slots after slot 3j (TS 25.211
    7.7), so the CQI, due every 4 subframes, is sent in subframes 0 and 4. The
    first brings the long preamble of 4 slots, and the second a postamble that
    ends with slot 16.
    """
    log = rrc_logs() / "cpc-call.hex"
    decoded = Decoded(log, tmp_path)
    config = tmp_path / "call.ini"
    config.write_text(decoded.text(9))
    stimulus = tmp_path / "quiet.csv"
    stimulus.write_text("n\n0\n")
    run = [stimulus, "--slots", 420, "--power", -20]

    trace = utra_sim("run", *run, "--via", "pci", "--file", log,
                     *decoder_for_guest(decoded, tmp_path / "guest"),
                     "--configure", "utractl rrc apply cpc-call.hex --upto 9").stdout

    rows = read_trace(trace)
    assert all(row["dpcch"] for row in rows[:120])
    for start in range(180, 420, 60):
        cycle = rows[start:start + 60]
        assert [at for at, row in enumerate(cycle) if row["dpcch"]] == [*range(17), *range(56, 60)]
        assert [at for at, row in enumerate(cycle) if row["cqi"] is not None] == [1, 13]
        monitored = [at for at, row in enumerate(cycle) if row["monitor"]]
        assert monitored == list(range(monitored[0] % 15, 60, 15))
    assert trace == utra_sim("run", config, *run).stdout
