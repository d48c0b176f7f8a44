# SPDX-License-Identifier: GPL-2.0-only
"""The kernel's own netlink client, which knows the module only from our specification.

ynl runs on the host, unchanged, with its sockets in a guest.
"""

import errno
import functools
import importlib.util
import socket
import struct
import subprocess
import sys
import time
from types import SimpleNamespace

import pytest
from harness import BUILD, CACHE, ROOT, UTRA_SIM, UTRA_VM
from harness.netlink import RelayedSocket

SPEC = ROOT / "Documentation/netlink/specs/utra.yaml"
SCHEMA = CACHE / "source/Documentation/netlink/genetlink-legacy.yaml"
PATIENCE_S = 120

pytestmark = pytest.mark.filterwarnings("ignore:The metaschema specified")

DEVICE = {"dev-id": 0}
CALL = [
    {"ue": {"max-power": 21}},
    {"dpch": {"type": "f-dpch", "power-offset": -96}},
    {"index": 2, "link": {"scrambling-code": 33}},
    {"hsdpa": {"serving-link": 2, "scch-codes": struct.pack("=2H", 4, 5)}},
]


@pytest.fixture(scope="module")
def ynl():
    found = importlib.util.spec_from_file_location(
        "ynl", CACHE / "source/tools/net/ynl/lib/__init__.py")
    sys.modules["ynl"] = package = importlib.util.module_from_spec(found)
    found.loader.exec_module(package)
    return package


@pytest.fixture(scope="module")
def clients(ynl, tmp_path_factory):
    """One for commands and one for events. Making the first validates the specification."""
    path = tmp_path_factory.mktemp("ynl") / "accelerator"
    with subprocess.Popen([UTRA_SIM, "serve", path, "--", UTRA_VM, "--ivshmem", path, "--program",
                           BUILD / "tests/guest/netlink_relay", "--", "netlink_relay"],
                          stdin=subprocess.PIPE, stdout=subprocess.PIPE) as relay:
        ynl.ynl.socket = SimpleNamespace(
            **{**vars(socket), "socket": functools.partial(RelayedSocket, relay)})
        yield ynl.YnlFamily(str(SPEC), str(SCHEMA)), ynl.YnlFamily(str(SPEC), "")
    assert relay.returncode == 0


@pytest.fixture
def utra(clients):
    clients[0].do("stop", DEVICE)
    clients[0].do("config-set", {**DEVICE, "replace": True, "section": CALL})
    return clients[0]


def sections(utra):
    return {(name, section.get("index", 0)): keys
            for message in utra.dump("config-get", DEVICE) for section in message["section"]
            for name, keys in section.items() if name != "index"}


def await_event(listener, kind):
    deadline = time.monotonic() + PATIENCE_S
    while time.monotonic() < deadline:
        listener.check_ntf()
        while listener.async_msg_queue:
            notice = listener.async_msg_queue.pop(0)
            assert notice["name"] == "event-ntf" and notice["msg"]["dev-id"] == 0
            if notice["msg"]["event"]["type"] == kind:
                return notice["msg"]["event"]
    pytest.fail(f"no {kind} event")


def test_devices(utra):
    device, = utra.dump("dev-get", {})
    assert device == utra.do("dev-get", DEVICE)
    assert (device["dev-name"], device["bus"], device["running"]) == ("utra0", "pci", 0)
    assert device["board-max-power"] == 33000


def test_a_configuration_reads_back(utra):
    config = sections(utra)
    assert config["dpch", 0]["type"] == "f-dpch" and config["dpch", 0]["power-offset"] == -96
    assert config["link", 2]["scrambling-code"] == 33
    assert config["hsdpa", 0]["scch-codes"] == [4, 5]


def test_a_change_unsets_and_deletes(utra):
    before = utra.do("status-get", DEVICE)["generation"]
    unset = utra.attr_sets["ue"]["max-power"].value
    changes = [{"unset": [unset], "ue": {}}, {"delete": True, "hsdpa": {}}]
    assert utra.do("config-set", {**DEVICE, "section": changes})["generation"] == before + 1
    config = sections(utra)
    assert config["ue", 0]["max-power"] == 24 and ("hsdpa", 0) not in config


def test_a_refusal_gives_the_rule(ynl, utra):
    with pytest.raises(ynl.NlError) as refusal:
        utra.do("config-set", {**DEVICE, "section": [{"link": {"scrambling-code": 512}}]})
    assert refusal.value.error == errno.EINVAL
    assert refusal.value.nl_msg.extack["msg"] == "link.scrambling-code must be 0 to 511"
    assert refusal.value.nl_msg.extack["bad-attr"] == ".section.link.scrambling-code"


def test_a_call(utra, clients):
    listener = clients[1]
    listener.ntf_subscribe("events")
    utra.do("start", {**DEVICE, "power": -20000, "seed": 1})
    change = {**DEVICE, "section": [{"ue": {"max-power": 20}}], "activation-cfn": 7}
    generation = utra.do("config-set", change)["generation"]
    event = await_event(listener, "config-active")
    assert (event["frame"] % 256, event["slot"]) == (7, 0)

    utra.do("request", {**DEVICE, "request": {"type": "tfc", "value": 5, "tag": 42}})
    assert await_event(listener, "request-refused")["value"] == 42
    status = utra.do("status-get", DEVICE)
    assert (status["running"], status["generation"]) == (1, generation)
    assert status["status"]["channel"] == "established"
    assert utra.do("stats-get", DEVICE)["counters"]["slots"] > 7 * 15
    assert utra.do("record-get", DEVICE)["data"]
    utra.do("record-rearm", DEVICE)


def test_bring_up(utra):
    utra.do("reset", DEVICE)
    assert utra.do("selftest", {**DEVICE, "duration": 10})["selftest"]["bad-words"] == 0
