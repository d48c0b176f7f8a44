# SPDX-License-Identifier: GPL-2.0-only
"""The test runner must never take a crash, or silence, for success."""

import pytest

from harness.results import read_junit, read_tap


@pytest.mark.parametrize("report, status, summary", [
    ("1..2\nok 1 - a\nok 2 - b\n1..1\nok 1 - c\n", 0, "3 passed, 0 failed"),
    ("KTAP version 1\n1..2\nok 1 a\nnot ok 2 b\n", 1, "1 passed, 1 failed"),
    ("1..2\nok 1 a # SKIP why\nnot ok 2 # SKIP b\n", 0, "0 passed, 0 failed, 2 skipped"),
    ("1..1\n  1..2\n  ok 1 x\n  ok 2 y\nok 1 a\n", 0, "1 passed, 0 failed"),
    ("1..3\nok 1 stopped early\n", 0, "1 passed, 1 failed"),
    ("1..1\nok 1 leaked at exit\n", 23, "1 passed, 1 failed"),
    ("", 0, "0 passed, 1 failed"),
    ("", -11, "0 passed, 1 failed"),
])
def test_tap(report, status, summary):
    assert str(read_tap(report).account_for(status)) == summary


def test_junit():
    results = read_junit("""<testsuites><testsuite><testcase name="a"/>
        <testcase name="b"><failure/></testcase><testcase name="c"><error/></testcase>
        <testcase name="d"><skipped message="why"/></testcase></testsuite></testsuites>""")
    assert (results.passed, results.failed, results.skipped) == (1, ["b", "c"], ["d (why)"])
    assert read_junit("").account_for(0).failed == ["no test ran"]
