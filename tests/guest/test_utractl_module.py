# SPDX-License-Identifier: GPL-2.0-only
"""utractl and the library's examples against the loaded module, in one guest.

The shell plays two accelerators on blank ivshmem devices, with empty reports.
"""

import json
from collections import namedtuple

import pytest
from harness import BUILD, guest, utractl

Result = namedtuple("Result", "out err status")

CALL = "[dpch]\ntype = f-dpch\n[link.0]\n[hsdpa]\n[edch]\nreference = 3:11\n"
CHANNELS = " ".join(["200"] * 12)
LARGEST = f"[dpch]\nrate-matching = {CHANNELS}\n[link.0]\n" + "".join(
    f"[tfc.{n}]\nbits = {CHANNELS}\nbeta-c = {1 + n % 15}\nbeta-d = 15\n" for n in range(1024))

SCRIPT = r"""
t() {
    name=$1 status=0
    shift
    "$@" >/tmp/out 2>/tmp/err || status=$?
    echo "@$name|$(cat /tmp/out)|$(cat /tmp/err)|$status"
}
bar() { sed -n "$(($2 + 1))s/ .*//p" "$1/resource"; }
plug() {
    devmem $(($(bar $1 2) + 4)) 32 1
    devmem $(($(bar $1 2) + 8)) 32 1
    devmem $(($(bar $1 2) + 12)) 32 24000
    devmem $(($(bar $1 2) + 16)) 16 0xffff    # in lockstep: no watchdog
    devmem $(bar $1 2) 32 MAGIC
    echo ${1##*/} >/sys/bus/pci/drivers/utra/bind
}
slot() {
    devmem $((mailbox + 0x80)) 32 $1
    devmem $((registers + 12)) 32 0
    until [ $(($(devmem $((mailbox + 0xc0)) 32))) = $1 ]; do :; done
}
listening() { awk '$2 == 16 && $4 != "00000000"' /proc/net/netlink | grep -q .; }
nobody() { su nobody -c "$*"; }
echo 'nobody:x:65534:65534::/:/bin/sh' >>/etc/passwd
set -- $(grep -l 0x1110 /sys/bus/pci/devices/*/device | sed 's|/device$||')
registers=$(bar $1 0) mailbox=$(bar $1 2)

t no-device utractl status
plug $1
t devices utractl -j devices
t largest utractl config apply largest.conf
t largest-show utractl config show
t bad-file utractl config apply bad.conf
utractl config apply call.conf
t set utractl -j set dtx cycle-1 10 cycle-2 20 drx cycle 5 link.1 set 1 \
    ue min-power -40 dBm edch reference 3:11 53:24 hsdpa scch-codes 4 5 harq-preamble on
t refused utractl set ue max-power 10 dtx cycle-2 32
utractl set ue max-power 11 dry-run
t after-set utractl -j config show
t unset-absent utractl unset gap.0 tgl2
utractl unset ue min-power
utractl delete drx link.1
printf '[dtx]\noffset = 5\n' | utractl config apply - merge
t after-unset utractl -j config show
t no-permission nobody utractl stop
t no-permission-monitor nobody utractl monitor timeout 1
t stopped-request utractl request tfc 0

utractl start power -20.5 seed 1
slot 1
slot 2
utractl -j monitor event config-active count 1 timeout 100 >/tmp/events &
until listening; do :; done
utractl set dtx offset 0 at 2
t busy utractl set dtx offset 5
t pending utractl -j status
utractl request tfc 9 tag 7
for n in $(seq 3 31); do slot $n; done
t monitor wait $!
t events cat /tmp/events
t status nobody utractl -j status
t status-text utractl status
t stats utractl -j stats
t example status
t timeout utractl monitor count 1 timeout 0.1
utractl stop

plug $2
t several utractl status
t named utractl -j status dev utra1
t unknown utractl dev utra7 status
events 2>/tmp/unloaded &
until listening; do :; done
rmmod utra
wait $! || :
t unloaded cat /tmp/unloaded
t no-module utractl devices
"""


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    directory = tmp_path_factory.mktemp("configurations")
    files = {"call": CALL, "largest": LARGEST, "bad": "[ue]\n[gap.3]\ntgsn = 1\ntgpl = 4\n"}
    for name, text in files.items():
        (directory / f"{name}.conf").write_text(text)
    examples = [f"--program={BUILD}/examples/{name}" for name in ("status", "events")]
    script = SCRIPT.replace("MAGIC", str(int.from_bytes(b"UTRA", "little")))
    output = guest(script, "--blank-ivshmem", "2", "--append", "iomem=relaxed", *examples,
                   files=sorted(directory.iterdir())).stdout
    records = (record.split("|") for record in output.split("@")[1:])
    return {name: Result(out, err, int(status)) for name, out, err, status in records}


def parsed(result):
    assert (result.status, result.err) == (0, "")
    return json.loads(result.out)


@pytest.mark.parametrize("name, status, message", [
    ("no-module", 1, "modprobe utra"),
    ("no-device", 1, "no accelerator"),
    ("no-permission", 1, "CAP_NET_ADMIN"),
    ("no-permission-monitor", 1, "CAP_NET_ADMIN"),
    ("several", 2, "dev NAME"),
    ("unknown", 1, "no device 'utra7'"),
    ("bad-file", 1, "bad.conf:2: gap.3: gap.tgl1 is missing"),
    ("refused", 1, "dtx.cycle-2"),
    ("unset-absent", 1, "no section gap.0"),
    ("stopped-request", 1, "stopped"),
    ("busy", 1, "activation CFN"),
    ("timeout", 1, "0 of 1 events"),
])
def test_a_failure_is_one_line(results, name, status, message):
    result = results[name]
    assert (result.status, result.out) == (status, "")
    assert message in result.err and "\n" not in result.err


def test_devices(results):
    (device,) = parsed(results["devices"])
    assert (device["dev"], device["bus"], device["max-power"]) == ("utra0", "pci", 24)
    assert device["capabilities"] == ["fdd"] and device["running"] is False
    assert parsed(results["named"])["dev"] == "utra1"


def test_the_largest_configuration_comes_back_whole(results):
    assert results["largest"] == ("", "", 0)
    assert results["largest-show"].out + "\n" == utractl("config", "check", "-",
                                                         input=LARGEST).stdout


def test_a_line_is_one_transaction(results):
    config = parsed(results["after-set"])
    assert parsed(results["set"])["dev"] == "utra0"
    assert (config["ue"]["max-power"], config["ue"]["min-power"]) == (24, -40)
    assert (config["dtx"]["cycle-2"], config["drx"]["cycle"], config["link.1"]["set"]) == (20, 5, 1)
    assert config["edch"]["reference"] == [[3, 11], [53, 24]]
    assert config["hsdpa"]["scch-codes"] == [4, 5] and config["hsdpa"]["harq-preamble"]


def test_unset_delete_and_merge(results):
    config = parsed(results["after-unset"])
    assert config["ue"]["min-power"] == -50
    assert "drx" not in config and "link.1" not in config
    assert (config["dtx"]["cycle-1"], config["dtx"]["offset"]) == (10, 5)


def test_activation_is_seen_in_status_and_events(results):
    before, after = parsed(results["pending"]), parsed(results["status"])
    assert after["generation"] == before["pending-generation"] == before["generation"] + 1
    assert (after["cfn"], after["slot"], after["power-limit"]) == (2, 1, 24)
    assert "24 dBm" in results["status-text"].out
    event = parsed(results["events"])
    assert (event["event"], event["cfn"], event["slot"]) == ("config-active", 2, 0)
    assert results["monitor"].status == 0


def test_counters(results):
    stats = parsed(results["stats"])
    assert (stats["slots"], stats["refused-requests"]) == (31, 1)


def test_the_examples(results):
    assert results["example"].out.startswith("utra0: 31 slots")
    assert "No such file" in results["unloaded"].out
