# SPDX-License-Identifier: GPL-2.0-only
"""The choice of a guest's kernel, from archives in each stage of one of Debian's updates."""

import pytest

from utravm import Failure
from utravm.apt import Apt
from utravm.arch import ARCHES
from utravm.release import newest_release


def upload(abi, flavour="amd64", without=None):
    """The packages that are built together, each with its dependencies"""
    common, kbuild = f"linux-headers-{abi}-common", f"linux-kbuild-{abi}"
    packages = {f"linux-headers-{abi}-{flavour}": f"linux-base, {common} (= 1), {kbuild}",
                common: "", kbuild: "", f"linux-image-{abi}-{flavour}-unsigned": ""}
    return {name: needs for name, needs in packages.items() if not (without and without in name)}


def signed(abi):
    return {f"linux-image-{abi}-amd64": "",
            "linux-headers-6.12-amd64": f"linux-headers-{abi}-amd64 (= 1)"}


@pytest.fixture
def choose(tmp_path, monkeypatch):
    def from_archive(packages, version="6.12"):
        (tmp_path / "Packages").write_text("".join(
            f"Package: {name}\nVersion: 1\nArchitecture: amd64\nFilename: {name}.deb\nSize: 1\n"
            f"Depends: {needs or 'libc6'}\n\n"
            for name, needs in {"busybox-static": "", **packages}.items()))
        (tmp_path / "sources.list").write_text(f"deb [trusted=yes] file:{tmp_path} ./\n")
        (tmp_path / "apt.conf").write_text(f'Dir::Etc "{tmp_path}";\n')
        monkeypatch.setenv("APT_CONFIG", str(tmp_path / "apt.conf"))
        apt = Apt(tmp_path / "cache", ARCHES["x86_64"])
        return newest_release(apt, apt, version, ARCHES["x86_64"])

    return from_archive


def test_newest_is_by_number_and_its_signed_image_is_preferred(choose):
    release = choose(upload("6.12.99+deb12") | upload("6.12.100+deb12") | signed("6.12.100+deb12"))
    assert release.name == "6.12.100+deb12-amd64"
    assert release.image == "linux-image-6.12.100+deb12-amd64"


def test_meta_package_may_name_headers_that_are_gone(choose):
    release = choose(signed("6.12.121+deb12") | upload("6.12.122+deb12"))
    assert release.headers == "linux-headers-6.12.122+deb12-amd64"
    assert release.image == "linux-image-6.12.122+deb12-amd64-unsigned"


@pytest.mark.parametrize("missing", ["common", "kbuild", "image"])
def test_incomplete_release_is_passed_over(choose, missing):
    release = choose(upload("6.12.121+deb12") | upload("6.12.122+deb12", without=missing))
    assert release.name == "6.12.121+deb12-amd64"


@pytest.mark.parametrize("version, name", [("6.1", "6.1.0-47-amd64"),
                                           ("6.1-rt", "6.1.0-50-rt-amd64")])
def test_other_series_and_flavours_are_not_taken(choose, version, name):
    archive = (upload("6.1.0-47") | upload("6.1.0-50", "rt-amd64")
               | upload("6.1.0-59", "cloud-amd64") | upload("6.12.122+deb12"))
    assert choose(archive, version).name == name


def test_absent_kernel_is_named(choose):
    with pytest.raises(Failure, match="no Linux 6.12 for amd64 .* security archive"):
        choose(upload("6.1.0-47") | signed("6.12.121+deb12"))
