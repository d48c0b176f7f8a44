# SPDX-License-Identifier: GPL-2.0-only
"""make install and uninstall under DESTDIR, and the man pages. tests/matrix has the guests."""

import json
import os
import re
import shutil

import pytest
from harness import ROOT, run, utra_sim, utractl
from harness.build import compile_against, make, run_afresh

PREFIX = "/opt/utra"
PLACES = f"PREFIX={PREFIX}", f"LIBDIR={PREFIX}/lib64"
AWKWARD = "a user's root"


@pytest.fixture(scope="module")
def root(tmp_path_factory):
    """Installed with a strict umask, and then moved"""
    staging = tmp_path_factory.mktemp("install") / AWKWARD
    umask = os.umask(0o077)
    try:
        make("install", f"DESTDIR={staging}", *PLACES)
    finally:
        os.umask(umask)
    return staging.rename(staging.with_name("root"))


@pytest.fixture
def prefix(root):
    return root / PREFIX[1:]


def page(prefix, name):
    path = prefix / f"share/man/man{name[-1]}" / name
    text = run("mandoc", "-Wwarning", "-Tascii", "-Owidth=500", path).stdout
    return " ".join(re.sub(".\b", "", text).split())


def test_all_is_under_the_prefix_and_readable_by_all(root, prefix):
    files = [path for path in root.rglob("*") if not path.is_dir()]
    assert all(path.is_relative_to(prefix) for path in files)
    assert all(path.stat().st_mode & 0o666 == 0o644 for path in root.rglob("*"))
    assert not [path for path in files if AWKWARD.encode() in path.read_bytes()]
    assert {path.name for path in (prefix / "share/bash-completion/completions").iterdir()} == \
        {"utractl", "utra-sim"}


def test_the_help_names_a_scenario_that_runs(prefix, tmp_path):
    text = run_afresh(prefix / "bin/utra-sim", "--help", cwd=tmp_path).stdout
    scenario = re.search(r"utra-sim call (\S+)", text)[1]
    assert scenario.startswith(f"{prefix}/share/utra/scenarios/")
    installed = run_afresh(prefix / "bin/utra-sim", "call", scenario, "--slots=300", cwd=tmp_path)
    ours = utra_sim("call", "tools/sim/scenarios/" + os.path.basename(scenario), "--slots=300")
    assert installed.stdout == ours.stdout


def test_the_installed_runner_is_used_and_knows_its_limits(prefix, tmp_path):
    result = run_afresh(prefix / "bin/utra-sim", "call", "--via=dt",
                        prefix / "share/utra/scenarios/hspa-call.scn", cwd=tmp_path, status=1)
    assert "arm64 guest needs a utractl built for it" in result.stderr


@pytest.mark.parametrize("static", [False, True])
def test_a_program_builds_by_pkg_config(root, prefix, tmp_path, static):
    source = tmp_path / "version.c"
    source.write_text("#include <stdio.h>\n#include <utra.h>\n"
                      "int main(void) { utra_close(utra_open()); puts(utra_version()); }\n")
    library = compile_against(root, source, tmp_path / "version", static)
    assert library == prefix / "lib64"
    version = run(tmp_path / "version", env={"LD_LIBRARY_PATH": str(library)}).stdout
    assert f"utractl {version}" == utractl("--version").stdout
    assert f'PACKAGE_VERSION="{version.strip()}"' in \
        (prefix / f"src/utra-{version.strip()}/dkms.conf").read_text()


def test_each_header_stands_alone(prefix):
    headers = sorted((prefix / "include").iterdir())
    assert {"utra.h", "utra_netlink.h", "utra_hw.h"} <= {path.name for path in headers}
    run("gcc", "-std=c99", "-Wall", "-Werror", "-fsyntax-only", f"-I{prefix}/include", *headers)


def test_the_file_page_has_every_key(prefix):
    text = page(prefix, "utra.conf.5")
    for section in json.loads(utractl("-j", "help", "sections").stdout):
        for key in json.loads(utractl("-j", "help", section["name"]).stdout):
            assert f"{key['key'].split('.')[1]} {key['meaning']}. Values: {key['values']}." in text
    assert "[link.0] to [link.7]" in text
    assert "Values: 0 to 159 subframes. Default: 0. Clause 6C" in text


@pytest.mark.parametrize("tool, name", [(utractl, "utractl.8"), (utra_sim, "utra-sim.1")])
def test_a_tools_page_has_every_command_and_option(prefix, tool, name):
    text = page(prefix, name)
    listing = tool("--help").stdout.split("Commands:\n")[1].split("\n\n")[0]
    for command in re.findall(r"^  (\w+)", listing, re.M):
        help_text = tool(command, "--help").stdout
        assert help_text.splitlines()[0].removeprefix("Usage: ") in text
        assert all(option in text for option in re.findall(r"--[a-z-]+", help_text))
    assert "tools/" not in text and "@" not in text.replace("[@CFN]", "")


def test_the_other_pages(prefix):
    text = page(prefix, "libutra.3")
    for function in re.findall(r"\t(utra_\w+);", (ROOT / "lib/libutra.map").read_text()):
        assert f"{function}(" in text
    text = page(prefix, "utra-vm.1")
    for option in re.findall(r"^  (--\S+)", run(prefix / "bin/utra-vm", "-h").stdout, re.M):
        assert option in text


def test_uninstall_removes_ours_alone(root, tmp_path):
    copy = shutil.copytree(root, tmp_path / AWKWARD, symlinks=True)
    prefix = copy / PREFIX[1:]
    theirs = {prefix / "include/other.h", prefix / "share/utra/scenarios/mine.scn"}
    for path in theirs:
        path.touch()
    make("uninstall", f"DESTDIR={copy}", *PLACES)
    assert {path for path in copy.rglob("*") if not path.is_dir()} == theirs
    assert not (prefix / "libexec/utra").exists()
