# SPDX-License-Identifier: GPL-2.0-only
"""From a clone of HEAD to a call in a guest: by make install, and by the Debian packages.

Everything goes into temporary roots, and the clone is gone before anything runs.
"""

import re
import shutil

import pytest
from harness import CACHE, ROOT, run, utra_sim
from harness.build import compile_against, make, run_afresh

SCENARIO = "hspa-call.scn"
CALL = "--slots=3000", "--trace=-"


def kernel(version):
    """The guest's headers and release"""
    directory = run(ROOT / "tools/vm/utra-fetch", "kernel", f"{version}-x86_64").stdout.strip()
    with open(f"{directory}/release") as release:
        return f"{directory}/build", release.read().strip()


@pytest.fixture(scope="module")
def work(tmp_path_factory):
    work = tmp_path_factory.mktemp("install")
    clone = work / "clone"
    run("git", "clone", "-q", ROOT.as_uri(), clone)
    kdir = f"KDIR={kernel('6.1')[0]}"
    make(kdir, "KCFLAGS=-g0", tree=clone)
    make("install", "modules_install", kdir, "KCFLAGS=-g0", f"DESTDIR={work}/made", tree=clone)
    make("deb", tree=clone)
    assert run("git", "status", "--porcelain", cwd=clone).stdout == ""
    (clone / "build/deb").rename(work / "deb")
    shutil.rmtree(clone)
    for package in work.glob("deb/*.deb"):
        run("dpkg-deb", "-x", package, work / "unpacked")

    # The user's cache, with the downloads already made
    (work / "cache/utra").mkdir(parents=True)
    run(ROOT / "tools/vm/utra-fetch", "busybox", "x86_64")
    for name in "kernel", "busybox":
        (work / "cache/utra" / name).symlink_to(CACHE / name)
    return work


def as_user(work, *command, **options):
    return run_afresh(*command, cwd=work, env={"XDG_CACHE_HOME": str(work / "cache")},
                      timeout=900, **options)


def call(work, prefix, *options):
    """Checks the trace against the engine's, and returns the messages."""
    result = as_user(work, prefix / "bin/utra-sim", "call", *CALL, *options,
                     prefix / "share/utra/scenarios" / SCENARIO)
    assert result.stdout == utra_sim("call", f"tools/sim/scenarios/{SCENARIO}", *CALL).stdout
    return result.stderr


def dkms_build(work, version):
    """Debian's dkms, unpacked and not installed, on the unpacked utra-dkms"""
    tool, tree = work / "dkms", work / f"dkms-{version}"
    if not tool.exists():
        run("apt-get", "download", "dkms", cwd=work)
        run("dpkg-deb", "-x", next(work.glob("dkms_*.deb")), tool)
    tree.mkdir()
    headers, release = kernel(version)
    source = next(work.glob("unpacked/usr/src/utra-*"))
    # With a signing tool it would make a key for this machine.
    run_afresh("sign_file=/nonexistent", tool / "usr/sbin/dkms", "build",
               source.name.replace("-", "/", 1), "-k", release, "--kernelsourcedir", headers,
               "--sourcetree", source.parent, "--dkmstree", tree, cwd=work, timeout=900)
    built = next(tree.glob(f"utra/*/{release}/*/module"))
    assert {path.name for path in built.glob("*.ko")} == {"utra.ko", "utra_hwsim.ko"}
    return built / "utra.ko"


def test_an_installation_builds_its_guests_module_once(work):
    prefix = work / "made/usr/local"
    assert "building the module" in call(work, prefix, "--via=pci")
    assert "building the module" not in call(work, prefix, "--via=hwsim")


def test_modules_install(work):
    module, = work.glob(f"made/lib/modules/{kernel('6.1')[1]}/*/utra.ko")
    assert module.with_name("utra_hwsim.ko").exists()
    call(work, work / "made/usr/local", "--via=pci", f"--vm-arg=--module={module}")


def test_the_packages_and_their_dependencies(work):
    depends = {path.name.split("_")[0]: run("dpkg-deb", "-f", path, "Depends").stdout
               for path in work.glob("deb/*.deb") if "dbgsym" not in path.name}
    assert set(depends) == {"libutra0", "libutra-dev", "utra-tools", "utra-dkms"}
    assert "libmnl0" in depends["libutra0"] and "libutra0 (=" in depends["libutra-dev"]
    assert re.search(r"\bdkms\b", depends["utra-dkms"])


def test_lintian(work):
    run("lintian", "--fail-on=error,warning", next(work.glob("deb/*.changes")), timeout=900)


@pytest.mark.parametrize("version", ["6.1", "6.12"])
def test_a_call_through_the_module_that_dkms_builds(work, version):
    module = dkms_build(work, version)
    messages = call(work, work / "unpacked/usr", "--via=pci", f"--kernel={version}",
                    f"--vm-arg=--module={module}")
    assert "building the module" not in messages


def test_the_packaged_client_connects(work):
    usr = work / "unpacked/usr"
    compile_against(usr.parent, usr / "share/doc/utra-tools/examples/connect.c", work / "connect")
    socket = work / "accelerator"
    result = as_user(work, usr / "bin/utra-sim", "serve", socket, "--", usr / "bin/utra-vm",
                     "--ivshmem", socket, "--program", work / "connect", "--", "connect")
    assert result.stdout == "established\n"


def test_without_the_modules_source_the_runner_says_what_to_install(work):
    run("dpkg-deb", "-x", next(work.glob("deb/utra-tools_*.deb")), work / "tools-alone")
    result = as_user(work, work / "tools-alone/usr/bin/utra-vm", "--", "true", status=125)
    assert "install utra-dkms" in result.stderr
