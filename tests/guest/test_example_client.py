# SPDX-License-Identifier: GPL-2.0-only
"""The library's minimal RRC client, against the module and a free-running accelerator."""

import json

from harness import BUILD, UTRA_VM, utra_sim

SCRIPT = """
connect
utractl -j config show
connect 2>&1 || true
"""


def test_the_client_establishes_a_channel(tmp_path):
    socket = tmp_path / "accelerator"
    outcome, config, again = utra_sim(
        "serve", socket, "--", UTRA_VM, "--ivshmem", socket, "--program",
        BUILD / "examples/connect", "--", "sh", "-ec", SCRIPT).stdout.splitlines()
    assert outcome == "established"
    assert json.loads(config)["link.0"]["scrambling-code"] == 100
    assert again.startswith("no connection: ") and "running" in again
