# SPDX-License-Identifier: GPL-2.0-only
"""utractl rach against the loaded module. The shell plays the accelerator, slot by slot."""

import json
from collections import namedtuple

import pytest

from harness import guest

Result = namedtuple("Result", "out err status")

SCRIPT = r"""
set -- $(grep -l 0x1110 /sys/bus/pci/devices/*/device | sed 's|/device$||')
registers=$(sed -n '1s/ .*//p' $1/resource) mailbox=$(sed -n '3s/ .*//p' $1/resource) n=0
put() { devmem $((mailbox + $1)) $2 $3; }
get() { devmem $((mailbox + $1)) $2; }
put 4 32 1; put 8 32 1; put 12 32 24000; put 16 16 0xffff; put 0 32 MAGIC
echo ${1##*/} >/sys/bus/pci/drivers/utra/bind

slot() {
    n=$((n + 1))
    put 0x80 32 $n
    devmem $((registers + 12)) 32 0
    until [ $(($(get 0xc0 32))) = $n ]; do :; done
}
indicator() { put 0x1200 8 $1; put 0x84 16 4; }
begin() {
    name=$1
    shift
    (status=0; utractl "$@" >/tmp/$name.out 2>/tmp/$name.err || status=$?
     echo $status >/tmp/$name.status) &
}
await() { until [ -s /tmp/$1.status ]; do $2; done; }
finish() {
    await $1 ${2:-slot}
    echo "@$1|$(cat /tmp/$1.out)|$(cat /tmp/$1.err)|$(cat /tmp/$1.status)"
}
until_preamble() { until slot && [ $(($(get 0xc4 16) & 4)) = 4 ]; do :; done; }
pause() { usleep 20000; }

utractl set prach retrans-max 2 prach-tf.0 size 16 beta-c 8 beta-d 15 \
    prach-tf.1 size 40 beta-c 11 beta-d 15
begin stopped rach; finish stopped pause
utractl start

indicator 1
begin sent -j rach 2 data 0102a0B0c0
until_preamble
until slot && [ $(($(get 0x2200 8))) = 3 ]; do :; done
echo "@message|$(get 0x2207 8) $(get 0x220c 16) $(get 0xe0 8)||0"
finish sent
begin bad-block rach data 010203; finish bad-block
echo "@block|$(get 0x400 32) $(get 0x404 32)||0"

indicator 255
begin nack -j rach; finish nack
indicator 0
begin no-ack -j rach; finish no-ack

begin timeout rach timeout 0.2; finish timeout pause
slot
begin stop -j rach; until_preamble; utractl stop; finish stop pause

utractl set edch reference 3:11 common-edch resources 4 signatures 6
utractl start
indicator 1
begin granted -j rach; finish granted
begin busy rach; finish busy
begin stats -j stats; finish stats pause
"""


@pytest.fixture(scope="module")
def results():
    script = SCRIPT.replace("MAGIC", str(int.from_bytes(b"UTRA", "little")))
    output = guest(script, "--blank-ivshmem", "1", "--append", "iomem=relaxed").stdout
    records = (record.split("|") for record in output.split("@")[1:])
    return {name: Result(out, err, int(status)) for name, out, err, status in records}


@pytest.mark.parametrize("name, status, expected", [
    ("sent", 0, {"outcome": "rach-transmitted", "cause": "aich", "preambles": 1}),
    ("nack", 1, {"outcome": "rach-nack", "cause": "aich", "preambles": 1}),
    ("no-ack", 1, {"outcome": "rach-no-ack", "cause": "retrans-max", "preambles": 2}),
    ("stop", 1, {"outcome": "rach-aborted", "cause": "stopped"}),
    ("granted", 0, {"outcome": "rach-granted", "cause": "aich", "resource": 0}),
])
def test_outcomes(results, name, status, expected):
    assert results[name].status == status
    assert json.loads(results[name].out).items() >= expected.items()


@pytest.mark.parametrize("name, message", [
    ("stopped", "stopped"), ("bad-block", "bad-block"), ("busy", "busy"), ("timeout", "in time")])
def test_failures_name_their_cause(results, name, message):
    assert (results[name].status, results[name].out) == (1, "") and message in results[name].err


def test_the_block_reaches_the_accelerator_and_a_refused_one_does_not(results):
    words = [int(word, 16) for word in results["block"].out.split()]
    assert b"".join(word.to_bytes(4, "little") for word in words).hex() == "0102a0b0c0000000"
    assert [int(word, 16) for word in results["message"].out.split()] == [5, 40, 11]


def test_the_timeout_and_the_stop_are_counted_as_aborts(results):
    stats = json.loads(results["stats"].out)
    counters = stats.get("counters", stats)
    assert (counters["rach-aborts"], counters["refused-requests"]) == (2, 2)
