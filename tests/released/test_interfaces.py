# SPDX-License-Identifier: GPL-2.0-only
"""What has been released still holds (Documentation/compatibility.md)."""

import configparser

import pytest
from harness import utractl
from released.interfaces import INTERFACES
from released.record import HERE, breaks, parse, recorded


@pytest.mark.parametrize("interface", INTERFACES)
def test_nothing_released_has_changed(interface):
    assert recorded(interface)
    assert breaks(recorded(interface), parse(INTERFACES[interface]())) == []


@pytest.mark.parametrize("now, found", [
    (["id = 3", "most >= 9", "least <= -2", "new = 1"], []),
    (["id = 3", "most >= 10", "least <= -10"], []),
    (["id = 4", "most >= 9", "least <= -2"], ["id was 3, and is 4"]),
    (["most >= 8", "least <= -1"],
     ["id is gone", "most was 9, and is 8", "least was -2, and is -1"]),
])
def test_an_interface_may_only_grow(now, found):
    assert breaks(parse(["id = 3", "most >= 9", "least <= -2"]), parse(now)) == found


def settings(text):
    parser = configparser.ConfigParser()
    parser.read_string(text)
    return {(name, *item) for name in parser.sections() for item in parser[name].items()}


@pytest.mark.parametrize("name", ["call-1.conf", "fach-1.conf", "tdd-1.conf"])
def test_a_saved_configuration_means_the_same(name):
    saved = settings((HERE / name).read_text())
    assert saved and saved <= settings(utractl("config", "check", HERE / name).stdout)
