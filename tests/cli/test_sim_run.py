# SPDX-License-Identifier: GPL-2.0-only
"""utra-sim run, as a script sees it."""

import pytest
from harness import ROOT, UTRA_SIM, read_trace, run, utra_sim

FIXED = ("n,cfn,slot,dpcch,dpcch_dbm,total_dbm,beta_c,beta_d,a_hs,a_ec,a_ed,harq,cqi,monitor,gap,"
         "preamble_dbm,signature,access_slot,access_sfn,idle_symbol,advance,event,")
CALL = "[dpch]\ntype = dpch\n[link.0]\nframe-offset = 0\n[power]\nstep = {step}\n"
HSDPA = "[hsdpa]\ncqi-cycle = 0\ndelta-ack = 5\ndelta-nack = 8\n"
ALL_UP = "tpc0\n" + "1\n" * 50


@pytest.fixture
def play(tmp_path):
    def play(stimulus, *options, config=CALL.format(step=1), status=0):
        (tmp_path / "call.ini").write_text(config)
        (tmp_path / "step2.ini").write_text(CALL.format(step=2))
        (tmp_path / "s.csv").write_text(stimulus)
        return utra_sim("run", "call.ini", "s.csv", *options, cwd=tmp_path, status=status)
    return play


def column(result, name):
    return [row[name] for row in read_trace(result.stdout)]


def test_columns_and_number_formats(play):
    header, *rows = play("tpc0\n1\n0\n", "--power", "-1", "--cfn", "255").stdout.splitlines()
    assert header.startswith(FIXED)
    assert rows[0].startswith("0,255,0,1,0.00,0.00,15,0,0.0000,0.0000,0.0000,,,0,0,,,,,,,")
    assert rows[1].startswith("1,255,1,1,-1.00,-1.00,")
    assert len(rows) == 2


def test_every_column_is_in_the_manual(play):
    manual = "".join(page.read_text() for page in (ROOT / "Documentation").glob("*.md"))
    inputs = [line.split()[0] for line in utra_sim("columns").stdout.splitlines()]
    outputs = play("n\n").stdout.strip().split(",")
    assert {"n", "tpc7", "hs", "etfci"} <= set(inputs)
    assert [name for name in inputs + outputs
            if not any(form in manual for form in
                       (f"`{name}`", f"`{name[:-1]}0` to", f"`{name[:-1]}L`"))] == []


def test_nothing_is_shown_when_nothing_is_sent(play):
    assert play("n\n0\n").stdout.splitlines()[1].startswith("0,0,0,0,,,,,,,,,,0,0,")


@pytest.mark.parametrize("options, rows", [((), 41), (("--slots", "7"), 7),
                                           (("--slots", "0"), 0), (("--slots=50",), 50)])
def test_length_of_the_run(play, options, rows):
    assert column(play("n,tpc0\n40,1\n", *options), "n") == list(range(rows))


def test_cfn_wraps(play):
    assert column(play("n\n15\n", "--cfn", "255"), "cfn") == [255] * 15 + [0]


@pytest.mark.parametrize("row, start", [(0, 2), (2, 2), (3, 5)])
def test_data_is_answered_12_5_slots_after_its_hs_scch_starts(play, row, start):
    """With no frame offset, subframes start 0.6 into slots 2, 5 and so on (TS 25.211 7.7)."""
    result = play(f"n,hs\n{row},nack\n", "--power", "0", "--slots", "30",
                  config=CALL.format(step=1) + HSDPA)
    harq = column(result, "harq")
    assert {n: word for n, word in enumerate(harq) if word} == {start + 13: "NACK"}
    assert [n for n, a in enumerate(column(result, "a_hs")) if a == 2] == [start + 13, start + 14]
    assert column(result, "monitor")[:6] == [0, 0, 1, 0, 0, 1]


def test_a_bad_hs_scch_is_not_answered(play):
    result = play("hs,scch_crc\nack,bad\n", "--power", "0", "--slots", "30",
                  config=CALL.format(step=1) + HSDPA)
    assert set(column(result, "harq")) == {None}


@pytest.mark.parametrize("action, first", [("7:step2.ini", 15), ("15:step2.ini", 15),
                                           ("7:step2.ini@2", 30)])
def test_reconfiguration(play, action, first):
    result = play(ALL_UP, "--power", "-50", "--slots", "35", "--reconfigure", action)
    power = column(result, "dpcch_dbm")
    assert [b - a for a, b in zip(power, power[1:])] == [1] * (first - 1) + [2] * (35 - first)
    assert "config-active" in column(result, "event")[first].split()


def test_a_lost_interrupt_mutes_its_slot(play):
    result = play(ALL_UP, "--power", "-40", "--slots", "8", "--lose", "2,4-5")
    assert column(result, "dpcch_dbm") == [-39, -38, None, -37, None, None, -36, -35]
    assert column(result, "muted") == [0, 0, 1, 0, 1, 1, 0, 0]
    assert "slots-lost" in column(result, "event")[6].split()


def test_the_board_stops_at_33_dbm(play):
    result = play(ALL_UP, "--power", "30", config=CALL.format(step=1) + "[ue]\nmax-power = 33\n")
    assert max(column(result, "total_dbm")) == 33


def test_pacing_changes_nothing_in_process(play):
    assert play(ALL_UP, "--power=0", "--paced").stdout == play(ALL_UP, "--power=0").stdout


def test_a_million_rows(play, tmp_path):
    play("tpc0\n" + "1\n0\n" * 500000, "--slots", "1")
    last = run("sh", "-c", '"$0" run call.ini s.csv --power 0 | tail -n 1', UTRA_SIM, cwd=tmp_path)
    assert last.stdout.startswith("999999,106,9,1,0.00,")


@pytest.mark.parametrize("stimulus, options, cause", [
    (ALL_UP + "x\n", (), "s.csv:52: tpc0"),
    ("n,bogus\n", (), "s.csv:1: unknown column 'bogus'"),
    (ALL_UP, ("--reconfigure", "20:absent.ini"), "absent.ini"),
])
def test_bad_input_leaves_no_trace(play, stimulus, options, cause):
    result = play(stimulus, *options, status=1)
    assert cause in result.stderr
    assert result.stdout == ""


@pytest.mark.parametrize("options, cause", [
    (("--slots", "-1"), "--slots"), (("--via", "usb"), "engine"), (("--power", "loud"), "--power"),
    (("--lose", "9-3"), "--lose"), (("--reconfigure", "step2.ini"), "a row"),
    (("--reconfigure", "1:step2.ini@256"), "--reconfigure"), (("--bogus",), "--bogus"),
    (("--exec", "end:true"), "need a guest"), (("extra",), "usage"),
])
def test_wrong_usage(play, options, cause):
    result = play(ALL_UP, *options, status=2)
    assert cause in result.stderr
    assert result.stdout == ""


def test_a_full_disk_is_reported(play, tmp_path):
    play(ALL_UP)
    result = run("sh", "-c", '"$0" run call.ini s.csv >/dev/full', UTRA_SIM, cwd=tmp_path, status=1)
    assert "cannot write the trace" in result.stderr


def test_a_runner_that_fails_leaves_nothing_behind(play, tmp_path):
    play(ALL_UP)
    (tmp_path / "tmp").mkdir()
    result = utra_sim("run", "call.ini", "s.csv", "--via", "pci", cwd=tmp_path, status=1,
                      env={"UTRA_VM": "false", "TMPDIR": str(tmp_path / "tmp")})
    assert "the guest did not start" in result.stderr
    assert (result.stdout, list((tmp_path / "tmp").iterdir())) == ("", [])


def test_serve_ends_with_its_program_and_removes_its_sockets(tmp_path):
    utra_sim("serve", "a", "b", "--", "sh", "-c", "test -S a && test -S b && exit 7",
             cwd=tmp_path, status=7)
    assert not list(tmp_path.iterdir())


def test_serve_keeps_a_file_that_is_in_its_way(tmp_path):
    (tmp_path / "b").write_text("mine")
    assert "File exists" in utra_sim("serve", "a", "b", cwd=tmp_path, status=1).stderr
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]
